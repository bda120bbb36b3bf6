/* Positions and moves of the Trees of Hanoi (Joost Engelfriet, arXiv:1710.04551).
 *
 * The library keeps no global state. Its allocations are bounded by the limits in these headers;
 * if one still fails, it says so on standard error and aborts. */
#ifndef HANOI_NOTATION_H
#define HANOI_NOTATION_H

#include <stdbool.h>
#include <stdint.h>

enum { HANOI_MAX_ARITY = 8, HANOI_MAX_HEIGHT = 64, HANOI_MAX_PLACES = 2 * HANOI_MAX_ARITY + 2 };

/* A place and the legs that lead up from it, as in "3LR". */
typedef struct {
    uint64_t legs; /* `depth` digits in base arity, the lowest leg first */
    uint8_t place; /* from 1 */
    uint8_t depth;
} HanoiPosition;

typedef struct {
    HanoiPosition from, to;
} HanoiMove;

typedef struct {
    char text[HANOI_MAX_HEIGHT + 8];
} HanoiName;

/* Why a call failed, in printable text. Wherever one is asked for, NULL will do. */
typedef struct {
    char text[320];
} HanoiError;

HanoiName hanoi_position_name(HanoiPosition position, int arity);

/* Reads "3LR" or "3lr". */
bool hanoi_position_parse(const char *text, int arity, HanoiPosition *position, HanoiError *error);

#endif
