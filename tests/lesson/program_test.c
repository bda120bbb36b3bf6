/* A procedure that is run from its text, and the exchanging of arguments. */
#include "support/screen.h"

#include "lesson/words/words.h"
#include "view/pointer.h"

static void drop(Lesson *lesson, const char *name)
{
    const HanoiText path = hanoi_text(TEST_DATA "/procedures/%s", name);
    lesson_open_file(lesson, fopen(path.text, "rb"), path.text, (Proofreader){0});
    settle(lesson);
}

static Lesson *lesson_of(const char *name, const char *arguments)
{
    Lesson *lesson = lesson_with(arguments);
    drop(lesson, name);
    return lesson;
}

static HanoiText verdict_of(const Lesson *lesson)
{
    Description said;
    lesson_describe(lesson, &said);
    return hanoi_text("%s: %s%s", said.verdict.headline.text, said.verdict.failure.text,
                      said.verdict.text.text);
}

/* The selected call is marked with a star. */
static HanoiText stack_of(const Lesson *lesson)
{
    const Lane *lane = lane_at(lesson, 0);
    CallStack stack;
    lane_stack(lane, &stack);
    HanoiText text = {""};
    for (int level = 0; level <= stack.innermost; level++)
        hanoi_text_add(&text, "%s%s ", level == stack.selected ? "*" : "",
                       code_call(lane->code.program, &stack.walk.levels[level]).text);
    return text;
}

TEST(the_papers_text_steps_as_the_built_in_procedure_does)
{
    static const char *const keys[] = {"Right",   "o",       "o", "u",           "Left",
                                       "Shift+o", "Shift+u", "z", "Shift+Right", "Home"};
    Lesson *own = lesson_of("pasted-f.txt", "-n 4");
    Lesson *built_in = lesson_with("-n 4 -s f");
    uint64_t seed = 1;
    for (int i = 0; i < 400; i++) {
        const char *key = keys[random_below(&seed, HANOI_LENGTH(keys))];
        press(own, key);
        press(built_in, key);
        assert_identical_boards(lane_at(own, 0)->head.board, lane_at(built_in, 0)->head.board);
        assert_string_equal(stack_of(own).text, stack_of(built_in).text);
    }
    assert_contains(verdict_of(own).text, "right for every height: Shortest");
    assert_contains(verdict_of(own).text, "h(n) = 2 g(n-1) + 2 h(n-1) + 3");
    lesson_free(own);
    lesson_free(built_in);
}

TEST(it_stops_at_an_illegal_move_however_that_is_reached)
{
    static const char *const ways[] = {"End",         "o o o o o o",  "u", "+ + + + + + Space",
                                       "z o o o o o", "End Shift+o o"};
    for (size_t i = 0; i < HANOI_LENGTH(ways); i++) {
        Lesson *lesson = lesson_of("slip.txt", "");
        assert_says(lesson, "procedure 0/17, f 0/19");
        assert_does_not_say(lesson, "alarm 0");
        press(lesson, ways[i]);
        rest(lesson);
        assert_says(lesson, "procedure 17/17");
        assert_says(lesson, "move 0: 4R → 2L");
        assert_says(lesson, "alarm 0: Move 18 (4R 2L, line 5) is illegal");
        assert_string_equal(stack_of(lesson).text,
                            "t(3, 1,2,3,4) t(2, 4,2R,1,2L) *t(1, 4R,2L,4L,2R) ");
        lesson_free(lesson);
    }
}

TEST(procedures_that_do_next_to_nothing_can_be_shown)
{
    static const char *const cases[][2] = {
        {"move(b, a)", "Move 1 (2 1, line 2) is illegal"},
        {"t(n-1, a,b,c,d)", "It ends after 0 moves, but not at the goal"},
        {"t(n-1, bL,bL,cR,d) move(a, b)", "Move 1 (2LLL"}};
    Screen screen = screen_open();
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++) {
        Lesson *lesson = lesson_with("-n 4 --calls --fold");
        drop_list(lesson, hanoi_text("t(n, a,b,c,d): if n>0\n%s", cases[i][0]).text);
        settle(lesson);
        press(lesson, "o u Shift+o Shift+u Right Left");
        assert_says(lesson, cases[i][1]);
        draw_lesson(&screen.frame, lesson, 1024, 768);
        screen_check(&screen, false);
        lesson_free(lesson);
    }
    screen_close(&screen);
}

TEST(a_long_run_is_left_to_a_thread_and_makes_up_its_steps)
{
    HeldThreads held;
    held_threads_init(&held);
    held_threads_hold(&held, ALL_THREADS);
    Lesson *lesson = lesson_on(&held.threads, "-n 8 --exchange t:1:3:4 --at 21000");
    assert_says(lesson, "procedure searching");
    assert_string_equal(verdict_of(lesson).text, "running it: ");
    held_threads_hold(&held, 0);
    settle(lesson);
    assert_title(lesson, "procedure 21000/21845, f 9231/9231");
    lesson_free(lesson);
}

