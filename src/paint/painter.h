/* Paints frames with an SDL renderer. Whatever is not a plain rectangle is made once as a texture,
 * in its own colour, and then only copied. */
#ifndef PAINTER_H
#define PAINTER_H

#include "changes.h"
#include "typeface.h"

typedef struct Painter Painter;

/* The renderer and the typeface must outlive the painter. */
Painter *painter_new(SDL_Renderer *renderer, Typeface *typeface);
void painter_free(Painter *painter);

/* Paints the parts that have changed over the frame before, or with NULL the whole frame. */
void painter_paint(Painter *painter, const Frame *frame, const Changes *changes);

/* For the pauses between pictures. Most of the time that a new picture takes goes into touching
 * fresh memory for its textures. So this touches a little more of it each time, and hands it back
 * to the allocator, where the next textures find it. It also destroys replaced textures.
 * Returns false once all that is done. */
bool painter_prepare(Painter *painter, const Frame *frame);

/* Drops all textures: after a render reset they are gone anyway. */
void painter_forget(Painter *painter);

#endif
