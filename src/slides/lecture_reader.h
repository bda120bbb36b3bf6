/* Reads a lecture from its Markdown. Every fault is told with its line. */
#ifndef LECTURE_READER_H
#define LECTURE_READER_H

#include "base/embedded.h"
#include "lecture.h"
#include "scene/scene_options.h"

#include <stdio.h>

/* Whether the file says near its top that it is a lecture. It is read from where it stands. */
bool lecture_is_in(FILE *file);

/* NULL if the file has a mistake. The opener is for the files that its slides name. */
Lecture *lecture_read(FILE *file, Opener opener, HanoiFault *fault);

/* docs/lecture.md is built into the program. These give its text, and the lecture read from it. */
extern const EmbeddedFile lecture_file[];
Lecture *lecture_built_in(void);

#endif
