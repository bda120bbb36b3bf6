/* A pointer is enough. */
#include "support/screen.h"

#include "lesson/actions.h"

TEST(each_half_of_a_footer_hint_does_what_it_shows)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("--at 5");
    screen_click(&screen, lesson, "←");
    assert_title(lesson, "t 4/21, f 4/19");
    const Box word = screen_find(&screen, "step")->box;
    screen_click_at(&screen, lesson, (Point){word.x + word.w - 2, word.y});
    screen_click(&screen, lesson, "→");
    screen_click_at(&screen, lesson, (Point){word.x + 2, word.y});
    assert_title(lesson, "t 5/21, f 5/19");
    screen_click(&screen, lesson, "−");
    assert_says(lesson, "1 move/s");
    screen_click(&screen, lesson, "+");
    assert_says(lesson, "2 moves/s");
    screen_click(&screen, lesson, "[");
    assert_title(lesson, "t 0/5, f 0/5");
    screen_click(&screen, lesson, "]");
    assert_title(lesson, "t 0/21, f 0/19");
    lesson_free(lesson);
    screen_close(&screen);
}

/* Left of the line's words, and on their level. */
static Point button_of(const Screen *screen, const KeyLine *line, const char *label)
{
    const Frame *frame = &screen->frame;
    const Shape *shape = screen_find(screen, line->does);
    while (shape->kind != SHAPE_TEXT || strcmp(frame_text_of(frame, shape), label) != 0)
        shape--;
    return box_centre(shape->box);
}

static void assert_click_is_key(Screen *screen, const KeyLine *line, int key, const char *label)
{
    Lesson *clicked = lesson_with("--at 6");
    Lesson *pressed = lesson_with("--at 6");
    press(clicked, "?");
    press(pressed, "?");
    draw_lesson(&screen->frame, clicked, 1920, 1080);
    assert_int_equal(screen_click_at(screen, clicked, button_of(screen, line, label)),
                     lesson_act(pressed, lesson_key(pressed, key, false)));
    settle(pressed);
    assert_string_equal(hanoi_text("%s", transcript(clicked)).text, transcript(pressed));
    assert_memory_equal(&room_scene(&clicked->room)->look, &room_scene(&pressed->room)->look,
                        sizeof(Look));
    lesson_free(clicked);
    lesson_free(pressed);
}

static int key_of(const Lesson *lesson, const Button *button)
{
    const ActionRow row = action_row(lesson, button_action(button));
    return row.keys[button->action == ACTION_HEIGHT ? button->value - 1 : 0];
}

TEST(every_action_with_a_key_has_a_button_that_does_the_same)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("");
    bool has_button[ACTIONS] = {[ACTION_START] = true}; /* which is play, on a remote */
    KeyLine lines[MAX_KEY_LINES];
    keys_describe(lesson, lines);
    for (const KeyLine *line = lines; line->does; line++) {
        assert_click_is_key(&screen, line, key_of(lesson, line->keys), line->does);
        for (const Button *button = line->keys; button < line->keys + line->count; button++) {
            assert_click_is_key(&screen, line, key_of(lesson, button), button->key.text);
            has_button[button->action] = true;
        }
    }
    ActionRow rows[MAX_ACTION_ROWS];
    const ActionRow *const end = rows + action_rows(lesson, rows);
    for (const ActionRow *row = rows; row < end; row++)
        assert_true(has_button[row->action.kind] || (!row->keys[0] && !row->other_keys[0]));
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(a_jump_needs_no_keyboard)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("");
    screen_click(&screen, lesson, "all keys");
    screen_click(&screen, lesson, "jump to a move, or a chapter");
    draw_lesson(&screen.frame, lesson, 1920, 1080);
    const Point seven = box_centre(screen_find(&screen, "7")->box);
    screen_click_at(&screen, lesson, seven);
    screen_click_at(&screen, lesson, seven);
    assert_says(lesson, "Jump to move 77_");
    screen_click(&screen, lesson, "Enter");
    assert_title(lesson, "t 21/21, f 19/19");
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(a_call_and_an_answer_are_chosen_by_a_click)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("-n 4 --at 17 --code");
    screen_click(&screen, lesson, "g(3, 1L,1R, 3,4, 2)");
    assert_says(lesson, "caption 1: g carries two trees of height 3");
    press(lesson, "c q");
    screen_click(&screen, lesson, "III");
    Description said;
    lesson_describe(lesson, &said);
    assert_int_not_equal(said.quiz.options[2].tone, TONE_NEUTRAL);
    lesson_free(lesson);
    screen_close(&screen);
}

TEST(a_mac_is_shown_its_own_keys)
{
    Screen screen = screen_open();
    Lesson *lesson = lesson_with("");
    lesson_use_device(lesson, (Device){.has_mac_keys = true});
    press(lesson, "?");
    assert_int_equal(screen_click(&screen, lesson, "Ctrl+Cmd+F"), REQUEST_TOGGLE_FULLSCREEN);
    assert_int_equal(screen_click(&screen, lesson, "Cmd+Q"), REQUEST_QUIT);
    screen_check(&screen, false);
    lesson_free(lesson);
    screen_close(&screen);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_half_of_a_footer_hint_does_what_it_shows),
        cmocka_unit_test(every_action_with_a_key_has_a_button_that_does_the_same),
        cmocka_unit_test(a_jump_needs_no_keyboard),
        cmocka_unit_test(a_call_and_an_answer_are_chosen_by_a_click),
        cmocka_unit_test(a_mac_is_shown_its_own_keys),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
