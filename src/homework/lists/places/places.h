/* Places as people name them. Distances, searches and procedures all aim at place 2, so for another
 * goal, that place and place 2 exchange their names. At arity 1 a bare peg means its top. */
#ifndef HANOI_PLACES_H
#define HANOI_PLACES_H

#include "game/puzzle.h"

/* Place 1 is never a goal, so its number is free to stand for any of the others. */
enum { HANOI_ANY_GOAL = 1, HANOI_USUAL_GOAL = 2 };

/* Whether this place can be the puzzle's goal. */
bool hanoi_check_goal(const HanoiPuzzle *puzzle, int goal, HanoiError *error);

/* These exchange the goal and place 2, so a second call undoes the first. The board that is
 * returned is a copy, which the caller frees. */
int hanoi_exchanged_place(int place, int goal);
HanoiBoard *hanoi_exchanged_board(const HanoiBoard *board, int goal);

/* The place that holds every node, or 0. */
int hanoi_only_place(const HanoiBoard *board);

/* The goal as a place. For any goal, that is where the board has all its nodes, or else place 2. */
int hanoi_goal_place(const HanoiBoard *board, int goal);

bool hanoi_is_at_goal(const HanoiPuzzle *puzzle, const HanoiBoard *board, int goal);

/* The move with positions in place of its bare pegs: "1 3" may become "1UU 3U". At any other arity
 * it stays as it is. */
HanoiMove hanoi_resolve_pegs(const HanoiBoard *board, HanoiMove move);

/* Reads a typed move, "1LL" and "4", without judging it. While there is no target yet, give NULL:
 * only `move->from` then counts. */
bool hanoi_move_read(const HanoiBoard *board, const char *source, const char *target,
                     HanoiMove *move, HanoiError *error);

#endif
