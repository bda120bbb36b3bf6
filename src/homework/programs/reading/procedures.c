/* Picks the functions that are to be judged, and tells their heights and positions from their other
 * parameters. These are guesses from the spelling, which working through the bodies bears out or
 * refuses. */
#include "functions.h"

#include <string.h>

enum { FEWEST_PARAMETERS = 3 /* a height and two positions */ };

/* Who calls whom, by the functions' numbers. */
struct HanoiCalls {
    bool reaches[HANOI_MAX_FUNCTIONS][HANOI_MAX_FUNCTIONS];
    bool descends[HANOI_MAX_FUNCTIONS][HANOI_MAX_FUNCTIONS]; /* directly, and at n-1 */
    bool is_procedure[HANOI_MAX_FUNCTIONS];
    bool is_started[HANOI_MAX_FUNCTIONS]; /* something else calls it, with no n-1 */
};

static bool is_one_lower(const HanoiLexeme *at)
{
    return hanoi_is(at + 1, "-") && hanoi_is(at + 2, "1");
}

static void note_call(const HanoiFunctions *functions, const HanoiFunction *caller,
                      const HanoiLexeme *name, HanoiCalls *calls)
{
    const HanoiFunction *callee = hanoi_callee(functions, name);
    if (!callee || callee->name == name ||
        (callee->parameter_count < FEWEST_PARAMETERS && !hanoi_is_refused(&callee->refusal)))
        return;
    bool descends = false;
    for (const HanoiLexeme *at = name + 2; at < hanoi_after(name + 1); at = hanoi_after(at))
        descends |= is_one_lower(at);
    calls->is_started[callee - functions->all] |= !descends && caller != callee;
    if (!caller)
        return;
    calls->reaches[caller - functions->all][callee - functions->all] = true;
    calls->descends[caller - functions->all][callee - functions->all] |=
        descends && caller->parameter_count > FEWEST_PARAMETERS;
}

/* A call belongs to the innermost function around it. */
static void find_calls(const HanoiFunctions *functions, HanoiCalls *calls)
{
    const HanoiFunction *around[HANOI_MAX_FUNCTIONS + 1] = {NULL};
    size_t depth = 0;
    size_t next = 0;
    for (const HanoiLexeme *at = functions->source->lexemes + 1; at->kind != HANOI_LEXEME_END;
         at++) {
        while (depth > 0 && at >= around[depth]->end)
            depth--;
        if (next < functions->count && at == functions->all[next].name)
            around[++depth] = &functions->all[next++];
        else
            note_call(functions, around[depth], at, calls);
    }
    for (size_t via = 0; via < functions->count; via++)
        for (size_t from = 0; from < functions->count; from++)
            for (size_t to = 0; calls->reaches[from][via] && to < functions->count; to++)
                calls->reaches[from][to] |= calls->reaches[via][to];
}

static void mark_procedure(HanoiCalls *calls, size_t index, size_t count)
{
    calls->is_procedure[index] = true;
    for (size_t caller = 0; caller < count; caller++)
        if (calls->descends[caller][index] && !calls->is_procedure[caller])
            mark_procedure(calls, caller, count);
}

/* An entry is a procedure that no other one reaches. Of several that reach each other, it is one
 * that the rest of the file calls, or the first. */
static bool is_entry(const HanoiCalls *calls, size_t own, size_t count)
{
    for (size_t other = 0; other < count; other++)
        if (other != own && calls->is_procedure[other] && calls->reaches[other][own] &&
            (!calls->reaches[own][other] ||
             calls->is_started[other] + (other < own) > calls->is_started[own]))
            return false;
    return calls->is_procedure[own];
}

static bool has_heading(const HanoiFunction *function, const HanoiHeading *heading)
{
    if (!hanoi_is(function->name, heading->name) ||
        function->parameter_count != 1 + (int)strlen(heading->positions))
        return false;
    for (int i = 1; i < function->parameter_count; i++)
        if (!hanoi_is(function->parameters[i].name, (char[]){heading->positions[i - 1], '\0'}))
            return false;
    return true;
}

