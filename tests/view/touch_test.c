/* What a touch screen shows: its words, the size of its targets, and its menu. */
#include "support/phone.h"

#include "lesson/words/spoken_words.h"

#include <ctype.h>

/* The options that each opens with, and the keys that stand for how the user came there. */
static const char *const situations[][2] = {
    {"", ""},
    {"-n 1", ""},
    {"-n 4 -s f --at 20", "c"},
    {"-s t --at 3", "y z w"},
    {"-s h --at 13", ""},
    {"-s rule", ""},
    {"-m 1", "k"},
    {"--tree LL,LR,R", ""},
    {"--tree LL,LR,R --at 2", ""},
    {"--board 1:2_1L:1_3:1", ""},
    {"-s f --exchange h:3:3:4", "c"},
    {"-s f --exchange h:3:3:4", "Ctrl+p"},
    {"-s f", "Ctrl+x"},
    {"", "n"},
    {"", "j 1"},
    {"", "p"},
    {"-n 4 --at 30", "p i"},
    {"-n 2 --at 5", "p"},
    {"--tree LL,LR,R", "p"},
    {"", "q"},
    {"-s f", "c q"},
    {"-n 1", "q 1 Right"},
    {"", "Tab"},
    {"", "Tab j"},
    {"", "Tab n"},
    {"-s f --exchange h:3:3:4", "c q"},
    {"", "Tab Tab"},
};

static void expect(Phone *phone, bool holds, const char *what, const char *fault)
{
    if (!holds && phone->screen.faults++ < 40)
        print_error("%s at %.0fx%.0f: \"%s\" %s\n", phone->screen.where.text, phone->size.x,
                    phone->size.y, what, fault);
}

/* A capital on its own is a key where a verb follows, as in "R brings", or where it is a button.
 * A, I, V and X are also words, numerals or the paper's shapes, and L, M and R its legs. */
static bool names_a_key(const char *text, bool is_button)
{
    static const char words[] = " Enter Esc Tab Ctrl Cmd Shift Alt Space Home End Backspace F1 F2 "
                                "F5 F11 key keys Key Keys press Press click Click type ";
    for (const char *word = text; *word;) {
        int length = 0;
        while (isalnum((unsigned char)word[length]))
            length++;
        const char *next = word + length + (word[length] != '\0');
        const size_t verb = strspn(next, "abcdefghijklmnopqrstuvwxyz");
        const bool has_verb = word[length] == ' ' && verb > 2 &&
                              (next[verb - 1] == 's' || strncmp(next, "again", verb) == 0);
        if (length > 1 && strstr(words, hanoi_text(" %.*s ", length, word).text))
            return true;
        if (length == 1 && isupper((unsigned char)*word) &&
            (is_button || (has_verb && *word != 'A')))
            return true;
        word = next;
    }
    return is_button && strpbrk(text, "[]?\xE2") && !strstr(text, "−");
}

static void check_words(Phone *phone)
{
    const Frame *frame = phone_draw(phone);
    Description shown;
    lesson_describe(phone->lesson, &shown);
    const Box footer = layout_of(&shown, &phone->screen.frame, FOR_WINDOW).footer;
    for (const Shape *shape = frame->shapes; shape < frame->shapes + frame->shape_count; shape++) {
        if (shape->kind != SHAPE_TEXT)
            continue;
        const Point middle = box_centre(shape->box);
        const Hotspot *spot = frame_hotspot_at(frame, GESTURE_PRESS, middle);
        const char *text = frame_text_of(frame, shape);
        expect(phone, !names_a_key(text, spot && box_holds(footer, middle)), text, "names a key");
    }
    char spoken[8192] = "";
    FILE *out = fmemopen(spoken, sizeof spoken, "w");
    spoken_words_write(&shown, out);
    fclose(out);
    expect(phone, !names_a_key(spoken, false), spoken, "names a key, in speech");
}

/* Nodes stand as close as the tree has them, and are picked by which is nearest. Every other target
 * must answer all over a finger's square, whatever else claims that. */
static void check_targets(Phone *phone)
{
    const Frame *frame = phone_draw(phone);
    const Box screen = {0, 0, frame->width, frame->height};
    for (const Hotspot *spot = frame->hotspots; spot < frame->hotspots + frame->hotspot_count;
         spot++) {
        const Box square = box_around(box_centre(spot->box), FINGER - 0.5f, FINGER - 0.5f);
        bool answers = true;
        for (int corner = 0; corner < 4 && !is_on_node(spot->action); corner++) {
            const Point point = {square.x + (corner & 1 ? square.w : 0),
                                 square.y + (corner & 2 ? square.h : 0)};
            const Hotspot *hit = frame_hotspot_at(frame, GESTURE_PRESS, point);
            answers &= box_holds(screen, point) && hit && hit->action.kind == spot->action.kind &&
                       hit->action.value == spot->action.value;
        }
        expect(phone, answers, hanoi_text("action %d", spot->action.kind).text,
               "is smaller than a finger");
    }
}

