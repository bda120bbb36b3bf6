/* Decides which of the things that a program prints, appends and returns are its moves.
 *
 * Each channel is read on its own, and all that have moves must agree. The calls tell which way a
 * move has to go, so words only confirm that, contradict it, or withhold the verdict. A program is
 * only said to fail if nothing that was left out might have been a move. */
#include "draft.h"

#include "base/allocation.h"
#include "homework/programs/program_text.h"
#include "homework/programs/proof.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_CHANNELS = 8 };

/* The reading of one channel. */
typedef struct {
    HanoiDraft draft;
    const char *channel;
    const char *kept_in;  /* the channel that has been found to have the moves, if it is another */
    unsigned stack_facet; /* where the pegs are stacks, a print of this facet is their picture */
    bool has_stacks, drops_traces;
    int procedure, height, cursor; /* of the pass that is being added, and its next note */
    const HanoiTerm *first_move, *first_plain_move;
    const HanoiTerm *trace;   /* it names positions, but was not taken for a move */
    const HanoiTerm *unclear; /* it may hide a move */
    int unclear_count;        /* of its positions */
    HanoiRefusal refusal;     /* which only counts if the channel has moves */
} Reading;

void hanoi_remark(HanoiProgram *program, HanoiText remark)
{
    const size_t used = strlen(program->remarks);
    if (!strstr(program->remarks, remark.text) &&
        used + strlen(remark.text) + 3 < sizeof program->remarks)
        memcpy(program->remarks + used, hanoi_text("; %s", remark.text).text,
               strlen(remark.text) + 3);
}

static bool is_same_step(const HanoiNote *one, const HanoiNote *other)
{
    for (int i = 0; i < one->statement.argument_count; i++)
        if (one->arguments[i].parameter != other->arguments[i].parameter ||
            one->arguments[i].leg != other->arguments[i].leg)
            return false;
    return one->statement.callee == other->statement.callee;
}

