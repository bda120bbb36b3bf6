/* What slides look like: their title, counter, progress, equations and charts. */
#include "support/screen.h"

#include "view/frame/theme.h"

static Lesson *lesson_giving(const char *markdown)
{
    Lesson *lesson = lesson_with("");
    drop_list(lesson, hanoi_text("<!-- hanoi-trees lecture format: 1 -->\n%s", markdown).text);
    rest(lesson);
    assert_int_equal(lesson->mode, MODE_LECTURE);
    return lesson;
}

/* The last filled box that lies under the middle of this text. */
static const Shape *patch_under(const Screen *screen, const char *words)
{
    const Shape *text = screen_find(screen, words);
    assert_non_null(text);
    for (const Shape *shape = text; shape-- > screen->frame.shapes;)
        if (shape->kind == SHAPE_BOX && shape->stroke == 0 &&
            boxes_overlap(shape->box, box_around(box_centre(text->box), 1, 1)))
            return shape;
    fail_msg("nothing lies under \"%s\"", words);
    return text;
}

static float progress_of(const Frame *frame, Box footer)
{
    float width = 0;
    for (const Shape *shape = frame->shapes; shape < frame->shapes + frame->shape_count; shape++)
        if (same_colour(shape->colour, theme_of(false)->base) && boxes_overlap(shape->box, footer))
            width = fmaxf(width, shape->box.x + shape->box.w);
    return width / frame->width;
}

TEST(the_counter_has_one_place_and_the_footer_shows_how_far_it_has_come)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("");
    for (int width = 1440; width <= 1920; width += 480) {
        Box first = {0};
        int counters = 0;
        for (int slide = 0; slide < 47; slide++) {
            lesson_act(lesson, (Action){ACTION_SLIDE, .value = (uint64_t)slide, .step = MAX_STEPS});
            rest(lesson);
            const Layout layout = screen_lay_out(&screen, lesson, (float)width, 1080);
            assert_true(fabsf(progress_of(&screen.frame, layout.footer) - (float)(slide + 1) / 47) <
                        0.005f);
            const Box counter = layout.lanes->heading.counter;
            if (box_is_empty(counter))
                continue;
            first = counters++ == 0 ? counter : first;
            assert_true(counter.x == first.x && counter.y == first.y && counter.h == first.h);
        }
        assert_true(counters > 15);
    }
    assert_int_equal(lesson->room.lecture->slide_count, 47);
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(a_slide_with_the_lecture_s_title_is_a_title_slide)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_giving("# Trees\n### Trees\n`hanoi-trees -s f`\n1. `play`\n### "
                                   "Leaves\n`hanoi-trees -s f`\n1. `play`\n");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    const int title = screen_find(&screen, "Trees")->text.size;
    assert_null(screen_find(&screen, "moves"));
    press(lesson, "End");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    assert_true(title > 2 * screen_find(&screen, "Leaves")->text.size);
    assert_non_null(screen_find(&screen, "moves"));
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(equations_line_up_and_keep_their_places_as_they_pile_up)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_giving(
        "### A\n1. since x = 1: x + y + z = 6\n2. y = **2** + 0\n3. So z = 3.\n4. Жук = 4\n");
    press(lesson, "Right");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    const Box first = screen_find(&screen, "=")->box;
    assert_null(screen_find(&screen, "0"));
    press(lesson, "Right Right Right");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    const Box second = screen_find(&screen, "=")->box;
    assert_true(fabsf(first.x - second.x) < 0.01f && second.y > first.y);
    const Box reason = screen_find(&screen, "since x = 1")->box;
    assert_true(reason.x > screen_find(&screen, "0")->box.x &&
                fabsf(box_centre(reason).y - box_centre(first).y) < 1);
    assert_int_equal(count_shapes(&screen.frame, SHAPE_BOX, theme_of(false)->goal), 1);
    assert_int_equal(screen_find(&screen, "2")->text.font, FONT_SANS_BOLD);
    assert_non_null(screen_find(&screen, "So z = 3.")); /* words make it prose, in any alphabet */
    assert_non_null(screen_find(&screen, "Жук = 4"));
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(g_and_h_have_one_tint_in_equations_in_the_call_tree_and_in_the_bound)
{
    static const char *const labels[][2] = {
        {"g(n)", "h(n)"}, {"g(2) = 9", "h(2) = 13"}, {"at least g(n−1)", "at least h(n−1)"}};
    Screen screen = screen_open();
    Lesson *lesson = lesson_giving("### A\n1. g(n) = h(n)\n### B\n`hanoi-trees -s g --calls`\n### "
                                   "C\n`hanoi-trees -s g --bound`\n1. `play`\n");
    for (size_t i = 0; i < 2 * HANOI_LENGTH(labels); i++) {
        const Theme *theme = theme_of(i % 2);
        lesson_act(lesson, (Action){ACTION_SLIDE, .value = i / 2, .step = 1});
        rest(lesson);
        draw_lesson(&screen.frame, lesson, 1920, 1080);
        assert_true(same_colour(patch_under(&screen, labels[i / 2][0])->colour, theme->g_tint));
        assert_true(same_colour(patch_under(&screen, labels[i / 2][1])->colour, theme->h_tint));
        screen_check(&screen, false);
        press(lesson, "d");
    }
    lesson_free(lesson);
    screen_close(&screen);
}

/* Each bar is drawn just before its figure. */
static float bar_of(const Screen *screen, const char *figure)
{
    assert_non_null(screen_find(screen, figure));
    return screen_find(screen, figure)[-1].box.w;
}

TEST(a_chart_builds_up_and_its_bars_are_to_scale)
{
    Screen screen = screen_open();
    Lesson *lesson =
        lesson_giving("### A\n| n | t | f | note |\n|-|-|-|-|\n| a | 500 | 62.5 | x |\n| b | "
                      "{t(6)} | {f(6)} | y |\n\n`chart 1`\n1. `chart 2`\n2. The end.\n");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    const float whole = bar_of(&screen, "500");
    assert_true(whole > 900 && fabsf(bar_of(&screen, "62.5") - whole / 8) < 0.1f);
    assert_null(screen_find(&screen, "791"));
    press(lesson, "Right Right");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    assert_true(fabsf(bar_of(&screen, "1,365") - whole) < 0.1f);
    assert_true(fabsf(bar_of(&screen, "791") - whole * 791 / 1365) < 0.1f);
    assert_non_null(screen_find(&screen, "y"));
    screen_check(&screen, false);
    lesson_free(lesson);
    screen_close(&screen);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_counter_has_one_place_and_the_footer_shows_how_far_it_has_come),
        cmocka_unit_test(a_slide_with_the_lecture_s_title_is_a_title_slide),
        cmocka_unit_test(equations_line_up_and_keep_their_places_as_they_pile_up),
        cmocka_unit_test(g_and_h_have_one_tint_in_equations_in_the_call_tree_and_in_the_bound),
        cmocka_unit_test(a_chart_builds_up_and_its_bars_are_to_scale),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
