#include "following.h"

#include "base/platform.h"

#include <string.h>

bool following_advance(Following *following, Lesson *lesson, double seconds)
{
    const char *path = lesson_followed_file(lesson);
    if (strcmp(path, following->path.text) != 0)
        *following = (Following){hanoi_text("%s", path)};
    following->waited += seconds;
    if (!path[0] || following->waited < FOLLOWING_SECONDS)
        return false;
    following->waited = 0;
    /* An editor may empty the file, or take it away, before it writes it. So it has to stand still
     * for two looks. */
    const uint64_t before = following->seen;
    following->seen = platform_file_stamp(path);
    if (following->seen != before || following->seen == following->read)
        return false;
    FILE *file = following->seen ? platform_open(path, "rb") : NULL;
    if (following->seen == 0)
        lesson_miss_file(lesson);
    else if (!file || !lesson_reread_file(lesson, file))
        return false;
    following->read = following->seen;
    return true;
}
