#include "places.h"

#include "base/arithmetic.h"
#include "base/text.h"

bool hanoi_check_goal(const HanoiPuzzle *puzzle, int goal, HanoiError *error)
{
    const HanoiBoard *start = puzzle->start;
    if (goal != HANOI_USUAL_GOAL && hanoi_board_trees(start) > 1)
        return hanoi_fail(error, "--goal is for one tree, and this game has %d",
                          hanoi_board_trees(start));
    return goal <= start->places ||
           hanoi_fail(error, "--goal %d is no goal at arity %d: it may be place 2 to %d", goal,
                      start->arity, start->places);
}

int hanoi_exchanged_place(int place, int goal)
{
    const bool is_exchanged = place == goal || place == HANOI_USUAL_GOAL;
    return is_exchanged ? goal + HANOI_USUAL_GOAL - place : place;
}

HanoiBoard *hanoi_exchanged_board(const HanoiBoard *board, int goal)
{
    HanoiBoard *exchanged = hanoi_board_copy(board);
    for (int place = 1; place <= board->places; place++) {
        const int32_t root = board->occupants[hanoi_exchanged_place(place, goal) - 1];
        exchanged->occupants[place - 1] = root;
        if (root != HANOI_NONE)
            exchanged->nodes[root].slot = place - 1;
    }
    return exchanged;
}

int hanoi_only_place(const HanoiBoard *board)
{
    int found = 0;
    for (int place = 1; place <= board->places; place++)
        if (board->occupants[place - 1] != HANOI_NONE)
            found = found ? -1 : place;
    return HANOI_MAX(found, 0);
}

int hanoi_goal_place(const HanoiBoard *board, int goal)
{
    return goal == HANOI_ANY_GOAL ? HANOI_MAX(hanoi_only_place(board), HANOI_USUAL_GOAL) : goal;
}

bool hanoi_is_at_goal(const HanoiPuzzle *puzzle, const HanoiBoard *board, int goal)
{
    HanoiBoard *exchanged = hanoi_exchanged_board(board, hanoi_goal_place(board, goal));
    const bool is_at_goal = hanoi_board_same(exchanged, puzzle->goal);
    hanoi_board_free(exchanged);
    return is_at_goal;
}

/* The height of the pile on a bare peg. 0 for a position with legs, or one off the board. */
static uint8_t discs_on(const HanoiBoard *board, HanoiPosition peg)
{
    if (peg.depth > 0 || peg.place < 1 || peg.place > board->places)
        return 0;
    uint8_t discs = 0;
    for (int32_t disc = board->occupants[peg.place - 1]; disc != HANOI_NONE;
         disc = hanoi_node_son(board, disc, 0))
        discs++;
    return discs;
}

HanoiMove hanoi_resolve_pegs(const HanoiBoard *board, HanoiMove move)
{
    if (board->arity > 1)
        return move;
    const uint8_t pile = discs_on(board, move.from);
    if (pile > 0)
        move.from.depth = (uint8_t)(pile - 1);
    if (move.to.depth == 0)
        move.to.depth =
            move.to.place == move.from.place ? move.from.depth : discs_on(board, move.to);
    return move;
}

bool hanoi_move_read(const HanoiBoard *board, const char *source, const char *target,
                     HanoiMove *move, HanoiError *error)
{
    HanoiMove read = {0};
    if (!hanoi_position_parse(source, board->arity, &read.from, error) ||
        (target && !hanoi_position_parse(target, board->arity, &read.to, error)))
        return false;
    *move = hanoi_resolve_pegs(board, read);
    return true;
}
