#include "moves.h"

#include "homework/lists/fields/tokens.h"

#include <string.h>

enum { CLUE_VIA = HANOI_CLUE_SIZE << 1 };

static bool is_in_word(char c)
{
    return hanoi_is_letter(c) || (unsigned char)c >= 0x80;
}

/* What the words and arrows up to the next position say of it, as they would in a list. */
static unsigned read_clues(const char **text, bool *has_words)
{
    unsigned clues = 0;
    for (const char *at = *text; *at && *at != *HANOI_POSITION_MARK; at = *text) {
        HanoiName word = {""};
        size_t length = 0;
        for (; is_in_word(at[length]) && length + 1 < sizeof word.text; length++)
            word.text[length] = hanoi_lower(at[length]);
        *has_words |= length > 0;
        if (*at == '<' || strstr(word.text, "←"))
            clues |= HANOI_CLUE_BACK;
        else if (*at == '>' || strstr(word.text, "→"))
            clues |= HANOI_CLUE_TO;
        else if (strcmp(word.text, "using") == 0 || strcmp(word.text, "via") == 0)
            clues |= CLUE_VIA;
        else if (length > 0)
            clues |= hanoi_meaning_of(word.text).clue & (HANOI_CLUE_FROM | HANOI_CLUE_TO);
        *text += length > 0 ? length : 1;
    }
    return clues;
}

/* Steps past a position's mark, and its leg if it has one. */
static char read_leg(const char **text)
{
    const char letter = *++*text;
    if (letter < 'A' || letter > 'Z' || is_in_word((*text)[1]))
        return '\0';
    ++*text;
    return letter;
}

/* A base case's "disc 1" is the same wording as "disc n". */
static unsigned wording_of(const char *text)
{
    unsigned hash = 0;
    for (; *text; text++)
        if (is_in_word(*text) || hanoi_is_digit(*text) || *text < ' ')
            hash = hash * 31 +
                   (unsigned char)(hanoi_is_digit(*text) ? *HANOI_HEIGHT_MARK : hanoi_lower(*text));
    return hash;
}

/* A number in the text can only be a disc's if the move belongs to a base case that has that disc.
 */
static bool check_number(const char *digit, unsigned heights, const HanoiLexeme *at,
                         HanoiError *error)
{
    const int number = *digit - '0';
    return (number > 0 && !hanoi_is_digit(digit[1]) && heights >= hanoi_height_bit(number) &&
            heights < hanoi_height_bit(HANOI_USUAL_HEIGHT)) ||
           hanoi_mistake(
               error, at,
               hanoi_text("this move always prints the same number, whichever disc it moves"));
}

bool hanoi_note_move(const HanoiPhrase *phrase, unsigned heights, HanoiNote *note,
                     HanoiError *error)
{
    HanoiMention mentions[2] = {phrase->mentions[0], phrase->mentions[1]};
    const char *text = phrase->text;
    unsigned clues[3] = {0};
    bool has_words[3] = {false};
    for (int i = 0; i < HANOI_MIN(phrase->count, 3); i++) {
        clues[i] = read_clues(&text, &has_words[i]);
        if (i < 2)
            mentions[i].leg = read_leg(&text);
    }
    if (phrase->count != (clues[2] == CLUE_VIA ? 3 : 2))
        return hanoi_mistake(
            error, note->first,
            hanoi_text("a move names exactly two positions, but this names %d", phrase->count));
    const bool is_reversed = clues[1] == HANOI_CLUE_FROM || clues[1] == HANOI_CLUE_BACK;
    if (is_reversed ? clues[0] == HANOI_CLUE_FROM
                    : clues[1] != HANOI_CLUE_TO && (clues[1] || clues[0] == HANOI_CLUE_TO))
        return hanoi_mistake(error, note->first,
                             hanoi_text("the words leave it open which way this move goes"));
    note->arguments[is_reversed] = mentions[0];
    note->arguments[!is_reversed] = mentions[1];
    note->has_direction = clues[1] || clues[0] == HANOI_CLUE_FROM;
    note->has_words = has_words[1];
    note->wording = wording_of(phrase->text);
    const char *digit = strpbrk(phrase->text, "0123456789");
    note->names_size = digit || strpbrk(phrase->text, HANOI_HEIGHT_MARK);
    return !digit || check_number(digit, heights, note->first, error);
}

static bool check_pair(const HanoiDraft *draft, int earlier, int later, HanoiError *error)
{
    const HanoiStatement *statements = draft->program->statements;
    const HanoiNote *one = &draft->notes[earlier];
    const HanoiNote *other = &draft->notes[later];
    const bool run_together =
        (statements[earlier].skips | statements[later].skips) != HANOI_ALL_HEIGHTS;
    const bool is_alike =
        one->ways == other->ways && (one->wording == other->wording ||
                                     (one->has_direction && other->has_direction && !run_together));
    return is_alike ||
           hanoi_mistake(
               error, other->first,
               hanoi_text("this names two positions in another way than line %d, so it is "
                          "unclear which of them are moves",
                          one->first->line));
}

bool hanoi_check_moves(const HanoiDraft *draft, HanoiError *error)
{
    const HanoiProgram *program = draft->program;
    unsigned ways = 0;
    for (int i = 0; i < program->statement_count; i++) {
        if (program->statements[i].callee != HANOI_NONE)
            continue;
        ways = draft->notes[i].ways;
        for (int earlier = 0; earlier < i; earlier++)
            if (program->statements[earlier].callee == HANOI_NONE &&
                !check_pair(draft, earlier, i, error))
                return false;
    }
    if (!ways && !draft->functions->given && draft->functions->source->language != HANOI_PSEUDOCODE)
        return hanoi_mistake(
            error, draft->functions->procedures[0]->name,
            hanoi_text("no line of this function prints a move or adds one to a list"));
    for (int i = 0; i < program->statement_count; i++) {
        const unsigned own = draft->notes[i].ways;
        if (((own ^ ways) & HANOI_WAY_YIELD) || (ways & ~own & HANOI_WAY_RETURN))
            return hanoi_mistake(
                error, draft->notes[i].first,
                hanoi_text("the moves of this call are not handed on as the others are"));
    }
    return true;
}
