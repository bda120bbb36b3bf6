/* Writes programs as students do: in five languages, in many styles, and often with a slip. */
#ifndef TEST_STUDENT_H
#define TEST_STUDENT_H

#include "pen.h"

/* A program's positions are called with these names, in the order of its parameters. */
#define PLACE_NAMES "WXYZ"

enum { TALLEST_HOMEWORK = 10 };

typedef struct {
    /* The copy that is run also has trial<number>(k, start), which shows the moves at height k. */
    Copies copies;
    int places;       /* 3 for the Towers, 4 for binary trees */
    int tallest;      /* the height up to which it is worth running */
    bool keeps_discs; /* then its moves are what happens to them, whatever it prints */
    bool prints_target_first;
    const char *trace;   /* the pattern of its lines that are no moves, or NULL */
    bool may_be_refused; /* its style or its slip is not a plain one */
} Homework;

Homework write_homework(Language language, int number, uint64_t seed);

#endif
