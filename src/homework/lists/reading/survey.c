#include "survey.h"

#include "homework/lists/own_format/list_header.h"
#include "homework/lists/shape/shape_finder.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static void doubt(HanoiError *about, const HanoiRecord *record, const char *cause)
{
    if (!about->text[0])
        hanoi_fail_at(about, record->line, "in '%s', %s", hanoi_record_excerpt(record).text, cause);
}

/* Whether a record with several moves could be paired up in another way. */
static bool has_unclear_pairs(const HanoiMoveShape *shape, const HanoiMatch *match)
{
    const HanoiWrittenMove *first = &match->moves[0];
    if (match->count < 2 || first->to < first->from)
        return false;
    /* "from: 1 1 3, to: 3 2 2" has all its sources first. */
    const bool lacks_its_to = (first->from->clues & HANOI_CLUE_FROM) && !first->to->clues;
    /* "1 1 1LL 4" may be one move, and lines such as "1LL 4   3L 2R" may run down two columns. */
    const bool runs_on = first->to[1].gap == first->to->gap && !first->from->token.has_suffix;
    const bool may_be_columns = first->to[1].gap == 0 && shape->seen.moves > match->count;
    return (lacks_its_to && match->record->fields.clues & HANOI_CLUE_TO) || runs_on ||
           may_be_columns;
}

/* With a move or two, nothing shows which of "1 3 1" are the places. */
static bool has_unclear_fields(const HanoiMoveShape *shape, const HanoiMatch *match)
{
    const HanoiFields *line = &match->record->fields;
    return shape->seen.moves < HANOI_SEVERAL_MOVES && !shape->seen.has_legs && match->count == 1 &&
           !match->moves[0].to->clues && line->count - hanoi_is_ordinal(&line->fields[0]) > 2;
}

static void doubt_first_move(const HanoiSurvey *survey, const HanoiRecords *records,
                             const HanoiBoard *start, HanoiError *lasting, HanoiError *early)
{
    const HanoiMoveShape *shape = &survey->shape;
    const HanoiMatch *match = &survey->matches[survey->first];
    const HanoiRecord *record = match->record;
    const HanoiWrittenMove *move = &match->moves[0];
    const int source = hanoi_shape_place(shape, move->from, start);
    const int target = hanoi_shape_place(shape, move->to, start);
    const bool is_from_nowhere = source && start->occupants[source - 1] == HANOI_NONE;
    /* The title may be a heading that says "to, from" in unknown words. */
    const bool title_may_reverse = survey->has_title && target == 1;
    const bool is_long = shape->seen.moves >= HANOI_SEVERAL_MOVES;
    const bool is_foreign =
        !hanoi_shape_is_plain(shape) || (is_long && !hanoi_is_own_notation(shape, start));
    /* Rows of figures that show the board are full of empty positions, which are all alike. */
    if (!record->fields.is_directed && start->arity == 1 && record->fields.count > 3 &&
        3 * shape->seen.standstills > shape->seen.moves)
        doubt(lasting, record, "the board seems to be shown, but no moves were found");
    if (is_from_nowhere && (title_may_reverse || is_foreign))
        doubt(
            lasting, record,
            "it is not clear which is the source, as the move seems to start from an empty place");
    if (is_foreign && !shape->seen.has_legs && start->arity > 1 && start->height > 1)
        doubt(early, record,
              "as in all its moves, no position has legs such as 1LL; for the classic Towers, give "
              "--arity 1");
    /* One or two moves among many other lines may be titles, above moves that were not recognised.
     */
    if (is_foreign && !is_long && shape->seen.remarks > 4 * shape->seen.moves)
        doubt(early, record, "there may be a move, but most lines have none");
    if (shape->own_peg_count && hanoi_columns_of(record->text).of[HANOI_PART_TO] == 2)
        doubt(early, record, "there may be a move or a heading");
    if (shape->doubt)
        doubt(lasting, record, shape->doubt);
    const bool is_other_notation =
        start->arity == 1 ? !source || !target : !source && strlen(move->from->token.name.text) > 1;
    if (is_other_notation)
        doubt(lasting, record, "there are not two places of the board");
    if (has_unclear_pairs(shape, match) || has_unclear_fields(shape, match))
        doubt(early, record, "it is not clear which fields make a move, or in which order");
    const uint64_t half_heading = records->half_heading_line;
    if (half_heading > 0 && half_heading < record->line && !move->from->token.has_suffix)
        doubt(early, record,
              "it is not clear which is the source: the header names only one of 'from' and 'to'");
}

