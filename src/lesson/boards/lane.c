#include "lane.h"

#include "base/allocation.h"
#include "homework/programs/built_in.h"
#include "homework/programs/program_text.h"

#include <stdlib.h>
#include <string.h>

void lane_land(Lane *lane)
{
    hanoi_board_free(lane->motion.before);
    free(lane->motion.pairs);
    lane->motion = (Motion){MOTION_NONE};
}

void lane_set_program(Lane *lane, HanoiProgram *program)
{
    Code *code = &lane->code;
    free(code->program);
    free(code->lines);
    *code = (Code){program};
    if (!program)
        return;
    size_t capacity = 0;
    int count = 0;
    for (int procedure = 0; procedure < program->procedure_count; procedure++) {
        HanoiLineText own;
        for (int index = 0; hanoi_line_text(program, procedure, index, &own); index++) {
            code->lines =
                hanoi_reserve(code->lines, &capacity, (size_t)count + 1, sizeof(CodeLine));
            CodeLine *line = &code->lines[count++];
            *line = (CodeLine){own.shown.text, own.number, own.statement};
            memcpy(line->begins, own.shown.begins, sizeof line->begins);
            memcpy(line->ends, own.shown.ends, sizeof line->ends);
        }
        code->starts[procedure + 1] = count;
    }
}

bool lane_init(Lane *lane, const Threads *threads)
{
    *lane = (Lane){.worker = worker_new(threads)};
    return playhead_init(&lane->head, threads);
}

void lane_free(Lane *lane)
{
    lane_land(lane);
    lane_set_program(lane, NULL);
    worker_free(lane->worker);
    free(lane->route);
    playhead_free(&lane->head);
}

static void moved(Lane *lane)
{
    const int level = lane->head.target == 0 && !lane_is_at_stop(lane) ? 0 : HANOI_MAX_HEIGHT;
    lane->focus = (Focus){level, level, lane->head.target == 0};
    lane_land(lane);
}

static void set_plan(Lane *lane, HanoiPlan *plan, uint64_t done)
{
    worker_cancel(lane->worker);
    lane->searching = lane->proven = false;
    lane->bins = (HanoiMoveBins){0};
    free(lane->route);
    lane->route = NULL;
    lane->run.ending = HANOI_RUN_SOLVED;
    const HanoiCall *call = hanoi_plan_only_call(plan);
    lane_set_program(lane,
                     call ? hanoi_built_in_program(call->strategy, plan->start->arity) : NULL);
    playhead_load(&lane->head, plan, done);
}

void lane_load(Lane *lane, Role role, HanoiPlan *plan, uint64_t done)
{
    lane->role = role;
    lane->waited = 0;
    set_plan(lane, plan, done);
    moved(lane);
}

void lane_replan(Lane *lane, HanoiPlan *plan)
{
    set_plan(lane, plan, lane->head.target);
}

void lane_seek(Lane *lane, uint64_t done)
{
    playhead_seek(&lane->head, done);
    moved(lane);
}

void lane_forward(Lane *lane, uint64_t count)
{
    playhead_forward(&lane->head, count);
    moved(lane);
    lane->motion.kind = MOTION_FORWARD;
}

void lane_back(Lane *lane)
{
    const uint64_t done = lane->head.target - 1;
    lane_seek(lane, done);
    lane->motion.kind = MOTION_BACK;
    lane->motion.move = hanoi_reversed(hanoi_plan_move_at(lane->head.plan, done));
}

typedef struct {
    const HanoiBoard *before, *after;
    GlidePair *pairs;
    bool *taken; /* by node of the earlier board */
} Pairing;

static void pair(Pairing *pairing, int32_t node, int32_t origin, int32_t carrier)
{
    pairing->pairs[node] = (GlidePair){origin, carrier};
    pairing->taken[origin] = true;
}

/* A node goes along with its father if one of its size stood on that leg before. */
static void pair_with_father(Pairing *pairing, int32_t node)
{
    const HanoiBoard *after = pairing->after;
    const int32_t slot = after->nodes[node].slot;
    const int32_t father = hanoi_slot_owner(after, slot);
    const int32_t origin = father == HANOI_NONE
                               ? pairing->before->occupants[slot]
                               : hanoi_node_son(pairing->before, pairing->pairs[father].origin,
                                                hanoi_slot_leg(after, slot));
    if (origin != HANOI_NONE && after->nodes[origin].size == after->nodes[node].size)
        pair(pairing, node, origin,
             father == HANOI_NONE ? HANOI_NONE : pairing->pairs[father].carrier);
}

