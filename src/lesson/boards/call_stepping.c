#include "lane.h"

#include "base/arithmetic.h"

bool lane_has_calls(const Lane *lane)
{
    if (lane->role == ROLE_PROGRAM)
        return hanoi_program_entry(lane->code.program)->counts[lane->head.board->height] > 0;
    return (lane_traits(lane)->is_procedure || lane->role == ROLE_BEST) &&
           hanoi_plan_only_call(lane->head.plan);
}

void lane_walk(const Lane *lane, uint64_t done, HanoiWalk *walk)
{
    if (lane->role == ROLE_PROGRAM)
        hanoi_program_walk(lane->code.program, lane->head.board->height, done, walk);
    else
        hanoi_walk_seek(walk, &lane->head.plan->recursion, hanoi_plan_only_call(lane->head.plan),
                        done);
}

void lane_stack(const Lane *lane, CallStack *stack)
{
    stack->done = lane->head.target;
    stack->is_stopped = lane_is_at_stop(lane) && !lane_is_moving(lane);
    lane_walk(lane, lane->focus.ahead || stack->is_stopped ? stack->done : stack->done - 1,
              &stack->walk);
    stack->selected = HANOI_MIN(lane->focus.level, stack->walk.depth - 1);
    stack->innermost = HANOI_MIN(lane->focus.innermost, stack->walk.depth - 1);
}

int lane_shown_procedure(const Lane *lane, bool for_verdict)
{
    if (for_verdict && lane->role == ROLE_PROGRAM && !lane->searching &&
        lane->proof.kind != HANOI_PROOF_RIGHT)
        return lane->proof.flaw.procedure;
    if (!lane_has_calls(lane))
        return lane->code.program->entry;
    CallStack stack;
    lane_stack(lane, &stack);
    return hanoi_call_procedure(&stack.walk.levels[stack.selected]);
}

void lane_select_between_statements(Lane *lane)
{
    if (lane->focus.level < HANOI_MAX_HEIGHT || lane_is_at_stop(lane))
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

/* A program's calls may reach past its last legal move. */
static void go(Lane *lane, uint64_t done, const CallStack *stack, int level)
{
    done = HANOI_MIN(done, lane->head.plan->length);
    lane_glide(lane, done);
    if (lane_is_at_stop(lane))
        lane->focus = (Focus){HANOI_MAX_HEIGHT, HANOI_MAX_HEIGHT, done == 0};
    else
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
    lane_walk(lane, forward ? stack.done : stack.done - 1, &stack.walk);
    go(lane, edge_of(&stack.walk.levels[level + 1], forward), &stack, level);
}

void lane_step_out(Lane *lane, bool forward)
{
    CallStack stack;
    lane_stack(lane, &stack);
    go(lane, edge_of(&stack.walk.levels[stack.selected], forward), &stack,
       HANOI_MAX(stack.selected - 1, 0));
}
