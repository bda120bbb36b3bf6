#include "bases.h"

#include "tags.h"

static void draw_group(BoardView *view, int first, int last, const char *name, Colour colour)
{
    const Canvas *canvas = view->canvas;
    const Stage *stage = &view->stage;
    const Style style = text_style(canvas, FONT_SANS_BOLD, 1, canvas->theme->muted);
    const float left = stage_place(stage, first).x - 0.44f * stage->place_gap;
    const Box row = {left, stage->floor + stage->base_height + 1.6f * canvas->unit,
                     stage_place(stage, last).x + 0.44f * stage->place_gap - left,
                     1.4f * canvas->unit};
    const float width = text_line(canvas, style, row, ALIGN_CENTRE, name);
    Box line = box_around(box_centre(row), row.w, fmaxf(0.1f * canvas->unit, 1));
    const float arm = (row.w - width) / 2 - 0.5f * canvas->unit;
    frame_box(canvas->frame, cut_left(&line, arm), 0, colour);
    frame_box(canvas->frame, cut_right(&line, arm), 0, colour);
    tags_reserve(view, box_around(box_centre(row), width, row.h));
}

static void draw_place(BoardView *view, int place, bool is_goal, bool is_named)
{
    const Canvas *canvas = view->canvas;
    const Theme *theme = canvas->theme;
    const Stage *stage = &view->stage;
    const Point foot = stage_place(stage, place);
    const Colour colour = is_goal ? theme->goal : theme->base;
    if (view->board->arity == 1) {
        const NodeSize *pile = &stage->sizes[view->board->height];
        const float width = fminf(0.5f * canvas->unit, 0.3f * stage->sizes[1].width);
        const float height = pile->tree_rise + 0.6f * pile->rise;
        frame_box(canvas->frame,
                  (Box){foot.x - width / 2, foot.y - height, width, height + width / 2}, width,
                  theme_faded(theme, colour, 0.6f));
    }
    frame_box(canvas->frame,
              (Box){foot.x - stage->base_width / 2, foot.y, stage->base_width, stage->base_height},
              stage->base_height, colour);
    const Style style =
        text_style(canvas, FONT_SANS_BOLD, stage->place_gap > 5 * canvas->unit ? 1.1f : 1,
                   is_goal ? theme->ink : theme->muted);
    const HanoiText label = hanoi_text("%d%s", place, is_named ? " goal" : "");
    const Box box = box_around((Point){foot.x, foot.y + stage->base_height + 0.85f * canvas->unit},
                               text_width(canvas, style, label.text), 1.4f * canvas->unit);
    text_line(canvas, style, box, ALIGN_CENTRE, label.text);
    tags_reserve(view, box);
}

void bases_draw(BoardView *view)
{
    const Theme *theme = view->canvas->theme;
    const int trees = hanoi_board_trees(view->board);
    const int places = view->board->places;
    for (int place = 1; place <= places; place++) {
        const bool is_goal = place > trees && place <= 2 * trees;
        draw_place(view, place, is_goal, is_goal && trees == 1);
    }
    if (trees == 1)
        return;
    draw_group(view, 1, trees, "old", theme->base);
    draw_group(view, trees + 1, 2 * trees, "new", theme->goal);
    if (places > 2 * trees)
        draw_group(view, places, places, "via", theme->base);
}
