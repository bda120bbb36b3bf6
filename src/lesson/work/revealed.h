/* The moves that hands-on play has revealed at one puzzle, each with its board: hints, and helped
 * moves that were made or undone before the user's eyes. A user who makes one of them by hand has
 * been helped. They are kept as hashes, called marks, in the order in which they were revealed. An
 * attempt has seen all those since it began. */
#ifndef REVEALED_H
#define REVEALED_H

#include "game/nodes.h"

enum { REVEALED_REMEMBERED = 1024 };

/* Start with all zeros. */
typedef struct {
    uint64_t count; /* of all that were ever added */
    uint64_t marks[REVEALED_REMEMBERED];
} Revealed;

/* Returns false if it is the latest already. */
bool revealed_add(Revealed *revealed, const HanoiBoard *board, HanoiMove move);

/* Notes that the user has made a move by hand, so that a new attempt starts without the last mark.
 */
void revealed_pass(Revealed *revealed);

bool revealed_has(const Revealed *revealed, uint64_t since, const HanoiBoard *board,
                  HanoiMove move);

/* The `since` of an attempt that begins now on this board. It has seen nothing, except a move that
 * was shown for that very board just before. */
uint64_t revealed_beginning(const Revealed *revealed, const HanoiBoard *board);

/* For storing: the marks from number revealed_oldest up to `count` are remembered. */
uint64_t revealed_oldest(const Revealed *revealed);
uint64_t revealed_mark(const Revealed *revealed, uint64_t number);
void revealed_add_mark(Revealed *revealed, uint64_t mark);

#endif
