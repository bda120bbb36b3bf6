/* All that a student decides before writing, and the one thing that they get wrong. */
#ifndef TEST_STYLE_H
#define TEST_STYLE_H

#include "containers.h"
#include "idioms.h"
#include "outlets.h"
#include "wordings.h"

typedef enum {
    RETURN_AT_ZERO,
    ABOVE_ZERO,
    RETURN_AT_ONE,
    ELSE_AT_ONE,
    GUARDED_CALLS,
    CALL_AT_ONE,
    FORMS
} Form;

typedef enum {
    /* After these, a plain program must still get a verdict. */
    SLIP_EXCHANGE,
    SLIP_OTHER_POSITION,
    SLIP_REPEAT,
    SLIP_NO_BASE_CASE,
    SLIP_NO_RETURN,     /* in the base case */
    SLIP_AT_ONE_HEIGHT, /* up to a large one */
    SLIP_OPPOSITE,      /* every move is told the wrong way round */
    PLAIN_SLIPS,

    SLIP_OMIT = PLAIN_SLIPS,
    SLIP_NO_BRACES,
    SLIP_OTHER_BOUND,
    SLIP_OTHER_HEIGHT,
    SLIP_REASSIGN,
    SLIP_STRAY_RETURN,
    SLIP_BARE_RETURN,
    SLIP_NO_LAST_RETURN,
    SLIP_RESULT_DROPPED,
    SLIP_OTHER_END,
    SLIP_DISC_STAYS,
    SLIP_COPIES,
    NO_SLIP
} Slip;

typedef struct {
    int places;
    const char *const *names; /* of the height, the source, the goal and the spare positions */
    int order[5];             /* of those, as parameters */
    Form form;
    Wording wording;
    const Format *format; /* NULL for a record */
    const Outlet *outlet;
    const Container *container; /* NULL unless it keeps the discs */
    int end;
    bool has_named_pegs; /* it looks its containers up, and prints its moves too */
    Wording trace;       /* its pattern may be NULL */
    bool has_helper, has_picture, has_aliases, has_locals, counts;
    bool has_reference; /* its alias is one of C++'s, and no copy */
    Slip slip;
    int victim; /* the number of the step that the slip is in */
} Style;

Style draw_style(Pen *pen);

/* Whether a refusal of the program would be a fault. */
bool is_plain(const Style *style);

#endif
