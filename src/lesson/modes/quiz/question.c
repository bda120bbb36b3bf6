#include "question.h"

#include "base/arithmetic.h"
#include "homework/lists/places/places.h"
#include "lesson/words/words.h"

typedef struct {
    Trial trial;
    uint64_t most;
} Trying;

static bool try_statement(void *context, const HanoiCall *statement)
{
    Trying *trying = context;
    Trial *trial = &trying->trial;
    if (trial->is_refused || trial->made == trying->most)
        return false;
    if (!statement->is_move)
        return true;
    HanoiMove move = hanoi_call_move(statement);
    if (trial->board->arity == 1) /* the options show bare pegs, which mean their tops */
        move = hanoi_resolve_pegs(
            trial->board, (HanoiMove){hanoi_place(move.from.place), hanoi_place(move.to.place)});
    trial->is_refused = hanoi_board_move(trial->board, move, &trial->refusal) != HANOI_LEGAL;
    *(trial->is_refused ? &trial->refused : &trial->last) = move;
    trial->made += !trial->is_refused;
    return false;
}

Trial question_try(const Lane *lane, const HanoiCall *statement, uint64_t most)
{
    Trying trying = {{hanoi_board_copy(lane->head.board)}, most};
    hanoi_call_visit(&lane->head.plan->recursion, statement, try_statement, &trying);
    return trying.trial;
}

void question_add(Question *question, const Answer *option, uint64_t *seed)
{
    const uint64_t at = hanoi_random(seed) % (uint64_t)(question->count + 1);
    question->options[question->count++] = question->options[at];
    question->options[at] = *option;
    for (int i = 0; i < question->count; i++)
        if (question->options[i].worth == OPTION_PLAYED)
            question->played = i;
}

HanoiText question_option_text(const Lane *lane, const HanoiCall *statement)
{
    return statement->is_move ? code_move(hanoi_call_move(statement), lane->head.board->arity)
                              : code_call(lane->code.program, statement);
}
