/* A move is wasted if it gets no nearer to the goal. The sum of moves made and moves still needed
 * can only grow, and it first does so at the first wasted move. So as the list streams by, one
 * distance, taken after a whole batch of moves, shows whether that move lies in the batch, and
 * halving then finds it. */
#include "marking.h"

#include "base/allocation.h"
#include "homework/lists/own_format/list_header.h"
#include "search/search.h"

#include <inttypes.h>
#include <stdlib.h>

enum { BATCH = 16384 };

typedef struct {
    HanoiMove move;
    uint64_t number, line;
} ListedMove;

typedef enum { WASTE_NONE_YET, WASTE_FOUND, WASTE_UNKNOWN } Waste;

typedef struct {
    HanoiListReader *list;
    HanoiBoard *board;
    HanoiAnswer best; /* from the start */
    Waste waste;
    ListedMove wasted; /* the first, once it is found */
    int count;
    ListedMove batch[BATCH]; /* the latest moves */
} Marking;

/* The way to the nearest goal. It has a plan only if it took a search. */
static HanoiAnswer way_to_goal(const HanoiListReader *list, const HanoiBoard *board)
{
    HanoiAnswer best = {.at_least = UINT64_MAX};
    for (int place = HANOI_USUAL_GOAL; place <= board->places; place++) {
        if (place != list->goal && list->goal != HANOI_ANY_GOAL)
            continue;
        HanoiBoard *exchanged = hanoi_exchanged_board(board, place);
        const HanoiAnswer way =
            hanoi_puzzle_has_formula(&list->puzzle, board)
                ? (HanoiAnswer){.proven = true, .at_least = hanoi_board_distance(exchanged)}
                : hanoi_puzzle_solve(&list->puzzle, exchanged, NULL);
        const bool is_nearer =
            way.proven ? way.at_least <= best.at_least : way.at_least < best.at_least;
        hanoi_plan_free(is_nearer ? best.plan : way.plan);
        best = is_nearer ? way : best;
        hanoi_board_free(exchanged);
    }
    return best;
}

/* Whether a move has been wasted once the batch is made up to and including `last`. */
static Waste waste_after(const Marking *marking, int last)
{
    const uint64_t made = marking->batch[last].number;
    if (made > marking->best.at_least)
        return WASTE_FOUND;
    HanoiBoard *board = hanoi_board_copy(marking->board);
    for (int i = marking->count - 1; i > last; i--)
        hanoi_board_move(board, hanoi_reversed(marking->batch[i].move), NULL);
    const HanoiAnswer way = way_to_goal(marking->list, board);
    hanoi_plan_free(way.plan);
    hanoi_board_free(board);
    if (way.at_least > marking->best.at_least - made)
        return WASTE_FOUND; /* a lower bound shows that as well */
    return way.proven ? WASTE_NONE_YET : WASTE_UNKNOWN;
}

static void settle_batch(Marking *marking)
{
    int latest = marking->count - 1;
    if (marking->waste == WASTE_NONE_YET && latest >= 0) {
        marking->waste = waste_after(marking, latest);
        for (int earliest = 0; marking->waste == WASTE_FOUND && earliest < latest;) {
            const int middle = (earliest + latest - 1) / 2;
            const Waste waste = waste_after(marking, middle);
            if (waste == WASTE_FOUND)
                latest = middle;
            else if (waste == WASTE_NONE_YET)
                earliest = middle + 1;
            else
                marking->waste = WASTE_UNKNOWN;
        }
        marking->wasted = marking->waste == WASTE_FOUND ? marking->batch[latest] : (ListedMove){0};
    }
    marking->count = 0;
}

/* Where the nodes are all on one place, the writer probably takes the list for a solution. */
static void add_unfinished(const Marking *marking, const char *rule, HanoiText *verdict)
{
    const int goal = hanoi_goal_place(marking->board, marking->list->goal);
    const int place = hanoi_only_place(marking->board);
    const HanoiAnswer way = way_to_goal(marking->list, marking->board);
    hanoi_plan_free(way.plan);
    if (way.proven)
        hanoi_text_add(verdict, ", with %" PRIu64 " still needed%s", way.at_least, rule);
    if (marking->list->number == 0)
        hanoi_text_add(verdict, "; no move was found (what follows a # is a comment)");
    else if (place == goal)
        hanoi_text_add(verdict, "; the tree is on place %d, but not in the shape that it had",
                       goal);
    else if (place > 1)
        hanoi_text_add(
            verdict, "; the tree is on place %d, but the goal is place %d (--goal %d changes that)",
            place, goal, place);
}

