/* What is put into lists, streams and pegs, and what is taken off a peg. */
#include "machine.h"

#include <string.h>

/* Adds to the row, for a channel. What the procedure's own text has just done is its site. */
static void add_for(HanoiMachine *machine, HanoiRow *row, const char *channel, HanoiValue value)
{
    const size_t before = row->count;
    hanoi_add_value(machine, row, value);
    for (size_t i = before; i < row->count; i++) {
        HanoiScrap *scrap = &row->scraps[i];
        scrap->channel = scrap->kind == HANOI_SCRAP_CALL ? NULL : channel;
        if (scrap->kind != HANOI_SCRAP_CALL && (!value.is_spread || !scrap->site))
            scrap->site = machine->site;
    }
}

/* NULL, and a refusal, unless all calls write to the same thing. */
static const char *channel_of(HanoiMachine *machine, const HanoiTerm *at, HanoiValue shared)
{
    if (shared.is_copy)
        hanoi_decline(machine->refusal, at->first,
                      "this changes only a copy, which the other calls do not see");
    else if (shared.kind != HANOI_VALUE_SHARED)
        hanoi_decline(machine->refusal, at->first, "it is unclear what this adds to");
    else if (!shared.mention.origin || !shared.mention.origin->text ||
             strstr(" cout stdout ", hanoi_text(" %s ", shared.mention.origin->text).text))
        return HANOI_SCREEN;
    else
        return shared.mention.origin->text;
    return NULL;
}

/* What a call returned is its moves only in a result. Elsewhere they would come twice. */
static HanoiValue without_calls(HanoiValue value)
{
    return hanoi_has_scrap(value, HANOI_SCRAP_CALL) ? HANOI_OTHER : value;
}

void hanoi_write(HanoiMachine *machine, const HanoiTerm *at, HanoiValue stream, HanoiValue text)
{
    if (stream.kind == HANOI_VALUE_TEXT)
        add_for(machine, stream.row, NULL, text);
    else if (channel_of(machine, at, stream))
        add_for(machine, &machine->pass->effects, channel_of(machine, at, stream),
                without_calls(text));
}

static bool is_in_hand(HanoiValue peg)
{
    return peg.kind == HANOI_VALUE_POSITION;
}

void hanoi_check_hands(HanoiMachine *machine)
{
    if (is_in_hand(machine->taken))
        hanoi_decline(machine->refusal, machine->taken.mention.term->first,
                      "the disc that is taken off this peg is not seen to be put on another");
    if (is_in_hand(machine->put))
        hanoi_decline(machine->refusal, machine->put.mention.term->first,
                      "the disc that is put on this peg is not seen to be taken off another");
    if (is_in_hand(machine->filled))
        hanoi_decline(machine->refusal, machine->filled.mention.term->first,
                      "this looks at a peg that may be empty, which cannot be followed");
}

/* Notes one half of a move, and makes the move if it has the other. */
static void handle_peg(HanoiMachine *machine, const HanoiTerm *at, HanoiValue *half, HanoiValue peg,
                       HanoiEnd end)
{
    machine->ends |= end;
    if (machine->doubt)
        hanoi_refuse_doubt(machine, machine->doubt);
    if (peg.is_copy)
        channel_of(machine, at, peg);
    if (machine->ends & (machine->ends - 1))
        hanoi_decline(machine->refusal, at->first,
                      "discs are put on one end of a peg and taken off the other, or may be");
    if (is_in_hand(*half))
        hanoi_check_hands(machine);
    *half = peg;
    if (!is_in_hand(machine->taken) || !is_in_hand(machine->put))
        return;
    const HanoiValue disc = machine->disc;
    if (disc.kind == HANOI_VALUE_DISC && !hanoi_is_same_peg(disc, machine->taken))
        hanoi_decline(machine->refusal, at->first, "one disc is taken off, and another is put on");
    HanoiRow *effects = &machine->pass->effects;
    add_for(machine, effects, HANOI_STACKS, machine->taken);
    add_for(machine, effects, HANOI_STACKS, hanoi_new_row(machine, HANOI_VALUE_TEXT, " to "));
    add_for(machine, effects, HANOI_STACKS, machine->put);
    add_for(machine, effects, HANOI_STACKS, disc);
    hanoi_add_scrap(machine, effects, (HanoiScrap){HANOI_SCRAP_END, .channel = HANOI_STACKS});
    machine->target = machine->put;
    machine->taken = machine->put = HANOI_OTHER;
    machine->moment++;
}

