/* A table whose header names a "from" or a "to" column is read by those columns alone, in
 * whatever order they stand and whatever stands beside them. */
#ifndef HANOI_COLUMNS_H
#define HANOI_COLUMNS_H

#include "text.h"

/* Start with all zeros, which stand for no table. */
typedef struct {
    char delimiter;
    int from, to; /* from 1; 0 if the header lacks it */
} HanoiColumns;

/* Takes the columns from the line, if it is such a header. */
void hanoi_columns_detect(HanoiColumns *columns, const char *line);

/* If the line is a row of the table, gives its two cells, source first. */
bool hanoi_columns_pick(const HanoiColumns *columns, const char *line, HanoiText *cells);

#endif
