#include "plan.h"

#include "allocation.h"
#include "effect.h"

#include <stdlib.h>

HanoiPlan *hanoi_plan_new(const HanoiBoard *start)
{
    HanoiPlan *plan = hanoi_allocate(1, sizeof *plan);
    plan->start = hanoi_board_copy(start);
    plan->end = hanoi_board_copy(start);
    hanoi_recursion_init(&plan->recursion, start->arity);
    return plan;
}

void hanoi_plan_free(HanoiPlan *plan)
{
    if (!plan)
        return;
    hanoi_board_free(plan->start);
    hanoi_board_free(plan->end);
    free(plan->tree_counts);
    free(plan->pieces);
    free(plan->calls);
    free(plan);
}

static uint64_t count_pruned(HanoiPlan *plan, int32_t node)
{
    if (node == HANOI_NONE)
        return 0;
    uint64_t count = 1;
    for (int leg = 0; leg < plan->start->arity; leg++)
        count += 2 * count_pruned(plan, hanoi_node_son(plan->start, node, leg));
    plan->tree_counts[node] = count;
    return count;
}

/* Lets calls of t leave out the nodes that the tree on place 1 lacks. */
static void allow_pruning(HanoiPlan *plan)
{
    if (plan->tree_counts)
        return;
    plan->tree_counts = hanoi_allocate((size_t)plan->start->node_count, sizeof *plan->tree_counts);
    count_pruned(plan, plan->start->occupants[0]);
    plan->recursion.tree = plan->start;
    plan->recursion.tree_counts = plan->tree_counts;
}

HanoiPlan *hanoi_plan_procedure(const HanoiBoard *start, HanoiStrategy strategy)
{
    HanoiPlan *plan = hanoi_plan_new(start);
    HanoiCall call = hanoi_outer_call(&plan->recursion, strategy, start->height);
    if (strategy == HANOI_T &&
        (uint64_t)start->node_count != hanoi_tree_nodes(start->arity, start->height)) {
        allow_pruning(plan);
        call.subtree = start->occupants[0];
        call.length = plan->tree_counts[call.subtree];
    }
    hanoi_plan_add_call(plan, &call);
    return plan;
}

static void add_piece(HanoiPlan *plan, HanoiPiece piece, uint64_t length)
{
    piece.first = plan->length;
    plan->pieces =
        hanoi_reserve(plan->pieces, &plan->piece_capacity, plan->piece_count + 1, sizeof piece);
    plan->pieces[plan->piece_count++] = piece;
    plan->length += length;
}

HanoiVerdict hanoi_plan_add_move(HanoiPlan *plan, HanoiMove move, HanoiError *error)
{
    const int32_t node = hanoi_board_node(plan->end, move.from);
    const HanoiVerdict verdict = hanoi_board_move(plan->end, move, error);
    if (verdict == HANOI_LEGAL)
        add_piece(plan, (HanoiPiece){0, move, node, plan->end->nodes[node].slot, HANOI_NONE}, 1);
    return verdict;
}

void hanoi_plan_add_call(HanoiPlan *plan, const HanoiCall *call)
{
    if (call->is_move) {
        hanoi_plan_add_move(plan, hanoi_call_move(call), NULL);
        return;
    }
    if (call->length == 0)
        return;
    if (call->subtree != HANOI_NONE)
        allow_pruning(plan);
    plan->calls =
        hanoi_reserve(plan->calls, &plan->call_capacity, plan->call_count + 1, sizeof *call);
    HanoiCall *added = &plan->calls[plan->call_count];
    *added = *call;
    added->first = plan->length;
    add_piece(plan, (HanoiPiece){.call = (int32_t)plan->call_count++}, call->length);
    HanoiEffects effects = {0};
    hanoi_apply_call(&effects, &plan->recursion, added, plan->length, plan->end);
    hanoi_effects_clear(&effects);
}

typedef struct {
    HanoiPlan *into;
    uint64_t begin, end;
    bool same_start; /* only then does a pruned call mean the same in both plans */
} Taking;

static bool take_whole_calls(void *context, const HanoiCall *statement)
{
    const Taking *taking = context;
    if (statement->first >= taking->end || hanoi_call_end(statement) <= taking->begin)
        return false;
    if (statement->first < taking->begin || hanoi_call_end(statement) > taking->end ||
        (statement->subtree != HANOI_NONE && !taking->same_start))
        return true;
    hanoi_plan_add_call(taking->into, statement);
    return false;
}

