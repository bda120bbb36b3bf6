#include "call_stepping.h"

#include "arithmetic.h"

bool lane_has_calls(const Lane *lane)
{
    return (lane_traits(lane)->is_procedure || lane->role == ROLE_BEST) &&
           hanoi_plan_only_call(lane->head.plan);
}

static void walk_to(const Lane *lane, uint64_t done, HanoiWalk *walk)
{
    hanoi_walk_seek(walk, &lane->head.plan->recursion, hanoi_plan_only_call(lane->head.plan), done);
}

void lane_stack(const Lane *lane, CallStack *stack)
{
    stack->done = lane->head.target;
    walk_to(lane, lane->focus.ahead ? stack->done : stack->done - 1, &stack->walk);
    stack->selected = HANOI_MIN(lane->focus.level, stack->walk.depth - 1);
    stack->shown = HANOI_MIN(lane->focus.shown, stack->walk.depth - 1);
}

void lane_select_call(Lane *lane, int level)
{
    lane->focus.level = HANOI_MIN(level, lane->focus.shown);
}

void lane_select_between_statements(Lane *lane)
{
    if (lane->focus.level < HANOI_MAX_HEIGHT)
        return;
    CallStack stack;
    lane_stack(lane, &stack);
    int level = 0;
    while (hanoi_call_end(&stack.walk.levels[level + 1]) != stack.done)
        level++;
    lane->focus = (Focus){level, level, false};
}

static uint64_t edge_of(const HanoiCall *call, bool forward)
{
    return forward ? hanoi_call_end(call) : call->first;
}

static void go(Lane *lane, uint64_t done, const CallStack *stack, int level)
{
    lane_glide(lane, done);
    lane->focus = (Focus){level, level, done == stack->walk.levels[level].first};
}

void lane_step_over(Lane *lane, bool forward)
{
    CallStack stack;
    lane_stack(lane, &stack);
    int level = stack.selected;
    /* A call with nothing left to do has returned, and its caller goes on. */
    while (level >= 0 && edge_of(&stack.walk.levels[level], forward) == stack.done)
        level--;
    if (level < 0)
        return;
    walk_to(lane, forward ? stack.done : stack.done - 1, &stack.walk);
    go(lane, edge_of(&stack.walk.levels[level + 1], forward), &stack, level);
}

void lane_step_out(Lane *lane, bool forward)
{
    CallStack stack;
    lane_stack(lane, &stack);
    go(lane, edge_of(&stack.walk.levels[stack.selected], forward), &stack,
       HANOI_MAX(stack.selected - 1, 0));
}
