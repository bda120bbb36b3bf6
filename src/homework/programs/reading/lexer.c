#include "lexer.h"

#include "base/allocation.h"
#include "base/arithmetic.h"
#include "base/line_reader.h"
#include "base/plain.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_BRACKETS = 200, TAB_WIDTH = 4, LOOK_AHEAD = 6 };

typedef struct {
    HanoiSource *source;
    const char *rest;
    HanoiLexeme next; /* where the rest begins */
    size_t open[MOST_BRACKETS];
    int open_count;
    const char *margin, *last_margin; /* where this line begins, and the last one with code */
    HanoiError fault;                 /* the first */
} Lexer;

bool hanoi_mistake(HanoiError *error, const HanoiLexeme *at, HanoiText what)
{
    return hanoi_fail(error, "line %d, column %d: %s", at->line, at->column,
                      hanoi_printable(what.text, SIZE_MAX).text);
}

bool hanoi_expected(HanoiError *error, const HanoiLexeme *at, const char *what)
{
    HanoiText found = hanoi_text("'%s'", hanoi_printable(at->spelling.text, 32).text);
    if (at->kind == HANOI_LEXEME_END || hanoi_is(at, "\n"))
        found = hanoi_text("the end of the %s", at->kind == HANOI_LEXEME_END ? "file" : "line");
    else if (at->kind == HANOI_LEXEME_STRING)
        found = hanoi_text("a string");
    return hanoi_mistake(error, at,
                         hanoi_text("expected %s, but found %s%s", what, found.text,
                                    at->follows_braces ? " (braces enclose a comment)" : ""));
}

bool hanoi_beyond_limit(HanoiError *error, const HanoiLexeme *at, int limit, const char *what)
{
    return hanoi_mistake(error, at, hanoi_text("this is beyond the limit of %d %s", limit, what));
}

bool hanoi_is(const HanoiLexeme *lexeme, const char *spellings)
{
    if (!lexeme->ignores_case && !strchr(spellings, *lexeme->spelling.text))
        return false;
    for (const char *at = spellings; *at; at += *at == ' ') {
        const char *own = lexeme->spelling.text;
        while (*own &&
               (*own == *at || (lexeme->ignores_case && hanoi_upper(*own) == hanoi_upper(*at)))) {
            own++;
            at++;
        }
        if (*own == '\0' && (*at == ' ' || *at == '\0'))
            return true;
        while (*at && *at != ' ')
            at++;
    }
    return false;
}

static void find_fault(Lexer *lexer, const HanoiLexeme *at, const char *what)
{
    if (!lexer->fault.text[0])
        hanoi_mistake(&lexer->fault, at, hanoi_text("%s", what));
}

static bool begins(const char *text, const char *start)
{
    return *text == *start && strncmp(text, start, strlen(start)) == 0;
}

static uint32_t peek(const Lexer *lexer)
{
    const char *rest = lexer->rest;
    return hanoi_next_plain(&rest);
}

static uint32_t take(Lexer *lexer)
{
    const uint32_t c = hanoi_next_plain(&lexer->rest);
    lexer->next.column = c == '\n' ? 1 : lexer->next.column + 1;
    lexer->next.line += c == '\n';
    return c;
}

static bool take_marks(Lexer *lexer, const char *marks)
{
    const char *rest = lexer->rest;
    for (const char *mark = marks; *mark; mark++)
        if (hanoi_next_plain(&rest) != (uint32_t)*mark)
            return false;
    while (lexer->rest < rest)
        take(lexer);
    return true;
}

/* Steps on in a comment or a string. In C, Java or JavaScript there are ways to end one, or to keep
 * it from ending, that only one of the three knows. */
static void take_inside(Lexer *lexer, bool is_comment)
{
    static const char *const disguises[] = {"\\u000", "\\u002",       "\\u005",       "\\uu",
                                            "?\?/",   "\xE2\x80\xA8", "\xE2\x80\xA9", "\\\n"};
    for (size_t i = 0;
         lexer->source->language == HANOI_C && i < HANOI_LENGTH(disguises) - !is_comment; i++)
        if (begins(lexer->rest, disguises[i]))
            find_fault(lexer, &lexer->next,
                       "this sign may change where a comment or a string ends");
    if (*lexer->rest == '\n') {
        take(lexer);
    } else if (*lexer->rest) {
        hanoi_utf8_next(&lexer->rest);
        lexer->next.column++;
    }
}

