#include "support/driver.h"

#include "apps/cli/common/setup.h"
#include "lesson/whereabouts.h"
#include "slides/lecture_reader.h"

static void assert_link(const Lesson *lesson, const char *expected)
{
    char *link = lesson_whereabouts(lesson, strstr(expected, "theme=") != NULL).link;
    assert_string_equal(link, expected);
    free(link);
}

TEST(a_link_that_is_followed_is_written_back)
{
    static const char *const links[][2] = {
        {""},
        {"height=4&strategy=f&at=17&speed=0.5&code&theme=dark"},
        {"at=21"},
        {"quiz&theme=light"},
        {"board=1:2+1L:1+3:1&quiz"},
        {"height=2&hands-on"},
        {"strategy=f&exchange=h:3:3:4&verdict"},
        {"lecture"},
        {"write&theme=dark", "write&theme=dark&exercise=1"},
        {"write&exercise=2&text=a%0D%0Ab+%22%c3%BC*", "write&exercise=2&text=a%0Ab+%22%C3%BC*"},
        {"lecture&at=3&step=2&theme=dark"},
        {"#&&tree=L%2cR%4C&", "tree=L,RL"},
        {"step=1&at=1&lecture", "lecture"}};
    Lesson *lesson = lesson_with("-n 5");
    for (size_t i = 0; i < HANOI_LENGTH(links); i++) {
        assert_int_equal(lesson_follow_link(lesson, links[i][0]),
                         strstr(links[i][0], "theme=") != NULL);
        settle(lesson);
        assert_does_not_say(lesson, "Bad link");
        assert_link(lesson, links[i][links[i][1] != NULL]);
    }
    lesson_free(lesson);
}

/* Without the link. */
static Whereabouts whereabouts_of(const Lesson *lesson)
{
    Whereabouts now = lesson_whereabouts(lesson, false);
    free(now.link);
    now.link = NULL;
    return now;
}

TEST(only_the_lectures_section_has_a_bookmark_in_a_dropped_lecture)
{
    Lesson *lesson = lesson_with("");
    drop_list(lesson, "<!-- hanoi-trees lecture format: 1 -->\n### A\n### B\n`hanoi-trees -n 2`\n");
    settle(lesson);
    press(lesson, "Right");
    assert_link(lesson, "height=2");
    assert_string_equal(whereabouts_of(lesson).memo.text, "2 0 0 lecture ");
    assert_true(whereabouts_of(lesson).file.text[0]);
    press(lesson, "Tab");
    assert_string_equal(whereabouts_of(lesson).memo.text, "0 0 0  ");
    assert_string_equal(whereabouts_of(lesson).file.text, "");
    lesson_free(lesson);
}

TEST(a_memo_brings_back_what_no_link_spells)
{
    Lesson *before = lesson_with("-n 2");
    lesson_follow_link(before, "lecture&at=3&step=2");
    press(before, "Tab 2");
    assert_string_equal(whereabouts_of(before).file.text, "");
    drop_list(before, "1L 3\n1R 4\n1 2\n");
    settle(before);
    press(before, "Right Right");
    assert_true(whereabouts_of(before).file.text[0]);
    const HanoiText memo = whereabouts_of(before).memo;
    assert_string_equal(memo.text, "3 1 2  ");
    lesson_free(before);

    Lesson *after = lesson_with("-n 2");
    drop_list(after, "1L 3\n1R 4\n1 2\n");
    settle(after);
    lesson_recall(after, "3 x", true);
    assert_false(after->room.bookmark.has_begun);
    lesson_recall(after, memo.text, true);
    settle(after);
    assert_title(after, "list 2/3, f 2/5");
    press(after, "Tab");
    assert_link(after, "lecture&at=3&step=2");
    lesson_free(after);
}

