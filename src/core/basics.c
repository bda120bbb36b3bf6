#include "basics.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void *required(void *memory)
{
    if (!memory) {
        fputs("hanoi-trees: out of memory\n", stderr);
        abort();
    }
    return memory;
}

void *hanoi_allocate(size_t count, size_t size)
{
    return required(calloc(HANOI_MAX(count, 1), size));
}

void *hanoi_duplicate(const void *items, size_t count, size_t size)
{
    void *copy = required(malloc(HANOI_MAX(count, 1) * size));
    if (count > 0)
        memcpy(copy, items, count * size);
    return copy;
}

void *hanoi_reserve(void *items, size_t *capacity, size_t needed, size_t size)
{
    if (needed <= *capacity)
        return items;
    *capacity = HANOI_MAX(needed, 2 * *capacity + 16);
    return required(realloc(items, *capacity * size));
}

uint64_t hanoi_random(uint64_t *state)
{
    *state += 0x9E3779B97F4A7C15U;
    uint64_t bits = *state;
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBU;
    return bits ^ (bits >> 31);
}
