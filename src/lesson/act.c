/* What each action does. It goes first to the mode, and else to the function that its row in
 * description/action_rows.h names. */
#include "actions.h"

#include "base/arithmetic.h"
#include "game/tree.h"
#include "lesson/boards/transport.h"
#include "state.h"

#include <assert.h>

static ModeKind resting_mode(const Lesson *lesson)
{
    return mode_at_rest(room_scene(&lesson->room));
}

static void step(Lesson *lesson, Action action)
{
    lesson->room.boards.scene.look.verdict = false;
    if (!transport_act(&lesson->room.boards, action))
        room_notify(
            &lesson->room,
            "These moves come from no procedure, so there is no call to step over or out of.");
}

static void show(Lesson *lesson, Scene scene, bool mode_stays)
{
    lesson_change(lesson, mode_stays ? lesson->mode : mode_at_rest(&scene), &scene);
}

/* No taller than fits. It tells the user how to get back to any work that it replaces. */
static Scene full_trees(Room *room, int arity, int height, Lineup lineup)
{
    const int tallest = scene_tallest(arity);
    if (room_scene(room)->puzzle.kind != HANOI_PUZZLE_FULL)
        room_notify(room, room_words(room, "E brings your own puzzle back.",
                                     "“A tree of any shape” in the menu brings yours back."));
    if (height > tallest) {
        HanoiText message = hanoi_text("Height %d: the most that fits at arity %d", tallest, arity);
        if (tallest < HANOI_TREE_MAX_HEIGHT)
            hanoi_text_add(&message, ", as a tree may have %s nodes",
                           hanoi_grouped(HANOI_TREE_MAX_NODES).text);
        room_notify(room, hanoi_sentence(message.text).text);
    }
    const LoadedProgram *loaded = &room_scene(room)->loaded;
    if (lineup == LINEUP_PROGRAM && loaded->program->arity == arity)
        return scene_with_program(room_scene(room), loaded_program_copy(loaded), height);
    if (lineup == LINEUP_PROGRAM)
        lineup = loaded->origin;
    if (loaded->program && !loaded->is_built_in)
        room_notify(room, room_words(room, "Ctrl+Y brings your procedure back.",
                                     "The menu brings your procedure back."));
    HanoiBoard *start = hanoi_board_full(arity, HANOI_MIN(height, tallest),
                                         hanoi_strategy_trees(lineup_strategy(lineup), arity), 1);
    return scene_with(room_scene(room), hanoi_puzzle_of_board(start), lineup);
}

static void resize(Lesson *lesson, Action action)
{
    const Scene *scene = room_scene(&lesson->room);
    const Lineup lineup = scene->list.plan ? LINEUP_BOTH : scene->lineup;
    int arity = scene->puzzle.start->arity;
    int height = scene->puzzle.start->height;
    if (action.kind == ACTION_ARITY)
        arity = arity < 3 ? arity + 1 : 1;
    else if (action.kind == ACTION_HEIGHT)
        height = (int)action.value;
    else
        height += action.kind == ACTION_TALLER ? 1 : -1;
    show(lesson, full_trees(&lesson->room, arity, HANOI_MAX(height, 1), lineup),
         mode_of(lesson->mode)->stays_on_resize);
}

static bool suits_any_tree(Lineup lineup)
{
    return lineup == LINEUP_BOTH || lineup == LINEUP_T || lineup == LINEUP_F;
}

static void line_up(Lesson *lesson, Action action)
{
    Scene *scene = &lesson->room.boards.scene;
    const HanoiBoard *start = scene->puzzle.start;
    const Lineup lineup = action_row(lesson, action).lineup;
    const bool mode_stays = mode_of(lesson->mode)->stays_on_choice;
    const bool is_same = lineup == scene->lineup && scene->puzzle.kind != HANOI_PUZZLE_BOARD;
    if (is_same && !mode_stays && lesson->mode != resting_mode(lesson))
        lesson_change(lesson, resting_mode(lesson), NULL);
    else if (is_same && lineup == LINEUP_BOTH)
        scene->look.columns = !scene->look.columns;
    else if (scene->puzzle.kind == HANOI_PUZZLE_TREE && suits_any_tree(lineup))
        show(lesson, scene_with(scene, hanoi_puzzle_copy(&scene->puzzle), lineup), mode_stays);
    else
        show(lesson, full_trees(&lesson->room, start->arity, start->height, lineup), mode_stays);
}

