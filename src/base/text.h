/* Short texts, passed by value, and the care that users' text needs before it is shown. */
#ifndef HANOI_TEXT_H
#define HANOI_TEXT_H

#include <hanoi/notation.h>
#include <stddef.h>

#if defined(__MINGW32__) && !defined(__clang__)
#define HANOI_PRINTF(at) __attribute__((format(gnu_printf, at, (at) + 1)))
#elif defined(__GNUC__)
#define HANOI_PRINTF(at) __attribute__((format(printf, at, (at) + 1)))
#else
#define HANOI_PRINTF(at)
#endif

enum { HANOI_REPLACEMENT_CHARACTER = 0xFFFD };

/* A text that is too long for this is cut short, but never in the middle of a character. */
typedef struct {
    char text[1024];
} HanoiText;

HanoiText hanoi_text(const char *format, ...) HANOI_PRINTF(1);
void hanoi_text_add(HanoiText *text, const char *format, ...) HANOI_PRINTF(2);

/* Adds to a text of any length, which starts as NULL and is the caller's to free. */
void hanoi_append(char **text, const char *format, ...) HANOI_PRINTF(2);

/* Fills in the error, if there is one to fill, and returns false. */
bool hanoi_fail(HanoiError *error, const char *format, ...) HANOI_PRINTF(2);

/* The same, with "line 7: " in front. */
bool hanoi_fail_at(HanoiError *error, uint64_t line, const char *format, ...) HANOI_PRINTF(3);

/* An error's text as a sentence of its own. */
HanoiText hanoi_sentence(const char *clause);

/* "349,525" */
HanoiName hanoi_grouped(uint64_t number);

/* "1 move", "349,525 moves" */
HanoiName hanoi_counted(uint64_t number, const char *noun);

/* At most `most` characters of a user's text, as valid UTF-8 with no control codes. */
HanoiText hanoi_printable(const char *text, size_t most);

/* A file's name without its folders, fit to be shown. Pasted text has an empty path. */
HanoiText hanoi_file_name(const char *path);

/* Reads one character and steps past it; a stray byte reads as the replacement character. */
uint32_t hanoi_utf8_next(const char **text);

/* Whether the byte is the first of a character in UTF-8. */
static inline bool hanoi_starts_character(char byte)
{
    return ((unsigned char)byte & 0xC0) != 0x80;
}

/* Writes one character, of four bytes at most, and returns its length. */
size_t hanoi_utf8_put(char *out, uint32_t character);

/* Reads a run of digits and steps past it; false if there is none. A number that does not fit
 * reads as UINT64_MAX. */
bool hanoi_read_number(const char **text, uint64_t *number);

/* ASCII only, whatever the locale. */
bool hanoi_is_digit(char c);
bool hanoi_is_letter(char c);
char hanoi_upper(char c);
char hanoi_lower(char c);

#endif
