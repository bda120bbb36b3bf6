#include "record_set.h"

#include <stdlib.h>
#include <string.h>

/* What malloc may add to a block for its own use. */
enum { MALLOC_OVERHEAD = 32 };

/* A pointer counts as this many bytes whatever its real size, so that memory runs out at the same
 * point on any machine. */
enum { WIDEST_POINTER = sizeof(void *) > 8 ? sizeof(void *) : 8 };

HanoiRecordSet hanoi_set_new(HanoiBudget *budget, int key_words, int extra_words)
{
    return (HanoiRecordSet){.budget = budget,
                            .key_words = (size_t)key_words,
                            .record_words = (size_t)key_words + (size_t)extra_words};
}

/* The list of blocks is as long as the index could ever need. */
static size_t block_count(uint32_t index_size)
{
    return index_size / HANOI_SET_BLOCK;
}

/* Zeroed memory; or NULL, which stops the search. It stays charged until the set is cleared, even
 * if it is freed before, since malloc may well hold on to it. */
static void *take(HanoiRecordSet *set, size_t count, size_t size)
{
    HanoiBudget *budget = set->budget;
    const bool fits =
        budget->memory >= MALLOC_OVERHEAD && count <= (budget->memory - MALLOC_OVERHEAD) / size;
    void *memory = fits ? calloc(count, size) : NULL;
    if (!memory) {
        budget->stopped = true;
        return NULL;
    }
    budget->memory -= count * size + MALLOC_OVERHEAD;
    set->bytes += count * size + MALLOC_OVERHEAD;
    return memory;
}

void hanoi_set_clear(HanoiRecordSet *set)
{
    for (size_t block = 0; block < block_count(set->index_size); block++)
        free(set->blocks[block]);
    free(set->blocks);
    free(set->index);
    set->budget->memory += set->bytes;
    *set = (HanoiRecordSet){
        .budget = set->budget, .key_words = set->key_words, .record_words = set->record_words};
}

static uint64_t hash_of(const HanoiRecordSet *set, const uint32_t *key)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < set->key_words; i++)
        hash = (hash + key[i]) * 0x9E3779B97F4A7C15U;
    return (hash ^ (hash >> 32)) * 0xBF58476D1CE4E5B9U;
}

static bool has_key(const HanoiRecordSet *set, uint32_t number, const uint32_t *key)
{
    const uint32_t *record = hanoi_set_record(set, number);
    for (size_t i = 0; i < set->key_words; i++)
        if (record[i] != key[i])
            return false;
    return true;
}

static uint32_t spare_bits(const HanoiRecordSet *set, uint64_t hash)
{
    return (uint32_t)(hash >> 32) & ~(set->index_size - 1);
}

/* The key's entry in the index, or the empty one where it belongs. */
static inline uint32_t *entry_for(const HanoiRecordSet *set, const uint32_t *key, uint64_t hash)
{
    const uint32_t mask = set->index_size - 1;
    for (uint32_t at = (uint32_t)(hash >> 32) & mask;; at = (at + 1) & mask) {
        const uint32_t entry = set->index[at];
        if (entry == 0 ||
            ((entry & ~mask) == spare_bits(set, hash) && has_key(set, entry & mask, key)))
            return &set->index[at];
    }
}

static void enter(HanoiRecordSet *set, uint32_t number)
{
    const uint32_t *key = hanoi_set_record(set, number);
    const uint64_t hash = hash_of(set, key);
    *entry_for(set, key, hash) = spare_bits(set, hash) | number;
}

static bool double_index(HanoiRecordSet *set)
{
    HanoiBudget *budget = set->budget;
    if (set->index_size > UINT32_MAX / 2) {
        budget->stopped = true;
        return false;
    }
    const uint32_t size = set->index_size ? 2 * set->index_size : HANOI_SET_BLOCK;
    uint32_t **blocks = take(set, block_count(size), WIDEST_POINTER);
    if (!blocks)
        return false;
    for (size_t block = 0; block < block_count(set->index_size); block++)
        blocks[block] = set->blocks[block];
    free(set->blocks);
    free(set->index);
    set->blocks = blocks;
    set->index_size = size;
    set->index = take(set, size, sizeof *set->index);
    if (!set->index)
        return false;
    /* Counted as more than a look-up, since the first touch of fresh memory is slow. */
    for (uint32_t number = 1; number <= set->count && hanoi_budget_spend(budget, 4); number++)
        enter(set, number);
    return !budget->stopped;
}

uint32_t hanoi_set_find(const HanoiRecordSet *set, const uint32_t *key)
{
    if (!hanoi_budget_spend(set->budget, 1) || !set->index)
        return 0;
    return *entry_for(set, key, hash_of(set, key)) & (set->index_size - 1);
}

uint32_t hanoi_set_add(HanoiRecordSet *set, const uint32_t *key)
{
    const uint32_t known = hanoi_set_find(set, key);
    if (known || set->budget->stopped)
        return known;
    if (set->count >= set->index_size / 4 * 3 && !double_index(set))
        return 0;
    uint32_t **block = &set->blocks[(set->count + 1) / HANOI_SET_BLOCK];
    if (!*block)
        *block = take(set, HANOI_SET_BLOCK * set->record_words, sizeof *key);
    if (!*block)
        return 0;
    memcpy(hanoi_set_record(set, ++set->count), key, set->key_words * sizeof *key);
    enter(set, set->count);
    return set->count;
}
