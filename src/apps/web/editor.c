/* Between the lesson's worksheet and the text area and buttons of script/editor.js. */
#include "page.h"

#include "base/allocation.h"
#include "homework/programs/reading/source.h"
#include "lesson/work/code_keys.h"

#include <stdlib.h>
#include <string.h>

FOR_HOST(page_type) void page_type(WebPage *page, char *text);
FOR_HOST(page_put_cursor) void page_put_cursor(WebPage *page, int line);
FOR_HOST(page_run) void page_run(WebPage *page);
FOR_HOST(page_start_again) void page_start_again(WebPage *page);

/* Another tab has changed the stored text. */
FOR_HOST(page_fetch_text) void page_fetch_text(WebPage *page);

/* Hands the link to the student's own text to host_jump, or one with this text to host_share. */
FOR_HOST(page_choose_exercise) void page_choose_exercise(int exercise);
FOR_HOST(page_share) void page_share(int exercise, char *text);

/* Calls host_code_key for each button. The cursor is an offset in bytes. */
FOR_HOST(page_code_keys) void page_code_keys(char *text, size_t cursor);

const TextStore editor_store = {host_fetch, host_store_text, host_fetch_item, host_store_list};

static Worksheet *sheet_of(WebPage *page)
{
    page_stir(page);
    return lesson_worksheet(page->loop.lesson);
}

/* The words of a comment line, such as "# 1. Towers". */
static HanoiText comment_at(const char *line)
{
    return hanoi_text("%.*s", (int)strcspn(line + 2, "\r\n"), line + 2);
}

static void show_progress(const Worksheet *sheet)
{
    HanoiText titles = {""};
    for (int i = 0; i < EXERCISES; i++)
        hanoi_text_add(&titles, "%s%s%s", i > 0 ? "\n" : "", comment_at(exercise_at(i).file).text,
                       worksheet_has_tick(sheet, i) ? " ✓" : "");
    const bool is_changed = worksheet_is_changed(sheet);
    host_progress(
        titles.text, sheet->exercise,
        is_changed || !worksheet_has_aside(sheet, 1) ? "Start again" : "Bring back",
        hanoi_text("From a link or a file%s.", is_changed ? ", with your changes" : "").text);
}

void editor_show_text(WebPage *page)
{
    const Worksheet *sheet = sheet_of(page);
    show_progress(sheet);
    host_text(sheet->text, code_keys_first_cursor(sheet->text), sheet->key,
              comment_at(strchr(exercise_at(sheet->exercise).file, '\n') + 1).text,
              sheet->is_borrowed);
}

void editor_show_verdict(const WorksheetDescription *sheet)
{
    if (sheet->is_on)
        host_verdict((int)sheet->tone, sheet->headline.text, sheet->text.text,
                     sheet->button ? sheet->button : "", sheet->calls.text, sheet->faulty_line,
                     sheet->running_line, sheet->is_running, sheet->is_done);
}

void page_type(WebPage *page, char *text)
{
    Worksheet *sheet = sheet_of(page);
    worksheet_type(sheet, text);
    show_progress(sheet);
    free(text);
}

void page_put_cursor(WebPage *page, int line)
{
    sheet_of(page)->cursor = line;
}

void page_run(WebPage *page)
{
    page_stir(page);
    lesson_act(page->loop.lesson, (Action){ACTION_VERDICT});
}

void page_start_again(WebPage *page)
{
    Worksheet *sheet = sheet_of(page);
    worksheet_start_again(sheet);
    editor_show_text(page);
    if (worksheet_is_changed(sheet) && worksheet_has_aside(sheet, 2))
        host_notice("Start again, then Bring back, for an earlier text.");
}

void page_fetch_text(WebPage *page)
{
    if (lesson_mode(page->loop.lesson) != MODE_WRITING)
        return;
    worksheet_fetch(sheet_of(page));
    editor_show_text(page);
}

static void hand_link(void (*take)(const char *link), int exercise, const char *text)
{
    char *parts = worksheet_link_parts(exercise, text);
    char *link = NULL;
    hanoi_append(&link, "%s%s", mode_row(MODE_WRITING)->link, parts);
    take(link);
    free(link);
    free(parts);
}

void page_choose_exercise(int exercise)
{
    hand_link(host_jump, exercise, NULL);
}

void page_share(int exercise, char *text)
{
    hand_link(host_share, exercise, text);
    free(text);
}

void editor_borrow(WebPage *page, FILE *file, const char *name)
{
    HanoiFault fault;
    char *text = hanoi_allocate(HANOI_MAX_SOURCE + 1, 1);
    if (hanoi_source_decode(file, text, &fault))
        hand_link(host_jump, sheet_of(page)->exercise, text);
    else
        host_notice(
            hanoi_text("%s: %s.", hanoi_file_name(name).text, hanoi_fault_text(&fault).text).text);
    fclose(file);
    free(text);
}

static void show_key(CodeKey key)
{
    host_code_key(key.row, key.label, key.does ? key.does : "", key.is_idle, key.begin, key.end,
                  key.replacement.text, key.cursor);
}

void page_code_keys(char *text, size_t cursor)
{
    code_keys_visit(text, HANOI_MIN(cursor, strlen(text)), show_key);
    free(text);
}
