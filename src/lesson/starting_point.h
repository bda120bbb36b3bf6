/* Checks the place that --at asks for, in the same way for the command line and for a link. */
#ifndef STARTING_POINT_H
#define STARTING_POINT_H

#include "lesson.h"

/* Whether the solutions on the screen have this many moves. While they are still being searched
 * for, any number is accepted. */
bool lesson_reaches_move(const Lesson *lesson, const Options *options, HanoiError *error);

/* Opens the lecture at a slide and a step, both counted from 1. Fails if there is no such step,
 * and the lesson then shows another. */
bool lesson_start_at_slide(Lesson *lesson, const Options *options, uint64_t step,
                           HanoiError *error);

#endif
