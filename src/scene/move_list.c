#include "move_list.h"

#include "homework/lists/own_format/list_header.h"
#include "homework/lists/reading/list_reader.h"

static bool can_show(const HanoiPuzzle *puzzle, HanoiError *error)
{
    return puzzle->kind == HANOI_PUZZLE_TREE ||
           scene_can_show(puzzle->start->arity, puzzle->start->height, error);
}

/* The window knows no goal but place 2, so the list's goal and that place change names. It takes
 * the plan over. */
static HanoiPlan *with_usual_goal(HanoiPlan *plan, int goal)
{
    if (goal == HANOI_USUAL_GOAL)
        return plan;
    HanoiBoard *start = hanoi_exchanged_board(plan->start, goal);
    HanoiPlan *exchanged = hanoi_plan_new(start);
    HanoiCursor cursor;
    hanoi_cursor_seek(&cursor, plan, 0);
    for (HanoiMove move; hanoi_cursor_next(&cursor, &move);) {
        move.from.place = (uint8_t)hanoi_exchanged_place(move.from.place, goal);
        move.to.place = (uint8_t)hanoi_exchanged_place(move.to.place, goal);
        hanoi_plan_add_move(exchanged, move, NULL);
    }
    exchanged->credits = hanoi_credits_prefix(&plan->credits, plan->length);
    hanoi_board_free(start);
    hanoi_plan_free(plan);
    return exchanged;
}

static HanoiText reading_of(const HanoiListReader *reader, int goal)
{
    HanoiText reading = hanoi_list_reading(reader);
    const char *gap = reading.text[0] ? "; " : "";
    if (goal == HANOI_USUAL_GOAL && !reader->survey.shape.own_peg_count)
        return reading;
    if (reader->puzzle.start->arity > 1)
        hanoi_text_add(&reading, "%sits place %d is shown as place 2, and 2 as %d", gap, goal,
                       goal);
    else
        hanoi_text_add(&reading, "%sits peg %s is shown as peg 2, and %s as 3", gap,
                       hanoi_list_peg_name(reader, goal).text,
                       hanoi_list_peg_name(reader, hanoi_exchanged_place(3, goal)).text);
    return reading;
}

bool move_list_read(Scene *scene, FILE *file, const char *path, const HanoiWatch *watch,
                    HanoiError *error)
{
    HanoiListReader *reader = hanoi_list_open(file, &scene->puzzle, error);
    MoveList list = {.name = hanoi_file_name(path)};
    if (reader && can_show(&reader->puzzle, error) &&
        (scene->list_goal == 0 || hanoi_list_set_goal(reader, scene->list_goal, error)))
        list.plan = hanoi_list_plan(reader, MAX_LIST_MOVES, watch, &list.illegal, error);
    if (reader && list.plan) {
        const int goal = hanoi_goal_place(list.plan->end, reader->goal);
        list.plan = with_usual_goal(list.plan, goal);
        list.reading = reading_of(reader, goal);
        const HanoiText helped = hanoi_helped_moves(&list.plan->credits, list.plan->length);
        if (helped.text[0])
            hanoi_text_add(&list.reading, "%shanoi-trees made or hinted %s",
                           list.reading.text[0] ? "; " : "", helped.text);
        scene_free(scene);
        scene->puzzle = hanoi_puzzle_copy(&reader->puzzle);
        hanoi_board_free(scene->puzzle.start);
        scene->puzzle.start = hanoi_board_copy(list.plan->start);
        /* The ancestor rule binds only the list, not the solution beside it. */
        scene->puzzle.start->ancestor_rule = false;
        scene->lineup = LINEUP_LIST;
        scene->list = list;
    }
    hanoi_list_close(reader);
    return list.plan != NULL;
}
