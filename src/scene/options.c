#include "options.h"

#include "base/allocation.h"
#include "base/arithmetic.h"
#include "homework/lists/places/places.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_SIDE = 16384 };

/* A number beyond 64 bits also reads as UINT64_MAX, so the digits must tell the two apart. */
static bool read_whole(const char **text, uint64_t *number)
{
    const char *digits = *text + strspn(*text, "0");
    return hanoi_read_number(text, number) &&
           (*number < UINT64_MAX || strcmp(digits, "18446744073709551615") == 0);
}

static bool is_choice(const char *choices, const char *text)
{
    while (*choices) {
        const size_t length = strcspn(choices, "|");
        if (strlen(text) == length && strncmp(choices, text, length) == 0)
            return true;
        choices += length + (choices[length] == '|');
    }
    return false;
}

static bool read_size(Options *options, const char *text)
{
    uint64_t width;
    uint64_t height;
    if (!read_whole(&text, &width) || hanoi_upper(*text++) != 'X' || !read_whole(&text, &height) ||
        *text || width < 1 || width > MAX_SIDE || height < 1 || height > MAX_SIDE)
        return false;
    options->width = (int)width;
    options->height = (int)height;
    return true;
}

static bool read_speed(Options *options, const char *text)
{
    char *end;
    options->speed = strtod(text, &end);
    return *end == '\0' && options->speed >= SLOWEST_SPEED && options->speed <= FASTEST_SPEED;
}

/* A place by its number or its letter, where X Y Z stand for A B C as in a list; or "any". */
static bool read_goal(const char *text, uint64_t *goal)
{
    const char letter = hanoi_upper(text[0]);
    const bool is_any = strcmp(text, "any") == 0;
    if (is_any)
        *goal = HANOI_ANY_GOAL;
    else if (hanoi_is_letter(letter) && !text[1])
        *goal = (uint64_t)(letter - (letter >= 'X' ? 'X' : 'A')) + 1;
    else if (!read_whole(&text, goal) || *text)
        return false;
    return is_any ||
           (*goal >= option_spec(OPTION_GOAL)->least && *goal <= option_spec(OPTION_GOAL)->most);
}

/* Returns what would have been accepted, or an empty text if the value was. */
static HanoiText read_value(Options *options, Option option, const char *text)
{
    const OptionSpec *spec = option_spec(option);
    uint64_t *number = &options->number[option];
    if (option == OPTION_GOAL)
        return read_goal(text, number) ? (HanoiText){""}
                                       : hanoi_text("a place from %" PRIu64 " to %" PRIu64
                                                    ", its letter from B on, or 'any'",
                                                    spec->least, spec->most);
    if (option == OPTION_SPEED && !read_speed(options, text))
        return hanoi_text("moves a second from %g to %g", SLOWEST_SPEED, FASTEST_SPEED);
    if (option == OPTION_SIZE && !read_size(options, text))
        return hanoi_text("a size such as 1920x1080, each side from 1 to %d", MAX_SIDE);
    if (strchr(spec->value, '|') && !is_choice(spec->value, text))
        return hanoi_text("one of %s", spec->value);
    if (spec->most > 0 &&
        (!read_whole(&text, number) || *text || *number < spec->least || *number > spec->most)) {
        if (option == OPTION_HEIGHT) /* each command checks its own, lower limit */
            return hanoi_text(
                "a whole number from 0 up to the limit (36 for binary f; 10 in the window)");
        return hanoi_text("a whole number from %" PRIu64 " to %" PRIu64, spec->least, spec->most);
    }
    return (HanoiText){""};
}

/* Sets `*attached` to a value that is part of the same argument. */
static Option find_option(const char *argument, const char **attached)
{
    for (Option option = 0; option < OPTIONS; option++) {
        const OptionSpec *spec = option_spec(option);
        const size_t length = strlen(spec->name);
        if (spec->letter && argument[1] == *spec->letter) {
            *attached = argument[2] ? argument + 2 + (argument[2] == '=') : NULL;
            return option;
        }
        if (argument[1] == '-' && strncmp(argument + 2, spec->name, length) == 0 &&
            (argument[2 + length] == '\0' || argument[2 + length] == '=')) {
            *attached = argument[2 + length] ? argument + 3 + length : NULL;
            return option;
        }
    }
    return OPTIONS;
}

