#include "support/fuzz.h"

#include "apps/cli/common/setup.h"
#include "game/tree.h"

/* What is accepted must be legal, and read back the same from its own text. */
static bool try_board(Sample sample)
{
    HanoiError error = {""};
    const bool is_tree = !strchr(sample.bytes, ':');
    HanoiBoard *board = is_tree ? hanoi_tree_parse(sample.bytes, &error)
                                : hanoi_board_parse_trees(sample.bytes, 0, 1, &error);
    if (!board) {
        assert_clean_message(&error);
        return false;
    }
    assert_legal_board(board);
    char *text = is_tree ? hanoi_tree_text(board) : hanoi_board_text(board);
    HanoiBoard *again =
        is_tree ? hanoi_tree_parse(text, NULL) : hanoi_board_parse(text, board->arity, NULL);
    assert_true(hanoi_board_same(board, again));
    assert_true(is_tree || hanoi_board_distance(board) < 100);
    free(text);
    hanoi_board_free(again);
    hanoi_board_free(board);
    return true;
}

TEST(boards_and_trees)
{
    static const char *const texts[] = {"1:3 1R:2 1RL:1 2:2 2L:1 2R:1 4:1", "1:3 2:4 2U:1 3:2",
                                        "1:2 1M:1 4:1 5:1", "LL,LRR, RL,rr", "."};
    fuzz(try_board, texts, HANOI_LENGTH(texts));
}

static bool try_options(Sample sample)
{
    const char *arguments[sizeof sample.bytes] = {sample.bytes};
    int count = 1;
    for (char *c = sample.bytes; (c = strchr(c, ' ')) != NULL; arguments[count++] = c)
        *c++ = '\0';
    Options options;
    HanoiError error = {""};
    HanoiPuzzle puzzle = {0};
    if (options_parse(&options, count, arguments, &error)) {
        assert_true(options.speed >= SLOWEST_SPEED && options.speed <= FASTEST_SPEED);
        puzzle = options_puzzle(&options, &error);
    }
    const bool accepted = puzzle.start != NULL;
    if (!accepted)
        assert_clean_message(&error);
    hanoi_puzzle_free(&puzzle);
    options_free(&options);
    return accepted;
}

TEST(options)
{
    static const char *const texts[] = {"moves -n4 --arity=3 -s g --at 5 --limit 2",
                                        "check -- a - -b",
                                        "--size 800x600 --speed 2.5 --theme dark --tree LL,R",
                                        "export -o a.png --board 1:1 --to 1 --storyboard"};
    fuzz(try_options, texts, HANOI_LENGTH(texts));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(boards_and_trees),
        cmocka_unit_test(options),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
