#include "game/tree.h"
#include "homework/lists/marking/marking.h"
#include "homework/lists/own_format/list_header.h"
#include "homework/lists/shape/shape_finder.h"
#include "marker.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_QUOTED = 100 };

typedef struct {
    const Options *options;
    HanoiPuzzle asked;
} Assignment;

static const char *const columns[] = {"moves", "fewest", "first_wrong_move", "line", NULL};

/* With the ancestor rule if the options ask for t. Its start is NULL if they are at fault. */
static HanoiPuzzle asked_puzzle(const Options *options, HanoiError *error)
{
    HanoiPuzzle puzzle = options_puzzle(options, error);
    if (!puzzle.start)
        return puzzle;
    /* t's game is the one with the ancestor rule, as in `search`. */
    puzzle.start->ancestor_rule = options_task(options).strategy == HANOI_T;
    const bool has_its_places = options->text[OPTION_ARITY] || options->text[OPTION_HEIGHT];
    if (has_its_places && !hanoi_check_goal(&puzzle, (int)options->number[OPTION_GOAL], error))
        hanoi_puzzle_free(&puzzle);
    return puzzle;
}

/* " --tree LL,R", or the bare option if its value is too long to copy from a message. */
static void add_start(HanoiText *needed, const HanoiPuzzle *found)
{
    const bool is_tree = found->kind == HANOI_PUZZLE_TREE;
    char *text = is_tree ? hanoi_tree_text(found->start) : hanoi_board_text(found->start);
    hanoi_text_add(needed, is_tree ? " --tree" : " --board");
    if (strlen(text) <= LONGEST_QUOTED)
        hanoi_text_add(needed, is_tree ? " %s" : " \"%s\"", text);
    free(text);
}

/* The options under which the puzzle found would be accepted, each with a space before it. */
static HanoiText accepting_options(const HanoiPuzzle *asked, const HanoiPuzzle *found)
{
    const HanoiBoard *start = found->start;
    const int trees = hanoi_board_trees(start);
    HanoiText needed = {""};
    if (trees > 1 && found->kind == HANOI_PUZZLE_BOARD)
        return hanoi_text(" leaving out the options for the puzzle");
    if (start->height != asked->start->height)
        hanoi_text_add(&needed, " --height %d", start->height);
    if (start->arity != asked->start->arity)
        hanoi_text_add(&needed, " --arity %d", start->arity);
    if (trees != hanoi_board_trees(asked->start))
        hanoi_text_add(&needed, " --strategy %c",
                       hanoi_strategy_letter(hanoi_shortest_strategy(start)));
    if (found->kind != HANOI_PUZZLE_FULL)
        add_start(&needed, found);
    else if (asked->kind != HANOI_PUZZLE_FULL)
        hanoi_text_add(&needed, " leaving out %s",
                       asked->kind == HANOI_PUZZLE_TREE ? "--tree" : "--board");
    return needed;
}

/* --height fixes the whole starting board, not just its height. */
static bool has_asked_board(const Options *options, const HanoiPuzzle *asked,
                            const HanoiPuzzle *found, HanoiError *error)
{
    if (!options_agree(options, asked, found, error))
        return false;
    return !options->text[OPTION_HEIGHT] || hanoi_board_same(asked->start, found->start) ||
           hanoi_fail(error, "its header sets another puzzle (%s)",
                      hanoi_puzzle_description(found).text);
}

/* Keeps a list's header from choosing an easier puzzle, and names the options that would accept it.
 * If the options ask for the ancestor rule, the list is put under it. */
static bool enforce_puzzle(const Options *options, const HanoiPuzzle *asked, HanoiPuzzle *found,
                           HanoiError *error)
{
    if (!has_asked_board(options, asked, found, error))
        return hanoi_fail(error, "%s;%s would accept it", error->text,
                          accepting_options(asked, found).text);
    const char *strategy = options->text[OPTION_STRATEGY];
    if (!asked->start->ancestor_rule)
        return !found->start->ancestor_rule || !strategy || strcmp(strategy, "both") == 0 ||
               hanoi_fail(error,
                          "its header sets the ancestor rule, which --strategy %s does not have; "
                          "%s would accept it",
                          strategy,
                          hanoi_board_trees(found->start) == 1 ? "--strategy t"
                                                               : "leaving that out");
    found->start->ancestor_rule = true;
    return found->kind == HANOI_PUZZLE_FULL ||
           hanoi_fail(error, "the ancestor rule of --strategy t needs a full tree to start from");
}

static Row row_of(const HanoiMark *mark)
{
    static const char *const statuses[] = {
        [HANOI_SOLVED] = "solved", [HANOI_UNFINISHED] = "unfinished", [HANOI_ILLEGAL] = "illegal"};
    if (mark->outcome == HANOI_UNREADABLE)
        return unreadable_row(mark->verdict.text);
    return (Row){mark->outcome == HANOI_SOLVED ? ROW_RIGHT : ROW_WRONG,
                 statuses[mark->outcome],
                 {{true, mark->moves},
                  {mark->knows_fewest, mark->fewest},
                  {mark->wrong_move > 0, mark->wrong_move},
                  {mark->wrong_move > 0, mark->wrong_line}},
                 mark->verdict};
}

static Row check_list(const void *context, FILE *file)
{
    const Assignment *assignment = context;
    const Options *options = assignment->options;
    HanoiError error;
    HanoiListReader *list = hanoi_list_open(file, &assignment->asked, &error);
    const bool is_open = list &&
                         enforce_puzzle(options, &assignment->asked, &list->puzzle, &error) &&
                         hanoi_list_set_goal(list, (int)options->number[OPTION_GOAL], &error);
    const HanoiMark mark = is_open ? hanoi_list_mark(list)
                                   : (HanoiMark){HANOI_UNREADABLE, hanoi_text("%s", error.text)};
    hanoi_list_close(list);
    return row_of(&mark);
}

/* A file that is named like a list may be the answer even if it is empty, or has a few moves among
 * much talk. One or two moves among talk are only notes. */
static Doubt doubt_of_list(const void *context, const char *path, FILE *file)
{
    const Assignment *assignment = context;
    const HanoiMoveShape shape = hanoi_shape_of_file(file, &assignment->asked);
    const size_t like_moves = shape.seen.records + shape.seen.remarks_like_moves;
    const bool is_named_so = ends_in(path, " txt csv tsv json ");
    if (2 * like_moves < shape.seen.records + shape.seen.remarks)
        return is_named_so && like_moves >= HANOI_SEVERAL_MOVES ? DOUBT_NONE : DOUBT_DECISIVE;
    if (like_moves > 0)
        return DOUBT_NONE;
    return is_named_so ? DOUBT_CONTENT : DOUBT_DECISIVE;
}

Status command_check(const Options *options, HanoiError *error)
{
    if (options->file_count == 0) {
        hanoi_fail(error, "check needs a file of moves, a folder, or - for standard input");
        return STATUS_WRONG_CALL;
    }
    Assignment assignment = {options, asked_puzzle(options, error)};
    if (!assignment.asked.start)
        return STATUS_WRONG_CALL;
    const Marker marker = {false, columns, doubt_of_list, check_list, &assignment};
    const Status status = mark_sheet_make(options, &marker, error);
    hanoi_puzzle_free(&assignment.asked);
    return status;
}
