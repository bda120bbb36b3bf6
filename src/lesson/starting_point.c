#include "starting_point.h"

#include "base/arithmetic.h"
#include "state.h"

bool lesson_reaches_move(const Lesson *lesson, const Options *options, HanoiError *error)
{
    const Boards *boards = &lesson->room.boards;
    const uint64_t length = boards_length(boards);
    const bool may_grow =
        boards->lanes[boards->shown.first].searching || (length == 0 && lesson_is_waiting(lesson));
    return options->number[OPTION_AT] <= length || may_grow ||
           options_refuse_move(options, length, error);
}

bool lesson_start_at_slide(Lesson *lesson, const Options *options, uint64_t step, HanoiError *error)
{
    const uint64_t slide = options->text[OPTION_AT] ? options->number[OPTION_AT] : 1;
    /* This comes first, because the built-in lecture is only read when it is needed. */
    lesson_act(lesson, (Action){ACTION_SLIDE, .value = slide - 1,
                                .step = (int)HANOI_MIN(step - 1, MAX_STEPS)});
    const Lecture *lecture = lesson->room.lecture;
    if (slide < 1 || slide > (uint64_t)lecture->slide_count)
        return hanoi_fail(error, "%s takes a slide from 1 to %d",
                          option_name(options, OPTION_AT).text, lecture->slide_count);
    const int steps = lecture->slides[slide - 1].step_count;
    return (step >= 1 && step <= (uint64_t)steps) ||
           hanoi_fail(error, "step takes a number from 1 to %d on that slide", steps);
}
