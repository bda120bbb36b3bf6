/* Which moves of hands-on play count as helped, and who is told. */
#include "support/driver.h"

#include "homework/lists/marking/marking.h"
#include "homework/lists/own_format/list_header.h"

/* The moves that advice gives at height 2. */
#define SOLUTION "1L 3, 1R 4, 1 2, 3 2L, 4 2R"

static HanoiText saved_list(const Lesson *lesson)
{
    HanoiText list = {""};
    HanoiPlan *moves = lesson_own_moves(lesson);
    FILE *out = fmemopen(list.text, sizeof list.text, "w");
    assert_true(hanoi_list_write(out, lesson_puzzle(lesson), moves, moves->length));
    fclose(out);
    hanoi_plan_free(moves);
    return list;
}

static HanoiMark mark_of(HanoiText list)
{
    FILE *file = fmemopen(list.text, strlen(list.text), "r");
    HanoiPuzzle puzzle = hanoi_puzzle_of_board(hanoi_board_full(2, 2, 1, 1));
    HanoiListReader *reader = hanoi_list_open(file, &puzzle, &(HanoiError){""});
    assert_non_null(reader);
    const HanoiMark mark = hanoi_list_mark(reader);
    hanoi_list_close(reader);
    hanoi_puzzle_free(&puzzle);
    fclose(file);
    return mark;
}

TEST(each_move_is_credited_to_whoever_found_it)
{
    static const char *const cases[][2] = {
        {"p [" SOLUTION "]", "ooooo"},
        /* The program makes it. */
        {"p [1L 3] Right [1 2]", "oho"},
        {"p [1L 3] Space", "ohhhh"},
        {"p [1L 3] End", "ohhhh"},
        {"p [1L 3] j 3 Enter", "ohh"},
        {"Right Right p [1 2]", "hho"},
        {"q Right Right p", "h"},
        /* It hints it, for that very board. */
        {"p i [1L 3, 1R 4]", "ho"},
        {"p w [1L 3]", "h"},
        {"p i [1R 3]", "o"},
        {"p i [1R 4, 1L 3]", "oo"},
        /* Nothing washes that out. */
        {"p i i [1L 3]", "h"},
        {"p i [1L 3] Left Right", "h"},
        {"p i [1L 3] Left [1L 3]", "h"},
        {"p i [1R 2, 2 1R, 1L 3]", "ooh"},
        {"p Right Left [1L 3]", "h"},
        {"p Space Home [" SOLUTION "]", "hhhhh"},
        {"p + + Space Home [" SOLUTION "]", "hhhhh"},
        {"Right p Left [1L 3]", "h"},
        {"p i p p [1L 3]", "h"},
        {"p i m m m [1L 3]", "h"},
        {"p i r [1L 3]", "h"},
        {"p Right r [1L 3]", "h"},
        {"p i [1L 3] Right a a [1 2]", "hho"},
        {"p [1L 3] i a [1R 4]", "oh"},
        {"p i [1L 3, 1R 4] r r", "ho"},
        {"p [1L 3] r Space r [1R 4]", "oh"},
        /* What is their own stays so. */
        {"p [1L 3, 1R 4] Home Right Right", "oo"},
        {"p [1L 3, 1R 4] Home j 2 Enter", "oo"},
        {"p [1R 3, 1L 4] Home Space Home Right Right", "oo"},
        {"p [1L 3] Left i i Right", "o"},
        {"p [1L 3] Left [1L 3]", "o"},
        {"p End Home [" SOLUTION "]", "ooooo"},
        {"p + + + + Space Home [" SOLUTION "]", "ooooo"}, /* at 30 a second, nothing flies */
        {"End p Home [" SOLUTION "]", "ooooo"},
        {"End p r [" SOLUTION "]", "ooooo"},
        {"p Space r [" SOLUTION "]", "ooooo"},
        {"p i [1L 3] r [1L 3]", "o"},
    };
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++) {
        Lesson *lesson = lesson_with("-n 2");
        play_script(lesson, cases[i][0]);
        if (strcmp(credits_of(lesson).text, cases[i][1]) != 0)
            fail_msg("%s: %s, not %s", cases[i][0], credits_of(lesson).text, cases[i][1]);
        lesson_free(lesson);
    }
}

