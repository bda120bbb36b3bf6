/* Statements, variables, and the expressions that are made of others. */
#include "machine.h"

#include <stdlib.h>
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
            machine->refusal, term->sign, "nothing in this file gives '%.40s' a value%s", name,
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

static HanoiValue evaluate_name(HanoiMachine *machine, const HanoiTerm *term, bool is_owner)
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
        !word->is_altered && word->assignments[false] == 0 &&
        !hanoi_is(name, "stdout stderr flush int"))
        return unknown_name(machine, term);
    /* In C++ and Java a method names its object's fields without `this`. */
    const bool is_field =
        (machine->language & HANOI_TYPED) && !hanoi_is(name, "System std cout") && !word->is_static;
    return hanoi_member(machine, is_field ? frame->self : (HanoiValue){HANOI_VALUE_SHARED}, name);
}

HanoiValue hanoi_evaluate_owner(HanoiMachine *machine, const HanoiTerm *term)
{
    return term->kind == HANOI_TERM_ATOM && term->sign->kind == HANOI_LEXEME_NAME
               ? evaluate_name(machine, term, true)
               : hanoi_evaluate(machine, term);
}

static HanoiValue evaluate_atom(HanoiMachine *machine, const HanoiTerm *term)
{
    const HanoiLexeme *own = term->sign;
    const char *digits = own->spelling.text;
    if (own->kind == HANOI_LEXEME_NAME)
        return evaluate_name(machine, term, false);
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
        if (term->kind == HANOI_TERM_SPREAD)
            hanoi_cannot_follow(machine, term, "a list that is unpacked into arguments");
        all->terms[all->count] = term;
        all->values[all->count++] = hanoi_evaluate(machine, term);
        with_effects += machine->pass->effects.count > before;
    }
    if (with_effects > 1 && machine->language == HANOI_C)
        machine->unordered = all->call;
}

/* Works through parts of which it is not known whether, or how often, they run. */
static HanoiValue evaluate_in_doubt(HanoiMachine *machine, const HanoiTerm *cause,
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

static HanoiValue evaluate_choice(HanoiMachine *machine, const HanoiTerm *term)
{
    const HanoiTerm *if_so = term->part->next;
    const HanoiTruth truth = hanoi_truth(machine, term->part, hanoi_evaluate(machine, term->part));
    if (truth == HANOI_UNDECIDED)
        return evaluate_in_doubt(machine, term, if_so);
    const HanoiValue value = truth         ? hanoi_evaluate(machine, if_so)
                             : if_so->next ? hanoi_evaluate(machine, if_so->next)
                                           : HANOI_OTHER;
    int *open = &machine->program->procedures[machine->procedure].open_base_line;
    if (truth && !if_so->next && !machine->frame->has_returned && !machine->frame->caller)
        *open = machine->height <= 1 ? term->sign->line : *open == term->sign->line ? 0 : *open;
    return value;
}

static HanoiValue evaluate_binary(HanoiMachine *machine, const HanoiTerm *term)
{
    const HanoiTerm *right = term->part->next;
    if (hanoi_is(term->sign, "and && or ||")) {
        const HanoiValue left = hanoi_evaluate(machine, term->part);
        const HanoiTruth truth = hanoi_truth(machine, term->part, left);
        if (truth == HANOI_UNDECIDED)
            return evaluate_in_doubt(machine, term, right);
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

static void assign(HanoiMachine *machine, const HanoiTerm *target, HanoiValue value)
{
    if (target->kind == HANOI_TERM_LIST) {
        for (const HanoiTerm *part = target->part; part; part = part->next)
            assign(machine, part, HANOI_OTHER);
    } else if (target->kind == HANOI_TERM_ATOM && target->sign->kind == HANOI_LEXEME_NAME) {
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
        assign(machine, target, given.values[HANOI_MIN(count, HANOI_MAX_PARAMETERS - 1)]);
    if (count != given.count)
        hanoi_mistake(machine->refusal, targets->first, "this has %d names for %d values", count,
                      given.count);
}

static HanoiValue evaluate_assignment(HanoiMachine *machine, const HanoiTerm *term)
{
    const HanoiTerm *target = term->part;
    const HanoiTerm *given = target->next;
    const HanoiWord *word = hanoi_word(machine->functions, target->sign->spelling.text);
    if (machine->language == HANOI_JAVASCRIPT && target->kind == HANOI_TERM_ATOM &&
        word->is_const && word->assignments[false] <= 1 + hanoi_is(term->sign, "="))
        hanoi_mistake(machine->refusal, target->first, "%s is const, so this is an error",
                      word->text);
    if (hanoi_is(term->sign, "=")) {
        if (target->kind == HANOI_TERM_LIST && given->kind == HANOI_TERM_LIST)
            assign_each(machine, target, given);
        else
            assign(machine, target, hanoi_evaluate(machine, given));
        return HANOI_OTHER;
    }
    const HanoiValue old = hanoi_evaluate_owner(machine, target);
    const HanoiValue more = given ? hanoi_evaluate(machine, given) : hanoi_number(1);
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
    assign(machine, target, value);
    return term->first == term->sign ? value : is_tally ? HANOI_OTHER : old;
}

static void evaluate_declaration(HanoiMachine *machine, const HanoiTerm *term, HanoiValue value)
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
    if (variable && !term->part)
        return;
    variable =
        variable ? variable : hanoi_declare(machine, term->sign, term->declared, HANOI_OTHER);
    variable->block = is_var ? 0 : variable->block;
    variable->is_outer = hanoi_is(term->first, "static");
    store(machine, variable, machine->frame->doubts > 0 && !value.row ? HANOI_OTHER : value);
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
        assign(machine, target, HANOI_OTHER);
    machine->frame->doubts -= !is_simple;
    if (is_simple)
        hanoi_evaluate(machine, loop->last_part);
    else
        evaluate_in_doubt(machine, loop, loop->last_part);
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
static void evaluate_in_scope(HanoiMachine *machine, const HanoiTerm *term)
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
            return evaluate_name(machine, term, true);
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
        return evaluate_assignment(machine, term);
    case HANOI_TERM_CHOICE:
        return evaluate_choice(machine, term);
    case HANOI_TERM_LOOP:
    case HANOI_TERM_BLOCK:
        evaluate_in_scope(machine, term);
        break;
    case HANOI_TERM_DECLARE:
        evaluate_declaration(machine, term,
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
