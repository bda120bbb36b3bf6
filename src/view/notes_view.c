#include "notes_view.h"

#include "base/arithmetic.h"
#include "view.h"
#include "view/frame/canvas.h"

enum { LINES_ON_A_PAGE = 48 }; /* at most */

/* In units. */
static const float gap = 1;
static const float heading_height = 2.1f;

void notes_view_free(NotesView *view)
{
    frame_free(&view->frame);
    frame_free(&view->picture);
}

static void draw_heading(const Canvas *canvas, const NotesDescription *shown, Box box)
{
    if (shown->is_warning) {
        Style style = text_bold(canvas, 1);
        style.colour = canvas->theme->paper;
        text_badge(canvas, style, box_inset(box, 0, 0.25f * canvas->unit), canvas->theme->goal,
                   shown->heading);
        return;
    }
    cut_right(&box,
              text_line(canvas, text_bold(canvas, 1.1f), box, ALIGN_RIGHT, shown->progress.text));
    text_line(canvas, text_muted(canvas, 1.1f), box, ALIGN_LEFT, shown->heading);
}

/* The largest box with the projector's proportions, in the top left corner of the area. */
static Box fitted(Box area, Point projector)
{
    const float scale = fmaxf(fminf(area.w / projector.x, area.h / projector.y), 0);
    return (Box){roundf(area.x), roundf(area.y), scale * projector.x, scale * projector.y};
}

static void draw_picture(const Canvas *canvas, const Frame *picture, Box box, Colour border)
{
    const float stroke = ceilf(0.08f * canvas->unit);
    frame_outline(canvas->frame, box_inset(box, -stroke, -stroke), 0, stroke, border);
    frame_insert(canvas->frame, picture, box);
}

/* Its words stand beside the next picture or under it, whichever leaves the picture larger. */
static void draw_next(const Canvas *canvas, NotesView *view, const NotesDescription *shown,
                      Box area)
{
    const float unit = canvas->unit;
    const Point size = {view->picture.width, view->picture.height};
    text_line(canvas, text_muted(canvas, 1.1f), cut_top(&area, heading_height * unit), ALIGN_LEFT,
              shown->next_heading);
    const Box beside = fitted((Box){area.x, area.y, 0.58f * area.w, area.h}, size);
    const Box above = fitted((Box){area.x, area.y, 0.8f * area.w, area.h - 4 * unit}, size);
    view->layout.next = above.w > beside.w ? above : beside;
    if (above.w > beside.w) {
        cut_top(&area, above.h + 0.4f * unit);
    } else {
        cut_left(&area, beside.w + gap * unit);
        area.h = beside.h;
    }
    view->layout.next_words = area;
    if (!shown->has_next)
        return;
    view_draw(&view->picture, &shown->next, size.x, size.y);
    view->picture.hotspot_count = 0;
    draw_picture(canvas, &view->picture, view->layout.next, canvas->theme->rule);
    frame_button(canvas->frame, view->layout.next, (Action){ACTION_TAP});
    text_paragraph(canvas, text_muted(canvas, 1.25f), area, ALIGN_LEFT, shown->next_words);
}

static void draw_button(const Canvas *canvas, const Button *button, Box box)
{
    frame_box(canvas->frame, box, 0.45f * canvas->unit, canvas->theme->panel);
    frame_button(canvas->frame, box, button_action(button));
    const float key = text_width(canvas, text_bold(canvas, 1), button->key.text);
    const float indent = key > 0 ? key + 0.4f * canvas->unit : 0;
    cut_left(&box, (box.w - indent - text_width(canvas, text_muted(canvas, 1), button->does)) / 2);
    text_line(canvas, text_bold(canvas, 1), cut_left(&box, indent), ALIGN_LEFT, button->key.text);
    text_line(canvas, text_muted(canvas, 1), box, ALIGN_LEFT, button->does);
}

