/* The files and the lesson that the options ask for. */
#ifndef SETUP_H
#define SETUP_H

#include "lesson/lesson.h"
#include "scene/scene_options.h"

/* Opens a file for reading. "-" is standard input, which is never closed. */
FILE *setup_open_file(const char *path, HanoiError *error);
void setup_close_file(FILE *file);

Lesson *setup_lesson(const Options *options, const Threads *threads, HanoiError *error);

/* For the window, where a file of procedures may be empty or have a mistake: the lesson then says
 * so, and follows the file. `error` holds that mistake, and is empty if there is none. */
Lesson *setup_live_lesson(const Options *options, const Threads *threads, HanoiError *error);

#endif
