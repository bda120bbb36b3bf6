#include "space.h"

#include "basics.h"

#include <string.h>

/* A walk over one board's slots, in search of steps. Depth 0 is the places. */
typedef struct {
    HanoiSpace *space;
    const uint32_t *board;
    HanoiStepVisitor *visitor;
    void *context;
    const uint32_t *owners[HANOI_MAX_HEIGHT + 1]; /* the subtrees beneath the slot */
    int legs[HANOI_MAX_HEIGHT + 1];
} Tour;

HanoiSpace hanoi_space_new(HanoiBudget *budget, int arity, int places, int notes_per_tree)
{
    return (HanoiSpace){.budget = budget,
                        .trees = hanoi_pool_new(budget, HANOI_SONS + arity, notes_per_tree),
                        .arity = arity,
                        .places = places};
}

HanoiSpace hanoi_space_to_halfway(HanoiBudget *budget, int arity, int height, int notes_per_tree)
{
    HanoiSpace space = hanoi_space_new(budget, arity, 2 * arity + 1, notes_per_tree);
    space.root_size = height;
    /* Wanting the root on its own legs sets them apart from the places, and gives no role. */
    const uint32_t root[HANOI_TREE_WORDS] = {hanoi_label(height, 0)};
    for (int leg = 0; leg < arity; leg++)
        space.wanted[leg] = hanoi_pool_add(&space.trees, root);
    return space;
}

const uint32_t *hanoi_space_tree(const HanoiSpace *space, uint32_t tree)
{
    static const uint32_t nothing[HANOI_TREE_WORDS] = {0};
    return tree ? hanoi_pool_record(&space->trees, tree) : nothing;
}

uint32_t hanoi_space_role(const HanoiSpace *space, uint32_t wanted, int size)
{
    return hanoi_label_size(hanoi_space_tree(space, wanted)[HANOI_LABEL]) == size ? wanted : 0;
}

static const uint32_t *wanted_on_legs(const HanoiSpace *space, const uint32_t *words)
{
    return hanoi_space_tree(space, words[HANOI_ROLE]) + HANOI_SONS;
}

static void put_in_order(uint32_t *trees, const uint32_t *wanted, int count)
{
    for (int i = 0; i < count; i++)
        for (int j = i + 1; j < count; j++)
            if (wanted[i] == wanted[j]) {
                const uint32_t low = HANOI_MIN(trees[i], trees[j]);
                trees[j] = HANOI_MAX(trees[i], trees[j]);
                trees[i] = low;
            }
}

uint32_t hanoi_space_add_tree(HanoiSpace *space, uint32_t *words)
{
    put_in_order(words + HANOI_SONS, wanted_on_legs(space, words), space->arity);
    return hanoi_pool_add(&space->trees, words);
}

void hanoi_space_order_places(const HanoiSpace *space, uint32_t *board)
{
    put_in_order(board + HANOI_PLACES, space->wanted, space->places);
}

static int count_empty(const uint32_t *trees, int count)
{
    int empty = 0;
    for (int i = 0; i < count; i++)
        empty += trees[i] == 0;
    return empty;
}

static bool none_astray(const HanoiSpace *space, const uint32_t *trees, int count)
{
    for (int i = 0; i < count; i++) {
        const uint32_t *words = hanoi_space_tree(space, trees[i]);
        if (trees[i] &&
            !(words[HANOI_ROLE] && none_astray(space, words + HANOI_SONS, space->arity)))
            return false;
    }
    return true;
}

bool hanoi_space_is_goal(const HanoiSpace *space, const uint32_t *board)
{
    const uint32_t *places = board + HANOI_PLACES;
    if (board[HANOI_HELD])
        return false;
    if (!space->root_size)
        return none_astray(space, places, space->places);
    return count_empty(places, space->arity) == space->arity &&
           count_empty(places, space->places) > space->arity;
}

void hanoi_space_proved(const HanoiSpace *space, uint64_t moves)
{
    const uint64_t in_all = space->root_size ? 2 * moves + 1 : moves;
    space->budget->at_least = HANOI_MAX(space->budget->at_least, in_all);
}

/* Shows the board that has this subtree in the tour's slot. */
static void show_step(const Tour *tour, int depth, uint32_t tree, uint32_t held)
{
    HanoiSpace *space = tour->space;
    for (; depth > 0; depth--) {
        uint32_t words[HANOI_TREE_WORDS];
        memcpy(words, tour->owners[depth], space->trees.key_words * sizeof *words);
        words[HANOI_SONS + tour->legs[depth]] = tree;
        tree = hanoi_space_add_tree(space, words);
    }
    uint32_t board[HANOI_BOARD_WORDS];
    memcpy(board, tour->board, (size_t)(HANOI_PLACES + space->places) * sizeof *board);
    board[HANOI_HELD] = held;
    board[HANOI_PLACES + tour->legs[0]] = tree;
    hanoi_space_order_places(space, board);
    if (!space->budget->stopped)
        tour->visitor(tour->context, board);
}

static void put_down(const Tour *tour, int depth, uint32_t wanted)
{
    HanoiSpace *space = tour->space;
    const uint32_t held = tour->board[HANOI_HELD];
    if (depth > 0 && space->is_ancestor &&
        !space->is_ancestor(space->family, hanoi_label_kin(tour->owners[depth][HANOI_LABEL]),
                            hanoi_label_kin(held)))
        return;
    const uint32_t leaf[HANOI_TREE_WORDS] = {
        held, hanoi_space_role(space, wanted, hanoi_label_size(held))};
    show_step(tour, depth, hanoi_pool_add(&space->trees, leaf), 0);
}

static bool repeats_earlier_slot(const uint32_t *trees, const uint32_t *wanted, int slot)
{
    for (int i = 0; i < slot; i++)
        if (trees[i] == trees[slot] && wanted[i] == wanted[slot])
            return true;
    return false;
}

static void tour_slots(Tour *tour, int depth, const uint32_t *trees, const uint32_t *wanted)
{
    const HanoiSpace *space = tour->space;
    const uint32_t held = tour->board[HANOI_HELD];
    const int count = depth ? space->arity : space->places;
    if (!hanoi_budget_spend(space->budget, 1))
        return;
    for (int slot = 0; slot < count; slot++) {
        if (repeats_earlier_slot(trees, wanted, slot))
            continue;
        tour->legs[depth] = slot;
        const uint32_t *words = hanoi_space_tree(space, trees[slot]);
        if (!trees[slot]) {
            if (held)
                put_down(tour, depth, wanted[slot]);
        } else if (!held && count_empty(words + HANOI_SONS, space->arity) == space->arity) {
            show_step(tour, depth, 0, words[HANOI_LABEL]);
        } else if (hanoi_label_size(words[HANOI_LABEL]) > hanoi_label_size(held)) {
            tour->owners[depth + 1] = words;
            tour_slots(tour, depth + 1, words + HANOI_SONS, wanted_on_legs(space, words));
        }
    }
}

void hanoi_space_steps(HanoiSpace *space, const uint32_t *board, HanoiStepVisitor *visitor,
                       void *context)
{
    Tour tour; /* not zeroed, which would cost as much as a step */
    tour.space = space;
    tour.board = board;
    tour.visitor = visitor;
    tour.context = context;
    tour_slots(&tour, 0, board + HANOI_PLACES, space->wanted);
}
