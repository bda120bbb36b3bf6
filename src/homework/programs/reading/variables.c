/* Names, and what is declared and assigned. */
#include "machine.h"

#include <string.h>

/* Pascal ignores case, so a name does too where nothing is spelt exactly like it. */
HanoiVariable *hanoi_variable(const HanoiMachine *machine, const HanoiLexeme *name)
{
    HanoiVariable *alike = NULL;
    for (int i = machine->frame->variable_count - 1; i >= 0; i--) {
        HanoiVariable *variable = &machine->frame->variables[i];
        if (variable->block > machine->frame->block ||
            !hanoi_is(name, variable->name->spelling.text))
            continue;
        if (strcmp(name->spelling.text, variable->name->spelling.text) == 0)
            return variable->is_outer ? NULL : variable;
        alike = variable;
    }
    return alike;
}

static void store(HanoiMachine *machine, HanoiVariable *variable, HanoiValue value)
{
    if (variable->declared.is_copy && value.kind == HANOI_VALUE_LIST)
        value = hanoi_copy_row(machine, value);
    if (value.is_lazy && !value.is_spread)
        hanoi_decline(machine->refusal, variable->name,
                      "a generator that is kept in a variable cannot be followed");
    /* A bool keeps too little of a number, and Java's Integer is no index. */
    if (variable->declared.is_bool
            ? !hanoi_is_constant(value) && !value.is_handed_on
            : value.kind == HANOI_VALUE_SIZE && machine->language == HANOI_JAVA &&
                  !variable->declared.type)
        value = HANOI_OTHER;
    value.is_copy |= variable->declared.is_copy;
    value.type = variable->declared.type ? variable->declared.type : value.type;
    variable->value = value;
    variable->is_unset = false;
}

HanoiVariable *hanoi_declare(HanoiMachine *machine, const HanoiLexeme *name, HanoiDeclared declared,
                             HanoiValue value)
{
    HanoiFrame *frame = machine->frame;
    if (frame->variable_count == HANOI_MAX_VARIABLES)
        hanoi_beyond_limit(machine->refusal, name, frame->variable_count--, "variables");
    HanoiVariable *variable = &frame->variables[frame->variable_count++];
    *variable = (HanoiVariable){name, .declared = declared, .block = frame->block};
    store(machine, variable, value);
    return variable;
}

/* aL is how pseudocode and the verdicts spell a leg. Gives the variable a, or NULL. */
static const HanoiVariable *father_of(const HanoiMachine *machine, const HanoiLexeme *name)
{
    HanoiLexeme father = *name;
    char *leg = father.spelling.text + strlen(father.spelling.text) - 1;
    const bool is_letter = hanoi_is_letter(*leg);
    *leg = '\0';
    return is_letter && leg > father.spelling.text ? hanoi_variable(machine, &father) : NULL;
}

static HanoiValue unknown_name(HanoiMachine *machine, const HanoiTerm *term)
{
    const char *name = term->sign->spelling.text;
    const char leg = hanoi_upper(name[strlen(name) - 1]);
    const HanoiVariable *father = father_of(machine, term->sign);
    if (machine->language != HANOI_PSEUDOCODE) {
        hanoi_mistake(
            machine->refusal, term->sign, "nothing gives '%.40s' a value here%s", name,
            strchr("LMR", leg) && (father || !name[1]) ? "; a leg is written as in a+\"L\"" : "");
    } else if (father && father->value.kind == HANOI_VALUE_POSITION) {
        HanoiValue son = father->value;
        son.mention.leg = leg;
        son.mention.term = term;
        return son;
    }
    hanoi_expected(machine->refusal, term->sign,
                   hanoi_text("a position of %s, with one leg at most",
                              machine->frame->function->name->spelling.text)
                       .text);
    return HANOI_OTHER;
}

