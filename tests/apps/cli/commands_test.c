#include "support/shell.h"

#include "scene/options.h"

static void assert_prints(const char *command, const char *expected)
{
    const Outcome outcome = shell("%s", command);
    assert_string_equal(outcome.err, "");
    assert_string_equal(outcome.out, expected);
    assert_int_equal(outcome.status, 0);
}

TEST(whole_lists_match_the_reference_digests)
{
    require_tool("cmake");
    for (Table table = table_open("digests.tsv"); table_next(&table);)
        assert_contains(shell("\"$H\" moves -s %s -n %s -m %s >list && cmake -E sha256sum list",
                              table.cells[0], table.cells[1], table.cells[2])
                            .out,
                        table.cells[3]);
}

TEST(the_text_commands_keep_their_formats)
{
    assert_prints("\"$H\" moves --limit 2", "1LL 4\n1LR 2\n");
    assert_prints("\"$H\" moves --height=2 -st --at 3", "3 2L\n4 2R\n");
    assert_prints("\"$H\" moves -n0", "");
    assert_prints("\"$H\" board --at 9", "1:3 3:2 3L:1 3R:1 4:2 4L:1 4R:1\n");
    assert_prints("\"$H\" count -n 5 -m 3 -s f", "747\n");
    assert_prints("\"$H\" count -n 64 -m 1 -s t", "18446744073709551615\n");
    assert_prints("\"$H\" count -n 2", "height   t   f   g   h\n     0   0   0   0   0\n"
                                       "     1   1   1   2   3\n     2   5   5   9  13\n");
    assert_prints("\"$H\" solve --board '1:1 2:2 2L:1'", "# 1 moves, shortest\n1 2R\n");
    assert_prints("\"$H\" solve --tree LLLLLLLLL --limit 0", "# 33 moves, shortest\n");
    assert_prints("\"$H\" search -n 4 | tail -n 1", "shortest: 67\n");
    assert_prints("\"$H\" solve --tree LL,LRR,RL,RR | \"$H\" check --tree LL,LRR,RL,RR -",
                  "solved in 21 moves, the fewest possible\n");
    assert_contains(shell("\"$H\" --help").out, "Examples:");
}

TEST(a_wrong_call_exits_2_and_names_the_cause)
{
    static const char *const calls[][2] = {
        {"move", "no command 'move'"},
        {"moves --hight 3", "no option '--hight'"},
        {"moves -n", "needs a value"},
        {"moves -n 3x", "not '3x'"},
        {"moves -n -1", "not '-1'"},
        {"moves -n 37", "0 to 36"},
        {"moves -m 9", "1 to 8"},
        {"moves -s both", "t, f, g, h or rule"},
        {"moves --at 20", "has 19 moves"},
        {"moves --at 18446744073709551616", "whole number"},
        {"moves --theme dark", "--theme does nothing in moves"},
        {"board -n 21", "1,100,000 nodes"},
        {"-n 11", "1 to 10"},
        {"-n 0", "1 to 10"},
        {"-m 1 -n 21", "1 to 20"},
        {"--speed nan", "0.25 to 35000"},
        {"--size 800", "1920x1080"},
        {"--at 22", "last move is 21"},
        {"--play=yes", "takes no value"},
        {"solve --board '1:2 1L:2'", "1L"},
        {"solve --board 1:1 -n 2", "--height says 2"},
        {"solve --tree LL,LX", "character 5"},
        {"solve --tree L --board 1:1", "do not go together"},
        {"check", "needs a file"},
        {"check missing.txt", "missing.txt: cannot read"},
        {"--moves .", "cannot read"},
        {"--moves missing.txt", "missing.txt: cannot read"},
        {"export", "-o FILE"},
        {"export --goal 3 -o a.png", "--goal does nothing without --moves"},
        {"export -o a.jpg", ".png"},
        {"export -o a.png --bare --speed 3", "does nothing"},
        {"export -o a.gif -n 10", "raise --speed"},
    };
    for (size_t i = 0; i < HANOI_LENGTH(calls); i++) {
        const Outcome outcome = shell("\"$H\" %s", calls[i][0]);
        assert_contains(outcome.err, calls[i][1]);
        assert_string_equal(outcome.out, "");
        assert_int_equal(outcome.status, 2);
    }
}