TEST(a_bad_link_is_explained_over_the_opening_screen)
{
    static const char *const cases[][2] = {
        {"height=four", "height takes a whole number"},
        {"at=22", "at 22 is past the end: the last move is 21"},
        {"hieght=4", "'hieght=4' is no part"},
        {"moves=list.txt", "'moves=list.txt' is no part"},
        {"procedure=mine.txt", "'procedure=mine.txt' is no part"},
        {"fullscreen", "'fullscreen' is no part"},
        {"limit=3", "'limit=3' is no part"},
        {"tree=LL&board=1:1", "board and tree do not go together"},
        {"lecture&at=0", "at takes a slide from 1 to"},
        {"lecture&at=4294967297", "at takes a slide from 1 to"},
        {"lecture&step=0", "step takes a number from 1 to"},
        {"lecture&step=41", "step takes a number from 1 to"},
        {"lecture&step=4294967297", "step takes a number from 1 to"},
        {"lecture&step=1x", "step takes a number from 1 to"},
        {"lecture&step", "step takes a number from 1 to"},
        {"write&exercise=6", "'exercise=6' is no part"},
        {"text=a", "'text=a' is no part"},
        {"verdict", "verdict needs procedure or exchange"},
        {"height", "height needs a value: height N"},
        {"exchange=t:9:1:2", "exchange t:9:1:2: there is no"},
        {"board=1:2+1L:1+1R:1&height=3", "board: it has height 2, but height says 3"},
        {"board=1:2+1L:1+1R:1&strategy=g",
         "board: it has 1 tree, which is not the game of strategy g"},
        {"board=1:2+1L:1+3:1&strategy=f", "strategy does nothing with board"},
        {"tree=LL&strategy=rule", "strategy rule is for a full tree, not for tree"},
        {"lecture&code", "code does nothing in lecture"},
        {"step=2", "step is for a slide"}};
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++) {
        Lesson *lesson = lesson_with("-n 5");
        lesson_follow_link(lesson, cases[i][0]);
        assert_says(lesson, hanoi_text("Bad link: %s", cases[i][1]).text);
        assert_link(lesson, "");
        lesson_free(lesson);
    }
}

/* A slide's first step is the slide as it appears, so 40 numbered lines make 41 steps. */
TEST(a_link_opens_the_very_step_that_it_names_or_is_refused)
{
    for (int lines = MAX_STEPS - 1; lines <= MAX_STEPS; lines++) {
        FILE *file = tmpfile();
        fputs("<!-- hanoi-trees lecture format: 1 -->\n### A\n`hanoi-trees`\n", file);
        for (int i = 0; i < lines; i++)
            fputs("1. a\n", file);
        rewind(file);
        Lesson *lesson = lesson_with("");
        lesson_give_lecture(lesson, lecture_read(file, (Opener){0}, NULL));
        fclose(file);
        const HanoiText last = hanoi_text("lecture&step=%d", lines + 1);
        lesson_follow_link(lesson, last.text);
        assert_link(lesson, last.text);
        lesson_follow_link(lesson, hanoi_text("lecture&step=%d", lines + 2).text);
        assert_says(lesson, hanoi_text("step takes a number from 1 to %d on", lines + 1).text);
        lesson_follow_link(lesson, "lecture&at=2");
        assert_says(lesson, "at takes a slide from 1 to 1.");
        lesson_free(lesson);
    }
}

static void assert_both_accept(const char *first, const char *second, const char *at, bool accepted)
{
    HeldThreads held;
    held_threads_init(&held);
    held_threads_hold(&held, ALL_THREADS);
    const char *const arguments[] = {first, second, at};
    Options options;
    HanoiError error;
    assert_true(options_parse(&options, 3, arguments, &error));
    Lesson *lesson = setup_lesson(&options, &held.threads, &error);
    options_free(&options);
    assert_int_equal(lesson != NULL, accepted);
    if (lesson)
        lesson_free(lesson);

    held_threads_init(&held);
    held_threads_hold(&held, ALL_THREADS);
    lesson = lesson_on(&held.threads, "");
    lesson_follow_link(lesson, hanoi_text("%s&%s&%s", first + 2, second + 2, at + 2).text);
    assert_int_equal(strstr(transcript(lesson), "Bad link") == NULL, accepted);
    lesson_free(lesson);
}

TEST(a_link_and_the_command_line_reach_the_same_moves)
{
    assert_both_accept("--height=3", "--strategy=f", "--at=19", true);
    assert_both_accept("--height=3", "--strategy=f", "--at=20", false);
    /* These runs are too long to be known at once. */
    assert_both_accept("--height=9", "--strategy=rule", "--at=1000000", true);
    assert_both_accept("--height=9", "--exchange=t:1:2:3", "--at=1000000", true);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_link_that_is_followed_is_written_back),
        cmocka_unit_test(only_the_lectures_section_has_a_bookmark_in_a_dropped_lecture),
        cmocka_unit_test(a_memo_brings_back_what_no_link_spells),
        cmocka_unit_test(a_bad_link_is_explained_over_the_opening_screen),
        cmocka_unit_test(a_link_opens_the_very_step_that_it_names_or_is_refused),
        cmocka_unit_test(a_link_and_the_command_line_reach_the_same_moves),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
