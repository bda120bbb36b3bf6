/* Moving along the moves: stepping, playing and seeking, all boards together. */
#ifndef TRANSPORT_H
#define TRANSPORT_H

#include "lesson.h"

/* The lanes that move: the user's own, or else the scene's. */
LaneRange transport_lanes(const Lesson *lesson);

/* For the actions from ACTION_FORWARD to ACTION_PLAY. */
void transport_act(Lesson *lesson, Action action);

void transport_seek(Lesson *lesson, uint64_t done);
void transport_change_speed(Lesson *lesson, bool faster);
void transport_advance(Lesson *lesson, double seconds);

/* The length of the longest plan that moves. */
uint64_t transport_length(const Lesson *lesson);

/* Whether moves come too fast for their flights to be seen. */
bool transport_is_rushing(const Lesson *lesson);

#endif
