/* The shortest way from a board in mid-game. It uses the ladder, with the lower bound that each
 * node that is astray must move at least once. */
#include "game/rules.h"
#include "ladder.h"

#include <stdlib.h>

enum { WORK = 22000000, MEMORY = 256 << 20, LONGEST_WAY = 1 << 24 };

static bool have_same_nodes(const HanoiBoard *a, const HanoiBoard *b)
{
    if (a->arity != b->arity || a->places != b->places || a->node_count != b->node_count)
        return false;
    int32_t surplus[HANOI_MAX_HEIGHT + 1] = {0};
    for (int32_t node = 0; node < a->node_count; node++) {
        surplus[a->nodes[node].size]++;
        surplus[b->nodes[node].size]--;
    }
    for (int size = 1; size <= HANOI_MAX_HEIGHT; size++)
        if (surplus[size] != 0)
            return false;
    return true;
}

/* A move cannot be undone if it takes a node off one that is not its ancestor, which can happen if
 * the ancestor rule was switched on in mid-game. */
static bool can_undo_every_move(const HanoiBoard *board, HanoiBudget *budget)
{
    for (int32_t node = 0; board->ancestor_rule && node < board->node_count; node++)
        if (!hanoi_budget_spend(budget, 1) ||
            hanoi_is_foreign(board, node, board->nodes[node].slot))
            return false;
    return true;
}

/* Counts, by size, the nodes that are astray: each has to move. */
static void count_astray(const HanoiSpace *space, const uint32_t *trees, int count,
                         uint32_t *astray)
{
    for (int i = 0; i < count; i++) {
        if (!trees[i] || !hanoi_budget_spend(space->budget, 1))
            continue;
        const uint32_t *words = hanoi_space_tree(space, trees[i]);
        astray[hanoi_label_size(words[HANOI_LABEL])] += !words[HANOI_ROLE];
        count_astray(space, words + HANOI_SONS, space->arity, astray);
    }
}

static HanoiLadder ladder_for(HanoiSpace *space, const HanoiBoard *board)
{
    HanoiLadder ladder = {space, board, .first_rung = 1};
    if (can_undo_every_move(board, space->budget))
        ladder.first_rung = board->height;
    uint32_t words[HANOI_BOARD_WORDS];
    uint32_t astray[HANOI_MAX_HEIGHT + 1] = {0};
    hanoi_space_read(space, board, 1, words);
    count_astray(space, words + HANOI_PLACES, space->places, astray);
    for (int size = 1; size <= board->height; size++)
        ladder.smaller_moves[size + 1] = ladder.smaller_moves[size] + astray[size];
    hanoi_space_proved(space, ladder.smaller_moves[board->height + 1]);
    return ladder;
}

HanoiAnswer hanoi_search_way(const HanoiBoard *board, const HanoiBoard *goal,
                             const HanoiWatch *watch)
{
    if (hanoi_board_same(board, goal))
        return (HanoiAnswer){.plan = hanoi_plan_new(board), .proven = true, .boards = 1};
    if (!have_same_nodes(board, goal))
        return (HanoiAnswer){0};
    HanoiBudget budget = hanoi_budget_new(MEMORY, watch);
    hanoi_budget_allow(&budget, WORK);
    HanoiSpace space = hanoi_space_to_goal(&budget, board, goal, HANOI_LADDER_EXTRAS);
    const HanoiLadder ladder = ladder_for(&space, board);
    HanoiRoute route = {0};
    HanoiPlan *plan = hanoi_ladder_search(&ladder, LONGEST_WAY, &route)
                          ? hanoi_route_plan(&route, board, &budget)
                          : NULL;
    free(route.shifts);
    hanoi_space_clear(&space);
    return hanoi_budget_answer(&budget, plan, plan != NULL);
}
