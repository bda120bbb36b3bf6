/* The forms that students' programs print, one example of each kind. */
#include "marked.h"

#include "game/rules.h"
#include "homework/lists/places/places.h"

static const Game towers = {1, 2, 3};
static const Game any_goal = {1, 2, HANOI_ANY_GOAL};
static const Game trees = {2, 2, 2};

typedef struct {
    const char *list, *words;
} Case;

static void assert_cases(const Case *cases, size_t count, Game game, HanoiOutcome outcome)
{
    for (size_t i = 0; i < count; i++)
        assert_mark(file_of(cases[i].list), game, outcome, cases[i].words);
}

TEST(programs_are_read_in_their_own_words)
{
    static const char *const lists[] = {
        "Enter n: Move disk #1 from A to B\nMove disk #2 from A to C\nMove disk #1 from B to C\n",
        "Mover disco 1 de a a b\nMover disco 2 de a a c\nMover disco 1 de b a c\n",
        ("Le disque 1 va sur B depuis A\nLe disque 2 va sur C depuis A\n"
         "Le disque 1 va sur C depuis B\n"),
        "Диск 1 на 2 с 1\nДиск 2 на 3 с 1\nДиск 1 на 3 с 2\n",
        "第1步：把1号盘从X移到Y\n第2步：把2号盘从X移到Z\n第3步：把1号盘从Y移到Z\n",
        ("Move 1 disk from pegA to pegB\nMove 1 disk from pegA to pegC\n"
         "Move 1 disk from pegB to pegC\n"),
        "A -> B using C\nA -> C using B\nB -> C using A\nDone in 0.002 s\n",
        "B <- A\nC <- A\nC <- B\n",
        "1:2\n1:3\n2:3\n",
        "disk 0: 0 => 1\ndisk 1: 0 => 2\ndisk 0: 1 => 2\n",
        "?- hanoi(2).\nX = [left to centre, left to right, centre to right].\n",
        "│ n │ to │ from │\n├─┼─┼─┤\n│ 1 │ 2 │ 1 │\n│ 2 │ 3 │ 1 │\n│ 3 │ 3 │ 2 │\n",
        "List((a,b), (a,c), (b,c))",
        "((1 2) (1 3) (2 3))",
        "[{'a': 'A', 'b': 'B'}, {'a': 'A', 'b': 'C'}, {'a': 'B', 'b': 'C'}]",
        "{\"n\": 2,\n \"moves\": [\"A->B\", \"A->C\", \"B->C\"], \"total\": 3}",
        ("[{\"to\": 2, \"from\": 1, \"piles\": [[2], [1], []]}, {\"from\": 1, \"to\": 3},\n"
         " {\"dst\": 3, \"src\": 2}]"),
        "| # | To peg | From peg |\n|---|---|---|\n| 1 | B | A |\n| 2 | C | A |\n| 3 | C | B |\n",
        "Step 1:\nA B\nA: [2] B: [1] C: []\nStep 2:\nA C\nStep 3:\nB C\nA: [] B: [] C: [2, 1]\n",
        "Moving 2 disks from A to C\nA B\nA C\nB C\nMoved them from A to C\n",
    };
    for (size_t i = 0; i < HANOI_LENGTH(lists); i++) {
        assert_mark(file_of(lists[i]), towers, HANOI_SOLVED, "solved in 3 moves, the fewest");
        assert_mark(file_of(lists[i]), (Game){1, 2, 2}, HANOI_UNFINISHED, "the tower ends on peg");
        assert_mark(file_of(lists[i]), any_goal, HANOI_SOLVED, "solved in 3 moves, the fewest");
    }
}

