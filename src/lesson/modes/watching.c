/* Watching the procedures. It needs nothing but what every mode can do. */
#include "mode.h"

#include "footer_words.h"

static void describe(const Room *room, const void *state, Description *description)
{
    (void)state;
    Footer *footer = &description->footer;
    footer_words_add_stepping(footer, &room->boards);
    if (!room->spot.has_begun)
        footer_words_add(footer, (Hint){{"Tab", ACTION_MODE, MODE_LECTURE}, "lecture"});
    if (look_shows_calls(&room_scene(room)->look))
        return;
    footer_words_add(footer, (Hint){{"−", ACTION_SLOWER}, "speed", {"+", ACTION_FASTER}});
    footer_words_add(footer, (Hint){{"[", ACTION_LOWER}, "height", {"]", ACTION_TALLER}});
    footer_words_add(footer, (Hint){{"C", ACTION_CODE}, "code"});
    footer_words_add(footer, (Hint){{"P", ACTION_MODE, MODE_HANDS_ON}, "hands-on"});
}

const Mode watching_mode = {.describe = describe};
