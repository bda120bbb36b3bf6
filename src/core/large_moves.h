/* Finds the moves of large nodes in a plan, without going through the small ones. */
#ifndef HANOI_LARGE_MOVES_H
#define HANOI_LARGE_MOVES_H

#include "plan.h"

/* The nearest point after `done` at which a node of at least this size has just moved, or 0. */
uint64_t hanoi_next_large_move(const HanoiPlan *plan, uint64_t done, int size);

/* The same before `done`. It takes time by the number of such moves in a call. */
uint64_t hanoi_previous_large_move(const HanoiPlan *plan, uint64_t done, int size);

#endif
