#include "game/tree.h"
#include "plain_search.h"
#include "search/search.h"
#include "specimens.h"
#include "support/support.h"

static int plain_nodes(void)
{
    return is_thorough() ? 7 : 5;
}

static int proven_nodes(void)
{
    return is_thorough() ? 10 : 7;
}

/* Checks what holds of every answer, and returns it without its plan. */
static HanoiAnswer solved(const HanoiBoard *tree)
{
    HanoiAnswer answer = hanoi_search_tree(tree, NULL);
    HanoiBoard *goal = hanoi_tree_goal(tree);
    assert_identical_boards(answer.plan->start, tree);
    assert_plan_reaches(answer.plan, goal);
    assert_in_range(answer.plan->length, answer.at_least, pruned_t_length(tree));
    assert_int_equal(answer.proven, answer.plan->length == answer.at_least);
    hanoi_board_free(goal);
    hanoi_plan_free(answer.plan);
    answer.plan = NULL;
    return answer;
}

static uint64_t proven_length(const HanoiBoard *tree)
{
    const HanoiAnswer answer = solved(tree);
    assert_true(answer.proven);
    return answer.at_least;
}

TEST(the_reference_shapes_get_their_fewest_moves)
{
    for (Table table = table_open("shapes.tsv"); table_next(&table);) {
        HanoiBoard *tree = hanoi_tree_parse(table.cells[0], NULL);
        if (tree->node_count <= 3 * proven_nodes())
            assert_int_equal(proven_length(tree), table_number(&table, 3));
        hanoi_board_free(tree);
    }
}

/* The same for all shapes that differ only by exchanging sons. */
static HanoiText outline(const HanoiBoard *tree, int32_t node)
{
    if (node == HANOI_NONE)
        return hanoi_text(".");
    const HanoiText left = outline(tree, hanoi_node_son(tree, node, 0));
    const HanoiText right = outline(tree, hanoi_node_son(tree, node, 1));
    const bool in_order = strcmp(left.text, right.text) < 0;
    return hanoi_text("(%s%s)", (in_order ? left : right).text, (in_order ? right : left).text);
}

typedef struct {
    HanoiText outlines[64];
    int distances[64];
    int known, shapes;
} Comparison;

/* The plain search is slow on the largest shapes, so there mirror images share one run of it. */
static void compare_with_plain_search(void *context, const HanoiBoard *tree)
{
    Comparison *comparison = context;
    const HanoiText name = outline(tree, 0);
    int at = 0;
    while (at < comparison->known && strcmp(comparison->outlines[at].text, name.text) != 0)
        at++;
    if (at == comparison->known) {
        HanoiBoard *goal = hanoi_tree_goal(tree);
        comparison->outlines[at] = name;
        comparison->distances[at] = plain_distance(tree, goal);
        comparison->known += tree->node_count == plain_nodes();
        hanoi_board_free(goal);
    }
    assert_int_equal(proven_length(tree), comparison->distances[at]);
    comparison->shapes++;
}

TEST(every_small_shape_agrees_with_a_plain_search)
{
    static const int catalan_sums[] = {0, 1, 3, 8, 22, 64, 196, 625};
    Comparison comparison = {0};
    visit_shapes(plain_nodes(), plain_nodes(), true, compare_with_plain_search, &comparison);
    assert_int_equal(comparison.shapes, catalan_sums[plain_nodes()]);
}

static void expect_proof(void *context, const HanoiBoard *tree)
{
    (void)context;
    proven_length(tree);
}

TEST(every_shape_of_few_nodes_is_proven)
{
    visit_shapes(proven_nodes(), proven_nodes(), false, expect_proof, NULL);
}

/* `search_bench every` tries all shapes of height 5, and these cost it the most. */
TEST(the_hardest_shapes_of_height_5_are_proven)
{
    static const char *const pruned[] = {"1RRRR", "1RRR"};
    HanoiBoard *full = hanoi_board_full(2, 5, 1, 1);
    for (size_t i = 0; i < HANOI_LENGTH(pruned); i++) {
        HanoiBoard *tree = hanoi_tree_toggle(full, position_of(pruned[i], 2), NULL);
        proven_length(tree);
        hanoi_board_free(tree);
    }
    hanoi_board_free(full);
}

TEST(a_full_tree_gets_f_without_search)
{
    for (int height = 1; height <= 10; height++) {
        HanoiBoard *tree = hanoi_board_full(2, height, 1, 1);
        const HanoiAnswer answer = hanoi_search_tree(tree, NULL);
        assert_true(answer.proven);
        assert_int_equal(answer.boards, 0);
        assert_non_null(hanoi_plan_only_call(answer.plan));
        assert_int_equal(hanoi_plan_only_call(answer.plan)->strategy, HANOI_F);
        assert_int_equal(answer.at_least, answer.plan->length);
        hanoi_plan_free(answer.plan);
        hanoi_board_free(tree);
    }
}

TEST(random_shapes_replay_under_the_rules)
{
    uint64_t seed = 1;
    for (int i = 0; i < (is_thorough() ? 20 : 4); i++) {
        HanoiBoard *tree = random_tree(&seed, 11 + random_below(&seed, 10), HANOI_TREE_MAX_HEIGHT);
        solved(tree);
        hanoi_board_free(tree);
    }
}

TEST(the_largest_trees_get_a_plan_but_no_proof)
{
    uint64_t seed = 2;
    HanoiBoard *tree = random_tree(&seed, HANOI_TREE_MAX_NODES, HANOI_TREE_MAX_HEIGHT);
    assert_false(solved(tree).proven);
    hanoi_board_free(tree);
}

TEST(the_ancestor_rule_is_left_off)
{
    HanoiBoard *tree = hanoi_tree_parse("LL,LRR,RL,RR", NULL);
    tree->ancestor_rule = true;
    assert_int_equal(proven_length(tree), 21);
    hanoi_board_free(tree);
}

TEST(the_same_call_gives_the_same_moves)
{
    HanoiBoard *tree = hanoi_tree_parse("LRRL,LRRRR,RRL,RRRL,RRRRRLL", NULL);
    const HanoiAnswer first = hanoi_search_tree(tree, NULL);
    const HanoiAnswer second = hanoi_search_tree(tree, NULL);
    assert_int_equal(first.boards, second.boards);
    assert_int_equal(first.plan->length, second.plan->length);
    for (uint64_t done = 0; done < first.plan->length; done++)
        assert_true(hanoi_same_move(hanoi_plan_move_at(first.plan, done),
                                    hanoi_plan_move_at(second.plan, done)));
    hanoi_plan_free(first.plan);
    hanoi_plan_free(second.plan);
    hanoi_board_free(tree);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_reference_shapes_get_their_fewest_moves),
        cmocka_unit_test(every_small_shape_agrees_with_a_plain_search),
        cmocka_unit_test(every_shape_of_few_nodes_is_proven),
        cmocka_unit_test(a_full_tree_gets_f_without_search),
        cmocka_unit_test(random_shapes_replay_under_the_rules),
        cmocka_unit_test(the_largest_trees_get_a_plan_but_no_proof),
        cmocka_unit_test(the_ancestor_rule_is_left_off),
        cmocka_unit_test(the_same_call_gives_the_same_moves),
    };
    const struct CMUnitTest longest[] = {
        cmocka_unit_test(the_hardest_shapes_of_height_5_are_proven)};
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    return failures + (is_thorough() ? cmocka_run_group_tests(longest, NULL, NULL) : 0);
}
