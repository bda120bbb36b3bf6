#include "folder.h"

#include "allocation.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static void add_name(FolderList *list, size_t *capacity, const char *name)
{
    if (strcmp(name, ".") == 0 || strcmp(name, "..") == 0)
        return;
    list->names = hanoi_reserve(list->names, capacity, list->count + 1, sizeof *list->names);
    list->names[list->count++] = hanoi_duplicate(name, strlen(name) + 1, 1);
}

#ifdef _WIN32

#include "wide.h"

#include <dirent.h>
#include <windows.h>

static bool has_attribute(const char *path, DWORD attribute)
{
    const DWORD attributes = GetFileAttributesW(widen(path).text);
    return attributes != INVALID_FILE_ATTRIBUTES && (attributes & attribute);
}

bool platform_is_folder(const char *path)
{
    return has_attribute(path, FILE_ATTRIBUTE_DIRECTORY);
}

bool platform_is_link(const char *path)
{
    WIN32_FIND_DATAW found;
    if (!has_attribute(path, FILE_ATTRIBUTE_REPARSE_POINT))
        return false;
    HANDLE search = FindFirstFileW(widen(path).text, &found);
    if (search == INVALID_HANDLE_VALUE)
        return true;
    FindClose(search);
    /* OneDrive's folders are reparse points too, but stand for no other name. */
    return IsReparseTagNameSurrogate(found.dwReserved0);
}

/* Returns 0, or the cause of its failure. */
static int read_names(const char *path, FolderList *list)
{
    _WDIR *folder = _wopendir(widen(path).text);
    if (!folder)
        return errno;
    size_t capacity = 0;
    for (const struct _wdirent *entry; (entry = _wreaddir(folder));)
        add_name(list, &capacity, narrow(entry->d_name).text);
    _wclosedir(folder);
    return 0;
}

#else

#include <dirent.h>
#include <sys/stat.h>

bool platform_is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool platform_is_link(const char *path)
{
    struct stat status;
    return lstat(path, &status) == 0 && S_ISLNK(status.st_mode);
}

/* Returns 0, or the cause of its failure. */
static int read_names(const char *path, FolderList *list)
{
    DIR *folder = opendir(path);
    if (!folder)
        return errno;
    size_t capacity = 0;
    errno = 0; /* only this tells a failure from the end */
    for (const struct dirent *entry; (entry = readdir(folder)); errno = 0)
        add_name(list, &capacity, entry->d_name);
    const int cause = errno;
    closedir(folder);
    return cause;
}

#endif

static int compare_names(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

bool platform_list_folder(const char *path, FolderList *list)
{
    *list = (FolderList){0};
    const int cause = read_names(path, list);
    if (cause != 0)
        folder_list_free(list);
    if (list->count > 0)
        qsort(list->names, list->count, sizeof *list->names, compare_names);
    errno = cause;
    return cause == 0;
}

void folder_list_free(FolderList *list)
{
    for (size_t i = 0; i < list->count; i++)
        free(list->names[i]);
    free(list->names);
    *list = (FolderList){0};
}
