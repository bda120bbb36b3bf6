/* A class is a folder with a folder for each student, or the download of a course system, which
 * writes the student into each name:
 *
 *     Canvas   name_[LATE_]1003_50003_hanoi.py
 *              name_[LATE_]1003_text.html
 *              [LATE_]anon_Xy1z_50003_hanoi.py
 *     Moodle   Name_101_assignsubmission_file/hanoi.py
 *              Name_101_assignsubmission_file_hanoi.py */
#include "marker.h"

#include "base/allocation.h"
#include "base/folder.h"
#include "base/platform.h"

#include <stdlib.h>
#include <string.h>

/* What the name of a file or a folder says of its owner. */
typedef struct {
    HanoiText name, id; /* empty if it says nothing */
    const char *own;    /* the rest, which the student chose */
    uint64_t upload;
} Label;

static bool skip(const char **text, const char *start)
{
    const bool is_there = strncmp(*text, start, strlen(start)) == 0;
    *text += is_there ? strlen(start) : 0;
    return is_there;
}

/* `number` is where the owner's number starts, with its underscore, and `end` where it ends. */
static Label label_at(const char *entry, const char *number, const char *end, const char *own)
{
    Label label = {hanoi_text("%.*s", (int)(number - entry), entry), .own = own};
    const char *late = strrchr(label.name.text, '_');
    if (late && (strcmp(late, "_LATE") == 0 || strcmp(late, "_late") == 0))
        label.name.text[late - label.name.text] = '\0';
    label.id = hanoi_text("%s%.*s", label.name.text, (int)(end - number), number);
    return label;
}

static Label label_of(const char *entry)
{
    const char *end = strstr(entry, "_assignsubmission_");
    if (end) { /* Moodle takes the underscores out of names, and one group has no number. */
        const char *kind = strchr(end + 1, '_') + 1;
        return label_at(entry, strchr(entry, '_'), end, kind + strcspn(kind, "_"));
    }
    skip(&entry, "LATE_");
    for (const char *number = strchr(entry, '_'); number; number = end) {
        end = strchr(number + 1, '_');
        const bool is_anonymous = number == entry + 4 && strncmp(entry, "anon", 4) == 0;
        if (!end || (!is_anonymous && number + 1 + strspn(number + 1, "0123456789") != end))
            continue;
        const char *own = end + 1;
        const bool is_page = strcmp(own, "text.html") == 0 || strcmp(own, "link.html") == 0;
        uint64_t upload = 0;
        if (is_page || (hanoi_read_number(&own, &upload) && skip(&own, "_"))) {
            Label label = label_at(entry, number, end, own);
            label.upload = upload;
            return label;
        }
    }
    return (Label){.own = entry};
}

/* Whether course names show several students here, wherever the download was unpacked. */
static bool is_download(const FolderList *entries)
{
    HanoiText first = {""};
    for (size_t i = 0; i < entries->count; i++) {
        const Label label = label_of(entries->names[i]);
        const bool is_moodle = strstr(entries->names[i], "_assignsubmission_") != NULL;
        const HanoiText *owner = is_moodle ? &label.id : &label.name;
        if (first.text[0] && owner->text[0] && strcmp(first.text, owner->text) != 0)
            return true;
        first = first.text[0] ? first : *owner;
    }
    return false;
}

static char *copy_of(const char *text)
{
    return hanoi_duplicate(text, strlen(text) + 1, 1);
}

/* An entry of the class's own folder, with its hand-in, which is new unless its owner has one.
 * Canvas makes no folders, so outside a download hw_2_1003_ann is only the name of one. */
static HandedFile owned_entry(Class *class, char *path, const char *name, bool in_download)
{
    Label label = label_of(name);
    const bool has_owner = label.id.text[0] && (in_download || label.upload == 0);
    if (!has_owner && platform_is_folder(path) && !platform_is_link(path) &&
        !answers_are_never_in(name))
        label = (Label){hanoi_text("%s", name), .own = name + strlen(name)};
    size_t index = label.id.text[0] ? 0 : class->count;
    while (index < class->count && strcmp(class->hand_ins[index].id, label.id.text) != 0)
        index++;
    if (index == class->count) {
        class->hand_ins =
            hanoi_reserve(class->hand_ins, &class->capacity, ++class->count, sizeof(HandIn));
        class->hand_ins[index] =
            (HandIn){copy_of(path), copy_of(label.name.text), copy_of(label.id.text)};
    }
    return (HandedFile){path, index, strlen(path) - strlen(label.own), label.upload};
}

