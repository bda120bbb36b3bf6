/* Remembers what was made for a key. When it is full it starts again, which costs one slower
 * frame and keeps memory bounded. */
#ifndef CACHE_H
#define CACHE_H

#include <SDL.h>
#include <stdbool.h>

enum { CACHE_SLOTS = 8192 };

/* Start with all zeros: keys are compared byte for byte. */
typedef struct {
    int32_t numbers[12];
    char word[32];
} CacheKey;

typedef struct {
    SDL_Texture *texture; /* may be NULL */
    int width, height, ascent;
} Cached;

typedef struct {
    CacheKey keys[CACHE_SLOTS / 2];
    Cached values[CACHE_SLOTS / 2];
    uint16_t slots[CACHE_SLOTS]; /* an index into those, plus one */
    size_t count, pixels;
} Cache;

/* NULL if it is not there. */
const Cached *cache_find(const Cache *cache, const CacheKey *key);

/* Takes the texture over. */
const Cached *cache_add(Cache *cache, const CacheKey *key, Cached value);
void cache_clear(Cache *cache);

#endif
