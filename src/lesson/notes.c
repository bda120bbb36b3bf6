#include "notes.h"

#include "actions.h"
#include "lesson/boards/slide_steps.h"
#include "state.h"

#include <math.h>

bool notes_open(Notes *notes, const Lesson *lesson, const Threads *threads)
{
    notes->ahead = lesson_new(lesson_scene(lesson), threads);
    notes->scene_count = 0;
    return notes->ahead != NULL;
}

void notes_close(Notes *notes)
{
    if (notes->ahead)
        notes->ahead->room.lecture = NULL; /* it was only borrowed */
    lesson_free(notes->ahead);
    notes->ahead = NULL;
}

bool notes_advance(Notes *notes, const Lesson *lesson, double seconds)
{
    const int second = (int)notes->spent;
    if (!notes->is_paused && (notes->ahead || notes->spent > 0 || lesson->mode == MODE_LECTURE))
        notes->spent += seconds;
    notes->focus_seconds -= seconds;
    notes->warning_seconds -= seconds;
    const bool warning_ends = notes->warning && notes->warning_seconds <= 0;
    if (warning_ends)
        notes->warning = NULL;
    /* While the clock is paused, the time of day still goes on. */
    return notes->ahead && (warning_ends || notes->is_paused || (int)notes->spent != second ||
                            lesson_is_waiting(notes->ahead));
}

double notes_quiet_time(const Notes *notes, double quiet)
{
    if (!notes->ahead)
        return quiet;
    const double tick = notes->is_paused ? 1 : 1 - fmod(notes->spent, 1);
    const double own = lesson_is_waiting(notes->ahead) ? 0.05 : tick;
    return quiet < 0 ? own : fmin(quiet, own);
}

void notes_focus(Notes *notes)
{
    notes->focus_seconds = 0.5;
}

void notes_warn(Notes *notes, const char *warning)
{
    notes->warning = warning;
    notes->warning_seconds = 4;
}

Action notes_act(Notes *notes, Action action)
{
    if (action.kind == ACTION_NONE)
        return action;
    const bool only_focuses = action.kind == ACTION_TAP && notes->focus_seconds > 0;
    notes->focus_seconds = 0;
    notes->warning = NULL;
    if (only_focuses)
        notes_warn(notes, "That click only chose this window");
    else if (action.kind == ACTION_NOTES_PAGE)
        notes->page = (int)action.value;
    else if (action.kind == ACTION_RESTART_CLOCK)
        notes->spent = 0;
    else if (action.kind == ACTION_PAUSE_CLOCK)
        notes->is_paused = !notes->is_paused;
    else
        return action;
    return (Action){ACTION_NONE};
}

static ClockDescription clock_of(const Notes *notes, int minute)
{
    const int spent = (int)notes->spent;
    return (ClockDescription){
        spent < 3600 ? hanoi_text("%d:%02d", spent / 60, spent % 60)
                     : hanoi_text("%d:%02d:%02d", spent / 3600, spent / 60 % 60, spent % 60),
        hanoi_text("%d:%02d", minute / 60, minute % 60),
        notes->is_paused ? "paused" : "time spent",
        "time of day",
        {ACTION_PAUSE_CLOCK, notes->is_paused ? "resume" : "pause"}};
}

static void go_to(Lesson *lesson, Bookmark place)
{
    lesson_act(lesson, (Action){ACTION_SLIDE, .value = (uint64_t)place.slide, .step = place.step});
}

static bool is_same_step(Bookmark a, Bookmark b)
{
    return a.slide == b.slide && a.step == b.step;
}

