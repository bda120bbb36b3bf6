/* The layers of a board, from the back to the front. Each has a file in this folder. */
#ifndef LAYERS_H
#define LAYERS_H

#include "board_view.h"

/* Finds the subtrees that the description folds, for board_node to draw as triangles. */
void folding_begin(BoardView *view);

void bases_draw(BoardView *view);

/* The positions that are marked, and ghosts where the arrows will end. */
void arrows_draw_marks(const BoardView *view);

/* For making moves: the legal targets of the node in hand, and the hint. */
void handles_for_play(BoardView *view);

void pieces_draw(const BoardView *view);

/* Keeps the text of later layers off the triangles. */
void folding_reserve(BoardView *view);

/* The chain of wishes, each with its letter, and the move that is pointed out. */
void arrows_draw(BoardView *view);

/* For pruning and regrowing a tree. */
void handles_for_editing(BoardView *view);

/* The selected call's parameters, and a node that has left its ancestors. */
void tags_draw(BoardView *view);

/* The names of positions come last, as they yield to all other text. */
void labels_draw(BoardView *view);

#endif
