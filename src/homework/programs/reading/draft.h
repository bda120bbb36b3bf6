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

/* The reading of one channel. */
typedef struct {
    HanoiDraft draft;
    const char *channel;
    const char *kept_in;  /* the channel that has been found to have the moves, if it is another */
    unsigned stack_facet; /* where the pegs are stacks, a print of this facet is their picture */
    bool has_stacks, drops_traces;
    int procedure, height, cursor; /* of the pass that is being added, and its next note */
    const HanoiTerm *first_move, *first_plain_move;
    const HanoiTerm *trace;   /* it names positions, but was not taken for a move */
    const HanoiTerm *unclear; /* it may hide a move */
    int unclear_count;        /* of its positions */
    HanoiRefusal refusal;     /* which only counts if the channel has moves */
} HanoiReading;

HanoiWording hanoi_wording(const HanoiScrap *scraps, size_t count);

/* Fills in the reading afresh. Lines that are worded like a trace are moves too, unless dropped. */
void hanoi_read_channel(HanoiReading *reading, const char *channel, bool drops_traces);

/* Whether both call or move with the same positions. */
bool hanoi_is_same_step(const HanoiNote *one, const HanoiNote *other);

/* Decides which scraps of the machine's passes are moves, and completes its program. */
bool hanoi_choose_reading(HanoiMachine *machine);

/* Makes the program of the notes: its arguments and arity, its roles, and whether it stops. */
bool hanoi_link(HanoiDraft *draft, HanoiRefusal *refusal);

/* Keeps the student's own lines for the code panel, if they fit and each statement has one. */
void hanoi_keep_listing(const HanoiDraft *draft);

/* Adds to what the verdict says besides, unless it says so already. */
void hanoi_remark(HanoiProgram *program, HanoiText remark);

#endif