static void draw_clock(const Canvas *canvas, const ClockDescription *clock, Box box)
{
    box = (Box){ceilf(box.x), ceilf(box.y), floorf(box.w), floorf(box.h) - 1}; /* whole pixels */
    const Style spent = text_bold(canvas, 3.2f);
    const Style of_day = text_muted(canvas, 2);
    const Box labels = cut_top(&box, 1.6f * canvas->unit);
    text_line(canvas, text_muted(canvas, 1), labels, ALIGN_LEFT, clock->spent_label);
    text_line(canvas, text_muted(canvas, 1), labels, ALIGN_RIGHT, clock->time_of_day_label);
    draw_button(canvas, &clock->pause,
                (Box){labels.x + 5.8f * canvas->unit, labels.y, 4.8f * canvas->unit, labels.h});
    text_line(canvas, spent, box, ALIGN_LEFT, clock->spent.text);
    box.y += (TEXT_BASELINE - TEXT_HEIGHT / 2) * (float)(spent.size - of_day.size);
    text_line(canvas, of_day, box, ALIGN_RIGHT, clock->time_of_day.text);
}

static Action turn_page(const NotesLayout *layout, bool is_forward)
{
    const int page = HANOI_MAX(layout->page + (is_forward ? 1 : -1), 0);
    return (Action){ACTION_NOTES_PAGE, .value = (uint64_t)page};
}

static void draw_pager(const Canvas *canvas, const NotesLayout *layout, Box row)
{
    const float third = row.w / 3;
    const Box buttons[] = {cut_left(&row, third), cut_right(&row, third)};
    const bool has_more[] = {layout->page > 0, layout->page + 1 < layout->page_count};
    for (int i = 0; i < 2; i++)
        if (has_more[i]) {
            text_badge(canvas, text_bold(canvas, 1.25f), buttons[i], canvas->theme->rule,
                       i ? "↓" : "↑");
            frame_button(canvas->frame, buttons[i], turn_page(layout, i));
        }
    text_line(canvas, text_bold(canvas, 1.1f), row, ALIGN_CENTRE,
              hanoi_text("%d / %d", layout->page + 1, layout->page_count).text);
}

/* Takes a page of lines off the text, and returns the rest. */
static const char *take_page(const Canvas *canvas, Style style, Box box, const char *text,
                             bool draws)
{
    const float spacing = LINE_SPACING * (float)style.size;
    int lines = 0;
    do {
        const HanoiText line = text_take_line(canvas, style, &text, box.w);
        const Box row = cut_top(&box, spacing);
        if (draws)
            text_line(canvas, style, row, ALIGN_LEFT, line.text);
        if (*text && text[-1] == '\n')
            cut_top(&box, 0.4f * spacing);
    } while (*text && box.h >= spacing && ++lines < LINES_ON_A_PAGE);
    return text;
}

/* The notes get the largest size at which they fit. At the smallest they run over several pages. */
static void draw_notes(const Canvas *canvas, const NotesDescription *shown, NotesLayout *layout)
{
    static const float sizes[] = {1.9f, 1.65f, 1.45f, 1.25f};
    Box box = box_inset(layout->panel, gap * canvas->unit, 0.7f * canvas->unit);
    Style style = text_muted(canvas, 1.25f);
    bool fits = false;
    for (size_t i = 0; i < HANOI_LENGTH(sizes) && !fits; i++) {
        if (shown->has_notes)
            style = text_plain(canvas, sizes[i]);
        fits = !*take_page(canvas, style, box, shown->notes, false);
    }
    const Box pager = cut_bottom(&box, fits ? 0 : 2.2f * canvas->unit);
    const char *page = shown->notes;
    for (const char *rest = page; *rest; layout->page_count++) {
        if (layout->page_count <= shown->page) {
            layout->page = layout->page_count;
            page = rest;
        }
        rest = take_page(canvas, style, box, rest, false);
    }
    frame_box(canvas->frame, layout->panel, 0.5f * canvas->unit, canvas->theme->panel);
    take_page(canvas, style, box, page, true);
    if (layout->page_count > 1)
        draw_pager(canvas, layout, pager);
}

