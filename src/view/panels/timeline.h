/* A lane's moves as a row of ticks, taller for larger nodes. */
#ifndef TIMELINE_H
#define TIMELINE_H

#include "canvas.h"

#define TIMELINE_UNITS 2.3f

/* The box's width stands for `scale` moves, which the lanes on screen share. */
void timeline_draw(const Canvas *canvas, const Lane *lane, Box box, uint64_t scale);

#endif
