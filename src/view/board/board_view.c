#include "board_view.h"

#include "base/allocation.h"
#include "base/arithmetic.h"

#include <string.h>

void board_view_begin(BoardView *view, const Canvas *canvas, Box bounds)
{
    const HanoiBoard *board = canvas->lane->nodes;
    Frame *frame = canvas->frame;
    frame->points = hanoi_reserve(frame->points, &frame->point_capacity,
                                  3 * (size_t)board->node_count, sizeof *frame->points);
    frame->folds = hanoi_reserve(frame->folds, &frame->fold_capacity, (size_t)board->node_count, 1);
    memset(frame->folds, FOLD_NONE, (size_t)board->node_count);
    *view = (BoardView){.canvas = canvas,
                        .lane = canvas->lane,
                        .board = board,
                        .bounds = bounds,
                        .stage = stage_fit(canvas, bounds),
                        .feet = frame->points,
                        .folds = frame->folds,
                        .scratch = frame->points + board->node_count};
    stage_locate(&view->stage, board, view->feet);
}

int board_family(const HanoiBoard *board, int32_t node)
{
    const HanoiPosition home = board->nodes[node].home;
    if (hanoi_board_trees(board) > 1)
        return home.place - 1;
    return home.depth == 0 ? HANOI_NONE : (int)hanoi_position_prefix(home, 1, board->arity).legs;
}

Colour board_colour(const BoardView *view, int32_t node)
{
    const HanoiBoard *board = view->board;
    return theme_node_colour(view->canvas->theme, view->canvas->shown->shows_families
                                                      ? board_family(board, node) + 1
                                                      : board->height - board->nodes[node].size);
}

void board_shape(const BoardView *view, int size, Point foot, Colour colour, int marks)
{
    Frame *frame = view->canvas->frame;
    const Box box = stage_node_box(&view->stage, foot, size);
    const NodeSize *dimensions = &view->stage.sizes[size];
    if (view->board->arity == 1)
        frame_box(frame, (Box){box.x, box.y, box.w, 0.92f * box.h}, 0.4f * box.h, colour);
    else
        frame_add(frame,
                  (Shape){SHAPE_NODE, .colour = colour, .box = box, .stroke = dimensions->stroke,
                          .node = {view->board->arity, marks, dimensions->pitch}});
}

Box board_triangle_box(const BoardView *view, int32_t node, Point foot)
{
    const NodeSize *size = &view->stage.sizes[view->board->nodes[node].size];
    return box_on(foot, size->tree_width, size->tree_rise);
}

static const Colour white = {255, 255, 255};
static const Colour black = {0, 0, 0};

/* As in the paper, the first family is white and the second black. */
static Colour triangle_fill(const BoardView *view, int32_t node, Colour edge)
{
    const int family = board_family(view->board, node);
    if (view->canvas->shown->shows_families && view->folds[node] == FOLD_PURE && family < 2)
        return family == 0 ? white : black;
    return theme_faded(view->canvas->theme, edge, 0.2f);
}

static void draw_triangle(const BoardView *view, int32_t node, Point foot, float strength)
{
    const Canvas *canvas = view->canvas;
    const Theme *theme = canvas->theme;
    const bool is_mixed = canvas->shown->shows_families && view->folds[node] == FOLD_MIXED;
    const Colour edge = is_mixed ? theme->base : board_colour(view, node);
    const Colour fill = theme_faded(theme, triangle_fill(view, node, edge), strength);
    const Box whole = board_triangle_box(view, node, foot);
    const float stroke = clamp(0.045f * whole.w, 1, 0.28f * canvas->unit);
    const Box box = box_inset(whole, stroke / 2, stroke / 2);
    const bool is_tower = view->board->arity == 1;
    frame_subtree(canvas->frame, box, foot.x, is_tower, stroke, theme_faded(theme, edge, strength),
                  fill);
    const float middle =
        is_tower ? between(box.y + box.h, box.y, 0.24f) : between(box.y, box.y + box.h, 0.24f);
    const float units = fminf(fminf(box.w / 2.8f, box.h / 2.6f) / canvas->unit, 1.9f);
    if (units >= 0.97f && strength == 1)
        text_line(canvas, text_style(canvas, FONT_SANS_BOLD, units, fill.g > 128 ? black : white),
                  box_around((Point){foot.x, middle}, box.w, 0), ALIGN_CENTRE,
                  canvas->shown->labels->subtree);
}

