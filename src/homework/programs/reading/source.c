/* Gets a program's text out of a file, tells its language, and words the refusals of it. */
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

static bool has_pair(const HanoiSource *source, const char *first, const char *second)
{
    for (size_t i = 1; i + 1 < source->count; i++)
        if (hanoi_is(&source->lexemes[i], first) &&
            (!second || hanoi_is(&source->lexemes[i + 1], second)))
            return true;
    return false;
}

static bool begins_as_pseudocode(const HanoiLexeme *at)
{
    if (!hanoi_is(at + 1, "(") || at[2].kind != HANOI_LEXEME_NAME)
        return hanoi_is(at, "procedure");
    for (at = hanoi_after(at + 1); hanoi_is(at, ";") || at->kind == HANOI_LEXEME_NUMBER;)
        at++;
    return hanoi_is(at, ": if begin");
}

/* C joins a line that ends in a backslash to the next, before it looks at anything else. The ends
 * of such lines move to the end of the joined one, so that all later lines keep their numbers. */
static void join_lines(HanoiSource *source)
{
    char *joined = source->text;
    bool is_comment = false;
    int line = 1;
    int owed = 0;
    for (const char *at = source->text; *at; at++) {
        const size_t gap = *at == '\\' ? 1 + strspn(at + 1, " \t") : 0;
        is_comment = *at != '\n' && (is_comment || strncmp(at, "//", 2) == 0);
        line += at[gap] == '\n';
        if (gap > 0 && at[gap] == '\n') {
            at += gap;
            owed++;
            if (is_comment && !strchr("/\n", at[1 + strspn(at + 1, " \t")]))
                source->swallowed_line = line;
            continue;
        }
        for (*joined++ = *at; *at == '\n' && owed > 0; owed--)
            *joined++ = '\n';
    }
    *joined = '\0';
}

/* Each language's signs only count outside its own comments and strings. C and Java are enough like
 * JavaScript to be told by its lexemes. */
static HanoiLanguage language_of(HanoiSource *source)
{
    enum { LONGEST_HEADING = 400 };
    hanoi_split(source, HANOI_PSEUDOCODE, LONGEST_HEADING);
    if (begins_as_pseudocode(source->lexemes + 1))
        return HANOI_PSEUDOCODE;
    const bool has_capital = strstr(source->text, "Def ") && strstr(source->text, "print");
    hanoi_split(source, HANOI_PYTHON, has_capital || strstr(source->text, "def") ? SIZE_MAX : 0);
    if (has_pair(source, has_capital ? "def Def" : "def", NULL) && !has_pair(source, ") =>", "{") &&
        !has_pair(source, "/", "*") && !has_pair(source, "\n", "/"))
        return HANOI_PYTHON;
    hanoi_split(source, strstr(source->text, "#include") ? HANOI_C : HANOI_JAVASCRIPT, SIZE_MAX);
    if (!has_pair(source, ") =>", "{") && !has_pair(source, "throws =>", NULL))
        return HANOI_PSEUDOCODE;
    if (has_pair(source, "# cout std public", "include << :: :"))
        return HANOI_C;
    if (has_pair(source, "function => console constructor", NULL) &&
        !has_pair(source, "System", "."))
        return HANOI_JAVASCRIPT;
    return has_pair(source, "System class public private", NULL) ? HANOI_JAVA : HANOI_C;
}

void hanoi_source_of_text(const char *text, HanoiSource *source, HanoiRefusal *refusal)
{
    *source = (HanoiSource){.text = hanoi_allocate(HANOI_MAX_SOURCE + 2, 1)};
    const bool fits =
        snprintf(source->text, HANOI_MAX_SOURCE + 2, "%s%s", text,
                 *text && text[strlen(text) - 1] == '\n' ? "" : "\n") <= HANOI_MAX_SOURCE;
    const HanoiLanguage language = language_of(source);
    if (language == HANOI_C)
        join_lines(source);
    HanoiRefusal own = hanoi_split(source, language, SIZE_MAX);
    if (!fits)
        hanoi_fault_at(&own.fault, 0, 0, "it is longer than the limit of %s bytes",
                       hanoi_grouped(HANOI_MAX_SOURCE).text);
    if (refusal && !hanoi_is_refused(refusal))
        *refusal = own;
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
