#include "setup.h"

#include "board_text.h"
#include "platform.h"
#include "scenes.h"
#include "task.h"
#include "transport.h"
#include "tree.h"

#include <errno.h>
#include <string.h>

HanoiTask setup_task(const Options *options)
{
    const uint64_t strategy = options->number[OPTION_STRATEGY];
    return (HanoiTask){strategy == SCENE_BOTH ? HANOI_F : (HanoiStrategy)strategy,
                       (int)options->number[OPTION_ARITY], (int)options->number[OPTION_HEIGHT]};
}

bool setup_agrees(const Options *options, const HanoiPuzzle *asked, const HanoiPuzzle *found,
                  HanoiError *error)
{
    const HanoiTask task = setup_task(options);
    const HanoiBoard *start = found->start;
    if (options->text[OPTION_HEIGHT] && start->height != task.height)
        return hanoi_fail(error, "it has height %d, but --height says %d", start->height,
                          task.height);
    if (options->text[OPTION_ARITY] && start->arity != task.arity)
        return hanoi_fail(error, "it has arity %d, but --arity says %d", start->arity, task.arity);
    if (options->text[OPTION_STRATEGY] &&
        hanoi_board_trees(start) != hanoi_strategy_trees(task.strategy, start->arity))
        return hanoi_fail(error, "it has %s, which is not the game of --strategy %s",
                          hanoi_counted((uint64_t)hanoi_board_trees(start), "tree").text,
                          options->text[OPTION_STRATEGY]);
    const bool is_given = options->text[OPTION_BOARD] || options->text[OPTION_TREE];
    return !is_given || hanoi_board_same(asked->start, start) ||
           hanoi_fail(error, "it starts from another board than the one given");
}

HanoiPuzzle setup_puzzle(const Options *options, HanoiError *error)
{
    const HanoiTask task = setup_task(options);
    const char *board = options->text[OPTION_BOARD];
    const char *tree = options->text[OPTION_TREE];
    if (!board && !tree)
        return hanoi_puzzle_of_board(hanoi_task_board(task, error));
    HanoiPuzzle puzzle = tree ? hanoi_puzzle_of_tree(hanoi_tree_parse(tree, error))
                              : hanoi_puzzle_of_board(hanoi_board_parse_trees(
                                    board, options->text[OPTION_ARITY] ? task.arity : 0, 1, error));
    if (puzzle.start && !setup_agrees(options, &puzzle, &puzzle, error))
        hanoi_puzzle_free(&puzzle);
    if (!puzzle.start)
        hanoi_fail(error, "--%s: %s", tree ? "tree" : "board", error->text);
    return puzzle;
}

FILE *setup_open_list(const char *path, HanoiError *error)
{
    FILE *file = strcmp(path, "-") == 0 ? stdin : platform_open(path, "rb");
    if (!file)
        hanoi_fail(error, "cannot read it: %s", strerror(errno));
    return file;
}

void setup_close_list(FILE *file)
{
    if (file && file != stdin)
        fclose(file);
}

static bool read_list(const Options *options, LessonSetup *setup, HanoiError *error)
{
    const char *path = options->text[OPTION_MOVES];
    HanoiPuzzle asked = hanoi_puzzle_copy(&setup->puzzle);
    FILE *file = setup_open_list(path, error);
    const bool read = file && scenes_read_list(file, path, &setup->puzzle, &setup->list, error) &&
                      setup_agrees(options, &asked, &setup->puzzle, error);
    setup_close_list(file);
    hanoi_puzzle_free(&asked);
    return read || hanoi_fail(error, "%s: %s", hanoi_printable(path, 80).text, error->text);
}

static bool complete_setup(const Options *options, LessonSetup *setup, HanoiError *error)
{
    const HanoiTask task = setup_task(options);
    const bool is_given = options->text[OPTION_BOARD] || options->text[OPTION_TREE];
    if (!is_given && !scenes_can_show(task.arity, task.height, error))
        return false;
    setup->puzzle = setup_puzzle(options, error);
    const HanoiBoard *start = setup->puzzle.start;
    if (!start ||
        (options->text[OPTION_BOARD] && !scenes_can_show(start->arity, start->height, error)))
        return false;
    if (options->text[OPTION_STRATEGY] && setup->puzzle.kind == HANOI_PUZZLE_BOARD)
        return hanoi_fail(error, "--strategy does nothing with --board: no procedure starts there");
    setup->scene =
        options->text[OPTION_STRATEGY] ? (Scene)options->number[OPTION_STRATEGY] : SCENE_BOTH;
    if (!options->text[OPTION_MOVES])
        return true;
    setup->scene = SCENE_LIST;
    return read_list(options, setup, error);
}

Lesson *setup_lesson(const Options *options, HanoiError *error)
{
    LessonSetup setup = {.done = options->number[OPTION_AT],
                         .speed = options->speed,
                         .play = options->text[OPTION_PLAY] != NULL,
                         .look = {.dark = options->number[OPTION_THEME] == 1,
                                  .columns = options->number[OPTION_LAYOUT] == 1,
                                  .code = options->text[OPTION_CODE] != NULL,
                                  .family = options->text[OPTION_FAMILY] != NULL,
                                  .labels = options->text[OPTION_LABELS] != NULL,
                                  .slide = options->text[OPTION_SLIDE] != NULL,
                                  .fullscreen = options->text[OPTION_FULLSCREEN] != NULL}};
    if (!complete_setup(options, &setup, error)) {
        hanoi_puzzle_free(&setup.puzzle);
        hanoi_plan_free(setup.list.plan);
        return NULL;
    }
    Lesson *lesson = lesson_new(setup);
    if (!lesson) {
        hanoi_fail(error, "cannot start the solver threads");
        return NULL;
    }
    const uint64_t length = transport_length(lesson);
    if (setup.done > length && (length > 0 || !lesson_is_waiting(lesson))) {
        hanoi_fail(error, "--at %s is past the end: the last move is %s",
                   hanoi_grouped(setup.done).text, hanoi_grouped(length).text);
        lesson_free(lesson);
        return NULL;
    }
    if (options->text[OPTION_NUMBERS])
        lesson_act(lesson, (Action){ACTION_NUMBERS});
    return lesson;
}
