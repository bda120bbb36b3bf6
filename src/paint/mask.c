#include "mask.h"

#include "base/arithmetic.h"

enum { TILE = 32, TILES_ACROSS = 16 /* in the surface */, LARGE = 5 * TILE };

/* The pixels of one tile. x and y are those of the shape, and run from `area`'s corner. */
typedef struct {
    SDL_Rect area;
    Uint32 *pixels;
    ptrdiff_t pitch;
} Patch;

/* The loops over a row call this. They are kept simple enough for a compiler to do four pixels at
 * a time. */
static inline void cover(Patch patch, int x, int y, float coverage)
{
    Uint32 *pixel = patch.pixels + (y - patch.area.y) * patch.pitch + (x - patch.area.x);
    const Uint32 alpha = (Uint32)(int)(255 * clamp(coverage, 0, 1) + 0.49f) << 24;
    *pixel = HANOI_MAX(*pixel, alpha | (*pixel & 0xFFFFFF));
}

static Point centre_of(int x, int y)
{
    return (Point){(float)x + 0.5f, (float)y + 0.5f};
}

/* A depth is how far a point lies inside a figure. It is negative outside. */
static inline float depth_in_stroke(Stroke stroke, Point p)
{
    const Point a = stroke.from;
    const Point along = {stroke.to.x - a.x, stroke.to.y - a.y};
    const float square = HANOI_MAX(along.x * along.x + along.y * along.y, 1e-6f);
    const float share = clamp(((p.x - a.x) * along.x + (p.y - a.y) * along.y) / square, 0, 1);
    return stroke.width / 2 - point_distance(p, point_between(a, stroke.to, share));
}

static void cover_stroke(Patch patch, Stroke stroke)
{
    const Point a = stroke.from;
    const Point along = {stroke.to.x - a.x, stroke.to.y - a.y};
    const float reach = stroke.width / 2 + 1;
    const int end_y =
        HANOI_MIN((int)(fmaxf(a.y, stroke.to.y) + reach) + 1, patch.area.y + patch.area.h);
    for (int y = HANOI_MAX((int)(fminf(a.y, stroke.to.y) - reach), patch.area.y); y < end_y; y++) {
        /* Only the stretch of this row that the stroke can touch. */
        float low = 0;
        float high = 1;
        if (fabsf(along.y) > 1) {
            low = clamp(((float)y - reach - a.y) / along.y, 0, 1);
            high = clamp(((float)y + reach + 1 - a.y) / along.y, 0, 1);
        }
        const int end_x = HANOI_MIN((int)(a.x + fmaxf(low * along.x, high * along.x) + reach) + 1,
                                    patch.area.x + patch.area.w);
        for (int x =
                 HANOI_MAX((int)(a.x + fminf(low * along.x, high * along.x) - reach), patch.area.x);
             x < end_x; x++)
            cover(patch, x, y, 0.5f + depth_in_stroke(stroke, centre_of(x, y)));
    }
}

/* For each side, a step of one pixel towards the inside. */
static void find_inward(const Point corners[3], Point inward[3])
{
    const float turn = (corners[1].x - corners[0].x) * (corners[2].y - corners[0].y) -
                       (corners[1].y - corners[0].y) * (corners[2].x - corners[0].x);
    for (int i = 0; i < 3; i++) {
        const Point next = corners[(i + 1) % 3];
        const float length = copysignf(fmaxf(point_distance(corners[i], next), 1e-3f), turn);
        inward[i] = (Point){(corners[i].y - next.y) / length, (next.x - corners[i].x) / length};
    }
}

static inline float depth_in_triangle(const Point corners[3], const Point inward[3], Point p)
{
    float depth = INFINITY;
    for (int i = 0; i < 3; i++)
        depth = HANOI_MIN(depth,
                          (p.x - corners[i].x) * inward[i].x + (p.y - corners[i].y) * inward[i].y);
    return depth;
}

static void cover_triangle(Patch patch, const Point corners[3], float opacity)
{
    Point inward[3];
    find_inward(corners, inward);
    for (int y = patch.area.y; y < patch.area.y + patch.area.h; y++)
        for (int x = patch.area.x; x < patch.area.x + patch.area.w; x++)
            cover(patch, x, y,
                  opacity *
                      clamp(0.5f + depth_in_triangle(corners, inward, centre_of(x, y)), 0, 1));
}

static void cover_box(Patch patch, const Shape *shape)
{
    const float radius = HANOI_MAX(shape->radius, 0.5f);
    const Box core = box_inset(shape->box, radius, radius);
    for (int y = patch.area.y; y < patch.area.y + patch.area.h; y++)
        for (int x = patch.area.x; x < patch.area.x + patch.area.w; x++) {
            const Point p = centre_of(x, y);
            const float depth = radius - point_distance(p, box_nearest(core, p));
            cover(patch, x, y,
                  0.5f + (shape->stroke > 0 ? HANOI_MIN(depth, shape->stroke - depth) : depth));
        }
}

