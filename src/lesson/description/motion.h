/* What is in the air on a board, or in the user's hand. */
#ifndef MOTION_H
#define MOTION_H

#include "game/rules.h"

/* In a glide, whole subtrees travel at once. Each node of the later board has one of these. */
typedef struct {
    int32_t origin;  /* the node of the earlier board that it sets out as */
    int32_t carrier; /* the node, perhaps itself, that it travels with; HANOI_NONE if it stays */
} GlidePair;

typedef enum {
    MOTION_NONE,
    MOTION_FORWARD, /* the playhead's last move */
    MOTION_BACK,    /* `move`, which undoes one */
    MOTION_GLIDE,   /* from the board `before`; its trails stay when it is over */
    MOTION_REBOUND, /* `move`, back from where the rules would not let the node go */
    MOTION_SETTLE   /* the node at `move.to`, from where the pointer let it go */
} MotionKind;

/* The board has always changed already: a motion only shows how it got there. */
typedef struct {
    MotionKind kind;
    double progress; /* 0 to 1 */
    HanoiMove move;
    float x, y;
    HanoiBoard *before;
    GlidePair *pairs;
} Motion;

/* The node that the user has picked up. */
typedef struct {
    bool holding, dragging;
    HanoiPosition position;
    float x, y; /* of the pointer, as fractions of the window */
} Hand;

/* The rules look at a move's source first, so a node is free to move if the only fault in moving
 * it to where it stands is that it stands there. */
static inline bool hand_can_hold(const HanoiBoard *board, HanoiPosition position)
{
    return hanoi_board_judge(board, (HanoiMove){position, position}, NULL) == HANOI_SAME_POSITION;
}

#endif
