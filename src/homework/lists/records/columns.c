#include "columns.h"

#include "base/arithmetic.h"
#include "homework/lists/fields/tokens.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const unsigned part_clues[HANOI_PARTS] = {HANOI_CLUE_FROM, HANOI_CLUE_TO, HANOI_CLUE_SIZE};

static HanoiName name_of(const char *start, const char *end)
{
    HanoiName name = {""};
    memcpy(name.text, start, HANOI_MIN((size_t)(end - start), sizeof name.text - 1));
    return name;
}

/* Where the cell ends, or NULL if its quotes are never closed. Quotes hold a cell together only if
 * it starts with one. */
static const char *cell_end(const char *cell, char delimiter)
{
    const char *end = delimiter == ' ' ? cell : cell + strspn(cell, " ");
    for (; *end == '"'; end++) {
        end = strchr(end + 1, '"');
        if (!end)
            return NULL;
    }
    return end + strcspn(end, (const char[]){delimiter, '\0'});
}

/* Steps past one cell and its delimiter; `*row` becomes NULL after the last. */
static HanoiName next_cell(const char **row, char delimiter)
{
    const char *start = delimiter == ' ' ? *row + strspn(*row, " ") : *row;
    const char *end = cell_end(start, delimiter);
    end = end ? end : start + strlen(start);
    const bool is_last = end[delimiter == ' ' ? strspn(end, " ") : 0] == '\0';
    *row = is_last ? NULL : end + 1;
    return name_of(start, end);
}

/* The clue in a name such as "src", "To peg" or "disk_size". Three words or more are a sentence
 * rather than a name, and give none. */
static unsigned clue_of(const HanoiName *name)
{
    HanoiScanner scanner = {name->text};
    unsigned clues = 0;
    int words = 0;
    for (HanoiToken token; hanoi_next_token(&scanner, &token); words++) {
        if (token.kind == HANOI_TOKEN_DIGITS)
            return 0;
        clues |= token.meaning.clue;
    }
    return words <= 2 ? clues : 0;
}

HanoiColumns hanoi_columns_of(const char *line)
{
    const char *delimiter = strpbrk(line, ",;\t|&");
    HanoiColumns found = {*(delimiter ? delimiter : " ")};
    size_t shortest[HANOI_PARTS] = {0};
    int directions = 0;
    /* A # that is a whole cell heads the moves' numbers, and starts no comment. */
    const char *first = line + strspn(line, " |");
    const bool heads_numbers = *first == '#' && delimiter &&
                               first[1 + strspn(first + 1, " ")] == *delimiter &&
                               hanoi_is_letter(first[1 + strspn(first + 1, " ,;\t|")]);
    for (const char *rest = heads_numbers || !hanoi_is_blank(line) ? line : NULL; rest;) {
        const HanoiName cell = next_cell(&rest, found.delimiter);
        const unsigned clue = clue_of(&cell);
        found.count++;
        directions += clue == HANOI_CLUE_FROM || clue == HANOI_CLUE_TO;
        /* Of two columns with one clue, as in "to" and "end time", the shorter name is meant. */
        for (int part = 0; part < HANOI_PARTS; part++)
            if (clue == part_clues[part] &&
                (!found.of[part] || strlen(cell.text) < shortest[part])) {
                found.of[part] = found.count;
                shortest[part] = strlen(cell.text);
            }
        const char *colon = strchr(cell.text, ':');
        const bool has_value = clue && colon && !hanoi_is_blank(colon); /* "From: Anna" */
        if (has_value || hanoi_is_digit(cell.text[strspn(cell.text, " \"")]))
            return (HanoiColumns){0};
    }
    /* With only spaces between its cells, a line with "from" and "to" is more likely a sentence
     * than a heading, unless the two stand side by side. */
    const bool side_by_side = abs(found.of[HANOI_PART_FROM] - found.of[HANOI_PART_TO]) == 1;
    return delimiter || (directions == 2 && side_by_side) ? found : (HanoiColumns){0};
}

