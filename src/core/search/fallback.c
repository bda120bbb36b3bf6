/* Starts from the root's move alone and fits in one size after another, as eviction.h describes.
 * A route that is best for its own size may be poor for the next, so a beam of them is kept. */
#include "fallback.h"

#include "basics.h"
#include "eviction.h"
#include "tree.h"

#include <stdlib.h>

enum { WORK = 40000000, WIDEST_BEAM = 512, TRIES_PER_ROUTE = 4 };

typedef struct {
    HanoiRoute route;
    size_t serial; /* breaks ties, which qsort would leave to the platform */
} Candidate;

typedef struct {
    Candidate *candidates;
    size_t count;
} Beam;

static int shortest_first(const void *left, const void *right)
{
    const Candidate *a = left;
    const Candidate *b = right;
    if (a->route.count != b->route.count)
        return a->route.count < b->route.count ? -1 : 1;
    return (a->serial > b->serial) - (a->serial < b->serial);
}

static void narrow(Beam *beam, size_t width)
{
    for (; beam->count > width; beam->count--)
        free(beam->candidates[beam->count - 1].route.shifts);
}

/* The best route to halfway after this many tries at each size. */
static HanoiRoute route_to_halfway(const HanoiBoard *tree, size_t tries, HanoiBudget *budget)
{
    uint64_t seed = 0;
    Beam beam = {hanoi_allocate(1, sizeof(Candidate)), 1};
    hanoi_route_add(&beam.candidates[0].route, (HanoiShift){tree->occupants[0], 0, 1});
    for (int size = tree->height - 1; size >= 1 && !budget->stopped; size--) {
        Beam next = {hanoi_allocate(tries, sizeof(Candidate)), 0};
        for (; next.count < tries && !budget->stopped; next.count++) {
            const HanoiRoute *larger = &beam.candidates[next.count % beam.count].route;
            next.candidates[next.count] =
                (Candidate){hanoi_route_with_size(tree, larger, size, &seed, budget), next.count};
        }
        qsort(next.candidates, next.count, sizeof(Candidate), shortest_first);
        narrow(&next, (tries + TRIES_PER_ROUTE - 1) / TRIES_PER_ROUTE);
        narrow(&beam, 0);
        free(beam.candidates);
        beam = next;
    }
    narrow(&beam, 1);
    const HanoiRoute best = beam.candidates[0].route;
    free(beam.candidates);
    return best;
}

static HanoiPlan *plan_by_eviction(const HanoiBoard *tree, HanoiBudget *budget)
{
    /* A single try shows how many the work allows. */
    const uint64_t before = budget->work;
    HanoiRoute route = route_to_halfway(tree, 1, budget);
    const uint64_t affordable = WORK / (budget->work - before + 1);
    const size_t tries = (size_t)HANOI_MIN(affordable, (uint64_t)WIDEST_BEAM * TRIES_PER_ROUTE);
    if (tries > 1) {
        free(route.shifts);
        route = route_to_halfway(tree, tries, budget);
    }
    HanoiPlan *plan = NULL;
    if (!budget->stopped) {
        hanoi_route_mirror(&route);
        plan = hanoi_route_plan(&route, tree, budget);
    }
    free(route.shifts);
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
