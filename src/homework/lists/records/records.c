#include "records.h"

#include "base/allocation.h"
#include "base/arithmetic.h"
#include "homework/lists/own_format/list_header.h"

#include <stdlib.h>
#include <string.h>

enum { SAMPLE_BYTES = 4 * HANOI_MAX_LINE, EXCERPT_CHARACTERS = 48 };

static bool is_opener(char c)
{
    return c == '[' || c == '(' || c == '{';
}

/* A string with two fields, such as "A->C", is a whole element. "peg A" is only a part of one. */
static bool holds_two_fields(const char *start, const char *end)
{
    HanoiText string = {""};
    memcpy(string.text, start, HANOI_MIN((size_t)(end - start), sizeof string.text - 1));
    HanoiScanner scanner = {string.text};
    int fields = 0;
    for (HanoiToken token; hanoi_next_token(&scanner, &token);)
        fields += token.kind != HANOI_TOKEN_WORD;
    return fields >= 2;
}

static bool starts_list(const HanoiBrackets *brackets, const char *at, const char *quote)
{
    return brackets->list_depth == 0 && brackets->may_be_list &&
           (quote ? holds_two_fields(at, quote) : is_opener(*at));
}

/* Returns whether the bracket ends an element. */
static bool pass_bracket(HanoiBrackets *brackets, const char *at)
{
    if (is_opener(*at)) {
        brackets->depth++;
        brackets->may_be_list = *at == '[' || is_opener(at[1 + strspn(at + 1, " ")]);
        return false;
    }
    if (brackets->depth == 0 || !strchr("])}", *at))
        return false;
    brackets->depth--;
    brackets->may_be_list = false;
    if (brackets->depth < brackets->list_depth)
        brackets->list_depth = 0;
    return brackets->list_depth > 0 && brackets->depth == brackets->list_depth;
}

/* Reads on to the start of a list, the end of an element or the end of the line, and returns that
 * point. */
static const char *cut_at_bracket(HanoiBrackets *brackets, const char *text)
{
    const char *opened = NULL; /* just behind the latest opening bracket */
    for (const char *at = text; (at = strpbrk(at, "[](){}\"'#/\033")) != NULL; at++) {
        if ((*at == '#' && !hanoi_is_digit(at[1])) || strncmp(at, "//", 2) == 0)
            break;
        const char *quote = brackets->depth > 0 ? hanoi_string_end(at) : NULL;
        if (starts_list(brackets, at, quote)) {
            brackets->list_depth = brackets->depth;
            if (opened)
                return opened;
        }
        if (quote && brackets->depth == brackets->list_depth)
            return quote + 1;
        if (quote)
            at = quote;
        else if (strncmp(at, "\033[", 2) == 0) /* a colour */
            at++;
        else if (pass_bracket(brackets, at))
            return at + 1;
        else if (is_opener(*at))
            opened = at + 1;
    }
    if (opened && !hanoi_is_blank(opened)) /* "Draft [2" opens no list */
        brackets->may_be_list = false;
    return text + strlen(text);
}

/* Turns the borders of a table that is drawn with box characters into bars. */
static void simplify_borders(char *text)
{
    static const char *const borders[] = {"│", "┃", "║"};
    for (size_t i = 0; i < HANOI_LENGTH(borders); i++)
        for (char *at = text; (at = strstr(at, borders[i])) != NULL;)
            memcpy(at, (const char[]){' ', '|', ' '}, strlen(borders[i]));
}

/* Adds the line's next part to the record, and returns whether the record goes on. */
static bool take_part(HanoiRecords *records, size_t *length)
{
    const bool is_table = records->columns.delimiter != '\0';
    const char *start = records->rest;
    const char *end = is_table ? start + strlen(start) : cut_at_bracket(&records->brackets, start);
    const size_t added = (size_t)(end - start);
    char *text = hanoi_reserve(records->latest.text, &records->capacity, *length + added + 2, 1);
    records->latest.text = text;
    if (*length > 0)
        text[(*length)++] = '\n';
    memcpy(text + *length, start, added);
    *length += added;
    text[*length] = '\0';
    records->rest = *end ? end : NULL;
    return is_table ? hanoi_row_is_open(&records->columns, text)
                    : records->brackets.list_depth > 0 &&
                          records->brackets.depth > records->brackets.list_depth;
}