static bool needs_pair(const Pairing *pairing, int32_t node, int size)
{
    return pairing->after->nodes[node].size == size && pairing->pairs[node].origin == HANOI_NONE;
}

static void pair_size(Pairing *pairing, int size)
{
    const int32_t count = pairing->after->node_count;
    for (int32_t node = 0; node < count; node++)
        if (needs_pair(pairing, node, size))
            pair_with_father(pairing, node);
    for (int32_t node = 0; node < count; node++)
        if (needs_pair(pairing, node, size) && !pairing->taken[node])
            pair(pairing, node, node, node);
    int32_t origin = 0;
    for (int32_t node = 0; node < count; node++) {
        if (!needs_pair(pairing, node, size))
            continue;
        while (pairing->taken[origin] || pairing->before->nodes[origin].size != size)
            origin++;
        pair(pairing, node, origin, node);
    }
}

/* Whole subtrees are carried at once, and the nodes are paired so that few pieces travel. */
void lane_show_glide(Lane *lane, HanoiBoard *before, const HanoiBoard *after)
{
    const size_t count = (size_t)after->node_count;
    Pairing pairing = {before, after, hanoi_allocate(count, sizeof(GlidePair)),
                       hanoi_allocate(count, sizeof(bool))};
    for (size_t node = 0; node < count; node++)
        pairing.pairs[node].origin = HANOI_NONE;
    for (int size = after->height; size >= 1; size--)
        pair_size(&pairing, size);
    free(pairing.taken);
    lane->motion = (Motion){MOTION_GLIDE, .before = before, .pairs = pairing.pairs};
}

void lane_glide(Lane *lane, uint64_t done)
{
    const uint64_t from = lane->head.target;
    if (done == from + 1) {
        lane_forward(lane, 1);
    } else if (done + 1 == from) {
        lane_back(lane);
    } else if (done != from) {
        HanoiBoard *before = hanoi_plan_board_at(lane->head.plan, from);
        lane_seek(lane, done);
        lane_show_glide(lane, before, lane->head.board);
    }
}

bool lane_is_at_stop(const Lane *lane)
{
    return hanoi_run_is_stuck(&lane->run) && playhead_at_end(&lane->head);
}

bool lane_is_moving(const Lane *lane)
{
    return lane->motion.kind != MOTION_NONE && lane->motion.progress < 1;
}

void lane_catch_up(Lane *lane)
{
    playhead_seek(&lane->head, lane->head.target);
}

const RoleTraits *lane_traits(const Lane *lane)
{
    static const RoleTraits traits[] = {
        [ROLE_T] = {"t", "t", "naive", .is_procedure = true},
        [ROLE_F] = {"f", "f", "optimal", .is_procedure = true},
        [ROLE_G] = {"g", "g", "", .is_procedure = true},
        [ROLE_H] = {"h", "h", "", .is_procedure = true},
        [ROLE_PRUNED] = {"t", "t", "pruned", .is_procedure = true},
        [ROLE_BEST] = {"best", "✓", "shortest"},
        [ROLE_SHORTEST] = {"shortest", "✓", "shortest"},
        [ROLE_RULE] = {"rule", "rule", "leftmost"},
        [ROLE_STORY] = {"now", "now", "the slide's moves"},
        [ROLE_BEFORE] = {"before", "before", ""},
        [ROLE_LIST] = {"list", "list", "", .is_users = true},
        [ROLE_PROGRAM] = {"procedure", "own", "", .is_users = true},
        [ROLE_YOU] = {"you", "you", "hands-on", .is_users = true},
    };
    static const RoleTraits towers = {"t", "t", "textbook", .is_procedure = true};
    const bool is_towers =
        lane->role == ROLE_T && lane->head.plan && lane->head.plan->start->arity == 1;
    return is_towers ? &towers : &traits[lane->role];
}
