/* The solver thread of one board. It produces a plan's moves into a ring, and runs long searches.
 * Only solver_free ever waits for it. */
#ifndef SOLVER_H
#define SOLVER_H

#include "puzzle.h"

typedef struct Solver Solver;

typedef struct {
    uint64_t boards, at_least;
} SearchProgress;

/* NULL if no thread can be started. */
Solver *solver_new(void);
void solver_free(Solver *solver);

/* Produces from a new point, of a new plan unless that is NULL. No earlier move or answer will
 * come through, and a search is cancelled. */
void solver_restart(Solver *solver, const HanoiPlan *plan, uint64_t done);

/* Restarts, and once the ring is full looks for the best way on from a board of the puzzle. */
void solver_search(Solver *solver, uint64_t done, const HanoiPuzzle *puzzle,
                   const HanoiBoard *board);

/* Takes as many moves as are ready, up to `most`. */
size_t solver_take(Solver *solver, HanoiMove *moves, size_t most);

/* Whether a search has been asked for, and neither cancelled nor collected. */
bool solver_is_searching(const Solver *solver);
SearchProgress solver_progress(Solver *solver);

/* Hands over the search's answer, if it is ready. */
bool solver_collect(Solver *solver, HanoiAnswer *answer);

#endif
