#include "cache.h"

#include <string.h>

enum { MAX_PIXELS = 24 << 20 };

/* The slot that holds the key, or the empty one where it belongs. */
static size_t slot_of(const Cache *cache, const CacheKey *key)
{
    uint64_t parts[sizeof *key / sizeof(uint64_t)];
    memcpy(parts, key, sizeof parts);
    uint64_t hash = 0;
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        hash = (hash ^ hash >> 32 ^ parts[i]) * 0x9E3779B97F4A7C15U;
    size_t slot = (size_t)(hash >> 40) % CACHE_SLOTS;
    while (cache->slots[slot] &&
           memcmp(&cache->keys[cache->slots[slot] - 1], key, sizeof *key) != 0)
        slot = (slot + 1) % CACHE_SLOTS;
    return slot;
}

const Cached *cache_find(const Cache *cache, const CacheKey *key)
{
    const int index = cache->slots[slot_of(cache, key)];
    return index ? &cache->values[index - 1] : NULL;
}

const Cached *cache_add(Cache *cache, const CacheKey *key, Cached value)
{
    if (cache->count == CACHE_SLOTS / 2 || cache->pixels > MAX_PIXELS)
        cache_clear(cache);
    const size_t index = cache->count++;
    cache->slots[slot_of(cache, key)] = (uint16_t)(index + 1);
    cache->keys[index] = *key;
    cache->values[index] = value;
    cache->pixels += (size_t)value.width * (size_t)value.height;
    return &cache->values[index];
}

void cache_clear(Cache *cache)
{
    /* The newest first: the renderer keeps its textures in a list that starts there. */
    for (; cache->count > 0; cache->count--)
        if (cache->values[cache->count - 1].texture)
            SDL_DestroyTexture(cache->values[cache->count - 1].texture);
    memset(cache->slots, 0, sizeof cache->slots);
    cache->pixels = 0;
}