bool hanoi_row_is_open(const HanoiColumns *columns, const char *row)
{
    if (columns->delimiter == ' ' || !strchr(row, '"') || hanoi_is_blank(row))
        return false;
    const char *end = cell_end(row, columns->delimiter);
    while (end && *end)
        end = cell_end(end + 1, columns->delimiter);
    return !end;
}

/* The text's last position with legs, or its last number; all zeros if it has none. */
static HanoiToken last_figure(const char *text, bool with_legs)
{
    HanoiScanner scanner = {text};
    HanoiToken last = {0};
    for (HanoiToken token; hanoi_next_token(&scanner, &token);)
        last = token.kind == HANOI_TOKEN_DIGITS && token.has_suffix == with_legs ? token : last;
    return last;
}

static HanoiCells cells_of(const HanoiName picked[HANOI_PARTS])
{
    const char *from = picked[HANOI_PART_FROM].text;
    const char *to = picked[HANOI_PART_TO].text;
    const HanoiToken size = last_figure(picked[HANOI_PART_SIZE].text, false);
    HanoiCells cells = {"", hanoi_is_number(&size) ? (int64_t)size.value : HANOI_NO_SIZE};
    if (!hanoi_is_blank(from) || !hanoi_is_blank(to))
        snprintf(cells.move, sizeof cells.move, "from %s to %s", from, to);
    return cells;
}

bool hanoi_pick_from_row(const HanoiColumns *columns, const char *row, HanoiCells *cells)
{
    if (!strchr(row, columns->delimiter) || hanoi_is_blank(row))
        return false;
    HanoiName picked[HANOI_PARTS] = {0};
    int count = 0;
    for (const char *rest = row; rest;) {
        const HanoiName cell = next_cell(&rest, columns->delimiter);
        count++;
        for (int part = 0; part < HANOI_PARTS; part++)
            if (count == columns->of[part])
                picked[part] = cell;
    }
    if (columns->delimiter == ' ' && count != columns->count)
        return false;
    *cells = cells_of(picked);
    /* A move that has slipped out of its columns must not pass for an empty row. */
    return cells->move[0] || !last_figure(row, true).has_suffix;
}

const char *hanoi_string_end(const char *text)
{
    if (*text != '"' && *text != '\'')
        return NULL;
    for (const char *at = text + 1; *at; at += at[0] == '\\' && at[1] ? 2 : 1)
        if (*at == *text)
            return at;
    return NULL;
}

/* The comma or brace that ends an object's member, or the end of the text. */
static const char *member_end(const char *at)
{
    for (int depth = 0; *at && (depth != 0 || !strchr(",}", *at)); at++) {
        depth += (strchr("[({", *at) != NULL) - (strchr("])}", *at) != NULL);
        const char *quote = hanoi_string_end(at);
        at = quote ? quote : at;
    }
    return at;
}

bool hanoi_pick_from_object(const char *text, HanoiCells *cells)
{
    const char *at = text + strspn(text, " \t\n,[");
    if (*at != '{')
        return false;
    HanoiName picked[HANOI_PARTS] = {0};
    do {
        const char *start = at + 1 + strspn(at + 1, " \t\n");
        at = member_end(start);
        const char *colon = start + strcspn(start, ":=");
        if (colon >= at)
            return false;
        const HanoiName key = name_of(start, colon);
        const HanoiName value = name_of(colon + 1, at);
        const unsigned clue = strpbrk(value.text, "[{") ? 0 : clue_of(&key);
        for (int part = 0; part < HANOI_PARTS; part++)
            if (clue == part_clues[part] && !picked[part].text[0])
                picked[part] = value;
    } while (*at == ',');
    *cells = cells_of(picked);
    return *at == '}' && hanoi_is_blank(at) && picked[HANOI_PART_FROM].text[0] &&
           picked[HANOI_PART_TO].text[0];
}
