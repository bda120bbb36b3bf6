/* The page of keys, each of which is also a button. */
#include "parts.h"

enum { GROUPS_IN_FIRST_COLUMN = 3 };

static const float heading_units = 2;

/* Takes their room off the left of the box. */
static void draw_keys(const Canvas *canvas, const KeyLine *row, Box *box)
{
    const float unit = canvas->unit;
    const Style style = text_bold(canvas, 1);
    for (const Button *button = row->keys; button < row->keys + row->count; button++) {
        const float width =
            fmaxf(text_width(canvas, style, button->key.text) + 0.6f * unit, 1.45f * unit);
        const Box spot = cut_left(box, width + 0.2f * unit);
        text_badge(canvas, style,
                   (Box){spot.x, spot.y + 0.07f * unit, width, spot.h - 0.14f * unit},
                   canvas->theme->panel, button->key.text);
        frame_button(canvas->frame, spot, button_action(button));
    }
}

static void draw_row(const Canvas *canvas, const KeyLine *row, Box box)
{
    const float words_x = box.x + 8.6f * canvas->unit;
    draw_keys(canvas, row, &box);
    frame_button(canvas->frame, box, button_action(row->keys));
    cut_left(&box, fmaxf(words_x - box.x, 0.4f * canvas->unit));
    text_line(canvas, text_muted(canvas, 1), box, ALIGN_LEFT, row->does);
}

/* Draws the rows up to `end`. */
static void draw_column(const Canvas *canvas, const KeyLine *row, const KeyLine *end, Box box,
                        float row_height)
{
    const float unit = canvas->unit;
    for (; row < end; row++) {
        if (row->heading) {
            Box heading = cut_top(&box, heading_units * unit);
            cut_top(&heading, 0.4f * unit);
            text_line(canvas, text_bold(canvas, 1.3f), heading, ALIGN_LEFT, row->heading);
        }
        draw_row(canvas, row, cut_top(&box, row_height));
    }
}

void citation_draw(const Canvas *canvas, Box box)
{
    Frame *frame = canvas->frame;
    const Colour colour = canvas->theme->muted;
    const size_t first_line = frame->shape_count;
    text_paragraph(canvas, text_style(canvas, FONT_SANS, 1, colour), box, ALIGN_LEFT,
                   canvas->shown->labels->citation);
    if (!canvas->shown->device.opens_links)
        return;
    for (size_t i = first_line, end = frame->shape_count; i < end; i++) {
        Box line = frame->shapes[i].box;
        frame_box(frame, cut_bottom(&line, fmaxf(0.06f * canvas->unit, 1)), 0, colour);
    }
    frame_button(frame, box, (Action){ACTION_READ_PAPER});
}

static void draw(const Canvas *canvas, Box box)
{
    const float unit = canvas->unit;
    const KeyLine *const first = canvas->shown->keys;
    const KeyLine *second = first;
    const KeyLine *end = first;
    int groups = 0;
    for (; end->does; end++)
        if (end->heading && groups++ == GROUPS_IN_FIRST_COLUMN)
            second = end;
    box = box_inset(box, fmaxf((box.w - 58 * unit) / 2, 0), -0.4f * unit);
    const float citation = 2.7f * unit;
    const float heading = heading_units * unit;
    if (canvas->is_narrow) {
        citation_draw(canvas, cut_bottom(&box, citation));
        draw_column(canvas, first, end, box,
                    (box.h - (float)groups * heading) / (float)(end - first));
        return;
    }
    const float in_first = (box.h - GROUPS_IN_FIRST_COLUMN * heading) / (float)(second - first);
    const float in_second =
        (box.h - citation - (float)(groups - GROUPS_IN_FIRST_COLUMN) * heading) /
        (float)(end - second);
    const float row_height = fminf(fminf(in_first, in_second), 1.7f * unit);
    draw_column(canvas, first, second, cut_left(&box, box.w / 2 - 0.5f * unit), row_height);
    cut_left(&box, unit);
    citation_draw(canvas, cut_bottom(&box, citation));
    draw_column(canvas, second, end, box, row_height);
}

static Claim claim(const Canvas *canvas, float width)
{
    (void)width;
    return page_claim(canvas, (Point){30, 80});
}

const Panel help_panel = {SITE_PAGE, .claim = claim, .draw = draw};