TEST(the_verdict_says_how_the_list_was_read_unless_that_was_plain)
{
    static const Case cases[] = {
        {"1L 3\n1R 4\n1 2\n3 2L\n4 2R\nTotal: 5\n", ""},
        {"Sheet 1, part 2\nto,from\n3,1L\n4,1R\n2,1\n2L,3\n2R,4\n", ""},
        {"1234567 12 2026\n1. 1L 3\n1. 1R 4\n1. 1 2\n1. 3 2L\n1. 4 2R\n", ""},
        {"AL C\nAR D\nA B\nC BL\nD BR\n", "; the first move, 'AL C', was read as 1L 3"},
        {"1L 3\n1R 4\n1 2\n3 2L\n4 2R\nIt went from 1 to 2\n", "; line 6 was taken for a remark"},
        {"Move from 1 to 2\n1L 3\n1R 4\n1 2\n3 2L\n4 2R\n",
         "; line 1 was taken for a remark; the first move, '1L 3', was read as 1L 3"},
        {"# rule: ancestors\n1L 3\n1R 4\n1 2\n3 2L\n4 2R\n",
         " under the ancestor rule; the file chose its puzzle: height 2, arity 2, the ancestor "
         "rule"},
    };
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++)
        assert_string_equal(
            mark_file(file_of(cases[i].list), trees).verdict.text,
            hanoi_text("solved in 5 moves, the fewest possible%s", cases[i].words).text);
    assert_mark(file_of("Group BC\nAB\nAC\nBC\n"), towers, HANOI_SOLVED,
                "the first move, 'AB', was read as A to B");
    assert_mark(file_of("Goal: 1 -> 3\n1 2\n1 3\n2 3\n"), towers, HANOI_SOLVED,
                "line 1 was taken for a remark");
}

TEST(doubt_is_never_held_against_the_student)
{
    static const Case cases[] = {
        {"kohde B lähde A\nkohde C lähde A\nkohde C lähde B\n", "not clear which is the source"},
        {"kohde,lähde\n2,1\n3,1\n3,2\n", "line 2: in '2,1', it is not clear which is the source"},
        {"Move disk 1 to 2\nMove disk 2 to 3\nMove disk 1 to 3\n", "a place or a disc"},
        {"Move disk 2 from A to B\nMove disk 1 from A to C\nMove disk 2 from B to C\n",
         "line 1: it is not clear what the 2"},
        {"2 3\n1 2\n1 3\n2 3\n", "line 1: in '2 3', it is not clear which is the source"},
        {"A B\nA C\nB C\nOr:\nA B\nA C\nB C\n", "line 4: more moves follow the solution"},

        {"[[1, 2], [1, 2], [2,", "line 1: a bracket or a quote is never closed"},
        {"S -> A\nS -> D\nA -> D\n", "line 1: 'S' is none of the 3 places"},
        {"home to spare\nhome to away\nspare to away\n", "--goal any allows any names"},
        {"Goal: A -> C\nA -> B\nA -> C\nB -> C\n", "line 1: in 'Goal: A -> C', it is not clear"},
        {"1. A B  3. B C\n2. A C\n", "line 2: in '2. A C', the numbers go back"},
        {"{\"from\": [1, 2], \"to\": [2, 3]}", "which fields make a move"},
        {"A B\nA B\nand now\nB C\n", "line 3: 'and'"},
        {"A B\nA C\nB C\nthen C A\n", "line 4: 'then C A' may be a move"},
        {"1 2\n1 3\n2 3\nthen from C to A\n", "line 4: 'then from C to A' may be a move"},
        {"[[1, 2],\n[1, 3],\n[2,", "line 3: a bracket or a quote is never closed"},
        {"from,to,note\n1,2,\"first\n1,3,x\n", "line 2: a bracket or a quote is never closed"},
    };
    assert_cases(cases, HANOI_LENGTH(cases), towers, HANOI_UNREADABLE);
    assert_mark(file_of("10 3\n11 4\n1 2\n3 20\n4 21\n"), trees, HANOI_UNREADABLE,
                "not two places");
    assert_mark(file_of("1,oops,3\n2,1R,4\n3,1,2\n4,3,2L\n"), trees, HANOI_UNREADABLE,
                "line 1: in '1,oops,3', it is not clear whether");
    assert_mark(file_of("A B\nA C\nB C\n"), trees, HANOI_UNREADABLE, "Towers, give --arity 1");
    assert_mark(file_of("1L 3   3 2L\n1R 4   4 2R\n1 2\n"), trees, HANOI_UNREADABLE,
                "in which order");
}

TEST(a_closing_remark_may_only_sum_up_where_the_tower_went)
{
    static const char *const lists[] = {"A C\nA B\nC B\n", "A B\nA C\nB C\n"};
    for (int end = 'B'; end <= 'C'; end++)
        for (int from = 'A'; from <= 'C'; from++)
            for (int to = 'A'; to <= 'C'; to++) {
                const HanoiText list =
                    hanoi_text("%sthen from %c to %c\n", lists[end - 'B'], from, to);
                const bool sums_up = from == 'A' && to == end;
                assert_mark(file_of(list.text), (Game){1, 2, end - 'A' + 1},
                            sums_up ? HANOI_SOLVED : HANOI_UNREADABLE,
                            sums_up ? "line 4 was taken for a remark" : "may be a move");
            }
}

