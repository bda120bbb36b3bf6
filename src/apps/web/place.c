#include "place.h"

#include "base/arithmetic.h"
#include "link.h"

#include <inttypes.h>
#include <string.h>

/* In place of the name of a mode. */
static const char story[] = "story";

HanoiText memo_write(const Lesson *lesson, bool with_bookmark)
{
    const Bookmark bookmark = with_bookmark ? lesson_bookmark(lesson) : (Bookmark){0};
    Scene scene = lesson_scene(lesson);
    const char *link = mode_row(lesson_mode(lesson))->link;
    if (!link)
        link = scene.lineup == LINEUP_STORY && bookmark.has_begun ? story : "";
    const HanoiText text =
        hanoi_text("%d %d %" PRIu64 " %s %s", bookmark.has_begun ? bookmark.slide + 1 : 0,
                   bookmark.step, scene.at, link, lesson_memo(lesson).text);
    scene_free(&scene);
    return text;
}

Memo memo_read(const char *text)
{
    uint64_t numbers[3];
    for (size_t i = 0; i < HANOI_LENGTH(numbers); i++)
        if (!hanoi_read_number(&text, &numbers[i]) || *text++ != ' ')
            return (Memo){0};
    const size_t length = strcspn(text, " ");
    const int slide = (int)HANOI_MIN(numbers[0], MAX_SLIDES);
    const HanoiText name = hanoi_text("%.*s", (int)length, text);
    return (Memo){link_mode_named(name.text),
                  strcmp(name.text, story) == 0,
                  {slide > 0, HANOI_MAX(slide - 1, 0), (int)HANOI_MIN(numbers[1], MAX_STEPS)},
                  numbers[2],
                  hanoi_text("%s", text + length + (text[length] != '\0'))};
}

void memo_apply(const Memo *memo, Lesson *lesson, bool is_in_file)
{
    const bool is_on_slide = is_in_file && memo->mode == MODE_LECTURE;
    if (is_on_slide || memo->is_story)
        lesson_act(lesson, (Action){ACTION_SLIDE, .value = (uint64_t)memo->bookmark.slide,
                                    .step = memo->bookmark.step});
    if (memo->is_story)
        lesson_act(lesson, (Action){ACTION_MODE, .value = MODE_LECTURE});
    if (!is_on_slide && (is_in_file || memo->is_story)) {
        lesson_act(lesson, (Action){ACTION_SEEK, .value = memo->at});
        if (memo->mode != lesson_mode(lesson) && mode_row(memo->mode)->link)
            lesson_act(lesson, (Action){ACTION_MODE, .value = memo->mode});
    }
    lesson_restore_bookmark(lesson, memo->bookmark);
    if (memo->mode == lesson_mode(lesson))
        lesson_recall(lesson, memo->of_mode.text);
}

HanoiText place_file(const Lesson *lesson)
{
    const ModeKind mode = lesson_mode(lesson);
    Scene scene = lesson_scene(lesson);
    HanoiText name = scene.lineup == LINEUP_LIST ? scene.list.name : (HanoiText){""};
    if (scene.loaded.program && !scene.loaded.is_built_in)
        name = hanoi_file_name(scene.loaded.path.text);
    scene_free(&scene);
    return mode == MODE_WRITING || mode == MODE_LECTURE ? (HanoiText){""} : name;
}
