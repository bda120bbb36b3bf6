/* Moving along the moves: stepping and playing, all boards together. */
#ifndef TRANSPORT_H
#define TRANSPORT_H

#include "boards.h"
#include "lesson/description/action.h"

/* For the actions of GROUP_ALONG_MOVES. False for a step over or out where no lane has calls. */
bool transport_act(Boards *boards, Action action);

void transport_change_speed(Boards *boards, bool faster);
void transport_advance(Boards *boards, double seconds);

/* Whether moves come too fast for their flights to be seen. */
bool transport_is_rushing(const Boards *boards);

#endif
