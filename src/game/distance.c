/* The distance of a board: the fewest moves to the goal, from any legal arrangement of the nodes of
 * full trees. With k trees, the goal has them on places k + 1 to 2k. docs/mathematics.md has the
 * formula and its proof. hanoi_board_distance and hanoi_board_hint are declared in
 * <hanoi/board.h>. */
#include "plan.h"

#include "base/allocation.h"
#include "open_slots.h"

#include <stdlib.h>

/* What the formula gather(size, empty) of docs/mathematics.md needs for one board. */
typedef struct {
    const HanoiBoard *board;
    HanoiRecursion recursion;
    HanoiSlots open[HANOI_MAX_HEIGHT + 1]; /* by size: the slots that are open to it */
    /* Results already worked out. Each holds a cost plus one, so that 0 can mean unknown. */
    uint64_t *clearing; /* by node and open slot: the cost of making that move possible */
    uint64_t staying[HANOI_MAX_HEIGHT + 1]; /* by size: the cost if no node of that size moves */
} Gathering;

/* How the nodes of one size get out of the slots that must end up empty. */
typedef struct {
    HanoiSlots sources, targets; /* the pair that is cheapest to move first is at index 0 */
    uint64_t cost;
} Crossing;

static void bring_to_front(HanoiSlots *list, int32_t slot)
{
    for (int i = 1; i < list->count; i++)
        if (list->slots[i] == slot) {
            list->slots[i] = list->slots[0];
            list->slots[0] = slot;
        }
}

static Crossing gather(Gathering *gathering, int size, const HanoiSlots *empty);

/* A short cut for gather at size 1, which has the most nodes: each node in the way moves once. */
static uint64_t count_occupied(const HanoiBoard *board, const HanoiSlots *slots)
{
    uint64_t count = 0;
    for (int i = 0; i < slots->count; i++)
        count += board->occupants[slots->slots[i]] != HANOI_NONE;
    return count;
}

static uint64_t remembered(Gathering *gathering, uint64_t *memo, int size, const HanoiSlots *empty)
{
    if (size == 1)
        return count_occupied(gathering->board, empty);
    if (*memo == 0)
        *memo = gather(gathering, size, empty).cost + 1;
    return *memo - 1;
}

/* Packs all nodes up to `size` into full trees, so that exactly these slots stay empty. */
static Crossing gather(Gathering *gathering, int size, const HanoiSlots *empty)
{
    Crossing crossing = {0};
    if (size == 0)
        return crossing;
    const HanoiBoard *board = gathering->board;
    const HanoiSlots *open = &gathering->open[size];
    for (int i = 0; i < empty->count; i++) {
        if (!hanoi_slots_have(open, empty->slots[i]))
            hanoi_slots_add(&crossing.sources, empty->slots[i]);
        if (!hanoi_slots_have(empty, open->slots[i]))
            hanoi_slots_add(&crossing.targets, open->slots[i]);
    }
    const int k = crossing.sources.count;
    if (k == 0) {
        crossing.cost = remembered(gathering, &gathering->staying[size], size - 1, empty);
        return crossing;
    }
    if (size == 1) { /* nothing is in their way, so any order will do */
        crossing.cost = (uint64_t)k;
        return crossing;
    }
    const HanoiSlots sources = crossing.sources;
    crossing.cost = UINT64_MAX;
    for (int pair = 0; pair < k * open->count; pair++) {
        const int32_t from = sources.slots[pair / open->count];
        const int32_t to = open->slots[pair % open->count];
        if (hanoi_slots_have(empty, to))
            continue;
        const HanoiSlots needed = hanoi_slots_for_move(board, from, to);
        uint64_t *memo =
            &gathering->clearing[board->occupants[from] * open->count + pair % open->count];
        const uint64_t cost = remembered(gathering, memo, size - 1, &needed);
        if (cost < crossing.cost) {
            crossing.cost = cost;
            bring_to_front(&crossing.sources, from);
            bring_to_front(&crossing.targets, to);
        }
    }
    crossing.cost += (uint64_t)k +
                     (uint64_t)(k - 1) * gathering->recursion.counts[HANOI_H][size - 1] +
                     gathering->recursion.counts[HANOI_G][size - 1];
    return crossing;
}

