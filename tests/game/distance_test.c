#include "support/support.h"

#include "game/plan.h"
#include "game/rules.h"

/* Breadth-first search from the goal, with no symmetry and boards kept as their text. */
enum { TABLE_SIZE = 1 << 20 };

typedef struct {
    char *text;
    uint64_t distance;
} Reached;

typedef struct {
    char **seen;
    Reached *queue;
    size_t count;
} Flood;

static void reach(Flood *flood, const HanoiBoard *board, uint64_t distance)
{
    char *text = hanoi_board_text(board);
    size_t at = 0;
    for (const char *c = text; *c; c++)
        at = at * 1000003 + (size_t)*c;
    for (at = (at ^ at >> 29) % TABLE_SIZE; flood->seen[at]; at = (at + 1) % TABLE_SIZE)
        if (strcmp(flood->seen[at], text) == 0) {
            free(text);
            return;
        }
    assert_true(flood->count < TABLE_SIZE / 2);
    flood->seen[at] = text;
    flood->queue[flood->count++] = (Reached){text, distance};
}

static void reach_neighbours(Flood *flood, HanoiBoard *board, uint64_t distance)
{
    for (int32_t slot = 0; slot < hanoi_slot_count(board); slot++) {
        const int32_t father = hanoi_slot_owner(board, slot);
        if (board->occupants[slot] != HANOI_NONE ||
            (father != HANOI_NONE && board->nodes[father].size == 1))
            continue;
        for (int32_t node = 0; node < board->node_count; node++) {
            const HanoiMove move = {hanoi_slot_position(board, board->nodes[node].slot),
                                    hanoi_slot_position(board, slot)};
            if (hanoi_board_move(board, move, NULL) == HANOI_LEGAL) {
                reach(flood, board, distance + 1);
                hanoi_board_move(board, hanoi_reversed(move), NULL);
            }
        }
    }
}

static size_t compare_on_every_board(int arity, int height, int trees)
{
    HanoiBoard *goal = hanoi_board_full(arity, height, trees, trees + 1);
    Flood flood = {hanoi_allocate(TABLE_SIZE, sizeof(char *)),
                   hanoi_allocate(TABLE_SIZE, sizeof(Reached)), 0};
    reach(&flood, goal, 0);
    for (size_t i = 0; i < flood.count; i++) {
        HanoiBoard *board = hanoi_board_parse_trees(flood.queue[i].text, arity, trees, NULL);
        assert_int_equal(hanoi_board_distance(board), flood.queue[i].distance);
        if (i < 3000 || i % 37 == 0) {
            HanoiPlan *plan = hanoi_plan_shortest(board);
            assert_int_equal(plan->length, flood.queue[i].distance);
            assert_plan_reaches(plan, goal);
            hanoi_plan_free(plan);
        }
        reach_neighbours(&flood, board, flood.queue[i].distance);
        hanoi_board_free(board);
    }
    for (size_t i = 0; i < flood.count; i++)
        free(flood.queue[i].text);
    free(flood.seen);
    free(flood.queue);
    hanoi_board_free(goal);
    return flood.count;
}

TEST(distance_equals_breadth_first_search_on_every_board)
{
    /* A size with c nodes has c + arity + 1 slots to choose from. */
    assert_int_equal(compare_on_every_board(1, 6, 1), 729);
    assert_int_equal(compare_on_every_board(2, 3, 1), 4 * 10 * 35);
    if (is_thorough()) {
        assert_int_equal(compare_on_every_board(2, 4, 1), 4 * 10 * 35 * 165);
        assert_int_equal(compare_on_every_board(3, 3, 1), 5 * 35 * 715);
    }
    assert_int_equal(compare_on_every_board(5, 2, 1), 7 * 462);
}

TEST(so_it_does_in_the_games_of_g_and_h)
{
    assert_int_equal(compare_on_every_board(2, 2, 2), 10 * 35);
    assert_int_equal(compare_on_every_board(2, 2, 3), 20 * 84);
    assert_int_equal(compare_on_every_board(1, 4, 2), 6 * 6 * 6 * 6);
}

