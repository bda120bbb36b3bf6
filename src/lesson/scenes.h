/* Which puzzle is on the screen, and whose solutions. */
#ifndef SCENES_H
#define SCENES_H

#include "lesson.h"

#include <stdio.h>

/* The greatest height that the window shows at this arity. */
int scenes_tallest(int arity);

bool scenes_can_show(int arity, int height, HanoiError *error);

/* Starts paused at move 0. Takes the puzzle over. */
void scenes_show(Lesson *lesson, HanoiPuzzle puzzle, Scene scene);

/* For the actions from ACTION_HEIGHT to ACTION_UNDO_EDIT. */
void scenes_act(Lesson *lesson, Action action);

/* Whether a click prunes or regrows the tree. */
bool scenes_can_edit(const Lesson *lesson);

/* Puts a finished search's solution on its lane. */
void scenes_collect(Lesson *lesson);

/* Reads a list for the window. On success `*puzzle`, which it is assumed to be for, is replaced
 * by the one that it is for. */
bool scenes_read_list(FILE *file, const char *path, HanoiPuzzle *puzzle, MoveList *list,
                      HanoiError *error);

/* Shows a list in place of what is there, or says why not. */
void scenes_open_list(Lesson *lesson, FILE *file, const char *path);

#endif
