#include "held_threads.h"

#include "support.h"

static bool take_turn(void *argument)
{
    HeldThread *item = argument;
    return !atomic_load(&item->is_held) && item->turn(item->argument);
}

static void *start(void *context, Turn *turn, void *argument)
{
    HeldThreads *held = context;
    assert_true(held->count < MAX_HELD_THREADS);
    HeldThread *item = &held->items[held->count];
    *item = (HeldThread){held, NULL, turn, argument, held->mask >> held->count++ & 1};
    item->thread = system_threads()->start(NULL, take_turn, item);
    return item;
}

static void wake(void *thread)
{
    system_threads()->wake(((HeldThread *)thread)->thread);
}

static void stop(void *thread)
{
    HeldThread *item = thread;
    system_threads()->stop(item->thread);
    item->thread = NULL;
}

void held_threads_init(HeldThreads *held)
{
    *held = (HeldThreads){.threads = {start, wake, stop, held}};
}

void held_threads_hold(HeldThreads *held, unsigned mask)
{
    held->mask = mask;
    for (int i = 0; i < held->count; i++) {
        atomic_store(&held->items[i].is_held, mask >> i & 1);
        if (held->items[i].thread)
            wake(&held->items[i]);
    }
}