TEST(with_no_display_it_names_the_commands_that_need_none)
{
#ifdef __APPLE__
    skip_because("a Mac always has a display");
#endif
    const Outcome outcome =
        shell("unset DISPLAY WAYLAND_DISPLAY SDL_VIDEODRIVER XDG_RUNTIME_DIR; \"$H\"");
    assert_contains(outcome.err, "no display");
    assert_contains(outcome.err, "export");
    assert_int_equal(outcome.status, 1);
}

TEST(a_closed_pipe_or_a_full_disk_ends_an_endless_list)
{
    assert_prints("\"$H\" moves -n 36 | head -n 1 | cut -c 1-4", "1LLL\n");
    const Outcome outcome = shell("ulimit -f 8; \"$H\" moves -n 36 >list");
    assert_contains(outcome.err, "cannot write");
    assert_int_equal(outcome.status, 1);
}

TEST(a_hopeless_search_ends_with_its_bound)
{
    const Outcome outcome = shell("\"$H\" search -n 8 --memory 4");
    assert_contains(outcome.out, "at least: ");
    assert_null(strstr(outcome.out, "shortest"));
    assert_contains(outcome.err, "--memory");
    assert_int_equal(outcome.status, 1);
}

TEST(homework_gets_one_line_a_file)
{
    shell("\"$H\" moves >a; \"$H\" moves -s t >b; echo 1LL 4 >c; echo 1 2 >d; echo 1LX 4 "
          ">\"$(printf 'e\\033')\"");
    assert_int_equal(shell("\"$H\" check a b").status, 0);
    assert_int_equal(shell("\"$H\" check a c").status, 1);
    assert_contains(shell("\"$H\" check -s t a").out, "move 5 (1RR 3L) is illegal");
    assert_contains(shell("\"$H\" check -s t b").out,
                    "the fewest possible under the ancestor rule");
    const Outcome outcome = shell("\"$H\" check a b c d e?");
    assert_string_equal(
        outcome.out,
        "a: solved in 19 moves, the fewest possible\n"
        "b: solved in 21 moves; the fewest possible is 19; the first wasted move is move 4 (2 3L) "
        "on line 4\n"
        "c: unfinished after 1 move, with 18 still needed\n"
        "d: line 1, move 1 (1 2) is illegal: only a leaf may move, and 1 still carries a node\n"
        "e?: unreadable: line 1: '1LX' is not a position: 'X' is no leg (arity 2 has LR)\n");
    assert_int_equal(outcome.status, 2);
    assert_contains(shell("\"$H\" moves -m 1 -n 19 >long; \"$H\" -m 1 -n 19 --moves long").err,
                    "limit of 500,000");
}

TEST(the_manual_has_every_option)
{
    char *page = read_file(SOURCE_FOLDER "/docs/command-line.md");
    char *man = read_file(SOURCE_FOLDER "/src/packaging/linux/hanoi-trees.6");
    for (Option option = 0; option < OPTIONS; option++) {
        assert_contains(page, hanoi_text("`--%s", option_spec(option)->name).text);
        assert_contains(man, hanoi_text("\\-\\-%s", option_spec(option)->name).text);
    }
    free(page);
    free(man);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(whole_lists_match_the_reference_digests),
        cmocka_unit_test(the_text_commands_keep_their_formats),
        cmocka_unit_test(a_wrong_call_exits_2_and_names_the_cause),
        cmocka_unit_test(with_no_display_it_names_the_commands_that_need_none),
        cmocka_unit_test(a_closed_pipe_or_a_full_disk_ends_an_endless_list),
        cmocka_unit_test(a_hopeless_search_ends_with_its_bound),
        cmocka_unit_test(homework_gets_one_line_a_file),
        cmocka_unit_test(the_manual_has_every_option),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
