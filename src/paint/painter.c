#include "painter.h"

#include "base/allocation.h"
#include "base/arithmetic.h"
#include "mask.h"

#include <stdlib.h>
#include <string.h>

enum {
    STEPS = 4,  /* of a pixel: small shapes are placed this finely, so that rows of them are even */
    SMALL = 48, /* pixels across */
    KEY_COLOUR = 3,
    SWEPT_A_FRAME = 32
};

struct Painter {
    SDL_Renderer *renderer;
    Typeface *typeface;
    Cache shapes, words;
    const Changes *changes; /* while only those are being painted */
    size_t ready; /* bytes that painter_prepare has made ready, less what textures have taken */
};

Painter *painter_new(SDL_Renderer *renderer, Typeface *typeface)
{
    Painter *painter = hanoi_allocate(1, sizeof *painter);
    painter->renderer = renderer;
    painter->typeface = typeface;
    painter->shapes.destroy = painter->words.destroy = SDL_DestroyTexture;
    return painter;
}

void painter_forget(Painter *painter)
{
    cache_clear(&painter->shapes);
    cache_clear(&painter->words);
}

void painter_free(Painter *painter)
{
    if (painter)
        painter_forget(painter);
    free(painter);
}

static Cached upload(Painter *painter, SDL_Surface *surface)
{
    if (!surface)
        return (Cached){0};
    const Cached made = {SDL_CreateTextureFromSurface(painter->renderer, surface), surface->w,
                         surface->h};
    painter->ready -= HANOI_MIN(painter->ready, (size_t)surface->pitch * (size_t)surface->h);
    SDL_FreeSurface(surface);
    return made;
}

static int nearest(float value)
{
    return (int)lrintf(value);
}

/* Rounds a length to the step, and adds it to the key. */
static float keyed(int32_t **key, float length)
{
    const int steps = nearest(length * STEPS);
    *(*key)++ = steps;
    return (float)steps / STEPS;
}

/* Finds or makes the shape's texture. `corner` gets the pixel where that goes, and `rounded` the
 * shape as the texture shows it. */
static const Cached *mask_of(Painter *painter, const Shape *shape, SDL_Point *corner,
                             Shape *rounded)
{
    const int steps = shape->box.w < SMALL || shape->kind == SHAPE_LINE ? STEPS : 1;
    const float x = (float)nearest(shape->box.x * (float)steps) / (float)steps;
    const float y = (float)nearest(shape->box.y * (float)steps) / (float)steps;
    *corner = (SDL_Point){(int)floorf(x), (int)floorf(y)};
    CacheKey key = {.numbers = {(int32_t)shape->kind << 24 | colour_packed(shape->colour)}};
    int32_t *next = key.numbers + 1;
    Shape local = *shape;
    local.box.x = keyed(&next, x - (float)corner->x);
    local.box.y = keyed(&next, y - (float)corner->y);
    local.box.w = keyed(&next, shape->box.w);
    local.box.h = keyed(&next, shape->box.h);
    local.stroke = keyed(&next, shape->stroke);
    if (shape->kind == SHAPE_BOX) {
        local.radius = keyed(&next, shape->radius);
    } else if (shape->kind == SHAPE_NODE) {
        *next++ = shape->node.arity << 8 | shape->node.marks;
        *next = nearest(shape->node.pitch * 64);
        local.node.pitch = (float)*next / 64;
    } else {
        for (int i = 0; i < 3; i++) {
            local.points[i].x = keyed(&next, shape->points[i].x - shape->box.x) + local.box.x;
            local.points[i].y = keyed(&next, shape->points[i].y - shape->box.y) + local.box.y;
        }
    }
    *rounded = local;
    const Cached *known = cache_find(&painter->shapes, &key);
    return known ? known : cache_add(&painter->shapes, &key, upload(painter, mask_render(&local)));
}

/* Copies from a texture's `corner` to the place, or without a texture fills the place. This alone
 * touches pixels, and it keeps within the parts that have changed. */
