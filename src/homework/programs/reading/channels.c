/* Cuts what went to one channel into sentences, and makes notes of the moves and the calls. */
#include "draft.h"

#include "base/allocation.h"

#include <stdlib.h>
#include <string.h>

bool hanoi_is_same_step(const HanoiNote *one, const HanoiNote *other)
{
    for (int i = 0; i < one->statement.argument_count; i++)
        if (one->arguments[i].parameter != other->arguments[i].parameter ||
            one->arguments[i].leg != other->arguments[i].leg)
            return false;
    return one->statement.callee == other->statement.callee;
}

/* All passes through one statement make one note. A new one goes where the text has it. */
static void add_note(HanoiReading *reading, HanoiNote note, const HanoiLexeme *skip, int stop_line)
{
    HanoiDraft *draft = &reading->draft;
    HanoiNote *notes = draft->notes;
    int at = reading->cursor;
    while (at < draft->count &&
           !(notes[at].site == note.site && hanoi_is_same_step(&notes[at], &note) &&
             notes[at].wording.hash == note.wording.hash &&
             notes[at].wording.number == note.wording.number))
        at++;
    if (at == draft->count) {
        if (draft->count == HANOI_MAX_STATEMENTS) {
            hanoi_beyond_limit(&reading->refusal, note.site->first, HANOI_MAX_STATEMENTS,
                               "statements");
            return;
        }
        for (at = reading->cursor; at < draft->count && notes[at].site->first < note.site->first;)
            at++;
        memmove(notes + at + 1, notes + at, (size_t)(draft->count++ - at) * sizeof note);
        note.procedure = reading->procedure;
        note.statement.line = note.site->first->line;
        note.statement.skips = HANOI_ALL_HEIGHTS;
        notes[at] = note;
    }
    HanoiStatement *statement = &notes[at].statement;
    const unsigned bit = hanoi_height_bit(reading->height);
    statement->skips &= skip ? ~0U : ~bit;
    statement->stops |= stop_line ? bit : 0;
    statement->stop_line = HANOI_MAX(statement->stop_line, stop_line);
    if (skip && reading->height > 0)
        draft->program->procedures[reading->procedure].early_return_line = skip->line;
    reading->cursor = at + 1;
}

/* A number can only be a disc's if the move belongs to a base case that has that disc. */
static void check_move(HanoiReading *reading, const HanoiWording *wording, const HanoiTerm *site)
{
    const HanoiMention *mentions = wording->mentions;
    if (wording->has_number && reading->height > 0 &&
        (wording->number == 0 || wording->number > reading->height ||
         reading->height == HANOI_USUAL_HEIGHT))
        hanoi_decline(&reading->refusal, site->first,
                      "this move has a number that is not always its disc's");
    const HanoiDraft *draft = &reading->draft;
    bool is_alike = mentions[0].facet == mentions[1].facet;
    for (int i = 0; i < draft->count; i++)
        is_alike &= draft->notes[i].statement.callee != HANOI_NONE ||
                    draft->notes[i].arguments->facet == mentions->facet;
    if (!is_alike)
        hanoi_decline(&reading->refusal, site->first,
                      "this does not name both pegs as the other moves do, or as each other");
    if (mentions->origin && mentions->origin->is_altered)
        hanoi_decline(&reading->refusal, site->first,
                      "%s is also assigned to, which cannot be followed", mentions->origin->text);
}

/* A sentence that is not taken for a move may still cast doubt on the verdict. */
static void pass_over(HanoiReading *reading, const HanoiWording *wording, const HanoiTerm *site,
                      bool is_certain)
{
    if (wording->count >= 2)
        reading->trace = site;
    if (wording->is_like_trace)
        return;
    if (wording->count > 0 || wording->has_other || wording->has_direction) {
        reading->unclear = site;
        reading->unclear_count = wording->count;
    }
    if (wording->has_direction && wording->count < 2 && is_certain)
        hanoi_decline(&reading->refusal, site->first,
                      "this is worded like a move, but does not name two of the function's pegs");
}

static void refuse_reprinting(HanoiReading *reading, const HanoiScrap *scrap)
{
    const HanoiWord *shown =
        scrap->kind == HANOI_SCRAP_OTHER && scrap->site ? scrap->mention.origin : NULL;
    if (shown && shown->text && shown->text == reading->kept_in)
        hanoi_decline(reading->draft.machine->refusal, scrap->site->first,
                      "this prints all earlier moves again, so it is unclear what counts");
}

/* The scraps of one print, or of one item. */
static void add_sentence(HanoiReading *reading, const HanoiScrap *scraps, size_t count)
{
    const HanoiScrap *first = NULL; /* its first position, if it has one */
    const HanoiTerm *doubt = NULL;
    for (const HanoiScrap *scrap = scraps; scrap < scraps + count; scrap++) {
        first = first && first->kind == HANOI_SCRAP_POSITION ? first : scrap;
        doubt = doubt ? doubt : scrap->doubt;
        refuse_reprinting(reading, scrap);
    }
    if (!first)
        return;
    const HanoiTerm *site = first->site ? first->site : first->mention.term;
    site = site ? site : reading->draft.machine->functions->procedures[reading->procedure]->tree;
    const HanoiWording wording = hanoi_wording(scraps, count);
    if (wording.count > 0 && reading->has_stacks && wording.mentions->facet == reading->stack_facet)
        return;
    if (wording.count != 2 || (wording.is_like_trace && reading->drops_traces)) {
        if (reading->height > 0 && !first->skip)
            pass_over(reading, &wording, site, !doubt);
        return;
    }
    if (doubt)
        hanoi_refuse_doubt(reading->draft.machine, doubt);
    if (!first->skip)
        check_move(reading, &wording, site);
    reading->first_move = reading->first_move ? reading->first_move : site;
    reading->first_plain_move = wording.is_like_trace ? reading->first_plain_move : site;
    const bool is_turned = wording.saying == HANOI_SAYS_BACKWARD;
    add_note(reading,
             (HanoiNote){{HANOI_NONE, .argument_count = 2},
                         .site = site,
                         {wording.mentions[is_turned], wording.mentions[!is_turned]},
                         wording},
             first->skip, 0);
}

