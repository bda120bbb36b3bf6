#include "support/driver.h"

#include "lesson/words/words.h"

TEST(typed_moves_are_counted_and_judged)
{
    Lesson *lesson = lesson_with("");
    press(lesson, "p 1 l l Space 4 Enter");
    assert_title(lesson, "you 1");
    assert_says(lesson, "needed: 18. That move was a best one.");
    press(lesson, "4 3 Enter");
    assert_says(lesson, "needed: 18. That move was wasted.");
    press(lesson, "1 l r Enter 3 l Enter");
    assert_contains(transcript(lesson), "larger");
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
    assert_identical_boards(lane_at(lesson, YOUR_LANE)->head.board, lane_at(lesson, 1)->head.board);
    press(lesson, "p Right p");
    assert_title(lesson, "you 6");
    lesson_free(lesson);
}

TEST(a_hint_is_not_made_until_asked_for)
{
    Lesson *lesson = lesson_with("--board 1:3_1R:2_1RL:1_2:2_2L:1_2R:1_4:1");
    press(lesson, "p");
    const Playhead *head = &lane_at(lesson, YOUR_LANE)->head;
    for (int left = (int)hanoi_board_distance(head->board); left > 0; left--) {
        press(lesson, "i");
        const HanoiText hinted = hanoi_text("%s", transcript(lesson));
        assert_int_equal(hanoi_board_distance(head->board), left);
        press(lesson, "Right");
        assert_contains(hinted.text, hanoi_text("Hint: %s. Fewest still needed: %d.",
                                                code_move(head->last, 2).text, left)
                                         .text);
    }
    assert_true(boards_is_solved(&lesson->room.boards, lane_at(lesson, YOUR_LANE)));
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
        assert_string_equal(move_text(lane_at(lesson, YOUR_LANE)->head.last, 2).text, "4 2");
    }
    press(lesson, "Home Space");
    rest(lesson);
    assert_title(lesson, "you 19, solved");
    press(lesson, "Home Right Right");
    assert_string_equal(move_text(lane_at(lesson, YOUR_LANE)->head.last, 2).text, "3 4");
    lesson_free(lesson);
}

TEST(under_the_ancestor_rule_21_is_the_best)
{
    Lesson *lesson = lesson_with("--at 4");
    press(lesson, "p a 1 r r 3 l Enter");
    assert_title(lesson, "you 4");
    assert_contains(transcript(lesson), "ancestors");
    press(lesson, "Home");
    assert_says(lesson, "needed: 21.");
    press(lesson, "1 r r 3 Enter");
    assert_says(lesson, "needed: 20.");
    press(lesson, "Space");
    rest(lesson);
    assert_title(lesson, "you 21, solved");
    lesson_free(lesson);
}

TEST(advice_that_cannot_be_proved_is_not_given)
{
    Lesson *lesson = lesson_with("-n 7");
    press(lesson, "p a");
    assert_says(lesson, "needed: 5,461.");
    press(lesson, "1 r r r r r r 3 Enter Right");
    assert_says(lesson, "The fewest moves from here are not known");
    assert_contains(lesson->room.notice.text, "No move can be proved");
    assert_title(lesson, "you 1");
    lesson_free(lesson);
}

TEST(a_tree_of_any_shape_is_played_by_hand)
{
    Lesson *lesson = lesson_with("--tree L,RRR");
    press(lesson, "p 1 l 2 Enter 2 3 Enter Space");
    rest(lesson);
    assert_true(boards_is_solved(&lesson->room.boards, lane_at(lesson, YOUR_LANE)));
    assert_board(lane_at(lesson, YOUR_LANE)->head.board, "2:4 2L:3 2R:3 2RR:2 2RRR:1");
    lesson_free(lesson);
}

TEST(a_slip_within_a_typed_move_is_refused_and_runs_no_command)
{
    Lesson *lesson = lesson_with("");
    press(lesson, "p 1 l l Space t o Space 4 Enter");
    assert_title(lesson, "you 1");
    for (const char *slip = "abcdefghijkmnopqstuvwxyz"; *slip; slip++) {
        press(lesson, hanoi_text("1 l %c Space 3 Enter", *slip).text);
        assert_contains(transcript(lesson), "is no leg");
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
    assert_contains(transcript(lesson), "Only a leaf");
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
        cmocka_unit_test(a_slip_within_a_typed_move_is_refused_and_runs_no_command),
        cmocka_unit_test(the_reason_outlasts_a_drag_that_picked_nothing_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
