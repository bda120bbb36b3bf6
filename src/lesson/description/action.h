/* Everything that a key or the pointer can ask for. action_rows.h has a row for each. */
#ifndef ACTION_H
#define ACTION_H

#include <hanoi/notation.h>

typedef enum {
#define ROW(name, ...) ACTION_##name,
#include "action_rows.h"
#undef ROW
    ACTIONS
} ActionKind;

/* By its group a mode can take or refuse an action without naming it. */
typedef enum {
    GROUP_ALONG_MOVES,
    GROUP_NEW_SCENE, /* it replaces the puzzle or the procedure */
    GROUP_GESTURE,   /* the pointer, where nothing else answers to it */
    GROUP_OTHER
} ActionGroup;

/* Its row says which of the other fields it uses. */
typedef struct {
    ActionKind kind;
    int lane;
    uint64_t value;
    HanoiPosition position;
    float x, y;    /* as fractions of the window */
    int level;     /* of a call in the stack; the outermost is 0 */
    int statement; /* counted through the whole program */
    int step;      /* of a slide, from 0 */
} Action;

enum { NO_LEVEL = -1 };

static inline bool action_is(Action action, ActionGroup group)
{
    static const ActionGroup groups[ACTIONS] = {
#define ROW(name, group, ...) GROUP_##group,
#include "action_rows.h"
#undef ROW
    };
    return groups[action.kind] == group;
}

#endif
