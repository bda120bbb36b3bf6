#include "folder_store.h"

#include "base/folder.h"
#include "base/safe_file.h"
#include "game/board_hash.h"

#include <inttypes.h>
#include <string.h>

/* Empty if the user has no data folder. */
static HanoiText own_folder(void)
{
    const HanoiText data = platform_data_folder();
    return data.text[0] ? platform_join(data.text, "hanoi-trees") : data;
}

/* A board may be far too long for a name, so its hash stands for it. */
static HanoiText path_of(const HanoiText *folder, const HanoiPuzzle *puzzle)
{
    const HanoiBoard *start = puzzle->start;
    const HanoiText name = hanoi_text("attempts-%sheight%d-arity%d-%016" PRIx64 ".txt",
                                      puzzle->kind == HANOI_PUZZLE_TREE ? "tree-" : "",
                                      start->height, start->arity, hanoi_board_hash(start));
    return platform_join(folder->text, name.text);
}

static void fetch(Kept *kept)
{
    const HanoiText folder = own_folder();
    const HanoiText path = path_of(&folder, &kept->puzzle);
    /* Opening a pipe would wait for ever. */
    const bool is_plain = folder.text[0] && platform_file_stamp(path.text) != 0;
    FILE *file = is_plain ? platform_open(path.text, "rb") : NULL;
    if (file) {
        kept_read(kept, file);
        fclose(file);
    }
}

/* The file is replaced in one step, so another window reads the old one or the new. */
static bool put(const Kept *kept, HanoiError *error)
{
    const HanoiText folder = own_folder();
    if (!folder.text[0])
        return hanoi_fail(error, "there is no home folder");
    platform_make_folder(folder.text);
    SafeFile file;
    if (safe_file_replace(&file, path_of(&folder, &kept->puzzle).text, NULL) &&
        safe_file_finish(&file, kept_write(kept, file.stream), NULL))
        return true;
    /* The file's whole path would fill the footer. */
    return hanoi_fail(error, "cannot write in %s: %s", hanoi_printable(folder.text, 100).text,
                      strerror(file.cause));
}

const Store folder_store = {fetch, put};
