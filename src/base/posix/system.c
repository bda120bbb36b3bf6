#include "base/platform.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

void platform_survive_failed_writes(void)
{
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

bool platform_reader_has_left(FILE *stream)
{
    (void)stream;
    return errno == EPIPE;
}

bool platform_has_error_stream(void)
{
    return true;
}

bool platform_is_terminal(FILE *stream)
{
    return isatty(fileno(stream));
}

bool platform_may_have_gpu(void)
{
#ifdef __linux__
    return access("/dev/dri", F_OK) == 0 || access("/dev/nvidiactl", F_OK) == 0 ||
           access("/dev/dxg", F_OK) == 0;
#else
    return true;
#endif
}

void platform_binary_streams(void)
{
    /* POSIX never translates line ends. */
}

FILE *platform_open(const char *path, const char *mode)
{
    return fopen(path, mode);
}

void platform_remove(const char *path)
{
    remove(path);
}

uint64_t platform_file_stamp(const char *path)
{
    struct stat file;
    if (stat(path, &file) != 0 || !S_ISREG(file.st_mode))
        return 0;
#ifdef __APPLE__
    const struct timespec changed = file.st_ctimespec;
#else
    const struct timespec changed = file.st_ctim;
#endif
    const uint64_t time = (uint64_t)changed.tv_sec * 1000000000 + (uint64_t)changed.tv_nsec;
    return (time + (uint64_t)file.st_size + ((uint64_t)file.st_ino << 32)) << 1 | 1;
}

FILE *platform_open_text(const char *text)
{
    FILE *file = fmemopen(NULL, strlen(text) + 1, "w+");
    if (file) {
        fputs(text, file);
        rewind(file);
    }
    return file;
}

/* Some shared folders cannot sync at all. That is no reason to refuse a file there. */
bool platform_sync(FILE *file)
{
    return fflush(file) == 0 && (fsync(fileno(file)) == 0 || errno == EINVAL || errno == ENOTSUP);
}

bool platform_replace(const char *from, const char *to)
{
    return rename(from, to) == 0;
}

HanoiText platform_join(const char *folder, const char *name)
{
    const size_t length = strlen(folder);
    const bool is_closed = length == 0 || folder[length - 1] == '/';
    return hanoi_text("%s%s%s", folder, is_closed ? "" : "/", name);
}

HanoiText platform_current_folder(void)
{
    HanoiText folder;
    return getcwd(folder.text, sizeof folder.text) ? folder : (HanoiText){""};
}

HanoiText platform_home_folder(void)
{
    const char *home = getenv("HOME");
    return hanoi_text("%s", home ? home : "");
}

HanoiText platform_data_folder(void)
{
#ifdef __APPLE__
    static const char usual[] = "Library/Application Support";
#else
    static const char usual[] = ".local/share";
#endif
    const char *chosen = getenv("XDG_DATA_HOME");
    if (chosen && chosen[0] == '/') /* XDG's rules say to ignore a relative path */
        return hanoi_text("%s", chosen);
    const HanoiText home = platform_home_folder();
    return home.text[0] ? platform_join(home.text, usual) : home;
}
