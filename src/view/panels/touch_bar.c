/* Large buttons, for what a finger asks for most. */
#include "footer.h"

static const float thickness = 1.4f; /* fingers */

Box touch_bar_cut(Box *screen, float finger)
{
    return screen->h > screen->w ? cut_bottom(screen, thickness * finger)
                                 : cut_right(screen, 1.15f * thickness * finger);
}

/* `reach` is how far it points to the right; it is negative for the left. */
static void draw_arrow(Frame *frame, Point centre, float reach, Colour colour)
{
    const Point tip = {centre.x + reach, centre.y};
    const float stroke = 0.24f * fabsf(reach);
    const float barb = 0.75f * reach;
    frame_line(frame, (Point){centre.x - reach, centre.y}, tip, stroke, colour);
    frame_line(frame, (Point){tip.x - barb, tip.y - barb}, tip, stroke, colour);
    frame_line(frame, (Point){tip.x - barb, tip.y + barb}, tip, stroke, colour);
}

static void draw_play(Frame *frame, Point centre, float reach, bool is_playing, Colour colour)
{
    const Box box = box_around(centre, 1.5f * reach, 1.8f * reach);
    if (is_playing) {
        Box bars = box;
        frame_box(frame, cut_left(&bars, box.w / 3), 0, colour);
        frame_box(frame, cut_right(&bars, box.w / 3), 0, colour);
    } else {
        frame_triangle(frame, (Point){box.x, box.y}, (Point){box.x, box.y + box.h},
                       (Point){box.x + 1.1f * box.w, centre.y}, colour);
    }
}

static void draw_button(const Canvas *canvas, Button button, Box spot, float gap, bool is_main)
{
    Frame *frame = canvas->frame;
    const Theme *theme = canvas->theme;
    const Colour ink = is_main ? theme->paper : theme->ink;
    const Box face = box_inset(spot, gap, gap);
    const float reach = 3 * gap;
    frame_box(frame, face, 2.5f * gap, is_main ? theme->ink : theme->paper);
    frame_button(frame, spot, button_action(&button));
    if (button.does)
        text_paragraph(canvas, (Style){FONT_SANS_BOLD, (int)(0.4f * frame->finger), ink}, face,
                       ALIGN_CENTRE, button.does);
    else if (button.action == ACTION_PLAY)
        draw_play(frame, box_centre(spot), reach, canvas->shown->is_playing, ink);
    else
        draw_arrow(frame, box_centre(spot), button.action == ACTION_BACK ? -reach : reach, ink);
}

void touch_bar_draw(const Canvas *canvas, Box bar)
{
    const Footer *footer = &canvas->shown->footer;
    const float gap = fminf(bar.w, bar.h) / 16;
    frame_box(canvas->frame, bar, 0, canvas->theme->panel);
    bar = box_inset(bar, gap, gap);

    /* The last is asked for most, so it is half as large again, and where the thumb is. */
    Box (*const cut)(Box *, float) = bar.w > bar.h ? cut_left : cut_top;
    const float length = fmaxf(bar.w, bar.h) / ((float)footer->large_count + 0.5f);
    for (int i = 0; i < footer->large_count; i++) {
        const bool is_last = i + 1 == footer->large_count;
        draw_button(canvas, footer->large[i], is_last ? bar : cut(&bar, length), gap, is_last);
    }
}
