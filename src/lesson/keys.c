/* The keyboard and the page of keys, both from the table of actions. A test holds docs/keys.md to
 * that page. */
#include "actions.h"

#include "base/arithmetic.h"
#include "state.h"

#include <assert.h>
#include <string.h>

static const int modifiers = WITH_SHIFT | WITH_CTRL | WITH_ALT;

KeyLabel key_label(int key, Device device)
{
    static const char *const names[] = {
        [' '] = "Space",     ['-'] = "−",       [KEY_RIGHT] = "→",     [KEY_LEFT] = "←",
        [KEY_UP] = "↑",      [KEY_DOWN] = "↓",  [KEY_ENTER] = "Enter", [KEY_ESCAPE] = "Esc",
        [KEY_HOME] = "Home", [KEY_END] = "End", [KEY_TAB] = "Tab",     [KEY_F1] = "F1",
        [KEY_F2] = "F2",     [KEY_F11] = "F11"};
    if (key == KEY_F11 && device.has_mac_keys) /* F11 itself shows a Mac's desktop */
        return (KeyLabel){"Ctrl+Cmd+F"};
    const size_t plain = (size_t)(key & ~modifiers);
    const char letter[] = {hanoi_upper((char)plain), '\0'};
    const char *control = device.has_mac_keys ? "Cmd+" : "Ctrl+";
    KeyLabel label;
    snprintf(label.text, sizeof label.text, "%s%s%s", key & WITH_CTRL ? control : "",
             key & WITH_SHIFT ? "Shift+" : "",
             plain < HANOI_LENGTH(names) && names[plain] ? names[plain] : letter);
    return label;
}

static bool is_digit(int key)
{
    return key >= '0' && key <= '9';
}

static Action action_of_key(const ActionRow *row, int key)
{
    return is_digit(key) ? (Action){row->action.kind, .value = (uint64_t)(key - '0')} : row->action;
}

static bool has_key(const ActionRow *row, int key)
{
    for (int i = 0; i < MAX_KEYS_IN_LINE; i++)
        if (row->keys[i] == key || (i < MAX_OTHER_KEYS && row->other_keys[i] == key))
            return true;
    return false;
}

static Action look_up(const Lesson *lesson, int key, bool repeated)
{
    ActionRow rows[MAX_ACTION_ROWS];
    const ActionRow *const end = rows + action_rows(lesson, rows);
    const ActionRow *found = NULL;
    for (const ActionRow *row = rows; row < end; row++)
        if ((lesson->room.pick.has_cursor && row->cursor_key == key) ||
            (!found && has_key(row, key)))
            found = row;
    /* Shift is ignored wherever it has no meaning of its own. */
    for (const ActionRow *row = rows; !found && row < end; row++)
        if (has_key(row, key & ~WITH_SHIFT))
            found = row;
    if (!found || (repeated && !found->repeats))
        return (Action){ACTION_NONE};
    return action_of_key(found, key & ~WITH_SHIFT);
}

static bool is_typed(int key, EntryKind entry, ActionKind digit)
{
    if (key >= KEY_RIGHT)
        return false;
    if (is_digit(key))
        return entry != ENTRY_NONE || digit == ACTION_TYPE;
    if (entry == ENTRY_NUMBER)
        return strchr(" ,.", key) != NULL;
    /* A slip of the finger within a move must not run as a command: T and E are next to R. */
    return entry == ENTRY_MOVE && key != '?';
}

Action lesson_key(const Lesson *lesson, int key, bool repeated)
{
    const int plain = key & ~WITH_SHIFT;
    const ActionKind digit =
        lesson_page(lesson) == PAGE_BOARDS ? mode_of(lesson->mode)->digit : ACTION_NONE;
    if (plain == 0)
        return (Action){ACTION_NONE};
    if (is_typed(plain, lesson->room.entry.kind, digit))
        return (Action){repeated ? ACTION_NONE : ACTION_TYPE, .value = (uint64_t)plain};
    if (digit != ACTION_NONE && plain >= '1' && plain <= '9')
        return (Action){repeated ? ACTION_NONE : digit, .value = (uint64_t)(plain - '1')};
    return look_up(lesson, key, repeated);
}

typedef struct {
    Device device;
    ActionRow rows[MAX_ACTION_ROWS];
    int row_count;
    KeyLine *lines;
    int line_count;
} KeyPage;

/* Only the first key of a line is shown with its modifiers, as in "Shift+O U". */
static void add_keys(KeyLine *line, const ActionRow *row, Device device)
{
    for (int i = 0; i < MAX_KEYS_IN_LINE && row->keys[i]; i++) {
        assert(line->count < MAX_KEYS_IN_LINE);
        const Action action = action_of_key(row, row->keys[i]);
        const int key = line->count > 0 ? row->keys[i] & ~modifiers : row->keys[i];
        line->keys[line->count++] =
            (Button){action.kind, NULL, action.value, key_label(key, device)};
    }
}

/* Adds each row that follows this key, with those that follow it in turn. */
static void add_rows_after(KeyPage *page, int key)
{
    for (const ActionRow *row = page->rows; row < page->rows + page->row_count; row++) {
        if (row->after != key || !row->keys[0])
            continue;
        assert(page->line_count + 1 < MAX_KEY_LINES);
        if (row->does)
            page->lines[page->line_count++] = (KeyLine){row->heading, row->does};
        if (page->line_count > 0)
            add_keys(&page->lines[page->line_count - 1], row, page->device);
        add_rows_after(page, row->keys[0]);
    }
}

void keys_describe(const Lesson *lesson, KeyLine lines[MAX_KEY_LINES])
{
    KeyPage page = {lesson->room.device, .lines = lines};
    page.row_count = action_rows(lesson, page.rows);
    add_rows_after(&page, 0);
    lines[page.line_count] = (KeyLine){0};
}
