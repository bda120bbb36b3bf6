/* Texts and lists, as rows of scraps, and the formats that make them. */
#include "machine.h"

#include <string.h>

enum { MOST_SCRAPS = 150000 /* of all rows together */ };

HanoiValue hanoi_cannot_follow(HanoiMachine *machine, const HanoiTerm *at, const char *what)
{
    hanoi_decline(machine->refusal, at->first, "%s cannot be followed", what);
    return HANOI_OTHER;
}

void hanoi_refuse_doubt(HanoiMachine *machine, const HanoiTerm *doubt)
{
    if (doubt->kind == HANOI_TERM_LOOP)
        hanoi_decline(machine->refusal, doubt->sign, "this is a loop, which cannot be followed");
    else
        hanoi_decline(machine->refusal, doubt->part->first,
                      "this condition decides what is moved, so it may only compare the number of "
                      "discs with a number");
}

HanoiValue hanoi_number(int constant)
{
    return (HanoiValue){HANOI_VALUE_NUMBER, HANOI_TYPE_NUMBER, constant};
}

bool hanoi_is_constant(HanoiValue value)
{
    return value.kind == HANOI_VALUE_NUMBER && !value.heights && !value.pegs[0] && !value.pegs[1];
}

bool hanoi_is_same_peg(HanoiValue one, HanoiValue other)
{
    return one.mention.parameter == other.mention.parameter &&
           one.mention.facet == other.mention.facet;
}

bool hanoi_has_scrap(HanoiValue value, HanoiScrapKind kind)
{
    for (size_t i = 0; value.row && i < value.row->count; i++)
        if (value.row->scraps[i].kind == kind)
            return true;
    return false;
}

void hanoi_add_scrap(HanoiMachine *machine, HanoiRow *row, HanoiScrap scrap)
{
    if (++machine->functions->steps > MOST_SCRAPS) {
        hanoi_beyond_limit(machine->refusal, machine->functions->procedures[0]->name, MOST_SCRAPS,
                           "steps");
        return;
    }
    if (row->count == row->capacity) {
        const HanoiScrap *old = row->scraps;
        row->capacity = 2 * row->capacity + 2;
        row->scraps = hanoi_keep(machine->functions, row->capacity, sizeof scrap);
        if (old)
            memcpy(row->scraps, old, row->count * sizeof scrap);
    }
    scrap.doubt = scrap.doubt ? scrap.doubt : machine->doubt;
    scrap.skip = scrap.skip ? scrap.skip : machine->skip;
    row->scraps[row->count++] = scrap;
}

static HanoiScrap words_scrap(const char *begin, const char *end)
{
    return (HanoiScrap){HANOI_SCRAP_WORDS, begin, end};
}

HanoiValue hanoi_new_row(HanoiMachine *machine, HanoiValueKind kind, const char *words)
{
    HanoiValue value = {kind, .row = hanoi_keep(machine->functions, 1, sizeof(HanoiRow))};
    if (kind == HANOI_VALUE_TEXT)
        value.type = machine->language == HANOI_C ? HANOI_TYPE_STRING : HANOI_TYPE_TEXT;
    if (*words)
        hanoi_add_scrap(machine, value.row, words_scrap(words, words + strlen(words)));
    return value;
}

void hanoi_add_value(HanoiMachine *machine, HanoiRow *row, HanoiValue value)
{
    static const char space[] = " ";
    if (value.kind == HANOI_VALUE_TEXT || value.kind == HANOI_VALUE_LIST) {
        for (size_t i = 0, count = value.row->count; i < count; i++) {
            const bool ends_item = value.row->scraps[i].kind == HANOI_SCRAP_END && !value.is_spread;
            hanoi_add_scrap(machine, row,
                            ends_item ? words_scrap(space, space + 1) : value.row->scraps[i]);
        }
        return;
    }
    HanoiScrap scrap = {HANOI_SCRAP_OTHER, .mention = value.mention};
    if (value.kind == HANOI_VALUE_POSITION) {
        scrap.kind = HANOI_SCRAP_POSITION;
    } else if (hanoi_is_constant(value)) {
        scrap = (HanoiScrap){HANOI_SCRAP_NUMBER, .number = value.constant};
    } else if (value.kind == HANOI_VALUE_NUMBER && value.heights == 1) {
        /* No disc is numbered 0, and n-1 is no better. */
        scrap.kind = value.constant == 0 ? HANOI_SCRAP_HEIGHT : HANOI_SCRAP_NUMBER;
    }
    hanoi_add_scrap(machine, row, scrap);
}

HanoiValue hanoi_copy_row(HanoiMachine *machine, HanoiValue value)
{
    HanoiValue copy = value;
    copy.row = hanoi_new_row(machine, value.kind, "").row;
    value.is_spread = true;
    hanoi_add_value(machine, copy.row, value);
    return copy;
}

