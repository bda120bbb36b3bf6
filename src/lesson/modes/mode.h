/* There is one mode at a time. A mode keeps its state to itself, has the first say on every action,
 * and adds its part to the description. It never changes the mode: lesson_change does. */
#ifndef MODE_H
#define MODE_H

#include "lesson/description/description.h"
#include "room.h"

/* Only `describe` must be given. */
typedef struct {
    size_t state_size; /* of its own state, which starts as zeros and lasts as long as the lesson */
    ActionKind digit;  /* what a digit does, if not to set the height */
    /* Unless it says so here, a mode ends when the user chooses another height or arity, chooses
     * another procedure or puzzle, or presses Esc. */
    bool stays_on_resize, stays_on_choice, stays_on_escape;
    void (*enter)(Room *room, void *state);
    void (*leave)(Room *room, void *state);
    /* Returns whether it has dealt with the action. If not, that does what its row says. Esc comes
     * here once no page is open, and is dealt with if it makes the mode give up something begun. */
    bool (*act)(Room *room, void *state, Action action);
    /* Comes after every action, and whenever time has passed. */
    void (*review)(Room *room, void *state);
    void (*describe)(const Room *room, const void *state, Description *description);
    /* `memo` writes what the mode knows that no link spells, such as a score, as one line. `recall`
     * reads that back, and ignores a line that is damaged or is about another scene. */
    HanoiText (*memo)(const Room *room, const void *state);
    void (*recall)(Room *room, void *state, const char *memo);
} Mode;

/* The table of modes, whose rows are in mode_rows.h. */
typedef enum {
#define ROW(name, mode, ...) MODE_##name,
#include "mode_rows.h"
#undef ROW
    MODES
} ModeKind;

#define ROW(name, mode, ...) extern const Mode mode;
#include "mode_rows.h"
#undef ROW

/* How the user comes by a mode. One that has no key follows from the scene: see mode_at_rest. */
typedef struct {
    const Mode *mode;
    const char *link; /* its name in a link, as in #quiz */
    int key;          /* which enters it, and leaves it again */
    /* On the page of keys: the key of the row above, its words, and a group that it may begin. */
    int after;
    const char *does, *heading;
    const char *to_enter, *to_leave; /* beside its key in the footer */
} ModeRow;

const ModeRow *mode_row(ModeKind kind);

static inline const Mode *mode_of(ModeKind kind)
{
    return mode_row(kind)->mode;
}

/* The mode that a scene is in until the user asks for another. */
ModeKind mode_at_rest(const Scene *scene);

/* A mode names the actions that its footer offers, the most useful first. Their keys come from the
 * table of actions, and so do their words, unless the mode gives words for its own meaning of an
 * action. An action that is offered already keeps its place. */
void footer_offer(Footer *footer, ActionKind action);
void footer_offer_as(Footer *footer, ActionKind action, const char *words);
void footer_offer_pair(Footer *footer, ActionKind less, const char *words, ActionKind more);
void footer_offer_mode(Footer *footer, ModeKind kind);
void footer_offer_hint(Footer *footer, KeyHint hint);

/* A button of the touch bar. There it takes the place of a hint with the same action. */
void footer_offer_large(Footer *footer, ActionKind action, const char *words);

/* Stepping and playing, and the closing of the panels that are open. */
void footer_offer_stepping(Footer *footer, const Look *look);

/* Those of the look's switches that are on, or off, as far as their rows want to be offered. */
void footer_offer_switches(Footer *footer, const Look *look, bool that_are_on);

#endif
