/* The sentence under a board, and the summing-up when its game is over. */
#ifndef CAPTIONS_H
#define CAPTIONS_H

#include "canvas.h"

/* The room that every lane on screen keeps for its sentence; 0 if none has one. */
float captions_height(const Canvas *canvas, float width);

void captions_draw(const Canvas *canvas, const Lane *lane, Box box);

/* How a solved game compares with the others. */
void captions_draw_result(const Canvas *canvas, const Lane *lane, Box box);

#endif
