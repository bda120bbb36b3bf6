/* What the pointer can take hold of on a board, and the signs that show it. */
#include "layers.h"

#include "game/rules.h"

static void add_spot(const BoardView *view, Hotspot spot, ActionKind kind, HanoiPosition position)
{
    spot.reach *= view->canvas->unit;
    spot.handicap *= view->canvas->unit;
    spot.action = (Action){kind, .position = position};
    frame_hotspot(view->canvas->frame, spot);
}

static void offer_nodes(const BoardView *view)
{
    const HanoiBoard *board = view->board;
    for (int32_t node = 0; node < board->node_count; node++) {
        /* Near a small leaf, that leaf is meant, even if the pointer is on its father. */
        const bool is_leaf = hanoi_node_is_leaf(board, node);
        const Box box = board_node_box(view, node);
        add_spot(view, (Hotspot){GESTURE_PRESS, box, is_leaf ? 1.5f : 0, is_leaf ? 0 : 0.5f},
                 ACTION_GRAB, board_position(view, node));
    }
}

/* A ghost of the node where it may go. Returns its box. */
static Box draw_target(const BoardView *view, int32_t node, int32_t slot)
{
    const Theme *theme = view->canvas->theme;
    const int size = view->board->nodes[node].size;
    const Point foot = stage_slot(&view->stage, view->board, view->feet, slot);
    board_halo(view, foot, size, theme_faded(theme, theme->nodes[3], 0.26f));
    board_node(view, node, foot, 0.45f);
    return stage_node_box(&view->stage, foot, size);
}

static void offer_target(const BoardView *view, HanoiPosition held, int32_t slot)
{
    const HanoiBoard *board = view->board;
    const int32_t node = hanoi_board_node(board, held);
    const int size = board->nodes[node].size;
    const int32_t owner = hanoi_slot_owner(board, slot);
    const int below = owner == HANOI_NONE ? 0 : board->nodes[owner].size;
    /* A wrong target that is too small to aim at needs no refusal, and there may be thousands. */
    if (below > 0 && below <= size && view->stage.sizes[below].width < 0.2f * view->canvas->unit)
        return;
    const HanoiMove move = {held, hanoi_slot_position(board, slot)};
    const Point foot = stage_slot(&view->stage, board, view->feet, slot);
    const Box box = stage_node_box(&view->stage, foot, size);
    const HanoiVerdict verdict = hanoi_board_judge(board, move, NULL);
    if (verdict == HANOI_LEGAL) {
        draw_target(view, node, slot);
        add_spot(view, (Hotspot){GESTURE_PRESS, box, 3, -0.1f}, ACTION_DROP, move.to);
    }
    if (verdict == HANOI_LEGAL || verdict == HANOI_SAME_POSITION) {
        add_spot(view, (Hotspot){GESTURE_RELEASE, box, 5, verdict == HANOI_LEGAL ? -0.7f : 0},
                 ACTION_DROP, move.to);
    } else if (owner != node) {
        const Box point = {foot.x, foot.y - fminf(box.h, view->canvas->unit) / 2, 0, 0};
        add_spot(view, (Hotspot){GESTURE_RELEASE, point, 4, 0}, ACTION_DROP, move.to);
        if (board->occupants[slot] == HANOI_NONE)
            add_spot(view, (Hotspot){GESTURE_PRESS, point, 1, 0}, ACTION_DROP, move.to);
    }
}

/* A finger need not aim: of these, the nearest is meant, from anywhere on the board. Where
 * leaves are only on offer a touch may mean nothing at all, so there it has to be near. */
static void add_touch_spot(const BoardView *view, Gesture gesture, Box box, Action action)
{
    Frame *frame = view->canvas->frame;
    const Box field = view->canvas->shown->nodes_are_targets ? view->bounds : (Box){0};
    frame_hotspot(frame, (Hotspot){gesture, box, frame->finger / 2, 0, action, field});
}

static bool is_legal(const BoardView *view, int32_t node, int32_t slot)
{
    const HanoiMove move = {board_position(view, node), hanoi_slot_position(view->board, slot)};
    return hanoi_board_judge(view->board, move, NULL) == HANOI_LEGAL;
}

/* Most free slots are the legs of the smallest nodes, which nothing can stand on. */
static int32_t next_useful_slot(const HanoiBoard *board, int32_t slot)
{
    for (; slot < hanoi_slot_count(board); slot++) {
        const int32_t owner = hanoi_slot_owner(board, slot);
        if (board->occupants[slot] == HANOI_NONE &&
            (owner == HANOI_NONE || board->nodes[owner].size > 1))
            return slot;
    }
    return HANOI_NONE;
}

/* A leaf with several moves is offered several times, which does no harm. */
static void offer_leaves_to_finger(const BoardView *view)
{
    const HanoiBoard *board = view->board;
    for (int32_t slot = next_useful_slot(board, 0); slot != HANOI_NONE;
         slot = next_useful_slot(board, slot + 1))
        for (int32_t node = 0; node < board->node_count; node++)
            if (hanoi_node_is_leaf(board, node) && is_legal(view, node, slot))
                add_touch_spot(view, GESTURE_PRESS, board_node_box(view, node),
                               (Action){ACTION_GRAB, .position = board_position(view, node)});
}

