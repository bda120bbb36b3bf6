#include "boards.h"

#include "base/allocation.h"
#include "base/arithmetic.h"
#include "lesson/jobs/jobs.h"

#include <stdlib.h>

bool boards_init(Boards *boards, const Threads *threads)
{
    for (int i = 0; i < LANES; i++)
        if (!lane_init(&boards->lanes[i], threads))
            return false;
    return true;
}

void boards_free(Boards *boards)
{
    for (int i = 0; i < LANES; i++)
        lane_free(&boards->lanes[i]);
    scene_free(&boards->scene);
    boards_point_away(boards);
    free(boards->map);
}

static Lane *add_lane(Boards *boards, Role role, HanoiPlan *plan)
{
    Lane *lane = &boards->lanes[boards->lane_count++];
    lane_load(lane, role, plan, 0);
    return lane;
}

static void add_procedure(Boards *boards, HanoiStrategy strategy)
{
    const HanoiPuzzle *puzzle = &boards->scene.puzzle;
    Lane *lane = add_lane(boards, puzzle->kind == HANOI_PUZZLE_TREE ? ROLE_PRUNED : (Role)strategy,
                          hanoi_plan_procedure(puzzle->start, strategy));
    lane->proven = strategy != HANOI_T;
}

/* A lane whose plan the job is still to find. */
static void add_sought(Boards *boards, Role role, Job *job)
{
    Lane *lane = add_lane(boards, role, hanoi_plan_new(boards->scene.puzzle.start));
    lane->searching = true;
    worker_start(lane->worker, job);
}

static void add_best(Boards *boards)
{
    const HanoiPuzzle *puzzle = &boards->scene.puzzle;
    if (boards->scene.lineup == LINEUP_RULE)
        add_sought(boards, ROLE_RULE, leftmost_job_new(puzzle));
    else if (puzzle->kind == HANOI_PUZZLE_FULL)
        add_procedure(boards, hanoi_shortest_strategy(puzzle->start));
    else
        add_sought(boards, puzzle->kind == HANOI_PUZZLE_TREE ? ROLE_BEST : ROLE_SHORTEST,
                   solve_job_new(puzzle, hanoi_plan_new(puzzle->start), NULL));
}

static void add_program(Boards *boards)
{
    const LoadedProgram *loaded = &boards->scene.loaded;
    add_sought(boards, ROLE_PROGRAM,
               program_job_new(loaded->program, boards->scene.puzzle.start->height));
    lane_set_program(boards->lanes, hanoi_duplicate(loaded->program, 1, sizeof *loaded->program));
    if (loaded->origin == LINEUP_BOTH)
        add_best(boards);
}

static void add_story(Boards *boards)
{
    const Scene *scene = &boards->scene;
    if (scene->look.before)
        add_lane(boards, ROLE_BEFORE, hanoi_plan_prefix(scene->list.plan, scene->at));
    add_lane(boards, ROLE_STORY, hanoi_plan_copy(scene->list.plan));
}

static void add_lanes(Boards *boards)
{
    const Scene *scene = &boards->scene;
    const bool has_procedures = scene->puzzle.kind != HANOI_PUZZLE_BOARD;
    if (scene->lineup == LINEUP_LIST)
        add_lane(boards, ROLE_LIST, hanoi_plan_copy(scene->list.plan));
    else if (has_procedures && scene->lineup == LINEUP_BOTH)
        add_procedure(boards, HANOI_T);
    if (has_procedures && lineup_strategy(scene->lineup) != HANOI_F)
        add_procedure(boards, lineup_strategy(scene->lineup));
    else
        add_best(boards);
}

void boards_show(Boards *boards, Scene scene)
{
    scene_free(&boards->scene);
    boards_point_away(boards);
    boards->scene = scene;
    boards->scene_count++;
    boards->playing = false;
    boards->lane_count = 0;
    boards->slide_step = STEP_IS_COMPLETE;
    if (scene.lineup == LINEUP_PROGRAM)
        add_program(boards);
    else
        (scene.lineup == LINEUP_STORY ? add_story : add_lanes)(boards);
    for (int i = boards->lane_count; i < LANES; i++) /* so that their threads stop */
        lane_load(&boards->lanes[i], ROLE_YOU, hanoi_plan_new(scene.puzzle.start), 0);
    boards->moving = boards->visible = (LaneRange){0, boards->lane_count};
    boards_seek(boards, scene.at);
    boards_collect(boards);
}

