/* A program is a set of procedures, as a user writes them and the code panel shows them. A body is
 * a row of statements: moves, and calls at height n-1. Base cases are data: each statement knows
 * the heights at which it runs. The entry is the procedure that is called first.
 *
 * A program holds no pointers, so assignment copies it. Its moves may well be illegal. */
#ifndef HANOI_PROGRAM_H
#define HANOI_PROGRAM_H

#include "base/arithmetic.h"
#include "nodes.h"

enum {
    HANOI_MAX_PROCEDURES = 16,
    HANOI_MAX_STATEMENTS = 200, /* of all procedures together */
    HANOI_MAX_IDENTIFIER = 32,  /* bytes */
    HANOI_MAX_LINES = 300,      /* of a user's own text that are kept */
    HANOI_MAX_LISTING = 12000,  /* bytes of it */
    HANOI_PEGS = 3
};

/* A set of heights has a bit for each from 0 to HANOI_MAX_BASE. All lower ones share a bit, and so
 * do all higher ones, for which HANOI_USUAL_HEIGHT stands. */
enum {
    HANOI_MAX_BASE = 5,
    HANOI_USUAL_HEIGHT = HANOI_MAX_BASE + 1,
    HANOI_ALL_HEIGHTS = (1 << (HANOI_USUAL_HEIGHT + 2)) - 1
};

/* Stands for any number of moves that does not fit 64 bits. */
#define HANOI_COUNTLESS UINT64_MAX

typedef struct {
    char text[HANOI_MAX_IDENTIFIER + 1];
} HanoiIdentifier;

/* An argument is a parameter, "a", or one of its legs, "aL". */
typedef struct {
    int16_t parameter, leg; /* from 0; the leg may be HANOI_NONE */
} HanoiArgument;

typedef struct {
    int callee; /* the procedure that it calls; HANOI_NONE for a move */
    int line, argument_count;
    HanoiArgument arguments[HANOI_MAX_PLACES];
    unsigned skips; /* the heights at which it does not run */
    /* The heights at which this call returns nothing, and the line that then stops with an error
     * as it uses the result. */
    unsigned stops;
    int stop_line;
    /* Where its line of the user's text has each argument, in bytes. After an exchange, an argument
     * is shown with the text of another. */
    struct {
        uint16_t begin, end, shown;
    } spans[HANOI_MAX_PLACES];
} HanoiStatement;

/* A line of the user's own text. */
typedef struct {
    int number, procedure;
    int statement;  /* among the program's, or HANOI_NONE */
    unsigned begin; /* in the program's text */
} HanoiLine;

typedef struct {
    HanoiIdentifier name, height; /* "t" and "n" */
    HanoiIdentifier parameters[HANOI_MAX_PLACES];
    int line, parameter_count;
    int first, statement_count;            /* its body, among the program's statements */
    int trees;                             /* how many its promise says that it moves */
    uint64_t counts[HANOI_MAX_HEIGHT + 1]; /* its moves, by height */
    bool is_endless;                       /* called at height 0, it goes on for ever */
    int open_base_line;                    /* of a base case that does not return, or 0 */
    int early_return_line; /* of a return that leaves statements out for good, or 0 */
    /* With pegs: the discs that a call adds to each, by height. Like all counts of discs these wrap
     * around, which is exact for as long as the moves are legal. */
    uint8_t gains[HANOI_MAX_HEIGHT + 1][HANOI_PEGS];
} HanoiProcedure;

typedef struct {
    int arity;
    int entry;     /* the procedure that is called with the places */
    bool has_pegs; /* the Towers with no legs: a parameter means the top of its peg */
    /* The place that each of the entry's parameters gets. All zeros gives them in order. */
    uint8_t places[HANOI_MAX_PLACES];
    bool has_given_roles; /* an exercise has set that order, whatever the entry's own moves do */
    int procedure_count, statement_count;
    HanoiProcedure procedures[HANOI_MAX_PROCEDURES];
    HanoiStatement statements[HANOI_MAX_STATEMENTS];
    int line_count; /* 0 if it has no text of its own */
    HanoiLine lines[HANOI_MAX_LINES];
    char text[HANOI_MAX_LISTING];
    char remarks[400]; /* what a verdict must say of how the text was read, with "; " before each */
} HanoiProgram;

