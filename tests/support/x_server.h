/* An X server of one's own, and the program's window on it. */
#ifndef TEST_X_SERVER_H
#define TEST_X_SERVER_H

#include "shell.h"

/* Starts Xvfb on a free display, and points DISPLAY at it. Needs the scratch folder. */
pid_t x_server_start(void);
pid_t x_server_start_with(const char *options);

/* Ends a process that was started here, and returns its exit status. */
int stop_process(pid_t process);

/* Starts the program, waits for its first frame, and gives it the keyboard. $W is its window. */
pid_t x_window_start(const char *arguments);

/* Waits until the title is "Trees of Hanoi: " and this. */
void x_expect_title(const char *state);

#endif
