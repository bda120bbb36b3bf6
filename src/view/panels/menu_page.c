#include "pages.h"

#include "base/arithmetic.h"

enum { LONG_COLUMN = 8 }; /* more would not be taken in at a glance */

/* In fingers. */
static const float least_width = 2.4f;
static const float most_width = 9;
static const float most_height = 1.35f;

void menu_page_draw_buttons(const Canvas *canvas, const Button *buttons, int count, int current,
                            Box box)
{
    const float finger = canvas->frame->finger;
    const float gap = finger / 16;
    const int most_rows = HANOI_MAX((int)(box.h / finger), 1);
    const int most_columns = HANOI_MAX((int)(box.w / (least_width * finger)), 1);
    count = HANOI_MIN(count, most_rows * most_columns);
    const int least_columns = (count + most_rows - 1) / most_rows;
    const int columns =
        count > LONG_COLUMN ? HANOI_MIN(HANOI_MAX(least_columns, 2), most_columns) : least_columns;
    const int rows = (count + columns - 1) / columns;
    const float width = fminf(box.w / (float)columns, most_width * finger);
    const float height = fminf(box.h / (float)rows, most_height * finger);
    const Style style = {FONT_SANS_BOLD, (int)(0.36f * finger), canvas->theme->ink};
    /* They stand at the bottom, near the thumb that has just asked for them. */
    box =
        box_inset(cut_bottom(&box, (float)rows * height), (box.w - (float)columns * width) / 2, 0);
    for (int i = 0; i < count; i++) {
        const int column = i / rows;
        const Box spot = {box.x + width * (float)column, box.y + height * (float)(i % rows), width,
                          height};
        const Box face = box_inset(spot, gap, gap);
        frame_box(canvas->frame, face, 3 * gap,
                  i == current ? canvas->theme->highlight : canvas->theme->panel);
        text_paragraph(canvas, style, box_inset(face, 2 * gap, 0), ALIGN_CENTRE, buttons[i].does);
        frame_button(canvas->frame, spot, button_action(&buttons[i]));
    }
}

void menu_page_draw(const Canvas *canvas, Box box)
{
    menu_page_draw_buttons(canvas, canvas->shown->menu, canvas->shown->menu_count, -1, box);
}
