/* Hands-on play: entering and leaving it, and keeping every attempt. */
#ifndef HANDS_ON_H
#define HANDS_ON_H

#include "lesson.h"

void hands_on_enter(Lesson *lesson);
void hands_on_leave(Lesson *lesson);
void hands_on_free(HandsOn *hands_on);

/* For the actions from ACTION_HANDS_ON to ACTION_RESTART. */
void hands_on_act(Lesson *lesson, Action action);

/* Comes before a move along the moves; false if there is no move to make. */
bool hands_on_prepare(Lesson *lesson, ActionKind kind);

void hands_on_review(Lesson *lesson);

static inline Attempt *hands_on_attempt(const HandsOn *hands_on)
{
    return &hands_on->attempts[hands_on->current];
}

#endif
