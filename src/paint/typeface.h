/* Measures and renders text. Proportional text goes word by word and monospaced text character by
 * character, so that a changing sentence or counter needs nothing new. */
#ifndef TYPEFACE_H
#define TYPEFACE_H

#include "cache.h"
#include "frame.h"

typedef struct Typeface Typeface;

Typeface *typeface_new(HanoiError *error);
void typeface_free(Typeface *typeface);

Measure typeface_measure(Typeface *typeface);

/* Steps past the next word or character, which must come before `end`, and returns its key. */
CacheKey typeface_next_piece(Font font, int size, const char **text, const char *end);

float typeface_advance(Typeface *typeface, const CacheKey *piece);

/* NULL if there is nothing to see. `*ascent` is the baseline's distance from the top. */
SDL_Surface *typeface_render(Typeface *typeface, const CacheKey *piece, Colour colour, int *ascent);

#endif