/* From full trees to one of the user's own puzzles, or back. */
static void swap_trees(Lesson *lesson, Action action)
{
    (void)action;
    Room *room = &lesson->room;
    const Scene *scene = room_scene(room);
    const HanoiBoard *start = scene->puzzle.start;
    const bool mode_stays = mode_of(lesson->mode)->stays_on_choice;
    if (scene->puzzle.kind == HANOI_PUZZLE_FULL) {
        const HanoiPuzzle *own =
            work_recall(&room->work, HANOI_MIN(start->height, scene_tallest(2)));
        show(lesson, scene_with(scene, hanoi_puzzle_copy(own), LINEUP_BOTH), mode_stays);
        return;
    }
    const Scene full = full_trees(room, start->arity, start->height, LINEUP_BOTH);
    if (work_turn(&room->work))
        room_notify(room, room_words(room, "E again brings the next of your trees and boards.",
                                     "“A tree of any shape” in the menu brings your next one."));
    show(lesson, full, mode_stays);
}

static void undo_edit(Lesson *lesson, Action action)
{
    (void)action;
    Room *room = &lesson->room;
    const Scene *scene = room_scene(room);
    const Lineup lineup = suits_any_tree(scene->lineup) ? scene->lineup : LINEUP_BOTH;
    if (work_undo_edit(&room->work))
        show(lesson, scene_with(scene, hanoi_puzzle_copy(work_puzzle(&room->work)), lineup),
             mode_of(lesson->mode)->stays_on_choice);
}

static void toggle_mode(Lesson *lesson, Action action)
{
    const ModeKind mode = (ModeKind)action.value;
    lesson->room.boards.scene.look.verdict &= mode == MODE_LECTURE;
    lesson_change(lesson, lesson->mode == mode ? resting_mode(lesson) : mode, NULL);
}

/* Where the boards invite play, dragging a leaf begins a fresh attempt with that move. So does a
 * finger's tap, but not a click, which may be a stray one. */
static void take_leaf(Lesson *lesson, Action action)
{
    Room *room = &lesson->room;
    const HanoiPuzzle *puzzle = &room_scene(room)->puzzle;
    if (lesson->mode != MODE_WATCHING || !boards_invite_play(&room->boards) ||
        (action.kind == ACTION_GRAB && !room->device.has_touch) ||
        !hand_can_hold(puzzle->start, action.position))
        return;
    attempt_start_afresh(work_attempt(&room->work, puzzle), hanoi_plan_new(puzzle->start));
    lesson_change(lesson, MODE_HANDS_ON, NULL);
    lesson_act(lesson, (Action){ACTION_GRAB, .position = action.position});
    if (action.kind == ACTION_DRAG)
        lesson_act(lesson, action);
}

static void recall_procedure(Lesson *lesson, Action action)
{
    (void)action;
    Room *room = &lesson->room;
    show(lesson, boards_program_scene(&room->boards, loaded_program_copy(&room->work.loaded)),
         false);
}

static void jump(Lesson *lesson)
{
    Room *room = &lesson->room;
    const Entry entry = room->entry;
    const char *typed = entry.typed.text;
    uint64_t done;
    const uint64_t length = boards_length(&room->boards);
    room->entry = (Entry){ENTRY_NONE};
    if (!hanoi_read_number(&typed, &done))
        return;
    lesson_act(lesson, (Action){ACTION_SEEK, .value = done});
    if (done > length && length > 0)
        room_notify(room, hanoi_text("The last move is %s.", hanoi_grouped(length).text).text);
}

static void type_number(Lesson *lesson, Action action)
{
    Room *room = &lesson->room;
    const bool is_open = room->entry.kind == ENTRY_NUMBER;
    if (action.kind == ACTION_JUMP) {
        room->entry = (Entry){is_open ? ENTRY_NONE : ENTRY_NUMBER};
        room->boards.playing = false;
    } else if (is_open && action.kind == ACTION_TYPE) {
        entry_type(&room->entry, (char)action.value, 0);
    } else if (is_open && action.kind == ACTION_ERASE) {
        entry_erase(&room->entry);
    } else if (is_open) {
        jump(lesson);
    }
}

static void change_speed(Lesson *lesson, Action action)
{
    transport_change_speed(&lesson->room.boards, action.kind == ACTION_FASTER);
}

static void select_call(Lesson *lesson, Action action)
{
    Focus *focus = &lesson->room.boards.lanes[action.lane].focus;
    focus->level = HANOI_MIN(action.level, focus->innermost);
}

