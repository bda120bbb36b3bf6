/* A board at some point of a plan. It goes forward only on moves from the solver thread's ring,
 * so it may briefly trail the point it has been sent to. */
#ifndef PLAYHEAD_H
#define PLAYHEAD_H

#include "solver.h"

typedef struct {
    Solver *solver;
    HanoiPlan *plan;
    HanoiBoard *board;
    uint64_t done;   /* the moves made on the board */
    uint64_t target; /* the move that it has been sent to; never less than `done` */
    HanoiMove last;  /* the last move made, if any */
} Playhead;

bool playhead_init(Playhead *head, const Threads *threads);
void playhead_free(Playhead *head);

/* Takes the plan over. */
void playhead_load(Playhead *head, HanoiPlan *plan, uint64_t done);

/* Builds the board after so many moves directly, without playing them. */
void playhead_seek(Playhead *head, uint64_t done);

/* Moves the target on, no further than the end. */
void playhead_forward(Playhead *head, uint64_t count);

/* Makes those of the moves up to the target that are ready. Never waits. */
void playhead_pull(Playhead *head);

static inline bool playhead_is_behind(const Playhead *head)
{
    return head->done < head->target;
}

static inline bool playhead_at_end(const Playhead *head)
{
    return head->target == head->plan->length;
}

#endif
