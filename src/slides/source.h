/* A lecture's file as one clean text, whose format has been checked. */
#ifndef SOURCE_H
#define SOURCE_H

#include "base/fault.h"

#include <stdio.h>

#define FORMAT_KEY "hanoi-trees lecture format:"

typedef struct {
    char *text; /* with plain spaces, and no control code but the "\n" that ends each line */
    size_t length, capacity;
    uint64_t lines, bytes; /* read so far */
    int recoded_line;      /* the first that was not in a Unicode encoding, or 0 */
    bool has_format;
} Source;

/* If these succeed, the text is the caller's to free. */
bool source_read(Source *source, FILE *file, HanoiFault *fault);
bool source_of_text(Source *source, const char *text, HanoiFault *fault);

#endif
