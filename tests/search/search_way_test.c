#include "game/tree.h"
#include "plain_search.h"
#include "search/search.h"
#include "specimens.h"
#include "support/support.h"

static int samples(void)
{
    return is_thorough() ? 12 : 4;
}

static int most_nodes(void)
{
    return is_thorough() ? 7 : 5;
}

/* The length of the way, after checking its plan; -1 if there is none. */
static int way_length(const HanoiBoard *board, const HanoiBoard *goal)
{
    const HanoiAnswer answer = hanoi_search_way(board, goal, NULL);
    assert_int_equal(answer.proven, answer.plan != NULL);
    if (!answer.plan)
        return -1;
    assert_int_equal(answer.plan->length, answer.at_least);
    assert_int_equal(answer.plan->start->ancestor_rule, board->ancestor_rule);
    assert_identical_boards(answer.plan->start, board);
    assert_plan_reaches(answer.plan, goal);
    hanoi_plan_free(answer.plan);
    return (int)answer.at_least;
}

/* Frees both boards. */
static void compare_with_plain_search(HanoiBoard *board, HanoiBoard *goal)
{
    assert_int_equal(way_length(board, goal), plain_distance(board, goal));
    hanoi_board_free(board);
    hanoi_board_free(goal);
}

TEST(shapes_agree_with_a_plain_search)
{
    uint64_t seed = 1;
    for (int i = 0; i < 6 * samples(); i++) {
        HanoiBoard *board = random_tree(&seed, 2 + i % (most_nodes() - 1), HANOI_TREE_MAX_HEIGHT);
        HanoiBoard *goal = hanoi_tree_goal(board);
        /* On the goal's place, nodes stay where they are, and there left and right matter. */
        hanoi_board_relink(board, 0, random_below(&seed, 2));
        wander(&seed, board, random_below(&seed, 60));
        if (i % 5 == 0)
            wander(&seed, goal, 40);
        compare_with_plain_search(board, goal);
    }
}

TEST(a_mirror_image_is_not_the_goal)
{
    compare_with_plain_search(hanoi_tree_parse("LL,R", NULL), hanoi_tree_parse("L,RR", NULL));
    compare_with_plain_search(hanoi_tree_parse("LL,RR", NULL), hanoi_tree_parse("LR,RL", NULL));
    compare_with_plain_search(hanoi_tree_parse("LLL", NULL), hanoi_tree_parse("LRL", NULL));
}

TEST(the_ancestor_rule_agrees_with_a_plain_search)
{
    static const int games[][3] = {/* arity, height, trees */
                                   {2, 3, 1}, {2, 2, 2}, {2, 2, 3}, {3, 2, 1},
                                   {4, 2, 1}, {1, 5, 1}, {1, 3, 2}, {3, 1, 4}};
    uint64_t seed = 2;
    for (size_t i = 0; i < HANOI_LENGTH(games) * (size_t)samples() / 4; i++) {
        const int *game = games[i % HANOI_LENGTH(games)];
        HanoiBoard *board = hanoi_board_full(game[0], game[1], game[2], 1);
        board->ancestor_rule = true;
        wander(&seed, board, random_below(&seed, 300));
        compare_with_plain_search(board, hanoi_board_full(game[0], game[1], game[2], game[2] + 1));
    }
}

TEST(the_ancestor_rule_may_be_switched_on_in_mid_game)
{
    uint64_t seed = 3;
    for (int i = 0; i < samples(); i++) {
        HanoiBoard *board = hanoi_board_full(2, 3, 1, 1);
        wander(&seed, board, 200);
        board->ancestor_rule = true;
        compare_with_plain_search(board, hanoi_board_full(2, 3, 1, 2));
    }
}

TEST(full_trees_agree_with_the_distance_formula)
{
    uint64_t seed = 4;
    HanoiBoard *board = hanoi_board_full(2, 4, 1, 1);
    HanoiBoard *goal = hanoi_tree_goal(board);
    for (int i = 0; i < samples(); i++) {
        wander(&seed, board, 500);
        assert_int_equal(way_length(board, goal), hanoi_board_distance(board));
    }
    hanoi_board_free(goal);
    hanoi_board_free(board);
}

/* The plan must be a shortest one. It is freed. */
static void assert_rest_is_shortest(HanoiPlan *plan, int left)
{
    HanoiBoard *board = hanoi_plan_board_at(plan, plan->length - (uint64_t)left);
    assert_int_equal(way_length(board, plan->end), left);
    hanoi_board_free(board);
    hanoi_plan_free(plan);
}

