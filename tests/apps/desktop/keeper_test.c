/* Attempts outlast the program, whatever has happened to their store. */
#include "support/driver.h"
#include "support/shell.h"

#include "apps/desktop/saving.h"

#define FILE_OF_ATTEMPTS "$(echo .data/hanoi-trees/attempts-*.txt)"

/* One run of the window, or with `resumes` one visit to the page. */
static Lesson *run(const char *arguments, bool resumes, const char *script)
{
    Store store = folder_store;
    store.resumes = resumes;
    Keeper keeper = {&store};
    Lesson *lesson = lesson_with(arguments);
    press(lesson, "p");
    keeper_follow(&keeper, lesson);
    play_script(lesson, script);
    keeper_store(&keeper, lesson);
    assert_false(keeper_is_busy(&keeper, lesson));
    return lesson;
}

static void expect(const char *arguments, bool resumes, const char *script, const char *credits)
{
    Lesson *lesson = run(arguments, resumes, script);
    assert_string_equal(credits_of(lesson).text, credits);
    assert_does_not_say(lesson, "damaged");
    lesson_free(lesson);
}

static int empty_store(void **state)
{
    (void)state;
    return shell("rm -rf .data").status;
}

TEST(the_window_starts_afresh_and_r_brings_each_attempt_back)
{
    expect("", false, "[1RR 3] Right [3 1RR] Left", "oh");
    Lesson *lesson = run("", false, "");
    assert_title(lesson, "you 0");
    assert_says(lesson, "R brings your last attempt back");
    lesson_free(lesson);
    expect("", false, "r Right", "oho");
    expect("", false, "[1RL 2]", "o");
    expect("", false, "r", "o");
    expect("", false, "r r r", "oho");
    expect("-n 4", false, "r", "");
    expect("--tree LL,LR,RL,RR", false, "r", "");
}

TEST(looking_at_an_attempt_does_not_change_which_is_the_last)
{
    expect("", false, "[1RR 3] [1RL 4]", "oo");
    expect("", false, "[1RL 2]", "o");
    Lesson *lesson = run("", false, "r r");
    assert_says(lesson, "R brings an earlier attempt back");
    press(lesson, "r");
    assert_title(lesson, "you 2");
    press(lesson, "r");
    assert_says(lesson, "R brings your last attempt back");
    lesson_free(lesson);
    expect("", false, "r", "o");
}

TEST(the_page_goes_on_where_it_was)
{
    expect("--tree L,RR", true, "[1RR 3] Right", "oh");
    expect("--tree L,RR", true, "", "oh");
    expect("--tree L,RR", true, "r r", "oh");
}

TEST(own_moves_are_kept_beside_advice_that_left_them)
{
    expect("-n 2", false, "[1R 3, 1L 4] Home Space", "hhhhh");
    expect("-n 2", false, "r r r", "oo");
}

TEST(a_new_start_does_not_forget_a_hint)
{
    expect("-n 2", true, "i", "");
    expect("-n 2", true, "[1L 3] i", "h");
    expect("-n 2", true, "[1R 4, 1 2]", "hho");
    expect("-n 2", false, "r Home [1L 3]", "h");
    expect("-n 2", false, "[1L 3, 1R 4]", "oo");
    expect("-n 2", true, "Home [1L 3]", "o");
}

/* Both files were written by the first release of the page. */
TEST(what_the_first_page_stored_opens_whole)
{
    expect("", true, "[1RR 3]", "o");
    shell("cp " TEST_DATA "/stored-by-first-page.txt " FILE_OF_ATTEMPTS);
    expect("", true, "", "??");
    Lesson *lesson = run("", true, "Right");
    assert_string_equal(credits_of(lesson).text, "???");
    assert_board(lane_at(lesson, YOUR_LANE)->head.board, "1:3 1L:2 1R:2 1RL:1 2:1 3:1 4:1");
    lesson_free(lesson);
    shell("cp " TEST_DATA "/stored-by-first-page-rule.txt " FILE_OF_ATTEMPTS);
    lesson = run("", true, "");
    assert_title(lesson, "you 2");
    assert_says(lesson, "Ancestor rule");
    lesson_free(lesson);
}

