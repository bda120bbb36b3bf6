/* Which screen the slides get and which the notes, while screens come, go and change. */
#ifndef SEATING_H
#define SEATING_H

#include "display.h"
#include "screens.h"

typedef struct {
    const Display *slides, *notes;
    int chosen;      /* the slides' screen, if the user has chosen one; or -1 */
    Screens screens; /* as they were at the last look */
    bool are_apart;  /* each window was last given a screen of its own */
    /* On one screen. Each is empty if there is none. */
    SDL_Rect closed_notes; /* where the notes were when they were closed */
    SDL_Rect lone_slides;  /* where the slides were before they made room for the notes */
} Seating;

/* Looks at the screens, and returns whether they have changed. */
bool seating_look(Seating *seating);

/* With two screens, the slides fill one and the notes get the other. With one, the two windows
 * stand side by side. But if that one may be mirrored, the notes are hidden unless `is_asked`. */
void seating_arrange(Seating *seating, bool is_asked);

/* Chooses the notes' screen for the slides, from the next arrangement on. */
void seating_swap(Seating *seating);

/* Call this before the notes' window is destroyed. */
void seating_close_notes(Seating *seating);

#endif
