/* How the lanes and the panels around them share the room that is left for them. */
#ifndef ARRANGEMENT_H
#define ARRANGEMENT_H

#include "layout.h"

/* Adds their boxes to the layout, in the way that gives the largest trees. Returns whether each has
 * the least room that it needs. */
bool arrange(const Canvas *canvas, Box area, Layout *layout);

#endif
