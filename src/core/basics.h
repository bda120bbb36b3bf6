/* Allocation and arithmetic that every folder needs. */
#ifndef HANOI_BASICS_H
#define HANOI_BASICS_H

#include <stddef.h>
#include <stdint.h>

#define HANOI_LENGTH(array) (sizeof(array) / sizeof((array)[0]))
#define HANOI_MIN(a, b) ((a) < (b) ? (a) : (b))
#define HANOI_MAX(a, b) ((a) > (b) ? (a) : (b))

/* For bounded sizes only: these abort rather than return NULL. New memory is zeroed. */
void *hanoi_allocate(size_t count, size_t size);
void *hanoi_duplicate(const void *items, size_t count, size_t size);

/* Returns the array with room for at least `needed` items. */
void *hanoi_reserve(void *items, size_t *capacity, size_t needed, size_t size);

/* The next number of a sequence that is the same on every machine (SplitMix64). */
uint64_t hanoi_random(uint64_t *state);

#endif
