#include "whereabouts.h"

#include "base/allocation.h"
#include "state.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_PARTS = 2 * OPTIONS };

/* The parts of a link that have a value, but are no options of the command line. */
typedef enum { PART_STEP, PART_EXERCISE, PART_TEXT, OWN_PARTS } OwnPart;
static const char *const own_names[OWN_PARTS] = {"step", "exercise", "text"};

/* A link as a command line. */
typedef struct {
    char *arguments[MAX_PARTS];
    int count;
    ModeKind mode;
    char *own[OWN_PARTS]; /* "--step=2", or NULL */
} Parts;

/* In a memo, in place of a mode: the board is the bookmarked slide's, whose moves no link spells.
 */
static const char story[] = "story";

ModeKind lesson_mode(const Lesson *lesson)
{
    return lesson->mode;
}

bool lesson_reaches_move(const Lesson *lesson, const Options *options, HanoiError *error)
{
    const Boards *boards = &lesson->room.boards;
    const uint64_t length = boards_length(boards);
    const bool may_grow = boards->lanes[boards->visible.first].searching ||
                          (length == 0 && lesson_is_waiting(lesson));
    return options->number[OPTION_AT] <= length || may_grow ||
           options_refuse_move(options, length, error);
}

bool lesson_start_at_slide(Lesson *lesson, const Options *options, uint64_t step, HanoiError *error)
{
    const uint64_t slide = options->text[OPTION_AT] ? options->number[OPTION_AT] : 1;
    /* This comes first, because the built-in lecture is only read when it is needed. */
    lesson_act(lesson, (Action){ACTION_SLIDE, .value = slide - 1,
                                .step = (int)HANOI_MIN(step - 1, MAX_STEPS)});
    const Lecture *lecture = lesson->room.lecture;
    if (slide < 1 || slide > (uint64_t)lecture->slide_count)
        return hanoi_fail(error, "%s takes a slide from 1 to %d",
                          option_name(options, OPTION_AT).text, lecture->slide_count);
    const int steps = lecture->slides[slide - 1].step_count;
    return (step >= 1 && step <= (uint64_t)steps) ||
           hanoi_fail(error, "step takes a number from 1 to %d on that slide", steps);
}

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

static bool has_name(const char *argument, const char *name)
{
    return strcspn(argument + 2, "=") == strlen(name) &&
           strncmp(argument + 2, name, strlen(name)) == 0;
}

static const char *value_of(const char *argument)
{
    const char *equals = strchr(argument, '=');
    return equals ? equals + 1 : "";
}

/* Whether a link may have this option. It may describe the scene, but not name a file or set up a
 * window. */
static bool is_for_links(const char *argument)
{
    static const bool barred[OPTIONS] = {[OPTION_SIZE] = true,
                                         [OPTION_FULLSCREEN] = true,
                                         [OPTION_DISPLAY] = true,
                                         [OPTION_HELP] = true,
                                         [OPTION_VERSION] = true};
    for (Option option = 0; option < OPTIONS; option++) {
        const OptionSpec *spec = option_spec(option);
        const bool names_file = spec->value && strcmp(spec->value, "FILE") == 0;
        if (has_name(argument, spec->name))
            return !names_file && !barred[option] && spec->commands & 1U << COMMAND_WINDOW;
    }
    return false;
}

/* MODE_WATCHING if the word names no mode. */
static ModeKind mode_named(const char *name)
{
    for (ModeKind mode = 0; mode < MODES; mode++)
        if (mode_row(mode)->link && strcmp(name, mode_row(mode)->link) == 0)
            return mode;
    return MODE_WATCHING;
}

static bool refuse_part(const char *argument, HanoiError *error)
{
    return hanoi_fail(error, "'%s' is no part of a link such as #height=4&strategy=f&at=17",
                      hanoi_printable(argument + 2, 30).text);
}

static bool add_part(Parts *parts, const char *part, size_t length, HanoiError *error)
{
    if (parts->count == MAX_PARTS)
        return hanoi_fail(error, "it has more than %d parts", MAX_PARTS);
    char *argument = argument_of(part, length);
    if (mode_named(argument + 2) != MODE_WATCHING) {
        parts->mode = mode_named(argument + 2);
        free(argument);
        return true;
    }
    for (OwnPart own = 0; own < OWN_PARTS; own++)
        if (has_name(argument, own_names[own])) {
            free(parts->own[own]);
            parts->own[own] = argument;
            return true;
        }
    parts->arguments[parts->count++] = argument;
    return is_for_links(argument) || refuse_part(argument, error);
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
    const char *value = value_of(argument);
    uint64_t step;
    return hanoi_read_number(&value, &step) && !*value ? step : 0;
}