TEST(t_is_the_way_at_height_4_and_near_the_goal_beyond)
{
    static const int games[][2] = {{4, 85}, {4, 50}, {7, 9}, {10, 3}}; /* height, moves left */
    for (size_t i = 0; i < HANOI_LENGTH(games); i++) {
        HanoiBoard *tree = hanoi_board_full(2, games[i][0], 1, 1);
        tree->ancestor_rule = true;
        assert_rest_is_shortest(hanoi_plan_procedure(tree, HANOI_T), games[i][1]);
        hanoi_board_free(tree);
    }
}

TEST(the_way_from_the_start_is_as_long_as_twice_halfway)
{
    uint64_t seed = 5;
    for (int i = 0; i < samples(); i++) {
        HanoiBoard *tree = random_tree(&seed, most_nodes() + 1 + i % 3, HANOI_TREE_MAX_HEIGHT);
        const HanoiAnswer answer = hanoi_search_tree(tree, NULL);
        assert_rest_is_shortest(answer.plan, (int)answer.at_least);
        hanoi_board_free(tree);
    }
}

TEST(a_large_tree_has_a_way_only_near_the_goal)
{
    uint64_t seed = 6;
    HanoiBoard *tree = random_tree(&seed, HANOI_TREE_MAX_NODES, HANOI_TREE_MAX_HEIGHT);
    HanoiBoard *goal = hanoi_tree_goal(tree);
    HanoiBoard *near = hanoi_board_copy(goal);
    assert_int_equal(way_length(near, goal), 0);
    wander(&seed, near, 3);
    assert_in_range(way_length(near, goal), 1, 3);
    assert_int_equal(way_length(tree, goal), -1);
    hanoi_board_free(near);
    hanoi_board_free(goal);
    hanoi_board_free(tree);
}

TEST(a_goal_out_of_reach_gives_no_plan)
{
    compare_with_plain_search(hanoi_tree_parse("L,R", NULL), hanoi_tree_parse("LL", NULL));
    HanoiBoard *board = hanoi_tree_parse("LL,R", NULL);
    board->ancestor_rule = true;
    compare_with_plain_search(board, hanoi_tree_parse("LL,LR,R", NULL));
    board = hanoi_tree_parse("LL,RR", NULL);
    board->ancestor_rule = true;
    compare_with_plain_search(board, hanoi_tree_parse("LL,LR,R", NULL));
}

/* hanoi_puzzle_solve chooses between a procedure, the formula and two searches. */
TEST(whichever_method_solves_a_puzzle_agrees_with_a_plain_search)
{
    static const int games[][3] = {/* arity, height, trees */
                                   {1, 4, 1},
                                   {1, 3, 2},
                                   {2, 3, 1},
                                   {2, 2, 2},
                                   {3, 2, 1}};
    uint64_t seed = 7;
    for (size_t i = 0; i < 4 * HANOI_LENGTH(games); i++) {
        const int *game = games[i / 4];
        HanoiPuzzle puzzle = hanoi_puzzle_of_board(hanoi_board_full(game[0], game[1], game[2], 1));
        HanoiBoard *board = hanoi_board_copy(puzzle.start);
        board->ancestor_rule = i % 2 == 1;
        wander(&seed, board, i % 4 < 2 ? 0 : 50);
        const HanoiAnswer answer = hanoi_puzzle_solve(&puzzle, board, NULL);
        assert_true(answer.proven);
        assert_int_equal(answer.at_least, plain_distance(board, puzzle.goal));
        assert_int_equal(answer.plan->length, answer.at_least);
        assert_plan_reaches(answer.plan, puzzle.goal);
        hanoi_plan_free(answer.plan);
        hanoi_board_free(board);
        hanoi_puzzle_free(&puzzle);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shapes_agree_with_a_plain_search),
        cmocka_unit_test(a_mirror_image_is_not_the_goal),
        cmocka_unit_test(the_ancestor_rule_agrees_with_a_plain_search),
        cmocka_unit_test(the_ancestor_rule_may_be_switched_on_in_mid_game),
        cmocka_unit_test(full_trees_agree_with_the_distance_formula),
        cmocka_unit_test(t_is_the_way_at_height_4_and_near_the_goal_beyond),
        cmocka_unit_test(the_way_from_the_start_is_as_long_as_twice_halfway),
        cmocka_unit_test(a_large_tree_has_a_way_only_near_the_goal),
        cmocka_unit_test(a_goal_out_of_reach_gives_no_plan),
        cmocka_unit_test(whichever_method_solves_a_puzzle_agrees_with_a_plain_search),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
