/* Reads what a slide has in backticks: its scene, "hanoi-trees -s f", and what each step does on
 * the board, "over; point(2, 4)". A word processor may have changed their signs. */
#ifndef CUES_H
#define CUES_H

#include "lecture.h"
#include "scene/scene_options.h"

/* `line` is what follows "hanoi-trees". Free the scene whatever this returns. */
bool slide_scene_read(Scene *scene, const char *line, Opener opener, HanoiError *error);

/* Fills in the cue of the slide's last step. A move or a call, such as move(1LL, 4), turns the
 * scene into a story (see scene/lineup.h). Its moves are the procedure's up to the scene's `at`,
 * and then those of the cues. */
bool cues_read(Slide *slide, const char *text, HanoiError *error);

#endif
