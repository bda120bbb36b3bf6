/* Text on the board. No tag covers another. */
#include "layers.h"

#include "base/arithmetic.h"

void tags_reserve(BoardView *view, Box box)
{
    if (view->tag_count < MAX_TAGS)
        view->tags[view->tag_count++] = box;
}

bool tags_is_free(const BoardView *view, Box box)
{
    const Box bounds = view->bounds;
    if (view->tag_count == MAX_TAGS || box.x < bounds.x || box.x + box.w > bounds.x + bounds.w ||
        box.y < bounds.y || box.y + box.h > bounds.y + bounds.h)
        return false;
    const Box padded = box_inset(box, -0.12f * view->canvas->unit, -0.04f * view->canvas->unit);
    for (int i = 0; i < view->tag_count; i++)
        if (boxes_overlap(padded, view->tags[i]))
            return false;
    return true;
}

static bool find_room(const BoardView *view, Box *box)
{
    /* Outwards in rings, sideways first. */
    static const Point ways[] = {{1, 0},        {-1, 0},       {0, 1},         {0.8f, 0.8f},
                                 {-0.8f, 0.8f}, {0.8f, -0.8f}, {-0.8f, -0.8f}, {0, -1}};
    for (int ring = 0; ring < 40; ring++)
        for (int way = 0; way < (ring ? 8 : 1); way++) {
            const float distance = 0.4f * view->canvas->unit * (float)ring;
            const Box moved = {box->x + ways[way].x * distance, box->y + ways[way].y * distance,
                               box->w, box->h};
            if (tags_is_free(view, moved)) {
                *box = moved;
                return true;
            }
        }
    return false;
}

/* Returns the room found for the badge, which is empty if there is none. */
static Box find_room_and_draw_line(BoardView *view, const Tag *tag, Style style, Colour patch)
{
    const Canvas *canvas = view->canvas;
    const float height = 1.25f * (float)style.size;
    Box box = box_around(
        tag->wanted,
        fmaxf(text_width(canvas, style, tag->text.text) + 0.5f * (float)style.size, height),
        height);
    if (!find_room(view, &box))
        return (Box){0};
    tags_reserve(view, box);
    const Point edge = box_nearest(box, tag->anchor);
    if (point_distance(edge, tag->anchor) > 0.1f * canvas->unit) {
        frame_line(canvas->frame, tag->anchor, edge, fmaxf(0.08f * canvas->unit, 1), patch);
        frame_dot(canvas->frame, tag->anchor, 0.3f * canvas->unit, patch);
    }
    return box;
}

void tags_pin(BoardView *view, Tag *tags, int count, Font font, float units, Colour patch)
{
    const Style style = text_style(view->canvas, font, units, view->canvas->theme->paper);
    for (int i = 0; i < count; i++)
        tags[i].box = find_room_and_draw_line(view, &tags[i], style, patch);
    for (int i = 0; i < count; i++) /* over all the lines */
        text_badge(view->canvas, style, tags[i].box, patch, tags[i].text.text);
}

/* The box of the small nodes around a point, which a tag there would hide. */
static Box thicket_at(const BoardView *view, Point point)
{
    const float unit = view->canvas->unit;
    const Box near = box_around(point, 3 * unit, 4 * unit);
    Point low = point;
    Point high = point;
    for (int32_t node = 0; node < view->board->node_count; node++) {
        const Box box = board_node_box(view, node);
        if (box.h < 2 * unit && boxes_overlap(box, near)) {
            low = (Point){HANOI_MIN(low.x, box.x), HANOI_MIN(low.y, box.y)};
            high = (Point){HANOI_MAX(high.x, box.x + box.w), HANOI_MAX(high.y, box.y + box.h)};
        }
    }
    return (Box){low.x, low.y, high.x - low.x, high.y - low.y};
}

