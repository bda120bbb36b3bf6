/* Buttons that write calls and moves, as a phone's keyboard makes hard work of a+"L". They take
 * their names from the text's own headings, even while the rest of it cannot be read. */
#ifndef CODE_KEYS_H
#define CODE_KEYS_H

#include "base/text.h"

/* A button, with the edit that it would make just now. Offsets count bytes of the text. */
typedef struct {
    int row; /* 0 for the positions of the cursor's function, and 1 for all else */
    const char *label;
    const char *does;  /* for a screen reader, if the label does not say it; or NULL */
    bool is_idle;      /* it edits a call or a move, and the cursor's line is neither */
    size_t begin, end; /* of what it replaces */
    HanoiText replacement;
    size_t cursor; /* afterwards */
} CodeKey;

/* Is called for each button, in the order in which they stand. */
typedef void CodeKeyVisitor(CodeKey key);

void code_keys_visit(const char *text, size_t cursor, CodeKeyVisitor *visitor);

/* Where the cursor stands in a text that has just been opened: after the first call of the first
 * body if it begins with one, as that is given, and else before that body. */
size_t code_keys_first_cursor(const char *text);

#endif
