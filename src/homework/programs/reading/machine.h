/* Works through a procedure's body at one height, without running anything.
 *
 * The height is known, so every branch that depends on it is decided. The positions stay names, and
 * a call of a procedure is only noted. What comes out is two rows of scraps: all that the body
 * prints, appends and calls, in order, and what it returns. So print(f"{a} to {c}") leaves the
 * scraps a, " to " and c, however many variables and helpers they have passed through.
 *
 * Whatever is not understood is "something else". That may be counted, drawn and printed. But where
 * it decides what runs, the machine is in doubt, and then refuses any move or call. */
#ifndef HANOI_MACHINE_H
#define HANOI_MACHINE_H

#include "syntax.h"

/* A position, where the procedure's own text names it. */
typedef struct {
    int parameter;
    char leg; /* its letter, until the arity says which leg that is; '\0' for none */
    /* 0 for the parameter itself. Otherwise a hash of the way from there: a.name and c.name have
     * one facet, and pegs[a] and pegs[c] another. */
    unsigned facet;
    HanoiWord *origin; /* the last name on that way */
    const HanoiTerm *term;
} HanoiMention;

typedef struct {
    int callee;
    HanoiMention arguments[HANOI_MAX_PLACES];
    int stop_line; /* where the program stops because this call returns nothing; or 0 */
} HanoiNotedCall;

typedef enum {
    HANOI_SCRAP_WORDS, /* as the source spells them, with their escapes */
    HANOI_SCRAP_NUMBER,
    HANOI_SCRAP_HEIGHT,
    HANOI_SCRAP_POSITION,
    HANOI_SCRAP_OTHER,
    HANOI_SCRAP_CALL,  /* stands for all the moves of one */
    HANOI_SCRAP_PAUSE, /* the end of a statement */
    HANOI_SCRAP_END    /* of an item in a list */
} HanoiScrapKind;

/* A channel is where a scrap goes. It is one of these, or the name of a list or a file. */
#define HANOI_SCREEN ""
#define HANOI_STACKS "the pegs"
#define HANOI_RESULT "the result"

typedef struct {
    HanoiScrapKind kind;
    const char *begin, *end;
    int number;
    HanoiMention mention;
    HanoiNotedCall *call;
    const char *channel;     /* NULL for all of them */
    const HanoiTerm *site;   /* what makes it, in the procedure's own text */
    const HanoiTerm *doubt;  /* the loop or the choice that may leave it out */
    const HanoiLexeme *skip; /* the `return` that always leaves it out */
} HanoiScrap;

typedef struct {
    HanoiScrap *scraps;
    size_t count, capacity;
} HanoiRow;

/* Bits. The top of some types is at neither end for certain, and only agrees with itself. */
typedef enum { HANOI_NO_END, HANOI_FRONT, HANOI_BACK, HANOI_TOP = 4 } HanoiEnd;

typedef enum {
    HANOI_VALUE_OTHER,
    HANOI_VALUE_NOTHING,
    HANOI_VALUE_NUMBER, /* constant + heights * n + pegs[0] * a + pegs[1] * b */
    HANOI_VALUE_POSITION,
    HANOI_VALUE_SIZE, /* constant + the number of discs on a peg */
    HANOI_VALUE_DISC, /* the top one of a peg */
    HANOI_VALUE_TEXT,
    HANOI_VALUE_LIST,
    HANOI_VALUE_SHARED /* by all calls: a global, a field, or a parameter that is handed on */
} HanoiValueKind;

typedef struct {
    HanoiValueKind kind;
    HanoiType type;
    int constant, heights, pegs[2];
    int moment;           /* at which a disc was on top, or a size was true */
    HanoiEnd end;         /* of a disc, or of what `end()` gives */
    HanoiMention mention; /* of a shared value, only its origin counts */
    HanoiRow *row;        /* of a text or a list, and of the nothing that a call returns */
    bool is_copy;         /* a change to it is lost to the caller */
    bool is_handed_on;
    bool is_fixed;   /* a list that cannot grow, such as a tuple */
    bool has_number; /* a list with one among its items */
    bool is_lazy;    /* what a generator returns, which can be gone through only once */
    bool is_spread;  /* a list that stands for its items */
    bool is_wild;    /* what a call below height 0 returns, which suits any use */
} HanoiValue;