TEST(the_users_procedure_is_kept_through_other_choices)
{
    Lesson *lesson = lesson_of("towers.txt", "");
    press(lesson, "5");
    assert_title(lesson, "procedure 0/31, f 0/31");
    press(lesson, "m");
    assert_says(lesson, "Ctrl+Y brings your procedure back.");
    press(lesson, "2 Ctrl+y");
    assert_title(lesson, "procedure 0/3, f 0/3");
    drop_list(lesson, "t(n, a,b,c): if n>0\nt(n, a,b,c)");
    settle(lesson);
    assert_says(lesson, "list.txt: line 2, column 3: expected n-1");
    assert_says(lesson, "heading 0: own towers.txt");
    lesson_free(lesson);
}

TEST(keys_exchange_two_arguments_and_restore_them)
{
    Lesson *lesson = lesson_with("-s f -n 4 --at 5");
    press(lesson, "Home Ctrl+x Up Up Up Up Up Right Right Enter Right Enter");
    assert_string_equal(spelling_of(lesson).text,
                        "--height=4 --strategy=f --exchange=h:3:3:4 --code");
    assert_contains(verdict_of(lesson).text, "fails at height 4: Move 14");
    assert_contains(verdict_of(lesson).text, "In line 16, h expects a tree at a, which is empty.");
    press(lesson, "Enter Left Enter Esc End");
    assert_title(lesson, "procedure 67/67");
    press(lesson, "Ctrl+z");
    assert_title(lesson, "procedure 13/13");
    press(lesson, "Ctrl+z");
    assert_title(lesson, "f 67/67");
    assert_string_equal(verdict_of(lesson).text, ": ");
    lesson_free(lesson);
}

/* The middle of the character that stands so far into a line of code. */
static Point letter_of(Screen *screen, Lesson *lesson, const char *line, int column)
{
    draw_lesson(&screen->frame, lesson, 1920, 1080);
    const Shape *text = screen_find(screen, line);
    assert_non_null(text);
    return (Point){text->box.x + text->box.w * ((float)column + 0.5f) / (float)strlen(line),
                   box_centre(text->box).y};
}

TEST(the_pointer_exchanges_by_two_clicks_or_a_drag)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("--code");
    screen_click_at(&screen, lesson, letter_of(&screen, lesson, "t(n-1, aR,d,aL,b)", 8));
    screen_click_at(&screen, lesson, letter_of(&screen, lesson, "t(n-1, aL,c,b,d)", 12));
    assert_title(lesson, "t 0/21, f 0/19");
    screen_click_at(&screen, lesson, letter_of(&screen, lesson, "t(n-1, aL,c,b,d)", 14));
    assert_contains(spelling_of(lesson).text, "t:1:3:4");
    assert_contains(verdict_of(lesson).text, "right for every height");
    screen_click(&screen, lesson, "restore");
    assert_title(lesson, "t 0/21, f 0/19");

    Pointer pointer;
    const Point from = letter_of(&screen, lesson, "g(n-1, c,d, bL,bR, a)", 7);
    const Point to = letter_of(&screen, lesson, "g(n-1, c,d, bL,bR, a)", 19);
    lesson_act(lesson, pointer_press(&pointer, &screen.frame, from));
    lesson_act(lesson, pointer_release(&pointer, &screen.frame, to));
    assert_contains(spelling_of(lesson).text, "f:3:1:5");
    screen_click(&screen, lesson, "✗ a");
    assert_contains(spelling_of(lesson).text, "--verdict");
    press(lesson, "Right");
    assert_null(strstr(spelling_of(lesson).text, "--verdict"));
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(where_nothing_can_be_exchanged_it_says_so)
{
    static const char *const cases[][3] = {
        {"-s rule", "Ctrl+x", "There are no arguments to exchange"},
        {"--tree LL,R", "Ctrl+x", "watching a procedure on full trees"},
        {"", "Tab Ctrl+x", "Tab leaves the lecture"},
        {"", "Ctrl+p", "A verdict is for your own procedure"},
        {"", "Ctrl+y", "Drop a file with your procedure"}};
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++) {
        Lesson *lesson = lesson_with(cases[i][0]);
        press(lesson, cases[i][1]);
        assert_says(lesson, cases[i][2]);
        lesson_free(lesson);
    }
    Lesson *lesson = lesson_with("-s t");
    press(lesson, "Ctrl+x");
    for (int i = 0; i <= MAX_EXCHANGES; i++)
        press(lesson, "Enter Right Enter");
    assert_says(lesson, "limit of 20 exchanges");
    lesson_free(lesson);
}

#define PYTHON(ending)                                                                             \
    "def carry(n, a, c, b):\n    if n == 1:\n        print(a, 'to', b)\n"                          \
    "        " ending "\n    carry(n - 1, a, b, c)\n    print(a, 'to', b)\n"                       \
    "    carry(n - 1, c, a, b)\n"

