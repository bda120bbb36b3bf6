#include "move_syntax.h"

#include "allocation.h"
#include "position.h"
#include "text.h"
#include "tokens.h"

#include <stdlib.h>
#include <string.h>

static bool is_leg(char c, int arity)
{
    return c != '\0' && strchr(hanoi_leg_letters(arity), hanoi_upper(c));
}

/* A digit with a leg behind it, or any one character with only legs behind it: 1LX, lLL, LL. */
static bool looks_like_position(const HanoiToken *token, int arity)
{
    const char *rest = token->text + strspn(token->text, "0123456789");
    if (token->kind == HANOI_TOKEN_POSITION)
        return rest - token->text <= 2 && strcmp(rest, "rd") != 0 &&
               (is_leg(rest[0], arity) || (rest[0] && is_leg(rest[1], arity)));
    size_t legs = 0;
    while (is_leg(rest[1 + legs], arity))
        legs++;
    return rest[1 + legs] == '\0' && legs > 0 && (legs > 1 || is_leg(rest[0], arity));
}

typedef struct {
    int tokens, numeric, others, legged, garbled, long_numbers, short_words;
    bool calls_move;
} Makeup;

static Makeup makeup_of(const char *line, int arity)
{
    Makeup makeup = {0};
    for (HanoiToken token; (token = hanoi_next_token(&line)).kind != HANOI_TOKEN_END;) {
        const bool numeric = token.kind == HANOI_TOKEN_POSITION;
        const bool alike = looks_like_position(&token, arity);
        makeup.tokens += token.kind != HANOI_TOKEN_KEYWORD;
        makeup.numeric += numeric;
        makeup.others += token.kind == HANOI_TOKEN_OTHER;
        makeup.legged += numeric && alike;
        makeup.garbled += !numeric && alike;
        makeup.long_numbers += token.is_number && strlen(token.text) > 3;
        makeup.short_words += token.kind == HANOI_TOKEN_OTHER && strlen(token.text) == 1;
        makeup.calls_move |= hanoi_token_is(&token, "MOVE") && token.next == '(';
    }
    return makeup;
}

/* As "2 3 because" does, but not "3.1 Homework" or a date. */
static bool starts_with_two_places(const char *line)
{
    const HanoiToken from = hanoi_next_token(&line);
    const HanoiToken to = hanoi_next_token(&line);
    return from.is_number && !from.text[1] && from.next != '.' && to.is_number && !to.text[1];
}

bool hanoi_is_prose(const HanoiSyntax *syntax, const char *line)
{
    HanoiText cells;
    if (hanoi_columns_pick(&syntax->columns, line, &cells) &&
        makeup_of(cells.text, syntax->arity).numeric > 0)
        return false;
    const Makeup makeup = makeup_of(line, syntax->arity);
    if (makeup.legged > 0 || makeup.calls_move ||
        (makeup.long_numbers == 0 && starts_with_two_places(line)))
        return false;
    if (makeup.tokens <= 3 && makeup.garbled + makeup.numeric >= 2 && makeup.garbled > 0)
        return false;
    if (makeup.tokens == 2 && makeup.numeric == 1 && makeup.short_words == 1)
        return false;
    /* A date or a student's number is a title too. */
    return makeup.numeric == 0 || makeup.others > 0 ||
           (makeup.long_numbers > 0 && makeup.tokens != 2);
}

bool hanoi_read_title(HanoiSyntax *syntax, const char *line)
{
    if (makeup_of(line, syntax->arity).numeric == 0)
        hanoi_columns_detect(&syntax->columns, line);
    return hanoi_is_prose(syntax, line);
}

/* "3." or "3)" or "3:" where a move could start. */
static bool is_label(const HanoiToken *token, size_t positions)
{
    return token->is_number && positions % 2 == 0 && token->next && strchr(".):", token->next);
}

static bool count_positions(const char *line, size_t *positions, HanoiToken *first,
                            HanoiError *error)
{
    for (HanoiToken token; (token = hanoi_next_token(&line)).kind != HANOI_TOKEN_END;) {
        if (token.kind == HANOI_TOKEN_OTHER)
            return hanoi_fail(error,
                              "'%s' is no part of a move such as 1LL 4; start remarks with #",
                              hanoi_printable(token.text, 24).text);
        if (token.kind != HANOI_TOKEN_POSITION || is_label(&token, *positions))
            continue;
        if (++*positions == 1)
            *first = token;
    }
    return true;
}

/* A bare number is only taken for the line's own if it continues the count. */
static bool continues_count(const HanoiSyntax *syntax, const HanoiToken *token)
{
    if (!token->is_number)
        return false;
    const uint64_t number = strtoull(token->text, NULL, 10);
    return number == syntax->total + 1 || (syntax->total == 0 && number == 0) ||
           (syntax->numbered && number == syntax->last_number + 1);
}

static bool collect(HanoiSyntax *syntax, const char *line, bool skip_first, HanoiError *error)
{
    HanoiPosition pair[2];
    size_t positions = 0;
    for (HanoiToken token; (token = hanoi_next_token(&line)).kind != HANOI_TOKEN_END;) {
        if (token.kind != HANOI_TOKEN_POSITION || is_label(&token, positions))
            continue;
        if (skip_first) {
            skip_first = false;
            continue;
        }
        if (!hanoi_position_parse(token.text, syntax->arity, &pair[positions % 2], error))
            return false;
        if (++positions % 2 == 1)
            continue;
        syntax->moves = hanoi_reserve(syntax->moves, &syntax->capacity, syntax->count + 1,
                                      sizeof *syntax->moves);
        syntax->moves[syntax->count++] = (HanoiMove){pair[0], pair[1]};
    }
    return positions % 2 == 0;
}

bool hanoi_read_moves(HanoiSyntax *syntax, const char *line, HanoiError *error)
{
    syntax->count = 0;
    HanoiText cells;
    const bool is_row = hanoi_columns_pick(&syntax->columns, line, &cells);
    const char *whole = line;
    if (is_row)
        line = cells.text;
    size_t positions = 0;
    HanoiToken first = {0};
    if (!count_positions(line, &positions, &first, error))
        return false;
    if (positions == 0)
        return true;
    const bool numbered = !is_row && continues_count(syntax, &first) &&
                          (syntax->numbered || (positions % 2 && positions > 1));
    HanoiError cause = {""};
    if (!collect(syntax, line, numbered, &cause)) {
        if (cause.text[0])
            return hanoi_fail(error, "%s", cause.text);
        return hanoi_fail(error,
                          "'%s' has a position too few or too many: a move is two, as in 1LL 4",
                          hanoi_printable(whole, 40).text);
    }
    syntax->numbered = numbered;
    syntax->last_number = strtoull(first.text, NULL, 10);
    syntax->total += syntax->count;
    return true;
}
