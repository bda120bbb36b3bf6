/* What becomes of a student's texts, and the buttons that edit them. */
#include "support/support.h"

#include "base/allocation.h"
#include "lesson/work/code_keys.h"
#include "lesson/work/worksheet.h"

#define RIGHT_TOWERS                                                                               \
    "def towers(n, a, b, c):\n if n > 0:\n  towers(n-1, a, c, b)\n  print(a, b)\n"                 \
    "  towers(n-1, c, b, a)\n"

/* A store in memory. A list's items have their index after the key. */
static struct {
    HanoiText key, text;
} stored[64];
static size_t stored_count;

static char *fetch(const char *key)
{
    char *copy = NULL;
    for (size_t i = 0; i < stored_count; i++)
        if (strcmp(stored[i].key.text, key) == 0)
            hanoi_append(&copy, "%s", stored[i].text.text);
    return copy;
}

static void put(const char *key, const char *text)
{
    size_t i = 0;
    while (i < stored_count && strcmp(stored[i].key.text, key) != 0)
        i++;
    assert_true(i < HANOI_LENGTH(stored));
    stored_count += i == stored_count;
    stored[i].key = hanoi_text("%s", key);
    stored[i].text = hanoi_text("%s", text);
}

static char *fetch_item(const char *key, int index)
{
    return fetch(hanoi_text("%s %d", key, index).text);
}

static void put_list(const char *key, char *const texts[], int count)
{
    for (int i = 0; i < count; i++)
        put(hanoi_text("%s %d", key, i).text, texts[i]);
}

static Worksheet with_empty_store(void)
{
    static const TextStore store = {fetch, put, fetch_item, put_list};
    stored_count = 0;
    return (Worksheet){&store};
}

/* The keys are those under which released pages have stored. */
TEST(what_an_earlier_page_stored_opens)
{
    Worksheet sheet = with_empty_store();
    put("hanoi-trees exercise", "3");
    put("hanoi-trees text #write&exercise=3", "");
    put("hanoi-trees text #write&exercise=3 aside 0", "older");
    put("hanoi-trees text #write&exercise=1&text=a%2B%22L%22+%7E*%0A%C3%BC", "changed");
    put("hanoi-trees done #write&exercise=2", "yes");
    assert_int_equal(worksheet_last_exercise(&sheet), 2);
    worksheet_open(&sheet, 2, NULL);
    assert_string_equal(sheet.text, "");
    assert_true(worksheet_has_aside(&sheet, 1));
    assert_false(worksheet_has_aside(&sheet, 2));
    worksheet_open(&sheet, 0, "a+\"L\" ~*\r\nü");
    assert_string_equal(sheet.text, "changed");
    assert_int_equal(worksheet_last_exercise(&sheet), 2);
    for (int i = 0; i < EXERCISES; i++)
        assert_int_equal(worksheet_has_tick(&sheet, i), i == 1);
    put("hanoi-trees exercise", "6");
    assert_int_equal(worksheet_last_exercise(&sheet), 0);
    worksheet_free(&sheet);
}

TEST(only_the_students_own_text_earns_a_tick_and_that_stays)
{
    Worksheet sheet = with_empty_store();
    worksheet_open(&sheet, 0, RIGHT_TOWERS);
    worksheet_type(&sheet, RIGHT_TOWERS "# mine\n");
    assert_true(worksheet_is_done(&sheet));
    worksheet_open(&sheet, 0, NULL);
    assert_string_equal(sheet.text, exercise_at(0).starter);
    assert_false(worksheet_has_tick(&sheet, 0));
    worksheet_type(&sheet, RIGHT_TOWERS);
    worksheet_start_again(&sheet);
    assert_false(worksheet_is_done(&sheet));
    assert_true(worksheet_has_tick(&sheet, 0));
    worksheet_free(&sheet);
}

TEST(the_last_twenty_texts_that_were_put_aside_come_back_in_turn)
{
    Worksheet sheet = with_empty_store();
    worksheet_open(&sheet, 1, NULL);
    for (int i = 0; i < 22; i++) {
        worksheet_type(&sheet, hanoi_text("%d", i).text);
        worksheet_start_again(&sheet);
    }
    for (int i = 0; i <= 20; i++) {
        assert_false(worksheet_is_changed(&sheet));
        worksheet_start_again(&sheet);
        assert_string_equal(sheet.text, hanoi_text("%d", 21 - i % 20).text);
        worksheet_start_again(&sheet);
    }
    worksheet_free(&sheet);
}