/* What a procedure promises: which parameters hold a full tree before a call, and which after it.
 * All others are empty. t(n, a,b,c,d) has a tree on a before, and on b after. */
typedef struct {
    bool before[HANOI_MAX_PLACES], after[HANOI_MAX_PLACES];
} HanoiPromise;

/* The heading that an exercise hands out: {"t", "abcd", 2} is t(n, a, b, c, d) on binary trees. */
typedef struct {
    const char *name, *positions;
    int arity;
} HanoiHeading;

/* An exchange swaps two arguments of one statement. Everything is numbered from 0. */
typedef struct {
    int procedure, statement, one, other;
} HanoiExchange;

/* Works out the procedures' `trees`, `counts` and `gains`, once all else is filled in. */
void hanoi_program_finish(HanoiProgram *program);

/* How many trees the program has to move, which follows from the number of its entry's
 * parameters. */
int hanoi_program_trees(const HanoiProgram *program);

/* Lists the entry, and then all procedures that a run can reach. Returns how many. */
int hanoi_program_reach(const HanoiProgram *program, int reached[HANOI_MAX_PROCEDURES]);

bool hanoi_program_reaches(const HanoiProgram *program, int procedure);

/* The procedure whose body has this one of the program's statements. */
int hanoi_statement_owner(const HanoiProgram *program, int index);

/* The promise that a procedure's own moves at this height imply, whatever its calls do. A parameter
 * holds a tree before if the first move that names it takes from it, and after if the last one puts
 * a node there. */
HanoiPromise hanoi_promise_at(const HanoiProgram *program, int procedure, int height);

/* That promise above all base cases. */
HanoiPromise hanoi_own_promise(const HanoiProgram *program, int procedure);

/* What the game asks of the entry: the trees go from the first places to the next ones. */
HanoiPromise hanoi_game_promise(const HanoiProgram *program);

/* Swaps the two arguments, so a second call undoes the first. Returns false, and changes nothing,
 * if there are no two such arguments. */
bool hanoi_program_exchange(HanoiProgram *program, HanoiExchange exchange);

/* Whether both have the same names, statements and text, on the same lines. */
bool hanoi_program_same(const HanoiProgram *a, const HanoiProgram *b);

static inline const HanoiProcedure *hanoi_program_entry(const HanoiProgram *program)
{
    return &program->procedures[program->entry];
}

static inline const HanoiStatement *hanoi_program_statement(const HanoiProgram *program,
                                                            int procedure, int statement)
{
    return &program->statements[program->procedures[procedure].first + statement];
}

static inline int hanoi_parameter_place(const HanoiProgram *program, int parameter)
{
    return program->places[parameter] ? program->places[parameter] : parameter + 1;
}

static inline unsigned hanoi_height_bit(int height)
{
    return 1U << (HANOI_MIN(height, HANOI_USUAL_HEIGHT) + 1);
}

static inline bool hanoi_statement_runs(const HanoiStatement *statement, int height)
{
    return !(statement->skips & hanoi_height_bit(height));
}

/* Whether it is a call that the run never gets past: it never comes back, or leads to an error. */
static inline bool hanoi_statement_is_endless(const HanoiProgram *program,
                                              const HanoiStatement *statement, int height)
{
    return (statement->stops & hanoi_height_bit(height)) ||
           (height == 1 && statement->callee != HANOI_NONE &&
            program->procedures[statement->callee].is_endless);
}

/* Its moves, in a body at this height. A call that the run never gets past counts as one move, at
 * which every run ends. */
static inline uint64_t hanoi_statement_moves(const HanoiProgram *program,
                                             const HanoiStatement *statement, int height)
{
    if (!hanoi_statement_runs(statement, height))
        return 0;
    return statement->callee == HANOI_NONE || hanoi_statement_is_endless(program, statement, height)
               ? 1
               : program->procedures[statement->callee].counts[height - 1];
}

#endif
