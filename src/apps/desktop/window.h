/* The loop in SDL's windows. It draws only when something has changed, and otherwise sleeps. */
#ifndef WINDOW_H
#define WINDOW_H

#include "apps/loop.h"
#include "display.h"
#include "keyboard.h"
#include "saving.h"
#include "seating.h"

#define FOLLOWING_SECONDS 0.12 /* between two looks at a followed file */

/* The file of the lesson's procedure is followed, so that a save in an editor shows at once. */
typedef struct {
    HanoiText path;
    uint64_t seen, read; /* its stamps: at the last look, and when it was last read */
    double waited;
} Following;

typedef struct {
    Loop loop;
    Display slides, notes; /* the second is all zeros while the notes are closed */
    Seating seating;
    double since_look; /* at the screens, in seconds */
    Fonts fonts;       /* for proofreading a lecture that is dropped */
    Keyboard keyboard;
    Saving saving;
    Keeper keeper; /* it keeps nothing until it is given a store */
    Following following;
    bool quit;
} Window;

/* The lesson stays the caller's, and must outlive it. Close the window whatever this returns. */
DisplayStatus window_open(Window *window, Lesson *lesson, DisplayOptions options,
                          HanoiError *error);
void window_close(Window *window);

/* Opens the lecturer's screen in a second window, or closes it. */
void window_toggle_notes(Window *window);

/* Until the user quits. */
void window_run(Window *window);

/* The parts of a turn of that loop. */
void window_advance(Window *window, double seconds);
void window_handle(Window *window, const SDL_Event *event);
void window_draw(Window *window);

#endif
