/* A procedure that is dropped, pasted and saved again, through the real window's code. */
#include "support/driver.h"
#include "support/shell.h"

#include "apps/cli/common/setup.h"
#include "apps/desktop/window.h"
#include "base/arithmetic.h"
#include "lesson/whereabouts.h"

#define OURS "'" TEST_DATA "/procedures'/"

static void open_with(Window *window, Lesson *lesson)
{
    setenv("SDL_VIDEODRIVER", "dummy", 1);
    setenv("SDL_RENDER_DRIVER", "software", 1);
    assert_int_equal(window_open(window, lesson, (DisplayOptions){800, 600}, NULL), DISPLAY_OPEN);
}

static void open_on(Window *window, const char *arguments)
{
    open_with(window, lesson_with(arguments));
}

static void close_all(Window *window)
{
    window_close(window);
    lesson_free(window->loop.lesson);
}

/* Returns the verdict's headline, once the window has had time to notice. */
static HanoiText after(Window *window, const char *command)
{
    assert_int_equal(shell("%s", command).status, 0);
    for (int look = 0; look < 3; look++) {
        window_advance(window, FOLLOWING_SECONDS);
        settle(window->loop.lesson);
    }
    Description said;
    lesson_describe(window->loop.lesson, &said);
    return said.verdict.headline;
}

static void drop(Window *window, Uint32 type, const char *text)
{
    SDL_Event event = {type};
    event.drop.file = SDL_strdup(text); /* the window frees it */
    SDL_PushEvent(&event);
    while (SDL_PollEvent(&event))
        window_handle(window, &event);
    settle(window->loop.lesson);
}

TEST(each_save_is_shown_and_a_broken_one_keeps_the_last_good_one)
{
    Window window;
    shell("cp " OURS "slip.txt mine");
    open_on(&window, "--procedure mine --at 7");
    Lesson *lesson = window.loop.lesson;
    assert_string_equal(after(&window, "true").text, "fails at height 3");
    assert_string_equal(after(&window, "cat " OURS "t.txt >mine").text, "right for every height");
    assert_title(lesson, "procedure 7/21, f 7/19");
    assert_string_equal(after(&window, "echo 'move(a' >>mine").text, "the file has a mistake");
    assert_says(lesson, "mine: line 7, column 5: this bracket has no partner");
    assert_string_equal(after(&window, ": >mine").text, "the file has a mistake");
    assert_title(lesson, "procedure 7/21, f 7/19");
    assert_string_equal(after(&window, "cat " OURS "t.txt >mine").text, "right for every height");
    assert_says(lesson, "message: \n");
    press(lesson, "End");
    assert_string_equal(after(&window, "rm mine").text, "right for every height");
    lesson_advance(lesson, 60);
    assert_says(lesson, "mine: the file is gone");
    after(&window, "cp " OURS "t.txt mine");
    assert_says(lesson, "message: \n");
    assert_string_equal(after(&window, "cp " OURS "slip.txt new; mv new mine").text,
                        "fails at height 3");
    assert_title(lesson, "procedure 17/17, f 19/19");
    press(lesson, "g");
    assert_string_equal(after(&window, "touch mine").text, "");
    assert_string_equal(after(&window, "cp " OURS "unproved.txt mine").text,
                        "right up to height 16, not proved");
    close_all(&window);
}

TEST(a_file_that_is_dropped_with_a_mistake_is_shown_once_that_is_put_right)
{
    Window window;
    shell("sed s/aR/aQ/ " OURS "t.txt >hers");
    open_on(&window, "");
    drop(&window, SDL_DROPFILE, "hers");
    assert_says(window.loop.lesson, "hers: line 3, column 10");
    assert_string_equal(after(&window, "true").text, "");
    assert_string_equal(after(&window, "cat " OURS "t.txt >hers").text, "right for every height");
    close_all(&window);
}

