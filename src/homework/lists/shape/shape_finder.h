/* Works out the shape of a list's moves from its sample: the kinds of field that most records have,
 * the words that recur around them, and each field's use. */
#ifndef HANOI_SHAPE_FINDER_H
#define HANOI_SHAPE_FINDER_H

#include "game/puzzle.h"
#include "homework/lists/records/records.h"
#include "move_shape.h"

/* Splits the sample into fields for this puzzle. Gives the plain shape, if no other fits as many
 * records. */
HanoiMoveShape hanoi_find_shape(HanoiRecords *records, const HanoiPuzzle *puzzle,
                                bool takes_any_names);

/* The same for a file that is only looked at, to see whether it is a list at all. */
HanoiMoveShape hanoi_shape_of_file(FILE *file, const HanoiPuzzle *puzzle);

/* Moves with the same kinds of field: a row for each move, and a column for each field. */
typedef struct {
    const HanoiBoard *board;
    bool takes_any_names; /* for the pegs */
    size_t width, count;
    const HanoiField *rows[HANOI_SAMPLE_RECORDS];
} HanoiMoveTable;

/* Completes a shape that has only its words. False if no two fields can be the places. */
bool hanoi_assign_uses(const HanoiMoveTable *table, HanoiMoveShape *shape);

#endif
