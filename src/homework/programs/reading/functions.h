/* Finds the functions of a file, and what the file does with each name. No body is judged here. */
#ifndef HANOI_FUNCTIONS_H
#define HANOI_FUNCTIONS_H

#include "game/program.h"
#include "source.h"

enum { HANOI_MAX_FUNCTIONS = 256, HANOI_MAX_PARAMETERS = HANOI_MAX_PLACES + 4 };

/* As far as the text tells. They are bits, so that a rule can name several. */
typedef enum {
    HANOI_TYPE_UNKNOWN = 0,
    HANOI_TYPE_TEXT = 1,
    HANOI_TYPE_STRING = 2, /* C++'s, which printf cannot print */
    HANOI_TYPE_NUMBER = 4,
    HANOI_TYPE_CHARACTER = 8
} HanoiType;

/* What the declaration of a parameter or a variable says. */
typedef struct {
    HanoiType type;
    bool is_copy;      /* a change to what it holds is lost to the caller */
    bool is_reference; /* an assignment to it changes another variable too */
    bool is_bool;
} HanoiDeclared;

typedef struct {
    const HanoiLexeme *name;
    HanoiDeclared declared;
    int position; /* of a procedure: its number among the positions, or HANOI_NONE */
    bool has_default;
    bool is_second; /* an earlier parameter stands for the same peg */
} HanoiParameter;

typedef struct HanoiFunction {
    const HanoiLexeme *name, *body, *end;
    HanoiParameter parameters[HANOI_MAX_PARAMETERS]; /* without Python's `self` */
    int parameter_count;
    bool is_method;                 /* it must be called after `self.` or `this.` */
    bool is_assigned;               /* it is defined as `name = ...` */
    bool has_twin;                  /* a call from outside it might mean a namesake */
    struct HanoiFunction *namesake; /* an earlier one */
    HanoiRefusal refusal;           /* why it cannot be followed, should it be needed */
    int procedure;                  /* its number in the program, or HANOI_NONE */
    int height, position_count;     /* of a procedure: which parameter, and how many */
    /* Once it has been parsed: */
    const struct HanoiTerm *tree;
    const HanoiLexeme *loose_guard; /* an `if n>0` that governs more than its layout shows */
    const HanoiLexeme *catches;     /* a `try` */
    bool yields;
} HanoiFunction;

/* What the whole file does with a name. */
typedef struct {
    const char *text;
    const HanoiLexeme *first, *last;
    HanoiFunction *function; /* the last of this name */
    int assignments[2];      /* on its own, and after a dot */
    bool is_class, is_macro, is_imported, is_static, is_const, is_counter;
    bool is_given_list, is_given_other; /* what may be a list, and what plainly is none */
    bool is_altered; /* a procedure or a helper assigns to it, or to a part of it */
} HanoiWord;

typedef struct HanoiCalls HanoiCalls;

typedef struct {
    HanoiSource *source;
    HanoiWord *words; /* a hash table */
    size_t word_slots;
    HanoiFunction *all;
    size_t count, capacity;
    void **kept;
    size_t kept_count, kept_capacity;
    size_t steps; /* of work, on all versions */
    HanoiCalls *calls;
    /* The recursive functions that are likeliest to be the answer, the last in the file first. */
    HanoiFunction *versions[HANOI_MAX_FUNCTIONS];
    int version_count;
    bool has_other_versions;   /* than any one of those */
    const HanoiHeading *given; /* the only version's, if an exercise has set it; or NULL */
    /* Of the version that is being judged: */
    HanoiFunction *procedures[HANOI_MAX_PROCEDURES]; /* the entry first */
    int procedure_count;
    int peg_sum; /* 6 if it works out its spare peg as 6-a-b; 3 likewise; or 0 */
} HanoiFunctions;

/* Free them even after a refusal. */
void hanoi_functions_find(HanoiSource *source, HanoiFunctions *functions, HanoiRefusal *refusal);
void hanoi_functions_free(HanoiFunctions *functions);

/* Zeroed memory that is freed with the functions. */
void *hanoi_keep(HanoiFunctions *functions, size_t count, size_t size);

/* The heading may be NULL. */
void hanoi_find_versions(HanoiFunctions *functions, const HanoiHeading *heading);
bool hanoi_pick_procedures(HanoiFunctions *functions, HanoiFunction *entry, HanoiRefusal *refusal);

/* A name that the file does not have gives a word of all zeros. */
HanoiWord *hanoi_word(const HanoiFunctions *functions, const char *text);

/* The function that `name(...)` calls, or NULL. */
HanoiFunction *hanoi_callee(const HanoiFunctions *functions, const HanoiLexeme *name);

/* Refuses a function whose names may mean something else than they seem to. */
void hanoi_check_names(const HanoiFunctions *functions, HanoiFunction *function);

/* What the lexemes from `at` up to `end` declare. */
HanoiDeclared hanoi_declared(HanoiLanguage language, const HanoiLexeme *at, const HanoiLexeme *end);

/* The number of the parameter of this name, or HANOI_NONE. */
int hanoi_parameter_named(const HanoiFunction *function, const char *name);

/* Where a call's argument begins, by its number or, in Python, its keyword; or NULL. `open` is the
 * bracket before the arguments. */
const HanoiLexeme *hanoi_argument(const HanoiFunctions *functions, const HanoiLexeme *open,
                                  int index, const char *keyword);

#endif
