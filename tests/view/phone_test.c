/* The view on a phone, held either way, with the touch bar. */
#include "support/screen.h"

enum { RATIO = 3 };

/* What the browsers of a small and a large phone leave for the canvas, in CSS pixels. */
static const Point phones[] = {{360, 560}, {390, 680}, {390, 800}, {667, 290}, {844, 346}};

static void check_on_phones(Screen *screen, Lesson *lesson, float smallest_text)
{
    Frame *frame = &screen->frame;
    frame->legible = 14 * RATIO;
    frame->finger = 44 * RATIO;
    lesson_use_device(lesson, (Device){.has_touch = true, .cannot_quit = true});
    for (size_t i = 0; i < HANOI_LENGTH(phones); i++) {
        draw_lesson(frame, lesson, RATIO * phones[i].x, RATIO * phones[i].y);
        screen->smallest_text = RATIO * smallest_text;
        screen_check(screen, false);
    }
}

TEST(every_view_shows_everything_in_full)
{
    static const char *const lessons[] = {"",
                                          "-n 4 -s f",
                                          "-s h",
                                          "-m 1 -n 4",
                                          "--tree LL,LR,R",
                                          "-s rule",
                                          "-s f -n 4 --exchange h:3:3:4"};
    static const char *const views[] = {"",      "j 5 Enter",  "c",      "c y",   "y w",   "w z",
                                        "z End", "Home k l q", "1",      "q p i", "Right", "p n",
                                        "?",     "j 1 2",      "Ctrl+g", "End",   "p"};
    Screen screen = screen_open();
    for (size_t i = 0; i < HANOI_LENGTH(lessons); i++) {
        Lesson *lesson = lesson_with(lessons[i]);
        for (size_t view = 0; view < HANOI_LENGTH(views); view++) {
            press(lesson, views[view]);
            rest(lesson);
            screen.where = hanoi_text("%s, after %s", lessons[i], views[view]);
            check_on_phones(&screen, lesson, view == 0 ? 10 : 7.5f);
        }
        lesson_free(lesson);
    }
    screen_close(&screen);
}

TEST(so_does_every_step_of_the_lecture)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("");
    for (press(lesson, "Tab"); !lesson->room.notice.text[0]; press(lesson, "Right")) {
        const Bookmark *spot = &lesson->room.bookmark;
        rest(lesson);
        screen.where = lesson_title(lesson);
        screen.own_words = slide_words(&lesson->room.lecture->slides[spot->slide], spot->step);
        check_on_phones(&screen, lesson, 7.5f);
    }
    assert_int_equal(lesson->room.bookmark.slide + 1, lesson->room.lecture->slide_count);
    press(lesson, "j");
    check_on_phones(&screen, lesson, 7.5f);
    lesson_free(lesson);
    screen_close(&screen);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_view_shows_everything_in_full),
        cmocka_unit_test(so_does_every_step_of_the_lecture),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
