/* Hands-on play: the user makes the moves on a lane of their own, with advice on each. The first
 * half of this file keeps that lane, the attempt and the advice in step. The second takes the
 * user's moves, whether dragged, clicked or typed. */
#include "hands_on.h"

#include "homework/lists/places/places.h"
#include "lesson/boards/transport.h"
#include "lesson/jobs/jobs.h"

#include <assert.h>

static Lane *own_lane(Room *room)
{
    return &room->boards.lanes[YOUR_LANE];
}

static void show_attempt(Room *room, HandsOn *play)
{
    room->boards.playing = false;
    advice_forget(&play->advice, room->worker);
    room->hand = (Hand){0};
    lane_load(own_lane(room), ROLE_YOU, hanoi_plan_copy(attempt_line(play->attempt)),
              play->attempt->done);
}

static void show_new_line(Room *room, const HandsOn *play)
{
    lane_replan(own_lane(room), hanoi_plan_copy(attempt_line(play->attempt)));
}

/* The moves that led to the board that the user came from: those of their list or procedure if
 * there is one, and else the main lane's. Built-in moves count as helped. A list's keep the credit
 * that its header gives them, and a procedure's have none, as nobody knows who wrote it. */
static HanoiPlan *moves_on_screen(const Boards *boards)
{
    const Lane *lane = boards->lanes;
    if (!lane_traits(lane)->is_users)
        lane += boards_main_lane(boards);
    HanoiPlan *moves = hanoi_plan_prefix(lane->head.plan, lane->head.target);
    if (!lane_traits(lane)->is_users || boards->scene.loaded.is_built_in)
        hanoi_credits_set(&moves->credits, 0, moves->length, HANOI_CREDIT_HELPED);
    return moves;
}

static void enter(Room *room, void *state)
{
    HandsOn *play = state;
    Attempt *attempt = play->attempt = work_attempt(&room->work, &room_scene(room)->puzzle);
    HanoiPlan *on_screen = moves_on_screen(&room->boards);
    const bool is_same_start =
        attempt->moves->length == 0 && on_screen->length == 0 && !on_screen->start->ancestor_rule;
    if (attempt->touched)
        room_notify(
            room,
            room_words(room, "Back at your attempt. R starts afresh from the board you came from.",
                       "Back at your attempt."));
    if (attempt->touched || is_same_start)
        hanoi_plan_free(on_screen);
    else
        attempt_start_afresh(attempt, on_screen);
    room->boards.moving = room->boards.visible = (LaneRange){YOUR_LANE, 1};
    show_attempt(room, play);
}

static void leave(Room *room, void *state)
{
    HandsOn *play = state;
    advice_forget(&play->advice, room->worker);
    room->hand = (Hand){0};
    *play = (HandsOn){0};
    lane_load(own_lane(room), ROLE_YOU, hanoi_plan_new(room_scene(room)->puzzle.start), 0);
}

/* R goes back to the board that the user came from. It goes to the start instead if that board is
 * solved, or if the ancestor rule is on, which the moves to that board may break. */
static HanoiPlan *fresh_moves(const Boards *boards, const Attempt *attempt)
{
    HanoiPlan *moves = moves_on_screen(boards);
    if (!attempt->moves->start->ancestor_rule &&
        !hanoi_board_same(moves->end, attempt->puzzle.goal))
        return moves;
    hanoi_plan_free(moves);
    return hanoi_plan_new(attempt->moves->start);
}

static void restart(Room *room, HandsOn *play)
{
    if (attempt_can_bring_back(play->attempt))
        attempt_bring_back(play->attempt);
    else
        attempt_start_afresh(play->attempt, fresh_moves(&room->boards, play->attempt));
    show_attempt(room, play);
}

static void switch_rule(Room *room, HandsOn *play)
{
    Attempt *attempt = play->attempt;
    if (attempt->puzzle.kind != HANOI_PUZZLE_FULL) {
        room_notify(room, "The ancestor rule is for a game that starts from a full tree.");
    } else if (attempt->moves->start->ancestor_rule) {
        attempt_set_rule(attempt, false);
        show_attempt(room, play);
    } else {
        room->boards.playing = false;
        advice_forget(&play->advice, room->worker);
        worker_start(room->worker,
                     rule_job_new(hanoi_plan_prefix(attempt_line(attempt), attempt->done),
                                  hanoi_plan_copy(attempt->moves)));
        play->checking_rule = true;
    }
}

static void impose_rule(Room *room, HandsOn *play, uint64_t breach)
{
    Attempt *attempt = play->attempt;
    if (breach > 0) {
        room_notify(room,
                    hanoi_text("Move %s breaks the ancestor rule, so the game starts again.%s",
                               hanoi_grouped(breach).text,
                               attempt->touched ? room_words(room, " R brings your attempt back.",
                                                             " Your attempt is kept.")
                                                : "")
                        .text);
        attempt_start_afresh(attempt, hanoi_plan_new(attempt->moves->start));
    }
    attempt_set_rule(attempt, true);
    show_attempt(room, play);
}

