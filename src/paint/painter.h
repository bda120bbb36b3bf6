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

/* Call this while idle, until it returns false. The first write to fresh memory is slow, and a new
 * picture needs much of it for textures. So each call writes to a little more and frees it again,
 * for the next textures to reuse. It also destroys replaced textures. */
bool painter_prepare(Painter *painter, const Frame *frame);

/* Drops all textures, for when the renderer has lost them or the window has a new size. */
void painter_forget(Painter *painter);

#endif
