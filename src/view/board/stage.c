#include "stage.h"

static const float platform = 0.2f; /* half a platform, as a share of the pitch */

/* The root's rise against half its width. It is the same in every view of a puzzle, so that a node
 * keeps its shape. More legs mean narrower trees, which use the height instead; a crowd of leaves
 * needs the width. */
static float steepness(const HanoiBoard *board)
{
    const bool is_crowded = board->node_count / hanoi_board_trees(board) > 64;
    return (1.25f + 0.25f * (float)(board->arity - 2)) * (is_crowded ? 0.62f : 1);
}

/* Widths with the smallest pitch as 1, and rises with the root's as 1. Two legs stand far enough
 * apart for the smaller nodes, if they all leaned towards each other: with two or more of each
 * size that makes a father `arity` times as wide as his son, and thin trees get by with less. */
static void set_proportions(Stage *stage, const HanoiBoard *board)
{
    int counts[HANOI_TREE_MAX_HEIGHT + 1] = {0};
    for (int32_t node = 0; node < board->node_count; node++)
        counts[board->nodes[node].size]++;
    NodeSize *sizes = stage->sizes;
    const float gaps = (float)(board->arity - 1);
    float pitch = 1;
    float span = 0;
    for (int size = 1; size <= board->height; size++) {
        sizes[size].pitch = pitch;
        sizes[size].width = pitch * (gaps + 2 * platform);
        span += pitch * gaps;
        sizes[size].tree_width = fmaxf(span + 2 * platform, sizes[size].width);
        pitch += pitch * gaps * (counts[size] > 1 ? 1 : 0.5f);
    }
    /* Heights shrink more slowly than widths, so that small nodes stay visible. */
    for (int size = 1; size <= board->height; size++)
        sizes[size].rise = fmaxf(powf(sizes[size].pitch / sizes[board->height].pitch,
                                      board->arity == 2 ? 0.644f : 0.52f),
                                 0.04f);
}

static void set_disc_proportions(Stage *stage, int height)
{
    for (int size = 1; size <= height; size++) {
        const float width = 0.18f + 0.82f * (float)size / (float)height;
        stage->sizes[size] = (NodeSize){.width = width, .rise = 1, .tree_width = width};
    }
}

/* How wide the root's tree may be, in gaps between places. */
static float tree_share(const Stage *stage, const HanoiPuzzle *puzzle)
{
    const HanoiBoard *board = puzzle->start;
    /* With only one root about, its neighbours are smaller, and it can borrow their room. */
    if (hanoi_board_trees(board) > 1 || puzzle->kind == HANOI_PUZZLE_TREE || board->arity == 1)
        return 0.92f;
    const NodeSize *root = &stage->sizes[board->height];
    return fminf(1.84f / (1 + root[-1].tree_width / root->tree_width),
                 board->arity == 2 ? 1.26f : 1.45f);
}

static void scale(Stage *stage, int height, float across, float up, float unit)
{
    for (int size = 1; size <= height; size++) {
        NodeSize *node = &stage->sizes[size];
        node->pitch *= across;
        node->width *= across;
        node->tree_width *= across;
        node->rise *= up;
        node->tree_rise = node->rise + node[-1].tree_rise;
        const float bulk = sqrtf(node->pitch * node->rise) / unit;
        node->stroke = fmaxf(fminf(0.142f * unit * powf(bulk, 0.73f), 0.28f * node->pitch), 0.9f);
        node->width = fmaxf(node->width, node->stroke);
    }
}

