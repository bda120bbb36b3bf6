#include "hands_on.h"

#include "homework/lists/places/places.h"
#include "lesson/boards/transport.h"
#include "lesson/modes/mode.h"
#include "lesson/words/advice_words.h"

static void excuse_advice(Room *room, const HandsOn *play)
{
    if (advice_words_excuse(&play->advice))
        room_notify(room, advice_words_excuse(&play->advice));
}

static void go_on(Room *room, HandsOn *play, Action action)
{
    Lane *lane = hands_on_lane(room);
    const bool needs_advice =
        !room->boards.playing && (action.kind == ACTION_PLAY || !hands_on_would_redo(play));
    if (needs_advice && !hands_on_follow_advice(room, play))
        excuse_advice(room, play);
    if (room->boards.playing || !playhead_at_end(&lane->head))
        transport_act(&room->boards, action);
}

/* Stops play and catches up, so that the board is the one that the user acts on. */
static const HanoiBoard *still_board(Room *room)
{
    Lane *lane = hands_on_lane(room);
    room->boards.playing = false;
    lane_seek(lane, lane->head.target);
    return lane->head.board;
}

static void drop(Room *room, HandsOn *play, HanoiPosition position)
{
    Lane *lane = hands_on_lane(room);
    const bool is_legal = hand_can_drop(&play->hand, still_board(room), position, &play->refusal);
    if (is_legal) {
        play->hint_shown = false;
        hands_on_move(room, play, (HanoiMove){play->hand.position, position});
    }
    hand_let_go(&play->hand, lane, position, is_legal);
}

static void type(Room *room, HandsOn *play, Action action)
{
    Entry *entry = &room->entry;
    const HanoiBoard *board = still_board(room);
    HanoiMove typed;
    if (action.kind == ACTION_ENTER && entry_target(entry)[0]) {
        if (hand_grab_typed(&play->hand, board, entry, &play->refusal) &&
            hanoi_move_read(board, entry_source(entry).text, entry_target(entry), &typed,
                            &play->refusal))
            drop(room, play, typed.to);
        play->hand = (Hand){0};
        *entry = (Entry){ENTRY_NONE};
        return;
    }
    if (action.kind == ACTION_ERASE)
        entry_erase(entry);
    else /* Enter after the source only says that the target comes next */
        entry_type(entry, (char)(action.kind == ACTION_ENTER ? ' ' : action.value), board->places);
    hand_grab_typed(&play->hand, board, entry, NULL);
}

static bool act_with_hand(Room *room, HandsOn *play, Action action)
{
    Hand *hand = &play->hand;
    if (action.kind == ACTION_GRAB)
        hand_grab(hand, still_board(room), action.position, &play->refusal);
    else if (hand->holding && action.kind == ACTION_DRAG)
        *hand = (Hand){true, true, hand->position, action.x, action.y};
    else if (hand->holding)
        drop(room, play, action.kind == ACTION_DROP ? action.position : hand->position);
    return true;
}

static bool cancel(Room *room, void *state)
{
    HandsOn *play = state;
    const bool had_begun = play->checking_rule || play->hand.holding;
    if (play->checking_rule)
        worker_cancel(room->worker);
    play->checking_rule = false;
    if (play->hand.holding)
        drop(room, play, play->hand.position);
    return had_begun;
}

/* The rest of a drag whose node could not be picked up must leave the reason standing. */
static bool is_idle_drag(const HandsOn *play, ActionKind kind)
{
    return !play->hand.holding &&
           (kind == ACTION_DRAG || kind == ACTION_DROP || kind == ACTION_RELEASE);
}

static bool act(Room *room, void *state, Action action)
{
    HandsOn *play = state;
    if (is_idle_drag(play, action.kind))
        return true;
    play->refusal.text[0] = '\0';
    if (play->checking_rule && action.kind != ACTION_ESCAPE)
        cancel(room, play); /* its answer would be about moves that may no longer be there */
    switch (action.kind) {
    case ACTION_GRAB:
    case ACTION_DRAG:
    case ACTION_DROP:
    case ACTION_RELEASE:
        return act_with_hand(room, play, action);
    case ACTION_TYPE:
    case ACTION_ERASE:
    case ACTION_ENTER:
        if (room->entry.kind == ENTRY_NUMBER)
            return false;
        type(room, play, action);
        return true;
    case ACTION_FORWARD:
    case ACTION_PLAY:
        go_on(room, play, action);
        break;
    case ACTION_UNDO:
        transport_act(&room->boards, (Action){ACTION_BACK});
        break;
    case ACTION_HINT:
        room->boards.playing = false;
        play->hint_shown = !play->hint_shown;
        excuse_advice(room, play);
        return true;
    case ACTION_WHY: /* it is the hint that it explains */
        play->hint_shown |= !room_scene(room)->look.why;
        return false;
    case ACTION_HIDE_ADVICE:
        play->advice_hidden = !play->advice_hidden;
        return true;
    case ACTION_ANCESTOR_RULE:
        hands_on_switch_rule(room, play);
        break;
    case ACTION_RESTART:
        hands_on_restart(room, play);
        break;
    case ACTION_CODE:
        room_notify(
            room,
            room_words(room, "Your own moves have no code to show. P goes back to the procedures.",
                       "Your own moves have no code to show."));
        return true;
    default:
        if (!action_is(action, GROUP_ALONG_MOVES) && action.kind != ACTION_JUMP)
            return false;
        play->hand = (Hand){0};
        play->hint_shown = false;
        return false;
    }
    play->hand = (Hand){0};
    play->hint_shown = false;
    return true;
}

const Mode hands_on_mode = {.state_size = sizeof(HandsOn),
                            .digit = ACTION_TYPE,
                            .stays_on_resize = true,
                            .enter = hands_on_enter,
                            .leave = hands_on_leave,
                            .act = act,
                            .cancel = cancel,
                            .review = hands_on_review,
                            .describe = hands_on_describe};
