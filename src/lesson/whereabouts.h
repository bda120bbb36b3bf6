/* Where the user is, as text, and the way back there. Most of that is a link, which spells the
 * screen by the long options' names:
 *
 *     height=4&strategy=f&at=17     a scene; "&hands-on" or "&quiz" adds a mode
 *     lecture&at=5&step=2           a step of a slide
 *     write&exercise=2              a worksheet
 *
 * A memo has what no link spells: the lecture's bookmark, the move within a user's file, and what
 * the mode itself remembers, such as the quiz's score. */
#ifndef WHEREABOUTS_H
#define WHEREABOUTS_H

#include "lesson.h"
#include "lesson/modes/mode.h"

typedef struct {
    const char *section; /* the mode's word in a link, or empty */
    char *link;          /* for the caller to free */
    HanoiText memo;
    HanoiText file; /* the name of the user's list, procedure or lecture on the screen; or empty */
} Whereabouts;

ModeKind lesson_mode(const Lesson *lesson);
Whereabouts lesson_whereabouts(const Lesson *lesson, bool names_theme);

/* For the caller to free. */
char *link_to_puzzle(const HanoiPuzzle *puzzle);

/* What the empty link stands for. */
Scene link_opening_scene(void);

/* Shows what follows the #. For a bad link, it shows the opening screen and says what is wrong.
 * Returns whether the link names a theme. One that names none leaves the theme as it is. */
bool lesson_follow_link(Lesson *lesson, const char *link);

/* Comes after the memo's link has been followed and, if `is_in_file`, its file has been opened
 * again. A damaged memo is ignored. */
void lesson_recall(Lesson *lesson, const char *memo, bool is_in_file);

/* These two check --at, for the command line and a link alike. While the solutions are still being
 * searched for, any move is accepted. */
bool lesson_reaches_move(const Lesson *lesson, const Options *options, HanoiError *error);

/* The step counts from 1. If there is no such slide or step, the lesson shows another. */
bool lesson_start_at_slide(Lesson *lesson, const Options *options, uint64_t step,
                           HanoiError *error);

#endif