static bool goes_down(const HanoiLexeme *at)
{
    return is_one_lower(at) || hanoi_is(at + 1, "-- -=") || hanoi_is(at - 1, "--");
}

/* How much it looks like the answer: it has a height and pegs, and the file makes use of it. */
static int rank_of(const HanoiFunction *function, bool is_started)
{
    bool descends = false;
    for (const HanoiLexeme *at = function->body; at < function->end; at++)
        descends |= goes_down(at);
    return 4 * descends + 2 * !hanoi_is_refused(&function->refusal) + is_started;
}

void hanoi_find_versions(HanoiFunctions *functions, const HanoiHeading *heading)
{
    const size_t count = functions->count;
    HanoiCalls *calls = functions->calls = hanoi_keep(functions, 1, sizeof *calls);
    find_calls(functions, calls);
    for (size_t i = 0; i < count; i++)
        if (calls->reaches[i][i])
            mark_procedure(calls, i, count);
    int best = 0;
    for (size_t i = count; i-- > 0 && !functions->given;) {
        HanoiFunction *function = &functions->all[i];
        const bool is_pseudocode = functions->source->language == HANOI_PSEUDOCODE;
        if (!is_pseudocode && heading && has_heading(function, heading))
            functions->given = heading;
        else if (is_pseudocode ? i > 0 : !is_entry(calls, i, count))
            continue;
        const int rank = functions->given ? INT32_MAX : rank_of(function, calls->is_started[i]);
        functions->has_other_versions = !functions->given && functions->version_count > 0;
        if (rank > best)
            functions->version_count = 0;
        if (rank >= best)
            functions->versions[functions->version_count++] = function;
        best = HANOI_MAX(best, rank);
    }
}

/* The parameter that goes down, and that a condition asks about; failing that, the first. */
static int height_of(const HanoiFunction *function)
{
    int signs[HANOI_MAX_PARAMETERS] = {0};
    for (const HanoiLexeme *at = function->body; at < function->end; at++) {
        const int own = 2 * goes_down(at) +
                        (hanoi_is(at + 1, "== === != < <= > >=") || hanoi_is(at - 1, "if ! not"));
        for (int i = 0; own && i < function->parameter_count; i++)
            signs[i] |= hanoi_is(at, function->parameters[i].name->spelling.text) ? own : 0;
    }
    int best = 0;
    for (int i = 1; i < function->parameter_count; i++)
        best = signs[i] > signs[best] ? i : best;
    return best;
}

/* Whether every call of a procedure gives the parameter of this name to its namesake. */
static bool is_only_handed_on(const HanoiFunctions *functions, const char *name)
{
    for (int i = 0; i < functions->procedure_count; i++)
        for (const HanoiLexeme *at = functions->procedures[i]->body;
             at < functions->procedures[i]->end; at++) {
            const HanoiFunction *callee = hanoi_callee(functions, at);
            if (!callee || callee->procedure == HANOI_NONE)
                continue;
            const int index = hanoi_parameter_named(callee, name);
            const HanoiLexeme *given = hanoi_argument(functions, at + 1, index, name);
            if (index == HANOI_NONE || (given && !hanoi_is(given, name)))
                return false;
        }
    return true;
}

/* Six parameters that get no legs are three pegs, each given twice: as a stack and as a name. The
 * two stand side by side, or three apart. */
static void pair_pegs(HanoiFunction *function)
{
    for (const HanoiLexeme *at = function->body; at < function->end; at++)
        if (at->inside && at->inside_end == at->inside + 1 && strchr("ALU", *at->inside))
            return;
    HanoiParameter *own = function->parameters;
    while (own->position != 0)
        own++;
    const bool are_adjacent = own[0].declared.type != own[1].declared.type ||
                              strstr(own[1].name->spelling.text, own[0].name->spelling.text);
    for (; own < function->parameters + function->parameter_count; own++)
        if (own->position != HANOI_NONE) {
            own->is_second = are_adjacent ? own->position % 2 : own->position >= HANOI_PEGS;
            own->position = are_adjacent ? own->position / 2 : own->position % HANOI_PEGS;
        }
    function->position_count = HANOI_PEGS;
}

