/* A space is all boards of a game, with symmetric boards counted as one, and the steps between
 * them.
 *
 * Every subtree is stored once and known by its number, 0 being no tree. So a board is a few 32-bit
 * words however many nodes it has, and a step rewrites only the path beneath the node that moves.
 *
 * There is one symmetry: two legs of a node, or two places, are alike if the goal wants the same on
 * both. Subtrees on such legs are kept in order of their numbers.
 *
 * If a node and all nodes beneath it have the sizes that the goal has at their positions, it may be
 * there for good. Its role is then the subtree that the goal has at its position. Any other node is
 * astray: it has yet to move, and will be bare by then, so nothing is wanted on its legs.
 *
 * A step is half a move: a leaf is lifted, or the leaf in hand is put down. */
#ifndef HANOI_SPACE_H
#define HANOI_SPACE_H

#include "record_set.h"

/* The words of a subtree: its root's label, its root's role (0 if astray), and its sons'
 * numbers. */
enum { HANOI_LABEL, HANOI_ROLE, HANOI_SONS, HANOI_TREE_WORDS = HANOI_SONS + HANOI_MAX_ARITY };

/* The words of a board: the label of the leaf in hand, or 0, and the subtree on each place. */
enum { HANOI_HELD, HANOI_PLACES, HANOI_BOARD_WORDS = HANOI_PLACES + HANOI_MAX_PLACES };

/* A label is a node's size and its kin, and nodes with one label are interchangeable. The kin is 0
 * unless the ancestor rule is on. Then it matters where a node came from, and the kin tells
 * that. */
static inline uint32_t hanoi_label(int size, uint32_t kin)
{
    return kin << 8 | (uint32_t)size;
}

static inline int hanoi_label_size(uint32_t label)
{
    return (int)(label & 0xFF);
}

static inline uint32_t hanoi_label_kin(uint32_t label)
{
    return label >> 8;
}

typedef struct {
    HanoiBudget *budget;
    HanoiRecordSet trees;
    HanoiRecordSet cases, outcomes; /* the steps within each subtree, once they are known */
    int arity, places;
    uint32_t wanted[HANOI_MAX_PLACES]; /* by the goal, on each place */
    int root_size;                     /* in a game to halfway; else 0 */
    uint64_t at_least;                 /* moves to the goal, as proved so far */
    /* Whether a node of kin `lower` began beneath one of kin `upper`. NULL if the ancestor rule is
     * off. `family` is its context. */
    bool (*is_ancestor)(const void *family, uint32_t lower, uint32_t upper);
    const void *family;
} HanoiSpace;

/* The caller must then fill in `wanted`. */
HanoiSpace hanoi_space_new(HanoiBudget *budget, int arity, int places, int extras_per_tree);

/* One tree's game up to its root's first move, which is halfway (see route.h). The root is left
 * out: its legs count as the first places, and the empty places follow. The goal is any board that
 * lets the root move. */
HanoiSpace hanoi_space_to_halfway(HanoiBudget *budget, int arity, int height, int extras_per_tree);

void hanoi_space_clear(HanoiSpace *space);

/* The words of a subtree; all 0 for no tree. */
static inline const uint32_t *hanoi_space_tree(const HanoiSpace *space, uint32_t tree)
{
    static const uint32_t nothing[HANOI_TREE_WORDS] = {0};
    return tree ? hanoi_set_record(&space->trees, tree) : nothing;
}

static inline int hanoi_space_size(const HanoiSpace *space, uint32_t tree)
{
    return hanoi_label_size(hanoi_space_tree(space, tree)[HANOI_LABEL]);
}

/* The role of a node of this size in a slot where that subtree is wanted. */
uint32_t hanoi_space_role(const HanoiSpace *space, uint32_t wanted, int size);

/* Puts the sons in order, and returns the subtree's number. */
uint32_t hanoi_space_add_tree(HanoiSpace *space, uint32_t *words);

void hanoi_space_order_places(const HanoiSpace *space, uint32_t *board);

bool hanoi_space_is_goal(const HanoiSpace *space, const uint32_t *board);

/* Records that the goal takes at least this many moves. */
void hanoi_space_proved(HanoiSpace *space, uint64_t moves);

/* Shows the visitor the boards one step away, until the budget stops. */
typedef void HanoiStepVisitor(void *context, const uint32_t *board);
void hanoi_space_steps(HanoiSpace *space, const uint32_t *board, HanoiStepVisitor *visitor,
                       void *context);

/* The rest, in space_board.c, converts between a HanoiBoard and the boards of a space, which do not
 * tell alike legs apart. */

/* The game from a board to a goal, under the board's ancestor rule if that is on. The board must
 * outlive the space. */
HanoiSpace hanoi_space_to_goal(HanoiBudget *budget, const HanoiBoard *board, const HanoiBoard *goal,
                               int extras_per_tree);

/* Writes the words of a real board, without its nodes below the size `smallest`. */
void hanoi_space_read(HanoiSpace *space, const HanoiBoard *board, int smallest, uint32_t *words);

/* The slot of the real board where a leaf must be lifted, or put down, to give the board `next`.
 * Meaningless if the budget has stopped. */
int32_t hanoi_space_slot_of_step(HanoiSpace *space, const HanoiBoard *board, const uint32_t *next);

#endif
