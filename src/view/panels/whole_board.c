#include "whole_board.h"

#include "captions.h"
#include "quiz_panel.h"
#include "view/board/layers.h"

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

void whole_board_draw(const Canvas *canvas, const BoardDescription *board, Box box)
{
    const Description *shown = canvas->shown;
    const bool is_gliding = board->is_moving && board->motion.kind == MOTION_GLIDE;
    const size_t first_shape = canvas->frame->shape_count;
    BoardView view;
    board_view_begin(&view, canvas, board, box);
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
        captions_draw_result(canvas, &board->result, result_box(&view));
    canvas->frame->floating = true;
    if (board->handles == HANDLES_EDIT)
        handles_for_editing(&view);
    if (shown->quiz.is_on)
        quiz_panel_mark(&view);
    tags_draw(&view);
    if (shown->look.labels && !shown->is_rushing && !is_gliding)
        labels_draw(&view);
    canvas->frame->floating = false;
    frame_uncover_text(canvas->frame, first_shape);
}

void whole_board_draw_bare(const Canvas *canvas, const BoardDescription *board, Box box)
{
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
    whole_board_draw(canvas, &bare, box);
}
