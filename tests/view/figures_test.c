/* Figures and tags stand where they belong. */
#include "support/screen.h"

static Point centre_of(const Screen *screen, const char *words)
{
    const Shape *text = screen_find(screen, words);
    assert_non_null(text);
    return text ? box_centre(text->box) : (Point){0};
}

TEST(two_timelines_share_one_scale)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-n 4 --at 60");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    float pointers[2] = {0};
    int count = 0;
    for (size_t i = 0; i < screen.frame.shape_count; i++)
        if (screen.frame.shapes[i].kind == SHAPE_LINE)
            pointers[count++ % 2] = screen.frame.shapes[i].box.x;
    assert_int_equal(count, 2);
    assert_true(pointers[0] == pointers[1]);
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(the_tags_are_those_of_the_selected_call)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-s t --code --at 1");
    /* t(1, 1LL,2,3,4), and then t(2, 1L,3,2,4) */
    for (int level = 2; level >= 1; level--) {
        lesson_act(lesson, (Action){ACTION_SELECT_CALL, .level = level});
        draw_lesson(&screen.frame, lesson, 1920, 1080);
        assert_int_equal(centre_of(&screen, "b").x < centre_of(&screen, "c").x, level == 2);
    }
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(no_peg_stands_in_the_result)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-m 1 --code --at 7");
    draw_lesson(&screen.frame, lesson, 1024, 768);
    const Box middle = box_around(centre_of(&screen, "the same as t"), 100, 1);
    for (const Shape *shape = screen.frame.shapes;
         shape < screen.frame.shapes + screen.frame.shape_count; shape++)
        assert_false(shape->kind == SHAPE_BOX && boxes_overlap(shape->box, middle));
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(a_wish_in_a_narrow_column_is_wrapped)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-m 1 -n 2 --why --at 1 --layout columns");
    const Layout layout = screen_lay_out(&screen, lesson, 1024, 768);
    assert_true(layout.panels[PANEL_WHY]->h >
                4 * layout.canvas.unit); /* two wishes, of two lines */
    screen_check(&screen, false);
    lesson_free(lesson);
    screen_close(&screen);
}

static float right_of(const Screen *screen, const char *words)
{
    const Shape *text = screen_find(screen, words);
    assert_non_null(text);
    return text ? text->box.x + text->box.w : 0;
}

TEST(each_number_stands_under_its_heading)
{
    static const char *const columns[][2] = {{"t", "341"}, {"f", "231"}, {"f saves", "110"}};
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("--numbers");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    for (size_t i = 0; i < HANOI_LENGTH(columns); i++)
        assert_float_equal(right_of(&screen, columns[i][0]), right_of(&screen, columns[i][1]), 1);
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(a_call_that_never_ends_is_given_no_length)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("");
    drop_list(lesson, "def t(n, a, b, c):\n  if n == 1: print(a, b)\n"
                      "  t(n-1, a, c, b)\n  print(a, b)\n  t(n-1, c, b, a)\n");
    rest(lesson);
    press(lesson, "y Right");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    assert_non_null(screen_find(&screen, "1/?"));
    assert_non_null(screen_find(&screen, "t(3) = ?"));
    lesson_free(lesson);
    screen_close(&screen);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(two_timelines_share_one_scale),
        cmocka_unit_test(the_tags_are_those_of_the_selected_call),
        cmocka_unit_test(no_peg_stands_in_the_result),
        cmocka_unit_test(a_wish_in_a_narrow_column_is_wrapped),
        cmocka_unit_test(each_number_stands_under_its_heading),
        cmocka_unit_test(a_call_that_never_ends_is_given_no_length),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
