#include "ring.h"

bool ring_has_room(Ring *ring)
{
    return atomic_load(&ring->pushed) - atomic_load(&ring->popped) < RING_CAPACITY;
}

void ring_push(Ring *ring, RingEntry entry)
{
    const size_t pushed = atomic_load_explicit(&ring->pushed, memory_order_relaxed);
    ring->entries[pushed % RING_CAPACITY] = entry;
    atomic_store_explicit(&ring->pushed, pushed + 1, memory_order_release);
}

bool ring_pop(Ring *ring, RingEntry *entry)
{
    const size_t popped = atomic_load_explicit(&ring->popped, memory_order_relaxed);
    if (popped == atomic_load_explicit(&ring->pushed, memory_order_acquire))
        return false;
    *entry = ring->entries[popped % RING_CAPACITY];
    atomic_store(&ring->popped, popped + 1);
    return true;
}

void ring_drain(Ring *ring)
{
    atomic_store(&ring->popped, atomic_load(&ring->pushed));
}
