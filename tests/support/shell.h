/* Runs commands as a user would, in a scratch folder. $H in them is the program. */
#ifndef TEST_SHELL_H
#define TEST_SHELL_H

#include "support.h"

#include <sys/types.h>

typedef struct {
    int status;
    char out[8192], err[2048]; /* their beginnings */
} Outcome;

/* For cmocka's group setup and teardown. */
int scratch_enter(void **state);
int scratch_leave(void **state);

Outcome shell(const char *format, ...) HANOI_PRINTF(1);

/* Starts one command, which then has the returned id. */
pid_t shell_start(const char *command);

/* Its exit status, or 128 plus the signal that ended it. */
int shell_wait(pid_t child);

/* Repeats the command until it succeeds, for a minute at most. */
Outcome shell_await(const char *command);

/* Skips the test on a machine without the tool. */
void require_tool(const char *name);

#endif
