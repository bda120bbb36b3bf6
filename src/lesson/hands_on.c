#include "hands_on.h"

#include "allocation.h"

#include <stdlib.h>

static void show(Lesson *lesson, uint64_t done)
{
    HandsOn *hands_on = &lesson->hands_on;
    lesson->playing = false;
    advice_clear(&hands_on->advice);
    hands_on->hand = (Hand){0};
    attempt_show(hands_on_attempt(hands_on), &lesson->lanes[YOUR_LANE], done);
}

/* Takes the plan over, and returns the user's moves up to now. */
static HanoiPlan *exchange_moves(Attempt *attempt, HanoiPlan *moves)
{
    HanoiPlan *old = attempt->moves;
    attempt->moves = moves;
    hanoi_plan_free(attempt->finish);
    attempt->finish = NULL;
    return old;
}

/* Moves that the user made are put aside, for R to bring back. */
static void start_afresh(Attempt *attempt, HanoiPlan *moves)
{
    HanoiPlan *old = exchange_moves(attempt, moves);
    hanoi_plan_free(attempt->touched ? attempt->earlier : old);
    if (attempt->touched) {
        attempt->earlier = old;
        attempt->earlier_done = attempt->done;
    }
    attempt->touched = false;
    attempt->done = attempt->taken_at = moves->length;
}

static HanoiPlan *moves_on_screen(const Lesson *lesson)
{
    const Playhead *head =
        &lesson->lanes[lesson->scene == SCENE_LIST ? 0 : lesson_main_lane(lesson)].head;
    return hanoi_plan_prefix(head->plan, head->target);
}

static Attempt *find_attempt(HandsOn *hands_on, const HanoiPuzzle *puzzle)
{
    for (hands_on->current = 0; hands_on->current < hands_on->count; hands_on->current++)
        if (hanoi_puzzle_same(&hands_on_attempt(hands_on)->puzzle, puzzle))
            return hands_on_attempt(hands_on);
    hands_on->attempts = hanoi_reserve(hands_on->attempts, &hands_on->capacity, ++hands_on->count,
                                       sizeof *hands_on->attempts);
    *hands_on_attempt(hands_on) = (Attempt){.puzzle = hanoi_puzzle_copy(puzzle)};
    return hands_on_attempt(hands_on);
}

void hands_on_enter(Lesson *lesson)
{
    Attempt *attempt = find_attempt(&lesson->hands_on, &lesson->puzzle);
    HanoiPlan *on_screen = moves_on_screen(lesson);
    if (attempt->touched || (attempt->moves && attempt->taken_at == 0 && on_screen->length == 0)) {
        if (attempt->touched)
            lesson_notify(lesson,
                          "Back at your attempt. R starts afresh from the board you came from.");
        hanoi_plan_free(on_screen);
    } else {
        start_afresh(attempt, on_screen);
    }
    lesson->hands_on.on = true;
    lesson->quiz.on = false;
    show(lesson, attempt->done);
}

void hands_on_leave(Lesson *lesson)
{
    HandsOn *hands_on = &lesson->hands_on;
    if (!hands_on->on)
        return;
    Lane *lane = &lesson->lanes[YOUR_LANE];
    hands_on_attempt(hands_on)->done = lane->head.target;
    lane_load(lane, ROLE_YOU, hanoi_plan_new(lesson->puzzle.start), 0); /* ends a search */
    hands_on->on = false;
    hands_on->hand = (Hand){0};
    lesson->playing = false;
    lesson->typed = (HanoiName){""};
}

void hands_on_free(HandsOn *hands_on)
{
    for (size_t i = 0; i < hands_on->count; i++)
        attempt_free(&hands_on->attempts[i]);
    free(hands_on->attempts);
    advice_clear(&hands_on->advice);
}

static void restart(Lesson *lesson)
{
    Attempt *attempt = hands_on_attempt(&lesson->hands_on);
    if (attempt->touched || !attempt->earlier) {
        const bool keeps_rule = attempt->moves->start->ancestor_rule;
        start_afresh(attempt,
                     keeps_rule ? hanoi_plan_new(attempt->moves->start) : moves_on_screen(lesson));
        if (attempt->earlier)
            lesson_notify(lesson, "A fresh start. R again brings your last attempt back.");
    } else {
        hanoi_plan_free(exchange_moves(attempt, attempt->earlier));
        attempt->earlier = NULL;
        attempt->touched = true;
        attempt->done = attempt->earlier_done;
    }
    show(lesson, attempt->done);
}

