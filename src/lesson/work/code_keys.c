#include "code_keys.h"

#include "game/program.h"
#include "homework/programs/reading/source.h"

#include <string.h>

#define BLANKS " \t\n"

/* A longer line is not edited, as the result might not fit a HanoiText. */
enum { LONGEST_LINE = 400, MOST_NAMES = HANOI_MAX_PLACES + 1 };

/* "def t(n, a, b, c, d)". A function with up to two parameters is a move, and has no height. */
typedef struct {
    const HanoiLexeme *name, *parameters[MOST_NAMES];
    int count;
} Heading;

/* The cursor's line. */
typedef struct {
    const char *text;
    size_t cursor, begin, end;
    int head; /* the length of "    t(", or 0 if it is neither a call nor a move */
    struct {
        const char *text;
        int length;
    } arguments[LONGEST_LINE];
    int count, before; /* how many arguments it has, and how many begin before the cursor */
} Line;

static size_t line_begin(const char *text, size_t at)
{
    while (at > 0 && text[at - 1] != '\n')
        at--;
    return at;
}

static size_t line_end(const char *text, size_t at)
{
    return at + strcspn(text + at, "\n");
}

static const char *before_blanks(const char *begin, const char *end)
{
    while (end > begin && strchr(BLANKS, end[-1]))
        end--;
    return end;
}

static const char *past_name(const char *text)
{
    while (hanoi_is_letter(*text) || hanoi_is_digit(*text) || *text == '_' || *text & 0x80)
        text++;
    return text;
}

static Line line_at(const char *text, size_t cursor)
{
    Line line = {text, cursor, line_begin(text, cursor), line_end(text, cursor)};
    const char *begin = text + line.begin;
    const char *name = begin + strspn(begin, " \t");
    const char *open = past_name(name);
    const char *past_close = before_blanks(begin, text + line.end);
    if (name == begin || open == name || *open != '(' || past_close[-1] != ')' ||
        line.end - line.begin > LONGEST_LINE)
        return line;
    line.head = (int)(open + 1 - begin);
    const char *first = open + 1 + strspn(open + 1, BLANKS);
    for (const char *at = first; at < past_close && first + 1 < past_close; line.count++) {
        const char *end = HANOI_MIN(at + strcspn(at, ","), past_close - 1);
        line.before += text + cursor > first && text + cursor >= at;
        at += strspn(at, BLANKS);
        line.arguments[line.count].text = at;
        line.arguments[line.count].length = (int)(before_blanks(at, end) - at);
        at = end + 1;
    }
    return line;
}

/* Gives the key the edit that takes `removed` arguments away before the cursor, and puts one there
 * unless that is NULL. */
static CodeKey editing(const Line *line, CodeKey key, int removed, const char *added)
{
    key.cursor = line->cursor;
    key.is_idle = line->head == 0;
    if (key.is_idle)
        return key;
    HanoiText *text = &key.replacement;
    *text = hanoi_text("%.*s", line->head, line->text + line->begin);
    const char *gap = "";
    for (int i = 0; i < line->before - removed; i++, gap = ", ")
        hanoi_text_add(text, "%s%.*s", gap, line->arguments[i].length, line->arguments[i].text);
    if (added) {
        hanoi_text_add(text, "%s%s", gap, added);
        gap = ", ";
    }
    key.cursor = line->begin + strlen(text->text);
    for (int i = line->before; i < line->count; i++, gap = ", ")
        hanoi_text_add(text, "%s%.*s", gap, line->arguments[i].length, line->arguments[i].text);
    hanoi_text_add(text, ")");
    key.begin = line->begin;
    key.end = line->end;
    return key;
}

/* Turns the argument before the cursor, a or a+"R", into a+"L". */
static CodeKey leg_key(const Line *line, const char *leg, const char *does)
{
    const CodeKey key = {0, leg, does};
    if (line->before == 0)
        return editing(line, key, 0, NULL);
    const char *name = line->arguments[line->before - 1].text;
    const char *end = past_name(name);
    const bool is_position =
        end > name &&
        (end - name == line->arguments[line->before - 1].length || end[strspn(end, " ")] == '+');
    const HanoiText position = hanoi_text("%.*s+%s", (int)(end - name), name, leg);
    return editing(line, key, is_position, is_position ? position.text : NULL);
}

