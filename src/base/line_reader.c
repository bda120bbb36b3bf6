#include "line_reader.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

enum { NO_MORE = -1, DOS_END_OF_FILE = 0x1A };

static int next_byte(HanoiLineReader *reader)
{
    if (reader->at == reader->filled) {
        reader->filled = fread(reader->block, 1, sizeof reader->block, reader->file);
        reader->at = 0;
    }
    return reader->at < reader->filled ? reader->block[reader->at++] : NO_MORE;
}

/* By the byte-order mark or, failing that, by which side the zero bytes of ASCII fall on. */
static void detect_encoding(HanoiLineReader *reader)
{
    static const struct {
        const char *mark;
        size_t length;
        int unit_bytes;
        bool big_endian;
    } marks[] = {{"\xFF\xFE\0\0", 4, 4, false},
                 {"\0\0\xFE\xFF", 4, 4, true},
                 {"\xFF\xFE", 2, 2, false},
                 {"\xFE\xFF", 2, 2, true},
                 {"\xEF\xBB\xBF", 3, 1, false}};
    reader->filled = fread(reader->block, 1, sizeof reader->block, reader->file);
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++)
        if (reader->filled >= marks[i].length &&
            memcmp(reader->block, marks[i].mark, marks[i].length) == 0) {
            reader->at = marks[i].length;
            reader->unit_bytes = marks[i].unit_bytes;
            reader->big_endian = marks[i].big_endian;
            return;
        }
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < reader->filled; i++)
        zeros[i % 2] += reader->block[i] == 0;
    reader->big_endian = zeros[0] > zeros[1];
    reader->unit_bytes = zeros[!reader->big_endian] > reader->filled / 4 ? 2 : 1;
}

/* A unit that the file's end cuts short reads as a replacement character. */
static int32_t next_unit(HanoiLineReader *reader)
{
    enum { LAST_CHARACTER = 0x10FFFF };
    uint32_t unit = 0;
    for (int i = 0; i < reader->unit_bytes; i++) {
        const int byte = next_byte(reader);
        if (byte == NO_MORE)
            return i == 0 ? NO_MORE : HANOI_REPLACEMENT_CHARACTER;
        unit = reader->big_endian ? unit << 8 | (uint32_t)byte : unit | (uint32_t)byte << 8 * i;
    }
    return unit > LAST_CHARACTER ? HANOI_REPLACEMENT_CHARACTER : (int32_t)unit;
}

/* Writes a unit of UTF-16 or UTF-32 as UTF-8, and returns the line's new length. The first half of
 * a surrogate pair stands as a replacement character until the second half comes. */
static size_t put_unit(char *line, size_t length, uint32_t unit, uint32_t before)
{
    enum { FIRST_HALF = 0xD800, SECOND_HALF = 0xDC00, HALF_BITS = 10, REPLACEMENT_BYTES = 3 };
    const uint32_t mask = (1U << HALF_BITS) - 1;
    if ((unit & ~mask) == SECOND_HALF && (before & ~mask) == FIRST_HALF) {
        length -= REPLACEMENT_BYTES;
        unit = 0x10000 + ((before & mask) << HALF_BITS | (unit & mask));
    } else if ((unit & ~mask) == FIRST_HALF || (unit & ~mask) == SECOND_HALF) {
        unit = HANOI_REPLACEMENT_CHARACTER;
    }
    return length + hanoi_utf8_put(line + length, unit);
}

static bool is_utf8(const char *text)
{
    while (*text) {
        const char *before = text;
        if ((unsigned char)*text < 0x80)
            text++;
        else if (hanoi_utf8_next(&text) == HANOI_REPLACEMENT_CHARACTER && text == before + 1)
            return false;
    }
    return true;
}

static const char *from_windows_1252(const char *text, char *recoded)
{
    static const uint16_t high[32] = {
        0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};
    char *out = recoded;
    for (const unsigned char *byte = (const unsigned char *)text; *byte; byte++)
        out += hanoi_utf8_put(out, *byte >= 0x80 && *byte < 0xA0 ? high[*byte - 0x80] : *byte);
    *out = '\0';
    return recoded;
}

static bool may_break_after(const HanoiLineReader *reader, int32_t unit)
{
    return reader->breaks_long_lists && (unit == ']' || unit == ')' || unit == '}');
}

static bool fill_line(HanoiLineReader *reader, int32_t unit, HanoiFault *fault)
{
    size_t length = 0;
    uint32_t before = 0;
    for (; unit != NO_MORE && unit != '\n' && unit != '\r'; unit = next_unit(reader)) {
        if (unit == 0)
            return hanoi_fault_at(fault, reader->number, 0,
                                  "this is not text: save it as plain text or CSV");
        if (length >= HANOI_MAX_LINE)
            return hanoi_fault_at(fault, 0, 0,
                                  "line %" PRIu64 " is longer than the limit of %s bytes",
                                  reader->number, hanoi_grouped(HANOI_MAX_LINE).text);
        if (unit == DOS_END_OF_FILE)
            continue;
        if (reader->unit_bytes == 1)
            reader->raw[length++] = (char)unit;
        else
            length = put_unit(reader->raw, length, (uint32_t)unit, before);
        before = (uint32_t)unit;
        reader->in_mid_line = length > HANOI_MAX_LINE / 2 && may_break_after(reader, unit);
        if (reader->in_mid_line)
            break;
    }
    reader->raw[length] = '\0';
    reader->after_return = unit == '\r';
    return unit != NO_MORE || !ferror(reader->file) ||
           hanoi_fault_at(fault, 0, 0, "cannot read it: %s", strerror(errno));
}

HanoiRead hanoi_read_line(HanoiLineReader *reader, const char **line, HanoiFault *fault)
{
    if (reader->unit_bytes == 0)
        detect_encoding(reader);
    int32_t unit = next_unit(reader);
    if (reader->after_return && unit == '\n')
        unit = next_unit(reader);
    if (unit == NO_MORE && !ferror(reader->file))
        return HANOI_READ_END;
    reader->number += !reader->in_mid_line;
    reader->in_mid_line = false;
    if (!fill_line(reader, unit, fault))
        return HANOI_READ_FAULT;
    *line = is_utf8(reader->raw) ? reader->raw : from_windows_1252(reader->raw, reader->recoded);
    return HANOI_READ_ONE;
}