/* The plan's first moves under other rules, as far as those allow them. */
static HanoiPlan *under_rule(const HanoiPlan *plan, uint64_t count, bool ancestor_rule)
{
    HanoiPlan *ruled = hanoi_plan_new(plan->start);
    ruled->start->ancestor_rule = ruled->end->ancestor_rule = ancestor_rule;
    HanoiCursor cursor;
    HanoiMove move;
    hanoi_cursor_seek(&cursor, plan, 0);
    while (ruled->length < count && hanoi_cursor_next(&cursor, &move) &&
           hanoi_plan_add_move(ruled, move, NULL) == HANOI_LEGAL)
        continue;
    return ruled;
}

static void switch_rule(Lesson *lesson)
{
    Attempt *attempt = hands_on_attempt(&lesson->hands_on);
    if (attempt->puzzle.kind != HANOI_PUZZLE_FULL) {
        lesson_notify(lesson, "The ancestor rule is for a game that starts from a full tree.");
        return;
    }
    const Playhead *head = &lesson->lanes[YOUR_LANE].head;
    const bool rule = !attempt->moves->start->ancestor_rule;
    const bool is_beyond = head->target > attempt->moves->length ||
                           (attempt->finish && head->target > attempt->branch);
    const uint64_t count = is_beyond ? head->target : attempt->moves->length;
    HanoiPlan *ruled = under_rule(is_beyond ? head->plan : attempt->moves, count, rule);
    if (ruled->length == count) {
        hanoi_plan_free(exchange_moves(attempt, ruled));
        attempt->done = head->target;
    } else {
        HanoiText message =
            hanoi_text("Move %s breaks the ancestor rule, so the game starts again.",
                       hanoi_grouped(ruled->length + 1).text);
        if (attempt->touched)
            hanoi_text_add(&message, " R brings your attempt back.");
        lesson_notify(lesson, message.text);
        start_afresh(attempt, hanoi_plan_new(ruled->start));
        hanoi_plan_free(ruled);
    }
    show(lesson, attempt->done);
}

static void say_why_no_advice(Lesson *lesson)
{
    if (lesson->hands_on.advice.state == ADVICE_SEARCHING)
        lesson_notify(lesson, "Still searching for a best move.");
    if (lesson->hands_on.advice.state == ADVICE_UNPROVED)
        lesson_notify(lesson,
                      "No move can be proved best from here: there are too many boards to search.");
}

void hands_on_act(Lesson *lesson, Action action)
{
    HandsOn *hands_on = &lesson->hands_on;
    if (action.kind == ACTION_HANDS_ON && hands_on->on) {
        hands_on_leave(lesson);
    } else if (action.kind == ACTION_HANDS_ON) {
        hands_on_enter(lesson);
    } else if (!hands_on->on) {
        lesson_notify(lesson, "That key belongs to hands-on play. P starts it.");
    } else if (action.kind == ACTION_HINT) {
        lesson->playing = false;
        hands_on->hint_shown = !hands_on->hint_shown;
        say_why_no_advice(lesson);
    } else if (action.kind == ACTION_HIDE_ADVICE) {
        hands_on->advice_hidden = !hands_on->advice_hidden;
    } else if (action.kind == ACTION_ANCESTOR_RULE) {
        switch_rule(lesson);
    } else {
        restart(lesson);
    }
}

bool hands_on_prepare(Lesson *lesson, ActionKind kind)
{
    HandsOn *hands_on = &lesson->hands_on;
    Lane *lane = &lesson->lanes[YOUR_LANE];
    if (!hands_on->on || lesson->playing || (kind != ACTION_FORWARD && kind != ACTION_PLAY))
        return true;
    /* A hint on the screen is the move to make, even where another could be redone. */
    if (kind == ACTION_FORWARD && !hands_on->hint_shown && !playhead_at_end(&lane->head))
        return true;
    lane_seek(lane, lane->head.target);
    hands_on_review(lesson);
    if (attempt_follow(hands_on_attempt(hands_on), lane, &hands_on->advice))
        return true;
    say_why_no_advice(lesson);
    return !playhead_at_end(&lane->head);
}

void hands_on_review(Lesson *lesson)
{
    HandsOn *hands_on = &lesson->hands_on;
    if (!hands_on->on)
        return;
    Attempt *attempt = hands_on_attempt(hands_on);
    const HanoiBoard *start = attempt->moves->start;
    const Lane *best = &lesson->lanes[lesson_main_lane(lesson)];
    const HanoiPlan *route = best->proven && !start->ancestor_rule ? best->head.plan : NULL;
    HanoiPlan *t = NULL;
    if (start->ancestor_rule && hanoi_board_trees(start) == 1)
        route = t = hanoi_plan_procedure(start, HANOI_T);
    attempt_review(attempt, &lesson->lanes[YOUR_LANE], &hands_on->advice, route);
    hanoi_plan_free(t);
}
