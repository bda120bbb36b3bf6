/* The task, puzzle or lesson that the options ask for. */
#ifndef SETUP_H
#define SETUP_H

#include "options.h"

HanoiTask setup_task(const Options *options);

/* Its start is NULL if the options are at fault. */
HanoiPuzzle setup_puzzle(const Options *options, HanoiError *error);

/* Whether the puzzle is what the options say, as far as they say anything. */
bool setup_agrees(const Options *options, const HanoiPuzzle *asked, const HanoiPuzzle *found,
                  HanoiError *error);

/* "-" is standard input. */
FILE *setup_open_list(const char *path, HanoiError *error);
void setup_close_list(FILE *file);

Lesson *setup_lesson(const Options *options, HanoiError *error);

#endif
