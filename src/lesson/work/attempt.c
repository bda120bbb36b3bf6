#include "attempt.h"

#include "base/allocation.h"
#include "base/arithmetic.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

void attempt_free(Attempt *attempt)
{
    hanoi_puzzle_free(&attempt->puzzle);
    hanoi_plan_free(attempt->moves);
    hanoi_plan_free(attempt->advised);
    for (size_t i = 0; i < attempt->aside_count; i++)
        hanoi_plan_free(attempt->aside[i].moves);
    free(attempt->aside);
}

const HanoiPlan *attempt_line(const Attempt *attempt)
{
    return attempt->advised ? attempt->advised : attempt->moves;
}

bool attempt_is_advised(const Attempt *attempt, uint64_t done)
{
    return attempt->advised && done >= attempt->best_from;
}

static void replace(HanoiPlan **plan, HanoiPlan *with)
{
    hanoi_plan_free(*plan);
    *plan = with;
}

bool attempt_move(Attempt *attempt, const HanoiBoard *board, uint64_t done, HanoiMove move)
{
    const HanoiPlan *line = attempt_line(attempt);
    const bool is_next =
        done < line->length && hanoi_same_move(move, hanoi_plan_move_at(line, done));
    const bool is_on_own = !attempt->advised || done < attempt->fork;
    if (!is_next || !is_on_own) {
        replace(&attempt->moves, hanoi_plan_prefix(line, done));
        hanoi_plan_add_move(attempt->moves, move, NULL);
        assert(attempt->moves->length == done + 1);
        attempt->fork = done + 1;
        attempt->came_back = false;
    }
    if (!is_next)
        replace(&attempt->advised, NULL);
    const HanoiCredit credit = revealed_has(&attempt->revealed, attempt->since, board, move)
                                   ? HANOI_CREDIT_HELPED
                                   : HANOI_CREDIT_OWN;
    hanoi_credits_set(&attempt->moves->credits, done, done + 1, credit);
    if (attempt->advised)
        hanoi_credits_set(&attempt->advised->credits, done, done + 1, credit);
    revealed_pass(&attempt->revealed);
    attempt->done = done + 1;
    attempt->touched = attempt->has_news = true;
    return !is_next;
}

void attempt_see_move(Attempt *attempt, uint64_t done)
{
    const HanoiPlan *line = attempt_line(attempt);
    if (hanoi_credit_at(&line->credits, done) != HANOI_CREDIT_HELPED)
        return;
    HanoiBoard *board = hanoi_plan_board_at(line, done);
    revealed_add(&attempt->revealed, board, hanoi_plan_move_at(line, done));
    hanoi_board_free(board);
}

void attempt_follow(Attempt *attempt, uint64_t done, const HanoiPlan *advised)
{
    attempt->fork = attempt->advised ? HANOI_MIN(attempt->fork, done) : done;
    attempt->best_from = done;
    assert(attempt->fork <= attempt->moves->length);
    HanoiPlan *line = hanoi_plan_copy(advised);
    hanoi_credits_free(&line->credits);
    line->credits = hanoi_credits_prefix(&attempt_line(attempt)->credits, done);
    hanoi_credits_set(&line->credits, done, line->length, HANOI_CREDIT_HELPED);
    replace(&attempt->advised, line);
}

bool attempt_return(Attempt *attempt, uint64_t done)
{
    if (!attempt->advised || done > attempt->fork || attempt->moves->length == attempt->fork)
        return false;
    replace(&attempt->advised, NULL);
    return true;
}

/* Moves that have only just come back go back to their place, and older ones get their turn. */
static void put_aside(Attempt *attempt)
{
    attempt->aside = hanoi_reserve(attempt->aside, &attempt->aside_capacity,
                                   attempt->aside_count + 1, sizeof *attempt->aside);
    const size_t at = attempt->came_back ? attempt->turn : 0;
    memmove(attempt->aside + at + 1, attempt->aside + at,
            (attempt->aside_count++ - at) * sizeof *attempt->aside);
    attempt->aside[at] = (PutAside){
        attempt->moves, HANOI_MIN(attempt->done, attempt->moves->length), attempt->since};
    attempt->turn = attempt->came_back ? (at + 1) % attempt->aside_count : 0;
    attempt->moves = NULL;
    attempt->has_news = true;
}

static void take_up(Attempt *attempt, PutAside line, bool comes_back)
{
    replace(&attempt->moves, line.moves);
    replace(&attempt->advised, NULL);
    attempt->done = line.done;
    attempt->since = line.since;
    attempt->touched = attempt->came_back = comes_back;
}

void attempt_start_afresh(Attempt *attempt, HanoiPlan *moves)
{
    if (attempt->touched)
        put_aside(attempt);
    take_up(attempt,
            (PutAside){moves, moves->length, revealed_beginning(&attempt->revealed, moves->end)},
            false);
}

bool attempt_can_bring_back(const Attempt *attempt)
{
    return !attempt->touched && attempt->aside_count > 0;
}

void attempt_bring_back(Attempt *attempt)
{
    assert(attempt_can_bring_back(attempt));
    PutAside *next = &attempt->aside[attempt->turn];
    take_up(attempt, *next, true);
    memmove(next, next + 1, (--attempt->aside_count - attempt->turn) * sizeof *next);
    attempt->has_news = true;
}

void attempt_inherit(Attempt *attempt, const PutAside *older, size_t count,
                     const Revealed *revealed)
{
    const Revealed newer = attempt->revealed;
    attempt->revealed = *revealed;
    for (uint64_t i = revealed_oldest(&newer); i < newer.count; i++)
        revealed_add_mark(&attempt->revealed, revealed_mark(&newer, i));
    attempt->since += revealed_beginning(revealed, attempt->moves->end);
    for (size_t i = 0; i < attempt->aside_count; i++)
        attempt->aside[i].since += revealed->count;
    attempt->aside = hanoi_reserve(attempt->aside, &attempt->aside_capacity,
                                   attempt->aside_count + count, sizeof *attempt->aside);
    for (size_t i = 0; i < count; i++)
        attempt->aside[attempt->aside_count++] = older[i];
}

static void set_rule(HanoiPlan *plan, bool ancestor_rule)
{
    plan->start->ancestor_rule = plan->end->ancestor_rule = ancestor_rule;
}

void attempt_set_rule(Attempt *attempt, bool ancestor_rule)
{
    set_rule(attempt->moves, ancestor_rule);
    attempt->has_news |= attempt->touched;
    if (!attempt->advised || attempt->done <= attempt->fork) {
        replace(&attempt->advised, NULL);
        return;
    }
    /* The advice that was followed stays on the board. What lay ahead was for the other rule. */
    replace(&attempt->advised, hanoi_plan_prefix(attempt->advised, attempt->done));
    set_rule(attempt->advised, ancestor_rule);
    attempt->best_from = UINT64_MAX;
}
