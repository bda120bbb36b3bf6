/* Starts from the root's move alone, and fits the nodes of one size after another into the route of
 * the larger ones.
 *
 * Each move of that route needs three slots free: the mover's legs and its target. This is paging,
 * and Belady's rule solves it with the fewest moves: a node that is in the way goes to the free
 * slot that will be needed last.
 *
 * A route that is best for its own size may be poor for the next, so each size is tried many times,
 * from the largest down, and judged by the whole route that it leads to. */
#include "fallback.h"

#include "base/allocation.h"
#include "base/arithmetic.h"
#include "game/tree.h"
#include "route.h"

#include <stdlib.h>

enum { NEEDS = 3, WORK_TO_SET_OUT = 8, HOLES_PER_WORK = 8 };

/* The slots that one move of a larger node needs empty: its two legs and its target. */
typedef struct {
    int32_t slots[NEEDS];
    uint32_t again[NEEDS]; /* the next move that needs the same slot */
} Need;

typedef struct {
    int32_t occupant;   /* a node of the size in hand, or HANOI_NONE */
    int32_t hole;       /* its index among the holes, while it is one */
    uint32_t needed_at; /* the next move that needs it, or the route's length */
} Slot;

typedef struct {
    Slot *slots;
    int32_t *holes; /* a hole is a slot that is open to this size */
    int32_t hole_count;
    uint32_t whim;
    uint64_t *seed;
    HanoiRoute route;
} Paging;

static uint32_t draw_below(const Paging *paging, uint32_t bound)
{
    return (uint32_t)((hanoi_random(paging->seed) >> 32) * bound >> 32);
}

static void open_hole(Paging *paging, int32_t slot)
{
    paging->slots[slot].occupant = HANOI_NONE;
    paging->slots[slot].hole = paging->hole_count;
    paging->holes[paging->hole_count++] = slot;
}

static void fill_hole(Paging *paging, int32_t slot)
{
    const int32_t last = paging->holes[--paging->hole_count];
    paging->holes[paging->slots[slot].hole] = last;
    paging->slots[last].hole = paging->slots[slot].hole;
}

static void set_out(Paging *paging, const HanoiBoard *tree, int size, uint32_t never)
{
    for (int32_t slot = 0; slot < hanoi_slot_count(tree); slot++) {
        const int32_t owner = hanoi_slot_owner(tree, slot);
        const int32_t node = tree->occupants[slot];
        paging->slots[slot] = (Slot){.occupant = HANOI_NONE, .needed_at = never};
        if (node != HANOI_NONE && tree->nodes[node].size == size)
            paging->slots[slot].occupant = node;
        else if (node == HANOI_NONE && (owner == HANOI_NONE || tree->nodes[owner].size > size))
            open_hole(paging, slot);
    }
}

/* Goes through the route backwards, which leaves each slot marked with its first need. */
static Need *list_needs(Paging *paging, const HanoiBoard *tree, const HanoiRoute *larger)
{
    Need *needs = hanoi_allocate(larger->count, sizeof *needs);
    for (size_t at = larger->count; at-- > 0;) {
        const HanoiShift shift = larger->shifts[at];
        Need *need = &needs[at];
        *need = (Need){.slots = {hanoi_leg_slot(tree, shift.node, 0),
                                 hanoi_leg_slot(tree, shift.node, 1), shift.to}};
        for (int i = 0; i < NEEDS; i++) {
            need->again[i] = paging->slots[need->slots[i]].needed_at;
            paging->slots[need->slots[i]].needed_at = (uint32_t)at;
        }
    }
    return needs;
}

/* Belady's choice. There are always at least three holes, and the present move needs three slots.
 * So while a node fills one of those, some hole is not needed now. */
static int32_t hole_needed_last(const Paging *paging)
{
    int32_t best = paging->holes[0];
    uint32_t ties = 1;
    for (int32_t i = 1; i < paging->hole_count; i++) {
        const uint32_t needed_at = paging->slots[paging->holes[i]].needed_at;
        if (needed_at < paging->slots[best].needed_at)
            continue;
        ties = needed_at == paging->slots[best].needed_at ? ties + 1 : 1;
        if (ties == 1 || draw_below(paging, ties) == 0)
            best = paging->holes[i];
    }
    return best;
}

static int32_t choose_hole(const Paging *paging, uint32_t now)
{
    if (draw_below(paging, 100) < paging->whim) {
        const int32_t hole = paging->holes[draw_below(paging, (uint32_t)paging->hole_count)];
        if (paging->slots[hole].needed_at > now)
            return hole;
    }
    return hole_needed_last(paging);
}

/* Clears the slots in a random order, and returns the work done. */
static uint64_t make_way(Paging *paging, const Need *need, uint32_t now)
{
    const uint32_t order = draw_below(paging, 2 * NEEDS);
    uint64_t work = 1;
    for (uint32_t i = 0; i < NEEDS; i++) {
        const int32_t from = need->slots[(order / 2 + i * (1 + order % 2)) % NEEDS];
        const int32_t node = paging->slots[from].occupant;
        if (node == HANOI_NONE)
            continue;
        const int32_t to = choose_hole(paging, now);
        fill_hole(paging, to);
        paging->slots[to].occupant = node;
        open_hole(paging, from);
        hanoi_route_add(&paging->route, (HanoiShift){node, from, to});
        work += 1 + (uint64_t)paging->hole_count / HOLES_PER_WORK;
    }
    return work;
}