Tiles mask_tiles(const Shape *shape)
{
    const int width = (int)ceilf(shape->box.x + shape->box.w);
    const int height = (int)ceilf(shape->box.y + shape->box.h);
    if (shape->kind == SHAPE_BOX || width * height < LARGE * LARGE)
        return (Tiles){.width = width, .height = height, .columns = 1, .rows = 1};
    return (Tiles){shape_drawing(shape), TILE, TILE, (width + TILE - 1) / TILE,
                   (height + TILE - 1) / TILE};
}

static TileKind kind_at(const Drawing *drawing, Point centre)
{
    const float reach = 0.71f * TILE + 1; /* to its corners */
    float depth = -INFINITY;
    for (int i = 0; i < drawing->count; i++)
        depth = HANOI_MAX(depth, depth_in_stroke(drawing->strokes[i], centre));
    if (drawing->opacity > 0) {
        Point inward[3];
        find_inward(drawing->triangle, inward);
        const float inside = depth_in_triangle(drawing->triangle, inward, centre);
        depth = fmaxf(depth, drawing->opacity < 1 ? fminf(inside, 0) : inside);
    }
    if (depth > reach)
        return TILE_SOLID;
    return depth < -reach ? TILE_EMPTY : TILE_EDGE;
}

bool mask_next_tile(Tiles *tiles)
{
    const int count = tiles->columns * tiles->rows;
    const int w = tiles->width;
    const int h = tiles->height;
    for (tiles->kind = TILE_EMPTY; tiles->kind == TILE_EMPTY && tiles->next < count;
         tiles->next++) {
        tiles->place =
            (SDL_Rect){tiles->next % tiles->columns * w, tiles->next / tiles->columns * h, w, h};
        tiles->kind = count == 1 ? TILE_EDGE
                                 : kind_at(&tiles->drawing, centre_of(tiles->place.x + w / 2,
                                                                      tiles->place.y + h / 2));
    }
    tiles->source =
        (SDL_Rect){tiles->edges % TILES_ACROSS * w, tiles->edges / TILES_ACROSS * h, w, h};
    tiles->edges += tiles->kind == TILE_EDGE;
    return tiles->kind != TILE_EMPTY;
}

/* SDL_FillRect would write past the processor's cache, and each pixel is read again at once. */
static void clear(Patch patch, Colour colour)
{
    for (int y = 0; y < patch.area.h; y++)
        for (int x = 0; x < patch.area.w; x++)
            patch.pixels[y * patch.pitch + x] = (Uint32)colour_packed(colour);
}

static void cover_shape(Patch patch, const Shape *shape)
{
    if (shape->kind == SHAPE_BOX) {
        cover_box(patch, shape);
        return;
    }
    const Drawing drawing = shape_drawing(shape);
    if (drawing.opacity > 0)
        cover_triangle(patch, drawing.triangle, drawing.opacity);
    for (int i = 0; i < drawing.count; i++)
        cover_stroke(patch, drawing.strokes[i]);
}

SDL_Surface *mask_render(const Shape *shape)
{
    Tiles tiles = mask_tiles(shape);
    while (mask_next_tile(&tiles))
        continue;
    SDL_Surface *surface = SDL_CreateRGBSurfaceWithFormat(
        0, HANOI_MIN(tiles.edges, TILES_ACROSS) * tiles.width,
        (tiles.edges + TILES_ACROSS - 1) / TILES_ACROSS * tiles.height, 32,
        SDL_PIXELFORMAT_ARGB8888);
    if (!surface || !surface->pixels)
        return surface;
    for (tiles = mask_tiles(shape); mask_next_tile(&tiles);) {
        const ptrdiff_t first = (ptrdiff_t)tiles.source.y * surface->w + tiles.source.x;
        if (tiles.kind != TILE_EDGE)
            continue;
        const Patch patch = {tiles.place, (Uint32 *)surface->pixels + first, surface->w};
        clear(patch, shape->colour);
        cover_shape(patch, shape);
    }
    return surface;
}

SDL_Surface *mask_render_all(const Shape *shapes, size_t count, SDL_Rect area)
{
    SDL_Surface *surface =
        SDL_CreateRGBSurfaceWithFormat(0, area.w, area.h, 32, SDL_PIXELFORMAT_ARGB8888);
    if (!surface || !surface->pixels)
        return surface;
    Uint32 *pixels = surface->pixels;
    clear((Patch){area, pixels, area.w}, shapes->colour);
    for (const Shape *shape = shapes; shape < shapes + count; shape++) {
        const Box box = shape->box;
        const SDL_Rect own = {(int)box.x - 1, (int)box.y - 1, (int)box.w + 4, (int)box.h + 4};
        SDL_Rect part;
        if (SDL_IntersectRect(&own, &area, &part))
            cover_shape((Patch){part,
                                pixels + (ptrdiff_t)(part.y - area.y) * area.w + (part.x - area.x),
                                area.w},
                        shape);
    }
    return surface;
}
