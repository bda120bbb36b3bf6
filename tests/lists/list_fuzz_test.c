#include "fuzz.h"

#include "list_reader.h"

static bool try_list(Sample sample)
{
    FILE *file = fmemopen(sample.bytes, sample.length, "rb");
    HanoiPuzzle puzzle = hanoi_puzzle_of_board(hanoi_board_full(2, 3, 1, 1));
    HanoiError error = {""};
    HanoiError illegal = {""};
    HanoiListReader *list = hanoi_list_open(file, &puzzle, &error);
    HanoiPlan *plan = list ? hanoi_list_plan(list, 100, NULL, &illegal, &error) : NULL;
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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lists),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
