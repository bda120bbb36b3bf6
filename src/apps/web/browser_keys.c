/* A browser's key events as keys of the table, on any keyboard layout. Keys go by their character.
 * Where a layout has no Latin letter or no plain digit, the key's place on the keyboard counts. */
#include "page.h"

#include "base/arithmetic.h"
#include "base/text.h"
#include "lesson/description/key.h"

#include <string.h>

enum { END_OF_LATIN = 0x370 }; /* where Greek begins */

typedef struct {
    const char *name;
    int key;
} Name;

static int look_up(const Name *names, const char *name)
{
    while (names->name && strcmp(names->name, name) != 0)
        names++;
    return names->key;
}

static int named_key(const char *key)
{
    static const Name names[] = {{"ArrowRight", KEY_RIGHT},
                                 {"ArrowLeft", KEY_LEFT},
                                 {"ArrowUp", KEY_UP},
                                 {"ArrowDown", KEY_DOWN},
                                 {"PageUp", KEY_PAGE_UP},
                                 {"PageDown", KEY_PAGE_DOWN},
                                 {"Home", KEY_HOME},
                                 {"End", KEY_END},
                                 {"Enter", KEY_ENTER},
                                 {"Escape", KEY_ESCAPE},
                                 {"Backspace", KEY_BACKSPACE},
                                 {"Tab", KEY_TAB},
                                 {"F1", KEY_F1},
                                 {"F2", KEY_F2},
                                 {"F5", KEY_F5},
                                 {"F11", KEY_F11},
                                 {" ", ' '},
                                 {NULL}};
    return look_up(names, key);
}

/* The key's character, or the replacement character if it has only a name. */
static uint32_t character_of(const char *key)
{
    const uint32_t c = hanoi_utf8_next(&key);
    return *key ? HANOI_REPLACEMENT_CHARACTER : c;
}

static int letter_of(KeyEvent event)
{
    const uint32_t c = character_of(event.key);
    if (c < 0x80)
        return hanoi_is_letter((char)c) ? hanoi_upper((char)c) - 'A' + 'a' : 0;
    return strncmp(event.code, "Key", 3) == 0 ? event.code[3] - 'A' + 'a' : 0;
}

static int sign_of(KeyEvent event)
{
    static const Name places[] = {
        {"BracketLeft", '['}, {"BracketRight", ']'}, {"Period", '.'}, {NULL}};
    const uint32_t c = character_of(event.key);
    if (c > 0 && c < 0x80 && strchr("0123456789+-=?[].,>", (int)c))
        return (int)c;
    /* French and Belgian keyboards have their digits behind Shift. */
    if (strncmp(event.code, "Digit", 5) == 0 && !event.shift && !event.alt)
        return event.code[5];
    return c >= END_OF_LATIN && c != HANOI_REPLACEMENT_CHARACTER ? look_up(places, event.code) : 0;
}

int browser_key(KeyEvent event)
{
    const int control = event.ctrl || event.meta ? WITH_CTRL : 0; /* Cmd on a Mac */
    const int named = named_key(event.key);
    const int key = named ? named : letter_of(event);
    if (key == 'f' && event.ctrl && event.meta)
        return KEY_F11; /* which a Mac keeps for showing the desktop */
    if (key == KEY_TAB && event.shift)
        return 0; /* the way out of the page for those who have only a keyboard */
    if (key)
        return key | control | (event.shift ? WITH_SHIFT : 0) | (event.alt ? WITH_ALT : 0);
    /* Shift has made the sign what it is. So may Alt: it is AltGr, or a Mac's Option, for these. */
    const int sign = sign_of(event);
    if (event.alt)
        return sign == '[' || sign == ']' ? sign : 0;
    return sign ? sign | control : 0;
}
