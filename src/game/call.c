#include "call.h"

#include "base/arithmetic.h"

#include <string.h>

/* a + times * b, where 0 stands for a count beyond 64 bits. */
static uint64_t add_times(uint64_t a, int times, uint64_t b)
{
    if (times == 0 || a == 0)
        return a;
    if (b == 0 || b > (UINT64_MAX - a) / (uint64_t)times)
        return 0;
    return a + (uint64_t)times * b;
}

void hanoi_recursion_init(HanoiRecursion *recursion, int arity)
{
    *recursion = (HanoiRecursion){.arity = arity};
    uint64_t(*counts)[HANOI_MAX_HEIGHT + 1] = recursion->counts;
    for (int strategy = 0; strategy < HANOI_STRATEGIES; strategy++)
        counts[strategy][1] = (uint64_t)hanoi_strategy_trees((HanoiStrategy)strategy, arity);
    for (int n = 2; n <= HANOI_MAX_HEIGHT; n++) {
        counts[HANOI_T][n] = add_times(1, 2 * arity, counts[HANOI_T][n - 1]);
        for (int strategy = HANOI_F; strategy <= HANOI_H; strategy++) {
            const int trees = hanoi_strategy_trees((HanoiStrategy)strategy, arity);
            counts[strategy][n] = add_times(add_times((uint64_t)trees, 2, counts[HANOI_G][n - 1]),
                                            trees - 1, counts[HANOI_H][n - 1]);
        }
    }
}

char hanoi_strategy_letter(HanoiStrategy strategy)
{
    return "tfgh"[strategy];
}

int hanoi_strategy_trees(HanoiStrategy strategy, int arity)
{
    if (strategy == HANOI_G)
        return arity;
    return strategy == HANOI_H ? arity + 1 : 1;
}

int hanoi_strategy_places(HanoiStrategy strategy, int arity)
{
    return hanoi_strategy_trees(strategy, arity) + arity + 1;
}

HanoiCall hanoi_outer_call(const HanoiRecursion *recursion, HanoiStrategy strategy, int height)
{
    HanoiCall call = {.strategy = strategy,
                      .height = height,
                      .subtree = HANOI_NONE,
                      .length = recursion->counts[strategy][height]};
    for (int i = 0; i < hanoi_strategy_places(strategy, recursion->arity); i++)
        call.arguments[i] = hanoi_place(i + 1);
    return call;
}

HanoiCall hanoi_program_call(const HanoiProgram *program, int height)
{
    const HanoiProcedure *entry = hanoi_program_entry(program);
    HanoiCall call = {.height = height,
                      .subtree = HANOI_NONE,
                      .length = entry->counts[height],
                      .program = program,
                      .procedure = program->entry};
    for (int i = 0; i < entry->parameter_count; i++)
        call.arguments[i] = hanoi_place(hanoi_parameter_place(program, i));
    call.discs[0] = (uint8_t)height;
    return call;
}

int hanoi_call_arguments(const HanoiCall *call, int arity)
{
    if (call->is_move)
        return 2;
    return call->program ? call->program->procedures[call->procedure].parameter_count
                         : hanoi_strategy_places(call->strategy, arity);
}

/* These append to an argument list, and return its new end. */
static HanoiPosition *put(HanoiPosition *out, const HanoiPosition *list, int begin, int end)
{
    for (int i = begin; i < end; i++)
        *out++ = list[i];
    return out;
}

static HanoiPosition *put_sons(HanoiPosition *out, HanoiPosition father, int begin, int end,
                               int arity)
{
    for (int leg = begin; leg < end; leg++)
        *out++ = hanoi_son(father, leg, arity);
    return out;
}

static void set_move(const HanoiCall *call, HanoiPosition from, HanoiPosition to, HanoiCall *out)
{
    out->strategy = call->strategy;
    out->is_move = true;
    out->height = call->height;
    out->length = 1;
    out->arguments[0] = from;
    out->arguments[1] = to;
}

