#include "homework/programs/parser.h"

#include "base/allocation.h"
#include "draft.h"

#include <stdlib.h>
#include <string.h>

/* A file, as far as it can be made out before any body is read. */
typedef struct {
    HanoiSource source;
    HanoiFunctions functions;
    HanoiRefusal refusal;
} Survey;

/* Of the file, or else of the text. */
static Survey *survey_of(FILE *file, const char *text, const HanoiHeading *heading)
{
    Survey *survey = hanoi_allocate(1, sizeof *survey);
    char *decoded = hanoi_allocate(HANOI_MAX_SOURCE + 1, 1);
    if (file)
        hanoi_source_decode(file, decoded, &survey->refusal.fault);
    hanoi_source_of_text(file ? decoded : text, &survey->source, &survey->refusal);
    free(decoded);
    hanoi_functions_find(&survey->source, &survey->functions, &survey->refusal);
    hanoi_find_versions(&survey->functions, heading);
    return survey;
}

static void survey_free(Survey *survey)
{
    hanoi_functions_free(&survey->functions);
    hanoi_source_free(&survey->source);
    free(survey);
}

/* Says which part of the file the verdict is about, where that is not plain. */
static void add_remarks(const HanoiFunctions *functions, HanoiProgram *program)
{
    const HanoiLexeme *name = functions->procedures[0]->name;
    if (functions->has_other_versions)
        hanoi_remark(
            program,
            hanoi_text("the file has several recursive functions, and this is about %s in line %d",
                       name->spelling.text, name->line));
    for (int i = 0; i < functions->procedure_count; i++)
        if ((name = functions->procedures[i]->name)->cell > 0)
            hanoi_remark(program, hanoi_text("%s is in cell %d", name->spelling.text, name->cell));
    if (functions->source->swallowed_line > 0)
        hanoi_remark(
            program,
            hanoi_text("line %d is part of the comment above it, which ends in a backslash",
                       functions->source->swallowed_line));
}

static HanoiProgram *read_version(HanoiFunctions *functions, HanoiFunction *entry,
                                  HanoiRefusal *refusal)
{
    HanoiProgram *program = hanoi_allocate(1, sizeof *program);
    HanoiMachine *machine = hanoi_allocate(1, sizeof *machine);
    *machine = (HanoiMachine){functions, functions->source->language, refusal, program};
    if (hanoi_pick_procedures(functions, entry, refusal))
        hanoi_work_through(machine);
    const bool is_read = !hanoi_is_refused(refusal) && hanoi_choose_reading(machine);
    free(machine);
    if (!is_read) {
        free(program);
        return NULL;
    }
    add_remarks(functions, program);
    return program;
}

/* Of versions that are equally likely to be the answer, the last that can be read is judged. */
static HanoiProgram *read_program(Survey *survey)
{
    enum { MOST_TRIES = 8 };
    HanoiFunctions *functions = &survey->functions;
    const HanoiLexeme *first = survey->source.lexemes + 1;
    if (!hanoi_is_refused(&survey->refusal) && first->kind == HANOI_LEXEME_END)
        hanoi_fault_at(&survey->refusal.fault, 0, 0, "it is empty, or has nothing but comments");
    else if (functions->version_count == 0 && survey->source.language == HANOI_PSEUDOCODE)
        hanoi_decline(
            &survey->refusal, first,
            "expected a heading, such as t(n, a,b,c,d): if n>0, or a function that calls itself");
    else if (functions->version_count == 0)
        hanoi_decline(&survey->refusal, functions->count > 0 ? functions->all->name : first,
                      "no function here takes a height and positions, and calls itself");
    HanoiProgram *program = NULL;
    const int tries =
        hanoi_is_refused(&survey->refusal) ? 0 : HANOI_MIN(functions->version_count, MOST_TRIES);
    for (int i = 0; i < tries && !program; i++)
        program = read_version(functions, functions->versions[i],
                               i == 0 ? &survey->refusal : &(HanoiRefusal){0});
    return program;
}

