/* Procedures that are run from their text: a user's, or the built-in ones once two arguments have
 * been exchanged. */
#ifndef LISTING_H
#define LISTING_H

#include "lineup.h"
#include "program.h"
#include "text.h"

#include <stdio.h>

enum { MAX_EXCHANGES = 20 };

/* It owns its program, which has the exchanges made. */
typedef struct {
    HanoiProgram *program; /* NULL for none */
    bool is_built_in;
    Lineup origin;  /* what it was made from, whose place it takes; t and f for a user's */
    HanoiText path; /* of a user's: "-" for standard input, and empty for a paste */
    int exchange_count;
    HanoiExchange exchanges[MAX_EXCHANGES];
} Listing;

Listing listing_copy(const Listing *listing);
void listing_free(Listing *listing);

/* Its program is NULL for a mistake. */
Listing listing_read(FILE *file, const char *path, HanoiError *error);

/* What the lineup runs; of t and f, the one that has this procedure. */
Listing listing_built_in(Lineup origin, HanoiStrategy procedure, int arity);

/* False if there are no such arguments, or at the limit. */
bool listing_exchange(Listing *listing, HanoiExchange exchange, HanoiError *error);

/* Takes the last exchange back; there must be one. */
void listing_undo(Listing *listing);

/* The same text, from the same file. */
bool listing_same(const Listing *a, const Listing *b);

/* "mine.txt", or "exchanged" */
HanoiText listing_name(const Listing *listing);

#endif