TEST(each_kind_of_remark_passes_only_where_it_cannot_hide_a_move)
{
    static const struct {
        const char *remark;
        bool passes_halfway, passes_at_goal;
    } cases[] = {{"Done!", true, true},
                 {"Total: 19 moves", true, true},
                 {"then the rest", false, true},
                 {"and so on to 2", false, true},
                 {"19", true, true},
                 {"4", false, false},
                 {"2", true, false}, /* halfway, it is the total */
                 {"Sheet 1, part 2", false, true},
                 {"It went from 1 to 2", false, true},
                 {"2L four", false, false}};
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++) {
        const char *remark = cases[i].remark;
        assert_int_equal(
            mark_file(file_of(hanoi_text("1L 3\n1R 4\n%s\n", remark).text), trees).outcome,
            cases[i].passes_halfway ? HANOI_UNFINISHED : HANOI_UNREADABLE);
        assert_int_equal(
            mark_file(file_of(hanoi_text("1L 3\n1R 4\n1 2\n3 2L\n4 2R\n%s\n", remark).text), trees)
                .outcome,
            cases[i].passes_at_goal ? HANOI_SOLVED : HANOI_UNREADABLE);
        assert_mark(file_of(hanoi_text("1L 3\n1R 4\n%s\n1 2\n", remark).text), trees,
                    HANOI_UNREADABLE, "line 3: ");
    }
}

TEST(a_doubt_about_the_start_lasts_one_move_more_than_there_are_places)
{
    static const Game game = {1, 3, 3};
    static const char start[] = "Sheet 1, part 2\n1 3\n1 2\n3 2\n";
    static const char doubt[] = "line 1: in 'Sheet 1, part 2', it is not clear whether";
    static const struct {
        const char *rest;
        HanoiOutcome outcome;
        const char *words;
    } cases[] = {{"1 3\n", HANOI_UNREADABLE, doubt},
                 {"1 3\n2 1\n", HANOI_UNFINISHED, "unfinished after 5 moves"},
                 {"1 2\n", HANOI_UNREADABLE, doubt},
                 {"1 3\n1 2\n", HANOI_ILLEGAL, "line 6, move 5"}};
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++)
        assert_mark(file_of(hanoi_text("%s%s", start, cases[i].rest).text), game, cases[i].outcome,
                    cases[i].words);
}

TEST(one_move_to_another_place_does_not_dispel_a_doubt_but_two_do)
{
    static const Game game = {1, 1, 2};
    assert_mark(file_of("Move disk 1 to 3\n"), game, HANOI_UNREADABLE, "a place or a disc");
    assert_mark(file_of("Sheet 1, part 2\n1 2\n2 3\n"), game, HANOI_UNFINISHED,
                "the tower ends on peg 3");
}

TEST(an_unnamed_size_is_trusted_up_to_one_more_than_the_height)
{
    assert_mark(file_of("1 A B\n3 A C\n1 B C\n"), towers, HANOI_ILLEGAL, "the list names disc 3");
    assert_mark(file_of("1 A B\n4 A C\n1 B C\n"), towers, HANOI_UNREADABLE, "not clear what the 4");
}

TEST(a_wrong_move_is_named_with_the_lists_own_places)
{
    static const Case cases[] = {
        {"A C\nA C\n", "line 2, move 2 (A to C) is illegal: a disc may only lie on a larger one, "
                       "and disc 2 would lie on disc 1 on peg C"},
        {"disk 1 A B\ndisk 1 A C\ndisk 1 B C\n", "names disc 1, but the disc that moves is disc 2"},
        {"size,from,to\n1,1,2\n2,1,3\n2,2,3\n1,3,1\n1,1,3\n", "line 4, move 3 (2 to 3) is illegal"},
        {"disk 1 A C\ndisk 2 A B\ndisk 1 C B\ndisk 3 A C\n", "is the list for 3 discs, not 2?"},
    };
    assert_cases(cases, HANOI_LENGTH(cases), towers, HANOI_ILLEGAL);
    assert_mark(file_of("1 2\n1 3\n2 3\n"), trees, HANOI_ILLEGAL, "Towers, --arity 1?");
    assert_string_equal(mark_file(file_of("A C\nA B\nC B\nAll done now\n"), towers).verdict.text,
                        "unfinished after 3 moves; the tower ends on peg B, but the goal is peg C "
                        "(--goal B changes that)");
    assert_mark(file_of("0 2\n0 1\n2 1\n"), towers, HANOI_UNFINISHED,
                "on peg 1, but the goal is peg 2 (--goal B");
    assert_mark(file_of("x z\nz y\n"), towers, HANOI_UNFINISHED,
                "wasted move is move 1 (x to z) on line 1");
    assert_mark(file_of("disk 0: 0 2\ndisk 1: 0 2\ndisk 0: 2 1\n"), towers, HANOI_ILLEGAL,
                "disc 1 would lie on disc 0 on peg 2");
    assert_mark(file_of("1U 2\n1 2U\n"), towers, HANOI_ILLEGAL, "move 2 (1 to 2) is illegal");
    assert_mark(file_of("1 2\n1 77\n"), towers, HANOI_ILLEGAL,
                "(1 to 77) is illegal: there is no peg 77");
    assert_mark(file_of("# arity: 1\n# board: 2:2 3:1\n3 1\n2 3\n1 3\n"), towers, HANOI_SOLVED,
                "the fewest");
    assert_mark(file_of("1 2\n"), (Game){1, 1, 4}, HANOI_UNREADABLE, "place 2 to 3");
}

