/* All that is shown of one lane: its nodes, what moves, and the words around it. */
#ifndef BOARD_H
#define BOARD_H

#include "code.h"
#include "motion.h"
#include "playback/move_bins.h"

enum { MAX_WISHES = 4 };

typedef enum { HEADING_FULL, HEADING_BADGE, HEADING_NONE } HeadingKind;

/* What the pointer can do with the nodes. */
typedef enum { HANDLES_NONE, HANDLES_PLAY, HANDLES_EDIT } Handles;

typedef enum {
    CAPTION_NONE,    /* there is not even room for one */
    CAPTION_WELCOME, /* it is left out where room is short */
    CAPTION_NEEDED,  /* it stays, but a panel may cover it */
    CAPTION_ALWAYS
} CaptionNeed;

typedef struct {
    HanoiText text;
    HanoiText brief; /* for where the text does not fit; it may be empty */
    bool alarming;   /* it tells of something wrong */
} Caption;

/* How a solved game compares with the others. */
typedef struct {
    HanoiText headline; /* empty while the game goes on */
    HanoiText comparisons;
    bool is_beaten; /* by a shorter one */
    bool was_helped;
} Result;

/* The whole subtrees of this height, at or above these positions, are triangles. */
typedef struct {
    int size; /* 0 for none */
    int count;
    HanoiPosition positions[HANOI_MAX_PLACES];
} Fold;

/* A move that a node wants to make, and that smaller nodes have to make way for. */
typedef struct {
    char label[2];
    HanoiMove move;
    HanoiText text;
    HanoiText brief; /* "size 2: 1R → 4" */
} Wish;

typedef struct {
    int count;
    Wish items[MAX_WISHES]; /* the largest node's first */
} Wishes;

/* One term of the lower bound in the proof that f is shortest: a call, or a move of a root. */
typedef struct {
    HanoiName text;
    char procedure[2]; /* that it calls */
    bool is_move;
    bool is_counted; /* the board has come past it */
} Term;

typedef struct {
    int count;
    Term terms[2 * HANOI_MAX_ARITY + 3];
} Bound;

/* What a slide, or the illegal move of a program, points out. */
typedef struct {
    bool has_arrow;
    bool is_refused; /* by the rules */
    HanoiMove arrow;
    HanoiPosition marks[HANOI_MAX_ARITY + 1];
    int mark_count;
    int family; /* the only one in full colour, from 1; or 0 */
} Pointing;

typedef struct {
    int lane; /* its number, for actions */

    const HanoiBoard *nodes, *start;
    uint64_t done, length; /* moves */
    HanoiMove last;        /* the last that was made, if any was */
    Motion motion;
    bool is_moving;  /* the motion is not over yet */
    bool is_behind;  /* the solver thread still owes moves */
    bool is_at_rest; /* neither of those, and not playing */
    const HanoiMoveBins *bins;

    const char *name;  /* as in the window's title */
    const char *badge; /* NULL if neither it nor the heading is shown */
    HeadingKind heading_kind;
    HanoiText heading;
    HanoiText after_count; /* "of 21", or "moves" where the total is not told */
    bool tells_total;
    HanoiText saving; /* "2 fewer", where its timeline ends before the other's */
    HanoiText move;   /* in the air or last made; it may be empty */
    HanoiText moment; /* "3:  1L → 3", over one picture of a storyboard */

    CaptionNeed caption_need;
    Caption caption;
    Result result;

    bool has_timeline, hides_moves_ahead;
    bool marks_last_move;
    bool last_was_foreign; /* it put a node on one that is not its ancestor */
    bool shows_goal;       /* as a ghost */
    bool tags_parameters;  /* of the selected call, at their positions */
    bool has_hint;
    Handles handles;
    Hand hand;
    HanoiMove hint;
    Fold fold;
    Wishes wishes;
    Bound bound;
    Pointing pointing;
    CodeDescription code;
    CallsDescription calls;
} BoardDescription;

#endif