TEST(a_list_brings_its_own_credit_and_a_procedure_none)
{
    static const char *const cases[][2] = {
        {"1L 3\n1R 4\n", "??o"},
        {"# whose moves: 1-2 helped\n1L 3\n1R 4\n", "??o"}, /* a student's own comment */
        {"# hanoi-trees move list format: 1\n# whose moves: 1 helped, 2-9 own\n1L 3\n1R 4\n",
         "hoo"},
        {"# hanoi-trees move list format: 1\n# whose moves: 2 helped\n1L 3\n1R 4\n", "?ho"},
        {"# hanoi-trees move list format: 1\n# whose moves: 1 helped, 2 ow\n1L 3\n1R 4\n", "??o"},
        {"t(n,a,b,c,d): if n>0 t(n-1,aL,c,b,d) t(n-1,aR,d,b,aL) move(a,b) t(n-1,c,bL,a,bR) "
         "t(n-1,d,bR,a,c)",
         "??o"}};
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++) {
        Lesson *lesson = lesson_with("-n 2");
        drop_list(lesson, cases[i][0]);
        settle(lesson);
        play_script(lesson, "Right Right p [1 2]");
        assert_string_equal(credits_of(lesson).text, cases[i][1]);
        lesson_free(lesson);
    }
}

TEST(the_result_the_list_and_its_verdict_tell_of_help)
{
    Lesson *lesson = lesson_with("-n 2");
    play_script(lesson, "p Right [1R 4] i [1 2, 3 2L, 4 2R]");
    assert_says(lesson, "solved with help\non 2 of 5 moves\n");
    assert_says(lesson, "caption 0: The program made or hinted 2 of 5 moves.");
    assert_does_not_say(lesson, "✓");
    assert_says(lesson, "[Ctrl+S save moves]");
    const HanoiText list = saved_list(lesson);
    assert_contains(list.text, "\n# hanoi-trees made or hinted 2 of 5 moves.\n"
                               "# whose moves: 1 helped, 2 own, 3 helped, 4-5 own\n1L 3\n");
    assert_int_equal(mark_of(list).outcome, HANOI_SOLVED);
    assert_string_equal(mark_of(list).verdict.text,
                        "solved in 5 moves, the fewest possible; the file says that hanoi-trees "
                        "made or hinted 2 of 5 moves");
    drop_list(lesson, list.text);
    settle(lesson);
    assert_says(lesson, "list.txt: hanoi-trees made or hinted 2 of 5 moves.");
    play_script(lesson, "End");
    assert_says(lesson, "0: solved with help\non 2 of 5 moves");
    lesson_free(lesson);
}

TEST(no_help_is_told_of_where_none_is_known)
{
    Lesson *lesson = lesson_with("-n 2");
    play_script(lesson, "p [" SOLUTION "]");
    assert_says(lesson, "result 0: ✓ solved\n");
    assert_contains(saved_list(lesson).text, "1R:1\n# whose moves: 1-5 own\n1L 3\n");
    assert_string_equal(mark_of(saved_list(lesson)).verdict.text,
                        "solved in 5 moves, the fewest possible");
    lesson_free(lesson);

    lesson = lesson_with("-n 2");
    drop_list(lesson, "1L 3\n1R 4\n");
    settle(lesson);
    play_script(lesson, "End p");
    assert_contains(saved_list(lesson).text, "1R:1\n1L 3\n");
    play_script(lesson, "End");
    assert_says(lesson, "at least 3 of 5 moves");
    assert_contains(mark_of(saved_list(lesson)).verdict.text, "at least 3 of 5 moves");
    lesson_free(lesson);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_move_is_credited_to_whoever_found_it),
        cmocka_unit_test(a_list_brings_its_own_credit_and_a_procedure_none),
        cmocka_unit_test(the_result_the_list_and_its_verdict_tell_of_help),
        cmocka_unit_test(no_help_is_told_of_where_none_is_known),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
