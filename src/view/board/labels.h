/* The names of positions, wherever they can be read and not mistaken. */
#ifndef LABELS_H
#define LABELS_H

#include "board_view.h"

/* Call it last, as labels yield to all other tags. */
void labels_draw(BoardView *view);

#endif
