/* The stage says where a board's places and nodes go, and how large they are. A point on it is
 * always a foot: the middle of the surface that a node stands on. */
#ifndef STAGE_H
#define STAGE_H

#include "view/frame/canvas.h"

typedef struct {
    float pitch; /* from one leg to the next */
    float width, rise, stroke;
    float tree_width, tree_rise; /* of the widest and tallest tree that it can carry, with itself */
} NodeSize;

typedef struct {
    Box area; /* above the bases, with room to fly */
    float floor;
    float shelf; /* the y of the places beyond the goal, if they stand above the others; else 0 */
    float places[HANOI_MAX_PLACES]; /* the x of each */
    float place_gap;                /* from the first to the second */
    float base_width, base_height;
    NodeSize sizes[HANOI_TREE_MAX_HEIGHT + 1];
} Stage;

/* The largest that keeps every legal board, its goal and every flight within the bounds, with room
 * for arrows above and for the places' names below. It is the same for every board on the screen.
 */
Stage stage_fit(const Canvas *canvas, Box bounds);
float stage_room_for_arrows(const Canvas *canvas, Box bounds);

/* The y under which a flight between these feet stays. */
float stage_roof(const Stage *stage, Point from, Point to);

Point stage_place(const Stage *stage, int place);
Box stage_node_box(const Stage *stage, Point foot, int size);

/* Fills in the foot of each node. */
void stage_locate(const Stage *stage, const HanoiBoard *board, Point *feet);
Point stage_slot(const Stage *stage, const HanoiBoard *board, const Point *feet, int32_t slot);

#endif
