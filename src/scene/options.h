/* Reads and checks options. The command line, a slide's scene and a link to the web page all go
 * through this one parser. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "scene.h"

enum { DEFAULT_HEIGHT = 3, DEFAULT_ARITY = 2 };

typedef enum {
    COMMAND_WINDOW,
    COMMAND_MOVES,
    COMMAND_BOARD,
    COMMAND_COUNT,
    COMMAND_CHECK,
    COMMAND_PROVE,
    COMMAND_SOLVE,
    COMMAND_SEARCH,
    COMMAND_EXPORT,
    COMMAND_LECTURE,
    COMMAND_SLIDE, /* not typed by users: it stands for the options of a slide's scene */
    COMMANDS
} Command;

typedef enum {
    OPTION_HEIGHT,
    OPTION_ARITY,
    OPTION_STRATEGY,
    OPTION_AT,
    OPTION_LIMIT,
    OPTION_BOARD,
    OPTION_TREE,
    OPTION_MOVES,
    OPTION_PROCEDURE,
    OPTION_EXCHANGE,
    OPTION_SPEED,
    OPTION_PLAY,
#define SWITCH(NAME, ...) OPTION_##NAME,
#include "look_rows.h"
    OPTION_LAYOUT,
    OPTION_THEME,
    OPTION_SIZE,
    OPTION_FULLSCREEN,
    OPTION_DISPLAY,
    OPTION_NOTES,
    OPTION_GOAL,
    OPTION_FORMAT,
    OPTION_MEMORY,
    OPTION_OUTPUT,
    OPTION_TO,
    OPTION_EVERY,
    OPTION_STORYBOARD,
    OPTION_SLIDE,
    OPTION_BARE,
    OPTION_HELP,
    OPTION_VERSION,
    OPTIONS
} Option;

/* Among an option's commands: it adds something beside the boards, for which a bare picture or a
 * storyboard has no room. */
enum { NOT_BARE = 1 << COMMANDS };

typedef struct {
    const char *letter, *name; /* the letter may be NULL */
    const char *value;         /* as --help names it: NULL for a switch, "a|b" for a choice */
    unsigned commands;         /* the bit 1 << command is set for each that takes the option */
    uint64_t least, most;      /* the bounds of a whole number; both 0 for other values */
    const char *help;
} OptionSpec;

typedef struct {
    Command command;
    bool is_link;              /* they were spelt in a link, where a name has no dashes */
    const char *text[OPTIONS]; /* as given: NULL if it was not, empty for a switch */
    uint64_t number[OPTIONS];  /* a whole number's value, or its default if it was not given */
    double speed;
    int width, height;
    const char **files;
    int file_count;
} Options;

const OptionSpec *option_spec(Option option);
const char *command_name(Command command);

/* Free the options whatever this returns. They point into the arguments. */
bool options_parse(Options *options, int count, const char *const arguments[], HanoiError *error);
void options_free(Options *options);

/* The same, as if this command had come before the arguments. */
bool options_parse_for(Options *options, Command command, bool is_link, int count,
                       const char *const arguments[], HanoiError *error);

/* For a message: "--height", or "height" if the user wrote a link. */
HanoiText option_name(const Options *options, Option option);

/* Says that --at is past the last move, and returns false. */
bool options_refuse_move(const Options *options, uint64_t last, HanoiError *error);

/* As --strategy spells it; NULL for a list, a program or a story. */
const char *lineup_name(Lineup lineup);

/* What --strategy says; t and f if it is not given. */
Lineup options_lineup(const Options *options);

#endif
