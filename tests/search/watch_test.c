#include "game/tree.h"
#include "search/search.h"
#include "specimens.h"
#include "support/support.h"

typedef struct {
    int calls, last_call; /* which ends the search; 0 for none */
    uint64_t boards, at_least;
} Observer;

typedef HanoiAnswer Search(const HanoiBoard *tree, const HanoiWatch *watch);

static bool observe(void *context, uint64_t boards, uint64_t at_least)
{
    Observer *observer = context;
    assert_true(boards >= observer->boards && at_least >= observer->at_least);
    observer->boards = boards;
    observer->at_least = at_least;
    return ++observer->calls != observer->last_call;
}

/* Lets the search finish, and then ends it at points all along its course. */
static void cancel_throughout(Search *search, HanoiBoard *tree, int points)
{
    points = is_quick() ? 2 : points;
    Observer whole = {0};
    const HanoiAnswer finished = search(tree, &(HanoiWatch){observe, &whole});
    assert_true(whole.calls > points);
    assert_true(whole.at_least <= finished.at_least);
    for (int point = 0; point <= points; point++) {
        Observer observer = {.last_call = 1 + (whole.calls - 1) * point / points};
        const HanoiAnswer answer = search(tree, &(HanoiWatch){observe, &observer});
        assert_int_equal(observer.calls, observer.last_call);
        assert_null(answer.plan);
        assert_false(answer.proven);
        assert_in_range(answer.at_least, observer.at_least, finished.at_least);
    }
    hanoi_plan_free(finished.plan);
    hanoi_board_free(tree);
}

static HanoiAnswer search_f(const HanoiBoard *tree, const HanoiWatch *watch)
{
    return hanoi_search_task((HanoiTask){HANOI_F, tree->arity, tree->height}, 1 << 26, watch);
}

static HanoiAnswer search_whole_way(const HanoiBoard *tree, const HanoiWatch *watch)
{
    HanoiBoard *goal = hanoi_tree_goal(tree);
    const HanoiAnswer answer = hanoi_search_way(tree, goal, watch);
    hanoi_board_free(goal);
    return answer;
}

TEST(a_task_can_be_cancelled)
{
    cancel_throughout(search_f, hanoi_board_full(3, 4, 1, 1), 8);
}

TEST(a_tree_can_be_cancelled)
{
    cancel_throughout(hanoi_search_tree, hanoi_tree_parse("LRRL,LRRRR,RRL,RRRL,RRRRRLL", NULL), 12);
    cancel_throughout(hanoi_search_tree, chain_tree(11), 3);
}

TEST(a_way_can_be_cancelled)
{
    cancel_throughout(search_whole_way, chain_tree(8), 8);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_task_can_be_cancelled),
        cmocka_unit_test(a_tree_can_be_cancelled),
        cmocka_unit_test(a_way_can_be_cancelled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