TEST(any_goal_is_the_nearest_of_the_other_places)
{
    static const Game any_tree = {2, 2, HANOI_ANY_GOAL};
    assert_mark(file_of("1L 2\n1R 3\n1 4\n2 4L\n3 4R\n"), any_tree, HANOI_SOLVED,
                "the fewest possible");
    assert_mark(file_of("1L 2\n1R 3\n1 4\n"), any_tree, HANOI_UNFINISHED, "with 2 still needed");
    assert_mark(file_of("A C\nA B\nC B\n"), any_goal, HANOI_SOLVED, "the fewest possible");
    assert_mark(file_of("A B\nA C\n"), any_goal, HANOI_UNFINISHED,
                "with 1 still needed; the first move");
    assert_mark(file_of("A B\nB C\nA B\nC B\n"), any_goal, HANOI_SOLVED,
                "wasted move is move 2 (B to C)");
    assert_mark(file_of("A B\nB A\n"), any_goal, HANOI_UNFINISHED, "with 3 still needed");
    assert_mark(file_of("# board: 2:2 3:1\n# arity: 1\n3 2\n"), any_goal, HANOI_SOLVED,
                "the fewest");
}

TEST(with_any_goal_the_first_move_shows_where_the_tower_starts)
{
    assert_mark(file_of("B -> A\nB -> C\nA -> C\n"), any_goal, HANOI_SOLVED,
                "so the tower starts on peg B");
    assert_mark(file_of("H <- S\nD <- S\nD <- H\n"), any_goal, HANOI_SOLVED,
                "so the tower starts on peg S");
    assert_mark(file_of("source,spare\nsource,target\nspare,target\n"), any_goal, HANOI_SOLVED,
                "in 3 moves");
    assert_mark(file_of("S to H\nS to H\n"), any_goal, HANOI_ILLEGAL,
                "disc 2 would lie on disc 1 on peg H");
    static const Case cases[] = {
        {"H gets S\nD gets S\nD gets H\n", "not clear which is the source"},
        {"S to H\nS to D\nH to E\n", "line 3: 'E' is none of the 3 places that the list began"},
        {"Source,Target\nsource,spare\nsource,target\nspare,target\n", "a move or a heading"}};
    assert_cases(cases, HANOI_LENGTH(cases), any_goal, HANOI_UNREADABLE);
}

TEST(a_disc_that_is_named_wrongly_never_passes)
{
    static const char *const discs[][3] = {
        {"disk 2", "disk 2", "disk 2"},          {"disk no. 2", "disk no. 2", "disk no. 2"},
        {"piece 2", "piece 2", "piece 2"},       {"2:", "2:", "2:"},
        {"1th disk", "1th disk", "1th disk"},    {"1st disk", "1st disk", "2nd disk"},
        {"1 th disk", "1 th disk", "1 th disk"}, {"disk A", "disk A", "disk A"},
        {"disk A", "disk B", "disk B"}};
    for (size_t i = 0; i < HANOI_LENGTH(discs); i++) {
        const HanoiText list = hanoi_text("%s from 1 to 2\n%s from 1 to 3\n%s from 2 to 3\n",
                                          discs[i][0], discs[i][1], discs[i][2]);
        const HanoiMark mark = mark_file(file_of(list.text), towers);
        assert_contains(mark.verdict.text, "names disc");
        assert_int_not_equal(mark.outcome, HANOI_SOLVED);
    }
    assert_mark(
        file_of(
            "disk 1 A C\ndisk 2 A B\ndisk 3 C B\ndisk 4 A C\ndisk 5 B A\ndisk 6 B C\ndisk 7 A C\n"),
        (Game){1, 3, 3}, HANOI_ILLEGAL, "move 3 (C to B) is illegal: the list names disc 3");
}

