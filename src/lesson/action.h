/* Everything that a key or the mouse can ask for. */
#ifndef ACTION_H
#define ACTION_H

#include <hanoi/notation.h>

typedef enum {
    ACTION_NONE,
    /* Along the moves */
    ACTION_FORWARD,
    ACTION_BACK,
    ACTION_LEAP,
    ACTION_LEAP_BACK,
    ACTION_OVER,
    ACTION_OVER_BACK,
    ACTION_OUT,
    ACTION_OUT_BACK,
    ACTION_HOME,
    ACTION_END,
    ACTION_SEEK, /* value: moves done */
    ACTION_PLAY, /* value: how many moves, or 0 for all */
    /* Another puzzle or procedure */
    ACTION_HEIGHT, /* value */
    ACTION_TALLER,
    ACTION_LOWER,
    ACTION_ARITY,
    ACTION_STRATEGY, /* value: a HanoiStrategy */
    ACTION_BOTH,
    ACTION_SHAPE,
    ACTION_TOGGLE_NODE, /* position */
    ACTION_UNDO_EDIT,
    /* The class takes part */
    ACTION_HANDS_ON,
    ACTION_HINT,
    ACTION_HIDE_ADVICE,
    ACTION_ANCESTOR_RULE,
    ACTION_RESTART,
    ACTION_GRAB, /* position */
    ACTION_DRAG, /* x, y */
    ACTION_DROP, /* position */
    ACTION_RELEASE,
    ACTION_QUIZ,
    ACTION_ANSWER, /* value: from 0 */
    /* Typing a number or a move */
    ACTION_JUMP,
    ACTION_TYPE, /* value: a character */
    ACTION_ERASE,
    ACTION_ENTER,
    /* What is shown */
    ACTION_FASTER,
    ACTION_SLOWER,
    ACTION_CODE,
    ACTION_SELECT_CALL, /* lane; value: the level */
    ACTION_FAMILY,
    ACTION_LABELS,
    ACTION_NUMBERS,
    ACTION_THEME,
    ACTION_BLANK,
    ACTION_HELP,
    ACTION_ESCAPE,
    ACTION_FULLSCREEN,
    /* Left to the window */
    ACTION_SAVE,
    ACTION_QUIT
} ActionKind;

typedef struct {
    ActionKind kind;
    int lane;
    uint64_t value;
    HanoiPosition position;
    float x, y; /* as fractions of the window */
} Action;

#endif
