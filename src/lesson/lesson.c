#include "lesson.h"

#include "actions.h"
#include "base/allocation.h"
#include "lesson/boards/transport.h"
#include "lesson/words/words.h"
#include "state.h"

#include <stdlib.h>

Lesson *lesson_new(Scene scene, const Threads *threads)
{
    Lesson *lesson = hanoi_allocate(1, sizeof *lesson);
    Room *room = &lesson->room;
    room->work = work_new();
    room->worker = worker_new(threads);
    lesson->opening.worker = worker_new(threads);
    for (ModeKind mode = 0; mode < MODES; mode++)
        lesson->states[mode] = hanoi_allocate(mode_of(mode)->state_size, 1);
    if (!boards_init(&room->boards, threads)) {
        scene_free(&scene);
        lesson_free(lesson);
        return NULL;
    }
    work_receive(&room->work, &scene.puzzle, true);
    lesson_change(lesson, mode_at_rest(&scene), &scene);
    return lesson;
}

void lesson_free(Lesson *lesson)
{
    if (!lesson)
        return;
    if (room_scene(&lesson->room)->puzzle.start) /* so that the mode clears up */
        lesson_change(lesson, MODE_WATCHING, NULL);
    opening_cancel(&lesson->opening);
    worker_free(lesson->opening.worker);
    lecture_free(lesson->room.lecture);
    worker_free(lesson->room.worker);
    boards_free(&lesson->room.boards);
    work_free(&lesson->room.work);
    for (ModeKind mode = 0; mode < MODES; mode++)
        free(lesson->states[mode]);
    free(lesson);
}

void lesson_use_device(Lesson *lesson, Device device)
{
    if (device.has_touch && !lesson->room.device.has_touch)
        lesson->room.notice.text[0] = '\0'; /* it may name a key */
    lesson->room.device = device;
}

void lesson_notify(Lesson *lesson, const char *message)
{
    room_notify(&lesson->room, message);
}

void lesson_give_lecture(Lesson *lesson, Lecture *lecture)
{
    lecture_free(lesson->room.lecture);
    lesson->room.lecture = lecture;
    lesson->room.bookmark = (Bookmark){0};
    lesson->has_help_open = false;
    lesson_change(lesson, MODE_LECTURE, NULL);
}

void lesson_advance(Lesson *lesson, double seconds)
{
    Room *room = &lesson->room;
    room->notice_seconds -= seconds;
    if (room->notice_seconds <= 0)
        room->notice.text[0] = '\0';
    opening_advance(lesson);
    transport_advance(&room->boards, seconds);
    boards_collect(&room->boards);
    const Mode *mode = mode_of(lesson->mode);
    if (mode->review) {
        mode->review(room, lesson->states[lesson->mode]);
        boards_collect(&room->boards); /* it may have loaded a plan, which needs its timeline */
    }
}

bool lesson_is_playing(const Lesson *lesson)
{
    return lesson->room.boards.playing;
}

bool lesson_is_waiting(const Lesson *lesson)
{
    return boards_are_waiting(&lesson->room.boards) || worker_is_busy(lesson->room.worker) ||
           opening_is_busy(&lesson->opening);
}

double lesson_quiet_time(const Lesson *lesson)
{
    const Room *room = &lesson->room;
    for (const Lane *lane = room->boards.lanes; lane < room->boards.lanes + LANES; lane++)
        if (lane_is_moving(lane) || playhead_is_behind(&lane->head))
            return 0;
    if (room->boards.playing || lesson->opening.lecture)
        return 0;
    if (lesson_is_waiting(lesson))
        return 0.05; /* often enough to show progress */
    return room->notice.text[0] ? room->notice_seconds : -1;
}

/* "height 3  ·  2 moves/s" */
static HanoiText status_of(const Scene *scene)
{
    const HanoiBoard *board = scene->puzzle.start;
    const double speed = scene->speed;
    HanoiText status = hanoi_text("height %d", board->height);
    if (board->arity != 2)
        hanoi_text_add(&status, "  ·  arity %d", board->arity);
    if (speed < 1)
        hanoi_text_add(&status, "  ·  %.2g s a move", 1 / speed);
    else if (speed < 1000)
        hanoi_text_add(&status, "  ·  %.4g move%s/s", speed, speed == 1 ? "" : "s");
    else
        hanoi_text_add(&status, "  ·  %s moves/s", hanoi_grouped((uint64_t)speed).text);
    return status;
}

void lesson_lead_from_notes(Lesson *lesson, bool is_so)
{
    lesson->is_led_from_notes = is_so;
}

static void describe(const Lesson *lesson, bool is_for_notes, Description *description)
{
    const Room *room = &lesson->room;
    Footer *footer = &description->footer;
    board_words_describe(&room->boards, description);
    description->page = lesson_page(lesson);
    description->is_blank = lesson->is_blank;
    description->device = lesson->room.device;
    description->text_size = lesson->text_size;
    if (description->verdict.is_on && room->work.mistake.text[0] && room_shows_followed_file(room))
        verdict_words_for_mistake(description, room->work.mistake.text);
    const bool hides_verdict =
        description->verdict.is_on && !description->look.code && !description->look.verdict;
    footer->status = hides_verdict ? description->verdict.headline : status_of(room_scene(room));
    footer->last = (KeyHint){{ACTION_HELP}};
    if (room->bookmark.has_begun && lesson->mode != MODE_LECTURE)
        footer_offer_mode(footer, MODE_LECTURE);
    if (room->work.is_unseen && !lesson_is_engaged(lesson))
        footer_offer_as(footer, ACTION_OWN_PROCEDURE, "new version");
    mode_of(lesson->mode)->describe(room, lesson->states[lesson->mode], description);
    footer_offer_mode(footer, lesson->mode);
    description->has_private_page =
        lesson->is_led_from_notes &&
        (description->page == PAGE_HELP || description->page == PAGE_CHAPTERS);
    if (description->has_private_page && !is_for_notes)
        description->page = PAGE_BOARDS;
    if (description->page == PAGE_NUMBERS)
        numbers_words_describe(description->puzzle->start->arity,
                               description->puzzle->start->height, &description->numbers);
    if (opening_is_busy(&lesson->opening) && !lesson->opening.is_again)
        footer->message =
            opening_progress(&lesson->opening, room_words(room, " Esc stops it.", ""));
    if (room->notice.text[0])
        footer->message = room->notice;
    buttons_describe(lesson, description);
}

void lesson_describe(const Lesson *lesson, Description *description)
{
    describe(lesson, false, description);
}

void lesson_describe_for_notes(const Lesson *lesson, Description *description)
{
    describe(lesson, true, description);
}

const HanoiPuzzle *lesson_puzzle(const Lesson *lesson)
{
    return &room_scene(&lesson->room)->puzzle;
}

Scene lesson_scene(const Lesson *lesson)
{
    const Boards *boards = &lesson->room.boards;
    Scene scene = scene_copy(&boards->scene);
    scene.at = boards_position(boards);
    return scene;
}

HanoiPlan *lesson_own_moves(const Lesson *lesson)
{
    const Boards *boards = &lesson->room.boards;
    const Playhead *head = &boards->lanes[YOUR_LANE].head;
    return boards->moving.first == YOUR_LANE ? hanoi_plan_prefix(head->plan, head->target) : NULL;
}
