/* The verdicts on generated programs, against what python3, cc, c++, java and node make of them.
 * REAL_PROGRAMS sets how many there are of each language, and REAL_SEED which. */
#include "generated/idioms.h"
#include "generated/real_runs.h"
#include "programs.h"
#include "support/shell.h"

#include "homework/programs/proof_words.h"

/* The Towers under their own rules, with one number for each peg's discs. */
static bool solves_towers(const Output *output, int height, int source, int goal)
{
    unsigned pegs[4] = {0};
    pegs[source] = (1U << height) - 1;
    for (size_t i = 0; i < output->count; i++) {
        unsigned *from = &pegs[output->moves[i].from.place];
        unsigned *to = &pegs[output->moves[i].to.place];
        const unsigned disc = *from & -*from;
        if (disc == 0 || (*to & (2 * disc - 1)))
            return false;
        *from -= disc;
        *to += disc;
    }
    return pegs[goal] == (1U << height) - 1;
}

static bool solves(const Homework *work, const Output *output, int height, int source, int goal)
{
    if (output->is_broken || work->places == 3)
        return !output->is_broken && solves_towers(output, height, source, goal);
    HanoiBoard *board = hanoi_board_full(2, height, 1, source);
    HanoiBoard *home = hanoi_board_full(2, height, 1, goal);
    bool is_legal = true;
    for (size_t i = 0; is_legal && i < output->count; i++)
        is_legal = hanoi_board_move(board, output->moves[i], NULL) == HANOI_LEGAL;
    const bool is_solved = is_legal && hanoi_board_same(board, home);
    hanoi_board_free(board);
    hanoi_board_free(home);
    return is_solved;
}

/* The place that the real call gives to the parameter which gets this place in the proof. */
static int real_place(const HanoiProgram *program, int place)
{
    int parameter = 0;
    while (hanoi_parameter_place(program, parameter) != place)
        parameter++;
    return parameter + 1;
}

static HanoiPosition real_position(const HanoiProgram *program, HanoiPosition position)
{
    position.place = (uint8_t)real_place(program, position.place);
    return program->has_pegs ? hanoi_place(position.place) : position;
}

static bool has_same_moves(const HanoiProgram *program, int height, const Output *output)
{
    const uint64_t count = hanoi_program_entry(program)->counts[height];
    HanoiWalk walk;
    if (count > 0)
        hanoi_program_walk(program, height, 0, &walk);
    for (size_t i = 0; i < HANOI_MIN(count, HANOI_LENGTH(output->moves));
         i++, hanoi_walk_advance(&walk, NULL)) {
        const HanoiCall *own = &walk.levels[walk.depth];
        if (hanoi_program_statement(program, own->procedure, own->statement)->callee != HANOI_NONE)
            return output->is_broken;
        const HanoiMove move = {real_position(program, own->arguments[0]),
                                real_position(program, own->arguments[1])};
        if (!output->is_broken && (i == output->count || !hanoi_same_move(move, output->moves[i])))
            return false;
    }
    return count > HANOI_LENGTH(output->moves) || (!output->is_broken && count == output->count);
}

/* The lowest height at which it does not carry the tower between these places, or 0. */
static int fails_at(const Homework *work, const Outputs *outputs, int source, int goal)
{
    const Output *by_height = outputs->from[work->keeps_discs ? source - 1 : 0];
    for (int height = 1; height <= work->tallest; height++)
        if (!solves(work, &by_height[height], height, source, goal))
            return height;
    return 0;
}

static bool is_right_somehow(const Homework *work, const Outputs *outputs)
{
    for (int source = 1; source <= work->places; source++)
        for (int goal = 1; goal <= work->places; goal++)
            if (source != goal && fails_at(work, outputs, source, goal) == 0)
                return true;
    return false;
}

/* What is false in the verdict, or an empty text. */
static HanoiText falsehood(const Homework *work, const Outputs *outputs,
                           const HanoiProgram *program, const HanoiProof *proof)
{
    const int said = proof->kind == HANOI_PROOF_FAILS ? proof->height : 0;
    const int real = fails_at(work, outputs, real_place(program, 1), real_place(program, 2));
    if (proof->kind == HANOI_PROOF_OPEN)
        return hanoi_text("it is left open");
    if ((said > work->tallest ? 0 : said) != real)
        return real ? hanoi_text("it really fails at height %d", real)
                    : hanoi_text("it is really right");
    /* After the first failure, a crash may hide the moves. */
    for (int height = 1; !work->keeps_discs && height <= work->tallest; height++) {
        const Output *output = &outputs->from[0][height];
        if (!has_same_moves(program, height, output))
            return hanoi_text("it makes other moves at height %d", height);
        if (output->is_broken)
            break;
    }
    return (HanoiText){""};
}

