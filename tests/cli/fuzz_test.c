/* Feeds mutated samples to the readers of lists, boards, trees and options. For a longer run:
 * FUZZ_ROUNDS=1000000 FUZZ_SEED=2 fuzz_test, best in a build with sanitizers. */
#include "support.h"

#include "board_text.h"
#include "list_reader.h"
#include "setup.h"
#include "tree.h"

typedef struct {
    char bytes[400];
    size_t length;
} Sample;

static void splice(Sample *sample, size_t at, size_t removed, const char *added, size_t count)
{
    removed = HANOI_MIN(removed, sample->length - at);
    if (sample->length - removed + count >= sizeof sample->bytes)
        return;
    memmove(sample->bytes + at + count, sample->bytes + at + removed,
            sample->length - at - removed + 1);
    memcpy(sample->bytes + at, added, count);
    sample->length += count - removed;
}

static Sample mutant_of(const char *const texts[], size_t count, uint64_t *seed)
{
    static const char *const pieces[] = {"1",
                                         "4",
                                         "0",
                                         "L",
                                         "R",
                                         "U",
                                         "M",
                                         ":",
                                         ",",
                                         " ",
                                         "\n",
                                         "\r",
                                         "#",
                                         "(",
                                         ")",
                                         ".",
                                         "-",
                                         "=",
                                         "→",
                                         "\xFF\xFE",
                                         "\xE2\x80",
                                         "\033[2J",
                                         "%s%n",
                                         "99999999999999999999",
                                         "LLLLLLLLLLLLLLLLLLLLLLLLLLLLLLLLL",
                                         "\xE2\x80\x8B"};
    Sample sample = {"", 0};
    const char *text = texts[hanoi_random(seed) % count];
    splice(&sample, 0, 0, text, strlen(text));
    for (int changes = random_below(seed, 5); changes > 0; changes--) {
        const size_t at = hanoi_random(seed) % (sample.length + 1);
        const char *piece = pieces[hanoi_random(seed) % HANOI_LENGTH(pieces)];
        const char byte = (char)hanoi_random(seed);
        const bool is_byte = random_below(seed, 5) == 0;
        splice(&sample, at, (size_t)random_below(seed, 3), is_byte ? &byte : piece,
               is_byte ? 1 : strlen(piece));
    }
    return sample;
}

static void assert_clean_message(const HanoiError *error)
{
    assert_true(error->text[0] != '\0');
    assert_string_equal(error->text, hanoi_printable(error->text, SIZE_MAX).text);
}

/* Each try returns whether the sample was accepted: both outcomes must occur. */
static void fuzz(bool (*try_sample)(Sample), const char *const texts[], size_t count)
{
    uint64_t seed = number_from_environment("FUZZ_SEED", 1);
    const uint64_t rounds = number_from_environment("FUZZ_ROUNDS", 10000);
    uint64_t accepted = 0;
    for (uint64_t round = 0; round < rounds; round++)
        accepted += try_sample(mutant_of(texts, count, &seed));
    assert_in_range(accepted, rounds / 20, rounds - rounds / 20);
}

static bool try_list(Sample sample)
{
    FILE *file = fmemopen(sample.bytes, sample.length, "rb");
    HanoiPuzzle puzzle = hanoi_puzzle_of_board(hanoi_board_full(2, 3, 1, 1));
    HanoiError error = {""};
    HanoiError illegal = {""};
    HanoiListReader *list = hanoi_list_open(file, &puzzle, &error);
    HanoiPlan *plan = list ? hanoi_list_plan(list, 100, &illegal, &error) : NULL;
    const bool accepted = plan != NULL;
    if (accepted)
        assert_plan_reaches(plan, plan->end);
    if (!accepted || illegal.text[0])
        assert_clean_message(accepted ? &illegal : &error);
    hanoi_plan_free(plan);
    hanoi_list_close(list);
    hanoi_puzzle_free(&puzzle);
    fclose(file);
    return accepted;
}

TEST(lists)
{
    static const char *const texts[] = {"1LL 4\n1LR 2\n1L 3\n",
                                        "Title\nnr,from,to\n1,\"1LL\",4.0\n2,1LR,2\n",
                                        "1. move(1LL, 4); 2) 1lr → 2 # so\r\n",
                                        "# hanoi-trees move list format: 1\n# rule: ancestors\n",
                                        "# arity: 3\n# trees: 3\n# board: 1:1 2:1 3:1\n1 4\n",
                                        "# tree: LL,R\n# height: 3\n1LL 4\n1R 2\n"};
    fuzz(try_list, texts, HANOI_LENGTH(texts));
}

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
        puzzle = setup_puzzle(&options, &error);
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
        cmocka_unit_test(lists),
        cmocka_unit_test(boards_and_trees),
        cmocka_unit_test(options),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
