/* The map beside the boards: what it says, the routes that it draws, and pointing at it. */
#include "support/phone.h"

#include <unistd.h>

static MapDescription map_of(const Lesson *lesson)
{
    Description shown;
    lesson_describe(lesson, &shown);
    return shown.map;
}

typedef struct {
    int lines, crosses;
} Route;

/* That of the first lane, at rest. Nothing else has lines of its colour, or red dots. */
static Route route_of(Screen *screen, Lesson *lesson)
{
    rest(lesson);
    draw_lesson(&screen->frame, lesson, 1920, 1080);
    const Theme *theme = theme_of(false);
    Description said;
    lesson_describe(lesson, &said);
    return (Route){
        count_shapes(&screen->frame, SHAPE_LINE, theme_series(theme, said.board_count == 1)),
        count_shapes(&screen->frame, SHAPE_BOX, theme->alert)};
}

static void assert_route(Screen *screen, Lesson *lesson, const char *script, Route expected)
{
    play_script(lesson, script);
    const Route route = route_of(screen, lesson);
    assert_int_equal(route.lines, expected.lines);
    assert_int_equal(route.crosses, expected.crosses);
}

TEST(a_route_grows_and_shrinks_with_the_steps)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-s t --map");
    assert_route(&screen, lesson, "Home", (Route){0, 0});
    assert_route(&screen, lesson, "Right Right", (Route){2, 0});
    assert_route(&screen, lesson, "End", (Route){21, 2});
    assert_route(&screen, lesson, "Left", (Route){20, 2});
    assert_route(&screen, lesson, "j 1 1 Enter", (Route){11, 1});
    assert_route(&screen, lesson, "f End", (Route){19, 0});
    assert_route(&screen, lesson, "Ctrl+g", (Route){0, 0});
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(hands_on_play_sees_itself_wander)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-m 1 -n 3 -s t --map");
    assert_route(&screen, lesson, "p [1 2]", (Route){1, 0});
    assert_route(&screen, lesson, "[2 3]", (Route){2, 1});
    assert_route(&screen, lesson, "Left", (Route){1, 0});
    assert_route(&screen, lesson, "[1 3]", (Route){2, 0});
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(a_list_and_a_program_have_their_routes)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("--map");
    drop_list(lesson, "1LL 4\n4 3\n");
    settle(lesson);
    assert_route(&screen, lesson, "End", (Route){2, 1});
    lesson_free(lesson);
    assert_int_equal(chdir(TEST_DATA "/procedures"), 0);
    lesson = lesson_with("--procedure towers.txt -n 3 --map");
    assert_route(&screen, lesson, "End", (Route){7, 0});
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(it_says_how_many_dots_it_has_or_why_it_has_none)
{
    static const char *const cases[][2] = {
        {"", "each of the 416 boards"},
        {"-n 10", "416 dots, for the 3 largest sizes alone"},
        {"-m 1 -n 6", "each of the 729 boards"},
        {"-m 1 -n 20", "729 dots, for the 6 largest sizes alone"},
        {"-m 8 -n 2", "10 dots, for the root alone"},
        {"-s g", "no map for g or h"},
        {"-s h", "no map for g or h"},
        {"--tree LL,LR,R", "no map for a pruned tree"}};
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++) {
        Lesson *lesson = lesson_with(cases[i][0]);
        press(lesson, "Ctrl+g");
        const MapDescription said = map_of(lesson);
        assert_contains(said.legend.text, cases[i][1]);
        lesson_free(lesson);
    }
}

TEST(the_map_and_the_code_take_turns)
{
    static const char *const turns[][2] = {
        {"", "map"}, {"c", "code"}, {"Ctrl+g", "map"}, {"Ctrl+x Esc", "code"}, {"Ctrl+g Esc", ""}};
    Lesson *lesson = lesson_with("-s f --code --map");
    for (size_t i = 0; i < HANOI_LENGTH(turns); i++) {
        press(lesson, turns[i][0]);
        const Look *look = &room_scene(&lesson->room)->look;
        assert_string_equal(
            hanoi_text("%s%s", look->map ? "map" : "", look->code ? "code" : "").text, turns[i][1]);
    }
    lesson_free(lesson);
}

