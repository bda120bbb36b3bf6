/* Splits a line of a move list into words and marks. Whatever merely separates (spaces, commas,
 * quotes, arrows) is passed over, in all the forms that editors and spreadsheets give it. */
#ifndef HANOI_TOKENS_H
#define HANOI_TOKENS_H

#include <hanoi/notation.h>

typedef enum {
    HANOI_TOKEN_END,      /* of the line, or the start of a comment */
    HANOI_TOKEN_POSITION, /* starts with a digit; it may still be a bad one, or a line's number */
    HANOI_TOKEN_KEYWORD,  /* "move", "to" and their like */
    HANOI_TOKEN_OTHER     /* any other word or mark */
} HanoiTokenKind;

typedef struct {
    HanoiTokenKind kind;
    bool is_number; /* digits only */
    char next;      /* the mark directly behind it */
    char text[HANOI_MAX_HEIGHT + 24];
} HanoiToken;

HanoiToken hanoi_next_token(const char **line);

/* Reads one character, and gives the ASCII that it stands for, if any. */
uint32_t hanoi_next_plain(const char **line);

/* Ignores case; `word` is in capitals. */
bool hanoi_token_is(const HanoiToken *token, const char *word);

#endif
