/* What the lesson says, against facts that are worked out here. */
#include "support/driver.h"

#include "game/rules.h"
#include "lesson/words/words.h"
#include "search/search.h"

#include <math.h>

static HanoiMove random_move(const HanoiBoard *board, uint64_t *seed)
{
    for (;;) {
        const HanoiMove move = {
            hanoi_slot_position(board, board->nodes[random_below(seed, board->node_count)].slot),
            hanoi_slot_position(board, random_below(seed, hanoi_slot_count(board)))};
        if (hanoi_board_judge(board, move, NULL) == HANOI_LEGAL)
            return move;
    }
}

static uint64_t searched_distance(const HanoiBoard *board, const HanoiBoard *goal)
{
    const HanoiAnswer answer = hanoi_search_way(board, goal, NULL);
    assert_true(answer.proven);
    hanoi_plan_free(answer.plan);
    return answer.at_least;
}

static void judge_random_moves(const char *arguments, const char *keys)
{
    Lesson *lesson = lesson_with(arguments);
    const HanoiBoard *goal = room_scene(&lesson->room)->puzzle.goal;
    const Playhead *head = &lane_at(lesson, YOUR_LANE)->head;
    uint64_t seed = 3;
    int best = 0;
    press(lesson, keys);
    for (int made = 0; made < 40; made++) {
        const uint64_t before = searched_distance(head->board, goal);
        type_moves(lesson, move_text(random_move(head->board, &seed), 2).text);
        const uint64_t after = searched_distance(head->board, goal);
        best += after < before;
        assert_says(lesson, hanoi_text("%s 0: Fewest still needed: %d. That move was %s.",
                                       after < before ? "caption" : "alarm", (int)after,
                                       after < before ? "a best one" : "wasted")
                                .text);
    }
    assert_in_range(best, 3, 37);
    press(lesson, "v");
    assert_does_not_say(lesson, "Fewest");
    lesson_free(lesson);
}

TEST(each_move_is_called_best_or_wasted_by_its_true_distance)
{
    judge_random_moves("", "p");
    judge_random_moves("", "p a");
    judge_random_moves("--tree LLL,LR,RR", "p");
}

TEST(only_a_proof_is_called_one)
{
    static const char *const trees[] = {"LL,LR,R", "LLLLLLLLLLLLLLLLLLL,RLRLRLRLRLRLRL"};
    /* It takes seconds until a search gives up. */
    for (size_t i = 0; i < (is_quick() ? 1 : HANOI_LENGTH(trees)); i++) {
        Lesson *lesson = lesson_with(hanoi_text("--tree %s", trees[i]).text);
        const HanoiAnswer answer = hanoi_search_tree(room_scene(&lesson->room)->puzzle.start, NULL);
        assert_int_equal(answer.proven, i == 0);
        assert_says(lesson, hanoi_text("caption 1: %s moves, %s shortest.",
                                       hanoi_grouped(answer.plan->length).text,
                                       answer.proven ? "proven" : "not proven")
                                .text);
        assert_says(lesson, answer.proven ? "heading 1: ✓ shortest" : "heading 1: ? best found");
        hanoi_plan_free(answer.plan);
        lesson_free(lesson);
    }
}

TEST(the_footer_says_what_the_arrow_will_do)
{
    Lesson *lesson = lesson_with("");
    press(lesson, "p");
    type_moves(lesson, "1LL 4, 4 3");
    assert_says(lesson, "[→ best move]");
    press(lesson, "Left");
    assert_says(lesson, "[→ redo]");
    press(lesson, "Right");
    assert_says(lesson, "move 0: 4 → 3");
    press(lesson, "Left i");
    assert_says(lesson, "[→ best move]");
    press(lesson, "Right");
    assert_says(lesson, "That move was a best one.");
    lesson_free(lesson);
}

