/* Hands each action to the part of the lesson that it is for. */
#include "lesson.h"

#include "call_stepping.h"
#include "hand.h"
#include "hands_on.h"
#include "quiz.h"
#include "scenes.h"
#include "transport.h"
#include "typing.h"

static bool is_among(ActionKind kind, ActionKind first, ActionKind last)
{
    return kind >= first && kind <= last;
}

static void close_entry(Lesson *lesson)
{
    lesson->jumping = false;
    lesson->typed = (HanoiName){""};
}

static void escape(Lesson *lesson)
{
    if (lesson->page != PAGE_BOARDS) {
        lesson->page = PAGE_BOARDS;
    } else if (typing_is_open(lesson) || lesson->hands_on.hand.holding) {
        close_entry(lesson);
        hand_act(lesson, (Action){ACTION_RELEASE});
    } else if (lesson->playing) {
        lesson->playing = false;
    } else if (lesson->quiz.on) {
        lesson->quiz.on = false;
    } else if (lesson->hands_on.on) {
        hands_on_leave(lesson);
    } else if (lesson->look.code) {
        lesson->look.code = false;
    } else {
        lesson->look.fullscreen = false;
    }
}

static void turn_to(Lesson *lesson, Page page)
{
    lesson->page = lesson->page == page ? PAGE_BOARDS : page;
    lesson->playing = false;
}

static void change_look(Lesson *lesson, Action action)
{
    Look *look = &lesson->look;
    switch (action.kind) {
    case ACTION_FASTER:
    case ACTION_SLOWER:
        transport_change_speed(lesson, action.kind == ACTION_FASTER);
        break;
    case ACTION_CODE:
        if (lesson->hands_on.on)
            lesson_notify(lesson, "Your own moves have no code to show. P goes back "
                                  "to the procedures.");
        else
            look->code = !look->code;
        break;
    case ACTION_SELECT_CALL:
        lane_select_call(&lesson->lanes[action.lane], (int)action.value);
        break;
    case ACTION_FAMILY:
        look->family = !look->family;
        break;
    case ACTION_LABELS:
        look->labels = !look->labels;
        break;
    case ACTION_THEME:
        look->dark = !look->dark;
        break;
    case ACTION_FULLSCREEN:
        look->fullscreen = !look->fullscreen;
        break;
    case ACTION_NUMBERS:
    case ACTION_HELP:
        turn_to(lesson, action.kind == ACTION_HELP ? PAGE_HELP : PAGE_NUMBERS);
        break;
    case ACTION_BLANK:
        lesson->blank = true;
        lesson->playing = false;
        break;
    case ACTION_ESCAPE:
        escape(lesson);
        break;
    default:
        break;
    }
}

/* Whether the action's result can be seen on the page that is open. */
static bool suits_page(Page page, ActionKind kind)
{
    return is_among(kind, ACTION_NUMBERS, ACTION_QUIT) ||
           (page == PAGE_NUMBERS && is_among(kind, ACTION_HEIGHT, ACTION_ARITY));
}

static void dispatch(Lesson *lesson, Action action)
{
    const ActionKind kind = action.kind;
    if (is_among(kind, ACTION_FORWARD, ACTION_PLAY)) {
        if (hands_on_prepare(lesson, kind) && quiz_prepare(lesson, kind))
            transport_act(lesson, action);
        lesson->hands_on.hand = (Hand){0};
        lesson->hands_on.hint_shown = false;
    } else if (is_among(kind, ACTION_HEIGHT, ACTION_UNDO_EDIT)) {
        scenes_act(lesson, action);
    } else if (is_among(kind, ACTION_HANDS_ON, ACTION_RESTART)) {
        hands_on_act(lesson, action);
    } else if (is_among(kind, ACTION_GRAB, ACTION_RELEASE)) {
        hand_act(lesson, action);
    } else if (is_among(kind, ACTION_QUIZ, ACTION_ANSWER)) {
        quiz_act(lesson, action);
    } else if (is_among(kind, ACTION_JUMP, ACTION_ENTER)) {
        dispatch(lesson, typing_act(lesson, action));
    } else {
        change_look(lesson, action);
    }
}

/* The rest of a drag whose node could not be picked up, and that must leave the reason standing. */
static bool is_idle_drag(const Lesson *lesson, ActionKind kind)
{
    return is_among(kind, ACTION_DRAG, ACTION_RELEASE) && !lesson->hands_on.hand.holding;
}

void lesson_act(Lesson *lesson, Action action)
{
    if (action.kind != ACTION_NONE && lesson->blank) {
        lesson->blank = false; /* as in slide shows, the first key only brings the picture back */
    } else if (action.kind != ACTION_NONE) {
        lesson->notice.text[0] = '\0';
        if (!is_idle_drag(lesson, action.kind))
            lesson->hands_on.refusal.text[0] = '\0';
        if (!suits_page(lesson->page, action.kind))
            lesson->page = PAGE_BOARDS;
        if (!is_among(action.kind, ACTION_JUMP, ACTION_ENTER) && action.kind != ACTION_ESCAPE)
            close_entry(lesson);
        dispatch(lesson, action);
    }
    lesson_advance(lesson, 0);
}
