/* The one owner of what the user has made: their attempts, trees, boards, procedure and worksheet.
 * Only their own actions change these, and nothing is lost before they quit. */
#ifndef WORK_H
#define WORK_H

#include "attempt.h"
#include "scene/loaded_program.h"
#include "worksheet.h"

typedef struct {
    HanoiPuzzle puzzle;
    HanoiPuzzle unedited; /* before its last edit */
    bool is_users;        /* they gave it or edited it, so nothing that arrives may replace it */
} OwnPuzzle;

typedef struct {
    Attempt *attempts; /* one for each puzzle that was tried */
    size_t attempt_count, attempt_capacity;
    OwnPuzzle *puzzles; /* the first is the editor's tree, and is empty until there is one */
    size_t puzzle_count, puzzle_capacity;
    size_t current;       /* the one on the screen, or else the next that E brings */
    bool was_recalled;    /* E has brought the current one, so the next E turns to another */
    LoadedProgram loaded; /* the last good version of their procedure */
    bool is_unseen;       /* that version was saved while they were busy, and waits for Ctrl+Y */
    HanoiText followed;   /* the file that it is written in; empty if there is none */
    HanoiError mistake;   /* in that file as it is now; empty if there is none */
    bool is_missing;      /* that file has gone away */
    Worksheet worksheet;
} Work;

Work work_new(void);
void work_free(Work *work);

/* NULL if the puzzle has not been tried. */
Attempt *work_find_attempt(const Work *work, const HanoiPuzzle *puzzle);

/* A new attempt has no moves yet. The pointer holds until the next call. */
Attempt *work_attempt(Work *work, const HanoiPuzzle *puzzle);

/* Makes a tree or a board that has come from outside the current one. */
void work_receive(Work *work, const HanoiPuzzle *puzzle, bool is_users);

/* Makes a program that has come from outside their procedure. Returns whether it differs from the
 * one before. A version that they have not seen yet gives way to no other. */
bool work_receive_program(Work *work, const LoadedProgram *loaded);

/* The current puzzle; for an editor that has no tree yet, a full one of this height. */
const HanoiPuzzle *work_recall(Work *work, int height);

/* Turns to the next puzzle. Returns whether that is another one. */
bool work_turn(Work *work);

/* Replaces the current tree with an edited one, which it takes over. */
void work_edit(Work *work, HanoiPuzzle edited);

/* Exchanges the current tree with what it was before its last edit; false if there was none. */
bool work_undo_edit(Work *work);

static inline const HanoiPuzzle *work_puzzle(const Work *work)
{
    return &work->puzzles[work->current].puzzle;
}

#endif
