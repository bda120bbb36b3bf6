/* Calls of the file's own functions. A helper is worked through where it is called, and so is a
 * procedure at a fixed height. A procedure at n-1 is only noted. */
#include "machine.h"

#include "base/allocation.h"

#include <stdlib.h>
#include <string.h>

/* In Python a name that a function assigns to is its own from the start, unless it says `global`.
 */
static void declare_own_names(HanoiMachine *machine, const HanoiTerm *term)
{
    for (; term; term = term->next) {
        const bool assigns = term->kind == HANOI_TERM_ASSIGN || term->kind == HANOI_TERM_LOOP;
        const HanoiTerm *target = assigns ? term->part : NULL;
        const bool has_several = target && target->kind == HANOI_TERM_LIST;
        for (target = has_several ? target->part : target; target;
             target = has_several ? target->next : NULL)
            if (target->kind == HANOI_TERM_ATOM && !hanoi_variable(machine, target->sign))
                hanoi_declare(machine, target->sign, (HanoiDeclared){0}, HANOI_OTHER)->is_unset =
                    true;
        if (term->kind >= HANOI_TERM_CHOICE)
            declare_own_names(machine, term->part);
    }
}

/* Gives what the function returns. `values` are those of its parameters. */
static HanoiValue work_through(HanoiMachine *machine, HanoiFunction *function, HanoiValue self,
                               const HanoiValue *values)
{
    hanoi_parse(machine->functions, function);
    if (!hanoi_is_refused(machine->refusal))
        *machine->refusal = function->refusal;
    HanoiFrame *frame = hanoi_allocate(1, sizeof *frame);
    *frame = (HanoiFrame){function, machine->frame, .self = self};
    frame->depth = frame->caller ? frame->caller->depth + 1 : 0;
    if (frame->depth > HANOI_DEEPEST)
        hanoi_beyond_limit(machine->refusal, function->name, HANOI_DEEPEST,
                           "calls of helpers, or at a fixed height, inside one another");
    const HanoiTerm *doubt = machine->doubt;
    machine->assumption = function->catches ? function->catches : machine->assumption;
    machine->frame = frame;
    for (int i = 0; i < function->parameter_count; i++)
        hanoi_declare(machine, function->parameters[i].name, function->parameters[i].declared,
                      values[i]);
    if (machine->language == HANOI_PYTHON && !hanoi_is_refused(machine->refusal))
        declare_own_names(machine, function->tree);
    hanoi_evaluate(machine, function->tree);
    HanoiValue result = frame->may_have_returned ? HANOI_OTHER
                        : frame->has_returned    ? frame->result
                                                 : (HanoiValue){HANOI_VALUE_NOTHING};
    /* C++ returns a copy, unless the type says otherwise, and cannot make one of nothing. */
    if (machine->language == HANOI_C && hanoi_is(function->name - 1, "> string")) {
        if (result.kind == HANOI_VALUE_NOTHING && (machine->height > 0 || frame->caller))
            hanoi_mistake(machine->refusal, function->name,
                          "this does not always return the value that it promises");
        machine->raises[machine->procedure] =
            result.kind == HANOI_VALUE_NOTHING && machine->height == 0
                ? function->tree
                : machine->raises[machine->procedure];
        result.is_copy = true;
        result.type = result.kind == HANOI_VALUE_TEXT ? HANOI_TYPE_STRING : result.type;
    }
    machine->doubt = doubt;
    machine->frame = frame->caller;
    free(frame);
    return result;
}