static void turn_moves(const Homework *work, Outputs *outputs)
{
    for (int height = 1; height <= work->tallest; height++) {
        Output *output = &outputs->from[0][height];
        for (size_t i = 0; i < output->count; i++)
            output->moves[i] = hanoi_reversed(output->moves[i]);
    }
}

typedef struct {
    int right, failing, failing_late, endless, refused;
    int quoted; /* true only as the verdict says that it read the line */
    int false_verdicts, plain_refusals;
} Tally;

static void judge(const char *text, const Homework *work, Outputs *outputs, Tally *tally)
{
    HanoiError error;
    HanoiProgram *program = program_of_bytes(text, strlen(text), &error);
    if (!program) {
        tally->refused++;
        tally->plain_refusals += !work->may_be_refused;
        if (!work->may_be_refused)
            printf("%sREFUSED: %s\n\n", text, error.text);
        return;
    }
    const HanoiProof proof = hanoi_prove(program);
    const HanoiText verdict = hanoi_proof_text(program, &proof);
    const bool fails = proof.kind == HANOI_PROOF_FAILS;
    HanoiText fault = falsehood(work, outputs, program, &proof);
    if (fails && proof.height <= work->tallest && is_right_somehow(work, outputs)) {
        fault = hanoi_text("it is really right");
    } else if (*fault.text && work->prints_target_first && !work->keeps_discs &&
               strstr(verdict.text, "was read as a move from")) {
        turn_moves(work, outputs);
        fault = falsehood(work, outputs, program, &proof);
        tally->quoted++;
    }
    if (*fault.text)
        printf("%sFALSE: %s, but: %s\n\n", text, fault.text, verdict.text);
    tally->false_verdicts += *fault.text != '\0';
    tally->right += !fails;
    tally->failing += fails;
    tally->failing_late += fails && proof.height > 2;
    tally->endless += fails && proof.run.ending == HANOI_RUN_ENDLESS;
    free(program);
}

static void compare_with(Language language)
{
    const int count = (int)number_from_environment("REAL_PROGRAMS", language == CPP ? 60 : 150);
    uint64_t seed = number_from_environment("REAL_SEED", 1) * LANGUAGES + language;
    Homework *works = hanoi_allocate((size_t)count, sizeof *works);
    for (int i = 0; i < count; i++)
        works[i] = write_homework(language, i, hanoi_random(&seed));
    char *all = run_really(language, works, count);
    const char *printed = all;
    Outputs *outputs = hanoi_allocate(1, sizeof *outputs);
    Tally tally = {0};
    for (int i = 0; i < count; i++) {
        char *text = NULL;
        hanoi_append(&text, "%s%s", dialects[language].imports, works[i].copies.handed_in);
        read_outputs(&printed, &works[i], outputs);
        judge(text, &works[i], outputs, &tally);
        free(text);
    }
    free(outputs);
    free(all);
    free(works);
    print_message("%d right, %d failing (%d first above height 2, %d endless), %d refused; "
                  "%d true only as quoted, %d false\n",
                  tally.right, tally.failing, tally.failing_late, tally.endless, tally.refused,
                  tally.quoted, tally.false_verdicts);
    assert_int_equal(tally.false_verdicts, 0);
    assert_int_equal(tally.plain_refusals, 0);
    assert_true(tally.right > count / 4 && tally.failing > count / 5 && tally.refused < count / 3);
}

TEST(python)
{
    compare_with(PYTHON);
}

TEST(c)
{
    compare_with(C);
}

TEST(cpp)
{
    compare_with(CPP);
}

TEST(java)
{
    compare_with(JAVA);
}

TEST(javascript)
{
    compare_with(JAVASCRIPT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(python), cmocka_unit_test(c),          cmocka_unit_test(cpp),
        cmocka_unit_test(java),   cmocka_unit_test(javascript),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
