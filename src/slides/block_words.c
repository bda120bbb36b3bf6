#include "block_words.h"

#include "base/allocation.h"
#include "base/styled.h"
#include "spans.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_PARAGRAPH = 900 }; /* bytes */

size_t words_count_characters(const char *text, const char *ends)
{
    size_t count = 0;
    for (; text && !strchr(ends, *text); text++)
        count += !hanoi_is_style(*text) && hanoi_starts_character(*text);
    return count;
}

bool words_read(LectureReader *reader, const char *text, Words *words, HanoiError *error)
{
    const Block *block = reader->block;
    const Markup markup = {text, block->line, &reader->blocks.labels, reader->lecture->warnings,
                           block->style};
    if (!spans_read(markup, words, error))
        return false;
    for (const char *c = words->text; *c && block->kind != BLOCK_NOTE; c++)
        reader->is_reshaped |=
            *c == '\n' || (hanoi_is_style(*c) && *c & (HANOI_STRONG | HANOI_CODE));
    reader->is_reshaped |= strstr(text, "<su") || (strchr(text, '&') && strchr(text, ';'));
    const bool is_free = block->kind == BLOCK_NOTE || block->kind == BLOCK_CODE;
    if (is_free || strlen(words->text) <= MAX_PARAGRAPH || strlen(text) <= MAX_PARAGRAPH)
        return true;
    free(words->text);
    hanoi_fail(error, "the paragraph passes the limit of %d bytes", MAX_PARAGRAPH);
    return false;
}

bool words_join(Words *words, const char *gap, Words more, HanoiError *error)
{
    const bool fits =
        words_count_characters(words->text, "") + words_count_characters(more.text, "") <= MAX_TEXT;
    if (fits && (*more.text || (words->text && *gap == '\t'))) {
        words->line = words->text ? words->line : more.line;
        hanoi_append(&words->text, "%s%s", words->text ? gap : "", more.text);
    }
    free(more.text);
    return fits || hanoi_fail(error, "the text passes the limit of %d characters", MAX_TEXT);
}

/* Returns whether there were any line breaks. */
static bool unbreak(char *text)
{
    const bool has_any = text && strchr(text, '\n');
    while (text && (text = strchr(text, '\n')))
        *text = ' ';
    return has_any;
}

bool words_add_line(LectureReader *reader, Words *words, const char *text, const char *gap,
                    HanoiError *error)
{
    Words more;
    if (!words_read(reader, text, &more, error))
        return false;
    unbreak(more.text);
    return words_join(words, gap, more, error);
}

Words words_named(const char *name, int line)
{
    return (Words){hanoi_duplicate(name, strlen(name) + 1, 1), line};
}

/* The words above a board or a table have two lines, and a line of an argument has one. */
bool words_add_to_step(LectureReader *reader, const char *gap, Words more, HanoiError *error)
{
    const Slide *slide = reader_slide(reader);
    Words *words = reader_last_words(reader);
    if (!words_join(words, gap, more, error))
        return false;
    char *end = words->text ? strchr(words->text, '\n') : NULL;
    const bool keeps_one = end && !(slide_piles_up(slide) && slide->step_count > 1) &&
                           words_count_characters(words->text, "\n") <= WORDS_ROOM / 2 &&
                           words_count_characters(end, "") <= WORDS_ROOM / 2;
    if (unbreak(keeps_one ? end + 1 : end) && reader->block->kind != BLOCK_POINT)
        reader_warn(reader, "there is no room for a line break here, so the words run on");
    return true;
}