/* A position as it is, or with one letter for a leg. */
static HanoiMention position_of(HanoiMachine *machine, const HanoiTerm *term, HanoiValue value,
                                unsigned facet)
{
    const HanoiScrap *scraps = value.kind == HANOI_VALUE_TEXT ? value.row->scraps : NULL;
    const size_t count = scraps ? value.row->count : 0;
    const bool has_leg = count == 2 && scraps[1].kind == HANOI_SCRAP_WORDS &&
                         scraps[1].end == scraps[1].begin + 1 && *scraps[1].begin >= 'A' &&
                         *scraps[1].begin <= 'Z';
    if ((count == 1 || has_leg) && scraps->kind == HANOI_SCRAP_POSITION)
        value = (HanoiValue){HANOI_VALUE_POSITION, .mention = scraps->mention};
    if (value.kind != HANOI_VALUE_POSITION || value.mention.facet != facet)
        hanoi_decline(machine->refusal, term->first,
                      machine->language == HANOI_PSEUDOCODE ? "expected a position, such as a or aL"
                      : machine->functions->given && machine->functions->given->arity > 1
                          ? "expected a position, such as a or a + \"L\""
                          : "this is not known to be one of the pegs that the function was given");
    value.mention.leg = (char)(has_leg ? *scraps[1].begin : value.mention.leg);
    value.mention.term = machine->frame->caller ? value.mention.term : term;
    return value.mention;
}

/* What the callee returned one lower, with this call for its moves. */
static HanoiValue result_of(HanoiMachine *machine, const HanoiFunction *callee, HanoiScrap call)
{
    HanoiValue result = machine->height > 0
                            ? machine->passes[callee->procedure][machine->height].result
                            : (HanoiValue){HANOI_VALUE_LIST, .is_wild = true};
    if (callee->yields)
        result = (HanoiValue){HANOI_VALUE_LIST, .is_fixed = true, .is_lazy = true};
    if (result.kind == HANOI_VALUE_SHARED)
        return result;
    if (result.kind != HANOI_VALUE_NOTHING && result.kind != HANOI_VALUE_TEXT &&
        result.kind != HANOI_VALUE_LIST)
        return (HanoiValue){HANOI_VALUE_OTHER, result.type};
    result.row = hanoi_new_row(machine, result.kind, "").row;
    hanoi_add_scrap(machine, result.row, call);
    return result;
}

static HanoiValue note_call(HanoiMachine *machine, HanoiFunction *callee,
                            const HanoiArguments *given)
{
    HanoiNotedCall *call = hanoi_keep(machine->functions, 1, sizeof *call);
    call->callee = callee->procedure;
    for (int i = 0; i < callee->parameter_count; i++) {
        const HanoiParameter *parameter = &callee->parameters[i];
        HanoiWord *word = hanoi_word(machine->functions, parameter->name->spelling.text);
        if (parameter->position == HANOI_NONE) {
            word->is_altered |=
                given->values[i].mention.origin != word || !given->values[i].is_handed_on;
            continue;
        }
        const HanoiMention own =
            position_of(machine, given->terms[i], given->values[i], parameter->is_second);
        if (!parameter->is_second)
            call->arguments[parameter->position] = own;
        else if (own.parameter != call->arguments[parameter->position].parameter)
            hanoi_decline(machine->refusal, given->terms[i]->first,
                          "this does not go with the peg that it is given for");
        if (given->values[i].is_copy && !parameter->declared.is_copy &&
            parameter->declared.is_reference)
            machine->alteration = given->terms[i];
    }
    HanoiMention *pegs = call->arguments;
    if (machine->functions->peg_sum) {
        if (pegs[0].parameter == pegs[1].parameter || pegs[0].leg || pegs[1].leg)
            hanoi_decline(machine->refusal, given->call->first,
                          "expected two different pegs in this call");
        pegs[2].parameter = 3 - pegs[0].parameter - pegs[1].parameter;
    }
    if (machine->doubt)
        hanoi_refuse_doubt(machine, machine->doubt);
    hanoi_check_hands(machine);
    machine->moment++;
    machine->target = HANOI_OTHER;
    hanoi_parse(machine->functions, callee);
    const HanoiScrap scrap = {HANOI_SCRAP_CALL, .call = call, .site = machine->site};
    hanoi_add_scrap(machine, &machine->pass->calls, scrap);
    if (!callee->yields)
        hanoi_add_scrap(machine, &machine->pass->effects, scrap);
    return result_of(machine, callee, scrap);
}