HanoiValue hanoi_evaluate_name(HanoiMachine *machine, const HanoiTerm *term, bool is_owner)
{
    const HanoiLexeme *name = term->sign;
    const HanoiFrame *frame = machine->frame;
    const bool is_python = machine->language == HANOI_PYTHON;
    const HanoiVariable *variable = hanoi_variable(machine, name);
    if (variable && variable->is_unset)
        hanoi_mistake(machine->refusal, name,
                      "%s has no value here; if all calls share it, say 'global %s', or 'nonlocal' "
                      "in an inner function",
                      name->spelling.text, name->spelling.text);
    if (variable) {
        HanoiValue value = variable->value;
        value.mention.term = frame->caller ? value.mention.term : term;
        return value;
    }
    if (machine->language == HANOI_PSEUDOCODE)
        return unknown_name(machine, term);
    if (hanoi_is(name, is_python ? "None" : "null undefined NULL nullptr"))
        return (HanoiValue){HANOI_VALUE_NOTHING};
    if (hanoi_is(name, is_python ? "True False" : "true false"))
        return hanoi_number(hanoi_is(name, "True true"));
    if (hanoi_is(name, "endl"))
        return hanoi_new_row(machine, HANOI_VALUE_TEXT, "\\n");
    if (hanoi_is(name, "self this cls"))
        return frame->self;
    const HanoiWord *word = hanoi_word(machine->functions, name->spelling.text);
    if (!is_owner && word->first >= frame->function->name && word->last < frame->function->end &&
        ((!word->is_altered && word->assignments[false] == 0) ||
         hanoi_is(word->first - 1, "let const")) &&
        !hanoi_is(name, "stdout stderr flush int"))
        return unknown_name(machine, term);
    /* In C++ and Java a method names its object's fields without `this`. */
    const bool is_field =
        (machine->language & HANOI_TYPED) && !hanoi_is(name, "System std cout") && !word->is_static;
    return hanoi_member(machine, is_field ? frame->self : (HanoiValue){HANOI_VALUE_SHARED}, name);
}

/* A change to a part of something. Unless that is only a counter, a check at the end finds it. */
static void alter(HanoiMachine *machine, const HanoiTerm *target)
{
    const HanoiValue owner = hanoi_evaluate_owner(machine, target->part);
    const bool is_field = target->kind == HANOI_TERM_MEMBER && !hanoi_is(target->sign, "length");
    HanoiWord *word = is_field ? hanoi_word(machine->functions, target->sign->spelling.text)
                               : owner.mention.origin;
    if (target->kind == HANOI_TERM_INDEX)
        hanoi_evaluate(machine, target->part->next);
    if (owner.row && !hanoi_has_scrap(owner, HANOI_SCRAP_POSITION) &&
        !hanoi_has_scrap(owner, HANOI_SCRAP_CALL))
        hanoi_add_value(machine, owner.row, HANOI_OTHER);
    else if (owner.row || (target->kind == HANOI_TERM_UNARY && owner.kind != HANOI_VALUE_SHARED))
        hanoi_cannot_follow(machine, target, "a change to this");
    else if (word)
        word->is_altered = true;
    else
        machine->alteration = target;
}

static void assign_to_name(HanoiMachine *machine, const HanoiTerm *target, HanoiValue value)
{
    HanoiVariable *variable = hanoi_variable(machine, target->sign);
    const HanoiValue old = variable ? variable->value : (HanoiValue){HANOI_VALUE_SHARED};
    if (old.is_handed_on && value.is_handed_on && old.mention.origin == value.mention.origin)
        return;
    if (old.kind == HANOI_VALUE_SHARED)
        (variable ? old.mention.origin
                  : hanoi_word(machine->functions, target->sign->spelling.text))
            ->is_altered = true;
    else if (variable->declared.is_reference)
        hanoi_cannot_follow(machine, target, "a change through a reference");
    if (variable)
        store(machine, variable, machine->frame->doubts > 0 ? HANOI_OTHER : value);
}

void hanoi_assign(HanoiMachine *machine, const HanoiTerm *target, HanoiValue value)
{
    const HanoiVariable *own =
        target->kind == HANOI_TERM_ATOM ? hanoi_variable(machine, target->sign) : NULL;
    if ((!own || own->value.is_handed_on) &&
        (value.kind == HANOI_VALUE_POSITION || hanoi_has_scrap(value, HANOI_SCRAP_POSITION)))
        machine->loss = target;
    if (target->kind == HANOI_TERM_LIST) {
        for (const HanoiTerm *part = target->part; part; part = part->next)
            hanoi_assign(machine, part, HANOI_OTHER);
    } else if (target->kind == HANOI_TERM_ATOM && target->sign->kind == HANOI_LEXEME_NAME) {
        assign_to_name(machine, target, value);
    } else if (target->kind == HANOI_TERM_MEMBER || target->kind == HANOI_TERM_INDEX ||
               target->kind == HANOI_TERM_UNARY) {
        alter(machine, target);
    } else {
        hanoi_expected(machine->refusal, target->first, "a variable");
    }
}

/* `a, b = b, a` works out all values first. */
static void assign_each(HanoiMachine *machine, const HanoiTerm *targets, const HanoiTerm *values)
{
    HanoiArguments given = {values};
    hanoi_evaluate_all(machine, values->part, &given);
    int count = 0;
    for (const HanoiTerm *target = targets->part; target; target = target->next, count++)
        hanoi_assign(machine, target, given.values[HANOI_MIN(count, HANOI_MAX_PARAMETERS - 1)]);
    if (count != given.count)
        hanoi_mistake(machine->refusal, targets->first, "this has %d names for %d values", count,
                      given.count);
}

