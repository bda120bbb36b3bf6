/* Which call comes next? The wrong options are the slips of someone who reads the code: another
 * line of the body, or two arguments in each other's place. Many such slips do no harm, as when two
 * spare places are exchanged, and those are not offered. */
#include "question.h"

#include "base/arithmetic.h"

#include <string.h>

/* So that a question is ready between two frames. */
enum { TRIES = 24, MOST_MOVES = 400 };

/* Any one of the calls in the caller's body. */
static HanoiCall any_line(const Lane *lane, const HanoiCall *caller, uint64_t *seed)
{
    HanoiCall chosen = {0};
    HanoiCall statement;
    uint64_t seen = 0;
    hanoi_before_body(caller, &statement);
    while (hanoi_next_statement(&lane->head.plan->recursion, caller, &statement))
        if (!statement.is_move && hanoi_random(seed) % ++seen == 0)
            chosen = statement;
    return chosen;
}

static HanoiCall with_exchange(HanoiCall call, int arity, uint64_t *seed)
{
    const uint64_t count = (uint64_t)hanoi_call_arguments(&call, arity);
    HanoiPosition *one = &call.arguments[hanoi_random(seed) % count];
    HanoiPosition *other = &call.arguments[hanoi_random(seed) % count];
    const HanoiPosition kept = *one;
    *one = *other;
    *other = kept;
    return call;
}

static bool is_offered(const Question *question, const Lane *lane, const HanoiCall *call)
{
    const HanoiText text = question_option_text(lane, call);
    for (const Answer *own = question->options; own < question->options + question->count; own++)
        if (strcmp(text.text, question_option_text(lane, &own->statement).text) == 0)
            return true;
    return false;
}

/* Its total stays 0 where there is no distance, or the call is too long to be run to its end. */
static Answer tried(const HanoiPuzzle *puzzle, const Lane *lane, const HanoiCall *call)
{
    const Trial trial = question_try(lane, call, MOST_MOVES);
    Answer option = {*call, trial.is_refused ? OPTION_REFUSED : OPTION_LONGER};
    if (trial.made == call->length && hanoi_puzzle_has_formula(puzzle, trial.board))
        option.total = lane->head.done + trial.made + hanoi_board_distance(trial.board);
    hanoi_board_free(trial.board);
    return option;
}

static Question question_at(const HanoiPuzzle *puzzle, const Lane *lane, const HanoiWalk *walk,
                            int level)
{
    const HanoiCall *call = &walk->levels[level];
    uint64_t seed = call->first * 1000003 + (uint64_t)level;
    Question question = {call->first, level, call[-1].first == call->first};
    Answer own = tried(puzzle, lane, call);
    own.worth = OPTION_PLAYED;
    question_add(&question, &own, &seed);
    for (int i = 0; i < TRIES && question.count < QUIZ_OPTIONS; i++) {
        const HanoiCall slip = i % 4 == 0 ? any_line(lane, call - 1, &seed)
                                          : with_exchange(*call, lane->head.board->arity, &seed);
        if (is_offered(&question, lane, &slip))
            continue;
        const Answer option = tried(puzzle, lane, &slip);
        if (option.worth == OPTION_REFUSED || (own.total > 0 && option.total > own.total))
            question_add(&question, &option, &seed);
    }
    return question;
}

Question question_about_call(const HanoiPuzzle *puzzle, const Lane *lane, int level)
{
    /* In a program that fails, the next call may be no better than a slip. */
    if (!lane_has_calls(lane) || lane->run.ending != HANOI_RUN_SOLVED)
        return (Question){0};
    HanoiWalk walk;
    lane_walk(lane, lane->head.done, &walk);
    for (level = HANOI_MAX(level, 1); level < walk.depth; level++) {
        if (walk.levels[level].first < lane->head.done)
            continue;
        const Question question = question_at(puzzle, lane, &walk, level);
        if (question.count > 1)
            return question;
    }
    return (Question){0};
}
