#include "state.h"

void lesson_change(Lesson *lesson, ModeKind mode, const Scene *scene)
{
    Room *room = &lesson->room;
    Boards *boards = &room->boards;
    if (mode_of(lesson->mode)->leave)
        mode_of(lesson->mode)->leave(room, lesson->states[lesson->mode]);
    worker_cancel(room->worker);
    room->entry = (Entry){ENTRY_NONE};
    room->pick = (Pick){0};
    boards->playing = false;
    boards->moving = boards->visible = (LaneRange){0, boards->lane_count};
    if (scene)
        boards_show(boards, *scene);
    if (mode != MODE_LECTURE) { /* whose slides become the user's only when it is left */
        work_receive(&room->work, &boards->scene.puzzle, false);
        work_receive_program(&room->work, &boards->scene.loaded);
    }
    lesson->mode = mode;
    if (mode_of(mode)->enter)
        mode_of(mode)->enter(room, lesson->states[mode]);
}

Page lesson_page(const Lesson *lesson)
{
    if (lesson->has_help_open)
        return PAGE_HELP;
    return room_scene(&lesson->room)->look.numbers ? PAGE_NUMBERS : PAGE_BOARDS;
}

Worksheet *lesson_worksheet(Lesson *lesson)
{
    lesson->room.work.worksheet.is_running = lesson->room.boards.playing = false;
    return &lesson->room.work.worksheet;
}

bool lesson_is_dark(const Lesson *lesson)
{
    return lesson->room.boards.scene.look.dark;
}

void lesson_make_dark(Lesson *lesson, bool is_dark)
{
    lesson->room.boards.scene.look.dark = is_dark;
}

void lesson_land(Lesson *lesson)
{
    boards_land(&lesson->room.boards);
}
