#include "driver.h"

#include "figures.h"
#include "flight.h"
#include "typeface.h"
#include "view.h"

static const Point sizes[] = {{800, 600},   {1024, 768},  {1280, 800},  {1280, 720},
                              {1920, 1080}, {1920, 1200}, {2880, 2160}, {3840, 2160}};

typedef struct {
    Typeface *typeface;
    Frame frame;
    HanoiText where; /* for the message when something is wrong */
    int faults;
} Screen;

static Screen screen_open(void)
{
    Typeface *typeface = typeface_new(NULL);
    return (Screen){typeface, {typeface_measure(typeface)}};
}

static void screen_close(Screen *screen)
{
    frame_free(&screen->frame);
    typeface_free(screen->typeface);
    assert_int_equal(screen->faults, 0);
}

static const char *name_of(const Screen *screen, const Shape *shape)
{
    return shape->kind == SHAPE_TEXT ? frame_text_of(&screen->frame, shape) : "a shape";
}

static void expect(Screen *screen, bool holds, const Shape *shape, const char *fault)
{
    if (!holds && screen->faults++ < 40)
        print_error("%s at %.0fx%.0f: \"%s\" %s\n", screen->where.text, screen->frame.width,
                    screen->frame.height, name_of(screen, shape), fault);
}

static double luminance(Colour colour)
{
    const double channels[] = {colour.r / 255.0, colour.g / 255.0, colour.b / 255.0};
    const double weights[] = {0.2126, 0.7152, 0.0722};
    double sum = 0;
    for (int i = 0; i < 3; i++)
        sum += weights[i] * (channels[i] <= 0.04045 ? channels[i] / 12.92
                                                    : pow((channels[i] + 0.055) / 1.055, 2.4));
    return sum;
}

static double contrast(Colour a, Colour b)
{
    return (fmax(luminance(a), luminance(b)) + 0.05) / (fmin(luminance(a), luminance(b)) + 0.05);
}

/* The colour of the last patch under the text that is at least as tall as its letters. */
static Colour behind(const Frame *frame, const Shape *text)
{
    Colour colour = frame->background;
    for (const Shape *shape = frame->shapes; shape < text; shape++)
        if (shape->kind == SHAPE_BOX && shape->stroke == 0 && shape->box.h >= 0.9f * text->box.h &&
            shape->box.w >= text->box.w &&
            boxes_overlap(shape->box, box_around(box_centre(text->box), 1, 1)))
            colour = shape->colour;
    return colour;
}

static void check_text(Screen *screen, const Shape *text, bool may_be_cut)
{
    const Frame *frame = &screen->frame;
    const char *words = frame_text_of(frame, text);
    expect(screen, (float)text->text.size >= frame->height / 40 - 0.02f, text, "is too small");
    expect(screen, contrast(text->colour, behind(frame, text)) >= 7, text, "lacks contrast");
    const bool is_cut = strstr(words, "…") && strcmp(words, "…") != 0;
    expect(screen, may_be_cut || !is_cut, text, "is cut short");
    const Box letters = box_inset(text->box, 0.5f, 0.1f * text->box.h);
    for (const Shape *other = frame->shapes; other < frame->shapes + frame->shape_count; other++)
        if (other != text && (other->kind == SHAPE_TEXT ||
                              (other->kind == SHAPE_NODE && !other->floats && !text->floats)))
            expect(screen, !boxes_overlap(letters, other->box), text,
                   other->kind == SHAPE_TEXT ? name_of(screen, other) : "overlaps a node");
        else if (other->gives_way)
            expect(screen, !boxes_overlap(letters, other->box), text, "is crossed by a trail");
}

static void check_node(Screen *screen, const Shape *node)
{
    const Box box = box_inset(node->box, 0.5f, 0.5f);
    for (const Shape *other = screen->frame.shapes; other < node; other++)
        if (other->kind == SHAPE_NODE && !other->floats && box.w > 0)
            expect(screen, !boxes_overlap(box, other->box), node, "overlaps another node");
}

static void check_frame(Screen *screen, bool may_be_cut)
{
    const Frame *frame = &screen->frame;
    assert_true(frame->shape_count > 20);
    for (const Shape *shape = frame->shapes; shape < frame->shapes + frame->shape_count; shape++) {
        const Box box = shape->box;
        expect(screen,
               box.x > -0.5f && box.y > -0.5f && box.x + box.w < frame->width + 0.5f &&
                   box.y + box.h < frame->height + 0.5f,
               shape, "leaves the window");
        if (shape->kind == SHAPE_TEXT)
            check_text(screen, shape, may_be_cut);
        else if (shape->kind == SHAPE_NODE && !shape->floats && frame->shape_count < 700)
            check_node(screen, shape);
    }
}

