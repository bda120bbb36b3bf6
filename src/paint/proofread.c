#include "proofread.h"

#include "base/arithmetic.h"
#include "base/styled.h"
#include "lesson/words/words.h"
#include "view/view.h"

static bool has_characters(const Fonts *fonts, const Words *words, HanoiFault *fault)
{
    for (const char *text = words->text; text && *text;) {
        const char *begin = text;
        const uint32_t c = hanoi_utf8_next(&text);
        /* Inter draws the sign for a byte that could not be read, but nobody wants it shown. */
        if (c >= 0x80 &&
            (c == HANOI_REPLACEMENT_CHARACTER || !fonts->has_character(fonts->context, c)))
            return hanoi_fault_at(fault, (uint64_t)words->line, 0,
                                  "the fonts have no '%.*s' (U+%04X)", (int)(text - begin), begin,
                                  (unsigned)c);
    }
    return true;
}

static bool has_all_characters(const Fonts *fonts, const Chapter *chapter, const Slide *slide,
                               HanoiFault *fault)
{
    bool has_them = has_characters(fonts, &chapter->name, fault) &&
                    has_characters(fonts, &slide->heading, fault);
    for (int i = 0; i < slide->row_count; i++)
        has_them = has_them && has_characters(fonts, &slide->rows[i], fault);
    for (int i = 0; i < slide->step_count; i++)
        has_them = has_them && has_characters(fonts, &slide->steps[i].words, fault);
    return has_them;
}

static bool is_about(const Words *words, const char *text, const char *what, HanoiFault *fault)
{
    return words->text == text &&
           !hanoi_fault_at(fault, (uint64_t)words->line, 0,
                           "%s too long to be read from the back row: '%s'", what,
                           hanoi_printable(hanoi_unstyled(text).text, 30).text);
}

/* Finds where the text was written, to name its line. Returns false. */
static bool refuse(const Chapter *chapter, const Slide *slide, const char *text, HanoiFault *fault)
{
    bool is_found = is_about(&chapter->name, text, "the chapter's name is", fault) ||
                    is_about(&slide->heading, text, "the heading is", fault) ||
                    is_about(slide->rows, text, "the table's rows are", fault);
    for (int i = 0; i < slide->step_count && !is_found; i++)
        is_found =
            is_about(&slide->steps[i].words, text,
                     i > 0 && slide_piles_up(slide) ? "the line is" : "the words are", fault);
    return false;
}

bool proofread_slide(void *fonts, const Lecture *lecture, int slide, HanoiFault *fault)
{
    /* The narrowest windows that give the words three lines, and two. */
    static const Point screens[] = {{800, 600}, {1000, 600}};
    const Slide *checked = &lecture->slides[slide];
    const Chapter *chapter = &lecture->chapters[checked->chapter];
    Frame frame = {((const Fonts *)fonts)->measure};
    Description description = {.slide =
                                   slide_words_of_step(lecture, checked, checked->step_count - 1),
                               .chapters.names = {chapter->name.text}};
    if (checked->has_board) /* only its words are in question, so it passes for an empty argument */
        description.slide.body = BODY_ARGUMENT;
    bool is_good = has_all_characters(fonts, chapter, checked, fault);
    for (size_t i = 0; i < HANOI_LENGTH(screens) && is_good; i++) {
        const char *text = view_find_too_long(&frame, &description, screens[i].x, screens[i].y);
        is_good = !text || refuse(chapter, checked, text, fault);
    }
    frame_free(&frame);
    if (!is_good && checked->is_lenient)
        warnings_add(lecture->warnings, (int)fault->line, fault->sentence.text);
    return is_good || checked->is_lenient;
}

bool proofread_lecture(Fonts *fonts, const Lecture *lecture, HanoiFault *fault)
{
    for (int slide = 0; slide < lecture->slide_count; slide++)
        if (!proofread_slide(fonts, lecture, slide, fault))
            return false;
    return true;
}
