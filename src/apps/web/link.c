#include "link.h"

#include "base/allocation.h"
#include "base/arithmetic.h"
#include "lesson/resuming.h"
#include "lesson/starting_point.h"
#include "scene/scene_options.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_PARTS = 2 * OPTIONS };

/* The only part of a link with a value that is not also an option of the command line. */
static const char step_name[] = "step";

/* A link as a command line. */
typedef struct {
    char *arguments[MAX_PARTS];
    int count;
    ModeKind mode;
    char *step; /* "--step=2", or NULL */
} Parts;

static int hex_digit(char c)
{
    static const char digits[] = "0123456789ABCDEF";
    const char *found = c ? strchr(digits, hanoi_upper(c)) : NULL;
    return found ? (int)(found - digits) : -1;
}

/* Turns a part of a link into an argument: "tree=L%2CR" becomes "--tree=L,R". A % without two hex
 * digits is kept, so that the error shows it as it was typed. */
static char *argument_of(const char *part, size_t length)
{
    char *argument = hanoi_allocate(length + sizeof "--", 1);
    char *out = argument + 2;
    argument[0] = argument[1] = '-';
    for (size_t i = 0; i < length; i++) {
        const int high = part[i] == '%' ? hex_digit(part[i + 1]) : -1;
        const int low = high >= 0 ? hex_digit(part[i + 2]) : -1;
        const bool is_byte = low >= 0 && high + low > 0;
        *out++ = (char)(is_byte ? 16 * high + low : part[i]);
        if (is_byte)
            i += 2;
        else if (part[i] == '+')
            out[-1] = ' ';
    }
    return argument;
}

/* Whether a link may have this option. It may describe the scene, but not name a file or set up a
 * window. */
static bool is_for_links(const char *name, size_t length)
{
    static const bool barred[OPTIONS] = {[OPTION_SIZE] = true,
                                         [OPTION_FULLSCREEN] = true,
                                         [OPTION_DISPLAY] = true,
                                         [OPTION_HELP] = true,
                                         [OPTION_VERSION] = true};
    for (Option option = 0; option < OPTIONS; option++) {
        const OptionSpec *spec = option_spec(option);
        const bool names_file = spec->value && strcmp(spec->value, "FILE") == 0;
        if (strlen(spec->name) == length && strncmp(spec->name, name, length) == 0)
            return !names_file && !barred[option] && spec->commands & 1U << COMMAND_WINDOW;
    }
    return false;
}

ModeKind link_mode_named(const char *name)
{
    for (ModeKind mode = 0; mode < MODES; mode++)
        if (mode_row(mode)->link && strcmp(name, mode_row(mode)->link) == 0)
            return mode;
    return MODE_WATCHING;
}

static bool add_part(Parts *parts, const char *part, size_t length, HanoiError *error)
{
    if (parts->count == MAX_PARTS)
        return hanoi_fail(error, "it has more than %d parts", MAX_PARTS);
    char *argument = parts->arguments[parts->count++] = argument_of(part, length);
    const char *name = argument + 2;
    if (link_mode_named(name) != MODE_WATCHING) {
        parts->mode = link_mode_named(name);
        free(parts->arguments[--parts->count]);
        return true;
    }
    const size_t name_length = strcspn(name, "=");
    if (name_length == strlen(step_name) && strncmp(name, step_name, name_length) == 0) {
        free(parts->step);
        parts->step = parts->arguments[--parts->count];
        return true;
    }
    return is_for_links(name, name_length) ||
           hanoi_fail(error, "'%s' is no part of a link such as #height=4&strategy=f&at=17",
                      hanoi_printable(name, 30).text);
}

static bool split(Parts *parts, const char *link, HanoiError *error)
{
    while (*(link += strspn(link, "#&"))) {
        const size_t length = strcspn(link, "&");
        if (!add_part(parts, link, length, error))
            return false;
        link += length;
    }
    return true;
}

/* The number in "--step=2", or 0 if anything else stands there. */
static uint64_t step_of(const char *argument)
{
    const char *value = argument + strcspn(argument, "=");
    uint64_t step;
    return *value++ && hanoi_read_number(&value, &step) && !*value ? step : 0;
}

static bool show(Lesson *lesson, const Options *options, const Parts *parts, HanoiError *error)
{
    const bool is_lecture = parts->mode == MODE_LECTURE;
    if (parts->step && !is_lecture)
        return hanoi_fail(error, "%s is for a slide, as in #lecture&at=3&step=2", step_name);
    Scene scene;
    if (!scene_from_options(&scene, options, (Opener){0}, error)) {
        scene_free(&scene);
        return false;
    }
    lesson_show(lesson, scene);
    if (is_lecture)
        return lesson_start_at_slide(lesson, options, parts->step ? step_of(parts->step) : 1,
                                     error);
    if (!lesson_reaches_move(lesson, options, error))
        return false;
    if (mode_row(parts->mode)->link)
        lesson_act(lesson, (Action){ACTION_MODE, .value = parts->mode});
    if (options->text[OPTION_PLAY])
        lesson_act(lesson, (Action){ACTION_PLAY});
    return true;
}

