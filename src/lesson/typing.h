/* Typing the number of a move to jump to or, in hands-on play, a move to make. */
#ifndef TYPING_H
#define TYPING_H

#include "lesson.h"

/* For the actions from ACTION_JUMP to ACTION_ENTER. Returns what was asked for, if that is an
 * action of its own. */
Action typing_act(Lesson *lesson, Action action);

static inline bool typing_is_open(const Lesson *lesson)
{
    return lesson->jumping || lesson->typed.text[0];
}

#endif
