#include "driver.h"

#include "hands_on.h"
#include "rules.h"

static const Advice *advice_of(const Lesson *lesson)
{
    assert_int_equal(lesson->hands_on.advice.state, ADVICE_KNOWN);
    return &lesson->hands_on.advice;
}

TEST(typed_moves_are_counted_and_judged)
{
    Lesson *lesson = lesson_with("");
    press(lesson, "p 1 l l Space 4 Enter");
    assert_title(lesson, "you 1");
    assert_true(advice_of(lesson)->fewest == 18 && advice_of(lesson)->fewest_before == 19);
    press(lesson, "4 3 Enter");
    assert_true(advice_of(lesson)->fewest == 18 && advice_of(lesson)->fewest_before == 18);
    press(lesson, "1 l r Enter 3 l Enter");
    assert_contains(lesson->hands_on.refusal.text, "larger");
    press(lesson, "Space");
    rest(lesson);
    assert_title(lesson, "you 20, solved");
    lesson_free(lesson);
}

TEST(the_user_takes_over_from_the_board_of_f)
{
    Lesson *lesson = lesson_with("--at 5");
    press(lesson, "p");
    assert_title(lesson, "you 5");
    assert_identical_boards(lesson->lanes[YOUR_LANE].head.board, lesson->lanes[1].head.board);
    press(lesson, "p Right p");
    assert_title(lesson, "you 6");
    lesson_free(lesson);
}

TEST(a_hint_is_not_made_until_asked_for)
{
    Lesson *lesson = lesson_with("--board 1:3_1R:2_1RL:1_2:2_2L:1_2R:1_4:1");
    press(lesson, "p");
    for (uint64_t left = advice_of(lesson)->fewest; left > 0; left--) {
        press(lesson, "i");
        assert_int_equal(advice_of(lesson)->fewest, left);
        HanoiMove hint;
        assert_true(advice_move(advice_of(lesson), hands_on_attempt(&lesson->hands_on), &hint));
        press(lesson, "Right");
        assert_true(hanoi_same_move(hint, lesson->lanes[YOUR_LANE].head.last));
    }
    assert_true(lesson_is_solved(lesson, &lesson->lanes[YOUR_LANE]));
    lesson_free(lesson);
}

TEST(no_stray_key_destroys_an_attempt)
{
    static const char *const strays[] = {"p p", "Esc 5 t 3 p", "] [", "m m m", "g s p", "q p",
                                         "r r", "e e p",       "n n", "a a",   "End"};
    Lesson *lesson = lesson_with("");
    press(lesson, "p 1 r r 3 Enter 3 4 Enter 4 2 Enter");
    for (size_t i = 0; i < HANOI_LENGTH(strays); i++) {
        press(lesson, strays[i]);
        press(lesson, "Home Right Right Right");
        assert_title(lesson, "you 3");
        assert_string_equal(move_text(lesson->lanes[YOUR_LANE].head.last, 2).text, "4 2");
    }
    press(lesson, "Home Space");
    rest(lesson);
    assert_title(lesson, "you 19, solved");
    press(lesson, "Home Right Right");
    assert_string_equal(move_text(lesson->lanes[YOUR_LANE].head.last, 2).text, "3 4");
    lesson_free(lesson);
}

TEST(under_the_ancestor_rule_21_is_the_best)
{
    Lesson *lesson = lesson_with("--at 4");
    press(lesson, "p a 1 r r 3 l Enter");
    assert_title(lesson, "you 4");
    assert_contains(lesson->hands_on.refusal.text, "ancestors");
    press(lesson, "Home");
    assert_int_equal(advice_of(lesson)->fewest, 21);
    press(lesson, "1 r r 3 Enter");
    assert_int_equal(advice_of(lesson)->fewest, 20);
    press(lesson, "Space");
    rest(lesson);
    assert_title(lesson, "you 21, solved");
    lesson_free(lesson);
}

TEST(advice_that_cannot_be_proved_is_not_given)
{
    Lesson *lesson = lesson_with("-n 7");
    press(lesson, "p a");
    assert_int_equal(advice_of(lesson)->fewest, 5461);
    press(lesson, "1 r r r r r r 3 Enter Right");
    assert_int_equal(lesson->hands_on.advice.state, ADVICE_UNPROVED);
    assert_contains(lesson->notice.text, "No move can be proved");
    assert_title(lesson, "you 1");
    lesson_free(lesson);
}

TEST(a_tree_of_any_shape_is_played_by_hand)
{
    Lesson *lesson = lesson_with("--tree L,RRR");
    press(lesson, "p 1 l 2 Enter 2 3 Enter Space");
    rest(lesson);
    assert_true(lesson_is_solved(lesson, &lesson->lanes[YOUR_LANE]));
    assert_board(lesson->lanes[YOUR_LANE].head.board, "2:4 2L:3 2R:3 2RR:2 2RRR:1");
    lesson_free(lesson);
}

static int option_worth(const Quiz *quiz, OptionWorth worth)
{
    for (int i = 0; i < quiz->count; i++)
        if (quiz->worths[i] == worth)
            return i;
    return -1;
}

