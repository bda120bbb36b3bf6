/* Streams the moves of a list, in memory that does not grow with it.
 *
 * A program's moves all look alike. So the file is cut into records (records/records.h), and the
 * first of those, the sample, show the shape of a move (shape/shape_finder.h). Each record is then
 * matched with that shape, which decides whether it is a move or a remark (shape/match.h). This
 * file judges the moves on the board, and lets a remark pass only where it cannot hide a move.
 * Where the list may have been misread, it is never called wrong (survey.h). */
#ifndef HANOI_LIST_READER_H
#define HANOI_LIST_READER_H

#include "base/watch.h"
#include "game/plan.h"
#include "homework/lists/places/places.h"
#include "survey.h"

typedef enum {
    HANOI_LIST_MOVE, /* a legal one */
    HANOI_LIST_END,
    HANOI_LIST_ILLEGAL,
    HANOI_LIST_UNREADABLE
} HanoiListStep;

typedef struct {
    HanoiPuzzle puzzle;
    HanoiText chosen; /* the puzzle in words, if the header chose another than the one assumed */
    HanoiCredits credits; /* as the header gives them */
    int goal;             /* a place, or HANOI_ANY_GOAL */
    uint64_t number;      /* of the move last read, from 1 */
    uint64_t line;        /* that it stands on */

    HanoiRecords records;
    HanoiSurvey survey;
    size_t next;             /* how many records of the sample were read, from the first move on */
    HanoiMatch latest;       /* of the latest record beyond the sample */
    const HanoiMatch *match; /* that is being read: `latest`, or one of the survey's */
    size_t taken;            /* of its moves */
    HanoiError interruption; /* the fault that a remark becomes if more moves follow it */
    uint64_t passed_line;    /* of a closing remark that reads like a move */
    bool is_interpreted;     /* a move did not mean just what it says in our own notation */
    HanoiMove first_move;
    HanoiName peg_names[HANOI_PEG_COUNT + 1]; /* by place, as the moves so far have spelt them */
} HanoiListReader;

/* Reads up to the first move. The list is for the puzzle assumed, unless its header says
 * otherwise. The file stays the caller's, and need not be able to seek. */
HanoiListReader *hanoi_list_open(FILE *file, const HanoiPuzzle *assumed, HanoiError *error);
void hanoi_list_close(HanoiListReader *list);

/* Call this before reading any move. With HANOI_ANY_GOAL, the pegs of the Towers may have any
 * names, and the one that the first move starts from is place 1. */
bool hanoi_list_set_goal(HanoiListReader *list, int goal, HanoiError *error);

/* `board` is where the moves so far have led; the caller makes the move. An illegal one is given
 * too, with "line 7, move 5 (1R 3) is illegal: ..." as the error. */
HanoiListStep hanoi_list_next(HanoiListReader *list, const HanoiBoard *board, HanoiMove *move,
                              HanoiError *error);

/* What the list calls a peg of the Towers; a number or a letter if it has not named it yet. */
HanoiText hanoi_list_peg_name(const HanoiListReader *list, int place);

/* A move that was read: "1R 3", or for the Towers "A to C", in the list's own names. */
HanoiText hanoi_list_move_name(const HanoiListReader *list, HanoiMove move);

/* "the first move, 'A->C', was read as A to C", and any line that was passed over though it reads
 * like a move. Empty if there was nothing to interpret. */
HanoiText hanoi_list_reading(const HanoiListReader *list);

/* The list's moves up to the first illegal one, whose reason goes into `illegal`. NULL if the
 * list cannot be read, has more than `limit` moves, or the watch calls it off. */
HanoiPlan *hanoi_list_plan(HanoiListReader *list, uint64_t limit, const HanoiWatch *watch,
                           HanoiError *illegal, HanoiError *error);

#endif
