/* Gives any term its value, and has the terms that no other file takes. */
#include "machine.h"

#include <stdlib.h>
#include <string.h>

HanoiValue hanoi_evaluate_owner(HanoiMachine *machine, const HanoiTerm *term)
{
    return term->kind == HANOI_TERM_ATOM && term->sign->kind == HANOI_LEXEME_NAME
               ? hanoi_evaluate_name(machine, term, true)
               : hanoi_evaluate(machine, term);
}

static HanoiValue evaluate_atom(HanoiMachine *machine, const HanoiTerm *term)
{
    const HanoiLexeme *own = term->sign;
    const char *digits = own->spelling.text;
    if (own->kind == HANOI_LEXEME_NAME)
        return hanoi_evaluate_name(machine, term, false);
    if (own->kind == HANOI_LEXEME_NUMBER)
        return strspn(digits, "0123456789") == strlen(digits) && strlen(digits) < 6
                   ? hanoi_number((int)strtol(digits, NULL, 10))
                   : (HanoiValue){HANOI_VALUE_OTHER, HANOI_TYPE_NUMBER};
    const HanoiValue text = hanoi_new_row(machine, HANOI_VALUE_TEXT, "");
    if (own->inside < own->inside_end)
        hanoi_add_scrap(machine, text.row,
                        (HanoiScrap){HANOI_SCRAP_WORDS, own->inside, own->inside_end});
    return text;
}

static HanoiValue evaluate_strings(HanoiMachine *machine, const HanoiTerm *term)
{
    HanoiValue text = hanoi_new_row(machine, HANOI_VALUE_TEXT, "");
    for (const HanoiTerm *part = term->part; part; part = part->next) {
        const HanoiValue value = hanoi_evaluate(machine, part);
        hanoi_add_value(machine, text.row, part->last[1].cuts_hole ? HANOI_OTHER : value);
    }
    const bool is_character = (machine->language & HANOI_TYPED) && hanoi_is(term->sign, "'");
    text.type = is_character ? HANOI_TYPE_CHARACTER : HANOI_TYPE_TEXT;
    return text;
}

/* A key counts as a word before its value. Python's {a, b} is a set, which has no order. */
static HanoiValue evaluate_list(HanoiMachine *machine, const HanoiTerm *term)
{
    HanoiValue list = hanoi_new_row(machine, HANOI_VALUE_LIST, "");
    const HanoiTerm *site = machine->site;
    bool is_known = true;
    for (const HanoiTerm *item = term->part; item; item = item->next) {
        const HanoiLexeme *key = item->label;
        const HanoiValue value = hanoi_evaluate(machine, item);
        /* It is not known which field of a struct is the source. */
        if (item != term->part && machine->language == HANOI_C &&
            value.kind == HANOI_VALUE_POSITION && hanoi_word(machine->functions, "struct")->text)
            hanoi_add_value(machine, list.row, HANOI_OTHER);
        if (key)
            hanoi_add_scrap(machine, list.row,
                            key->inside
                                ? (HanoiScrap){HANOI_SCRAP_WORDS, key->inside, key->inside_end}
                                : (HanoiScrap){HANOI_SCRAP_WORDS, key->begin, key->end});
        machine->site = machine->frame->caller ? site : item;
        hanoi_put(machine, term, list, HANOI_BACK, value);
        machine->site = site;
        list.has_number |= value.kind == HANOI_VALUE_NUMBER;
        is_known &=
            item->kind != HANOI_TERM_LOOP && (machine->language != HANOI_PYTHON ||
                                              !hanoi_is(term->sign, "{") || (key && key->inside));
    }
    list.is_fixed = machine->language != HANOI_C && !hanoi_is(term->sign, "[");
    return is_known ? list : HANOI_OTHER;
}

void hanoi_evaluate_all(HanoiMachine *machine, const HanoiTerm *first, HanoiArguments *all)
{
    int with_effects = 0;
    for (const HanoiTerm *term = first; term; term = term->next) {
        const size_t before = machine->pass->effects.count;
        if (all->count == HANOI_MAX_PARAMETERS)
            hanoi_beyond_limit(machine->refusal, term->first, all->count--, "arguments");
        if (term->kind == HANOI_TERM_SPREAD &&
            !(machine->language == HANOI_JAVASCRIPT && hanoi_is(all->call->sign - 1, "push")))
            hanoi_cannot_follow(machine, term, "a list that is unpacked into arguments");
        all->terms[all->count] = term;
        all->values[all->count++] = hanoi_evaluate(machine, term);
        with_effects += machine->pass->effects.count > before;
    }
    if (with_effects > 1 && machine->language == HANOI_C)
        machine->unordered = all->call;
}

static HanoiValue evaluate_binary(HanoiMachine *machine, const HanoiTerm *term)
{
    const HanoiTerm *right = term->part->next;
    if (hanoi_is(term->sign, "and && or ||")) {
        const HanoiValue left = hanoi_evaluate(machine, term->part);
        const HanoiTruth truth = hanoi_truth(machine, term->part, left);
        if (truth == HANOI_UNDECIDED)
            return hanoi_evaluate_in_doubt(machine, term, right);
        return truth == hanoi_is(term->sign, "and &&") ? hanoi_evaluate(machine, right) : left;
    }
    const bool is_percent = hanoi_is(term->sign, "%") && machine->language == HANOI_PYTHON;
    const bool is_stream = hanoi_is(term->sign, "<<") && machine->language == HANOI_C;
    HanoiArguments given = {term};
    if (!is_percent && !is_stream) {
        hanoi_evaluate_all(machine, term->part, &given);
        return hanoi_operate(machine, term, given.values[0], given.values[1]);
    }
    const HanoiValue left = hanoi_evaluate_owner(machine, term->part);
    hanoi_evaluate_all(machine,
                       is_percent && hanoi_is(right->sign, "(") && right->kind == HANOI_TERM_LIST
                           ? right->part
                           : right,
                       &given);
    if (is_percent)
        return hanoi_format(machine, left, '%', &given, 0);
    if (left.kind == HANOI_VALUE_NUMBER)
        return HANOI_OTHER;
    hanoi_write(machine, term, left, given.values[0]);
    return left;
}

