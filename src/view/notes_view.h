/* Draws the lecturer's screen. At the left are two of the class's own frames, scaled down. The
 * notes have the whole height at the right, where their lines are short enough to take in at a
 * glance. In a tall window they are below the pictures. */
#ifndef NOTES_VIEW_H
#define NOTES_VIEW_H

#include "lesson/description/notes_description.h"
#include "view/frame/frame.h"

/* Where its parts went. */
typedef struct {
    float unit;
    Box now, next, next_words, panel;
    int page, page_count; /* of the notes, in that panel */
} NotesLayout;

/* Start with all zeros but the frame's measure. */
typedef struct {
    Frame frame;
    Frame picture;      /* each of the two at the projector's size, on its way into the frame */
    NotesLayout layout; /* of the frame */
    bool has_pointer;
    Point pointer;
} NotesView;

void notes_view_free(NotesView *view);

/* Of the projector's frame, only the size and what it knows of its device count. */
void notes_view_draw(NotesView *view, const NotesDescription *shown, const Frame *projector,
                     Point size);

/* Tells it where the pointer is; NULL if that is elsewhere. Over the class's picture it is a laser
 * dot. Returns whether that has come, moved or gone. */
bool notes_view_point(NotesView *view, const Point *pointer);

/* Adds that dot, if there is one, to the class's frame. */
void notes_view_add_laser(const NotesView *view, Frame *projector);

/* What a notch of the wheel does: over notes of several pages it turns them, and else it steps. */
Action notes_view_wheel(const NotesView *view, bool is_forward);

#endif
