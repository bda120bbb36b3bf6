/* The browser's events become actions, and what those ask for is carried out. */
#include "page.h"

#include "browser_keys.h"
#include "brush.h"
#include "editor.h"
#include "homework/lists/own_format/list_header.h"
#include "lesson/resuming.h"
#include "telling.h"

#include <stdlib.h>

enum { MAX_FILE_MEGABYTES = 64 };

static const char paper_address[] = "https://arxiv.org/abs/1710.04551";

/* In CSS pixels. */
static const float finger_reach = 12; /* how far it may miss, or shake during a tap */

/* Each of these is told whether it happened in the window of the notes. */

/* Returns whether the key is the page's, so that the browser is to keep out of it. */
FOR_HOST(page_key)
bool page_key(WebPage *page, bool in_notes, char *key, char *code, bool shift, bool ctrl, bool alt,
              bool meta, bool repeated);
FOR_HOST(page_press)
void page_press(WebPage *page, bool in_notes, float x, float y, bool by_finger);
FOR_HOST(page_move) void page_move(WebPage *page, bool in_notes, float x, float y);
FOR_HOST(page_release)
void page_release(WebPage *page, bool in_notes, float x, float y, bool is_cancelled);
FOR_HOST(page_leave) void page_leave(WebPage *page);
FOR_HOST(page_side_button) void page_side_button(WebPage *page, bool in_notes, bool is_forward);
FOR_HOST(page_wheel) void page_wheel(WebPage *page, bool in_notes, double distance, double seconds);

/* Whether a file of this size will be opened. If not, the page says so. */
FOR_HOST(page_takes) bool page_takes(WebPage *page, char *name, double size);

/* Pasted text has no name. Without bytes, the file could not be read. */
FOR_HOST(page_open) void page_open(WebPage *page, char *name, char *bytes, size_t size);

static void download_moves(const WebPage *page, const HanoiPlan *moves, const char *name)
{
    char *list = NULL;
    size_t size;
    FILE *out = open_memstream(&list, &size);
    hanoi_list_write(out, lesson_puzzle(page->lesson), moves, moves->length);
    fclose(out);
    host_download(name, list, size);
    free(list);
}

static void save(WebPage *page)
{
    HanoiPlan *moves = lesson_own_moves(page->lesson);
    const HanoiText name =
        hanoi_text("hanoi-trees-%03d.%s", ++page->saves[moves != NULL], moves ? "txt" : "png");
    if (moves) {
        download_moves(page, moves, name.text);
    } else {
        page_paint(page);
        host_download_canvas(name.text);
    }
    hanoi_plan_free(moves);
    /* No browser tells a page what became of a download. */
    const HanoiText news =
        host_is_confined()
            ? hanoi_text("The page cannot tell if this site lets it download %s.", name.text)
            : hanoi_text("Look for %s in your downloads.", name.text);
    lesson_notify(page->lesson, news.text);
}

static void act(WebPage *page, bool in_notes, Action action)
{
    if (action.kind == ACTION_NONE)
        return;
    page_stir(page);
    if (in_notes)
        action = notes_act(&page->notes.state, action);
    const Request request = lesson_act(page->lesson, action);
    if (action.kind == ACTION_THEME)
        page->has_own_theme = lesson_is_dark(page->lesson) != page->is_system_dark;
    keeper_follow(&page->keeper, page->lesson);
    tell_place(page);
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
    else if (request == REQUEST_TOGGLE_FULLSCREEN && in_notes && !host_is_fullscreen())
        host_arrange(false);
    else if (request == REQUEST_LEAVE_FULLSCREEN)
        host_fullscreen(false);
    else if (request == REQUEST_TOGGLE_FULLSCREEN && !host_fullscreen(!host_is_fullscreen()))
        lesson_notify(page->lesson, "This browser lets no page fill the screen.");
}

bool page_key(WebPage *page, bool in_notes, char *key, char *code, bool shift, bool ctrl, bool alt,
              bool meta, bool repeated)
{
    const int pressed = browser_key((KeyEvent){key, code, shift, ctrl, alt, meta});
    free(key);
    free(code);
    if (pressed == (WITH_CTRL | 'v')) /* the browser then pastes, without asking for permission */
        return false;
    const Action action = lesson_key(page->lesson, pressed, false);
    if (action.kind == ACTION_NONE)
        return false;
    act(page, in_notes, repeated ? lesson_key(page->lesson, pressed, true) : action);
    return true;
}

