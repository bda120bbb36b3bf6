/* One line on standard error that is rewritten as work goes on, if a person is watching. */
#ifndef PROGRESS_H
#define PROGRESS_H

#include "base/text.h"
#include "base/watch.h"

typedef struct {
    bool wanted;
    uint64_t next_at; /* milliseconds */
    int width;        /* of what is on the line */
} Progress;

/* The line first appears after a delay, so short work shows nothing. It then changes a few times
 * a second, and what comes in between is dropped. */
Progress progress_begin(void);
void progress_show(Progress *progress, const char *format, ...) HANOI_PRINTF(2);
void progress_end(Progress *progress);

HanoiWatch progress_watch(Progress *progress);

#endif
