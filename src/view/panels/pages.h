/* The pages that take the place of the boards. */
#ifndef PAGES_H
#define PAGES_H

#include "view/frame/canvas.h"

void help_page_draw(const Canvas *canvas, Box box);
void menu_page_draw(const Canvas *canvas, Box box);
void numbers_page_draw(const Canvas *canvas, Box box);

/* Buttons for a finger, in as few columns as hold them. The last are dropped where there is no room
 * for all. `current` is the one to be marked, or -1. */
void menu_page_draw_buttons(const Canvas *canvas, const Button *buttons, int count, int current,
                            Box box);

/* The paper that all this is after, as a link where the device can follow one. */
void help_page_draw_credit(const Canvas *canvas, Box box);

#endif