/* Sets up the gathering, and returns the places that are empty at the goal. */
static HanoiSlots begin(Gathering *gathering, const HanoiBoard *board)
{
    *gathering = (Gathering){.board = board};
    hanoi_recursion_init(&gathering->recursion, board->arity);
    gathering->clearing = hanoi_allocate((size_t)board->node_count * (size_t)(board->arity + 1),
                                         sizeof *gathering->clearing);
    hanoi_open_slots(board, gathering->open);
    return hanoi_slots_for_goal(board);
}

uint64_t hanoi_board_distance(const HanoiBoard *board)
{
    Gathering gathering;
    const HanoiSlots empty = begin(&gathering, board);
    const uint64_t distance = gather(&gathering, board->height, &empty).cost;
    free(gathering.clearing);
    return distance;
}

static HanoiPosition *put_legs(HanoiPosition *out, HanoiPosition father, int arity)
{
    for (int leg = 0; leg < arity; leg++)
        *out++ = hanoi_son(father, leg, arity);
    return out;
}

static void write_moves(Gathering *gathering, int size, const HanoiSlots *empty, HanoiPlan *plan)
{
    if (size == 0)
        return;
    const HanoiBoard *board = gathering->board;
    const int m = board->arity;
    const Crossing crossing = gather(gathering, size, empty);
    if (crossing.sources.count == 0) {
        write_moves(gathering, size - 1, empty, plan);
        return;
    }
    const HanoiSlots needed =
        hanoi_slots_for_move(board, crossing.sources.slots[0], crossing.targets.slots[0]);
    write_moves(gathering, size - 1, &needed, plan);

    /* No larger node has moved yet, so these slots have the positions that they had at the
     * start. */
    HanoiMove last = {0};
    for (int i = 0; i < crossing.sources.count; i++) {
        const HanoiMove move = {hanoi_slot_position(board, crossing.sources.slots[i]),
                                hanoi_slot_position(board, crossing.targets.slots[i])};
        if (i > 0) {
            HanoiCall make_way = hanoi_outer_call(&gathering->recursion, HANOI_H, size - 1);
            HanoiPosition *next = put_legs(make_way.arguments, move.from, m);
            *next++ = move.to;
            *next++ = last.from;
            put_legs(next, last.to, m);
            hanoi_plan_add_call(plan, &make_way);
        }
        hanoi_plan_add_move(plan, move, NULL);
        last = move;
    }
    HanoiCall climb = hanoi_outer_call(&gathering->recursion, HANOI_G, size - 1);
    HanoiPosition *next = climb.arguments;
    for (int i = 0; i < empty->count; i++)
        if (empty->slots[i] != crossing.sources.slots[crossing.sources.count - 1])
            *next++ = hanoi_slot_position(board, empty->slots[i]);
    *put_legs(next, last.to, m) = last.from;
    hanoi_plan_add_call(plan, &climb);
}

HanoiPlan *hanoi_plan_shortest(const HanoiBoard *board)
{
    Gathering gathering;
    const HanoiSlots empty = begin(&gathering, board);
    HanoiPlan *plan = hanoi_plan_new(board);
    write_moves(&gathering, board->height, &empty, plan);
    free(gathering.clearing);
    return plan;
}

bool hanoi_board_hint(const HanoiBoard *board, HanoiMove *move)
{
    HanoiPlan *plan = hanoi_plan_shortest(board);
    const bool found = plan->length > 0;
    if (found)
        *move = hanoi_plan_move_at(plan, 0);
    hanoi_plan_free(plan);
    return found;
}
