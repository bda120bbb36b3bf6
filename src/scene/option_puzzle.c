#include "option_puzzle.h"

#include "game/task.h"
#include "game/tree.h"

HanoiTask options_task(const Options *options)
{
    return (HanoiTask){lineup_strategy(options_lineup(options)), (int)options->number[OPTION_ARITY],
                       (int)options->number[OPTION_HEIGHT]};
}

bool options_agree(const Options *options, const HanoiPuzzle *asked, const HanoiPuzzle *found,
                   HanoiError *error)
{
    const HanoiTask task = options_task(options);
    const HanoiBoard *start = found->start;
    if (options->text[OPTION_HEIGHT] && start->height != task.height)
        return hanoi_fail(error, "it has height %d, but --height says %d", start->height,
                          task.height);
    if (options->text[OPTION_ARITY] && start->arity != task.arity)
        return hanoi_fail(error, "it has arity %d, but --arity says %d", start->arity, task.arity);
    if (options->text[OPTION_STRATEGY] &&
        hanoi_board_trees(start) != hanoi_strategy_trees(task.strategy, start->arity))
        return hanoi_fail(error, "it has %s, which is not the game of --strategy %s",
                          hanoi_counted((uint64_t)hanoi_board_trees(start), "tree").text,
                          options->text[OPTION_STRATEGY]);
    const bool is_given = options->text[OPTION_BOARD] || options->text[OPTION_TREE];
    return !is_given || hanoi_board_same(asked->start, start) ||
           hanoi_fail(error, "it starts from another board than the one given");
}

HanoiPuzzle options_puzzle(const Options *options, HanoiError *error)
{
    const HanoiTask task = options_task(options);
    const char *board = options->text[OPTION_BOARD];
    const char *tree = options->text[OPTION_TREE];
    if (!board && !tree)
        return hanoi_puzzle_of_board(hanoi_task_board(task, error));
    HanoiPuzzle puzzle = tree ? hanoi_puzzle_of_tree(hanoi_tree_parse(tree, error))
                              : hanoi_puzzle_of_board(hanoi_board_parse_trees(
                                    board, options->text[OPTION_ARITY] ? task.arity : 0, 1, error));
    if (puzzle.start && !options_agree(options, &puzzle, &puzzle, error))
        hanoi_puzzle_free(&puzzle);
    if (!puzzle.start)
        hanoi_fail(error, "--%s: %s", tree ? "tree" : "board", error->text);
    return puzzle;
}
