#include "search.h"

static HanoiAnswer known(HanoiPlan *plan)
{
    return (HanoiAnswer){.plan = plan, .proven = true, .at_least = plan->length};
}

HanoiAnswer hanoi_puzzle_solve(const HanoiPuzzle *puzzle, const HanoiBoard *board,
                               const HanoiWatch *watch)
{
    const bool at_start =
        puzzle->kind != HANOI_PUZZLE_BOARD && hanoi_board_same(board, puzzle->start);
    if (hanoi_puzzle_has_formula(puzzle, board))
        return known(at_start ? hanoi_plan_procedure(board, hanoi_shortest_strategy(board))
                              : hanoi_plan_shortest(board));
    if (at_start && !board->ancestor_rule)
        return hanoi_search_tree(board, watch);
    if (at_start && puzzle->kind == HANOI_PUZZLE_FULL && hanoi_board_trees(board) == 1)
        return known(hanoi_plan_procedure(board, HANOI_T));
    return hanoi_search_way(board, puzzle->goal, watch);
}
