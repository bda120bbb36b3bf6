/* The commands that look for a shortest solution. */
#include "apps/cli/common/commands.h"

#include "apps/cli/common/progress.h"
#include "base/arithmetic.h"
#include "game/task.h"
#include "homework/lists/own_format/move_printer.h"
#include "search/search.h"

#include <inttypes.h>

Status command_solve(const Options *options, HanoiError *error)
{
    HanoiPuzzle puzzle = options_puzzle(options, error);
    if (!puzzle.start)
        return STATUS_WRONG_CALL;
    Progress progress = progress_begin();
    const HanoiWatch watch = progress_watch(&progress);
    const HanoiAnswer answer = hanoi_puzzle_solve(&puzzle, puzzle.start, &watch);
    progress_end(&progress);
    printf("# %" PRIu64 " moves, %s\n", answer.plan->length,
           answer.proven ? "shortest" : "not proven shortest");
    hanoi_print_plan(stdout, answer.plan, options->number[OPTION_LIMIT]);
    hanoi_plan_free(answer.plan);
    hanoi_puzzle_free(&puzzle);
    return STATUS_SUCCESS;
}

Status command_search(const Options *options, HanoiError *error)
{
    const HanoiTask task = options_task(options);
    HanoiBoard *start = hanoi_task_board(task, error);
    uint64_t count;
    if (!start || !hanoi_count(task, &count, error))
        return STATUS_WRONG_CALL;
    hanoi_board_free(start);
    const uint64_t megabytes = options->number[OPTION_MEMORY];
    Progress progress = progress_begin();
    const HanoiWatch watch = progress_watch(&progress);
    const HanoiAnswer answer =
        hanoi_search_task(task, (size_t)HANOI_MIN(megabytes << 20, SIZE_MAX), &watch);
    progress_end(&progress);

    printf("boards seen: %" PRIu64 "\n", answer.boards);
    printf("procedure %c: %" PRIu64, hanoi_strategy_letter(task.strategy), count);
    if (!answer.proven) {
        printf("\nat least: %" PRIu64 "\n", answer.at_least);
        hanoi_fail(error,
                   "the search stopped at its cap of %" PRIu64
                   " MB of memory; --memory MB raises it",
                   megabytes);
        return STATUS_FAILURE;
    }
    printf(", %s the search found%s\nshortest: %" PRIu64 "\n",
           count == answer.at_least ? "the same as" : "which is not what",
           task.strategy == HANOI_T ? " under the ancestor rule" : "", answer.at_least);
    return count == answer.at_least ? STATUS_SUCCESS : STATUS_FAILURE;
}
