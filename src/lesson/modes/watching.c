/* Watching the procedures. It adds the exchanging of their arguments, and the verdict on that. */
#include "mode.h"

#include "exchanging.h"

static bool act(Room *room, void *state, Action action)
{
    (void)state;
    Scene *scene = &room->boards.scene;
    if (action.kind != ACTION_VERDICT)
        return exchanging_act(room, action);
    if (!scene->loaded.program)
        room_notify(
            room,
            room_words(room, "A verdict is for your own procedure, or for ours after Ctrl+X.",
                       "A verdict is for your own procedure, or for ours after an exchange."));
    scene->look.verdict = scene->loaded.program && !scene->look.verdict;
    room->boards.playing = false;
    room->pick = (Pick){0};
    return true;
}

static bool cancel(Room *room, void *state)
{
    (void)state;
    Look *look = &room->boards.scene.look;
    const bool had_verdict = look->verdict;
    if (exchanging_cancel(room))
        return true;
    look->verdict = false;
    return had_verdict;
}

static void describe(const Room *room, const void *state, Description *description)
{
    (void)state;
    Footer *footer = &description->footer;
    const Scene *scene = room_scene(room);
    if (exchanging_describe(room, description))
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
    footer_offer(footer, ACTION_CODE);
    footer_offer_mode(footer, MODE_HANDS_ON);
}

const Mode watching_mode = {.act = act, .cancel = cancel, .describe = describe};
