/* The keys, each of which is also a button. */
#include "pages.h"

#include "keys.h"

enum { GROUPS_IN_FIRST_COLUMN = 3 };

static const float heading_units = 2;

static Action action_of(const KeyBinding *binding)
{
    return (Action){binding->action, .value = (uint64_t)binding->value};
}

static void draw_row(const Canvas *canvas, const KeyRow *row, Box box)
{
    const float unit = canvas->unit;
    const Style style = text_style(canvas, FONT_SANS_BOLD, 1, canvas->theme->ink);
    const float words_x = box.x + 8.6f * unit;
    for (const KeyBinding *binding = row->bindings; binding->action; binding++) {
        if (!binding->label)
            continue;
        const HanoiName label = keys_label(binding->label, canvas->shown->has_mac_keys);
        const float width =
            fmaxf(text_width(canvas, style, label.text) + 0.6f * unit, 1.45f * unit);
        const Box spot = cut_left(&box, width + 0.2f * unit);
        text_badge(canvas, style,
                   (Box){spot.x, spot.y + 0.07f * unit, width, spot.h - 0.14f * unit},
                   canvas->theme->panel, label.text);
        frame_button(canvas->frame, spot, action_of(binding));
    }
    frame_button(canvas->frame, box, action_of(row->bindings));
    cut_left(&box, fmaxf(words_x - box.x, 0.4f * unit));
    text_line(canvas, text_style(canvas, FONT_SANS, 1, canvas->theme->muted), box, ALIGN_LEFT,
              row->does);
}

/* Draws the rows up to `end`. */
static void draw_column(const Canvas *canvas, const KeyRow *row, const KeyRow *end, Box box,
                        float row_height)
{
    const float unit = canvas->unit;
    for (; row < end; row++) {
        if (row->heading) {
            Box heading = cut_top(&box, heading_units * unit);
            cut_top(&heading, 0.4f * unit);
            text_line(canvas, text_style(canvas, FONT_SANS_BOLD, 1.3f, canvas->theme->ink), heading,
                      ALIGN_LEFT, row->heading);
        }
        draw_row(canvas, row, cut_top(&box, row_height));
    }
}

void help_page_draw(const Canvas *canvas, Box box)
{
    const float unit = canvas->unit;
    const KeyRow *const first = keys_table();
    const KeyRow *second = first;
    const KeyRow *end = first;
    for (int groups = 0; end->does; end++)
        if (end->heading && groups++ == GROUPS_IN_FIRST_COLUMN)
            second = end;
    box = box_inset(box, fmaxf((box.w - 58 * unit) / 2, 0), -0.4f * unit);
    const float row_height =
        fminf((box.h - GROUPS_IN_FIRST_COLUMN * heading_units * unit) / (float)(second - first),
              1.7f * unit);
    draw_column(canvas, first, second, cut_left(&box, box.w / 2 - 0.5f * unit), row_height);
    cut_left(&box, unit);
    text_paragraph(canvas, text_style(canvas, FONT_SANS, 1, canvas->theme->muted),
                   cut_bottom(&box, 2.7f * unit), ALIGN_LEFT,
                   "After Joost Engelfriet, The Trees of Hanoi, arXiv:1710.04551.");
    draw_column(canvas, second, end, box, row_height);
}
