/* Fits the nodes of one size into a route that moves only larger ones.
 *
 * Each move of that route needs three slots free: the mover's legs and its target. This is paging,
 * and Belady's rule solves it with the fewest moves: a node that is in the way goes to the free
 * slot that will be needed last. */
#ifndef HANOI_EVICTION_H
#define HANOI_EVICTION_H

#include "route.h"

/* Returns the route `larger`, which starts from the binary tree on place 1, with the moves of this
 * size added. Ties are settled at random. `whim` is the percentage of choices that ignore Belady's
 * rule and take a random slot, because a worse slot for this size may suit the smaller ones. The
 * result is cut short if the budget stops. */
HanoiRoute hanoi_route_with_size(const HanoiBoard *tree, const HanoiRoute *larger, int size,
                                 uint32_t whim, uint64_t *seed, HanoiBudget *budget);

#endif
