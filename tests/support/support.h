/* What every test includes: cmocka, and short ways to say positions, moves and boards. */
#ifndef TEST_SUPPORT_H
#define TEST_SUPPORT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "base/allocation.h"
#include "base/arithmetic.h"
#include "base/text.h"
#include "game/plan.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define TEST(name) static void name(void **state __attribute__((unused)))

/* A function does the work, so that a command in the arguments runs once. */
#define assert_contains(text, part) assert_contains_at(text, part, __FILE__, __LINE__)
void assert_contains_at(const char *text, const char *part, const char *file, int line);

HanoiPosition position_of(const char *text, int arity);

/* From "1LL 4". */
HanoiMove move_of(const char *text, int arity);
HanoiText move_text(HanoiMove move, int arity);

void assert_board(const HanoiBoard *board, const char *text);

/* Also the same nodes at the same positions, not only the same sizes. */
void assert_identical_boards(const HanoiBoard *a, const HanoiBoard *b);

/* Every node stands where the board says, on a place or a larger node. */
void assert_legal_board(const HanoiBoard *board);

/* Replays the plan, move by move under the rules, and expects the goal. */
void assert_plan_reaches(const HanoiPlan *plan, const HanoiBoard *goal);

/* A number below `bound`. */
int random_below(uint64_t *seed, int bound);

uint64_t number_from_environment(const char *name, uint64_t otherwise);

/* Whether THOROUGH is set, as in CI. If not, the longest searches are shortened. */
bool is_thorough(void);

/* Whether random runs and large cases may be shortened too. Under a sanitizer they never are. */
bool is_quick(void);

/* For a test that cannot run on this machine. tests/run-suites reports the reason. */
void skip_because(const char *reason);

/* A table in tests/data, read a row at a time after its header. */
typedef struct {
    FILE *file;
    char line[1024];
    const char *cells[8];
    int rows;
} Table;

Table table_open(const char *name);
bool table_next(Table *table); /* closes the file after the last row */
int table_number(const Table *table, int column);

#ifdef _WIN32
/* Under Wine, tests that run side by side would race for the same names. */
#define tmpfile own_tmpfile
FILE *own_tmpfile(void);

/* Windows lacks it. This one is for reading only. */
FILE *fmemopen(const void *bytes, size_t size, const char *mode);
#endif

/* A whole file; release it with free(). */
char *read_file(const char *path);

#endif
