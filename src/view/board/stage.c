#include "stage.h"

enum { ON_FLOOR = 2 }; /* the places under a shelf: the start and the goal */

static const float platform = 0.2f; /* half a platform, as a share of the pitch */

/* The root's rise against half its width. It is the same in every view of a puzzle, so that a node
 * looks the same. More legs mean narrower trees, which use the height instead; a crowd of leaves
 * needs the width, and so do leaves that a finger is to pick. */
static float steepness(const HanoiBoard *board, bool is_for_finger)
{
    const bool is_crowded = is_for_finger || board->node_count / hanoi_board_trees(board) > 64;
    return (1.5f + 0.22f * (float)(board->arity - 2)) * (is_crowded ? 0.56f : 1);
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
        sizes[size].rise = fmaxf(
            powf(sizes[size].pitch / sizes[board->height].pitch, board->arity == 2 ? 0.68f : 0.52f),
            0.04f);
}

static void set_disc_proportions(Stage *stage, int height)
{
    for (int size = 1; size <= height; size++) {
        const float width = 0.18f + 0.82f * (float)size / (float)height;
        stage->sizes[size] = (NodeSize){.width = width, .rise = 1, .tree_width = width};
    }
}

/* Finds the x of each place when they are as close as can be, with the width of the root's tree as
 * 1, and returns the whole width. Beyond the goal, only one of two neighbours can hold the root. */
