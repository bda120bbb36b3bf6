/* Streams the moves of a list, in memory that does not grow with it. */
#ifndef HANOI_LIST_READER_H
#define HANOI_LIST_READER_H

#include "line_reader.h"
#include "move_syntax.h"
#include "puzzle.h"

typedef struct {
    HanoiPuzzle puzzle;
    HanoiLineReader lines;
    HanoiSyntax syntax;
    size_t taken; /* of the current line's moves */
} HanoiListReader;

/* Reads up to the first move. The list is for the puzzle assumed, unless its header says
 * otherwise. The file stays the caller's. */
HanoiListReader *hanoi_list_open(FILE *file, const HanoiPuzzle *assumed, HanoiError *error);

/* `board` is where the moves so far have led: once that is the goal, remarks are passed over. */
HanoiRead hanoi_list_next(HanoiListReader *list, const HanoiBoard *board, HanoiMove *move,
                          HanoiError *error);
void hanoi_list_close(HanoiListReader *list);

/* "line 7, move 5 (1R 3) is illegal: ..." for the move last read. */
HanoiError hanoi_list_illegal(const HanoiListReader *list, HanoiMove move, const HanoiError *rule);

/* The list's moves up to the first illegal one, whose reason goes into `illegal`. NULL if the
 * list cannot be read, has more than `limit` moves, or the watch calls it off. */
HanoiPlan *hanoi_list_plan(HanoiListReader *list, uint64_t limit, const HanoiWatch *watch,
                           HanoiError *illegal, HanoiError *error);

#endif
