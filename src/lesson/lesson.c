#include "lesson.h"

#include "base/allocation.h"
#include "keys.h"
#include "lesson/boards/transport.h"
#include "lesson/modes/choosing.h"
#include "lesson/words/board_words.h"
#include "lesson/words/footer_words.h"
#include "lesson/words/numbers_words.h"
#include "lesson/words/verdict_words.h"
#include "state.h"
#include "touch_words.h"

#include <stdlib.h>
#include <string.h>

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
    worksheet_free(&lesson->room.worksheet);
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

void lesson_open_file(Lesson *lesson, FILE *file, const char *path, Proofreader proofreader)
{
    lesson->is_blank = false;
    lesson_notify(lesson, "");
    lesson->opening.proofreader = proofreader;
    opening_begin(&lesson->opening, file, path, room_scene(&lesson->room), false);
}

void lesson_use_files(Lesson *lesson, Opener opener)
{
    lesson->opening.opener = opener;
}

const char *lesson_followed_file(const Lesson *lesson)
{
    return lesson->room.work.followed.text;
}

bool lesson_reread_file(Lesson *lesson, FILE *file)
{
    if (opening_is_busy(&lesson->opening)) {
        fclose(file);
        return false;
    }
    opening_begin(&lesson->opening, file, lesson_followed_file(lesson), room_scene(&lesson->room),
                  true);
    return true;
}

void lesson_give_lecture(Lesson *lesson, Lecture *lecture)
{
    lecture_free(lesson->room.lecture);
    lesson->room.lecture = lecture;
    lesson->room.bookmark = (Bookmark){0};
    lesson->has_help_open = false;
    lesson_change(lesson, MODE_LECTURE, NULL);
}

static void show_list(Lesson *lesson, const Scene *read)
{
    Scene scene = scene_with(room_scene(&lesson->room), read->puzzle, LINEUP_LIST);
    scene.list = read->list;
    scene.look.numbers = lesson->has_help_open = false;
    lesson_change(lesson, mode_at_rest(&scene), &scene);
}

static bool shows_followed_file(const Room *room)
{
    const LoadedProgram *shown = &room_scene(room)->loaded;
    return shown->program && !shown->is_built_in &&
           strcmp(shown->path.text, room->work.followed.text) == 0;
}

/* In the lecture, the quiz or hands-on play, which an editor's autosave must not end. */
static bool is_busy(const Lesson *lesson)
{
    return lesson->mode != MODE_WATCHING && lesson->mode != MODE_EDITING;
}

/* A save that changes nothing leaves the screen alone. */
static void show_procedure(Lesson *lesson, Scene read)
{
    Room *room = &lesson->room;
    Work *work = &room->work;
    const bool is_again = lesson->opening.is_again;
    const bool is_revision = is_again && shows_followed_file(room);
    /* A dropped file is shown and followed even if it is the same as before. */
    if (!is_again || work->is_unseen)
        loaded_program_free(&work->loaded);
    if (work->mistake.text[0] || work->is_missing)
        room_notify(room, "");
    work->mistake.text[0] = '\0';
    work->is_missing = work->is_unseen = false;
    const bool is_new = work_receive_program(work, &read.loaded);
    if (is_new && is_again && is_busy(lesson)) {
        work->is_unseen = true;
        room_notify(room, hanoi_text("%s was saved. %s shows it.", lesson->opening.name.text,
                                     lesson->mode == MODE_LECTURE ? "Tab, then Ctrl+Y," : "Ctrl+Y")
                              .text);
    } else if (is_new) {
        const LoadedProgram loaded = loaded_program_copy(&read.loaded);
        const Scene scene =
            is_revision ? choose_revision(room, 0, loaded) : choose_program(room, loaded);
        lesson->has_help_open = false;
        lesson_change(lesson, MODE_WATCHING, &scene);
    }
    scene_free(&read);
}

/* The user is looking at their editor, so the message waits for their next key in this window. */
static void report_on_followed_file(Lesson *lesson, const char *trouble)
{
    enum { AN_HOUR = 3600 };
    Room *room = &lesson->room;
    room_notify(
        room, hanoi_text("%s: %s.", hanoi_file_name(room->work.followed.text).text, trouble).text);
    if (!is_busy(lesson) && (room->work.is_missing || !shows_followed_file(room)))
        room->notice_seconds = AN_HOUR;
}

