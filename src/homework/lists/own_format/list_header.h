/* The header is the comments at the top of a move list that say which puzzle it is for. Each is one
 * setting, such as "# height: 3". */
#ifndef HANOI_LIST_HEADER_H
#define HANOI_LIST_HEADER_H

#include "base/text.h"
#include "game/plan.h"
#include "game/puzzle.h"

#include <stdio.h>

/* Start with all zeros, which stand for "not said". */
typedef struct {
    int format, arity, height, trees;
    char *board, *tree;
    bool ancestor_rule;
    HanoiCredits credits;
} HanoiHeader;

/* Whether the line starts with the name of a setting. */
bool hanoi_is_header_line(const char *line);

/* Takes what the line says of the puzzle, if anything. In a file that the program saved, a setting
 * that cannot be read is an error; in any other it is just a comment. */
bool hanoi_header_read(HanoiHeader *header, const char *line, HanoiError *error);

/* The puzzle that the header states, filled in from the one assumed. Its start is NULL if the
 * header is at fault. */
HanoiPuzzle hanoi_header_puzzle(const HanoiHeader *header, const HanoiPuzzle *assumed,
                                HanoiError *error);

void hanoi_header_free(HanoiHeader *header);

/* "height 2, arity 1", "the tree LL,R" */
HanoiText hanoi_puzzle_description(const HanoiPuzzle *puzzle);

/* How many of the first `count` moves were helped: "6 of 19 moves", or "at least 6 of 19 moves".
 * Empty if none is known to be. */
HanoiText hanoi_helped_moves(const HanoiCredits *credits, uint64_t count);

/* Writes a whole list: the header, then the plan's first `count` moves. */
bool hanoi_list_write(FILE *out, const HanoiPuzzle *puzzle, const HanoiPlan *plan, uint64_t count);

#endif
