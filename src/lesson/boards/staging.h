/* Puts a step of a slide on the boards. It always starts from the slide's scene, so nothing that
 * was pressed before can change what a step shows. */
#ifndef STAGING_H
#define STAGING_H

#include "boards.h"
#include "lecture.h"

/* Shows the slide's scene, at the step. The room keeps its theme. */
void staging_open(Boards *boards, const Slide *slide, int step);

/* For the slide that is open: goes to a step, and shows the way there from the one next to it. */
void staging_step(Boards *boards, const Slide *slide, int step, bool forward);

/* Puts the open slide as it rests at this step, with the marks of how it came there. */
void staging_arrive(Boards *boards, const Slide *slide, int step);

#endif