TEST(it_gives_no_answer_away_in_the_quiz)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-s f --map");
    assert_route(&screen, lesson, "Right", (Route){1, 0});
    assert_route(&screen, lesson, "q Right", (Route){0, 0});
    press(lesson, "Ctrl+g");
    assert_says(lesson, "would give the answers away");
    lesson_free(lesson);
    screen_close(&screen);
}

/* Where the frame has this dot. */
static Point dot_on(const Frame *frame, const HanoiMap *map, int dot)
{
    const HanoiSpot spot = map->dots[dot].spot;
    for (size_t i = 0; i < frame->hotspot_count; i++) {
        const Box box = frame->hotspots[i].box;
        if (frame->hotspots[i].action.kind == ACTION_POINT)
            return (Point){box.x + box.w * (spot.x - map->low.x) / (map->high.x - map->low.x),
                           box.y + box.h * (spot.y - map->low.y) / (map->high.y - map->low.y)};
    }
    fail_msg("the map is not on the frame");
    return (Point){0};
}

static void hover(Screen *screen, Lesson *lesson, Pointer *pointer, const Point *point)
{
    lesson_act(lesson, pointer_hover(pointer, &screen->frame, point));
    draw_lesson(&screen->frame, lesson, 1920, 1080);
}

TEST(pointing_shows_a_board_and_disturbs_nothing)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("--map");
    press(lesson, "Space");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    const MapDescription said = map_of(lesson);
    const Point start = dot_on(&screen.frame, said.map, said.start);
    Pointer pointer = {0};
    hover(&screen, lesson, &pointer, &start);
    assert_non_null(screen_find(&screen, "19 moves from the goal"));
    assert_board(map_of(lesson).pointed, "1:3 1L:2 1LL:1 1LR:1 1R:2 1RL:1 1RR:1");
    assert_true(lesson->room.boards.playing);
    hover(&screen, lesson, &pointer, NULL);
    assert_null(screen_find(&screen, "19 moves from the goal"));
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(a_touch_shows_a_board_until_the_next_step)
{
    Phone phone = phone_open();
    for (size_t i = 0; i < HANOI_LENGTH(phone_sizes); i++) {
        phone.size = phone_sizes[i];
        phone_show(&phone, "-n 5 -s f --map", "");
        const MapDescription said = map_of(phone.lesson);
        phone_tap(&phone, dot_on(phone_draw(&phone), said.map, said.start));
        phone_draw(&phone);
        assert_non_null(screen_find(&phone.screen, "19 moves of these sizes from the goal"));
        press(phone.lesson, "Right");
        assert_null(map_of(phone.lesson).pointed);
    }
    phone_close(&phone);
}

TEST(a_slide_shows_the_map_from_its_cue_on_and_not_before)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("");
    lesson_act(lesson, (Action){ACTION_SLIDE, .value = 4, .step = 4});
    assert_route(&screen, lesson, "Right", (Route){0, 0});
    assert_non_null(map_of(lesson).map);
    assert_route(&screen, lesson, "Right", (Route){7, 0});
    press(lesson, "Left Left");
    assert_null(map_of(lesson).map);
    assert_true(playhead_at_end(&lane_at(lesson, 0)->head));
    lesson_free(lesson);
    screen_close(&screen);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_route_grows_and_shrinks_with_the_steps),
        cmocka_unit_test(hands_on_play_sees_itself_wander),
        cmocka_unit_test(a_list_and_a_program_have_their_routes),
        cmocka_unit_test(it_says_how_many_dots_it_has_or_why_it_has_none),
        cmocka_unit_test(the_map_and_the_code_take_turns),
        cmocka_unit_test(it_gives_no_answer_away_in_the_quiz),
        cmocka_unit_test(pointing_shows_a_board_and_disturbs_nothing),
        cmocka_unit_test(a_touch_shows_a_board_until_the_next_step),
        cmocka_unit_test(a_slide_shows_the_map_from_its_cue_on_and_not_before),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
