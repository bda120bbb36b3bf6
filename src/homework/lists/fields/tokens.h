/* Splits text into tokens: words, numbers, single letters and sides. Whatever merely separates
 * (spaces, commas, quotes, arrows, colours) is passed over, in all the forms that editors,
 * terminals and spreadsheets give it, and so are comments. */
#ifndef HANOI_TOKENS_H
#define HANOI_TOKENS_H

#include "base/plain.h"

#include <hanoi/notation.h>

/* A clue is what a word or an arrow says about the field behind it. Clues are bits, as several
 * words may stand before one field. */
enum {
    HANOI_CLUE_FROM = 1, /* "from", "src" */
    HANOI_CLUE_TO = 2,   /* "to", "->" */
    HANOI_CLUE_BACK = 4, /* "<-": the source comes second */
    HANOI_CLUE_SIZE = 8  /* "disk" */
};

typedef struct {
    unsigned clue;
    int side;        /* 1, 2 or 3 for left, middle or right */
    bool is_neutral; /* such as "move" and "to", which may stand in any move without recurring */
    bool is_peg;     /* "peg", "rod" */
    bool is_filler;  /* "disk number 3" says no more than "disk 3" */
} HanoiMeaning;

typedef enum {
    HANOI_TOKEN_WORD,   /* or a symbol, a date or a fraction */
    HANOI_TOKEN_DIGITS, /* 3, 1LL, and also 1LX and 2nd */
    HANOI_TOKEN_LETTER, /* A, b */
    HANOI_TOKEN_NAME    /* left, or a word that this list uses for a peg */
} HanoiTokenKind;

typedef struct {
    HanoiTokenKind kind;
    uint64_t value;       /* the number; a letter or a side counts from 1 */
    bool has_suffix;      /* letters follow the number or the place, as in 1LL and 2nd */
    HanoiMeaning meaning; /* of a word */
    uint32_t hash;        /* of a word, whatever its case */
    uint32_t punctuation; /* a hash of the marks before it */
    bool follows_arrow;
    char next; /* the character directly behind it */
    HanoiName name;
} HanoiToken;

/* Start with the text, and perhaps `skips_piles`. */
typedef struct {
    const char *text;
    bool skips_piles; /* passes over numbers in square brackets: "[3, 2]" */
    bool saw_pile, after_word;
} HanoiScanner;

/* Knows the few words, in lower case, whose meaning cannot be worked out from the list itself. Any
 * other gives all zeros, and may stand in a move if it recurs in the other moves. */
HanoiMeaning hanoi_meaning_of(const char *word);

/* False at the end of the text. */
bool hanoi_next_token(HanoiScanner *scanner, HanoiToken *token);

/* Whether the text has nothing but separators and comments. */
bool hanoi_is_blank(const char *text);

static inline bool hanoi_is_number(const HanoiToken *token)
{
    return token->kind == HANOI_TOKEN_DIGITS && !token->has_suffix;
}

/* One step of the FNV hash. */
static inline uint32_t hanoi_hash(uint32_t hash, uint32_t more)
{
    return (hash ^ more) * 16777619U;
}

#endif
