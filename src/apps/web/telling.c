#include "telling.h"

#include "lesson/words/spoken_words.h"
#include "link.h"

#include <stdlib.h>

void tell_html(const Description *shown)
{
    const WorksheetDescription *sheet = &shown->worksheet;
    host_look(shown->look.dark, shown->is_blank);
    if (sheet->is_on)
        host_worksheet((int)sheet->tone, sheet->headline.text, sheet->text.text,
                       sheet->button ? sheet->button : "", sheet->calls.text, sheet->faulty_line,
                       sheet->running_line, sheet->is_running, sheet->is_done);
}

static void speak(const Lesson *lesson)
{
    Description shown;
    char *words = NULL;
    size_t size;
    FILE *out = open_memstream(&words, &size);
    lesson_describe(lesson, &shown);
    spoken_words_write(&shown, out);
    fclose(out);
    host_speak(words);
    free(words);
}

void tell_place(const WebPage *page)
{
    if (page->is_returning)
        return;
    const Lesson *lesson = page->loop.lesson;
    const char *section = mode_row(lesson_mode(lesson))->link;
    const bool has_dropped_lecture = page->lecture_name.text[0] != '\0';
    const bool is_in_own_lecture = has_dropped_lecture && lesson_mode(lesson) == MODE_LECTURE;
    char *link = link_to_screen(lesson, !has_dropped_lecture, page->has_own_theme);
    host_place(section ? section : "", link,
               memo_write(lesson, is_in_own_lecture || !has_dropped_lecture).text,
               (is_in_own_lecture ? page->lecture_name : place_file(lesson)).text,
               lesson_is_playing(lesson));
    free(link);
}

void tell_surroundings(WebPage *page)
{
    host_title(lesson_title(page->loop.lesson).text);
    host_stay_awake(lesson_mode(page->loop.lesson) == MODE_LECTURE ||
                    notes_are_open(&page->loop.notes_state));
    /* A voice could keep up with neither play nor the counter of a search. */
    if (page->is_stirred ||
        (!lesson_is_playing(page->loop.lesson) && !lesson_is_waiting(page->loop.lesson)))
        speak(page->loop.lesson);
    page->is_stirred = false;
}
