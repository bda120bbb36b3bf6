#include "nodes.h"

#include "base/allocation.h"
#include "base/arithmetic.h"

#include <stdlib.h>

HanoiBoard *hanoi_board_new(int arity, int places, int32_t capacity)
{
    HanoiBoard *board = hanoi_allocate(1, sizeof *board);
    board->arity = arity;
    board->places = places;
    board->nodes = hanoi_allocate((size_t)capacity, sizeof *board->nodes);
    const int32_t slots = hanoi_leg_slot(board, capacity, 0);
    board->occupants = hanoi_allocate((size_t)slots, sizeof *board->occupants);
    for (int32_t slot = 0; slot < slots; slot++)
        board->occupants[slot] = HANOI_NONE;
    return board;
}

void hanoi_board_free(HanoiBoard *board)
{
    if (!board)
        return;
    free(board->nodes);
    free(board->occupants);
    free(board);
}

int32_t hanoi_board_add(HanoiBoard *board, int32_t slot, int size)
{
    const int32_t father = hanoi_slot_owner(board, slot);
    const int32_t node = board->node_count++;
    const HanoiPosition home =
        father == HANOI_NONE
            ? hanoi_place(slot + 1)
            : hanoi_son(board->nodes[father].home, hanoi_slot_leg(board, slot), board->arity);
    board->nodes[node] = (HanoiNode){home, slot, size};
    board->occupants[slot] = node;
    board->height = HANOI_MAX(board->height, size);
    return node;
}

uint64_t hanoi_tree_nodes(int arity, int height)
{
    uint64_t nodes = 0;
    for (int level = 0; level < height; level++) {
        nodes = nodes * (uint64_t)arity + 1;
        if (nodes > HANOI_MAX_NODES)
            return UINT64_MAX;
    }
    return nodes;
}

static void grow(HanoiBoard *board, int32_t slot, int height)
{
    if (height == 0)
        return;
    const int32_t node = hanoi_board_add(board, slot, height);
    for (int leg = 0; leg < board->arity; leg++)
        grow(board, hanoi_leg_slot(board, node, leg), height - 1);
}

HanoiBoard *hanoi_board_full(int arity, int height, int trees, int first_place)
{
    HanoiBoard *board =
        hanoi_board_new(arity, trees + arity + 1, trees * (int32_t)hanoi_tree_nodes(arity, height));
    for (int tree = 0; tree < trees; tree++)
        grow(board, first_place - 1 + tree, height);
    return board;
}

HanoiBoard *hanoi_board_copy(const HanoiBoard *board)
{
    HanoiBoard *copy = hanoi_duplicate(board, 1, sizeof *board);
    copy->nodes = hanoi_duplicate(board->nodes, (size_t)board->node_count, sizeof *board->nodes);
    copy->occupants = hanoi_duplicate(board->occupants, (size_t)hanoi_slot_count(board),
                                      sizeof *board->occupants);
    return copy;
}

void hanoi_board_relink(HanoiBoard *board, int32_t node, int32_t slot)
{
    board->occupants[board->nodes[node].slot] = HANOI_NONE;
    board->occupants[slot] = node;
    board->nodes[node].slot = slot;
}

int32_t hanoi_board_slot(const HanoiBoard *board, HanoiPosition position)
{
    if (position.place < 1 || position.place > board->places || position.depth > board->height)
        return HANOI_NONE;
    uint8_t legs[HANOI_MAX_HEIGHT] = {0};
    hanoi_position_legs(position, board->arity, legs);
    int32_t slot = position.place - 1;
    for (int i = 0; i < position.depth; i++) {
        if (board->occupants[slot] == HANOI_NONE)
            return HANOI_NONE;
        slot = hanoi_leg_slot(board, board->occupants[slot], legs[i]);
    }
    return slot;
}

int32_t hanoi_board_node(const HanoiBoard *board, HanoiPosition position)
{
    const int32_t slot = hanoi_board_slot(board, position);
    return slot == HANOI_NONE ? HANOI_NONE : board->occupants[slot];
}

int hanoi_board_size_at(const HanoiBoard *board, HanoiPosition position)
{
    const int32_t node = hanoi_board_node(board, position);
    return node == HANOI_NONE ? 0 : board->nodes[node].size;
}

HanoiPosition hanoi_slot_position(const HanoiBoard *board, int32_t slot)
{
    const int32_t father = hanoi_slot_owner(board, slot);
    if (father == HANOI_NONE)
        return hanoi_place(slot + 1);
    return hanoi_son(hanoi_slot_position(board, board->nodes[father].slot),
                     hanoi_slot_leg(board, slot), board->arity);
}

bool hanoi_node_is_leaf(const HanoiBoard *board, int32_t node)
{
    for (int leg = 0; leg < board->arity; leg++)
        if (hanoi_node_son(board, node, leg) != HANOI_NONE)
            return false;
    return true;
}

static bool same_tree(const HanoiBoard *a, int32_t in_a, const HanoiBoard *b, int32_t in_b)
{
    if (in_a == HANOI_NONE || in_b == HANOI_NONE)
        return in_a == in_b;
    if (a->nodes[in_a].size != b->nodes[in_b].size)
        return false;
    for (int leg = 0; leg < a->arity; leg++)
        if (!same_tree(a, hanoi_node_son(a, in_a, leg), b, hanoi_node_son(b, in_b, leg)))
            return false;
    return true;
}

bool hanoi_board_same(const HanoiBoard *a, const HanoiBoard *b)
{
    if (a->arity != b->arity || a->places != b->places)
        return false;
    for (int place = 0; place < a->places; place++)
        if (!same_tree(a, a->occupants[place], b, b->occupants[place]))
            return false;
    return true;
}

static uint64_t mix(uint64_t hash, uint64_t value)
{
    hash = (hash + value + 1) * 0x9E3779B97F4A7C15U;
    return hash ^ hash >> 29;
}

uint64_t hanoi_hash_position(uint64_t seed, HanoiPosition position)
{
    return mix(mix(mix(seed, position.place), position.depth), position.legs);
}

/* Mixes in the subtree in a slot, fathers first, with a 0 for each empty slot. */
static uint64_t mix_slot(uint64_t hash, const HanoiBoard *board, int32_t slot)
{
    const int32_t node = board->occupants[slot];
    hash = mix(hash, node == HANOI_NONE ? 0 : (uint64_t)board->nodes[node].size);
    for (int leg = 0; node != HANOI_NONE && leg < board->arity; leg++)
        hash = mix_slot(hash, board, hanoi_leg_slot(board, node, leg));
    return hash;
}

uint64_t hanoi_board_hash(const HanoiBoard *board)
{
    uint64_t hash = 0;
    for (int32_t place = 0; place < board->places; place++)
        hash = mix_slot(hash, board, place);
    return hash;
}
