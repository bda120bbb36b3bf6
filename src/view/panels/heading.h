/* A lane's name, counter and move. Both forms take their room off the box. */
#ifndef HEADING_H
#define HEADING_H

#include "canvas.h"

/* For a wide, low lane: it leaves the whole height to the board. */
void heading_beside(const Canvas *canvas, const Lane *lane, Box *box);
void heading_above(const Canvas *canvas, const Lane *lane, Box *box);

#endif
