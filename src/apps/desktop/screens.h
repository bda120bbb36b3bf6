/* The system's screens as they are now. SDL calls them displays. */
#ifndef SCREENS_H
#define SCREENS_H

#include <SDL.h>
#include <stdbool.h>

enum { MAX_SCREENS = 16 };

typedef struct {
    int count;                    /* at least 1 */
    int own;                      /* the one that is most likely the lecturer's */
    SDL_Rect bounds[MAX_SCREENS]; /* those of mirrored screens overlap */
} Screens;

Screens screens_now(void);

/* A screen that does not mirror this one, and if possible the lecturer's own; or -1. */
int screens_apart_from(const Screens *screens, int screen);

static inline bool video_driver_is(const char *name)
{
    return SDL_strcmp(SDL_GetCurrentVideoDriver(), name) == 0;
}

#endif
