/* The places: their bases, their numbers, and what they are for. */
#include "layers.h"

static void draw_group(BoardView *view, int first, int last, const char *name, Colour colour)
{
    const Canvas *canvas = view->canvas;
    const Stage *stage = &view->stage;
    const Style style = text_style(canvas, FONT_SANS_BOLD, 1, canvas->theme->muted);
    const float left = stage_place(stage, first).x - 0.44f * stage->place_gap;
    const Box row = {left, stage->floor + stage->base_height + 1.35f * canvas->unit,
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
        const Box peg = {foot.x - width / 2, foot.y - height, width, height + width / 2};
        /* The result of a finished game may need an empty peg's room. */
        frame_add(canvas->frame,
                  (Shape){SHAPE_BOX, .gives_way = view->lane->result.headline.text[0] != '\0',
                          .colour = theme_faded(theme, colour, 0.6f), .box = peg,
                          .radius = width / 2});
    }
    frame_box(canvas->frame,
              (Box){foot.x - stage->base_width / 2, foot.y, stage->base_width, stage->base_height},
              stage->base_height, colour);
    const Style style =
        text_style(canvas, FONT_SANS_BOLD, stage->place_gap > 5 * canvas->unit ? 1.1f : 1,
                   is_goal ? theme->ink : theme->muted);
    const HanoiText label = hanoi_text("%d%s%s", place, is_named ? " " : "",
                                       is_named ? canvas->shown->labels->goal : "");
    const Box box = box_around((Point){foot.x, foot.y + stage->base_height + 0.72f * canvas->unit},
                               text_width(canvas, style, label.text), 1.25f * canvas->unit);
    text_line(canvas, style, box, ALIGN_CENTRE, label.text);
    tags_reserve(view, box);
}

static void draw_border(const BoardView *view, int last_old)
{
    const Canvas *canvas = view->canvas;
    const Stage *stage = &view->stage;
    const float x = stage_place(stage, last_old).x + stage->place_gap / 2;
    const float top = stage->floor - stage->sizes[view->board->height].tree_rise;
    const int dashes = (int)((stage->floor + 2 * canvas->unit - top) / canvas->unit);
    for (int i = 0; i < dashes; i++)
        frame_box(canvas->frame,
                  box_around((Point){x, top + canvas->unit * ((float)i + 0.5f)},
                             fmaxf(0.09f * canvas->unit, 1), 0.55f * canvas->unit),
                  0, canvas->theme->base);
}

void bases_draw(BoardView *view)
{
    const Theme *theme = view->canvas->theme;
    const Labels *labels = view->canvas->shown->labels;
    const int trees = hanoi_board_trees(view->board);
    const int places = view->board->places;
    /* In the proof, any of the empty places will do as a goal. */
    const bool is_proof = trees > 1 && view->canvas->shown->is_proof;
    const int last_new = is_proof ? places : 2 * trees;
    for (int place = 1; place <= places; place++) {
        const bool is_goal = place > trees && place <= last_new;
        draw_place(view, place, is_goal, is_goal && trees == 1);
    }
    if (trees == 1)
        return;
    draw_group(view, 1, trees, labels->old_places, theme->base);
    draw_group(view, trees + 1, last_new, labels->new_places, theme->goal);
    if (places > last_new)
        draw_group(view, places, places, labels->spare_place, theme->base);
    if (is_proof)
        draw_border(view, trees);
}
