#include "folder.h"

#include "allocation.h"

#include <stdlib.h>
#include <string.h>

void folder_list_add(FolderList *list, const char *name)
{
    if (strcmp(name, ".") == 0 || strcmp(name, "..") == 0)
        return;
    list->names = hanoi_reserve(list->names, &list->capacity, list->count + 1, sizeof *list->names);
    list->names[list->count++] = hanoi_duplicate(name, strlen(name) + 1, 1);
}

static int compare_names(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

void folder_list_sort(FolderList *list)
{
    if (list->count > 0)
        qsort(list->names, list->count, sizeof *list->names, compare_names);
}

void folder_list_free(FolderList *list)
{
    for (size_t i = 0; i < list->count; i++)
        free(list->names[i]);
    free(list->names);
    *list = (FolderList){0};
}
