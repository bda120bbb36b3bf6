/* The user's moves as they come in: picked up and put down, or typed. */
#ifndef HAND_H
#define HAND_H

#include "lesson.h"

/* For the actions from ACTION_GRAB to ACTION_RELEASE. */
void hand_act(Lesson *lesson, Action action);

/* Picks up the node that the text typed so far names, or makes the move if it is `complete`. */
void hand_read_typed(Lesson *lesson, bool complete);

#endif
