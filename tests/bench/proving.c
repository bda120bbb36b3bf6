/* A verdict, from the text to its words, beside finding the same by running every height. */
#include "bench.h"

#include "homework/programs/built_in.h"
#include "homework/programs/parser.h"
#include "homework/programs/program_text.h"
#include "homework/programs/proof_words.h"
#include "homework/programs/reading/source.h"
#include "support/shell.h"

#include <sys/stat.h>

enum { MOST_MILLISECONDS = 50, RUNS = 5 };

typedef struct {
    double verdict, running;
} Times;

static double time_running(const HanoiProgram *program)
{
    const double start = milliseconds();
    for (int height = 1;
         hanoi_program_run(program, height, HANOI_PROOF_MOVES).ending == HANOI_RUN_SOLVED;)
        height++;
    return milliseconds() - start;
}

/* Frees the text, and keeps the times of the slowest verdict so far. */
static void time_text(char *text, Times *worst)
{
    double samples[2][RUNS];
    for (int run = 0; run < RUNS; run++) {
        const double start = milliseconds();
        FILE *file = fmemopen(text, strlen(text), "r");
        HanoiProgram *program = hanoi_program_read(file, NULL);
        assert_non_null(program);
        const HanoiProof proof = hanoi_prove(program);
        assert_contains(hanoi_proof_text(program, &proof).text, "height");
        samples[0][run] = milliseconds() - start;
        samples[1][run] = time_running(program);
        fclose(file);
        free(program);
    }
    if (percentile(samples[0], RUNS, 0.5) > worst->verdict)
        *worst = (Times){percentile(samples[0], RUNS, 0.5), percentile(samples[1], RUNS, 0.5)};
    free(text);
}

static Times time_exchanges(void)
{
    Times worst = {0};
    HanoiProgram *program = hanoi_built_in_program(HANOI_F, 2);
    for (int index = program->procedures[HANOI_F].first; index < program->statement_count;
         index++) {
        const int procedure = hanoi_statement_owner(program, index);
        HanoiExchange exchange = {procedure, index - program->procedures[procedure].first};
        for (exchange.other = 1; exchange.other < program->statements[index].argument_count;
             exchange.other++)
            for (exchange.one = 0; exchange.one < exchange.other; exchange.one++) {
                hanoi_program_exchange(program, exchange);
                time_text(hanoi_program_text(program), &worst);
                hanoi_program_exchange(program, exchange);
            }
    }
    free(program);
    return worst;
}

static void report_file(Report *report, const char *what, const char *path)
{
    Times times = {0};
    time_text(read_file(path), &times);
    report_row(report, what, times.verdict, times.running, MOST_MILLISECONDS);
}

/* A program of the greatest size, nearly all of which is short lexemes that are not judged. */
static char *longest_source(void)
{
    static const char line[] = "k = f(k, [1, 2]) + 1;\n";
    char *text = hanoi_allocate(HANOI_MAX_SOURCE, 1);
    size_t used = (size_t)snprintf(text, HANOI_MAX_SOURCE, "%s",
                                   "function h(n, a, b, c) { if (n > 0) {\n"
                                   "h(n-1, a, c, b); console.log(a, b); h(n-1, c, b, a); } }\n");
    for (; used + sizeof line < HANOI_MAX_SOURCE; used += strlen(line))
        memcpy(text + used, line, sizeof line);
    return text;
}

static double time_command(const char *command)
{
    const double start = milliseconds();
    assert_in_range(shell("%s", command).status, 0, 1);
    return milliseconds() - start;
}

/* Every other student has exchanged two pegs. */
static void report_class(Report *report)
{
    enum { STUDENTS = 3000, MOST_TIMES_CAT = 50 };
    char *text = read_file(TEST_DATA "/procedures/python.txt");
    char *pegs = strstr(text, "aux, src");
    assert_int_equal(mkdir("class", 0700), 0);
    for (int i = 0; i < STUDENTS; i++) {
        assert_int_equal(mkdir(hanoi_text("class/%d", i).text, 0700), 0);
        FILE *file = fopen(hanoi_text("class/%d/towers.py", i).text, "w");
        assert_non_null(file);
        fprintf(file, "%.*s%s, dst)\n", (int)(pegs - text), text, i % 2 ? "src, aux" : "aux, src");
        assert_int_equal(fclose(file), 0);
    }
    free(text);
    report_heading("Proving a class", "ms", "cat");
    report_ratio(report, "3,000 students, half of them wrong",
                 time_command("\"$H\" prove class >sheet"), time_command("cat class/*/* >all"),
                 MOST_TIMES_CAT);
    assert_string_equal(shell("grep -c 'are exchanged' sheet").out, "1500\n");
}

void bench_proving(Report *report)
{
    report_heading("Reading and a verdict, median of 5", "ms", "Only running");
    report_file(report, "the paper's f, g and h", TEST_DATA "/procedures/pasted-f.txt");
    const Times worst = time_exchanges();
    report_row(report, "the slowest of their 111 exchanges", worst.verdict, worst.running,
               MOST_MILLISECONDS);
    report_file(report, "one that is not proved, and is run to the limit",
                TEST_DATA "/procedures/unproved.txt");
    report_file(report, "the Towers in Python", TEST_DATA "/procedures/python.txt");
    Times longest = {0};
    time_text(longest_source(), &longest);
    report_row(report, "100,000 bytes of JavaScript", longest.verdict, longest.running,
               MOST_MILLISECONDS);
    report_class(report);
}
