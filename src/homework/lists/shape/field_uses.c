/* Works out which of a move's fields are its places, its size and its number. That is told from how
 * each field's values run down the list. The moves are never tried on a board, as a search for the
 * reading that makes them legal could turn a wrong list into a right one. */
#include "shape_finder.h"

#include "base/arithmetic.h"

#include <limits.h>
#include <string.h>

/* How one field runs down the list. */
typedef struct {
    const HanoiField *first;
    bool is_constant, is_rising, has_suffix;
    bool is_word; /* a letter that never changes, as the "a" of "para a torre C" */
    uint64_t least, most;
} Column;

static Column column_of(const HanoiMoveTable *table, size_t index)
{
    const HanoiField *first = &table->rows[0][index];
    Column column = {first, .least = first->token.value, .most = first->token.value};
    size_t rises = 0;
    for (size_t row = 0; row < table->count; row++) {
        const HanoiToken *token = &table->rows[row][index].token;
        rises += row > 0 && token->value > table->rows[row - 1][index].token.value;
        column.has_suffix |= token->has_suffix;
        column.least = HANOI_MIN(column.least, token->value);
        column.most = HANOI_MAX(column.most, token->value);
    }
    column.is_constant = column.least == column.most;
    column.is_word = column.is_constant && first->token.kind == HANOI_TOKEN_LETTER &&
                     table->count >= HANOI_SEVERAL_MOVES;
    /* The moves' numbers rise in every row, but for slips. Sizes rise in two rows of three at the
     * most. */
    column.is_rising = 3 * rises > 2 * (table->count - 1);
    return column;
}

static bool holds_numbers(const Column *column)
{
    return column->first->token.kind == HANOI_TOKEN_DIGITS && !column->has_suffix;
}

static bool is_named_size(const Column *column)
{
    return holds_numbers(column) && column->first->label.clue == HANOI_CLUE_SIZE;
}

/* Asked only of the first column. "1:" may also be a size, but "1." and "1)" never are. */
static bool holds_move_numbers(const HanoiMoveTable *table, const Column *column)
{
    const bool is_ordinal = hanoi_is_ordinal(column->first);
    const bool may_count = column->is_rising || table->count == 1;
    return holds_numbers(column) && !is_named_size(column) &&
           ((may_count && (is_ordinal || column->least <= 1)) ||
            (is_ordinal && (column->most == 1 || column->first->token.next != ':')));
}

/* How likely a column is to be the sizes; 0 if it cannot be. Even a number that never changes may
 * be meant as the size, by a program that prints the wrong variable. But the 1 of "Move 1 disk"
 * says how many discs move, not which. */
static int size_likelihood(const HanoiMoveTable *table, const Column *column, HanoiTokenKind naming)
{
    const HanoiField *first = column->first;
    const bool is_capital = first->token.kind != naming && first->token.name.text[0] < 'a';
    const bool is_last = first + 1 == table->rows[0] + table->width;
    const bool counts_discs =
        !is_last && first[1].clues & HANOI_CLUE_SIZE && strcmp(first->token.name.text, "1") == 0;
    if (first->label.clue == HANOI_CLUE_SIZE && (holds_numbers(column) || is_capital))
        return 3; /* "disk 3", or "disk C" where the pegs are numbers */
    if (!holds_numbers(column) || column->is_rising)
        return 0;
    return column->is_constant ? !counts_discs && column->most <= (uint64_t)table->board->height
                               : 2;
}

/* With columns a and b as the places, gives the others their uses. False if one has none. */
static bool assign_others(const HanoiMoveTable *table, const Column *columns, size_t a, size_t b,
                          HanoiMoveShape *shape)
{
    shape->is_numbered = a > 0 && holds_move_numbers(table, &columns[0]);
    size_t size = table->width;
    int likeliest = 0;
    for (size_t i = shape->is_numbered; i < table->width; i++)
        if (i != a && i != b && size_likelihood(table, &columns[i], shape->naming) > likeliest) {
            likeliest = size_likelihood(table, &columns[i], shape->naming);
            size = i;
        }
    shape->seen.sizes.is_guessed =
        size < table->width && columns[size].first->label.clue != HANOI_CLUE_SIZE;
    const bool places_are_named =
        hanoi_is_directed(columns[b].first) && (hanoi_is_directed(columns[a].first) || a + 1 == b);
    shape->width = 0;
    for (size_t i = shape->is_numbered; i < table->width; i++) {
        const Column *column = &columns[i];
        HanoiFieldUse use = HANOI_USE_IGNORED;
        if (i == a || i == b)
            use = HANOI_USE_PLACE;
        else if (i == size)
            use = HANOI_USE_SIZE;
        else if (column->is_constant && !column->has_suffix)
            use = HANOI_USE_CONSTANT;
        else if (hanoi_is_directed(column->first) ||
                 !(places_are_named || (column->is_rising && !column->has_suffix)))
            return false;
        shape->fields[shape->width++] =
            (HanoiShapeField){use, column->first->token.kind, column->most};
    }
    /* In a list of moves such as "1:2", the number before the colon is a place. */
    const bool colon_joins = hanoi_is_ordinal(columns[a].first) &&
                             table->count >= HANOI_SEVERAL_MOVES &&
                             columns[a].first->token.next == ':';
    shape->may_be_numbered = shape->is_numbered || (shape->width == 2 && !colon_joins);
    return true;
}