Scene boards_program_scene(const Boards *boards, LoadedProgram loaded)
{
    Scene scene = scene_with_program(&boards->scene, loaded, boards->scene.puzzle.start->height);
    scene.look.code = !scene.look.map;
    scene.look.numbers = false;
    return scene;
}

Scene boards_revised_scene(const Boards *boards, int lane, LoadedProgram loaded)
{
    const Scene *old = &boards->scene;
    const Lane *revised = &boards->lanes[lane];
    Scene scene = scene_with_program(old, loaded, old->puzzle.start->height);
    scene.look.verdict = old->look.verdict;
    scene.at = revised->searching ? revised->waited : boards_position(boards);
    if (scene.at > 0 && playhead_at_end(&revised->head) && !revised->searching)
        scene.at = UINT64_MAX;
    if (loaded.is_built_in && loaded.exchange_count == 0) {
        scene.lineup = loaded.origin;
        scene.look.verdict = false;
        loaded_program_free(&scene.loaded);
    }
    return scene;
}

void boards_rejoin(Boards *boards)
{
    Lane *const lanes = boards->lanes + boards->moving.first;
    uint64_t furthest = 0;
    for (int i = 0; i < boards->moving.count; i++)
        furthest = HANOI_MAX(furthest, lanes[i].head.target);
    for (int i = 0; i < boards->moving.count; i++)
        lanes[i].waited = playhead_at_end(&lanes[i].head) ? furthest - lanes[i].head.target : 0;
}

void boards_land(Boards *boards)
{
    for (int i = 0; i < LANES; i++)
        boards->lanes[i].motion.progress = 1;
}

void boards_seek(Boards *boards, uint64_t done)
{
    Lane *const lanes = boards->lanes + boards->moving.first;
    for (int i = 0; i < boards->moving.count; i++)
        lane_seek(&lanes[i], done);
    boards_rejoin(boards);
    if ((boards->moving.count == 1 || lanes->role == ROLE_PROGRAM) && lanes->searching)
        lanes->waited = done;
}

/* The lane catches up on the steps that the user made while its plan was being sought. */
static void take_plan(Boards *boards, Lane *lane, SolveJob *solved)
{
    const uint64_t steps = lane->waited;
    lane_load(lane, lane->role, solved->answer.plan, steps);
    solved->answer.plan = NULL;
    lane->proven = solved->answer.proven;
    lane->waited = boards->lane_count > 1 ? steps - lane->head.target : 0;
}

static void take_run(Boards *boards, Lane *lane, ProgramJob *ran)
{
    const uint64_t steps = lane->waited;
    lane_load(lane, ROLE_PROGRAM, ran->plan, steps);
    lane_set_program(lane, ran->program);
    lane->run = ran->run;
    lane->proof = ran->proof;
    ran->plan = NULL;
    ran->program = NULL;
    lane_seek(lane, steps); /* which selects the calls of an illegal move */
    boards_rejoin(boards);
}

static void take_map(Boards *boards, Lane *lane, const MapJob *mapped)
{
    free(boards->map);
    boards->map = hanoi_duplicate(&mapped->map, 1, sizeof mapped->map);
    lane->route = hanoi_duplicate(&mapped->route, 1, sizeof mapped->route);
}

static void collect(Boards *boards, Lane *lane)
{
    Job *job = worker_collect(lane->worker);
    if (!job)
        return;
    if (lane->searching && lane->role == ROLE_PROGRAM)
        take_run(boards, lane, (ProgramJob *)job);
    else if (lane->searching)
        take_plan(boards, lane, (SolveJob *)job);
    else if (job->kind == JOB_MAP)
        take_map(boards, lane, (const MapJob *)job);
    else
        lane->bins = ((const BinsJob *)job)->bins;
    job->release(job);
}

/* A timeline is asked for twice: first the sizes of its moves, which are soon ready, and then the
 * foreign moves, which take far longer. */
