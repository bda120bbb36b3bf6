#include "hand.h"

#include "game/rules.h"
#include "homework/lists/places/places.h"

bool hand_grab(Hand *hand, const HanoiBoard *board, HanoiPosition position, HanoiError *refusal)
{
    const HanoiMove nowhere = {position, position};
    const bool can_move = hanoi_board_judge(board, nowhere, NULL) == HANOI_SAME_POSITION;
    if (!can_move)
        hanoi_board_judge(board, nowhere, refusal);
    *hand = (Hand){.holding = can_move, .position = position};
    return can_move;
}

bool hand_can_drop(const Hand *hand, const HanoiBoard *board, HanoiPosition position,
                   HanoiError *refusal)
{
    return !hanoi_same_position(hand->position, position) &&
           hanoi_board_judge(board, (HanoiMove){hand->position, position}, refusal) == HANOI_LEGAL;
}

void hand_let_go(Hand *hand, Lane *lane, HanoiPosition position, bool has_moved)
{
    const HanoiPosition from = hand->position;
    if (hand->dragging) {
        lane_seek(lane, lane->head.target); /* the user has carried it there already */
        lane->motion = (Motion){MOTION_SETTLE, .move = {from, has_moved ? position : from},
                                .x = hand->x, .y = hand->y};
    } else if (!has_moved && !hanoi_same_position(from, position) &&
               hanoi_board_slot(lane->head.board, position) != HANOI_NONE) {
        /* It was never carried anywhere, so it slides back from where it was sent. */
        lane_land(lane);
        lane->motion = (Motion){MOTION_REBOUND, .move = {position, from}};
    }
    *hand = (Hand){0};
}

bool hand_grab_typed(Hand *hand, const HanoiBoard *board, const Entry *entry, HanoiError *refusal)
{
    HanoiMove typed;
    *hand = (Hand){0};
    return hanoi_move_read(board, entry_source(entry).text, NULL, &typed, refusal) &&
           hand_grab(hand, board, typed.from, refusal);
}