static bool skip_comment(Lexer *lexer)
{
    enum { PSEUDO = 1 << HANOI_PSEUDOCODE, PYTHON = 1 << HANOI_PYTHON, C = 1 << HANOI_C };
    static const struct {
        const char *opening, *closing;
        int languages;
    } comments[] = {{"#", "\n", PSEUDO | PYTHON},
                    {"//", "\n", PSEUDO | C},
                    {"/*", "*/", PSEUDO | C},
                    {"{", "}", PSEUDO},
                    {"(*", "*)", PSEUDO}};
    const HanoiLanguage language = lexer->source->language;
    const uint32_t first = peek(lexer);
    for (size_t i = 0; i < HANOI_LENGTH(comments); i++) {
        if (first != (uint32_t)*comments[i].opening || !(comments[i].languages & 1 << language))
            continue;
        const HanoiLexeme start = lexer->next;
        const char *closing = comments[i].closing;
        if (!take_marks(lexer, comments[i].opening))
            continue;
        lexer->next.follows_braces |= *closing == '}';
        for (; *lexer->rest; take_inside(lexer, true)) {
            const bool may_close = language == HANOI_PSEUDOCODE || begins(lexer->rest, closing);
            if (*closing == '\n' ? *lexer->rest == '\n' : may_close && take_marks(lexer, closing))
                return true;
        }
        find_fault(lexer, &start, hanoi_text("expected '%s' to close this comment", closing).text);
        return true;
    }
    return false;
}

/* The letters of other scripts too: all but Latin-1's signs, and the blocks of symbols. */
static bool is_in_name(uint32_t c)
{
    if (c < 0x80)
        return hanoi_is_letter((char)c) || hanoi_is_digit((char)c) || c == '_';
    return (c >= 0xC0 && c < 0x2000) || (c >= 0x3040 && c < 0xD800);
}

static void add(Lexer *lexer, HanoiLexeme lexeme)
{
    HanoiSource *source = lexer->source;
    lexeme.end = lexer->rest;
    source->lexemes =
        hanoi_reserve(source->lexemes, &source->capacity, source->count + 1, sizeof lexeme);
    source->lexemes[source->count++] = lexeme;
}

/* The quote that opens a string here, or NULL. A regular expression counts as a string. */
static const char *quote_here(const Lexer *lexer)
{
    const HanoiLanguage language = lexer->source->language;
    const uint32_t c = peek(lexer);
    if (language == HANOI_PSEUDOCODE)
        return NULL;
    if (c == '"')
        return begins(lexer->rest, language == HANOI_PYTHON ? "\"\"\"" : "\"\"\"\n") ? "\"\"\""
                                                                                     : "\"";
    if (c == '\'')
        return language == HANOI_PYTHON && begins(lexer->rest, "'''") ? "'''" : "'";
    if (language == HANOI_PYTHON)
        return NULL;
    const HanoiLexeme *last = &lexer->source->lexemes[lexer->source->count - 1];
    if (c == '/' && hanoi_is(last, "( , = : [ ! && || ? { ; => return"))
        return "/";
    return c == '`' ? "`" : NULL;
}

/* A string that a word processor's curly quote opens is closed by one. */
static void read_string(Lexer *lexer, HanoiLexeme *lexeme, const char *quote)
{
    const bool is_curly = *lexer->rest != *quote;
    const bool spans_lines = quote[1] || *quote == '`';
    if (lexeme->kind == HANOI_LEXEME_NAME) /* a prefix */
        lexeme->has_holes = strpbrk(lexeme->spelling.text, "fF") != NULL;
    else
        lexeme->has_holes = *quote == '`';
    lexeme->kind = HANOI_LEXEME_STRING;
    lexeme->spelling = (HanoiName){{*quote}};
    take_marks(lexer, quote);
    lexeme->inside = lexer->rest;
    for (; *lexer->rest && (spans_lines || *lexer->rest != '\n'); take_inside(lexer, false)) {
        lexeme->inside_end = lexer->rest;
        if ((is_curly || begins(lexer->rest, quote)) && take_marks(lexer, quote))
            return;
        if (*lexer->rest == '\\')
            take_inside(lexer, false);
    }
    lexeme->inside_end = lexer->rest;
    find_fault(lexer, lexeme, "this string is not closed");
}

