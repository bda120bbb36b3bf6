#include "game/tree.h"
#include "search/fallback.h"
#include "specimens.h"
#include "support/support.h"

static int large(void)
{
    return is_thorough() ? HANOI_TREE_MAX_NODES : 200;
}

static int tallest_nearly_full(void)
{
    return is_thorough() ? 10 : 6;
}

/* The length of the fallback's plan, after checking it. The tree is freed. */
static uint64_t fallback_length(HanoiBoard *tree)
{
    HanoiBudget budget = hanoi_budget_new(0, NULL);
    HanoiPlan *plan = hanoi_plan_fallback(tree, &budget);
    HanoiBoard *goal = hanoi_tree_goal(tree);
    const uint64_t length = plan->length;
    assert_plan_reaches(plan, goal);
    assert_true(length <= pruned_t_length(tree));
    hanoi_board_free(goal);
    hanoi_plan_free(plan);
    hanoi_board_free(tree);
    return length;
}

TEST(it_comes_close_to_the_known_optima)
{
    for (Table table = table_open("shapes.tsv"); table_next(&table);) {
        const int fewest = table_number(&table, 3);
        assert_in_range(fallback_length(hanoi_tree_parse(table.cells[0], NULL)), fewest,
                        fewest * 6 / 5);
    }
}

TEST(it_is_f_on_a_full_tree_and_no_longer_on_a_nearly_full_one)
{
    for (int height = 2; height <= tallest_nearly_full(); height += 2) {
        uint64_t f = 0;
        assert_true(hanoi_count((HanoiTask){HANOI_F, 2, height}, &f, NULL));
        HanoiBoard *full = hanoi_board_full(2, height, 1, 1);
        const HanoiPosition last_leaf = full->nodes[full->node_count - 1].home;
        assert_true(fallback_length(hanoi_tree_toggle(full, last_leaf, NULL)) <= f);
        assert_int_equal(fallback_length(full), f);
    }
}

TEST(thin_trees_take_a_few_moves_a_node)
{
    uint64_t seed = 1;
    assert_in_range(fallback_length(chain_tree(20)), 1, 5 * 20);
    assert_in_range(fallback_length(random_tree(&seed, large(), 20)), 1, 5 * large());
    assert_in_range(fallback_length(random_tree_on_chain(&seed, large(), 20)), 1, 5 * large());
}

TEST(random_shapes_replay_under_the_rules)
{
    uint64_t seed = 2;
    for (int i = 0; i < (is_thorough() ? 20 : 3); i++)
        fallback_length(random_tree(&seed, 1 + random_below(&seed, 63), 6 + i % 5));
    fallback_length(random_tree_on_full(&seed, large(), tallest_nearly_full()));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_comes_close_to_the_known_optima),
        cmocka_unit_test(it_is_f_on_a_full_tree_and_no_longer_on_a_nearly_full_one),
        cmocka_unit_test(thin_trees_take_a_few_moves_a_node),
        cmocka_unit_test(random_shapes_replay_under_the_rules),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
