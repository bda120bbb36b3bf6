/* How each language says what a student needs, as patterns for the pen. */
#ifndef TEST_IDIOMS_H
#define TEST_IDIOMS_H

#include "pen.h"

typedef struct {
    const char *imports;
    const char *function; /* a heading, with the result's type @m, the name @a and parameters @b */
    const char *number, *name;                    /* the types of parameters */
    const char *local, *local_number;             /* declare @a, with the value @b */
    const char *print;                            /* the text @m */
    const char *pegs, *no_discs, *peg, *peg_type; /* declare, empty them, look up @a, pass one */
    const char *fill;                             /* heads a loop of d from k down to 1 */
    const char *picture;                          /* prints the pegs */
} Dialect;

extern const Dialect dialects[LANGUAGES];

/* A way to put values into a sentence. */
typedef struct {
    Language language;
    bool prints;                   /* it is a statement, and not a text */
    const char *whole;             /* of the sentence @a, and the list of values @b */
    const char *position, *number; /* stand in the sentence for the value @a */
} Format;

const Format *draw_format(Pen *pen, bool may_print);

#endif
