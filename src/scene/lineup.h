/* A lineup says whose solutions a scene shows: one procedure's, t's beside f's, a student's list
 * beside the best one, and so on. Mostly it is what --strategy chooses. */
#ifndef SCENE_LINEUP_H
#define SCENE_LINEUP_H

#include <hanoi/strategy.h>

typedef enum {
    LINEUP_BOTH, /* t and f */
    LINEUP_T,
    LINEUP_F,
    LINEUP_G,
    LINEUP_H,
    LINEUP_RULE,    /* the leftmost rule */
    LINEUP_LIST,    /* a list of moves, beside the best solution */
    LINEUP_PROGRAM, /* a LoadedProgram, which is run from its text */
    /* A story: moves that a slide spells out in its cues, such as move(1L, 3), in place of
     * following a procedure. */
    LINEUP_STORY
} Lineup;

/* The procedure whose starting board and goal are used: t, g or h for those, and f for all
 * others. */
static inline HanoiStrategy lineup_strategy(Lineup lineup)
{
    if (lineup == LINEUP_T)
        return HANOI_T;
    if (lineup == LINEUP_G)
        return HANOI_G;
    return lineup == LINEUP_H ? HANOI_H : HANOI_F;
}

#endif
