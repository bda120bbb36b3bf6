/* A plan is any legal sequence of moves from a board: a procedure's, a shortest way to the goal, a
 * student's list. It is kept as pieces, each one move or one whole call of t, f, g or h, so a
 * built-in procedure's plan is a single piece however long it runs. The pieces are stored in
 * stretches (see stretch.h).
 *
 * `done` always counts the moves already made. */
#ifndef HANOI_PLAN_H
#define HANOI_PLAN_H

#include "credit.h"
#include "effect.h"
#include "stretch.h"

typedef struct {
    HanoiBoard *start, *end; /* the boards before the first move and after the last */
    uint64_t length;         /* in moves */
    HanoiRecursion recursion;
    uint64_t *tree_counts;    /* owns what `recursion.tree_counts` points to */
    HanoiEffects effects;     /* kept, as later calls need the same ones */
    HanoiStretch **stretches; /* none is empty, and all but the last are full */
    size_t stretch_count, stretch_capacity;
    HanoiCredits credits; /* of a user's moves; only a prefix and a copy take them along */
} HanoiPlan;

/* A plan with no moves yet. It keeps its own copy of the board. */
HanoiPlan *hanoi_plan_new(const HanoiBoard *start);

/* A procedure from its starting board. t may be given a tree of any shape, and is then pruned. */
HanoiPlan *hanoi_plan_procedure(const HanoiBoard *start, HanoiStrategy strategy);

/* The fewest moves to the goal (see distance.c). It does not keep to the ancestor rule. */
HanoiPlan *hanoi_plan_shortest(const HanoiBoard *board);

/* These make new plans: of the first `count` moves, of the moves after those, and of all moves.
 * Only hanoi_plan_rest has to go through the pieces, so only it is slow on a long plan. */
HanoiPlan *hanoi_plan_prefix(const HanoiPlan *plan, uint64_t count);
HanoiPlan *hanoi_plan_rest(const HanoiPlan *plan, uint64_t count);
HanoiPlan *hanoi_plan_copy(const HanoiPlan *plan);
void hanoi_plan_free(HanoiPlan *plan);

/* Adds the move if it is legal on the plan's last board. */
HanoiVerdict hanoi_plan_add_move(HanoiPlan *plan, HanoiMove move, HanoiError *error);

/* Adds a call, unchecked: the plan's last board must have the call's trees at its sources, and its
 * other positions empty. Its `first` is ignored. */
void hanoi_plan_add_call(HanoiPlan *plan, const HanoiCall *call);

/* Adds a plan that starts on this one's last board. */
void hanoi_plan_append(HanoiPlan *plan, const HanoiPlan *rest);

HanoiBoard *hanoi_plan_board_at(const HanoiPlan *plan, uint64_t done);

/* The move that follows `done` moves, of which there must be one. */
HanoiMove hanoi_plan_move_at(const HanoiPlan *plan, uint64_t done);

/* If the plan is one single call, that call; otherwise NULL. */
const HanoiCall *hanoi_plan_only_call(const HanoiPlan *plan);

/* The index of the stretch with the move that follows `done` moves, or else of the last. */
size_t hanoi_plan_stretch_at(const HanoiPlan *plan, uint64_t done);

/* These visit each piece in order. */
void hanoi_plan_visit_stretch(const HanoiPlan *plan, size_t index, HanoiVisitor *visitor,
                              void *context);
void hanoi_plan_visit(const HanoiPlan *plan, HanoiVisitor *visitor, void *context);

/* Reads a plan's moves in order, from any point. */
typedef struct {
    const HanoiPlan *plan;
    uint64_t done;
    size_t stretch, piece;
    bool walking;
    HanoiWalk walk;
} HanoiCursor;

void hanoi_cursor_seek(HanoiCursor *cursor, const HanoiPlan *plan, uint64_t done);
bool hanoi_cursor_next(HanoiCursor *cursor, HanoiMove *move);

#endif
