/* The way from an event to a painted frame, for the window and the page alike:
 *
 *     loop_advance            time passes
 *     loop_key, loop_handle   an event becomes an action, and the lesson takes it
 *     loop_draw               each viewport is laid out, and what has changed in it is painted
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
    /* In place of lesson_describe, if it shows anything outside the picture; else NULL. */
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
    HanoiText title;        /* that goes with that frame */
    NotesView notes_view;
    Notes notes_state;
    Pointer pointer;
    bool is_pressed;
    float reach;       /* how far a press may miss or shake: the front end sets it for a finger */
    Action at_release; /* what was pressed, if it has to wait for the release */
    bool is_stale;     /* the viewports may no longer show the lesson */
    bool notes_are_stale; /* they alone have changed, as when their clock ticks */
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

/* Every other event. script/events.js has the same list. */
typedef enum {
    EVENT_PRESS, /* these three have a point, in the viewport's pixels */
    EVENT_MOVE,
    EVENT_RELEASE,
    EVENT_CANCEL, /* of a press */
    EVENT_LEAVE,
    EVENT_FOCUS,
    EVENT_BACK_BUTTON,
    EVENT_FORWARD_BUTTON,
    EVENT_WHEEL_BACK,
    EVENT_WHEEL_FORWARD
} EventKind;

void loop_handle(Viewport *viewport, EventKind kind, Point point);

/* Its pixels are lost, so the next frame is painted whole. */
void loop_wipe(Viewport *viewport);

/* Brings the slides' frame up to date, without the laser dot. False if it is to get none, as it is
 * blank or not what the lecturer points at. */
bool loop_lay_out(Loop *loop);

void loop_draw(Loop *loop);
void loop_draw_notes(Loop *loop); /* the part of that which is enough for notes_are_stale */

#endif
