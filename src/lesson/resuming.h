/* What a front end needs to follow links from one scene to another, and to come back to a
 * place. keeper.h brings back the user's moves. */
#ifndef RESUMING_H
#define RESUMING_H

#include "lesson.h"
#include "lesson/modes/mode.h"

/* Takes the scene over, and shows it as a new lesson would. What the user has made stays. */
void lesson_show(Lesson *lesson, Scene scene);

ModeKind lesson_mode(const Lesson *lesson);
Bookmark lesson_bookmark(const Lesson *lesson);

/* Says where the lecture was left, unless it has begun since. */
void lesson_restore_bookmark(Lesson *lesson, Bookmark bookmark);

/* What the present mode knows that no link spells: one line, or an empty text. */
HanoiText lesson_memo(const Lesson *lesson);

/* Gives a memo back, right after a link has led into its mode. Damaged text is ignored. */
void lesson_recall(Lesson *lesson, const char *memo);

bool lesson_is_dark(const Lesson *lesson);
void lesson_make_dark(Lesson *lesson, bool is_dark);

/* Ends what is in the air, for users who have asked their system for no animation. */
void lesson_land(Lesson *lesson);

#endif