/* Returns how many arguments it used, or 0. */
static int read_option(Options *options, const char *argument, const char *next, HanoiError *error)
{
    const char *value = NULL;
    const Option option = find_option(argument, &value);
    if (option == OPTIONS)
        return hanoi_fail(error, "there is no option '%s': see hanoi-trees --help",
                          hanoi_printable(argument, 40).text);
    const OptionSpec *spec = option_spec(option);
    const HanoiText name = option_name(options, option);
    if (!spec->value) {
        options->text[option] = "";
        return !value || hanoi_fail(error, "%s takes no value", name.text);
    }
    options->text[option] = value ? value : next;
    if (!options->text[option])
        return hanoi_fail(error, "%s needs a value: %s %s", name.text, name.text, spec->value);
    const HanoiText accepted = read_value(options, option, options->text[option]);
    if (accepted.text[0])
        return hanoi_fail(error, "%s takes %s, not '%s'", name.text, accepted.text,
                          hanoi_printable(options->text[option], 40).text);
    return value ? 1 : 2;
}

static bool read_word(Options *options, const char *word, HanoiError *error)
{
    if (options->command == COMMAND_CHECK || options->command == COMMAND_PROVE ||
        options->command == COMMAND_LECTURE) {
        options->files[options->file_count++] = word;
        return true;
    }
    if (options->command != COMMAND_WINDOW)
        return hanoi_fail(error, "%s takes only options, not '%s'", command_name(options->command),
                          hanoi_printable(word, 40).text);
    for (Command command = 0; command < COMMANDS; command++)
        /* A name with a space, such as "a slide", is only for messages. */
        if (!strchr(word, ' ') && strcmp(word, command_name(command)) == 0) {
            options->command = command;
            return true;
        }
    return hanoi_fail(error,
                      "there is no command '%s': the commands are lecture, moves, board, count, "
                      "check, prove, solve, search and export. --help tells more",
                      hanoi_printable(word, 40).text);
}

static bool suits_command(const Options *options, HanoiError *error)
{
    for (Option option = 0; option < OPTIONS; option++) {
        const OptionSpec *spec = option_spec(option);
        if (!options->text[option] || spec->commands & 1U << options->command)
            continue;
        HanoiText users = {""};
        for (Command command = 0; command < COMMANDS; command++)
            if (spec->commands & 1U << command)
                hanoi_text_add(&users, "%s%s", users.text[0] ? ", " : "", command_name(command));
        return hanoi_fail(error, "%s does nothing in %s: it is for %s",
                          option_name(options, option).text, command_name(options->command),
                          users.text);
    }
    return true;
}

static bool are_not_both_given(const Options *options, Option one, Option other, HanoiError *error)
{
    return !options->text[one] || !options->text[other] ||
           hanoi_fail(error, "%s and %s do not go together: leave one out",
                      option_name(options, one).text, option_name(options, other).text);
}

