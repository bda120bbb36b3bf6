/* Writing on a worksheet, in a front end that has a text area for it. The screen has the
 * triangles at the cursor's line or, while the text runs, its board. */
#include "mode.h"

#include "base/allocation.h"
#include "lesson/boards/transport.h"
#include "lesson/words/worksheet_words.h"

static void stop(Room *room, void *state)
{
    (void)state;
    if (!room->work.worksheet.program)
        worksheet_open(&room->work.worksheet, 0, NULL);
    room->work.worksheet.is_running = room->boards.playing = false;
}

static void run(Room *room)
{
    const Worksheet *sheet = &room->work.worksheet;
    const LoadedProgram loaded = {hanoi_duplicate(sheet->program, 1, sizeof *sheet->program)};
    Scene scene = scene_with_program(room_scene(room), loaded, worksheet_height(sheet));
    /* The code is on for the sake of its tags and captions. Its panel is the text area. */
    scene.look = (Look){.dark = scene.look.dark, .code = true};
    scene.speed = DEFAULT_SPEED / 2;
    boards_show(&room->boards, scene);
    room->boards.moving = room->boards.visible = (LaneRange){0, 1};
    room->work.worksheet.is_running = true;
    transport_act(&room->boards, (Action){ACTION_PLAY});
}

/* A letter that misses the text area must not lead away from it, so most keys do nothing. */
static bool act(Room *room, void *state, Action action)
{
    const Worksheet *sheet = &room->work.worksheet;
    if (sheet->is_running && (action.kind == ACTION_VERDICT || action.kind == ACTION_ESCAPE))
        stop(room, state);
    else if (action.kind == ACTION_VERDICT && !sheet->mistake.severity)
        run(room);
    else if (action_is(action, GROUP_ALONG_MOVES) || action.kind == ACTION_FASTER ||
             action.kind == ACTION_SLOWER)
        return !sheet->is_running;
    else
        return action.kind != ACTION_THEME && action.kind != ACTION_FULLSCREEN &&
               action.kind != ACTION_ESCAPE && action.kind != ACTION_OPEN;
    return true;
}

static void add_calls(const BoardDescription *board, WorksheetDescription *said)
{
    const CallStack *stack = &board->calls.stack;
    if (!board->calls.is_on)
        return;
    if (board->code.running != HANOI_NONE)
        said->running_line = board->code.code.program->statements[board->code.running].line;
    for (int level = 0; level <= stack->innermost; level++)
        hanoi_text_add(&said->calls, "%s%s", level > 0 ? "\n" : "", board->calls.texts[level].text);
}

static void describe(const Room *room, const void *state, Description *description)
{
    (void)state;
    description->worksheet = worksheet_words(&room->work.worksheet);
    description->title =
        hanoi_text("Trees of Hanoi: exercise %d, %s", room->work.worksheet.exercise + 1,
                   description->worksheet.headline.text);
    description->verdict.is_on = description->look.code = false;
    description->look.is_picture = !room->work.worksheet.is_running || room->device.has_touch;
    description->footer = (Footer){0};
    if (!room->work.worksheet.is_running) {
        description->board_count = 0;
        return;
    }
    description->boards->badge = NULL;
    add_calls(description->boards, &description->worksheet);
    Footer *footer = &description->footer;
    footer_offer_stepping(footer, &room_scene(room)->look);
    footer->hint_count = 1;                  /* only the arrows */
    footer->last = (KeyHint){{ACTION_PLAY}}; /* in place of the page of keys */
}

const Mode writing_mode = {
    .stays_on_escape = true, .enter = stop, .act = act, .describe = describe};
