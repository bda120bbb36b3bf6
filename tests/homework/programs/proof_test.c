#include "programs.h"

#include "homework/programs/built_in.h"
#include "homework/programs/proof_words.h"

/* Blame falls on the exchanged statement or, if that can be made, on a later one of its body. */
static void tally_exchange(HanoiProgram *program, HanoiExchange exchange, int totals[8])
{
    assert_true(hanoi_program_exchange(program, exchange));
    const HanoiProof proof = hanoi_prove(program);
    const int height = check_against_plain_running(program, &proof, program->arity > 2 ? 5 : 7);
    totals[height]++;
    assert_int_equal(proof.kind, height ? HANOI_PROOF_FAILS : HANOI_PROOF_RIGHT);
    if (height) {
        assert_int_equal(proof.flaw.procedure, exchange.procedure);
        assert_true(proof.flaw.statement >= exchange.statement ||
                    proof.flaw.statement == HANOI_NONE);
    }
    hanoi_program_exchange(program, exchange);
}

static void tally_exchanges(HanoiStrategy entry, int arity, int totals[8])
{
    HanoiProgram *program = hanoi_built_in_program(entry, arity);
    int reached[HANOI_MAX_PROCEDURES];
    const int count = hanoi_program_reach(program, reached);
    for (int i = 0; i < count; i++)
        for (int line = 0; line < program->procedures[reached[i]].statement_count; line++) {
            const int given = hanoi_program_statement(program, reached[i], line)->argument_count;
            for (int one = 0; one < given; one++)
                for (int other = one + 1; other < given; other++)
                    tally_exchange(program, (HanoiExchange){reached[i], line, one, other}, totals);
        }
    free(program);
}

TEST(every_exchange_gets_the_verdict_of_plain_running)
{
    int in_f[8] = {0};
    int in_t[8] = {0};
    tally_exchanges(HANOI_F, 2, in_f);
    tally_exchanges(HANOI_T, 2, in_t);
    assert_memory_equal(in_f, ((int[8]){30, 1, 18, 28, 34}), sizeof in_f);
    assert_memory_equal(in_t, ((int[8]){4, 1, 20}), sizeof in_t);
    for (int arity = 1; arity <= 3; arity++)
        for (int strategy = 0; strategy < HANOI_STRATEGIES; strategy++)
            tally_exchanges((HanoiStrategy)strategy, arity, (int[8]){0});
}

static void assert_verdict(const char *text, const char *verdict)
{
    HanoiProgram *program = program_of(text);
    const HanoiProof proof = hanoi_prove(program);
    assert_string_equal(hanoi_proof_text(program, &proof).text, verdict);
    free(program);
}

TEST(each_kind_of_flaw_is_put_in_words)
{
    static const char *const cases[][2] = {
        {"move(b, a)", "in line 2, move expects a root at b, which is empty"},
        {"move(a, b)", "in line 2, move expects a bare root at a, but aL still holds a tree"},
        {"move(aL, b)", "in line 2, move expects a root to go from one parameter to another"},
        {"t(n-1, bL,a,c,d)", "in line 2, t expects a position bL, but no root stands at b"},
        {"t(n-1, aL,b,b,c)\n" T_BODY, "t expects different positions, but is given b twice"},
        {"t(n-1, c,aL,b,d)\n" T_BODY, "in line 2, t expects a tree at c, which is empty"},
        {"t(n-1, a,c,b,d)\n" T_BODY, "which holds a root of size n: name a leg, such as aL"},
        {"t(n-1, aL,c,aR,d)\n" T_BODY, "t expects nothing at aR, which holds a tree of height n-1"},
        {"t(n-1, aL,c,b,d) t(n-1, aR,d,aL,b) move(a, b)",
         "but not at the goal; after line 2, t must leave a tree at bL, which is empty"}};
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++) {
        HanoiProgram *program = program_of(hanoi_text(T_HEADING "%s", cases[i][0]).text);
        const HanoiProof proof = hanoi_prove(program);
        assert_contains(hanoi_proof_text(program, &proof).text, cases[i][1]);
        free(program);
    }
}

#define A_TO_B "; t is to carry the tower from a (peg 1) to b (peg 2)"