static void ask_for_bins(Boards *boards, Lane *lane, bool with_foreign)
{
    const bool has_them = with_foreign ? lane->bins.knows_foreign : lane->bins.count > 0;
    if (has_them || lane->head.plan->length == 0 || worker_is_busy(lane->worker))
        return;
    worker_start(lane->worker, bins_job_new(lane->head.plan, with_foreign));
    collect(boards, lane);
}

static void ask_for_route(Boards *boards, Lane *lane)
{
    if (!boards->scene.look.map || lane->route || !boards_have_map(boards) ||
        worker_is_busy(lane->worker))
        return;
    worker_start(lane->worker, map_job_new(lane->head.plan, boards_map(boards)));
    collect(boards, lane);
}

void boards_select_for_folding(Boards *boards)
{
    for (Lane *lane = boards->lanes; lane < boards->lanes + boards->lane_count; lane++)
        if (boards->scene.look.fold && lane_has_calls(lane))
            lane_select_between_statements(lane);
}

void boards_collect(Boards *boards)
{
    for (int i = 0; i < LANES; i++)
        collect(boards, &boards->lanes[i]);
    boards_select_for_folding(boards);
    for (int i = 0; i < boards->visible.count; i++) {
        Lane *lane = &boards->lanes[boards->visible.first + i];
        ask_for_bins(boards, lane, false);
        ask_for_route(boards, lane);
        if (boards_show_families(boards))
            ask_for_bins(boards, lane, true);
    }
}

bool boards_are_waiting(const Boards *boards)
{
    for (int i = 0; i < LANES; i++)
        if (playhead_is_behind(&boards->lanes[i].head) || worker_is_busy(boards->lanes[i].worker))
            return true;
    return boards->slide_step != STEP_IS_COMPLETE && !boards->playing;
}

uint64_t boards_position(const Boards *boards)
{
    uint64_t furthest = 0;
    for (const Lane *lane = boards->lanes; lane < boards->lanes + boards->lane_count; lane++)
        furthest = HANOI_MAX(furthest, lane->head.target);
    return furthest;
}

uint64_t boards_length(const Boards *boards)
{
    uint64_t length = 0;
    for (int i = 0; i < boards->moving.count; i++)
        length = HANOI_MAX(length, boards->lanes[boards->moving.first + i].head.plan->length);
    return length;
}

bool boards_is_solved(const Boards *boards, const Lane *lane)
{
    return hanoi_board_same(lane->head.board, boards->scene.puzzle.goal);
}

bool boards_invite_play(const Boards *boards)
{
    const Look *look = &boards->scene.look;
    return boards_position(boards) == 0 && !boards->playing && !look->fold && !look->verdict &&
           !look->is_picture && !lane_traits(boards->lanes)->is_users;
}

bool boards_have_calls(const Boards *boards)
{
    for (int i = 0; i < boards->visible.count; i++)
        if (lane_has_calls(&boards->lanes[boards->visible.first + i]))
            return true;
    return false;
}

bool boards_have_map(const Boards *boards)
{
    const HanoiPuzzle *puzzle = &boards->scene.puzzle;
    const HanoiBoard *board = boards->lanes[boards->visible.first].head.board;
    return hanoi_board_trees(board) == 1 && hanoi_puzzle_has_formula(puzzle, board);
}

const HanoiMap *boards_map(const Boards *boards)
{
    const HanoiBoard *start = boards->scene.puzzle.start;
    const HanoiMap *map = boards->map;
    return map && map->arity == start->arity &&
                   map->sizes == hanoi_map_sizes(start->arity, start->height)
               ? map
               : NULL;
}

void boards_point_away(Boards *boards)
{
    hanoi_board_free(boards->pointed);
    boards->pointed = NULL;
}

void boards_point(Boards *boards, float across, float down)
{
    const HanoiMap *map = boards_map(boards);
    const int dot = map ? hanoi_map_dot_near(map, across, down) : HANOI_NONE;
    boards_point_away(boards);
    if (dot != HANOI_NONE)
        boards->pointed = hanoi_map_board(map, dot, boards->scene.puzzle.start->height);
}

bool boards_show_families(const Boards *boards)
{
    const Scene *scene = &boards->scene;
    return scene->look.family && scene->puzzle.kind != HANOI_PUZZLE_BOARD &&
           scene->puzzle.start->arity > 1;
}
