/* A program while it is put together from the passes of the machine. */
#ifndef HANOI_DRAFT_H
#define HANOI_DRAFT_H

#include "machine.h"

typedef enum {
    HANOI_SAYS_FORWARD, /* or there are no words */
    HANOI_SAYS_BACKWARD,
    HANOI_SAYS_UNKNOWN
} HanoiSaying;

/* What one print or one item of a list says. */
typedef struct {
    int count;                /* of its positions, but for one that the move goes by */
    HanoiMention mentions[2]; /* the first two, with their legs */
    HanoiSaying saying;
    unsigned hash;      /* "disc 1" in a base case has the same as "disc n" */
    bool has_number;    /* other than the height */
    int number;         /* the greatest; 0 if one can be no disc's */
    bool has_other;     /* it shows something else */
    bool has_direction; /* it has "to" or an arrow */
    bool is_like_trace; /* it speaks of calls, or of several discs */
} HanoiWording;

/* A call or a move. */
typedef struct {
    HanoiStatement statement;
    int procedure;
    const HanoiTerm *site;
    HanoiMention arguments[HANOI_MAX_PLACES];
    HanoiWording wording;
} HanoiNote;

/* The notes are in the order of the program's statements. */
typedef struct {
    HanoiMachine *machine;
    HanoiProgram *program;
    HanoiNote notes[HANOI_MAX_STATEMENTS];
    int count;
} HanoiDraft;

HanoiWording hanoi_wording(const HanoiScrap *scraps, size_t count);

/* Decides which scraps of the machine's passes are moves, and completes its program. */
bool hanoi_choose_reading(HanoiMachine *machine);

/* Makes the program of the notes: its arguments and arity, its roles, and whether it stops. */
bool hanoi_link(HanoiDraft *draft, HanoiRefusal *refusal);

/* Keeps the student's own lines for the code panel, if they fit and each statement has one. */
void hanoi_keep_listing(const HanoiDraft *draft);

/* Adds to what the verdict says besides, unless it says so already. */
void hanoi_remark(HanoiProgram *program, HanoiText remark);

#endif