static void add_file(Class *class, HandedFile file, const char *skipped)
{
    file.path = copy_of(file.path);
    file.skipped = hanoi_text("%s", skipped);
    file.doubt = *skipped ? DOUBT_DECISIVE : DOUBT_NONE;
    class->files =
        hanoi_reserve(class->files, &class->file_capacity, class->file_count + 1, sizeof file);
    class->files[class->file_count++] = file;
}

/* Release it with free(). */
static char *path_in(const char *folder, const char *name)
{
    const size_t size = strlen(folder) + 1 + strlen(name) + 1;
    char *path = hanoi_allocate(size, 1);
    snprintf(path, size, "%s%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/", name);
    return path;
}

/* What version control, editors and archivers leave behind. */
static bool is_hidden(const char *name)
{
    return name[0] == '.' || name[strlen(name) - 1] == '~' || strcmp(name, "__MACOSX") == 0;
}

/* Whether the folder that unpacking would make is beside it. */
static bool is_unpacked(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot && platform_is_folder(hanoi_text("%.*s", (int)(dot - path), path).text);
}

static void add_folder(Class *class, const HandedFile *folder, bool is_class, const Marker *marker);

/* Links are skipped, as one could lead in a circle or to another student's work. */
static void add_entry(Class *class, const HandedFile *entry, const char *name, const Marker *marker)
{
    if (platform_is_link(entry->path))
        add_file(class, *entry, "it is a link");
    else if (platform_is_special(entry->path))
        add_file(class, *entry, "it is a pipe, a socket or a device");
    else if (!platform_is_folder(entry->path))
        add_file(class, *entry, "");
    else if (answers_are_never_in(name) ||
             platform_file_stamp(platform_join(entry->path, "pyvenv.cfg").text) != 0)
        add_file(class, *entry, "it is a folder of tests, examples, libraries or build output");
    else
        add_folder(class, entry, false, marker);
}

static void add_folder(Class *class, const HandedFile *folder, bool is_class, const Marker *marker)
{
    FolderList entries;
    if (!platform_list_folder(folder->path, &entries)) {
        HandedFile unread = is_class ? owned_entry(class, folder->path, "", false) : *folder;
        unread.is_insisted = true; /* opening it tells the cause */
        add_file(class, unread, "");
    }
    const bool has_labels = is_download(&entries);
    if (has_labels && !is_class) /* the folder above was no student after all */
        class->hand_ins[folder->hand_in].name[0] = '\0';
    for (size_t i = 0; i < entries.count; i++) {
        const char *name = entries.names[i];
        if (is_hidden(name))
            continue;
        char *path = path_in(folder->path, name);
        HandedFile entry = is_class || has_labels
                               ? owned_entry(class, path, name, has_labels)
                               : (HandedFile){path, folder->hand_in, folder->own, folder->upload};
        /* A loose bob.zip may be all that Bob sent. In a download it would have his name. */
        entry.is_insisted = !class->hand_ins[entry.hand_in].name[0] && !has_labels &&
                            answer_out_of_reach(path, marker).text[0] && !is_unpacked(path);
        add_entry(class, &entry, name, marker);
        free(path);
    }
    folder_list_free(&entries);
}

Class class_find(const char *path, const Marker *marker)
{
    Class class = {0};
    HandedFile given = {copy_of(path)};
    if (strcmp(path, "-") != 0 && platform_is_folder(path)) {
        add_folder(&class, &given, true, marker);
    } else {
        const char *name = path + strlen(path);
        while (name > path && !strchr("/\\", name[-1]))
            name--;
        given = owned_entry(&class, given.path, name, false);
        given.is_insisted = true;
        add_file(&class, given, "");
    }
    free(given.path);
    answers_choose(&class, marker);
    return class;
}

void class_free(Class *class)
{
    for (size_t i = 0; i < class->count; i++) {
        free(class->hand_ins[i].path);
        free(class->hand_ins[i].name);
        free(class->hand_ins[i].id);
    }
    for (size_t i = 0; i < class->file_count; i++)
        free(class->files[i].path);
    free(class->hand_ins);
    free(class->files);
}

const char *class_student(const Class *class, size_t hand_in)
{
    const HandIn *own = &class->hand_ins[hand_in];
    for (size_t i = 0; i < class->count && own->name[0] && own->id[0]; i++)
        if (i != hand_in && strcmp(class->hand_ins[i].name, own->name) == 0)
            return own->id;
    return own->name[0] ? own->name : NULL;
}