/* Places count from 0 if one is 0 and none is too high for that. X Y Z stand for A B C. */
static uint64_t first_place(const Column *a, const Column *b, const HanoiBoard *board)
{
    const uint64_t letter_x = 'X' - 'A' + 1;
    const uint64_t least = HANOI_MIN(a->least, b->least);
    const uint64_t places = (uint64_t)board->places;
    if (a->first->token.kind == HANOI_TOKEN_LETTER && least >= letter_x)
        return letter_x;
    return least == 0 && a->most < places && b->most < places ? 0 : 1;
}

/* The rows in which columns a and b are equal, or no places of the board. */
static int oddities_of(const HanoiMoveTable *table, size_t a, size_t b, const HanoiMoveShape *shape)
{
    int oddities = 0;
    for (size_t row = 0; row < table->count; row++) {
        const HanoiField *fields = table->rows[row];
        oddities += strcmp(fields[a].token.name.text, fields[b].token.name.text) == 0 ||
                    !hanoi_shape_place(shape, &fields[a], table->board) ||
                    !hanoi_shape_place(shape, &fields[b], table->board);
    }
    return oddities;
}

/* "from" and "to" speak for two columns being the places, and "disk" against: from -2 to 2. */
static int clues_for(const Column *a, const Column *b)
{
    const int directions = hanoi_is_directed(b->first) ? 1 + hanoi_is_directed(a->first)
                                                       : (a->first->clues & HANOI_CLUE_FROM) != 0;
    return directions - is_named_size(a) - is_named_size(b);
}

/* Numbers the pegs as they first appear, so that the tower starts where the first move does. Pegs
 * that have usual names and start at the first of them stay as they are, and so do all pegs unless
 * any names are allowed. */
static HanoiMoveShape with_own_pegs(const HanoiMoveTable *table, size_t a, size_t b,
                                    const HanoiMoveShape *shape)
{
    const HanoiField *const *rows = table->rows;
    const size_t source = hanoi_is_backwards(&rows[0][a], &rows[0][b]) ? b : a;
    HanoiMoveShape own = *shape;
    bool is_usual = hanoi_shape_place(shape, &rows[0][source], table->board) == 1;
    for (size_t i = 0; i < 2 * table->count && own.own_peg_count < HANOI_PEG_COUNT; i++) {
        const HanoiField *field = &rows[i / 2][i % 2 ? a + b - source : source];
        is_usual &= hanoi_shape_place(shape, field, table->board) != 0;
        if (i == 0 || !hanoi_shape_place(&own, field, table->board))
            own.own_pegs[own.own_peg_count++] = field->token.value;
    }
    /* If the target is written first, the second move seems to start from the empty third peg. Bare
     * numbers that start elsewhere may be no moves at all. */
    if (!hanoi_is_directed(&rows[0][b]) && table->count > 1 &&
        (own.naming == HANOI_TOKEN_DIGITS ||
         hanoi_shape_place(&own, &rows[1][a], table->board) == HANOI_PEG_COUNT))
        own.doubt = "it is not clear which is the source, or where the tower starts";
    return table->takes_any_names && !is_usual && !rows[0][source].token.has_suffix ? own : *shape;
}

bool hanoi_assign_uses(const HanoiMoveTable *table, HanoiMoveShape *shape)
{
    enum { OUTWEIGHS = 4 * HANOI_SAMPLE_RECORDS };
    Column columns[HANOI_MAX_FIELDS];
    for (size_t i = 0; i < table->width; i++)
        columns[i] = column_of(table, i);
    const HanoiMoveShape with_words = *shape;
    int best = INT_MIN;
    /* From the right, so that of two equally good pairs the one at the line's end is kept. */
    for (size_t b = table->width; b-- > 1;)
        for (size_t a = b; a-- > 0;) {
            HanoiMoveShape tried = with_words;
            tried.naming = columns[a].first->token.kind;
            tried.first_place = first_place(&columns[a], &columns[b], table->board);
            if (columns[b].first->token.kind != tried.naming ||
                !assign_others(table, columns, a, b, &tried))
                continue;
            const int oddities = oddities_of(table, a, b, &tried);
            /* "Move disk 1 to 3" has two numbers like any move, but its first is a disc. */
            if (tried.width == 2 && tried.has_own_words && holds_numbers(&columns[a]) &&
                !hanoi_is_directed(columns[a].first) &&
                (is_named_size(&columns[a]) || oddities > 0))
                tried.doubt = "it is not clear whether the first number is a place or a disc";
            const bool is_ever_possible =
                (size_t)oddities < table->count && !columns[a].is_word && !columns[b].is_word;
            /* Each of these four outweighs all that follow it. */
            const int evidence =
                (is_ever_possible * 5 + clues_for(&columns[a], &columns[b])) * OUTWEIGHS -
                2 * oddities + tried.is_numbered;
            if (evidence == best)
                shape->doubt = "it is not clear which two fields are the places";
            if (evidence > best)
                *shape = with_own_pegs(table, a, b, &tried);
            best = HANOI_MAX(best, evidence);
        }
    return best > INT_MIN;
}
