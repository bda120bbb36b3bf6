/* The chain of wishes as sentences, each behind the letter of its arrow. */
#include "panel.h"

#include "base/arithmetic.h"

static const float longest_wish = 31; /* in sizes of its text, with its letter */

static float text_units(const Canvas *canvas, float width)
{
    const bool has_room = canvas->shown->board_count == 1 && !canvas->shown->look.code;
    return clamp(width / (longest_wish * canvas->unit), 1, has_room ? 1.4f : 1.1f);
}

/* In a narrow box each may take two lines. */
static float row_height(const Canvas *canvas, float width)
{
    return (width < longest_wish * canvas->unit ? 2.72f : 1.42f * text_units(canvas, width)) *
           canvas->unit;
}

/* For the longest chain that there can be. */
static Claim claim(const Canvas *canvas, float width)
{
    const int rows = HANOI_MIN(canvas->shown->puzzle->start->height, canvas->shown->most_wishes);
    return (Claim){{width, row_height(canvas, width) * (float)rows + 0.6f * canvas->unit},
                   .is_idle = canvas->lane->wishes.count == 0};
}

static void draw(const Canvas *canvas, Box box)
{
    const Wishes *wishes = &canvas->lane->wishes;
    const Theme *theme = canvas->theme;
    const float units = text_units(canvas, box.w);
    const float side = 1.28f * units * canvas->unit;
    cut_top(&box, 0.4f * canvas->unit);
    for (int i = 0; i < wishes->count; i++) {
        const Wish *wish = &wishes->items[i];
        Box row = cut_top(&box, row_height(canvas, box.w));
        text_badge(canvas, text_style(canvas, FONT_SANS_BOLD, 0.85f * units, theme->paper),
                   box_around(box_centre(cut_left(&row, side)), side, side), theme->ink,
                   wish->label);
        cut_left(&row, 0.45f * canvas->unit);
        text_paragraph(canvas,
                       text_style(canvas, i + 1 == wishes->count ? FONT_SANS_BOLD : FONT_SANS,
                                  units, theme->ink),
                       row, ALIGN_LEFT, wish->text.text);
    }
}

const Panel why_panel = {SITE_CAPTION, OMIT_REPEATS, .is_tall = true, .claim = claim, .draw = draw};
