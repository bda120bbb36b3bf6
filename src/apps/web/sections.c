/* What lets the user come back to a section as they left it: their whereabouts, which
 * script/sections.js keeps, and their attempts, which are stored under the link to their puzzle. */
#include "page.h"

#include <stdlib.h>
#include <string.h>

FOR_HOST(page_follow) void page_follow(WebPage *page, char *link);

/* Comes after the link. If the file has been kept, it is being opened again. */
FOR_HOST(page_return) void page_return(WebPage *page, char *memo, char *file, bool is_kept);

void page_follow(WebPage *page, char *link)
{
    Lesson *lesson = page->loop.lesson;
    page_stir(page);
    free(page->waiting_memo);
    page->waiting_memo = NULL;
    page->has_own_theme |= lesson_follow_link(lesson, link);
    free(link);
    if (page->lecture_fault.text[0])
        lesson_notify(lesson, hanoi_text("This page cannot give its own lecture: %s.",
                                         page->lecture_fault.text)
                                  .text);
    keeper_follow(&page->keeper, lesson);
    if (lesson_mode(lesson) == MODE_WRITING)
        editor_show_text(page);
}

void page_return(WebPage *page, char *memo, char *file, bool is_kept)
{
    if (is_kept) {
        page->waiting_memo = memo;
    } else {
        lesson_recall(page->loop.lesson, memo, false);
        free(memo);
    }
    if (file[0] && !is_kept)
        lesson_notify(page->loop.lesson,
                      hanoi_text("%s was here, but is not kept: open it again.", file).text);
    free(file);
}

void page_finish_returning(WebPage *page)
{
    if (!page->waiting_memo || lesson_is_waiting(page->loop.lesson))
        return;
    lesson_recall(page->loop.lesson, page->waiting_memo, true);
    free(page->waiting_memo);
    page->waiting_memo = NULL;
}

void page_tell_whereabouts(const WebPage *page)
{
    if (page->waiting_memo)
        return;
    const Whereabouts now = lesson_whereabouts(page->loop.lesson, page->has_own_theme);
    host_whereabouts(now.section, now.link, now.memo.text, now.file.text,
                     lesson_is_playing(page->loop.lesson));
    free(now.link);
}

/* For the caller to free. */
static char *key_of(const HanoiPuzzle *puzzle)
{
    char *link = link_to_puzzle(puzzle);
    char *key = NULL;
    hanoi_append(&key, "hanoi-trees attempt #%s", link);
    free(link);
    return key;
}

static void fetch(Kept *kept)
{
    char *key = key_of(&kept->puzzle);
    char *text = host_fetch(key);
    FILE *file = text && *text ? fmemopen(text, strlen(text), "r") : NULL;
    if (file) {
        kept_read(kept, file);
        fclose(file);
    }
    free(text);
    free(key);
}

static bool put(const Kept *kept, HanoiError *error)
{
    char *text = NULL;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    const bool is_written = kept_write(kept, out);
    fclose(out);
    char *key = key_of(&kept->puzzle);
    const bool is_stored = is_written && host_store(key, text);
    free(key);
    free(text);
    return is_stored || hanoi_fail(error, "the browser refuses to store them");
}

const Store browser_store = {fetch, put, .resumes = true};
