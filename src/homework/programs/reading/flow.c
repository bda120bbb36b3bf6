/* Blocks, choices and loops: which parts of a body run. */
#include "machine.h"

/* Works through parts of which it is not known whether, or how often, they run. */
HanoiValue hanoi_evaluate_in_doubt(HanoiMachine *machine, const HanoiTerm *cause,
                                   const HanoiTerm *first)
{
    const HanoiTerm *outer = machine->doubt;
    machine->doubt = outer ? outer : cause;
    machine->frame->doubts++;
    for (const HanoiTerm *part = first; part; part = part->next)
        hanoi_evaluate(machine, part);
    machine->frame->doubts--;
    machine->doubt = machine->frame->may_have_returned ? machine->doubt : outer;
    return HANOI_OTHER;
}

HanoiValue hanoi_evaluate_choice(HanoiMachine *machine, const HanoiTerm *term)
{
    const HanoiTerm *if_so = term->part->next;
    const HanoiTruth truth = hanoi_truth(machine, term->part, hanoi_evaluate(machine, term->part));
    if (truth == HANOI_UNDECIDED)
        return hanoi_evaluate_in_doubt(machine, term, if_so);
    const HanoiValue value = truth         ? hanoi_evaluate(machine, if_so)
                             : if_so->next ? hanoi_evaluate(machine, if_so->next)
                                           : HANOI_OTHER;
    int *open = &machine->program->procedures[machine->procedure].open_base_line;
    if (truth && !if_so->next && !machine->frame->has_returned && !machine->frame->caller)
        *open = machine->height <= 1 ? term->sign->line : *open == term->sign->line ? 0 : *open;
    return value;
}

void hanoi_raise(HanoiMachine *machine, const HanoiTerm *term)
{
    if (machine->doubt)
        hanoi_refuse_doubt(machine, machine->doubt);
    if (machine->height > 0 && !machine->skip)
        hanoi_decline(machine->refusal, term->first,
                      "this ends the program while there are discs to move");
    if (machine->height == 0 && !machine->skip)
        machine->raises[machine->procedure] = term;
    for (HanoiFrame *frame = machine->frame; frame; frame = frame->caller)
        frame->has_returned = true;
}

/* `for move in h(...): yield move` hands on a call's moves, and so does an append. */
static bool hands_on_items(const HanoiTerm *loop)
{
    const HanoiTerm *body = loop->last_part;
    while (body->kind == HANOI_TERM_BLOCK && body->part && !body->part->next)
        body = body->part;
    const HanoiTerm *item = body->last_part;
    const HanoiTerm *name = loop->part->kind == HANOI_TERM_BLOCK ? loop->part->part : loop->part;
    return name && item && item->kind == HANOI_TERM_ATOM &&
           hanoi_is(item->sign, name->sign->spelling.text) &&
           (hanoi_is(body->sign, "yield") ||
            (body->kind == HANOI_TERM_CALL && body->part->next == item &&
             hanoi_is(body->part->sign, "append add push push_back")));
}

static void evaluate_loop(HanoiMachine *machine, const HanoiTerm *loop)
{
    const HanoiValue all = hanoi_spread(machine, loop, hanoi_evaluate(machine, loop->part->next));
    const bool is_simple = all.kind == HANOI_VALUE_LIST && hands_on_items(loop);
    const HanoiTerm *target = loop->part;
    machine->frame->doubts += !is_simple;
    if (target->kind == HANOI_TERM_BLOCK || target->kind == HANOI_TERM_ASSIGN)
        hanoi_evaluate(machine, target);
    if (is_simple)
        hanoi_declare(machine, target->kind == HANOI_TERM_BLOCK ? target->part->sign : target->sign,
                      (HanoiDeclared){0}, all);
    else if (target->kind == HANOI_TERM_ATOM || target->kind == HANOI_TERM_LIST)
        hanoi_assign(machine, target, HANOI_OTHER);
    machine->frame->doubts -= !is_simple;
    if (is_simple)
        hanoi_evaluate(machine, loop->last_part);
    else
        hanoi_evaluate_in_doubt(machine, loop, loop->last_part);
}

/* What follows a `return` in its own block never runs, but is worked through too, to be shown. */
static void evaluate_block(HanoiMachine *machine, const HanoiTerm *block)
{
    HanoiFrame *frame = machine->frame;
    const HanoiLexeme *skip = machine->skip;
    HanoiValue result = HANOI_OTHER;
    for (const HanoiTerm *part = block->part; part && !frame->has_returned; part = part->next) {
        hanoi_evaluate(machine, part);
        HanoiRow *effects = &machine->pass->effects;
        if (effects->count > 0 && effects->scraps[effects->count - 1].kind < HANOI_SCRAP_CALL)
            hanoi_add_scrap(machine, effects, (HanoiScrap){HANOI_SCRAP_PAUSE});
        if (part->kind == HANOI_TERM_RETURN && part->next && frame->has_returned &&
            !machine->skip) {
            machine->skip = part->sign;
            result = frame->result;
            frame->has_returned = false;
        }
    }
    if (machine->skip != skip) {
        frame->result = result;
        frame->has_returned = true;
        machine->skip = skip;
    }
}

/* The variables of a block or a loop end with it. */
void hanoi_evaluate_in_scope(HanoiMachine *machine, const HanoiTerm *term)
{
    HanoiFrame *frame = machine->frame;
    const bool has_scope = (machine->language & HANOI_BRACED) && hanoi_is(term->sign, "{ for");
    frame->block += has_scope;
    (term->kind == HANOI_TERM_LOOP ? evaluate_loop : evaluate_block)(machine, term);
    frame->block -= has_scope;
    int kept = 0;
    for (int i = 0; i < frame->variable_count; i++)
        if (frame->variables[i].block <= frame->block)
            frame->variables[kept++] = frame->variables[i];
    frame->variable_count = kept;
}
