/* The ladder searches for a shortest route, one size at a time.
 *
 * Leave out the nodes below some size, and a solution is still a solution. So each rung of the
 * ladder solves the game of the larger nodes alone, and keeps the boards that lie on a route short
 * enough. The next rung adds one smaller size. The shadow of a board is that board without this
 * size, and the rung visits only boards whose shadow was kept and is near enough to the goal.
 * docs/search.md has the bounds. */
#ifndef HANOI_LADDER_H
#define HANOI_LADDER_H

#include "route.h"
#include "space.h"

enum { HANOI_LADDER_EXTRAS = 3 }; /* words that the ladder needs with each subtree */

typedef struct {
    HanoiSpace *space;
    const HanoiBoard *start;
    /* The smallest size on the first rung. Every rung but the last also searches backwards from the
     * goal, so this must be 1 unless every move can be undone. */
    int first_rung;
    /* By size: a lower bound on the moves of all nodes that are smaller than that. */
    uint32_t smaller_moves[HANOI_MAX_HEIGHT + 2];
} HanoiLadder;

/* Adds a shortest route to `route` and returns true, if one has at most `most` moves and the budget
 * lasts. Either way, the budget's `at_least` gets the lower bound that was proved. */
bool hanoi_ladder_search(const HanoiLadder *ladder, uint32_t most, HanoiRoute *route);

#endif
