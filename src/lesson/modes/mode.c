#include "mode.h"

#include <assert.h>

const ModeRow *mode_row(ModeKind kind)
{
    static const ModeRow rows[MODES] = {
#define ROW(name, mode, ...) {&(mode), __VA_ARGS__},
#include "mode_rows.h"
#undef ROW
    };
    return &rows[kind];
}

ModeKind mode_at_rest(const Scene *scene)
{
    const bool can_edit =
        scene->puzzle.kind == HANOI_PUZZLE_TREE && !scene->list.plan && !scene->look.is_picture;
    return can_edit ? MODE_EDITING : MODE_WATCHING;
}

void footer_offer_hint(Footer *footer, KeyHint hint)
{
    for (const KeyHint *old = footer->hints; old < footer->hints + footer->hint_count; old++)
        if (old->first.action == hint.first.action && old->first.value == hint.first.value)
            return;
    assert(footer->hint_count < MAX_KEY_HINTS);
    footer->hints[footer->hint_count++] = hint;
}

void footer_offer(Footer *footer, ActionKind action)
{
    footer_offer_as(footer, action, NULL);
}

void footer_offer_as(Footer *footer, ActionKind action, const char *words)
{
    footer_offer_hint(footer, (KeyHint){{action, words}});
}

void footer_offer_pair(Footer *footer, ActionKind less, const char *words, ActionKind more)
{
    footer_offer_hint(footer, (KeyHint){{less, words}, {more}});
}

void footer_offer_mode(Footer *footer, ModeKind kind)
{
    if (mode_row(kind)->key)
        footer_offer_hint(footer, (KeyHint){{ACTION_MODE, .value = kind}});
}

void footer_offer_large(Footer *footer, ActionKind action, const char *words)
{
    assert(footer->large_count < MAX_LARGE_BUTTONS);
    footer->large[footer->large_count++] = (Button){action, words};
}

void footer_offer_switches(Footer *footer, const Look *look, bool that_are_on)
{
    enum { OFFER_NEVER, OFFER_WHILE_ON, OFFER_ALWAYS };
    const int least = that_are_on ? OFFER_WHILE_ON : OFFER_ALWAYS;
#define SWITCH(NAME, name, commands, help, offer, ...)                                             \
    if (look->name == that_are_on && (offer) >= least)                                             \
        footer_offer(footer, ACTION_##NAME);
#include "scene/look_rows.h"
}

void footer_offer_stepping(Footer *footer, const Look *look)
{
    footer_offer_large(footer, ACTION_BACK, NULL);
    footer_offer_large(footer, ACTION_PLAY, NULL);
    footer_offer_large(footer, ACTION_FORWARD, NULL);
    footer_offer_pair(footer, ACTION_BACK, "step", ACTION_FORWARD);
    if (look_shows_calls(look)) {
        footer_offer(footer, ACTION_OVER);
        footer_offer(footer, ACTION_OUT);
    }
    footer_offer_switches(footer, look, true);
    footer_offer(footer, ACTION_PLAY);
}
