#include "pool.h"

#include <stdlib.h>
#include <string.h>

/* What malloc may add to a block for its own use. */
enum { MALLOC_OVERHEAD = 32 };

/* Charged for any pointer, so that memory runs out at the same point on any machine. */
enum { WIDEST_POINTER = sizeof(void *) > 8 ? sizeof(void *) : 8 };

HanoiPool hanoi_pool_new(HanoiBudget *budget, int key_words, int note_words)
{
    return (HanoiPool){.budget = budget,
                       .key_words = (size_t)key_words,
                       .record_words = (size_t)key_words + (size_t)note_words};
}

/* The list of blocks is as long as the index could ever need. */
static size_t block_count(uint32_t index_size)
{
    return index_size / HANOI_POOL_BLOCK;
}

/* Zeroed memory; or NULL, which stops the search. It stays charged until the pool is cleared, even
 * if it is freed before, since malloc may well hold on to it. */
static void *take(HanoiPool *pool, size_t count, size_t size)
{
    HanoiBudget *budget = pool->budget;
    const bool fits =
        budget->memory >= MALLOC_OVERHEAD && count <= (budget->memory - MALLOC_OVERHEAD) / size;
    void *memory = fits ? calloc(count, size) : NULL;
    if (!memory) {
        budget->stopped = true;
        return NULL;
    }
    budget->memory -= count * size + MALLOC_OVERHEAD;
    pool->bytes += count * size + MALLOC_OVERHEAD;
    return memory;
}

void hanoi_pool_clear(HanoiPool *pool)
{
    for (size_t block = 0; block < block_count(pool->index_size); block++)
        free(pool->blocks[block]);
    free(pool->blocks);
    free(pool->index);
    pool->budget->memory += pool->bytes;
    *pool = (HanoiPool){
        .budget = pool->budget, .key_words = pool->key_words, .record_words = pool->record_words};
}

static uint64_t hash_of(const HanoiPool *pool, const uint32_t *key)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < pool->key_words; i++)
        hash = (hash + key[i]) * 0x9E3779B97F4A7C15U;
    return (hash ^ (hash >> 32)) * 0xBF58476D1CE4E5B9U;
}

static bool has_key(const HanoiPool *pool, uint32_t number, const uint32_t *key)
{
    const uint32_t *record = hanoi_pool_record(pool, number);
    for (size_t i = 0; i < pool->key_words; i++)
        if (record[i] != key[i])
            return false;
    return true;
}

static uint32_t spare_bits(const HanoiPool *pool, uint64_t hash)
{
    return (uint32_t)(hash >> 32) & ~(pool->index_size - 1);
}

/* The key's entry in the index, or the empty one where it belongs. */
static inline uint32_t *entry_for(const HanoiPool *pool, const uint32_t *key, uint64_t hash)
{
    const uint32_t mask = pool->index_size - 1;
    for (uint32_t at = (uint32_t)(hash >> 32) & mask;; at = (at + 1) & mask) {
        const uint32_t entry = pool->index[at];
        if (entry == 0 ||
            ((entry & ~mask) == spare_bits(pool, hash) && has_key(pool, entry & mask, key)))
            return &pool->index[at];
    }
}

static void enter(HanoiPool *pool, uint32_t number)
{
    const uint32_t *key = hanoi_pool_record(pool, number);
    const uint64_t hash = hash_of(pool, key);
    *entry_for(pool, key, hash) = spare_bits(pool, hash) | number;
}

static bool double_index(HanoiPool *pool)
{
    HanoiBudget *budget = pool->budget;
    if (pool->index_size > UINT32_MAX / 2) {
        budget->stopped = true;
        return false;
    }
    const uint32_t size = pool->index_size ? 2 * pool->index_size : HANOI_POOL_BLOCK;
    uint32_t **blocks = take(pool, block_count(size), WIDEST_POINTER);
    if (!blocks)
        return false;
    for (size_t block = 0; block < block_count(pool->index_size); block++)
        blocks[block] = pool->blocks[block];
    free(pool->blocks);
    free(pool->index);
    pool->blocks = blocks;
    pool->index_size = size;
    pool->index = take(pool, size, sizeof *pool->index);
    if (!pool->index)
        return false;
    /* Counted as more than a look-up, since the first touch of fresh memory is slow. */
    for (uint32_t number = 1; number <= pool->count && hanoi_budget_spend(budget, 4); number++)
        enter(pool, number);
    return !budget->stopped;
}

uint32_t hanoi_pool_find(const HanoiPool *pool, const uint32_t *key)
{
    if (!hanoi_budget_spend(pool->budget, 1) || !pool->index)
        return 0;
    return *entry_for(pool, key, hash_of(pool, key)) & (pool->index_size - 1);
}

uint32_t hanoi_pool_add(HanoiPool *pool, const uint32_t *key)
{
    const uint32_t known = hanoi_pool_find(pool, key);
    if (known || pool->budget->stopped)
        return known;
    if (pool->count >= pool->index_size / 4 * 3 && !double_index(pool))
        return 0;
    uint32_t **block = &pool->blocks[(pool->count + 1) / HANOI_POOL_BLOCK];
    if (!*block)
        *block = take(pool, HANOI_POOL_BLOCK * pool->record_words, sizeof *key);
    if (!*block)
        return 0;
    memcpy(hanoi_pool_record(pool, ++pool->count), key, pool->key_words * sizeof *key);
    enter(pool, pool->count);
    return pool->count;
}
