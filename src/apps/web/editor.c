#include "editor.h"

#include "base/allocation.h"
#include "homework/programs/reading/source.h"
#include "lesson/typing.h"

#include <stdlib.h>

const char *page_exercise(int index)
{
    return index < EXERCISES ? exercise_at(index).file : NULL;
}

void page_type(WebPage *page, int exercise, char *text)
{
    page_stir(page);
    lesson_type(page->loop.lesson, exercise, text);
    free(text);
}

void page_put_cursor(WebPage *page, int line)
{
    page_stir(page);
    lesson_put_cursor(page->loop.lesson, line);
}

void page_run(WebPage *page)
{
    page_stir(page);
    lesson_act(page->loop.lesson, (Action){ACTION_VERDICT});
}

void editor_open(FILE *file, const char *name)
{
    HanoiFault fault;
    char *text = hanoi_allocate(HANOI_MAX_SOURCE + 1, 1);
    const bool is_read = hanoi_source_decode(file, text, &fault);
    fclose(file);
    host_borrow(text, is_read ? ""
                              : hanoi_text("%s: %s.", hanoi_file_name(name).text,
                                           hanoi_fault_text(&fault).text)
                                    .text);
    free(text);
}
