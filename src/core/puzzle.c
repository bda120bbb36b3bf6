#include "puzzle.h"

#include "distance.h"
#include "tree.h"

HanoiPuzzle hanoi_puzzle_of_board(HanoiBoard *start)
{
    if (!start)
        return (HanoiPuzzle){0};
    const int trees = hanoi_board_trees(start);
    HanoiBoard *full = hanoi_board_full(start->arity, start->height, trees, 1);
    const bool is_full = hanoi_board_same(start, full);
    hanoi_board_free(full);
    return (HanoiPuzzle){is_full ? HANOI_PUZZLE_FULL : HANOI_PUZZLE_BOARD, start,
                         hanoi_board_full(start->arity, start->height, trees, trees + 1)};
}

HanoiPuzzle hanoi_puzzle_of_tree(HanoiBoard *tree)
{
    return (HanoiPuzzle){HANOI_PUZZLE_TREE, tree, tree ? hanoi_tree_goal(tree) : NULL};
}

HanoiPuzzle hanoi_puzzle_copy(const HanoiPuzzle *puzzle)
{
    return (HanoiPuzzle){puzzle->kind, hanoi_board_copy(puzzle->start),
                         hanoi_board_copy(puzzle->goal)};
}

void hanoi_puzzle_free(HanoiPuzzle *puzzle)
{
    hanoi_board_free(puzzle->start);
    hanoi_board_free(puzzle->goal);
    *puzzle = (HanoiPuzzle){0};
}

bool hanoi_puzzle_same(const HanoiPuzzle *a, const HanoiPuzzle *b)
{
    return a->kind == b->kind && hanoi_board_same(a->start, b->start);
}

HanoiStrategy hanoi_shortest_strategy(const HanoiBoard *board)
{
    const int trees = hanoi_board_trees(board);
    if (trees == 1)
        return HANOI_F;
    return trees == board->arity ? HANOI_G : HANOI_H;
}

bool hanoi_puzzle_has_formula(const HanoiPuzzle *puzzle, const HanoiBoard *board)
{
    /* With one leg a node, every larger node is an ancestor. */
    if (board->ancestor_rule && (board->arity > 1 || hanoi_board_trees(board) > 1))
        return false;
    return puzzle->kind != HANOI_PUZZLE_TREE || hanoi_tree_is_full(puzzle->start);
}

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
