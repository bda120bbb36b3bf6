/* The commands that print what a procedure does. A failed write is noticed in main. */
#include "commands.h"

#include "arithmetic.h"
#include "leftmost.h"
#include "move_printer.h"
#include "task.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* The rule has no calls to walk down, so it is run from the start. Returns its board after the
 * moves before --at and `count` more, which it prints; NULL if the options are at fault. */
static HanoiBoard *follow_rule(const Options *options, uint64_t count, HanoiError *error)
{
    const HanoiTask task = options_task(options);
    const uint64_t first = options->number[OPTION_AT];
    uint64_t length;
    if (!hanoi_count(task, &length, error) ||
        (first > length && !scene_refuse_move(first, length, error)))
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
            printf("%s %s\n", hanoi_position_name(move.from, task.arity).text,
                   hanoi_position_name(move.to, task.arity).text);
    return board;
}

Status command_moves(const Options *options, HanoiError *error)
{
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
