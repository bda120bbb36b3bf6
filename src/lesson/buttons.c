/* The footer and the menu. A mode says which actions to offer, and their keys and words come from
 * the table of actions. On a touch screen no key is named: the hints become buttons with words
 * alone, and a menu of what applies just now takes the place of the page of keys. */
#include "actions.h"

#include "state.h"

#include <assert.h>
#include <string.h>

static const char *either(const char *wanted, const char *otherwise)
{
    return wanted ? wanted : otherwise;
}

static const char *name_of(const ActionRow *row)
{
    return either(row->name, either(row->hint, row->does));
}

Button action_button(const Lesson *lesson, Action action)
{
    const ActionRow row = action_row(lesson, action);
    const int key = lesson->room.pick.has_cursor && row.cursor_key ? row.cursor_key : row.keys[0];
    return (Button){
        action.kind, either(row.hint, either(name_of(&row), "")), action.value,
        key_label(action.kind == ACTION_TYPE ? (int)action.value : key, lesson->room.device)};
}

/* Gives it its keys, and the words of its row unless the mode has its own. */
static KeyHint finished(const Lesson *lesson, KeyHint hint)
{
    const ActionRow row = action_row(lesson, button_action(&hint.first));
    const char *own_words = hint.first.does;
    hint.first = action_button(lesson, row.action);
    hint.first.does = either(own_words, hint.first.does);
    hint.second = action_button(lesson, button_action(&hint.second));
    hint.name = either(hint.name, either(own_words, name_of(&row)));
    hint.widest = own_words ? hint.widest : row.widest;
    hint.is_rare |= row.is_rare;
    return hint;
}

/* Leaves out whatever cannot work just now. */
static void finish_hints(const Lesson *lesson, Footer *footer)
{
    int kept = 0;
    for (const KeyHint *hint = footer->hints; hint < footer->hints + footer->hint_count; hint++)
        if (!action_row(lesson, button_action(&hint->first)).excuse)
            footer->hints[kept++] = finished(lesson, *hint);
    footer->hint_count = kept;
}

static bool is_among(const Button *buttons, int count, Button wanted)
{
    for (int i = 0; i < count; i++)
        if (buttons[i].action == wanted.action && buttons[i].value == wanted.value)
            return true;
    return false;
}

/* On a touch screen, the links around the canvas lead from mode to mode. They do not lead from a
 * slide to its board and back. */
static bool is_needed_by_touch(const Lesson *lesson, const Footer *footer, Button button)
{
    if (button.action == ACTION_MODE)
        return button.value == MODE_LECTURE && lesson->room.bookmark.has_begun;
    return button.does[0] && !is_among(footer->large, footer->large_count, button);
}

static void add_to_menu(Description *description, Button item)
{
    assert(description->menu_count < MAX_MENU_ITEMS);
    if (!is_among(description->menu, description->menu_count, item))
        description->menu[description->menu_count++] = item;
}

/* First what the mode offers, and then the rows that apply. */
static void describe_menu(const Lesson *lesson, Description *description)
{
    Footer *footer = &description->footer;
    finish_hints(lesson, footer);
    for (const KeyHint *hint = footer->hints; hint < footer->hints + footer->hint_count; hint++)
        if (is_needed_by_touch(lesson, footer, hint->first) && !hint->second.action)
            add_to_menu(description, (Button){hint->first.action, hint->name, hint->first.value});
    ActionRow rows[MAX_ACTION_ROWS];
    const ActionRow *const end = rows + action_rows(lesson, rows);
    for (int rank = 1; rank <= MAX_MENU_ITEMS; rank++)
        for (const ActionRow *row = rows; row < end; row++)
            if (row->menu == rank && row->applies && !row->excuse)
                add_to_menu(description,
                            (Button){row->action.kind, name_of(row), row->action.value});
    description->page = PAGE_MENU;
}

static void offer_for_page(Footer *footer, Page page)
{
    footer->hint_count = footer->large_count = 0;
    footer_offer(footer, ACTION_ESCAPE);
    if (page != PAGE_NUMBERS)
        return;
    footer_offer_pair(footer, ACTION_LOWER, "height", ACTION_TALLER);
    footer_offer(footer, ACTION_ARITY);
}

static void offer_for_entry(Footer *footer, const Entry *entry)
{
    footer->hint_count = 0;
    footer->last = (KeyHint){{ACTION_ESCAPE, ""}};
    footer->status = (HanoiText){""};
    if (entry->kind == ENTRY_NUMBER) {
        footer->message = hanoi_text("Jump to move %s_", entry->typed.text);
        for (uint64_t digit = '0'; digit <= '9'; digit++) /* for a room without a keyboard */
            footer_offer_hint(footer, (KeyHint){{ACTION_TYPE, "", digit}});
    } else if (strchr(entry->typed.text, ' ')) {
        footer->message =
            hanoi_text("Move %s → %s_", entry_source(entry).text, entry_target(entry));
    } else {
        footer->message = hanoi_text("Move %s_", entry->typed.text);
    }
    footer_offer(footer, ACTION_ENTER);
}

/* A hint with two keys, such as "[ height ]", is always about less and more of something. */
static KeyHint without_keys(KeyHint hint)
{
    hint.first.key = hint.second.action ? (KeyLabel){"−"} : (KeyLabel){""};
    hint.second.key = hint.second.action ? (KeyLabel){"+"} : (KeyLabel){""};
    return hint;
}

static void suit_to_touch(const Lesson *lesson, Footer *footer, Page page)
{
    const bool closes = page != PAGE_BOARDS || footer->last.first.action != ACTION_HELP;
    footer->last =
        without_keys(finished(lesson, (KeyHint){{closes ? ACTION_ESCAPE : ACTION_HELP}}));
    int kept = 0;
    for (const KeyHint *hint = footer->hints; hint < footer->hints + footer->hint_count; hint++)
        if (is_needed_by_touch(lesson, footer, hint->first) && !hint->is_rare &&
            hint->first.action != footer->last.first.action)
            footer->hints[kept++] = without_keys(*hint);
    footer->hint_count = kept;
}

void buttons_describe(const Lesson *lesson, Description *description)
{
    const Room *room = &lesson->room;
    Footer *footer = &description->footer;
    if (description->page == PAGE_HELP && room->device.has_touch)
        describe_menu(lesson, description);
    else if (description->page == PAGE_HELP)
        keys_describe(lesson, description->keys);
    if (description->page != PAGE_BOARDS)
        offer_for_page(footer, description->page);
    if (room->entry.kind != ENTRY_NONE)
        offer_for_entry(footer, &room->entry);
    finish_hints(lesson, footer);
    footer->last = finished(lesson, footer->last);
    if (room->device.has_touch)
        suit_to_touch(lesson, footer, description->page);
    else
        footer->large_count = 0;
}
