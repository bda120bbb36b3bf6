#include "lane.h"

#include "panel.h"
#include "view/board/layers.h"

static float caption_units(const Canvas *canvas)
{
    return canvas->shown->board_count == 1 && !canvas->is_small ? 1.25f : 1.1f;
}

float caption_height(const Canvas *canvas, float width)
{
    const Description *shown = canvas->shown;
    const bool has_long_ones = shown->look.code || shown->shows_users_moves;
    const float length = (has_long_ones ? 62.0f : 46.0f) * canvas->unit; /* in the smallest text */
    const float lines = fmaxf(ceilf(length / fmaxf(width, canvas->unit) + 0.1f),
                              shown->boards->caption_need == CAPTION_ALWAYS ? 2 : 1);
    return lines * LINE_SPACING * ceilf((lines > 2 ? 1 : caption_units(canvas)) * canvas->unit) +
           0.2f * canvas->unit;
}

static bool fits(const Canvas *canvas, const char *text, Box box)
{
    const Style smallest = text_plain(canvas, 1);
    return text_height(canvas, smallest, text, box.w) <= box.h + 0.05f * canvas->unit;
}

void caption_draw(const Canvas *canvas, Box box)
{
    const Caption *caption = &canvas->lane->caption;
    const bool is_brief = caption->brief.text[0] && !fits(canvas, caption->text.text, box);
    text_paragraph(canvas,
                   text_style(canvas, FONT_SANS, caption_units(canvas),
                              caption->alarming ? canvas->theme->bad : canvas->theme->ink),
                   box, ALIGN_LEFT, is_brief ? caption->brief.text : caption->text.text);
}

/* How the solved game compares. Nothing may lie over it, so it does not float. */
static void draw_result(const Canvas *canvas, const Result *result, Box box)
{
    const char *headline = result->headline.text;
    const char *detail = result->comparisons.text;
    const Style large = text_shrunk(canvas, text_bold(canvas, 2.3f), headline, box.w);
    if (text_width(canvas, large, headline) > box.w) /* the counter has to do */
        return;
    const Style small = text_style(
        canvas, FONT_SANS_BOLD, clamp(box.w / canvas->unit / 11, 1, 1.6f),
        result->is_beaten || result->was_helped ? canvas->theme->muted : canvas->theme->good);
    const float head_height = LINE_SPACING * (float)large.size;
    const float detail_height =
        fminf(text_height(canvas, small, detail, box.w), box.h - head_height);
    cut_top(&box, (box.h - head_height - detail_height) / 2);
    text_line(canvas, large, cut_top(&box, head_height), ALIGN_CENTRE, headline);
    text_paragraph(canvas, small, cut_top(&box, detail_height), ALIGN_CENTRE, detail);
}

/* Over the places that the finished game leaves empty. */
static Box result_box(const BoardView *view)
{
    const Stage *stage = &view->stage;
    const int trees = hanoi_board_trees(view->board);
    const NodeSize *root = &stage->sizes[view->board->height];
    const float reach = root->tree_width / 2 + 0.9f * view->canvas->unit;
    Box box = stage->area;
    if (view->board->arity == 1 && trees == 1 &&
        box.h - root->tree_rise - root->rise > 7 * view->canvas->unit)
        box.h -= root->tree_rise + root->rise; /* above the pegs */
    else if (stage->shelf > 0)
        box.h = stage->shelf - box.y;
    else if (trees == 1)
        cut_left(&box, stage_place(stage, 2).x + reach - box.x);
    else
        box.w = stage_place(stage, trees + 1).x - reach - box.x;
    return box;
}

void lane_draw_board(const Canvas *canvas, Box box)
{
    const BoardDescription *board = canvas->lane;
    const Description *shown = canvas->shown;
    const bool is_gliding = board->is_moving && board->motion.kind == MOTION_GLIDE;
    const size_t first_shape = canvas->frame->shape_count;
    BoardView view;
    board_view_begin(&view, canvas, box);
    folding_begin(&view);
    bases_draw(&view);
    canvas->frame->floating = true;
    arrows_draw_marks(&view);
    if (board->handles == HANDLES_PLAY)
        handles_for_play(&view);
    pieces_draw(&view);
    folding_reserve(&view);
    arrows_draw(&view);
    canvas->frame->floating = false;
    if (board->result.headline.text[0])
        draw_result(canvas, &board->result, result_box(&view));
    canvas->frame->floating = true;
    if (board->handles == HANDLES_EDIT)
        handles_for_editing(&view);
    for (PanelKind kind = 0; kind < PANELS; kind++)
        if (panel_of(kind)->mark && panel_is_on(shown, kind))
            panel_of(kind)->mark(&view);
    tags_draw(&view);
    if (shown->look.labels && !shown->is_rushing && !is_gliding)
        labels_draw(&view);
    canvas->frame->floating = false;
    frame_uncover_text(canvas->frame, first_shape);
}

void lane_draw_bare_board(const Canvas *canvas, Box box)
{
    const BoardDescription *board = canvas->lane;
    const BoardDescription bare = {.nodes = board->nodes,
                                   .start = board->start,
                                   .last = board->last,
                                   .motion = board->motion,
                                   .is_moving = board->is_moving,
                                   .is_behind = board->is_behind,
                                   .is_at_rest = board->is_at_rest,
                                   .fold = board->fold,
                                   .wishes = board->wishes,
                                   .shows_goal = board->shows_goal &&
                                                 canvas->shown->puzzle->kind == HANOI_PUZZLE_TREE};
    Canvas own = *canvas;
    own.lane = &bare;
    lane_draw_board(&own, box);
}
