/* Watching the procedures, and breaking one on purpose: two arguments are picked in the code panel
 * and exchanged, and the verdict says what that does. */
#include "mode.h"

#include "base/arithmetic.h"

static bool can_exchange(const Room *room, const Lane *lane)
{
    return room_scene(room)->puzzle.kind == HANOI_PUZZLE_FULL &&
           (lane->role == ROLE_PROGRAM ||
            (lane_traits(lane)->is_procedure && lane->code.program &&
             room->boards.lanes->role != ROLE_PROGRAM && room->boards.lanes->role != ROLE_LIST));
}

static int lane_for_keys(const Boards *boards)
{
    return boards->scene.loaded.program ? 0 : boards_main_lane(boards);
}

static const HanoiProgram *program_of(const Room *room)
{
    return room->boards.lanes[room->pick.lane].code.program;
}

static int argument_count(const Room *room)
{
    return program_of(room)->statements[room->pick.statement].argument_count;
}

static void begin(Room *room)
{
    const int index = lane_for_keys(&room->boards);
    const Lane *lane = &room->boards.lanes[index];
    if (!can_exchange(room, lane)) {
        room_notify(room, "There are no arguments to exchange here. T, F, G and H have some.");
        return;
    }
    const int procedure = lane_shown_procedure(lane, room_scene(room)->look.verdict);
    if (!room->pick.is_on)
        room->pick = (Pick){true, .lane = index,
                            .statement = lane->code.program->procedures[procedure].first};
    room->pick.has_cursor = true;
    room->boards.playing = false;
    room->boards.scene.look.code = true;
    room->boards.scene.look.map = false;
}

/* Goes through the statements of all procedures that can run, and from the last to the first. */
static void change_line(Room *room, int step)
{
    const HanoiProgram *program = program_of(room);
    Pick *pick = &room->pick;
    do
        pick->statement =
            (pick->statement + step + program->statement_count) % program->statement_count;
    while (!hanoi_program_reaches(program, hanoi_statement_owner(program, pick->statement)));
    pick->has_first = false;
    pick->cursor = HANOI_MIN(pick->cursor, argument_count(room) - 1);
}

static void show(Room *room, LoadedProgram loaded)
{
    const bool is_t = loaded.program->entry == HANOI_T;
    boards_show(&room->boards, boards_revised_scene(
                                   &room->boards, room->pick.is_on ? room->pick.lane : 0, loaded));
    room->pick.lane = is_t ? 0 : lane_for_keys(&room->boards);
    room->pick.has_first = false;
}

static void exchange(Room *room)
{
    const Scene *scene = room_scene(room);
    const Pick *pick = &room->pick;
    const HanoiProgram *program = program_of(room);
    const int procedure = hanoi_statement_owner(program, pick->statement);
    const HanoiExchange wanted = {procedure, pick->statement - program->procedures[procedure].first,
                                  pick->first, pick->cursor};
    LoadedProgram loaded =
        scene->loaded.program
            ? loaded_program_copy(&scene->loaded)
            : loaded_program_built_in(scene->lineup, (HanoiStrategy)procedure, program->arity);
    HanoiError error;
    if (loaded_program_exchange(&loaded, wanted, &error)) {
        show(room, loaded);
        return;
    }
    loaded_program_free(&loaded);
    room_notify(room, hanoi_sentence(error.text).text);
}

static void take_at_cursor(Room *room)
{
    Pick *pick = &room->pick;
    if (pick->has_first && pick->first != pick->cursor) {
        exchange(room);
        return;
    }
    pick->has_first = !pick->has_first;
    pick->first = pick->cursor;
}

static void take_pointed(Room *room, Action action)
{
    Pick *pick = &room->pick;
    if (!pick->is_on || pick->lane != action.lane || pick->statement != action.statement)
        *pick = (Pick){true, .lane = action.lane, .statement = action.statement};
    pick->cursor = (int)action.value;
    room->boards.playing = false;
    take_at_cursor(room);
}

static void undo(Room *room)
{
    LoadedProgram loaded = loaded_program_copy(&room_scene(room)->loaded);
    loaded_program_undo(&loaded);
    show(room, loaded);
}

static bool move_cursor(Room *room, ActionKind kind)
{
    Pick *pick = &room->pick;
    if (kind == ACTION_LEAP || kind == ACTION_LEAP_BACK)
        change_line(room, kind == ACTION_LEAP ? 1 : -1);
    else if (kind == ACTION_FORWARD || kind == ACTION_BACK)
        pick->cursor = (pick->cursor + argument_count(room) + (kind == ACTION_FORWARD ? 1 : -1)) %
                       argument_count(room);
    else
        return false;
    return true;
}

