/* The rules of the game, from Joost Engelfriet, The Trees of Hanoi (arXiv:1710.04551): a move takes
 * a leaf to an empty place, or to a free leg of a larger node. hanoi_board_move, in
 * <hanoi/board.h>, is the one way to make a move.
 *
 * The rest of the paper is in this folder too:
 *
 *     the board                         nodes.h
 *     the procedures t, f, g and h      call.c: naive_statement and carry_statement
 *     their numbers of moves            call.c: hanoi_recursion_init
 *     a solution without recursion      leftmost.h, which answers the paper's first question
 *     trees of any shape                tree.h and the folder search, for its second
 *
 * distance.c, the fewest moves from any board, goes beyond the paper. */
#ifndef HANOI_RULES_H
#define HANOI_RULES_H

#include "nodes.h"

/* What hanoi_board_move would say, without moving. */
HanoiVerdict hanoi_board_judge(const HanoiBoard *board, HanoiMove move, HanoiError *error);

/* Why a move at arity 1 is illegal, told with someone's own names for its two pegs, and their
 * number for the smallest disc. The function above counts both from 1. */
void hanoi_explain_towers(const HanoiBoard *board, HanoiMove move, const char *from, const char *to,
                          int smallest_disc, HanoiError *error);

/* Whether the slot is a leg of a node that was not beneath this node at the start. The ancestor
 * rule forbids a move to such a slot. */
bool hanoi_is_foreign(const HanoiBoard *board, int32_t node, int32_t slot);

#endif