void board_node(const BoardView *view, int32_t node, Point foot, float strength)
{
    static const int marks[HANOI_MAX_ARITY + 1] = {0,
                                                   MARK_FILL,
                                                   MARK_BAR,
                                                   MARK_DOT,
                                                   MARK_LID,
                                                   MARK_FILL | MARK_DOT,
                                                   MARK_BAR | MARK_LID,
                                                   MARK_DOT | MARK_LID,
                                                   MARK_FILL | MARK_LID};
    const Canvas *canvas = view->canvas;
    const int family = canvas->shown->shows_families ? board_family(view->board, node) : HANOI_NONE;
    const int watched = view->lane->pointing.family;
    if (watched > 0 && board_family(view->board, node) != watched - 1)
        strength *= 0.16f;
    if (view->folds[node] == FOLD_PURE || view->folds[node] == FOLD_MIXED)
        draw_triangle(view, node, foot, strength);
    if (view->folds[node] != FOLD_NONE)
        return;
    board_shape(view, view->board->nodes[node].size, foot,
                theme_faded(canvas->theme, board_colour(view, node), strength),
                family == HANOI_NONE ? 0 : marks[family]);
}

void board_halo(const BoardView *view, Point foot, int size, Colour colour)
{
    const float unit = view->canvas->unit;
    const Box box = stage_node_box(&view->stage, foot, size);
    const float w = fmaxf(box.w + 0.5f * unit, 1.1f * unit);
    const float h = fmaxf(box.h + 0.25f * unit, 1.1f * unit);
    frame_box(view->canvas->frame, box_on(foot, w, h), 0.4f * unit, colour);
}

Point board_foot(const BoardView *view, HanoiPosition position)
{
    const int32_t slot = hanoi_board_slot(view->board, position);
    return stage_slot(&view->stage, view->board, view->feet, HANOI_MAX(slot, 0));
}

HanoiPosition board_position(const BoardView *view, int32_t node)
{
    return hanoi_slot_position(view->board, view->board->nodes[node].slot);
}

Box board_node_box(const BoardView *view, int32_t node)
{
    return stage_node_box(&view->stage, view->feet[node], view->board->nodes[node].size);
}

void board_flight(const BoardView *view, int32_t node, Point from, Point to, float extra_lift,
                  Flight *flight)
{
    const HanoiBoard *board = view->board;
    const Stage *stage = &view->stage;
    const NodeSize *size = &stage->sizes[board->nodes[node].size];
    const float unit = view->canvas->unit;
    flight_begin(flight, from, to, size->width, fmaxf(size->rise, 0.8f * unit),
                 stage_roof(stage, from, to));
    for (int32_t other = 0; other < board->node_count; other++)
        if (other != node)
            flight_avoid(flight, board_node_box(view, other));
    if (board->arity == 1) { /* a disc has to come off its peg */
        const float top = stage->floor - stage->sizes[board->height].tree_rise - 0.6f * size->rise;
        flight_avoid(flight, (Box){stage->area.x, top, stage->area.w, 1});
    }
    /* Even a short hop must carry its number clear of the node. */
    const float lift = view->canvas->shown->numbers_paths ? size->rise + unit
                                                          : fmaxf(0.4f * size->rise, 0.7f * unit);
    flight_route(flight, lift, 0.2f * unit, extra_lift);
}

void board_dots(const BoardView *view, const Flight *flight, float units, Colour colour)
{
    const float unit = view->canvas->unit;
    const int dots = (int)(flight_length(flight) / (0.55f * unit)) + 1;
    for (int i = 0; i < dots; i++)
        frame_trail_dot(view->canvas->frame, flight_point(flight, ((float)i + 0.3f) / (float)dots),
                        units * unit, colour);
}

void board_arrow(const BoardView *view, const Flight *flight, Colour colour, float head)
{
    const float unit = view->canvas->unit;
    board_dots(view, flight, BOLD_DOT, colour);
    const Point tip = flight_point(flight, head);
    const Point before = flight_point(flight, head - 0.02f);
    const float length = fmaxf(point_distance(tip, before), 0.001f) / (0.5f * unit);
    const Point along = {(tip.x - before.x) / length, (tip.y - before.y) / length};
    frame_triangle(view->canvas->frame, (Point){tip.x + along.x, tip.y + along.y},
                   (Point){tip.x - along.x - 0.8f * along.y, tip.y - along.y + 0.8f * along.x},
                   (Point){tip.x - along.x + 0.8f * along.y, tip.y - along.y - 0.8f * along.x},
                   colour);
}

void board_proposal(const BoardView *view, HanoiMove move, Colour colour, Detour detour,
                    Flight *flight)
{
    const int32_t node = hanoi_board_node(view->board, move.from);
    const Point from = view->feet[node];
    const Point to = board_foot(view, move.to);
    board_flight(view, node, (Point){from.x + detour.at_start, from.y},
                 (Point){to.x + detour.at_end, to.y}, detour.lift, flight);
    board_node(view, node, to, 0.35f);
    board_arrow(view, flight, colour,
                1 - fminf(0.2f, (view->stage.sizes[view->board->nodes[node].size].rise +
                                 view->canvas->unit) /
                                    fmaxf(flight_length(flight), 1)));
}
