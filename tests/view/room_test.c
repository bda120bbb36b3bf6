/* The trees get the room, whatever else is switched on. */
#include "support/screen.h"

#include "view/frame/theme.h"

#include <unistd.h>

static bool stands(const Shape *shape)
{
    return shape->kind == SHAPE_NODE && !shape->floats;
}

/* From the foot of the lowest node within the box to the top of the highest. */
static float tree_height(const Frame *frame, Box board)
{
    float top = INFINITY;
    float bottom = 0;
    for (const Shape *shape = frame->shapes; shape < frame->shapes + frame->shape_count; shape++)
        if (stands(shape) && boxes_overlap(shape->box, board)) {
            top = fminf(top, shape->box.y);
            bottom = fmaxf(bottom, shape->box.y + shape->box.h);
        }
    return bottom - top;
}

TEST(the_opening_trees_take_three_tenths_of_the_height)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("");
    const Layout layout = screen_lay_out(&screen, lesson, 1920, 1080);
    for (int i = 0; i < 2; i++)
        assert_in_range(tree_height(&screen.frame, layout.lanes[i].board), 326, 540);
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(the_heading_is_clear_of_overscan_and_the_places_of_the_timeline)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("");
    const Layout layout = screen_lay_out(&screen, lesson, 1920, 1080);
    assert_true(screen_find(&screen, "naive")->box.y >= 0.025f * 1080);
    const Box board = layout.lanes[0].board;
    const Frame *frame = &screen.frame;
    for (const Shape *tick = frame->shapes; tick < frame->shapes + frame->shape_count; tick++)
        if (tick->kind == SHAPE_BOX &&
            box_holds(*layout.panels[PANEL_TIMELINE], box_centre(tick->box)))
            assert_true(tick->box.y >= board.y + board.h + 6);
    lesson_free(lesson);
    screen_close(&screen);
}

/* A node that floats is in the air, or is its ghost. */
static int check_flights(Screen *screen)
{
    const Frame *frame = &screen->frame;
    const Shape *end = frame->shapes + frame->shape_count;
    int flying = 0;
    for (const Shape *node = frame->shapes; node < end; node++) {
        if (node->kind != SHAPE_NODE || !node->floats)
            continue;
        flying++;
        screen_expect(screen, node->box.y >= 0, node, "leaves the window");
        for (const Shape *other = frame->shapes; other < end; other++)
            screen_expect(
                screen,
                !stands(other) ||
                    !boxes_overlap(box_inset(node->box, 0.15f * node->box.w, 1), other->box),
                node, "flies through a node");
    }
    return flying;
}

