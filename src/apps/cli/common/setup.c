#include "setup.h"

#include "base/platform.h"
#include "lesson/whereabouts.h"
#include "scene/move_list.h"

#include <errno.h>
#include <string.h>

FILE *setup_open_file(const char *path, HanoiError *error)
{
    FILE *file = strcmp(path, "-") == 0 ? stdin : platform_open(path, "rb");
    if (!file)
        hanoi_fail(error, "cannot read it: %s", strerror(errno));
    return file;
}

void setup_close_file(FILE *file)
{
    if (file && file != stdin)
        fclose(file);
}

static bool read_list(const Options *options, Scene *scene, HanoiError *error)
{
    const char *path = options->text[OPTION_MOVES];
    HanoiPuzzle asked = hanoi_puzzle_copy(&scene->puzzle);
    FILE *file = setup_open_file(path, error);
    const bool read = file && move_list_read(scene, file, path, NULL, error) &&
                      options_agree(options, &asked, &scene->puzzle, error);
    setup_close_file(file);
    hanoi_puzzle_free(&asked);
    return read || hanoi_fail(error, "%s: %s", hanoi_printable(path, 80).text, error->text);
}

Lesson *setup_lesson(const Options *options, const Threads *threads, HanoiError *error)
{
    Scene scene;
    if (!scene_from_options(&scene, options, (Opener){setup_open_file}, error) ||
        (options->text[OPTION_MOVES] && !read_list(options, &scene, error))) {
        scene_free(&scene);
        return NULL;
    }
    Lesson *lesson = lesson_new(scene, threads);
    if (!lesson) {
        hanoi_fail(error, "cannot start the solver threads");
        return NULL;
    }
    if (!lesson_reaches_move(lesson, options, error)) {
        lesson_free(lesson);
        return NULL;
    }
    if (options->text[OPTION_PLAY])
        lesson_act(lesson, (Action){ACTION_PLAY});
    return lesson;
}

/* Only a regular file can be put right and read again. */
static bool has_mistake_to_mend(const char *path, HanoiError *mistake)
{
    const bool can_follow = path && strcmp(path, "-") != 0 && platform_file_stamp(path) != 0;
    FILE *file = can_follow ? platform_open(path, "rb") : NULL;
    if (!file)
        return false;
    LoadedProgram loaded = loaded_program_read(file, path, mistake);
    const bool has_mistake = !loaded.program;
    loaded_program_free(&loaded);
    fclose(file);
    return has_mistake;
}

Lesson *setup_live_lesson(const Options *options, const Threads *threads, HanoiError *error)
{
    const char *path = options->text[OPTION_PROCEDURE];
    HanoiError mistake;
    error->text[0] = '\0';
    Lesson *lesson = setup_lesson(options, threads, error);
    if (lesson || !has_mistake_to_mend(path, &mistake))
        return lesson;
    Options rest = *options;
    rest.text[OPTION_PROCEDURE] = rest.text[OPTION_VERDICT] = rest.text[OPTION_PLAY] = NULL;
    rest.number[OPTION_AT] = 0;
    lesson = setup_lesson(&rest, threads, error);
    if (lesson)
        lesson_follow_faulty_file(lesson, path, &mistake);
    return lesson;
}
