/* What is kept of the attempts at one puzzle, and its text. Each attempt is a saved list under a
 * line "# done: 7", which says how many of its moves are on the board. The rest can be redone. */
#ifndef KEPT_H
#define KEPT_H

#include "attempt.h"

#include <stdio.h>

/* Browsers store 5 MB, so more moves would hold up the page only to be refused. */
enum { KEPT_ATTEMPTS = 8, KEPT_MOVES = 200000 };

/* Start with all zeros but the puzzle. It owns that, and its attempts' moves. */
typedef struct {
    HanoiPuzzle puzzle;
    PutAside attempts[KEPT_ATTEMPTS]; /* the latest first */
    size_t count;
    uint64_t moves; /* of them all */
    Revealed revealed;
    bool is_damaged; /* its text could not be read as it was written, so moves may be missing */
} Kept;

void kept_free(Kept *kept);

/* Copies the latest attempts, as far as there is room. False if the very latest is too long. */
bool kept_take(Kept *kept, const Attempt *attempt);

bool kept_write(const Kept *kept, FILE *out);

/* Of a damaged attempt, the moves before the damage are read. */
void kept_read(Kept *kept, FILE *file);

#endif
