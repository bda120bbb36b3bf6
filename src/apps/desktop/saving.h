/* The files that the window writes: what the user saves, and the attempts that it keeps. */
#ifndef SAVING_H
#define SAVING_H

#include "lesson/keeper.h"

#include <SDL.h>

typedef struct SaveJob SaveJob;

/* Saves are written one after another on a thread of their own, and each outcome goes to the lesson
 * as a message. */
typedef struct {
    Worker *worker;
    SaveJob *waiting; /* a list */
} Saving;

/* These take the moves or the picture over. The picture is in the format of a Raster. */
void saving_add_moves(Saving *saving, const HanoiPuzzle *puzzle, HanoiPlan *moves);
void saving_add_picture(Saving *saving, SDL_Surface *picture);

/* Starts what is waiting, and tells of what is done. Returns whether it had news. */
bool saving_advance(Saving *saving, Lesson *lesson);

bool saving_is_busy(const Saving *saving);

/* Waits for all that was asked for, so that quitting loses nothing. */
void saving_finish(Saving *saving, Lesson *lesson);

/* Attempts go into the user's data folder, in one file for each puzzle. */
extern const Store folder_store;

#endif
