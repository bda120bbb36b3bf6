/* Where the moves go: printed, into a list that all calls share, returned, or yielded. Some of
 * these ways lose moves or disorder them, as students' ways do. */
#ifndef TEST_OUTLETS_H
#define TEST_OUTLETS_H

#include "pen.h"

/* In these patterns @m is a move, or in `add_call` and `show` a call. */
typedef struct {
    Language language;
    bool is_plain;
    bool takes_records;
    bool is_generator;
    const char *global, *parameter; /* declarations; the parameter is named `out` */
    const char *type;               /* of the result */
    const char *start;
    const char *add_move, *add_call; /* by default, a move is printed and a call is just made */
    const char *result;              /* what is returned, if anything */
    /* With a joiner, moves and calls are no statements but the parts of @m in the result. */
    const char *joiner, *empty;
    const char *show; /* prints the moves */
} Outlet;

const Outlet *draw_outlet(Pen *pen);

#endif
