/* A table or a JSON object that names a source and a target is read by those names alone, in
 * whatever order they stand and whatever stands beside them. */
#ifndef HANOI_COLUMNS_H
#define HANOI_COLUMNS_H

#include "base/text.h"

enum { HANOI_NO_SIZE = -1 };

/* The parts of a move that a column or a key can name. */
enum { HANOI_PART_FROM, HANOI_PART_TO, HANOI_PART_SIZE, HANOI_PARTS };

/* Start with all zeros, which stand for no table. */
typedef struct {
    char delimiter;
    int count;
    int of[HANOI_PARTS]; /* the column of each part, from 1; 0 if the heading lacks it */
} HanoiColumns;

/* The source, target and size of one row or object. */
typedef struct {
    char move[2 * sizeof(HanoiName) + 16]; /* "from 1LL to 4"; empty for an empty row */
    int64_t size;                          /* or HANOI_NO_SIZE */
} HanoiCells;

/* The columns that the line names, if it is a table's heading. */
HanoiColumns hanoi_columns_of(const char *line);

/* Whether the row ends inside a quoted cell, which then goes on in the next line. */
bool hanoi_row_is_open(const HanoiColumns *columns, const char *row);

/* These return false if the text is no such row, or no such object. */
bool hanoi_pick_from_row(const HanoiColumns *columns, const char *row, HanoiCells *cells);
bool hanoi_pick_from_object(const char *text, HanoiCells *cells);

/* The closing quote of the string that starts here, or NULL. */
const char *hanoi_string_end(const char *text);

#endif
