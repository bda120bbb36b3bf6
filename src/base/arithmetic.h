#ifndef HANOI_ARITHMETIC_H
#define HANOI_ARITHMETIC_H

#include <stddef.h>
#include <stdint.h>

#define HANOI_LENGTH(array) (sizeof(array) / sizeof((array)[0]))
#define HANOI_MIN(a, b) ((a) < (b) ? (a) : (b))
#define HANOI_MAX(a, b) ((a) > (b) ? (a) : (b))

/* Seeded random numbers, the same on every machine (SplitMix64). */
static inline uint64_t hanoi_random(uint64_t *state)
{
    *state += 0x9E3779B97F4A7C15U;
    uint64_t bits = *state;
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBU;
    return bits ^ (bits >> 31);
}

#endif
