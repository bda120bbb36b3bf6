/* What is drawn in more than one panel. */
#ifndef PARTS_H
#define PARTS_H

#include "panel.h"

/* A strip has a row for each lane. `draw_row` returns false for a lane that it has nothing to show
 * of, which then gets its timeline. */
void strip_draw(const Canvas *canvas, Box box, bool (*draw_row)(const Canvas *canvas, Box row));

/* The verdict shows everything at this height, in text of `scale` units, and can do with
 * VERDICT_SLACK units less. It is drawn in the largest text that fits the box. */
#define VERDICT_SLACK 2.4f
float verdict_height(const Canvas *canvas, float width, float scale);
void verdict_draw(const Canvas *canvas, Box box);

/* As large as fits the box, and standing on its lower edge. */
void sketch_draw(const Canvas *canvas, const Sketch *sketch, Box box, bool is_labelled);

/* The paper that all this is after, as a link where the device can follow one. */
void citation_draw(const Canvas *canvas, Box box);

#endif
