/* Fits the nodes of one size into a route that moves only larger ones.
 *
 * Each move of that route needs three slots free: the mover's legs and its target. This is paging,
 * and Belady's rule solves it with the fewest moves: a node that is in the way goes to the free
 * slot that will be needed last. */
#ifndef HANOI_EVICTION_H
#define HANOI_EVICTION_H

#include "route.h"

/* `larger` starts from the binary tree on place 1. The seed settles what the rule leaves open,
 * which matters to the smaller nodes. The result is cut short if the budget stops. */
HanoiRoute hanoi_route_with_size(const HanoiBoard *tree, const HanoiRoute *larger, int size,
                                 uint64_t *seed, HanoiBudget *budget);

#endif
