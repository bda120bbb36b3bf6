#include "ladder.h"

#include "base/allocation.h"
#include "base/arithmetic.h"

#include <stdlib.h>

/* The extras kept with a board: its steps from where the sweep began, and the board before it. */
enum { STEPS, PREVIOUS, BOARD_EXTRAS };

/* The extras kept with a subtree: the rung that they are valid for, the subtree without that rung's
 * smallest nodes, and how many of those nodes are astray (see space.h). */
enum { RUNG, SHADOW, ASTRAY };

typedef struct {
    HanoiSpace *space;
    int smallest;
    uint32_t limit;           /* in steps */
    HanoiRecordSet guide;     /* what the rung above kept; empty on the first */
    HanoiRecordSet ahead;     /* boards with their steps from the start */
    HanoiRecordSet kept;      /* those on a route within the limit, with their steps to the goal */
    uint32_t goal;            /* the first that was reached, or 0 */
    uint32_t previous, steps; /* for the boards now being shown */
} Rung;

/* Returns a subtree's extras for this rung. */
static const uint32_t *cast_shadow(const Rung *rung, uint32_t tree)
{
    static const uint32_t nothing[HANOI_LADDER_EXTRAS] = {0};
    if (!tree)
        return nothing;
    HanoiSpace *space = rung->space;
    uint32_t *extras = hanoi_set_extras(&space->trees, tree);
    if (extras[RUNG] == (uint32_t)rung->smallest)
        return extras;
    const uint32_t *words = hanoi_space_tree(space, tree);
    const bool is_smallest = hanoi_space_size(space, tree) == rung->smallest;
    uint32_t shadow[HANOI_TREE_WORDS] = {words[HANOI_LABEL], words[HANOI_ROLE]};
    extras[ASTRAY] = is_smallest && !words[HANOI_ROLE];
    for (int leg = 0; leg < space->arity; leg++) {
        const uint32_t *son = cast_shadow(rung, words[HANOI_SONS + leg]);
        shadow[HANOI_SONS + leg] = son[SHADOW];
        extras[ASTRAY] += son[ASTRAY];
    }
    extras[SHADOW] = is_smallest ? 0 : hanoi_space_add_tree(space, shadow);
    extras[RUNG] = (uint32_t)rung->smallest;
    return extras;
}

/* On the way to halfway, one place must be cleared for the root and one for each son that it still
 * carries. Given the number of smallest nodes on each place, returns the most that can stay on the
 * other places. It overwrites `counts`. */
static uint32_t most_that_stay(const HanoiSpace *space, const uint32_t *places, uint32_t *counts)
{
    uint32_t staying = 0;
    for (int leg = 0; leg < space->arity; leg++) {
        if (hanoi_space_size(space, places[leg]) == space->root_size - 1)
            continue;
        int fullest = space->arity;
        for (int place = fullest + 1; place < space->places; place++)
            if (counts[place] > counts[fullest])
                fullest = place;
        staying += counts[fullest];
        counts[fullest] = 0;
    }
    return staying;
}

/* Whether the steps so far, those that the smallest nodes must yet take, and those that the guide
 * gives for the rest, stay within the limit. */
static bool is_promising(const Rung *rung, const uint32_t *board)
{
    const HanoiSpace *space = rung->space;
    const bool holds_smallest = hanoi_label_size(board[HANOI_HELD]) == rung->smallest;
    uint32_t shadow[HANOI_BOARD_WORDS] = {holds_smallest ? 0 : board[HANOI_HELD]};
    uint32_t astray[HANOI_MAX_PLACES] = {0};
    uint32_t moves = 0;
    for (int place = 0; place < space->places; place++) {
        const uint32_t *extras = cast_shadow(rung, board[HANOI_PLACES + place]);
        shadow[HANOI_PLACES + place] = extras[SHADOW];
        astray[place] = extras[ASTRAY];
        moves += extras[ASTRAY];
    }
    if (space->root_size)
        moves -= most_that_stay(space, board + HANOI_PLACES, astray);
    const uint32_t steps = rung->steps + holds_smallest + 2 * moves;
    if (rung->guide.count == 0)
        return steps <= rung->limit;
    hanoi_space_order_places(space, shadow);
    const uint32_t kept = hanoi_set_find(&rung->guide, shadow);
    return kept && steps + hanoi_set_extras(&rung->guide, kept)[STEPS] <= rung->limit;
}

/* Whether the board is new. */
static bool enqueue(const Rung *rung, HanoiRecordSet *set, const uint32_t *board)
{
    const uint32_t known = set->count;
    if (hanoi_set_add(set, board) <= known)
        return false;
    uint32_t *extras = hanoi_set_extras(set, set->count);
    extras[STEPS] = rung->steps;
    extras[PREVIOUS] = rung->previous;
    return true;
}

static void step_ahead(void *context, const uint32_t *board)
{
    Rung *rung = context;
    if (!is_promising(rung, board) || !enqueue(rung, &rung->ahead, board))
        return;
    rung->space->budget->boards += !board[HANOI_HELD];
    if (!rung->goal && hanoi_space_is_goal(rung->space, board))
        rung->goal = rung->ahead.count;
}

static void step_back(void *context, const uint32_t *board)
{
    Rung *rung = context;
    const uint32_t seen = hanoi_set_find(&rung->ahead, board);
    if (seen && hanoi_set_extras(&rung->ahead, seen)[STEPS] + rung->steps <= rung->limit)
        enqueue(rung, &rung->kept, board);
}

