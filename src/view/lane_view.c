#include "lane_view.h"

#include "bases.h"
#include "captions.h"
#include "handles.h"
#include "heading.h"
#include "labels.h"
#include "pieces.h"
#include "quiz_panel.h"
#include "scenes.h"
#include "tags.h"
#include "timeline.h"
#include "transport.h"

/* Over the places that the finished game leaves empty. */
static Box result_box(const BoardView *view)
{
    const Stage *stage = &view->stage;
    const int trees = hanoi_board_trees(view->board);
    const NodeSize *root = &stage->sizes[view->board->height];
    const float reach = root->tree_width / 2 + 0.4f * view->canvas->unit;
    Box box = stage->area;
    if (view->board->arity == 1 && trees == 1 &&
        box.h - root->tree_rise - root->rise > 7 * view->canvas->unit)
        box.h -= root->tree_rise + root->rise; /* above the pegs */
    else if (trees == 1)
        cut_left(&box, stage_place(stage, 2).x + reach - box.x);
    else
        box.w = stage_place(stage, trees + 1).x - reach - box.x;
    return box;
}

static void call_out_foreign(BoardView *view)
{
    const Canvas *canvas = view->canvas;
    const HanoiPosition to = view->lane->head.last.to;
    const Box node =
        stage_node_box(&view->stage, board_foot(view, to), hanoi_board_size_at(view->board, to));
    const Point top = {box_centre(node).x, node.y - 0.2f * canvas->unit};
    Tag tag = {top, {top.x, top.y - 1.5f * canvas->unit}, {"not its ancestor"}};
    tags_pin(view, &tag, 1, text_style(canvas, FONT_SANS_BOLD, 1, canvas->theme->paper),
             canvas->theme->bad);
}

static void draw_board(const Canvas *canvas, const Lane *lane, Box box)
{
    const Lesson *lesson = canvas->lesson;
    const bool is_moving = lane_is_moving(lane);
    const bool is_over = lane->head.done > 0 && lesson_is_solved(lesson, lane) && !is_moving &&
                         !lesson->hands_on.hand.holding &&
                         (lane->role == ROLE_YOU || playhead_at_end(&lane->head));
    const bool is_asking = lesson->quiz.count > 0 && !lesson->quiz.revealed;
    const size_t first_shape = canvas->frame->shape_count;
    BoardView view;
    board_view_begin(&view, canvas, lane, box);
    bases_draw(&view);
    if (lane->role == ROLE_YOU)
        handles_for_play(&view);
    pieces_draw(&view, !is_asking && !lesson->hands_on.hint_shown && !is_over);
    if (is_over)
        captions_draw_result(canvas, lane, result_box(&view));
    if (scenes_can_edit(lesson) && !is_moving)
        handles_for_editing(&view);
    if (is_asking)
        quiz_panel_mark(&view);
    if (lesson->look.code && !transport_is_rushing(lesson) && !is_over)
        tags_parameters(&view);
    if (pieces_last_was_foreign(lesson, lane) && !is_asking && !lesson->hands_on.hand.holding &&
        !is_over)
        call_out_foreign(&view);
    if (lesson->look.labels && !transport_is_rushing(lesson) &&
        !(is_moving && lane->motion.kind == MOTION_GLIDE))
        labels_draw(&view);
    frame_uncover_text(canvas->frame, first_shape);
}

void lane_view_draw(const Canvas *canvas, const Lane *lane, Box box)
{
    const Lesson *lesson = canvas->lesson;
    const bool is_low = box.w > 2.2f * box.h;
    const Box timeline = cut_bottom(&box, TIMELINE_UNITS * canvas->unit);
    /* Its length would give away how many moves are left. */
    if (lane->role != ROLE_YOU || !lesson->hands_on.advice_hidden)
        timeline_draw(canvas, lane, timeline,
                      lesson->quiz.on ? lane->head.plan->length : transport_length(lesson));
    if (lesson->look.family)
        cut_bottom(&box, 0.3f * canvas->unit); /* for the marks over the timeline */
    const float caption_height = captions_height(canvas, box.w);
    if (lesson->quiz.on)
        quiz_panel_draw(canvas, lane, &box);
    else if (caption_height > 0)
        captions_draw(canvas, lane, cut_bottom(&box, caption_height));
    if (is_low)
        heading_beside(canvas, lane, &box);
    else
        heading_above(canvas, lane, &box);
    draw_board(canvas, lane, box);
}

void lane_view_draw_bare(const Canvas *canvas, const Lane *lane, Box box)
{
    const size_t first_shape = canvas->frame->shape_count;
    BoardView view;
    board_view_begin(&view, canvas, lane, box);
    bases_draw(&view);
    pieces_draw(&view, false);
    if (canvas->lesson->look.labels)
        labels_draw(&view);
    frame_uncover_text(canvas->frame, first_shape);
}
