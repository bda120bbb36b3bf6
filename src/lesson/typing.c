#include "typing.h"

#include "hand.h"
#include "transport.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_DIGITS = 12, MAX_MOVE = 48 };

static void append(HanoiName *typed, char c, size_t most)
{
    const size_t length = strlen(typed->text);
    if (length < most) {
        typed->text[length] = c;
        typed->text[length + 1] = '\0';
    }
}

/* "1ll4" will do for "1LL 4": a digit starts the target unless it may belong to the place. */
static void type_move(Lesson *lesson, char c)
{
    HanoiName *typed = &lesson->typed;
    const bool is_gap = !hanoi_is_digit(c) && !hanoi_is_letter(c);
    const bool extends_place = lesson->puzzle.start->places >= 10 && strcmp(typed->text, "1") == 0;
    if (typed->text[0] && !strchr(typed->text, ' ') &&
        (is_gap || (hanoi_is_digit(c) && !extends_place)))
        append(typed, ' ', MAX_MOVE);
    if (!is_gap)
        append(typed, hanoi_upper(c), MAX_MOVE);
    char *word = strstr(typed->text, "TO"); /* as in "1LL to 4": neither letter is a leg */
    if (word)
        memcpy(word - (word[-1] == ' '), " ", 2);
}

static Action enter(Lesson *lesson)
{
    const bool was_jump = lesson->jumping && lesson->typed.text[0];
    const uint64_t done = strtoull(lesson->typed.text, NULL, 10);
    if (!lesson->jumping && lesson->typed.text[0]) {
        const char *gap = strchr(lesson->typed.text, ' ');
        if (!gap || gap[1] == '\0') { /* Enter after the source: the target is still to come */
            type_move(lesson, ' ');
            hand_read_typed(lesson, false);
            return (Action){ACTION_NONE};
        }
        hand_read_typed(lesson, true);
    }
    lesson->jumping = false;
    lesson->typed = (HanoiName){""};
    if (was_jump && done > transport_length(lesson))
        lesson_notify(
            lesson,
            hanoi_text("The last move is %s.", hanoi_grouped(transport_length(lesson)).text).text);
    return (Action){was_jump ? ACTION_SEEK : ACTION_NONE, .value = done};
}

Action typing_act(Lesson *lesson, Action action)
{
    const size_t length = strlen(lesson->typed.text);
    if (action.kind == ACTION_ENTER)
        return enter(lesson);
    if (action.kind == ACTION_JUMP) {
        lesson->jumping = !lesson->jumping;
        lesson->playing = false;
        lesson->typed = (HanoiName){""};
    } else if (action.kind == ACTION_ERASE) {
        lesson->typed.text[length - (length > 0)] = '\0';
    } else if (lesson->jumping && hanoi_is_digit((char)action.value)) {
        append(&lesson->typed, (char)action.value, MAX_DIGITS);
    } else if (!lesson->jumping && lesson->hands_on.on) {
        type_move(lesson, (char)action.value);
    }
    if (lesson->hands_on.on)
        hand_read_typed(lesson, false);
    if (lesson->jumping)
        lesson->hands_on.hand = (Hand){0};
    return (Action){ACTION_NONE};
}
