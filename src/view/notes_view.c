#include "notes_view.h"

#include "base/arithmetic.h"
#include "view.h"
#include "view/frame/canvas.h"

void notes_view_free(NotesView *view)
{
    frame_free(&view->frame);
    frame_free(&view->picture);
}

/* It is always dark, so that it neither dazzles nor is taken for the slides. */
static Canvas begin(Frame *frame, float unit, Point size)
{
    const Canvas canvas = {.frame = frame, .theme = theme_of(true), .unit = unit};
    frame_begin(frame, size.x, size.y, canvas.theme->paper);
    return canvas;
}

static Style plain(const Canvas *canvas, float units)
{
    return text_style(canvas, FONT_SANS, units, canvas->theme->muted);
}

static Style bold(const Canvas *canvas, float units)
{
    return text_style(canvas, FONT_SANS_BOLD, units, canvas->theme->ink);
}

static void draw_heading(const Canvas *canvas, const NotesDescription *notes, Box box)
{
    if (notes->is_warning) {
        Style style = bold(canvas, 1);
        style.colour = canvas->theme->paper;
        text_badge(canvas, style, box_inset(box, 0, 0.25f * canvas->unit), canvas->theme->goal,
                   notes->heading);
        return;
    }
    cut_right(&box, text_line(canvas, bold(canvas, 1.1f), box, ALIGN_RIGHT, notes->place.text));
    text_line(canvas, plain(canvas, 1.1f), box, ALIGN_LEFT, notes->heading);
}

static void draw_picture(const Canvas *canvas, const Frame *picture, Box box, Colour border)
{
    const float stroke = ceilf(0.08f * canvas->unit);
    frame_outline(canvas->frame, box_inset(box, -stroke, -stroke), 0, stroke, border);
    frame_place(canvas->frame, picture, box);
}

static void draw_clock(const Canvas *canvas, const ClockDescription *clock, Box box)
{
    const Style spent = bold(canvas, 3.2f);
    const Style of_day = plain(canvas, 2);
    const Box labels = cut_top(&box, 1.3f * canvas->unit);
    text_line(canvas, plain(canvas, 1), labels, ALIGN_LEFT, clock->spent_label);
    text_line(canvas, plain(canvas, 1), labels, ALIGN_RIGHT, clock->time_of_day_label);
    text_line(canvas, spent, box, ALIGN_LEFT, clock->spent.text);
    box.y += (TEXT_BASELINE - TEXT_HEIGHT / 2) * (float)(spent.size - of_day.size);
    text_line(canvas, of_day, box, ALIGN_RIGHT, clock->time_of_day.text);
}

static Action turn_page(const NotesLayout *layout, bool is_forward)
{
    const int page = HANOI_MAX(layout->page + (is_forward ? 1 : -1), 0);
    return (Action){ACTION_NOTES_PAGE, .value = (uint64_t)page};
}

static void draw_pager(const Canvas *canvas, const NotesLayout *layout)
{
    Box row = layout->pager;
    const Box buttons[] = {cut_left(&row, layout->pager.w / 3),
                           cut_right(&row, layout->pager.w / 3)};
    const bool has_more[] = {layout->page > 0, layout->page + 1 < layout->page_count};
    for (int i = 0; i < 2; i++)
        if (has_more[i]) {
            text_badge(canvas, bold(canvas, 1.25f), buttons[i], canvas->theme->rule, i ? "↓" : "↑");
            frame_button(canvas->frame, buttons[i], turn_page(layout, i));
        }
    text_line(canvas, bold(canvas, 1.1f), row, ALIGN_CENTRE,
              hanoi_text("%d / %d", layout->page + 1, layout->page_count).text);
}

static void draw_notes(const Canvas *canvas, const NotesDescription *notes,
                       const NotesLayout *layout)
{
    const Theme *theme = canvas->theme;
    const Style style = text_style(canvas, FONT_SANS, layout->text_units,
                                   notes->has_notes ? theme->ink : theme->muted);
    frame_box(canvas->frame, layout->panel, 0.5f * canvas->unit, theme->panel);
    for (int i = 0; i < layout->line_count; i++) {
        NotesLine line = layout->lines[i];
        text_line(canvas, style, line.box, ALIGN_LEFT,
                  text_take_line(canvas, style, &line.text, line.box.w).text);
    }
    if (layout->page_count > 1)
        draw_pager(canvas, layout);
}

static void draw_button(const Canvas *canvas, const Button *button, Box box)
{
    frame_box(canvas->frame, box, 0.45f * canvas->unit, canvas->theme->panel);
    frame_button(canvas->frame, box, button_action(button));
    const float key = text_width(canvas, bold(canvas, 1), button->key.text);
    const float indent = key > 0 ? key + 0.4f * canvas->unit : 0;
    cut_left(&box, (box.w - indent - text_width(canvas, plain(canvas, 1), button->does)) / 2);
    text_line(canvas, bold(canvas, 1), cut_left(&box, indent), ALIGN_LEFT, button->key.text);
    text_line(canvas, plain(canvas, 1), box, ALIGN_LEFT, button->does);
}

void notes_view_draw(NotesView *view, const NotesDescription *notes, const Frame *projector,
                     Point size)
{
    Frame *picture = &view->picture;
    const Point shape = {projector->width, projector->height};
    const NotesLayout *layout = &view->layout;
    view->layout = notes_layout(notes, view->frame.measure, shape, size);
    const Canvas canvas = begin(&view->frame, layout->unit, size);
    view->frame.picture = layout->now;
    if (layout->unit < SMALLEST_UNIT)
        return;
    picture->measure = projector->measure;
    picture->legible = projector->legible;
    picture->finger = projector->finger;

    draw_heading(&canvas, notes, layout->heading);
    view_draw(picture, &notes->now, shape.x, shape.y);
    notes_view_add_laser(view, picture);
    draw_picture(&canvas, picture, layout->now,
                 notes->is_warning ? canvas.theme->goal : canvas.theme->rule);

    text_line(&canvas, plain(&canvas, 1.1f), layout->next_heading, ALIGN_LEFT, notes->next_heading);
    if (notes->has_next) {
        view_draw(picture, &notes->next, shape.x, shape.y);
        picture->hotspot_count = 0;
        draw_picture(&canvas, picture, layout->next, canvas.theme->rule);
        frame_button(&view->frame, layout->next, (Action){ACTION_TAP});
        text_paragraph(&canvas, plain(&canvas, 1.25f), layout->next_words, ALIGN_LEFT,
                       notes->next_words);
    }

    draw_clock(&canvas, &notes->clock, layout->clock);
    draw_notes(&canvas, notes, layout);
    for (int i = 0; i < notes->button_count; i++)
        draw_button(&canvas, &notes->buttons[i], layout->buttons[i]);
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
