#include "text.h"

#include "allocation.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* Drops a last character that a full buffer may have cut in two. */
static void mend_cut(char *text, size_t size)
{
    size_t end = strlen(text);
    if (end + 1 < size)
        return;
    while (end > 0 && !hanoi_starts_character(text[end - 1]))
        end--;
    if (end > 0 && (unsigned char)text[end - 1] >= 0xC0)
        text[end - 1] = '\0';
}

HanoiText hanoi_text(const char *format, ...)
{
    HanoiText text;
    va_list values;
    va_start(values, format);
    vsnprintf(text.text, sizeof text.text, format, values);
    va_end(values);
    mend_cut(text.text, sizeof text.text);
    return text;
}

void hanoi_text_add(HanoiText *text, const char *format, ...)
{
    const size_t used = strlen(text->text);
    va_list values;
    va_start(values, format);
    vsnprintf(text->text + used, sizeof text->text - used, format, values);
    va_end(values);
    mend_cut(text->text, sizeof text->text);
}

void hanoi_append(char **text, const char *format, ...)
{
    const size_t used = *text ? strlen(*text) : 0;
    va_list values;
    va_start(values, format);
    const size_t size = (size_t)vsnprintf(NULL, 0, format, values) + 1;
    va_end(values);
    *text = hanoi_reserve(*text, &(size_t){0}, used + size, 1);
    va_start(values, format);
    vsnprintf(*text + used, size, format, values);
    va_end(values);
}

bool hanoi_fail(HanoiError *error, const char *format, ...)
{
    if (!error)
        return false;
    HanoiError message; /* a buffer of its own, as an argument may be the error's old text */
    va_list values;
    va_start(values, format);
    vsnprintf(message.text, sizeof message.text, format, values);
    va_end(values);
    mend_cut(message.text, sizeof message.text);
    *error = message;
    return false;
}

bool hanoi_fail_at(HanoiError *error, uint64_t line, const char *format, ...)
{
    HanoiText message;
    va_list values;
    va_start(values, format);
    vsnprintf(message.text, sizeof message.text, format, values);
    va_end(values);
    return hanoi_fail(error, "line %" PRIu64 ": %s", line, message.text);
}

HanoiText hanoi_sentence(const char *clause)
{
    HanoiText sentence = hanoi_text("%s.", clause);
    sentence.text[0] = hanoi_upper(sentence.text[0]);
    return sentence;
}

HanoiName hanoi_grouped(uint64_t number)
{
    char digits[24];
    const int count = snprintf(digits, sizeof digits, "%" PRIu64, number);
    HanoiName name = {""};
    char *out = name.text;
    for (int i = 0; i < count; i++) {
        if (i > 0 && (count - i) % 3 == 0)
            *out++ = ',';
        *out++ = digits[i];
    }
    return name;
}

HanoiName hanoi_counted(uint64_t number, const char *noun)
{
    HanoiName name = hanoi_grouped(number);
    const size_t used = strlen(name.text);
    snprintf(name.text + used, sizeof name.text - used, " %s%s", noun, number == 1 ? "" : "s");
    return name;
}

/* Control codes, and the marks that reorder or break a line. */
static bool is_control(uint32_t c)
{
    return c < 0x20 || (c >= 0x7F && c < 0xA0) || (c >= 0x2028 && c <= 0x202E) ||
           (c >= 0x2066 && c <= 0x2069) || c == 0xFFFE || c == 0xFFFF;
}

HanoiText hanoi_printable(const char *text, size_t most)
{
    HanoiText safe;
    size_t used = 0;
    for (size_t count = 0; *text; count++) {
        if (count == most || used + 8 > sizeof safe.text) {
            used += hanoi_utf8_put(safe.text + used, 0x2026);
            break;
        }
        const uint32_t c = hanoi_utf8_next(&text);
        used += hanoi_utf8_put(safe.text + used, is_control(c) ? '?' : c);
    }
    safe.text[used] = '\0';
    return safe;
}

HanoiText hanoi_file_name(const char *path)
{
    for (const char *slash; (slash = strpbrk(path, "/\\")) != NULL && slash[1];)
        path = slash + 1;
    return hanoi_printable(path[0] ? path : "Pasted text", 80);
}

uint32_t hanoi_utf8_next(const char **text)
{
    static const uint32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)*text;
    ++*text;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xC2 || bytes[0] > 0xF4)
        return HANOI_REPLACEMENT_CHARACTER;
    const int more = 1 + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    uint32_t c = bytes[0] & (0x3FU >> more);
    for (int i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return HANOI_REPLACEMENT_CHARACTER;
        c = c << 6 | (bytes[i] & 0x3FU);
    }
    if (c < smallest[more] || c > 0x10FFFF || (c >= 0xD800 && c < 0xE000))
        return HANOI_REPLACEMENT_CHARACTER;
    *text += more;
    return c;
}

size_t hanoi_utf8_put(char *out, uint32_t character)
{
    static const uint32_t lead[] = {0, 0xC0, 0xE0, 0xF0};
    const int more = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    for (int i = more; i > 0; i--, character >>= 6)
        out[i] = (char)(0x80 | (character & 0x3F));
    out[0] = (char)(lead[more] | character);
    return (size_t)more + 1;
}

bool hanoi_read_number(const char **text, uint64_t *number)
{
    if (!hanoi_is_digit(**text))
        return false;
    for (*number = 0; hanoi_is_digit(**text); ++*text) {
        const unsigned digit = (unsigned)(**text - '0');
        *number = *number > (UINT64_MAX - digit) / 10 ? UINT64_MAX : *number * 10 + digit;
    }
    return true;
}

bool hanoi_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

bool hanoi_is_letter(char c)
{
    return hanoi_upper(c) >= 'A' && hanoi_upper(c) <= 'Z';
}

char hanoi_upper(char c)
{
    return (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
}

char hanoi_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}
