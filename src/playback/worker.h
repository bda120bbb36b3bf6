/* Long work is a job. A worker is a thread for one job at a time, which the loop never waits for.
 */
#ifndef WORKER_H
#define WORKER_H

#include "base/watch.h"
#include "threads.h"

#include <stdatomic.h>

/* Work on at most this many moves is quick enough to do between two frames. */
enum { QUICK_MOVES = 4096 };

typedef struct Job Job;

/* Each kind of job is a struct that begins with a Job. It holds its own copy of all that it reads,
 * so it is never left pointing at something that has gone. */
struct Job {
    void (*run)(Job *job, const HanoiWatch *watch);
    void (*release)(Job *job); /* frees it whole, whether or not it has run */
    bool is_quick;             /* if so, it is run at once, on the caller's thread */
    int kind;                  /* tells which struct this begins; 0 where nobody needs to ask */
    /* Only the worker uses these. Progress is kept in the job, so that an old job's cannot be
     * mistaken for a new one's. */
    atomic_int state;
    _Atomic uint64_t boards, at_least;
};

typedef struct Worker Worker;

/* The boards that a search has seen, and the fewest moves that a solution can still have. */
typedef struct {
    uint64_t boards, at_least;
} JobProgress;

/* Its thread starts with the first job that needs one. */
Worker *worker_new(const Threads *threads);
void worker_free(Worker *worker);

/* Takes the job over, and calls off the one before it. */
void worker_start(Worker *worker, Job *job);
void worker_cancel(Worker *worker);

/* Whether a job has been started, and neither called off nor collected. */
bool worker_is_busy(const Worker *worker);
JobProgress worker_progress(const Worker *worker);

/* Hands the job back if it is done; else NULL. */
Job *worker_collect(Worker *worker);

#endif
