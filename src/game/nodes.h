/* What a board is made of: numbered nodes, each standing in a slot.
 *
 * A slot is a place, or one leg of one node. Slots are numbered with the places first, and then the
 * legs of node 0, node 1 and so on. A position, such as 1LR, names a slot by the path that leads to
 * it. So when a node moves, its legs get new positions but remain the same slots.
 *
 * A node keeps its number wherever it goes, so the board knows where each one came from. */
#ifndef HANOI_NODES_H
#define HANOI_NODES_H

#include "position.h"

#include <hanoi/board.h>

enum { HANOI_NONE = -1 };

typedef struct {
    HanoiPosition home; /* where it stood when the board was made */
    int32_t slot;
    int size;
} HanoiNode;

struct HanoiBoard {
    int arity, places, height;
    bool ancestor_rule; /* a node may only be put on one of its original ancestors */
    int32_t node_count;
    HanoiNode *nodes;
    int32_t *occupants; /* by slot: the node in it, or HANOI_NONE */
};

static inline int32_t hanoi_leg_slot(const HanoiBoard *board, int32_t node, int leg)
{
    return board->places + node * board->arity + leg;
}

static inline int32_t hanoi_slot_count(const HanoiBoard *board)
{
    return hanoi_leg_slot(board, board->node_count, 0);
}

/* The node whose leg this is; HANOI_NONE for a place. */
static inline int32_t hanoi_slot_owner(const HanoiBoard *board, int32_t slot)
{
    return slot < board->places ? HANOI_NONE : (slot - board->places) / board->arity;
}

static inline int hanoi_slot_leg(const HanoiBoard *board, int32_t slot)
{
    return (slot - board->places) % board->arity;
}

static inline int32_t hanoi_node_son(const HanoiBoard *board, int32_t node, int leg)
{
    return board->occupants[hanoi_leg_slot(board, node, leg)];
}

/* How many full trees the game has: 1 for t and f, the arity for g, and one more for h. */
static inline int hanoi_board_trees(const HanoiBoard *board)
{
    return board->places - board->arity - 1;
}

/* An empty board with room for `capacity` nodes. */
HanoiBoard *hanoi_board_new(int arity, int places, int32_t capacity);

/* Adds a node in an empty slot, and returns its number. */
int32_t hanoi_board_add(HanoiBoard *board, int32_t slot, int size);

/* A board with full trees on the places from `first_place` on. Fathers are numbered before sons. */
HanoiBoard *hanoi_board_full(int arity, int height, int trees, int first_place);

/* How many nodes one full tree has, or UINT64_MAX if that is more than a board may hold. */
uint64_t hanoi_tree_nodes(int arity, int height);

/* As hanoi_board_parse, for a game of `trees` trees. An arity of 0 is taken from the text. */
HanoiBoard *hanoi_board_parse_trees(const char *text, int arity, int trees, HanoiError *error);

HanoiBoard *hanoi_board_copy(const HanoiBoard *board);

/* Puts a node, with all it carries, in a slot. It checks no rule: moves go through
 * hanoi_board_move. */
void hanoi_board_relink(HanoiBoard *board, int32_t node, int32_t slot);

/* The slot at a position, and the node in it. Both are HANOI_NONE if the position's place or father
 * does not exist. */
int32_t hanoi_board_slot(const HanoiBoard *board, HanoiPosition position);
int32_t hanoi_board_node(const HanoiBoard *board, HanoiPosition position);
HanoiPosition hanoi_slot_position(const HanoiBoard *board, int32_t slot);
bool hanoi_node_is_leaf(const HanoiBoard *board, int32_t node);

/* Whether the boards have the same sizes at the same positions, whichever nodes those are. */
bool hanoi_board_same(const HanoiBoard *a, const HanoiBoard *b);

/* Such boards have the same hash. These hashes are stored, so they must stay the same on every
 * system and in every release. */
uint64_t hanoi_board_hash(const HanoiBoard *board);
uint64_t hanoi_hash_position(uint64_t seed, HanoiPosition position);

#endif
