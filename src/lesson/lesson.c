#include "lesson.h"

#include "allocation.h"
#include "hands_on.h"
#include "quiz.h"
#include "scenes.h"
#include "transport.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

Lesson *lesson_new(LessonSetup setup)
{
    Lesson *lesson = hanoi_allocate(1, sizeof *lesson);
    lesson->list = setup.list;
    lesson->speed = setup.speed;
    lesson->look = setup.look;
    for (int i = 0; i < LANES; i++)
        if (!playhead_init(&lesson->lanes[i].head)) {
            hanoi_puzzle_free(&setup.puzzle);
            lesson_free(lesson);
            return NULL;
        }
    scenes_show(lesson, setup.puzzle, setup.scene);
    transport_seek(lesson, setup.done);
    lesson_act(lesson, (Action){.kind = setup.play ? ACTION_PLAY : ACTION_NONE});
    return lesson;
}

void lesson_free(Lesson *lesson)
{
    if (!lesson)
        return;
    for (int i = 0; i < LANES; i++)
        lane_free(&lesson->lanes[i]);
    hands_on_free(&lesson->hands_on);
    hanoi_plan_free(lesson->list.plan);
    hanoi_puzzle_free(&lesson->puzzle);
    hanoi_puzzle_free(&lesson->own_puzzle);
    hanoi_puzzle_free(&lesson->unedited);
    free(lesson);
}

LaneRange lesson_shown(const Lesson *lesson)
{
    if (lesson->quiz.on)
        return (LaneRange){lesson_main_lane(lesson), 1};
    return transport_lanes(lesson);
}

void lesson_advance(Lesson *lesson, double seconds)
{
    lesson->notice_seconds -= seconds;
    if (lesson->notice_seconds <= 0)
        lesson->notice.text[0] = '\0';
    scenes_collect(lesson);
    transport_advance(lesson, seconds);
    hands_on_review(lesson);
    quiz_review(lesson);
    const LaneRange shown = lesson_shown(lesson);
    for (int i = shown.first; i < shown.first + shown.count; i++) {
        Lane *lane = &lesson->lanes[i];
        if (lesson->look.family && !lane->survey.has_foreign)
            hanoi_survey_foreign(&lane->survey, lane->head.plan);
    }
}

bool lesson_is_waiting(const Lesson *lesson)
{
    for (int i = 0; i < LANES; i++)
        if (playhead_is_behind(&lesson->lanes[i].head) ||
            solver_is_searching(lesson->lanes[i].head.solver))
            return true;
    return false;
}

double lesson_quiet_time(const Lesson *lesson)
{
    for (int i = 0; i < LANES; i++)
        if (lane_is_moving(&lesson->lanes[i]) || playhead_is_behind(&lesson->lanes[i].head))
            return 0;
    if (lesson->playing)
        return 0;
    if (lesson_is_waiting(lesson))
        return 0.05; /* often enough to show a search's progress */
    return lesson->notice.text[0] ? lesson->notice_seconds : -1;
}

void lesson_notify(Lesson *lesson, const char *message)
{
    lesson->notice = hanoi_text("%s", message);
    lesson->notice_seconds = 3 + 0.05 * (double)strlen(message); /* time to read it */
}

bool lesson_is_solved(const Lesson *lesson, const Lane *lane)
{
    return hanoi_board_same(lane->head.board, lesson->puzzle.goal);
}

HanoiText lesson_title(const Lesson *lesson)
{
    HanoiText title = {"Trees of Hanoi:"};
    const LaneRange shown = lesson_shown(lesson);
    for (int i = shown.first; i < shown.first + shown.count; i++) {
        const Lane *lane = &lesson->lanes[i];
        hanoi_text_add(&title, "%s %s ", i > shown.first ? "," : "", lane_name(lane));
        if (lane->role == ROLE_YOU)
            hanoi_text_add(&title, "%" PRIu64 "%s", lane->head.done,
                           lesson_is_solved(lesson, lane) ? ", solved" : "");
        else if (solver_is_searching(lane->head.solver))
            hanoi_text_add(&title, "searching");
        else
            hanoi_text_add(&title, "%" PRIu64 "/%" PRIu64, lane->head.done,
                           lane->head.plan->length);
    }
    return title;
}