/* The arguments in the order of the parameters. */
static HanoiArguments match_arguments(HanoiMachine *machine, const HanoiFunction *callee,
                                      const HanoiArguments *given)
{
    HanoiArguments matched = {given->call};
    const HanoiLexeme *name = given->call->part->sign;
    for (int i = 0; i < given->count; i++) {
        const HanoiLexeme *label = given->terms[i]->label;
        const int own = label ? hanoi_parameter_named(callee, label->spelling.text) : i;
        if (own == HANOI_NONE || matched.terms[own]) {
            hanoi_mistake(machine->refusal, label ? label : name,
                          "%s has no parameter left for this argument",
                          callee->name->spelling.text);
            break;
        }
        matched.terms[own] = given->terms[i];
        matched.values[own] = given->values[i];
        if (!machine->frame->caller)
            matched.values[own].mention.term = given->terms[i];
    }
    /* A default is something else. */
    for (int i = 0; i < HANOI_MAX(callee->parameter_count, given->count); i++) {
        const HanoiParameter *own = &callee->parameters[i];
        if (i >= callee->parameter_count ||
            (!matched.terms[i] && (!own->has_default || own->position != HANOI_NONE)))
            hanoi_decline(machine->refusal, name, "expected %d arguments for %s, but found %d",
                          callee->parameter_count, callee->name->spelling.text, given->count);
        matched.terms[i] = matched.terms[i] ? matched.terms[i] : given->call;
    }
    return matched;
}

static bool has_own_types(const HanoiFunction *callee, const HanoiArguments *given)
{
    for (int i = 0; i < callee->parameter_count; i++)
        if (callee->parameters[i].declared.type != given->values[i].type &&
            callee->parameters[i].name[-1].kind == HANOI_LEXEME_NAME)
            return false;
    return true;
}

/* Python does not see into a class, or into another function than those around the call. */
static bool is_in_sight(const HanoiFunction *function, const HanoiLexeme *call)
{
    const HanoiLexeme *outer = function->name;
    while (outer->kind != HANOI_LEXEME_END &&
           !(outer->starts_line && outer->indent < function->name->indent))
        outer--;
    const HanoiLexeme *end = outer + 1;
    while (end < call && !(end->starts_line && end->indent <= outer->indent))
        end++;
    return !hanoi_is(outer, "class") && (!hanoi_is(outer, "def") || end == call);
}

static HanoiValue call_own(HanoiMachine *machine, HanoiFunction *callee, HanoiValue self,
                           const HanoiArguments *arguments)
{
    if (!hanoi_is_refused(machine->refusal))
        *machine->refusal = callee->refusal;
    const HanoiArguments given = match_arguments(machine, callee, arguments);
    if (hanoi_is_refused(machine->refusal))
        return HANOI_OTHER;
    if (callee->has_twin &&
        (callee->procedure == HANOI_NONE ||
         (given.call->part->part && !hanoi_is(given.call->first, "self this cls")) ||
         !has_own_types(callee, &given)))
        return hanoi_cannot_follow(machine, given.call,
                                   "which of the functions with this name is called");
    if (callee->procedure != HANOI_NONE && !hanoi_is_constant(given.values[callee->height])) {
        const HanoiValue height = given.values[callee->height];
        if (height.kind == HANOI_VALUE_NUMBER && height.heights == 1 && height.constant == -1 &&
            !height.pegs[0] && !height.pegs[1])
            return note_call(machine, callee, &given);
        hanoi_decline(machine->refusal, given.terms[callee->height]->first,
                      "expected %s-1: every call is one lower than its caller, so that it ends and "
                      "induction can prove it",
                      machine->program->procedures[machine->procedure].height.text);
        return HANOI_OTHER;
    }

    const HanoiValue result = work_through(machine, callee, self, given.values);
    if (!callee->yields)
        return result;
    /* What it yields has been noted as its caller's, which is so after `yield from`. */
    return hanoi_is(given.call->first - 2, "yield")
               ? hanoi_new_row(machine, HANOI_VALUE_LIST, "")
               : hanoi_cannot_follow(machine, given.call, "this use of a generator");
}

