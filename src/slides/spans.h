/* The Markdown within a paragraph becomes styled text: emphasis, code, links, escapes, entities and
 * tags as a preview shows them, and sums worked out. */
#ifndef SPANS_H
#define SPANS_H

#include "lecture.h"

enum { MAX_TEXT = 8000 }; /* bytes */

/* Those that the file defines for links and footnotes. Each points at its "[" in the file. */
typedef struct {
    const char **items; /* in the order of spans_compare_labels */
    size_t count, capacity;
} LinkLabels;

int spans_compare_labels(const void *a, const void *b);

typedef struct {
    const char *text; /* "\n" ends a line, and "\r" stands for one that a comment took up */
    int line;         /* on which it begins */
    const LinkLabels *labels;
    Warnings *warnings;
    int style; /* of all of it */
} Markup;

/* The words are the caller's to free. A hard line break in them is "\n". */
bool spans_read(Markup markup, Words *words, HanoiError *error);

/* These step over the code span, or the address and title of a link, that begins here. They give
 * NULL if none does. */
const char *spans_past_code(const char *text);
const char *spans_past_address(const char *text);

#endif
