#include "keeper.h"

#include "base/allocation.h"
#include "state.h"

#include <stdlib.h>

typedef struct {
    Job job;
    const Store *store;
    bool is_fetch;
    Kept kept;
    HanoiError failure; /* why the latest attempt is not kept; empty if it is */
} StoreJob;

static void run(Job *job, const HanoiWatch *watch)
{
    (void)watch;
    StoreJob *own = (StoreJob *)job;
    if (own->is_fetch)
        own->store->fetch(&own->kept);
    else if (own->kept.count > 0 || own->kept.revealed.count > 0)
        own->store->put(&own->kept, own->kept.count > 0 ? &own->failure : NULL);
}

static void release(Job *job)
{
    kept_free(&((StoreJob *)job)->kept);
    free(job);
}

/* Nothing is stored before the fetch, which it would overwrite. */
static Attempt *next_to_keep(const Lesson *lesson, bool stores)
{
    const Work *work = &lesson->room.work;
    for (Attempt *attempt = work->attempts; attempt < work->attempts + work->attempt_count;
         attempt++)
        if (!attempt->was_fetched || (stores && attempt->has_news))
            return attempt;
    return NULL;
}

static Job *job_for(const Keeper *keeper, Attempt *attempt)
{
    StoreJob *own = hanoi_allocate(1, sizeof *own);
    own->job = (Job){run, release};
    own->store = keeper->store;
    own->is_fetch = !attempt->was_fetched;
    own->kept.puzzle = hanoi_puzzle_copy(&attempt->puzzle);
    if (!own->is_fetch && !kept_take(&own->kept, attempt))
        hanoi_fail(&own->failure, "the limit is %s", hanoi_counted(KEPT_MOVES, "move").text);
    attempt->has_news &= own->is_fetch;
    attempt->was_fetched = true;
    return &own->job;
}

/* A leaf in the hand has begun a new attempt, on the board that the user saw. */
static bool can_resume(const Lesson *lesson, const Attempt *attempt)
{
    return lesson->mode == MODE_HANDS_ON && attempt_can_bring_back(attempt) &&
           hanoi_puzzle_same(&attempt->puzzle, lesson_puzzle(lesson)) && !lesson->room.hand.holding;
}

static void restore(Lesson *lesson, Kept *kept, bool resumes)
{
    Attempt *attempt = work_find_attempt(&lesson->room.work, &kept->puzzle);
    attempt_inherit(attempt, kept->attempts, kept->count, &kept->revealed);
    kept->count = 0;
    if (!resumes || !can_resume(lesson, attempt))
        return;
    attempt_bring_back(attempt);
    attempt->came_back = false; /* it is still the latest */
    lesson_change(lesson, MODE_HANDS_ON, NULL);
    lesson_advance(lesson, 0);
}

static void conclude(Keeper *keeper, Lesson *lesson, StoreJob *done)
{
    const bool has_failed = done->failure.text[0] != '\0';
    if (has_failed && !keeper->has_failed)
        lesson_notify(
            lesson,
            hanoi_text("Save these moves, as they will not be kept: %s.", done->failure.text).text);
    if (done->kept.is_damaged)
        lesson_notify(lesson,
                      "What was kept of your attempts here is damaged: moves may be missing.");
    if (done->is_fetch)
        restore(lesson, &done->kept, keeper->store->resumes);
    else
        keeper->has_failed = has_failed;
    release(&done->job);
}

/* The next job that is done, if there is one. */
static Job *advance(const Keeper *keeper, const Lesson *lesson, bool stores)
{
    if (keeper->worker && worker_is_busy(keeper->worker))
        return worker_collect(keeper->worker);
    Attempt *attempt = keeper->store ? next_to_keep(lesson, stores) : NULL;
    if (!attempt)
        return NULL;
    Job *job = job_for(keeper, attempt);
    if (keeper->worker) {
        worker_start(keeper->worker, job);
        return NULL;
    }
    run(job, NULL);
    return job;
}

static bool keep(Keeper *keeper, Lesson *lesson, bool stores)
{
    bool has_news = false;
    for (Job *done; (done = advance(keeper, lesson, stores)) != NULL; has_news = true)
        conclude(keeper, lesson, (StoreJob *)done);
    return has_news;
}

bool keeper_follow(Keeper *keeper, Lesson *lesson)
{
    return keep(keeper, lesson, false);
}

bool keeper_store(Keeper *keeper, Lesson *lesson)
{
    return keep(keeper, lesson, true);
}

bool keeper_is_busy(const Keeper *keeper, const Lesson *lesson)
{
    return keeper->store &&
           (next_to_keep(lesson, true) || (keeper->worker && worker_is_busy(keeper->worker)));
}
