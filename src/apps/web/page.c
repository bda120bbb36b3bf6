#include "page.h"

#include "base/allocation.h"
#include "browser_store.h"
#include "brush.h"
#include "lesson/resuming.h"
#include "link.h"
#include "slides/lecture_reader.h"
#include "telling.h"
#include "view/view.h"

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

WebPage *page_new(bool is_mac, bool has_touch)
{
    WebPage *page = hanoi_allocate(1, sizeof *page);
    page->lesson = lesson_new(link_opening_scene(), system_threads());
    page->device = (Device){
        .has_mac_keys = is_mac, .has_touch = has_touch, .cannot_quit = true, .opens_links = true};
    lesson_use_device(page->lesson, page->device);
    page->keeper.store = &browser_store;
    brush_prepare(&page->spacing);
    page->frame.measure = page->notes.view.frame.measure = spacing_measure(&page->spacing);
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
        lesson_give_lecture(page->lesson, read);
    else
        hanoi_fail_with(&page->lecture_fault, &fault);
}

static void advance(WebPage *page)
{
    const double now = host_seconds();
    const double passed = now - page->advanced_at;
    /* After a stall, such as a hidden tab, play goes on from where it was. */
    lesson_advance(page->lesson,
                   lesson_quiet_time(page->lesson) == 0 ? fmin(passed, 0.25) : passed);
    notes_advance(&page->notes.state, page->lesson, passed);
    page->advanced_at = now;
}

void page_stir(WebPage *page)
{
    advance(page);
    page->is_stirred = true;
    host_wake(0);
}

void page_follow(WebPage *page, char *link)
{
    page_stir(page);
    page->is_returning = false;
    page->has_own_theme |= link_follow(page->lesson, link);
    if (page->lecture_fault.text[0])
        lesson_notify(page->lesson, hanoi_text("This page cannot give its own lecture: %s.",
                                               page->lecture_fault.text)
                                        .text);
    keeper_follow(&page->keeper, page->lesson);
    free(link);
}

void page_system_theme(WebPage *page, bool is_dark)
{
    page->is_system_dark = is_dark;
    if (!page->has_own_theme)
        lesson_make_dark(page->lesson, is_dark);
    host_wake(0);
}

void page_return(WebPage *page, char *memo, char *file, bool is_kept)
{
    page->memo = memo_read(memo);
    page->is_returning = is_kept;
    if (!is_kept)
        memo_apply(&page->memo, page->lesson, false);
    if (file[0] && !is_kept)
        lesson_notify(page->lesson,
                      hanoi_text("%s was here, but is not kept: open it again.", file).text);
    free(memo);
    free(file);
}

void page_resize(WebPage *page, float width, float height, float ratio, bool has_touch,
                 bool wants_no_motion)
{
    page->size = (Point){fmaxf(width, 1), fmaxf(height, 1)};
    page->changes = (Changes){0};
    page->ratio = ratio;
    page->device.has_touch = has_touch;
    lesson_use_device(page->lesson, page->device);
    page->wants_no_motion = wants_no_motion;
    page->frame.legible = legible_text * ratio;
    page->frame.finger = has_touch ? finger * ratio : 0;
}

void page_notes_resize(WebPage *page, float width, float height, bool can_swap)
{
    NotesCanvas *notes = &page->notes;
    advance(page);
    if (!notes_are_open(&notes->state))
        notes_open(&notes->state, page->lesson, system_threads()); /* a page's cannot fail */
    notes->size = (Point){fmaxf(width, 1), fmaxf(height, 1)};
    notes->changes = (Changes){0};
    notes->state.can_swap = can_swap;
}

void page_notes_closed(WebPage *page, bool was_blocked)
{
    page_stir(page);
    notes_close(&page->notes.state);
    notes_view_point(&page->notes.view, NULL);
    if (was_blocked)
        lesson_notify(page->lesson,
                      "The browser held the notes back. Press F2 again, or allow pop-ups.");
}

void page_notes_focus(WebPage *page)
{
    advance(page);
    notes_focus(&page->notes.state);
}

void page_fullscreen_refused(WebPage *page)
{
    page_stir(page);
    notes_warn(&page->notes.state, "Full screen takes Alt+Enter in the other window");
}

bool page_lay_out(WebPage *page)
{
    if (page->wants_no_motion)
        lesson_land(page->lesson);
    Description shown;
    lesson_describe(page->lesson, &shown);
    tell_html(&shown);
    view_draw(&page->frame, &shown, page->size.x, page->size.y);
    return !shown.is_blank;
}

void page_lay_out_notes(WebPage *page)
{
    NotesDescription shown;
    notes_describe(&page->notes.state, page->lesson, host_minute(), &shown);
    notes_view_draw(&page->notes.view, &shown, &page->frame, page->notes.size);
}

static void paint_notes(WebPage *page)
{
    NotesCanvas *notes = &page->notes;
    page_lay_out_notes(page);
    changes_find(&notes->changes, &notes->view.frame, notes->size);
    host_paint_notes(true);
    brush_paint(&page->spacing, &notes->view.frame, &notes->changes);
    host_paint_notes(false);
}

void page_paint(WebPage *page)
{
    if (page_lay_out(page))
        notes_view_add_laser(&page->notes.view, &page->frame);
    changes_find(&page->changes, &page->frame, page->size);
    brush_paint(&page->spacing, &page->frame, &page->changes);
}

void page_frame(WebPage *page)
{
    advance(page);
    if (page->is_returning && !lesson_is_waiting(page->lesson)) {
        page->is_returning = false;
        memo_apply(&page->memo, page->lesson, true);
    }
    keeper_follow(&page->keeper, page->lesson);
    const bool is_playing = lesson_is_playing(page->lesson);
    const double until_telling = page->told_at + between_tellings - page->advanced_at;
    if (until_telling <= 0 || page->is_stirred)
        tell_place(page);
    if (until_telling <= 0) {
        if (!is_playing)
            keeper_store(&page->keeper, page->lesson);
        tell_surroundings(page);
        page->told_at = page->advanced_at;
    } else if (!is_playing) {
        host_title(lesson_title(page->lesson).text);
    }
    page_paint(page);
    if (notes_are_open(&page->notes.state))
        paint_notes(page);
    double quiet = notes_quiet_time(&page->notes.state, lesson_quiet_time(page->lesson));
    if (until_telling > 0 && (quiet < 0 || quiet > until_telling))
        quiet = until_telling;
    if (quiet >= 0)
        host_wake(quiet);
}

void page_hide(WebPage *page)
{
    tell_place(page);
    keeper_store(&page->keeper, page->lesson);
}
