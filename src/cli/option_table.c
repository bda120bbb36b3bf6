#include "options.h"

enum {
    WINDOW = 1 << COMMAND_WINDOW,
    MOVES = 1 << COMMAND_MOVES,
    BOARD = 1 << COMMAND_BOARD,
    CHECK = 1 << COMMAND_CHECK,
    SOLVE = 1 << COMMAND_SOLVE,
    SEARCH = 1 << COMMAND_SEARCH,
    EXPORT = 1 << COMMAND_EXPORT,
    PICTURES = WINDOW | EXPORT,
    ALL = (1 << COMMANDS) - 1
};

/* clang-format off */
static const OptionSpec specs[OPTIONS] = {
    [OPTION_HEIGHT] = {'n', "height", "N", ALL, 0, 1000000, "height of the tree (3)"},
    [OPTION_ARITY] = {'m', "arity", "M", ALL, 1, HANOI_MAX_ARITY, "legs of a node, 1 to 8 (2)"},
    [OPTION_STRATEGY] = {'s', "strategy", "t|f|g|h|both", ALL & ~SOLVE, 0, 0,
                         "procedure (both in pictures, f in text)"},
    [OPTION_AT] = {0, "at", "K", PICTURES | MOVES | BOARD, 0, UINT64_MAX, "start with K moves done"},
    [OPTION_LIMIT] = {0, "limit", "C", MOVES | SOLVE | EXPORT, 0, UINT64_MAX, "at most C moves"},
    [OPTION_BOARD] = {0, "board", "TEXT", PICTURES | CHECK | SOLVE, 0, 0,
                      "start from a board: \"1:2 1L:1 3:1\""},
    [OPTION_TREE] = {0, "tree", "TEXT", PICTURES | CHECK | SOLVE, 0, 0,
                     "a binary tree by its leaves: LL,LR,R"},
    [OPTION_MOVES] = {0, "moves", "FILE", PICTURES, 0, 0, "show a list of moves beside f"},
    [OPTION_SPEED] = {0, "speed", "RATE", PICTURES, 0, 0, "moves a second, 0.25 to 35000 (2)"},
    [OPTION_PLAY] = {0, "play", NULL, WINDOW, 0, 0, "start playing"},
    [OPTION_CODE] = {0, "code", NULL, PICTURES, 0, 0, "show the code and the call stack"},
    [OPTION_FAMILY] = {0, "family", NULL, PICTURES, 0, 0, "colour by family"},
    [OPTION_LABELS] = {0, "labels", NULL, PICTURES, 0, 0, "label the positions"},
    [OPTION_NUMBERS] = {0, "numbers", NULL, PICTURES, 0, 0, "show the page of numbers"},
    [OPTION_LAYOUT] = {0, "layout", "rows|columns", PICTURES, 0, 0, "for two boards (rows)"},
    [OPTION_THEME] = {0, "theme", "light|dark", PICTURES, 0, 0, "colours (light)"},
    [OPTION_SIZE] = {0, "size", "WxH", PICTURES, 0, 0, "size in pixels"},
    [OPTION_FULLSCREEN] = {0, "fullscreen", NULL, WINDOW, 0, 0, "fill the screen"},
    [OPTION_DISPLAY] = {0, "display", "N", WINDOW, 0, 99, "which screen, from 0"},
    [OPTION_MEMORY] = {0, "memory", "MB", SEARCH, 1, 1 << 24, "search: cap on memory (1024)"},
    [OPTION_OUTPUT] = {'o', "output", "FILE", EXPORT, 0, 0, "export: .png .svg .tex .gif or .mp4"},
    [OPTION_TO] = {0, "to", "K", EXPORT, 0, UINT64_MAX, "export: the moves from --at to K"},
    [OPTION_EVERY] = {0, "every", "C", EXPORT, 1, UINT32_MAX, "export: a picture every C moves (1)"},
    [OPTION_STORYBOARD] = {0, "storyboard", NULL, EXPORT, 0, 0, "export: the pictures on one sheet"},
    [OPTION_BARE] = {0, "bare", NULL, EXPORT, 0, 0, "export: nothing but the boards"},
    [OPTION_HELP] = {'h', "help", NULL, ALL, 0, 0, "this text"},
    [OPTION_VERSION] = {0, "version", NULL, ALL, 0, 0, "the version"},
};
/* clang-format on */

const OptionSpec *option_spec(Option option)
{
    return &specs[option];
}

const char *command_name(Command command)
{
    static const char *const names[COMMANDS] = {"the window", "moves", "board",  "count",
                                                "check",      "solve", "search", "export"};
    return names[command];
}