TEST(a_result_compares_the_true_counts)
{
    Lesson *lesson = lesson_with("-n 5 --at 341");
    assert_says(lesson, "result 0: ✓ solved\n\n");
    assert_says(lesson, hanoi_text("result 1: ✓ solved\n%d fewer than t\n%d%% saved", 341 - 231,
                                   100 * (341 - 231) / 341)
                            .text);
    press(lesson, "3 p");
    type_moves(lesson, "1LL 3, 3 4");
    press(lesson, "End");
    HanoiPlan *moves = lesson_own_moves(lesson);
    press(lesson, "r");
    for (uint64_t i = 0; i < moves->length; i++)
        type_moves(lesson, move_text(hanoi_plan_move_at(moves, i), 2).text);
    hanoi_plan_free(moves);
    rest(lesson);
    assert_says(lesson, "beaten 0: ✓ solved\n1 fewer than t\n1 more than f");
    lesson_free(lesson);
}

TEST(the_opening_says_the_rules_until_a_move_is_made)
{
    Lesson *lesson = lesson_with("");
    assert_says(lesson, "caption 0: Bring the tree to place 2");
    assert_says(lesson, "caption 1: Step through these two solutions, or drag a leaf");
    press(lesson, "Right");
    assert_says(lesson, "move 0: 1LL → 2\ncaption 0: \n");
    press(lesson, "Left");
    assert_says(lesson, "move 0: 2 → 1LL");
    lesson_free(lesson);
}

TEST(foreign_moves_are_called_out_and_no_others)
{
    Lesson *lesson = lesson_with("-s f --family");
    for (int move = 1; move <= 19; move++) {
        press(lesson, "Right");
        const bool is_foreign = move == 5 || move == 9 || move == 16 || move == 19;
        assert_says(lesson, is_foreign ? hanoi_text("caption 0: Move %d puts", move).text
                                       : "caption 0: A node goes");
    }
    lesson_free(lesson);
}

TEST(a_list_says_where_it_fails)
{
    Lesson *lesson = lesson_with("");
    drop_list(lesson, "1LL 4\n1 2\n");
    settle(lesson);
    assert_says(lesson, "caption 0: list.txt");
    press(lesson, "Right");
    assert_says(lesson, "alarm 0: Line 2, move 2 (1 2) is illegal");
    drop_list(lesson, "1LL 4\n");
    settle(lesson);
    press(lesson, "End");
    assert_says(lesson, "alarm 0: The list ends here, short of the goal");
    lesson_free(lesson);
}

/* Reads a formula as a student would, with juxtaposition for a product. */
typedef struct {
    const char *text;
    int arity, n;
} Formula;

static bool takes(Formula *formula, const char *sign)
{
    formula->text += strspn(formula->text, " ");
    const bool found = strncmp(formula->text, sign, strlen(sign)) == 0;
    formula->text += found ? strlen(sign) : 0;
    return found;
}

static uint64_t count_of(HanoiStrategy strategy, int arity, int height)
{
    uint64_t count = 0;
    hanoi_count((HanoiTask){strategy, arity, height}, &count, NULL);
    return count;
}

static double sum(Formula *formula);

/* NAN where no factor follows. */
static double factor(Formula *formula)
{
    double value = NAN;
    char *end;
    if (takes(formula, "√"))
        return sqrt(factor(formula));
    for (HanoiStrategy strategy = HANOI_T; strategy <= HANOI_H; strategy++)
        if (takes(formula, hanoi_text("%c(n−1)", hanoi_strategy_letter(strategy)).text))
            return (double)count_of(strategy, formula->arity, formula->n - 1);
    if (takes(formula, "(")) {
        value = sum(formula);
        assert_true(takes(formula, ")"));
    } else if (hanoi_is_digit(*formula->text)) {
        value = (double)strtol(formula->text, &end, 10);
        formula->text = end;
    }
    return takes(formula, "ⁿ") ? pow(value, formula->n) : value;
}

static double product(Formula *formula)
{
    for (double value = factor(formula);;) {
        const bool divides = takes(formula, "/");
        const double next = factor(formula);
        if (isnan(next))
            return value;
        value = divides ? value / next : value * next;
    }
}

static double sum(Formula *formula)
{
    for (double value = product(formula);;) {
        if (takes(formula, "+"))
            value += product(formula);
        else if (takes(formula, "−"))
            value -= product(formula);
        else
            return takes(formula, ", rounded down") ? floor(value) : value;
    }
}

