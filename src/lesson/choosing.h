/* The scenes that keys lead to. Each of these returns a new one, and may leave a message. */
#ifndef CHOOSING_H
#define CHOOSING_H

#include "room.h"

/* Full trees, no taller than fits. */
Scene choose_size(Room *room, int arity, int height);

Scene choose_lineup(Room *room, Lineup lineup);

/* From full trees to one of the user's own puzzles, or back. */
Scene choose_shape(Room *room);

/* The user's current tree. */
Scene choose_own_tree(const Room *room);

#endif