/* All passes through one statement make one note. A new one goes where the text has it. */
static void add_note(Reading *reading, HanoiNote note, const HanoiLexeme *skip, int stop_line)
{
    HanoiDraft *draft = &reading->draft;
    HanoiNote *notes = draft->notes;
    int at = reading->cursor;
    while (at < draft->count && !(notes[at].site == note.site && is_same_step(&notes[at], &note) &&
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
static void check_move(Reading *reading, const HanoiWording *wording, const HanoiTerm *site)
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

/* The scraps of one print, or of one item. */
static void add_sentence(Reading *reading, const HanoiScrap *scraps, size_t count)
{
    const HanoiScrap *first = NULL;
    const HanoiTerm *doubt = NULL;
    for (const HanoiScrap *scrap = scraps + count; scrap-- > scraps;) {
        first = scrap->kind == HANOI_SCRAP_POSITION || !first ? scrap : first;
        doubt = scrap->doubt ? scrap->doubt : doubt;
        if (scrap->kind == HANOI_SCRAP_OTHER && scrap->site && scrap->mention.origin &&
            scrap->mention.origin->text == reading->kept_in && reading->kept_in)
            hanoi_decline(reading->draft.machine->refusal, scrap->site->first,
                          "this prints all earlier moves again, so it is unclear what counts");
    }
    if (!first)
        return;
    const HanoiTerm *site = first->site ? first->site : first->mention.term;
    site = site ? site : reading->draft.machine->functions->procedures[reading->procedure]->tree;
    const HanoiWording wording = hanoi_wording(scraps, count);
    const bool is_picture =
        wording.count > 0 && reading->has_stacks && wording.mentions->facet == reading->stack_facet;
    if (wording.count != 2 || is_picture || (wording.is_like_trace && reading->drops_traces)) {
        if (reading->height < 1 || first->skip || is_picture)
            return;
        if (wording.count >= 2)
            reading->trace = site;
        if (!wording.is_like_trace &&
            (wording.count > 0 || wording.has_other || wording.has_direction)) {
            reading->unclear = site;
            reading->unclear_count = wording.count;
        }
        if (!wording.is_like_trace && wording.has_direction && wording.count < 2 && !doubt)
            hanoi_decline(
                &reading->refusal, site->first,
                "this is worded like a move, but does not name two of the function's pegs");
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

static void add_call(Reading *reading, const HanoiScrap *scrap)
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
static void add_row(Reading *reading, const HanoiRow *row)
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

static void add_pass(Reading *reading)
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
        if (!is_there && (reading->height != 1 || call->call->stop_line) && reading->height > 0)
            hanoi_decline(&reading->refusal, call->site->first,
                          "the moves that this call gives back are not handed on");
    }
}

/* The usual height comes first, as it has the most statements. */
static void read_channel(Reading *reading, const char *channel, bool drops_traces)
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
    if (machine->alteration && *channel && strcmp(channel, HANOI_RESULT) != 0)
        hanoi_decline(&reading->refusal, machine->alteration->first,
                      "this may change a peg or the list of moves, which cannot be followed");
    if (machine->unordered && strcmp(channel, HANOI_RESULT) != 0)
        hanoi_decline(&reading->refusal, machine->unordered->first,
                      "C leaves it open which of these calls is made first");
}

static bool is_right(Reading *reading)
{
    return !hanoi_is_refused(&reading->refusal) && hanoi_link(&reading->draft, &reading->refusal) &&
           hanoi_is_proved(reading->draft.program);
}

/* Whether it would be right if some of the wordings that are not understood named the target first.
 */
static const HanoiNote *right_if_turned(const HanoiDraft *draft)
{
    enum { TRIES = 16 };
    HanoiProgram *turned = hanoi_allocate(1, sizeof *turned);
    const HanoiNote *found = NULL;
    for (unsigned choice = 1; choice < TRIES && !found; choice++) {
        *turned = *draft->program;
        const HanoiNote *last = NULL;
        for (int i = 0, unknown = 0; i < draft->count; i++) {
            if (draft->notes[i].wording.saying != HANOI_SAYS_UNKNOWN ||
                !(choice >> unknown++ % 4 & 1))
                continue;
            last = &draft->notes[i];
            turned->statements[i].arguments[0] = draft->program->statements[i].arguments[1];
            turned->statements[i].arguments[1] = draft->program->statements[i].arguments[0];
        }
        hanoi_cast_roles(turned);
        found = last && hanoi_is_proved(turned) ? last : NULL;
    }
    free(turned);
    return found;
}

/* Refuses a program that is not right as it was read, unless that reading is certain. */
static void check_certain(Reading *reading)
{
    const HanoiDraft *draft = &reading->draft;
    const HanoiNote *turned = hanoi_is_refused(&reading->refusal) ? NULL : right_if_turned(draft);
    if (turned)
        hanoi_decline(
            &reading->refusal, turned->site->first,
            "this is only right if the move names its target first, and its words leave that open");
    for (const HanoiNote *one = draft->notes; one < draft->notes + draft->count; one++)
        for (const HanoiNote *other = draft->notes; other < one; other++)
            if (one->statement.callee == HANOI_NONE && other->statement.callee == HANOI_NONE &&
                one->wording.hash != other->wording.hash &&
                (one->statement.skips | other->statement.skips) != HANOI_ALL_HEIGHTS)
                hanoi_decline(&reading->refusal, one->site->first,
                              "this names two positions in another way than line %d, so it is "
                              "unclear which of them are moves",
                              other->site->first->line);
    if (reading->unclear)
        hanoi_decline(
            &reading->refusal, reading->unclear->first,
            "it is unclear whether this is a move, and without it the program is not right");
    if (draft->machine->assumption)
        hanoi_decline(&reading->refusal, draft->machine->assumption,
                      "this can only be followed in a program that is right");
}

/* The student's own words, from the site's first lexeme to its last. */
static HanoiText quoted(const HanoiTerm *site)
{
    enum { LONGEST = 70 };
    const int length = (int)HANOI_MIN(site->last->end - site->first->begin, 4 * LONGEST);
    return hanoi_printable(hanoi_text("%.*s", length, site->first->begin).text, LONGEST);
}

static void add_remarks(const Reading *reading, HanoiProgram *program)
{
    for (const HanoiNote *note = reading->draft.notes;
         note < reading->draft.notes + reading->draft.count; note++)
        if (note->wording.saying == HANOI_SAYS_UNKNOWN &&
            !strstr(program->remarks, " was read as ")) {
            const HanoiIdentifier *names = program->procedures[note->procedure].parameters;
            hanoi_remark(
                program,
                hanoi_text("line %d, `%s`, was read as a move from %s to %s", note->statement.line,
                           quoted(note->site).text,
                           hanoi_name_shown(names[note->arguments[0].parameter].text).text,
                           hanoi_name_shown(names[note->arguments[1].parameter].text).text));
        }
    if (reading->trace)
        hanoi_remark(program, hanoi_text("line %d was taken for a trace, and not for a move",
                                         reading->trace->first->line));
}

/* Returns whether the channel's moves are right. If they are not, the reading has a refusal, or a
 * program that is certain. With `may_be_traces`, it may have no move at all. */
static bool judge_channel(Reading *reading, const char *channel, bool may_be_traces)
{
    read_channel(reading, channel, false);
    if (!reading->first_move || is_right(reading))
        return reading->first_move != NULL;
    if (reading->first_plain_move || may_be_traces)
        read_channel(reading, channel, true);
    if (!reading->first_move || is_right(reading))
        return reading->first_move != NULL;
    check_certain(reading);
    return false;
}

/* The stacks come first, and the screen last, as it is the likeliest to have only traces. */
static int list_channels(const HanoiMachine *machine, const char *channels[MOST_CHANNELS])
{
    int count = 0;
    channels[count++] = HANOI_STACKS;
    channels[count++] = HANOI_RESULT;
    for (int i = 0; i < machine->functions->procedure_count * HANOI_PASSES; i++) {
        const HanoiRow *row = &machine->passes[i / HANOI_PASSES][i % HANOI_PASSES].effects;
        for (size_t j = 0; j < row->count; j++) {
            const HanoiScrap *scrap = &row->scraps[j];
            bool is_new = scrap->kind == HANOI_SCRAP_POSITION && *scrap->channel;
            for (int k = 0; k < count && is_new; k++)
                is_new = strcmp(channels[k], scrap->channel) != 0;
            if (is_new && count == MOST_CHANNELS - 1)
                hanoi_beyond_limit(machine->refusal, scrap->site->first, MOST_CHANNELS - 3,
                                   "lists");
            else if (is_new)
                channels[count++] = scrap->channel;
        }
    }
    channels[count++] = HANOI_SCREEN;
    return count;
}

static bool is_same_program(const HanoiDraft *one, const HanoiDraft *other)
{
    bool is_same = one->count == other->count;
    for (int i = 0; is_same && i < one->count; i++)
        is_same = is_same_step(&one->notes[i], &other->notes[i]) &&
                  one->notes[i].statement.skips == other->notes[i].statement.skips;
    return is_same;
}

/* An exercise is judged before it has a move, and so is pseudocode. */
static void judge_without_moves(Reading *reading)
{
    const HanoiFunctions *functions = reading->draft.machine->functions;
    if (reading->unclear && reading->unclear_count > 0)
        hanoi_decline(&reading->refusal, reading->unclear->first,
                      "a move names exactly two positions, but this names %d",
                      reading->unclear_count);
    else if (reading->unclear)
        hanoi_decline(
            &reading->refusal, reading->unclear->first,
            "this names no position that can be followed, so it is not known to be a move");
    else if (!functions->given && functions->source->language != HANOI_PSEUDOCODE)
        hanoi_decline(
            &reading->refusal, functions->procedures[0]->name,
            "no line of this function prints a move, or keeps one in a way that can be followed");
    is_right(reading);
}

static Reading *new_reading(HanoiMachine *machine)
{
    Reading *reading = hanoi_keep(machine->functions, 1, sizeof *reading);
    reading->draft.machine = machine;
    reading->draft.program = hanoi_keep(machine->functions, 1, sizeof(HanoiProgram));
    return reading;
}

bool hanoi_choose_reading(HanoiMachine *machine)
{
    const char *channels[MOST_CHANNELS];
    const int count = list_channels(machine, channels);
    Reading *chosen = NULL;
    Reading *reading = new_reading(machine);
    bool is_chosen_right = false;
    for (int i = 0; i < count && !hanoi_is_refused(machine->refusal); i++) {
        const bool is_own_right = judge_channel(reading, channels[i], chosen != NULL);
        if (!chosen && !reading->first_move && i == count - 1)
            judge_without_moves(reading);
        else if (!chosen && !reading->first_move)
            continue;
        if ((reading->first_move || !chosen) && !hanoi_is_refused(machine->refusal))
            *machine->refusal = reading->refusal;
        if (chosen && reading->first_move && !(is_own_right && is_chosen_right) &&
            !is_same_program(&chosen->draft, &reading->draft))
            hanoi_decline(machine->refusal, reading->first_move->first,
                          "this does not always make the same move as line %d, so it is unclear "
                          "which of them are moves",
                          chosen->first_move->first->line);
        if (chosen && !is_chosen_right && reading->unclear && !chosen->draft.machine->ends)
            hanoi_decline(
                machine->refusal, reading->unclear->first,
                "it is unclear whether this is a move, and without it the program is not right");
        add_remarks(reading, (chosen ? chosen : reading)->draft.program);
        if (chosen)
            continue;
        chosen = reading;
        is_chosen_right = is_own_right;
        reading = new_reading(machine);
        reading->kept_in = i > 1 ? channels[i] : NULL;
        reading->has_stacks = i == 0;
        for (int j = 0; j < chosen->draft.count; j++)
            reading->stack_facet |= chosen->draft.notes[j].wording.mentions->facet;
    }
    if (!chosen || hanoi_is_refused(machine->refusal))
        return false;
    hanoi_keep_listing(&chosen->draft);
    *machine->program = *chosen->draft.program;
    return true;
}
