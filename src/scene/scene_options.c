#include "scene_options.h"

#include "base/arithmetic.h"
#include "game/call.h"
#include "game/task.h"
#include "game/tree.h"
#include "homework/programs/run.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

HanoiTask options_task(const Options *options)
{
    return (HanoiTask){lineup_strategy(options_lineup(options)), (int)options->number[OPTION_ARITY],
                       (int)options->number[OPTION_HEIGHT]};
}

bool options_agree(const Options *options, const HanoiPuzzle *asked, const HanoiPuzzle *found,
                   HanoiError *error)
{
    const HanoiTask task = options_task(options);
    const HanoiBoard *start = found->start;
    if (options->text[OPTION_HEIGHT] && start->height != task.height)
        return hanoi_fail(error, "it has height %d, but %s says %d", start->height,
                          option_name(options, OPTION_HEIGHT).text, task.height);
    if (options->text[OPTION_ARITY] && start->arity != task.arity)
        return hanoi_fail(error, "it has arity %d, but %s says %d", start->arity,
                          option_name(options, OPTION_ARITY).text, task.arity);
    if (options->text[OPTION_STRATEGY] &&
        hanoi_board_trees(start) != hanoi_strategy_trees(task.strategy, start->arity))
        return hanoi_fail(error, "it has %s, which is not the game of %s %s",
                          hanoi_counted((uint64_t)hanoi_board_trees(start), "tree").text,
                          option_name(options, OPTION_STRATEGY).text,
                          options->text[OPTION_STRATEGY]);
    const bool is_given = options->text[OPTION_BOARD] || options->text[OPTION_TREE];
    return !is_given || hanoi_board_same(asked->start, start) ||
           hanoi_fail(error, "it starts from another board than the one given");
}

HanoiPuzzle options_puzzle(const Options *options, HanoiError *error)
{
    const HanoiTask task = options_task(options);
    const char *board = options->text[OPTION_BOARD];
    const char *tree = options->text[OPTION_TREE];
    if (!board && !tree)
        return hanoi_puzzle_of_board(hanoi_task_board(task, error));
    HanoiPuzzle puzzle = tree ? hanoi_puzzle_of_tree(hanoi_tree_parse(tree, error))
                              : hanoi_puzzle_of_board(hanoi_board_parse_trees(
                                    board, options->text[OPTION_ARITY] ? task.arity : 0, 1, error));
    if (puzzle.start && !options_agree(options, &puzzle, &puzzle, error))
        hanoi_puzzle_free(&puzzle);
    if (!puzzle.start)
        hanoi_fail(error, "%s: %s", option_name(options, tree ? OPTION_TREE : OPTION_BOARD).text,
                   error->text);
    return puzzle;
}

static HanoiText path_beside(const char *beside, const char *path)
{
    const bool is_whole = strchr("/\\", path[0]) || path[1] == ':' || strcmp(path, "-") == 0;
    size_t folder = beside && !is_whole ? strlen(beside) : 0;
    while (folder > 0 && !strchr("/\\", beside[folder - 1]))
        folder--;
    return hanoi_text("%.*s%s", (int)folder, beside ? beside : "", path);
}

static bool read_file(LoadedProgram *loaded, const char *given, Opener opener, HanoiError *error)
{
    const HanoiText path = path_beside(opener.beside, given);
    if (!opener.open)
        return hanoi_fail(error, "--procedure names a file, and none can be opened from here");
    FILE *file = opener.open(path.text, error);
    if (file)
        *loaded = loaded_program_read(file, path.text, error);
    if (file && file != stdin)
        fclose(file);
    return loaded->program ||
           hanoi_fail(error, "%s: %s", hanoi_printable(path.text, 80).text, error->text);
}

/* Reads a colon and up to three digits. Users count from 1, so ":7" gives the index 6. */
static bool read_index(const char **text, int *index)
{
    const char *colon = (*text)++;
    uint64_t number;
    if (*colon != ':' || !hanoi_read_number(text, &number) || *text - colon > 4)
        return false;
    *index = (int)number - 1;
    return true;
}