/* Under the platform on the side away from its arm, or beside a place's number. */
static Point parameter_spot(BoardView *view, HanoiPosition position, int height)
{
    const float unit = view->canvas->unit;
    const int arity = view->board->arity;
    const Point foot = board_foot(view, position);
    if (position.depth == 0) {
        const bool is_named = position.place == 2 && hanoi_board_trees(view->board) == 1;
        return (Point){foot.x - (is_named ? 2.6f : 1.25f) * unit, foot.y + 1.05f * unit};
    }
    if (arity == 1)
        return (Point){foot.x - view->stage.sizes[height].width / 2 - unit, foot.y - 0.7f * unit};
    const float side = 2 * (float)(position.legs % (uint64_t)arity) / (float)(arity - 1) - 1;
    const int father = hanoi_board_size_at(
        view->board, hanoi_position_prefix(position, position.depth - 1, arity));
    const NodeSize *size = &view->stage.sizes[father];
    if (size->rise < 1.3f * unit ||
        size->pitch < (arity == 2 ? 0.7f : 1.5f) *
                          unit) { /* no room there: go above, and leave them in sight */
        const Box thicket = thicket_at(view, foot);
        tags_reserve(view, thicket);
        return (Point){foot.x, thicket.y - 1.1f * unit};
    }
    return (Point){foot.x + 0.7f * side * unit, foot.y + size->stroke + 0.75f * unit};
}

static Point above_peg(const BoardView *view, int place)
{
    const NodeSize *pile = &view->stage.sizes[view->board->height];
    const Point foot = stage_place(&view->stage, place);
    return (Point){foot.x,
                   foot.y - pile->tree_rise - 0.6f * pile->rise - 0.5f * view->canvas->unit};
}

static void tag_parameters(BoardView *view)
{
    const Canvas *canvas = view->canvas;
    const CallStack *stack = &view->lane->calls.stack;
    const HanoiCall *call = &stack->walk.levels[stack->selected];
    const HanoiProcedure *procedure =
        &view->lane->code.code.program->procedures[hanoi_call_procedure(call)];
    Tag tags[HANOI_MAX_PLACES];
    int count = 0;
    /* Among small nodes or arrows, tags on the legs would bury the trees. */
    const float least = (view->lane->wishes.count > 0 ? 12 : 5.5f) * canvas->unit;
    const bool has_room = view->stage.sizes[view->board->height].tree_rise >= least;
    /* A tower's peg says as much, and is what a user's program means by its parameters. */
    const bool names_pegs =
        view->board->arity == 1 && (!has_room || canvas->shown->first_board_leads);
    for (int i = 0; i < hanoi_call_arguments(call, view->board->arity); i++) {
        const HanoiPosition position = call->arguments[i];
        if (hanoi_board_slot(view->board, position) == HANOI_NONE) /* a program may name any */
            continue;
        if (position.depth > 0 && !has_room && !names_pegs)
            return;
        const Point spot = names_pegs ? above_peg(view, position.place)
                                      : parameter_spot(view, position, call->height);
        tags[count++] = (Tag){position.depth == 0 || names_pegs ? spot : board_foot(view, position),
                              spot, hanoi_text("%s", procedure->parameters[i].text)};
    }
    tags_pin(view, tags, count, FONT_MONO_BOLD, 1, canvas->theme->tag);
}

static void tag_foreign(BoardView *view)
{
    const Canvas *canvas = view->canvas;
    const HanoiPosition to = view->lane->last.to;
    const Box node =
        stage_node_box(&view->stage, board_foot(view, to), hanoi_board_size_at(view->board, to));
    const Point top = {box_centre(node).x, node.y - 0.2f * canvas->unit};
    Tag tag = {top,
               {top.x, top.y - 1.5f * canvas->unit},
               hanoi_text("%s", canvas->shown->labels->foreign)};
    tags_pin(view, &tag, 1, FONT_SANS_BOLD, 1, canvas->theme->ink);
}

void tags_draw(BoardView *view)
{
    if (view->lane->tags_parameters)
        tag_parameters(view);
    if (view->lane->last_was_foreign)
        tag_foreign(view);
}