static float pack_places(const Stage *stage, const HanoiBoard *board, bool root_stays_near,
                         float *places)
{
    const NodeSize *root = &stage->sizes[board->height];
    const bool has_one_root = hanoi_board_trees(board) == 1 && board->arity > 1;
    const float other = has_one_root ? fmaxf(root[-1].tree_width / root->tree_width, 0.45f) : 1;
    const float gap = has_one_root ? 0.06f : 0.085f;
    const float far = root_stays_near ? other : 1;
    places[0] = 0.5f;
    places[1] = places[0] + 1 + gap;
    for (int i = 2; i < board->places; i++)
        places[i] = places[i - 1] + ((i == 2 ? 1 : far) + other) / 2 + gap;
    return places[board->places - 1] + far / 2;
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

/* The largest node that ever has to pass over a whole tree sets the headroom. */
static float headroom(const Stage *stage, const HanoiBoard *board)
{
    const NodeSize *root = &stage->sizes[board->height];
    return fmaxf(root[hanoi_board_trees(board) > 1 ? 0 : -1].rise,
                 board->height > 1 ? 0.3f : 0.8f) +
           (board->arity == 1 ? 0.9f : 0);
}

static float tree_rise(const Stage *stage, int height)
{
    float rise = 0;
    for (int size = 1; size <= height; size++)
        rise += stage->sizes[size].rise;
    return rise;
}

/* Shrinks the scales across and up until nodes have their usual proportions. */
static Point in_proportion(const Stage *stage, const HanoiBoard *board, Point most,
                           bool is_for_finger)
{
    const float half = stage->sizes[board->height].width / 2;
    return (Point){fminf(most.x, most.y / (half * steepness(board, is_for_finger))),
                   fminf(most.y, most.x * half * steepness(board, false))};
}

/* The places are evenly spaced if that costs nothing, and else only as far apart as they must be.
 * For a finger, nodes may be flatter, so that their leaves are further apart. */
static Stage fit_in_a_row(Box area, const HanoiPuzzle *puzzle, float unit, bool root_stays_near,
                          bool is_for_finger)
{
    const HanoiBoard *board = puzzle->start;
    const int height = board->height;
    const bool discs = board->arity == 1;
    Stage stage = {.base_height = 0.33f * unit};
    if (discs)
        set_disc_proportions(&stage, height);
    else
        set_proportions(&stage, board);
    const NodeSize *root = &stage.sizes[height];

    const float rises = headroom(&stage, board) + tree_rise(&stage, height);
    const float margin = 0.1f * unit;
    const float packed_width = pack_places(&stage, board, root_stays_near, stage.places);
    const float widest = area.w / packed_width;
    const Point most = {widest / root->tree_width,
                        fmaxf(area.h - stage.base_height - margin, 1) / rises};
    const Point by = discs ? (Point){most.x, fminf(most.y, 0.125f * most.x)}
                           : in_proportion(&stage, board, most, is_for_finger);
    scale(&stage, height, by.x, by.y, unit);

    const float spare = area.h - stage.base_height - margin - by.y * rises;
    stage.floor = roundf(area.y + area.h - stage.base_height - fmaxf(0.38f * spare, 0));
    /* Both spacings leave a tree of their own width room, and so does any blend of the two. */
    const float cell = area.w / (float)board->places;
    const float evenly = cell / (stage.places[1] - stage.places[0]);
    const float packing =
        widest > evenly ? clamp((root->tree_width - evenly) / (widest - evenly), 0, 1) : 1;
    for (int i = 0; i < board->places; i++)
        stage.places[i] =
            area.x + between(cell * ((float)i + 0.5f), widest * stage.places[i], packing);
    stage.place_gap = stage.places[1] - stage.places[0];
    const float last_gap = stage.places[board->places - 1] - stage.places[board->places - 2];
    stage.base_width =
        discs ? widest : fminf(fminf(0.46f * stage.place_gap, 0.8f * last_gap), 0.9f * root->width);
    stage.area = (Box){area.x, area.y, area.w, stage.floor - area.y};
    return stage;
}

/* For a finger and a single tree in a tall area: the spare places stand on a shelf. */
static Stage fit_with_shelf(Box area, const HanoiPuzzle *puzzle, float unit)
{
    const HanoiBoard *board = puzzle->start;
    const int spares = board->places - ON_FLOOR;
    Stage stage = {.base_height = 0.33f * unit, .place_gap = area.w / 2};
    set_proportions(&stage, board);
    const NodeSize *root = &stage.sizes[board->height];
    const float between_rows = stage.base_height + 2.4f * unit; /* for the places' numbers */
    const float room = area.h - stage.base_height - between_rows;
    const float rises = headroom(&stage, board) + 2 * tree_rise(&stage, board->height);
    const Point most = {0.95f * area.w / (float)spares / root->tree_width, fmaxf(room, 1) / rises};
    const Point by = in_proportion(&stage, board, most, true);
    scale(&stage, board->height, by.x, by.y, unit);

    stage.floor = roundf(area.y + area.h - stage.base_height - 0.38f * (room - by.y * rises));
    stage.shelf = roundf(stage.floor - root->tree_rise - between_rows);
    for (int i = 0; i < ON_FLOOR; i++)
        stage.places[i] = area.x + stage.place_gap * ((float)i + 0.5f);
    for (int i = 0; i < spares; i++)
        stage.places[ON_FLOOR + i] = area.x + area.w * ((float)i + 0.5f) / (float)spares;
    stage.base_width = 0.9f * root->width;
    stage.area = (Box){area.x, area.y, area.w, stage.floor - area.y};
    return stage;
}

float stage_room_for_arrows(const Canvas *canvas, Box bounds)
{
    return canvas->shown->has_arrows ? fminf(5 * canvas->unit, 0.17f * bounds.h) : 0;
}

Stage stage_fit(const Canvas *canvas, Box bounds)
{
    const Description *shown = canvas->shown;
    cut_top(&bounds, stage_room_for_arrows(canvas, bounds));
    cut_bottom(&bounds,
               (hanoi_board_trees(shown->puzzle->start) > 1 ? 2.75f : 1.35f) * canvas->unit);
    const HanoiPuzzle *puzzle = shown->puzzle;
    const Stage usual = fit_in_a_row(bounds, puzzle, canvas->unit,
                                     shown->root_stays_near && !canvas->shows_any_board, false);
    if (!shown->nodes_are_targets || canvas->shows_any_board || puzzle->start->arity == 1 ||
        puzzle->start->height == 1 || usual.sizes[2].pitch >= canvas->frame->finger)
        return usual;
    /* Its leaves would be closer than a finger is wide. A shelf is only for a clear gain. */
    const Stage row = fit_in_a_row(bounds, puzzle, canvas->unit, shown->root_stays_near, true);
    if (hanoi_board_trees(puzzle->start) > 1)
        return row;
    const Stage two = fit_with_shelf(bounds, puzzle, canvas->unit);
    return two.sizes[1].pitch > 1.15f * row.sizes[1].pitch ? two : row;
}

float stage_roof(const Stage *stage, Point from, Point to)
{
    return stage->shelf > 0 && fminf(from.y, to.y) > stage->shelf ? stage->shelf : stage->area.y;
}

Point stage_place(const Stage *stage, int place)
{
    const bool is_on_shelf = stage->shelf > 0 && place > ON_FLOOR;
    return (Point){stage->places[place - 1], is_on_shelf ? stage->shelf : stage->floor};
}

Box stage_node_box(const Stage *stage, Point foot, int size)
{
    return box_on(foot, stage->sizes[size].width, stage->sizes[size].rise);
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
