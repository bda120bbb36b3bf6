#include "jobs.h"

#include "base/allocation.h"
#include "game/leftmost.h"
#include "homework/programs/parser.h"
#include "scene/move_list.h"
#include "slides/lecture_reader.h"

#include <stdlib.h>

/* Whether the plan has so few pieces that it can be cut up between two frames. A call of t on a
 * pruned tree may have to be split into single moves, so there the moves count. */
static bool is_compact(const HanoiPlan *plan)
{
    return plan->length <= QUICK_MOVES || (plan->stretch_count == 1 && !plan->tree_counts);
}

/* A search among so few nodes sees a few hundred boards. */
static bool is_easy(const HanoiPuzzle *puzzle, const HanoiBoard *board)
{
    enum { FEW_NODES = 5 };
    return board->node_count <= FEW_NODES || hanoi_puzzle_has_formula(puzzle, board);
}

static void solve(Job *job, const HanoiWatch *watch)
{
    SolveJob *solving = (SolveJob *)job;
    HanoiAnswer *answer = &solving->answer;
    const uint64_t done = solving->moves->length;
    if (solving->route)
        *answer = (HanoiAnswer){hanoi_plan_rest(solving->route, done), true,
                                solving->route->length - done};
    else
        *answer = hanoi_puzzle_solve(&solving->puzzle, solving->moves->end, watch);
    if (!answer->plan || done == 0)
        return;
    hanoi_plan_append(solving->moves, answer->plan);
    hanoi_plan_free(answer->plan);
    answer->plan = solving->moves;
    solving->moves = NULL;
}

static void solve_job_free(Job *job)
{
    SolveJob *solving = (SolveJob *)job;
    hanoi_puzzle_free(&solving->puzzle);
    hanoi_plan_free(solving->moves);
    hanoi_plan_free(solving->route);
    hanoi_plan_free(solving->answer.plan);
    free(solving);
}

Job *solve_job_new(const HanoiPuzzle *puzzle, HanoiPlan *moves, const HanoiPlan *route)
{
    SolveJob *solving = hanoi_allocate(1, sizeof *solving);
    solving->job = (Job){solve, solve_job_free,
                         route ? is_compact(route) : is_easy(puzzle, moves->end), JOB_SOLVE};
    solving->puzzle = hanoi_puzzle_copy(puzzle);
    solving->moves = moves;
    solving->route = route ? hanoi_plan_copy(route) : NULL;
    return &solving->job;
}

static void follow_leftmost(Job *job, const HanoiWatch *watch)
{
    SolveJob *solving = (SolveJob *)job;
    solving->answer = (HanoiAnswer){hanoi_plan_leftmost(solving->puzzle.start, watch), true};
}

Job *leftmost_job_new(const HanoiPuzzle *puzzle)
{
    HanoiPlan *none = hanoi_plan_new(puzzle->start);
    Job *job = solve_job_new(puzzle, none, NULL);
    job->run = follow_leftmost;
    job->is_quick = none->recursion.counts[HANOI_F][puzzle->start->height] <= QUICK_MOVES;
    return job;
}

static void run_program(Job *job, const HanoiWatch *watch)
{
    ProgramJob *running = (ProgramJob *)job;
    running->proof = hanoi_prove(running->program);
    running->plan = hanoi_program_plan(running->program, running->height, watch, &running->run);
}

static void program_job_free(Job *job)
{
    free(((ProgramJob *)job)->program);
    hanoi_plan_free(((ProgramJob *)job)->plan);
    free(job);
}

Job *program_job_new(const HanoiProgram *program, int height)
{
    ProgramJob *running = hanoi_allocate(1, sizeof *running);
    running->job = (Job){run_program, program_job_free,
                         hanoi_program_entry(program)->counts[height] <= QUICK_MOVES &&
                             hanoi_prove_within(program, QUICK_MOVES).kind != HANOI_PROOF_OPEN,
                         JOB_PROGRAM};
    running->program = hanoi_duplicate(program, 1, sizeof *program);
    running->height = height;
    return &running->job;
}

static void fill_bins(Job *job, const HanoiWatch *watch)
{
    BinsJob *binning = (BinsJob *)job;
    hanoi_bin_sizes(&binning->bins, binning->plan);
    if (binning->with_foreign)
        hanoi_bin_foreign(&binning->bins, binning->plan, watch);
}

