#include "attempt.h"

void attempt_free(Attempt *attempt)
{
    hanoi_puzzle_free(&attempt->puzzle);
    hanoi_plan_free(attempt->moves);
    hanoi_plan_free(attempt->finish);
    hanoi_plan_free(attempt->earlier);
}

void advice_clear(Advice *advice)
{
    hanoi_plan_free(advice->rest);
    *advice = (Advice){ADVICE_NONE};
}

void attempt_show(const Attempt *attempt, Lane *lane, uint64_t done)
{
    lane_load(lane, ROLE_YOU, hanoi_plan_copy(attempt->finish ? attempt->finish : attempt->moves),
              done);
}

/* For a change to the moves ahead, which must not disturb the one in the air. */
static void set_finish(Attempt *attempt, Lane *lane, HanoiPlan *finish)
{
    hanoi_plan_free(attempt->finish);
    attempt->finish = finish;
    attempt->branch = lane->head.target;
    const Motion motion = lane->motion;
    lane->motion = (Motion){MOTION_NONE};
    attempt_show(attempt, lane, lane->head.target);
    lane->motion = motion;
}

static bool is_following(const Attempt *attempt, uint64_t done)
{
    return attempt->finish && done >= attempt->branch;
}

void attempt_move(Attempt *attempt, Lane *lane, HanoiMove move)
{
    const uint64_t done = lane->head.target;
    const bool as_planned = !playhead_at_end(&lane->head) &&
                            hanoi_same_move(move, hanoi_plan_move_at(lane->head.plan, done));
    attempt->touched = true;
    if (!as_planned || is_following(attempt, done)) {
        hanoi_plan_free(attempt->moves);
        attempt->moves = hanoi_plan_prefix(lane->head.plan, done);
        hanoi_plan_add_move(attempt->moves, move, NULL);
        attempt->branch = done + 1;
    }
    if (!as_planned)
        set_finish(attempt, lane, NULL);
    lane_forward(lane, 1);
}

bool attempt_follow(Attempt *attempt, Lane *lane, const Advice *advice)
{
    if (is_following(attempt, lane->head.target))
        return true;
    if (advice->state != ADVICE_KNOWN)
        return false;
    HanoiPlan *finish = hanoi_plan_prefix(lane->head.plan, lane->head.target);
    hanoi_plan_append(finish, advice->rest);
    set_finish(attempt, lane, finish);
    return true;
}

bool advice_move(const Advice *advice, const Attempt *attempt, HanoiMove *move)
{
    if (advice->state != ADVICE_KNOWN || advice->fewest == 0)
        return false;
    *move = is_following(attempt, advice->done) ? hanoi_plan_move_at(attempt->finish, advice->done)
                                                : hanoi_plan_move_at(advice->rest, 0);
    return true;
}

static void take_answer(Advice *advice, HanoiAnswer answer)
{
    advice->state = answer.proven ? ADVICE_KNOWN : ADVICE_UNPROVED;
    advice->fewest = answer.at_least;
    advice->rest = answer.plan;
}

static bool starts_alike(const HanoiPlan *a, const HanoiPlan *b, uint64_t count)
{
    HanoiCursor cursors[2];
    hanoi_cursor_seek(&cursors[0], a, 0);
    hanoi_cursor_seek(&cursors[1], b, 0);
    for (HanoiMove moves[2]; count > 0; count--)
        if (!hanoi_cursor_next(&cursors[0], &moves[0]) ||
            !hanoi_cursor_next(&cursors[1], &moves[1]) || !hanoi_same_move(moves[0], moves[1]))
            return false;
    return true;
}

static void ask(const Attempt *attempt, Playhead *head, Advice *advice, const HanoiPlan *route)
{
    if (hanoi_puzzle_has_formula(&attempt->puzzle, head->board)) {
        take_answer(advice, hanoi_puzzle_solve(&attempt->puzzle, head->board, NULL));
    } else if (route && starts_alike(head->plan, route, head->done)) {
        HanoiPlan *rest = hanoi_plan_rest(route, head->done);
        take_answer(advice, (HanoiAnswer){rest, true, rest->length, 0});
        advice->knows_before = head->done > 0;
        advice->fewest_before = rest->length + 1;
    } else {
        solver_search(head->solver, head->done, &attempt->puzzle, head->board);
        advice->state = ADVICE_SEARCHING;
    }
}

static void begin_advice(const Attempt *attempt, Playhead *head, Advice *advice)
{
    const Advice old = *advice;
    advice_clear(advice);
    advice->done = head->done;
    if (solver_is_searching(head->solver))
        solver_restart(head->solver, NULL, head->done);
    if (head->done == 0)
        return;
    advice->knows_before = true;
    if (is_following(attempt, head->done - 1)) {
        advice->fewest_before = attempt->finish->length - head->done + 1;
    } else if (hanoi_puzzle_has_formula(&attempt->puzzle, head->board)) {
        HanoiBoard *before = hanoi_board_copy(head->board);
        hanoi_board_move(before, hanoi_reversed(head->last), NULL);
        advice->fewest_before = hanoi_board_distance(before);
        hanoi_board_free(before);
    } else {
        advice->knows_before = old.state == ADVICE_KNOWN && old.done + 1 == head->done;
        advice->fewest_before = old.fewest;
    }
}

void attempt_review(Attempt *attempt, Lane *lane, Advice *advice, const HanoiPlan *route)
{
    Playhead *head = &lane->head;
    if (playhead_is_behind(head))
        return;
    if (attempt->finish && head->done <= attempt->branch &&
        attempt->moves->length > attempt->branch) {
        set_finish(attempt, lane, NULL); /* back where the user's own moves went another way */
        advice_clear(advice);
    }
    const bool cancelled = advice->state == ADVICE_SEARCHING && !solver_is_searching(head->solver);
    if (advice->state == ADVICE_NONE || advice->done != head->done || cancelled) {
        begin_advice(attempt, head, advice);
        if (is_following(attempt, head->done))
            take_answer(advice, (HanoiAnswer){NULL, true, attempt->finish->length - head->done, 0});
        else
            ask(attempt, head, advice, route);
    }
    HanoiAnswer answer;
    if (advice->state == ADVICE_SEARCHING && solver_collect(head->solver, &answer))
        take_answer(advice, answer);
    if (head->done == attempt->moves->length)
        attempt_follow(attempt, lane, advice);
    attempt->done = head->done;
}