static void seek_call(Lesson *lesson, Action action)
{
    Lane *lane = &lesson->room.boards.lanes[action.lane];
    step(lesson, (Action){ACTION_SEEK, .value = action.value});
    if (action.level != NO_LEVEL && !playhead_at_end(&lane->head))
        lane->focus = (Focus){action.level, action.level, true};
}

static void go_to_slide(Lesson *lesson, Action action)
{
    lesson->room.bookmark = (Bookmark){true, (int)HANOI_MIN(action.value, MAX_SLIDES), action.step};
    lesson_change(lesson, MODE_LECTURE, NULL);
}

static void toggle_look(Lesson *lesson, Action action)
{
    Look *look = &lesson->room.boards.scene.look;
    bool *const parts[ACTIONS] = {
#define SWITCH(NAME, name, ...) [ACTION_##NAME] = &look->name,
#include "scene/look_rows.h"
        [ACTION_THEME] = &look->dark};
    *parts[action.kind] = !*parts[action.kind];
    /* Together, the map and the code would be too small for a class, so they take turns. */
    look->code &= action.kind != ACTION_MAP || !look->map;
    look->map &= !look->code;
}

static void point_at_map(Lesson *lesson, Action action)
{
    boards_point(&lesson->room.boards, action.x, action.y);
}

static void turn_to(Lesson *lesson, Page page)
{
    lesson->has_help_open = page == PAGE_HELP;
    lesson->room.boards.scene.look.numbers = page == PAGE_NUMBERS;
}

static void toggle_page(Lesson *lesson, Action action)
{
    const Page page = action.kind == ACTION_HELP ? PAGE_HELP : PAGE_NUMBERS;
    turn_to(lesson, lesson_page(lesson) == page ? PAGE_BOARDS : page);
    lesson->room.boards.playing = false;
}

static void size_text(Lesson *lesson, Action action)
{
    const int wanted = lesson->text_size + (action.kind == ACTION_LARGER_TEXT ? 1 : -1);
    lesson->text_size =
        action.kind == ACTION_USUAL_TEXT ? 0 : HANOI_MIN(HANOI_MAX(wanted, 0), TEXT_SIZES - 1);
    room_notify(&lesson->room,
                hanoi_text("Text size %d of %d%s.", lesson->text_size + 1, TEXT_SIZES,
                           lesson->text_size > 0 ? ", as far as it fits" : "")
                    .text);
}

static void blank(Lesson *lesson, Action action)
{
    (void)action;
    lesson->is_blank = true;
    lesson->room.boards.playing = false;
}

static bool mode_takes(Lesson *lesson, Action action)
{
    const Mode *mode = mode_of(lesson->mode);
    return mode->act && mode->act(&lesson->room, lesson->states[lesson->mode], action);
}

/* Gives up whatever has been begun, and returns whether there was such a thing. */
static bool cancel(Lesson *lesson)
{
    Room *room = &lesson->room;
    const bool had_begun = room->entry.kind != ENTRY_NONE || opening_is_busy(&lesson->opening);
    room->entry = (Entry){ENTRY_NONE};
    opening_cancel(&lesson->opening);
    return mode_takes(lesson, (Action){ACTION_ESCAPE}) || had_begun;
}

/* Esc ends one thing a press. It never quits, because remotes send it. */
static Request escape(Lesson *lesson, bool only_pauses)
{
    Boards *boards = &lesson->room.boards;
    const bool may_leave = !mode_of(lesson->mode)->stays_on_escape;
    if (lesson_page(lesson) != PAGE_BOARDS)
        turn_to(lesson, PAGE_BOARDS);
    else if (cancel(lesson))
        return REQUEST_NONE;
    else if (boards->playing || only_pauses)
        boards->playing = false;
    else if (may_leave && lesson->mode != resting_mode(lesson))
        lesson_change(lesson, resting_mode(lesson), NULL);
    else if (may_leave && (boards->scene.look.code || boards->scene.look.map))
        boards->scene.look.code = boards->scene.look.map = false;
    else
        return REQUEST_LEAVE_FULLSCREEN;
    return REQUEST_NONE;
}

/* Whether boards are on the screen, and neither a verdict nor a slide without one. */
static bool shows_boards(const Lesson *lesson)
{
    const Room *room = &lesson->room;
    const Slide *slide =
        lesson->mode == MODE_LECTURE ? &room->lecture->slides[room->bookmark.slide] : NULL;
    return !room_scene(room)->look.verdict && (!slide || (slide->has_board && !slide->row_count));
}

