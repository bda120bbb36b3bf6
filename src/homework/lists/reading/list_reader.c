#include "list_reader.h"

#include "base/allocation.h"
#include "base/arithmetic.h"
#include "game/rules.h"
#include "homework/lists/own_format/list_header.h"

#include <inttypes.h>
#include <stdlib.h>

/* The header stands above the first move, so a first survey, for the puzzle assumed, must find
 * that move. The survey that counts is the one for the header's puzzle. */
static bool read_header(HanoiListReader *list, const HanoiPuzzle *assumed, HanoiError *error)
{
    hanoi_survey(&list->survey, &list->records, assumed, false, NULL);
    HanoiHeader header = {0};
    HanoiError cause = {""};
    bool good = true;
    for (size_t i = 0; good && i < list->survey.first; i++)
        good = hanoi_header_read(&header, list->records.sample[i].text, &cause) ||
               hanoi_fail_at(error, list->records.sample[i].line, "%s", cause.text);
    if (good)
        list->puzzle = hanoi_header_puzzle(&header, assumed, &cause);
    list->credits = hanoi_credits_prefix(&header.credits, UINT64_MAX);
    hanoi_header_free(&header);
    return good && (list->puzzle.start || hanoi_fail(error, "in its header: %s", cause.text));
}

HanoiListReader *hanoi_list_open(FILE *file, const HanoiPuzzle *assumed, HanoiError *error)
{
    HanoiListReader *list = hanoi_allocate(1, sizeof *list);
    list->goal = HANOI_USUAL_GOAL;
    list->match = &list->latest;
    hanoi_records_open(&list->records, file);
    if (!read_header(list, assumed, error) ||
        !hanoi_survey(&list->survey, &list->records, &list->puzzle, false, error)) {
        hanoi_list_close(list);
        return NULL;
    }
    const HanoiBoard *start = list->puzzle.start;
    if (!hanoi_board_same(start, assumed->start) ||
        (start->ancestor_rule && !assumed->start->ancestor_rule))
        list->chosen = hanoi_puzzle_description(&list->puzzle);
    return list;
}

void hanoi_list_close(HanoiListReader *list)
{
    if (!list)
        return;
    hanoi_puzzle_free(&list->puzzle);
    hanoi_credits_free(&list->credits);
    hanoi_records_close(&list->records);
    hanoi_survey_free(&list->survey);
    free(list->latest.moves);
    free(list);
}

bool hanoi_list_set_goal(HanoiListReader *list, int goal, HanoiError *error)
{
    list->goal = goal;
    return hanoi_check_goal(&list->puzzle, goal, error) &&
           (goal != HANOI_ANY_GOAL ||
            hanoi_survey(&list->survey, &list->records, &list->puzzle, true, error));
}

/* Whether the remark can be passed over on this board without hiding a move. */
static bool is_harmless(const HanoiListReader *list, const HanoiBoard *board)
{
    const HanoiMoveShape *shape = &list->survey.shape;
    const HanoiMatch *match = list->match;
    const HanoiField *field = match->record->fields.fields;
    const int tree_place = hanoi_only_place(board);
    const bool arrived = tree_place > 1 || hanoi_board_same(board, list->puzzle.goal);
    switch (match->kind) {
    case HANOI_RECORD_NOTE:
        return true;
    case HANOI_RECORD_SENTENCE: /* in a list typed by hand, it may be telling of further moves */
        return arrived || !hanoi_is_own_notation(shape, board) || list->interruption.text[0];
    case HANOI_RECORD_LONE_FIELD: /* a place alone is half a move, unless it is the total */
        return field->token.value == list->number || !hanoi_shape_place(shape, field, board);
    case HANOI_RECORD_NAMES_PLACES: /* unless a move could start from the first of them */
        return arrived && (shape->seen.has_legs || match->places[0] != tree_place);
    case HANOI_RECORD_DESCRIBES_MOVE: /* only if it sums up, as "Moved all discs from A to C" */
        return arrived && match->places[0] == 1 && match->places[1] == tree_place;
    default:
        return false;
    }
}

