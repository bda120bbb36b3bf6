/* A hash set of records of a few 32-bit words each, numbered from 1 in the order in which they were
 * added. That makes it the queue of a breadth-first search as well. A record is a key followed by
 * extras, which are words for the caller's own use. Its address never changes.
 *
 * Once the budget has stopped, every look-up gives 0. */
#ifndef HANOI_RECORD_SET_H
#define HANOI_RECORD_SET_H

#include "budget.h"

enum { HANOI_SET_BLOCK = 1024 }; /* records that are allocated together */

typedef struct {
    HanoiBudget *budget;
    size_t key_words, record_words;
    size_t bytes; /* charged to the budget */
    uint32_t count;
    uint32_t **blocks;
    /* Open addressing. An entry is a record's number, with more of its hash in the spare bits. */
    uint32_t *index;
    uint32_t index_size;
} HanoiRecordSet;

HanoiRecordSet hanoi_set_new(HanoiBudget *budget, int key_words, int extra_words);

/* Leaves the set empty, and ready for use. */
void hanoi_set_clear(HanoiRecordSet *set);

/* The number of the record with this key, or 0. */
uint32_t hanoi_set_find(const HanoiRecordSet *set, const uint32_t *key);

/* The same, but a missing record is added, with extras of 0. */
uint32_t hanoi_set_add(HanoiRecordSet *set, const uint32_t *key);

static inline uint32_t *hanoi_set_record(const HanoiRecordSet *set, uint32_t number)
{
    return set->blocks[number / HANOI_SET_BLOCK] + number % HANOI_SET_BLOCK * set->record_words;
}

static inline uint32_t *hanoi_set_extras(const HanoiRecordSet *set, uint32_t number)
{
    return hanoi_set_record(set, number) + set->key_words;
}

#endif
