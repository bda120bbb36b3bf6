/* Reads a lecture from its Markdown. Every fault is told with its line. */
#ifndef LECTURE_READER_H
#define LECTURE_READER_H

#include "base/embedded.h"
#include "lecture.h"
#include "scene/scene_options.h"

#include <stdio.h>

/* Whether the file says near its top that it is a lecture. It is read from where it stands. */
bool lecture_is_in(FILE *file);

/* NULL if the file has a mistake, which the error names. */
Lecture *lecture_read(FILE *file, HanoiError *error);

/* The same, for a caller that can open the files which its slides name. */
Lecture *lecture_read_with_files(FILE *file, Opener opener, HanoiError *error);

/* docs/lecture.md is built into the program. These give its text, and the lecture read from it. */
extern const EmbeddedFile lecture_file[];
Lecture *lecture_built_in(HanoiError *error);

#endif