static void toggle_verdict(Room *room)
{
    Scene *scene = &room->boards.scene;
    if (!scene->loaded.program)
        room_notify(
            room,
            room_words(room, "A verdict is for your own procedure, or for ours after Ctrl+X.",
                       "A verdict is for your own procedure, or for ours after an exchange."));
    scene->look.verdict = scene->loaded.program && !scene->look.verdict;
    room->boards.playing = false;
    room->pick = (Pick){0};
}

static bool cancel(Room *room)
{
    Look *look = &room->boards.scene.look;
    const bool was_picking = room->pick.has_cursor || room->pick.has_first;
    const bool had_verdict = look->verdict;
    room->pick = (Pick){0};
    look->verdict &= was_picking; /* one press ends one thing */
    return was_picking || had_verdict;
}

static bool act(Room *room, void *state, Action action)
{
    (void)state;
    const bool has_cursor = room->pick.has_cursor;
    if (action.kind == ACTION_ESCAPE)
        return cancel(room);
    if (action.kind == ACTION_VERDICT)
        toggle_verdict(room);
    else if (action.kind == ACTION_EXCHANGE)
        (has_cursor ? take_at_cursor : begin)(room);
    else if (action.kind == ACTION_PICK)
        take_pointed(room, action);
    else if (action.kind == ACTION_UNDO && room_scene(room)->loaded.exchange_count > 0)
        undo(room);
    else if (!has_cursor || !move_cursor(room, action.kind)) {
        room->pick = (Pick){0}; /* any other action ends the picking */
        return false;
    }
    return true;
}

static void describe_picking(const Room *room, Description *description)
{
    const Pick *pick = &room->pick;
    Footer *footer = &description->footer;
    for (int i = 0; i < description->board_count; i++) {
        BoardDescription *board = &description->boards[i];
        board->code.offers_arguments = can_exchange(room, &room->boards.lanes[board->lane]);
        if (pick->is_on && pick->lane == board->lane) {
            board->code.pick = *pick;
            board->code.procedure = hanoi_statement_owner(program_of(room), pick->statement);
        }
    }
    if (pick->has_first)
        footer->status = hanoi_text("Pick another in that line");
    else if (pick->has_cursor)
        footer->status = hanoi_text("Pick an argument");
    if (pick->has_cursor) { /* on a touch screen, arguments are too small to be tapped */
        footer_offer_large(footer, ACTION_BACK, NULL);
        footer_offer_large(footer, ACTION_FORWARD, NULL);
        footer_offer_large(footer, ACTION_EXCHANGE, "pick");
        footer_offer_as(footer, ACTION_EXCHANGE, "pick");
        footer_offer_pair(footer, ACTION_LEAP_BACK, "line", ACTION_LEAP);
        footer_offer_as(footer, ACTION_ESCAPE, "done");
    }
    if (room_scene(room)->loaded.exchange_count > 0)
        footer_offer_as(footer, ACTION_UNDO, "restore");
    if (pick->has_cursor)
        footer_offer_pair(footer, ACTION_BACK, "argument", ACTION_FORWARD);
}

static void describe(const Room *room, const void *state, Description *description)
{
    (void)state;
    Footer *footer = &description->footer;
    const Scene *scene = room_scene(room);
    describe_picking(room, description);
    if (room->pick.has_cursor)
        return;
    if (scene->look.verdict) {
        footer_offer(footer, ACTION_VERDICT);
        footer_offer_as(footer, ACTION_EXCHANGE, "exchange");
        return;
    }
    for (int i = 0; i < description->board_count && boards_invite_play(&room->boards); i++)
        description->boards[i].handles = HANDLES_PLAY;
    Caption *second = &description->boards[1].caption;
    if (description->board_count > 1 && boards_invite_play(&room->boards) && !second->text.text[0])
        second->text =
            hanoi_text("Step through these two solutions, or drag a %s to try it yourself.",
                       scene->puzzle.start->arity == 1 ? "disc" : "leaf");
    footer_offer_stepping(footer, &scene->look);
    if (scene->loaded.program)
        footer_offer(footer, ACTION_VERDICT);
    if (scene->look.code && description->boards->code.offers_arguments)
        footer_offer(footer, ACTION_EXCHANGE);
    footer_offer_mode(footer, MODE_LECTURE);
    if (look_shows_calls(&scene->look))
        return;
    footer_offer_pair(footer, ACTION_SLOWER, "speed", ACTION_FASTER);
    footer_offer_pair(footer, ACTION_LOWER, "height", ACTION_TALLER);
    footer_offer_switches(footer, &scene->look, false);
    /* The mode's own name would not fit on a wide screen. */
    footer_offer_hint(footer, (KeyHint){{ACTION_MODE, "try it", .value = MODE_HANDS_ON}});
}

const Mode watching_mode = {.act = act, .describe = describe};
