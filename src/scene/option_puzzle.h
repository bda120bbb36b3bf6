/* The task or the puzzle that the options ask for. */
#ifndef OPTION_PUZZLE_H
#define OPTION_PUZZLE_H

#include "options.h"

HanoiTask options_task(const Options *options);

/* Its start is NULL if the options are at fault. */
HanoiPuzzle options_puzzle(const Options *options, HanoiError *error);

/* Whether the puzzle found is what the options say, as far as they say anything. */
bool options_agree(const Options *options, const HanoiPuzzle *asked, const HanoiPuzzle *found,
                   HanoiError *error);

#endif
