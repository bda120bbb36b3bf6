/* What a picture says, beyond that nothing in it overlaps. */
#include "support/screen.h"

#include "lesson/words/words.h"
#include "view/frame/theme.h"

/* The first of the largest nodes that stand. */
static Box root_of(Screen *screen, const Lesson *lesson, float width, float height)
{
    const Frame *frame = &screen->frame;
    Box root = {0};
    draw_lesson(&screen->frame, lesson, width, height);
    for (const Shape *shape = frame->shapes; shape < frame->shapes + frame->shape_count; shape++)
        if (shape->kind == SHAPE_NODE && !shape->floats && shape->box.w > root.w)
            root = shape->box;
    return root;
}

TEST(no_caption_or_message_moves_the_board)
{
    static const char *const lessons[] = {"", "-s f", "--layout columns", "-s f --code"};
    static const char *const keys[] = {"k", "k i", "j 1", "Esc Right"};
    Screen screen = screen_open();
    for (size_t i = 0; i < HANOI_LENGTH(lessons); i++) {
        Lesson *lesson = lesson_with(lessons[i]);
        const Box before = root_of(&screen, lesson, 1024, 768);
        for (size_t key = 0; key < HANOI_LENGTH(keys); key++) {
            press(lesson, keys[key]);
            const Box after = root_of(&screen, lesson, 1024, 768);
            assert_true(after.x == before.x && after.y == before.y && after.h == before.h);
        }
        lesson_free(lesson);
    }
    screen_close(&screen);
}

TEST(a_node_has_one_shape_in_every_view)
{
    static const char *const keys[] = {"",  "s", "c",   "f", "c",      "g",
                                       "h", "c", "f q", "p", "Ctrl++", "e"};
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("");
    const Box first = root_of(&screen, lesson, 1920, 1080);
    for (size_t i = 0; i < 2 * HANOI_LENGTH(keys); i++) {
        press(lesson, i % 2 ? "" : keys[i / 2]);
        const Box root = root_of(&screen, lesson, i % 2 ? 1024 : 1920, i % 2 ? 768 : 1080);
        assert_true(fabsf(root.h / root.w - first.h / first.w) < 0.001f);
    }
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(a_message_stays_within_the_footer)
{
    static const char *const keys[] = {"j 9 9 Enter", "j 9", "Esc p 1 l", "Esc Esc i"};
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("");
    draw_lesson(&screen.frame, lesson, 1024, 768);
    const float footer = screen_find(&screen, "all keys")->box.y - 768.0f / 40;
    for (size_t i = 0; i < HANOI_LENGTH(keys); i++) {
        press(lesson, keys[i]);
        Description said;
        lesson_describe(lesson, &said);
        draw_lesson(&screen.frame, lesson, 1024, 768);
        assert_true(screen_find(&screen, said.footer.message.text)->box.y > footer);
        screen_check(&screen, false);
    }
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(the_opening_screen_shows_a_ghost_of_the_goal)
{
    const Colour ghost = theme_faded(theme_of(false), theme_of(false)->goal, 0.32f);
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    assert_int_equal(count_shapes(&screen.frame, SHAPE_NODE, ghost), 2 * 7);
    press(lesson, "Right");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    assert_int_equal(count_shapes(&screen.frame, SHAPE_NODE, ghost), 0);
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(in_columns_a_tree_takes_over_a_quarter_of_the_height)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("--layout columns");
    const Box root = root_of(&screen, lesson, 1920, 1080);
    float top = root.y;
    for (size_t i = 0; i < screen.frame.shape_count; i++)
        if (screen.frame.shapes[i].kind == SHAPE_NODE)
            top = fminf(top, screen.frame.shapes[i].box.y);
    assert_true(root.y + root.h - top > 1080.0f / 4);
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(the_counter_has_no_dotted_zero_and_does_not_jitter)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-s f -n 5 --at 100");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    const Shape zero = *screen_find(&screen, "0");
    assert_int_equal(zero.text.font, FONT_SANS_BOLD);
    press(lesson, "j 2 1 0 Enter");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    assert_true(screen_find(&screen, "0")->box.x == zero.box.x);
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(the_quiz_draws_its_paths_in_no_colour_of_a_node)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-n 5 --at 40");
    press(lesson, "q");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    assert_int_equal(count_shapes(&screen.frame, SHAPE_TRIANGLE, theme_of(false)->base),
                     QUIZ_OPTIONS);
    lesson_free(lesson);
    screen_close(&screen);
}

/* The line of code that the highlight lies under. */
static const char *lit_line(const Frame *frame)
{
    for (const Shape *shape = frame->shapes; shape < frame->shapes + frame->shape_count; shape++)
        if (shape->kind == SHAPE_BOX && same_colour(shape->colour, theme_of(false)->highlight))
            return frame_text_of(frame, shape + 1);
    return "";
}

TEST(the_line_that_is_lit_is_the_one_that_has_just_run)
{
    static const char *const lines[] = {"",           "g(n-1, aL,aR, d,e, c)",
                                        "move(a, c)", "h(n-1, bL,bR,d, a,cL,cR)",
                                        "move(b, d)", "g(n-1, a,e, dL,dR, b)"};
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-s g --code");
    for (size_t i = 0; i < HANOI_LENGTH(lines); i++) {
        draw_lesson(&screen.frame, lesson, 1920, 1080);
        assert_string_equal(lit_line(&screen.frame), lines[i]);
        press(lesson, "o");
    }
    lesson_free(lesson);
    screen_close(&screen);
}

static int size_of_rules(Screen *screen, Lesson *lesson, const char *keys)
{
    press(lesson, keys);
    draw_lesson(&screen->frame, lesson, 1920, 1080);
    return screen_find(screen, "2 goal")->text.size;
}

TEST(text_grows_and_shrinks_and_comes_back)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-s f");
    const int usual = size_of_rules(&screen, lesson, "");
    const int larger = size_of_rules(&screen, lesson, "Ctrl++");
    assert_true(larger > usual);
    assert_true(size_of_rules(&screen, lesson, "Ctrl+= Ctrl++ Ctrl++ Ctrl++") >= usual * 14 / 10);
    assert_int_equal(size_of_rules(&screen, lesson, "Ctrl+- Ctrl+-"), larger);
    assert_int_equal(size_of_rules(&screen, lesson, "Ctrl+0 Ctrl+-"), usual);
    assert_true(room_scene(&lesson->room)->speed == DEFAULT_SPEED);
    lesson_free(lesson);
    screen_close(&screen);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_caption_or_message_moves_the_board),
        cmocka_unit_test(a_node_has_one_shape_in_every_view),
        cmocka_unit_test(a_message_stays_within_the_footer),
        cmocka_unit_test(the_opening_screen_shows_a_ghost_of_the_goal),
        cmocka_unit_test(in_columns_a_tree_takes_over_a_quarter_of_the_height),
        cmocka_unit_test(the_counter_has_no_dotted_zero_and_does_not_jitter),
        cmocka_unit_test(the_quiz_draws_its_paths_in_no_colour_of_a_node),
        cmocka_unit_test(the_line_that_is_lit_is_the_one_that_has_just_run),
        cmocka_unit_test(text_grows_and_shrinks_and_comes_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