static void read_word(Lexer *lexer, HanoiLexeme *lexeme)
{
    enum { LONGEST_CHARACTER = 4 };
    static const char *const marks[] = {"===", "!==", "==", "!=", "<=", ">=", "<>", "++", "--",
                                        "+=",  "-=",  "&&", "||", "<<", "->", "=>", "::"};
    const uint32_t first = peek(lexer);
    lexeme->kind = HANOI_LEXEME_MARK;
    if (is_in_name(first))
        lexeme->kind = first >= '0' && first <= '9' ? HANOI_LEXEME_NUMBER : HANOI_LEXEME_NAME;
    for (size_t i = 0; lexeme->kind == HANOI_LEXEME_MARK && i < HANOI_LENGTH(marks); i++)
        if (first == (uint32_t)*marks[i] && take_marks(lexer, marks[i])) {
            memcpy(lexeme->spelling.text, marks[i], strlen(marks[i]));
            return;
        }
    size_t length = 0;
    do {
        const uint32_t c = take(lexer);
        if (length + LONGEST_CHARACTER < sizeof lexeme->spelling.text)
            length += hanoi_utf8_put(lexeme->spelling.text + length, c);
    } while (lexeme->kind != HANOI_LEXEME_MARK && is_in_name(peek(lexer)));
}

static void match_bracket(Lexer *lexer)
{
    static const char brackets[] = "([{)]}";
    const size_t index = lexer->source->count - 1;
    HanoiLexeme *lexemes = lexer->source->lexemes;
    const char *bracket = strchr(brackets, *lexemes[index].spelling.text);
    if (!bracket)
        return;
    const size_t last = lexer->open_count > 0 ? lexer->open[lexer->open_count - 1] : 0;
    if (bracket < brackets + 3 && lexer->open_count < MOST_BRACKETS) {
        lexer->open[lexer->open_count++] = index;
    } else if (bracket >= brackets + 3 && *lexemes[last].spelling.text == bracket[-3]) {
        lexemes[last].span = (int)(index - last);
        lexer->open_count--;
    } else if (lexer->source->language != HANOI_PSEUDOCODE) {
        find_fault(lexer, &lexemes[last ? last : index], "this bracket has no partner");
    }
}

static bool is_space(uint32_t c)
{
    return c == ' ' || c == '\t' || c == '\f' || c == '\v';
}

/* Python cannot tell which of two lines is indented further if one has a tab where the other has a
 * space. */
static void check_margin(Lexer *lexer)
{
    const char *own = lexer->margin;
    const char *last = lexer->last_margin ? lexer->last_margin : own;
    for (uint32_t a = ' ', b = ' '; is_space(a) && is_space(b);
         a = hanoi_next_plain(&own), b = hanoi_next_plain(&last))
        if (a != b)
            find_fault(lexer, &lexer->next, "this line and the one before mix tabs and spaces");
    lexer->last_margin = lexer->margin;
}

static void read_lexeme(Lexer *lexer)
{
    const bool is_python = lexer->source->language == HANOI_PYTHON;
    if (is_python && lexer->next.starts_line)
        check_margin(lexer);
    HanoiLexeme lexeme = lexer->next;
    lexeme.begin = lexer->rest;
    const char *quote = quote_here(lexer);
    if (!quote) {
        read_word(lexer, &lexeme);
        if (is_python && hanoi_is(&lexeme, "f F r R u U rf fr"))
            quote = quote_here(lexer);
        else if (lexer->source->language == HANOI_C && *lexer->rest == '"' &&
                 lexer->rest[-1] == 'R')
            find_fault(lexer, &lexeme, "a raw string cannot be followed");
    }
    if (quote)
        read_string(lexer, &lexeme, quote);
    add(lexer, lexeme);
    match_bracket(lexer);
    lexer->next.follows_braces = lexer->next.starts_line = false;
}

static void begin_line(Lexer *lexer)
{
    lexer->next.starts_line = true;
    lexer->margin = lexer->rest;
    for (lexer->next.indent = 0; is_space(peek(lexer));)
        lexer->next.indent += take(lexer) == '\t' ? TAB_WIDTH : 1;
}

static void end_line(Lexer *lexer)
{
    const bool is_python = lexer->source->language == HANOI_PYTHON;
    if (is_python && lexer->open_count > 0) {
        take(lexer);
        return;
    }
    if (is_python && !lexer->next.starts_line) {
        HanoiLexeme mark = lexer->next;
        mark.kind = HANOI_LEXEME_MARK;
        mark.begin = lexer->rest;
        mark.spelling = (HanoiName){"\n"};
        add(lexer, mark);
    }
    const HanoiLexeme end = lexer->next;
    take(lexer);
    if (*lexer->rest)
        begin_line(lexer);
    else
        lexer->next = end; /* the end of the file is on the last line */
}

