/* Puts a step of a slide on the boards. It always starts from the slide's scene, so nothing that
 * was pressed before can change what a step shows. */
#ifndef SLIDE_STEPS_H
#define SLIDE_STEPS_H

#include "boards.h"
#include "slides/lecture.h"

/* Shows the slide's scene, at the step. The theme stays the user's. */
void slide_steps_open(Boards *boards, const Slide *slide, int step);

/* For the slide that is open: goes to a step, and shows the way there from the one next to it. */
void slide_steps_go(Boards *boards, const Slide *slide, int step, bool forward);

/* Puts the open slide at the end of this step at once, with the trails that its moves leave. */
void slide_steps_arrive(Boards *boards, const Slide *slide, int step);

/* A cue cannot move a lane whose plan is still being sought. Call this whenever a plan may have
 * come: it then completes the step. */
void slide_steps_catch_up(Boards *boards, const Slide *slide, int step);

#endif
