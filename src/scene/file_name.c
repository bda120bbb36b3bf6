#include "file_name.h"

#include <string.h>

HanoiText file_name_shown(const char *path)
{
    for (const char *slash; (slash = strpbrk(path, "/\\")) != NULL && slash[1];)
        path = slash + 1;
    return hanoi_printable(path[0] ? path : "Pasted text", 80);
}