static HanoiValue evaluate_unary(HanoiMachine *machine, const HanoiTerm *term)
{
    const HanoiValue value = hanoi_evaluate(machine, term->part);
    if (hanoi_is(term->sign, "not ! assert")) {
        const HanoiTruth truth = hanoi_truth(machine, term->part, value);
        if (hanoi_is(term->sign, "assert") && truth == HANOI_UNDECIDED)
            hanoi_cannot_follow(machine, term, "whether this assertion holds");
        else if (hanoi_is(term->sign, "assert") && !truth)
            hanoi_raise(machine, term);
        return truth == HANOI_UNDECIDED ? HANOI_OTHER : hanoi_number(!truth);
    }
    if (hanoi_is(term->sign, "yield"))
        hanoi_put(machine, term, HANOI_OTHER, HANOI_BACK, value);
    if (hanoi_is(term->sign, "&") && value.is_copy)
        return hanoi_cannot_follow(machine, term, "a pointer to a variable of this call");
    if (hanoi_is(term->sign, "-"))
        return hanoi_operate(machine, term, hanoi_number(0), value);
    HanoiValue same = value;
    same.type = hanoi_declared(machine->language, term->sign, term->sign + 1).type;
    same.type = term->sign->kind == HANOI_LEXEME_NAME ? same.type : HANOI_TYPE_UNKNOWN;
    return same;
}

static HanoiValue evaluate_kind(HanoiMachine *machine, const HanoiTerm *term)
{
    HanoiFrame *frame = machine->frame;
    HanoiValue value = HANOI_OTHER;
    switch (term->kind) {
    case HANOI_TERM_ATOM:
        return evaluate_atom(machine, term);
    case HANOI_TERM_JOIN:
        return evaluate_strings(machine, term);
    case HANOI_TERM_LIST:
        return evaluate_list(machine, term);
    case HANOI_TERM_MEMBER:
        if (hanoi_is(term->sign, "endl"))
            return hanoi_evaluate_name(machine, term, true);
        return hanoi_member(machine, hanoi_evaluate_owner(machine, term->part), term->sign);
    case HANOI_TERM_INDEX:
        value = hanoi_use(machine, term, hanoi_evaluate_owner(machine, term->part));
        return hanoi_index(machine, value, hanoi_evaluate(machine, term->part->next));
    case HANOI_TERM_CALL:
    case HANOI_TERM_NEW:
        return hanoi_call(machine, term);
    case HANOI_TERM_UNARY:
        return evaluate_unary(machine, term);
    case HANOI_TERM_SPREAD:
        return hanoi_spread(machine, term, hanoi_evaluate(machine, term->part));
    case HANOI_TERM_BINARY:
        return evaluate_binary(machine, term);
    case HANOI_TERM_ASSIGN:
        return hanoi_evaluate_assignment(machine, term);
    case HANOI_TERM_CHOICE:
        return hanoi_evaluate_choice(machine, term);
    case HANOI_TERM_LOOP:
    case HANOI_TERM_BLOCK:
        hanoi_evaluate_in_scope(machine, term);
        break;
    case HANOI_TERM_DECLARE:
        hanoi_evaluate_declaration(machine, term,
                                   term->part ? hanoi_evaluate(machine, term->part) : value);
        break;
    case HANOI_TERM_GLOBAL:
        for (const HanoiTerm *name = term->part->next; name; name = name->next)
            hanoi_declare(machine, name->sign, (HanoiDeclared){0}, value)->is_outer = true;
        break;
    case HANOI_TERM_RETURN:
        value =
            term->part ? hanoi_evaluate(machine, term->part) : (HanoiValue){HANOI_VALUE_NOTHING};
        frame->may_have_returned |= frame->doubts > 0;
        frame->has_returned |= frame->doubts == 0;
        frame->result = value;
        break;
    case HANOI_TERM_RAISE:
        hanoi_raise(machine, term);
        break;
    case HANOI_TERM_EMPTY:
        break;
    }
    return HANOI_OTHER;
}

HanoiValue hanoi_evaluate(HanoiMachine *machine, const HanoiTerm *term)
{
    enum { DEEPEST = 100, MOST_STEPS = 150000 };
    if (machine->depth == DEEPEST || ++machine->functions->steps > MOST_STEPS)
        hanoi_decline(machine->refusal, term->first, "this is too long to be followed");
    if (hanoi_is_refused(machine->refusal))
        return HANOI_OTHER;
    const HanoiTerm *site = machine->site;
    const bool acts = term->kind == HANOI_TERM_CALL || term->kind == HANOI_TERM_ASSIGN ||
                      hanoi_is(term->sign, "yield") ||
                      (hanoi_is(term->sign, "<<") && !(site && hanoi_is(site->sign, "<<")));
    machine->site = acts && !machine->frame->caller ? term : site;
    machine->depth++;
    const HanoiValue value = evaluate_kind(machine, term);
    machine->depth--;
    machine->site = site;
    return value;
}