TEST(the_three_verdicts)
{
    assert_verdict(T_HEADING T_BODY, "right for every height: longer than f, first at height 3");
    assert_verdict("t(n, a,b,c): if n>0\nt(n-1, aU,c,b)\nmove(a, b)\nt(n-1, c,a,bU)",
                   "fails at height 2: it ends after 3 moves, but not at the goal; after line 4, "
                   "t must leave a tower on b, which holds only disc n" A_TO_B);
    assert_verdict("t(n, a,b,c): if n>0\nt(n-1, aU,c,b)\nmove(a, c)\nt(n-1, c,bU,a)",
                   "fails at height 1: it ends after 1 move, but not at the goal; in line 3, move "
                   "expects nothing on c, which holds a tower of n-1 discs" A_TO_B);
    assert_verdict(
        "t(n, a,c,b): if n>0\nt(n-1, aU,b,c)\nmove(a, c)\nt(n-1, b,cU,a)",
        "right for every height: shortest, with 2^n - 1 moves; t carries the tower from a to c");
    assert_verdict(UNPROVED,
                   "right up to height 16, not proved: in line 2, u expects nothing on "
                   "a, which holds disc n; s is to carry the tower from a (peg 1) to b (peg 2)");
}

TEST(a_procedure_that_keeps_another_promise_than_the_games_fails)
{
    assert_verdict("t(n, a,b,c): if n>0\nt(n-1, aU,c,b)\nmove(b, a)",
                   "fails at height 1: move 1 (2 → 1, line 3) is illegal: peg 2 is empty; in "
                   "line 3, move expects disc n on b, which is empty" A_TO_B);
    assert_verdict("t(n, a,b,c): if n>0\nt(n-1, aU,c,b)\nmove(a, c)\nt(n-1, b,a,cU)",
                   "fails at height 1: it ends after 1 move, but not at the goal; after line 4, t "
                   "ends on its third position, c, but the goal is its second, b" A_TO_B);
}

/* It does move a tower to b, at every height, but from c, where the game has none. */
TEST(a_procedure_that_starts_from_the_wrong_place_fails)
{
    assert_verdict(
        "t(n,a,b,c): if n>0 t(n-1,b,a,cU) move(c,b) t(n-1,c,bU,a)",
        "fails at height 1: move 1 (3 → 2, line 1) is illegal: peg 3 is empty; in "
        "line 1, t expects disc n on c, as it names its leg, but it is not there" A_TO_B);
}

#define PEGS "t(n, a,b,c):\n"
#define STEP "t(n-1, a,c,b)\nmove(a, b)\nt(n-1, c,b,a)\n"

TEST(the_commonest_slips_have_their_own_words)
{
    assert_verdict(PEGS STEP, "fails at height 1: it never stops; in line 2, the calls go on to "
                              "n = 0, -1, -2, and no base case stops them" A_TO_B);
    assert_verdict(PEGS "if n == 1: move(a, b)\n" STEP,
                   "fails at height 1: it never stops; the base case in line 2 does not return, so "
                   "line 3 runs after it" A_TO_B);
    assert_verdict(PEGS "if n == 0: return\nif n == 1: move(a, b)\n" STEP,
                   "fails at height 1: move 2 (1 → 2, line 5) is illegal: peg 1 is empty; the base "
                   "case in line 3 does not return, so line 5 runs after it" A_TO_B);
    assert_verdict(PEGS "if n == 1: return\n" STEP,
                   "fails at height 1: it ends after 0 moves, but not at the goal; when n is 1, no "
                   "move is made, but t must leave disc n on b, which is empty" A_TO_B);
    assert_verdict(PEGS "if n>0\nt(n-1, a,b,c)\nmove(a, b)\nt(n-1, c,b,a)",
                   "fails at height 2: move 2 (1 → 2, line 4) is illegal: a disc may only lie on a "
                   "larger one, and disc 2 would lie on disc 1 on peg 2; in line 3, b and c are "
                   "exchanged: the call needs the pegs a, c, b" A_TO_B);
}

TEST(a_base_case_may_move_two_discs_or_be_wrong_alone)
{
    HanoiProgram *two = program_of(PEGS "if n == 0: return\nif n == 2:\n move(a, c)\n move(a, b)\n"
                                        " move(c, b)\n return\n" STEP);
    assert_true(hanoi_is_proved(two));
    assert_string_equal(hanoi_recurrence_text(two, 0).text, "t(n) = 2 t(n-1) + 1, for n > 2");
    free(two);
    for (int height = 1; height <= HANOI_MAX_BASE; height++) {
        HanoiProgram *gap =
            program_of(hanoi_text(PEGS "if n == 0 or n == %d: return\n" STEP, height).text);
        const HanoiProof proof = hanoi_prove(gap);
        assert_int_equal(check_against_plain_running(gap, &proof, 7), height);
        free(gap);
    }
    assert_verdict(PEGS "if n == 0: return\nt(n-1, a,c,b)\nif n == 5: move(a, b); move(b, a)\n"
                        "move(a, b)\nt(n-1, c,b,a)",
                   "right for every height: longer than 2^n - 1 moves, first at height 5; t "
                   "carries the tower from a to b");
}

