/* Keys, and the buttons that stand for them on the page of keys, in the footer and in the menu. */
#ifndef KEY_H
#define KEY_H

#include "action.h"

/* A key is a character (letters in lower case) or one of these, with any modifiers added. */
enum {
    KEY_RIGHT = 0x100,
    KEY_LEFT,
    KEY_UP,
    KEY_DOWN,
    KEY_PAGE_UP,
    KEY_PAGE_DOWN,
    KEY_HOME,
    KEY_END,
    KEY_BACKSPACE,
    KEY_ENTER,
    KEY_ESCAPE,
    KEY_F1,
    KEY_F5,
    KEY_F11,
    KEY_TAB,
    KEY_F2,
    WITH_SHIFT = 0x1000,
    WITH_CTRL = 0x2000,
    WITH_ALT = 0x4000
};

enum { MAX_KEY_LINES = 56, MAX_KEYS_IN_LINE = 9 };

typedef struct {
    char text[16];
} KeyLabel;

/* In the touch bar, one without words shows the sign for going back, playing or going on. */
typedef struct {
    ActionKind action;
    const char *does;
    uint64_t value;
    KeyLabel key; /* empty where no key is shown */
} Button;

/* One line of the page of keys. A click on its words does what its first key does. */
typedef struct {
    const char *heading; /* if the line starts a group */
    const char *does;
    Button keys[MAX_KEYS_IN_LINE];
    int count;
} KeyLine;

/* A reminder in the footer: "Space play". With a second button, as in "← step →", each half does
 * what it shows, and the words are the first's. */
typedef struct {
    Button first, second;
    const char *widest; /* the words that it keeps room for, if they change */
    const char *name;   /* fuller words for a touch screen's menu, if it has any */
    bool is_rare;       /* so a touch screen has it only there */
} KeyHint;

static inline Action button_action(const Button *button)
{
    return (Action){button->action, .value = button->value};
}

/* What the front end's device can and cannot do. All zeros are a PC. */
typedef struct {
    bool has_mac_keys;
    bool has_touch;   /* it is being used by touch, and not by keys */
    bool cannot_quit; /* it has no Ctrl+Q, and offers Ctrl+O to open a file in its place */
    bool opens_links;
} Device;

#endif