static void set_call(const HanoiRecursion *recursion, const HanoiCall *call, HanoiStrategy strategy,
                     HanoiCall *out)
{
    out->strategy = strategy;
    out->is_move = false;
    out->height = call->height - 1;
    out->length = recursion->counts[strategy][out->height];
}

/* The paper's naive procedure t(n, a, b, via): move each subtree to a spare position, move the root
 * from a to b, and put each subtree back on it. */
static void naive_statement(const HanoiRecursion *recursion, const HanoiCall *call, HanoiCall *out)
{
    const int m = recursion->arity;
    const HanoiPosition a = call->arguments[0];
    const HanoiPosition b = call->arguments[1];
    const HanoiPosition *via = call->arguments + 2;
    if (out->statement == m) {
        set_move(call, a, b, out);
        return;
    }
    set_call(recursion, call, HANOI_T, out);
    const int i = out->statement % (m + 1);
    HanoiPosition *next = out->arguments;
    if (out->statement < m) {
        *next++ = hanoi_son(a, i, m);
        *next++ = via[i];
        next = put_sons(next, a, 0, i, m);
        *next++ = b;
        put(next, via, i + 1, m);
    } else {
        *next++ = via[i];
        *next++ = hanoi_son(b, i, m);
        *next++ = a;
        put_sons(put(next, via, 0, i), b, i + 1, m, m);
    }
    if (call->subtree != HANOI_NONE) {
        out->subtree = hanoi_node_son(recursion->tree, call->subtree, i);
        out->length = out->subtree == HANOI_NONE ? 0 : recursion->tree_counts[out->subtree];
    }
}

/* The paper's f, g and h are this one procedure, for k = 1, m and m + 1 trees of arity m. The k
 * roots move one by one from `old` to `new`. Before the first, a call of g clears its legs and its
 * target; before each later one, a call of h does. A last call of g puts the remaining subtrees on
 * the last root. */
static void carry_statement(const HanoiRecursion *recursion, const HanoiCall *call, HanoiCall *out)
{
    const int m = recursion->arity;
    const int k = hanoi_strategy_trees(call->strategy, m);
    const HanoiPosition *old = call->arguments;
    const HanoiPosition *new = call->arguments + k;
    const int i = out->statement / 2;
    HanoiPosition *next = out->arguments;
    if (out->statement % 2 == 1) {
        set_move(call, old[i], new[i], out);
    } else if (i == 0) {
        set_call(recursion, call, HANOI_G, out);
        next = put(put_sons(next, old[0], 0, m, m), new, 1, m + 1);
        *next = new[0];
    } else if (i < k) {
        set_call(recursion, call, HANOI_H, out);
        next = put_sons(next, old[i], 0, m, m);
        *next++ = new[i];
        *next++ = old[i - 1];
        put_sons(next, new[i - 1], 0, m, m);
    } else {
        set_call(recursion, call, HANOI_G, out);
        next = put(put(next, old, 0, k - 1), new, k, m + 1);
        next = put_sons(next, new[k - 1], 0, m, m);
        *next = old[k - 1];
    }
}

/* The discs that a statement of a program with pegs adds to each of its arguments. */
static const uint8_t *gains_of(const HanoiCall *statement)
{
    static const uint8_t of_move[HANOI_PEGS] = {UINT8_MAX, 1};
    return statement->is_move
               ? of_move
               : statement->program->procedures[statement->procedure].gains[statement->height];
}

/* A peg means its top: the lowest disc that the statement takes from it, or else the first free
 * position. */
static void climb_pegs(HanoiCall *statement, int count)
{
    const uint8_t *gains = gains_of(statement);
    for (int i = 0; i < HANOI_MIN(count, HANOI_PEGS); i++) {
        HanoiPosition *peg = &statement->arguments[i];
        const int depth = statement->discs[peg->place - 1] + HANOI_MIN((int8_t)gains[i], 0);
        peg->depth = (uint8_t)HANOI_MAX(HANOI_MIN(depth, HANOI_MAX_HEIGHT), 0);
    }
    if (count == 2 && statement->arguments[0].place == statement->arguments[1].place)
        statement->arguments[1] = statement->arguments[0];
}

