/* What is wrong with a user's text, and where. It stays a value until it is shown, so that nothing
 * has to read a line number back out of a sentence. */
#ifndef HANOI_FAULT_H
#define HANOI_FAULT_H

#include "text.h"

typedef enum {
    HANOI_NO_FAULT,
    HANOI_WARNING, /* the text is used all the same */
    HANOI_MISTAKE
} HanoiSeverity;

typedef struct {
    HanoiSeverity severity;
    uint64_t line; /* from 1, or 0 if it is about the whole text */
    int column;    /* from 1, or 0 if it is about the whole line */
    HanoiError sentence;
} HanoiFault;

/* Fills in a mistake, if there is a fault to fill, and returns false. */
bool hanoi_fault_at(HanoiFault *fault, uint64_t line, int column, const char *format, ...)
    HANOI_PRINTF(4);

/* "line 7, column 2: ...", with as much of the place as is known. */
HanoiText hanoi_fault_text(const HanoiFault *fault);

/* Puts that text into the error, if there is one, for a caller that only shows it. Returns false.
 */
bool hanoi_fail_with(HanoiError *error, const HanoiFault *fault);

#endif
