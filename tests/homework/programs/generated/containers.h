/* The lists, stacks, queues and sets in which students keep the discs, and their two ends. */
#ifndef TEST_CONTAINERS_H
#define TEST_CONTAINERS_H

#include "pen.h"

/* Of the peg @a and the disc @b. If `take` only looks at the disc, `drop` removes it. */
typedef struct {
    const char *put, *take, *drop;
} End;

typedef struct {
    Language language;
    bool is_plain; /* at its first end */
    const char *type, *made, *copy;
    End ends[2];
} Container;

/* C has none. */
const Container *draw_container(Pen *pen);

#endif
