/* A file's text and its lexemes, and the ways to refuse one of them. A lexeme is a name, a number,
 * a string or a mark, such as `(` or `<=`. In Python the end of a line is a mark too.
 *
 * The text itself tells the language, so a file reads the same under any name and when pasted. */
#ifndef HANOI_SOURCE_H
#define HANOI_SOURCE_H

#include "base/fault.h"

#include <stdio.h>

enum { HANOI_MAX_SOURCE = 100000 }; /* bytes, as UTF-8 */

/* A notebook's text is the code of its cells, with this line before each cell. */
#define HANOI_CELL_LINE "# [cell]\n"

/* Pseudocode is the code panel's spelling and the paper's Pascal. C includes C++. They are bits, so
 * that a rule can name several. */
typedef enum {
    HANOI_PSEUDOCODE = 1,
    HANOI_PYTHON = 2,
    HANOI_C = 4,
    HANOI_JAVA = 8,
    HANOI_JAVASCRIPT = 16,
    HANOI_TYPED = HANOI_C | HANOI_JAVA,
    HANOI_BRACED = HANOI_TYPED | HANOI_JAVASCRIPT
} HanoiLanguage;

typedef enum {
    HANOI_LEXEME_NAME,
    HANOI_LEXEME_NUMBER,
    HANOI_LEXEME_STRING,
    HANOI_LEXEME_MARK,
    HANOI_LEXEME_END
} HanoiLexemeKind;

/* A string with holes, such as f"{a} to {b}", is a lexeme for each part of its text, and those of
 * each hole between them. */
typedef struct {
    HanoiLexemeKind kind;
    int line, column;
    int cell;   /* of a notebook, whose lines are counted in each cell; or 0 */
    int indent; /* of its line, in spaces */
    int span;   /* of an opening bracket: how many lexemes later it is closed; 0 if never */
    bool starts_line;
    bool follows_braces; /* it follows a { } comment, which may have been meant as a block */
    bool ignores_case;   /* as Pascal does */
    bool is_directive;   /* it is in a line for C's preprocessor */
    bool is_aside;       /* it is no code, but a docstring or the debris of a paste */
    bool opens_hole, closes_hole;
    bool cuts_hole; /* it closes one with a format that may show only a part of the value */
    const char *begin, *end;
    const char *inside, *inside_end; /* of a string: what stands between its quotes */
    HanoiName spelling; /* of a string, its quote. If cut short, it is too long to pass as a name */
} HanoiLexeme;

/* Why there is no verdict. The first reason stays, so reading may go on until it next looks. */
typedef struct {
    HanoiFault fault;
    bool may_run; /* the program may well be right, and only cannot be followed */
} HanoiRefusal;

typedef struct {
    HanoiLanguage language;
    char *text;
    HanoiLexeme *lexemes; /* the first and the last few are of the kind END */
    size_t count, capacity;
    int swallowed_line; /* the last that C joins to a // comment, or 0 */
} HanoiSource;

/* The file as UTF-8. `text` is HANOI_MAX_SOURCE + 1 bytes of zeros. */
bool hanoi_source_decode(FILE *file, char *text, HanoiFault *fault);

/* Splits a text into lexemes, and drops its comments. The refusal may be NULL. Even after one, the
 * source holds all that could be made out, so free it in any case. */
void hanoi_source_of_text(const char *text, HanoiSource *source, HanoiRefusal *refusal);
void hanoi_source_free(HanoiSource *source);

/* Splits the text afresh as this language does, and stops after `most` lexemes. */
HanoiRefusal hanoi_split(HanoiSource *source, HanoiLanguage language, size_t most);

/* Whether it is spelt as one of these, which are separated by spaces. */
bool hanoi_is(const HanoiLexeme *lexeme, const char *spellings);

/* The next lexeme that is not inside this one's brackets. */
static inline const HanoiLexeme *hanoi_after(const HanoiLexeme *lexeme)
{
    return lexeme + lexeme->span + 1;
}

static inline bool hanoi_is_refused(const HanoiRefusal *refusal)
{
    return refusal->fault.severity != HANOI_NO_FAULT;
}

/* These return false. A mistake is the student's, and to decline is the reader's own limit. */
bool hanoi_refuse(HanoiRefusal *refusal, bool may_run, const HanoiLexeme *at, const char *format,
                  ...) HANOI_PRINTF(4);
#define hanoi_mistake(refusal, ...) hanoi_refuse(refusal, false, __VA_ARGS__)
#define hanoi_decline(refusal, ...) hanoi_refuse(refusal, true, __VA_ARGS__)
bool hanoi_expected(HanoiRefusal *refusal, const HanoiLexeme *at, const char *what);
bool hanoi_beyond_limit(HanoiRefusal *refusal, const HanoiLexeme *at, int limit, const char *what);

#endif
