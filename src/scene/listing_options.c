#include "listing_options.h"

#include "call.h"

#include <stdlib.h>
#include <string.h>

static HanoiText path_beside(const char *beside, const char *path)
{
    const bool is_whole = strchr("/\\", path[0]) || path[1] == ':' || strcmp(path, "-") == 0;
    size_t folder = beside && !is_whole ? strlen(beside) : 0;
    while (folder > 0 && !strchr("/\\", beside[folder - 1]))
        folder--;
    return hanoi_text("%.*s%s", (int)folder, beside ? beside : "", path);
}

static bool read_file(Listing *listing, const char *given, Opener opener, HanoiError *error)
{
    const HanoiText path = path_beside(opener.beside, given);
    if (!opener.open)
        return hanoi_fail(error, "--procedure names a file, and none can be opened from here");
    FILE *file = opener.open(path.text, error);
    if (file)
        *listing = listing_read(file, path.text, error);
    if (file && file != stdin)
        fclose(file);
    return listing->program ||
           hanoi_fail(error, "%s: %s", hanoi_printable(path.text, 80).text, error->text);
}

/* Steps past ":7", and gives 6. */
static bool read_index(const char **text, int *index)
{
    const size_t digits = **text == ':' ? strspn(*text + 1, "0123456789") : 0;
    if (digits == 0 || digits > 3)
        return false;
    *index = (int)strtol(*text + 1, NULL, 10) - 1;
    *text += 1 + digits;
    return true;
}

static bool read_exchange(const char **text, HanoiExchange *exchange)
{
    for (exchange->procedure = 0; exchange->procedure < HANOI_STRATEGIES; exchange->procedure++)
        if (**text == hanoi_strategy_letter((HanoiStrategy)exchange->procedure)) {
            ++*text;
            return read_index(text, &exchange->statement) && read_index(text, &exchange->one) &&
                   read_index(text, &exchange->other) && (**text == ',' || **text == '\0');
        }
    return false;
}

static bool make_exchanges(Listing *listing, const Options *options, HanoiError *error)
{
    const char *text = options->text[OPTION_EXCHANGE];
    if (options_lineup(options) == LINEUP_RULE)
        return hanoi_fail(error, "the rule has no statements");
    do {
        HanoiExchange exchange = {0};
        if (!read_exchange(&text, &exchange))
            return hanoi_fail(error, "expected a procedure, a statement and two positions, such "
                                     "as h:7:1:2");
        const HanoiStrategy procedure = (HanoiStrategy)exchange.procedure;
        if (!listing->program)
            *listing = listing_built_in(options_lineup(options), procedure,
                                        (int)options->number[OPTION_ARITY]);
        if (!hanoi_program_reaches(listing->program, exchange.procedure))
            return hanoi_fail(error, "%s never calls %c",
                              hanoi_program_entry(listing->program)->name.text,
                              hanoi_strategy_letter(procedure));
        if (!listing_exchange(listing, exchange, error))
            return false;
    } while (*text++ == ',');
    return true;
}

bool listing_from_options(Listing *listing, const Options *options, Opener opener,
                          HanoiError *error)
{
    const char *const *given = options->text;
    *listing = (Listing){0};
    if (given[OPTION_EXCHANGE])
        return make_exchanges(listing, options, error) ||
               hanoi_fail(error, "--exchange %s: %s",
                          hanoi_printable(given[OPTION_EXCHANGE], 40).text, error->text);
    if (!given[OPTION_PROCEDURE])
        return true;
    if (!read_file(listing, given[OPTION_PROCEDURE], opener, error))
        return false;
    const int arity = (int)options->number[OPTION_ARITY];
    return !given[OPTION_ARITY] || listing->program->arity == arity ||
           hanoi_fail(error, "%s: it has arity %d, but --arity says %d", listing_name(listing).text,
                      listing->program->arity, arity);
}

HanoiText listing_exchanges_text(const Listing *listing)
{
    HanoiText text = {""};
    for (int i = 0; i < listing->exchange_count; i++) {
        const HanoiExchange *exchange = &listing->exchanges[i];
        hanoi_text_add(&text, "%s%s:%d:%d:%d", i > 0 ? "," : "",
                       listing->program->procedures[exchange->procedure].name.text,
                       exchange->statement + 1, exchange->one + 1, exchange->other + 1);
    }
    return text;
}