Scene link_opening_scene(void)
{
    Options options;
    Scene scene;
    options_parse(&options, 0, NULL, NULL);
    scene_from_options(&scene, &options, (Opener){0}, NULL);
    options_free(&options);
    return scene;
}

bool link_follow(Lesson *lesson, const char *link)
{
    Parts parts = {.mode = MODE_WATCHING};
    Options options = {0};
    HanoiError error;
    const bool was_dark = lesson_is_dark(lesson);
    bool names_theme = false;
    if (!split(&parts, link, &error) ||
        !options_parse_for(&options, parts.mode == MODE_LECTURE ? COMMAND_LECTURE : COMMAND_WINDOW,
                           true, parts.count, (const char *const *)parts.arguments, &error) ||
        !show(lesson, &options, &parts, &error)) {
        lesson_show(lesson, link_opening_scene());
        lesson_notify(lesson, hanoi_text("Bad link: %s.", error.text).text);
    } else {
        names_theme = options.text[OPTION_THEME] != NULL;
    }
    if (!names_theme)
        lesson_make_dark(lesson, was_dark);
    options_free(&options);
    free(parts.step);
    for (int i = 0; i < parts.count; i++)
        free(parts.arguments[i]);
    return names_theme;
}

/* Only spaces need encoding: no value of a scene has any other character that is special in a
 * link. */
static void write_part(void *context, const char *name, const char *value)
{
    FILE *out = context;
    fprintf(out, "%s%s%s", ftell(out) > 0 ? "&" : "", name, value ? "=" : "");
    for (; value && *value; value++)
        fputc(*value == ' ' ? '+' : *value, out);
}

/* The theme may be NULL. */
static char *link_of(const Scene *scene, ModeKind mode, const char *theme)
{
    char *link = NULL;
    size_t size;
    FILE *out = open_memstream(&link, &size);
    scene_to_options(scene, write_part, out);
    if (mode_row(mode)->link)
        write_part(out, mode_row(mode)->link, NULL);
    if (theme)
        write_part(out, option_spec(OPTION_THEME)->name, theme);
    fclose(out);
    return link;
}

/* For the modes that choose their own scenes. */
static char *link_to_mode(ModeKind mode, Bookmark bookmark, const char *theme)
{
    HanoiText link = hanoi_text("%s", mode_row(mode)->link);
    if (bookmark.slide > 0)
        hanoi_text_add(&link, "&%s=%d", option_spec(OPTION_AT)->name, bookmark.slide + 1);
    if (bookmark.step > 0)
        hanoi_text_add(&link, "&%s=%d", step_name, bookmark.step + 1);
    if (theme)
        hanoi_text_add(&link, "&%s=%s", option_spec(OPTION_THEME)->name, theme);
    return hanoi_duplicate(link.text, strlen(link.text) + 1, 1);
}

char *link_to_screen(const Lesson *lesson, bool is_lecture_built_in, bool names_theme)
{
    Scene scene = lesson_scene(lesson);
    const ModeKind mode = lesson_mode(lesson);
    const char *theme = !names_theme ? NULL : scene.look.dark ? "dark" : "light";
    scene.look.dark = false; /* so that the scene's options leave it out */
    /* A link cannot hold a user's file, so a move number within that file would mean nothing. */
    if (scene.list.plan || (scene.loaded.program && !scene.loaded.is_built_in))
        scene.at = 0;
    /* Nor can it hold a lecture that was dropped on the page, so it gives the slide's scene. */
    const ModeKind named = mode == MODE_LECTURE && !is_lecture_built_in ? MODE_WATCHING : mode;
    const Bookmark bookmark = named == MODE_LECTURE ? lesson_bookmark(lesson) : (Bookmark){0};
    char *link = named == MODE_LECTURE || named == MODE_WRITING
                     ? link_to_mode(named, bookmark, theme)
                     : link_of(&scene, named, theme);
    scene_free(&scene);
    return link;
}

char *link_to_puzzle(const HanoiPuzzle *puzzle)
{
    const Lineup games[] = {LINEUP_BOTH, LINEUP_G, LINEUP_H};
    Scene scene = {*puzzle, .speed = DEFAULT_SPEED};
    for (size_t i = 0; i < HANOI_LENGTH(games); i++)
        if (lineup_strategy(games[i]) == hanoi_shortest_strategy(puzzle->start))
            scene.lineup = games[i];
    return link_of(&scene, MODE_WATCHING, NULL);
}
