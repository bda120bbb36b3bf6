#include "hand.h"

#include "hands_on.h"
#include "rules.h"

#include <string.h>

/* Stops play and catches up, so that the board is the one that the user acts on. */
static Lane *still_lane(Lesson *lesson)
{
    Lane *lane = &lesson->lanes[YOUR_LANE];
    lesson->playing = false;
    lane_seek(lane, lane->head.target);
    return lane;
}

static bool grab(Lesson *lesson, HanoiPosition position, HanoiError *refusal)
{
    const HanoiBoard *board = still_lane(lesson)->head.board;
    const HanoiMove nowhere = {position, position};
    const bool can_move = hanoi_board_judge(board, nowhere, NULL) == HANOI_SAME_POSITION;
    if (!can_move)
        hanoi_board_judge(board, nowhere, refusal);
    lesson->hands_on.hand = (Hand){.holding = can_move, .position = position};
    return can_move;
}

static void drop(Lesson *lesson, HanoiPosition position)
{
    HandsOn *hands_on = &lesson->hands_on;
    const Hand hand = hands_on->hand;
    Lane *lane = still_lane(lesson);
    HanoiMove move = {hand.position, position};
    hands_on->hand = (Hand){0};
    if (!hanoi_same_position(move.from, move.to) &&
        hanoi_board_judge(lane->head.board, move, &hands_on->refusal) == HANOI_LEGAL) {
        hands_on->hint_shown = false;
        attempt_move(hands_on_attempt(hands_on), lane, move);
    } else if (hand.dragging) {
        move.to = move.from;
    } else {
        /* It was never carried anywhere, so it slides back from where it was sent. */
        if (hanoi_board_slot(lane->head.board, move.to) != HANOI_NONE &&
            !hanoi_same_position(move.from, move.to))
            lane->motion = (Motion){MOTION_REBOUND, .move = hanoi_reversed(move)};
        return;
    }
    if (hand.dragging) {
        lane_seek(lane, lane->head.target); /* the user has carried it there already */
        lane->motion = (Motion){MOTION_SETTLE, .move = move, .x = hand.x, .y = hand.y};
    }
}

void hand_act(Lesson *lesson, Action action)
{
    Hand *hand = &lesson->hands_on.hand;
    if (!lesson->hands_on.on)
        return;
    if (action.kind == ACTION_GRAB) {
        grab(lesson, action.position, &lesson->hands_on.refusal);
    } else if (hand->holding && action.kind == ACTION_DRAG) {
        *hand = (Hand){true, true, hand->position, action.x, action.y};
    } else if (hand->holding) {
        drop(lesson, action.kind == ACTION_DROP ? action.position : hand->position);
    }
}

void hand_read_typed(Lesson *lesson, bool complete)
{
    HanoiError *refusal = complete ? &lesson->hands_on.refusal : NULL;
    const int arity = lesson->puzzle.start->arity;
    HanoiName source = lesson->typed;
    const size_t gap = strcspn(source.text, " ");
    const char *target = lesson->typed.text + gap + (source.text[gap] == ' ');
    source.text[gap] = '\0';
    lesson->hands_on.hand = (Hand){0};
    HanoiMove move;
    if (!hanoi_position_parse(source.text, arity, &move.from, refusal) ||
        !grab(lesson, move.from, refusal) || !complete)
        return;
    if (hanoi_position_parse(target, arity, &move.to, refusal))
        drop(lesson, move.to);
    lesson->hands_on.hand = (Hand){0};
}