static HanoiText labels;
static const char *wanted;
static CodeKey found;

static void note_key(CodeKey key)
{
    hanoi_text_add(&labels, "%s ", key.label);
    if (strcmp(key.label, wanted) == 0)
        found = key;
}

/* The text after a press. In both, | stands for the cursor. */
static HanoiText pressed(const char *marked, const char *label)
{
    const int cursor = (int)strcspn(marked, "|");
    const HanoiText text = hanoi_text("%.*s%s", cursor, marked, marked + cursor + 1);
    labels = (HanoiText){""};
    wanted = label;
    found = (CodeKey){0};
    code_keys_visit(text.text, (size_t)cursor, note_key);
    assert_non_null(found.label);
    const HanoiText after = hanoi_text("%.*s%s%s", (int)found.begin, text.text,
                                       found.replacement.text, text.text + found.end);
    return hanoi_text("%.*s|%s", (int)found.cursor, after.text, after.text + found.cursor);
}

TEST(the_buttons_have_the_names_of_the_headings)
{
    static const char *const cases[][2] = {
        {"def t(n, a, b, c):\n t(n-1, |\ndef move(a, b):\n", "a b c t( move( "},
        {"def t(n: int, a: str, b: tuple[str, str], c=f(x, y), d='') -> None:|",
         "a b c d \"L\" \"R\" t( "},
        {"|\ndef f(n, a, b):\n pass\ndef g(n, x, y):\n pass", "a b f( g( "},
        {"def f(n, a, b):\n pass\n|def g(n, x, y):\n pass", "x y f( g( "},
        {"def türme(höhe, für, b):|\n '''\ndef no(a, b):\n'''", "für b türme( "},
        {"def t(n, a, b|", ""}};
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++) {
        pressed(cases[i][0], "erase");
        assert_string_equal(labels.text, hanoi_text("%s↑ ↓ erase ", cases[i][1]).text);
    }
}

TEST(each_button_edits_at_the_cursor)
{
    static const char heading[] = "def move(a, b):\n pass\ndef t(k, a, b, c, d):\n";
    static const char *const cases[][3] = {
        {" if k > 0:|", "t(", " if k > 0:\n     t(k-1|)"},
        {"  move(a, b)\n\n |\n", "move(", "  move(a, b)\n\n  move(|)\n"},
        {" move(|)", "a", " move(a|)"},
        {" t(k-1,a|,c )", "b", " t(k-1, a, b|, c)"},
        {" t(k-1, a + \"R\"|, b)", "\"L\"", " t(k-1, a+\"L\"|, b)"},
        {" t(k-1|, b)", "\"R\"", " t(k-1|, b)"},
        {" t(k-1, a, b)|", "erase", " t(k-1, a|)"},
        {" t(k-1|, a)", "erase", " t(k-1|, a)"},
        {" pass\n t(k-1|)\n", "erase", " pass|\n"},
        {" if k| > 0:", "a", " if k| > 0:"},
        {" one\n t|wo\n three", "↑", " one|\n two\n three"},
        {" one\n t|wo\n three", "↓", " one\n two\n three|"}};
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++)
        assert_string_equal(
            pressed(hanoi_text("%s%s", heading, cases[i][0]).text, cases[i][1]).text,
            hanoi_text("%s%s", heading, cases[i][2]).text);
}

TEST(a_starter_opens_where_its_first_missing_line_belongs)
{
    static const char *const after[EXERCISES] = {"\n        move", "\n        move", "\n\n", "\n\n",
                                                 "\n\n"};
    for (int i = 0; i < EXERCISES; i++) {
        const char *text = exercise_at(i).starter;
        assert_memory_equal(text + code_keys_first_cursor(text), after[i], strlen(after[i]));
    }
    assert_int_equal(code_keys_first_cursor("pass"), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_an_earlier_page_stored_opens),
        cmocka_unit_test(only_the_students_own_text_earns_a_tick_and_that_stays),
        cmocka_unit_test(the_last_twenty_texts_that_were_put_aside_come_back_in_turn),
        cmocka_unit_test(the_buttons_have_the_names_of_the_headings),
        cmocka_unit_test(each_button_edits_at_the_cursor),
        cmocka_unit_test(a_starter_opens_where_its_first_missing_line_belongs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