static bool has_no_conflict(const Options *options, HanoiError *error)
{
    static const Option conflicts[][2] = {
        {OPTION_BOARD, OPTION_TREE},         {OPTION_MOVES, OPTION_STRATEGY},
        {OPTION_TO, OPTION_LIMIT},           {OPTION_NUMBERS, OPTION_PLAY},
        {OPTION_SLIDE, OPTION_BARE},         {OPTION_SLIDE, OPTION_STORYBOARD},
        {OPTION_CALLS, OPTION_BOUND},        {OPTION_PROCEDURE, OPTION_STRATEGY},
        {OPTION_PROCEDURE, OPTION_EXCHANGE}, {OPTION_PROCEDURE, OPTION_MOVES},
        {OPTION_PROCEDURE, OPTION_BOARD},    {OPTION_PROCEDURE, OPTION_TREE},
        {OPTION_PROCEDURE, OPTION_BOUND},    {OPTION_EXCHANGE, OPTION_MOVES},
        {OPTION_EXCHANGE, OPTION_BOARD},     {OPTION_EXCHANGE, OPTION_TREE},
        {OPTION_EXCHANGE, OPTION_BOUND},     {OPTION_VERDICT, OPTION_BARE},
        {OPTION_VERDICT, OPTION_PLAY}};
    for (Option option = 0; option < OPTIONS; option++)
        if (option_spec(option)->commands & NOT_BARE &&
            !(are_not_both_given(options, OPTION_BARE, option, error) &&
              are_not_both_given(options, OPTION_STORYBOARD, option, error)))
            return false;
    for (size_t i = 0; i < HANOI_LENGTH(conflicts); i++)
        if (!are_not_both_given(options, conflicts[i][0], conflicts[i][1], error))
            return false;
    if (options->command == COMMAND_EXPORT && options->text[OPTION_GOAL] &&
        !options->text[OPTION_MOVES])
        return hanoi_fail(error, "--goal does nothing without --moves: it says where a list ends");
    const bool draws = options->command == COMMAND_WINDOW || options->command == COMMAND_EXPORT ||
                       options->command == COMMAND_SLIDE;
    return draws || !options->text[OPTION_STRATEGY] || options_lineup(options) != LINEUP_BOTH ||
           hanoi_fail(error, "%s takes one strategy: t, f, g, h or rule",
                      command_name(options->command));
}

bool options_parse_for(Options *options, Command command, bool is_link, int count,
                       const char *const arguments[], HanoiError *error)
{
    *options = (Options){.command = command,
                         .is_link = is_link,
                         .number = {[OPTION_HEIGHT] = DEFAULT_HEIGHT,
                                    [OPTION_ARITY] = DEFAULT_ARITY,
                                    [OPTION_LIMIT] = UINT64_MAX,
                                    [OPTION_GOAL] = 2,
                                    [OPTION_MEMORY] = 1024,
                                    [OPTION_EVERY] = 1},
                         .speed = DEFAULT_SPEED,
                         .files = hanoi_allocate((size_t)count, sizeof *options->files)};
    bool only_words = false;
    for (int i = 0, used = 1; i < count; i += used) {
        const char *argument = arguments[i];
        if (!only_words && strcmp(argument, "--") == 0) {
            only_words = true;
            used = 1;
        } else if (!only_words && argument[0] == '-' && argument[1]) {
            used = read_option(options, argument, i + 1 < count ? arguments[i + 1] : NULL, error);
        } else {
            used = read_word(options, argument, error);
        }
        if (used == 0)
            return false;
    }
    return (options->text[OPTION_HELP] && command != COMMAND_SLIDE) ||
           (suits_command(options, error) && has_no_conflict(options, error));
}

bool options_parse(Options *options, int count, const char *const arguments[], HanoiError *error)
{
    return options_parse_for(options, COMMAND_WINDOW, false, count, arguments, error);
}

void options_free(Options *options)
{
    free(options->files);
}

HanoiText option_name(const Options *options, Option option)
{
    return hanoi_text("%s%s", options->is_link ? "" : "--", option_spec(option)->name);
}

bool options_refuse_move(const Options *options, uint64_t last, HanoiError *error)
{
    return hanoi_fail(error, "%s %s is past the end: the last move is %s",
                      option_name(options, OPTION_AT).text,
                      hanoi_grouped(options->number[OPTION_AT]).text, hanoi_grouped(last).text);
}

const char *lineup_name(Lineup lineup)
{
    static const char *const names[] = {
        [LINEUP_BOTH] = "both", [LINEUP_T] = "t", [LINEUP_F] = "f",
        [LINEUP_G] = "g",       [LINEUP_H] = "h", [LINEUP_RULE] = "rule"};
    return lineup < HANOI_LENGTH(names) ? names[lineup] : NULL;
}

Lineup options_lineup(const Options *options)
{
    const char *name = options->text[OPTION_STRATEGY];
    for (Lineup lineup = 0; name && lineup_name(lineup); lineup++)
        if (strcmp(name, lineup_name(lineup)) == 0)
            return lineup;
    return LINEUP_BOTH;
}