static bool read_exchange(const char **text, HanoiExchange *exchange)
{
    for (exchange->procedure = 0; exchange->procedure < HANOI_STRATEGIES; exchange->procedure++)
        if (**text == hanoi_strategy_letter((HanoiStrategy)exchange->procedure)) {
            ++*text;
            return read_index(text, &exchange->statement) && read_index(text, &exchange->one) &&
                   read_index(text, &exchange->other) && (**text == ',' || **text == '\0');
        }
    return false;
}

static bool make_exchanges(LoadedProgram *loaded, const Options *options, HanoiError *error)
{
    const char *text = options->text[OPTION_EXCHANGE];
    if (options_lineup(options) == LINEUP_RULE)
        return hanoi_fail(error, "the rule has no statements");
    do {
        HanoiExchange exchange = {0};
        if (!read_exchange(&text, &exchange))
            return hanoi_fail(error, "expected a procedure, a statement and two positions, such "
                                     "as h:7:1:2");
        const HanoiStrategy procedure = (HanoiStrategy)exchange.procedure;
        if (!loaded->program)
            *loaded = loaded_program_built_in(options_lineup(options), procedure,
                                              (int)options->number[OPTION_ARITY]);
        if (!hanoi_program_reaches(loaded->program, exchange.procedure))
            return hanoi_fail(error, "%s never calls %c",
                              hanoi_program_entry(loaded->program)->name.text,
                              hanoi_strategy_letter(procedure));
        if (!loaded_program_exchange(loaded, exchange, error))
            return false;
    } while (*text++ == ',');
    return true;
}

bool loaded_program_from_options(LoadedProgram *loaded, const Options *options, Opener opener,
                                 HanoiError *error)
{
    const char *const *given = options->text;
    *loaded = (LoadedProgram){0};
    if (given[OPTION_EXCHANGE])
        return make_exchanges(loaded, options, error) ||
               hanoi_fail(error, "%s %s: %s", option_name(options, OPTION_EXCHANGE).text,
                          hanoi_printable(given[OPTION_EXCHANGE], 40).text, error->text);
    if (!given[OPTION_PROCEDURE])
        return true;
    if (!read_file(loaded, given[OPTION_PROCEDURE], opener, error))
        return false;
    const int arity = (int)options->number[OPTION_ARITY];
    return !given[OPTION_ARITY] || loaded->program->arity == arity ||
           hanoi_fail(error, "%s: it has arity %d, but --arity says %d",
                      loaded_program_name(loaded).text, loaded->program->arity, arity);
}

/* The value of --exchange. */
static HanoiText exchanges_text(const LoadedProgram *loaded)
{
    HanoiText text = {""};
    for (int i = 0; i < loaded->exchange_count; i++) {
        const HanoiExchange *exchange = &loaded->exchanges[i];
        hanoi_text_add(&text, "%s%s:%d:%d:%d", i > 0 ? "," : "",
                       loaded->program->procedures[exchange->procedure].name.text,
                       exchange->statement + 1, exchange->one + 1, exchange->other + 1);
    }
    return text;
}

/* For each switch of the Look: its option, and the value that turns it on if the option takes
 * one. */
static const struct {
    size_t offset;
    Option option;
    const char *value;
} looks[] = {
#define SWITCH(NAME, name, ...) {offsetof(Look, name), OPTION_##NAME},
#include "look_rows.h"
    {offsetof(Look, is_picture), OPTION_SLIDE},
    {offsetof(Look, columns), OPTION_LAYOUT, "columns"},
    {offsetof(Look, dark), OPTION_THEME, "dark"},
};

static bool *part_of(Look *look, size_t index)
{
    return (bool *)((char *)look + looks[index].offset);
}

/* In the window and its pictures, a user's procedure comes with its code and its verdict. */
static bool take_program(Scene *scene, const Options *options, HanoiError *error)
{
    const int height = options_task(options).height;
    if (!scene_can_show(scene->loaded.program->arity, height, error))
        return false;
    scene->lineup = LINEUP_PROGRAM;
    scene->puzzle = hanoi_puzzle_of_board(hanoi_program_board(scene->loaded.program, height));
    scene->look.code |=
        options->text[OPTION_PROCEDURE] && options->command != COMMAND_SLIDE && !scene->look.map;
    return true;
}

