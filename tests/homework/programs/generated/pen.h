/* Writes a program's lines and blocks, from patterns in which @ and a letter stand for a blank. */
#ifndef TEST_PEN_H
#define TEST_PEN_H

#include "support/support.h"

typedef enum { PYTHON, C, CPP, JAVA, JAVASCRIPT, LANGUAGES } Language;

/* They differ only by the lines that start the program and watch its discs. */
typedef struct {
    char handed_in[5000], run[6000];
} Copies;

typedef struct {
    Language language;
    uint64_t seed;
    Copies *copies;
    int number;              /* @#, which keeps the names of programs in one file apart */
    const char *height;      /* @n */
    const char *type, *made; /* @T and @N: the type of a peg, and a new one */
    const char *margin;
    int depth;
    bool is_watching; /* what is written now is not handed in */
} Pen;

typedef struct {
    const char *a, *b, *m; /* @a, @b and @m */
} Blanks;

extern const Blanks no_blanks;

static inline const char *or_else(const char *pattern, const char *otherwise)
{
    return pattern ? pattern : otherwise;
}

int draw(Pen *pen, int bound);

HanoiText filled(const Pen *pen, const char *pattern, Blanks blanks);

void write_line(Pen *pen, const char *line);

/* Each line of the pattern is a statement. A pattern that is NULL has none. */
void write_statements(Pen *pen, const char *pattern, Blanks blanks);

void open_block(Pen *pen, const char *head, bool has_braces);
void close_block(Pen *pen, bool has_braces);

#endif
