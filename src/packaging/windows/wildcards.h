/* No shell expands "homework\*.txt" on Windows: each program does that for itself. */
#ifndef WILDCARDS_H
#define WILDCARDS_H

#include "base/folder.h"

/* The paths that match, sorted. "*" and "?" may stand in any part of the pattern, and pass over
 * hidden files. Empty for a text with neither. */
FolderList wildcards_expand(const char *pattern);

#endif
