/* Making folders, and looking into them. Paths and names are UTF-8, and failures set errno. */
#ifndef FOLDER_H
#define FOLDER_H

#include <stdbool.h>
#include <stddef.h>

/* A growing list of the names in a folder. Start with all zeros. */
typedef struct {
    char **names;
    size_t count, capacity;
} FolderList;

/* Adds a copy, unless the name is "." or "..". */
void folder_list_add(FolderList *list, const char *name);

/* In the order of strcmp, which is the same on every system. */
void folder_list_sort(FolderList *list);
void folder_list_free(FolderList *list);

/* Also true for a link to a folder. */
bool platform_is_folder(const char *path);

/* Whether it is a symbolic link, or a junction on Windows. A search through folders that enters no
 * link cannot loop. */
bool platform_is_link(const char *path);

/* Whether it is a pipe, a socket or a device. Opening or reading one may wait for ever. */
bool platform_is_special(const char *path);

/* Makes it and any that lead to it, as far as it can. What is then written there will tell. */
void platform_make_folder(const char *path);

/* The names in the folder, sorted and without its path. After a failure the list is empty. */
bool platform_list_folder(const char *path, FolderList *list);

#endif
