/* Moves that are only thought of, and positions that are pointed at. */
#include "layers.h"

#include "base/arithmetic.h"

static bool stands_on(const HanoiBoard *board, int32_t node, int32_t slot)
{
    for (; node != HANOI_NONE; node = hanoi_slot_owner(board, board->nodes[node].slot))
        if (board->nodes[node].slot == slot)
            return true;
    return false;
}

/* A program may try to move what is not there. */
static const NodeSize *size_of_mover(const BoardView *view, HanoiMove move)
{
    return &view->stage.sizes[HANOI_MAX(hanoi_board_size_at(view->board, move.from), 1)];
}

/* An arc would pass through the subtrees of a node that still carries some. So if it wants to go to
 * the next place, its arrow is straight. */
static bool goes_straight(const BoardView *view, HanoiMove move)
{
    const int32_t node = hanoi_board_node(view->board, move.from);
    const float room = fabsf(board_foot(view, move.to).x - board_foot(view, move.from).x) -
                       0.6f * size_of_mover(view, move)->width;
    return node != HANOI_NONE && move.from.depth == 0 && move.to.depth == 0 &&
           view->board->arity > 1 && room > 3 * view->canvas->unit &&
           (move.from.place == move.to.place + 1 || move.from.place + 1 == move.to.place) &&
           !hanoi_node_is_leaf(view->board, node);
}

/* Draws a stem up between the subtrees that the node carries, and returns the y of its top. */
static float draw_stem(const BoardView *view, HanoiPosition position, Colour colour)
{
    const HanoiBoard *board = view->board;
    const int32_t slot = hanoi_board_slot(board, position);
    const Point foot = board_foot(view, position);
    const float notch = foot.y - view->stage.sizes[hanoi_board_size_at(board, position)].rise;
    float top = notch;
    for (int32_t node = 0; node < board->node_count; node++)
        if (stands_on(board, node, slot))
            top = fminf(top, view->feet[node].y - view->stage.sizes[board->nodes[node].size].rise);
    if (top == notch)
        return INFINITY;
    Flight stem;
    flight_straight(&stem, (Point){foot.x, notch}, (Point){foot.x, top});
    board_dots(view, &stem, BOLD_DOT, colour);
    return top;
}

/* An arc from the top of the node to the top of its ghost, over all nodes but those that stand on
 * either. It starts no lower than the y `start_y`, and passes above the y `above` if there is room.
 */
static void route_over(const BoardView *view, HanoiMove move, float start_y, float above,
                       Flight *flight)
{
    const HanoiBoard *board = view->board;
    const float unit = view->canvas->unit;
    const int32_t from = hanoi_board_slot(board, move.from);
    const int32_t to = hanoi_board_slot(board, move.to);
    const float rise = size_of_mover(view, move)->rise + 0.3f * unit;
    const Point start = board_foot(view, move.from);
    const Point end = board_foot(view, move.to);
    flight_begin(flight, (Point){start.x, fminf(start.y - rise, start_y)},
                 (Point){end.x, end.y - rise}, 0.8f * unit, 0.9f * unit,
                 stage_roof(&view->stage, start, end));
    for (int32_t node = 0; node < board->node_count; node++)
        if (!stands_on(board, node, from) && !stands_on(board, node, to))
            flight_avoid(flight, board_node_box(view, node));
    flight_route(flight, 1.2f * unit, 0.7f * unit, 0);
    const float lift =
        flight->points[FLIGHT_SAMPLES / 2].y - fmaxf(above, view->bounds.y + 0.8f * unit);
    if (lift > 0)
        flight_route(flight, 1.2f * unit, 0.7f * unit, lift);
}

