/* The figures that are measured on running programs. Memory is read from /proc, so these need
 * Linux. */
#include "bench.h"

#include "support/x_server.h"

#include <time.h>

enum { RUNS = 21 };

#define PLAYING "--size 1920x1080 -n 5 --code --play"

static void pause_for(double seconds)
{
    const struct timespec time = {(time_t)seconds,
                                  (long)(1e9 * (seconds - (double)(time_t)seconds))};
    nanosleep(&time, NULL);
}

/* The two take turns, so that both meet the same conditions. */
static void time_commands(const char *const commands[2], int runs, double medians[2])
{
    double samples[2][RUNS];
    for (int run = 0; run < runs; run++)
        for (int i = 0; i < 2; i++) {
            const double start = milliseconds();
            assert_int_equal(shell_wait(shell_start(commands[i])), 0);
            samples[i][run] = milliseconds() - start;
        }
    for (int i = 0; i < 2; i++)
        medians[i] = percentile(samples[i], (size_t)runs, 0.5);
}

static double megabytes_of(pid_t process)
{
    return strtod(shell("awk '/VmRSS/ {print $2}' /proc/%d/status", (int)process).out, NULL) / 1024;
}

void bench_moves(Report *report)
{
    setenv("BENCH", BENCH_FOLDER, 1);
    const Outcome ours = shell("\"$H\" moves -n 14 | cksum");
    assert_string_equal(ours.out, shell("\"$BENCH/plain_moves\" | cksum").out);
    double medians[2];
    time_commands(
        (const char *const[]){"\"$H\" moves -n 14 >/dev/null", "\"$BENCH/plain_moves\" >/dev/null"},
        5, medians);
    report_heading("Printing moves", "ms", "Plain printf");
    report_ratio(report, "moves -n 14, median of 5", medians[0], medians[1], 0.2);
    const pid_t endless = shell_start("\"$H\" moves -n 36 >/dev/null");
    pause_for(0.2);
    const double early = megabytes_of(endless);
    pause_for(2);
    report_heading("Memory while printing", "MB", "After 0.2 s");
    report_row(report, "moves -n 36, after 2 s more", megabytes_of(endless), early, early + 1);
    stop_process(endless);
}

static double processor_share(pid_t process)
{
    static const char command[] =
        "cat /proc/%d/task/*/schedstat | awk '{n += $1} END {printf \"%%.0f\", n}'";
    pause_for(1);
    const double before = strtod(shell(command, (int)process).out, NULL);
    pause_for(3);
    return 100 * (strtod(shell(command, (int)process).out, NULL) - before) / 3e9;
}

static double share_of(const char *command)
{
    const pid_t program = shell_start(command);
    const double share = processor_share(program);
    assert_int_equal(stop_process(program), 0);
    return share;
}

/* SDL turns the signal into the same event as closing the window. */
static double time_quitting(pid_t process)
{
    const double start = milliseconds();
    assert_int_equal(stop_process(process), 0);
    return milliseconds() - start;
}

static void bench_quitting(Report *report, double baseline)
{
    static const char *const states[][2] = {
        {"quitting at rest with full rings", "-n 10"},
        {"quitting at top speed", "-n 10 --play --speed 35000"},
        {"quitting during a search", "--tree LLLLLLLLLLLLLLLLLLL,LRRLRLR,RLRLRLRLRLRLRL,RRLLRRLL"}};
    for (size_t i = 0; i < HANOI_LENGTH(states); i++) {
        const pid_t program = x_window_start(hanoi_text("--size 1920x1080 %s", states[i][1]).text);
        pause_for(0.4);
        assert_true(i < 2 || strstr(shell("xdotool getwindowname $W").out, "searching"));
        report_ratio(report, states[i][0], time_quitting(program), baseline, 25);
    }
}

static void bench_long_play(Report *report)
{
    const pid_t program = x_window_start("--size 1920x1080 -m 1 -n 20 --code --speed 35000");
    pause_for(0.5); /* so that both figures include the memory that it prepares at rest */
    shell("xdotool key space");
    pause_for(3);
    const double early = megabytes_of(program);
    x_expect_title("t 1048575/1048575, f 1048575/1048575");
    report_heading("Memory while playing", "MB", "After 3 s");
    report_row(report, "after 1,048,575 moves on each of two boards", megabytes_of(program), early,
               early + 3);
    stop_process(program);
}

void bench_window(Report *report)
{
    setenv("BENCH", BENCH_FOLDER, 1);
    setenv("SDL_RENDER_DRIVER", "software", 1);
    const pid_t server = x_server_start();
    double medians[2];
    time_commands((const char *const[]){"\"$BENCH/first_frame\"", "\"$BENCH/empty_window\""}, RUNS,
                  medians);
    report_heading("Starting and quitting at 1080p", "ms", "Empty window");
    report_ratio(report, "start to first frame, median of 21", medians[0], medians[1], 1.5);

    const pid_t empty = shell_start("\"$BENCH/empty_window\" wait");
    const double empty_share = processor_share(empty);
    bench_quitting(report, time_quitting(empty));
    report_heading("Processor time at 1080p", "% of core", "Baseline");
    report_row(report, "at rest, height 10 with code; beside an empty window",
               share_of("\"$H\" --size 1920x1080 -n 10 --at 5000 --code --family --labels"),
               empty_share, 1);
    report_ratio(report, "playing, height 5 with code; beside painting every frame whole",
                 share_of("\"$H\" " PLAYING), share_of("\"$BENCH/whole_frames\" " PLAYING), 0.4);
    bench_long_play(report);
    stop_process(server);
}