TEST(damage_is_told_of_and_costs_only_what_it_hits)
{
    static const struct {
        const char *change, *credits;
        bool is_told;
    } cases[] = {{"sed 's/$/\\r/' $F >f; mv f $F", "oo", false},
                 {"sed 's/^1RL 2/1RL 1/' $F >f; mv f $F", "o", true},
                 {"sed '/^1RL 2/d; s/^# done.*/# done: 1/' $F >f; mv f $F", "o", true},
                 {"sed 's/^# whose.*/# whose moves: 1-/' $F >f; mv f $F", "??", false},
                 {"sed 's/^# done.*/# done: 99999999999999999999999/' $F >f; mv f $F", "oo", true},
                 {"sed '/^# done/d' $F >f; mv f $F", "", true},
                 {"sed '$d' $F >f; mv f $F", "oo", true},
                 {": >$F", "", true},
                 {"cp \"$H\" $F", "", true},
                 {"dd if=/dev/null of=$F bs=1048576 seek=4096", "", true},
                 {"rm $F; mkfifo $F", "", false}};
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++) {
        empty_store(NULL);
        expect("", false, "[1RR 3, 1RL 2]", "oo");
        assert_int_equal(shell("F=" FILE_OF_ATTEMPTS "; %s", cases[i].change).status, 0);
        Lesson *lesson = run("", false, "");
        assert_int_equal(strstr(transcript(lesson), "is damaged") != NULL, cases[i].is_told);
        press(lesson, "r");
        assert_string_equal(credits_of(lesson).text, cases[i].credits);
        lesson_free(lesson);
        expect("", false, "[1LL 2]", "o");
        expect("", false, "r", "o");
    }
}

TEST(moves_that_cannot_be_kept_are_told_of)
{
    shell("touch .data");
    Lesson *lesson = run("", false, "[1RR 3]");
    assert_says(lesson, "Save these moves, as they will not be kept: cannot write in ");
    assert_says(lesson, "hanoi-trees: Not a directory.");
    lesson_free(lesson);
    empty_store(NULL);
    lesson = run("-m 1 -n 18", false, "[1 3] End");
    assert_says(lesson, "the limit is 200,000 moves.");
    lesson_free(lesson);
    expect("-m 1 -n 18", false, "r", "o");
}

TEST(a_move_made_before_a_slow_store_answers_loses_nothing)
{
    expect("", false, "[1RR 3, 1RL 2]", "oo");
    Keeper keeper = {&folder_store, worker_new(system_threads())};
    Lesson *lesson = lesson_with("");
    press(lesson, "p");
    keeper_store(&keeper, lesson);
    play_script(lesson, "Right [1RR 2]");
    while (keeper_is_busy(&keeper, lesson))
        keeper_store(&keeper, lesson);
    assert_title(lesson, "you 2");
    lesson_free(lesson);
    worker_free(keeper.worker);
    expect("", false, "r", "ho");
    expect("", false, "r r r", "oo");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(the_window_starts_afresh_and_r_brings_each_attempt_back,
                               empty_store),
        cmocka_unit_test_setup(the_page_goes_on_where_it_was, empty_store),
        cmocka_unit_test_setup(own_moves_are_kept_beside_advice_that_left_them, empty_store),
        cmocka_unit_test_setup(a_new_start_does_not_forget_a_hint, empty_store),
        cmocka_unit_test_setup(what_the_first_page_stored_opens_whole, empty_store),
        cmocka_unit_test_setup(damage_is_told_of_and_costs_only_what_it_hits, empty_store),
        cmocka_unit_test_setup(moves_that_cannot_be_kept_are_told_of, empty_store),
        cmocka_unit_test_setup(a_move_made_before_a_slow_store_answers_loses_nothing, empty_store),
        cmocka_unit_test_setup(looking_at_an_attempt_does_not_change_which_is_the_last,
                               empty_store),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
