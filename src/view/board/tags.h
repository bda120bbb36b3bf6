/* Text on the board. No tag covers another. */
#ifndef TAGS_H
#define TAGS_H

#include "board_view.h"

void tags_reserve(BoardView *view, Box box);

/* Puts a badge as near as it can to `wanted`, with a line to `anchor` if it ends up apart from
 * that. Returns where it went. */
Box tags_pin(BoardView *view, Point anchor, Point wanted, Style style, Colour patch,
             const char *text);

/* Names the positions that have room for their name. */
void tags_label_positions(BoardView *view);

/* Tags the selected call's parameters at their positions. */
void tags_parameters(BoardView *view);

#endif
