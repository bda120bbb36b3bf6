/* Calls and statements in the paper's notation. The text of a procedure is not stored: it is the
 * solver's own statements for a call on places 1, 2, 3, ..., with letters for the places. */
#ifndef CODE_TEXT_H
#define CODE_TEXT_H

#include "call.h"
#include "text.h"

char code_parameter(HanoiStrategy strategy, int arity, int index);

/* "g(n, a,b, c,d, e)" */
HanoiText code_signature(HanoiStrategy strategy, int arity);

/* "h(n-1, bL,bR,d, a,cL,cR)", or an empty text past the last statement. */
HanoiText code_statement(HanoiStrategy strategy, int arity, int index);

/* "g(3, 1L,1R, 3,4, 2)" */
HanoiText code_call(const HanoiCall *call, int arity);

/* "1RL → 3L" */
HanoiText code_move(HanoiMove move, int arity);

/* What the call does, in plain words: with its real positions, or else its parameters. */
HanoiText code_sentence(const HanoiCall *call, int arity, bool real);

/* "two trees", "one tower" */
HanoiText code_trees(int count, int arity);

#endif
