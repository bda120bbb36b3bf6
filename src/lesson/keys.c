#include "keys.h"

#include "typing.h"

#include <string.h>

/* clang-format off */
static const KeyRow table[] = {
    {"Move", "→ ←", "one move forward, back", true,
     {{KEY_RIGHT, ACTION_FORWARD, 0}, {KEY_DOWN, ACTION_FORWARD, 0},
      {KEY_PAGE_DOWN, ACTION_FORWARD, 0}, {KEY_LEFT, ACTION_BACK, 0}, {KEY_UP, ACTION_BACK, 0},
      {KEY_PAGE_UP, ACTION_BACK, 0}, {KEY_BACKSPACE, ACTION_BACK, 0}}},
    {NULL, "Shift+→ ←", "next, previous large move", true,
     {{WITH_SHIFT | KEY_RIGHT, ACTION_LEAP, 0}, {WITH_SHIFT | KEY_LEFT, ACTION_LEAP_BACK, 0}}},
    {NULL, "Space F5", "play or pause", false, {{' ', ACTION_PLAY, 0}, {KEY_F5, ACTION_PLAY, 0}}},
    {NULL, "+ −", "faster, slower", true,
     {{'+', ACTION_FASTER, 0}, {'=', ACTION_FASTER, 0}, {'-', ACTION_SLOWER, 0}}},
    {NULL, "Home End", "start, end", false, {{KEY_HOME, ACTION_HOME, 0}, {KEY_END, ACTION_END, 0}}},
    {NULL, "J", "jump to a move", false, {{'j', ACTION_JUMP, 0}}},

    {"Choose", "1–9 [ ]", "height", false,
     {{'1', ACTION_HEIGHT, 1}, {'2', ACTION_HEIGHT, 2}, {'3', ACTION_HEIGHT, 3},
      {'4', ACTION_HEIGHT, 4}, {'5', ACTION_HEIGHT, 5}, {'6', ACTION_HEIGHT, 6},
      {'7', ACTION_HEIGHT, 7}, {'8', ACTION_HEIGHT, 8}, {'9', ACTION_HEIGHT, 9},
      {'[', ACTION_LOWER, 0}, {']', ACTION_TALLER, 0}}},
    {NULL, "T F G H", "one procedure", false,
     {{'t', ACTION_STRATEGY, HANOI_T}, {'f', ACTION_STRATEGY, HANOI_F},
      {'g', ACTION_STRATEGY, HANOI_G}, {'h', ACTION_STRATEGY, HANOI_H}}},
    {NULL, "S", "t and f; rows or columns", false, {{'s', ACTION_BOTH, 0}}},
    {NULL, "M", "arity 1, 2, 3", false, {{'m', ACTION_ARITY, 0}}},
    {NULL, "E", "a tree of any shape", false, {{'e', ACTION_SHAPE, 0}}},
    {NULL, "Ctrl+Z", "undo pruning it", false, {{WITH_CTRL | 'z', ACTION_UNDO_EDIT, 0}}},

    {"Explain", "C", "code and calls", false, {{'c', ACTION_CODE, 0}}},
    {NULL, "O U", "step over, out (Shift: back)", true,
     {{'o', ACTION_OVER, 0}, {WITH_SHIFT | 'o', ACTION_OVER_BACK, 0},
      {'u', ACTION_OUT, 0}, {WITH_SHIFT | 'u', ACTION_OUT_BACK, 0}}},
    {NULL, "K", "colour by size or family", false, {{'k', ACTION_FAMILY, 0}}},
    {NULL, "L", "position labels", false, {{'l', ACTION_LABELS, 0}}},
    {NULL, "N", "the numbers", false, {{'n', ACTION_NUMBERS, 0}}},

    {"Take part", "P", "hands-on play", false, {{'p', ACTION_HANDS_ON, 0}}},
    {NULL, "1LL 4 Enter", "type a move", false, {{0}}},
    {NULL, "I", "hint", false, {{'i', ACTION_HINT, 0}}},
    {NULL, "V", "hide the fewest moves", false, {{'v', ACTION_HIDE_ADVICE, 0}}},
    {NULL, "A", "ancestor rule", false, {{'a', ACTION_ANCESTOR_RULE, 0}}},
    {NULL, "R", "start afresh", false, {{'r', ACTION_RESTART, 0}}},
    {NULL, "Q", "quiz; 1–4 answer", false, {{'q', ACTION_QUIZ, 0}}},

    {"Screen", "D", "dark or light", false, {{'d', ACTION_THEME, 0}}},
    {NULL, "B .", "blank", false, {{'b', ACTION_BLANK, 0}, {'.', ACTION_BLANK, 0}}},
    {NULL, "F11", "full screen", false,
     {{KEY_F11, ACTION_FULLSCREEN, 0}, {WITH_ALT | KEY_ENTER, ACTION_FULLSCREEN, 0}}},
    {NULL, "Ctrl+S", "save a picture, or your moves", false, {{WITH_CTRL | 's', ACTION_SAVE, 0}}},
    {NULL, "? F1", "all keys", false, {{'?', ACTION_HELP, 0}, {KEY_F1, ACTION_HELP, 0}}},
    {NULL, "Esc", "close, pause", false, {{KEY_ESCAPE, ACTION_ESCAPE, 0}}},
    {NULL, "Ctrl+Q", "quit", false, {{WITH_CTRL | 'q', ACTION_QUIT, 0}}},
    {0},
};
/* clang-format on */

const KeyRow *keys_table(void)
{
    return table;
}

static Action look_up(int key, bool repeated)
{
    for (const KeyRow *row = table; row->keys; row++)
        for (const KeyBinding *binding = row->bindings; binding->key; binding++)
            if (binding->key == key)
                return (Action){repeated && !row->repeats ? ACTION_NONE : binding->action,
                                .value = (uint64_t)binding->value};
    /* Shift is ignored wherever it has no meaning of its own. */
    return key & WITH_SHIFT ? look_up(key & ~WITH_SHIFT, repeated) : (Action){ACTION_NONE};
}

static bool is_typed(const Lesson *lesson, int key)
{
    if (key >= KEY_RIGHT)
        return false;
    if (hanoi_is_digit((char)key))
        return lesson->jumping || (lesson->hands_on.on && lesson->page == PAGE_BOARDS);
    if (!typing_is_open(lesson))
        return false;
    /* A slip of the finger within a move must not run as a command: T and E are next to R. */
    return lesson->jumping ? strchr(" ,.", key) != NULL : key != '?';
}

Action keys_action(const Lesson *lesson, int key, bool repeated)
{
    const int plain = key & ~WITH_SHIFT;
    if (plain == 0)
        return (Action){ACTION_NONE};
    if (is_typed(lesson, plain))
        return (Action){repeated ? ACTION_NONE : ACTION_TYPE, .value = (uint64_t)plain};
    if (typing_is_open(lesson) && (plain == KEY_BACKSPACE || plain == KEY_ENTER))
        return (Action){plain == KEY_ENTER ? ACTION_ENTER : ACTION_ERASE};
    if (lesson->quiz.on && lesson->page == PAGE_BOARDS && plain >= '1' && plain <= '9')
        return (Action){repeated ? ACTION_NONE : ACTION_ANSWER, .value = (uint64_t)(plain - '1')};
    return look_up(key, repeated);
}
