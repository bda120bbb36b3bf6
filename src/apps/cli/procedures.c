/* The commands that print what a procedure does. A failed write is noticed in main. */
#include "apps/cli/common/commands.h"

#include "base/arithmetic.h"
#include "game/leftmost.h"
#include "game/task.h"
#include "homework/lists/own_format/move_printer.h"
#include "homework/programs/proof_words.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static void print_move(HanoiMove move, int arity)
{
    printf("%s %s\n", hanoi_position_name(move.from, arity).text,
           hanoi_position_name(move.to, arity).text);
}

/* The rule has no calls to walk down, so it is run from the start. Returns its board after the
 * moves before --at and `count` more, which it prints; NULL if the options are at fault. */
static HanoiBoard *follow_rule(const Options *options, uint64_t count, HanoiError *error)
{
    const HanoiTask task = options_task(options);
    const uint64_t first = options->number[OPTION_AT];
    uint64_t length;
    if (!hanoi_count(task, &length, error) ||
        (first > length && !options_refuse_move(options, length, error)))
        return NULL;
    HanoiBoard *board = hanoi_task_board(task, error);
    if (!board)
        return NULL;
    const uint64_t end = first + HANOI_MIN(count, length - first);
    HanoiLeftmost rule;
    HanoiMove move;
    hanoi_leftmost_begin(&rule, board);
    for (uint64_t done = 0; done < end && !ferror(stdout) && hanoi_leftmost_step(&rule, &move);
         done++)
        if (done >= first)
            print_move(move, task.arity);
    return board;
}

/* Finds out how the program's run ends. A program that is proved right need not be run on a board,
 * so it has the same limit of height as f. */
static bool try_program(const HanoiProgram *program, int height, HanoiRun *run, HanoiError *error)
{
    const HanoiTask rival = {hanoi_program_rival(program), program->arity, height};
    uint64_t fewest;
    if (!hanoi_count(rival, &fewest, error))
        return false;
    if (height == 0 || hanoi_is_proved(program)) {
        *run = (HanoiRun){HANOI_RUN_SOLVED, height, hanoi_program_entry(program)->counts[height]};
        return run->moves != HANOI_COUNTLESS || run->moves == fewest ||
               hanoi_fail(error, "its count at height %d does not fit 64 bits", height);
    }
    HanoiBoard *board = hanoi_task_board(rival, error);
    if (!board)
        return false;
    hanoi_board_free(board);
    *run = hanoi_program_run(program, height, HANOI_MAX_RUN);
    return true;
}

/* Prints the program's moves. It fails if one of those that are asked for is illegal. */
static Status print_program(const Options *options, const HanoiProgram *program, HanoiError *error)
{
    const uint64_t first = options->number[OPTION_AT];
    const uint64_t limit = options->number[OPTION_LIMIT];
    HanoiRun run;
    if (!try_program(program, options_task(options).height, &run, error))
        return STATUS_WRONG_CALL;
    if (first > run.moves && run.ending == HANOI_RUN_SOLVED) {
        options_refuse_move(options, run.moves, error);
        return STATUS_WRONG_CALL;
    }
    const uint64_t left = run.moves - HANOI_MIN(first, run.moves);
    HanoiWalk walk;
    if (left > 0)
        hanoi_program_walk(program, run.height, first, &walk);
    for (uint64_t count = HANOI_MIN(limit, left); count > 0 && !ferror(stdout); count--) {
        print_move(hanoi_walk_move(&walk), program->arity);
        hanoi_walk_advance(&walk, NULL);
    }
    if (run.ending == HANOI_RUN_SOLVED || (limit <= left && first <= run.moves))
        return STATUS_SUCCESS;
    hanoi_fail(error, "%s", hanoi_run_text(program, &run).text);
    return STATUS_FAILURE;
}

Status command_moves(const Options *options, HanoiError *error)
{
    if (options->text[OPTION_PROCEDURE] || options->text[OPTION_EXCHANGE]) {
        LoadedProgram loaded;
        const Status status =
            loaded_program_from_options(&loaded, options, (Opener){setup_open_file}, error)
                ? print_program(options, loaded.program, error)
                : STATUS_WRONG_CALL;
        loaded_program_free(&loaded);
        return status;
    }
    if (options_lineup(options) == LINEUP_RULE) {
        HanoiBoard *board = follow_rule(options, options->number[OPTION_LIMIT], error);
        const Status status = board ? STATUS_SUCCESS : STATUS_WRONG_CALL;
        hanoi_board_free(board);
        return status;
    }
    const uint64_t done = options->number[OPTION_AT];
    HanoiRecursion recursion;
    HanoiCall call;
    if (!hanoi_task_begin(options_task(options), done, &recursion, &call, error))
        return STATUS_WRONG_CALL;
    const uint64_t count = HANOI_MIN(options->number[OPTION_LIMIT], call.length - done);
    hanoi_print_call(stdout, &recursion, &call, done, done + count);
    return STATUS_SUCCESS;
}

Status command_board(const Options *options, HanoiError *error)
{
    HanoiBoard *board =
        options_lineup(options) == LINEUP_RULE
            ? follow_rule(options, 0, error)
            : hanoi_board_at(options_task(options), options->number[OPTION_AT], error);
    if (!board)
        return STATUS_WRONG_CALL;
    char *text = hanoi_board_text(board);
    puts(text);
    free(text);
    hanoi_board_free(board);
    return STATUS_SUCCESS;
}

/* A dash where the count does not fit 64 bits. */
static HanoiText count_text(HanoiStrategy strategy, int arity, int height)
{
    uint64_t count;
    return hanoi_count((HanoiTask){strategy, arity, height}, &count, NULL)
               ? hanoi_text("%" PRIu64, count)
               : hanoi_text("-");
}

static void print_table(int arity, int tallest)
{
    int width = 0;
    for (int height = 0; height <= tallest; height++)
        for (HanoiStrategy strategy = HANOI_T; strategy <= HANOI_H; strategy++)
            width = HANOI_MAX(width, (int)strlen(count_text(strategy, arity, height).text));
    printf("height");
    for (HanoiStrategy strategy = HANOI_T; strategy <= HANOI_H; strategy++)
        printf("  %*c", width, hanoi_strategy_letter(strategy));
    for (int height = 0; height <= tallest; height++) {
        printf("\n%6d", height);
        for (HanoiStrategy strategy = HANOI_T; strategy <= HANOI_H; strategy++)
            printf("  %*s", width, count_text(strategy, arity, height).text);
    }
    putchar('\n');
}

Status command_count(const Options *options, HanoiError *error)
{
    const HanoiTask task = options_task(options);
    uint64_t count;
    if (!hanoi_count(task, &count, error))
        return STATUS_WRONG_CALL;
    if (options->text[OPTION_STRATEGY])
        printf("%" PRIu64 "\n", count);
    else
        print_table(task.arity, task.height);
    return STATUS_SUCCESS;
}
