/* A window's pixels, compared with those of the same frame painted whole. */
#ifndef TEST_PIXELS_H
#define TEST_PIXELS_H

#include "apps/desktop/display.h"

/* `seen` is XRGB8888. The whole picture is painted into memory, with textures of its own. */
void assert_shows_frame(const SDL_Surface *seen, const Frame *frame, Typeface *typeface);

/* For a window with SDL's software renderer. */
void assert_as_if_painted_whole(const Display *display, const Frame *frame);

#endif