TEST(a_list_in_brackets_may_be_longer_than_a_line)
{
    FILE *file = file_of("[");
    for (int i = 0; i < HANOI_MAX_LINE / 4; i++)
        fputs("(1, 2), (2, 1), ", file);
    fputs("(1, 3)]\n", file);
    assert_mark(file, (Game){1, 1, 3}, HANOI_SOLVED, "solved in 125001 moves");
}

TEST(a_typed_peg_is_its_top_disc_at_arity_1_only)
{
    HanoiBoard *board = hanoi_board_parse("1:3 1U:1 3:2", 1, NULL);
    static const char *const typed[][3] = {{"1", "3", "1U 3U"}, {"1u", "2", "1U 2"},
                                           {"2", "1", "2 1UU"}, {"1", "1", "1U 1U"},
                                           {"3", "2U", "3 2U"}, {"9", "7", "9 7"}};
    HanoiMove move;
    for (size_t i = 0; i < HANOI_LENGTH(typed); i++) {
        assert_true(hanoi_move_read(board, typed[i][0], typed[i][1], &move, NULL));
        assert_string_equal(move_text(move, 1).text, typed[i][2]);
    }
    assert_true(hanoi_move_read(board, "1", NULL, &move, NULL));
    assert_int_equal(move.from.depth, 1);
    assert_false(hanoi_move_read(board, "1", "2L", &move, NULL));
    hanoi_board_free(board);
    board = hanoi_board_full(2, 2, 1, 1);
    assert_true(hanoi_move_read(board, "1", "2", &move, NULL));
    assert_int_equal(hanoi_board_judge(board, move, NULL), HANOI_NOT_A_LEAF);
    hanoi_board_free(board);
}

TEST(characters_beyond_16_bits_are_kept)
{
    static const struct {
        const char *bytes;
        size_t length;
        const char *line;
    } cases[] = {{"\xFF\xFE\x3E\xD8\x6A\xDC", 6, "\U0001F86A"},
                 {"\0\0\xFE\xFF\0\x01\xF8\x6A", 8, "\U0001F86A"},
                 {"\xFF\xFE\x3E\xD8x\0\x6A\xDC", 8, "\uFFFDx\uFFFD"}};
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++) {
        HanoiLineReader *reader = hanoi_allocate(1, sizeof *reader);
        reader->file = tmpfile();
        fwrite(cases[i].bytes, 1, cases[i].length, reader->file);
        rewind(reader->file);
        const char *line;
        assert_int_equal(hanoi_read_line(reader, &line, NULL), HANOI_READ_ONE);
        assert_string_equal(line, cases[i].line);
        fclose(reader->file);
        free(reader);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(programs_are_read_in_their_own_words),
        cmocka_unit_test(the_verdict_says_how_the_list_was_read_unless_that_was_plain),
        cmocka_unit_test(doubt_is_never_held_against_the_student),
        cmocka_unit_test(a_closing_remark_may_only_sum_up_where_the_tower_went),
        cmocka_unit_test(each_kind_of_remark_passes_only_where_it_cannot_hide_a_move),
        cmocka_unit_test(a_doubt_about_the_start_lasts_one_move_more_than_there_are_places),
        cmocka_unit_test(one_move_to_another_place_does_not_dispel_a_doubt_but_two_do),
        cmocka_unit_test(an_unnamed_size_is_trusted_up_to_one_more_than_the_height),
        cmocka_unit_test(a_wrong_move_is_named_with_the_lists_own_places),
        cmocka_unit_test(any_goal_is_the_nearest_of_the_other_places),
        cmocka_unit_test(with_any_goal_the_first_move_shows_where_the_tower_starts),
        cmocka_unit_test(a_disc_that_is_named_wrongly_never_passes),
        cmocka_unit_test(a_list_in_brackets_may_be_longer_than_a_line),
        cmocka_unit_test(a_typed_peg_is_its_top_disc_at_arity_1_only),
        cmocka_unit_test(characters_beyond_16_bits_are_kept),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
