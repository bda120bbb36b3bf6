#include "transport.h"

#include "arithmetic.h"
#include "call_stepping.h"
#include "ring.h"

static const double fastest_flight = 20; /* moves a second: three frames a flight */
static const double flight_share = 0.85; /* of a move's time; the rest is a pause */

LaneRange transport_lanes(const Lesson *lesson)
{
    return lesson->hands_on.on ? (LaneRange){YOUR_LANE, 1} : (LaneRange){0, lesson->lane_count};
}

typedef struct {
    Lane *begin, *end;
} Lanes;

static Lanes moving(Lesson *lesson)
{
    const LaneRange range = transport_lanes(lesson);
    return (Lanes){lesson->lanes + range.first, lesson->lanes + range.first + range.count};
}

uint64_t transport_length(const Lesson *lesson)
{
    const LaneRange range = transport_lanes(lesson);
    uint64_t length = 0;
    for (int i = range.first; i < range.first + range.count; i++)
        length = HANOI_MAX(length, lesson->lanes[i].head.plan->length);
    return length;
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
    const uint64_t left = moves_left(lanes);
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

/* After a jump, a finished board counts as having waited for one that is further on. */
static void rejoin(Lanes lanes)
{
    uint64_t furthest = 0;
    for (const Lane *lane = lanes.begin; lane < lanes.end; lane++)
        furthest = HANOI_MAX(furthest, lane->head.target);
    for (Lane *lane = lanes.begin; lane < lanes.end; lane++)
        lane->waited = playhead_at_end(&lane->head) ? furthest - lane->head.target : 0;
}

void transport_seek(Lesson *lesson, uint64_t done)
{
    const Lanes lanes = moving(lesson);
    for (Lane *lane = lanes.begin; lane < lanes.end; lane++)
        lane_seek(lane, done);
    rejoin(lanes);
}

static void leap(Lane *lane, bool ahead)
{
    const HanoiPlan *plan = lane->head.plan;
    const int size = plan->start->height - 1;
    if (!ahead) {
        lane_glide(lane, hanoi_previous_large_move(plan, lane->head.target, size));
    } else if (!playhead_at_end(&lane->head)) {
        lane_seek(lane, hanoi_next_large_move(plan, lane->head.target, size) - 1);
        lane_forward(lane, 1);
    }
}

static void stride(Lesson *lesson, ActionKind kind)
{
    const Lanes lanes = moving(lesson);
    bool applies = false;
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
    rejoin(lanes);
    if (!applies)
        lesson_notify(lesson, "These moves come from no procedure, so there is no "
                              "call to step over or out of.");
}

static void play(Lesson *lesson, uint64_t count)
{
    const Lanes lanes = moving(lesson);
    if (moves_left(lanes) == 0) {
        if (lesson->hands_on.on)
            return;
        transport_seek(lesson, 0);
    }
    lesson->playing = true;
    lesson->allowance = count > 0 ? count - 1 : UINT64_MAX;
    lesson->due = 0;
    forward(lanes, 1);
}

void transport_act(Lesson *lesson, Action action)
{
    const bool was_playing = lesson->playing;
    lesson->playing = false;
    switch (action.kind) {
    case ACTION_FORWARD:
        forward(moving(lesson), 1);
        break;
    case ACTION_BACK:
        back(moving(lesson));
        break;
    case ACTION_HOME:
        transport_seek(lesson, 0);
        break;
    case ACTION_END:
        transport_seek(lesson, UINT64_MAX);
        break;
    case ACTION_SEEK:
        transport_seek(lesson, action.value);
        break;
    case ACTION_PLAY:
        if (!was_playing)
            play(lesson, action.value);
        break;
    default:
        stride(lesson, action.kind);
    }
}

void transport_change_speed(Lesson *lesson, bool faster)
{
    static const double speeds[] = {
        SLOWEST_SPEED, 0.5, 1, 2, 4, 8, 15, 30, 100, 300, 1000, 3000, 10000, FASTEST_SPEED};
    const size_t last = HANOI_LENGTH(speeds) - 1;
    size_t i = faster ? 0 : last;
    while (faster && i < last && speeds[i] <= lesson->speed)
        i++;
    while (!faster && i > 0 && speeds[i] >= lesson->speed)
        i--;
    lesson->speed = speeds[i];
}

bool transport_is_rushing(const Lesson *lesson)
{
    return lesson->playing && lesson->speed > fastest_flight;
}

static double duration_of(const Lesson *lesson, MotionKind kind)
{
    const double flight = flight_share / lesson->speed;
    if (kind == MOTION_SETTLE || kind == MOTION_REBOUND)
        return kind == MOTION_SETTLE ? 0.2 : 0.6;
    if (kind == MOTION_GLIDE)
        return HANOI_MAX(flight, 1.0);
    /* A single step stays visible at any speed. */
    return lesson->playing ? flight : HANOI_MAX(flight, 0.25);
}

static void play_on(Lesson *lesson, double seconds)
{
    const Lanes lanes = moving(lesson);
    /* Moves that a starved solver thread owes are not piled up further. */
    for (const Lane *lane = lanes.begin; lane < lanes.end; lane++)
        if (lane->head.target - lane->head.done > RING_CAPACITY)
            return;
    lesson->due += seconds * lesson->speed;
    uint64_t count = (uint64_t)lesson->due;
    if (count == 0)
        return;
    lesson->due -= (double)count;
    count = HANOI_MIN(count, lesson->allowance);
    lesson->allowance -= count;
    lesson->playing = count > 0 && moves_left(lanes) > 0;
    if (!lesson->playing)
        return;
    forward(lanes, count);
    for (Lane *lane = lanes.begin; lane < lanes.end; lane++)
        lane->motion.progress = transport_is_rushing(lesson) ? 1 : lesson->due / flight_share;
}

void transport_advance(Lesson *lesson, double seconds)
{
    for (Lane *lane = lesson->lanes; lane < lesson->lanes + LANES; lane++) {
        playhead_pull(&lane->head);
        if (lane_is_moving(lane))
            lane->motion.progress += seconds / duration_of(lesson, lane->motion.kind);
    }
    if (lesson->playing)
        play_on(lesson, seconds);
}
