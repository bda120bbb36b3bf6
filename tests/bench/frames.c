/* The figures that are measured inside this process, on SDL's software renderer. */
#include "bench.h"

#include "painted.h"

enum { SAMPLES = 240 };

typedef struct {
    const char *name, *keys;
} View;

/* In the first so many, a step sends a node through the air; and there is a timeline to seek on. */
enum { STEPPING_VIEWS = 4, SEEKING_VIEWS = 6 };

static const View views[] = {{"two boards", ""},
                             {"two boards, code, families, labels", "c k l"},
                             {"h, code, families, labels", "h c k l"},
                             {"hands-on, families, labels", "k l p"},
                             {"quiz, code, families, labels", "c k l q"},
                             {"tree editor", "e"},
                             {"numbers", "n"},
                             {"keys", "?"}};

static Painted *open_view(View view, int height, int scale)
{
    Lesson *lesson = lesson_with(hanoi_text("-n %d", height).text);
    press(lesson, view.keys);
    return painted_open(lesson, 1920 * scale, 1080 * scale);
}

/* The median frame. From mid-game, each step follows as soon as the last one has landed. */
static double time_frames(View view, int height, int scale, bool is_whole)
{
    Painted *screen = open_view(view, height, scale);
    Lesson *lesson = screen->loop.lesson;
    const bool steps = lesson_page(lesson) == PAGE_BOARDS &&
                       room_scene(&lesson->room)->puzzle.kind != HANOI_PUZZLE_TREE;
    if (steps)
        lesson_act(lesson, (Action){ACTION_SEEK, .value = boards_length(&lesson->room.boards) / 5});
    double samples[SAMPLES];
    int painted = 0;
    for (int i = 0; i < SAMPLES; i++) {
        if (steps && lesson_quiet_time(lesson) != 0)
            press(lesson, "Right");
        if (is_whole)
            loop_wipe(&screen->loop.slides);
        const double start = own_milliseconds();
        loop_advance(&screen->loop, 1.0 / 60);
        loop_draw(&screen->loop);
        samples[i] = own_milliseconds() - start;
        painted += screen->loop.slides.changes.part_count > 0;
    }
    assert_true(painted > 0.8 * SAMPLES); /* a frame in which nothing moves would prove nothing */
    painted_close(screen);
    return percentile(samples, SAMPLES, 0.5);
}

/* The targets are for 1080p and 4K, each at heights 5 and 10. */
static void report_slowest_views(Report *report, bool is_whole, const double targets[2][2])
{
    for (int scale = 1; scale <= 2; scale++)
        for (int height = 5; height <= 10; height += 5) {
            double slowest = 0;
            const char *name = "";
            for (size_t i = 0; i < (is_whole ? HANOI_LENGTH(views) : STEPPING_VIEWS); i++) {
                const double time = time_frames(views[i], height, scale, is_whole);
                name = time > slowest ? views[i].name : name;
                slowest = fmax(slowest, time);
            }
            report_frame_time(
                report,
                hanoi_text("%s, height %d: %s", scale == 1 ? "1080p" : "4K", height, name).text,
                slowest, time_empty_frame(1920 * scale, 1080 * scale),
                targets[scale - 1][height == 10]);
        }
}

void bench_frames(Report *report)
{
    report_heading("A frame with a node in the air, slowest of 4 views", "ms", "Empty frame");
    report_slowest_views(report, false, (const double[2][2]){{3, 8}, {1, 1}});
    report_heading("A frame painted whole, slowest of 8 views", "ms", "Empty frame");
    report_slowest_views(report, true, (const double[2][2]){{15, 25}, {10, 15}});
}

static double time_slowest_seek(View view)
{
    Painted *screen = open_view(view, 10, 1);
    Lesson *lesson = screen->loop.lesson;
    loop_draw(&screen->loop);
    uint64_t seed = 1;
    double slowest = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
        const HanoiPlan *plan = lane_at(lesson, lesson->room.boards.visible.first)->head.plan;
        const uint64_t done = hanoi_random(&seed) % plan->length;
        const double start = own_milliseconds();
        lesson_act(lesson, (Action){ACTION_SEEK, .value = done});
        loop_draw(&screen->loop);
        slowest = fmax(slowest, own_milliseconds() - start);
    }
    painted_close(screen);
    return slowest;
}

