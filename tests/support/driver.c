#include "driver.h"

#include "keys.h"
#include "setup.h"

#include <SDL.h>

Lesson *lesson_with(const char *arguments)
{
    HanoiText words = hanoi_text("%s", arguments);
    const char *list[32];
    int count = 0;
    for (char *c = words.text; *c; c++) {
        if (c == words.text || c[-1] == '\0')
            list[count++] = c;
        if (*c == ' ' || *c == '_')
            *c = *c == ' ' ? '\0' : ' ';
    }
    Options options;
    HanoiError error;
    Lesson *lesson =
        options_parse(&options, count, list, &error) ? setup_lesson(&options, &error) : NULL;
    options_free(&options);
    if (!lesson)
        fail_msg("%s: %s", arguments, error.text);
    settle(lesson);
    return lesson;
}

static int key_named(const char *name)
{
    static const char *const names[] = {"Right",    "Left", "Up",  "Down",      "PageUp",
                                        "PageDown", "Home", "End", "Backspace", "Enter",
                                        "Esc",      "F1",   "F5",  "F11"};
    if (strncmp(name, "Shift+", 6) == 0)
        return WITH_SHIFT | key_named(name + 6);
    if (strncmp(name, "Ctrl+", 5) == 0)
        return WITH_CTRL | key_named(name + 5);
    if (strcmp(name, "Space") == 0)
        return ' ';
    for (int i = 0; i < (int)HANOI_LENGTH(names); i++)
        if (strcmp(name, names[i]) == 0)
            return KEY_RIGHT + i;
    assert_int_equal(strlen(name), 1);
    return name[0];
}

static void press_each(Lesson *lesson, const char *keys, bool waits)
{
    while (*keys) {
        const size_t length = strcspn(keys, " ");
        lesson_act(
            lesson,
            keys_action(lesson, key_named(hanoi_text("%.*s", (int)length, keys).text), false));
        keys += length + (keys[length] == ' ');
        if (waits)
            settle(lesson);
    }
}

void press_at_once(Lesson *lesson, const char *keys)
{
    press_each(lesson, keys, false);
}

void press(Lesson *lesson, const char *keys)
{
    press_each(lesson, keys, true);
}

void settle(Lesson *lesson)
{
    for (int tries = 0; lesson_is_waiting(lesson); tries++) {
        SDL_Delay(tries > 200);
        lesson_advance(lesson, 0);
    }
}

void rest(Lesson *lesson)
{
    for (settle(lesson); lesson_quiet_time(lesson) == 0; settle(lesson))
        lesson_advance(lesson, 0.1);
}
