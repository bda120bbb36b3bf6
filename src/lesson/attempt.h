/* The user's own try at a puzzle, and what is known of the way on from it. */
#ifndef ATTEMPT_H
#define ATTEMPT_H

#include "lane.h"

/* The lane plays `finish` if there is one, and `moves` otherwise. Keeping them apart means that
 * following the advice never costs the user a move that was undone. */
typedef struct {
    HanoiPuzzle puzzle;
    HanoiPlan *moves;  /* the user's, with those that can be redone */
    HanoiPlan *finish; /* the first `branch` of them, then a shortest way home */
    uint64_t branch;
    uint64_t done;      /* where it was left */
    uint64_t taken_at;  /* the move at which the user took over */
    bool touched;       /* the user has made a move */
    HanoiPlan *earlier; /* the moves that starting afresh put aside */
    uint64_t earlier_done;
} Attempt;

typedef enum { ADVICE_NONE, ADVICE_SEARCHING, ADVICE_KNOWN, ADVICE_UNPROVED } AdviceState;

/* About the board after `done` moves. */
typedef struct {
    AdviceState state;
    uint64_t done, fewest;
    bool knows_before;
    uint64_t fewest_before; /* one move earlier */
    HanoiPlan *rest;        /* a shortest way on, unless the attempt's finish is one */
} Advice;

void attempt_free(Attempt *attempt);

/* Puts the attempt on the lane. */
void attempt_show(const Attempt *attempt, Lane *lane, uint64_t done);

/* Makes a legal move of the user's. */
void attempt_move(Attempt *attempt, Lane *lane, HanoiMove move);

/* Brings the advice up to date with the lane. `route` is a whole solution known to be shortest,
 * or NULL. */
void attempt_review(Attempt *attempt, Lane *lane, Advice *advice, const HanoiPlan *route);

/* Makes the lane's next moves the advised ones; false if none are known. */
bool attempt_follow(Attempt *attempt, Lane *lane, const Advice *advice);

/* A best next move, if one is known. */
bool advice_move(const Advice *advice, const Attempt *attempt, HanoiMove *move);
void advice_clear(Advice *advice);

#endif
