/* A shape as pixels whose opacity is how much of them it covers. That is smooth on every
 * renderer, where SDL's software renderer would cut triangles to whole pixels. */
#ifndef MASK_H
#define MASK_H

#include "view/frame/shape.h"

#include <SDL.h>
#include <stdbool.h>

/* A large shape is mostly empty or solid, so it is cut into square tiles, and only those on its
 * edge get pixels. A small shape is one tile. */
typedef enum { TILE_EMPTY, TILE_SOLID, TILE_EDGE } TileKind;

typedef struct {
    Drawing drawing;
    int width, height; /* of a tile */
    int columns, rows;
    int next, edges; /* how many tiles, and edge tiles, have been gone through */
    /* The present tile: where it is in the shape and, if it is on the edge, in the surface. */
    TileKind kind;
    SDL_Rect place, source;
} Tiles;

/* For any shape but text. The tiles reach from (0, 0) to the far corner of the shape's box. */
Tiles mask_tiles(const Shape *shape);

/* Goes to the next tile that is not empty; false after the last. */
bool mask_next_tile(Tiles *tiles);

/* The pixels of the edge tiles. */
SDL_Surface *mask_render(const Shape *shape);

/* This area of the picture, with lines and boxes of one colour on it. It has no tiles. */
SDL_Surface *mask_render_all(const Shape *shapes, size_t count, SDL_Rect area);

#endif
