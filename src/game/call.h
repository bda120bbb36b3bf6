/* The paper's procedures t, f, g and h, and a user's own, as data. A HanoiCall is one call with its
 * arguments, such as g(2, 1L,1R, 3,4, 2), and hanoi_next_statement gives the calls and moves of its
 * body. Everything that runs, seeks in or shows a procedure is built on that.
 *
 * A strategy is one of the four built-in procedures. "Pruned t" is t on a tree that is not full,
 * with the moves of the absent nodes left out. */
#ifndef HANOI_CALL_H
#define HANOI_CALL_H

#include "program.h"

#include <hanoi/strategy.h>

enum { HANOI_STRATEGIES = 4 };

/* The number of moves of every built-in call. With it, a call can be skipped without being run. */
typedef struct {
    int arity;
    uint64_t counts[HANOI_STRATEGIES][HANOI_MAX_HEIGHT + 1]; /* by height; 0 if beyond 64 bits */
    const HanoiBoard *tree;                                  /* pruned t: the tree that it moves */
    const uint64_t *tree_counts;                             /* pruned t: moves, by subtree */
} HanoiRecursion;

/* A call, or the statement move(arguments[0], arguments[1]) of a node of size `height`. */
typedef struct {
    HanoiStrategy strategy;
    bool is_move;
    int height;
    int statement;          /* its number in the caller's body, from 0 */
    int32_t subtree;        /* pruned t: the root of what it carries; else HANOI_NONE */
    uint64_t first, length; /* how many moves come before it, and how many it makes */
    HanoiPosition arguments[HANOI_MAX_PLACES];
    const HanoiProgram *program; /* NULL for a built-in procedure */
    int procedure;               /* in that program, in place of the strategy */
    uint8_t discs[HANOI_PEGS];   /* if the program has pegs: how many each holds before the call */
} HanoiCall;

void hanoi_recursion_init(HanoiRecursion *recursion, int arity);

char hanoi_strategy_letter(HanoiStrategy strategy);

/* How many trees a procedure carries, and how many positions it is given. */
int hanoi_strategy_trees(HanoiStrategy strategy, int arity);
int hanoi_strategy_places(HanoiStrategy strategy, int arity);

/* The outermost call of a solution, whose arguments are the places 1, 2, 3, ... */
HanoiCall hanoi_outer_call(const HanoiRecursion *recursion, HanoiStrategy strategy, int height);

/* The outermost call of a program, which must outlive the call. Its moves may be illegal, so it
 * must not be added to a plan. If it has more moves than 64 bits can count, it ends after
 * HANOI_COUNTLESS of them. */
HanoiCall hanoi_program_call(const HanoiProgram *program, int height);

/* How many positions a call or a move is given. */
int hanoi_call_arguments(const HanoiCall *call, int arity);

/* Go through the body of a call:
 *
 *     for (hanoi_before_body(call, &s); hanoi_next_statement(recursion, call, &s);)
 *
 * Calls that make no move are passed over. */
void hanoi_before_body(const HanoiCall *call, HanoiCall *statement);
bool hanoi_next_statement(const HanoiRecursion *recursion, const HanoiCall *call,
                          HanoiCall *statement);

/* Shows the visitor the call, and then the statements of each call for which it returns true. */
typedef bool HanoiVisitor(void *context, const HanoiCall *statement);
void hanoi_call_visit(const HanoiRecursion *recursion, const HanoiCall *call, HanoiVisitor *visitor,
                      void *context);

static inline uint64_t hanoi_call_end(const HanoiCall *call)
{
    return call->first + call->length;
}

/* The number of the procedure that is called. The built-in ones have their strategy's number. */
static inline int hanoi_call_procedure(const HanoiCall *call)
{
    return call->program ? call->procedure : (int)call->strategy;
}

static inline HanoiMove hanoi_call_move(const HanoiCall *statement)
{
    return (HanoiMove){statement->arguments[0], statement->arguments[1]};
}

/* A walk goes through the moves of a call with a call stack of its own, so that it can start at any
 * move and stop after each.
 * It holds the stack of one move: levels[0 .. depth - 1] are calls, and levels[depth] is the move.
 */
typedef struct {
    int depth;
    HanoiCall levels[HANOI_MAX_HEIGHT + 1];
} HanoiWalk;

/* Goes to the move that follows `done` moves, which must lie within the call. */
void hanoi_walk_seek(HanoiWalk *walk, const HanoiRecursion *recursion, const HanoiCall *call,
                     uint64_t done);

/* Goes to the next move; false after the last. */
bool hanoi_walk_advance(HanoiWalk *walk, const HanoiRecursion *recursion);

static inline HanoiMove hanoi_walk_move(const HanoiWalk *walk)
{
    return hanoi_call_move(&walk->levels[walk->depth]);
}

#endif
