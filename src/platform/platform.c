#include "platform.h"

#include "allocation.h"
#include "arithmetic.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_ARGUMENTS = 64 };

#ifdef _WIN32

#include "wide.h"

#include <direct.h>
#include <io.h>
#include <process.h>
#include <windows.h>

void platform_survive_failed_writes(void)
{
    /* Windows sends no signal for them. */
}

bool platform_is_terminal(FILE *stream)
{
    return _isatty(_fileno(stream));
}

bool platform_may_have_gpu(void)
{
    return true;
}

void platform_binary_streams(void)
{
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
}

FILE *platform_open(const char *path, const char *mode)
{
    if (!strchr(mode, 'x'))
        return _wfopen(widen(path).text, widen(mode).text);
    /* The older C runtime does not know "x". */
    const int file = _wopen(widen(path).text, _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY, 0666);
    return file < 0 ? NULL : _fdopen(file, "wb");
}

void platform_remove(const char *path)
{
    _wremove(widen(path).text);
}

bool platform_replace(const char *from, const char *to)
{
    errno = EACCES;
    return MoveFileExW(widen(from).text, widen(to).text, MOVEFILE_REPLACE_EXISTING);
}

HanoiText platform_current_folder(void)
{
    Wide folder;
    return narrow(_wgetcwd(folder.text, (int)HANOI_LENGTH(folder.text)));
}

HanoiText platform_home_folder(void)
{
    return narrow(_wgetenv(L"USERPROFILE"));
}

Process platform_start(const char *const arguments[])
{
    int ends[2];
    if (_pipe(ends, 1 << 16, _O_BINARY | _O_NOINHERIT) != 0)
        return (Process){0};
    /* The arguments are joined into one line, so each needs quotes; a path cannot hold any. */
    Wide *quoted = hanoi_allocate(MAX_ARGUMENTS, sizeof *quoted);
    const wchar_t *list[MAX_ARGUMENTS + 1] = {0};
    for (int i = 0; i < MAX_ARGUMENTS && arguments[i]; i++) {
        quoted[i] = widen(hanoi_text("\"%s\"", arguments[i]).text);
        list[i] = quoted[i].text;
    }
    const int own_input = _dup(0);
    _dup2(ends[0], 0);
    const intptr_t handle = _wspawnvp(_P_NOWAIT, widen(arguments[0]).text, list);
    const int cause = errno;
    _dup2(own_input, 0);
    _close(own_input);
    _close(ends[0]);
    free(quoted);
    if (handle != -1)
        return (Process){_fdopen(ends[1], "wb"), handle};
    _close(ends[1]);
    errno = cause;
    return (Process){0};
}

bool platform_finish(Process *process)
{
    const bool written = fclose(process->input) == 0;
    int status = 1;
    _cwait(&status, process->handle, 0);
    return written && status == 0;
}

#else

#include <signal.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

void platform_survive_failed_writes(void)
{
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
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
    /* They already are. */
}

FILE *platform_open(const char *path, const char *mode)
{
    return fopen(path, mode);
}

void platform_remove(const char *path)
{
    remove(path);
}

bool platform_replace(const char *from, const char *to)
{
    return rename(from, to) == 0;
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

Process platform_start(const char *const arguments[])
{
    int ends[2];
    if (pipe(ends) != 0)
        return (Process){0};
    /* posix_spawnp changes no argument, but its prototype cannot say so. */
    char *list[MAX_ARGUMENTS + 1] = {0};
    for (int i = 0; i < MAX_ARGUMENTS && arguments[i]; i++)
        memcpy(&list[i], &arguments[i], sizeof *list);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[0], STDIN_FILENO);
    posix_spawn_file_actions_addclose(&actions, ends[1]);
    pid_t child = 0;
    const int cause =
        list[0] ? posix_spawnp(&child, list[0], &actions, NULL, list, environ) : ENOENT;
    posix_spawn_file_actions_destroy(&actions);
    close(ends[0]);
    if (cause == 0)
        return (Process){fdopen(ends[1], "wb"), child};
    close(ends[1]);
    errno = cause;
    return (Process){0};
}

bool platform_finish(Process *process)
{
    const bool written = fclose(process->input) == 0;
    int status = 1;
    while (waitpid((pid_t)process->handle, &status, 0) < 0)
        if (errno != EINTR)
            return false;
    return written && WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

#endif