static void put(const Painter *painter, SDL_Texture *texture, SDL_Point corner, SDL_Rect place)
{
    const Changes *changes = painter->changes;
    for (int i = 0; i < (changes ? changes->part_count : 1); i++) {
        const Part part = changes ? changes->parts[i] : (Part){place.x, place.y, place.w, place.h};
        SDL_Rect to = {HANOI_MAX(place.x, part.x), HANOI_MAX(place.y, part.y)};
        to.w = HANOI_MIN(place.x + place.w, part.x + part.w) - to.x;
        to.h = HANOI_MIN(place.y + place.h, part.y + part.h) - to.y;
        if (to.w <= 0 || to.h <= 0)
            continue;
        const SDL_Rect from = {corner.x + to.x - place.x, corner.y + to.y - place.y, to.w, to.h};
        if (texture)
            SDL_RenderCopy(painter->renderer, texture, &from, &to);
        else
            SDL_RenderFillRect(painter->renderer, &to);
    }
}

static void fill(const Painter *painter, SDL_Rect rect, Colour colour)
{
    SDL_SetRenderDrawColor(painter->renderer, colour.r, colour.g, colour.b, 255);
    put(painter, NULL, (SDL_Point){0}, rect);
}

static void paint_mask(Painter *painter, const Shape *shape)
{
    SDL_Point corner;
    Shape local;
    SDL_Texture *texture = mask_of(painter, shape, &corner, &local)->texture;
    for (Tiles tiles = mask_tiles(&local); texture && mask_next_tile(&tiles);) {
        const SDL_Rect place = {corner.x + tiles.place.x, corner.y + tiles.place.y, tiles.width,
                                tiles.height};
        if (tiles.kind == TILE_SOLID)
            fill(painter, place, shape->colour);
        else
            put(painter, texture, (SDL_Point){tiles.source.x, tiles.source.y}, place);
    }
}

static void paint_bundle(Painter *painter, const Frame *frame, const Bundle *bundle)
{
    const Box box = bundle->box;
    const SDL_Rect area = {nearest(box.x), nearest(box.y), nearest(box.w), nearest(box.h)};
    const uint64_t digest = changes_digest(frame, bundle);
    CacheKey key = {.numbers = {-1, area.x, area.y, area.w, area.h}};
    memcpy(key.word, &digest, sizeof digest);
    const Cached *known = cache_find(&painter->shapes, &key);
    if (!known) {
        SDL_Surface *surface = mask_render_all(frame->shapes + bundle->first, bundle->count, area);
        known = cache_add(&painter->shapes, &key, upload(painter, surface));
    }
    if (known->texture)
        put(painter, known->texture, (SDL_Point){0}, area);
}

/* A large box is rectangles, with the quarters of one circle at its corners. */
static void paint_large_box(Painter *painter, const Shape *shape)
{
    const int x = nearest(shape->box.x);
    const int y = nearest(shape->box.y);
    const int w = HANOI_MAX(nearest(shape->box.x + shape->box.w) - x, 1);
    const int h = HANOI_MAX(nearest(shape->box.y + shape->box.h) - y, 1);
    const int r = HANOI_MIN(nearest(shape->radius), HANOI_MIN(w, h) / 2);
    const int line = shape->stroke > 0 ? HANOI_MAX(nearest(shape->stroke), 1) : 0;
    const int edge = line ? line : r;
    fill(painter, (SDL_Rect){x + r, y, w - 2 * r, edge}, shape->colour);
    fill(painter, (SDL_Rect){x + r, y + h - edge, w - 2 * r, edge}, shape->colour);
    fill(painter, (SDL_Rect){x, y + r, line ? line : w, h - 2 * r}, shape->colour);
    fill(painter, (SDL_Rect){x + w - line, y + r, line, h - 2 * r}, shape->colour);
    if (r == 0)
        return;
    const Shape circle = {SHAPE_BOX, .colour = shape->colour,
                          .box = {0, 0, 2 * (float)r, 2 * (float)r}, .stroke = (float)line,
                          .radius = (float)r};
    SDL_Point unused;
    SDL_Texture *texture = mask_of(painter, &circle, &unused, &(Shape){0})->texture;
    for (int right = 0; texture && right < 2; right++)
        for (int low = 0; low < 2; low++)
            put(painter, texture, (SDL_Point){right * r, low * r},
                (SDL_Rect){x + right * (w - r), y + low * (h - r), r, r});
}

