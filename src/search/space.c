#include "space.h"

#include "base/arithmetic.h"

#include <string.h>

/* An outcome is one result of a step within a slot. Its words are the subtree that is then in the
 * slot, the leaf in hand, and the next outcome in the list. */
enum { LEFT_IN_SLOT, LEFT_IN_HAND, NEXT_OUTCOME, OUTCOME_WORDS };

/* A case is all that decides which steps are possible within a slot. Its words are the slot's
 * subtree, what the goal wants there if it is empty, and the leaf in hand. Its one extra is its
 * list of outcomes. */
enum { CASE_WORDS = 3 };

HanoiSpace hanoi_space_new(HanoiBudget *budget, int arity, int places, int extras_per_tree)
{
    return (HanoiSpace){.budget = budget,
                        .trees = hanoi_set_new(budget, HANOI_SONS + arity, extras_per_tree),
                        .cases = hanoi_set_new(budget, CASE_WORDS, 1),
                        .outcomes = hanoi_set_new(budget, OUTCOME_WORDS, 0),
                        .arity = arity,
                        .places = places};
}

void hanoi_space_clear(HanoiSpace *space)
{
    hanoi_set_clear(&space->trees);
    hanoi_set_clear(&space->cases);
    hanoi_set_clear(&space->outcomes);
}

HanoiSpace hanoi_space_to_halfway(HanoiBudget *budget, int arity, int height, int extras_per_tree)
{
    HanoiSpace space = hanoi_space_new(budget, arity, 2 * arity + 1, extras_per_tree);
    space.root_size = height;
    /* The root's legs must not count as alike with the places, so something else is wanted on them:
     * the root itself. No node in this space is that large, so none gets a role from it. */
    const uint32_t root[HANOI_TREE_WORDS] = {hanoi_label(height, 0)};
    for (int leg = 0; leg < arity; leg++)
        space.wanted[leg] = hanoi_set_add(&space.trees, root);
    return space;
}

uint32_t hanoi_space_role(const HanoiSpace *space, uint32_t wanted, int size)
{
    return hanoi_space_size(space, wanted) == size ? wanted : 0;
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
    return hanoi_set_add(&space->trees, words);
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

void hanoi_space_proved(HanoiSpace *space, uint64_t moves)
{
    space->at_least = HANOI_MAX(space->at_least, moves);
    const uint64_t in_all = space->root_size ? 2 * moves + 1 : moves;
    space->budget->at_least = HANOI_MAX(space->budget->at_least, in_all);
}

static bool repeats_earlier_slot(const uint32_t *trees, const uint32_t *wanted, int slot)
{
    for (int i = 0; i < slot; i++)
        if (trees[i] == trees[slot] && wanted[i] == wanted[slot])
            return true;
    return false;
}

static uint32_t add_outcome(HanoiSpace *space, uint32_t tree, uint32_t held, uint32_t next)
{
    return hanoi_set_add(&space->outcomes, (const uint32_t[]){tree, held, next});
}

static uint32_t outcomes_in_slot(HanoiSpace *space, uint32_t tree, uint32_t wanted, uint32_t held);

static uint32_t outcomes_on_legs(HanoiSpace *space, const uint32_t *words, uint32_t held)
{
    const uint32_t *sons = words + HANOI_SONS;
    const uint32_t *wanted = wanted_on_legs(space, words);
    const bool takes_held =
        held && (!space->is_ancestor ||
                 space->is_ancestor(space->family, hanoi_label_kin(words[HANOI_LABEL]),
                                    hanoi_label_kin(held)));
    uint32_t list = 0;
    for (int leg = 0; leg < space->arity; leg++) {
        if ((!sons[leg] && !takes_held) || repeats_earlier_slot(sons, wanted, leg))
            continue;
        for (uint32_t next = outcomes_in_slot(space, sons[leg], wanted[leg], held);
             next && !space->budget->stopped;) {
            const uint32_t *outcome = hanoi_set_record(&space->outcomes, next);
            uint32_t changed[HANOI_TREE_WORDS];
            memcpy(changed, words, space->trees.key_words * sizeof *words);
            changed[HANOI_SONS + leg] = outcome[LEFT_IN_SLOT];
            list = add_outcome(space, hanoi_space_add_tree(space, changed), outcome[LEFT_IN_HAND],
                               list);
            next = outcome[NEXT_OUTCOME];
        }
    }
    return list;
}

static uint32_t find_outcomes(HanoiSpace *space, uint32_t tree, uint32_t wanted, uint32_t held)
{
    if (!tree) {
        const uint32_t leaf[HANOI_TREE_WORDS] = {
            held, hanoi_space_role(space, wanted, hanoi_label_size(held))};
        return add_outcome(space, hanoi_set_add(&space->trees, leaf), 0, 0);
    }
    const uint32_t *words = hanoi_space_tree(space, tree);
    if (!held && count_empty(words + HANOI_SONS, space->arity) == space->arity)
        return add_outcome(space, 0, words[HANOI_LABEL], 0);
    return outcomes_on_legs(space, words, held);
}

/* The list of all that one step can do in a slot or above it. It is worked out only once. */
static uint32_t outcomes_in_slot(HanoiSpace *space, uint32_t tree, uint32_t wanted, uint32_t held)
{
    if (tree ? hanoi_space_size(space, tree) <= hanoi_label_size(held) : !held)
        return 0;
    const uint32_t known = space->cases.count;
    const uint32_t number =
        hanoi_set_add(&space->cases, (const uint32_t[]){tree, tree ? 0 : wanted, held});
    if (!number)
        return 0;
    uint32_t *list = hanoi_set_extras(&space->cases, number);
    if (number > known)
        *list = find_outcomes(space, tree, wanted, held);
    return *list;
}

void hanoi_space_steps(HanoiSpace *space, const uint32_t *board, HanoiStepVisitor *visitor,
                       void *context)
{
    const uint32_t *trees = board + HANOI_PLACES;
    for (int place = 0; place < space->places; place++) {
        if (repeats_earlier_slot(trees, space->wanted, place))
            continue;
        for (uint32_t next =
                 outcomes_in_slot(space, trees[place], space->wanted[place], board[HANOI_HELD]);
             next && !space->budget->stopped;) {
            const uint32_t *outcome = hanoi_set_record(&space->outcomes, next);
            uint32_t changed[HANOI_BOARD_WORDS];
            memcpy(changed + HANOI_PLACES, trees, (size_t)space->places * sizeof *trees);
            changed[HANOI_HELD] = outcome[LEFT_IN_HAND];
            changed[HANOI_PLACES + place] = outcome[LEFT_IN_SLOT];
            hanoi_space_order_places(space, changed);
            visitor(context, changed);
            next = outcome[NEXT_OUTCOME];
        }
    }
}