/* Whether what stands before the name, if anything, leads to the file's own function. An object's
 * method does, unless that method is under way: its `append` is then that of a list inside. */
static bool leads_to(const HanoiMachine *machine, const HanoiTerm *called,
                     const HanoiFunction *function, int argument_count)
{
    const bool is_typed = machine->language & HANOI_TYPED;
    const HanoiTerm *owner = called->part;
    if (!owner)
        return !function->is_method && !hanoi_variable(machine, called->sign) &&
               (machine->language != HANOI_PYTHON || is_in_sight(function, called->sign));
    const bool is_name = owner->kind == HANOI_TERM_ATOM && !hanoi_variable(machine, owner->sign);
    if (is_name && hanoi_is(owner->sign, "self this cls"))
        return function->is_method || is_typed;
    if (is_name && hanoi_word(machine->functions, owner->sign->spelling.text)->is_class)
        return !function->is_method || machine->language == HANOI_JAVASCRIPT;
    for (const HanoiFrame *frame = machine->frame; frame; frame = frame->caller)
        if (frame->function == function)
            return false;
    return function->procedure == HANOI_NONE && function->parameter_count == argument_count &&
           (function->is_method || is_typed) && !hanoi_is(owner->first, "System std console");
}

/* A procedure may itself be called `move`: its calls begin with the height. */
static HanoiValue call_in_pseudocode(HanoiMachine *machine, const HanoiTerm *call,
                                     HanoiFunction *callee)
{
    const HanoiLexeme *name = call->part->sign;
    const bool has_height =
        hanoi_is(name + 2, machine->program->procedures[machine->procedure].height.text);
    HanoiArguments given = {call};
    if (!callee && !hanoi_is(name, "move"))
        hanoi_expected(machine->refusal, name, "a procedure of this file");
    hanoi_evaluate_all(machine, call->part->next, &given);
    if (callee && (!hanoi_is(name, "move") || has_height || given.count > 2))
        return call_own(machine, callee, HANOI_OTHER, &given);
    if (given.count != 2)
        hanoi_mistake(machine->refusal, name, "expected a source and a target, as in move(a, b)");
    for (int i = 0; i < 2 && !hanoi_is_refused(machine->refusal); i++) {
        const HanoiValue position = {HANOI_VALUE_POSITION,
                                     .mention =
                                         position_of(machine, given.terms[i], given.values[i], 0)};
        hanoi_write(machine, call, (HanoiValue){HANOI_VALUE_SHARED}, position);
    }
    return HANOI_OTHER;
}

HanoiValue hanoi_call(HanoiMachine *machine, const HanoiTerm *call)
{
    const HanoiTerm *called = call->kind == HANOI_TERM_NEW ? NULL : call->part;
    if (called && called->kind != HANOI_TERM_ATOM && called->kind != HANOI_TERM_MEMBER)
        return hanoi_cannot_follow(machine, call, "what this calls");
    const HanoiLexeme *name = called ? called->sign : call->sign;
    HanoiFunction *callee = called ? hanoi_callee(machine->functions, name) : NULL;
    if (called && machine->language == HANOI_PSEUDOCODE)
        return call_in_pseudocode(machine, call, callee);
    const HanoiTerm *owner_term = called ? called->part : NULL;
    const HanoiValue owner =
        owner_term ? hanoi_evaluate_owner(machine, owner_term) : machine->frame->self;
    HanoiArguments given = {call};
    hanoi_evaluate_all(machine, called ? called->next : call->part, &given);
    if (callee &&
        !((machine->language & HANOI_TYPED) &&
          hanoi_word(machine->functions, name->spelling.text)->is_class &&
          callee->procedure == HANOI_NONE) &&
        leads_to(machine, called, callee, given.count))
        return call_own(machine, callee, owner, &given);
    HanoiValue result = HANOI_OTHER;
    if (hanoi_is_refused(machine->refusal) ||
        hanoi_call_library(machine, name, owner_term, owner, &given, &result))
        return result;
    hanoi_decline(machine->refusal, call->first,
                  "what %.*s does is not known here, and cannot be followed",
                  (int)HANOI_MIN(name->end - call->first->begin, 60), call->first->begin);
    return HANOI_OTHER;
}

