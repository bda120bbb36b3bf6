#include "page.h"

#include "base/allocation.h"
#include "lesson/whereabouts.h"
#include "lesson/words/spoken_words.h"
#include "slides/lecture_reader.h"

#include <stdlib.h>

/* In CSS pixels. */
static const float legible_text = 14;
static const float finger = 44;

/* Seconds. A screen reader could not keep up with more. */
static const double between_tellings = 0.35;

void *page_allocate(size_t size)
{
    return hanoi_allocate(size, 1);
}

static void describe(Loop *loop, Description *shown)
{
    if (((WebPage *)loop)->wants_no_motion)
        lesson_land(loop->lesson);
    lesson_describe(loop->lesson, shown);
    host_look(shown->look.dark, shown->is_blank);
    editor_show_verdict(&shown->worksheet);
}

WebPage *page_new(bool is_mac, bool has_touch)
{
    static const FrontEnd front_end = {describe, page_carry_out, brush_paint, host_minute,
                                       .requests_on_release = true};
    WebPage *page = hanoi_allocate(1, sizeof *page);
    loop_init(&page->loop, &front_end, lesson_new(link_opening_scene(), system_threads()));
    page->device = (Device){
        .has_mac_keys = is_mac, .has_touch = has_touch, .cannot_quit = true, .opens_links = true};
    lesson_use_device(page->loop.lesson, page->device);
    page->keeper.store = &browser_store;
    lesson_worksheet(page->loop.lesson)->store = &editor_store;
    page->fonts = brush_fonts(&page->spacing);
    page->loop.frame.measure = page->fonts.measure;
    page->told_at = -between_tellings;
    return page;
}

void page_build_in(WebPage *page, char *lecture, size_t size)
{
    FILE *file = fmemopen(lecture, size, "r");
    HanoiFault fault;
    Lecture *read = lecture_read(file, (Opener){0}, &fault);
    fclose(file);
    free(lecture);
    if (read)
        lesson_give_lecture(page->loop.lesson, read);
    else
        hanoi_fail_with(&page->lecture_fault, &fault);
}

void page_advance(WebPage *page)
{
    const double now = host_seconds();
    loop_advance(&page->loop, now - page->advanced_at);
    page->advanced_at = now;
}

void page_stir(WebPage *page)
{
    page_advance(page);
    page->is_stirred = true;
    host_wake(0);
}

void page_system_theme(WebPage *page, bool is_dark)
{
    page->is_system_dark = is_dark;
    if (!page->has_own_theme)
        lesson_make_dark(page->loop.lesson, is_dark);
    host_wake(0);
}

static void resize(Viewport *viewport, float width, float height)
{
    viewport->size = (Point){fmaxf(width, 1), fmaxf(height, 1)};
    loop_wipe(viewport);
}

void page_resize(WebPage *page, float width, float height, float ratio, bool has_touch,
                 bool wants_no_motion)
{
    resize(&page->loop.slides, width, height);
    page->ratio = ratio;
    page->device.has_touch = has_touch;
    lesson_use_device(page->loop.lesson, page->device);
    page->wants_no_motion = wants_no_motion;
    page->loop.frame.legible = legible_text * ratio;
    page->loop.frame.finger = has_touch ? finger * ratio : 0;
}

void page_notes_resize(WebPage *page, float width, float height, bool can_swap)
{
    Loop *loop = &page->loop;
    page_advance(page);
    if (!notes_are_open(&loop->notes_state))
        loop_open_notes(loop, loop->frame.measure); /* a page's threads cannot fail */
    resize(&loop->notes, width, height);
    loop->notes_state.can_swap = can_swap;
}

void page_notes_closed(WebPage *page, bool was_blocked)
{
    page_stir(page);
    loop_close_notes(&page->loop);
    if (was_blocked)
        lesson_notify(page->loop.lesson,
                      "The browser held the notes back. Press F2 again, or allow pop-ups.");
}

void page_fullscreen_refused(WebPage *page)
{
    page_stir(page);
    notes_warn(&page->loop.notes_state, "Full screen takes Alt+Enter in the other window");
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

/* The wake lock and what a screen reader says need not follow every frame. */
static void tell_surroundings(WebPage *page)
{
    host_stay_awake(lesson_mode(page->loop.lesson) == MODE_LECTURE ||
                    notes_are_open(&page->loop.notes_state));
    /* A voice could keep up with neither play nor the counter of a search. */
    if (page->is_stirred ||
        (!lesson_is_playing(page->loop.lesson) && !lesson_is_waiting(page->loop.lesson)))
        speak(page->loop.lesson);
    page->is_stirred = false;
}

void page_frame(WebPage *page)
{
    page_advance(page);
    page_finish_returning(page);
    keeper_follow(&page->keeper, page->loop.lesson);
    const bool is_playing = lesson_is_playing(page->loop.lesson);
    const double until_telling = page->told_at + between_tellings - page->advanced_at;
    if (until_telling <= 0 || page->is_stirred)
        page_tell_whereabouts(page);
    if (until_telling <= 0) {
        if (!is_playing)
            keeper_store(&page->keeper, page->loop.lesson);
        tell_surroundings(page);
        page->told_at = page->advanced_at;
    }
    loop_draw(&page->loop);
    if (until_telling <= 0 || !is_playing)
        host_title(page->loop.title.text);
    double quiet = loop_quiet_time(&page->loop);
    if (until_telling > 0 && (quiet < 0 || quiet > until_telling))
        quiet = until_telling;
    if (quiet >= 0)
        host_wake(quiet);
}

void page_hide(WebPage *page)
{
    page_tell_whereabouts(page);
    keeper_store(&page->keeper, page->loop.lesson);
}