static void check_views(Screen *screen, const char *arguments, bool may_be_cut)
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
                                        "?"};
    Lesson *lesson = lesson_with(arguments);
    for (size_t view = 0; view < HANOI_LENGTH(views); view++) {
        press(lesson, views[view]);
        lesson->notice.text[0] = '\0'; /* it is meant to cover things for a moment */
        screen->where = hanoi_text("%s, view %d (%s)", arguments, (int)view, views[view]);
        for (size_t size = 0; size < HANOI_LENGTH(sizes); size++) {
            view_draw(&screen->frame, lesson, sizes[size].x, sizes[size].y);
            check_frame(screen, may_be_cut);
            lesson_advance(lesson, 0.08); /* so that the sizes also sample a flight */
        }
        rest(lesson);
        view_draw(&screen->frame, lesson, sizes[1].x, sizes[1].y);
        check_frame(screen, may_be_cut);
    }
    lesson_free(lesson);
}

TEST(the_views_of_a_lecture_show_everything_in_full)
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
        check_views(&screen, lessons[i], false);
    screen_close(&screen);
}

TEST(the_largest_puzzles_may_shorten_text_but_never_overlap)
{
    static const char *const lessons[] = {
        "-n 5",
        "-n 7 --layout columns",
        "-n 10",
        "-m 1 -n 20",
        "-m 3 -n 5",
        "-m 8 -n 2 --layout columns",
#ifndef SANITIZED
        "-n 10 --layout columns",
        "-n 10 -s h",
        "-m 1 -n 20 --layout columns",
        "-m 1 -n 9 -s h",
        "-m 3 -n 7",
        "-m 4 -n 3 -s g",
        "-m 5 -n 5",
        "-m 6 -n 2",
        "-m 7 -n 3 -s t",
        "-m 8 -n 4 -s h",
        "--tree LLLLLLLLL",
#endif
    };
    Screen screen = screen_open();
    for (size_t i = 0; i < HANOI_LENGTH(lessons); i++)
        check_views(&screen, lessons[i], true);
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
            expect(screen,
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
        while (!playhead_at_end(&lesson->lanes[0].head)) {
            screen.where = lesson_title(lesson);
            for (press(lesson, "Right"); lane_is_moving(&lesson->lanes[0]);
                 lesson_advance(lesson, 0.02)) {
                view_draw(&screen.frame, lesson, 1920, 600);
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
        flight_begin(&flight, (Point){0, 500}, (Point){i ? 900 : 60, 500}, 20, 0);
        flight_route(&flight, 10, 5, 0);
        tops[i] = flight_point(&flight, 0.5f).y;
    }
    assert_true(tops[0] < 500 && tops[0] > tops[1] + 50);
}

TEST(the_formulas_shown_give_the_counts)
{
    assert_string_equal(figures_closed_form(HANOI_F, 1).text, "f(n) = 2ⁿ − 1");
    assert_string_equal(figures_closed_form(HANOI_F, 3).text,
                        "f(n) = ((5+√17)/2)ⁿ (1 − 1/√17) / 2, rounded down");
    assert_string_equal(figures_growth_text(HANOI_F, 2).text, "2+√2");
    assert_string_equal(figures_recurrence(HANOI_H, 3).text, "h(n) = 2 g(n−1) + 3 h(n−1) + 4");
    assert_string_equal(figures_duration(349525).text, "4 days 1 h");
    for (int m = 2; m <= HANOI_MAX_ARITY; m++)
        for (int n = 1; n <= 8; n++)
            assert_int_equal(figures_count(HANOI_F, m, n),
                             (uint64_t)(pow(figures_growth(HANOI_F, m), n) *
                                        (1 - (m - 2) / sqrt((m + 2) * (m + 2) - 8)) / 2));
}

TEST(the_quiz_does_not_show_the_sizes_of_the_moves_to_come)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-s f --at 4");
    for (int asking = 0; asking < 2; asking++) {
        view_draw(&screen.frame, lesson, 1920, 1080);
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

TEST(a_message_leaves_the_hint_of_keys_in_sight)
{
    static const char *const keys[] = {"j 9 9 Enter", "j 9", "Esc p 1 l"};
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("");
    for (size_t i = 0; i < HANOI_LENGTH(keys); i++) {
        press(lesson, keys[i]);
        view_draw(&screen.frame, lesson, 1024, 768);
        const Frame *frame = &screen.frame;
        const Shape *patch = &frame->shapes[frame->shape_count - 2]; /* under the last text */
        assert_true(patch->kind == SHAPE_BOX && patch->floats);
        int hints = 0;
        for (const Shape *shape = frame->shapes; shape < patch; shape++)
            hints += shape->kind == SHAPE_TEXT &&
                     strcmp(frame_text_of(frame, shape), "all keys") == 0 &&
                     shape->box.y >= patch->box.y + patch->box.h;
        assert_int_equal(hints, 1);
    }
    lesson_free(lesson);
    screen_close(&screen);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_views_of_a_lecture_show_everything_in_full),
        cmocka_unit_test(the_largest_puzzles_may_shorten_text_but_never_overlap),
        cmocka_unit_test(every_flight_clears_what_stands_between),
        cmocka_unit_test(a_short_hop_has_a_lower_arc_than_a_long_one),
        cmocka_unit_test(the_formulas_shown_give_the_counts),
        cmocka_unit_test(the_quiz_does_not_show_the_sizes_of_the_moves_to_come),
        cmocka_unit_test(a_message_leaves_the_hint_of_keys_in_sight),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