HanoiPlan *hanoi_plan_prefix(const HanoiPlan *plan, uint64_t count)
{
    Taking taking = {hanoi_plan_new(plan->start), 0, count, true};
    hanoi_plan_visit(plan, take_whole_calls, &taking);
    return taking.into;
}

HanoiPlan *hanoi_plan_rest(const HanoiPlan *plan, uint64_t count)
{
    HanoiBoard *start = hanoi_plan_board_at(plan, count);
    Taking taking = {hanoi_plan_new(start), count, plan->length, count == 0};
    hanoi_board_free(start);
    hanoi_plan_visit(plan, take_whole_calls, &taking);
    return taking.into;
}

void hanoi_plan_append(HanoiPlan *plan, const HanoiPlan *rest)
{
    hanoi_plan_visit(rest, take_whole_calls, &(Taking){plan, 0, rest->length, plan->length == 0});
}

HanoiPlan *hanoi_plan_copy(const HanoiPlan *plan)
{
    HanoiPlan *copy = hanoi_duplicate(plan, 1, sizeof *plan);
    copy->start = hanoi_board_copy(plan->start);
    copy->end = hanoi_board_copy(plan->end);
    copy->pieces = hanoi_duplicate(plan->pieces, plan->piece_count, sizeof *plan->pieces);
    copy->piece_capacity = plan->piece_count;
    copy->calls = hanoi_duplicate(plan->calls, plan->call_count, sizeof *plan->calls);
    copy->call_capacity = plan->call_count;
    copy->tree_counts = NULL;
    if (plan->tree_counts)
        allow_pruning(copy);
    return copy;
}

HanoiBoard *hanoi_plan_board_at(const HanoiPlan *plan, uint64_t done)
{
    if (done >= plan->length)
        return hanoi_board_copy(plan->end);
    HanoiBoard *board = hanoi_board_copy(plan->start);
    HanoiEffects effects = {0};
    for (size_t i = 0; i < plan->piece_count && plan->pieces[i].first < done; i++) {
        const HanoiPiece *piece = &plan->pieces[i];
        if (piece->call == HANOI_NONE)
            hanoi_board_relink(board, piece->node, piece->slot);
        else
            hanoi_apply_call(&effects, &plan->recursion, &plan->calls[piece->call], done, board);
    }
    hanoi_effects_clear(&effects);
    return board;
}

void hanoi_plan_visit(const HanoiPlan *plan, HanoiVisitor *visitor, void *context)
{
    HanoiCall move = {.is_move = true, .subtree = HANOI_NONE, .length = 1};
    for (size_t i = 0; i < plan->piece_count; i++) {
        const HanoiPiece *piece = &plan->pieces[i];
        if (piece->call != HANOI_NONE) {
            hanoi_call_visit(&plan->recursion, &plan->calls[piece->call], visitor, context);
            continue;
        }
        move.first = piece->first;
        move.height = plan->start->nodes[piece->node].size;
        move.arguments[0] = piece->move.from;
        move.arguments[1] = piece->move.to;
        visitor(context, &move);
    }
}

void hanoi_cursor_seek(HanoiCursor *cursor, const HanoiPlan *plan, uint64_t done)
{
    size_t low = 0;
    for (size_t high = plan->piece_count; low + 1 < high;) {
        const size_t middle = low + (high - low) / 2;
        if (plan->pieces[middle].first <= done)
            low = middle;
        else
            high = middle;
    }
    cursor->plan = plan;
    cursor->done = done;
    cursor->piece = low;
    cursor->walking = false;
}

bool hanoi_cursor_next(HanoiCursor *cursor, HanoiMove *move)
{
    const HanoiPlan *plan = cursor->plan;
    if (cursor->done >= plan->length)
        return false;
    const HanoiPiece *piece = &plan->pieces[cursor->piece];
    if (piece->call == HANOI_NONE) {
        *move = piece->move;
    } else {
        if (!cursor->walking)
            hanoi_walk_seek(&cursor->walk, &plan->recursion, &plan->calls[piece->call],
                            cursor->done);
        *move = hanoi_walk_move(&cursor->walk);
        cursor->walking = hanoi_walk_advance(&cursor->walk, &plan->recursion);
    }
    cursor->piece += !cursor->walking;
    cursor->done++;
    return true;
}

HanoiMove hanoi_plan_move_at(const HanoiPlan *plan, uint64_t done)
{
    HanoiCursor cursor;
    HanoiMove move = {0};
    hanoi_cursor_seek(&cursor, plan, done);
    hanoi_cursor_next(&cursor, &move);
    return move;
}
