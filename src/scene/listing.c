#include "listing.h"

#include "allocation.h"
#include "built_in.h"
#include "file_name.h"
#include "parser.h"

#include <stdlib.h>
#include <string.h>

Listing listing_copy(const Listing *listing)
{
    Listing copy = *listing;
    if (listing->program)
        copy.program = hanoi_duplicate(listing->program, 1, sizeof *listing->program);
    return copy;
}

void listing_free(Listing *listing)
{
    free(listing->program);
    *listing = (Listing){0};
}

Listing listing_read(FILE *file, const char *path, HanoiError *error)
{
    return (Listing){hanoi_program_read(file, error), .path = hanoi_text("%s", path)};
}

Listing listing_built_in(Lineup origin, HanoiStrategy procedure, int arity)
{
    const bool is_t = origin == LINEUP_BOTH && procedure == HANOI_T;
    return (Listing){hanoi_built_in_program(is_t ? HANOI_T : lineup_strategy(origin), arity), true,
                     origin};
}

bool listing_exchange(Listing *listing, HanoiExchange exchange, HanoiError *error)
{
    if (listing->exchange_count == MAX_EXCHANGES)
        return hanoi_fail(error, "that passes the limit of %d exchanges", MAX_EXCHANGES);
    if (!hanoi_program_exchange(listing->program, exchange))
        return hanoi_fail(error, "there is no such statement, or it has no two such positions");
    listing->exchanges[listing->exchange_count++] = exchange;
    return true;
}

void listing_undo(Listing *listing)
{
    hanoi_program_exchange(listing->program, listing->exchanges[--listing->exchange_count]);
}

bool listing_same(const Listing *a, const Listing *b)
{
    return a->program && b->program && strcmp(a->path.text, b->path.text) == 0 &&
           hanoi_program_same(a->program, b->program);
}

HanoiText listing_name(const Listing *listing)
{
    if (listing->exchange_count > 0)
        return hanoi_text("exchanged");
    return strcmp(listing->path.text, "-") == 0 ? hanoi_text("standard input")
                                                : file_name_shown(listing->path.text);
}