/* Presses → in the second lesson, or in free use only opens it where Tab would. */
static void look_ahead(Notes *notes, Lesson *lesson)
{
    Room *room = &lesson->room;
    Lesson *ahead = notes->ahead;
    const bool has_come_true = ahead->mode == MODE_LECTURE && lesson->mode == MODE_LECTURE &&
                               ahead->room.lecture == room->lecture &&
                               is_same_step(ahead->room.bookmark, room->bookmark);
    ahead->room.lecture = room->lecture;
    ahead->room.boards.scene.look.dark = room_scene(room)->look.dark;
    ahead->room.device = lesson->room.device;
    ahead->text_size = lesson->text_size;
    /* A new lecture may be at the same step as the old one, but it also loads a new scene. */
    if (notes->scene_count != room->boards.scene_count || notes->mode != lesson->mode ||
        !is_same_step(notes->place, room->bookmark)) {
        if (!has_come_true)
            go_to(ahead, room->bookmark);
        if (lesson->mode == MODE_LECTURE) {
            lesson_act(ahead, (Action){ACTION_FORWARD});
            const Bookmark next = ahead->room.bookmark;
            /* The end of the step's moves, without waiting for them. */
            slide_steps_arrive(&ahead->room.boards, &ahead->room.lecture->slides[next.slide],
                               next.step);
        }
    }
    room->lecture = ahead->room.lecture; /* if there was none, it has read the built-in one */
    if (notes->place.slide != room->bookmark.slide)
        notes->page = 0;
    notes->scene_count = room->boards.scene_count;
    notes->mode = lesson->mode;
    notes->place = room->bookmark;
    lesson_advance(ahead, 0);
}

static void describe_next(const Notes *notes, const Lesson *lesson, NotesDescription *description)
{
    const Room *room = &lesson->room;
    const bool is_lecturing = lesson->mode == MODE_LECTURE;
    const Bookmark next = notes->ahead->room.bookmark;
    description->has_next = !is_lecturing || !is_same_step(next, room->bookmark);
    lesson_describe(notes->ahead, &description->next);
    const Slide *slide = &room->lecture->slides[next.slide];
    const char *words = slide->steps[next.step].words.text;
    if (!description->has_next) {
        description->next_heading = "This is the end of the lecture.";
        description->next_words = "";
    } else if (is_lecturing && next.step > 0) {
        description->next_heading = "Next step";
        description->next_words = words ? words : "";
    } else {
        description->next_heading = is_lecturing               ? "Next slide"
                                    : room->bookmark.has_begun ? "Tab returns to"
                                                               : "Tab begins the lecture with";
        description->next_words = slide->heading.text;
    }
}

static HanoiText progress_of(const Lesson *lesson)
{
    const Lecture *lecture = lesson->room.lecture;
    const Bookmark at = lesson->room.bookmark;
    if (lesson->mode != MODE_LECTURE)
        return hanoi_text("free use");
    return hanoi_text("slide %d of %d  ·  step %d of %d", at.slide + 1, lecture->slide_count,
                      at.step + 1, lecture->slides[at.slide].step_count);
}

static void describe_buttons(const Notes *notes, const Lesson *lesson,
                             NotesDescription *description)
{
    static const ActionKind actions[MAX_NOTES_BUTTONS] = {
        ACTION_BACK,          ACTION_FORWARD,       ACTION_BLANK,
        ACTION_RESTART_CLOCK, ACTION_SWAP_DISPLAYS, ACTION_NOTES};
    description->button_count = 0;
    for (int i = 0; i < MAX_NOTES_BUTTONS; i++)
        if (actions[i] != ACTION_SWAP_DISPLAYS || notes->can_swap)
            description->buttons[description->button_count++] =
                action_button(lesson, (Action){actions[i]});
}

void notes_describe(Notes *notes, Lesson *lesson, int minute, NotesDescription *description)
{
    look_ahead(notes, lesson);
    lesson_describe_for_notes(lesson, &description->now);
    description->now.is_blank = false;
    description->is_warning = notes->warning || lesson->is_blank;
    description->heading = notes->warning     ? notes->warning
                           : lesson->is_blank ? "The projector is blank: any key brings this back"
                           : description->now.has_private_page ? "Only you see this list"
                                                               : "On the projector";
    description->progress = progress_of(lesson);
    describe_next(notes, lesson, description);
    const char *text = lesson->room.lecture->slides[notes->place.slide].notes.text;
    description->has_notes = text != NULL;
    description->notes = text ? text : "This slide has no notes.";
    description->page = notes->page;
    description->clock = clock_of(notes, minute);
    describe_buttons(notes, lesson, description);
}
