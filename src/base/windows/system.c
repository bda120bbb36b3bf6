#include "base/platform.h"

#include "base/arithmetic.h"
#include "base/folder.h"
#include "wide.h"

#include <direct.h>
#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

void platform_survive_failed_writes(void)
{
    /* Windows sends no signal for a failed write, so there is nothing to do. */
}

static HANDLE handle_of(FILE *stream)
{
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): the C runtime gives handles as numbers */
    return (HANDLE)_get_osfhandle(_fileno(stream));
}

bool platform_reader_has_left(FILE *stream)
{
    /* errno says "invalid argument", but a write to a pipe can fail for no other reason. */
    return GetFileType(handle_of(stream)) == FILE_TYPE_PIPE;
}

bool platform_has_error_stream(void)
{
    return GetFileType(GetStdHandle(STD_ERROR_HANDLE)) != FILE_TYPE_UNKNOWN;
}

bool platform_is_terminal(FILE *stream)
{
    DWORD mode = 0; /* _isatty would take NUL for a terminal too */
    return GetConsoleMode(handle_of(stream), &mode);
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

/* Windows calls a pattern that matched nothing an invalid argument, and a folder forbidden. */
static FILE *open_with_plain_errors(const char *path, const char *mode)
{
    FILE *file = _wfopen(widen(path).text, widen_text(mode).text);
    if (!file && errno == EINVAL && mode[0] == 'r')
        errno = ENOENT;
    if (!file && errno == EACCES && platform_is_folder(path))
        errno = EISDIR;
    return file;
}

FILE *platform_open(const char *path, const char *mode)
{
    if (!strchr(mode, 'x'))
        return open_with_plain_errors(path, mode);
    /* The older C runtime lacks the mode "x", which refuses to open a file that exists. */
    const int file = _wopen(widen(path).text, _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY, 0666);
    return file < 0 ? NULL : _fdopen(file, "wb");
}

void platform_remove(const char *path)
{
    _wremove(widen(path).text);
}

uint64_t platform_file_stamp(const char *path)
{
    WIN32_FILE_ATTRIBUTE_DATA file;
    if (!GetFileAttributesExW(widen(path).text, GetFileExInfoStandard, &file) ||
        file.dwFileAttributes & (FILE_ATTRIBUTE_DIRECTORY | FILE_ATTRIBUTE_DEVICE))
        return 0;
    const uint64_t time =
        (uint64_t)file.ftLastWriteTime.dwHighDateTime << 32 | file.ftLastWriteTime.dwLowDateTime;
    return (time + file.nFileSizeLow) << 1 | 1;
}

/* tmpfile() would write to the root of the drive, where a user may not. */
FILE *platform_open_text(const char *text)
{
    wchar_t folder[MAX_PATH + 1];
    wchar_t path[MAX_PATH];
    errno = EACCES;
    if (!GetTempPathW(MAX_PATH + 1, folder) || !GetTempFileNameW(folder, L"han", 0, path))
        return NULL;
    FILE *file = _wfopen(path, L"w+bTD"); /* temporary, and deleted when it is closed */
    if (file) {
        fputs(text, file);
        rewind(file);
    }
    return file;
}

/* Some shared folders cannot sync at all. That is no reason to refuse a file there. */
bool platform_sync(FILE *file)
{
    if (fflush(file) != 0)
        return false;
    errno = EIO;
    return FlushFileBuffers(handle_of(file)) || GetLastError() == ERROR_INVALID_FUNCTION ||
           GetLastError() == ERROR_NOT_SUPPORTED;
}

bool platform_replace(const char *from, const char *to)
{
    errno = EACCES;
    return MoveFileExW(widen(from).text, widen(to).text, MOVEFILE_REPLACE_EXISTING);
}

HanoiText platform_join(const char *folder, const char *name)
{
    const size_t length = strlen(folder);
    const bool is_closed = length == 0 || strchr("\\/:", folder[length - 1]);
    return hanoi_text("%s%s%s", folder, is_closed ? "" : "\\", name);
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

HanoiText platform_data_folder(void)
{
    return narrow(_wgetenv(L"APPDATA"));
}
