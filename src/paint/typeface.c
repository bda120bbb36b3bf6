#include "typeface.h"

#include "base/allocation.h"
#include "base/embedded.h"
#include "base/styled.h"

#include <SDL_ttf.h>
#include <stdlib.h>

enum { OPEN_FONTS = 24 };

extern const EmbeddedFile font_files[FONTS]; /* built into the program */

typedef struct {
    TTF_Font *handle;
    Font font;
    int size;
    uint64_t used_at;
} OpenFont;

struct Typeface {
    OpenFont fonts[OPEN_FONTS];
    uint64_t uses;
    Spacing spacing;
};

static TTF_Font *font_for(Typeface *typeface, const CacheKey *piece)
{
    const Font font = (Font)piece->numbers[PIECE_FONT];
    const int size = piece->numbers[PIECE_SIZE];
    OpenFont *oldest = typeface->fonts;
    for (OpenFont *open = typeface->fonts; open < typeface->fonts + OPEN_FONTS; open++) {
        if (open->handle && open->font == font && open->size == size) {
            open->used_at = ++typeface->uses;
            return open->handle;
        }
        if (open->used_at < oldest->used_at)
            oldest = open;
    }
    if (oldest->handle)
        TTF_CloseFont(oldest->handle);
    SDL_RWops *file = SDL_RWFromConstMem(font_files[font].bytes, (int)font_files[font].size);
    *oldest = (OpenFont){TTF_OpenFontRW(file, 1, size), font, size, ++typeface->uses};
    /* Hinting would change widths from size to size, and at these sizes it gains nothing. */
    if (oldest->handle)
        TTF_SetFontHinting(oldest->handle, TTF_HINTING_NONE);
    return oldest->handle;
}

static int natural_width(void *context, const CacheKey *piece)
{
    int width = 0;
    TTF_Font *font = font_for(context, piece);
    if (font)
        TTF_SizeUTF8(font, piece->word, &width, NULL);
    return width;
}

Typeface *typeface_new(HanoiError *error)
{
    if (TTF_Init() != 0) {
        hanoi_fail(error, "cannot load the fonts: %s", SDL_GetError());
        return NULL;
    }
    Typeface *typeface = hanoi_allocate(1, sizeof *typeface);
    typeface->spacing.natural_width = natural_width;
    typeface->spacing.context = typeface;
    return typeface;
}

void typeface_free(Typeface *typeface)
{
    if (!typeface)
        return;
    for (int i = 0; i < OPEN_FONTS; i++)
        if (typeface->fonts[i].handle)
            TTF_CloseFont(typeface->fonts[i].handle);
    free(typeface);
    TTF_Quit();
}

Measure typeface_measure(Typeface *typeface)
{
    return spacing_measure(&typeface->spacing);
}

static bool has_character(void *context, uint32_t character)
{
    const CacheKey any_size = {.numbers = {[PIECE_FONT] = FONT_SANS, [PIECE_SIZE] = 12}};
    TTF_Font *font = font_for(context, &any_size);
    return !font || TTF_GlyphIsProvided32(font, character);
}

Fonts typeface_fonts(Typeface *typeface)
{
    return (Fonts){typeface_measure(typeface), has_character, typeface};
}

bool typeface_next(Typeface *typeface, Pen *pen)
{
    return spacing_next(&typeface->spacing, pen);
}

SDL_Surface *typeface_render(Typeface *typeface, const CacheKey *piece, Colour colour, int *ascent)
{
    TTF_Font *font = piece->word[0] == ' ' ? NULL : font_for(typeface, piece);
    if (!font)
        return NULL;
    *ascent = TTF_FontAscent(font);
    if (piece->numbers[PIECE_STYLE] & HANOI_EMPHASIS)
        TTF_SetFontStyle(font, TTF_STYLE_ITALIC);
    SDL_Surface *surface =
        TTF_RenderUTF8_Blended(font, piece->word, (SDL_Color){colour.r, colour.g, colour.b, 255});
    if (piece->numbers[PIECE_STYLE] & HANOI_EMPHASIS)
        TTF_SetFontStyle(font, TTF_STYLE_NORMAL);
    return surface;
}