/* It may be a constant, or a part of a list that holds the moves. */
static void check_target(HanoiMachine *machine, const HanoiTerm *term)
{
    const HanoiTerm *target = term->part;
    const HanoiWord *word = hanoi_word(machine->functions, target->sign->spelling.text);
    if (machine->language == HANOI_JAVASCRIPT && target->kind == HANOI_TERM_ATOM &&
        word->is_const && word->assignments[false] <= 1 + hanoi_is(term->sign, "="))
        hanoi_mistake(machine->refusal, target->first, "%s is const, so this is an error",
                      word->text);
    if (hanoi_is(term->sign, "*=") ||
        (hanoi_is(term->sign, "=") &&
         (target->kind == HANOI_TERM_INDEX || hanoi_is(target->sign, "length"))))
        machine->tampering = term;
}

HanoiValue hanoi_evaluate_assignment(HanoiMachine *machine, const HanoiTerm *term)
{
    const HanoiTerm *target = term->part;
    const HanoiTerm *given = target->next;
    check_target(machine, term);
    if (hanoi_is(term->sign, "=")) {
        if (target->kind == HANOI_TERM_LIST && given->kind == HANOI_TERM_LIST)
            assign_each(machine, target, given);
        else
            hanoi_assign(machine, target, hanoi_evaluate(machine, given));
        return HANOI_OTHER;
    }
    const HanoiValue old = hanoi_evaluate_owner(machine, target);
    const HanoiValue more = given ? hanoi_evaluate(machine, given) : hanoi_number(1);
    if (machine->language == HANOI_PYTHON &&
        (more.kind == HANOI_VALUE_SHARED || more.kind == HANOI_VALUE_POSITION))
        machine->tampering = term; /* it may be a list too */
    const bool is_list = machine->language == HANOI_PYTHON &&
                         (more.kind == HANOI_VALUE_LIST || old.kind == HANOI_VALUE_LIST);
    if (hanoi_is(term->sign, "+=") && is_list && !more.is_wild && !old.is_wild) {
        hanoi_put(machine, term, old, HANOI_BACK, hanoi_spread(machine, term, more));
        return HANOI_OTHER;
    }
    /* A string that is handed on is a copy, unless C++ makes it a reference. */
    if (hanoi_is(term->sign, "+=") &&
        (more.kind == HANOI_VALUE_TEXT || old.type == HANOI_TYPE_STRING) &&
        old.kind == HANOI_VALUE_SHARED && (!old.is_handed_on || machine->language == HANOI_C)) {
        hanoi_write(machine, term, old, more);
        return HANOI_OTHER;
    }
    const bool is_tally = old.kind == HANOI_VALUE_POSITION && old.mention.facet;
    const HanoiValue value = hanoi_operate(machine, term, is_tally ? HANOI_OTHER : old, more);
    hanoi_assign(machine, target, value);
    const HanoiValue result = term->first == term->sign ? value : old;
    return result.kind == HANOI_VALUE_NUMBER ? result
                                             : (HanoiValue){HANOI_VALUE_OTHER, HANOI_TYPE_NUMBER};
}

void hanoi_evaluate_declaration(HanoiMachine *machine, const HanoiTerm *term, HanoiValue value)
{
    const bool is_var = machine->language == HANOI_JAVASCRIPT && hanoi_is(term->first, "var");
    HanoiVariable *variable = is_var ? hanoi_variable(machine, term->sign) : NULL;
    if (!term->part && !machine->doubt && machine->language == HANOI_C) {
        const HanoiLexeme *type = term->first + (hanoi_is(term->first, "std") ? 2 : 0);
        if (hanoi_is(type, "vector list string stringstream ostringstream") &&
            !hanoi_is(term->sign + 1, "["))
            value = hanoi_new_row(
                machine, hanoi_is(type, "vector list") ? HANOI_VALUE_LIST : HANOI_VALUE_TEXT, "");
    }
    if (term->declared.is_reference && value.is_copy && !value.row)
        hanoi_cannot_follow(machine, term, "a reference to a variable of this call");
    if (variable && !term->part)
        return;
    variable =
        variable ? variable : hanoi_declare(machine, term->sign, term->declared, HANOI_OTHER);
    variable->block = is_var ? 0 : variable->block;
    variable->is_outer = hanoi_is(term->first, "static");
    store(machine, variable, machine->frame->doubts > 0 && !value.row ? HANOI_OTHER : value);
}