/* What a seek would take if it had to play t's moves from the start. */
static double time_replay(void)
{
    Lesson *lesson = lesson_with("-n 10 -s t");
    const HanoiPlan *plan = lane_at(lesson, 0)->head.plan;
    const double start = own_milliseconds();
    HanoiBoard *board = hanoi_board_copy(plan->start);
    HanoiCursor cursor;
    HanoiMove move;
    for (hanoi_cursor_seek(&cursor, plan, 0); hanoi_cursor_next(&cursor, &move);)
        hanoi_board_move(board, move, NULL);
    const double time = own_milliseconds() - start;
    hanoi_board_free(board);
    lesson_free(lesson);
    return time;
}

void bench_seeks(Report *report)
{
    double slowest = 0;
    const char *name = "";
    for (int i = 0; i < SEEKING_VIEWS; i++) {
        const double time = time_slowest_seek(views[i]);
        name = time > slowest ? views[i].name : name;
        slowest = fmax(slowest, time);
    }
    report_heading("A seek at height 10 with its frame, slowest of 240 in 6 views", "ms",
                   "Replaying t");
    report_frame_time(report, name, slowest, time_replay(), 0.8);
}

/* Off every procedure's path. */
static void scramble(HanoiBoard *board, uint64_t *seed)
{
    for (int tries = 0; tries < 20000; tries++) {
        const int32_t node = random_below(seed, board->node_count);
        hanoi_board_move(
            board,
            (HanoiMove){hanoi_slot_position(board, board->nodes[node].slot),
                        hanoi_slot_position(board, random_below(seed, hanoi_slot_count(board)))},
            NULL);
    }
}

void bench_hints(Report *report)
{
    double hints[SAMPLES];
    double seeks[SAMPLES];
    uint64_t seed = 1;
    for (int i = 0; i < SAMPLES; i++) {
        double start = own_milliseconds();
        HanoiBoard *board =
            hanoi_board_at((HanoiTask){HANOI_F, 2, 10}, hanoi_random(&seed) % 100000, NULL);
        seeks[i] = own_milliseconds() - start;
        scramble(board, &seed);
        HanoiMove move;
        start = own_milliseconds();
        assert_true(hanoi_board_hint(board, &move));
        hints[i] = own_milliseconds() - start;
        hanoi_board_free(board);
    }
    report_heading("A hint at height 10", "ms", "A plain seek");
    report_ratio(report, "slowest of 240 scrambled boards", percentile(hints, SAMPLES, 1),
                 percentile(seeks, SAMPLES, 0.5), 100);
}

/* From the key to the frame that has both routes, with the worker's time. */
static double time_until_shown(const char *arguments, const char *keys)
{
    Painted *screen = painted_open(lesson_with(arguments), 1920, 1080);
    loop_draw(&screen->loop);
    const double start = milliseconds();
    press(screen->loop.lesson, keys);
    loop_draw(&screen->loop);
    const double time = milliseconds() - start;
    const Boards *boards = &screen->loop.lesson->room.boards;
    assert_true(!boards->scene.look.map || boards->lanes[boards->visible.count - 1].route);
    painted_close(screen);
    return time;
}

void bench_map(Report *report)
{
    static const char *const games[] = {"-n 3", "-n 10", "-m 1 -n 20", "-m 5 -n 2"};
    static const int heights[] = {3, 5, 10};
    report_heading("From Ctrl+G to the map on the screen", "ms", "From C to the code");
    for (size_t i = 0; i < HANOI_LENGTH(games); i++)
        report_row(report, games[i], time_until_shown(games[i], "Ctrl+g"),
                   time_until_shown(games[i], "c"), 300);
    report_heading("A frame of a step with the map, 1080p", "ms", "With the code");
    for (size_t i = 0; i < HANOI_LENGTH(heights); i++)
        report_ratio(report, hanoi_text("height %d", heights[i]).text,
                     time_frames((View){.keys = "Ctrl+g"}, heights[i], 1, false),
                     time_frames((View){.keys = "c"}, heights[i], 1, false), 1);
}