typedef struct {
    const HanoiLexeme *name;
    HanoiValue value;
    HanoiDeclared declared;
    bool is_unset; /* Python has made it the function's own, but it has no value yet */
    bool is_outer; /* it is `global` or `static` */
    int block;     /* how deep the block is that it ends with */
} HanoiVariable;

enum { HANOI_MAX_VARIABLES = 64 };

/* Of the procedure, or of a helper at one of its calls. */
typedef struct HanoiFrame {
    const HanoiFunction *function;
    struct HanoiFrame *caller;
    HanoiVariable variables[HANOI_MAX_VARIABLES];
    int variable_count, block, depth;
    int doubts; /* its own loops and undecided choices that are under way */
    bool has_returned, may_have_returned;
    HanoiValue self, result;
} HanoiFrame;

/* The heights that are worked through are -1, for all below 0, up to the usual one. */
enum { HANOI_PASSES = HANOI_USUAL_HEIGHT + 2 };

typedef struct {
    HanoiRow effects;
    HanoiRow calls; /* also those that wait to be asked for their moves, as a generator's do */
    HanoiValue result;
} HanoiPass;

typedef struct {
    HanoiFunctions *functions;
    HanoiLanguage language;
    HanoiRefusal *refusal;
    HanoiProgram *program;
    HanoiPass passes[HANOI_MAX_PROCEDURES][HANOI_PASSES];
    /* What has been met in any pass. Most of these are where that was. */
    const HanoiTerm *raises[HANOI_MAX_PROCEDURES]; /* at height 0 */
    const HanoiTerm *unordered;  /* C leaves it open which of its parts comes first */
    const HanoiTerm *alteration; /* of something that may be a peg or a list of moves */
    const HanoiTerm *loss;       /* positions go into something else, which may thus hide a move */
    const HanoiTerm *tampering;  /* with something shared, which may be a peg by another name */
    const HanoiTerm *own_list;   /* a move may go into a list of one call */
    const HanoiLexeme *assumption; /* what was taken to go as it does in a right program */
    HanoiEnd ends;                 /* at which discs come and go */
    /* The pass that is under way: */
    int procedure, height, depth;
    HanoiPass *pass;
    HanoiFrame *frame;
    const HanoiTerm *site, *doubt;
    const HanoiLexeme *skip;
    int moment; /* counts its moves and calls */
    /* A move between stacks has two halves. Each of these has a term from its half to the end. */
    HanoiValue taken, put, disc;
    HanoiValue filled; /* a peg that was taken to have a disc, until one is taken off it */
    HanoiValue target; /* of the last move, unless there has been a call since */
} HanoiMachine;

/* A call's arguments, in the order of its text. */
typedef struct {
    const HanoiTerm *call;
    HanoiValue values[HANOI_MAX_PARAMETERS];
    const HanoiTerm *terms[HANOI_MAX_PARAMETERS];
    int count;
} HanoiArguments;

/* Whatever refuses gives something else, and nothing more is worked through after it. */
#define HANOI_OTHER ((HanoiValue){HANOI_VALUE_OTHER})

/* procedure_calls.c */

/* Fills in the passes, and the headings of the program's procedures. */
void hanoi_work_through(HanoiMachine *machine);
HanoiValue hanoi_call(HanoiMachine *machine, const HanoiTerm *call);

/* evaluate.c */

HanoiValue hanoi_evaluate(HanoiMachine *machine, const HanoiTerm *term);

/* The same for what stands before a dot or a bracket, which may be a name of the library. */
HanoiValue hanoi_evaluate_owner(HanoiMachine *machine, const HanoiTerm *term);
void hanoi_evaluate_all(HanoiMachine *machine, const HanoiTerm *first, HanoiArguments *all);

/* variables.c */

HanoiVariable *hanoi_variable(const HanoiMachine *machine, const HanoiLexeme *name);
HanoiVariable *hanoi_declare(HanoiMachine *machine, const HanoiLexeme *name, HanoiDeclared declared,
                             HanoiValue value);
void hanoi_assign(HanoiMachine *machine, const HanoiTerm *target, HanoiValue value);
HanoiValue hanoi_evaluate_name(HanoiMachine *machine, const HanoiTerm *term, bool is_owner);
HanoiValue hanoi_evaluate_assignment(HanoiMachine *machine, const HanoiTerm *term);
void hanoi_evaluate_declaration(HanoiMachine *machine, const HanoiTerm *term, HanoiValue value);