static Frame *frame_of(WebPage *page, bool in_notes)
{
    return in_notes ? &page->notes.view.frame : &page->frame;
}

/* Earlier events may have moved the hotspots since the last frame. */
static const Frame *lay_out_for_pointer(WebPage *page, bool in_notes)
{
    Frame *frame = frame_of(page, in_notes);
    page_lay_out(page);
    if (in_notes)
        page_lay_out_notes(page);
    for (size_t i = 0; page->by_finger && i < frame->hotspot_count; i++) {
        Hotspot *spot = &frame->hotspots[i];
        spot->reach = fmaxf(spot->reach, finger_reach * page->ratio);
    }
    return frame;
}

static Point steadied(const WebPage *page, Point point)
{
    const Pointer *pointer = &page->pointer;
    const bool only_shakes = page->by_finger && !pointer->dragging &&
                             point_distance(point, pointer->start) < finger_reach * page->ratio;
    return only_shakes ? pointer->start : point;
}

void page_press(WebPage *page, bool in_notes, float x, float y, bool by_finger)
{
    page->is_pressed = true;
    page->by_finger = by_finger;
    const Action action =
        pointer_press(&page->pointer, lay_out_for_pointer(page, in_notes), (Point){x, y});
    const bool needs_release = action.kind == ACTION_FULLSCREEN || action.kind == ACTION_OPEN ||
                               action.kind == ACTION_SAVE || action.kind == ACTION_PASTE ||
                               action.kind == ACTION_NOTES || action.kind == ACTION_SWAP_DISPLAYS ||
                               action.kind == ACTION_READ_PAPER;
    page->at_release = needs_release ? action : (Action){ACTION_NONE};
    if (!needs_release)
        act(page, in_notes, action);
}

void page_move(WebPage *page, bool in_notes, float x, float y)
{
    const Point point = {x, y};
    if (notes_view_point(&page->notes.view, in_notes ? &point : NULL))
        host_wake(0);
    if (page->is_pressed)
        act(page, in_notes,
            pointer_move(&page->pointer, frame_of(page, in_notes), steadied(page, point)));
}

void page_leave(WebPage *page)
{
    if (notes_view_point(&page->notes.view, NULL))
        host_wake(0);
}

void page_release(WebPage *page, bool in_notes, float x, float y, bool is_cancelled)
{
    if (!page->is_pressed)
        return;
    page->is_pressed = false;
    if (is_cancelled) {
        act(page, in_notes, (Action){page->pointer.dragging ? ACTION_RELEASE : ACTION_NONE});
        return;
    }
    const Frame *frame = lay_out_for_pointer(page, in_notes);
    act(page, in_notes, pointer_release(&page->pointer, frame, steadied(page, (Point){x, y})));
    act(page, in_notes, page->at_release);
}

void page_side_button(WebPage *page, bool in_notes, bool is_forward)
{
    act(page, in_notes, (Action){is_forward ? ACTION_FORWARD : ACTION_BACK});
}

/* Towards the user is forward. */
void page_wheel(WebPage *page, bool in_notes, double distance, double seconds)
{
    if (wheel_steps(&page->wheel, distance, seconds))
        act(page, in_notes, notes_view_wheel(&page->notes.view, distance > 0));
}

static void refuse(WebPage *page, const char *name, const char *cause)
{
    page_stir(page);
    lesson_notify(page->lesson,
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

static bool proofread(void *context, const Lecture *lecture, int slide, HanoiFault *fault)
{
    WebPage *page = context;
    Fonts fonts = brush_fonts(&page->spacing);
    const bool is_good = proofread_slide(&fonts, lecture, slide, fault);
    if (is_good && slide + 1 == lecture->slide_count)
        page->lecture_name = page->opening_name;
    return is_good;
}

void page_open(WebPage *page, char *name, char *bytes, size_t size)
{
    /* A stream with memory of its own, which goes when the lesson closes it. */
    FILE *file = bytes ? fmemopen(NULL, size + 1, "w+") : NULL;
    if (file) {
        fwrite(bytes, 1, size, file);
        rewind(file);
        page_stir(page);
        page->opening_name = hanoi_file_name(name);
        host_keep_file(page->opening_name.text, bytes, size);
        if (lesson_mode(page->lesson) == MODE_WRITING)
            editor_open(file, name);
        else
            lesson_open_file(page->lesson, file, name, (Proofreader){proofread, page});
    } else {
        refuse(page, name,
               name[0] ? "the browser does not hand it over" : "the browser hands over none");
    }
    free(name);
    free(bytes);
}