/* To print its moves, it must print in a loop, or in another function than main. */
static bool may_print_moves(const HanoiFunctions *functions)
{
    bool repeats = false;
    for (const HanoiLexeme *at = functions->source->lexemes + 1; at->kind != HANOI_LEXEME_END;
         at++) {
        repeats |= hanoi_is(at, "for while forEach");
        if (!hanoi_is(at, "print println printf puts cout log write") || at->is_directive)
            continue;
        for (size_t i = 0; i < functions->count; i++) {
            const HanoiFunction *own = &functions->all[i];
            repeats |= at > own->name && at < own->end && !hanoi_is(own->name, "main");
        }
        if (repeats)
            return true;
    }
    return false;
}

HanoiProgram *hanoi_program_read(FILE *file, HanoiFault *fault)
{
    Survey *survey = survey_of(file, NULL, NULL);
    HanoiProgram *program = read_program(survey);
    if (!program && fault) {
        *fault = survey->refusal.fault;
        if (survey->refusal.may_run && may_print_moves(&survey->functions))
            hanoi_fail(&fault->sentence, "%s; if it prints its moves, `check` can judge those",
                       fault->sentence.text);
    }
    survey_free(survey);
    return program;
}

HanoiProgram *hanoi_program_of_text(const char *text, const HanoiHeading *heading,
                                    HanoiFault *fault)
{
    Survey *survey = survey_of(NULL, text, heading);
    HanoiProgram *program = read_program(survey);
    if (!program && fault)
        *fault = survey->refusal.fault;
    survey_free(survey);
    return program;
}

static bool has_call_one_lower(const HanoiSource *source)
{
    for (const HanoiLexeme *at = source->lexemes + 1; at->kind != HANOI_LEXEME_END; at++)
        if (at->kind == HANOI_LEXEME_NAME && hanoi_is(at - 1, "( ,") && hanoi_is(at + 1, "-") &&
            hanoi_is(at + 2, "1") && !hanoi_is(at - 2, "range"))
            return true;
    return false;
}

/* A program has a heading, and also an `if` or a call at n-1. A list of moves may have one of the
 * two, but not both. */
static bool is_program(const Survey *survey)
{
    const HanoiSource *source = &survey->source;
    bool has_heading = false;
    for (size_t i = 0; i < survey->functions.count; i++) {
        const HanoiFunction *own = &survey->functions.all[i];
        has_heading |= source->language != HANOI_PSEUDOCODE || own->name == source->lexemes + 1 ||
                       hanoi_is(own->name - 1, "procedure") || hanoi_is(own->body, ": if");
    }
    bool has_body = has_call_one_lower(source);
    for (const HanoiLexeme *at = source->lexemes + 1; at->kind != HANOI_LEXEME_END; at++)
        has_body |= hanoi_is(at, "if");
    return has_heading && has_body;
}

bool hanoi_is_program(FILE *file)
{
    Survey *survey = survey_of(file, NULL, NULL);
    const bool answer = is_program(survey);
    survey_free(survey);
    return answer;
}

/* Whether it calls itself with one of its parameters in the place of another, as a sort does not.
 */
static bool turns_parameters(const HanoiFunctions *functions, const HanoiFunction *function)
{
    for (const HanoiLexeme *at = function->body; at < function->end; at++)
        for (int i = 0; hanoi_callee(functions, at) == function && i < function->parameter_count;
             i++) {
            const HanoiLexeme *given =
                hanoi_argument(functions, at + 1, i, function->parameters[i].name->spelling.text);
            const int own =
                given ? hanoi_parameter_named(function, given->spelling.text) : HANOI_NONE;
            if (own != HANOI_NONE && own != i)
                return true;
        }
    return false;
}

bool hanoi_is_attempt(FILE *file)
{
    Survey *survey = survey_of(file, NULL, NULL);
    const bool is_broken = hanoi_is_refused(&survey->refusal);
    /* Of a broken file little is known, but a call one lower shows even there. */
    bool answer = (survey->source.language == HANOI_PSEUDOCODE ||
                   (is_broken && has_call_one_lower(&survey->source))) &&
                  is_program(survey);
    for (size_t i = 0; i < survey->functions.count && !answer; i++) {
        const HanoiFunction *own = &survey->functions.all[i];
        answer = own->parameter_count >= HANOI_PEGS && turns_parameters(&survey->functions, own);
    }
    HanoiProgram *program = answer ? NULL : read_program(survey);
    answer |= program != NULL;
    free(program);
    survey_free(survey);
    return answer;
}
