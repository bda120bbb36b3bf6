/* The user's own try at a puzzle.
 *
 * A line is a sequence of moves from the start. The user's own line is only ever cut short by a
 * different move of theirs. Following advice, changing the rule and starting afresh all leave it
 * whole.
 *
 * Each line carries the credit for its moves (game/credit.h). A move is helped if advice made it,
 * or if it was made by hand after this attempt had been shown it for that board. */
#ifndef ATTEMPT_H
#define ATTEMPT_H

#include "game/plan.h"
#include "game/puzzle.h"
#include "revealed.h"

/* An earlier attempt. The fields are those of an Attempt. */
typedef struct {
    HanoiPlan *moves;
    uint64_t done, since;
} PutAside;

typedef struct {
    HanoiPuzzle puzzle;
    HanoiPlan *moves; /* the user's, with those that can be redone */
    uint64_t done;    /* how many of the line's moves were on the board when it was left */
    bool touched;     /* the user has made a move, and not only taken over those on the screen */
    /* The line that advice leads along, or NULL. Its first `fork` moves are the user's, and from
     * `best_from` on it is a shortest way to the goal. */
    HanoiPlan *advised;
    uint64_t fork, best_from;
    PutAside *aside; /* what starting afresh has put aside, the latest first */
    size_t aside_count, aside_capacity;
    size_t turn;       /* which of those is the next to come back */
    bool came_back;    /* the moves were brought back from aside, and have not changed since */
    Revealed revealed; /* at this puzzle, in all attempts */
    uint64_t since;    /* the first of those that this attempt has seen */
    bool has_news;     /* it has changed since the keeper last stored it */
    bool was_fetched;  /* the keeper has asked the store for earlier attempts at this puzzle */
} Attempt;

void attempt_free(Attempt *attempt);

/* The moves that the lane plays. */
const HanoiPlan *attempt_line(const Attempt *attempt);

/* Whether the line is a shortest way on from here. */
bool attempt_is_advised(const Attempt *attempt, uint64_t done);

/* Makes a legal move by hand on the board after `done` moves of the line. Returns whether the
 * line's moves changed. */
bool attempt_move(Attempt *attempt, const HanoiBoard *board, uint64_t done, HanoiMove move);

/* The user has watched the move that follows `done` moves of the line. */
void attempt_see_move(Attempt *attempt, uint64_t done);

/* `advised` is the line's first `done` moves, and then a shortest way on. */
void attempt_follow(Attempt *attempt, uint64_t done, const HanoiPlan *advised);

/* Leaves the advised line if `done` is back where the user's own moves went another way. Returns
 * whether it did. */
bool attempt_return(Attempt *attempt, uint64_t done);

/* Puts the user's moves aside, and goes on from the end of these, which it takes over. */
void attempt_start_afresh(Attempt *attempt, HanoiPlan *moves);

/* Whether the attempt is untouched, and has put moves aside. */
bool attempt_can_bring_back(const Attempt *attempt);
void attempt_bring_back(Attempt *attempt);

/* Takes over attempts from before the program started, and what was shown to them. They come back
 * after all others. */
void attempt_inherit(Attempt *attempt, const PutAside *older, size_t count,
                     const Revealed *revealed);

/* The moves, and the line up to `done`, must obey the rule if it is turned on. */
void attempt_set_rule(Attempt *attempt, bool ancestor_rule);

#endif
