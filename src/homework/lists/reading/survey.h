/* What the sample of a list shows before any move is made: the shape of the moves, what each record
 * is, where the moves start below the titles, and what is in doubt.
 *
 * A doubt is a reason to think that the list was misread. A list in doubt can still be solved, but
 * it is never called illegal or unfinished: it is "unreadable", and the doubt is the explanation.
 * No other reading is tried. */
#ifndef HANOI_SURVEY_H
#define HANOI_SURVEY_H

#include "homework/lists/shape/match.h"

/* Start with all zeros. */
typedef struct {
    HanoiMoveShape shape;
    HanoiMatcher matcher;                     /* ready for the record that follows the sample */
    HanoiMatch matches[HANOI_SAMPLE_RECORDS]; /* one for each record of the sample */
    size_t first; /* the record with the first move; the sample's length if there is none */
    bool has_title;
    uint64_t passed_line;             /* of a title that reads like a move, or 0 */
    const HanoiRecord *unclear_start; /* one that could be either a title or the first move */
    /* The first doubt of each kind, with its line, or empty. */
    HanoiError lasting_doubt;
    HanoiError early_doubt; /* about how the list starts; a few legal moves dispel it */
} HanoiSurvey;

/* Replaces any earlier survey, and keeps pointers to the records and the puzzle. Fails if a record
 * above the first move is a broken move, or if there is text but no move. */
bool hanoi_survey(HanoiSurvey *survey, HanoiRecords *records, const HanoiPuzzle *puzzle,
                  bool takes_any_names, HanoiError *error);
void hanoi_survey_free(HanoiSurvey *survey);

#endif
