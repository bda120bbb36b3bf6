#include "raster.h"

#include "base/allocation.h"
#include "base/text.h"

#include <png.h>
#include <stdlib.h>

bool raster_open(Raster *raster, int width, int height, Typeface *typeface, HanoiError *error)
{
    *raster =
        (Raster){SDL_CreateRGBSurfaceWithFormat(0, width, height, 32, SDL_PIXELFORMAT_RGB888)};
    if (raster->surface)
        raster->renderer = SDL_CreateSoftwareRenderer(raster->surface);
    if (raster->renderer) {
        raster->painter = painter_new(raster->renderer, typeface);
        return true;
    }
    hanoi_fail(error, "cannot make a picture of %dx%d: %s", width, height, SDL_GetError());
    raster_close(raster);
    return false;
}

void raster_close(Raster *raster)
{
    painter_free(raster->painter);
    if (raster->renderer)
        SDL_DestroyRenderer(raster->renderer);
    SDL_FreeSurface(raster->surface);
    *raster = (Raster){0};
}

void raster_paint(Raster *raster, const Frame *frame)
{
    painter_paint(raster->painter, frame, NULL);
    SDL_RenderFlush(raster->renderer);
}

void raster_row(const Raster *raster, int y, uint8_t *rgb)
{
    const SDL_Surface *surface = raster->surface;
    const Uint32 *pixel = (const Uint32 *)surface->pixels + (ptrdiff_t)y * surface->w;
    for (int x = 0; x < surface->w; x++) {
        *rgb++ = (uint8_t)(pixel[x] >> 16);
        *rgb++ = (uint8_t)(pixel[x] >> 8);
        *rgb++ = (uint8_t)pixel[x];
    }
}

/* libpng's own handler would print; the caller words the failure better. */
static void give_up(png_structp png, png_const_charp message)
{
    (void)message;
    png_longjmp(png, 1);
}

static bool encode(png_structp png, png_infop info, const Raster *raster, uint8_t *row, FILE *out)
{
    if (setjmp(png_jmpbuf(png)))
        return false;
    png_init_io(png, out);
    png_set_IHDR(png, info, (png_uint_32)raster->surface->w, (png_uint_32)raster->surface->h, 8,
                 PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT,
                 PNG_FILTER_TYPE_DEFAULT);
    /* Flat colours pack well without filters, and the window must not stall on Ctrl+S. */
    png_set_filter(png, 0, PNG_FILTER_NONE);
    png_set_compression_level(png, 4);
    png_write_info(png, info);
    for (int y = 0; y < raster->surface->h; y++) {
        raster_row(raster, y, row);
        png_write_row(png, row);
    }
    png_write_end(png, NULL);
    return true;
}

bool raster_write_png(const Raster *raster, FILE *out)
{
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, give_up, NULL);
    png_infop info = png_create_info_struct(png);
    uint8_t *row = hanoi_allocate((size_t)raster->surface->w, 3);
    const bool written = info && encode(png, info, raster, row, out);
    free(row);
    png_destroy_write_struct(&png, &info);
    return written;
}