TEST(and_their_flights_still_clear_them)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("");
    for (int move = 0; move < 21; move++) {
        screen.where = lesson_title(lesson);
        for (press(lesson, "Right"); lane_is_moving(lane_at(lesson, 0));
             lesson_advance(lesson, 0.01)) {
            draw_lesson(&screen.frame, lesson, 1920, 1080);
            assert_true(check_flights(&screen) >= 2);
        }
    }
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(the_timelines_lie_between_the_boards_and_tell_only_a_true_saving)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-n 4");
    const Layout layout = screen_lay_out(&screen, lesson, 1920, 1080);
    const Box strip = *layout.panels[PANEL_TIMELINE];
    assert_true(strip.y > layout.lanes[0].board.y + layout.lanes[0].board.h - 1);
    assert_true(strip.y + strip.h < layout.lanes[1].board.y + 1);
    assert_true(boxes_overlap(screen_find(&screen, "18 fewer")->box, strip));
    press(lesson, "End"); /* where the result says it */
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    assert_null(screen_find(&screen, "18 fewer"));
    assert_non_null(screen_find(&screen, "18 fewer than t"));
    drop_list(lesson, "1LLL 2\n1LLR 3\n"); /* which is short only because it is unfinished */
    settle(lesson);
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    assert_null(screen_find(&screen, "65 fewer"));
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(the_ghost_of_the_goal_is_as_large_as_the_tree_and_clear_of_it)
{
    static const char *const keys[] = {"",    "s",     "s f c", "c p",
                                       "p m", "m m 4", "Tab",   "Right Right"};
    static const Point sizes[] = {{1920, 1080}, {1024, 768}, {400, 720}};
    const Colour ghost = theme_faded(theme_of(false), theme_of(false)->goal, 0.32f);
    Screen screen = screen_open();
    const Frame *frame = &screen.frame;
    Lesson *lesson = lesson_with("");
    for (size_t i = 0; i < HANOI_LENGTH(keys) * HANOI_LENGTH(sizes); i++) {
        const Point size = sizes[i % HANOI_LENGTH(sizes)];
        press(lesson, i % HANOI_LENGTH(sizes) == 0 ? keys[i / HANOI_LENGTH(sizes)] : "");
        draw_lesson(&screen.frame, lesson, size.x, size.y);
        float widest[2] = {0};
        for (const Shape *node = frame->shapes; node < frame->shapes + frame->shape_count; node++)
            if (node->kind == SHAPE_NODE)
                widest[same_colour(node->colour, ghost)] =
                    fmaxf(widest[same_colour(node->colour, ghost)], node->box.w);
        assert_true(widest[0] > 0 && widest[0] == widest[1]);
        check_flights(&screen);
    }
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(with_too_much_switched_on_a_panel_goes_and_the_boards_stay)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("--at 5");
    press(lesson, "c y z w k");
    const Layout layout = screen_lay_out(&screen, lesson, 800, 600);
    for (int i = 0; i < 2; i++)
        assert_true(layout.lanes[i].board.h > 600 / 3.3f &&
                    !box_is_empty(layout.panels[PANEL_CODE][i]));
    assert_true(box_is_empty(*layout.panels[PANEL_CALLS]) &&
                box_is_empty(*layout.panels[PANEL_TIMELINE]));
    screen_check(&screen, false);
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(larger_text_grows_in_a_crowded_view_too)
{
    static const char *const views[][2] = {
        {"--procedure slip.txt", ""}, {"", "f c y z w k"}, {"", "Tab"}};
    assert_int_equal(chdir(TEST_DATA "/procedures"), 0);
    Screen screen = screen_open();
    for (size_t i = 0; i < HANOI_LENGTH(views); i++) {
        Lesson *lesson = lesson_with(views[i][0]);
        press(lesson, views[i][1]);
        for (int size = 1; size < TEXT_SIZES; size++) {
            const float before = screen_lay_out(&screen, lesson, 1920, 1080).canvas.unit;
            press(lesson, "Ctrl++");
            assert_true(screen_lay_out(&screen, lesson, 1920, 1080).canvas.unit > before);
        }
        lesson_free(lesson);
    }
    screen_close(&screen);
}

TEST(the_leaves_of_a_tall_tree_are_large_enough_to_prune)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("");
    press(lesson, "5 e");
    draw_lesson(&screen.frame, lesson, 1024, 768);
    int nodes = 0;
    for (const Shape *node = screen.frame.shapes;
         node < screen.frame.shapes + screen.frame.shape_count; node++) {
        nodes += stands(node);
        assert_true(!stands(node) || (node->box.w >= 12 && node->box.h >= 24));
    }
    assert_int_equal(nodes, 31);
    assert_non_null(screen_find(&screen, "of 231")); /* the other lane is still told of */
    assert_non_null(screen_find(&screen, "231 moves, proven shortest. "));
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(the_quiz_s_arrows_to_one_place_end_apart)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("");
    press(lesson, "4 q");
    const float unit = screen_lay_out(&screen, lesson, 1920, 1080).canvas.unit;
    Point heads[QUIZ_OPTIONS];
    int count = 0;
    for (const Shape *shape = screen.frame.shapes;
         shape < screen.frame.shapes + screen.frame.shape_count; shape++)
        if (shape->kind == SHAPE_TRIANGLE && count < QUIZ_OPTIONS)
            heads[count++] = shape->points[0];
    assert_int_equal(count, QUIZ_OPTIONS);
    for (int i = 0; i < count; i++)
        for (int other = 0; other < i; other++)
            assert_true(fabsf(heads[i].x - heads[other].x) > 0.8f * unit);
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(a_legal_move_is_never_red)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("--family --at 5");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    assert_non_null(screen_find(&screen, "not its ancestor"));
    for (ShapeKind kind = SHAPE_BOX; kind <= SHAPE_TEXT; kind++)
        assert_int_equal(count_shapes(&screen.frame, kind, theme_of(false)->bad) +
                             count_shapes(&screen.frame, kind, theme_of(false)->alert),
                         0);
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(the_towers_are_labelled_by_disc_and_a_hint_is_not_under_the_goal)
{
    const Colour ghost = theme_faded(theme_of(false), theme_of(false)->goal, 0.32f);
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-m 1 -n 5 --labels");
    press(lesson, "p");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    assert_non_null(screen_find(&screen, "4"));
    assert_null(screen_find(&screen, "1U"));
    assert_int_equal(count_shapes(&screen.frame, SHAPE_BOX, ghost), 5);
    press(lesson, "i");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    assert_int_equal(count_shapes(&screen.frame, SHAPE_BOX, ghost), 0);
    lesson_free(lesson);
    screen_close(&screen);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_opening_trees_take_three_tenths_of_the_height),
        cmocka_unit_test(and_their_flights_still_clear_them),
        cmocka_unit_test(the_timelines_lie_between_the_boards_and_tell_only_a_true_saving),
        cmocka_unit_test(the_ghost_of_the_goal_is_as_large_as_the_tree_and_clear_of_it),
        cmocka_unit_test(with_too_much_switched_on_a_panel_goes_and_the_boards_stay),
        cmocka_unit_test(larger_text_grows_in_a_crowded_view_too),
        cmocka_unit_test(the_leaves_of_a_tall_tree_are_large_enough_to_prune),
        cmocka_unit_test(the_quiz_s_arrows_to_one_place_end_apart),
        cmocka_unit_test(a_legal_move_is_never_red),
        cmocka_unit_test(the_towers_are_labelled_by_disc_and_a_hint_is_not_under_the_goal),
        cmocka_unit_test(the_heading_is_clear_of_overscan_and_the_places_of_the_timeline),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
