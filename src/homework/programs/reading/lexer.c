/* Splits a text into lexemes, as its own language does. */
#include "source.h"

#include "base/allocation.h"
#include "base/arithmetic.h"
#include "base/plain.h"

#include <string.h>

enum { MOST_BRACKETS = 200, TAB_WIDTH = 4, LOOK_AHEAD = 6 };

typedef struct {
    HanoiSource *source;
    const char *rest;
    HanoiLexeme next; /* where the rest begins */
    size_t open[MOST_BRACKETS];
    int open_count;
    const char *margin, *last_margin; /* where this line begins, and the last one with code */
    HanoiRefusal refusal;
} Lexer;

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

/* A line for the preprocessor need not be code. */
static void find_fault(Lexer *lexer, const HanoiLexeme *at, const char *what)
{
    if (!at->is_directive)
        hanoi_mistake(&lexer->refusal, at, "%s", what);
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

/* Pseudocode may be pasted from anywhere, but a real language takes no look-alike for its sign. */
static void check_look_alike(Lexer *lexer, uint32_t plain)
{
    const HanoiLanguage language = lexer->source->language;
    const uint32_t own = hanoi_utf8_next(&(const char *){lexer->rest});
    if (own != plain && language != HANOI_PSEUDOCODE &&
        (language != HANOI_JAVASCRIPT || (plain != ' ' && own != 0xFEFF)))
        hanoi_mistake(&lexer->refusal, &lexer->next,
                      "%s will refuse this %s (U+%04X), as from a word processor: type it again",
                      language == HANOI_PYTHON ? "Python" : "a compiler",
                      plain == '"' ? "curly quote" : "look-alike or invisible sign", (unsigned)own);
}

static uint32_t take(Lexer *lexer)
{
    if ((unsigned char)*lexer->rest >= 0x80)
        check_look_alike(lexer, peek(lexer));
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

/* Steps on in a comment or a string. Each language has rare ways of its own to end one. */
static void take_inside(Lexer *lexer)
{
    static const struct {
        HanoiLanguage language;
        const char *text;
    } disguises[] = {{HANOI_C, "?\?/"},
                     {HANOI_JAVASCRIPT, "\xE2\x80\xA8"},
                     {HANOI_JAVA, "\\uu"},
                     {HANOI_JAVASCRIPT, "\xE2\x80\xA9"}};
    const char *rest = lexer->rest;
    bool is_disguise =
        lexer->source->language == HANOI_JAVA && begins(rest, "\\u00") &&
        strstr("0a 0A 0d 0D 22 27 2a 2A 2f 2F 5c 5C", hanoi_text("%.2s", rest + 4).text);
    for (size_t i = 0; i < HANOI_LENGTH(disguises); i++)
        is_disguise |=
            lexer->source->language == disguises[i].language && begins(rest, disguises[i].text);
    if (is_disguise)
        find_fault(lexer, &lexer->next, "this sign may change where a comment or a string ends");
    if (*rest == '\n') {
        take(lexer);
    } else if (*rest) {
        hanoi_utf8_next(&lexer->rest);
        lexer->next.column++;
    }
}

static bool skip_comment(Lexer *lexer)
{
    static const struct {
        const char *opening, *closing;
        HanoiLanguage languages;
    } comments[] = {{"#", "\n", HANOI_PSEUDOCODE | HANOI_PYTHON},
                    {"//", "\n", HANOI_PSEUDOCODE | HANOI_BRACED},
                    {"/*", "*/", HANOI_PSEUDOCODE | HANOI_BRACED},
                    {"{", "}", HANOI_PSEUDOCODE},
                    {"(*", "*)", HANOI_PSEUDOCODE}};
    const HanoiLanguage language = lexer->source->language;
    const uint32_t first = peek(lexer);
    for (size_t i = 0; i < HANOI_LENGTH(comments); i++) {
        if (first != (uint32_t)*comments[i].opening || !(comments[i].languages & language))
            continue;
        const HanoiLexeme start = lexer->next;
        const char *closing = comments[i].closing;
        if (!take_marks(lexer, comments[i].opening))
            continue;
        lexer->next.follows_braces |= *closing == '}';
        for (; *lexer->rest; take_inside(lexer)) {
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
    if (language != HANOI_JAVASCRIPT)
        return NULL;
    const HanoiLexeme *last = &lexer->source->lexemes[lexer->source->count - 1];
    if (c == '/' && hanoi_is(last, "( , = : [ ! && || ? { ; => return"))
        return "/";
    return c == '`' ? "`" : NULL;
}

static void read_lexeme(Lexer *lexer);

static bool is_space(uint32_t c)
{
    return c == ' ' || c == '\t' || c == '\f' || c == '\v';
}

/* Reads a hole up to its closing brace, and returns the beginning of the string's next part. */
static HanoiLexeme read_hole(Lexer *lexer)
{
    const char *ends = lexer->source->language == HANOI_PYTHON ? "}:!=" : "}";
    const int depth = ++lexer->open_count; /* so that no bracket inside closes one outside */
    lexer->open[depth - 1] = 0;
    while (peek(lexer) != 0 && !hanoi_is_refused(&lexer->refusal) &&
           (lexer->open_count > depth || !strchr(ends, *lexer->rest) ||
            (*lexer->rest != '}' && lexer->rest[1] == '=')))
        if (is_space(peek(lexer)) || peek(lexer) == '\n')
            take(lexer);
        else
            read_lexeme(lexer);
    lexer->open_count = depth - 1;
    HanoiLexeme part = lexer->next;
    part.closes_hole = true;
    part.begin = lexer->rest;
    for (int braces = 1; braces > 0 && *lexer->rest; take_inside(lexer)) {
        braces += (*lexer->rest == '{') - (*lexer->rest == '}');
        part.cuts_hole |= strchr(".=", *lexer->rest) != NULL;
    }
    return part;
}

/* The lexer is past the opening quote. `hole` is what opens a hole, or NULL. */
static void read_string(Lexer *lexer, HanoiLexeme part, const char *closing, const char *hole)
{
    const bool is_raw = *closing == ')';
    bool is_in_class = false; /* of a regular expression, where a / ends nothing */
    part.kind = HANOI_LEXEME_STRING;
    part.spelling = (HanoiName){{*closing}};
    part.inside = part.inside_end = lexer->rest;
    while (*lexer->rest && (closing[1] || *closing == '`' || *lexer->rest != '\n')) {
        const char c = *lexer->rest;
        if (!is_in_class && begins(lexer->rest, closing) && take_marks(lexer, closing)) {
            add(lexer, part);
            return;
        }
        const bool is_escape = c == '\\'
                                   ? !is_raw && !(hole && *hole == '{' && lexer->rest[1] == '{')
                                   : hole && *hole == '{' && begins(lexer->rest, "{{");
        if (!is_escape && hole && begins(lexer->rest, hole) && lexer->open_count < MOST_BRACKETS) {
            take_marks(lexer, hole);
            part.opens_hole = true;
            add(lexer, part);
            part = read_hole(lexer);
            part.kind = HANOI_LEXEME_STRING;
            part.spelling = (HanoiName){{*closing}};
            part.inside = lexer->rest;
        } else {
            is_in_class = *closing == '/' && (is_in_class ? c != ']' : c == '[');
            for (int i = 0; i <= is_escape; i++)
                take_inside(lexer);
        }
        part.inside_end = lexer->rest;
    }
    add(lexer, part);
    find_fault(lexer, &part, "this string is not closed");
}

static void read_word(Lexer *lexer, HanoiLexeme *lexeme)
{
    enum { LONGEST_CHARACTER = 4 };
    static const char *const marks[] = {
        "===", "!==", "...", "==", "!=", "<=", ">=", "<>", "++", "--",
        "+=",  "-=",  "*=",  "&&", "||", "<<", "->", "=>", "::"};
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
    } while ((lexeme->kind != HANOI_LEXEME_MARK && is_in_name(peek(lexer))) ||
             (lexeme->kind == HANOI_LEXEME_NUMBER && strchr(".'", *lexer->rest) && *lexer->rest &&
              hanoi_is_digit(lexer->rest[1]))); /* 0.5, and C++'s 1'000 */
}

static void match_bracket(Lexer *lexer)
{
    static const char brackets[] = "([{)]}";
    const size_t index = lexer->source->count - 1;
    HanoiLexeme *lexemes = lexer->source->lexemes;
    const char *bracket = strchr(brackets, *lexemes[index].spelling.text);
    if (!bracket || lexemes[index].inside || lexemes[index].is_directive)
        return;
    const size_t last = lexer->open_count > 0 ? lexer->open[lexer->open_count - 1] : 0;
    if (bracket < brackets + 3 && lexer->open_count < MOST_BRACKETS) {
        lexer->open[lexer->open_count++] = index;
    } else if (bracket >= brackets + 3 && *lexemes[last].spelling.text == bracket[-3]) {
        lexemes[last].span = (int)(index - last);
        lexer->open_count--;
    } else if (lexer->source->language != HANOI_PSEUDOCODE) {
        find_fault(lexer, &lexemes[last ? last : index],
                   bracket < brackets + 3 ? "there are too many brackets inside one another"
                                          : "this bracket has no partner");
    }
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
    const HanoiLanguage language = lexer->source->language;
    if (language == HANOI_PYTHON && lexer->next.starts_line)
        check_margin(lexer);
    lexer->next.is_directive |=
        language == HANOI_C && lexer->next.starts_line && *lexer->rest == '#';
    HanoiLexeme lexeme = lexer->next;
    lexeme.begin = lexer->rest;
    lexer->next.follows_braces = lexer->next.starts_line = false;
    const char *quote = quote_here(lexer);
    const char *hole = quote && *quote == '`' ? "${" : NULL;
    if (!quote)
        read_word(lexer, &lexeme);
    if (!quote && language == HANOI_PYTHON && hanoi_is(&lexeme, "f F r R u U rf fr")) {
        quote = quote_here(lexer);
        hole = strpbrk(lexeme.spelling.text, "fF") ? "{" : NULL;
    }
    if (language == HANOI_C && hanoi_is(&lexeme, "R") && take_marks(lexer, "\"(")) {
        read_string(lexer, lexeme, ")\"", NULL);
    } else if (quote) {
        take_marks(lexer, quote);
        read_string(lexer, lexeme, quote, hole);
    } else {
        add(lexer, lexeme);
        match_bracket(lexer);
    }
}

/* Steps past the lines after `#if 0`, up to the one that ends them. */
static void skip_disabled_lines(Lexer *lexer)
{
    const HanoiLexeme *last = &lexer->source->lexemes[lexer->source->count - 1];
    if (!last->is_directive || !hanoi_is(last, "0") || !hanoi_is(last - 1, "if"))
        return;
    for (int depth = 1; *lexer->rest; lexer->next.line++) {
        const char *word = lexer->rest + strspn(lexer->rest, " \t");
        word += *word == '#' ? 1 + strspn(word + 1, " \t") : strcspn(word, "\n");
        depth += begins(word, "if") - (begins(word, "endif") || (depth == 1 && begins(word, "el")));
        if (depth == 0)
            return;
        lexer->rest = word + strcspn(word, "\n");
        lexer->rest += *lexer->rest != '\0';
    }
}

static void begin_line(Lexer *lexer)
{
    skip_disabled_lines(lexer);
    if (begins(lexer->rest, HANOI_CELL_LINE) && begins(lexer->source->text, HANOI_CELL_LINE)) {
        lexer->next.cell++;
        lexer->next.line = 0;
    }
    lexer->next.starts_line = true;
    lexer->next.is_directive = false;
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

HanoiRefusal hanoi_split(HanoiSource *source, HanoiLanguage language, size_t most)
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
    return lexer.refusal;
}
