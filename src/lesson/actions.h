/* The table of actions, whose rows are in description/action_rows.h. act.c carries them out. The
 * keyboard and the page of keys (keys.c), and the footer and the menu (buttons.c), are views of the
 * table, so a button always shows the key that does what it does. */
#ifndef ACTIONS_H
#define ACTIONS_H

#include "lesson.h"

/* What an action leaves open. Anything else closes, so that its result can be seen. */
enum {
    KEEPS_NUMBERS = 1,
    KEEPS_HELP = 2,
    KEEPS_PAGES = KEEPS_NUMBERS | KEEPS_HELP,
    KEEPS_ENTRY = 4,
    KEEPS_ALL = 8 /* even a blank screen: the action is for the front end, or only points */
};

enum { MAX_OTHER_KEYS = 3, MAX_ACTION_ROWS = 128 };

/* A row, as it reads at one moment. Any field after the first two may be left out. */
typedef struct {
    Action action; /* its kind and value */

    /* What it does, unless the mode takes it. */
    void (*handle)(Lesson *lesson, Action action);
    const char *excuse; /* why it cannot work just now; it is then said, and not offered */
    Request request;
    unsigned keeps;
    Lineup lineup; /* for the rows that choose one */
    int values;    /* the row stands for this many actions, whose values count from 0 */

    /* On buttons. Either of the first two stands in for the other, and `does` for both. */
    const char *hint;   /* short, beside its key */
    const char *name;   /* in full, where it stands alone */
    const char *widest; /* the footer keeps room for these words, so that no hint shifts */

    /* On the page of keys. A row without `does` adds its keys to the line above. */
    const char *does;
    const char *heading; /* if it begins a group */
    int after;           /* a key of the line above, if it does not go by the order of the rows */

    /* Its keys. The first is the one on its buttons. A digit is also the action's value. */
    int keys[MAX_KEYS_IN_LINE];
    int other_keys[MAX_OTHER_KEYS]; /* these work, but are not shown */
    int cursor_key;                 /* its key while a cursor picks arguments in the code */
    bool repeats;                   /* while a key is held */

    /* On a touch screen it is in the menu, if it has a rank there, while it applies: while it would
     * change something, and leave the user in their mode. */
    bool applies;
    bool is_rare; /* so it is never in the footer */
    int menu;     /* its rank, from 1 for the first */
} ActionRow;

ActionRow action_row(const Lesson *lesson, Action action);

/* Returns how many there are. */
int action_rows(const Lesson *lesson, ActionRow rows[MAX_ACTION_ROWS]);

/* With its key, as the device's keyboard calls that, and its short words. */
Button action_button(const Lesson *lesson, Action action);

/* "Ctrl+S", or on a Mac "Cmd+S". */
KeyLabel key_label(int key, Device device);

/* The lines of the page of keys. After the last comes one whose `does` is NULL. */
void keys_describe(const Lesson *lesson, KeyLine lines[MAX_KEY_LINES]);

/* Finishes the footer that the mode has begun, and makes the menu if that is open. */
void buttons_describe(const Lesson *lesson, Description *description);

#endif
