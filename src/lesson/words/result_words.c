#include "result_words.h"

#include "game/tree.h"
#include "homework/lists/own_format/list_header.h"

#include <math.h>

static void compare(Result *result, uint64_t moves, uint64_t other, const char *name)
{
    HanoiText *text = &result->comparisons;
    result->is_beaten |= moves > other;
    const char *gap = text->text[0] ? "\n" : "";
    if (moves == other)
        hanoi_text_add(text, "%sthe same as %s", gap, name);
    else if (moves > other)
        hanoi_text_add(text, "%s%s more than %s", gap, hanoi_grouped(moves - other).text, name);
    else
        hanoi_text_add(text, "%s%s fewer than %s", gap, hanoi_grouped(other - moves).text, name);
}

static void compare_with_t(const HanoiPuzzle *puzzle, const Lane *lane, Result *result)
{
    const bool has_t = puzzle->kind != HANOI_PUZZLE_BOARD && hanoi_board_trees(puzzle->start) == 1;
    if (!has_t || lane->role == ROLE_T || lane->role == ROLE_PRUNED || lane->role == ROLE_G)
        return;
    const uint64_t moves = lane->head.done;
    const uint64_t naive = hanoi_pruned_count(puzzle->start);
    compare(result, moves, naive, "t");
    if (!lane_traits(lane)->is_users && moves < naive)
        hanoi_text_add(&result->comparisons, "\n%.0f%% saved",
                       floor(100 * (double)(naive - moves) / (double)naive + 0.5));
}

static void compare_with_best(const Boards *boards, const Lane *lane, Result *result)
{
    const HanoiPuzzle *puzzle = &boards->scene.puzzle;
    const Lane *best = &boards->lanes[boards_main_lane(boards)];
    if (puzzle->kind != HANOI_PUZZLE_BOARD && hanoi_puzzle_has_formula(puzzle, puzzle->start)) {
        const HanoiStrategy strategy = hanoi_shortest_strategy(puzzle->start);
        compare(result, lane->head.done,
                lane->head.plan->recursion.counts[strategy][puzzle->start->height],
                hanoi_text("%c", hanoi_strategy_letter(strategy)).text);
    } else if ((best->role == ROLE_BEST || best->role == ROLE_SHORTEST) && !best->searching) {
        compare(result, lane->head.done, best->head.plan->length,
                best->proven ? "the shortest" : "the best found");
    }
}

Result result_words(const Boards *boards, const Lane *lane)
{
    Result result = {{"✓ solved"}};
    const HanoiText helped = hanoi_helped_moves(&lane->head.plan->credits, lane->head.done);
    if (helped.text[0])
        result =
            (Result){{"solved with help"}, hanoi_text("on %s", helped.text), .was_helped = true};
    else
        compare_with_t(&boards->scene.puzzle, lane, &result);
    if (lane_traits(lane)->is_users)
        compare_with_best(boards, lane, &result);
    return result;
}