/* Without a number, a link to Write leads to the exercise that was last used. */
static bool open_worksheet(Worksheet *sheet, const Parts *parts, HanoiError *error)
{
    const char *number = parts->own[PART_EXERCISE];
    const char *text = parts->own[PART_TEXT];
    if (parts->mode != MODE_WRITING)
        return (!number && !text) || refuse_part(number ? number : text, error);
    if (number && exercise_numbered(value_of(number)) == HANOI_NONE)
        return refuse_part(number, error);
    worksheet_open(sheet,
                   number ? exercise_numbered(value_of(number)) : worksheet_last_exercise(sheet),
                   text ? value_of(text) : NULL);
    return true;
}

/* Takes the scene over, and shows it as a new lesson would. What the user has made stays. */
static void show_scene(Lesson *lesson, Scene scene)
{
    opening_cancel(&lesson->opening);
    lesson->has_help_open = lesson->is_blank = false;
    lesson_notify(lesson, "");
    work_receive(&lesson->room.work, &scene.puzzle, true);
    lesson_change(lesson, mode_at_rest(&scene), &scene);
}

static bool show(Lesson *lesson, const Options *options, const Parts *parts, HanoiError *error)
{
    const bool is_lecture = parts->mode == MODE_LECTURE;
    const char *step = parts->own[PART_STEP];
    if (step && !is_lecture)
        return hanoi_fail(error, "step is for a slide, as in #lecture&at=3&step=2");
    Scene scene;
    if (!scene_from_options(&scene, options, (Opener){0}, error)) {
        scene_free(&scene);
        return false;
    }
    show_scene(lesson, scene);
    if (is_lecture)
        return lesson_start_at_slide(lesson, options, step ? step_of(step) : 1, error);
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

bool lesson_follow_link(Lesson *lesson, const char *link)
{
    Parts parts = {.mode = MODE_WATCHING};
    Options options = {0};
    HanoiError error;
    const bool was_dark = lesson_is_dark(lesson);
    bool names_theme = false;
    if (!split(&parts, link, &error) ||
        !open_worksheet(&lesson->room.work.worksheet, &parts, &error) ||
        !options_parse_for(&options, parts.mode == MODE_LECTURE ? COMMAND_LECTURE : COMMAND_WINDOW,
                           true, parts.count, (const char *const *)parts.arguments, &error) ||
        !show(lesson, &options, &parts, &error)) {
        show_scene(lesson, link_opening_scene());
        lesson_notify(lesson, hanoi_text("Bad link: %s.", error.text).text);
    } else {
        names_theme = options.text[OPTION_THEME] != NULL;
    }
    if (!names_theme)
        lesson_make_dark(lesson, was_dark);
    options_free(&options);
    for (OwnPart own = 0; own < OWN_PARTS; own++)
        free(parts.own[own]);
    for (int i = 0; i < parts.count; i++)
        free(parts.arguments[i]);
    return names_theme;
}

/* Only spaces need encoding: no value of a scene has any other character that is special in a
 * link. */
static void write_part(void *context, const char *name, const char *value)
{
    char **link = context;
    hanoi_append(link, "%s%s%s%s", **link ? "&" : "", name, value ? "=" : "", value ? value : "");
    for (char *space = *link; (space = strchr(space, ' ')) != NULL;)
        *space = '+';
}

char *link_to_puzzle(const HanoiPuzzle *puzzle)
{
    const Lineup games[] = {LINEUP_BOTH, LINEUP_G, LINEUP_H};
    Scene scene = {*puzzle, .speed = DEFAULT_SPEED};
    for (size_t i = 0; i < HANOI_LENGTH(games); i++)
        if (lineup_strategy(games[i]) == hanoi_shortest_strategy(puzzle->start))
            scene.lineup = games[i];
    char *link = hanoi_allocate(1, 1);
    scene_to_options(&scene, write_part, &link);
    return link;
}

static bool has_own_program(const Scene *scene)
{
    return scene->loaded.program && !scene->loaded.is_built_in;
}

/* A link cannot hold a lecture that came as a file, so there it gives the slide's scene. */
static char *link_to_screen(const Lesson *lesson, bool is_in_own_lecture, bool names_theme)
{
    const Room *room = &lesson->room;
    const ModeKind mode = is_in_own_lecture ? MODE_WATCHING : lesson->mode;
    Scene scene = *room_scene(room); /* it owns nothing, and is not freed */
    /* Nor can it hold a user's list or procedure, so a move within that would mean nothing. */
    scene.at = scene.list.plan || has_own_program(&scene) ? 0 : boards_position(&room->boards);
    scene.look.dark = false; /* so that the scene's options leave it out */
    char *link = hanoi_allocate(1, 1);
    if (mode != MODE_LECTURE && mode != MODE_WRITING) /* these choose their own scenes */
        scene_to_options(&scene, write_part, &link);
    if (mode_row(mode)->link)
        write_part(&link, mode_row(mode)->link, NULL);
    if (mode == MODE_LECTURE && room->bookmark.slide > 0)
        hanoi_append(&link, "&%s=%d", option_spec(OPTION_AT)->name, room->bookmark.slide + 1);
    if (mode == MODE_LECTURE && room->bookmark.step > 0)
        hanoi_append(&link, "&%s=%d", own_names[PART_STEP], room->bookmark.step + 1);
    if (names_theme)
        write_part(&link, option_spec(OPTION_THEME)->name,
                   lesson_is_dark(lesson) ? "dark" : "light");
    if (mode == MODE_WRITING)
        hanoi_append(&link, "%s", room->work.worksheet.link_parts);
    return link;
}

/* "3 1 17 quiz …": the bookmark's slide, from 1, and its step; the move; the mode, and its own
 * memo. */
static HanoiText memo_of(const Lesson *lesson, Bookmark bookmark)
{
    const Room *room = &lesson->room;
    const Mode *mode = mode_of(lesson->mode);
    const char *name = mode_row(lesson->mode)->link;
    if (!name)
        name = room_scene(room)->lineup == LINEUP_STORY && bookmark.has_begun ? story : "";
    return hanoi_text("%d %d %" PRIu64 " %s %s", bookmark.has_begun ? bookmark.slide + 1 : 0,
                      bookmark.step, boards_position(&room->boards), name,
                      mode->memo ? mode->memo(room, lesson->states[lesson->mode]).text : "");
}

static HanoiText file_on_screen(const Lesson *lesson)
{
    const Scene *scene = room_scene(&lesson->room);
    if (lesson->mode == MODE_LECTURE)
        return lesson->opening.lecture_name;
    if (lesson->mode != MODE_WRITING && has_own_program(scene))
        return hanoi_file_name(scene->loaded.path.text);
    return lesson->mode != MODE_WRITING && scene->lineup == LINEUP_LIST ? scene->list.name
                                                                        : (HanoiText){""};
}

Whereabouts lesson_whereabouts(const Lesson *lesson, bool names_theme)
{
    const char *section = mode_row(lesson->mode)->link;
    const bool has_own_lecture = lesson->opening.lecture_name.text[0] != '\0';
    const bool is_in_lecture = lesson->mode == MODE_LECTURE;
    /* Only the lecture's section opens a user's lecture again. From any other, a bookmark in that
     * would lead into the built-in one. */
    const Bookmark bookmark =
        has_own_lecture && !is_in_lecture ? (Bookmark){0} : lesson->room.bookmark;
    return (Whereabouts){section ? section : "",
                         link_to_screen(lesson, has_own_lecture && is_in_lecture, names_theme),
                         memo_of(lesson, bookmark), file_on_screen(lesson)};
}

void lesson_recall(Lesson *lesson, const char *memo, bool is_in_file)
{
    enum { SLIDE, STEP, MOVE, NUMBERS };
    uint64_t numbers[NUMBERS];
    for (int i = 0; i < NUMBERS; i++)
        if (!hanoi_read_number(&memo, &numbers[i]) || *memo++ != ' ')
            return;
    const int slide = (int)HANOI_MIN(numbers[SLIDE], MAX_SLIDES);
    const Bookmark bookmark = {slide > 0, HANOI_MAX(slide - 1, 0),
                               (int)HANOI_MIN(numbers[STEP], MAX_STEPS)};
    const size_t length = strcspn(memo, " ");
    const HanoiText name = hanoi_text("%.*s", (int)length, memo);
    const ModeKind mode = mode_named(name.text);
    const bool is_story = strcmp(name.text, story) == 0;
    const bool is_on_slide = is_in_file && mode == MODE_LECTURE;
    if (is_on_slide || is_story)
        lesson_act(lesson, (Action){ACTION_SLIDE, .value = (uint64_t)bookmark.slide,
                                    .step = bookmark.step});
    if (is_story) /* leaves the lecture again, with the slide's board */
        lesson_act(lesson, (Action){ACTION_MODE, .value = MODE_LECTURE});
    if (!is_on_slide && (is_in_file || is_story)) {
        lesson_act(lesson, (Action){ACTION_SEEK, .value = numbers[MOVE]});
        if (mode != lesson->mode && mode_row(mode)->link)
            lesson_act(lesson, (Action){ACTION_MODE, .value = mode});
    }
    if (!lesson->room.bookmark.has_begun)
        lesson->room.bookmark = bookmark;
    if (mode == lesson->mode && mode_of(mode)->recall)
        mode_of(mode)->recall(&lesson->room, lesson->states[mode],
                              memo + length + (memo[length] != '\0'));
    lesson_advance(lesson, 0);
}
