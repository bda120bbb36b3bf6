/* What the mouse can take hold of on a board, and the signs that show it. */
#ifndef HANDLES_H
#define HANDLES_H

#include "board_view.h"

/* In hands-on play: the legal targets of the node in hand, and the hint. Comes under the nodes. */
void handles_for_play(BoardView *view);

/* For pruning and regrowing a tree. Comes over the nodes. */
void handles_for_editing(BoardView *view);

#endif
