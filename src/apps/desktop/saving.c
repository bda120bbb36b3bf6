#include "saving.h"

#include "base/allocation.h"
#include "base/folder.h"
#include "base/safe_file.h"
#include "homework/lists/own_format/list_header.h"
#include "paint/raster.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

struct SaveJob {
    Job job;
    SaveJob *next;
    SDL_Surface *picture; /* or else these two */
    HanoiPuzzle puzzle;
    HanoiPlan *moves;
    HanoiText outcome;
};

static bool write_contents(const SaveJob *save, FILE *out)
{
    if (save->picture)
        return raster_write_png(&(Raster){save->picture}, out);
    return hanoi_list_write(out, &save->puzzle, save->moves, save->moves->length);
}

static void write_file(Job *job, const HanoiWatch *watch)
{
    (void)watch;
    SaveJob *save = (SaveJob *)job;
    SafeFile file;
    HanoiError error;
    const bool saved = safe_file_create(&file, save->picture ? "png" : "txt", &error) &&
                       safe_file_finish(&file, write_contents(save, file.stream), &error);
    save->outcome = saved ? hanoi_text("Saved %s", hanoi_printable(file.path.text, 300).text)
                          : hanoi_sentence(error.text);
}

static void release(Job *job)
{
    SaveJob *save = (SaveJob *)job;
    SDL_FreeSurface(save->picture);
    hanoi_puzzle_free(&save->puzzle);
    hanoi_plan_free(save->moves);
    free(save);
}

static SaveJob *add(Saving *saving, bool is_quick)
{
    SaveJob **end = &saving->waiting;
    while (*end)
        end = &(*end)->next;
    *end = hanoi_allocate(1, sizeof **end);
    (*end)->job = (Job){write_file, release, is_quick};
    return *end;
}

void saving_add_moves(Saving *saving, const HanoiPuzzle *puzzle, HanoiPlan *moves)
{
    SaveJob *save = add(saving, moves->length <= QUICK_MOVES);
    save->puzzle = hanoi_puzzle_copy(puzzle);
    save->moves = moves;
}

void saving_add_picture(Saving *saving, SDL_Surface *picture)
{
    add(saving, false)->picture = picture;
}

bool saving_advance(Saving *saving, Lesson *lesson)
{
    if (saving->waiting && !worker_is_busy(saving->worker)) {
        SaveJob *next = saving->waiting;
        saving->waiting = next->next;
        worker_start(saving->worker, &next->job);
    }
    SaveJob *done = (SaveJob *)worker_collect(saving->worker);
    if (!done)
        return false;
    lesson_notify(lesson, done->outcome.text);
    fprintf(stderr, "%s\n", done->outcome.text); /* where it can still be read, and copied, later */
    release(&done->job);
    return true;
}

bool saving_is_busy(const Saving *saving)
{
    return saving->waiting || worker_is_busy(saving->worker);
}

void saving_finish(Saving *saving, Lesson *lesson)
{
    while (saving_is_busy(saving))
        if (!saving_advance(saving, lesson))
            SDL_Delay(1);
    worker_free(saving->worker);
}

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
    kept->is_damaged |= is_plain && !file;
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
