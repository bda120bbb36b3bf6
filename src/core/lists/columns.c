#include "columns.h"

#include "arithmetic.h"
#include "tokens.h"

#include <string.h>

/* Steps past one cell and its delimiter; `*line` becomes NULL after the last. */
static HanoiName next_cell(const char **line, char delimiter)
{
    const char *end = *line;
    for (bool quoted = false; *end && (quoted || *end != delimiter); end++)
        quoted ^= *end == '"';
    HanoiName cell = {""};
    memcpy(cell.text, *line, HANOI_MIN((size_t)(end - *line), sizeof cell.text - 1));
    *line = *end ? end + 1 + (delimiter == ' ' ? strspn(end + 1, " ") : 0) : NULL;
    return cell;
}

static bool is_blank(const char *text)
{
    return hanoi_next_token(&text).kind == HANOI_TOKEN_END;
}

static bool is_named(const HanoiName *cell, const char *name, const char *other_name)
{
    const char *text = cell->text;
    const HanoiToken token = hanoi_next_token(&text);
    return (hanoi_token_is(&token, name) || hanoi_token_is(&token, other_name)) && is_blank(text);
}

void hanoi_columns_detect(HanoiColumns *columns, const char *line)
{
    const char *delimiter = strpbrk(line, ",;\t|");
    if (is_blank(line))
        return;
    HanoiColumns found = {*(delimiter ? delimiter : " "), 0, 0};
    for (int column = 1; line; column++) {
        const HanoiName cell = next_cell(&line, found.delimiter);
        if (is_named(&cell, "FROM", "SOURCE"))
            found.from = column;
        if (is_named(&cell, "TO", "TARGET"))
            found.to = column;
        /* Among mere words, these two are more likely a sentence than a header. */
        if (!delimiter && column > 2)
            return;
    }
    if (delimiter ? found.from || found.to : found.from == 2 && found.to == 1)
        *columns = found;
}

bool hanoi_columns_pick(const HanoiColumns *columns, const char *line, HanoiText *cells)
{
    if (!columns->delimiter || !strchr(line, columns->delimiter) || is_blank(line))
        return false;
    HanoiName from = {""};
    HanoiName to = {""};
    bool has_position = false;
    for (int column = 1; line; column++) {
        const HanoiName cell = next_cell(&line, columns->delimiter);
        const char *text = cell.text;
        const HanoiToken token = hanoi_next_token(&text);
        has_position |= token.kind == HANOI_TOKEN_POSITION && !token.is_number;
        if (column == columns->from)
            from = cell;
        if (column == columns->to)
            to = cell;
    }
    *cells = hanoi_text("%s %s", from.text, to.text);
    /* A move that has slipped out of its columns must not pass for an empty row. */
    return !is_blank(cells->text) || !has_position;
}