/* A leaf that is dropped right on one that is no larger was meant to go there. So that illegal move
 * is offered too: the user is told the rule, and does not get the nearest legal move instead. A tap
 * on that other leaf only changes which one is held. */
static void offer_wrong_leaves(const BoardView *view, int32_t held)
{
    const HanoiBoard *board = view->board;
    Frame *frame = view->canvas->frame;
    for (int32_t node = 0; node < board->node_count; node++) {
        const int32_t leg = hanoi_leg_slot(board, node, 0);
        if (node == held || !hanoi_node_is_leaf(board, node) || is_legal(view, held, leg))
            continue;
        const Box box = board_node_box(view, node);
        const Box above = {box.x, box.y - box.h, box.w, box.h};
        const float handicap = frame->finger / 2;
        const Action drop = {ACTION_DROP, .position = hanoi_slot_position(board, leg)};
        const Action grab = {ACTION_GRAB, .position = board_position(view, node)};
        frame_hotspot(frame, (Hotspot){GESTURE_PRESS, box, 0, handicap, grab});
        frame_hotspot(frame, (Hotspot){GESTURE_PRESS, above, 0, handicap, drop});
        frame_hotspot(frame, (Hotspot){GESTURE_RELEASE, box, 0, handicap, drop});
        frame_hotspot(frame, (Hotspot){GESTURE_RELEASE, above, 0, handicap, drop});
    }
}

static void offer_targets_to_finger(const BoardView *view, HanoiPosition held)
{
    const HanoiBoard *board = view->board;
    const int32_t node = hanoi_board_node(board, held);
    add_touch_spot(view, GESTURE_PRESS, board_node_box(view, node),
                   (Action){ACTION_GRAB, .value = true, .position = held});
    add_touch_spot(view, GESTURE_RELEASE, board_node_box(view, node), (Action){ACTION_RELEASE});
    offer_wrong_leaves(view, node);
    for (int32_t slot = next_useful_slot(board, 0); slot != HANOI_NONE;
         slot = next_useful_slot(board, slot + 1)) {
        if (!is_legal(view, node, slot))
            continue;
        const Box box = draw_target(view, node, slot);
        const Action drop = {ACTION_DROP, .position = hanoi_slot_position(board, slot)};
        add_touch_spot(view, GESTURE_PRESS, box, drop);
        add_touch_spot(view, GESTURE_RELEASE, box, drop);
    }
}

static void offer_moves(const BoardView *view)
{
    const Hand *hand = &view->lane->hand;
    if (view->canvas->frame->finger == 0) {
        offer_nodes(view);
        for (int32_t slot = 0; hand->holding && slot < hanoi_slot_count(view->board); slot++)
            offer_target(view, hand->position, slot);
    } else if (hand->holding) {
        offer_targets_to_finger(view, hand->position);
    } else {
        offer_leaves_to_finger(view);
    }
}

void handles_for_play(BoardView *view)
{
    const BoardDescription *lane = view->lane;
    const Theme *theme = view->canvas->theme;
    offer_moves(view);
    if (lane->has_hint && lane->wishes.count == 0) {
        const HanoiPosition from = lane->hint.from;
        Flight flight;
        board_halo(view, board_foot(view, from), hanoi_board_size_at(view->board, from),
                   theme->highlight);
        board_proposal(view, lane->hint, theme->ink, (Detour){0}, &flight);
    }
}

static void draw_bud(BoardView *view, Box box)
{
    tags_reserve(view, box);
    const Canvas *canvas = view->canvas;
    const Point centre = box_centre(box);
    const float stroke = fmaxf(0.13f * box.w, 1);
    frame_dot(canvas->frame, centre, box.w,
              theme_faded(canvas->theme, canvas->theme->nodes[3], 0.22f));
    frame_box(canvas->frame, box_around(centre, 0.6f * box.w, stroke), stroke, canvas->theme->good);
    frame_box(canvas->frame, box_around(centre, stroke, 0.6f * box.w), stroke, canvas->theme->good);
}

void handles_for_editing(BoardView *view)
{
    const HanoiBoard *board = view->board;
    const float unit = view->canvas->unit;
    for (int32_t slot = 0; slot < hanoi_slot_count(board); slot++) {
        const int32_t node = board->occupants[slot];
        const int32_t father = hanoi_slot_owner(board, slot);
        if (node == HANOI_NONE && father == HANOI_NONE)
            continue;
        const Point foot = stage_slot(&view->stage, board, view->feet, slot);
        Box box;
        if (node != HANOI_NONE) {
            box = stage_node_box(&view->stage, foot, board->nodes[node].size);
        } else {
            const float across =
                fminf(0.85f * view->stage.sizes[board->nodes[father].size].pitch, unit);
            box = (Box){foot.x - across / 2, foot.y - 1.1f * across, across, across};
            if (across >= 0.2f * unit)
                draw_bud(view, box);
        }
        const float reach = fmaxf(0.5f, view->canvas->frame->finger / unit);
        add_spot(view, (Hotspot){GESTURE_PRESS, box, reach, 0}, ACTION_TOGGLE_NODE,
                 hanoi_slot_position(board, slot));
    }
}
