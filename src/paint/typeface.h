/* Measures and renders text with SDL_ttf, in the pieces of spacing.h. */
#ifndef TYPEFACE_H
#define TYPEFACE_H

#include "proofread.h"
#include "spacing.h"

#include <SDL.h>

typedef struct Typeface Typeface;

Typeface *typeface_new(HanoiError *error);
void typeface_free(Typeface *typeface);

Measure typeface_measure(Typeface *typeface);
Fonts typeface_fonts(Typeface *typeface);
bool typeface_next(Typeface *typeface, Pen *pen);

/* NULL if there is nothing to see. `*ascent` is the baseline's distance from the top. */
SDL_Surface *typeface_render(Typeface *typeface, const CacheKey *piece, Colour colour, int *ascent);

#endif
