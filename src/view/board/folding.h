/* Whole subtrees drawn as the paper's triangles. */
#ifndef FOLDING_H
#define FOLDING_H

#include "board_view.h"

/* Finds the subtrees that the description folds, for board_node to draw as one. */
void folding_begin(BoardView *view);

/* Keeps other text off the triangles. */
void folding_reserve(BoardView *view);

#endif