/* Whether the remark begins as a title did and gives a number, as "n = 2" does, after as many moves
 * as a tower needs. */
static bool begins_another_run(const HanoiListReader *list, const HanoiFields *line)
{
    const bool gives_number =
        line->first_word && line->count > 0 && hanoi_is_number(&line->fields->token);
    for (size_t i = 0; gives_number && i < list->survey.first; i++)
        if (line->first_word == list->records.sample[i].fields.first_word)
            return (list->number & (list->number + 1)) == 0;
    return false;
}

/* Even a harmless remark must be the end of the moves. This notes what to say if it is not. */
static bool pass_remark(HanoiListReader *list, const HanoiBoard *board, HanoiError *error)
{
    const HanoiMatch *match = list->match;
    const HanoiRecord *record = match->record;
    if (!is_harmless(list, board))
        return hanoi_fail_remark(&list->survey.shape, match, error);
    if (match->kind >= HANOI_RECORD_NAMES_PLACES)
        list->passed_line = record->line;
    if (board->arity == 1 && begins_another_run(list, &record->fields))
        hanoi_fail_at(&list->interruption, record->line,
                      "with '%s', it holds several runs; give each its own file",
                      hanoi_record_excerpt(record).text);
    else if (hanoi_is_at_goal(&list->puzzle, board, list->goal))
        hanoi_fail_at(&list->survey.lasting_doubt, record->line,
                      "more moves follow the solution and '%s'; give each list its own file",
                      hanoi_record_excerpt(record).text);
    else if (!list->interruption.text[0])
        hanoi_fail_remark(&list->survey.shape, match, &list->interruption);
    return true;
}

/* Reads on to a record that has a move left. */
static HanoiRead find_move(HanoiListReader *list, const HanoiBoard *board, HanoiError *error)
{
    while (list->taken == list->match->count) {
        if (list->survey.first + list->next < list->records.sample_count) {
            list->match = &list->survey.matches[list->survey.first + list->next++];
        } else {
            const HanoiRead read = hanoi_records_next(&list->records, error);
            if (read != HANOI_READ_ONE)
                return read;
            hanoi_match(&list->latest, &list->survey.matcher, &list->records.latest);
            list->match = &list->latest;
        }
        list->taken = 0;
        if (hanoi_is_remark(list->match) && !pass_remark(list, board, error))
            return HANOI_READ_FAULT;
    }
    if (!list->interruption.text[0])
        return HANOI_READ_ONE;
    hanoi_fail(error, "%s", list->interruption.text);
    return HANOI_READ_FAULT;
}

/* It also notes what the list calls the place. */
static bool read_position(HanoiListReader *list, const HanoiField *field, HanoiPosition *position,
                          HanoiError *error)
{
    const bool may_rename =
        list->puzzle.start->places == HANOI_PEG_COUNT && list->goal != HANOI_ANY_GOAL;
    if (!hanoi_shape_position(&list->survey.shape, field, list->puzzle.start, position, error))
        return error && hanoi_fail_at(error, list->line, "%s%s", error->text,
                                      may_rename && !field->token.has_suffix
                                          ? "; --goal any allows any names"
                                          : "");
    if (position->place <= HANOI_PEG_COUNT && !field->token.has_suffix)
        list->peg_names[position->place] = field->token.name;
    return true;
}

/* " (is the list for height 4, not 3?)", if it seems so. */
static HanoiText other_puzzle(const HanoiListReader *list, HanoiMove move)
{
    const HanoiMoveShape *shape = &list->survey.shape;
    const HanoiBoard *start = list->puzzle.start;
    const HanoiSizes *sizes = &shape->seen.sizes;
    const bool is_first = list->number == 1;
    int64_t height = is_first && move.from.place == 1 && move.from.depth > 0 ? move.from.depth + 1
                                                                             : start->height;
    if (hanoi_sizes_are_sure(sizes, start->height))
        height = HANOI_MAX(height, sizes->largest - hanoi_smallest_size(sizes) + 1);
    /* A tower of n discs takes 2^n - 1 moves. */
    for (int discs = start->height + 1; start->arity == 1 && discs < HANOI_MAX_HEIGHT; discs++)
        if (shape->seen.moves + 1 == (uint64_t)1 << discs &&
            list->records.after_sample == HANOI_READ_END)
            height = discs;
    if (is_first && start->arity > 1 && !shape->seen.has_legs && shape->seen.moves > 2)
        return hanoi_text(" (is the list for the classic Towers, --arity 1?)");
    const HanoiText other =
        hanoi_text(start->arity == 1 ? "%" PRId64 " discs" : "height %" PRId64, height);
    return height == start->height
               ? (HanoiText){""}
               : hanoi_text(" (is the list for %s, not %d?)", other.text, start->height);
}