TEST(hints_lead_home_from_the_reference_boards)
{
    for (Table table = table_open("boards.tsv"); table_next(&table);) {
        HanoiBoard *board = hanoi_board_parse(table.cells[1], table_number(&table, 0), NULL);
        assert_int_equal(hanoi_board_distance(board), table_number(&table, 2));
        int made = 0;
        for (HanoiMove move; hanoi_board_hint(board, &move); made++)
            assert_int_equal(hanoi_board_move(board, move, NULL), HANOI_LEGAL);
        assert_int_equal(made, table_number(&table, 2));
        hanoi_board_free(board);
    }
}

TEST(f_wastes_no_move_at_any_arity)
{
    uint64_t seed = 1;
    for (int arity = 1; arity <= HANOI_MAX_ARITY; arity++) {
        const HanoiTask task = {HANOI_F, arity, arity < 3 ? 10 : 4};
        uint64_t count = 0;
        assert_true(hanoi_count(task, &count, NULL));
        for (int i = 0; i < 20; i++) {
            const uint64_t done = (uint64_t)random_below(&seed, (int)count);
            HanoiBoard *board = hanoi_board_at(task, done, NULL);
            assert_int_equal(hanoi_board_distance(board), count - done);
            hanoi_board_free(board);
        }
    }
}

/* Each node goes to any free slot that can carry it, the largest first. */
static HanoiBoard *random_board(uint64_t *seed, int arity, int height, int trees)
{
    const int32_t nodes = trees * (int32_t)hanoi_tree_nodes(arity, height);
    HanoiBoard *board = hanoi_board_new(arity, trees + arity + 1, nodes);
    for (int size = height, count = trees; size >= 1; size--, count *= arity) {
        const int32_t slots = hanoi_slot_count(board);
        for (int added = 0; added < count;) {
            const int32_t slot = random_below(seed, slots);
            if (board->occupants[slot] == HANOI_NONE) {
                hanoi_board_add(board, slot, size);
                added++;
            }
        }
    }
    return board;
}

static uint64_t least_distance_after_a_move(HanoiBoard *board)
{
    uint64_t least = UINT64_MAX;
    for (int32_t to = 0; to < hanoi_slot_count(board); to++) {
        const int32_t father = hanoi_slot_owner(board, to);
        if (board->occupants[to] != HANOI_NONE ||
            (father != HANOI_NONE && board->nodes[father].size == 1))
            continue;
        for (int32_t node = 0; node < board->node_count; node++) {
            const int32_t from = board->nodes[node].slot;
            const HanoiMove move = {hanoi_slot_position(board, from),
                                    hanoi_slot_position(board, to)};
            if (hanoi_board_move(board, move, NULL) != HANOI_LEGAL)
                continue;
            const uint64_t distance = hanoi_board_distance(board);
            least = HANOI_MIN(least, distance);
            hanoi_board_relink(board, node, from);
        }
    }
    return least;
}

/* These games are too large to search, and only they are tall enough for the results remembered
 * for one size to be mistaken for another's. */
TEST(on_taller_boards_the_best_move_gains_exactly_one)
{
    static const int games[][3] = {/* arity, height, trees */
                                   {2, 5, 1}, {2, 6, 1}, {2, 5, 2},
                                   {2, 5, 3}, {1, 9, 2}, {3, 4, 1}};
    uint64_t seed = 2;
    for (size_t i = 0; i < 40 * HANOI_LENGTH(games); i++) {
        const int *game = games[i % HANOI_LENGTH(games)];
        HanoiBoard *board = random_board(&seed, game[0], game[1], game[2]);
        HanoiBoard *goal = hanoi_board_full(game[0], game[1], game[2], game[2] + 1);
        HanoiPlan *plan = hanoi_plan_shortest(board);
        assert_plan_reaches(plan, goal);
        assert_int_equal(hanoi_board_distance(board), plan->length);
        assert_int_equal(least_distance_after_a_move(board) + 1, plan->length);
        hanoi_plan_free(plan);
        hanoi_board_free(goal);
        hanoi_board_free(board);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(distance_equals_breadth_first_search_on_every_board),
        cmocka_unit_test(so_it_does_in_the_games_of_g_and_h),
        cmocka_unit_test(hints_lead_home_from_the_reference_boards),
        cmocka_unit_test(f_wastes_no_move_at_any_arity),
        cmocka_unit_test(on_taller_boards_the_best_move_gains_exactly_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
