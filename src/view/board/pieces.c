/* The nodes of a board: standing, flying, gliding or in the user's hand. */
#include "layers.h"

static const float ghost = 0.3f;

/* These alone do not float: nothing may overlap them by mistake. */
static void draw_standing(const BoardView *view, int32_t except)
{
    view->canvas->frame->floating = false;
    for (int32_t node = 0; node < view->board->node_count; node++)
        if (node != except)
            board_node(view, node, view->feet[node], 1);
    view->canvas->frame->floating = true;
}

static void draw_ghost_goal(const BoardView *view)
{
    const Canvas *canvas = view->canvas;
    const HanoiBoard *goal = canvas->shown->puzzle->goal;
    const Colour colour = theme_faded(canvas->theme, canvas->theme->goal, 0.32f);
    stage_locate(&view->stage, goal, view->scratch);
    for (int32_t node = 0; node < goal->node_count; node++) {
        const int size = goal->nodes[node].size;
        const bool is_seen = view->stage.sizes[size].width > 0.1f * canvas->unit;
        if (is_seen && hanoi_board_size_at(
                           view->board, hanoi_slot_position(goal, goal->nodes[node].slot)) != size)
            board_shape(view, size, view->scratch[node], colour, 0);
    }
}

/* At progress 1 this is the mark that the move leaves. */
static void draw_flight(const BoardView *view, HanoiMove move, double progress)
{
    const int32_t node = hanoi_board_node(view->board, move.to);
    const int size = view->board->nodes[node].size;
    Flight flight;
    /* Undoing a move retraces its path, as the path is the same in both directions. */
    board_flight(view, node, board_foot(view, move.from), view->feet[node], 0, &flight);
    const Point foot = flight_point(&flight, flight_ease(progress));
    if (view->folds[node] == FOLD_HIDDEN) { /* it has landed, and made its subtree whole */
        draw_standing(view, HANOI_NONE);
        return;
    }
    board_dots(view, &flight, FINE_DOT,
               theme_faded(view->canvas->theme, board_colour(view, node), 0.7f));
    if (progress >= 1 || view->stage.sizes[size].width < 0.8f * view->canvas->unit)
        board_halo(view, foot, size,
                   theme_faded(view->canvas->theme, view->canvas->theme->highlight, 0.75f));
    if (progress < 1)
        board_node(view, node, view->feet[node], ghost);
    draw_standing(view, progress < 1 ? node : HANOI_NONE);
    if (progress < 1)
        board_node(view, node, foot, 1);
}

/* The foot of a node whose middle is under the pointer, kept within the stage. */
static Point foot_at_pointer(const BoardView *view, int32_t node, float x, float y)
{
    const Frame *frame = view->canvas->frame;
    const NodeSize *size = &view->stage.sizes[view->board->nodes[node].size];
    return (Point){clamp(x * frame->width, size->width / 2, frame->width - size->width / 2),
                   clamp(y * frame->height + size->rise / 2, size->rise, frame->height)};
}

static void draw_held(const BoardView *view, const Hand *hand)
{
    const int32_t node = hanoi_board_node(view->board, hand->position);
    const int size = view->board->nodes[node].size;
    const Point foot =
        hand->dragging ? foot_at_pointer(view, node, hand->x, hand->y) : view->feet[node];
    if (hand->dragging)
        board_node(view, node, view->feet[node], ghost);
    if (!hand->dragging || view->stage.sizes[size].width < view->canvas->unit)
        board_halo(view, foot, size, view->canvas->theme->highlight);
    draw_standing(view, node);
    board_node(view, node, foot, 1);
}

static void draw_settling(const BoardView *view, const Motion *motion)
{
    const int32_t node = hanoi_board_node(view->board, motion->move.to);
    draw_standing(view, node);
    board_node(view, node,
               point_between(foot_at_pointer(view, node, motion->x, motion->y), view->feet[node],
                             flight_ease(motion->progress)),
               1);
}

/* Draws the trail of the subtree on this node, and returns its offset from where it will land. */
static Point glide_carrier(const BoardView *view, const Motion *motion, int32_t node, Point from)
{
    const Stage *stage = &view->stage;
    const HanoiBoard *board = view->board;
    const NodeSize *size = &stage->sizes[board->nodes[node].size];
    Flight flight;
    flight_begin(&flight, from, view->feet[node], size->tree_width, size->tree_rise,
                 stage_roof(stage, from, view->feet[node]));
    for (int32_t other = 0; other < board->node_count; other++)
        if (motion->pairs[other].carrier == HANOI_NONE)
            flight_avoid(&flight, board_node_box(view, other));
    flight_route(&flight, 0.6f * view->canvas->unit, 0.2f * view->canvas->unit, 0);
    board_dots(view, &flight, FINE_DOT,
               theme_faded(view->canvas->theme, board_colour(view, node), 0.6f));
    const Point foot = flight_point(&flight, flight_ease(motion->progress));
    return (Point){foot.x - view->feet[node].x, foot.y - view->feet[node].y};
}

static void draw_glide(const BoardView *view, const Motion *motion)
{
    const int32_t count = view->board->node_count;
    Point *origins = view->scratch;
    Point *shifts = view->scratch + count;
    stage_locate(&view->stage, motion->before, origins);
    for (int32_t node = 0; node < count; node++)
        if (motion->pairs[node].carrier == node)
            shifts[node] = glide_carrier(view, motion, node, origins[motion->pairs[node].origin]);
    if (motion->progress >= 1) {
        draw_standing(view, HANOI_NONE);
        return;
    }
    for (int32_t node = 0; node < count; node++)
        if (motion->pairs[node].carrier == HANOI_NONE)
            board_node(view, node, view->feet[node], 1);
    for (int32_t node = 0; node < count; node++) {
        const GlidePair pair = motion->pairs[node];
        if (pair.carrier != HANOI_NONE) /* families are exchanged in mid-air */
            board_node(view, motion->progress < 0.5 ? pair.origin : node,
                       (Point){view->feet[node].x + shifts[pair.carrier].x,
                               view->feet[node].y + shifts[pair.carrier].y},
                       1);
    }
}

void pieces_draw(const BoardView *view)
{
    const BoardDescription *lane = view->lane;
    const Motion *motion = &lane->motion;
    const bool flies = lane->is_moving && !lane->is_behind;
    if (lane->shows_goal)
        draw_ghost_goal(view);
    if (lane->hand.holding)
        draw_held(view, &lane->hand);
    else if (motion->kind == MOTION_GLIDE && (lane->marks_last_move || lane->is_moving))
        draw_glide(view, motion);
    else if (flies && motion->kind == MOTION_SETTLE)
        draw_settling(view, motion);
    else if (flies)
        draw_flight(view, motion->kind == MOTION_FORWARD ? lane->last : motion->move,
                    motion->progress);
    else if (lane->marks_last_move && lane->done > 0 && !view->canvas->shown->is_rushing)
        draw_flight(view, lane->last, 1);
    else
        draw_standing(view, HANOI_NONE);
}