/* Whether a doubt still stands, which is then the error. If a move too many or too few was read at
 * the start, a move is soon illegal: by the time that each place could have been filled, and one
 * more move made. */
static bool is_in_doubt(const HanoiListReader *list, HanoiError *error)
{
    const HanoiSurvey *survey = &list->survey;
    const bool is_early = list->number <= (uint64_t)list->puzzle.start->places + 1;
    const HanoiError *doubt =
        is_early && !survey->lasting_doubt.text[0] ? &survey->early_doubt : &survey->lasting_doubt;
    return doubt->text[0] && !hanoi_fail(error, "%s", doubt->text);
}

/* Calls the move illegal, unless the list is in doubt. */
static HanoiListStep refuse(const HanoiListReader *list, HanoiMove move, const char *reason,
                            HanoiError *error)
{
    if (is_in_doubt(list, error))
        return HANOI_LIST_UNREADABLE;
    hanoi_fail(error, "line %" PRIu64 ", move %" PRIu64 " (%s) is illegal: %s%s", list->line,
               list->number, hanoi_list_move_name(list, move).text, reason,
               list->puzzle.kind == HANOI_PUZZLE_FULL ? other_puzzle(list, move).text : "");
    return HANOI_LIST_ILLEGAL;
}

static HanoiListStep judge(const HanoiListReader *list, const HanoiBoard *board, HanoiMove move,
                           int64_t given_size, HanoiError *error)
{
    const HanoiSizes *sizes = &list->survey.shape.seen.sizes;
    const int smallest = (int)hanoi_smallest_size(sizes);
    HanoiError reason;
    if (hanoi_board_judge(board, move, &reason) != HANOI_LEGAL) {
        const HanoiText from = hanoi_list_peg_name(list, move.from.place);
        const HanoiText to = hanoi_list_peg_name(list, move.to.place);
        if (board->arity == 1)
            hanoi_explain_towers(board, move, from.text, to.text, smallest, &reason);
        return refuse(list, move, reason.text, error);
    }
    if (given_size == HANOI_NO_SIZE)
        return HANOI_LIST_MOVE;
    const int size = hanoi_board_size_at(board, move.from) - 1 + smallest;
    if (size == given_size)
        return HANOI_LIST_MOVE;
    const bool is_constant = sizes->count > 1 && sizes->moves[sizes->commonest] == sizes->count;
    hanoi_fail(&reason,
               board->arity == 1 ? "%s names disc %" PRId64 ", but the disc that moves is disc %d"
                                 : "%s gives size %" PRId64 ", but the node there has size %d",
               is_constant ? "every move" : "the list", given_size, size);
    if (hanoi_sizes_are_sure(sizes, board->height))
        return refuse(list, move, reason.text, error);
    hanoi_fail_at(error, list->line,
                  "it is not clear what the %" PRId64
                  " in '%s' stands for: %s, counting from the smallest",
                  given_size, hanoi_record_excerpt(list->match->record).text, reason.text);
    return HANOI_LIST_UNREADABLE;
}

