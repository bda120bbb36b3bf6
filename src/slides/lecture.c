#include "lecture.h"

#include "base/styled.h"

#include <stdlib.h>
#include <string.h>

void warnings_add(Warnings *warnings, int line, const char *what)
{
    HanoiFault warning = {HANOI_WARNING, (uint64_t)line};
    hanoi_fail(&warning.sentence, "%s", what);
    HanoiFault *const items = warnings->items;
    for (int i = 0; i < warnings->count && i < MAX_WARNINGS; i++)
        if (items[i].line == warning.line &&
            strcmp(items[i].sentence.text, warning.sentence.text) == 0)
            return;
    int at = warnings->count++;
    if (at >= MAX_WARNINGS)
        return;
    for (; at > 0 && items[at - 1].line > warning.line; at--)
        items[at] = items[at - 1];
    items[at] = warning;
}

HanoiText warnings_text(const Warnings *warnings, int index)
{
    HanoiText text = hanoi_fault_text(&warnings->items[index]);
    if (index + 1 == MAX_WARNINGS && warnings->count > MAX_WARNINGS)
        hanoi_text_add(&text, "; and there are more warnings");
    return text;
}

static void slide_free(Slide *slide)
{
    free(slide->heading.text);
    free(slide->notes.text);
    scene_free(&slide->scene);
    for (int i = 0; i < slide->step_count; i++)
        free(slide->steps[i].words.text);
    free(slide->steps);
    for (int i = 0; i < slide->row_count; i++)
        free(slide->rows[i].text);
}

void lecture_free(Lecture *lecture)
{
    if (!lecture)
        return;
    free(lecture->title.text);
    for (int i = 0; i < lecture->chapter_count; i++)
        free(lecture->chapters[i].name.text);
    for (int i = 0; i < lecture->slide_count; i++)
        slide_free(&lecture->slides[i]);
    free(lecture->warnings);
    free(lecture->slides);
    free(lecture);
}

const char *slide_words(const Slide *slide, int step)
{
    for (step = slide_piles_up(slide) ? 0 : step; step >= 0; step--)
        if (slide->steps[step].words.text)
            return slide->steps[step].words.text;
    return "";
}

bool slide_is_title(const Lecture *lecture, const Slide *slide)
{
    return lecture->title.text && strcmp(hanoi_unstyled(lecture->title.text).text,
                                         hanoi_unstyled(slide->heading.text).text) == 0;
}
