/* A leaf that is dragged before the first move starts hands-on play. */
#include "support/phone.h"

/* A projector's screen, with a mouse or with touch. */
static Phone desk_open(bool has_touch)
{
    const Phone desk = {screen_open(), lesson_with(""), {1280, 720}};
    lesson_use_device(desk.lesson, (Device){.has_touch = has_touch});
    return desk;
}

/* The targets only appear once the leaf has been moved a little. */
static void drag(Phone *desk, const char *from, const char *to)
{
    const Point start = phone_spot(desk, ACTION_GRAB, from);
    phone_point(desk, pointer_press, start);
    phone_point(desk, pointer_move, (Point){start.x + 30, start.y});
    phone_point(desk, pointer_release, phone_spot(desk, ACTION_DROP, to));
    settle(desk->lesson);
}

TEST(the_drag_goes_on_as_the_first_move)
{
    for (int has_touch = 0; has_touch < 2; has_touch++) {
        Phone desk = desk_open(has_touch);
        drag(&desk, "1RL", "4");
        assert_title(desk.lesson, "you 1");
        assert_says(desk.lesson, "1RL → 4");
        phone_close(&desk);
    }
}

TEST(a_tap_picks_a_leaf_up_but_a_click_does_nothing)
{
    Phone desk = desk_open(false);
    phone_tap(&desk, phone_spot(&desk, ACTION_GRAB, "1RL"));
    assert_title(desk.lesson, "t 0/21, f 0/19");
    lesson_use_device(desk.lesson, (Device){.has_touch = true});
    phone_tap(&desk, phone_spot(&desk, ACTION_GRAB, "1RL"));
    phone_tap(&desk, phone_spot(&desk, ACTION_DROP, "3"));
    assert_says(desk.lesson, "1RL → 3");
    phone_close(&desk);
}

TEST(an_earlier_attempt_is_put_aside)
{
    Phone desk = desk_open(false);
    play_script(desk.lesson, "p [1RL 2, 1RR 3] p");
    drag(&desk, "1LL", "4");
    assert_title(desk.lesson, "you 1");
    press(desk.lesson, "r r r r");
    assert_title(desk.lesson, "you 2");
    phone_close(&desk);
}

TEST(nothing_else_is_disturbed)
{
    static const char *const keys[] = {"Right", "Tab", "q", "e", "z", "n", "Space"};
    for (size_t i = 0; i < HANOI_LENGTH(keys); i++) {
        Phone desk = desk_open(true);
        press(desk.lesson, keys[i]);
        assert_true(phone_spot(&desk, ACTION_GRAB, "1RR").x == 0);
        phone_close(&desk);
    }
    Phone desk = desk_open(false);
    drag(&desk, "1R", "4");
    assert_title(desk.lesson, "t 0/21, f 0/19");
    phone_close(&desk);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_drag_goes_on_as_the_first_move),
        cmocka_unit_test(a_tap_picks_a_leaf_up_but_a_click_does_nothing),
        cmocka_unit_test(an_earlier_attempt_is_put_aside),
        cmocka_unit_test(nothing_else_is_disturbed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
