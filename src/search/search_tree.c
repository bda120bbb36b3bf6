/* A tree of any shape: the fallback finds a solution, and the ladder looks for a shorter one. */
#include "base/arithmetic.h"
#include "fallback.h"
#include "ladder.h"

#include <stdlib.h>

enum {
    WORK = 32000000,
    MEMORY = 512 << 20,
    /* Beyond this a proof is unlikely, so nobody is kept waiting for one. */
    MOST_NODES_TO_PROVE = 64,
    SHORT_WORK = WORK / 8
};

/* The nodes below `size` in this subtree. */
static uint32_t count_smaller(const HanoiBoard *tree, int32_t node, int size)
{
    if (node == HANOI_NONE)
        return 0;
    return (tree->nodes[node].size < size) +
           count_smaller(tree, hanoi_node_son(tree, node, 0), size) +
           count_smaller(tree, hanoi_node_son(tree, node, 1), size);
}

/* A lower bound on the moves that nodes below `size` make before the root's first.
 *
 * They all leave the root, and end in at most two trees. Call the node that first comes to rest on
 * a place the base; if the root has two sons, it is one of them. The other tree starts with a son
 * of the root, too late for what that son carried. So a node moves twice, unless it is the base or
 * is smaller than the base and was not carried by it. `below` counts all nodes below each size. */
static uint32_t moves_below(const HanoiBoard *tree, int size, const uint32_t *below)
{
    const int son_size = tree->height - 1;
    const bool has_two_sons = below[tree->height] - below[son_size] == 2;
    uint32_t most_once = 0;
    for (int32_t base = 0; base < tree->node_count; base++) {
        const int base_size = tree->nodes[base].size;
        if (base_size > son_size || (has_two_sons && base_size < son_size))
            continue;
        const int bound = HANOI_MIN(size, base_size);
        const uint32_t once = (base_size < size) + below[bound] - count_smaller(tree, base, bound);
        most_once = HANOI_MAX(most_once, once);
    }
    return 2 * below[size] - most_once;
}

/* The levels that are full take as many moves as f, by the paper's theorem, and every other node
 * moves out and back. */
static uint64_t bound_without_search(const HanoiBoard *tree)
{
    HanoiRecursion recursion;
    hanoi_recursion_init(&recursion, 2);
    for (int levels = tree->height;; levels--) {
        const uint64_t others = count_smaller(tree, tree->occupants[0], tree->height - levels + 1);
        if ((uint64_t)tree->node_count - others == hanoi_tree_nodes(2, levels))
            return recursion.counts[HANOI_F][levels] + 2 * others;
    }
}

/* Finds a shortest route to halfway, if one has at most `limit` moves before the root's. */
static bool find_route(const HanoiBoard *tree, uint32_t limit, HanoiBudget *budget,
                       HanoiRoute *route)
{
    HanoiSpace space = hanoi_space_to_halfway(budget, 2, tree->height, HANOI_LADDER_EXTRAS);
    HanoiLadder ladder = {&space, tree, .first_rung = tree->height - 1};
    uint32_t below[HANOI_MAX_HEIGHT + 1] = {0};
    for (int size = 1; size <= tree->height; size++)
        below[size] = count_smaller(tree, tree->occupants[0], size);
    for (int size = 1; size < tree->height; size++)
        ladder.smaller_moves[size] = moves_below(tree, size, below);
    const bool found = hanoi_ladder_search(&ladder, limit, route);
    hanoi_space_clear(&space);
    return found;
}

/* Takes over the plan, and returns it or a shorter one; NULL if the watch ends the search. */
static HanoiPlan *improved(HanoiPlan *plan, const HanoiBoard *tree, HanoiBudget *budget)
{
    hanoi_budget_allow(budget, tree->node_count <= MOST_NODES_TO_PROVE ? WORK : SHORT_WORK);
    HanoiRoute route = {0};
    const bool found = find_route(tree, (uint32_t)(plan->length / 2) - 1, budget, &route);
    hanoi_budget_allow(budget, UINT64_MAX);
    if (found || budget->cancelled) {
        hanoi_plan_free(plan);
        plan = NULL;
    }
    if (found) {
        hanoi_route_mirror(&route);
        plan = hanoi_route_plan(&route, tree, budget);
    }
    free(route.shifts);
    return plan;
}

HanoiAnswer hanoi_search_tree(const HanoiBoard *tree, const HanoiWatch *watch)
{
    HanoiBoard *start = hanoi_board_copy(tree);
    start->ancestor_rule = false;
    HanoiBudget budget = hanoi_budget_new(MEMORY, watch);
    budget.at_least = bound_without_search(start);
    HanoiPlan *plan = hanoi_plan_fallback(start, &budget);
    if (plan && plan->length > budget.at_least)
        plan = improved(plan, start, &budget);
    hanoi_board_free(start);
    return hanoi_budget_answer(&budget, plan, plan && plan->length == budget.at_least);
}