void lesson_follow_faulty_file(Lesson *lesson, const char *path, const HanoiError *mistake)
{
    Work *work = &lesson->room.work;
    work->followed = hanoi_text("%s", path);
    work->mistake = *mistake;
    work->is_missing = false;
    report_on_followed_file(lesson, mistake->text);
}

void lesson_miss_file(Lesson *lesson)
{
    lesson->room.work.is_missing = true;
    report_on_followed_file(lesson, "the file is gone, and will be read again when it is back");
}

static void collect_file(Lesson *lesson)
{
    if (!opening_is_busy(&lesson->opening))
        return;
    const Opened opened = opening_advance(&lesson->opening);
    if (opened.lecture)
        lesson_give_lecture(lesson, opened.lecture);
    else if (opened.scene.loaded.program)
        show_procedure(lesson, opened.scene);
    else if (opened.scene.puzzle.start)
        show_list(lesson, &opened.scene);
    else if (opened.program_path.text[0])
        lesson_follow_faulty_file(lesson, opened.program_path.text, &opened.mistake);
    else if (opened.failure.text[0])
        lesson_notify(lesson, opened.failure.text);
}

void lesson_advance(Lesson *lesson, double seconds)
{
    Room *room = &lesson->room;
    room->notice_seconds -= seconds;
    if (room->notice_seconds <= 0)
        room->notice.text[0] = '\0';
    collect_file(lesson);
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

static void suit_keyboard(Device device, Footer *footer)
{
    footer->large_count = 0;
    for (int i = 0; i < footer->hint_count; i++)
        keys_name_for(device, footer->hints[i].first.key);
}

void lesson_describe(const Lesson *lesson, Description *description)
{
    const Room *room = &lesson->room;
    Footer *footer = &description->footer;
    board_words_describe(&room->boards, description);
    description->page = lesson_page(lesson);
    description->is_blank = lesson->is_blank;
    description->device = lesson->room.device;
    description->text_size = lesson->text_size;
    if (description->verdict.is_on && room->work.mistake.text[0] && shows_followed_file(room))
        verdict_words_for_mistake(description, room->work.mistake.text);
    const bool hides_verdict =
        description->verdict.is_on && !description->look.code && !description->look.verdict;
    footer->status =
        hides_verdict ? description->verdict.headline : footer_words_status(room_scene(room));
    footer->last = (KeyHint){{"?", ACTION_HELP}, "all keys"};
    if (room->bookmark.has_begun && lesson->mode != MODE_LECTURE)
        mode_offer_key(footer, MODE_LECTURE, false);
    if (room->work.is_unseen && !is_busy(lesson))
        footer_words_add(footer, (KeyHint){{"Ctrl+Y", ACTION_OWN_PROCEDURE}, "new version"});
    mode_of(lesson->mode)->describe(room, lesson->states[lesson->mode], description);
    mode_offer_key(footer, lesson->mode, true);
    if (description->page == PAGE_HELP && room->device.has_touch)
        touch_words_add_menu(lesson, description);
    else if (description->page == PAGE_HELP)
        keys_list(lesson->room.device, description->keys);
    if (description->page == PAGE_NUMBERS)
        numbers_words_describe(description->puzzle->start->arity,
                               description->puzzle->start->height, &description->numbers);
    if (description->page != PAGE_BOARDS)
        footer_words_for_page(footer, description->page);
    if (opening_is_busy(&lesson->opening) && !lesson->opening.is_again)
        footer->message =
            opening_progress(&lesson->opening, room_words(room, " Esc stops it.", ""));
    if (room->notice.text[0])
        footer->message = room->notice;
    if (room->entry.kind != ENTRY_NONE)
        footer_words_for_entry(footer, &room->entry);
    if (room->device.has_touch)
        touch_words_suit_footer(lesson, description);
    else
        suit_keyboard(room->device, footer);
}

HanoiText lesson_title(const Lesson *lesson)
{
    Description description;
    lesson_describe(lesson, &description);
    return description.title;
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
