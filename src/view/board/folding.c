/* Which whole subtrees are drawn as the paper's triangles. */
#include "layers.h"

static int32_t count_nodes(const HanoiBoard *board, int32_t node)
{
    if (node == HANOI_NONE)
        return 0;
    int32_t count = 1;
    for (int leg = 0; leg < board->arity; leg++)
        count += count_nodes(board, hanoi_node_son(board, node, leg));
    return count;
}

/* A node of a pruned tree is whole with as many as it had at the start. */
static bool is_whole(const BoardView *view, int32_t node)
{
    const HanoiBoard *board = view->board;
    const bool is_pruned = view->canvas->shown->puzzle->kind == HANOI_PUZZLE_TREE;
    const uint64_t whole = is_pruned ? (uint64_t)count_nodes(view->lane->start, node)
                                     : hanoi_tree_nodes(board->arity, board->nodes[node].size);
    return (uint64_t)count_nodes(board, node) == whole;
}

/* Hides what the node carries, and returns whether all of that is of this family. */
static bool hide_above(const BoardView *view, int32_t node, int family)
{
    bool is_pure = board_family(view->board, node) == family;
    view->folds[node] = FOLD_HIDDEN;
    for (int leg = 0; leg < view->board->arity; leg++)
        if (hanoi_node_son(view->board, node, leg) != HANOI_NONE)
            is_pure &= hide_above(view, hanoi_node_son(view->board, node, leg), family);
    return is_pure;
}

/* The node that flies alone, or is in the user's hand: its tree is not whole until it lands. */
static bool carries_loose_node(const BoardView *view, int32_t node)
{
    const Motion *motion = &view->lane->motion;
    HanoiPosition loose = view->lane->hand.position;
    if (!view->lane->hand.holding) {
        if (!view->lane->is_moving || motion->kind == MOTION_GLIDE)
            return false;
        loose = motion->kind == MOTION_FORWARD ? view->lane->last.to : motion->move.to;
    }
    const HanoiPosition position = board_position(view, node);
    return loose.depth > position.depth &&
           hanoi_same_position(hanoi_position_prefix(loose, position.depth, view->board->arity),
                               position);
}

static void fold_from(const BoardView *view, int32_t node)
{
    const HanoiBoard *board = view->board;
    const int size = view->lane->fold.size;
    if (node == HANOI_NONE || board->nodes[node].size < size)
        return;
    for (int leg = 0; board->nodes[node].size > size && leg < board->arity; leg++)
        fold_from(view, hanoi_node_son(board, node, leg));
    if (board->nodes[node].size == size && is_whole(view, node) && !carries_loose_node(view, node))
        view->folds[node] =
            hide_above(view, node, board_family(board, node)) ? FOLD_PURE : FOLD_MIXED;
}

void folding_begin(BoardView *view)
{
    const Fold *fold = &view->lane->fold;
    for (int i = 0; fold->size > 0 && i < fold->count; i++)
        fold_from(view, hanoi_board_node(view->board, fold->positions[i]));
}

void folding_reserve(BoardView *view)
{
    const Canvas *canvas = view->canvas;
    for (int32_t node = 0; view->lane->fold.size > 0 && node < view->board->node_count; node++)
        if (view->folds[node] == FOLD_PURE || view->folds[node] == FOLD_MIXED)
            tags_reserve(view, box_inset(board_triangle_box(view, node, view->feet[node]),
                                         0.3f * canvas->unit, 0.1f * canvas->unit));
}