static void add_solved(const Marking *marking, const char *rule, HanoiText *verdict)
{
    const HanoiAnswer *best = &marking->best;
    if (marking->list->number == best->at_least) {
        hanoi_text_add(verdict, ", the fewest possible%s", rule);
    } else if (best->proven) {
        hanoi_text_add(verdict, "; the fewest possible%s is %" PRIu64, rule, best->at_least);
        if (marking->waste == WASTE_UNKNOWN)
            hanoi_text_add(verdict, "; which move was wasted first is beyond the search");
    } else {
        hanoi_text_add(verdict, "; the fewest possible%s is not known", rule);
        if (best->plan)
            hanoi_text_add(verdict, ", and the best found is %" PRIu64, best->plan->length);
    }
}

/* For a list that was legal to its end. Returns false if the tower is on another peg than the goal,
 * which is then all that is worth saying. */
static bool conclude(Marking *marking, HanoiMark *mark)
{
    const HanoiListReader *list = marking->list;
    const char *rule = marking->board->ancestor_rule ? " under the ancestor rule" : "";
    const bool is_solved = hanoi_is_at_goal(&list->puzzle, marking->board, list->goal);
    const int place = hanoi_only_place(marking->board);
    settle_batch(marking);
    mark->outcome = is_solved ? HANOI_SOLVED : HANOI_UNFINISHED;
    mark->verdict =
        hanoi_text("%s %" PRIu64 " move%s", is_solved ? "solved in" : "unfinished after",
                   mark->moves, mark->moves == 1 ? "" : "s");
    mark->knows_fewest |= is_solved && mark->moves == mark->fewest;
    mark->wrong_move = marking->wasted.number;
    mark->wrong_line = marking->wasted.line;
    if (!is_solved && marking->board->arity == 1 && mark->moves > 0 && place > 1) {
        const HanoiText peg = hanoi_list_peg_name(list, place);
        /* The list may count its pegs from 0, and then a letter is the safer advice. */
        hanoi_text_add(
            &mark->verdict,
            "; the tower ends on peg %s, but the goal is peg %s (--goal %c changes that)", peg.text,
            hanoi_list_peg_name(list, list->goal).text,
            peg.text[0] == '0' + place ? peg.text[0] : 'A' + place - 1);
        return false;
    }
    (is_solved ? add_solved : add_unfinished)(marking, rule, &mark->verdict);
    if (marking->waste == WASTE_FOUND)
        hanoi_text_add(&mark->verdict,
                       "; the first wasted move is move %" PRIu64 " (%s) on line %" PRIu64,
                       mark->wrong_move, hanoi_list_move_name(list, marking->wasted.move).text,
                       mark->wrong_line);
    return true;
}

static HanoiMark replay(Marking *marking)
{
    HanoiListReader *list = marking->list;
    HanoiMove move;
    HanoiError error = {""};
    HanoiListStep step;
    while ((step = hanoi_list_next(list, marking->board, &move, &error)) == HANOI_LIST_MOVE) {
        hanoi_board_move(marking->board, move, NULL);
        marking->batch[marking->count++] = (ListedMove){move, list->number, list->line};
        if (marking->count == BATCH)
            settle_batch(marking);
    }
    if (step == HANOI_LIST_UNREADABLE)
        return (HanoiMark){HANOI_UNREADABLE, hanoi_text("%s", error.text)};
    HanoiMark mark = {HANOI_ILLEGAL,
                      hanoi_text("%s", error.text),
                      list->number - (step == HANOI_LIST_ILLEGAL),
                      marking->best.proven,
                      marking->best.at_least,
                      list->number,
                      list->line};
    const bool says_more = step == HANOI_LIST_ILLEGAL || conclude(marking, &mark);
    const HanoiText helped = hanoi_helped_moves(&list->credits, mark.moves);
    if (helped.text[0])
        hanoi_text_add(&mark.verdict, "; the file says that hanoi-trees made or hinted %s",
                       helped.text);
    if (list->chosen.text[0])
        hanoi_text_add(&mark.verdict, "; the file chose its puzzle: %s", list->chosen.text);
    if (says_more && hanoi_list_reading(list).text[0])
        hanoi_text_add(&mark.verdict, "; %s", hanoi_list_reading(list).text);
    return mark;
}

HanoiMark hanoi_list_mark(HanoiListReader *list)
{
    Marking *marking = hanoi_allocate(1, sizeof *marking);
    marking->list = list;
    marking->board = hanoi_board_copy(list->puzzle.start);
    marking->best = way_to_goal(list, marking->board);
    marking->waste = marking->best.proven ? WASTE_NONE_YET : WASTE_UNKNOWN;
    const HanoiMark mark = replay(marking);
    hanoi_plan_free(marking->best.plan);
    hanoi_board_free(marking->board);
    free(marking);
    return mark;
}