static const char *excuse_outside_watching(const Lesson *lesson)
{
    if (lesson->mode == MODE_WATCHING)
        return NULL;
    return room_words(&lesson->room,
                      lesson->mode == MODE_LECTURE
                          ? "Tab leaves the lecture for free use, and Tab comes back."
                          : "That key is for watching a procedure on full trees.",
                      "That is for watching a procedure on full trees.");
}

ActionRow action_row(const Lesson *lesson, Action action)
{
    const Room *room = &lesson->room;
    const Scene *scene = room_scene(room);
    const Look *look = &scene->look;
    const HanoiBoard *start = scene->puzzle.start;
    const ModeRow *mode =
        mode_row(action.kind == ACTION_MODE ? (ModeKind)action.value : lesson->mode);
    const bool is_typing = room->entry.kind != ENTRY_NONE;
    const bool has_boards = shows_boards(lesson);
    const bool has_calls = boards_have_calls(&room->boards);
    /* A mode that the user has entered offers what belongs to it by itself. */
    const bool is_free = has_boards && lesson->mode == resting_mode(lesson);
    /* While calls are explained, the menu needs its room for stepping through them. */
    const bool is_plain = is_free && !look_shows_calls(look);
    const bool may_resize = (is_free || mode_of(lesson->mode)->stays_on_resize) &&
                            scene->puzzle.kind == HANOI_PUZZLE_FULL && !scene->list.plan;
    const char *for_hands_on =
        lesson->mode == MODE_HANDS_ON ? NULL : "That key belongs to hands-on play. P starts it.";
    const char *for_watching = excuse_outside_watching(lesson);
    switch (action.kind) {
#define ROW(name, group, ...)                                                                      \
    case ACTION_##name:                                                                            \
        return (ActionRow){{ACTION_##name, .value = action.value}, __VA_ARGS__};
#include "lesson/description/action_rows.h"
#undef ROW
    default:
        return (ActionRow){action};
    }
}

int action_rows(const Lesson *lesson, ActionRow rows[MAX_ACTION_ROWS])
{
    int count = 0;
    for (ActionKind kind = 0; kind < ACTIONS; kind++) {
        int value = 0;
        do {
            assert(count < MAX_ACTION_ROWS);
            rows[count] = action_row(lesson, (Action){kind, .value = (uint64_t)value});
        } while (++value < rows[count++].values);
    }
    return count;
}

static Request route(Lesson *lesson, Action action, const ActionRow *row, bool remote_had_started)
{
    Room *room = &lesson->room;
    room->notice.text[0] = '\0';
    if (!(row->keeps & (lesson->has_help_open ? KEEPS_HELP : KEEPS_NUMBERS)))
        turn_to(lesson, PAGE_BOARDS);
    if (!(row->keeps & KEEPS_ENTRY))
        room->entry = (Entry){ENTRY_NONE};
    if (action.kind == ACTION_ESCAPE)
        return escape(lesson, remote_had_started);
    if (mode_takes(lesson, action))
        return REQUEST_NONE;
    if (row->excuse)
        room_notify(room, row->excuse);
    else if (row->handle)
        row->handle(lesson, action);
    return row->request;
}

Request lesson_act(Lesson *lesson, Action action)
{
    /* On a slide a tap or a swipe is a step. Anywhere else it only lets go of what is held. */
    if (action_is(action, GROUP_GESTURE) &&
        (lesson->mode != MODE_LECTURE || lesson_page(lesson) != PAGE_BOARDS))
        action.kind = ACTION_RELEASE;
    /* A remote's start button sends F5 and Esc by turns, which are to play and to pause. */
    const bool remote_had_started = lesson->remote_has_started;
    if (action.kind == ACTION_START || action.kind == ACTION_ESCAPE)
        lesson->remote_has_started = action.kind == ACTION_START;
    if (action.kind == ACTION_START)
        action.kind = ACTION_PLAY;
    const ActionRow row = action_row(lesson, action);
    if (row.keeps & KEEPS_ALL) {
        if (row.handle)
            row.handle(lesson, action);
        return row.request;
    }
    boards_point_away(&lesson->room.boards);
    /* As in slide shows, the first key only brings the picture back. */
    const bool was_blank = lesson->is_blank;
    lesson->is_blank = false;
    const Request request =
        was_blank ? REQUEST_NONE : route(lesson, action, &row, remote_had_started);
    lesson_advance(lesson, 0);
    return request;
}