/* flow.c */

HanoiValue hanoi_evaluate_in_doubt(HanoiMachine *machine, const HanoiTerm *cause,
                                   const HanoiTerm *first);
HanoiValue hanoi_evaluate_choice(HanoiMachine *machine, const HanoiTerm *term);
void hanoi_evaluate_in_scope(HanoiMachine *machine, const HanoiTerm *term);
void hanoi_raise(HanoiMachine *machine, const HanoiTerm *term);

/* operators.c */

typedef enum { HANOI_FALSE, HANOI_TRUE, HANOI_UNDECIDED } HanoiTruth;

HanoiTruth hanoi_truth(HanoiMachine *machine, const HanoiTerm *term, HanoiValue value);
HanoiValue hanoi_operate(HanoiMachine *machine, const HanoiTerm *term, HanoiValue left,
                         HanoiValue right);
HanoiValue hanoi_size(const HanoiMachine *machine, HanoiValue peg);
HanoiValue hanoi_member(const HanoiMachine *machine, HanoiValue owner, const HanoiLexeme *name);
HanoiValue hanoi_index(HanoiMachine *machine, HanoiValue owner, HanoiValue index);

/* The end of the peg that this index names, if any. */
HanoiEnd hanoi_end_at(const HanoiMachine *machine, HanoiValue peg, HanoiValue index);

/* library.c */

/* `owner` is NULL for a plain function. Returns false if the library has no such name. */
bool hanoi_call_library(HanoiMachine *machine, const HanoiLexeme *name, const HanoiTerm *owner_term,
                        HanoiValue owner, const HanoiArguments *arguments, HanoiValue *result);

/* containers.c */

/* Adds an item to a list or a peg, or all items of one that is spread. */
void hanoi_put(HanoiMachine *machine, const HanoiTerm *at, HanoiValue container, HanoiEnd end,
               HanoiValue item);
void hanoi_write(HanoiMachine *machine, const HanoiTerm *at, HanoiValue stream, HanoiValue text);
HanoiValue hanoi_peek(HanoiMachine *machine, HanoiValue peg, HanoiEnd end);
HanoiValue hanoi_take(HanoiMachine *machine, const HanoiTerm *at, HanoiValue peg, HanoiEnd end);

/* In a right program, a peg has a disc if one is about to be taken off it. */
void hanoi_assume_filled(HanoiMachine *machine, HanoiValue peg);

/* Refuses a move between stacks that is only half made. */
void hanoi_check_hands(HanoiMachine *machine);

/* texts.c */

HanoiValue hanoi_number(int constant);
bool hanoi_is_constant(HanoiValue value);
bool hanoi_is_same_peg(HanoiValue one, HanoiValue other);
bool hanoi_has_scrap(HanoiValue value, HanoiScrapKind kind);

/* A text or a list with these words in it. */
HanoiValue hanoi_new_row(HanoiMachine *machine, HanoiValueKind kind, const char *words);
void hanoi_add_scrap(HanoiMachine *machine, HanoiRow *row, HanoiScrap scrap);

/* Adds the value as it would be printed, so a list is one item. */
void hanoi_add_value(HanoiMachine *machine, HanoiRow *row, HanoiValue value);

/* A text or a list of its own, with the scraps of this one. */
HanoiValue hanoi_copy_row(HanoiMachine *machine, HanoiValue value);

/* The list as its items, or something else if it is none. */
HanoiValue hanoi_spread(HanoiMachine *machine, const HanoiTerm *at, HanoiValue list);

/* Where a value must be a list or a number, what a call returned as nothing stops the program. */
HanoiValue hanoi_use(HanoiMachine *machine, const HanoiTerm *at, HanoiValue value);

/* Fills the holes of a format with the arguments from `first` on. They open with % or {. */
HanoiValue hanoi_format(HanoiMachine *machine, HanoiValue text, char opening,
                        const HanoiArguments *arguments, int first);

/* Declines with "<what> cannot be followed". */
HanoiValue hanoi_cannot_follow(HanoiMachine *machine, const HanoiTerm *at, const char *what);
void hanoi_refuse_doubt(HanoiMachine *machine, const HanoiTerm *doubt);

#endif