/* Returns the route `larger`, which starts from the binary tree on place 1, with the moves of this
 * size added. Ties are settled at random. `whim` is the percentage of choices that ignore Belady's
 * rule and take a random slot, because a worse slot for this size may suit the smaller ones. The
 * result is cut short if the budget stops. */
static HanoiRoute route_with_size(const HanoiBoard *tree, const HanoiRoute *larger, int size,
                                  uint32_t whim, uint64_t *seed, HanoiBudget *budget)
{
    const size_t slots = (size_t)hanoi_slot_count(tree);
    Paging paging = {.slots = hanoi_allocate(slots, sizeof *paging.slots),
                     .holes = hanoi_allocate(slots, sizeof *paging.holes)};
    paging.whim = whim;
    paging.seed = seed;
    set_out(&paging, tree, size, (uint32_t)larger->count);
    Need *needs = list_needs(&paging, tree, larger);
    hanoi_budget_spend(budget, WORK_TO_SET_OUT + slots / 2);
    for (size_t at = 0; at < larger->count && !budget->stopped; at++) {
        const HanoiShift shift = larger->shifts[at];
        hanoi_budget_spend(budget, make_way(&paging, &needs[at], (uint32_t)at));
        hanoi_route_add(&paging.route, shift);
        fill_hole(&paging, shift.to);
        open_hole(&paging, shift.from);
        for (int i = 0; i < NEEDS; i++)
            paging.slots[needs[at].slots[i]].needed_at = needs[at].again[i];
    }
    free(needs);
    free(paging.holes);
    free(paging.slots);
    return paging.route;
}

enum { FRESH_STARTS = 4, WORK_PER_NODE_AND_SIZE = 20000, MOST_WORK = 32000000 };

/* By size: the route to halfway of the nodes that large or larger. */
typedef struct {
    HanoiRoute routes[HANOI_TREE_MAX_HEIGHT + 1];
} Draft;

typedef struct {
    const HanoiBoard *tree;
    HanoiBudget *budget;
    uint64_t seed;
} Drafting;

static void discard(Draft *draft, int largest)
{
    for (int size = largest; size >= 1; size--)
        free(draft->routes[size].shifts);
}

/* How often in a hundred to choose a slot at random. In three drafts of four the size on trial
 * makes such choices, and in three of four a smaller size makes none. */
static uint32_t draw_whim(Drafting *drafting, bool on_trial)
{
    const bool is_exception = hanoi_random(&drafting->seed) % 4 == 0;
    return on_trial == is_exception ? 0 : 100U >> hanoi_random(&drafting->seed) % 3;
}

/* The draft with new routes from this size down. It shares those of the larger sizes. */
static Draft redrafted(Drafting *drafting, Draft draft, int largest, bool with_whims)
{
    for (int size = largest; size >= 1; size--) {
        const uint32_t whim = with_whims ? draw_whim(drafting, size == largest) : 0;
        draft.routes[size] = route_with_size(drafting->tree, &draft.routes[size + 1], size, whim,
                                             &drafting->seed, drafting->budget);
    }
    return draft;
}

/* A tie goes to the new draft, to keep the search moving. */
static void keep_shorter(Draft *draft, Draft rival, int largest)
{
    if (rival.routes[1].count > draft->routes[1].count) {
        discard(&rival, largest);
        return;
    }
    discard(draft, largest);
    *draft = rival;
}

static Draft polished(Drafting *drafting, Draft root_alone, uint64_t work_per_size)
{
    const HanoiBudget *budget = drafting->budget;
    const int largest = drafting->tree->height - 1;
    Draft draft = redrafted(drafting, root_alone, largest, false);
    /* Belady's rule cannot be beaten for size 1, which has no smaller ones to care for. */
    for (int size = largest; size > 1; size--)
        for (const uint64_t end = budget->work + work_per_size;
             budget->work < end && !budget->stopped;)
            keep_shorter(&draft, redrafted(drafting, draft, size, true), size);
    return draft;
}

static HanoiPlan *plan_by_eviction(const HanoiBoard *tree, HanoiBudget *budget)
{
    Drafting drafting = {tree, budget, 0};
    const uint64_t work_per_size =
        (uint64_t)HANOI_MIN(WORK_PER_NODE_AND_SIZE * tree->node_count, MOST_WORK / tree->height);
    Draft root_alone = {0};
    hanoi_route_add(&root_alone.routes[tree->height], (HanoiShift){tree->occupants[0], 0, 1});
    Draft best = polished(&drafting, root_alone, work_per_size / FRESH_STARTS);
    for (int start = 1; start < FRESH_STARTS; start++)
        keep_shorter(&best, polished(&drafting, root_alone, work_per_size / FRESH_STARTS),
                     tree->height - 1);
    HanoiPlan *plan = NULL;
    if (!budget->stopped) {
        hanoi_route_mirror(&best.routes[1]);
        plan = hanoi_route_plan(&best.routes[1], tree, budget);
    }
    discard(&best, tree->height);
    return plan;
}

HanoiPlan *hanoi_plan_fallback(const HanoiBoard *tree, HanoiBudget *budget)
{
    if (hanoi_tree_is_full(tree))
        return hanoi_plan_procedure(tree, HANOI_F);
    HanoiPlan *plan = plan_by_eviction(tree, budget);
    HanoiPlan *pruned_t = hanoi_plan_procedure(tree, HANOI_T);
    const bool t_is_shorter = plan && pruned_t->length < plan->length;
    hanoi_plan_free(t_is_shorter ? plan : pruned_t);
    return t_is_shorter ? pruned_t : plan;
}
