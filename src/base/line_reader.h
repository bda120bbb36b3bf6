/* Lines of text as UTF-8, from a stream in UTF-8, UTF-16, UTF-32 or Windows-1252, with any line
 * ending. This is the only place that knows about encodings. */
#ifndef HANOI_LINE_READER_H
#define HANOI_LINE_READER_H

#include "fault.h"

#include <stdio.h>

enum { HANOI_MAX_LINE = 250000 }; /* bytes: room for the largest board that the window saves */

typedef enum { HANOI_READ_ONE, HANOI_READ_END, HANOI_READ_FAULT } HanoiRead;

typedef struct {
    FILE *file;
    bool breaks_long_lists; /* a very long line then comes in parts that end on a bracket */
    unsigned char block[4096];
    size_t at, filled;
    int unit_bytes; /* 0 until the first bytes have been seen */
    bool big_endian, after_return, in_mid_line;
    uint64_t number; /* of the line last read, from 1 */
    char raw[HANOI_MAX_LINE + 8];
    char recoded[3 * HANOI_MAX_LINE + 24];
} HanoiLineReader;

/* Start with all zeros but the file. The line stays valid until the next call. */
HanoiRead hanoi_read_line(HanoiLineReader *reader, const char **line, HanoiFault *fault);

#endif
