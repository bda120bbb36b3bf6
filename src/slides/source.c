#include "source.h"

#include "base/allocation.h"
#include "base/line_reader.h"
#include "base/plain.h"
#include "lecture_reader.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { FORMAT = 1, LINES_FOR_FORMAT = 100, MAX_LINES = 10000, MAX_MEGABYTES = 4, TAB_STOP = 4 };

/* Word spoils the marks of the comment that names the format, and then none of it is kept. */
static bool read_format(Source *source, const char **line, HanoiFault *fault)
{
    const char *digits = strstr(*line, FORMAT_KEY) + strlen(FORMAT_KEY);
    digits += strspn(digits, " \t");
    uint64_t format = 0;
    hanoi_read_number(&digits, &format);
    source->has_format = true;
    const bool is_closed = strstr(digits, "-->") != NULL;
    if (!strstr(*line, "<!--") || (!is_closed && digits[strspn(digits, " \t")]))
        *line = is_closed && !strstr(*line, "<!") ? "-->" : "";
    return format == FORMAT ||
           hanoi_fault_at(fault, source->lines, 0,
                          "this is lecture format %" PRIu64 ", and this version reads format %d",
                          format, FORMAT);
}

static bool add_line(Source *source, const char *line, HanoiFault *fault)
{
    if (++source->lines > MAX_LINES)
        return hanoi_fault_at(fault, source->lines, 0, "the lecture passes the limit of %d lines",
                              MAX_LINES);
    if ((source->bytes += strlen(line) + 1) > MAX_MEGABYTES * (size_t)1000000)
        return hanoi_fault_at(fault, source->lines, 0, "the lecture passes the limit of %d MB",
                              MAX_MEGABYTES);
    if (!source->has_format && strstr(line, FORMAT_KEY) && !read_format(source, &line, fault))
        return false;
    source->text = hanoi_reserve(source->text, &source->capacity,
                                 source->length + TAB_STOP * strlen(line) + 2, 1);
    char *const begin = source->text + source->length;
    char *out = begin;
    while (*line) {
        if (*line >= ' ' && *line <= '~') {
            *out++ = *line++;
            continue;
        }
        char character[5] = "";
        hanoi_utf8_put(character, hanoi_utf8_next(&line));
        const uint32_t look = hanoi_next_plain(&(const char *){character});
        if (look == '\t')
            out += sprintf(out, "%*s", TAB_STOP - (int)(out - begin) % TAB_STOP, "");
        else if (look == ' ' || look == '\f')
            *out++ = ' ';
        else if (look != 0)
            out += sprintf(out, "%.4s", hanoi_printable(character, 1).text);
    }
    memcpy(out, "\n", 2);
    source->length = (size_t)(out + 1 - source->text);
    return true;
}

static bool finish(Source *source, bool is_good, HanoiFault *fault)
{
    if (is_good && source->has_format)
        return true;
    free(source->text);
    return is_good && hanoi_fault_at(fault, 1, 0, "a lecture begins with the line <!-- %s %d -->",
                                     FORMAT_KEY, FORMAT);
}

static HanoiLineReader *lines_of(FILE *file)
{
    HanoiLineReader *lines = hanoi_allocate(1, sizeof *lines);
    lines->file = file;
    return lines;
}

bool source_read(Source *source, FILE *file, HanoiFault *fault)
{
    *source = (Source){0};
    HanoiLineReader *lines = lines_of(file);
    const char *line;
    HanoiRead read;
    while ((read = hanoi_read_line(lines, &line, fault)) == HANOI_READ_ONE &&
           add_line(source, line, fault))
        if (line == lines->recoded && source->recoded_line == 0)
            source->recoded_line = (int)source->lines;
    free(lines);
    return finish(source, read == HANOI_READ_END, fault);
}

bool source_of_text(Source *source, const char *text, HanoiFault *fault)
{
    *source = (Source){0};
    bool is_good = true;
    while (*text && is_good) {
        const size_t length = strcspn(text, "\n");
        is_good = add_line(source, hanoi_text("%.*s", (int)length, text).text, fault);
        text += length + (text[length] == '\n');
    }
    return finish(source, is_good, fault);
}

bool lecture_is_in(FILE *file)
{
    HanoiLineReader *lines = lines_of(file);
    bool found = false;
    for (const char *line; !found && lines->number < LINES_FOR_FORMAT &&
                           hanoi_read_line(lines, &line, NULL) == HANOI_READ_ONE;)
        found = strstr(line, FORMAT_KEY) != NULL;
    free(lines);
    return found;
}