static void add_call(HanoiReading *reading, const HanoiScrap *scrap)
{
    const HanoiNotedCall *call = scrap->call;
    HanoiNote note = {
        {call->callee,
         .argument_count = reading->draft.program->procedures[call->callee].parameter_count},
        .site = scrap->site};
    memcpy(note.arguments, call->arguments, sizeof note.arguments);
    if (scrap->doubt)
        hanoi_refuse_doubt(reading->draft.machine, scrap->doubt);
    add_note(reading, note, scrap->skip, call->stop_line);
}

static bool ends_line(const HanoiScrap *scrap)
{
    return scrap->end && scrap->end - scrap->begin >= 2 && strncmp(scrap->end - 2, "\\n", 2) == 0;
}

/* A move may be printed in parts, so a statement only ends a sentence that is whole. */
static void add_row(HanoiReading *reading, const HanoiRow *row)
{
    HanoiScrap *own = hanoi_allocate(row->count + 1, sizeof *own);
    size_t count = 0;
    int positions = 0;
    for (size_t i = 0; i < row->count; i++) {
        const HanoiScrap *scrap = &row->scraps[i];
        if ((scrap->channel && strcmp(scrap->channel, reading->channel) != 0) ||
            (scrap->kind == HANOI_SCRAP_WORDS && scrap->begin == scrap->end))
            continue;
        positions += scrap->kind == HANOI_SCRAP_POSITION;
        if (scrap->kind < HANOI_SCRAP_CALL) {
            own[count++] = *scrap;
        } else if (scrap->kind != HANOI_SCRAP_PAUSE || positions >= 2 ||
                   (count > 0 && ends_line(&own[count - 1]))) {
            add_sentence(reading, own, count);
            count = 0;
            positions = 0;
        }
        if (scrap->kind == HANOI_SCRAP_CALL)
            add_call(reading, scrap);
    }
    add_sentence(reading, own, count);
    free(own);
}

static void add_pass(HanoiReading *reading)
{
    HanoiMachine *machine = reading->draft.machine;
    const HanoiPass *pass = &machine->passes[reading->procedure][reading->height + 1];
    const bool is_returned = strcmp(reading->channel, HANOI_RESULT) == 0 &&
                             !machine->functions->procedures[reading->procedure]->yields;
    HanoiValue all = {HANOI_VALUE_LIST, .row = &(HanoiRow){0}};
    *all.row = is_returned ? *all.row : pass->effects;
    if (is_returned && (pass->result.kind != HANOI_VALUE_NOTHING || pass->result.row))
        hanoi_add_value(machine, all.row,
                        (HanoiValue){pass->result.row ? HANOI_VALUE_LIST : HANOI_VALUE_OTHER,
                                     .row = pass->result.row, .is_spread = true});
    add_row(reading, all.row);
    for (size_t i = 0; i < pass->calls.count; i++) {
        const HanoiScrap *call = &pass->calls.scraps[i];
        bool is_there = call->skip != NULL;
        for (size_t j = 0; j < all.row->count; j++)
            is_there |= all.row->scraps[j].call == call->call;
        if (!is_there && reading->height > 0)
            hanoi_decline(&reading->refusal, call->site->first,
                          "the moves that this call gives back are not handed on");
    }
}

/* The usual height comes first, as it has the most statements. */
void hanoi_read_channel(HanoiReading *reading, const char *channel, bool drops_traces)
{
    const HanoiMachine *machine = reading->draft.machine;
    HanoiProgram *program = reading->draft.program;
    *program = *machine->program;
    reading->draft.count = 0;
    reading->channel = channel;
    reading->drops_traces = drops_traces;
    reading->first_move = reading->first_plain_move = reading->trace = reading->unclear = NULL;
    reading->refusal = (HanoiRefusal){0};
    for (reading->procedure = 0; reading->procedure < program->procedure_count;
         reading->procedure++) {
        const int first = reading->draft.count;
        for (reading->height = HANOI_USUAL_HEIGHT; reading->height >= -1; reading->height--) {
            reading->cursor = first;
            add_pass(reading);
        }
    }
    const HanoiWord *word = hanoi_word(machine->functions, channel);
    const HanoiTerm *site = reading->first_move;
    if (site && word->text && word->is_altered)
        hanoi_decline(&reading->refusal, site->first,
                      "%s is also assigned to, or not handed on, so moves may be lost", channel);
    const bool may_tamper = machine->tampering && strcmp(channel, HANOI_STACKS) == 0;
    const HanoiTerm *change = may_tamper ? machine->tampering : machine->alteration;
    if (change && *channel && strcmp(channel, HANOI_RESULT) != 0)
        hanoi_decline(&reading->refusal, change->first,
                      "this may change a peg or the list of moves, which cannot be followed");
    if (machine->unordered && strcmp(channel, HANOI_RESULT) != 0)
        hanoi_decline(&reading->refusal, machine->unordered->first,
                      "C leaves it open which of these calls is made first");
}
