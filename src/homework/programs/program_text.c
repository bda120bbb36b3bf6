#include "program_text.h"

#include "base/allocation.h"

#include <stdio.h>
#include <string.h>

const char *hanoi_argument_separator(int trees, int index)
{
    return index == 0 || (trees > 1 && index % trees == 0) ? ", " : ",";
}

HanoiName hanoi_position_shown(HanoiPosition position, int arity)
{
    return hanoi_position_name(arity == 1 ? hanoi_place(position.place) : position, arity);
}

HanoiName hanoi_argument_text(const HanoiProgram *program, int procedure, HanoiArgument argument)
{
    HanoiName name;
    snprintf(name.text, sizeof name.text, "%s%.1s",
             program->procedures[procedure].parameters[argument.parameter].text,
             argument.leg == HANOI_NONE || program->arity == 1
                 ? ""
                 : hanoi_leg_letters(program->arity) + argument.leg);
    return name;
}

HanoiText hanoi_name_shown(const char *name)
{
    const bool is_word = strstr(" from From to To ", hanoi_text(" %s ", name).text) != NULL;
    return hanoi_text(is_word ? "'%s'" : "%s", name);
}

HanoiText hanoi_heading_text(const HanoiProgram *program, int procedure)
{
    const HanoiProcedure *own = &program->procedures[procedure];
    HanoiText text = hanoi_text("%s(%s", own->name.text, own->height.text);
    for (int i = 0; i < own->parameter_count; i++)
        hanoi_text_add(&text, "%s%s", hanoi_argument_separator(own->trees, i),
                       own->parameters[i].text);
    hanoi_text_add(&text, "): if %s>0", own->height.text);
    return text;
}

HanoiStatementText hanoi_statement_text(const HanoiProgram *program, int procedure, int statement)
{
    const HanoiStatement *own = hanoi_program_statement(program, procedure, statement);
    const HanoiProcedure *callee =
        own->callee == HANOI_NONE ? NULL : &program->procedures[own->callee];
    HanoiStatementText line = {callee ? hanoi_text("%s(%s-1", callee->name.text,
                                                   program->procedures[procedure].height.text)
                                      : hanoi_text("move(")};
    for (int i = 0; i < own->argument_count; i++) {
        if (callee || i > 0)
            hanoi_text_add(&line.text, "%s",
                           callee ? hanoi_argument_separator(callee->trees, i) : ", ");
        line.begins[i] = strlen(line.text.text);
        hanoi_text_add(&line.text, "%s",
                       hanoi_argument_text(program, procedure, own->arguments[i]).text);
        line.ends[i] = strlen(line.text.text);
    }
    hanoi_text_add(&line.text, ")");
    return line;
}

/* Exchanged arguments show each other's text. */
static HanoiStatementText own_text(const HanoiProgram *program, const HanoiLine *line)
{
    const char *text = program->text + line->begin;
    HanoiStatementText shown = {{""}};
    const HanoiStatement *own =
        line->statement == HANOI_NONE ? NULL : &program->statements[line->statement];
    size_t used = 0;
    for (size_t at = 0; text[at];) {
        int i = own ? own->argument_count - 1 : HANOI_NONE;
        while (i >= 0 && (own->spans[i].begin != at || own->spans[i].end <= at))
            i--;
        if (i < 0) {
            shown.text.text[used++] = text[at++];
            continue;
        }
        const int begin = own->spans[own->spans[i].shown].begin;
        const int length = own->spans[own->spans[i].shown].end - begin;
        if (length > 0)
            hanoi_text_add(&shown.text, "%.*s", length, text + begin);
        else /* the spare peg that 6-a-b leaves unsaid */
            hanoi_text_add(&shown.text, "%s",
                           hanoi_argument_text(program, line->procedure, own->arguments[i]).text);
        shown.begins[i] = used;
        shown.ends[i] = used = strlen(shown.text.text);
        at = own->spans[i].end;
    }
    return shown;
}

bool hanoi_line_text(const HanoiProgram *program, int procedure, int index, HanoiLineText *line)
{
    for (const HanoiLine *own = program->lines; own < program->lines + program->line_count; own++)
        if (own->procedure == procedure && index-- == 0) {
            *line = (HanoiLineText){own_text(program, own), own->number, own->statement};
            return true;
        }
    const HanoiProcedure *own = &program->procedures[procedure];
    if (program->line_count > 0 || index > own->statement_count)
        return false;
    if (index == 0) {
        *line = (HanoiLineText){{hanoi_heading_text(program, procedure)}, own->line, HANOI_NONE};
        return true;
    }
    const int statement = own->first + index - 1;
    *line = (HanoiLineText){hanoi_statement_text(program, procedure, index - 1),
                            program->statements[statement].line, statement};
    line->shown.text = hanoi_text("  %s", line->shown.text.text);
    for (int i = 0; i < program->statements[statement].argument_count; i++) {
        line->shown.begins[i] += 2;
        line->shown.ends[i] += 2;
    }
    return true;
}

char *hanoi_program_text(const HanoiProgram *program)
{
    const size_t size =
        (size_t)(program->procedure_count + program->statement_count) * sizeof(HanoiText);
    char *text = hanoi_allocate(size, 1);
    size_t used = 0;
    int reached[HANOI_MAX_PROCEDURES];
    const int count = hanoi_program_reach(program, reached);
    for (int i = 0; i < count; i++) {
        used += (size_t)snprintf(text + used, size - used, "%s%s\n", i > 0 ? "\n" : "",
                                 hanoi_heading_text(program, reached[i]).text);
        for (int line = 0; line < program->procedures[reached[i]].statement_count; line++)
            used += (size_t)snprintf(text + used, size - used, "  %s\n",
                                     hanoi_statement_text(program, reached[i], line).text.text);
    }
    return text;
}
