#include "list_reader.h"

#include "allocation.h"
#include "list_header.h"
#include "text.h"
#include "tokens.h"

#include <inttypes.h>
#include <stdlib.h>

enum { MAX_TITLE_LINES = 100 };

static bool fail_at_line(const HanoiListReader *list, HanoiError *error)
{
    return error && hanoi_fail(error, "line %" PRIu64 ": %s", list->lines.number, error->text);
}

/* Leaves `*line` on the first line of moves. */
static bool read_top(HanoiListReader *list, HanoiHeader *header, const char **line,
                     HanoiError *error)
{
    for (int titles = 0; titles <= MAX_TITLE_LINES;) {
        const HanoiRead read = hanoi_read_line(&list->lines, line, error);
        if (read != HANOI_READ_ONE) {
            *line = "";
            return read == HANOI_READ_END;
        }
        if (!hanoi_header_read(header, *line, error))
            return fail_at_line(list, error);
        if (header->arity)
            list->syntax.arity = header->arity;
        if (!hanoi_read_title(&list->syntax, *line))
            return true;
        const char *rest = *line;
        titles += hanoi_next_token(&rest).kind != HANOI_TOKEN_END;
    }
    return hanoi_fail(error, "no move such as 1LL 4 comes within the limit of %d lines of title",
                      MAX_TITLE_LINES);
}

HanoiListReader *hanoi_list_open(FILE *file, const HanoiPuzzle *assumed, HanoiError *error)
{
    HanoiListReader *list = hanoi_allocate(1, sizeof *list);
    list->lines.file = file;
    list->syntax.arity = assumed->start->arity;
    HanoiHeader header = {0};
    const char *line = "";
    if (read_top(list, &header, &line, error)) {
        list->puzzle = hanoi_header_puzzle(&header, assumed, error);
        if (!list->puzzle.start && error)
            hanoi_fail(error, "in its header: %s", error->text);
    }
    hanoi_header_free(&header);
    if (list->puzzle.start) {
        list->syntax.arity = list->puzzle.start->arity;
        if (hanoi_read_moves(&list->syntax, line, error))
            return list;
        fail_at_line(list, error);
    }
    hanoi_list_close(list);
    return NULL;
}

HanoiRead hanoi_list_next(HanoiListReader *list, const HanoiBoard *board, HanoiMove *move,
                          HanoiError *error)
{
    while (list->taken == list->syntax.count) {
        const char *line;
        const HanoiRead read = hanoi_read_line(&list->lines, &line, error);
        if (read != HANOI_READ_ONE)
            return read;
        list->taken = 0;
        if (hanoi_read_moves(&list->syntax, line, error))
            continue;
        list->syntax.count = 0;
        if (!hanoi_is_prose(&list->syntax, line) || !hanoi_board_same(board, list->puzzle.goal)) {
            fail_at_line(list, error);
            return HANOI_READ_FAULT;
        }
    }
    *move = list->syntax.moves[list->taken++];
    return HANOI_READ_ONE;
}

void hanoi_list_close(HanoiListReader *list)
{
    if (!list)
        return;
    hanoi_puzzle_free(&list->puzzle);
    free(list->syntax.moves);
    free(list);
}

HanoiError hanoi_list_illegal(const HanoiListReader *list, HanoiMove move, const HanoiError *rule)
{
    const HanoiBoard *start = list->puzzle.start;
    const uint64_t number = list->syntax.total - list->syntax.count + list->taken;
    HanoiError reason;
    hanoi_fail(&reason, "line %" PRIu64 ", move %" PRIu64 " (%s %s) is illegal: %s",
               list->lines.number, number, hanoi_position_name(move.from, start->arity).text,
               hanoi_position_name(move.to, start->arity).text, rule->text);
    if (number == 1 && list->puzzle.kind == HANOI_PUZZLE_FULL && move.from.place == 1 &&
        move.from.depth > 0 && move.from.depth + 1 != start->height)
        hanoi_fail(&reason, "%s (is the list for height %d, not %d?)", reason.text,
                   move.from.depth + 1, start->height);
    return reason;
}

HanoiPlan *hanoi_list_plan(HanoiListReader *list, uint64_t limit, const HanoiWatch *watch,
                           HanoiError *illegal, HanoiError *error)
{
    HanoiPlan *plan = hanoi_plan_new(list->puzzle.start);
    *illegal = (HanoiError){""};
    HanoiMove move;
    HanoiRead read;
    while ((read = hanoi_list_next(list, plan->end, &move, error)) == HANOI_READ_ONE) {
        HanoiError rule;
        if (!hanoi_watch_moves(watch, plan->length)) {
            hanoi_fail(error, "the reading was called off");
            break;
        }
        if (plan->length == limit) {
            hanoi_fail(error,
                       "it has more than the limit of %s moves; 'hanoi-trees check' has none",
                       hanoi_grouped(limit).text);
            break;
        }
        if (hanoi_plan_add_move(plan, move, &rule) != HANOI_LEGAL) {
            *illegal = hanoi_list_illegal(list, move, &rule);
            return plan;
        }
    }
    if (read == HANOI_READ_END)
        return plan;
    hanoi_plan_free(plan);
    return NULL;
}