/* It stops after `most` lexemes. */
static HanoiError split(HanoiSource *source, HanoiLanguage language, size_t most)
{
    source->language = language;
    source->count = 0;
    Lexer lexer = {source,
                   source->text,
                   {HANOI_LEXEME_END, 1, 1, .ignores_case = language == HANOI_PSEUDOCODE}};
    add(&lexer, (HanoiLexeme){HANOI_LEXEME_END});
    for (begin_line(&lexer); peek(&lexer) != 0 && source->count < most;) {
        const int line = lexer.next.line;
        if (is_space(peek(&lexer)))
            take(&lexer);
        else if (peek(&lexer) == '\n')
            end_line(&lexer);
        else if (skip_comment(&lexer))
            lexer.next.starts_line |= lexer.next.line > line;
        else if (language != HANOI_PYTHON || !take_marks(&lexer, "\\\n"))
            read_lexeme(&lexer);
    }
    if (lexer.open_count > 0 && language != HANOI_PSEUDOCODE)
        find_fault(&lexer, &source->lexemes[lexer.open[lexer.open_count - 1]],
                   "this bracket has no partner");
    lexer.next.starts_line = true;
    for (int i = 0; i < LOOK_AHEAD; i++)
        add(&lexer, lexer.next);
    return lexer.fault;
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

/* Each language's signs only count outside its own comments and strings. C, Java and JavaScript are
 * split alike. */
static HanoiError split_in_own_language(HanoiSource *source)
{
    enum { LONGEST_HEADING = 400 };
    split(source, HANOI_PSEUDOCODE, LONGEST_HEADING);
    if (begins_as_pseudocode(source->lexemes + 1))
        return split(source, HANOI_PSEUDOCODE, SIZE_MAX);
    HanoiError fault = split(source, HANOI_PYTHON, strstr(source->text, "def") ? SIZE_MAX : 0);
    if (has_pair(source, "def", NULL) && !has_pair(source, ") =>", "{") &&
        !has_pair(source, "/", "*") && !has_pair(source, "\n", "/"))
        return fault;
    fault = split(source, HANOI_C, SIZE_MAX);
    if (!has_pair(source, ") =>", "{") && !has_pair(source, "throws =>", NULL))
        return split(source, HANOI_PSEUDOCODE, SIZE_MAX);
    if (has_pair(source, "# cout std public", "include << :: :"))
        return fault;
    if (has_pair(source, "function => console", NULL) && !has_pair(source, "System", "."))
        source->language = HANOI_JAVASCRIPT;
    else if (has_pair(source, "System class public private", NULL))
        source->language = HANOI_JAVA;
    return fault;
}

static bool add_line(char *text, size_t *size, const char *line, HanoiError *error)
{
    if (*size + strlen(line) + 1 > HANOI_MAX_SOURCE)
        return hanoi_fail(error, "it is longer than the limit of %s bytes",
                          hanoi_grouped(HANOI_MAX_SOURCE).text);
    *size += (size_t)snprintf(text + *size, HANOI_MAX_SOURCE + 1 - *size, "%s\n", line);
    return true;
}

bool hanoi_source_decode(FILE *file, char *text, HanoiError *error)
{
    HanoiLineReader *reader = hanoi_allocate(1, sizeof *reader);
    reader->file = file;
    size_t size = 0;
    const char *line;
    HanoiRead read;
    HanoiFault fault;
    do
        read = hanoi_read_line(reader, &line, &fault);
    while (read == HANOI_READ_ONE && add_line(text, &size, line, error));
    free(reader);
    return read == HANOI_READ_FAULT ? hanoi_fail_with(error, &fault) : read == HANOI_READ_END;
}

static bool finish(HanoiSource *source, bool is_whole, HanoiError *error)
{
    const HanoiError fault = split_in_own_language(source);
    return is_whole && (!fault.text[0] || hanoi_fail(error, "%s", fault.text));
}

bool hanoi_source_read(FILE *file, HanoiSource *source, HanoiError *error)
{
    *source = (HanoiSource){.text = hanoi_allocate(HANOI_MAX_SOURCE + 1, 1)};
    return finish(source, hanoi_source_decode(file, source->text, error), error);
}

bool hanoi_source_of_text(const char *text, HanoiSource *source, HanoiError *error)
{
    *source = (HanoiSource){.text = hanoi_allocate(HANOI_MAX_SOURCE + 1, 1)};
    return finish(source, add_line(source->text, &(size_t){0}, text, error), error);
}

void hanoi_source_free(HanoiSource *source)
{
    free(source->text);
    free(source->lexemes);
}
