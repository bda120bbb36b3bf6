/* The way from an event to a painted frame, for the window and the page alike:
 *
 *     loop_advance    time passes
 *     loop_key, ...   an event becomes an action, and the lesson takes it
 *     loop_draw       each viewport is laid out, and what has changed in it is painted
 *
 * A front end says when each of these happens, as it owns the clock and the events. */
#ifndef LOOP_H
#define LOOP_H

#include "lesson/notes.h"
#include "paint/changes.h"
#include "view/notes_view.h"
#include "view/pointer.h"

typedef struct Loop Loop;

/* A window or a canvas. The front end keeps its size and whether it is visible up to date. */
typedef struct {
    Loop *loop;
    Frame *frame;
    Point size; /* in its own pixels */
    bool is_visible;
    Changes changes;
} Viewport;

/* What differs between the window and the page. The struct of each begins with its Loop. */
typedef struct {
    /* Calls lesson_describe, and takes note of what is shown outside the picture. */
    void (*describe)(Loop *loop, Description *shown);
    /* Comes after every action, with what that asks of the front end. */
    void (*carry_out)(Viewport *from, Action action, Request request);
    /* Paints at least the parts of its frame that have changed. There always are some. */
    void (*paint)(Viewport *viewport);
    int (*minute_of_day)(void);
    bool requests_on_release; /* a browser grants none while the finger is still down */
} FrontEnd;

struct Loop {
    const FrontEnd *front_end;
    Lesson *lesson;
    Viewport slides, notes; /* the class's and the lecturer's */
    Frame frame;            /* of the slides */
    NotesView notes_view;
    Notes notes_state;
    Pointer pointer;
    bool is_pressed;
    float reach;       /* how far the press may miss its target, or shake */
    Action at_release; /* what was pressed, if it has to wait for the release */
    bool is_stale;     /* the viewports may no longer show the lesson */
};

/* The lesson stays the caller's. Do not move the loop in memory afterwards. */
void loop_init(Loop *loop, const FrontEnd *front_end, Lesson *lesson);
void loop_free(Loop *loop);

/* False if the notes' threads cannot be started. */
bool loop_open_notes(Loop *loop, Measure measure);
void loop_close_notes(Loop *loop);

void loop_advance(Loop *loop, double seconds);

/* How long nothing will change by itself: 0 while something moves, negative for ever. */
double loop_quiet_time(const Loop *loop);

/* For a key of key.h. Returns whether it means anything just now. */
bool loop_key(Viewport *viewport, int key, bool repeated);

/* The pointer, in the viewport's pixels. A mouse has a reach of 0. */
void loop_press(Viewport *viewport, Point point, float reach);
void loop_move(Viewport *viewport, Point point);
void loop_release(Viewport *viewport, Point point);
void loop_cancel_press(Viewport *viewport);
void loop_leave(Viewport *viewport);

void loop_side_button(Viewport *viewport, bool is_forward);
void loop_wheel(Viewport *viewport, bool is_forward);

/* Its window has been given the keyboard. */
void loop_focus(Viewport *viewport);

/* Its pixels are lost, so the next frame is painted whole. */
void loop_wipe(Viewport *viewport);

/* Brings the slides' frame up to date, without the laser dot. False if the screen is blank. */
bool loop_lay_out(Loop *loop);

void loop_draw(Loop *loop);

#endif
