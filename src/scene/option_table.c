#include "options.h"

enum {
    WINDOW = 1 << COMMAND_WINDOW,
    MOVES = 1 << COMMAND_MOVES,
    BOARD = 1 << COMMAND_BOARD,
    CHECK = 1 << COMMAND_CHECK,
    PROVE = 1 << COMMAND_PROVE,
    SOLVE = 1 << COMMAND_SOLVE,
    SEARCH = 1 << COMMAND_SEARCH,
    EXPORT = 1 << COMMAND_EXPORT,
    PICTURES = WINDOW | EXPORT,
    LECTURE = 1 << COMMAND_LECTURE,
    SLIDE = 1 << COMMAND_SLIDE,
    SCENES = PICTURES | SLIDE,
    ALL = ((1 << COMMANDS) - 1) & ~SLIDE,
    TASKS = (ALL & ~LECTURE & ~PROVE) | SLIDE
};

/* clang-format off */
static const OptionSpec specs[OPTIONS] = {
    [OPTION_HEIGHT] = {"n", "height", "N", TASKS, 0, 1000000, "height of the tree (3)"},
    [OPTION_ARITY] = {"m", "arity", "M", TASKS, 1, HANOI_MAX_ARITY, "legs of a node, 1 to 8 (2)"},
    [OPTION_STRATEGY] = {"s", "strategy", "t|f|g|h|rule|both", TASKS & ~SOLVE, 0, 0,
                         "procedure (both in pictures, f in text)"},
    [OPTION_AT] = {NULL, "at", "K", SCENES | MOVES | BOARD | LECTURE, 0, UINT64_MAX, "start with K moves done; lecture: at slide K"},
    [OPTION_LIMIT] = {NULL, "limit", "C", MOVES | SOLVE | EXPORT, 0, UINT64_MAX, "at most C moves"},
    [OPTION_BOARD] = {NULL, "board", "TEXT", SCENES | CHECK | SOLVE, 0, 0,
                      "start from a board: \"1:2 1L:1 3:1\""},
    [OPTION_TREE] = {NULL, "tree", "TEXT", SCENES | CHECK | SOLVE, 0, 0,
                     "a binary tree by its leaves: LL,LR,R"},
    [OPTION_MOVES] = {NULL, "moves", "FILE", PICTURES, 0, 0, "show a list of moves beside f"},
    [OPTION_PROCEDURE] = {NULL, "procedure", "FILE", SCENES | MOVES, 0, 0, "run your own procedure, beside f"},
    [OPTION_EXCHANGE] = {NULL, "exchange", "P:S:I:J", SCENES | MOVES, 0, 0,
                         "exchange positions I and J in statement S of t, f, g or h"},
    [OPTION_SPEED] = {NULL, "speed", "RATE", SCENES, 0, 0, "moves a second, 0.25 to 35000 (2)"},
    [OPTION_PLAY] = {NULL, "play", NULL, WINDOW, 0, 0, "start playing"},
#define SWITCH(NAME, name, commands, help, ...) [OPTION_##NAME] = {NULL, #name, NULL, commands, 0, 0, help},
#include "look_rows.h"
    [OPTION_LAYOUT] = {NULL, "layout", "rows|columns", SCENES, 0, 0, "for two boards (rows)"},
    [OPTION_THEME] = {NULL, "theme", "light|dark", PICTURES | LECTURE, 0, 0, "colours (light)"},
    [OPTION_SIZE] = {NULL, "size", "WxH", PICTURES | LECTURE, 0, 0, "size in pixels"},
    [OPTION_FULLSCREEN] = {NULL, "fullscreen", NULL, WINDOW | LECTURE, 0, 0, "fill the screen"},
    [OPTION_DISPLAY] = {NULL, "display", "N", WINDOW | LECTURE, 0, 99, "which screen, from 0"},
    [OPTION_NOTES] = {NULL, "notes", NULL, LECTURE, 0, 0, "your notes in a second window"},
    [OPTION_GOAL] = {NULL, "goal", "PLACE", CHECK | PICTURES, 2, HANOI_MAX_ARITY + 2, "where a list is to end: 3, C or any (2)"},
    [OPTION_FORMAT] = {NULL, "format", "text|csv|json", CHECK | PROVE, 0, 0, "a line or a row for each file (text)"},
    [OPTION_MEMORY] = {NULL, "memory", "MB", SEARCH, 1, 1 << 24, "search: cap on memory (1024)"},
    [OPTION_OUTPUT] = {"o", "output", "FILE", EXPORT | LECTURE | CHECK | PROVE, 0, 0, ".png .svg .tex .gif .mp4 .md; marks: .csv .json"},
    [OPTION_TO] = {NULL, "to", "K", EXPORT, 0, UINT64_MAX, "export: the moves from --at to K"},
    [OPTION_EVERY] = {NULL, "every", "C", EXPORT, 1, UINT32_MAX, "export: a picture every C moves (1)"},
    [OPTION_STORYBOARD] = {NULL, "storyboard", NULL, EXPORT, 0, 0, "export: the pictures on one sheet"},
    [OPTION_SLIDE] = {NULL, "slide", NULL, EXPORT, 0, 0, "export: without the footer and the editor's buttons"},
    [OPTION_BARE] = {NULL, "bare", NULL, EXPORT, 0, 0, "export: nothing but the boards"},
    [OPTION_HELP] = {"h", "help", NULL, ALL, 0, 0, "this text"},
    [OPTION_VERSION] = {NULL, "version", NULL, ALL, 0, 0, "the version"},
};
/* clang-format on */

const OptionSpec *option_spec(Option option)
{
    return &specs[option];
}

const char *command_name(Command command)
{
    static const char *const names[COMMANDS] = {"the window", "moves",   "board",  "count",
                                                "check",      "prove",   "solve",  "search",
                                                "export",     "lecture", "a slide"};
    return names[command];
}
