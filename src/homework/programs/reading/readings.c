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

void hanoi_remark(HanoiProgram *program, HanoiText remark)
{
    const size_t used = strlen(program->remarks);
    if (!strstr(program->remarks, remark.text) &&
        used + strlen(remark.text) + 3 < sizeof program->remarks)
        memcpy(program->remarks + used, hanoi_text("; %s", remark.text).text,
               strlen(remark.text) + 3);
}

static bool is_right(HanoiReading *reading)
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
static void check_certain(HanoiReading *reading)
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
    const HanoiTerm *unclear = reading->unclear ? reading->unclear : draft->machine->loss;
    if (!unclear && strcmp(reading->channel, HANOI_RESULT) != 0)
        unclear = draft->machine->own_list;
    if (unclear)
        hanoi_decline(
            &reading->refusal, unclear->first,
            "it is unclear whether this is a move, and without it the program is not right");
    if (draft->machine->assumption)
        hanoi_decline(&reading->refusal, draft->machine->assumption,
                      "this can only be followed in a program that is right");
}

/* The student's own words, from the site's first lexeme to its last. */
static HanoiText quoted(const HanoiTerm *site)
{
    enum { LONGEST = 70, MOST_BYTES = 4 * LONGEST };
    const int length = (int)HANOI_MIN(site->last->end - site->first->begin, MOST_BYTES);
    return hanoi_printable(hanoi_text("%.*s", length, site->first->begin).text, LONGEST);
}

static void add_remarks(const HanoiReading *reading, HanoiProgram *program)
{
    for (const HanoiNote *note = reading->draft.notes;
         note < reading->draft.notes + reading->draft.count; note++)
        if ((note->wording.saying == HANOI_SAYS_UNKNOWN || note->wording.is_like_trace) &&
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
static bool judge_channel(HanoiReading *reading, const char *channel, bool may_be_traces)
{
    hanoi_read_channel(reading, channel, false);
    if (!reading->first_move || is_right(reading))
        return reading->first_move != NULL;
    if (reading->first_plain_move || may_be_traces)
        hanoi_read_channel(reading, channel, true);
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
        is_same = hanoi_is_same_step(&one->notes[i], &other->notes[i]) &&
                  one->notes[i].statement.skips == other->notes[i].statement.skips;
    return is_same;
}

/* An exercise is judged before it has a move, and so is pseudocode. */
static void judge_without_moves(HanoiReading *reading)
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

static HanoiReading *new_reading(HanoiMachine *machine)
{
    HanoiReading *reading = hanoi_keep(machine->functions, 1, sizeof *reading);
    reading->draft.machine = machine;
    reading->draft.program = hanoi_keep(machine->functions, 1, sizeof(HanoiProgram));
    return reading;
}

/* A further channel must agree with the one that was chosen. */
static void confirm(const HanoiReading *chosen, bool is_chosen_right, HanoiReading *other,
                    const char *channel)
{
    HanoiMachine *machine = chosen->draft.machine;
    const bool are_right = judge_channel(other, channel, true) && is_chosen_right;
    if (other->first_move && !hanoi_is_refused(machine->refusal))
        *machine->refusal = other->refusal;
    if (other->first_move && !are_right && !is_same_program(&chosen->draft, &other->draft))
        hanoi_decline(machine->refusal, other->first_move->first,
                      "this does not always make the same move as line %d, so it is unclear which "
                      "of them are moves",
                      chosen->first_move->first->line);
    if (!is_chosen_right && other->unclear && !other->has_stacks)
        hanoi_decline(
            machine->refusal, other->unclear->first,
            "it is unclear whether this is a move, and without it the program is not right");
    add_remarks(other, chosen->draft.program);
}

bool hanoi_choose_reading(HanoiMachine *machine)
{
    const char *channels[MOST_CHANNELS];
    const int count = list_channels(machine, channels);
    HanoiReading *chosen = new_reading(machine);
    bool is_chosen_right = false;
    int next = 0;
    while (next < count && !chosen->first_move)
        is_chosen_right = judge_channel(chosen, channels[next++], false);
    if (!chosen->first_move)
        judge_without_moves(chosen);
    if (!hanoi_is_refused(machine->refusal))
        *machine->refusal = chosen->refusal;
    add_remarks(chosen, chosen->draft.program);
    HanoiReading *other = new_reading(machine);
    other->kept_in = chosen->channel;
    other->has_stacks = strcmp(chosen->channel, HANOI_STACKS) == 0;
    for (int i = 0; i < chosen->draft.count; i++)
        other->stack_facet |= chosen->draft.notes[i].wording.mentions->facet;
    while (next < count && !hanoi_is_refused(machine->refusal))
        confirm(chosen, is_chosen_right, other, channels[next++]);
    if (hanoi_is_refused(machine->refusal))
        return false;
    hanoi_keep_listing(&chosen->draft);
    *machine->program = *chosen->draft.program;
    return true;
}
