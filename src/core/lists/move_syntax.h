/* What one line of a move list means. docs/files.md lists the forms. */
#ifndef HANOI_MOVE_SYNTAX_H
#define HANOI_MOVE_SYNTAX_H

#include "columns.h"

#include <stddef.h>

/* What the lines so far have shown. Start with all zeros but the arity. */
typedef struct {
    int arity;
    HanoiColumns columns;
    bool numbered;        /* the last move had a bare number before it, as in a table */
    uint64_t last_number; /* that number */
    uint64_t total;       /* moves so far */
    HanoiMove *moves;     /* those of the last line; release with free() */
    size_t count, capacity;
} HanoiSyntax;

/* Whether the line is a title or a remark, and not an attempt at a move. */
bool hanoi_is_prose(const HanoiSyntax *syntax, const char *line);

/* The same for a line above the first move, which may also be a table's header. */
bool hanoi_read_title(HanoiSyntax *syntax, const char *line);

/* Reads the line's moves, of which there may be none. */
bool hanoi_read_moves(HanoiSyntax *syntax, const char *line, HanoiError *error);

#endif
