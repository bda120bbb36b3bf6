/* The strip with the state and the main keys, and messages that come and go. */
#ifndef FOOTER_H
#define FOOTER_H

#include "canvas.h"

void footer_draw(const Canvas *canvas, Box box);

/* A notice, or what is being typed, just above that strip. */
void footer_draw_message(const Canvas *canvas, Box footer);

#endif
