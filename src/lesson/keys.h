/* The one table of keys. It drives the keyboard and the help page, and a test holds
 * docs/keys.md to it. */
#ifndef KEYS_H
#define KEYS_H

#include "lesson.h"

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
    WITH_SHIFT = 0x1000,
    WITH_CTRL = 0x2000,
    WITH_ALT = 0x4000
};

typedef struct {
    int key;
    ActionKind action;
    int value;
} KeyBinding;

typedef struct {
    const char *heading; /* if the row starts a group */
    const char *keys, *does;
    bool repeats;            /* while the key is held */
    KeyBinding bindings[12]; /* up to the first without a key */
} KeyRow;

/* Ends with a row whose `keys` is NULL. */
const KeyRow *keys_table(void);

/* What a key means in the lesson's present state. */
Action keys_action(const Lesson *lesson, int key, bool repeated);

#endif
