/* Parses a function's body into a tree of plain expressions and statements. There is one grammar
 * for all languages, and it gives nothing a meaning. */
#ifndef HANOI_SYNTAX_H
#define HANOI_SYNTAX_H

#include "functions.h"

enum { HANOI_DEEPEST = 12 }; /* of blocks, of brackets and of helpers inside one another */

/* Each kind with its sign, and then its parts. */
typedef enum {
    HANOI_TERM_EMPTY,   /* what is left out, or does nothing */
    HANOI_TERM_ATOM,    /* a name, a number or a string */
    HANOI_TERM_JOIN,    /* -: strings, and the holes between them */
    HANOI_TERM_LIST,    /* its bracket, or a comma: the items */
    HANOI_TERM_MEMBER,  /* the name after the dot: its owner */
    HANOI_TERM_INDEX,   /* [: the owner, the index */
    HANOI_TERM_CALL,    /* -: what is called, the arguments */
    HANOI_TERM_NEW,     /* the type: the arguments */
    HANOI_TERM_UNARY,   /* the operator, a cast's type, `yield` or `assert`: the operand */
    HANOI_TERM_SPREAD,  /* ... or *: a list that stands for its items */
    HANOI_TERM_BINARY,  /* the operator: left, right */
    HANOI_TERM_ASSIGN,  /* = += -= *= ++ --: the target, and the value if there is one */
    HANOI_TERM_CHOICE,  /* `if` or ?: the condition, if so, if not */
    HANOI_TERM_LOOP,    /* `for`: the variable, what it goes through, the body */
    HANOI_TERM_BLOCK,   /* { if it has its own variables: the statements */
    HANOI_TERM_DECLARE, /* the name: its value */
    HANOI_TERM_GLOBAL,  /* -: the names */
    HANOI_TERM_RETURN,  /* `return`: the value */
    HANOI_TERM_RAISE    /* `raise` or `throw` */
} HanoiTermKind;

typedef struct HanoiTerm {
    HanoiTermKind kind;
    const HanoiLexeme *first, *last, *sign;
    const HanoiLexeme *label; /* the keyword of an argument, or the key of an item */
    HanoiDeclared declared;
    struct HanoiTerm *part, *last_part, *next;
} HanoiTerm;

/* Fills in the function's tree, or its refusal, unless that has been done. */
void hanoi_parse(HanoiFunctions *functions, HanoiFunction *function);

/* The rest is shared by the grammars of statements and of expressions. */

typedef struct {
    HanoiFunctions *functions;
    HanoiFunction *function;
    HanoiRefusal *refusal;
    HanoiLanguage language;
    const HanoiLexeme *at;
    int depth;
    int open_blocks; /* `begin`s that await their `end` */
} HanoiParser;

/* These step past one of the spellings, if it is next. */
bool hanoi_accept(HanoiParser *parser, const char *spellings);
void hanoi_expect(HanoiParser *parser, const char *spelling);

/* Goes one level deeper, and tells whether parsing may go on. The caller comes back by `depth--`.
 */
bool hanoi_nest(HanoiParser *parser);

/* A term ends at the last lexeme that has been read when it is made or gets a part. The part may be
 * NULL. Both return the term. */
HanoiTerm *hanoi_term(HanoiParser *parser, HanoiTermKind kind, const HanoiLexeme *first,
                      const HanoiLexeme *sign);
HanoiTerm *hanoi_add_part(const HanoiParser *parser, HanoiTerm *term, HanoiTerm *part);

/* Past a type such as `std::map<int, int>`, or `at` itself if none begins there. */
const HanoiLexeme *hanoi_after_type(const HanoiLexeme *at);

HanoiTerm *hanoi_parse_expression(HanoiParser *parser);

/* In Python, several with commas between them are a list. */
HanoiTerm *hanoi_parse_expressions(HanoiParser *parser);

/* Adds to the term the items in the brackets that are next. */
HanoiTerm *hanoi_parse_items(HanoiParser *parser, HanoiTerm *term);

/* Python's `for x in y`, without its body. */
HanoiTerm *hanoi_parse_for(HanoiParser *parser);

#endif
