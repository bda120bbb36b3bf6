/* An overview of a plan for a timeline, in the same memory however long the plan is. */
#ifndef HANOI_SURVEY_H
#define HANOI_SURVEY_H

#include "plan.h"

enum { HANOI_SURVEY_BINS = 4096 };

/* The moves are shared out evenly over the bins; a short plan has one bin a move. */
typedef struct {
    int bins;
    uint8_t largest[HANOI_SURVEY_BINS];
    bool has_foreign; /* whether the two below are filled in */
    bool foreign[HANOI_SURVEY_BINS];
    uint64_t foreign_moves;
} HanoiSurvey;

void hanoi_survey_sizes(HanoiSurvey *survey, const HanoiPlan *plan);

/* Adds the moves that put a node on one that is not its original ancestor. */
void hanoi_survey_foreign(HanoiSurvey *survey, const HanoiPlan *plan);

/* The nearest point after or before `done` at which a node of at least this size has just moved;
 * failing that, the plan's end or start. */
uint64_t hanoi_next_large_move(const HanoiPlan *plan, uint64_t done, int size);
uint64_t hanoi_previous_large_move(const HanoiPlan *plan, uint64_t done, int size);

#endif
