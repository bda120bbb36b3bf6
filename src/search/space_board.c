#include "space.h"

#include "game/rules.h"

/* The places of a board, or the legs of a node. */
typedef struct {
    int32_t slots[HANOI_MAX_PLACES];
    const uint32_t *wanted;
    int count;
} Row;

static bool is_ancestor(const void *family, uint32_t lower, uint32_t upper)
{
    const HanoiBoard *board = family;
    return !hanoi_is_foreign(board, (int32_t)upper, hanoi_leg_slot(board, (int32_t)lower, 0));
}

static bool are_smallest_brothers(const HanoiNode *a, const HanoiNode *b, int arity)
{
    return a->size == 1 && b->size == 1 && a->home.depth > 0 && a->home.depth == b->home.depth &&
           hanoi_same_position(hanoi_position_prefix(a->home, a->home.depth - 1, arity),
                               hanoi_position_prefix(b->home, b->home.depth - 1, arity));
}

/* A node's kin is its number. Brothers of size 1 have the same ancestors and carry nothing, so
 * those numbered in a row share the first one's. */
static uint32_t label_of(const HanoiSpace *space, const HanoiBoard *board, int32_t node)
{
    const HanoiNode *nodes = board->nodes;
    int32_t kin = space->is_ancestor ? node : 0;
    while (kin > 0 && are_smallest_brothers(&nodes[kin - 1], &nodes[node], board->arity))
        kin--;
    return hanoi_label(nodes[node].size, (uint32_t)kin);
}

/* Sons stay on their own legs here, so equal numbers mean equal trees, left and right included. */
static uint32_t read_goal(HanoiSpace *space, const HanoiBoard *goal, int32_t node)
{
    if (node == HANOI_NONE || space->budget->stopped)
        return 0;
    uint32_t words[HANOI_TREE_WORDS] = {hanoi_label(goal->nodes[node].size, 0)};
    for (int leg = 0; leg < goal->arity; leg++)
        words[HANOI_SONS + leg] = read_goal(space, goal, hanoi_node_son(goal, node, leg));
    return hanoi_set_add(&space->trees, words);
}

HanoiSpace hanoi_space_to_goal(HanoiBudget *budget, const HanoiBoard *board, const HanoiBoard *goal,
                               int extras_per_tree)
{
    HanoiSpace space = hanoi_space_new(budget, board->arity, board->places, extras_per_tree);
    if (board->ancestor_rule) {
        space.is_ancestor = is_ancestor;
        space.family = board;
    }
    for (int place = 0; place < goal->places; place++)
        space.wanted[place] = read_goal(&space, goal, goal->occupants[place]);
    return space;
}

static Row row_of_places(const HanoiSpace *space, const HanoiBoard *board)
{
    Row row = {.wanted = space->wanted};
    for (int leg = 0; space->root_size && leg < board->arity; leg++)
        row.slots[row.count++] = hanoi_leg_slot(board, board->occupants[0], leg);
    for (int place = space->root_size ? 1 : 0; place < board->places; place++)
        row.slots[row.count++] = place;
    return row;
}

static Row row_of_legs(const HanoiSpace *space, const HanoiBoard *board, int32_t node,
                       uint32_t role)
{
    Row row = {.wanted = hanoi_space_tree(space, role) + HANOI_SONS};
    for (int leg = 0; leg < board->arity; leg++)
        row.slots[row.count++] = hanoi_leg_slot(board, node, leg);
    return row;
}

static void read_row(HanoiSpace *space, const HanoiBoard *board, const Row *row, int smallest,
                     uint32_t *trees)
{
    for (int i = 0; i < row->count; i++) {
        const int32_t node = board->occupants[row->slots[i]];
        trees[i] = 0;
        if (node == HANOI_NONE || board->nodes[node].size < smallest || space->budget->stopped)
            continue;
        uint32_t words[HANOI_TREE_WORDS] = {
            label_of(space, board, node),
            hanoi_space_role(space, row->wanted[i], board->nodes[node].size)};
        const Row legs = row_of_legs(space, board, node, words[HANOI_ROLE]);
        read_row(space, board, &legs, smallest, words + HANOI_SONS);
        trees[i] = hanoi_space_add_tree(space, words);
    }
}

void hanoi_space_read(HanoiSpace *space, const HanoiBoard *board, int smallest, uint32_t *words)
{
    const Row places = row_of_places(space, board);
    words[HANOI_HELD] = 0;
    read_row(space, board, &places, smallest, words + HANOI_PLACES);
    hanoi_space_order_places(space, words);
}

/* A slot whose subtree `these` has more often than `those`, among the slots that are alike. */
static int odd_one_out(const Row *row, const uint32_t *these, const uint32_t *those)
{
    for (int i = 0; i < row->count; i++) {
        int surplus = 0;
        for (int j = 0; j < row->count; j++)
            if (row->wanted[j] == row->wanted[i])
                surplus += (these[j] == these[i]) - (those[j] == these[i]);
        if (surplus > 0)
            return i;
    }
    return 0;
}

int32_t hanoi_space_slot_of_step(HanoiSpace *space, const HanoiBoard *board, const uint32_t *next)
{
    Row row = row_of_places(space, board);
    for (const uint32_t *after = next + HANOI_PLACES;;) {
        uint32_t before[HANOI_MAX_PLACES] = {0};
        read_row(space, board, &row, 1, before);
        const int changed = odd_one_out(&row, before, after);
        const uint32_t result = after[odd_one_out(&row, after, before)];
        if (!before[changed] || !result)
            return row.slots[changed];
        const uint32_t *words = hanoi_space_tree(space, result);
        row = row_of_legs(space, board, board->occupants[row.slots[changed]], words[HANOI_ROLE]);
        after = words + HANOI_SONS;
    }
}
