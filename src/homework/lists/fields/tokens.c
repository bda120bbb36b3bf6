#include "tokens.h"

#include "base/arithmetic.h"
#include "base/text.h"

#include <string.h>

enum { LEFT_ARROW = 0x2190, FIRST_SYMBOL = 0x2000 /* the alphabets end before it */ };

static const char digits[] = "0123456789";

static uint32_t peek(const char *text)
{
    return hanoi_next_plain(&text);
}

static bool is_one_of(uint32_t c, const char *marks)
{
    return c != 0 && c < 0x80 && strchr(marks, (int)c);
}

static bool is_digit(uint32_t c)
{
    return c >= '0' && c <= '9';
}

/* Knows the capitals of Latin-1 and of Russian, which is enough for the vocabulary. */
static uint32_t lower(uint32_t c)
{
    const bool is_capital =
        (c >= 'A' && c <= 'Z') || (c >= 0xC0 && c <= 0xDE) || (c >= 0x410 && c <= 0x42F);
    return is_capital ? c + ('a' - 'A') : c;
}

/* Whether it is a letter of a script that puts spaces between words. In other scripts, such as
 * Chinese, each character is a word of its own. */
static bool is_letter(uint32_t c)
{
    return (lower(c) >= 'a' && lower(c) <= 'z') || (c >= 0xC0 && c < FIRST_SYMBOL);
}

/* A spreadsheet's failed cell starts with #. Taken for a comment, it would hide the rest of its
 * row. */
static bool is_failed_cell(const char *text)
{
    static const char *const failures[] = {"#N/A",    "#DIV/0!", "#REF!",
                                           "#VALUE!", "#NAME?",  "#NUM!"};
    for (size_t i = 0; i < HANOI_LENGTH(failures); i++)
        if (strncmp(text, failures[i], strlen(failures[i])) == 0)
            return true;
    return false;
}

/* Where the separator, pile, colour code or comment at the scanner ends; NULL if there is none. */
static const char *separator_end(HanoiScanner *scanner, uint32_t before)
{
    const char *after = scanner->text;
    const uint32_t c = hanoi_next_plain(&after);
    if (is_digit(c) || is_letter(c))
        return NULL;
    if (c == '[' && scanner->skips_piles && after[strspn(after, "0123456789, ")] == ']') {
        scanner->saw_pile = true;
        return strchr(after, ']');
    }
    if (is_one_of(c, " \t\n\f,;:.\"'`()[]{}|*-=>+_!$&\\~"))
        return after;
    /* A lone ? is what is left of an arrow that was saved in Windows-1252. */
    if (c == '?' && before == ' ' && peek(after) == ' ')
        return after;
    if (c == '\033' && *after == '[') {
        after += 1 + strspn(after + 1, "0123456789;");
        return *after == 'm' ? after + 1 : NULL;
    }
    if (c == '#' && scanner->after_word && is_digit(peek(after))) /* "Move #3" */
        return after;
    if ((c == '#' && !is_failed_cell(scanner->text)) || (c == '/' && *after == '/'))
        return after + strcspn(after, "\n");
    return NULL;
}

static void skip_separators(HanoiScanner *scanner, HanoiToken *token)
{
    uint32_t c = 0;
    for (const char *end; (end = separator_end(scanner, c)) != NULL; scanner->text = end) {
        c = peek(scanner->text);
        if (c > ' ')
            token->punctuation = hanoi_hash(token->punctuation, c);
        token->follows_arrow |= c == '>';
    }
}

/* The length of the date, time or fraction that starts here, else 0. A date is as long as 1.2.2026
 * at least, since 10-1-2 may be a numbered move. A fraction has two decimals, not both 0, since 4.0
 * is a place and 3.1 may be move 3 from place 1. */
static size_t figure_length(const char *text)
{
    const char *mark = text + strspn(text, digits);
    const size_t second = is_one_of((uint32_t)*mark, "-./:") ? strspn(mark + 1, digits) : 0;
    if (second == 0)
        return 0;
    const size_t length = (size_t)(mark - text) + 1 + second;
    const size_t third = text[length] == *mark ? strspn(text + length + 1, digits) : 0;
    if (third > 0 && length + 1 + third >= strlen("1-2-2026"))
        return length + 1 + third;
    return *mark == '.' && second > 1 && strspn(mark + 1, "0") < second ? length : 0;
}

/* What does not fit is dropped. */
static void append(HanoiName *name, size_t *length, uint32_t c)
{
    if (*length + 4 < sizeof name->text)
        *length += hanoi_utf8_put(name->text + *length, c);
}

static void read_digits(const char **text, HanoiToken *token)
{
    size_t length = 0;
    const char *after = *text;
    for (uint32_t c; c = hanoi_next_plain(&after), is_digit(c) || is_letter(c); *text = after) {
        token->has_suffix |= !is_digit(c);
        append(&token->name, &length, c);
    }
    /* "1 th disk" is an ordinal too. It is named "1.", so that it is not taken for a count. */
    if (strncmp(*text, " th ", 4) == 0)
        append(&token->name, &length, '.');
    token->kind = HANOI_TOKEN_DIGITS;
    hanoi_read_number(&(const char *){token->name.text}, &token->value);
    token->value = HANOI_MIN(token->value, INT64_MAX / 2); /* so that it can be a signed size */
    /* Spreadsheets may write place 4 as 4.0. */
    const size_t zeros = !token->has_suffix && **text == '.' ? strspn(*text + 1, "0") : 0;
    const uint32_t behind = zeros > 0 ? peek(*text + 1 + zeros) : 0;
    if (zeros > 0 && !is_digit(behind) && !is_letter(behind))
        *text += 1 + zeros;
}

