/* Makes a program of the notes of all its procedures together. */
#include "draft.h"

#include "homework/programs/induction.h"

#include <string.h>

/* Numbers the legs as this arity does. Returns the first argument with a leg that it lacks. */
static const HanoiMention *number_legs(const HanoiDraft *draft, int arity, int *lacking)
{
    const char *letters = hanoi_leg_letters(arity);
    const HanoiMention *first = NULL;
    *lacking = 0;
    for (int index = 0; index < draft->program->statement_count; index++) {
        HanoiStatement *statement = &draft->program->statements[index];
        for (int i = 0; i < statement->argument_count; i++) {
            const HanoiMention *mention = &draft->notes[index].arguments[i];
            const char *leg = mention->leg ? strchr(letters, mention->leg) : NULL;
            statement->arguments[i] = (HanoiArgument){(int16_t)mention->parameter,
                                                      (int16_t)(leg ? leg - letters : HANOI_NONE)};
            if (mention->leg && !leg && (*lacking)++ == 0)
                first = mention;
        }
    }
    return first;
}

/* Whether f, g or h plays on this many places at this arity. */
static bool has_game(int arity, int places)
{
    const int trees = places - arity - 1;
    return trees == 1 || trees == arity || trees == arity + 1;
}

static bool has_legs(const HanoiDraft *draft)
{
    for (int index = 0; index < draft->program->statement_count; index++)
        for (int i = 0; i < draft->program->statements[index].argument_count; i++)
            if (draft->notes[index].arguments[i].leg)
                return true;
    return false;
}

/* The arity that has the most of the legs that the program names, and the least of those in a tie.
 * With `needs_game`, only arities count whose game has as many places as the entry has parameters.
 * `fewest` gets the number of legs that it lacks. */
static int likeliest_arity(const HanoiDraft *draft, bool needs_game, int *fewest)
{
    const int places = draft->program->procedures[0].parameter_count;
    int best = HANOI_NONE;
    *fewest = INT32_MAX;
    for (int arity = 1; arity <= HANOI_MAX_ARITY; arity++) {
        int lacking;
        number_legs(draft, arity, &lacking);
        if (lacking < *fewest && (!needs_game || has_game(arity, places))) {
            best = arity;
            *fewest = lacking;
        }
    }
    return best;
}

static bool link_pegs(const HanoiDraft *draft, HanoiRefusal *refusal)
{
    HanoiProgram *program = draft->program;
    for (int i = 0; i < program->procedure_count; i++)
        if (program->procedures[i].parameter_count != HANOI_PEGS)
            return hanoi_decline(
                refusal, draft->machine->functions->procedures[i]->name,
                "expected three pegs, or positions with legs, but %s has %s",
                program->procedures[i].name.text,
                hanoi_counted((uint64_t)program->procedures[i].parameter_count, "peg").text);
    for (int i = 0; i < program->procedure_count; i++)
        if (draft->machine->functions->procedures[i]->loose_guard)
            return hanoi_decline(refusal, draft->machine->functions->procedures[i]->loose_guard,
                                 "it is unclear which lines this 'if' governs: indent them "
                                 "all, or put them between begin and end");
    int lacking;
    program->has_pegs = true;
    program->arity = 1;
    number_legs(draft, 1, &lacking);
    return true;
}

static bool find_arity(const HanoiDraft *draft, HanoiRefusal *refusal)
{
    const HanoiProcedure *entry = &draft->program->procedures[0];
    const int places = entry->parameter_count;
    int lacking;
    int unavoidable;
    int arity = likeliest_arity(draft, true, &lacking);
    const int by_legs = likeliest_arity(draft, false, &unavoidable);
    if (arity == HANOI_NONE ||
        lacking > unavoidable + 1) /* a single stray leg gets its own message */
        return hanoi_decline(refusal, draft->machine->functions->procedures[0]->name,
                             "expected %d positions, one for each place of a game with "
                             "the legs %s, but %s has %d",
                             by_legs + 2, hanoi_leg_letters(by_legs), entry->name.text, places);
    if (!has_legs(draft) && places - 2 <= HANOI_MAX_ARITY)
        arity = places - 2; /* with no legs to go by, take the game of one tree */
    draft->program->arity = arity;
    return true;
}

