/* Paints a frame on the browser's canvas. */
#ifndef BRUSH_H
#define BRUSH_H

#include "paint/changes.h"
#include "paint/proofread.h"
#include "paint/spacing.h"

/* The characters that the text font has, and a zero. The build writes this with
 * packaging/web/list-characters. */
extern const uint32_t font_characters[];

/* Makes a Spacing of all zeros measure with the browser's fonts. */
void brush_prepare(Spacing *spacing);

Fonts brush_fonts(Spacing *spacing);

/* Comes between host_begin and host_end. It skips the shapes that touch nothing that has changed.
 */
void brush_paint(Spacing *spacing, const Frame *frame, const Changes *changes);

#endif
