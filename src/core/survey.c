#include "survey.h"

#include "arithmetic.h"
#include "rules.h"

typedef struct {
    HanoiSurvey *survey;
    uint64_t length;
} Binning;

static uint64_t bin_of(const Binning *binning, uint64_t move)
{
    return move * (uint64_t)binning->survey->bins / binning->length;
}

static bool bin_sizes(void *context, const HanoiCall *statement)
{
    const Binning *binning = context;
    const uint64_t bin = bin_of(binning, statement->first);
    if (bin != bin_of(binning, hanoi_call_end(statement) - 1))
        return true;
    uint8_t *largest = &binning->survey->largest[bin];
    *largest = (uint8_t)HANOI_MAX(*largest, statement->height);
    return false;
}

void hanoi_survey_sizes(HanoiSurvey *survey, const HanoiPlan *plan)
{
    *survey = (HanoiSurvey){.bins = (int)HANOI_MIN(plan->length, HANOI_SURVEY_BINS)};
    hanoi_plan_visit(plan, bin_sizes, &(Binning){survey, plan->length});
}

void hanoi_survey_foreign(HanoiSurvey *survey, const HanoiPlan *plan)
{
    survey->has_foreign = true;
    /* t never does it, nor can a single pile, and theirs are the plans too long to replay. */
    const bool is_t =
        plan->piece_count == 1 && plan->call_count == 1 && plan->calls[0].strategy == HANOI_T;
    if (is_t || plan->start->node_count == plan->start->height)
        return;
    const Binning binning = {survey, plan->length};
    HanoiBoard *board = hanoi_board_copy(plan->start);
    HanoiCursor cursor;
    HanoiMove move;
    for (hanoi_cursor_seek(&cursor, plan, 0); hanoi_cursor_next(&cursor, &move);) {
        const int32_t node = hanoi_board_node(board, move.from);
        hanoi_board_relink(board, node, hanoi_board_slot(board, move.to));
        if (hanoi_is_foreign(board, node, board->nodes[node].slot)) {
            survey->foreign[bin_of(&binning, cursor.done - 1)] = true;
            survey->foreign_moves++;
        }
    }
    hanoi_board_free(board);
}

typedef struct {
    uint64_t done, before, after;
    int size;
} Neighbours;

static bool find_neighbours(void *context, const HanoiCall *statement)
{
    Neighbours *found = context;
    if (statement->height < found->size)
        return false;
    const uint64_t end = hanoi_call_end(statement);
    if (statement->is_move && end < found->done)
        found->before = end;
    if (statement->is_move && end > found->done)
        found->after = HANOI_MIN(found->after, end);
    return true;
}

static Neighbours neighbours(const HanoiPlan *plan, uint64_t done, int size)
{
    Neighbours found = {done, 0, plan->length, size};
    hanoi_plan_visit(plan, find_neighbours, &found);
    return found;
}

uint64_t hanoi_next_large_move(const HanoiPlan *plan, uint64_t done, int size)
{
    return neighbours(plan, done, size).after;
}

uint64_t hanoi_previous_large_move(const HanoiPlan *plan, uint64_t done, int size)
{
    return neighbours(plan, done, size).before;
}
