/* A lesson driven by keys, with no window. */
#ifndef TEST_DRIVER_H
#define TEST_DRIVER_H

#include "support.h"

#include "lesson.h"

/* As the window would open with these arguments, which are separated by spaces; an underscore
 * stands for a space within one. */
Lesson *lesson_with(const char *arguments);

/* Presses keys, separated by spaces, without waiting: "Right Shift+o 3 Enter". */
void press_at_once(Lesson *lesson, const char *keys);

/* Presses each key once the solver threads owe nothing, and waits for them afterwards too. */
void press(Lesson *lesson, const char *keys);

void settle(Lesson *lesson);

/* Lets time pass until nothing moves. */
void rest(Lesson *lesson);

#define assert_title(lesson, state)                                                                \
    assert_string_equal(lesson_title(lesson).text, "Trees of Hanoi: " state)

#endif