Stage stage_fit(Box area, const HanoiPuzzle *puzzle, float unit, bool is_packed)
{
    const HanoiBoard *board = puzzle->start;
    const int height = board->height;
    const bool discs = board->arity == 1;
    Stage stage = {.base_height = 0.42f * unit};
    if (discs)
        set_disc_proportions(&stage, height);
    else
        set_proportions(&stage, board);
    const NodeSize *root = &stage.sizes[height];

    /* The largest node that ever has to pass over a whole tree sets the headroom. */
    float rises =
        fmaxf(root[hanoi_board_trees(board) > 1 ? 0 : -1].rise, height > 1 ? 0.3f : 0.8f) +
        (discs ? 0.9f : 0);
    for (int size = 1; size <= height; size++)
        rises += stage.sizes[size].rise;
    const float margin = 0.3f * unit;
    const float share = tree_share(&stage, puzzle);
    const float far_gap = is_packed ? 1.1f * share * root[-1].tree_width / root->tree_width : 1;
    const float far_margin = (is_packed ? far_gap : share) / 2;
    stage.place_gap = area.w / (share / 2 + 2 + far_gap * (float)(board->places - 3) + far_margin);
    stage.far_gap = far_gap * stage.place_gap;
    float across = share * stage.place_gap / root->tree_width;
    float up = fmaxf(area.h - stage.base_height - margin, 1) / rises;
    if (discs) {
        up = fminf(up, 0.125f * across);
    } else {
        const float rise_to_width = steepness(board) * root->width / 2;
        up = fminf(up, rise_to_width * across);
        across = up / rise_to_width;
    }
    scale(&stage, height, across, up, unit);

    const float spare = area.h - stage.base_height - margin - up * rises;
    stage.floor = roundf(area.y + area.h - stage.base_height - fmaxf(0.3f * spare, 0));
    stage.first_x = area.x + share * stage.place_gap / 2;
    stage.base_width =
        discs ? share * stage.place_gap
              : fminf(fminf(0.44f * stage.place_gap, 0.8f * stage.far_gap), 0.9f * root->width);
    stage.area = (Box){area.x, area.y, area.w, stage.floor - area.y};
    return stage;
}

void stage_make_room_for_two(Stage *stage, int height, float unit)
{
    const float factor = 1.9f * stage->place_gap / stage->sizes[height].tree_width - 1;
    if (factor < 1)
        scale(stage, height, factor, factor, unit);
}

Point stage_place(const Stage *stage, int place)
{
    const int far = place > 3 ? place - 3 : 0;
    return (Point){stage->first_x + stage->place_gap * (float)(place - 1 - far) +
                       stage->far_gap * (float)far,
                   stage->floor};
}

Box stage_node_box(const Stage *stage, Point foot, int size)
{
    const NodeSize *node = &stage->sizes[size];
    return (Box){foot.x - node->width / 2, foot.y - node->rise, node->width, node->rise};
}

static Point leg_of(const Stage *stage, const HanoiBoard *board, Point foot, int32_t node, int leg)
{
    const NodeSize *size = &stage->sizes[board->nodes[node].size];
    return (Point){foot.x + size->pitch * ((float)leg - (float)(board->arity - 1) / 2),
                   foot.y - size->rise};
}

static void locate(const Stage *stage, const HanoiBoard *board, int32_t node, Point foot,
                   Point *feet)
{
    feet[node] = foot;
    for (int leg = 0; leg < board->arity; leg++)
        if (hanoi_node_son(board, node, leg) != HANOI_NONE)
            locate(stage, board, hanoi_node_son(board, node, leg),
                   leg_of(stage, board, foot, node, leg), feet);
}

void stage_locate(const Stage *stage, const HanoiBoard *board, Point *feet)
{
    for (int place = 1; place <= board->places; place++)
        if (board->occupants[place - 1] != HANOI_NONE)
            locate(stage, board, board->occupants[place - 1], stage_place(stage, place), feet);
}

Point stage_slot(const Stage *stage, const HanoiBoard *board, const Point *feet, int32_t slot)
{
    const int32_t owner = hanoi_slot_owner(board, slot);
    if (owner == HANOI_NONE)
        return stage_place(stage, slot + 1);
    return leg_of(stage, board, feet[owner], owner, hanoi_slot_leg(board, slot));
}
