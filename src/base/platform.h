/* The few things that ISO C and SDL cannot do. Paths are UTF-8, and failures set errno. */
#ifndef PLATFORM_H
#define PLATFORM_H

#include "text.h"

#include <stdio.h>

/* Makes a write to a closed pipe, or past a limit on file size, fail instead of ending the
 * program, so that it can be reported and cleared up. */
void platform_survive_failed_writes(void);

/* Just after a failed write: was it to a pipe whose reader has had enough, as with "| head"? */
bool platform_reader_has_left(FILE *stream);

/* False after a double click on Windows, when what goes to stderr is lost. */
bool platform_has_error_stream(void);

bool platform_is_terminal(FILE *stream);

/* False only where it is certain that there is no graphics card, so that OpenGL would be
 * emulated. */
bool platform_may_have_gpu(void);

/* Stops Windows from translating line ends on the standard streams. */
void platform_binary_streams(void);

FILE *platform_open(const char *path, const char *mode);
void platform_remove(const char *path);

/* A number that changes whenever the file is written or replaced. It is 0 for anything but a
 * regular file, such as a pipe. So a path with any other stamp can be opened again without
 * blocking. */
uint64_t platform_file_stamp(const char *path);

/* A stream that reads a copy of the text, and leaves nothing behind. NULL sets errno. */
FILE *platform_open_text(const char *text);

/* Returns once all that was written has reached the disk, where it outlasts a power cut. */
bool platform_sync(FILE *file);

/* Renames in one step, over an existing file if there is one. */
bool platform_replace(const char *from, const char *to);

/* The path of a name in a folder, with the system's own separator. */
HanoiText platform_join(const char *folder, const char *name);

/* These give an empty text if there is no such folder. */
HanoiText platform_current_folder(void);
HanoiText platform_home_folder(void);
HanoiText platform_data_folder(void); /* for programs' own files; it may not exist yet */

enum { PROCESS_MAX_ARGUMENTS = 64 };

typedef struct {
    FILE *input; /* its standard input; NULL if it could not start */
    intptr_t handle;
} Process;

/* Starts a program from the PATH, with no shell. The arguments end with NULL. */
Process platform_start(const char *const arguments[]);

/* Closes its input, waits for it, and returns whether it succeeded. */
bool platform_finish(Process *process);

#endif