/* Whether a single letter is a name rather than a place, as in "T1", "X = [", "n: 3" and a key in
 * quotes. A capital before a colon stays a place, since "A: 3 2 1" shows a pile, but N
 * is the number of discs. */
static bool is_variable(char letter, const char *behind)
{
    const char *mark = behind + strspn(behind, " \"'");
    if (*mark != '=' && (*mark != ':' || (letter == hanoi_upper(letter) && letter != 'N')))
        return hanoi_is_digit(*behind);
    const char value = mark[1 + strspn(mark + 1, " ")];
    const bool is_key = *mark == ':' && mark > behind;
    return is_key || hanoi_is_digit(value) || (*mark == '=' && value == '[');
}

HanoiMeaning hanoi_meaning_of(const char *word)
{
    static const struct {
        HanoiMeaning meaning;
        const char *words;
    } entries[] = {
        {{.is_neutral = true}, " move step place begin "},
        {{HANOI_CLUE_FROM, .is_neutral = true}, " from "},
        {{HANOI_CLUE_TO, .is_neutral = true}, " to onto end "},
        {{HANOI_CLUE_SIZE, .is_neutral = true}, " node "},
        {{HANOI_CLUE_FROM},
         " source src start origin von vom de du depuis desde origen origem da van"
         " из с со откуда 从 從 "},
        {{HANOI_CLUE_TO},
         " target finish destination dest dst nach auf zu ziel à vers hacia destino para"
         " naar на куда 到 "},
        {{HANOI_CLUE_BACK}, " <- "},
        {{HANOI_CLUE_SIZE}, " size disk disc ring plate scheibe disque disco schijf диск 盘 "},
        {{.is_peg = true}, " peg rod tower pole stack post pillar stab turm torre tour "},
        {{.is_filler = true}, " number num no nr nummer numero número numéro "},
        {{.side = 1}, " left links gauche izquierda "},
        {{.side = 2}, " middle mid centre center mitte milieu centro "},
        {{.side = 3}, " right rechts droite derecha "},
    };
    char spaced[sizeof(HanoiName) + 2] = " ";
    size_t length = 1;
    while (*word && length < sizeof(HanoiName))
        spaced[length++] = *word++;
    spaced[length] = ' ';
    for (size_t i = 0; i < HANOI_LENGTH(entries); i++)
        if (strstr(entries[i].words, spaced))
            return entries[i].meaning;
    return (HanoiMeaning){0};
}

/* A capital starts a new word, as in "pegA" and "fromPeg", but not in "lLL". */
static void read_word(const char **text, HanoiToken *token)
{
    HanoiName folded = {""};
    size_t lengths[2] = {0, 0};
    for (bool goes_on = true; goes_on;) {
        const uint32_t c = hanoi_next_plain(text);
        const uint32_t next = peek(*text);
        const bool new_word = lengths[0] > 0 && c == lower(c) && next != lower(next);
        append(&token->name, &lengths[0], c);
        append(&folded, &lengths[1], lower(c));
        token->hash = hanoi_hash(token->hash, lower(c));
        goes_on = is_letter(c) && is_letter(next) && !new_word;
    }
    const char *first = folded.text;
    const uint32_t c = hanoi_utf8_next(&first);
    const bool points_back = c == LEFT_ARROW || (c == '<' && is_one_of(peek(*text), "-="));
    token->meaning = hanoi_meaning_of(points_back ? "<-" : folded.text);
    if (token->meaning.side) {
        token->kind = HANOI_TOKEN_NAME;
        token->value = (uint64_t)token->meaning.side;
    } else if (lengths[0] == 1 && is_letter(c) && !is_variable(token->name.text[0], *text)) {
        token->kind = HANOI_TOKEN_LETTER;
        token->value = c - 'a' + 1;
    }
}

bool hanoi_next_token(HanoiScanner *scanner, HanoiToken *token)
{
    *token = (HanoiToken){HANOI_TOKEN_WORD};
    skip_separators(scanner, token);
    const uint32_t c = peek(scanner->text);
    if (c == 0)
        return false;
    const size_t figure = is_digit(c) ? figure_length(scanner->text) : 0;
    if (figure > 0) {
        memcpy(token->name.text, scanner->text, HANOI_MIN(figure, sizeof token->name.text - 1));
        scanner->text += figure;
    } else if (is_digit(c)) {
        read_digits(&scanner->text, token);
    } else {
        read_word(&scanner->text, token);
    }
    const uint32_t next = peek(scanner->text);
    token->next = (char)(next < 0x80 ? next : '?');
    scanner->after_word = token->kind == HANOI_TOKEN_WORD;
    return true;
}

bool hanoi_is_blank(const char *text)
{
    HanoiScanner scanner = {text};
    HanoiToken token;
    return !hanoi_next_token(&scanner, &token);
}