void notes_view_draw(NotesView *view, const NotesDescription *shown, const Frame *projector,
                     Point size)
{
    const float unit = fminf(size.x * 3 / 160, size.y / 40);
    /* It is always dark, so that it neither dazzles nor is taken for the slides. */
    const Canvas canvas = {.frame = &view->frame, .theme = theme_of(true), .unit = unit};
    NotesLayout *layout = &view->layout;
    *layout = (NotesLayout){unit};
    frame_begin(&view->frame, size.x, size.y, canvas.theme->paper);
    if (unit < SMALLEST_UNIT)
        return;

    Box area = box_inset((Box){0, 0, size.x, size.y}, gap * unit, 0.4f * unit);
    const Box buttons = cut_bottom(&area, 2.2f * unit);
    cut_bottom(&area, 0.7f * unit);
    Box heading = cut_top(&area, heading_height * unit);
    /* The clock and the notes stand beside the pictures, or in a tall window below them. */
    const bool is_tall = size.y > 1.2f * size.x;
    const Point most = is_tall ? (Point){1, 0.38f} : (Point){0.57f, 0.62f};
    view->frame.picture = layout->now =
        fitted((Box){area.x, area.y, most.x * area.w, most.y * area.h},
               (Point){projector->width, projector->height});
    Box left = is_tall ? cut_top(&area, 1.6f * layout->now.h + (heading_height + gap) * unit)
                       : cut_left(&area, fmaxf(layout->now.w, 28 * unit));
    heading.w = left.w;
    draw_heading(&canvas, shown, heading);

    view->picture.measure = projector->measure;
    view->picture.legible = projector->legible;
    view->picture.finger = projector->finger;
    view_draw(&view->picture, &shown->now, projector->width, projector->height);
    notes_view_add_laser(view, &view->picture);
    draw_picture(&canvas, &view->picture, layout->now,
                 shown->is_warning ? canvas.theme->goal : canvas.theme->rule);
    cut_top(&left, layout->now.h + 0.2f * unit);
    draw_next(&canvas, view, shown, left);

    cut_left(&area, is_tall ? 0 : gap * unit);
    cut_top(&area, (is_tall ? gap : -heading_height) * unit);
    draw_clock(&canvas, &shown->clock, box_inset(cut_top(&area, 6 * unit), gap * unit, 0));
    layout->panel = area;
    draw_notes(&canvas, shown, layout);
    for (int i = 0; i < shown->button_count; i++)
        draw_button(&canvas, &shown->buttons[i],
                    box_share(buttons, true, i, shown->button_count, 0.5f * unit));
}

static bool points_at(const NotesView *view, Box box)
{
    return view->has_pointer && box_holds(box, view->pointer);
}

bool notes_view_point(NotesView *view, const Point *pointer)
{
    const bool had_laser = points_at(view, view->layout.now);
    view->has_pointer = pointer != NULL;
    if (pointer)
        view->pointer = *pointer;
    return had_laser || points_at(view, view->layout.now);
}

void notes_view_add_laser(const NotesView *view, Frame *projector)
{
    if (!points_at(view, view->layout.now))
        return;
    const Point share = frame_share(&view->frame, view->pointer);
    const Point centre = {share.x * projector->width, share.y * projector->height};
    const float diameter = projector->height / 36;
    projector->floating = true;
    /* The ring sets it off from a node or a word of any colour. */
    frame_dot(projector, centre, 1.3f * diameter, (Colour){255, 255, 255});
    frame_dot(projector, centre, diameter, (Colour){235, 20, 40});
}

Action notes_view_wheel(const NotesView *view, bool is_forward)
{
    const NotesLayout *layout = &view->layout;
    if (layout->page_count > 1 && points_at(view, layout->panel))
        return turn_page(layout, is_forward);
    return (Action){is_forward ? ACTION_FORWARD : ACTION_BACK};
}