static void review_advice(Room *room, HandsOn *play)
{
    const HanoiBoard *start = play->attempt->moves->start;
    const Lane *best = &room->boards.lanes[boards_main_lane(&room->boards)];
    const HanoiPlan *route = best->proven && !start->ancestor_rule ? best->head.plan : NULL;
    HanoiPlan *t = NULL;
    if (start->ancestor_rule && hanoi_board_trees(start) == 1)
        route = t = hanoi_plan_procedure(start, HANOI_T);
    advice_review(&play->advice, room->worker, play->attempt, &own_lane(room)->head, route);
    hanoi_plan_free(t);
}

/* Makes the lane's next moves those of a shortest way; false if none is known. */
static bool follow_advice(Room *room, HandsOn *play)
{
    const uint64_t done = own_lane(room)->head.target;
    if (attempt_is_advised(play->attempt, done))
        return true;
    if (play->advice.state != ADVICE_KNOWN)
        return false;
    assert(play->advice.done == done);
    attempt_follow(play->attempt, done, play->advice.line);
    show_new_line(room, play);
    return true;
}

/* A move that flies, forward or back, has been shown to the user, and counts as helped if they
 * make it later. The moves of a jump, or of play too fast to follow, have not. */
static void follow_lane(const Boards *boards, Attempt *attempt)
{
    const Lane *lane = &boards->lanes[YOUR_LANE];
    const MotionKind motion = lane->motion.kind;
    if (attempt->done == lane->head.target)
        return;
    attempt->done = lane->head.target;
    attempt->has_news = true;
    if ((motion == MOTION_FORWARD || motion == MOTION_BACK) && !transport_is_rushing(boards))
        attempt_see_move(attempt, attempt->done - (motion == MOTION_FORWARD));
}

static void review(Room *room, void *state)
{
    HandsOn *play = state;
    Attempt *attempt = play->attempt;
    follow_lane(&room->boards, attempt);
    if (play->checking_rule) {
        Job *job = worker_collect(room->worker);
        if (!job)
            return;
        play->checking_rule = false;
        impose_rule(room, play, ((const RuleJob *)job)->breach);
        job->release(job);
    }
    if (attempt_return(attempt, attempt->done))
        show_new_line(room, play);
    review_advice(room, play);
    HanoiMove hint;
    if (play->wants_hint && advice_move(&play->advice, &hint))
        attempt->has_news |= revealed_add(&attempt->revealed, own_lane(room)->head.board, hint);
    if (attempt->done == attempt_line(attempt)->length) /* so that the timeline shows the way on */
        follow_advice(room, play);
}

/* If no best move can be given, says why not. */
static void excuse_advice(Room *room, const HandsOn *play)
{
    if (play->advice.state == ADVICE_UNPROVED)
        room_notify(room,
                    "No move can be proved best from here: there are too many boards to search.");
    else if (play->advice.state == ADVICE_SEARCHING)
        room_notify(room, "Still searching for a best move.");
}

static void go_on(Room *room, HandsOn *play, Action action)
{
    Lane *lane = own_lane(room);
    const bool needs_advice =
        !room->boards.playing && (action.kind == ACTION_PLAY || !hands_on_would_redo(play));
    if (needs_advice && !attempt_is_advised(play->attempt, lane->head.target)) {
        lane_catch_up(lane);
        review_advice(room, play);
        if (!follow_advice(room, play))
            excuse_advice(room, play);
    }
    if (room->boards.playing || !playhead_at_end(&lane->head))
        transport_act(&room->boards, action);
}

/* Stops play and catches up, so that the board is the one that the user acts on. */
static const HanoiBoard *still_board(Room *room)
{
    Lane *lane = own_lane(room);
    room->boards.playing = false;
    lane_seek(lane, lane->head.target);
    return lane->head.board;
}

/* Picks up the node, unless it cannot move at all. `refusal` may be NULL. */
static void grab(Room *room, HanoiPosition position, HanoiError *refusal)
{
    const HanoiBoard *board = still_board(room);
    room->hand = (Hand){.holding = hand_can_hold(board, position), .position = position};
    if (!room->hand.holding)
        hanoi_board_judge(board, (HanoiMove){position, position}, refusal);
}

static void make_move(Room *room, HandsOn *play, HanoiMove move)
{
    Lane *lane = own_lane(room);
    const uint64_t done = lane->head.target;
    play->wants_hint = false;
    if (attempt_move(play->attempt, lane->head.board, done, move))
        show_new_line(room, play);
    else /* the lane keeps its plan, and with it the timeline */
        hanoi_credits_set(&lane->head.plan->credits, done, done + 1,
                          hanoi_credit_at(&play->attempt->moves->credits, done));
    lane_forward(lane, 1);
}