static void copy_name(HanoiMachine *machine, const HanoiLexeme *name, HanoiIdentifier *copy)
{
    const size_t length = strlen(name->spelling.text);
    if (length > HANOI_MAX_IDENTIFIER)
        hanoi_beyond_limit(machine->refusal, name, HANOI_MAX_IDENTIFIER, "bytes in a name");
    else
        memcpy(copy->text, name->spelling.text, length + 1);
}

/* Fills in the procedure's heading, and the values that its parameters have in every pass. */
static void read_heading(HanoiMachine *machine, const HanoiFunction *function, HanoiValue *values)
{
    HanoiProcedure *procedure = &machine->program->procedures[function->procedure];
    if (!hanoi_is_refused(machine->refusal))
        *machine->refusal = function->refusal;
    if (function->position_count == 0)
        hanoi_mistake(machine->refusal, function->name,
                      "expected a height and positions in this heading");
    if (function->position_count > HANOI_MAX_PLACES)
        hanoi_beyond_limit(machine->refusal, function->name, HANOI_MAX_PLACES,
                           "positions a procedure");
    procedure->line = function->name->line;
    procedure->parameter_count =
        machine->functions->peg_sum ? HANOI_PEGS : function->position_count;
    procedure->parameters[2] = (HanoiIdentifier){"spare"};
    copy_name(machine, function->name, &procedure->name);
    for (int i = 0; i < function->parameter_count && !hanoi_is_refused(machine->refusal); i++) {
        const HanoiParameter *own = &function->parameters[i];
        values[i] = (HanoiValue){HANOI_VALUE_SHARED, .is_handed_on = true};
        values[i].mention.origin = hanoi_word(machine->functions, own->name->spelling.text);
        if (i == function->height) {
            values[i] = (HanoiValue){HANOI_VALUE_NUMBER, HANOI_TYPE_NUMBER, .heights = 1};
            copy_name(machine, own->name, &procedure->height);
        } else if (own->position != HANOI_NONE) {
            values[i] = (HanoiValue){HANOI_VALUE_POSITION,
                                     .mention = {own->position, .facet = own->is_second}};
            values[i].type = machine->functions->peg_sum ? HANOI_TYPE_NUMBER : HANOI_TYPE_UNKNOWN;
            if (!own->is_second)
                copy_name(machine, own->name, &procedure->parameters[own->position]);
        }
    }
}

/* Upwards, so that each pass knows what its calls return. */
void hanoi_work_through(HanoiMachine *machine)
{
    const HanoiFunctions *functions = machine->functions;
    machine->program->procedure_count = functions->procedure_count;
    for (machine->height = -1; machine->height <= HANOI_USUAL_HEIGHT; machine->height++)
        for (machine->procedure = 0; machine->procedure < functions->procedure_count;
             machine->procedure++) {
            HanoiFunction *function = functions->procedures[machine->procedure];
            HanoiValue values[HANOI_MAX_PARAMETERS] = {{0}};
            read_heading(machine, function, values);
            if (hanoi_is_refused(machine->refusal))
                return;
            HanoiPass *pass = machine->pass =
                &machine->passes[machine->procedure][machine->height + 1];
            pass->result =
                work_through(machine, function, (HanoiValue){HANOI_VALUE_SHARED}, values);
            hanoi_check_hands(machine);
            machine->target = HANOI_OTHER;
            /* All greater heights were taken to return what the last base case does. */
            if (machine->height == HANOI_USUAL_HEIGHT &&
                (pass->result.kind == HANOI_VALUE_NOTHING) !=
                    (pass[-1].result.kind == HANOI_VALUE_NOTHING))
                hanoi_decline(machine->refusal, function->name,
                              "this returns a value only at some great heights");
        }
}
