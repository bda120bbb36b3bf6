/* The strip with the state and the main keys. Messages come and go within it, and so cover
 * nothing. */
#ifndef FOOTER_H
#define FOOTER_H

#include "view/frame/canvas.h"

/* On a narrow screen it has two rows. On a touch screen its buttons are a finger high. */
float footer_height(const Canvas *canvas);

void footer_draw(const Canvas *canvas, Box box);

/* Takes the touch bar's room off a screen: at the bottom if it is upright, and else at the right.
 */
Box touch_bar_cut(Box *screen, float finger);

void touch_bar_draw(const Canvas *canvas, Box bar);

#endif
