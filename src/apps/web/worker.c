/* playback/worker.h, done with the browser's Workers. A page that is opened from disk cannot share
 * memory with them. So, as with fork(), a Worker is given a copy of the whole memory, in which
 * every pointer is still valid. Only the result has to be packed, to be sent back. */
#include "playback/worker.h"

#include "base/allocation.h"
#include "host.h"
#include "job_result.h"

#include <stdlib.h>

struct Worker {
    Job *job;
    bool is_done;
    JobProgress progress;
};

FOR_HOST(job_run_here) void job_run_here(Worker *worker);
FOR_HOST(job_run_away) void job_run_away(Worker *worker);
FOR_HOST(job_progress) void job_progress(Worker *worker, double boards, double at_least);
FOR_HOST(job_return) void job_return(Worker *worker, char *bytes, size_t size);

Worker *worker_new(const Threads *threads)
{
    (void)threads;
    return hanoi_allocate(1, sizeof(Worker));
}

void worker_free(Worker *worker)
{
    if (worker)
        worker_cancel(worker);
    free(worker);
}

void worker_start(Worker *worker, Job *job)
{
    worker_cancel(worker);
    worker->job = job;
    if (job->is_quick)
        job_run_here(worker);
    else
        host_start_job(worker, job_result_can_cross(job));
}

void worker_cancel(Worker *worker)
{
    if (!worker->job)
        return;
    host_stop_job(worker);
    worker->job->release(worker->job);
    *worker = (Worker){0};
}

bool worker_is_busy(const Worker *worker)
{
    return worker->job != NULL;
}

JobProgress worker_progress(const Worker *worker)
{
    return worker->progress;
}

Job *worker_collect(Worker *worker)
{
    Job *job = worker->is_done ? worker->job : NULL;
    if (job)
        *worker = (Worker){0};
    return job;
}

void job_run_here(Worker *worker)
{
    worker->job->run(worker->job, NULL);
    worker->is_done = true;
}

/* It never asks the job to stop, because the page cancels a job by ending its Worker. */
static bool report(void *context, uint64_t boards, uint64_t at_least)
{
    (void)context;
    host_job_progress((double)boards, (double)at_least);
    return true;
}

void job_run_away(Worker *worker)
{
    Parcel parcel = parcel_open(NULL, 0);
    worker->job->run(worker->job, &(HanoiWatch){report, NULL});
    job_result_carry(&parcel, worker->job);
    host_job_done(parcel.bytes, parcel.size);
    free(parcel.bytes);
}

void job_progress(Worker *worker, double boards, double at_least)
{
    worker->progress = (JobProgress){(uint64_t)boards, (uint64_t)at_least};
}

/* Takes the bytes over. */
void job_return(Worker *worker, char *bytes, size_t size)
{
    Parcel parcel = parcel_open(bytes, size);
    if (size > 0)
        job_result_carry(&parcel, worker->job);
    else
        job_run_here(worker);
    free(bytes);
    worker->is_done = true;
}

/* A solver gets no Worker. It takes its turns on the page's thread as soon as it is woken. They end
 * when its ring is full, which takes a fraction of a frame. */
typedef struct {
    Turn *turn;
    void *argument;
} Thread;

static void *start(void *context, Turn *turn, void *argument)
{
    (void)context;
    return hanoi_duplicate(&(Thread){turn, argument}, 1, sizeof(Thread));
}

static void wake(void *handle)
{
    const Thread *thread = handle;
    while (thread->turn(thread->argument))
        continue;
}

const Threads *system_threads(void)
{
    static const Threads threads = {start, wake, free, NULL};
    return &threads;
}
