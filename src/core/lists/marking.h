/* The verdict on a list of moves. */
#ifndef HANOI_MARKING_H
#define HANOI_MARKING_H

#include "list_reader.h"
#include "text.h"

typedef enum { HANOI_SOLVED, HANOI_UNFINISHED, HANOI_ILLEGAL, HANOI_UNREADABLE } HanoiOutcome;

/* Reads the list to its end or its first fault, and words the verdict on one line. */
HanoiOutcome hanoi_list_mark(HanoiListReader *list, HanoiText *verdict);

#endif