/* Every choice of pegs in the textbook's lines, with a base case at 1. */
TEST(every_program_of_that_form_gets_the_verdict_of_plain_running)
{
    HanoiProgram *program = program_of(PEGS "if n == 1: move(a, b); return\n" STEP);
    int right = 0;
    for (int choice = 0; choice < 9 * 27 * 9 * 27; choice++) {
        int rest = choice;
        for (HanoiStatement *own = program->statements; own < program->statements + 4; own++)
            for (int i = 0; i < own->argument_count; i++, rest /= HANOI_PEGS)
                own->arguments[i].parameter = (int16_t)(rest % HANOI_PEGS);
        hanoi_cast_roles(program);
        if (choice % 97 != 0 && !hanoi_is_proved(program) &&
            run_plainly(program, 2).ending != HANOI_RUN_SOLVED)
            continue; /* of the many that are plainly wrong, a sample will do */
        hanoi_program_finish(program);
        const HanoiProof proof = hanoi_prove(program);
        right += check_against_plain_running(program, &proof, 6) == 0;
        assert_int_not_equal(proof.kind, HANOI_PROOF_OPEN);
    }
    assert_int_equal(right, 6); /* one for each order of source, goal and spare */
    free(program);
}

TEST(the_built_in_procedures_are_proved_with_their_recurrences)
{
    for (int arity = 1; arity <= HANOI_MAX_ARITY; arity++)
        for (int strategy = 0; strategy < HANOI_STRATEGIES; strategy++) {
            HanoiProgram *program = hanoi_built_in_program((HanoiStrategy)strategy, arity);
            const HanoiProof proof = hanoi_prove(program);
            assert_int_equal(proof.kind, HANOI_PROOF_RIGHT);
            assert_int_equal(proof.height, strategy == HANOI_T && arity > 1 ? 3 : 0);
            uint64_t count;
            assert_true(
                hanoi_count((HanoiTask){(HanoiStrategy)strategy, arity, HANOI_MAX_PROCEDURES + 3},
                            &count, NULL) ||
                strategy == HANOI_T);
            free(program);
        }
    HanoiProgram *f = hanoi_built_in_program(HANOI_F, 2);
    assert_string_equal(hanoi_recurrence_text(f, HANOI_F).text, "f(n) = 2 g(n-1) + 1");
    assert_string_equal(hanoi_recurrence_text(f, HANOI_G).text, "g(n) = 2 g(n-1) + h(n-1) + 2");
    free(f);
}

/* The Towers, handed down through 16 procedures, of which only the last has this move. */
static HanoiProgram *chain_ending_in(const char *moves)
{
    char text[2000] = "";
    for (int i = 0; i < HANOI_MAX_PROCEDURES; i++) {
        const int next = HANOI_MIN(i + 1, HANOI_MAX_PROCEDURES - 1);
        snprintf(text + strlen(text), sizeof text - strlen(text),
                 "p%d(n, a,b,c): if n>0 p%d(n-1, aU,c,b) %s p%d(n-1, c,bU,a)\n", i, next,
                 next == i ? moves : "move(a, b)", next);
    }
    return program_of(text);
}

TEST(what_shows_only_at_a_great_height_is_found)
{
    HanoiProgram *wasteful = chain_ending_in("move(a, b) move(b, a) move(a, b)");
    HanoiProgram *wrong = chain_ending_in("move(b, a)");
    const HanoiProof proof = hanoi_prove(wasteful);
    assert_string_equal(hanoi_proof_text(wasteful, &proof).text,
                        "right for every height: longer than 2^n - 1 moves, first at height 16; p0 "
                        "carries the tower from a to b");
    const HanoiProof refuted = hanoi_prove(wrong);
    assert_int_equal(check_against_plain_running(wrong, &refuted, 16), 16);
    free(wasteful);
    free(wrong);
}

TEST(a_run_of_more_moves_than_64_bits_can_count_still_has_its_calls)
{
    HanoiText text = hanoi_text("t(n, a,b,c): if n>0\nmove(a, b)");
    for (int i = 0; i < 30; i++)
        hanoi_text_add(&text, "t(n-1, a,b,c)");
    HanoiProgram *program = program_of(text.text);
    assert_true(hanoi_program_entry(program)->counts[20] == HANOI_COUNTLESS);
    HanoiWalk walk;
    hanoi_program_walk(program, 20, HANOI_COUNTLESS - 1, &walk);
    assert_false(hanoi_walk_advance(&walk, NULL));
    assert_int_equal(hanoi_program_run(program, 20, 10).ending, HANOI_RUN_ILLEGAL);
    free(program);
}

TEST(a_position_given_twice_is_named_wherever_it_stands)
{
    static const char *const given[] = {"aL", "c", "b", "d"};
    for (int one = 0; one < 4; one++)
        for (int other = one + 1; other < 4; other++) {
            HanoiProgram *program = program_of(T_HEADING T_BODY);
            program->statements[0].arguments[other] = program->statements[0].arguments[one];
            const HanoiProof proof = hanoi_prove(program);
            assert_contains(hanoi_proof_reason(program, &proof).text,
                            hanoi_text("is given %s twice", given[one]).text);
            free(program);
        }
}

