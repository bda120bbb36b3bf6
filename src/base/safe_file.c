#include "safe_file.h"

#include <errno.h>
#include <string.h>

static bool cannot_write(SafeFile *file, const char *path, int cause, HanoiError *error)
{
    file->cause = cause ? cause : EIO;
    return hanoi_fail(error, "cannot write %s: %s", hanoi_printable(path, 160).text,
                      strerror(file->cause));
}

/* Opens PREFIX001SUFFIX, or the first such name that no file has. */
static bool open_unused(SafeFile *file, const char *prefix, const char *suffix)
{
    errno = ENAMETOOLONG;
    if (strlen(prefix) + strlen(suffix) + 16 > sizeof file->temporary.text)
        return false;
    for (int number = 1; number < 100000; number++) {
        file->temporary = hanoi_text("%s%03d%s", prefix, number, suffix);
        file->stream = platform_open(file->temporary.text, "wbx");
        if (file->stream || errno != EEXIST)
            break;
    }
    return file->stream != NULL;
}

bool safe_file_replace(SafeFile *file, const char *path, HanoiError *error)
{
    *file = (SafeFile){.path = hanoi_text("%s", path)};
    return open_unused(file, hanoi_text("%s.part", path).text, "") ||
           cannot_write(file, path, errno, error);
}

bool safe_file_create(SafeFile *file, const char *extension, HanoiError *error)
{
    const HanoiText folders[] = {platform_current_folder(), platform_home_folder()};
    *file = (SafeFile){0};
    hanoi_fail(error, "cannot write: there is no current folder and no home folder");
    for (int i = 0; i < 2; i++) {
        if (folders[i].text[0] == '\0')
            continue;
        if (open_unused(file, platform_join(folders[i].text, "hanoi-trees-").text,
                        hanoi_text(".%s", extension).text)) {
            file->path = file->temporary;
            return true;
        }
        cannot_write(file, file->temporary.text, errno, error);
    }
    return false;
}

bool safe_file_finish(SafeFile *file, bool written, HanoiError *error)
{
    /* A disk may store the new name before the contents, and a power cut would leave it empty. */
    written = written && !ferror(file->stream) && platform_sync(file->stream);
    int cause = errno;
    const bool is_new = strcmp(file->path.text, file->temporary.text) == 0;
    const bool closed = fclose(file->stream) == 0;
    if (written && closed && (is_new || platform_replace(file->temporary.text, file->path.text)))
        return true;
    if (written)
        cause = errno;
    platform_remove(file->temporary.text);
    return cannot_write(file, file->path.text, cause, error);
}
