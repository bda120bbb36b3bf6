/* The parts of a description, a file each. */
#ifndef WORDS_H
#define WORDS_H

#include "lesson/boards/boards.h"
#include "lesson/description/description.h"
#include "slides/lecture.h"

/* board_words.c: what is said of the boards in every mode. */

/* Fills in all but the footer and the page, for the mode to add to. */
void board_words_describe(const Boards *boards, Description *description);

/* "23 moves, proven shortest. " for a lane that a search has filled; else empty. */
HanoiText board_words_proof(const Lane *lane);

/* Whether the caption has nothing important to say, so that a mode may put its own there. */
bool board_words_caption_is_free(const Boards *boards, const Lane *lane);

/* Makes the counter read "5 moves", and not "5 of 19". */
void board_words_hide_total(BoardDescription *board);

/* map_words.c: the map of all boards, and where the lanes are on it. */

void map_words_describe(const Boards *boards, Description *description);

/* code_words.c: calls and moves in the paper's notation, and a lane's code. */

/* "g(3, 1L,1R, 3,4, 2)" */
HanoiText code_call(const HanoiProgram *program, const HanoiCall *call);

/* "1RL → 3L" */
HanoiText code_move(HanoiMove move, int arity);

/* What the call does, in plain words: with its real positions, or else its parameters. */
HanoiText code_sentence(const HanoiProgram *program, const HanoiCall *call, bool real);

/* "two trees", "one tower" */
HanoiText code_trees(int count, int arity);

/* For the code panel and the call tree. */
void code_words_describe(const Scene *scene, const Lane *lane, BoardDescription *board);

/* The terms of the proof's lower bound: what any solution must do, as far as the board has come.
 * A lane without calls has none. */
Bound code_words_bound(const Lane *lane);

/* verdict_words.c: what is said of a procedure that is run from its text. */

VerdictDescription verdict_words(const Lane *lane);

/* The picture of a body at the statement that `flaw` names, with any fault marked. The caller adds
 * a caption. */
Sketch verdict_words_sketch(const HanoiProgram *program, const HanoiFlaw *flaw);

/* In place of a verdict, while the file on disk cannot be read. */
void verdict_words_for_mistake(Description *description, const char *mistake);

/* If the program has made all its legal moves and has not reached the goal, says why, and points
 * out any illegal move. */
void verdict_words_show_failure(const Lane *lane, BoardDescription *board);

/* wish_words.c: why the plan's move after `done` moves is made, from the root's wish down to the
 * leaf that can go. Those moves have led to the board. */
Wishes wish_words(const HanoiPlan *plan, const HanoiBoard *board, uint64_t done, int most);

/* slide_words.c: a step of the lecture, with no more on its boards than the slide needs. */

/* The description must be that of the boards already. This adds the slide, and pares them down. */
void slide_words_describe(const Boards *boards, const Lecture *lecture, int slide, int step,
                          Description *description);

/* The slide's own part of that, which needs no boards. */
SlideDescription slide_words_of_step(const Lecture *lecture, const Slide *slide, int step);

/* numbers_words.c: the formulas and figures of the page of numbers. */
void numbers_words_describe(int arity, int wanted_height, NumbersDescription *numbers);

#endif