static void find_doubts(HanoiSurvey *survey, const HanoiRecords *records, const HanoiBoard *start)
{
    HanoiError *lasting = &survey->lasting_doubt;
    const bool is_own_notation = hanoi_is_own_notation(&survey->shape, start);
    if (records->after_sample == HANOI_READ_FAULT && !is_own_notation)
        *lasting = records->fault;
    if (survey->unclear_start)
        doubt(&survey->early_doubt, survey->unclear_start,
              "it is not clear whether there is a move; start titles with #");
    doubt_first_move(survey, records, start, lasting, &survey->early_doubt);
    /* In any notation but our own, a remark between two moves suggests that the shape was not fully
     * understood. */
    const HanoiMatch *remark = NULL;
    for (size_t i = survey->first + 1; i < records->sample_count && !lasting->text[0]; i++) {
        const HanoiMatch *match = &survey->matches[i];
        if (!remark && hanoi_is_remark(match))
            remark = match;
        const bool is_meant_as_move =
            match->kind == HANOI_RECORD_MOVES || match->kind == HANOI_RECORD_BROKEN_MOVE;
        if (remark && is_meant_as_move && !is_own_notation)
            hanoi_fail_remark(&survey->shape, remark, lasting);
        if (match->numbers_went_back)
            doubt(lasting, match->record, "the numbers go back; write the moves in one column");
    }
}

/* Notes a title that may have been meant as the first move. */
static void pass_title(HanoiSurvey *survey, const HanoiMatch *title, const HanoiPuzzle *puzzle)
{
    survey->has_title = true;
    /* A title has no legs. In a list with legs, the first move from a whole tree must have some. */
    const bool could_start = !survey->shape.seen.has_legs || puzzle->kind == HANOI_PUZZLE_BOARD;
    const bool reads_like_move =
        title->kind == HANOI_RECORD_DESCRIBES_MOVE ||
        (could_start && title->kind == HANOI_RECORD_NAMES_PLACES && title->places[0] == 1);
    if (reads_like_move)
        survey->passed_line = title->record->line;
    if ((reads_like_move && could_start) || title->starts_as_move_1)
        survey->unclear_start = title->record;
}

/* A sample without a move is an empty list if it holds a header at most. Otherwise this fails. */
static bool is_empty_list(const HanoiRecords *records, HanoiError *error)
{
    if (records->after_sample == HANOI_READ_FAULT)
        return hanoi_fail(error, "%s", records->fault.text);
    if (records->commented_digit_line)
        return hanoi_fail_at(error, records->commented_digit_line,
                             "no move was found, since what follows a # is a comment");
    const bool is_whole = records->after_sample == HANOI_READ_END;
    const HanoiText limit =
        hanoi_text("down to line %" PRIu64 ", the limit for titles", records->latest.line);
    for (size_t i = 0; i < records->sample_count; i++) {
        const HanoiRecord *record = &records->sample[i];
        if (!hanoi_is_header_line(record->text) || !is_whole)
            return hanoi_fail_at(error, record->line,
                                 "no move was found in '%s' or %s; a move names two "
                                 "places, as 1LL 4, A to C and left to right do",
                                 hanoi_record_excerpt(record).text,
                                 is_whole ? "below it" : limit.text);
    }
    return true;
}

bool hanoi_survey(HanoiSurvey *survey, HanoiRecords *records, const HanoiPuzzle *puzzle,
                  bool takes_any_names, HanoiError *error)
{
    hanoi_survey_free(survey);
    *survey = (HanoiSurvey){hanoi_find_shape(records, puzzle, takes_any_names),
                            {&survey->shape, puzzle, &records->lexicon, .expects_titles = true}};
    for (size_t i = 0; i < records->sample_count; i++) {
        HanoiMatch *match = &survey->matches[i];
        hanoi_match(match, &survey->matcher, &records->sample[i]);
        if (match->follows_prompt)
            survey->unclear_start = match->record;
        if (!survey->matcher.expects_titles)
            continue;
        if (match->kind == HANOI_RECORD_BROKEN_MOVE)
            return hanoi_fail_remark(&survey->shape, match, error);
        if (hanoi_is_remark(match))
            pass_title(survey, match, puzzle);
        survey->first++;
    }
    if (survey->first == records->sample_count)
        return is_empty_list(records, error);
    find_doubts(survey, records, puzzle->start);
    return true;
}

void hanoi_survey_free(HanoiSurvey *survey)
{
    for (size_t i = 0; i < HANOI_SAMPLE_RECORDS; i++)
        free(survey->matches[i].moves);
}