static void assert_gives_count(HanoiText shown, HanoiStrategy strategy, int arity, int n)
{
    Formula formula = {shown.text, arity, n};
    uint64_t count;
    assert_true(takes(&formula, hanoi_text("%c(n) =", hanoi_strategy_letter(strategy)).text));
    assert_true(hanoi_count((HanoiTask){strategy, arity, n}, &count, NULL));
    assert_true(sum(&formula) == (double)count);
    assert_string_equal(formula.text, "");
}

TEST(the_formulas_shown_give_the_counts)
{
    NumbersDescription page;
    for (int m = 1; m <= HANOI_MAX_ARITY; m++)
        for (int n = 1; n <= 8; n++) {
            numbers_words_describe(m, n, &page);
            for (HanoiStrategy strategy = HANOI_T; strategy <= HANOI_H; strategy++)
                assert_gives_count(page.recurrences[strategy], strategy, m, n);
            assert_gives_count(page.closed_forms[HANOI_T], HANOI_T, m, n);
            assert_gives_count(page.closed_forms[HANOI_F], HANOI_F, m, n);
        }
    numbers_words_describe(2, 10, &page);
    assert_string_equal(page.growths[HANOI_F].text, "f grows by a factor 2+√2 ≈ 3.414");
    assert_string_equal(
        page.time.text,
        "At a move a second, height 10 takes\n4 days 1 h with t, and 1 day 5 h with f.");
}

TEST(a_result_is_beaten_only_by_fewer_moves)
{
    static const struct {
        const char *moves, *result;
    } games[] = {
        {"1L 3, 1R 4, 1 2, 3 2L, 4 2R", "result 0: ✓ solved\nthe same as t\nthe same as f"},
        {"1L 2, 2 3, 1R 4, 1 2, 3 2L, 4 2R", "beaten 0: ✓ solved\n1 more than t\n1 more than f"}};
    for (size_t i = 0; i < HANOI_LENGTH(games); i++) {
        Lesson *lesson = lesson_with("-n 2");
        press(lesson, "p");
        type_moves(lesson, games[i].moves);
        rest(lesson);
        assert_says(lesson, games[i].result);
        lesson_free(lesson);
    }
}

TEST(a_single_foreign_move_is_counted)
{
    Lesson *lesson = lesson_with("--family");
    drop_list(lesson, "1LL 2\n1LR 4\n1L 3\n1RL 1L\n1RR 3L\n");
    settle(lesson);
    assert_says(lesson, "caption 0: A node goes on one that is not its ancestor in 1 move,");
    drop_list(lesson, "1LL 2\n1LR 4\n1L 3\n1RL 1L\n");
    settle(lesson);
    assert_says(lesson, "caption 0: Every node stays on its own ancestors.");
    lesson_free(lesson);
}

TEST(a_term_of_the_bound_counts_from_its_last_move_on)
{
    static const uint64_t ends[] = {9, 10, 19}; /* of g(2), the root's move, and g(2) */
    for (uint64_t done = 0; done <= 19; done++) {
        Lesson *lesson = lesson_with(hanoi_text("-s f --bound --at %d", (int)done).text);
        Description said;
        lesson_describe(lesson, &said);
        const Bound *bound = &said.boards->bound;
        assert_int_equal(bound->count, HANOI_LENGTH(ends));
        for (size_t i = 0; i < HANOI_LENGTH(ends); i++)
            assert_int_equal(bound->terms[i].is_counted, done >= ends[i]);
        lesson_free(lesson);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_move_is_called_best_or_wasted_by_its_true_distance),
        cmocka_unit_test(only_a_proof_is_called_one),
        cmocka_unit_test(the_footer_says_what_the_arrow_will_do),
        cmocka_unit_test(a_result_compares_the_true_counts),
        cmocka_unit_test(the_opening_says_the_rules_until_a_move_is_made),
        cmocka_unit_test(foreign_moves_are_called_out_and_no_others),
        cmocka_unit_test(a_list_says_where_it_fails),
        cmocka_unit_test(the_formulas_shown_give_the_counts),
        cmocka_unit_test(a_result_is_beaten_only_by_fewer_moves),
        cmocka_unit_test(a_single_foreign_move_is_counted),
        cmocka_unit_test(a_term_of_the_bound_counts_from_its_last_move_on),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