static void cast_parameters(const HanoiFunctions *functions, HanoiFunction *function)
{
    const bool is_free = functions->source->language != HANOI_PSEUDOCODE &&
                         !(functions->given && function->procedure == 0);
    const bool has_others = is_free && function->parameter_count > (functions->peg_sum ? 3 : 4);
    function->height = functions->given && function->procedure == 0 ? 0 : height_of(function);
    function->position_count = 0;
    for (int i = 0; i < function->parameter_count; i++) {
        HanoiParameter *own = &function->parameters[i];
        const bool is_other = has_others && is_only_handed_on(functions, own->name->spelling.text);
        own->position = i == function->height || is_other ? HANOI_NONE : function->position_count++;
    }
    if (is_free && functions->procedure_count == 1 && function->position_count == 2 * HANOI_PEGS)
        pair_pegs(function);
}

/* A helper may work out 6-a-b, so a function with room for only two pegs is given the whole file.
 */
static int peg_sum_of(const HanoiFunctions *functions, const HanoiFunction *entry)
{
    const bool has_two = entry->parameter_count == FEWEST_PARAMETERS;
    for (const HanoiLexeme *at = has_two ? functions->source->lexemes + 1 : entry->body;
         at->kind != HANOI_LEXEME_END && (has_two || at < entry->end); at++)
        if (hanoi_is(at, "3 6") && hanoi_is(at + 1, "-") && at[2].kind != HANOI_LEXEME_NUMBER)
            return *at->spelling.text - '0';
    return 0;
}

/* 6-a-b is only the spare peg if the pegs are 1, 2 and 3, so no call may say otherwise. */
static void check_peg_sum(const HanoiFunctions *functions, HanoiRefusal *refusal)
{
    const HanoiFunction *entry = functions->procedures[0];
    const char *pegs = functions->peg_sum == 6 ? "1 2 3" : "0 1 2";
    for (const HanoiLexeme *at = functions->source->lexemes + 1; at->kind != HANOI_LEXEME_END; at++)
        for (int i = 0; i < entry->parameter_count && hanoi_callee(functions, at) == entry; i++) {
            const HanoiParameter *peg = &entry->parameters[i];
            const HanoiLexeme *given =
                hanoi_argument(functions, at + 1, i, peg->name->spelling.text);
            if (peg->position != HANOI_NONE && given && given->kind != HANOI_LEXEME_NAME &&
                hanoi_is(given + 1, ", )") && !hanoi_is(given, pegs))
                hanoi_expected(
                    refusal, given,
                    hanoi_text("one of the pegs %s, which add up to %d", pegs, functions->peg_sum)
                        .text);
        }
}

bool hanoi_pick_procedures(HanoiFunctions *functions, HanoiFunction *entry, HanoiRefusal *refusal)
{
    const bool is_pseudocode = functions->source->language == HANOI_PSEUDOCODE;
    const bool *is_reached = functions->calls->reaches[entry - functions->all];
    functions->procedures[0] = entry;
    functions->procedure_count = 1;
    for (size_t i = 0; i < functions->count; i++) {
        HanoiFunction *own = &functions->all[i];
        own->procedure = own == entry ? 0 : HANOI_NONE;
        if (own == entry ||
            !(is_pseudocode || (is_reached[i] && functions->calls->is_procedure[i])))
            continue;
        if (functions->procedure_count == HANOI_MAX_PROCEDURES)
            return hanoi_beyond_limit(refusal, own->name, HANOI_MAX_PROCEDURES, "procedures");
        own->procedure = functions->procedure_count;
        functions->procedures[functions->procedure_count++] = own;
    }
    functions->peg_sum =
        functions->procedure_count == 1 && !is_pseudocode ? peg_sum_of(functions, entry) : 0;
    for (int i = 0; i < functions->procedure_count; i++)
        cast_parameters(functions, functions->procedures[i]);
    if (entry->position_count != 2)
        functions->peg_sum = 0;
    if (functions->peg_sum)
        check_peg_sum(functions, refusal);
    return !hanoi_is_refused(refusal);
}