TEST(a_pasted_python_program_moves_the_discs_with_its_own_lines)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-n 3");
    drop_list(lesson, PYTHON("return"));
    settle(lesson);
    press(lesson, "Right Right Right");
    rest(lesson);
    assert_title(lesson, "procedure 3/7, f 3/7");
    assert_says(lesson, "move 0: 2 → 3\n");
    assert_says(lesson, "carry is to carry one tower of 1 disc from 2 to 3, via 1.");
    assert_string_equal(stack_of(lesson).text, "carry(3, 1,3,2) carry(2, 1,2,3) *carry(1, 2,1,3) ");
    assert_contains(verdict_of(lesson).text, "moves; carry carries the tower from a to b.");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    assert_non_null(screen_find(&screen, "def carry(n, a, c, b):"));
    screen_check(&screen, false);

    drop_list(lesson, PYTHON("pass"));
    settle(lesson);
    press(lesson, "End");
    rest(lesson);
    assert_says(lesson, "alarm 0: It never stops.");
    assert_contains(verdict_of(lesson).text, "The base case in line 2 does not return");
    draw_lesson(&screen.frame, lesson, 1024, 768);
    screen_check(&screen, false);
    lesson_free(lesson);
    screen_close(&screen);
}

static int count_tags(Screen *screen, const Lesson *lesson)
{
    draw_lesson(&screen->frame, lesson, 1024, 768);
    screen_check(screen, false);
    return count_shapes(&screen->frame, SHAPE_BOX, theme_of(false)->tag);
}

TEST(a_right_towers_program_has_one_board_and_its_tags_at_every_move)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-n 3");
    drop_list(lesson, PYTHON("return"));
    settle(lesson);
    for (int move = 0; move < 7; move++) {
        assert_int_equal(count_tags(&screen, lesson), 3);
        assert_non_null(screen_find(&screen, "of 7"));
        assert_null(screen_find(&screen, "optimal"));
        press(lesson, "Right");
        rest(lesson);
    }
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(a_wrong_towers_program_has_one_total_and_no_word_of_g)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-n 3");
    drop_list(lesson, "def h(n, a, c, b):\n  if n > 0:\n    h(n-1, a, b, c)\n"
                      "    print(a, '->', c)\n    h(n-1, a, c, b)\n");
    settle(lesson);
    press(lesson, "Right");
    rest(lesson);
    assert_title(lesson, "procedure 1/2, f 1/7");
    assert_int_equal(count_tags(&screen, lesson), 3);
    assert_non_null(screen_find(&screen, "optimal"));
    assert_null(screen_find(&screen, "of 2"));
    assert_does_not_say(lesson, "g carries");
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(the_towers_are_told_in_the_textbooks_words)
{
    Lesson *lesson = lesson_with("-m 1 -n 3 --code --at 3");
    assert_says(lesson, "heading 0: t textbook");
    assert_says(lesson, "move 0: 2 → 3\n");
    assert_string_equal(lane_at(lesson, 0)->code.lines[1].text.text, "  t(n-1, a,c,b)");
    const Lane *lane = lane_at(lesson, 0);
    const Wishes wishes = wish_words(lane->head.plan, lane->head.plan->start, 0, 4);
    assert_string_equal(wishes.items[0].text.text,
                        "The largest disc is to go to peg 2, but carries disc 2.");
    assert_string_equal(wishes.items[2].text.text,
                        "So disc 1 goes to peg 2. Nothing is in its way.");
    lesson_free(lesson);
}

TEST(the_verdict_names_no_move_that_the_board_would_deny)
{
    Lesson *lesson = lesson_with("-n 3");
    drop_list(lesson, "t(n, a,b,c,d): if n>0\nt(n-1, aL,c,b,d)\nt(n-1, aR,c,aL,b)\nmove(a, b)\n"
                      "t(n-1, c,bL,a,bR)\nt(n-1, d,bR,a,c)");
    settle(lesson);
    press(lesson, "End");
    rest(lesson);
    assert_says(lesson, "alarm 0: Move 2 ");
    assert_contains(verdict_of(lesson).text,
                    "fails at height 2: It fails at the board's height 3 too.");
    press(lesson, "2");
    settle(lesson);
    assert_contains(verdict_of(lesson).text, "fails at height 2: Move 2 ");
    lesson_free(lesson);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_papers_text_steps_as_the_built_in_procedure_does),
        cmocka_unit_test(it_stops_at_an_illegal_move_however_that_is_reached),
        cmocka_unit_test(procedures_that_do_next_to_nothing_can_be_shown),
        cmocka_unit_test(a_long_run_is_left_to_a_thread_and_makes_up_its_steps),
        cmocka_unit_test(the_users_procedure_is_kept_through_other_choices),
        cmocka_unit_test(keys_exchange_two_arguments_and_restore_them),
        cmocka_unit_test(the_pointer_exchanges_by_two_clicks_or_a_drag),
        cmocka_unit_test(where_nothing_can_be_exchanged_it_says_so),
        cmocka_unit_test(a_pasted_python_program_moves_the_discs_with_its_own_lines),
        cmocka_unit_test(the_towers_are_told_in_the_textbooks_words),
        cmocka_unit_test(the_verdict_names_no_move_that_the_board_would_deny),
        cmocka_unit_test(a_right_towers_program_has_one_board_and_its_tags_at_every_move),
        cmocka_unit_test(a_wrong_towers_program_has_one_total_and_no_word_of_g),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
