/* Looking into folders. Paths and names are UTF-8, and failures set errno. */
#ifndef FOLDER_H
#define FOLDER_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    char **names; /* without the folder's path, in the order of strcmp */
    size_t count;
} FolderList;

/* Also true for a link to a folder. */
bool platform_is_folder(const char *path);

/* A symbolic link, or a junction on Windows. A walk that enters none cannot loop. */
bool platform_is_link(const char *path);

/* Everything in the folder but "." and "..". After a failure the list is empty. */
bool platform_list_folder(const char *path, FolderList *list);
void folder_list_free(FolderList *list);

#endif
