#include "words.h"

#include "homework/programs/program_text.h"
#include "homework/programs/proof_words.h"

static const HanoiProcedure *procedure_of(const HanoiProgram *program, const HanoiCall *call)
{
    return &program->procedures[hanoi_call_procedure(call)];
}

HanoiText code_call(const HanoiProgram *program, const HanoiCall *call)
{
    const HanoiProcedure *procedure = procedure_of(program, call);
    HanoiText text = hanoi_text("%s(%d", procedure->name.text, call->height);
    for (int i = 0; i < procedure->parameter_count; i++)
        hanoi_text_add(&text, "%s%s", hanoi_argument_separator(procedure->trees, i),
                       hanoi_position_shown(call->arguments[i], program->arity).text);
    hanoi_text_add(&text, ")");
    return text;
}

HanoiText code_move(HanoiMove move, int arity)
{
    return hanoi_text("%s → %s", hanoi_position_shown(move.from, arity).text,
                      hanoi_position_shown(move.to, arity).text);
}

HanoiText code_trees(int count, int arity)
{
    static const char *const words[] = {"one", "two",   "three", "four", "five",
                                        "six", "seven", "eight", "nine"};
    return hanoi_text("%s %s%s", count > 9 ? hanoi_grouped((uint64_t)count).text : words[count - 1],
                      arity == 1 ? "tower" : "tree", count > 1 ? "s" : "");
}

/* Adds the chosen positions, if there are any, after these words. */
static void add_positions(HanoiText *text, const char *words, const HanoiName *names,
                          const bool *is_chosen, int count)
{
    int left = 0;
    for (int i = 0; i < count; i++)
        left += is_chosen[i];
    for (int i = 0; i < count; i++) {
        if (!is_chosen[i])
            continue;
        hanoi_text_add(text, "%s%s", words, names[i].text);
        words = --left == 1 ? " and " : ", ";
    }
}

HanoiText code_sentence(const HanoiProgram *program, const HanoiCall *call, bool real)
{
    const HanoiProcedure *procedure = procedure_of(program, call);
    const HanoiPromise promise = hanoi_own_promise(program, hanoi_call_procedure(call));
    if (procedure->trees == 0)
        return hanoi_text("%s moves no %s itself.", procedure->name.text,
                          program->arity == 1 ? "disc" : "root");
    const int count = procedure->parameter_count;
    HanoiName names[HANOI_MAX_PLACES];
    bool is_spare[HANOI_MAX_PLACES];
    for (int i = 0; i < count; i++) {
        names[i] = real ? hanoi_position_shown(call->arguments[i], program->arity)
                        : hanoi_argument_text(program, hanoi_call_procedure(call),
                                              (HanoiArgument){(int16_t)i, HANOI_NONE});
        is_spare[i] = !promise.before[i] && !promise.after[i];
    }
    HanoiText text =
        hanoi_text("%s %s %s of ", procedure->name.text, call->program ? "is to carry" : "carries",
                   code_trees(procedure->trees, program->arity).text);
    if (program->arity == 1)
        hanoi_text_add(&text, "%s", hanoi_counted((uint64_t)call->height, "disc").text);
    else
        hanoi_text_add(&text, "height %d", call->height);
    add_positions(&text, " from ", names, promise.before, count);
    add_positions(&text, " to ", names, promise.after, count);
    add_positions(&text, ", via ", names, is_spare, count);
    hanoi_text_add(&text, ".");
    return text;
}

/* clang-format off */
static const char *const loop[] = {
    "until the tree is home:",
    " list = every place but 2",
    " for size = n down to 1:",
    "  if list holds that size:",
    "   a = the leftmost such node",
    "   b = the leftmost position",
    "       open to a, not in list",
    "   list = a's legs, and b",
    " move(a, b)",
    NULL};
/* clang-format on */

static void describe_calls(const Lane *lane, CallsDescription *calls)
{
    calls->is_on = true;
    calls->never_ends = lane->run.ending == HANOI_RUN_ENDLESS;
    calls->recursion = &lane->head.plan->recursion;
    lane_stack(lane, &calls->stack);
    for (int level = 0; level <= calls->stack.innermost; level++)
        calls->texts[level] = code_call(lane->code.program, &calls->stack.walk.levels[level]);
}

static int running_statement(const HanoiProgram *program, const CallStack *stack)
{
    const HanoiCall *call = &stack->walk.levels[stack->selected];
    const bool has_begun =
        stack->done > call->first || stack->is_stopped || stack->innermost > stack->selected;
    return has_begun ? procedure_of(program, call)->first + call[1].statement : HANOI_NONE;
}

void code_words_describe(const Scene *scene, const Lane *lane, BoardDescription *board)
{
    CodeDescription *code = &board->code;
    const bool is_program = lane->role == ROLE_PROGRAM;
    *code = (CodeDescription){.code = lane->code, .has_line_numbers = is_program};
    if (lane_has_calls(lane))
        describe_calls(lane, &board->calls);
    code->running = running_statement(lane->code.program, &board->calls.stack);
    code->has_stack = board->calls.is_on && !scene->look.verdict;
    if (lane->role == ROLE_RULE)
        code->loop = loop;
    else if (lane_has_calls(lane) || is_program)
        code->procedure = lane_shown_procedure(lane, scene->look.verdict);
    else if (lane->role == ROLE_LIST)
        code->excuse = "A list of moves has no code to show.";
    else
        code->excuse = "These moves are worked out for this board, not made by one procedure. "
                       "There is no code to show.";
    if (!is_program)
        return;
    code->exchanges = scene->loaded.exchanges;
    code->exchange_count = scene->loaded.exchange_count;
    if (!lane->searching && lane->proof.kind != HANOI_PROOF_RIGHT)
        code->faulty_line = hanoi_blamed_line(lane->code.program, &lane->proof);
}

Bound code_words_bound(const Lane *lane)
{
    Bound bound = {0};
    if (!lane_has_calls(lane))
        return bound;
    const HanoiPlan *plan = lane->head.plan;
    const HanoiCall *call = hanoi_plan_only_call(plan);
    HanoiCall statement;
    for (hanoi_before_body(call, &statement);
         hanoi_next_statement(&plan->recursion, call, &statement);) {
        Term *term = &bound.terms[bound.count++];
        *term = (Term){{"?"},
                       {hanoi_strategy_letter(statement.strategy)},
                       statement.is_move,
                       hanoi_call_end(&statement) <= lane->head.done};
        if (statement.is_move)
            term->text = (HanoiName){"1"};
        else if (term->is_counted)
            snprintf(term->text.text, sizeof term->text.text, "at least %c(n−1)",
                     hanoi_strategy_letter(statement.strategy));
    }
    return bound;
}
