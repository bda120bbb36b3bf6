/* A program as the code panel prints it, which reads back as the same program. */
#ifndef HANOI_PROGRAM_TEXT_H
#define HANOI_PROGRAM_TEXT_H

#include "base/text.h"
#include "game/program.h"

/* What is printed before argument `index` of a procedure that moves this many trees. It is a comma,
 * with a space where the sources, the targets and the spare positions begin, as in g(n, a,b, c,d,
 * e). */
const char *hanoi_argument_separator(int trees, int index);

/* "1RL". At arity 1 a position is named by its peg alone. */
HanoiName hanoi_position_shown(HanoiPosition position, int arity);

/* "aL". At arity 1 the leg goes without saying. */
HanoiName hanoi_argument_text(const HanoiProgram *program, int procedure, HanoiArgument argument);

/* "g(n, a,b, c,d, e): if n>0" */
HanoiText hanoi_heading_text(const HanoiProgram *program, int procedure);

/* A parameter's name in a sentence: in quotes if it is "from" or "to". */
HanoiText hanoi_name_shown(const char *name);

typedef struct {
    HanoiText text;
    size_t begins[HANOI_MAX_PLACES], ends[HANOI_MAX_PLACES]; /* of its arguments, in bytes */
} HanoiStatementText;

/* "h(n-1, bL,bR,d, a,cL,cR)" */
HanoiStatementText hanoi_statement_text(const HanoiProgram *program, int procedure, int statement);

/* One line of a procedure as the code panel shows it. */
typedef struct {
    HanoiStatementText shown; /* with its indentation */
    int number;
    int statement; /* among the program's, or HANOI_NONE */
} HanoiLineText;

/* The user's own text if the program has that, and else the panel's spelling. Returns false when
 * the index is past the procedure's last line. */
bool hanoi_line_text(const HanoiProgram *program, int procedure, int index, HanoiLineText *line);

/* All procedures that a run can reach, without any base cases. Release it with free(). */
char *hanoi_program_text(const HanoiProgram *program);

#endif