static HanoiRead read_record(HanoiRecords *records, HanoiError *error)
{
    HanoiRecord *record = &records->latest;
    size_t length = 0;
    do {
        HanoiFault fault;
        const HanoiRead read = records->rest
                                   ? HANOI_READ_ONE
                                   : hanoi_read_line(&records->lines, &records->rest, &fault);
        if (read == HANOI_READ_FAULT)
            hanoi_fail_with(error, &fault);
        if (length > HANOI_MAX_LINE || (read == HANOI_READ_END && length > 0)) {
            hanoi_fail_at(error, record->line, "a bracket or a quote is never closed");
            return HANOI_READ_FAULT;
        }
        if (read != HANOI_READ_ONE)
            return read;
        if (length == 0)
            record->line = records->lines.number;
    } while (take_part(records, &length));
    simplify_borders(record->text);
    record->has_cells = records->columns.delimiter
                            ? hanoi_pick_from_row(&records->columns, record->text, &record->cells)
                            : hanoi_pick_from_object(record->text, &record->cells);
    return HANOI_READ_ONE;
}

/* A line with values beside its "from" and "to" is a move, not a heading. Keeps the columns of a
 * heading that names both. */
static bool is_table_heading(HanoiRecords *records)
{
    const HanoiRecord *record = &records->latest;
    if (records->brackets.list_depth > 0)
        return false;
    HanoiScanner scanner = {record->text};
    HanoiToken before = {HANOI_TOKEN_WORD};
    for (HanoiToken token; hanoi_next_token(&scanner, &token); before = token)
        if (token.kind != HANOI_TOKEN_WORD && before.meaning.clue && !strchr(",;\t|", before.next))
            return false;
    const HanoiColumns columns = hanoi_columns_of(record->text);
    /* "source,target" may be a move between pegs of those names. If it is not, it passes as a
     * title, since it gives the usual order. */
    if (columns.count == 2 && !before.meaning.is_neutral &&
        (columns.of[HANOI_PART_FROM] == 1 || records->sample_count > 0))
        return false;
    const int named = (columns.of[HANOI_PART_FROM] > 0) + (columns.of[HANOI_PART_TO] > 0);
    if (named == 2)
        records->columns = columns;
    else if (named == 1)
        records->half_heading_line = record->line;
    return named == 2;
}

const char *hanoi_record_content(const HanoiRecord *record)
{
    return record->has_cells ? record->cells.move : record->text;
}

static bool belongs_in_sample(HanoiRecords *records)
{
    const HanoiRecord *record = &records->latest;
    if (hanoi_is_header_line(record->text))
        return true;
    const char *start = record->text + strspn(record->text, " \t");
    if (!records->commented_digit_line && start[0] == '#' && hanoi_is_digit(start[1]))
        records->commented_digit_line = record->line;
    for (const char *at = start; (at = strchr(at, '[')) != NULL; at++)
        records->empty_piles += at[1 + strspn(at + 1, " ")] == ']';
    return !is_table_heading(records) && !hanoi_is_blank(hanoi_record_content(record));
}

void hanoi_records_open(HanoiRecords *records, FILE *file)
{
    records->lines.file = file;
    records->lines.breaks_long_lists = true;
    for (size_t bytes = 0; records->sample_count < HANOI_SAMPLE_RECORDS && bytes < SAMPLE_BYTES;) {
        records->after_sample = read_record(records, &records->fault);
        if (records->after_sample != HANOI_READ_ONE)
            return;
        if (!belongs_in_sample(records))
            continue;
        HanoiRecord *kept = &records->sample[records->sample_count++];
        *kept = records->latest;
        kept->text = hanoi_duplicate(kept->text, strlen(kept->text) + 1, 1);
        bytes += strlen(kept->text);
    }
}

