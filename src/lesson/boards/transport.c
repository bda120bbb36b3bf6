#include "transport.h"

#include "base/arithmetic.h"
#include "game/large_moves.h"
#include "playback/ring.h"

static const double fastest_flight = 20; /* moves a second: three frames a flight */
static const double flight_share = 0.85; /* of a move's time; the rest is a pause */

typedef struct {
    Lane *begin, *end;
} Lanes;

static Lanes moving(Boards *boards)
{
    Lane *first = boards->lanes + boards->moving.first;
    return (Lanes){first, first + boards->moving.count};
}

/* No lane has its moves yet, so there is no telling where they end. */
static bool is_searching(Lanes lanes)
{
    return lanes.begin + 1 == lanes.end && lanes.begin->searching;
}

static uint64_t moves_left(Lanes lanes)
{
    uint64_t left = 0;
    for (const Lane *lane = lanes.begin; lane < lanes.end; lane++)
        left = HANOI_MAX(left, lane->head.plan->length - lane->head.target);
    return left;
}

static void forward(Lanes lanes, uint64_t count)
{
    const uint64_t left =
        is_searching(lanes) ? UINT64_MAX - lanes.begin->waited : moves_left(lanes);
    count = HANOI_MIN(count, left);
    for (Lane *lane = lanes.begin; lane < lanes.end; lane++) {
        const uint64_t own = HANOI_MIN(count, lane->head.plan->length - lane->head.target);
        lane->waited += count - own;
        if (own > 0)
            lane_forward(lane, own);
        else
            lane_land(lane);
    }
}

static void back(Lanes lanes)
{
    for (Lane *lane = lanes.begin; lane < lanes.end; lane++) {
        lane_land(lane);
        if (lane->waited > 0)
            lane->waited--;
        else if (lane->head.target > 0)
            lane_back(lane);
    }
}

static void leap(Lane *lane, bool ahead)
{
    const HanoiPlan *plan = lane->head.plan;
    const int size = plan->start->height - 1;
    if (!ahead) {
        lane_glide(lane, hanoi_previous_large_move(plan, lane->head.target, size));
    } else if (!playhead_at_end(&lane->head)) {
        const uint64_t next = hanoi_next_large_move(plan, lane->head.target, size);
        lane_seek(lane, (next > 0 ? next : plan->length) - 1);
        lane_forward(lane, 1);
    }
}

static bool stride(Boards *boards, ActionKind kind)
{
    const Lanes lanes = moving(boards);
    bool applies = false;
    boards_select_for_folding(boards);
    for (Lane *lane = lanes.begin; lane < lanes.end; lane++) {
        lane_land(lane);
        if (kind == ACTION_LEAP || kind == ACTION_LEAP_BACK)
            leap(lane, kind == ACTION_LEAP);
        else if (!lane_has_calls(lane))
            continue;
        else if (kind == ACTION_OVER || kind == ACTION_OVER_BACK)
            lane_step_over(lane, kind == ACTION_OVER);
        else
            lane_step_out(lane, kind == ACTION_OUT);
        applies = true;
    }
    boards_rejoin(boards);
    return applies;
}

static void play(Boards *boards, uint64_t count)
{
    const Lanes lanes = moving(boards);
    if (moves_left(lanes) == 0 && !is_searching(lanes))
        boards_seek(boards, 0);
    boards->playing = true;
    boards->allowance = count > 0 ? count - 1 : UINT64_MAX;
    boards->due = 0;
    if (!is_searching(lanes))
        forward(lanes, 1);
}

bool transport_act(Boards *boards, Action action)
{
    const bool was_playing = boards->playing;
    boards->playing = false;
    switch (action.kind) {
    case ACTION_FORWARD:
        forward(moving(boards), 1);
        return true;
    case ACTION_BACK:
        back(moving(boards));
        return true;
    case ACTION_HOME:
        boards_seek(boards, 0);
        return true;
    case ACTION_END:
        boards_seek(boards, UINT64_MAX);
        return true;
    case ACTION_SEEK:
        boards_seek(boards, action.value);
        return true;
    case ACTION_PLAY:
        if (!was_playing)
            play(boards, action.value);
        return true;
    default:
        return stride(boards, action.kind);
    }
}

void transport_change_speed(Boards *boards, bool faster)
{
    static const double speeds[] = {
        SLOWEST_SPEED, 0.5, 1, 2, 4, 8, 15, 30, 100, 300, 1000, 3000, 10000, FASTEST_SPEED};
    const size_t last = HANOI_LENGTH(speeds) - 1;
    size_t i = faster ? 0 : last;
    while (faster && i < last && speeds[i] <= boards->scene.speed)
        i++;
    while (!faster && i > 0 && speeds[i] >= boards->scene.speed)
        i--;
    boards->scene.speed = speeds[i];
}

bool transport_is_rushing(const Boards *boards)
{
    return boards->playing && boards->scene.speed > fastest_flight;
}

static double duration_of(const Boards *boards, MotionKind kind)
{
    const double flight = flight_share / boards->scene.speed;
    if (kind == MOTION_SETTLE || kind == MOTION_REBOUND)
        return kind == MOTION_SETTLE ? 0.2 : 0.6;
    if (kind == MOTION_GLIDE)
        return HANOI_MAX(flight, 1.0);
    /* A single step stays visible at any speed. */
    return boards->playing ? flight : HANOI_MAX(flight, 0.25);
}

static void play_on(Boards *boards, double seconds)
{
    const Lanes lanes = moving(boards);
    if (is_searching(lanes))
        return;
    /* If a solver thread has fallen a whole ring behind, play waits for it. */
    for (const Lane *lane = lanes.begin; lane < lanes.end; lane++)
        if (lane->head.target - lane->head.done > RING_CAPACITY)
            return;
    boards->due += seconds * boards->scene.speed;
    uint64_t count = (uint64_t)boards->due;
    if (count == 0)
        return;
    boards->due -= (double)count;
    count = HANOI_MIN(count, boards->allowance);
    boards->allowance -= count;
    boards->playing = count > 0 && moves_left(lanes) > 0;
    if (!boards->playing)
        return;
    forward(lanes, count);
    for (Lane *lane = lanes.begin; lane < lanes.end; lane++)
        lane->motion.progress = transport_is_rushing(boards) ? 1 : boards->due / flight_share;
}

void transport_advance(Boards *boards, double seconds)
{
    for (Lane *lane = boards->lanes; lane < boards->lanes + LANES; lane++) {
        playhead_pull(&lane->head);
        if (lane_is_moving(lane))
            lane->motion.progress += seconds / duration_of(boards, lane->motion.kind);
    }
    if (boards->playing)
        play_on(boards, seconds);
}