static void program_statement(const HanoiCall *call, HanoiCall *out)
{
    const HanoiProgram *program = call->program;
    const HanoiStatement *own = hanoi_program_statement(program, call->procedure, out->statement);
    if (program->has_pegs && out->length > 0) /* `out` is still the statement before */
        for (int i = hanoi_call_arguments(out, 1) - 1; i >= 0; i--)
            out->discs[out->arguments[i].place - 1] += gains_of(out)[i];
    out->strategy = call->strategy;
    out->is_move =
        own->callee == HANOI_NONE || hanoi_statement_is_endless(program, own, call->height);
    out->procedure = out->is_move ? call->procedure : own->callee;
    out->height = out->is_move ? call->height : call->height - 1;
    const uint64_t length = hanoi_statement_moves(program, own, call->height);
    out->length = HANOI_MIN(length, hanoi_call_end(call) - out->first);
    for (int i = 0; out->length > 0 && i < own->argument_count; i++) {
        const HanoiArgument argument = own->arguments[i];
        const HanoiPosition position = call->arguments[argument.parameter];
        out->arguments[i] = argument.leg == HANOI_NONE
                                ? position
                                : hanoi_son(position, argument.leg, program->arity);
    }
    if (program->has_pegs && out->length > 0)
        climb_pegs(out, own->argument_count);
}

void hanoi_before_body(const HanoiCall *call, HanoiCall *statement)
{
    statement->program = call->program;
    statement->statement = -1;
    statement->first = call->first;
    statement->length = 0;
    memcpy(statement->discs, call->discs, sizeof call->discs);
}

bool hanoi_next_statement(const HanoiRecursion *recursion, const HanoiCall *call,
                          HanoiCall *statement)
{
    if (hanoi_call_end(statement) == hanoi_call_end(call))
        return false;
    statement->first += statement->length;
    do {
        statement->statement++;
        statement->subtree = HANOI_NONE;
        if (call->program)
            program_statement(call, statement);
        else if (call->strategy == HANOI_T)
            naive_statement(recursion, call, statement);
        else
            carry_statement(recursion, call, statement);
    } while (statement->length == 0);
    return true;
}

void hanoi_call_visit(const HanoiRecursion *recursion, const HanoiCall *call, HanoiVisitor *visitor,
                      void *context)
{
    if (!visitor(context, call) || call->is_move)
        return;
    HanoiCall statement;
    hanoi_before_body(call, &statement);
    while (hanoi_next_statement(recursion, call, &statement))
        hanoi_call_visit(recursion, &statement, visitor, context);
}

static void descend(HanoiWalk *walk, const HanoiRecursion *recursion, uint64_t done)
{
    for (HanoiCall *call = &walk->levels[walk->depth]; !call->is_move; call++, walk->depth++) {
        hanoi_before_body(call, call + 1);
        while (hanoi_call_end(call + 1) <= done)
            hanoi_next_statement(recursion, call, call + 1);
    }
}

void hanoi_walk_seek(HanoiWalk *walk, const HanoiRecursion *recursion, const HanoiCall *call,
                     uint64_t done)
{
    walk->depth = 0;
    walk->levels[0] = *call;
    descend(walk, recursion, done);
}

bool hanoi_walk_advance(HanoiWalk *walk, const HanoiRecursion *recursion)
{
    for (; walk->depth > 0; walk->depth--) {
        HanoiCall *statement = &walk->levels[walk->depth];
        if (hanoi_next_statement(recursion, statement - 1, statement)) {
            descend(walk, recursion, statement->first);
            return true;
        }
    }
    return false;
}
