/* The places: their bases, their numbers, and what they are for. */
#ifndef BASES_H
#define BASES_H

#include "board_view.h"

void bases_draw(BoardView *view);

#endif