HanoiListStep hanoi_list_next(HanoiListReader *list, const HanoiBoard *board, HanoiMove *move,
                              HanoiError *error)
{
    const HanoiRead read = find_move(list, board, error);
    if (read == HANOI_READ_FAULT)
        return HANOI_LIST_UNREADABLE;
    if (read == HANOI_READ_END) {
        /* Doubt ends at the goal, or if several legal moves have brought the whole tree to another
         * place: a misreading would hardly do that. */
        const bool is_borne_out = hanoi_is_at_goal(&list->puzzle, board, list->goal) ||
                                  (list->number > 1 && hanoi_only_place(board) > 1);
        return !is_borne_out && is_in_doubt(list, error) ? HANOI_LIST_UNREADABLE : HANOI_LIST_END;
    }
    const HanoiWrittenMove *written = &list->match->moves[list->taken++];
    list->number++;
    list->line = list->match->record->line;
    list->is_interpreted |= list->match->follows_prompt || written->from > written->to;
    if (!read_position(list, written->from, &move->from, error) ||
        !read_position(list, written->to, &move->to, error))
        return HANOI_LIST_UNREADABLE;
    *move = hanoi_resolve_pegs(board, *move);
    if (list->number == 1)
        list->first_move = *move;
    return judge(list, board, *move, written->size, error);
}

HanoiText hanoi_list_peg_name(const HanoiListReader *list, int place)
{
    const HanoiMoveShape *shape = &list->survey.shape;
    if (place <= HANOI_PEG_COUNT && list->peg_names[place].text[0])
        return hanoi_printable(list->peg_names[place].text, 24);
    return shape->naming == HANOI_TOKEN_DIGITS
               ? hanoi_text("%d", (int)shape->first_place + place - 1)
               : hanoi_text("%c", 'A' + place - 1);
}

HanoiText hanoi_list_move_name(const HanoiListReader *list, HanoiMove move)
{
    const int arity = list->puzzle.start->arity;
    if (arity == 1)
        return hanoi_text("%s to %s", hanoi_list_peg_name(list, move.from.place).text,
                          hanoi_list_peg_name(list, move.to.place).text);
    return hanoi_text("%s %s", hanoi_position_name(move.from, arity).text,
                      hanoi_position_name(move.to, arity).text);
}

HanoiText hanoi_list_reading(const HanoiListReader *list)
{
    const HanoiMoveShape *shape = &list->survey.shape;
    const uint64_t passed[] = {list->survey.passed_line, list->passed_line};
    HanoiText reading = {""};
    for (size_t i = 0; i < 2; i++)
        if (passed[i])
            hanoi_text_add(&reading, "%sline %" PRIu64 " was taken for a remark",
                           reading.text[0] ? "; " : "", passed[i]);
    if (list->number > 0 && (list->is_interpreted || !hanoi_shape_is_plain(shape) || passed[0]))
        hanoi_text_add(&reading, "%sthe first move, '%s', was read as %s",
                       reading.text[0] ? "; " : "",
                       hanoi_record_excerpt(&list->records.sample[list->survey.first]).text,
                       hanoi_list_move_name(list, list->first_move).text);
    if (shape->own_peg_count)
        hanoi_text_add(&reading, ", so the tower starts on peg %s",
                       hanoi_list_peg_name(list, 1).text);
    return reading;
}

HanoiPlan *hanoi_list_plan(HanoiListReader *list, uint64_t limit, const HanoiWatch *watch,
                           HanoiError *illegal, HanoiError *error)
{
    HanoiPlan *plan = hanoi_plan_new(list->puzzle.start);
    HanoiMove move;
    HanoiError fault = {""};
    HanoiListStep step;
    while ((step = hanoi_list_next(list, plan->end, &move, &fault)) == HANOI_LIST_MOVE &&
           plan->length < limit && hanoi_watch_moves(watch, plan->length))
        hanoi_plan_add_move(plan, move, NULL);
    plan->credits = hanoi_credits_prefix(&list->credits, plan->length);
    *illegal = step == HANOI_LIST_ILLEGAL ? fault : (HanoiError){""};
    if (step == HANOI_LIST_END || step == HANOI_LIST_ILLEGAL)
        return plan;
    if (step == HANOI_LIST_MOVE && plan->length == limit)
        hanoi_fail(&fault, "it has more than the limit of %s moves; 'hanoi-trees check' has none",
                   hanoi_grouped(limit).text);
    hanoi_fail(error, "%s", fault.text[0] ? fault.text : "the reading was called off");
    hanoi_plan_free(plan);
    return NULL;
}
