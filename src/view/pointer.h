/* Presses, drags and releases of the mouse as actions, by the frame's hotspots. Where the
 * class's picture has none, a press and its release are a tap or a swipe. */
#ifndef POINTER_H
#define POINTER_H

#include "view/frame/frame.h"

/* Start with all zeros. */
typedef struct {
    Hotspot pressed; /* its action is ACTION_NONE while the button is up */
    Point start;
    bool dragging;
    bool is_hovering; /* over a spot that answers to that */
} Pointer;

Action pointer_press(Pointer *pointer, const Frame *frame, Point point);
Action pointer_move(Pointer *pointer, const Frame *frame, Point point);

/* A move while no button is down. `point` is NULL once the pointer has left the window. */
Action pointer_hover(Pointer *pointer, const Frame *frame, const Point *point);
Action pointer_release(Pointer *pointer, const Frame *frame, Point point);

#endif
