/* What a key leaves as it is, and what it puts away. */
#include "support/driver.h"

static Description description_of(const Lesson *lesson)
{
    Description said;
    lesson_describe(lesson, &said);
    return said;
}

TEST(a_hint_goes_with_the_move_that_it_was_for)
{
    Lesson *lesson = lesson_with("");
    press(lesson, "p i");
    assert_true(description_of(lesson).boards->has_hint);
    lesson_act(lesson, (Action){ACTION_GRAB, .position = position_of("1LL", 2)});
    lesson_act(lesson, (Action){ACTION_DROP, .position = position_of("4", 2)});
    settle(lesson);
    assert_title(lesson, "you 1");
    assert_false(description_of(lesson).boards->has_hint);
    lesson_free(lesson);
}

TEST(hidden_advice_hides_the_timeline_too)
{
    Lesson *lesson = lesson_with("");
    press(lesson, "p");
    assert_true(description_of(lesson).boards->has_timeline);
    press(lesson, "v");
    assert_false(description_of(lesson).boards->has_timeline);
    lesson_free(lesson);
}

TEST(nothing_plays_behind_a_blank_screen)
{
    Lesson *lesson = lesson_with("");
    press(lesson, "Space");
    assert_says(lesson, "[Space pause]");
    press(lesson, "b");
    const HanoiText title = lesson_title(lesson);
    rest(lesson);
    assert_string_equal(lesson_title(lesson).text, title.text);
    assert_says(lesson, "[Space play]");
    lesson_free(lesson);
}

TEST(the_numbers_stay_open_for_another_height_or_arity)
{
    Lesson *lesson = lesson_with("");
    press(lesson, "n 5 ] [ m");
    assert_int_equal(lesson_page(lesson), PAGE_NUMBERS);
    press(lesson, "Right");
    assert_int_equal(lesson_page(lesson), PAGE_BOARDS);
    lesson_free(lesson);
}

TEST(a_message_goes_by_itself_and_then_all_is_quiet)
{
    Lesson *lesson = lesson_with("");
    press(lesson, "i");
    lesson_advance(lesson, 1);
    assert_says(lesson, "message: That key belongs to hands-on play");
    lesson_advance(lesson, lesson_quiet_time(lesson));
    assert_says(lesson, "message: \n");
    assert_true(lesson_quiet_time(lesson) < 0);
    lesson_free(lesson);
}

TEST(hands_on_play_takes_over_from_a_list_and_not_from_f)
{
    Lesson *lesson = lesson_with("");
    drop_list(lesson, "1RR 3\n1RL 2\n");
    settle(lesson);
    press(lesson, "Right p");
    assert_board(lane_at(lesson, YOUR_LANE)->head.board, "1:3 1L:2 1LL:1 1LR:1 1R:2 1RL:1 3:1");
    lesson_free(lesson);
}

TEST(making_an_undone_move_again_keeps_those_after_it)
{
    Lesson *lesson = lesson_with("");
    press(lesson, "p");
    type_moves(lesson, "1RR 3, 1RL 2, 1R 4");
    press(lesson, "Home");
    type_moves(lesson, "1RR 3");
    assert_int_equal(
        work_attempt(&lesson->room.work, &room_scene(&lesson->room)->puzzle)->moves->length, 3);
    press(lesson, "Right Right");
    assert_board(lane_at(lesson, YOUR_LANE)->head.board, "1:3 1L:2 1LL:1 1LR:1 2:1 3:1 4:2");
    lesson_free(lesson);
}

TEST(a_held_key_repeats_steps_but_no_switch)
{
    Lesson *lesson = lesson_with("");
    assert_int_equal(lesson_key(lesson, KEY_RIGHT, true).kind, ACTION_FORWARD);
    for (const char *key = " bcpq4"; *key; key++) {
        assert_int_not_equal(lesson_key(lesson, *key, false).kind, ACTION_NONE);
        assert_int_equal(lesson_key(lesson, *key, true).kind, ACTION_NONE);
    }
    lesson_free(lesson);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_hint_goes_with_the_move_that_it_was_for),
        cmocka_unit_test(hidden_advice_hides_the_timeline_too),
        cmocka_unit_test(nothing_plays_behind_a_blank_screen),
        cmocka_unit_test(the_numbers_stay_open_for_another_height_or_arity),
        cmocka_unit_test(a_message_goes_by_itself_and_then_all_is_quiet),
        cmocka_unit_test(hands_on_play_takes_over_from_a_list_and_not_from_f),
        cmocka_unit_test(making_an_undone_move_again_keeps_those_after_it),
        cmocka_unit_test(a_held_key_repeats_steps_but_no_switch),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
