/* A lesson driven by keys, with no window. */
#ifndef TEST_DRIVER_H
#define TEST_DRIVER_H

#include "support.h"

#include "held_threads.h"
#include "lesson/lesson.h"
#include "lesson/state.h"
#include "view/view.h"

/* As the window would open with these arguments, which are separated by spaces; an underscore
 * stands for a space within one. */
Lesson *lesson_with(const char *arguments);

/* The same without waiting for the threads, which may be held. */
Lesson *lesson_on(const Threads *threads, const char *arguments);

/* Presses keys, separated by spaces, without waiting: "Right Shift+o 3 Enter". Returns what the
 * last asks of the window. */
Request press_at_once(Lesson *lesson, const char *keys);

/* Presses each key once the solver threads owe nothing, and waits for them afterwards too. */
Request press(Lesson *lesson, const char *keys);

void settle(Lesson *lesson);

/* Lets time pass until nothing moves. */
void rest(Lesson *lesson);

/* In hands-on play, types each move and Enter: "1LL 4, 1LR 2". */
void type_moves(Lesson *lesson, const char *moves);

/* Presses keys, but types the moves that stand between brackets: "i [1L 3] Left". It rests after
 * each. */
void play_script(Lesson *lesson, const char *script);

/* "Trees of Hanoi: t 5/21, f 5/19" */
HanoiText lesson_title(const Lesson *lesson);

/* A letter for each move on the board: o for own, h for helped, and ? for unknown. */
HanoiText credits_of(const Lesson *lesson);

/* Describes the lesson, and has the view draw that. */
void draw_lesson(Frame *frame, const Lesson *lesson, float width, float height);

void drop_list(Lesson *lesson, const char *text);

/* All that the lesson says, a line for each part: "caption 1: ...". It holds until the next call.
 */
const char *transcript(const Lesson *lesson);

/* The scene as it stands, as arguments for lesson_with. */
HanoiText spelling_of(const Lesson *lesson);

#define assert_says(lesson, words) assert_contains(transcript(lesson), words)
#define assert_does_not_say(lesson, words) assert_null(strstr(transcript(lesson), words))

static inline const Lane *lane_at(const Lesson *lesson, int index)
{
    return &lesson->room.boards.lanes[index];
}

#define assert_title(lesson, state)                                                                \
    assert_string_equal(lesson_title(lesson).text, "Trees of Hanoi: " state)

#endif