HanoiValue hanoi_use(HanoiMachine *machine, const HanoiTerm *at, HanoiValue value)
{
    if (value.kind != HANOI_VALUE_NOTHING)
        return value;
    if (!value.row || machine->doubt || machine->language == HANOI_C) {
        hanoi_mistake(machine->refusal, at->first, "this uses a value where there is none");
        return HANOI_OTHER;
    }
    if (!machine->skip && value.row->count > 0)
        value.row->scraps->call->stop_line = at->sign->line;
    return (HanoiValue){HANOI_VALUE_LIST, .row = value.row, .is_wild = true};
}

HanoiValue hanoi_spread(HanoiMachine *machine, const HanoiTerm *at, HanoiValue list)
{
    list = hanoi_use(machine, at, list);
    list.is_spread = true;
    if (list.kind == HANOI_VALUE_NUMBER)
        hanoi_mistake(machine->refusal, at->first, "this takes a number for a list");
    return list.kind == HANOI_VALUE_LIST ? list : HANOI_OTHER;
}

static bool fits(HanoiLanguage language, char letter, HanoiType type)
{
    if (letter == 's' || type == HANOI_TYPE_UNKNOWN)
        return language != HANOI_C || type <= HANOI_TYPE_TEXT;
    if (type & (HANOI_TYPE_TEXT | HANOI_TYPE_STRING))
        return false;
    if (letter == 'c')
        return language != HANOI_PYTHON || type == HANOI_TYPE_CHARACTER;
    return language == HANOI_JAVA ? letter == 'd' && type != HANOI_TYPE_CHARACTER
                                  : strchr("diu", letter) != NULL;
}

typedef struct {
    HanoiMachine *machine;
    const HanoiArguments *arguments;
    int next; /* the argument for the next hole */
    HanoiRow *row;
} Format;

/* Each of these is given the beginning of a hole, and returns its last byte. */
static const char *fill_percent(Format *format, const char *at)
{
    HanoiMachine *machine = format->machine;
    const char *letter = at + 1 + strspn(at + 1, "-0123456789lz");
    if (*letter == '%' || (*letter == 'n' && machine->language == HANOI_JAVA))
        hanoi_add_value(machine, format->row,
                        hanoi_new_row(machine, HANOI_VALUE_TEXT, *letter == '%' ? " " : "\\n"));
    else if (format->next < format->arguments->count && *letter && strchr("scdiu", *letter) &&
             fits(machine->language, *letter, format->arguments->values[format->next].type))
        hanoi_add_value(machine, format->row, format->arguments->values[format->next++]);
    else
        hanoi_decline(machine->refusal, format->arguments->call->first,
                      "a %% in this string has no value that fits it, or is of a rare kind");
    return letter;
}

static const char *fill_braces(Format *format, const char *at)
{
    const HanoiArguments *given = format->arguments;
    const size_t length = strcspn(++at, ":!}\n");
    const HanoiText key = hanoi_text("%.*s", (int)length, at);
    int index = length == 0                          ? format->next++
                : length == 1 && hanoi_is_digit(*at) ? *at - '0'
                                                     : given->count;
    for (int i = 0; length > 0 && i < given->count; i++)
        index = given->terms[i]->label && hanoi_is(given->terms[i]->label, key.text) ? i : index;
    at += length + strspn(at + length, " :!<>^0123456789rsd");
    if (*at == '}' && index < given->count)
        hanoi_add_value(format->machine, format->row, given->values[index]);
    else
        hanoi_cannot_follow(format->machine, given->call, "a {} in this string");
    return at;
}

HanoiValue hanoi_format(HanoiMachine *machine, HanoiValue text, char opening,
                        const HanoiArguments *arguments, int first)
{
    if (text.kind != HANOI_VALUE_TEXT)
        return HANOI_OTHER;
    const HanoiValue filled = hanoi_new_row(machine, HANOI_VALUE_TEXT, "");
    Format format = {machine, arguments, first, filled.row};
    for (size_t i = 0; i < text.row->count; i++) {
        HanoiScrap rest = text.row->scraps[i];
        for (const char *at = rest.begin; rest.kind == HANOI_SCRAP_WORDS && at < rest.end; at++) {
            if (*at != opening || (opening == '{' && at[1] == '{' && ++at))
                continue;
            hanoi_add_scrap(machine, filled.row, words_scrap(rest.begin, at));
            at = opening == '%' ? fill_percent(&format, at) : fill_braces(&format, at);
            rest.begin = HANOI_MIN(at + 1, rest.end);
        }
        hanoi_add_scrap(machine, filled.row, rest);
    }
    if (opening == '%' && format.next != arguments->count)
        hanoi_decline(machine->refusal, arguments->call->first,
                      "this string has no %% for some of its values");
    return filled;
}
