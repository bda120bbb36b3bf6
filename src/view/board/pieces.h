/* The nodes of a board: standing, flying, gliding or in the user's hand. */
#ifndef PIECES_H
#define PIECES_H

#include "board_view.h"

/* With `marks_last`, the last move stays marked when it is over. */
void pieces_draw(const BoardView *view, bool marks_last);

/* Whether the last move put a node on one that is not its ancestor, and that is being shown. */
bool pieces_last_was_foreign(const Lesson *lesson, const Lane *lane);

#endif
