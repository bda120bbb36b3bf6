/* Gets a program's text out of a file, and words the refusals of it. */
#include "source.h"

#include "base/allocation.h"
#include "base/line_reader.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_NOTEBOOK = 20000000 }; /* bytes, most of which are its pictures */

typedef struct {
    char *bytes;
    size_t size, capacity;
} Buffer;

static void add_bytes(Buffer *buffer, const char *bytes, size_t count)
{
    buffer->bytes = hanoi_reserve(buffer->bytes, &buffer->capacity, buffer->size + count + 1, 1);
    memcpy(buffer->bytes + buffer->size, bytes, count);
    buffer->bytes[buffer->size += count] = '\0';
}

/* `at` is at the quote that opens a string of JSON. Returns the one that closes it. */
static const char *read_json_string(const char *at, Buffer *text)
{
    for (at++; *at != '"' && *at && at[1]; at++) {
        char bytes[5] = {*at};
        if (*at == '\\' && *++at == 'u' && strspn(at + 1, "0123456789abcdefABCDEF") >= 4) {
            memcpy(bytes, at + 1, 4);
            const uint32_t c = (uint32_t)strtoul(bytes, NULL, 16);
            const bool is_whole = c > 0 && (c < 0xD800 || c > 0xDFFF);
            bytes[hanoi_utf8_put(bytes, is_whole ? c : HANOI_REPLACEMENT_CHARACTER)] = '\0';
            at += 4;
        } else if (*bytes == '\\') {
            *bytes = (char)(*at == 'n' ? '\n' : strchr("trf", *at) ? "\t "[*at != 't'] : *at);
        }
        add_bytes(text, bytes, strlen(bytes));
    }
    return at;
}

/* Lines such as `!pip install` and `%time` are for Jupyter, and become comments. */
static void add_cell(Buffer *code, Buffer *cell, bool is_code)
{
    add_bytes(code, HANOI_CELL_LINE, strlen(HANOI_CELL_LINE));
    if (!is_code || cell->size == 0)
        return;
    for (size_t i = 0; i < cell->size; i++)
        if ((i == 0 || cell->bytes[i - 1] == '\n') && strchr("!%", cell->bytes[i]))
            cell->bytes[i] = '#';
    add_bytes(code, cell->bytes, cell->size);
    add_bytes(code, "\n", 1);
}

/* A cell is an object at this depth: {"cells": [{"cell_type": "code", "source": ["..."]}]} */
static Buffer code_of_notebook(const char *json)
{
    enum { CELL_DEPTH = 3 };
    Buffer code = {0};
    Buffer cell = {0};
    Buffer other = {0};
    const char *key = "";
    const char *type = NULL;
    int depth = 0;
    for (const char *at = json; *at; at++) {
        depth += (*at == '{' || *at == '[') - (*at == '}' || *at == ']');
        if (*at == '}' && depth == CELL_DEPTH - 1 && type) {
            add_cell(&code, &cell, strncmp(type, "\"code\"", 6) == 0);
            cell.size = 0;
            type = NULL;
        } else if (*at == '"') {
            const char *string = at;
            other.size = 0;
            at = read_json_string(string, &other) - 1;
            at += at[1] != '\0';
            if (at[1 + strspn(at + 1, " \n")] == ':')
                key = depth <= CELL_DEPTH ? string : key;
            else if (strncmp(key, "\"cell_type\"", 11) == 0)
                type = string;
            else if (strncmp(key, "\"source\"", 8) == 0)
                read_json_string(string, &cell);
        }
    }
    free(cell.bytes);
    free(other.bytes);
    return code;
}

bool hanoi_source_decode(FILE *file, char *text, HanoiFault *fault)
{
    HanoiLineReader *reader = hanoi_allocate(1, sizeof *reader);
    reader->file = file;
    Buffer all = {0};
    add_bytes(&all, "", 0);
    const char *line;
    HanoiRead read = HANOI_READ_END;
    while (all.size <= (*all.bytes == '{' ? LARGEST_NOTEBOOK : HANOI_MAX_SOURCE) &&
           (read = hanoi_read_line(reader, &line, fault)) == HANOI_READ_ONE) {
        add_bytes(&all, line, strlen(line));
        add_bytes(&all, "\n", 1);
    }
    free(reader);
    Buffer code = *all.bytes == '{' ? code_of_notebook(all.bytes) : (Buffer){0};
    const Buffer *own = code.size > 0 && read != HANOI_READ_ONE ? &code : &all;
    snprintf(text, HANOI_MAX_SOURCE + 1, "%s", own->bytes);
    const bool fits = own->size <= HANOI_MAX_SOURCE;
    free(all.bytes);
    free(code.bytes);
    return read != HANOI_READ_FAULT &&
           (fits || hanoi_fault_at(fault, 0, 0, "it is longer than the limit of %s bytes",
                                   hanoi_grouped(HANOI_MAX_SOURCE).text));
}

void hanoi_source_free(HanoiSource *source)
{
    free(source->text);
    free(source->lexemes);
}

bool hanoi_refuse(HanoiRefusal *refusal, bool may_run, const HanoiLexeme *at, const char *format,
                  ...)
{
    if (hanoi_is_refused(refusal))
        return false;
    HanoiText what;
    va_list values;
    va_start(values, format);
    vsnprintf(what.text, sizeof what.text, format, values);
    va_end(values);
    refusal->may_run = may_run;
    return hanoi_fault_at(&refusal->fault, (uint64_t)at->line, at->column, "%s%s",
                          at->cell ? hanoi_text("in cell %d, ", at->cell).text : "",
                          hanoi_printable(what.text, SIZE_MAX).text);
}

bool hanoi_expected(HanoiRefusal *refusal, const HanoiLexeme *at, const char *what)
{
    HanoiText found = hanoi_text("'%s'", hanoi_printable(at->spelling.text, 32).text);
    if (at->kind == HANOI_LEXEME_END || hanoi_is(at, "\n"))
        found = hanoi_text("the end of the %s", at->kind == HANOI_LEXEME_END ? "file" : "line");
    else if (at->kind == HANOI_LEXEME_STRING)
        found = hanoi_text("a string");
    return hanoi_mistake(refusal, at, "expected %s, but found %s%s", what, found.text,
                         at->follows_braces ? " (braces enclose a comment)" : "");
}

bool hanoi_beyond_limit(HanoiRefusal *refusal, const HanoiLexeme *at, int limit, const char *what)
{
    return hanoi_decline(refusal, at, "this is beyond the limit of %s %s",
                         hanoi_grouped((uint64_t)limit).text, what);
}
