#include "support/screen.h"

#include "view/board/flight.h"

#include <unistd.h>

static const Point sizes[] = {{800, 600},   {1024, 768},  {1280, 800},  {1280, 720},
                              {1920, 1080}, {1920, 1200}, {2880, 2160}, {3840, 2160}};

static void check_views(Screen *screen, const char *arguments, const char *keys, bool may_be_cut)
{
    static const char *const views[] = {"",
                                        "j 5 Enter Right",
                                        "End",
                                        "c",
                                        "Home o",
                                        "u",
                                        "j 9 Enter k l",
                                        "d",
                                        "c",
                                        "k l d Shift+Right q",
                                        "1",
                                        "c",
                                        "c p i",
                                        "Right Right a",
                                        "End",
                                        "p n",
                                        "?",
                                        "j 1 2",
                                        "Esc p 1 l",
                                        "Esc w",
                                        "p Home Right",
                                        "w y",
                                        "End",
                                        "Home",
                                        "z o",
                                        "k c",
                                        "c y",
                                        "k z x c",
                                        "Ctrl+g",
                                        "End",
                                        "p i"};
    Lesson *lesson = lesson_with(arguments);
    press(lesson, keys);
    for (size_t view = 0; view < HANOI_LENGTH(views); view++) {
        press(lesson, views[view]);
        screen->where = hanoi_text("%s %s, view %d (%s)", arguments, keys, (int)view, views[view]);
        for (size_t size = 0; size < HANOI_LENGTH(sizes); size++) {
            draw_lesson(&screen->frame, lesson, sizes[size].x, sizes[size].y);
            screen_check(screen, may_be_cut);
            lesson_advance(lesson, 0.08); /* so that the sizes also sample a flight */
        }
        rest(lesson);
        draw_lesson(&screen->frame, lesson, sizes[1].x, sizes[1].y);
        screen_check(screen, may_be_cut);
    }
    lesson_free(lesson);
}

TEST(the_views_of_a_lesson_show_everything_in_full)
{
    static const char *const lessons[] = {
        "-n 1",           "-n 2",
        "-n 3",           "-n 3 --layout columns",
        "-n 4 -s f",      "-s t",
        "-s g",           "-s h",
        "-m 1 -n 4",      "-m 3 -n 2 -s f",
        "--tree LL,LR,R", "--board 1:3_1R:2_1RL:1_2:2_2L:1_2R:1_4:1"};
    Screen screen = screen_open();
    for (size_t i = 0; i < HANOI_LENGTH(lessons); i++)
        check_views(&screen, lessons[i], "", false);
    screen_close(&screen);
}

TEST(a_procedure_and_its_verdict_are_shown_in_full)
{
    static const char *const lessons[][2] = {
        {"--procedure slip.txt", ""},
        {"--procedure slip.txt", "c"},
        {"--procedure pasted-f.txt --layout columns", "c Ctrl++"},
        {"--procedure towers.txt", "c"},
        {"--procedure unproved.txt", "c"},
        {"-s f -n 4 --exchange h:3:3:4", ""},
        {"-s h --exchange g:2:1:2", ""},
        {"-m 3 -n 2 --exchange f:3:1:7", ""}};
    static const char *const views[] = {
        "c", "Ctrl+x Enter Right", "Esc Ctrl+p", "d c", "End c y", "d Ctrl+p"};
    assert_int_equal(chdir(TEST_DATA "/procedures"), 0);
    Screen screen = screen_open();
    for (size_t i = 0; i < HANOI_LENGTH(lessons); i++) {
        check_views(&screen, lessons[i][0], lessons[i][1], false);
        Lesson *lesson = lesson_with(lessons[i][0]);
        for (size_t view = 0; view < HANOI_LENGTH(views); view++) {
            press(lesson, views[view]);
            screen.where = hanoi_text("%s, after %s", lessons[i][0], views[view]);
            for (size_t size = 0; size < HANOI_LENGTH(sizes); size++) {
                draw_lesson(&screen.frame, lesson, sizes[size].x, sizes[size].y);
                screen_check(&screen, false);
            }
        }
        lesson_free(lesson);
    }
    if (!is_quick()) {
        check_views(&screen, "-m 8 -n 2 -s h --exchange h:3:1:18", "", true);
        check_views(&screen, "-n 9 --exchange g:3:3:4", "", true);
    }
    screen_close(&screen);
}

TEST(every_step_of_every_slide_is_shown_in_full)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("");
    for (press(lesson, "Tab"); !lesson->room.notice.text[0]; press(lesson, "Right")) {
        const Bookmark *spot = &lesson->room.bookmark;
        screen.where = lesson_title(lesson);
        screen.own_words = slide_words(&lesson->room.lecture->slides[spot->slide], spot->step);
        for (size_t size = 0; size < HANOI_LENGTH(sizes); size++) {
            if (size == 2) /* the first two have sampled a flight */
                rest(lesson);
            draw_lesson(&screen.frame, lesson, sizes[size].x, sizes[size].y);
            screen_check(&screen, false);
            lesson_advance(lesson, 0.15);
        }
    }
    press(lesson, "j");
    draw_lesson(&screen.frame, lesson, sizes[0].x, sizes[0].y);
    screen_check(&screen, false);
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(larger_text_stays_within_what_fits)
{
    static const char *const lessons[] = {"", "--layout columns", "-n 4 -s f", "-s h",
                                          "--tree LL,LR,R"};
    Screen screen = screen_open();
    for (size_t i = 0; i < HANOI_LENGTH(lessons); i++)
        check_views(&screen, lessons[i], "Ctrl++ Ctrl++ Ctrl++", false);
    screen_close(&screen);
}