/* Takes the argument before the cursor and, once no position is left, the whole line. */
static CodeKey erase_key(const Line *line)
{
    const CodeKey key = {1, "erase"};
    const int heights =
        line->count > 0 && memchr(line->arguments->text, '-', (size_t)line->arguments->length);
    if (line->head == 0 || line->count > heights)
        return editing(line, key, line->before > heights, NULL);
    const size_t begin = line->begin - (line->begin > 0);
    return (CodeKey){key.row, key.label, .begin = begin, .end = line->end, .cursor = begin};
}

/* Begins a statement on the line if that is blank, and else below it. The height may be NULL. */
static CodeKey statement_key(const Line *line, const char *opening, const HanoiLexeme *height)
{
    const char *text = line->text;
    const size_t written = (size_t)(before_blanks(text, text + line->end) - text);
    const char *above = text + line_begin(text, written);
    const bool is_blank = written <= line->begin;
    CodeKey key = {1, opening, .begin = is_blank ? line->begin : line->end, .end = line->end};
    key.replacement =
        hanoi_text("%s%.*s%s%s", is_blank ? "" : "\n", written ? (int)strspn(above, " \t") : 0,
                   above, written && text[written - 1] == ':' ? "    " : "", opening);
    if (height)
        hanoi_text_add(&key.replacement, "%s-1", height->spelling.text);
    key.cursor = key.begin + strlen(key.replacement.text);
    hanoi_text_add(&key.replacement, ")");
    return key;
}

static CodeKey line_key(const Line *line, bool goes_up)
{
    size_t cursor = line->end;
    if (goes_up && line->begin > 0)
        cursor = line->begin - 1;
    else if (!goes_up && line->text[cursor])
        cursor = line_end(line->text, cursor + 1);
    return (CodeKey){1, goes_up ? "↑" : "↓", goes_up ? "line up" : "line down", .cursor = cursor};
}

/* Finds the next heading after the lexeme. What follows a parameter's name, such as ": int", is
 * passed over. */
static bool find_heading(const HanoiLexeme *at, Heading *heading)
{
    for (at++; at->column != 1 || !hanoi_is(at, "def") || !hanoi_is(at + 2, "(") || !at[2].span;
         at++)
        if (at->kind == HANOI_LEXEME_END)
            return false;
    *heading = (Heading){at + 1};
    for (const HanoiLexeme *own = at + 3; own < at + 2 + at[2].span; own = hanoi_after(own))
        if (own->kind == HANOI_LEXEME_NAME && hanoi_is(own - 1, "( ,") &&
            heading->count < MOST_NAMES)
            heading->parameters[heading->count++] = own;
    return true;
}

static bool has_height(const Heading *heading)
{
    return heading->count > 2;
}

/* Of the last recursive function that begins at or above the line; above them all, the first. */
static Heading heading_above(const HanoiSource *source, const Line *line)
{
    int number = 1;
    for (size_t i = 0; i < line->begin; i++)
        number += line->text[i] == '\n';
    Heading found = {0};
    for (Heading next = {source->lexemes}; find_heading(next.name, &next);)
        if (has_height(&next) && (!found.name || next.name->line <= number))
            found = next;
    return found;
}

void code_keys_visit(const char *text, size_t cursor, CodeKeyVisitor *visitor)
{
    const Line line = line_at(text, cursor);
    HanoiSource source;
    hanoi_source_of_text(text, &source, NULL);
    const Heading own = heading_above(&source, &line);
    for (int i = 1; i < own.count; i++) {
        const char *name = own.parameters[i]->spelling.text;
        visitor(editing(&line, (CodeKey){0, name}, 0, name));
    }
    if (own.count - 1 > HANOI_PEGS) {
        visitor(leg_key(&line, "\"L\"", "the left leg"));
        visitor(leg_key(&line, "\"R\"", "the right leg"));
    }
    for (Heading next = {source.lexemes}; find_heading(next.name, &next);)
        visitor(statement_key(&line, hanoi_text("%s(", next.name->spelling.text).text,
                              has_height(&next) ? own.parameters[0] : NULL));
    visitor(line_key(&line, true));
    visitor(line_key(&line, false));
    visitor(erase_key(&line));
    hanoi_source_free(&source);
}

size_t code_keys_first_cursor(const char *text)
{
    static const char test[] = "if n > 0:";
    if (!strstr(text, test))
        return 0;
    const size_t end = (size_t)(strstr(text, test) - text) + strlen(test);
    const char *first = text[end] == '\n' ? text + end + 1 + strspn(text + end + 1, " ") : "";
    const bool is_given =
        *first && first[-1] == ' ' && *first != '\n' && strncmp(first, "move", 4) != 0;
    return is_given ? line_end(text, end + 1) : end;
}
