/* Giving the lecture, with a remote's two buttons. */
#include "mode.h"

#include "base/arithmetic.h"
#include "lesson/boards/slide_steps.h"
#include "lesson/words/words.h"
#include "slides/lecture_reader.h"

#include <assert.h>

typedef struct {
    bool lists_chapters;
    bool is_going_back;
} Lecturing;

static const Slide *slide_of(const Room *room)
{
    return &room->lecture->slides[room->bookmark.slide];
}

/* A slide or step that does not exist stands for the nearest that does. */
static void open_slide(Room *room, int slide, int step)
{
    room->bookmark.slide = HANOI_MAX(HANOI_MIN(slide, room->lecture->slide_count - 1), 0);
    room->bookmark.step = HANOI_MAX(HANOI_MIN(step, slide_of(room)->step_count - 1), 0);
    slide_steps_open(&room->boards, slide_of(room), room->bookmark.step);
}

static void enter(Room *room, void *state)
{
    *(Lecturing *)state = (Lecturing){0};
    if (!room->lecture)
        room->lecture = lecture_built_in();
    assert(room->lecture);
    room->bookmark.has_begun = true;
    open_slide(room, room->bookmark.slide, room->bookmark.step);
}

/* Only slides show the bound or the board before. They have no key, so in free use they would
 * stay on for ever. */
static void leave(Room *room, void *state)
{
    (void)state;
    room->boards.scene.look.bound = room->boards.scene.look.before = false;
    room->boards.slide_step = STEP_IS_COMPLETE;
}

static void go_on(Room *room)
{
    Bookmark *bookmark = &room->bookmark;
    if (bookmark->step + 1 < slide_of(room)->step_count)
        slide_steps_go(&room->boards, slide_of(room), ++bookmark->step, true);
    else if (bookmark->slide + 1 < room->lecture->slide_count)
        open_slide(room, bookmark->slide + 1, 0);
    else
        room_notify(room, "That was the last slide.");
}

static void go_back(Room *room)
{
    Bookmark *bookmark = &room->bookmark;
    if (bookmark->step > 0)
        slide_steps_go(&room->boards, slide_of(room), --bookmark->step, false);
    else if (bookmark->slide > 0)
        open_slide(room, bookmark->slide - 1, MAX_STEPS);
}

static void open_chapter(Room *room, int chapter)
{
    if (chapter >= 0 && chapter < room->lecture->chapter_count)
        open_slide(room, room->lecture->chapters[chapter].first_slide, 0);
}

static bool act_on_chapters(Room *room, Lecturing *talk, Action action)
{
    if (action.kind == ACTION_FORWARD || action.kind == ACTION_BACK) {
        open_chapter(room, slide_of(room)->chapter + (action.kind == ACTION_FORWARD ? 1 : -1));
        return true;
    }
    talk->lists_chapters = false;
    if (action.kind == ACTION_CHAPTER)
        open_chapter(room, (int)action.value);
    return action.kind == ACTION_CHAPTER || action.kind == ACTION_JUMP ||
           action.kind == ACTION_PLAY || action.kind == ACTION_ESCAPE ||
           action_is(action, GROUP_GESTURE);
}

static bool act(Room *room, void *state, Action action)
{
    Lecturing *talk = state;
    if (talk->lists_chapters && act_on_chapters(room, talk, action))
        return true;
    switch (action.kind) {
    case ACTION_FORWARD:
    case ACTION_PLAY:
    case ACTION_TAP:
    case ACTION_SWIPE_LEFT:
        talk->is_going_back = false;
        go_on(room);
        return true;
    case ACTION_BACK:
    case ACTION_SWIPE_RIGHT:
        talk->is_going_back = true;
        go_back(room);
        return true;
    case ACTION_LEAP:
        open_slide(room, room->bookmark.slide + 1, 0);
        return true;
    case ACTION_LEAP_BACK:
        open_slide(room, room->bookmark.slide - (room->bookmark.step == 0), 0);
        return true;
    case ACTION_HOME:
    case ACTION_END:
        open_slide(room, action.kind == ACTION_HOME ? 0 : MAX_SLIDES, 0);
        return true;
    case ACTION_JUMP:
        talk->lists_chapters = true;
        return true;
    default:
        if (!action_is(action, GROUP_NEW_SCENE))
            return false;
        /* A slip of the finger must not end the lecture. */
        room_notify(room,
                    room_words(room, "Tab leaves the lecture for free use, and Tab comes back.",
                               "Tap “try it” to use this board freely."));
        return true;
    }
}

/* Going back leaves the trails of the way back. Once the nodes have landed, those are replaced by
 * the trails that the step has when it is reached going forward. */
static void review(Room *room, void *state)
{
    Lecturing *talk = state;
    slide_steps_catch_up(&room->boards, slide_of(room), room->bookmark.step);
    for (int i = 0; i < room->boards.lane_count; i++)
        if (lane_is_moving(&room->boards.lanes[i]))
            return;
    if (talk->is_going_back)
        slide_steps_arrive(&room->boards, slide_of(room), room->bookmark.step);
    talk->is_going_back = false;
}

static void describe(const Room *room, const void *state, Description *description)
{
    slide_words_describe(&room->boards, room->lecture, room->bookmark.slide, room->bookmark.step,
                         description);
    if (((const Lecturing *)state)->lists_chapters && description->page == PAGE_BOARDS)
        description->page = PAGE_CHAPTERS;
    Footer *footer = &description->footer;
    footer_offer_large(footer, ACTION_BACK, NULL);
    footer_offer_large(footer, ACTION_FORWARD, NULL);
    footer_offer_pair(footer, ACTION_BACK, "go on", ACTION_FORWARD);
    footer_offer_mode(footer, MODE_LECTURE);
    footer_offer_as(footer, ACTION_JUMP, "chapters");
}

const Mode lecture_mode = {.state_size = sizeof(Lecturing),
                           .digit = ACTION_CHAPTER,
                           .stays_on_escape = true,
                           .enter = enter,
                           .leave = leave,
                           .act = act,
                           .review = review,
                           .describe = describe};
