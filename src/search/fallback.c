/* Starts from the root's move alone and fits in one size after another, as eviction.h describes.
 * A route that is best for its own size may be poor for the next, so each size is tried many times,
 * from the largest down, and judged by the whole route that it leads to. */
#include "fallback.h"

#include "base/arithmetic.h"
#include "eviction.h"
#include "game/tree.h"

#include <stdlib.h>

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
        draft.routes[size] = hanoi_route_with_size(drafting->tree, &draft.routes[size + 1], size,
                                                   whim, &drafting->seed, drafting->budget);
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
