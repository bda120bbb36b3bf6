/* The benchmark: every figure beside its baseline from the same run, and beside its target. */
#ifndef BENCH_H
#define BENCH_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    int misses;
} Report;

double milliseconds(void);

/* For work on this thread. With BENCH_BUSY=1 it is the thread's own processor time, which leaves
 * out what other programs take, but also any waiting of ours. */
double own_milliseconds(void);

/* Sorts the samples. */
double percentile(double *samples, size_t count, double share);

/* Begins a table, in Markdown as docs/performance.md has it. */
void report_heading(const char *what, const char *unit, const char *baseline);

/* For a target that is the same on any machine. `most` is in the figure's unit; 0 if it has none.
 */
void report_row(Report *report, const char *what, double figure, double baseline, double most);

/* For a target of so many times the baseline. */
void report_ratio(Report *report, const char *what, double figure, double baseline, double times);

/* The same for a time that should also fit into one frame of a 60 Hz screen. That is only the aim,
 * as a slow machine misses it through no fault of the code. */
void report_frame_time(Report *report, const char *what, double figure, double baseline,
                       double times);

void bench_frames(Report *report);
void bench_seeks(Report *report);
void bench_actions(Report *report);
void bench_large_screen(Report *report);
void bench_hints(Report *report);
void bench_lectures(Report *report);
void bench_map(Report *report);
void bench_moves(Report *report);
void bench_marking(Report *report);
void bench_notes(Report *report);
void bench_proving(Report *report);
void bench_window(Report *report);

#endif
