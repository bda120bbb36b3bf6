/* The loop in a browser. The page asks to be woken when there is something to draw, and otherwise
 * sleeps. */
#ifndef PAGE_H
#define PAGE_H

#include "apps/loop.h"
#include "host.h"
#include "lesson/keeper.h"
#include "lesson/whereabouts.h"
#include "paint/proofread.h"
#include "paint/spacing.h"

typedef struct {
    Loop loop;
    Device device;
    Spacing spacing;
    Fonts fonts;
    Keeper keeper;
    float ratio; /* of the canvas's own pixels to a CSS pixel */
    bool wants_no_motion;
    bool is_system_dark;
    bool has_own_theme;       /* from a link or the user, in place of the system's */
    char *waiting_memo;       /* while its file is being opened again; else NULL */
    HanoiError lecture_fault; /* of the one that was built in; empty if it has none */
    bool is_stirred;          /* by the user, since the screen was last spoken */
    double advanced_at, told_at;
    int saves[2]; /* of pictures and of lists, which the window also numbers apart */
} WebPage;

FOR_HOST(allocate) void *page_allocate(size_t size);

/* Wherever the host passes a text or bytes, they come from page_allocate, and are taken over. */
FOR_HOST(page_new) WebPage *page_new(bool is_mac, bool has_touch);

/* For a page that was built with a lecture in place of the usual one. */
FOR_HOST(page_build_in) void page_build_in(WebPage *page, char *lecture, size_t size);

FOR_HOST(page_system_theme) void page_system_theme(WebPage *page, bool is_dark);

/* The canvas has been wiped, and the device may have changed. */
FOR_HOST(page_resize)
void page_resize(WebPage *page, float width, float height, float ratio, bool has_touch,
                 bool wants_no_motion);
FOR_HOST(page_frame) void page_frame(WebPage *page);

/* The page is hidden or its section is left, perhaps for good. */
FOR_HOST(page_hide) void page_hide(WebPage *page);

/* The window of the notes is open, and its canvas has been wiped. */
FOR_HOST(page_notes_resize)
void page_notes_resize(WebPage *page, float width, float height, bool can_swap);
FOR_HOST(page_notes_closed) void page_notes_closed(WebPage *page, bool was_blocked);

/* The browser would not let the slides fill the screen from the window of the notes. */
FOR_HOST(page_fullscreen_refused) void page_fullscreen_refused(WebPage *page);

/* Lets the time pass since the last event or frame. It comes before each event, or that time would
 * count for what the event starts. */
void page_advance(WebPage *page);

/* Does that, and asks for a frame. It comes before any change that is not an action. */
void page_stir(WebPage *page);

/* The front end's part in an action: see FrontEnd. */
void page_carry_out(Viewport *from, Action action, Request request);

/* In browser_keys.c. Returns the key of the table that the event stands for, or 0. */
typedef struct {
    const char *key, *code; /* as a KeyboardEvent has them */
    bool shift, ctrl, alt, meta;
} KeyEvent;
int browser_key(KeyEvent event);

/* In brush.c. brush_fonts makes a Spacing of all zeros measure with the browser's fonts. */
Fonts brush_fonts(Spacing *spacing);
void brush_paint(Viewport *viewport);

/* The characters that the text font has, and a zero. The build writes this. */
extern const uint32_t font_characters[];

/* In sections.c. The whereabouts are told after every action, as the next may leave the section
 * before there is a frame. */
void page_tell_whereabouts(const WebPage *page);
void page_finish_returning(WebPage *page);
extern const Store browser_store;

/* In editor.c. editor_borrow takes the file over, and opens its text in Write. */
void editor_show_text(WebPage *page);
void editor_show_verdict(const WorksheetDescription *sheet);
void editor_borrow(WebPage *page, FILE *file, const char *name);
extern const TextStore editor_store;

#endif
