#include "slide_steps.h"

#include "base/arithmetic.h"
#include "transport.h"

static bool lacks_a_plan(const Boards *boards)
{
    for (int i = 0; i < boards->lane_count; i++)
        if (boards->lanes[i].searching)
            return true;
    return false;
}

static void jump(Boards *boards, const Cue *cue)
{
    for (Lane *lane = boards->lanes; lane < boards->lanes + boards->lane_count; lane++) {
        const uint64_t left = lane->head.plan->length - lane->head.target;
        const uint64_t done = lane->head.target + (cue->moves ? HANOI_MIN(cue->moves, left) : left);
        (cue->going == GO_GLIDE ? lane_glide : lane_seek)(lane, done);
    }
    boards_rejoin(boards);
}

static void follow_cue(Boards *boards, const Cue *cue, bool is_seen)
{
    const Look *look = &boards->scene.look;
    if (cue->shows_map)
        boards->scene.look = (Look){.map = true,
                                    .family = look->family,
                                    .labels = look->labels,
                                    .before = look->before,
                                    .dark = look->dark};
    if (cue->rewinds)
        boards_seek(boards, 0);
    if (cue->going == GO_OVER)
        transport_act(boards, (Action){ACTION_OVER});
    else if (cue->going == GO_GLIDE || (cue->going == GO_PLAY && !is_seen))
        jump(boards, cue);
    else if (cue->going == GO_PLAY && boards_position(boards) < boards_length(boards))
        transport_act(
            boards, (Action){cue->moves == 1 ? ACTION_FORWARD : ACTION_PLAY, .value = cue->moves});
}

void slide_steps_arrive(Boards *boards, const Slide *slide, int step)
{
    const bool dark = boards->scene.look.dark;
    boards->scene.look = slide->scene.look;
    boards->scene.look.dark = dark;
    boards->scene.speed = slide->scene.speed;
    boards->playing = false;
    boards_seek(boards, slide->scene.at);
    for (int i = 0; i <= step; i++)
        follow_cue(boards, &slide->steps[i].cue, false);
    boards_land(boards);
    boards->slide_step = lacks_a_plan(boards) ? STEP_IS_PENDING : STEP_IS_COMPLETE;
}

void slide_steps_open(Boards *boards, const Slide *slide, int step)
{
    Scene scene = scene_copy(&slide->scene);
    scene.look.dark = boards->scene.look.dark;
    boards_show(boards, scene);
    slide_steps_arrive(boards, slide, step);
}

/* Glides back from where the later step left the lane, and keeps the earlier step's selection. */
static void retrace(Lane *lane, uint64_t from)
{
    const uint64_t done = lane->head.target;
    const Focus focus = lane->focus;
    if (from == done)
        return;
    lane_seek(lane, from);
    lane_glide(lane, done);
    lane->focus = focus;
}

void slide_steps_go(Boards *boards, const Slide *slide, int step, bool forward)
{
    uint64_t from[LANES];
    for (int i = 0; i < LANES; i++)
        from[i] = boards->lanes[i].head.target;
    slide_steps_arrive(boards, slide, forward ? step - 1 : step);
    if (forward)
        follow_cue(boards, &slide->steps[step].cue, true);
    for (int i = 0; i < LANES && !forward; i++)
        retrace(&boards->lanes[i], from[i]);
    if (forward && lacks_a_plan(boards) &&
        boards_length(boards) == 0) /* nothing was seen to move */
        boards->slide_step = STEP_IS_PENDING_IN_MOTION;
}

void slide_steps_catch_up(Boards *boards, const Slide *slide, int step)
{
    if (boards->slide_step == STEP_IS_COMPLETE || boards->playing || lacks_a_plan(boards))
        return;
    if (boards->slide_step == STEP_IS_PENDING_IN_MOTION)
        slide_steps_go(boards, slide, step, true);
    else
        slide_steps_arrive(boards, slide, step);
}
