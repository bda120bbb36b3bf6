/* What a timeline shows of a plan. The moves are shared out evenly over at most 4,096 bins, so a
 * long plan needs no more memory. A short plan has one bin a move. */
#ifndef HANOI_MOVE_BINS_H
#define HANOI_MOVE_BINS_H

#include "base/watch.h"
#include "game/plan.h"

enum { HANOI_MAX_BINS = 4096 };

/* A foreign move puts a node on one that is not its original ancestor. */
typedef struct {
    int count;
    uint8_t largest[HANOI_MAX_BINS]; /* the size of the largest node that moves */
    bool knows_foreign;              /* whether the two below have been worked out */
    bool foreign[HANOI_MAX_BINS];
    uint64_t foreign_moves;
} HanoiMoveBins;

/* Fills in `count` and `largest`. Its time grows with the plan's pieces, not with its moves. */
void hanoi_bin_sizes(HanoiMoveBins *bins, const HanoiPlan *plan);

/* Fills in the rest. This and the next function go through every move, and their results mean
 * nothing if the watch stops them. */
void hanoi_bin_foreign(HanoiMoveBins *bins, const HanoiPlan *plan, const HanoiWatch *watch);

/* The number of moves before the first foreign one, or else the plan's length. */
uint64_t hanoi_moves_before_foreign(const HanoiPlan *plan, const HanoiWatch *watch);

#endif
