/* Work that may take too long to do between two frames. Each job is made here, given to a worker
 * (playback/worker.h), and read when the worker hands it back. */
#ifndef JOBS_H
#define JOBS_H

#include "homework/programs/proof.h"
#include "playback/move_bins.h"
#include "playback/worker.h"
#include "scene/scene_options.h"
#include "search/map.h"
#include "search/search.h"
#include "slides/lecture.h"

#include <stdio.h>

/* The values of Job.kind. The web page needs them to bring a result back from a Worker. */
typedef enum {
    JOB_OTHER,
    JOB_SOLVE,
    JOB_PROGRAM,
    JOB_BINS,
    JOB_MAP,
    JOB_RULE,
    JOB_FILE,
    JOB_KINDS
} JobKind;

/* The best way to the goal from the end of some moves. */
typedef struct {
    Job job;
    HanoiPuzzle puzzle;
    HanoiPlan *moves;
    HanoiPlan *route;   /* a shortest solution that passes their last board, or NULL */
    HanoiAnswer answer; /* its plan begins with the moves */
} SolveJob;

/* Takes the moves over. */
Job *solve_job_new(const HanoiPuzzle *puzzle, HanoiPlan *moves, const HanoiPlan *route);

/* A SolveJob whose answer is the leftmost rule's moves. */
Job *leftmost_job_new(const HanoiPuzzle *puzzle);

/* A program's legal moves at one height, and the verdict on it. */
typedef struct {
    Job job;
    HanoiProgram *program;
    int height;
    HanoiPlan *plan;
    HanoiRun run;
    HanoiProof proof;
} ProgramJob;

Job *program_job_new(const HanoiProgram *program, int height);

/* The ticks of a timeline: see playback/move_bins.h. */
typedef struct {
    Job job;
    HanoiPlan *plan;
    bool with_foreign;
    HanoiMoveBins bins;
} BinsJob;

Job *bins_job_new(const HanoiPlan *plan, bool with_foreign);

/* The map of a plan's game, and the plan's route on it. */
typedef struct {
    Job job;
    HanoiPlan *plan;
    HanoiMap map;
    HanoiMapRoute route;
} MapJob;

/* `known` is that map, or NULL if it is still to be made. */
Job *map_job_new(const HanoiPlan *plan, const HanoiMap *known);

/* Whether two plans keep the ancestor rule. */
typedef struct {
    Job job;
    HanoiPlan *plans[2];
    uint64_t breach; /* the number of the first move that does not, from 1; else 0 */
} RuleJob;

/* Takes the plans over. */
Job *rule_job_new(HanoiPlan *first, HanoiPlan *second);

/* Reads a file that was dropped or pasted: a lecture, a program or a list of moves. */
typedef struct {
    Job job;
    FILE *file;
    HanoiText path;
    Opener opener; /* for the files that a lecture names */
    /* Whether the file holds a program, even a faulty one. Set it beforehand to read the file
     * as nothing else. */
    bool is_program;
    Lecture *lecture; /* if the file holds a lecture */
    Scene scene;      /* otherwise, this has its list or its program */
    bool is_read;
    HanoiError error;
} FileJob;

/* Takes the file over. */
FileJob *file_job_new(FILE *file, const char *path, const Scene *scene);

#endif
