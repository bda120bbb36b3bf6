/* Which parts of a picture differ from the one before. While one node flies, thousands stand still.
 * So the picture is cut into cells, each with a digest of the shapes that touch it, and only cells
 * whose digest has changed are painted. */
#ifndef CHANGES_H
#define CHANGES_H

#include "view/frame/frame.h"

enum { CELLS_ACROSS = 32, MOST_PARTS = CELLS_ACROSS * CELLS_ACROSS / 2 };

/* A rectangle of changed cells, in pixels. */
typedef struct {
    int32_t x, y, w, h;
} Part;

/* All zeros stand for a picture that has been wiped. */
typedef struct {
    int cell_width, cell_height;
    uint64_t digests[CELLS_ACROSS][CELLS_ACROSS];
    bool is_changed[CELLS_ACROSS][CELLS_ACROSS]; /* by row and column */
    Part parts[MOST_PARTS];                      /* the same cells; no two parts overlap */
    int part_count;
    bool is_whole; /* every cell has changed */
} Changes;

/* Compares the frame with the one before, and returns whether they differ. */
bool changes_find(Changes *changes, const Frame *frame);

/* Whether a shape of that frame has to be painted. */
bool changes_touch(const Changes *changes, const Frame *frame, const Shape *shape);

/* It differs for bundles that look different. */
uint64_t changes_digest(const Frame *frame, const Bundle *bundle);

#endif