/* Returns the middle of the arrow. */
static Point draw_arrow(const BoardView *view, HanoiMove move, Colour colour, float above,
                        bool has_stem)
{
    const NodeSize *size = size_of_mover(view, move);
    Flight flight;
    if (goes_straight(view, move)) {
        const Point start = board_foot(view, move.from);
        const Point end = board_foot(view, move.to);
        const float inset = copysignf(0.3f * size->width, end.x - start.x);
        const float y = start.y - 0.45f * size->rise;
        flight_straight(&flight, (Point){start.x + inset, y}, (Point){end.x - inset, y});
    } else {
        route_over(view, move, has_stem ? draw_stem(view, move.from, colour) : INFINITY, above,
                   &flight);
    }
    board_arrow(view, &flight, colour,
                1 - 0.5f * view->canvas->unit / fmaxf(flight_length(&flight), view->canvas->unit));
    return flight.points[FLIGHT_SAMPLES / 2];
}

static void draw_ghost(const BoardView *view, HanoiMove move)
{
    board_node(view, hanoi_board_node(view->board, move.from), board_foot(view, move.to), 0.22f);
}

static bool shows_wishes(const BoardView *view)
{
    return view->canvas->shown->look.why && view->lane->is_at_rest && !view->lane->hand.holding;
}

static void draw_wishes(BoardView *view)
{
    const Canvas *canvas = view->canvas;
    const Wishes *wishes = &view->lane->wishes;
    const int count = shows_wishes(view) ? wishes->count : 0;
    Tag tags[MAX_WISHES];
    float above = INFINITY; /* larger nodes' arrows run over those of smaller ones */
    for (int i = count - 1; i >= 0; i--) {
        const Wish *wish = &wishes->items[i];
        const Colour colour = board_colour(view, hanoi_board_node(view->board, wish->move.from));
        const Point middle = draw_arrow(view, wish->move, colour, above, false);
        above = fminf(above, middle.y - 1.9f * canvas->unit);
        tags[i] = (Tag){middle, middle, hanoi_text("%s", wish->label)};
    }
    tags_pin(view, tags, count, FONT_SANS_BOLD, 1.1f, canvas->theme->ink);
}

void arrows_draw_marks(const BoardView *view)
{
    const Pointing *pointing = &view->lane->pointing;
    const Canvas *canvas = view->canvas;
    for (int i = 0; i < pointing->mark_count; i++) {
        const int32_t node = hanoi_board_node(view->board, pointing->marks[i]);
        const Point foot = board_foot(view, pointing->marks[i]);
        if (hanoi_board_slot(view->board, pointing->marks[i]) == HANOI_NONE)
            continue;
        if (node != HANOI_NONE && view->folds[node] != FOLD_NONE)
            frame_box(canvas->frame,
                      box_inset(board_triangle_box(view, node, foot), -0.15f * canvas->unit,
                                -0.3f * canvas->unit),
                      0.4f * canvas->unit, canvas->theme->highlight);
        else /* an empty position is marked as large as what is missing there */
            board_halo(view, foot,
                       node == HANOI_NONE ? HANOI_MAX(view->lane->fold.size, 1)
                                          : view->board->nodes[node].size,
                       canvas->theme->highlight);
    }
    for (int i = 0; shows_wishes(view) && i < view->lane->wishes.count; i++)
        draw_ghost(view, view->lane->wishes.items[i].move);
    if (pointing->has_arrow && hanoi_board_size_at(view->board, pointing->arrow.from) > 0)
        draw_ghost(view, pointing->arrow);
}

void arrows_draw(BoardView *view)
{
    const Pointing *pointing = &view->lane->pointing;
    const Theme *theme = view->canvas->theme;
    draw_wishes(view);
    if (!pointing->has_arrow)
        return;
    const Point middle = draw_arrow(
        view, pointing->arrow, pointing->is_refused ? theme->alert : theme->ink, INFINITY, true);
    Tag tag = {middle, middle, hanoi_text("%s", view->canvas->shown->labels->refused)};
    tags_pin(view, &tag, pointing->is_refused, FONT_SANS_BOLD, 1.4f, theme->bad);
}