static void paint_text(Painter *painter, const Shape *shape, const char *text)
{
    for (Pen pen = {shape, text}; typeface_next(painter->typeface, &pen);) {
        CacheKey key = pen.piece;
        key.numbers[KEY_COLOUR] = colour_packed(shape->colour);
        const Cached *word = cache_find(&painter->words, &key);
        if (!word) {
            int ascent = 0;
            Cached made =
                upload(painter, typeface_render(painter->typeface, &key, shape->colour, &ascent));
            made.ascent = ascent;
            word = cache_add(&painter->words, &key, made);
        }
        for (int i = 0; word->texture && i <= pen.thickening; i++)
            put(painter, word->texture, (SDL_Point){0},
                (SDL_Rect){nearest(pen.x) + i, pen.baseline - word->ascent, word->width,
                           word->height});
        if (pen.strike.w > 0)
            paint_large_box(painter,
                            &(Shape){SHAPE_BOX, .colour = shape->colour, .box = pen.strike});
    }
}

/* Returns whether there was anything to sweep. */
static bool sweep(Painter *painter)
{
    const bool has_any = painter->shapes.retired_count + painter->words.retired_count > 0;
    cache_sweep(&painter->shapes, SWEPT_A_FRAME);
    cache_sweep(&painter->words, SWEPT_A_FRAME / 2);
    return has_any;
}

void painter_paint(Painter *painter, const Frame *frame, const Changes *changes)
{
    sweep(painter); /* first, so that a frame with many new textures does not pay for it too */
    const Colour paper = frame->background;
    SDL_SetRenderDrawColor(painter->renderer, paper.r, paper.g, paper.b, 255);
    painter->changes = changes;
    if (changes)
        fill(painter, (SDL_Rect){0, 0, (int)frame->width, (int)frame->height}, paper);
    else
        SDL_RenderClear(painter->renderer);
    for (const Shape *shape = frame->shapes; shape < frame->shapes + frame->shape_count; shape++) {
        const Bundle *bundle = frame_bundle_at(frame, shape);
        if (bundle) {
            paint_bundle(painter, frame, bundle);
            shape += bundle->count - 1;
        }
        if (bundle || (changes && !changes_touch(changes, frame, shape)))
            continue;
        if (shape->kind == SHAPE_TEXT)
            paint_text(painter, shape, frame_text_of(frame, shape));
        else if (shape->kind == SHAPE_BOX && (shape->radius == 0 || shape->box.w >= SMALL))
            paint_large_box(painter, shape);
        else
            paint_mask(painter, shape);
    }
}

bool painter_prepare(Painter *painter, const Frame *frame)
{
    enum { PAGE = 4096, AT_ONCE = 1 << 20, MOST = 16 << 20 };
    /* A new slide's textures take up to two bytes for each pixel of the picture. */
    const size_t wanted = (size_t)clamp(2 * frame->width * frame->height, 0, MOST);
    if (sweep(painter))
        return true;
    if (painter->ready >= wanted)
        return false;
    painter->ready = HANOI_MIN(painter->ready + AT_ONCE, wanted);
    char *memory = malloc(wanted); /* always as much, so that it is the same memory */
    for (size_t at = 0; memory && at < painter->ready; at += PAGE)
        ((volatile char *)memory)[at] = 0;
    free(memory);
    return true;
}