static void check(Phone *phone)
{
    check_words(phone);
    check_targets(phone);
}

TEST(the_check_knows_a_key_from_a_word)
{
    assert_true(names_a_key("Drag a leaf, or press Enter.", false));
    assert_true(names_a_key("A fresh start. R again brings it back.", false));
    assert_true(names_a_key("E brings your own puzzle back.", false));
    assert_true(names_a_key("←", true));
    assert_false(names_a_key("Each V is a node. A leaf moves from 1L → 4.", false));
}

TEST(wherever_taps_lead_no_key_is_named_and_every_target_fits_a_finger)
{
    Phone phone = phone_open();
    uint64_t seed = 1;
    const uint64_t taps = number_from_environment("TOUCH_TAPS", 40);
    for (size_t i = 0; i < HANOI_LENGTH(situations); i++) {
        phone_show(&phone, situations[i][0], situations[i][1]);
        for (size_t size = 0; size < HANOI_LENGTH(phone_sizes); size++) {
            phone.size = phone_sizes[size];
            check(&phone);
        }
        for (uint64_t count = 0; count < taps; count++) {
            phone.size = phone_sizes[random_below(&seed, HANOI_LENGTH(phone_sizes))];
            const Frame *frame = phone_draw(&phone);
            const Hotspot spot = frame->hotspots[random_below(&seed, (int)frame->hotspot_count)];
            const bool takes_long = spot.action.kind == ACTION_PLAY ||
                                    (spot.action.kind == ACTION_TALLER &&
                                     lesson_puzzle(phone.lesson)->start->height >= 4);
            if (!takes_long)
                phone_tap(&phone, box_centre(spot.box));
            check(&phone);
        }
    }
    phone_close(&phone);
}

TEST(nor_on_any_step_of_the_lecture)
{
    Phone phone = phone_open();
    phone_show(&phone, "", "Tab");
    const Room *room = &phone.lesson->room;
    for (size_t step = 0; !room->notice.text[0]; step++) {
        phone.size = phone_sizes[step % HANOI_LENGTH(phone_sizes)];
        phone.screen.where = lesson_title(phone.lesson);
        check(&phone);
        phone_tap(&phone, (Point){phone.size.x - 20, phone.size.y - 20});
    }
    assert_int_equal(room->bookmark.slide + 1, room->lecture->slide_count);
    phone_close(&phone);
}

TEST(nor_while_a_worksheet_runs_in_its_part_of_the_screen)
{
    Phone phone = phone_open();
    phone_show(&phone, "", "");
    lesson_act(phone.lesson, (Action){ACTION_MODE, .value = MODE_WRITING});
    lesson_act(phone.lesson, (Action){ACTION_VERDICT});
    assert_true(phone.lesson->room.work.worksheet.is_running);
    for (int sideways = 0; sideways < 2; sideways++) {
        phone.size = sideways ? (Point){420, 346} : (Point){390, 300};
        check(&phone);
        assert_true(phone.screen.frame.hotspot_count >= MAX_LARGE_BUTTONS);
    }
    phone_close(&phone);
}

/* Of the picture, without any message. */
static uint64_t digest(Phone *phone)
{
    lesson_notify(phone->lesson, "");
    const Frame *frame = phone_draw(phone);
    uint64_t sum = frame->background.r;
    for (const Shape *shape = frame->shapes; shape < frame->shapes + frame->shape_count; shape++)
        sum = 31 * sum + (uint64_t)fabsf(shape->box.x + 1000 * shape->box.y) + shape->colour.g;
    for (size_t i = 0; i < frame->text_length; i++)
        sum = 31 * sum + (unsigned char)frame->text[i];
    return sum;
}

