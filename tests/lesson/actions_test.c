/* The table of actions, and what is made of it. */
#include "support/driver.h"

#include "lesson/actions.h"

static void assert_key_leads_to(const Lesson *lesson, int key, Action action)
{
    const Action found = lesson_key(lesson, key, false);
    const bool is_same =
        found.kind == action.kind && (found.value == action.value || found.kind == ACTION_HEIGHT);
    if (key && !is_same)
        fail_msg("two actions have the key %s", key_label(key, (Device){0}).text);
}

TEST(no_key_is_in_two_rows)
{
    Lesson *lesson = lesson_with("");
    for (int is_page = 0; is_page < 2; is_page++) {
        lesson_use_device(lesson, (Device){.cannot_quit = is_page});
        ActionRow rows[MAX_ACTION_ROWS];
        const ActionRow *const end = rows + action_rows(lesson, rows);
        for (const ActionRow *row = rows; row < end; row++) {
            for (int i = 0; i < MAX_KEYS_IN_LINE; i++)
                assert_key_leads_to(lesson, row->keys[i], row->action);
            for (int i = 0; i < MAX_OTHER_KEYS; i++)
                assert_key_leads_to(lesson, row->other_keys[i], row->action);
        }
    }
    lesson_free(lesson);
}

TEST(the_manual_has_every_line_of_the_page_of_keys)
{
    char *manual = read_file(SOURCE_FOLDER "/docs/keys.md");
    Lesson *lesson = lesson_with("");
    KeyLine lines[MAX_KEY_LINES];
    keys_describe(lesson, lines);
    assert_non_null(lines->does);
    for (const KeyLine *line = lines; line->does; line++) {
        HanoiText labels = {""};
        for (int i = 0; i < line->count; i++)
            hanoi_text_add(&labels, " %s", line->keys[i].key.text);
        assert_contains(manual, hanoi_text("| `%s` | %s |", labels.text + 1, line->does).text);
    }
    lesson_free(lesson);
    free(manual);
}

TEST(a_hint_shows_the_key_that_works_just_now)
{
    Lesson *lesson = lesson_with("--code");
    assert_says(lesson, "[Ctrl+X exchange]");
    lesson_use_device(lesson, (Device){.has_mac_keys = true});
    assert_says(lesson, "[Cmd+X exchange]");
    press(lesson, "Ctrl+x");
    assert_says(lesson, "[Enter pick][↑ line ↓][Esc done][← argument →]");
    lesson_free(lesson);
}

static bool menu_offers(Lesson *lesson, ActionKind action)
{
    Description said;
    press(lesson, "?");
    lesson_describe(lesson, &said);
    press(lesson, "?");
    for (int i = 0; i < said.menu_count; i++)
        if (said.menu[i].action == action)
            return true;
    return false;
}

TEST(an_action_with_an_excuse_says_it_and_is_not_in_the_menu)
{
    Lesson *lesson = lesson_with("");
    lesson_use_device(lesson, (Device){.has_touch = true});
    assert_false(menu_offers(lesson, ACTION_OWN_PROCEDURE));
    press(lesson, "Ctrl+y");
    assert_says(lesson, "message: Drop a file with your procedure here, or paste it.");
    drop_list(lesson, "t(n,a,b,c): if n>0 t(n-1,a,c,b) move(a,b) t(n-1,c,b,a)");
    settle(lesson);
    press(lesson, "s");
    assert_true(menu_offers(lesson, ACTION_OWN_PROCEDURE));
    lesson_free(lesson);
}

static bool footer_keeps(const Lesson *lesson, ActionKind action)
{
    Description said = {0};
    footer_offer(&said.footer, action);
    buttons_describe(lesson, &said);
    return said.footer.hint_count == 1;
}

TEST(no_footer_can_offer_an_action_with_an_excuse)
{
    Lesson *lesson = lesson_with("");
    assert_false(footer_keeps(lesson, ACTION_HINT));
    assert_true(footer_keeps(lesson, ACTION_EXCHANGE));
    press(lesson, "p");
    assert_true(footer_keeps(lesson, ACTION_HINT));
    assert_false(footer_keeps(lesson, ACTION_EXCHANGE));
    lesson_free(lesson);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_key_is_in_two_rows),
        cmocka_unit_test(the_manual_has_every_line_of_the_page_of_keys),
        cmocka_unit_test(a_hint_shows_the_key_that_works_just_now),
        cmocka_unit_test(an_action_with_an_excuse_says_it_and_is_not_in_the_menu),
        cmocka_unit_test(no_footer_can_offer_an_action_with_an_excuse),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
