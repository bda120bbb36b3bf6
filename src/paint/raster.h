/* A picture in memory, painted as the window would be, with no display. */
#ifndef RASTER_H
#define RASTER_H

#include "painter.h"

#include <stdio.h>

typedef struct {
    SDL_Surface *surface; /* XRGB8888 */
    SDL_Renderer *renderer;
    Painter *painter;
} Raster;

bool raster_open(Raster *raster, int width, int height, Typeface *typeface, HanoiError *error);
void raster_close(Raster *raster);
void raster_paint(Raster *raster, const Frame *frame);

/* One row as red, green and blue bytes. */
void raster_row(const Raster *raster, int y, uint8_t *rgb);

bool raster_write_png(const Raster *raster, FILE *out);

#endif
