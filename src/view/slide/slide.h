/* The parts of a slide that are not boards. */
#ifndef VIEW_SLIDE_H
#define VIEW_SLIDE_H

#include "view/frame/canvas.h"

/* The kinds of body. Each returns a line that is too long to be read from the back row, or NULL. */
const char *argument_draw(const Canvas *canvas, const SlideDescription *slide, Box area);
const char *table_draw(const Canvas *canvas, const SlideDescription *slide, Box area);
const char *chart_draw(const Canvas *canvas, const SlideDescription *slide, Box area);

/* The same of all the texts of a slide whose body has this box. */
const char *slide_find_too_long(const Canvas *canvas, Box body);

#endif
