/* Whose solutions a scene shows. */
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
    LINEUP_PROGRAM, /* procedures that are run from their text */
    LINEUP_STORY    /* the moves that a slide makes for itself */
} Lineup;

/* As --strategy spells it; NULL for a list, a program or a story. */
const char *lineup_name(Lineup lineup);
Lineup lineup_named(const char *name);

/* The one procedure that stands for it, and whose game is played. */
HanoiStrategy lineup_strategy(Lineup lineup);

#endif
