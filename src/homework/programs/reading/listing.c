/* The student's own lines for the code panel: without comments, and with one statement a line. */
#include "draft.h"

#include <string.h>

enum { LONGEST_LINE = 400, DEEPEST_INDENT = 24 };

typedef struct {
    HanoiProgram *program;
    HanoiLine *line; /* the one being written */
    size_t used;
    bool is_full;
} Writer;

static void write_text(Writer *writer, const char *text, size_t length)
{
    writer->is_full |= writer->used + length + 2 > sizeof writer->program->text ||
                       writer->used + length - writer->line->begin > LONGEST_LINE;
    for (size_t i = 0; !writer->is_full && i < length; i++)
        writer->program->text[writer->used++] =
            (char)((unsigned char)text[i] < ' ' || text[i] == 0x7F ? ' ' : text[i]);
}

static void begin_line(Writer *writer, int procedure, const HanoiLexeme *at, int indent)
{
    HanoiProgram *program = writer->program;
    writer->is_full |= program->line_count == HANOI_MAX_LINES;
    if (writer->is_full)
        return;
    writer->line = &program->lines[program->line_count++];
    *writer->line = (HanoiLine){at->line, procedure, HANOI_NONE, (unsigned)++writer->used};
    for (int i = 0; i < HANOI_MIN(indent, DEEPEST_INDENT); i++)
        write_text(writer, " ", 1);
}

/* Notes where the arguments begin and end that do so in this lexeme, which is written next. */
static void note_spans(const Writer *writer, const HanoiNote *note, const HanoiLexeme *at)
{
    if (!note)
        return;
    HanoiStatement *statement = &writer->program->statements[writer->line->statement];
    const size_t offset = writer->used - writer->line->begin;
    for (int i = 0; i < statement->argument_count; i++) {
        const HanoiTerm *term = note->arguments[i].term;
        statement->spans[i].shown = (uint16_t)i;
        if (term && term->first == at)
            statement->spans[i].begin = (uint16_t)offset;
        if (term && term->last == at && term->first >= note->site->first)
            statement->spans[i].end = (uint16_t)(offset + (size_t)(at->end - at->begin));
    }
}

/* Spaces between two lexemes are kept, and a comment or the end of a line becomes one. */
static void write_gap(Writer *writer, const HanoiLexeme *last, const HanoiLexeme *at)
{
    const size_t gap = (size_t)(at->begin - last->end);
    const bool is_blank = strspn(last->end, " ") >= gap;
    write_text(writer, is_blank ? last->end : " ", is_blank ? gap : 1);
}

/* With the type or keyword before its name. */
static const HanoiLexeme *start_of(const HanoiFunction *function)
{
    const HanoiLexeme *first = function->name;
    while (!first->starts_line && !hanoi_is(first - 1, "; { } ) ."))
        first--;
    return first;
}

/* A line that is split keeps its indent, but a statement that leaves its heading goes in. */
static int indent_of(const HanoiLexeme *first, const HanoiLexeme *at)
{
    return at->line == first->line ? 2 : at->indent - first->indent;
}

static const HanoiNote *note_at(const HanoiDraft *draft, const HanoiLexeme *at)
{
    for (const HanoiNote *note = draft->notes; note < draft->notes + draft->count; note++)
        if (note->site->first == at)
            return note;
    return NULL;
}

/* Returns how many statements got a line. */
static int write_procedure(Writer *writer, const HanoiDraft *draft, int procedure)
{
    const HanoiFunction *function = draft->machine->functions->procedures[procedure];
    const HanoiLexeme *first = start_of(function);
    const HanoiLexeme *last = first;
    const HanoiLexeme *leader = first; /* of the line, before it was joined or split */
    const HanoiNote *note = NULL;      /* of the statement in this line */
    int count = 0;
    begin_line(writer, procedure, first, 0);
    write_text(writer, first->begin, (size_t)(first->end - first->begin));
    for (const HanoiLexeme *at = first + 1; at < function->end && !writer->is_full; at++) {
        if (at->is_aside || hanoi_is(at, "\n"))
            continue;
        const HanoiNote *next = note_at(draft, at);
        const bool is_joined = at < function->body || (note && at <= note->site->last);
        if (!is_joined && at->line > last->line)
            leader = at;
        if (at == leader || (next && (note || writer->line->number == first->line))) {
            begin_line(writer, procedure, at, indent_of(first, leader));
            note = NULL;
        } else {
            write_gap(writer, last, at);
        }
        if (next) {
            note = next;
            writer->line->statement = (int)(note - draft->notes);
            count++;
        }
        note_spans(writer, note, at);
        write_text(writer, at->begin, (size_t)(at->end - at->begin));
        last = at;
    }
    return count;
}

void hanoi_keep_listing(const HanoiDraft *draft)
{
    Writer writer = {draft->program, draft->program->lines};
    int count = 0;
    for (int i = 0; i < draft->program->procedure_count; i++)
        count += write_procedure(&writer, draft, i);
    if (writer.is_full || count != draft->count)
        draft->program->line_count = 0;
}
