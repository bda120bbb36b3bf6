/* The subcommands. Each returns the exit status, and fills in the error if it has one to tell. */
#ifndef COMMANDS_H
#define COMMANDS_H

#include "setup.h"

typedef enum {
    STATUS_SUCCESS,
    STATUS_FAILURE,   /* also a plain "no" */
    STATUS_WRONG_CALL /* or input that cannot be read */
} Status;

Status command_window(const Options *options, HanoiError *error);
Status command_lecture(const Options *options, HanoiError *error);
Status command_moves(const Options *options, HanoiError *error);
Status command_board(const Options *options, HanoiError *error);
Status command_count(const Options *options, HanoiError *error);
Status command_check(const Options *options, HanoiError *error);
Status command_prove(const Options *options, HanoiError *error);
Status command_solve(const Options *options, HanoiError *error);
Status command_search(const Options *options, HanoiError *error);
Status command_export(const Options *options, HanoiError *error);

/* For the commands that open the window: runs it until the user quits, and frees the lesson. */
Status window_show(const Options *options, Lesson *lesson, HanoiError *error);

#endif
