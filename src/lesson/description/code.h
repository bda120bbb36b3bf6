/* What the code panel and the call tree show of a program and its calls. */
#ifndef CODE_H
#define CODE_H

#include "base/text.h"
#include "game/call.h"
#include "game/tree.h"

typedef struct {
    HanoiText text; /* with its indentation, in spaces */
    int number;     /* in its file */
    int statement;  /* the one on it, counted through the whole program; or HANOI_NONE */
    /* Where that statement's arguments are in the text, in bytes. One that ends where it begins
     * cannot be pointed at. */
    size_t begins[HANOI_MAX_PLACES], ends[HANOI_MAX_PLACES];
} CodeLine;

/* A program with the lines that show it, which are written once and not for each frame. */
typedef struct {
    HanoiProgram *program; /* NULL for none */
    CodeLine *lines;
    /* Procedure p has the lines from starts[p] up to starts[p + 1]. The first is its heading. */
    int starts[HANOI_MAX_PROCEDURES + 1];
} Code;

/* The calls that lead to one move. */
typedef struct {
    HanoiWalk walk;
    int selected;    /* the level that O and U step in, and that is explained */
    int innermost;   /* the deepest level that has not returned */
    uint64_t done;   /* moves */
    bool is_stopped; /* the walk leads to an illegal move */
} CallStack;

/* The choosing of two arguments of one statement, to exchange them. */
typedef struct {
    bool is_on;      /* the code panel stays on the statement's procedure */
    bool has_cursor; /* which the arrow keys move */
    bool has_first;  /* one argument has been chosen */
    int lane;
    int statement;     /* counted through the whole program */
    int cursor, first; /* arguments of it */
} Pick;

typedef struct {
    const char *excuse;      /* why there is no code, if there is none */
    const char *const *loop; /* the leftmost rule's lines up to a NULL, in place of a program */
    Code code;
    int procedure;   /* the one on show */
    int running;     /* the statement that the selected call is at; HANOI_NONE before its first */
    int faulty_line; /* the number of the one that the verdict blames, or 0 */
    bool has_line_numbers, has_stack;
    bool offers_arguments; /* to be exchanged */
    Pick pick;
    const HanoiExchange *exchanges; /* those that have been made */
    int exchange_count;
} CodeDescription;

typedef struct {
    bool is_on;      /* the moves come from a procedure; nothing below is set otherwise */
    bool never_ends; /* so the lengths of its calls are not to be told */
    const HanoiRecursion *recursion;
    CallStack stack;
    HanoiText texts[HANOI_TREE_MAX_HEIGHT]; /* by level: "g(3, 1L,1R, 3,4, 2)" */
} CallsDescription;

#endif
