#include "bench.h"

#include "support/shell.h"

#include <time.h>

static double read_clock(clockid_t clock)
{
    struct timespec time;
    clock_gettime(clock, &time);
    return 1e3 * (double)time.tv_sec + 1e-6 * (double)time.tv_nsec;
}

double milliseconds(void)
{
    return read_clock(CLOCK_MONOTONIC);
}

double own_milliseconds(void)
{
    return read_clock(getenv("BENCH_BUSY") ? CLOCK_THREAD_CPUTIME_ID : CLOCK_MONOTONIC);
}

static int ascending(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

double percentile(double *samples, size_t count, double share)
{
    qsort(samples, count, sizeof *samples, ascending);
    return samples[(size_t)(share * (double)(count - 1))];
}

void report_heading(const char *what, const char *unit, const char *baseline)
{
    printf("\n| %-62s | %8s | %14s | Ratio | At most |\n|---|--:|--:|--:|---|\n", what, unit,
           baseline);
}

/* About three digits, and never an exponent. */
static HanoiText rounded(double figure)
{
    return hanoi_text("%.*f", (figure < 99.95) + (figure < 9.995), figure);
}

static void print_row(Report *report, const char *what, double figure, double baseline,
                      HanoiText target, bool is_missed)
{
    report->misses += is_missed;
    printf("| %-62s | %8s | %14s | %5s | %s%s |\n", what, rounded(figure).text,
           rounded(baseline).text, baseline >= 0.005 ? rounded(figure / baseline).text : "",
           target.text, is_missed ? " **MISSED**" : "");
    fflush(stdout);
}

void report_row(Report *report, const char *what, double figure, double baseline, double most)
{
    print_row(report, what, figure, baseline, most > 0 ? hanoi_text("%.3g", most) : (HanoiText){""},
              most > 0 && figure > most);
}

void report_ratio(Report *report, const char *what, double figure, double baseline, double times)
{
    print_row(report, what, figure, baseline, hanoi_text("%g×", times), figure > times * baseline);
}

void report_frame_time(Report *report, const char *what, double figure, double baseline,
                       double times)
{
    const HanoiText target =
        hanoi_text("%g×; %s 16.7 ms", times, figure > 1000.0 / 60 ? "over the aim of" : "aim");
    print_row(report, what, figure, baseline, target, figure > times * baseline);
}

/* With an argument, only that part. */
int main(int argc, char *argv[])
{
    static const struct {
        const char *name;
        void (*run)(Report *);
    } parts[] = {{"frames", bench_frames},   {"seeks", bench_seeks}, {"actions", bench_actions},
                 {"4k", bench_large_screen}, {"notes", bench_notes}, {"window", bench_window},
                 {"hints", bench_hints},     {"moves", bench_moves}, {"marking", bench_marking},
                 {"proving", bench_proving}, {"map", bench_map},     {"lectures", bench_lectures}};
    void *scratch;
    if (scratch_enter(&scratch) != 0)
        return EXIT_FAILURE;
    Report report = {0};
    HanoiText names = {""};
    bool has_run = false;
    for (size_t i = 0; i < HANOI_LENGTH(parts); i++) {
        hanoi_text_add(&names, " %s", parts[i].name);
        if (argc == 1 || strcmp(argv[1], parts[i].name) == 0) {
            parts[i].run(&report);
            has_run = true;
        }
    }
    if (has_run)
        printf("\n%s missed\n", hanoi_counted((uint64_t)report.misses, "target").text);
    else
        fprintf(stderr, "The benchmark has no part %s. Its parts are:%s\n", argv[1], names.text);
    return scratch_leave(&scratch) || report.misses > 0 || !has_run;
}
