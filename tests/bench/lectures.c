/* Reading lectures that are made to be slow, near the largest size and at an eighth of that. */
#include "bench.h"

#include "support/support.h"

#include "slides/lecture_reader.h"

enum { RUNS = 3, LINES = 9600, LINE_BYTES = 380, PARTS = 8 };

typedef struct {
    const char *what;
    const char *before, *after; /* a line repeats these, around a number that counts up */
    bool defines_labels;        /* on half of the lines */
} Case;

/* It is all notes, where a fault is only a warning and so never ends the reading early. */
static double time_reading(Case shape, int lines)
{
    FILE *file = tmpfile();
    fputs("<!-- hanoi-trees lecture format: 1 -->\n### Slide\n\n::: notes\n", file);
    for (int line = 0, number = 0; line < lines; line++) {
        if (shape.defines_labels && line < lines / 2)
            fprintf(file, "[label %d]: #", line);
        else
            for (int length = fprintf(file, "%s", shape.defines_labels ? "- " : "");
                 length < LINE_BYTES;)
                length += fprintf(file, "%s%d%s", shape.before, number++, shape.after);
        fputs("\n", file);
    }
    double samples[RUNS];
    for (int run = 0; run < RUNS; run++) {
        rewind(file);
        const double start = own_milliseconds();
        Lecture *lecture = lecture_read(file, (Opener){0}, NULL);
        samples[run] = own_milliseconds() - start;
        assert_non_null(lecture);
        lecture_free(lecture);
    }
    fclose(file);
    return percentile(samples, RUNS, 0.5);
}

void bench_lectures(Report *report)
{
    static const Case cases[] = {{"plain words", "word ", " "},
                                 {"unclosed details", "<details>", ""},
                                 {"unclosed hidden tags, all different", "<a", " hidden>"},
                                 {"unclosed comments", "x<!--", ""},
                                 {"unclosed fences", "~~~", ""},
                                 {"unclosed links", "[a](", "["},
                                 {"references to 4,800 labels", "[label ", "]", true}};
    report_heading("Reading a lecture of 9,600 lines, median of 3", "ms", "An eighth of it");
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++) /* quadratic time would be 64 times as long */
        report_ratio(report, cases[i].what, time_reading(cases[i], LINES),
                     time_reading(cases[i], LINES / PARTS), 2 * PARTS);
}
