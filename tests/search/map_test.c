/* The map of all boards: its dots and lines, where they lie, and the routes on it. */
#include "support/support.h"

#include "search/map.h"

#include <math.h>

static HanoiMap *map_of(int arity, int sizes)
{
    HanoiMap *map = hanoi_allocate(1, sizeof *map);
    hanoi_map_make(map, arity, sizes);
    return map;
}

static void for_every_map(void (*check)(const HanoiMap *))
{
    for (int arity = 1; arity <= HANOI_MAX_ARITY; arity++)
        for (int sizes = 1; sizes <= hanoi_map_sizes(arity, 20); sizes++) {
            HanoiMap *map = map_of(arity, sizes);
            check(map);
            free(map);
        }
}

static float apart(HanoiSpot a, HanoiSpot b)
{
    return hypotf(a.x - b.x, a.y - b.y);
}

TEST(a_game_has_its_whole_map_if_that_is_small_enough)
{
    Table table = table_open("maps.tsv");
    while (table_next(&table)) {
        const int arity = table_number(&table, 0);
        const int height = table_number(&table, 1);
        const bool fits = table_number(&table, 2) <= HANOI_MAP_DOTS;
        assert_int_equal(hanoi_map_sizes(arity, height), fits ? height : height - 1);
        if (!fits)
            continue;
        HanoiMap *map = map_of(arity, height);
        int bridges = 0;
        for (int line = 0; line < map->line_count; line++)
            bridges += hanoi_map_is_bridge(map, line);
        assert_int_equal(map->dot_count, table_number(&table, 2));
        assert_int_equal(map->line_count, table_number(&table, 3));
        assert_int_equal(bridges, table_number(&table, 4));
        free(map);
    }
    assert_int_equal(table.rows, 14);
}

static void check_boards(const HanoiMap *map)
{
    for (int dot = 0; dot < map->dot_count; dot++) {
        HanoiBoard *board = hanoi_map_board(map, dot, map->sizes);
        assert_legal_board(board);
        assert_int_equal(hanoi_map_dot(map, board), dot);
        assert_int_equal(hanoi_board_distance(board), map->dots[dot].distance);
        hanoi_board_free(board);
    }
}

/* The map finds distances by a search, and the game by a formula. */
TEST(each_dot_has_a_board_that_is_as_far_from_the_goal_as_it_says)
{
    for_every_map(check_boards);
}

static void check_spots(const HanoiMap *map)
{
    for (int i = 0; i < map->island_count; i++)
        for (int j = 0; j < i; j++)
            assert_true(apart(map->islands[i], map->islands[j]) > 2 * map->island_radius);
    assert_true(map->spacing > 0);
    for (int dot = 0; dot < map->dot_count; dot++) {
        const HanoiSpot spot = map->dots[dot].spot;
        for (int other = 0; other < dot; other++)
            assert_true(apart(spot, map->dots[other].spot) > 0.999f * map->spacing);
        assert_int_equal(hanoi_map_dot_near(map, (spot.x - map->low.x) / (map->high.x - map->low.x),
                                            (spot.y - map->low.y) / (map->high.y - map->low.y)),
                         dot);
    }
    HanoiMap *again = map_of(map->arity, map->sizes);
    for (int dot = 0; dot < map->dot_count; dot++)
        assert_true(apart(again->dots[dot].spot, map->dots[dot].spot) == 0);
    free(again);
}

TEST(nothing_overlaps_and_each_dot_is_in_the_same_spot_every_time)
{
    for_every_map(check_spots);
}

TEST(the_towers_make_sierpinskis_triangle)
{
    HanoiMap *map = map_of(1, 5);
    for (int line = 0; line < map->line_count; line++) {
        const uint16_t *ends = map->lines[line].ends;
        const float length = apart(map->dots[ends[0]].spot, map->dots[ends[1]].spot);
        assert_true(fabsf(length / map->spacing - 1) < 0.02f);
    }
    free(map);
}

typedef struct {
    int moves, wasted;
    uint64_t bridge; /* the number of the move that crosses one */
} Way;

static Way way_of(HanoiStrategy strategy, int arity, int height)
{
    HanoiMap *map = map_of(arity, hanoi_map_sizes(arity, height));
    HanoiBoard *start = hanoi_board_full(arity, height, 1, 1);
    HanoiPlan *plan = hanoi_plan_procedure(start, strategy);
    HanoiMapRoute *route = hanoi_allocate(1, sizeof *route);
    hanoi_map_route(map, plan, route);
    Way way = {0};
    for (int i = 0; i < 2 * map->line_count; i++) {
        const uint64_t move = route->first_moves[i / 2][i % 2];
        if (move == 0)
            continue;
        way.moves++;
        way.wasted += !hanoi_map_gets_nearer(map, i / 2, i % 2);
        way.bridge = hanoi_map_is_bridge(map, i / 2) ? move : way.bridge;
        for (int after = 0; after < 2; after++) {
            HanoiBoard *board = hanoi_plan_board_at(plan, move - 1 + (uint64_t)after);
            assert_int_equal(hanoi_map_dot(map, board), map->lines[i / 2].ends[(i + after) % 2]);
            hanoi_board_free(board);
        }
    }
    free(route);
    hanoi_plan_free(plan);
    hanoi_board_free(start);
    free(map);
    return way;
}

static void assert_way(Way way, Way expected)
{
    assert_int_equal(way.moves, expected.moves);
    assert_int_equal(way.wasted, expected.wasted);
    assert_int_equal(way.bridge, expected.bridge);
}

TEST(t_goes_the_long_way_round_twice_and_f_never)
{
    assert_way(way_of(HANOI_T, 2, 3), (Way){21, 2, 11});
    assert_way(way_of(HANOI_F, 2, 3), (Way){19, 0, 10});
    assert_way(way_of(HANOI_T, 1, 6), (Way){63, 0, 32});
}

TEST(a_taller_game_takes_the_same_routes_with_its_largest_sizes)
{
    assert_way(way_of(HANOI_T, 2, 10), (Way){21, 2, 174763});
    assert_way(way_of(HANOI_F, 2, 4), (Way){19, 0, 34});
    assert_way(way_of(HANOI_T, 1, 20), (Way){63, 0, 524288});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_game_has_its_whole_map_if_that_is_small_enough),
        cmocka_unit_test(each_dot_has_a_board_that_is_as_far_from_the_goal_as_it_says),
        cmocka_unit_test(nothing_overlaps_and_each_dot_is_in_the_same_spot_every_time),
        cmocka_unit_test(the_towers_make_sierpinskis_triangle),
        cmocka_unit_test(t_goes_the_long_way_round_twice_and_f_never),
        cmocka_unit_test(a_taller_game_takes_the_same_routes_with_its_largest_sizes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
