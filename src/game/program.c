#include "program.h"

#include <string.h>

static uint64_t count_body(const HanoiProgram *program, int procedure, int height)
{
    uint64_t count = 0;
    for (int i = 0; i < program->procedures[procedure].statement_count; i++) {
        const uint64_t more =
            hanoi_statement_moves(program, hanoi_program_statement(program, procedure, i), height);
        if (more >= HANOI_COUNTLESS - count)
            return HANOI_COUNTLESS;
        count += more;
    }
    return count;
}

static void count_gains(HanoiProgram *program, int procedure, int height)
{
    static const uint8_t of_move[HANOI_PEGS] = {UINT8_MAX, 1};
    uint8_t gains[HANOI_MAX_PLACES] = {0};
    for (int line = 0; line < program->procedures[procedure].statement_count; line++) {
        const HanoiStatement *own = hanoi_program_statement(program, procedure, line);
        const uint8_t *more = own->callee == HANOI_NONE
                                  ? of_move
                                  : program->procedures[own->callee].gains[height - 1];
        for (int i = 0; i < HANOI_PEGS && hanoi_statement_runs(own, height); i++)
            gains[own->arguments[i].parameter] += more[i];
    }
    memcpy(program->procedures[procedure].gains[height], gains, HANOI_PEGS);
}

static void count_all(HanoiProgram *program)
{
    for (int height = 1; height <= HANOI_MAX_HEIGHT; height++)
        for (int i = 0; i < program->procedure_count; i++) {
            program->procedures[i].counts[height] = count_body(program, i, height);
            if (program->has_pegs)
                count_gains(program, i, height);
        }
}

void hanoi_program_finish(HanoiProgram *program)
{
    for (int i = 0; i < program->procedure_count; i++) {
        const HanoiPromise promise = hanoi_own_promise(program, i);
        program->procedures[i].trees = 0;
        for (int parameter = 0; parameter < HANOI_MAX_PLACES; parameter++)
            program->procedures[i].trees += promise.before[parameter];
    }
    count_all(program);
}

int hanoi_program_trees(const HanoiProgram *program)
{
    return hanoi_program_entry(program)->parameter_count - program->arity - 1;
}

int hanoi_program_reach(const HanoiProgram *program, int reached[HANOI_MAX_PROCEDURES])
{
    bool is_listed[HANOI_MAX_PROCEDURES] = {false};
    int count = 0;
    reached[count++] = program->entry;
    is_listed[program->entry] = true;
    for (int next = 0; next < count; next++)
        for (int i = 0; i < program->procedures[reached[next]].statement_count; i++) {
            const int callee = hanoi_program_statement(program, reached[next], i)->callee;
            if (callee != HANOI_NONE && !is_listed[callee]) {
                is_listed[callee] = true;
                reached[count++] = callee;
            }
        }
    return count;
}

bool hanoi_program_reaches(const HanoiProgram *program, int procedure)
{
    int reached[HANOI_MAX_PROCEDURES];
    for (int i = hanoi_program_reach(program, reached) - 1; i >= 0; i--)
        if (reached[i] == procedure)
            return true;
    return false;
}

int hanoi_statement_owner(const HanoiProgram *program, int index)
{
    int procedure = program->procedure_count - 1;
    while (program->procedures[procedure].first > index)
        procedure--;
    return procedure;
}

HanoiPromise hanoi_promise_at(const HanoiProgram *program, int procedure, int height)
{
    HanoiPromise promise = {0};
    bool is_named[HANOI_MAX_PLACES] = {false};
    for (int i = 0; i < program->procedures[procedure].statement_count; i++) {
        const HanoiStatement *statement = hanoi_program_statement(program, procedure, i);
        if (statement->callee != HANOI_NONE || !hanoi_statement_runs(statement, height))
            continue;
        const int from = statement->arguments[0].parameter;
        const int to = statement->arguments[1].parameter;
        promise.before[from] = promise.before[from] || !is_named[from];
        is_named[from] = is_named[to] = true;
        promise.after[from] = false;
        promise.after[to] = true;
    }
    return promise;
}

HanoiPromise hanoi_own_promise(const HanoiProgram *program, int procedure)
{
    return hanoi_promise_at(program, procedure, HANOI_USUAL_HEIGHT);
}

HanoiPromise hanoi_game_promise(const HanoiProgram *program)
{
    const int trees = hanoi_program_trees(program);
    HanoiPromise promise = {0};
    for (int i = 0; i < HANOI_MAX_PLACES; i++) {
        promise.before[i] = hanoi_parameter_place(program, i) <= trees;
        promise.after[i] = !promise.before[i] && hanoi_parameter_place(program, i) <= 2 * trees;
    }
    return promise;
}

static bool is_below(int index, int count)
{
    return index >= 0 && index < count;
}

bool hanoi_program_exchange(HanoiProgram *program, HanoiExchange exchange)
{
    if (!is_below(exchange.procedure, program->procedure_count))
        return false;
    const HanoiProcedure *procedure = &program->procedures[exchange.procedure];
    if (!is_below(exchange.statement, procedure->statement_count))
        return false;
    HanoiStatement *statement = &program->statements[procedure->first + exchange.statement];
    if (!is_below(exchange.one, statement->argument_count) ||
        !is_below(exchange.other, statement->argument_count) || exchange.one == exchange.other)
        return false;
    const HanoiArgument one = statement->arguments[exchange.one];
    statement->arguments[exchange.one] = statement->arguments[exchange.other];
    statement->arguments[exchange.other] = one;
    const uint16_t shown = statement->spans[exchange.one].shown;
    statement->spans[exchange.one].shown = statement->spans[exchange.other].shown;
    statement->spans[exchange.other].shown = shown;
    if (program->has_pegs)
        count_all(program);
    return true;
}

static bool same_heading(const HanoiProcedure *a, const HanoiProcedure *b)
{
    for (int i = 0; i < HANOI_MAX_PLACES; i++)
        if (strcmp(a->parameters[i].text, b->parameters[i].text) != 0)
            return false;
    return strcmp(a->name.text, b->name.text) == 0 && strcmp(a->height.text, b->height.text) == 0 &&
           a->line == b->line && a->statement_count == b->statement_count;
}

bool hanoi_program_same(const HanoiProgram *a, const HanoiProgram *b)
{
    for (int i = 0; i < HANOI_MAX_PROCEDURES; i++)
        if (!same_heading(&a->procedures[i], &b->procedures[i]))
            return false;
    return a->arity == b->arity && a->entry == b->entry && strcmp(a->remarks, b->remarks) == 0 &&
           memcmp(a->statements, b->statements, sizeof a->statements) == 0 &&
           memcmp(a->lines, b->lines, sizeof a->lines) == 0 &&
           memcmp(a->text, b->text, sizeof a->text) == 0;
}
