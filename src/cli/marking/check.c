#include "commands.h"

#include "arithmetic.h"
#include "marking.h"

/* t's game is the one with the ancestor rule, as in `search`. */
static bool choose_rule(const Options *options, HanoiPuzzle *puzzle, HanoiError *error)
{
    if (options_task(options).strategy != HANOI_T)
        return true;
    puzzle->start->ancestor_rule = true;
    return puzzle->kind == HANOI_PUZZLE_FULL ||
           hanoi_fail(error, "the ancestor rule of --strategy t needs a full tree to start from");
}

static HanoiOutcome check_file(const Options *options, const HanoiPuzzle *asked, const char *path,
                               HanoiText *verdict)
{
    HanoiError error;
    FILE *file = setup_open_list(path, &error);
    HanoiListReader *list = file ? hanoi_list_open(file, asked, &error) : NULL;
    HanoiOutcome outcome = HANOI_UNREADABLE;
    if (list && options_agree(options, asked, &list->puzzle, &error) &&
        choose_rule(options, &list->puzzle, &error)) {
        const HanoiMark mark = hanoi_list_mark(list);
        outcome = mark.outcome;
        *verdict = mark.verdict;
    } else
        *verdict = hanoi_text("%s", error.text);
    hanoi_list_close(list);
    setup_close_list(file);
    return outcome;
}

Status command_check(const Options *options, HanoiError *error)
{
    if (options->file_count == 0) {
        hanoi_fail(error, "check needs a file of moves, or - for standard input");
        return STATUS_WRONG_CALL;
    }
    HanoiPuzzle asked = options_puzzle(options, error);
    if (!asked.start)
        return STATUS_WRONG_CALL;
    Status status = STATUS_SUCCESS;
    for (int i = 0; i < options->file_count; i++) {
        HanoiText verdict;
        const HanoiOutcome outcome = check_file(options, &asked, options->files[i], &verdict);
        const HanoiText name = hanoi_printable(options->files[i], 240);
        if (options->file_count > 1) /* a mark sheet needs a line for every student */
            printf("%s: %s%s\n", name.text, outcome == HANOI_UNREADABLE ? "unreadable: " : "",
                   verdict.text);
        else if (outcome == HANOI_UNREADABLE)
            fprintf(stderr, "hanoi-trees: %s: %s\n", name.text, verdict.text);
        else
            puts(verdict.text);
        if (outcome == HANOI_UNREADABLE)
            status = STATUS_WRONG_CALL;
        else if (outcome != HANOI_SOLVED)
            status = HANOI_MAX(status, STATUS_FAILURE);
    }
    hanoi_puzzle_free(&asked);
    return status;
}