static void check_menu(Phone *phone, const char *options, const char *keys)
{
    Description menu;
    phone_show(phone, options, keys);
    lesson_act(phone->lesson, (Action){ACTION_HELP});
    lesson_describe(phone->lesson, &menu);
    assert_in_range(menu.menu_count, 2, 20);
    for (size_t size = 0; size < HANOI_LENGTH(phone_sizes); size++) {
        phone->size = phone_sizes[size];
        /* The two besides the items are the paper and the way out. */
        expect(phone, phone_draw(phone)->hotspot_count == (size_t)menu.menu_count + 2, "the menu",
               "is not all there");
    }
    for (int i = 0; i < menu.menu_count; i++) {
        phone_show(phone, options, keys);
        const ModeKind mode = phone->lesson->mode;
        press(phone->lesson, "? ?"); /* the menu itself ends whatever was being picked */
        const uint64_t before = digest(phone);
        const Button item = menu.menu[i];
        lesson_act(phone->lesson, (Action){ACTION_HELP});
        const Request request =
            lesson_act(phone->lesson, (Action){item.action, .value = item.value});
        settle(phone->lesson);
        check_words(phone);
        if (phone->lesson->has_help_open)
            lesson_act(phone->lesson, (Action){ACTION_HELP});
        expect(phone, request != REQUEST_NONE || digest(phone) != before, item.does,
               "changes nothing");
        const bool was_entered = mode_row(mode)->key != 0;
        expect(phone, !was_entered || item.action == ACTION_MODE || phone->lesson->mode == mode,
               item.does, "ends the mode");
    }
}

TEST(the_menu_is_all_on_screen_and_each_item_changes_something)
{
    Phone phone = phone_open();
    for (size_t i = 0; i < HANOI_LENGTH(situations); i++)
        if (!strchr(situations[i][1], 'n')) /* the page of numbers has no menu */
            check_menu(&phone, situations[i][0], situations[i][1]);
    phone_close(&phone);
}

TEST(the_credit_opens_the_paper_where_links_can_be_followed)
{
    Phone phone = phone_open();
    phone.size = phone_sizes[1];
    phone_show(&phone, "", "");
    phone_tap_words(&phone, "menu");
    const char *credit = "After Joost Engelfriet, The Trees of Hanoi, arXiv:1710.04551.";
    assert_int_equal(phone_tap_words(&phone, credit), REQUEST_READ_PAPER);
    lesson_use_device(phone.lesson, (Device){.has_touch = true});
    assert_int_equal(phone_tap_words(&phone, credit), REQUEST_NONE);
    phone_close(&phone);
}

TEST(the_blamed_line_is_never_folded_away)
{
    Phone phone = phone_open();
    phone_show(&phone, "", "");
    drop_list(phone.lesson, "def t(n, a, b, c, d):\n"
                            "    if n == 0:\n"
                            "        return\n"
                            "    t(n - 1, a + 'L', c, b, d)\n"
                            "    t(n - 1, a + 'R', d, a + 'L', b)\n"
                            "    print(a, b)\n"
                            "    t(n - 1, c, b + 'L', a, b + 'R')\n"
                            "    t(n - 1, d, b + 'R', a, b)\n");
    rest(phone.lesson);
    int folded = 0;
    for (int move = 0; move < 18; move++, press(phone.lesson, "Right"))
        for (size_t size = 0; size < HANOI_LENGTH(phone_sizes); size++) {
            phone.size = phone_sizes[size];
            const Frame *frame = phone_draw(&phone);
            for (size_t at = 0; at < frame->text_length; at += strlen(frame->text + at) + 1)
                folded += strstr(frame->text + at, "⋮") && strstr(frame->text + at, "line");
            bool is_shown = false;
            for (const Shape *shape = frame->shapes; shape < frame->shapes + frame->shape_count;
                 shape++)
                is_shown |= shape->kind == SHAPE_TEXT && shape->text.font == FONT_MONO_BOLD &&
                            strcmp(frame_text_of(frame, shape), "8") == 0;
            expect(&phone, is_shown, "line 8", "is not shown");
        }
    assert_true(folded > 0);
    phone_close(&phone);
}

TEST(the_opening_screen_says_what_to_do_on_every_phone)
{
    Phone phone = phone_open();
    phone_show(&phone, "", "");
    for (size_t i = 0; i < HANOI_LENGTH(phone_sizes); i++)
        assert_false(box_is_empty(
            screen_lay_out(&phone.screen, phone.lesson, phone_sizes[i].x, phone_sizes[i].y)
                .lanes->caption));
    phone_close(&phone);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_check_knows_a_key_from_a_word),
        cmocka_unit_test(wherever_taps_lead_no_key_is_named_and_every_target_fits_a_finger),
        cmocka_unit_test(nor_on_any_step_of_the_lecture),
        cmocka_unit_test(nor_while_a_worksheet_runs_in_its_part_of_the_screen),
        cmocka_unit_test(the_menu_is_all_on_screen_and_each_item_changes_something),
        cmocka_unit_test(the_credit_opens_the_paper_where_links_can_be_followed),
        cmocka_unit_test(the_blamed_line_is_never_folded_away),
        cmocka_unit_test(the_opening_screen_says_what_to_do_on_every_phone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
