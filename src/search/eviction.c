#include "eviction.h"

#include "base/allocation.h"
#include "base/arithmetic.h"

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

HanoiRoute hanoi_route_with_size(const HanoiBoard *tree, const HanoiRoute *larger, int size,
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
