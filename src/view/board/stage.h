/* Where a board's places and nodes go. A point on the stage is always a foot: the middle of the
 * surface that a node stands on. */
#ifndef STAGE_H
#define STAGE_H

#include "geometry.h"
#include "puzzle.h"
#include "tree.h"

typedef struct {
    float pitch; /* from one leg to the next */
    float width, rise, stroke;
    float tree_width, tree_rise; /* of the widest and tallest tree that it can carry, with itself */
} NodeSize;

typedef struct {
    Box area; /* above the bases, with room to fly */
    float first_x, place_gap, floor;
    float base_width, base_height;
    NodeSize sizes[HANOI_TREE_MAX_HEIGHT + 1];
} Stage;

/* The largest drawing that keeps every legal board, and every flight, within the area. */
Stage stage_fit(Box area, const HanoiPuzzle *puzzle, float unit);

Point stage_place(const Stage *stage, int place);
Box stage_node_box(const Stage *stage, Point foot, int size);

/* Fills in the foot of each node. */
void stage_locate(const Stage *stage, const HanoiBoard *board, Point *feet);
Point stage_slot(const Stage *stage, const HanoiBoard *board, const Point *feet, int32_t slot);

#endif
