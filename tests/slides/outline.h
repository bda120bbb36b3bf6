/* Lectures from text, and what they show as one line that a test can compare. */
#ifndef TEST_OUTLINE_H
#define TEST_OUTLINE_H

#include "support/support.h"

#include "base/styled.h"
#include "slides/lecture_reader.h"

#define FORMAT "<!-- hanoi-trees lecture format: 1 -->\n"

static inline Lecture *read_bytes(const char *bytes, size_t length, HanoiError *error)
{
    FILE *file = tmpfile();
    fwrite(bytes, 1, length, file);
    rewind(file);
    HanoiFault fault;
    Lecture *lecture = lecture_read(file, (Opener){0}, &fault);
    if (!lecture)
        hanoi_fail_with(error, &fault);
    fclose(file);
    return lecture;
}

static inline Lecture *lecture_of(const char *text)
{
    HanoiError error;
    Lecture *lecture = read_bytes(text, strlen(text), &error);
    if (!lecture)
        fail_msg("%s\n%s", text, error.text);
    return lecture;
}

/* Writes "‹b›bold‹›", with i for emphasis, b for strong, c for code and s for struck. */
static inline void outline_add(HanoiText *outline, const char *gap, const char *text)
{
    hanoi_text_add(outline, "%s", gap);
    for (char style = HANOI_PLAIN; text && *text; text++) {
        if (!hanoi_is_style(*text))
            hanoi_text_add(outline, "%c", *text);
        else if (*text != style)
            hanoi_text_add(outline, "‹%s%s%s%s›", *text & HANOI_EMPHASIS ? "i" : "",
                           *text & HANOI_STRONG ? "b" : "", *text & HANOI_CODE ? "c" : "",
                           *text & HANOI_STRUCK ? "s" : "");
        style = (char)(hanoi_is_style(*text) ? *text : style);
    }
}

/* "Heading: opening words | a step | another / a row > notes" */
static inline HanoiText outline_of_slide(const Slide *slide)
{
    HanoiText outline = {""};
    outline_add(&outline, "", slide->heading.text);
    for (int i = 0; i < slide->step_count; i++)
        outline_add(&outline, i == 0 ? ": " : " | ", slide->steps[i].words.text);
    for (int i = 0; i < slide->row_count; i++)
        outline_add(&outline, " / ", slide->rows[i].text);
    if (slide->notes.text)
        outline_add(&outline, " > ", slide->notes.text);
    return outline;
}

#endif
