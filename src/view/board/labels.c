/* The names of positions, wherever they can be read and not mistaken. */
#include "layers.h"

typedef struct {
    HanoiName name;
    Style style;
    float w, h;
    Point foot;
    int32_t father, node; /* `node` stands on the position, or is HANOI_NONE */
} Label;

static Label label_of(const BoardView *view, int32_t father, int leg)
{
    const HanoiBoard *board = view->board;
    const Canvas *canvas = view->canvas;
    const int32_t slot = hanoi_leg_slot(board, father, leg);
    const float pitch = view->stage.sizes[board->nodes[father].size].pitch;
    const Style style =
        text_style(canvas, FONT_MONO, fminf(pitch / (7 * canvas->unit), 1.7f), canvas->theme->ink);
    const HanoiName name = hanoi_position_name(hanoi_slot_position(board, slot), board->arity);
    return (Label){name,
                   style,
                   text_width(canvas, style, name.text),
                   TEXT_HEIGHT * (float)style.size,
                   stage_slot(&view->stage, board, view->feet, slot),
                   father,
                   board->occupants[slot]};
}

static const NodeSize *size_of(const BoardView *view, int32_t node)
{
    return &view->stage.sizes[node == HANOI_NONE ? 0 : view->board->nodes[node].size];
}

static bool has_room(const BoardView *view, Box box, int32_t within)
{
    if (!tags_is_free(view, box))
        return false;
    const Box letters = box_inset(box, 0, 0.1f * box.h);
    for (int32_t node = 0; node < view->board->node_count; node++)
        if (node != within && boxes_overlap(letters, board_node_box(view, node)))
            return false;
    return true;
}

static void put(BoardView *view, const Label *label, Box box)
{
    tags_reserve(view, box);
    text_line(view->canvas, label->style, box, ALIGN_CENTRE, label->name.text);
}

static bool try_at(BoardView *view, const Label *label, Point corner)
{
    const Box box = {corner.x, corner.y, label->w, label->h};
    if (!has_room(view, box, label->node))
        return false;
    put(view, label, box);
    return true;
}

/* Inside the V that stands there, or on top of it. */
static bool try_above(BoardView *view, const Label *label)
{
    const NodeSize *own = size_of(view, label->node);
    const Point inside = {label->foot.x - label->w / 2, label->foot.y - own->rise};
    const bool opens = view->board->arity == 2 && !view->canvas->shown->shows_families &&
                       own->rise > label->h &&
                       own->pitch * (1 - 0.85f * label->h / own->rise) > label->w + own->stroke;
    const bool is_bare = label->node == HANOI_NONE || hanoi_node_is_leaf(view->board, label->node);
    return (opens && try_at(view, label, inside)) ||
           (is_bare && try_at(view, label, (Point){inside.x, inside.y - label->h}));
}

/* Under the platform, on the outer side of its arm. */
static Box box_beside(const BoardView *view, const Label *label, float side)
{
    return box_around(
        (Point){label->foot.x + side * (label->w / 2 + 0.1f * label->h),
                label->foot.y + size_of(view, label->father)->stroke + 0.55f * label->h},
        label->w, label->h);
}

static void label_legs(BoardView *view, int32_t father)
{
    const int arity = view->board->arity;
    /* A label beside an arm could be taken for the neighbour's. So only a node that stands on a
     * place gets them, and only if there is room for all that it needs. */
    const bool is_on_place =
        hanoi_slot_owner(view->board, view->board->nodes[father].slot) == HANOI_NONE;
    Label outer[2];
    Box boxes[2];
    int count = 0;
    for (int leg = 0; leg < arity; leg++) {
        const Label label = label_of(view, father, leg);
        if (label.w + 0.25f * view->canvas->unit > size_of(view, father)->pitch)
            return;
        if (!try_above(view, &label) && is_on_place && (leg == 0 || leg == arity - 1)) {
            boxes[count] = box_beside(view, &label, leg == 0 ? -1 : 1);
            outer[count++] = label;
        }
    }
    for (int i = 0; i < count; i++)
        if (!has_room(view, boxes[i], father))
            return;
    for (int i = 0; i < count; i++)
        put(view, &outer[i], boxes[i]);
}

/* The Towers have no positions to name, so a disc gets its number, as in the verdicts. */
static void label_disc(BoardView *view, int32_t node)
{
    const Canvas *canvas = view->canvas;
    Label label = {hanoi_grouped((uint64_t)view->board->nodes[node].size),
                   text_style(canvas, FONT_MONO, 1, canvas->theme->ink), .node = node};
    label.w = text_width(canvas, label.style, label.name.text);
    label.h = TEXT_HEIGHT * (float)label.style.size;
    const NodeSize *own = size_of(view, node);
    try_at(view, &label,
           (Point){view->feet[node].x + own->width / 2 + 0.15f * label.h,
                   view->feet[node].y - (own->rise + label.h) / 2});
}

void labels_draw(BoardView *view)
{
    const HanoiBoard *board = view->board;
    for (int size = board->height; size > (board->arity > 1); size--) {
        if (board->arity > 1 && view->stage.sizes[size].pitch < 1.2f * view->canvas->unit)
            break;
        for (int32_t node = 0; node < board->node_count; node++)
            if (board->nodes[node].size == size && view->folds[node] == FOLD_NONE)
                (board->arity == 1 ? label_disc : label_legs)(view, node);
    }
}