bool scene_from_options(Scene *scene, const Options *options, Opener opener, HanoiError *error)
{
    *scene =
        (Scene){.lineup = options_lineup(options),
                .list_goal = options->text[OPTION_GOAL] ? (int)options->number[OPTION_GOAL] : 0,
                .at = options->number[OPTION_AT],
                .speed = options->speed};
    for (size_t i = 0; i < HANOI_LENGTH(looks); i++) {
        const char *given = options->text[looks[i].option];
        *part_of(&scene->look, i) =
            given && (!looks[i].value || strcmp(given, looks[i].value) == 0);
    }
    scene->look.code &= !scene->look.map; /* which takes its place */
    if (!loaded_program_from_options(&scene->loaded, options, opener, error))
        return false;
    if (scene->loaded.program)
        return take_program(scene, options, error);
    if (scene->look.verdict)
        return hanoi_fail(error, "%s needs %s or %s", option_name(options, OPTION_VERDICT).text,
                          option_name(options, OPTION_PROCEDURE).text,
                          option_name(options, OPTION_EXCHANGE).text);
    const HanoiTask task = options_task(options);
    const bool is_given = options->text[OPTION_BOARD] || options->text[OPTION_TREE];
    if (!is_given && !scene_can_show(task.arity, task.height, error))
        return false;
    scene->puzzle = options_puzzle(options, error);
    const HanoiBoard *start = scene->puzzle.start;
    if (!start ||
        (options->text[OPTION_BOARD] && !scene_can_show(start->arity, start->height, error)))
        return false;
    if (scene->lineup == LINEUP_RULE && scene->puzzle.kind == HANOI_PUZZLE_TREE)
        return hanoi_fail(error, "%s rule is for a full tree, not for %s",
                          option_name(options, OPTION_STRATEGY).text,
                          option_name(options, OPTION_TREE).text);
    return !options->text[OPTION_STRATEGY] || scene->puzzle.kind != HANOI_PUZZLE_BOARD ||
           hanoi_fail(error, "%s does nothing with %s: no procedure starts there",
                      option_name(options, OPTION_STRATEGY).text,
                      option_name(options, OPTION_BOARD).text);
}

static void write_puzzle(const HanoiPuzzle *puzzle, OptionWriter *write, void *context)
{
    const HanoiBoard *start = puzzle->start;
    if (puzzle->kind == HANOI_PUZZLE_FULL && start->height != DEFAULT_HEIGHT)
        write(context, option_spec(OPTION_HEIGHT)->name, hanoi_text("%d", start->height).text);
    if (start->arity != DEFAULT_ARITY)
        write(context, option_spec(OPTION_ARITY)->name, hanoi_text("%d", start->arity).text);
    if (puzzle->kind == HANOI_PUZZLE_FULL)
        return;
    const bool is_tree = puzzle->kind == HANOI_PUZZLE_TREE;
    char *text = is_tree ? hanoi_tree_text(start) : hanoi_board_text(start);
    write(context, option_spec(is_tree ? OPTION_TREE : OPTION_BOARD)->name, text);
    free(text);
}

void scene_to_options(const Scene *scene, OptionWriter *write, void *context)
{
    write_puzzle(&scene->puzzle, write, context);
    const LoadedProgram *loaded = &scene->loaded;
    const Lineup lineup = loaded->program ? loaded->origin : scene->lineup;
    if (lineup != LINEUP_BOTH && lineup_name(lineup) && scene->puzzle.kind != HANOI_PUZZLE_BOARD)
        write(context, option_spec(OPTION_STRATEGY)->name, lineup_name(lineup));
    if (loaded->is_built_in)
        write(context, option_spec(OPTION_EXCHANGE)->name, exchanges_text(loaded).text);
    if (scene->at > 0)
        write(context, option_spec(OPTION_AT)->name, hanoi_text("%" PRIu64, scene->at).text);
    if (scene->speed != DEFAULT_SPEED)
        write(context, option_spec(OPTION_SPEED)->name, hanoi_text("%.15g", scene->speed).text);
    Look look = scene->look;
    look.before = false; /* it needs a story, which options cannot spell */
    /* --verdict is refused without a program, and only a built-in one is written. */
    look.verdict &= loaded->is_built_in;
    for (size_t i = 0; i < HANOI_LENGTH(looks); i++)
        if (*part_of(&look, i))
            write(context, option_spec(looks[i].option)->name, looks[i].value);
}
