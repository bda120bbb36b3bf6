#include "task.h"

#include "base/allocation.h"
#include "base/text.h"
#include "effect.h"

#include <stdlib.h>
#include <string.h>

struct HanoiGenerator {
    HanoiRecursion recursion;
    HanoiWalk walk;
    bool has_move;
};

bool hanoi_task_begin(HanoiTask task, uint64_t done, HanoiRecursion *recursion, HanoiCall *call,
                      HanoiError *error)
{
    *call = (HanoiCall){0};
    if (!hanoi_check_arity(task.arity, error))
        return false;
    if ((unsigned)task.strategy >= HANOI_STRATEGIES)
        return hanoi_fail(error, "the strategy must be t, f, g or h");
    hanoi_recursion_init(recursion, task.arity);
    int tallest = HANOI_MAX_HEIGHT;
    while (recursion->counts[task.strategy][tallest] == 0)
        tallest--;
    const char letter = hanoi_strategy_letter(task.strategy);
    if (task.height < 0 || task.height > tallest)
        return hanoi_fail(error,
                          "height %d is outside the limit of 0 to %d, up to which the move count "
                          "of %c at arity %d fits 64 bits",
                          task.height, tallest, letter, task.arity);
    *call = hanoi_outer_call(recursion, task.strategy, task.height);
    return done <= call->length ||
           hanoi_fail(error, "move %s is past the end: %c at height %d has %s",
                      hanoi_grouped(done).text, letter, task.height,
                      hanoi_counted(call->length, "move").text);
}

bool hanoi_count(HanoiTask task, uint64_t *count, HanoiError *error)
{
    HanoiRecursion recursion;
    HanoiCall call;
    if (!hanoi_task_begin(task, 0, &recursion, &call, error))
        return false;
    *count = call.length;
    return true;
}

uint64_t hanoi_count_of_size(HanoiTask task, int size)
{
    /* Leave out the smaller nodes, and what remains is the same task at a lower height. */
    HanoiRecursion recursion;
    hanoi_recursion_init(&recursion, task.arity);
    const uint64_t *counts = recursion.counts[task.strategy];
    return counts[task.height - size + 1] - counts[task.height - size];
}

static bool start(HanoiGenerator *generator, HanoiTask task, uint64_t done, HanoiError *error)
{
    HanoiCall call;
    if (!hanoi_task_begin(task, done, &generator->recursion, &call, error))
        return false;
    generator->has_move = done < call.length;
    if (generator->has_move)
        hanoi_walk_seek(&generator->walk, &generator->recursion, &call, done);
    return true;
}

HanoiGenerator *hanoi_generator_new(HanoiTask task, uint64_t done, HanoiError *error)
{
    HanoiGenerator *generator = hanoi_allocate(1, sizeof *generator);
    if (start(generator, task, done, error))
        return generator;
    free(generator);
    return NULL;
}

bool hanoi_generator_next(HanoiGenerator *generator, HanoiMove *move)
{
    if (!generator->has_move)
        return false;
    *move = hanoi_walk_move(&generator->walk);
    generator->has_move = hanoi_walk_advance(&generator->walk, &generator->recursion);
    return true;
}

void hanoi_generator_free(HanoiGenerator *generator)
{
    free(generator);
}

bool hanoi_move_at(HanoiTask task, uint64_t done, HanoiMove *move)
{
    HanoiGenerator generator;
    return start(&generator, task, done, NULL) && hanoi_generator_next(&generator, move);
}

int hanoi_stack_at(HanoiTask task, uint64_t done, HanoiStackEntry stack[HANOI_MAX_HEIGHT])
{
    HanoiGenerator generator;
    if (!start(&generator, task, done, NULL) || !generator.has_move)
        return 0;
    for (int level = 0; level < generator.walk.depth; level++) {
        const HanoiCall *call = &generator.walk.levels[level];
        const int count = hanoi_strategy_places(call->strategy, task.arity);
        stack[level] = (HanoiStackEntry){.strategy = call->strategy,
                                         .height = call->height,
                                         .argument_count = count,
                                         .done = done - call->first,
                                         .length = call->length};
        memcpy(stack[level].arguments, call->arguments, (size_t)count * sizeof *call->arguments);
    }
    return generator.walk.depth;
}

HanoiBoard *hanoi_task_board(HanoiTask task, HanoiError *error)
{
    uint64_t count;
    if (!hanoi_count(task, &count, error))
        return NULL;
    const int trees = hanoi_strategy_trees(task.strategy, task.arity);
    int tallest = task.height;
    while (hanoi_tree_nodes(task.arity, tallest) > (uint64_t)(HANOI_MAX_NODES / trees))
        tallest--;
    if (tallest == task.height)
        return hanoi_board_full(task.arity, task.height, trees, 1);
    hanoi_fail(error, "height %d passes the limit of %s nodes on a board: the most is height %d",
               task.height, hanoi_grouped(HANOI_MAX_NODES).text, tallest);
    return NULL;
}

HanoiBoard *hanoi_board_at(HanoiTask task, uint64_t done, HanoiError *error)
{
    HanoiRecursion recursion;
    HanoiCall call;
    if (!hanoi_task_begin(task, done, &recursion, &call, error))
        return NULL;
    HanoiBoard *board = hanoi_task_board(task, error);
    if (board) {
        HanoiEffects effects = {0};
        hanoi_apply_call(&effects, &recursion, &call, done, board);
        hanoi_effects_clear(&effects);
    }
    return board;
}
