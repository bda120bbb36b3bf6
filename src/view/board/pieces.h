/* The nodes of a board: standing, flying, gliding or in the user's hand. */
#ifndef PIECES_H
#define PIECES_H

#include "board_view.h"

void pieces_draw(const BoardView *view);

#endif
