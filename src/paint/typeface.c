#include "typeface.h"

#include "allocation.h"
#include "font_files.h"
#include "text.h"

#include <SDL_ttf.h>
#include <stdlib.h>
#include <string.h>

enum { OPEN_FONTS = 24, KEY_FONT = 0, KEY_SIZE = 1 };

typedef struct {
    TTF_Font *handle;
    Font font;
    int size;
    uint64_t used_at;
} OpenFont;

struct Typeface {
    OpenFont fonts[OPEN_FONTS];
    uint64_t uses;
    Cache widths;
};

Typeface *typeface_new(HanoiError *error)
{
    if (TTF_Init() == 0)
        return hanoi_allocate(1, sizeof(Typeface));
    hanoi_fail(error, "cannot load the fonts: %s", SDL_GetError());
    return NULL;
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

static TTF_Font *font_for(Typeface *typeface, const CacheKey *piece)
{
    const Font font = (Font)piece->numbers[KEY_FONT];
    const int size = piece->numbers[KEY_SIZE];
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

CacheKey typeface_next_piece(Font font, int size, const char **text, const char *end)
{
    CacheKey piece = {.numbers = {[KEY_FONT] = (int32_t)font, [KEY_SIZE] = size}};
    const char *begin = *text;
    hanoi_utf8_next(text);
    while (font < FONT_MONO && *begin != ' ' && *text < end && **text != ' ' &&
           (size_t)(*text - begin) + 5 <= sizeof piece.word)
        hanoi_utf8_next(text);
    memcpy(piece.word, begin, (size_t)(*text - begin));
    return piece;
}

float typeface_advance(Typeface *typeface, const CacheKey *piece)
{
    if (piece->numbers[KEY_FONT] >= FONT_MONO)
        return MONO_ADVANCE * (float)piece->numbers[KEY_SIZE];
    const Cached *known = cache_find(&typeface->widths, piece);
    if (!known) {
        Cached measured = {0};
        TTF_Font *font = font_for(typeface, piece);
        if (font)
            TTF_SizeUTF8(font, piece->word, &measured.width, NULL);
        if (piece->word[0] == ' ') /* Inter's is narrow for reading from afar */
            measured.width += (piece->numbers[KEY_SIZE] + 8) / 16;
        known = cache_add(&typeface->widths, piece, measured);
    }
    return (float)known->width;
}

static float measure_width(void *context, Font font, int size, const char *text, size_t length)
{
    float width = 0;
    for (const char *end = text + length; text < end;) {
        const CacheKey piece = typeface_next_piece(font, size, &text, end);
        width += typeface_advance(context, &piece);
    }
    return width;
}

Measure typeface_measure(Typeface *typeface)
{
    return (Measure){measure_width, typeface};
}

SDL_Surface *typeface_render(Typeface *typeface, const CacheKey *piece, Colour colour, int *ascent)
{
    TTF_Font *font = piece->word[0] == ' ' ? NULL : font_for(typeface, piece);
    if (!font)
        return NULL;
    *ascent = TTF_FontAscent(font);
    return TTF_RenderUTF8_Blended(font, piece->word,
                                  (SDL_Color){colour.r, colour.g, colour.b, 255});
}