void hanoi_assume_filled(HanoiMachine *machine, HanoiValue peg)
{
    if (is_in_hand(machine->filled) && !hanoi_is_same_peg(machine->filled, peg))
        hanoi_check_hands(machine);
    machine->filled = (HanoiValue){HANOI_VALUE_POSITION, .mention = peg.mention};
}

static HanoiValue top_of(const HanoiMachine *machine, HanoiValue peg, HanoiEnd end)
{
    return (HanoiValue){HANOI_VALUE_DISC, .moment = machine->moment, .mention = peg.mention,
                        .end = end};
}

/* To look at an empty peg is an error, so it must just have got a disc, or be about to give one. */
HanoiValue hanoi_peek(HanoiMachine *machine, HanoiValue peg, HanoiEnd end)
{
    const HanoiValue target = is_in_hand(machine->put) ? machine->put : machine->target;
    if (peg.kind != HANOI_VALUE_POSITION || !end || machine->doubt)
        return HANOI_OTHER;
    if (!is_in_hand(target) || !hanoi_is_same_peg(target, peg) || is_in_hand(machine->taken))
        hanoi_assume_filled(machine, peg);
    return is_in_hand(machine->taken) || is_in_hand(machine->put) ? HANOI_OTHER
                                                                  : top_of(machine, peg, end);
}

HanoiValue hanoi_take(HanoiMachine *machine, const HanoiTerm *at, HanoiValue peg, HanoiEnd end)
{
    if (peg.kind != HANOI_VALUE_POSITION)
        return hanoi_cannot_follow(machine, at, "taking from a list that is none of the pegs");
    const HanoiValue disc = top_of(machine, peg, end);
    if (hanoi_is_same_peg(machine->filled, peg))
        machine->filled = HANOI_OTHER;
    handle_peg(machine, at, &machine->taken, peg, end);
    return disc;
}

/* A disc may also be given by its size, which is then checked like one that is printed. */
static void put_disc(HanoiMachine *machine, const HanoiTerm *at, HanoiValue peg, HanoiEnd end,
                     HanoiValue disc)
{
    const bool is_size =
        hanoi_is_constant(disc) || (disc.kind == HANOI_VALUE_NUMBER && disc.heights == 1);
    if (!is_size && (disc.kind != HANOI_VALUE_DISC || disc.moment != machine->moment))
        hanoi_decline(machine->refusal, at->first,
                      "what this puts on a peg is not known to be the top disc of another");
    machine->disc = disc;
    handle_peg(machine, at, &machine->put, peg, end | disc.end);
}

void hanoi_put(HanoiMachine *machine, const HanoiTerm *at, HanoiValue container, HanoiEnd end,
               HanoiValue item)
{
    container = hanoi_use(machine, at, container);
    if (container.kind == HANOI_VALUE_POSITION) {
        put_disc(machine, at, container, end, item);
        return;
    }
    const bool is_own = container.kind == HANOI_VALUE_LIST;
    const bool is_yield = at->kind == HANOI_TERM_UNARY;
    const char *channel = is_own     ? NULL
                          : is_yield ? HANOI_RESULT
                                     : channel_of(machine, at, container);
    const HanoiWord *word = is_own ? NULL : container.mention.origin;
    if (container.is_fixed || (word && word->is_given_other && !word->is_given_list))
        hanoi_decline(machine->refusal, at->first,
                      "what this adds to is not known to be a list that can grow");
    if (end != HANOI_BACK)
        hanoi_decline(machine->refusal, at->first, "this may put the moves in reverse order");
    if (item.kind != HANOI_VALUE_NOTHING && hanoi_has_scrap(item, HANOI_SCRAP_CALL) &&
        !(item.is_spread && (is_own || is_yield)))
        hanoi_decline(machine->refusal, at->first,
                      item.is_spread ? "this adds a call's moves to a list that all calls share"
                                     : "this adds all the moves of a call as one item");
    if (!is_own && !is_yield && item.kind != HANOI_VALUE_TEXT &&
        !hanoi_has_scrap(item, HANOI_SCRAP_POSITION))
        machine->tampering = at;
    if (is_own && hanoi_has_scrap(item, HANOI_SCRAP_POSITION))
        machine->own_list = at;
    HanoiRow *row = is_own ? container.row : &machine->pass->effects;
    add_for(machine, row, channel, item);
    hanoi_add_scrap(machine, row, (HanoiScrap){HANOI_SCRAP_END, .channel = channel});
}