TEST(the_largest_puzzles_may_shorten_text_but_never_overlap)
{
    static const char *const lessons[] = {"-n 5",      "-n 7 --layout columns",
                                          "-n 10",     "-m 1 -n 20",
                                          "-m 3 -n 5", "-m 8 -n 2 --layout columns"};
    static const char *const more[] = {"-n 10 --layout columns",
                                       "-n 10 -s h",
                                       "-m 1 -n 20 --layout columns",
                                       "-m 1 -n 9 -s h",
                                       "-m 3 -n 7",
                                       "-m 4 -n 3 -s g",
                                       "-m 5 -n 5",
                                       "-m 6 -n 2",
                                       "-m 7 -n 3 -s t",
                                       "-m 8 -n 4 -s h",
                                       "--tree LLLLLLLLL"};
    Screen screen = screen_open();
    for (size_t i = 0; i < HANOI_LENGTH(lessons); i++)
        check_views(&screen, lessons[i], "", true);
    for (size_t i = 0; is_thorough() && i < HANOI_LENGTH(more); i++)
        check_views(&screen, more[i], "", true);
    screen_close(&screen);
}

/* The flying node is the last one drawn. */
static void check_flight(Screen *screen)
{
    const Frame *frame = &screen->frame;
    const Shape *flying = NULL;
    for (const Shape *shape = frame->shapes; shape < frame->shapes + frame->shape_count; shape++)
        if (shape->kind == SHAPE_NODE)
            flying = shape;
    for (const Shape *other = frame->shapes; flying && other < flying; other++)
        if (other->kind == SHAPE_NODE && !other->floats)
            screen_expect(
                screen,
                !boxes_overlap(box_inset(flying->box, 0.15f * flying->box.w, 1), other->box),
                flying, "flies through a node");
}

TEST(every_flight_clears_what_stands_between)
{
    static const char *const lessons[] = {"-s f -n 3", "-s t -n 4", "-s f -n 5", "-s h -n 3",
                                          "-s f -m 3"};
    Screen screen = screen_open();
    for (size_t i = 0; i < HANOI_LENGTH(lessons); i++) {
        Lesson *lesson = lesson_with(lessons[i]);
        while (!playhead_at_end(&lane_at(lesson, 0)->head)) {
            screen.where = lesson_title(lesson);
            for (press(lesson, "Right"); lane_is_moving(lane_at(lesson, 0));
                 lesson_advance(lesson, 0.02)) {
                draw_lesson(&screen.frame, lesson, 1920, 600);
                check_flight(&screen);
            }
        }
        lesson_free(lesson);
    }
    screen_close(&screen);
}

TEST(a_short_hop_has_a_lower_arc_than_a_long_one)
{
    float tops[2];
    for (int i = 0; i < 2; i++) {
        Flight flight;
        flight_begin(&flight, (Point){0, 500}, (Point){i ? 900 : 60, 500}, 20, 0, 0);
        flight_route(&flight, 10, 5, 0);
        tops[i] = flight_point(&flight, 0.5f).y;
    }
    assert_true(tops[0] < 500 && tops[0] > tops[1] + 50);
}

TEST(the_quiz_does_not_show_the_sizes_of_the_moves_to_come)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-s f --at 4");
    for (int asking = 0; asking < 2; asking++) {
        draw_lesson(&screen.frame, lesson, 1920, 1080);
        const Frame *frame = &screen.frame;
        Box timeline = {0};
        for (size_t i = 0; i < frame->hotspot_count; i++)
            if (frame->hotspots[i].action.kind == ACTION_SEEK)
                timeline = frame->hotspots[i].box;
        int boxes = 0;
        for (const Shape *shape = frame->shapes; shape < frame->shapes + frame->shape_count;
             shape++)
            boxes += shape->kind == SHAPE_BOX && boxes_overlap(shape->box, timeline);
        assert_int_equal(boxes, asking ? 4 + 1 : 19); /* the rest is one plain band */
        press(lesson, "q");
    }
    lesson_free(lesson);
    screen_close(&screen);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_views_of_a_lesson_show_everything_in_full),
        cmocka_unit_test(a_procedure_and_its_verdict_are_shown_in_full),
        cmocka_unit_test(every_step_of_every_slide_is_shown_in_full),
        cmocka_unit_test(larger_text_stays_within_what_fits),
        cmocka_unit_test(the_largest_puzzles_may_shorten_text_but_never_overlap),
        cmocka_unit_test(every_flight_clears_what_stands_between),
        cmocka_unit_test(a_short_hop_has_a_lower_arc_than_a_long_one),
        cmocka_unit_test(the_quiz_does_not_show_the_sizes_of_the_moves_to_come),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
