/* One lane: its heading, board, sentence and timeline. */
#ifndef LANE_VIEW_H
#define LANE_VIEW_H

#include "canvas.h"

void lane_view_draw(const Canvas *canvas, const Lane *lane, Box box);

/* The board alone, with nothing that belongs to the window. */
void lane_view_draw_bare(const Canvas *canvas, const Lane *lane, Box box);

#endif
