/* The stage says where a board's places and nodes go, and how large they are. A point on it is
 * always a foot: the middle of the surface that a node stands on. */
#ifndef STAGE_H
#define STAGE_H

#include "game/puzzle.h"
#include "game/tree.h"
#include "view/frame/geometry.h"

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

/* The largest drawing that keeps every legal board, its goal and every flight within the area.
 * The places are evenly spaced if that costs nothing, and else only as far apart as they must be,
 * which is less if the root stays on places 1 and 2. For a finger, nodes may be flatter, so that
 * their leaves are further apart. */
Stage stage_fit(Box area, const HanoiPuzzle *puzzle, float unit, bool root_stays_near,
                bool is_for_finger);

/* The same for a finger and a single tree in a tall area, with the spare places on a shelf. */
Stage stage_fit_with_shelf(Box area, const HanoiPuzzle *puzzle, float unit);

/* The y under which a flight between these feet stays. */
float stage_roof(const Stage *stage, Point from, Point to);

Point stage_place(const Stage *stage, int place);
Box stage_node_box(const Stage *stage, Point foot, int size);

/* Fills in the foot of each node. */
void stage_locate(const Stage *stage, const HanoiBoard *board, Point *feet);
Point stage_slot(const Stage *stage, const HanoiBoard *board, const Point *feet, int32_t slot);

#endif
