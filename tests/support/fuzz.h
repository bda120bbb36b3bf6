/* Feeds mutated samples to a reader. For a longer run, best in a build with sanitizers, set
 * FUZZ_ROUNDS and FUZZ_SEED. */
#ifndef TEST_FUZZ_H
#define TEST_FUZZ_H

#include "support.h"

typedef struct {
    char bytes[400];
    size_t length;
} Sample;

/* Each try returns whether the sample was accepted: both outcomes must occur. */
void fuzz(bool (*try_sample)(Sample), const char *const texts[], size_t count);

void assert_clean_message(const HanoiError *error);

#endif
