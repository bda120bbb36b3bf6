/* The browser's events go to the loop, and what its actions ask for is carried out. */
#include "page.h"

#include "homework/lists/own_format/list_header.h"

#include <stdlib.h>

enum { MAX_FILE_MEGABYTES = 64 };

static const char paper_address[] = "https://arxiv.org/abs/1710.04551";

/* In CSS pixels. */
static const float finger_reach = 12; /* how far it may miss, or shake during a tap */

/* Each event comes with the viewport in whose window it happened. */
FOR_HOST(page_viewport) Viewport *page_viewport(WebPage *page, bool of_notes);

/* Returns whether the key is the page's, so that the browser is to keep out of it. */
FOR_HOST(page_key)
bool page_key(Viewport *viewport, char *key, char *code, bool shift, bool ctrl, bool alt, bool meta,
              bool repeated);
FOR_HOST(page_handle)
void page_handle(Viewport *viewport, EventKind kind, float x, float y, bool by_finger);

/* Whether a file of this size will be opened. If not, the page says so. */
FOR_HOST(page_takes) bool page_takes(WebPage *page, char *name, double size);

/* Pasted text has no name. Without bytes, the file could not be read. */
FOR_HOST(page_open) void page_open(WebPage *page, char *name, char *bytes, size_t size);

static void download_moves(const WebPage *page, const HanoiPlan *moves, const char *name)
{
    char *list = NULL;
    size_t size;
    FILE *out = open_memstream(&list, &size);
    hanoi_list_write(out, lesson_puzzle(page->loop.lesson), moves, moves->length);
    fclose(out);
    host_download(name, list, size);
    free(list);
}

static void save(WebPage *page)
{
    HanoiPlan *moves = lesson_own_moves(page->loop.lesson);
    const HanoiText name =
        hanoi_text("hanoi-trees-%03d.%s", ++page->saves[moves != NULL], moves ? "txt" : "png");
    if (moves) {
        download_moves(page, moves, name.text);
    } else {
        loop_draw(&page->loop);
        host_download_canvas(name.text);
    }
    hanoi_plan_free(moves);
    /* No browser tells a page what became of a download. */
    const HanoiText news =
        host_is_confined()
            ? hanoi_text("The page cannot tell if this site lets it download %s.", name.text)
            : hanoi_text("Look for %s in your downloads.", name.text);
    lesson_notify(page->loop.lesson, news.text);
}

void page_carry_out(Viewport *from, Action action, Request request)
{
    WebPage *page = (WebPage *)from->loop;
    page->is_stirred = true;
    host_wake(0);
    if (action.kind == ACTION_THEME)
        page->has_own_theme = lesson_is_dark(page->loop.lesson) != page->is_system_dark;
    keeper_follow(&page->keeper, page->loop.lesson);
    page_tell_whereabouts(page);
    if (request == REQUEST_OPEN)
        host_choose_file();
    else if (request == REQUEST_READ_PAPER)
        host_open_tab(paper_address);
    else if (request == REQUEST_SAVE)
        save(page);
    else if (request == REQUEST_PASTE)
        host_paste();
    else if (request == REQUEST_TOGGLE_NOTES)
        host_toggle_notes();
    else if (request == REQUEST_SWAP_DISPLAYS)
        host_arrange(true);
    else if (request == REQUEST_TOGGLE_FULLSCREEN && from == &page->loop.notes &&
             !host_is_fullscreen())
        host_arrange(false);
    else if (request == REQUEST_LEAVE_FULLSCREEN)
        host_fullscreen(false);
    else if (request == REQUEST_TOGGLE_FULLSCREEN && !host_fullscreen(!host_is_fullscreen()))
        lesson_notify(page->loop.lesson, "This browser lets no page fill the screen.");
}

Viewport *page_viewport(WebPage *page, bool of_notes)
{
    return of_notes ? &page->loop.notes : &page->loop.slides;
}

bool page_key(Viewport *viewport, char *key, char *code, bool shift, bool ctrl, bool alt, bool meta,
              bool repeated)
{
    const int pressed = browser_key((KeyEvent){key, code, shift, ctrl, alt, meta});
    free(key);
    free(code);
    page_advance((WebPage *)viewport->loop);
    /* Left to itself, the browser pastes without asking for permission. */
    return pressed != (WITH_CTRL | 'v') && loop_key(viewport, pressed, repeated);
}

void page_handle(Viewport *viewport, EventKind kind, float x, float y, bool by_finger)
{
    WebPage *page = (WebPage *)viewport->loop;
    page_advance(page);
    if (kind == EVENT_PRESS)
        page->loop.reach = by_finger ? finger_reach * page->ratio : 0;
    loop_handle(viewport, kind, (Point){x, y});
    if (page->loop.is_stale) /* the laser dot moves without an action */
        host_wake(0);
}

static void refuse(WebPage *page, const char *name, const char *cause)
{
    page_stir(page);
    lesson_notify(page->loop.lesson,
                  hanoi_text("Cannot read %s: %s.", hanoi_file_name(name).text, cause).text);
}

bool page_takes(WebPage *page, char *name, double size)
{
    const bool fits = size <= MAX_FILE_MEGABYTES << 20;
    if (!fits)
        refuse(page, name,
               hanoi_text("it is larger than the limit of %d MB", MAX_FILE_MEGABYTES).text);
    free(name);
    return fits;
}

void page_open(WebPage *page, char *name, char *bytes, size_t size)
{
    /* A stream with memory of its own, which goes when the lesson closes it. */
    FILE *file = bytes ? fmemopen(NULL, size + 1, "w+") : NULL;
    if (file) {
        fwrite(bytes, 1, size, file);
        rewind(file);
        page_stir(page);
        host_keep_file(hanoi_file_name(name).text, bytes, size);
        if (lesson_mode(page->loop.lesson) == MODE_WRITING)
            editor_borrow(page, file, name);
        else
            lesson_open_file(page->loop.lesson, file, name,
                             (Proofreader){proofread_slide, &page->fonts});
    } else {
        refuse(page, name,
               name[0] ? "the browser does not hand it over" : "the browser hands over none");
    }
    free(name);
    free(bytes);
}
