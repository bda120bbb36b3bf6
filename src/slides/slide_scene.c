#include "slide_scene.h"

#include "base/allocation.h"
#include "base/plain.h"
#include "game/tree.h"
#include "homework/programs/run.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_ARGUMENTS = 40 };

static bool names_long_option(const char *word)
{
    const size_t length = strspn(word, "abcdefghijklmnopqrstuvwxyz");
    for (Option option = 0; option < OPTIONS; option++)
        if (strlen(option_spec(option)->name) == length &&
            strncmp(word, option_spec(option)->name, length) == 0)
            return true;
    return false;
}

/* Copies one argument without its quotes, and returns the end of the copy. Word turns two dashes
 * into one long one. */
static char *copy_argument(const char **line, char *out)
{
    const char *const begin = out;
    bool quoted = false;
    for (uint32_t c; (c = hanoi_next_plain(line)) != 0 && (quoted || (c != ' ' && c != '\t'));) {
        if (c == '-' && out == begin && names_long_option(*line))
            *out++ = '-';
        if (c == '"' || c == '\'')
            quoted = !quoted;
        else
            out += hanoi_utf8_put(out, c);
    }
    *out = '\0';
    return out;
}

/* The length of the longest solution that is known without a search. */
static uint64_t last_move(const Scene *scene)
{
    const HanoiBoard *start = scene->puzzle.start;
    uint64_t count = 0;
    if (scene->loaded.program && scene->at > 0)
        return hanoi_program_run(scene->loaded.program, start->height, HANOI_MAX_RUN).moves;
    if (scene->puzzle.kind == HANOI_PUZZLE_BOARD)
        return hanoi_board_distance(start);
    if (scene->puzzle.kind == HANOI_PUZZLE_TREE || scene->lineup == LINEUP_BOTH)
        return hanoi_pruned_count(start);
    hanoi_count((HanoiTask){lineup_strategy(scene->lineup), start->arity, start->height}, &count,
                NULL);
    return count;
}

bool slide_scene_read(Scene *scene, const char *line, Opener opener, HanoiError *error)
{
    const char *arguments[MAX_ARGUMENTS];
    int count = 0;
    char *const copy = hanoi_allocate(strlen(line) + 1, 4);
    for (char *out = copy; *line && count < MAX_ARGUMENTS;) {
        arguments[count] = out;
        out = copy_argument(&line, out) + 1;
        count += arguments[count][0] != '\0';
    }
    Options options;
    *scene = (Scene){0};
    const bool read =
        options_parse_for(&options, COMMAND_SLIDE, false, count, arguments, error) &&
        scene_from_options(scene, &options, opener, error) &&
        (!*line ||
         hanoi_fail(error, "the scene has more than the limit of %d arguments", MAX_ARGUMENTS)) &&
        (scene->at <= last_move(scene) || options_refuse_move(&options, last_move(scene), error));
    options_free(&options);
    free(copy);
    return read;
}
