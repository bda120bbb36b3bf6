/* Files that are written whole or not at all, even if the power fails. */
#ifndef SAFE_FILE_H
#define SAFE_FILE_H

#include "platform.h"

typedef struct {
    FILE *stream;
    HanoiText path;      /* where it will be */
    HanoiText temporary; /* where it is written; the same for a new file */
    int cause;           /* the errno of a failure */
} SafeFile;

/* Writes beside the path, and leaves an old file there alone until the new one is whole. */
bool safe_file_replace(SafeFile *file, const char *path, HanoiError *error);

/* Takes the first free name of hanoi-trees-001.EXTENSION, -002, ... in the current folder or, if
 * that cannot be written, at home. */
bool safe_file_create(SafeFile *file, const char *extension, HanoiError *error);

/* Closes the file. Keeps it if `written` and nothing failed; removes it otherwise. */
bool safe_file_finish(SafeFile *file, bool written, HanoiError *error);

#endif
