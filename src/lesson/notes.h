/* What the lecturer's screen knows beyond the lesson: the time spent, the page of the notes, and
 * the step to come. That step is shown by a second lesson, which borrows the lecture of the first,
 * so it cannot differ from what the class will get. */
#ifndef NOTES_H
#define NOTES_H

#include "lesson.h"
#include "lesson/description/notes_description.h"
#include "lesson/modes/mode.h"

/* Start with all zeros, and keep it while the screen is closed: the clock runs on. */
typedef struct {
    Lesson *ahead; /* NULL while the screen is closed */
    /* These three say where the class's lesson was when `ahead` was last put one step beyond it. */
    uint64_t scene_count;
    ModeKind mode;
    Bookmark place;
    int page; /* of that slide's notes */
    double spent;
    bool is_paused;
    double focus_seconds; /* until these have run out, a click only chooses the window */
    const char *warning;  /* NULL for none; it goes with the next action on this screen */
    double warning_seconds;
    bool can_swap; /* the front end sets this if there are two displays */
} Notes;

static inline bool notes_are_open(const Notes *notes)
{
    return notes->ahead != NULL;
}

/* False if its threads cannot be started. */
bool notes_open(Notes *notes, const Lesson *lesson, const Threads *threads);
void notes_close(Notes *notes);

/* Returns whether this screen may have changed. */
bool notes_advance(Notes *notes, const Lesson *lesson, double seconds);

/* Shortens a lesson's quiet time to when this screen next changes by itself. */
double notes_quiet_time(const Notes *notes, double quiet);

/* Its window has been given the keyboard. */
void notes_focus(Notes *notes);

/* Shows the words for a few seconds, to the lecturer alone. They are not copied. */
void notes_warn(Notes *notes, const char *warning);

/* For an action that comes from this screen. Returns what is left of it for the lesson. */
Action notes_act(Notes *notes, Action action);

/* `minute` is of the day. */
void notes_describe(Notes *notes, Lesson *lesson, int minute, NotesDescription *description);

#endif