TEST(each_game_is_compared_with_its_own_procedure)
{
    static const char *const figures[HANOI_STRATEGIES] = {
        "moves of t: 1, 5, 21, 85, 341, ...; the paper's f: 1, 5, 19, 67, 231, ...; "
        "t(n) = 4 t(n-1) + 1",
        "moves of f: 1, 5, 19, 67, 231, ...; the paper's f: 1, 5, 19, 67, 231, ...; "
        "f(n) = 2 g(n-1) + 1; g(n) = 2 g(n-1) + h(n-1) + 2; h(n) = 2 g(n-1) + 2 h(n-1) + 3",
        "moves of g: 2, 9, 33, 115, 395, ...; the paper's g: 2, 9, 33, 115, 395, ...; "
        "g(n) = 2 g(n-1) + h(n-1) + 2; h(n) = 2 g(n-1) + 2 h(n-1) + 3",
        "moves of h: 3, 13, 47, 163, 559, ...; the paper's h: 3, 13, 47, 163, 559, ...; "
        "h(n) = 2 g(n-1) + 2 h(n-1) + 3; g(n) = 2 g(n-1) + h(n-1) + 2"};
    static const char *const reasons[HANOI_STRATEGIES] = {
        "longer than f, first at height 3", "shortest, with as many moves as f",
        "shortest, with as many moves as g", "shortest, with as many moves as h"};
    for (int strategy = 0; strategy < HANOI_STRATEGIES; strategy++) {
        HanoiProgram *program = hanoi_built_in_program((HanoiStrategy)strategy, 2);
        const HanoiProof proof = hanoi_prove(program);
        assert_string_equal(hanoi_proof_figures(program, "; ").text, figures[strategy]);
        assert_string_equal(hanoi_proof_reason(program, &proof).text, reasons[strategy]);
        free(program);
    }
}

TEST(recurrences_that_do_not_fit_are_counted)
{
    HanoiProgram *program = chain_ending_in("move(a, b)");
    for (int i = 0; i < HANOI_MAX_PROCEDURES; i++)
        snprintf(program->procedures[i].name.text, sizeof(HanoiIdentifier), "p%031d", i);
    const HanoiText figures = hanoi_proof_figures(program, "; ");
    int shown = 0;
    for (const char *at = strchr(figures.text, '='); at; at = strchr(at + 1, '='))
        shown++;
    assert_contains(figures.text,
                    hanoi_text("; and %d more recurrences", HANOI_MAX_PROCEDURES - shown).text);
    free(program);
}

static HanoiText run_within(const HanoiProgram *program, uint64_t limit)
{
    const HanoiRun run = hanoi_program_run(program, 3, limit);
    return hanoi_run_text(program, &run);
}

TEST(a_limit_on_moves_is_kept_to_the_move)
{
    HanoiProgram *program = program_of(UNPROVED); /* 1, 3, 7 and 15 moves */
    assert_string_equal(run_within(program, 7).text, "it reaches the goal in 7 moves");
    assert_string_equal(run_within(program, 6).text, "it is stopped at the limit of 6 moves");
    assert_int_equal(hanoi_prove_within(program, 1 + 3 + 7).height, 3);
    assert_int_equal(hanoi_prove_within(program, 1 + 3 + 6).height, 2);
    free(program);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_exchange_gets_the_verdict_of_plain_running),
        cmocka_unit_test(each_kind_of_flaw_is_put_in_words),
        cmocka_unit_test(the_three_verdicts),
        cmocka_unit_test(a_procedure_that_keeps_another_promise_than_the_games_fails),
        cmocka_unit_test(a_procedure_that_starts_from_the_wrong_place_fails),
        cmocka_unit_test(the_commonest_slips_have_their_own_words),
        cmocka_unit_test(a_base_case_may_move_two_discs_or_be_wrong_alone),
        cmocka_unit_test(every_program_of_that_form_gets_the_verdict_of_plain_running),
        cmocka_unit_test(the_built_in_procedures_are_proved_with_their_recurrences),
        cmocka_unit_test(what_shows_only_at_a_great_height_is_found),
        cmocka_unit_test(a_run_of_more_moves_than_64_bits_can_count_still_has_its_calls),
        cmocka_unit_test(a_position_given_twice_is_named_wherever_it_stands),
        cmocka_unit_test(each_game_is_compared_with_its_own_procedure),
        cmocka_unit_test(recurrences_that_do_not_fit_are_counted),
        cmocka_unit_test(a_limit_on_moves_is_kept_to_the_move),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
