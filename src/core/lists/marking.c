/* Moves made plus moves still needed can only grow, and the first wasted move is where it first
 * does. So one distance a batch of moves shows whether it lies in that batch, and halving finds
 * it. */
#include "marking.h"

#include "allocation.h"
#include "arithmetic.h"

#include <inttypes.h>
#include <stdlib.h>

enum { BATCH = 16384 };

typedef struct {
    HanoiMove move;
    uint64_t line;
} Listed;

typedef enum { WASTE_NONE_YET, WASTE_FOUND, WASTE_UNKNOWN } Waste;

typedef struct {
    const HanoiPuzzle *puzzle;
    HanoiAnswer best;
    HanoiBoard *board;
    uint64_t made;
    Waste waste;
    Listed wasted;
    uint64_t wasted_number;
    int count;
    Listed batch[BATCH]; /* the latest moves */
} Marking;

static bool distance_of(const Marking *marking, const HanoiBoard *board, uint64_t *distance)
{
    if (hanoi_puzzle_has_formula(marking->puzzle, board)) {
        *distance = hanoi_board_distance(board);
        return true;
    }
    const HanoiAnswer answer = hanoi_puzzle_solve(marking->puzzle, board, NULL);
    hanoi_plan_free(answer.plan);
    *distance = answer.at_least;
    return answer.proven;
}

/* Whether a move has been wasted once `count` moves of the batch are made. */
static Waste waste_after(const Marking *marking, int count)
{
    const uint64_t made = marking->made - (uint64_t)(marking->count - count);
    if (made > marking->best.at_least)
        return WASTE_FOUND;
    HanoiBoard *board = hanoi_board_copy(marking->board);
    for (int i = marking->count - 1; i >= count; i--)
        hanoi_board_move(board, hanoi_reversed(marking->batch[i].move), NULL);
    uint64_t distance;
    const bool known = distance_of(marking, board, &distance);
    hanoi_board_free(board);
    if (distance > marking->best.at_least - made)
        return WASTE_FOUND; /* a lower bound shows that as well */
    return known ? WASTE_NONE_YET : WASTE_UNKNOWN;
}

static void examine_batch(Marking *marking)
{
    if (marking->waste == WASTE_NONE_YET && marking->count > 0) {
        marking->waste = waste_after(marking, marking->count);
        int clean = 0;
        for (int spoilt = marking->count; marking->waste == WASTE_FOUND && clean + 1 < spoilt;) {
            const int middle = (clean + spoilt) / 2;
            const Waste waste = waste_after(marking, middle);
            if (waste == WASTE_UNKNOWN)
                marking->waste = WASTE_UNKNOWN;
            *(waste == WASTE_FOUND ? &spoilt : &clean) = middle;
        }
        marking->wasted = marking->batch[clean];
        marking->wasted_number = marking->made - (uint64_t)(marking->count - clean) + 1;
    }
    marking->count = 0;
}

static void add_waste(const Marking *marking, HanoiText *verdict)
{
    const int arity = marking->board->arity;
    if (marking->waste == WASTE_FOUND)
        hanoi_text_add(
            verdict, "; the first wasted move is move %" PRIu64 " (%s %s) on line %" PRIu64,
            marking->wasted_number, hanoi_position_name(marking->wasted.move.from, arity).text,
            hanoi_position_name(marking->wasted.move.to, arity).text, marking->wasted.line);
}

/* The place that holds every node, or 0. */
static int only_place(const HanoiBoard *board)
{
    int found = 0;
    for (int place = 1; place <= board->places; place++)
        if (board->occupants[place - 1] != HANOI_NONE)
            found = found == 0 ? place : -1;
    return HANOI_MAX(found, 0);
}

/* For a list whose writer probably takes it for a solution. */
static void add_misunderstanding(const Marking *marking, HanoiText *verdict)
{
    const int place = only_place(marking->board);
    if (marking->made == 0)
        hanoi_text_add(verdict, "; no move was found (what follows a # is a comment)");
    else if (place == 2)
        hanoi_text_add(verdict, "; the tree is on place 2, but not in the shape that it had");
    else if (place > 2)
        hanoi_text_add(verdict, "; the tree is on place %d, but the goal is place 2", place);
}

static const char *plural(uint64_t count)
{
    return count == 1 ? "" : "s";
}

static HanoiOutcome conclude(const Marking *marking, HanoiText *verdict)
{
    const uint64_t made = marking->made;
    const HanoiAnswer *best = &marking->best;
    const char *rule = marking->board->ancestor_rule ? " under the ancestor rule" : "";
    if (!hanoi_board_same(marking->board, marking->puzzle->goal)) {
        *verdict = hanoi_text("unfinished after %" PRIu64 " move%s", made, plural(made));
        uint64_t distance;
        if (distance_of(marking, marking->board, &distance))
            hanoi_text_add(verdict, ", with %" PRIu64 " still needed%s", distance, rule);
        add_misunderstanding(marking, verdict);
        add_waste(marking, verdict);
        return HANOI_UNFINISHED;
    }
    *verdict = hanoi_text("solved in %" PRIu64 " move%s", made, plural(made));
    if (made == best->at_least)
        hanoi_text_add(verdict, ", the fewest possible%s", rule);
    else if (best->proven)
        hanoi_text_add(verdict, "; the fewest possible%s is %" PRIu64, rule, best->at_least);
    else
        hanoi_text_add(verdict, "; the fewest possible%s is not known", rule);
    if (made != best->at_least && !best->proven && best->plan)
        hanoi_text_add(verdict, ", and the best found is %" PRIu64, best->plan->length);
    if (made != best->at_least && best->proven && marking->waste == WASTE_UNKNOWN)
        hanoi_text_add(verdict, "; which move was wasted first is beyond the search");
    add_waste(marking, verdict);
    return HANOI_SOLVED;
}

static HanoiOutcome replay(Marking *marking, HanoiListReader *list, HanoiText *verdict)
{
    HanoiMove move;
    HanoiError error;
    HanoiRead read;
    while ((read = hanoi_list_next(list, marking->board, &move, &error)) == HANOI_READ_ONE) {
        if (hanoi_board_move(marking->board, move, &error) != HANOI_LEGAL) {
            *verdict = hanoi_text("%s", hanoi_list_illegal(list, move, &error).text);
            return HANOI_ILLEGAL;
        }
        marking->made++;
        marking->batch[marking->count++] = (Listed){move, list->lines.number};
        if (marking->count == BATCH)
            examine_batch(marking);
    }
    if (read == HANOI_READ_FAULT) {
        *verdict = hanoi_text("%s", error.text);
        return HANOI_UNREADABLE;
    }
    examine_batch(marking);
    return conclude(marking, verdict);
}

HanoiOutcome hanoi_list_mark(HanoiListReader *list, HanoiText *verdict)
{
    Marking *marking = hanoi_allocate(1, sizeof *marking);
    marking->puzzle = &list->puzzle;
    marking->board = hanoi_board_copy(list->puzzle.start);
    marking->best = hanoi_puzzle_solve(&list->puzzle, marking->board, NULL);
    marking->waste = marking->best.proven ? WASTE_NONE_YET : WASTE_UNKNOWN;
    const HanoiOutcome outcome = replay(marking, list, verdict);
    hanoi_plan_free(marking->best.plan);
    hanoi_board_free(marking->board);
    free(marking);
    return outcome;
}
