#include "tokens.h"

#include "arithmetic.h"
#include "text.h"

#include <string.h>

static bool is_invisible(uint32_t c)
{
    return c == 0xFEFF || c == 0xAD || (c >= 0x200B && c <= 0x200F) || c == 0x2060 || c == 0xFE0F;
}

uint32_t hanoi_next_plain(const char **line)
{
    static const struct {
        uint32_t first, last;
        char plain;
    } forms[] = {
        {0xA0, 0xA0, ' '},     {0x2000, 0x200A, ' '}, {0x202F, 0x202F, ' '}, {0x3000, 0x3000, ' '},
        {0x2028, 0x2029, ' '}, {0x2010, 0x2015, '-'}, {0x2212, 0x2212, '-'}, {0x2018, 0x201F, '"'},
        {0xAB, 0xAB, '"'},     {0xBB, 0xBB, '"'},     {0x2022, 0x2022, '*'}, {0xB7, 0xB7, '*'},
        {0x2192, 0x2192, '>'}, {0x21A6, 0x21A6, '>'}, {0x21D2, 0x21D2, '>'}, {0x27F6, 0x27F6, '>'},
        {0x2794, 0x27A4, '>'}, {0xF0E0, 0xF0E0, '>'}, /* what Word makes of --> */
    };
    uint32_t c = hanoi_utf8_next(line);
    while (is_invisible(c))
        c = hanoi_utf8_next(line);
    if (c == 0)
        --*line;
    if (c >= 0xFF01 && c <= 0xFF5E) /* full-width forms */
        return c - 0xFF01 + '!';
    for (size_t i = 0; c >= 0x80 && i < HANOI_LENGTH(forms); i++)
        if (c >= forms[i].first && c <= forms[i].last)
            return (uint32_t)forms[i].plain;
    return c;
}

static uint32_t peek(const char *line)
{
    return hanoi_next_plain(&line);
}

static bool is_in_word(uint32_t c)
{
    return c >= 0x80 || hanoi_is_digit((char)c) || hanoi_is_letter((char)c);
}

static void skip_separators(const char **line)
{
    for (uint32_t before = 0;;) {
        const char *after = *line;
        const uint32_t c = hanoi_next_plain(&after);
        /* A lone ? is what is left of an arrow that was saved in Windows-1252. */
        const bool lost_arrow = c == '?' && before == ' ' && peek(after) == ' ';
        if (!lost_arrow && (c == 0 || c >= 0x80 || !strchr(" \t\f,;:.\"'`()[]|*-=>", (int)c)))
            return;
        before = c;
        *line = after;
    }
}

bool hanoi_token_is(const HanoiToken *token, const char *word)
{
    const char *text = token->text;
    for (; *text && hanoi_upper(*text) == *word; text++)
        word++;
    return *text == '\0' && *word == '\0';
}

static HanoiTokenKind kind_of(const HanoiToken *token)
{
    static const char *const keywords[] = {"MOVE", "STEP",  "FROM",  "TO", "ONTO",
                                           "NODE", "PLACE", "BEGIN", "END"};
    if (hanoi_is_digit(token->text[0]))
        return HANOI_TOKEN_POSITION;
    for (size_t i = 0; i < HANOI_LENGTH(keywords); i++)
        if (hanoi_token_is(token, keywords[i]))
            return HANOI_TOKEN_KEYWORD;
    return HANOI_TOKEN_OTHER;
}

static bool starts_comment(const char *line)
{
    /* A spreadsheet's failed cell would otherwise make its row vanish. */
    static const char *const failures[] = {"#N/A",    "#DIV/0!", "#REF!",
                                           "#VALUE!", "#NAME?",  "#NUM!"};
    for (size_t i = 0; *line == '#' && i < HANOI_LENGTH(failures); i++)
        if (strncmp(line, failures[i], strlen(failures[i])) == 0)
            return false;
    return peek(line) == '#' || strncmp(line, "//", 2) == 0;
}

HanoiToken hanoi_next_token(const char **line)
{
    HanoiToken token = {HANOI_TOKEN_END, false, '\0', ""};
    skip_separators(line);
    if (peek(*line) == 0 || starts_comment(*line))
        return token;
    const bool is_word = is_in_word(peek(*line));
    size_t length = 0;
    do {
        const uint32_t c = hanoi_next_plain(line);
        if (length + 5 < sizeof token.text)
            length += hanoi_utf8_put(token.text + length, c);
    } while (is_word && is_in_word(peek(*line)));
    token.kind = kind_of(&token);
    token.is_number = strspn(token.text, "0123456789") == length;
    /* Spreadsheets may write place 4 as 4.0. */
    const size_t zeros = token.is_number && **line == '.' ? strspn(*line + 1, "0") : 0;
    if (zeros > 0 && !is_in_word(peek(*line + 1 + zeros)))
        *line += 1 + zeros;
    token.next = (char)peek(*line);
    return token;
}