static void bins_job_free(Job *job)
{
    hanoi_plan_free(((BinsJob *)job)->plan);
    free(job);
}

Job *bins_job_new(const HanoiPlan *plan, bool with_foreign)
{
    BinsJob *binning = hanoi_allocate(1, sizeof *binning);
    binning->job =
        (Job){fill_bins, bins_job_free,
              plan->length <= QUICK_MOVES || (plan->stretch_count == 1 && !with_foreign), JOB_BINS};
    binning->plan = hanoi_plan_copy(plan);
    binning->with_foreign = with_foreign;
    return &binning->job;
}

static void draw_up_map(Job *job, const HanoiWatch *watch)
{
    (void)watch;
    MapJob *mapping = (MapJob *)job;
    const HanoiBoard *start = mapping->plan->start;
    if (mapping->map.sizes == 0)
        hanoi_map_make(&mapping->map, start->arity, hanoi_map_sizes(start->arity, start->height));
    hanoi_map_route(&mapping->map, mapping->plan, &mapping->route);
}

static void map_job_free(Job *job)
{
    hanoi_plan_free(((MapJob *)job)->plan);
    free(job);
}

Job *map_job_new(const HanoiPlan *plan, const HanoiMap *known)
{
    MapJob *mapping = hanoi_allocate(1, sizeof *mapping);
    mapping->job = (Job){draw_up_map, map_job_free, known && is_compact(plan), JOB_MAP};
    mapping->plan = hanoi_plan_copy(plan);
    if (known)
        mapping->map = *known;
    return &mapping->job;
}

static void check_rule(Job *job, const HanoiWatch *watch)
{
    RuleJob *checking = (RuleJob *)job;
    for (int i = 0; i < 2 && checking->breach == 0; i++) {
        const uint64_t kept = hanoi_moves_before_foreign(checking->plans[i], watch);
        if (kept < checking->plans[i]->length)
            checking->breach = kept + 1;
    }
}

static void rule_job_free(Job *job)
{
    RuleJob *checking = (RuleJob *)job;
    hanoi_plan_free(checking->plans[0]);
    hanoi_plan_free(checking->plans[1]);
    free(checking);
}

Job *rule_job_new(HanoiPlan *first, HanoiPlan *second)
{
    RuleJob *checking = hanoi_allocate(1, sizeof *checking);
    checking->job = (Job){check_rule, rule_job_free,
                          first->length <= QUICK_MOVES && second->length <= QUICK_MOVES, JOB_RULE};
    checking->plans[0] = first;
    checking->plans[1] = second;
    return &checking->job;
}

/* A stream that cannot be read twice, such as a pipe, can only be a list. */
static bool holds(FILE *file, bool (*is_in)(FILE *))
{
    if (fseek(file, 0, SEEK_SET) != 0)
        return false;
    const bool is_there = is_in(file);
    rewind(file);
    return is_there;
}

static void read_file(Job *job, const HanoiWatch *watch)
{
    FileJob *reading = (FileJob *)job;
    if (!reading->is_program && holds(reading->file, lecture_is_in)) {
        reading->opener.beside = reading->path.text;
        HanoiFault fault;
        reading->lecture = lecture_read(reading->file, reading->opener, &fault);
        reading->is_read = reading->lecture || hanoi_fail_with(&reading->error, &fault);
    } else if (reading->is_program || holds(reading->file, hanoi_is_program)) {
        reading->is_program = true;
        reading->scene.loaded =
            loaded_program_read(reading->file, reading->path.text, &reading->error);
        reading->is_read = reading->scene.loaded.program != NULL;
    } else {
        reading->is_read = move_list_read(&reading->scene, reading->file, reading->path.text, watch,
                                          &reading->error);
    }
}

static void file_job_free(Job *job)
{
    FileJob *reading = (FileJob *)job;
    fclose(reading->file);
    lecture_free(reading->lecture);
    scene_free(&reading->scene);
    free(reading);
}

FileJob *file_job_new(FILE *file, const char *path, const Scene *scene)
{
    FileJob *reading = hanoi_allocate(1, sizeof *reading);
    reading->job = (Job){read_file, file_job_free, .kind = JOB_FILE};
    reading->file = file;
    reading->path = hanoi_text("%s", path);
    reading->scene = scene_with(scene, hanoi_puzzle_copy(&scene->puzzle), LINEUP_BOTH);
    return reading;
}