TEST(live_coding_starts_from_an_empty_file)
{
    const char *const arguments[] = {"--procedure", "new", "--verdict", "-n", "2", "--at", "99"};
    Options options;
    HanoiError error;
    Window window;
    assert_true(options_parse(&options, 7, arguments, &error));
    assert_null(setup_live_lesson(&options, system_threads(), &error));
    shell(": >new");
    assert_null(setup_lesson(&options, system_threads(), &error));
    open_with(&window, setup_live_lesson(&options, system_threads(), &error));
    lesson_advance(window.loop.lesson, 60);
    assert_says(window.loop.lesson, error.text);
    after(&window, "echo 't(n,a' >new");
    assert_says(window.loop.lesson, "new: line 1");
    assert_string_equal(after(&window, "cat " OURS "t.txt >new").text, "right for every height");
    assert_title(window.loop.lesson, "procedure 0/5, f 0/5");
    assert_says(window.loop.lesson, "message: \n");
    options_free(&options);
    close_all(&window);
}

TEST(a_save_waits_while_the_lecture_the_quiz_or_play_goes_on)
{
    const char *const keys[] = {"Tab", "q", "p"};
    for (size_t i = 0; i < HANOI_LENGTH(keys); i++) {
        Window window;
        shell("cp " OURS "t.txt mine");
        open_on(&window, "--procedure mine");
        press(window.loop.lesson, keys[i]);
        const ModeKind mode = lesson_mode(window.loop.lesson);
        assert_int_not_equal(mode, MODE_WATCHING);
        after(&window, "cp " OURS "slip.txt mine");
        assert_int_equal(lesson_mode(window.loop.lesson), mode);
        assert_says(window.loop.lesson, "mine was saved.");
        press(window.loop.lesson, keys[i]);
        assert_says(window.loop.lesson, "new version");
        lesson_act(window.loop.lesson, (Action){ACTION_OWN_PROCEDURE});
        assert_string_equal(after(&window, "true").text, "fails at height 3");
        close_all(&window);
    }
}

TEST(text_may_be_pasted_or_dropped)
{
    const SDL_Event paste = {.key = {SDL_KEYDOWN, .keysym = {.sym = SDLK_v, .mod = KMOD_LCTRL}}};
    Window window;
    shell("cp " OURS "t.txt mine");
    open_on(&window, "--procedure mine");
    window_handle(&window, &paste);
    assert_says(window.loop.lesson, "There is no text to paste.");
    char *text = read_file(TEST_DATA "/procedures/pasted-f.txt");
    SDL_SetClipboardText(text);
    free(text);
    window_handle(&window, &paste);
    after(&window, "cp " OURS "slip.txt mine");
    assert_title(window.loop.lesson, "procedure 0/19, f 0/19");
    assert_says(window.loop.lesson, "own Pasted text");
    drop(&window, SDL_DROPTEXT, "1LL 4\n1LR 2");
    assert_title(window.loop.lesson, "list 0/2, f 0/19");
    close_all(&window);
}

TEST(a_dropped_lecture_finds_its_procedure_beside_it)
{
    Window window;
    shell("mkdir talk; cp " OURS
          "t.txt talk; mkfifo talk/pipe; for f in t.txt pipe; do printf '<!-- hanoi-trees "
          "lecture format: 1 -->\\n### Ours\\n`hanoi-trees --procedure %%s`\\n' $f >talk/$f.md; "
          "done");
    open_on(&window, "");
    drop(&window, SDL_DROPFILE, "talk/pipe.md");
    assert_says(window.loop.lesson, "talk/pipe: cannot read it");
    drop(&window, SDL_DROPFILE, "talk/t.txt.md");
    press(window.loop.lesson, "Tab");
    assert_title(window.loop.lesson, "procedure 0/21, f 0/19");
    assert_string_equal(after(&window, "cp " OURS "slip.txt talk/t.txt").text, "fails at height 3");
    close_all(&window);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_save_is_shown_and_a_broken_one_keeps_the_last_good_one),
        cmocka_unit_test(a_file_that_is_dropped_with_a_mistake_is_shown_once_that_is_put_right),
        cmocka_unit_test(live_coding_starts_from_an_empty_file),
        cmocka_unit_test(a_save_waits_while_the_lecture_the_quiz_or_play_goes_on),
        cmocka_unit_test(text_may_be_pasted_or_dropped),
        cmocka_unit_test(a_dropped_lecture_finds_its_procedure_beside_it),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
