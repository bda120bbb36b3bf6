/* Draws the lecturer's screen. Its small pictures are the class's own frames, scaled down. */
#ifndef NOTES_VIEW_H
#define NOTES_VIEW_H

#include "view/layout/notes_layout.h"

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
void notes_view_draw(NotesView *view, const NotesDescription *notes, const Frame *projector,
                     Point size);

/* Tells it where the pointer is; NULL if that is elsewhere. Over the class's picture it is a laser
 * dot. Returns whether that has come, moved or gone. */
bool notes_view_point(NotesView *view, const Point *pointer);

/* Adds that dot, if there is one, to the class's frame. */
void notes_view_add_laser(const NotesView *view, Frame *projector);

/* What a notch of the wheel does: over notes of several pages it turns them, and else it steps. */
Action notes_view_wheel(const NotesView *view, bool is_forward);

#endif
