#include "pages.h"

#include "keys.h"

void help_page_draw(const Canvas *canvas, Box box)
{
    const Theme *theme = canvas->theme;
    const float unit = canvas->unit;
    box = box_inset(box, fmaxf((box.w - 60 * unit) / 2, 0), 0);
    const float scale = box.w > 58 * unit ? 1.15f : 1;
    Box column = box;
    column.w = box.w / 2 - 0.5f * unit;
    int groups = 0;
    for (const KeyRow *row = keys_table(); row->keys; row++) {
        if (row->heading && ++groups == 4)
            column = (Box){box.x + box.w - column.w, box.y, column.w, box.h};
        if (row->heading) {
            cut_top(&column, 0.5f * unit);
            text_line(canvas, text_style(canvas, FONT_SANS_BOLD, 1.4f, theme->ink),
                      cut_top(&column, 2 * unit), ALIGN_LEFT, row->heading);
            frame_box(canvas->frame, cut_top(&column, fmaxf(0.06f * unit, 1)), 0, theme->rule);
            cut_top(&column, 0.2f * unit);
        }
        Box line = cut_top(&column, 1.6f * unit);
        text_line(canvas, text_style(canvas, FONT_MONO_BOLD, scale, theme->ink),
                  cut_left(&line, 7.8f * scale * unit), ALIGN_LEFT, row->keys);
        text_line(canvas, text_style(canvas, FONT_SANS, scale, theme->muted), line, ALIGN_LEFT,
                  row->does);
    }
    text_paragraph(
        canvas, text_style(canvas, FONT_SANS, 1, theme->muted), cut_bottom(&column, 8.4f * unit),
        ALIGN_LEFT,
        "Bring the tree to place 2, one leaf at a time. A node may only stand on a larger one.\n"
        "A presenter remote steps too.\n"
        "After Joost Engelfriet, The Trees of Hanoi, arXiv:1710.04551.");
}
