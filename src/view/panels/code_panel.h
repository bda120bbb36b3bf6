/* The selected call's procedure with its current statement lit, and the call stack. */
#ifndef CODE_PANEL_H
#define CODE_PANEL_H

#include "canvas.h"

void code_panel_draw(const Canvas *canvas, const BoardDescription *board, Box box);

#endif