static bool link_legs(const HanoiDraft *draft, HanoiRefusal *refusal)
{
    const HanoiHeading *given = draft->machine->functions->given;
    const bool may_have_pegs =
        draft->program->procedures[0].parameter_count <= HANOI_PEGS ||
        (!given && draft->machine->functions->source->language != HANOI_PSEUDOCODE);
    if (may_have_pegs && !has_legs(draft))
        return link_pegs(draft, refusal);
    if (!given && !find_arity(draft, refusal))
        return false;
    const int arity = draft->program->arity = given ? given->arity : draft->program->arity;
    int lacking;
    const HanoiMention *stray = number_legs(draft, arity, &lacking);
    return !stray ||
           hanoi_decline(refusal, stray->term->first, "expected one of the legs %s, but found %c",
                         hanoi_leg_letters(arity), stray->leg);
}

/* All heights below 0 are alike. So a chain of calls there that is longer than the list of
 * procedures goes on for ever. */
static void find_endless(HanoiProgram *program)
{
    bool goes_on[HANOI_MAX_PROCEDURES];
    memset(goes_on, true, sizeof goes_on);
    for (int round = program->procedure_count; round >= 0; round--)
        for (int i = 0; i < program->procedure_count; i++) {
            bool calls = false;
            for (int line = 0; line < program->procedures[i].statement_count; line++) {
                const HanoiStatement *call = hanoi_program_statement(program, i, line);
                calls |= call->callee != HANOI_NONE && goes_on[call->callee] &&
                         hanoi_statement_runs(call, round > 0 ? -1 : 0);
            }
            *(round > 0 ? &goes_on[i] : &program->procedures[i].is_endless) = calls;
        }
}

/* A call at height 0 that does something and then stops may count its discs from 0, or be wrong. */
static bool check_height_zero(const HanoiDraft *draft, HanoiRefusal *refusal)
{
    const HanoiProgram *program = draft->program;
    for (int i = 0; i < program->statement_count; i++) {
        const int callee = program->statements[i].callee;
        if (callee == HANOI_NONE || !hanoi_statement_runs(&program->statements[i], 1) ||
            program->procedures[callee].is_endless)
            continue;
        const HanoiTerm *at = draft->machine->raises[callee];
        for (const HanoiNote *note = draft->notes; note < draft->notes + draft->count && !at;
             note++)
            at = note->procedure == callee && hanoi_statement_runs(&note->statement, 0) ? note->site
                                                                                        : at;
        if (at)
            return hanoi_decline(refusal, at->first,
                                 "this still runs when %s is 0, and there is nothing to move",
                                 program->procedures[callee].height.text);
    }
    return true;
}

bool hanoi_link(HanoiDraft *draft, HanoiRefusal *refusal)
{
    HanoiProgram *program = draft->program;
    const HanoiFunctions *functions = draft->machine->functions;
    for (int i = program->statement_count = draft->count; i-- > 0;) {
        program->statements[i] = draft->notes[i].statement;
        HanoiProcedure *own = &program->procedures[draft->notes[i].procedure];
        const bool is_last =
            i + 1 == draft->count || draft->notes[i + 1].procedure != draft->notes[i].procedure;
        own->first = i;
        own->statement_count = is_last ? 1 : own->statement_count + 1;
    }
    for (int i = 0; i < program->procedure_count; i++)
        if (program->procedures[i].statement_count == 0)
            return hanoi_expected(refusal, functions->procedures[i]->end, "a move or a call");
    find_endless(program);
    if (!link_legs(draft, refusal) || !check_height_zero(draft, refusal))
        return false;
    hanoi_program_finish(program);
    program->has_given_roles = functions->given != NULL;
    if (program->has_pegs || functions->source->language != HANOI_PSEUDOCODE)
        hanoi_cast_roles(program);
    return true;
}
