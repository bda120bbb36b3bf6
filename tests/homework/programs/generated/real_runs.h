/* Really runs programs, with python3, cc, c++, java and node, and reads the moves that they make.
 */
#ifndef TEST_REAL_RUNS_H
#define TEST_REAL_RUNS_H

#include "student.h"

typedef struct {
    HanoiMove moves[4096]; /* as they are meant, between W, X, Y and Z, which are places 1 to 4 */
    size_t count;
    /* It crashes or never stops, here or at a lower height; or it prints what is no move, or does
     * with its discs what no move does. */
    bool is_broken;
} Output;

/* By the place on which the tower starts, from 0, and by height. A program that keeps no discs
 * cannot tell where that is, so it is run only for the first. */
typedef struct {
    Output from[3][TALLEST_HOMEWORK + 1];
} Outputs;

/* Returns all that they print, which is the caller's to free. */
char *run_really(Language language, const Homework *works, int count);

/* Reads the next program's share of that. */
void read_outputs(const char **printed, const Homework *work, Outputs *outputs);

#endif
