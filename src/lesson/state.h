/* What a lesson is made of, and the one function that changes its mode. */
#ifndef STATE_H
#define STATE_H

#include "lesson.h"
#include "lesson/modes/mode.h"

struct Lesson {
    Room room;
    ModeKind mode;
    void *states[MODES];
    Opening opening;
    bool has_help_open, is_blank;
    bool is_led_from_notes;  /* the last action came from the lecturer's screen */
    bool remote_has_started; /* its button sends F5 and Esc by turns, so the next Esc only pauses */
    int text_size;
};

/* Leaves the present mode, shows the scene unless that is NULL, and enters the new mode. It takes
 * the scene over. */
void lesson_change(Lesson *lesson, ModeKind mode, const Scene *scene);

Page lesson_page(const Lesson *lesson);

/* Whether the boards run the user's followed file, and no other program. */
bool room_shows_followed_file(const Room *room);

/* In the lecture, the quiz or hands-on play, which an editor's autosave must not end. */
static inline bool lesson_is_engaged(const Lesson *lesson)
{
    return lesson->mode != MODE_WATCHING && lesson->mode != MODE_EDITING;
}

#endif
