#include "job_result.h"

#include "base/allocation.h"
#include "lesson/jobs/jobs.h"

#include <assert.h>
#include <string.h>

static void parcel_bytes(Parcel *parcel, void *bytes, size_t size)
{
    if (size == 0)
        return;
    if (!parcel->transfer.is_receiving) {
        parcel->bytes = hanoi_reserve(parcel->bytes, &parcel->capacity, parcel->size + size, 1);
        memcpy(parcel->bytes + parcel->size, bytes, size);
    } else {
        assert(parcel->size + size <= parcel->capacity);
        memcpy(bytes, parcel->bytes + parcel->size, size);
    }
    parcel->size += size;
}

static void *carry(HanoiTransfer *transfer, void *items, size_t count, size_t size)
{
    if (transfer->is_receiving)
        items = hanoi_allocate(count, size);
    parcel_bytes((Parcel *)transfer, items, count * size);
    return items;
}

Parcel parcel_open(char *bytes, size_t size)
{
    return (Parcel){{carry, bytes != NULL}, bytes, .capacity = size};
}

/* Unpacking overwrites a puzzle or a plan with a new one, and frees nothing. A plan may be NULL. */
static void parcel_puzzle(Parcel *parcel, HanoiPuzzle *puzzle)
{
    parcel_bytes(parcel, puzzle, sizeof *puzzle);
    puzzle->start = hanoi_board_transfer(&parcel->transfer, puzzle->start);
    puzzle->goal = hanoi_board_transfer(&parcel->transfer, puzzle->goal);
}

static void parcel_plan(Parcel *parcel, HanoiPlan **plan)
{
    bool is_there = *plan != NULL;
    parcel_bytes(parcel, &is_there, sizeof is_there);
    *plan = is_there ? hanoi_plan_transfer(&parcel->transfer, *plan) : NULL;
}

static void carry_answer(Parcel *parcel, Job *job)
{
    HanoiAnswer *answer = &((SolveJob *)job)->answer;
    parcel_bytes(parcel, answer, sizeof *answer);
    parcel_plan(parcel, &answer->plan);
}

static void carry_run(Parcel *parcel, Job *job)
{
    ProgramJob *running = (ProgramJob *)job;
    parcel_bytes(parcel, &running->run, sizeof running->run);
    parcel_bytes(parcel, &running->proof, sizeof running->proof);
    parcel_plan(parcel, &running->plan);
}

static void carry_bins(Parcel *parcel, Job *job)
{
    parcel_bytes(parcel, &((BinsJob *)job)->bins, sizeof(HanoiMoveBins));
}

static void carry_map(Parcel *parcel, Job *job)
{
    parcel_bytes(parcel, &((MapJob *)job)->map, sizeof(HanoiMap));
    parcel_bytes(parcel, &((MapJob *)job)->route, sizeof(HanoiMapRoute));
}

static void carry_breach(Parcel *parcel, Job *job)
{
    parcel_bytes(parcel, &((RuleJob *)job)->breach, sizeof(uint64_t));
}

static void carry_list(Parcel *parcel, Job *job)
{
    FileJob *reading = (FileJob *)job;
    Scene *scene = &reading->scene;
    /* Only a list of moves can be packed. For a lecture or a program nothing is sent back, and the
     * page reads the file again by itself, which is quick. */
    if (!parcel->transfer.is_receiving && reading->is_read && scene->lineup != LINEUP_LIST)
        return;
    parcel_bytes(parcel, &reading->is_read, sizeof reading->is_read);
    parcel_bytes(parcel, &reading->error, sizeof reading->error);
    if (!reading->is_read)
        return;
    if (parcel->transfer.is_receiving)
        scene_free(scene);
    scene->lineup = LINEUP_LIST;
    parcel_puzzle(parcel, &scene->puzzle);
    parcel_bytes(parcel, &scene->list, sizeof scene->list);
    parcel_plan(parcel, &scene->list.plan);
}

static void (*const carriers[JOB_KINDS])(Parcel *parcel, Job *job) = {
    [JOB_SOLVE] = carry_answer, [JOB_PROGRAM] = carry_run, [JOB_BINS] = carry_bins,
    [JOB_MAP] = carry_map,      [JOB_RULE] = carry_breach, [JOB_FILE] = carry_list};

static bool is_long(FILE *file)
{
    enum { SHORT_BYTES = 100000 }; /* so few are read faster than a Worker starts */
    fseek(file, 0, SEEK_END);
    const long size = ftell(file);
    rewind(file);
    return size > SHORT_BYTES;
}

bool job_result_can_cross(const Job *job)
{
    return job->kind == JOB_FILE ? is_long(((const FileJob *)job)->file)
                                 : carriers[job->kind] != NULL;
}

void job_result_carry(Parcel *parcel, Job *job)
{
    carriers[job->kind](parcel, job);
}
