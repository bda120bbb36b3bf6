/* The call tree, the triangles and the wishes. */
#include "support/screen.h"

static float bar_width(const Screen *screen, const char *label)
{
    const Shape *text = screen_find(screen, label);
    assert_non_null(text);
    const Hotspot *bar =
        text ? frame_hotspot_at(&screen->frame, GESTURE_PRESS, box_centre(text->box)) : NULL;
    return bar ? bar->box.w : 0;
}

TEST(a_bar_is_as_wide_as_its_moves_on_both_boards)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-n 4 --calls");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    const float move = bar_width(&screen, "t(4) = 85") / 85;
    assert_float_equal(bar_width(&screen, "t(3) = 21"), 21 * move, 6);
    assert_float_equal(bar_width(&screen, "f(4) = 67"), 67 * move, 6);
    assert_float_equal(bar_width(&screen, "h(2) = 13"), 13 * move, 6);
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(calls_of_one_length_are_labelled_alike)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-n 4 --calls");
    const Frame *frame = &screen.frame;
    for (int width = 1000; width <= 1100; width += 4) {
        draw_lesson(&screen.frame, lesson, (float)width, 768);
        int labels = 0;
        for (const Shape *shape = frame->shapes; shape < frame->shapes + frame->shape_count;
             shape++)
            labels += shape->kind == SHAPE_TEXT && strcmp(frame_text_of(frame, shape), "t(2)") == 0;
        assert_true(labels == 0 || labels == 16);
    }
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(a_click_on_a_bar_seeks_to_its_call_and_selects_it)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-n 4 -s f --calls");
    screen_click(&screen, lesson,
                 "h(2) = 13"); /* the last, after g(3), the root, g(2) and a move */
    assert_title(lesson, "f 44/67");
    assert_says(lesson, "caption 0: h carries three trees of height 2");
    press(lesson, "u");
    assert_title(lesson, "f 57/67");
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(a_deep_call_tree_follows_the_selected_call)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-n 10 -s t --calls");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    assert_non_null(screen_find(&screen, "t(10) = 349,525"));
    press(lesson, "Right");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    assert_non_null(screen_find(&screen, "within t(10): t(5) = 341"));
    lesson_free(lesson);
    screen_close(&screen);
}

/* From left to right: V for a node that stands, and W, B or T for a white, black or other
 * triangle. */
static HanoiText picture_of(Screen *screen, Lesson *lesson)
{
    rest(lesson);
    draw_lesson(&screen->frame, lesson, 1920, 1080);
    const Frame *frame = &screen->frame;
    HanoiText picture = {""};
    for (int x = 0; x < 1920; x++)
        for (const Shape *shape = frame->shapes; shape < frame->shapes + frame->shape_count;
             shape++) {
            const int grey = shape->colour.r + shape->colour.g + shape->colour.b;
            if ((int)box_centre(shape->box).x != x || shape->floats)
                continue;
            if (shape->kind == SHAPE_NODE)
                hanoi_text_add(&picture, "V");
            else if (shape->kind == SHAPE_TRIANGLE && shape->box.h > 40)
                hanoi_text_add(&picture, "%c", "TWB"[(grey == 765) + 2 * (grey == 0)]);
        }
    return picture;
}

TEST(folding_gives_the_papers_picture_after_each_statement)
{
    static const char *const pictures[] = {"WVB", "VBW", "VWB", "VWB", "WVB", "WVB"};
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-n 4 -s t --fold --family");
    for (size_t i = 0; i < HANOI_LENGTH(pictures); i++) {
        assert_string_equal(picture_of(&screen, lesson).text, pictures[i]);
        press(lesson, "o");
    }
    press(lesson, "f o"); /* g mixes the families */
    assert_string_equal(picture_of(&screen, lesson).text, "VTT");
    press(lesson, "z");
    assert_string_equal(picture_of(&screen, lesson).text, "VVVVVVVVVVVVVVV");
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(the_wishes_go_from_the_root_down_to_the_leaf_that_can_go)
{
    Lesson *lesson = lesson_with("-s rule --why");
    assert_says(lesson, "wish 0: The root is to go to 2, but carries 1L.\n"
                        "wish 0: So 1L is to go to 3, but carries 1LL.\n"
                        "wish 0: So 1LL goes to 2. Nothing is in its way.\n");
    press(lesson, "Right Right Right Right");
    assert_says(lesson, "wish 0: So 1R is to go to 4, but carries 1RR.\n"
                        "wish 0: So 1RR goes to 3L.");
    press(lesson, "End");
    assert_does_not_say(lesson, "wish");
    lesson_free(lesson);
}

TEST(in_hands_on_play_the_wishes_explain_the_hint_and_never_give_it_away)
{
    Lesson *lesson = lesson_with("-n 2 --why");
    press(lesson, "p");
    type_moves(lesson, "1L 2");
    assert_does_not_say(lesson, "wish");
    press(lesson, "i");
    assert_says(lesson, "wish 0: The root is to go to 2");
    Description said;
    lesson_describe(lesson, &said);
    const Wishes *wishes = &said.boards->wishes;
    assert_true(hanoi_same_move(wishes->items[wishes->count - 1].move, said.boards->hint));
    lesson_free(lesson);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_bar_is_as_wide_as_its_moves_on_both_boards),
        cmocka_unit_test(calls_of_one_length_are_labelled_alike),
        cmocka_unit_test(a_click_on_a_bar_seeks_to_its_call_and_selects_it),
        cmocka_unit_test(a_deep_call_tree_follows_the_selected_call),
        cmocka_unit_test(folding_gives_the_papers_picture_after_each_statement),
        cmocka_unit_test(the_wishes_go_from_the_root_down_to_the_leaf_that_can_go),
        cmocka_unit_test(in_hands_on_play_the_wishes_explain_the_hint_and_never_give_it_away),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
