/* The quiz: whenever playback rests, the class is asked for the next move. */
#ifndef QUIZ_H
#define QUIZ_H

#include "lesson.h"

/* For ACTION_QUIZ and ACTION_ANSWER. */
void quiz_act(Lesson *lesson, Action action);

/* Comes before a move along the moves; false if the quiz has dealt with it. */
bool quiz_prepare(Lesson *lesson, ActionKind kind);

void quiz_review(Lesson *lesson);

#endif
