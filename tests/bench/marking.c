/* Marking a long list, beside reading the same file word by word with fscanf. */
#include "bench.h"

#include "support/shell.h"

enum { RUNS = 5, MOST_TIMES_SLOWER = 14 /* half the speed of version 1.0.0, which took 7 */ };

static double time_plain_reading(void)
{
    const double start = milliseconds();
    FILE *file = fopen("list", "r");
    assert_non_null(file);
    size_t words = 0;
    for (char word[80]; fscanf(file, "%79s", word) == 1;)
        words++;
    fclose(file);
    assert_true(words > 0);
    return milliseconds() - start;
}

static double time_check(const char *options)
{
    const double start = milliseconds();
    assert_int_equal(shell("\"$H\" check %s list", options).status, 0);
    return milliseconds() - start;
}

void bench_marking(Report *report)
{
    static const struct {
        const char *what, *options, *filter;
    } lists[] = {
        {"1,254,463 moves such as 1LL 4", "-n 12", "cat"},
        {"1,048,575 such as Move disk from 1 to 3", "-m 1 -n 20",
         "tr -d U | awk '{print \"Move disk from\", $1, \"to\", $2}'"},
    };
    report_heading("Checking a list, median of 5", "ms", "Plain fscanf");
    for (size_t i = 0; i < HANOI_LENGTH(lists); i++) {
        assert_int_equal(
            shell("\"$H\" moves %s | %s >list", lists[i].options, lists[i].filter).status, 0);
        double samples[2][RUNS];
        for (int run = 0; run < RUNS; run++) {
            samples[0][run] = time_check(lists[i].options);
            samples[1][run] = time_plain_reading();
        }
        const double baseline = percentile(samples[1], RUNS, 0.5);
        report_ratio(report, lists[i].what, percentile(samples[0], RUNS, 0.5), baseline,
                     MOST_TIMES_SLOWER);
    }
}