void hanoi_records_close(HanoiRecords *records)
{
    for (size_t i = 0; i < records->sample_count; i++) {
        free(records->sample[i].text);
        hanoi_fields_free(&records->sample[i].fields);
    }
    free(records->latest.text);
    hanoi_fields_free(&records->latest.fields);
}

/* Two fields, perhaps behind a number or a disc, could be a move that is written another way. */
static bool could_be_move(const HanoiFields *line)
{
    const HanoiField *first = line->fields;
    return line->count == 2 ||
           (line->count == 3 && hanoi_is_number(&first->token) &&
            (hanoi_is_ordinal(first) || first->clues || !hanoi_is_number(&first[1].token)));
}

/* "A: 3 2  B:  C: 1", or "Peg 1: 3 2" */
static bool labels_piles(const HanoiFields *line)
{
    bool names_peg = false;
    for (const HanoiField *field = line->fields; field < line->fields + line->count; field++) {
        const bool is_number = hanoi_is_number(&field->token);
        const bool is_peg = (!is_number || field->label.is_peg) && field->token.next == ':';
        if (field->token.has_suffix || field->clues || !(is_peg || (names_peg && is_number)))
            return false;
        names_peg |= is_peg;
    }
    return names_peg;
}

/* Whether records that begin like this line, and cannot be moves, come at least twice for every
 * three gaps between the sample's moves. A person's remarks do not, nor does the title of a second
 * run. */
static bool recurs_between_moves(const HanoiRecords *records, const HanoiFields *line)
{
    size_t moves = 0;
    size_t alike = 0;
    for (const HanoiRecord *at = records->sample; moves < records->directed; at++) {
        const HanoiFields *other = &at->fields;
        moves += other->is_directed;
        alike += moves > 0 && !other->is_directed && other->first_word == line->first_word &&
                 !could_be_move(other);
    }
    return alike > 1 && 3 * alike >= 2 * (moves - 1);
}

static void drop_picture(const HanoiRecords *records, HanoiFields *line)
{
    if (!line->is_directed &&
        (line->has_pile || labels_piles(line) || recurs_between_moves(records, line)))
        line->count = line->word_count = 0;
}

void hanoi_records_split_sample(HanoiRecords *records, HanoiLexicon lexicon)
{
    /* The Towers start with two empty pegs, and no move is written as empty brackets. */
    lexicon.has_piles = lexicon.board->arity == 1 && records->empty_piles >= 2;
    records->lexicon = lexicon;
    records->directed = 0;
    for (HanoiRecord *at = records->sample; at < records->sample + records->sample_count; at++) {
        hanoi_fields_split(&at->fields, hanoi_record_content(at), &lexicon);
        records->directed += at->fields.is_directed && lexicon.board->arity == 1;
    }
    for (size_t i = 0; i < records->sample_count; i++)
        drop_picture(records, &records->sample[i].fields);
}

HanoiRead hanoi_records_next(HanoiRecords *records, HanoiError *error)
{
    HanoiRecord *record = &records->latest;
    if (records->after_sample == HANOI_READ_FAULT)
        hanoi_fail(error, "%s", records->fault.text);
    const HanoiRead read = records->after_sample == HANOI_READ_ONE ? read_record(records, error)
                                                                   : records->after_sample;
    if (read != HANOI_READ_ONE)
        return read;
    hanoi_fields_split(&record->fields, hanoi_record_content(record), &records->lexicon);
    drop_picture(records, &record->fields);
    return read;
}

HanoiText hanoi_record_excerpt(const HanoiRecord *record)
{
    HanoiText tidy = {""};
    size_t length = 0;
    for (const char *at = record->text + strspn(record->text, " \t\n,");
         *at && length + 1 < sizeof tidy.text; at++) {
        const size_t colour = strncmp(at, "\033[", 2) == 0 ? 2 + strspn(at + 2, "0123456789;") : 0;
        if (colour > 0 && at[colour] == 'm')
            at += colour;
        else if (!strchr(" \t\n", *at))
            tidy.text[length++] = *at;
        else if (!strchr(" \t\n", at[1])) /* the last of some spaces, unless they end the text */
            tidy.text[length++] = ' ';
    }
    return hanoi_printable(tidy.text, EXCERPT_CHARACTERS);
}