/* Breadth first, from the boards in the set. Only the last rung may stop at its first goal. */
static void sweep(Rung *rung, const HanoiRecordSet *set, HanoiStepVisitor *visitor)
{
    for (uint32_t next = 1; next <= set->count && !rung->space->budget->stopped; next++) {
        if (rung->goal && rung->smallest == 1)
            return;
        rung->previous = next;
        rung->steps = hanoi_set_extras(set, next)[STEPS] + 1;
        hanoi_space_steps(rung->space, hanoi_set_record(set, next), visitor, rung);
    }
}

static void sweep_from_start(Rung *rung, const HanoiBoard *start)
{
    uint32_t board[HANOI_BOARD_WORDS];
    hanoi_space_read(rung->space, start, rung->smallest, board);
    rung->goal = rung->previous = rung->steps = 0;
    step_ahead(rung, board);
    sweep(rung, &rung->ahead, step_ahead);
}

static void sweep_from_goals(Rung *rung)
{
    rung->previous = rung->steps = 0;
    for (uint32_t seen = rung->goal;
         seen <= rung->ahead.count && hanoi_budget_spend(rung->space->budget, 1); seen++) {
        const uint32_t *board = hanoi_set_record(&rung->ahead, seen);
        if (hanoi_space_is_goal(rung->space, board))
            enqueue(rung, &rung->kept, board);
    }
    sweep(rung, &rung->kept, step_back);
}

/* Plays the steps that led to the goal on a real board, to learn which legs they use. */
static void write_route(const Rung *rung, const HanoiBoard *start, HanoiRoute *route)
{
    const uint32_t steps = hanoi_set_extras(&rung->ahead, rung->goal)[STEPS];
    const uint32_t **boards = hanoi_allocate(steps, sizeof *boards);
    for (uint32_t step = steps, seen = rung->goal; step-- > 0;) {
        boards[step] = hanoi_set_record(&rung->ahead, seen);
        seen = hanoi_set_extras(&rung->ahead, seen)[PREVIOUS];
    }
    HanoiBoard *real = hanoi_board_copy(start);
    for (uint32_t step = 0; step < steps; step += 2) {
        const int32_t from = hanoi_space_slot_of_step(rung->space, real, boards[step]);
        const int32_t node = real->occupants[from];
        real->occupants[from] = HANOI_NONE;
        const int32_t to = hanoi_space_slot_of_step(rung->space, real, boards[step + 1]);
        if (rung->space->budget->stopped)
            break;
        hanoi_board_relink(real, node, to);
        hanoi_route_add(route, (HanoiShift){node, from, to});
    }
    if (rung->space->root_size) {
        int32_t empty = 1;
        while (empty + 1 < real->places && real->occupants[empty] != HANOI_NONE)
            empty++;
        hanoi_route_add(route, (HanoiShift){real->occupants[0], 0, empty});
    }
    hanoi_board_free(real);
    free(boards);
}

/* Whether the rung has a route within the limit. */
static bool reach_goal(Rung *rung, const HanoiLadder *ladder, uint32_t limit)
{
    const uint32_t set_aside = ladder->smaller_moves[rung->smallest];
    rung->goal = 0;
    if (set_aside <= limit) {
        rung->limit = 2 * (limit - set_aside);
        sweep_from_start(rung, ladder->start);
    }
    if (rung->goal)
        hanoi_space_proved(rung->space,
                           hanoi_set_extras(&rung->ahead, rung->goal)[STEPS] / 2 + set_aside);
    else if (!rung->space->budget->stopped)
        hanoi_space_proved(rung->space, limit + 1);
    return rung->goal && !rung->space->budget->stopped;
}

static bool climb(const HanoiLadder *ladder, uint32_t limit, HanoiRoute *route)
{
    HanoiSpace *space = ladder->space;
    const HanoiRecordSet empty =
        hanoi_set_new(space->budget, HANOI_PLACES + space->places, BOARD_EXTRAS);
    Rung rung = {space, ladder->first_rung, .guide = empty, .ahead = empty, .kept = empty};
    bool found = reach_goal(&rung, ladder, limit);
    while (found && rung.smallest > 1) {
        hanoi_set_clear(&rung.guide);
        sweep_from_goals(&rung);
        hanoi_set_clear(&rung.ahead);
        rung.guide = rung.kept;
        rung.kept = empty;
        rung.smallest--;
        found = reach_goal(&rung, ladder, limit);
    }
    if (found)
        write_route(&rung, ladder->start, route);
    hanoi_set_clear(&rung.guide);
    hanoi_set_clear(&rung.ahead);
    return found && !space->budget->stopped;
}

/* Any limit that is high enough gives a shortest route, but a loose one costs more. So it rises
 * in strides, which lengthen as long as the work grows slowly. */
bool hanoi_ladder_search(const HanoiLadder *ladder, uint32_t most, HanoiRoute *route)
{
    const HanoiSpace *space = ladder->space;
    const HanoiBudget *budget = space->budget;
    uint64_t last_work = 0;
    for (uint64_t stride = 1; !budget->stopped && space->at_least <= most;) {
        const uint64_t before = budget->work;
        if (climb(ladder, (uint32_t)HANOI_MIN(space->at_least + stride - 1, most), route))
            return true;
        if (budget->work - before < 3 * last_work)
            stride += (stride + 1) / 2;
        last_work = budget->work - before;
    }
    return false;
}
