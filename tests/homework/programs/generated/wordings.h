/* What students print. Every wording means a move of disc @n from @a to @b, so its meaning is known
 * whatever its words are. None has a capital that names a place, nor # or !, which mark the runs.
 */
#ifndef TEST_WORDINGS_H
#define TEST_WORDINGS_H

#include "pen.h"

typedef struct {
    const char *pattern;
    bool is_plain; /* its words must be understood, in whichever order */
} Wording;

Wording draw_sentence(Pen *pen);

/* An expression of Python and JavaScript. */
Wording draw_record(Pen *pen);

/* A line that tells of a call, with @m as its spare position. It is known by its first words. */
Wording draw_trace(Pen *pen);

bool names_target_first(const char *pattern);

#endif