/* Puts the node down, if the rules allow that. Putting it back where it was is not a move, and so
 * it is not refused either. */
static void drop(Room *room, HandsOn *play, HanoiPosition position)
{
    Lane *lane = own_lane(room);
    const HanoiBoard *board = still_board(room);
    const Hand hand = room->hand;
    const HanoiMove move = {hand.position, position};
    const bool is_move = !hanoi_same_position(move.from, move.to);
    const bool is_legal = is_move && hanoi_board_judge(board, move, &play->refusal) == HANOI_LEGAL;
    if (is_legal)
        make_move(room, play, move);
    if (hand.dragging) {
        lane_seek(lane, lane->head.target); /* the user has carried it there already */
        lane->motion = (Motion){MOTION_SETTLE, .move = {move.from, is_legal ? move.to : move.from},
                                .x = hand.x, .y = hand.y};
    } else if (is_move && !is_legal && hanoi_board_slot(board, position) != HANOI_NONE) {
        /* It was never carried anywhere, so it slides back from where it was sent. */
        lane->motion = (Motion){MOTION_REBOUND, .move = hanoi_reversed(move)};
    }
    room->hand = (Hand){0};
}

/* Picks up the node that has been typed so far, and returns whether it could. */
static bool grab_typed(Room *room, HanoiError *refusal)
{
    HanoiMove typed;
    room->hand = (Hand){0};
    if (hanoi_move_read(still_board(room), entry_source(&room->entry).text, NULL, &typed, refusal))
        grab(room, typed.from, refusal);
    return room->hand.holding;
}

static void type(Room *room, HandsOn *play, Action action)
{
    Entry *entry = &room->entry;
    const HanoiBoard *board = still_board(room);
    HanoiMove typed;
    if (action.kind == ACTION_ENTER && entry_target(entry)[0]) {
        if (grab_typed(room, &play->refusal) &&
            hanoi_move_read(board, entry_source(entry).text, entry_target(entry), &typed,
                            &play->refusal))
            drop(room, play, typed.to);
        room->hand = (Hand){0};
        *entry = (Entry){ENTRY_NONE};
        return;
    }
    if (action.kind == ACTION_ERASE)
        entry_erase(entry);
    else /* Enter after the source only says that the target comes next */
        entry_type(entry, (char)(action.kind == ACTION_ENTER ? ' ' : action.value), board->places);
    grab_typed(room, NULL);
}

static void use_pointer(Room *room, HandsOn *play, Action action)
{
    Hand *hand = &room->hand;
    if (action.kind == ACTION_GRAB)
        grab(room, action.position, &play->refusal);
    else if (hand->holding && action.kind == ACTION_DRAG)
        *hand = (Hand){true, true, hand->position, action.x, action.y};
    else if (hand->holding)
        drop(room, play, action.kind == ACTION_DROP ? action.position : hand->position);
}

static bool cancel(Room *room, HandsOn *play)
{
    const bool had_begun = play->checking_rule || room->hand.holding;
    if (play->checking_rule)
        worker_cancel(room->worker);
    play->checking_rule = false;
    if (room->hand.holding)
        drop(room, play, room->hand.position);
    return had_begun;
}

static bool act(Room *room, void *state, Action action)
{
    HandsOn *play = state;
    const bool continues_drag =
        action.kind == ACTION_DRAG || action.kind == ACTION_DROP || action.kind == ACTION_RELEASE;
    /* If the node could not be picked up, the rest of its drag must not wipe the refusal. */
    if (continues_drag && !room->hand.holding)
        return true;
    play->refusal.text[0] = '\0';
    if (action.kind == ACTION_ESCAPE)
        return cancel(room, play);
    if (play->checking_rule)
        cancel(room, play); /* its answer would be about moves that may no longer be there */
    switch (action.kind) {
    case ACTION_GRAB:
    case ACTION_DRAG:
    case ACTION_DROP:
    case ACTION_RELEASE:
        use_pointer(room, play, action);
        return true;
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
        play->wants_hint = !play->wants_hint;
        excuse_advice(room, play);
        return true;
    case ACTION_WHY: /* here W explains the hint, so it needs one */
        play->wants_hint |= !room_scene(room)->look.why;
        return false;
    case ACTION_HIDE_ADVICE:
        room->hides_advice = !room->hides_advice;
        return true;
    case ACTION_ANCESTOR_RULE:
        switch_rule(room, play);
        break;
    case ACTION_RESTART:
        restart(room, play);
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
        room->hand = (Hand){0};
        play->wants_hint = false;
        return false;
    }
    room->hand = (Hand){0};
    play->wants_hint = false;
    return true;
}

const Mode hands_on_mode = {.state_size = sizeof(HandsOn),
                            .digit = ACTION_TYPE,
                            .stays_on_resize = true,
                            .enter = enter,
                            .leave = leave,
                            .act = act,
                            .review = review,
                            .describe = hands_on_describe};
