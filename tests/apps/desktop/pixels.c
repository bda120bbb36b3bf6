#include "pixels.h"

#include "paint/raster.h"
#include "support/support.h"

static const Uint32 *row_of(const SDL_Surface *surface, int y)
{
    return (const Uint32 *)surface->pixels + (ptrdiff_t)y * surface->pitch / 4;
}

void assert_shows_frame(const SDL_Surface *seen, const Frame *frame, Typeface *typeface)
{
    Raster whole;
    assert_true(raster_open(&whole, (int)frame->width, (int)frame->height, typeface, NULL));
    raster_paint(&whole, frame);
    assert_int_equal(seen->w, whole.surface->w);
    assert_int_equal(seen->h, whole.surface->h);
    for (int y = 0; y < seen->h; y++) {
        const Uint32 *expected = row_of(whole.surface, y);
        const Uint32 *found = row_of(seen, y);
        for (int x = 0; x < seen->w; x++)
            if ((found[x] ^ expected[x]) & 0xFFFFFF)
                fail_msg("pixel %d, %d of %dx%d is %06x, not %06x", x, y, seen->w, seen->h,
                         found[x] & 0xFFFFFF, expected[x] & 0xFFFFFF);
    }
    raster_close(&whole);
}

void assert_as_if_painted_whole(const Display *display, const Frame *frame)
{
    assert_shows_frame(SDL_GetWindowSurface(display->window), frame, display->typeface);
}
