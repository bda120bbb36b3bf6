#include "support/support.h"

#include "game/rules.h"

static const char figure_2a[] = "1:3 1R:2 1RL:1 2:2 2L:1 2R:1 4:1";

TEST(figure_2_of_the_paper)
{
    HanoiBoard *board = hanoi_board_parse(figure_2a, 2, NULL);
    assert_int_equal(hanoi_board_move(board, move_of("1RL 1L", 2), NULL), HANOI_LEGAL);
    assert_int_equal(hanoi_board_move(board, move_of("1R 3", 2), NULL), HANOI_LEGAL);
    assert_board(board, "1:3 1L:1 2:2 2L:1 2R:1 3:2 4:1");
    assert_int_equal(hanoi_board_size_at(board, position_of("3", 2)), 2);
    assert_int_equal(hanoi_board_size_at(board, position_of("3LL", 2)), 0);
    hanoi_board_free(board);
}

TEST(an_illegal_move_names_its_rule_and_changes_nothing)
{
    static const struct {
        const char *move;
        HanoiVerdict verdict;
        const char *reason;
    } cases[] = {
        {"4 5", HANOI_NO_SUCH_PLACE, "there is no place 5: the places are 1 to 4"},
        {"6 3", HANOI_NO_SUCH_PLACE, "there is no place 6: the places are 1 to 4"},
        {"3 1L", HANOI_NO_NODE, "there is no node at 3"},
        {"1R 3", HANOI_NOT_A_LEAF, "only a leaf may move, and 1R still carries a node"},
        {"4 4", HANOI_SAME_POSITION, "the node is at 4 already"},
        {"4 3L", HANOI_NO_FATHER, "there is no node at 3 to stand on"},
        {"4 1LR", HANOI_NO_FATHER, "there is no node at 1L to stand on"},
        {"4 2L", HANOI_OCCUPIED, "a node needs a free position, and 2L is occupied"},
        {"2L 4R", HANOI_NOT_SMALLER,
         "a node may only stand on a larger one, and the one at 4 is not"},
        {"4 4L", HANOI_NOT_SMALLER,
         "a node may only stand on a larger one, and the one at 4 is not"},
    };
    HanoiBoard *board = hanoi_board_parse(figure_2a, 2, NULL);
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++) {
        HanoiError error;
        assert_int_equal(hanoi_board_move(board, move_of(cases[i].move, 2), &error),
                         cases[i].verdict);
        assert_string_equal(error.text, cases[i].reason);
        assert_board(board, figure_2a);
    }
    hanoi_board_free(board);
}

TEST(at_arity_1_the_reasons_speak_of_discs_and_pegs)
{
    static const char *const cases[][2] = {
        {"3 4", "there is no peg 4: the pegs are 1 to 3"},
        {"2 3U", "peg 2 is empty"},
        {"3U 2", "peg 3 has fewer than 2 discs"},
        {"1 2", "only a top disc may move, and disc 3 is not the top of peg 1"},
        {"3 3", "disc 1 is on peg 3 already"},
        {"3 2U", "disc 1 would hang in the air above peg 2"},
        {"3 1U", "a disc goes on top, and disc 2 on peg 1 is in the way"},
        {"3 3U", "disc 1 cannot lie on itself"},
        {"1U 3U", "a disc may only lie on a larger one, and disc 2 would lie on disc 1 on peg 3"}};
    HanoiBoard *board = hanoi_board_parse("1:3 1U:2 3:1", 1, NULL);
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++) {
        HanoiError error = {""};
        hanoi_board_move(board, move_of(cases[i][0], 1), &error);
        assert_string_equal(error.text, cases[i][1]);
    }
    hanoi_board_free(board);
}

TEST(the_ancestor_rule_stops_the_fifth_move_of_f)
{
    HanoiBoard *board = hanoi_board_at((HanoiTask){HANOI_F, 2, 3}, 4, NULL);
    assert_int_equal(hanoi_board_judge(board, move_of("1RR 3L", 2), NULL), HANOI_LEGAL);
    board->ancestor_rule = true;
    assert_int_equal(hanoi_board_judge(board, move_of("1RR 3L", 2), NULL), HANOI_NOT_AN_ANCESTOR);
    assert_int_equal(hanoi_board_judge(board, move_of("4 3L", 2), NULL), HANOI_LEGAL);
    hanoi_board_free(board);
}

TEST(positions_read_back_for_every_arity)
{
    static const char *const names[] = {"3UUU", "4LRL", "5LMR", "6DA", "7E", "8FAB", "9G", "18HGA"};
    for (int arity = 1; arity <= HANOI_MAX_ARITY; arity++)
        assert_string_equal(hanoi_position_name(position_of(names[arity - 1], arity), arity).text,
                            names[arity - 1]);
    assert_string_equal(hanoi_position_name(position_of("1lr", 2), 2).text, "1LR");
}

TEST(a_faulty_board_is_refused_with_the_position)
{
    static const char *const cases[][2] = {
        {"", "empty"},
        {"1:2 1L", "'1L' is not position:size"},
        {"1:2 1X:1", "'X' is no leg"},
        {"1:2 1L:1 5:1", "5 is on no place"},
        {"1:2 1L:1 3L:1", "3L has no node beneath"},
        {"1:2 1L:1 1L:1", "1L is listed twice"},
        {"1:2 1L:2", "1L (size 2) is not smaller"},
        {"1:2 1L:1 1R:1 3:1", "1R is a node too many"},
        {"1:3 1L:2 1R:2 3:1", "needs 4 nodes of size 1, and the board has 1"},
        {"1:", "'1:' is not position:size"},
        {"1:2x", "'1:2x' is not position:size"},
        {"0:1", "must start with a place"},
        {"100:1", "must start with a place"},
        {"18446744073709551617:1", "must start with a place"},
        {"99:1", "99 is on no place"},
        {"1:65", "size at 1"},
        {"1:0", "size at 1"},
        {"1:99999999999999999999", "size at 1"},
        {"1\033[2J:1", "'1?[2J'"},
    };
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++) {
        HanoiError error;
        assert_null(hanoi_board_parse(cases[i][0], 2, &error));
        assert_contains(error.text, cases[i][1]);
    }
}

TEST(a_board_may_come_in_any_order_and_show_its_arity)
{
    HanoiBoard *board = hanoi_board_parse_trees(" 1m:1, 5:1\n1:2 1r:1", 0, 1, NULL);
    assert_int_equal(board->arity, 3);
    assert_board(board, "1:2 1M:1 1R:1 5:1");
    hanoi_board_free(board);
}

TEST(users_text_loses_its_control_codes)
{
    assert_string_equal(hanoi_printable("a\033]0;\a\xc2\x9b é\xff", 99).text,
                        "a?]0;?? é\xef\xbf\xbd");
    assert_string_equal(hanoi_printable("ééé", 2).text, "éé…");
    assert_string_equal(hanoi_counted(349525, "move").text, "349,525 moves");
    assert_string_equal(hanoi_counted(1, "move").text, "1 move");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(figure_2_of_the_paper),
        cmocka_unit_test(an_illegal_move_names_its_rule_and_changes_nothing),
        cmocka_unit_test(at_arity_1_the_reasons_speak_of_discs_and_pegs),
        cmocka_unit_test(the_ancestor_rule_stops_the_fifth_move_of_f),
        cmocka_unit_test(positions_read_back_for_every_arity),
        cmocka_unit_test(a_faulty_board_is_refused_with_the_position),
        cmocka_unit_test(a_board_may_come_in_any_order_and_show_its_arity),
        cmocka_unit_test(users_text_loses_its_control_codes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