static void assert_fair_question(const Lesson *lesson)
{
    const Quiz *quiz = &lesson->quiz;
    const Playhead *head = &lesson->lanes[0].head;
    HanoiBoard *next = hanoi_plan_board_at(head->plan, head->done + 1);
    assert_in_range(quiz->count, 2, QUIZ_OPTIONS);
    for (int i = 0; i < quiz->count; i++) {
        HanoiBoard *after = hanoi_board_copy(head->board);
        assert_int_equal(hanoi_board_move(after, quiz->options[i], NULL), HANOI_LEGAL);
        assert_int_equal(quiz->worths[i] == OPTION_RIGHT, hanoi_board_same(after, next));
        assert_int_equal(quiz->worths[i] == OPTION_LONGER,
                         hanoi_board_distance(after) > hanoi_board_distance(next));
        assert_int_equal(quiz->worths[i] == OPTION_SHORTER,
                         hanoi_board_distance(after) < hanoi_board_distance(next));
        for (int other = 0; other < i; other++)
            assert_false(hanoi_same_move(quiz->options[i], quiz->options[other]));
        hanoi_board_free(after);
    }
    hanoi_board_free(next);
}

TEST(the_quiz_offers_legal_moves_and_rates_them_truly)
{
    Lesson *lesson = lesson_with("-s t -n 4");
    press(lesson, "q");
    for (int move = 1; move <= 85; move++) {
        assert_fair_question(lesson);
        press(lesson, hanoi_text("%d Right", option_worth(&lesson->quiz, OPTION_RIGHT) + 1).text);
    }
    assert_true(lesson->quiz.right == 85 && lesson->quiz.answered == 85 && lesson->quiz.count == 0);
    lesson_free(lesson);
}

TEST(the_quiz_scores_once_and_a_remote_reveals)
{
    Lesson *lesson = lesson_with("");
    press(lesson, "q");
    press(lesson, hanoi_text("%d Left", option_worth(&lesson->quiz, OPTION_AS_SHORT) + 1).text);
    press(lesson, hanoi_text("%d", option_worth(&lesson->quiz, OPTION_RIGHT) + 1).text);
    assert_true(lesson->quiz.as_short == 1 && lesson->quiz.right == 0);
    press(lesson, "PageDown PageDown");
    assert_true(lesson->quiz.revealed && lesson->quiz.answered == 1);
    press(lesson, "Space");
    rest(lesson);
    assert_true(lesson->quiz.count > 0 && !lesson->quiz.revealed);
    press(lesson, "q");
    assert_title(lesson, "t 7/21, f 7/19");
    lesson_free(lesson);
}

TEST(a_slip_within_a_typed_move_is_refused_and_runs_no_command)
{
    Lesson *lesson = lesson_with("");
    press(lesson, "p 1 l l Space t o Space 4 Enter");
    assert_title(lesson, "you 1");
    for (const char *slip = "abcdefghijkmnopqstuvwxyz"; *slip; slip++) {
        press(lesson, hanoi_text("1 l %c Space 3 Enter", *slip).text);
        assert_contains(lesson->hands_on.refusal.text, "is no leg");
        assert_title(lesson, "you 1");
    }
    press(lesson, "1 l r t o 2 Enter 4 Esc p");
    assert_title(lesson, "t 0/21, f 0/19");
    press(lesson, "p");
    assert_title(lesson, "you 2");
    lesson_free(lesson);
}

TEST(the_reason_outlasts_a_drag_that_picked_nothing_up)
{
    Lesson *lesson = lesson_with("");
    press(lesson, "p");
    lesson_act(lesson, (Action){ACTION_GRAB, .position = {.place = 1}});
    lesson_act(lesson, (Action){ACTION_DRAG, .x = 0.5f, .y = 0.5f});
    lesson_act(lesson, (Action){ACTION_RELEASE});
    assert_contains(lesson->hands_on.refusal.text, "only a leaf");
    lesson_free(lesson);
}

TEST(a_digit_that_is_no_answer_leaves_the_quiz_where_it_is)
{
    Lesson *lesson = lesson_with("--at 4");
    press(lesson, "q 5");
    assert_title(lesson, "f 4/19");
    assert_false(lesson->quiz.revealed);
    lesson_free(lesson);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(typed_moves_are_counted_and_judged),
        cmocka_unit_test(the_user_takes_over_from_the_board_of_f),
        cmocka_unit_test(a_hint_is_not_made_until_asked_for),
        cmocka_unit_test(no_stray_key_destroys_an_attempt),
        cmocka_unit_test(under_the_ancestor_rule_21_is_the_best),
        cmocka_unit_test(advice_that_cannot_be_proved_is_not_given),
        cmocka_unit_test(a_tree_of_any_shape_is_played_by_hand),
        cmocka_unit_test(the_quiz_offers_legal_moves_and_rates_them_truly),
        cmocka_unit_test(the_quiz_scores_once_and_a_remote_reveals),
        cmocka_unit_test(a_slip_within_a_typed_move_is_refused_and_runs_no_command),
        cmocka_unit_test(the_reason_outlasts_a_drag_that_picked_nothing_up),
        cmocka_unit_test(a_digit_that_is_no_answer_leaves_the_quiz_where_it_is),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
