#include "scenes.h"

#include "arithmetic.h"
#include "hands_on.h"
#include "list_reader.h"
#include "tree.h"

#include <string.h>

int scenes_tallest(int arity)
{
    int height = HANOI_TREE_MAX_HEIGHT;
    while (hanoi_tree_nodes(arity, height) > HANOI_TREE_MAX_NODES)
        height--;
    return height;
}

bool scenes_can_show(int arity, int height, HanoiError *error)
{
    return (height >= 1 && height <= scenes_tallest(arity)) ||
           hanoi_fail(error,
                      "height %d is outside the window's limit of 1 to %d at arity %d (at most "
                      "height %d, and %s nodes a tree)",
                      height, scenes_tallest(arity), arity, HANOI_TREE_MAX_HEIGHT,
                      hanoi_grouped(HANOI_TREE_MAX_NODES).text);
}

static void add_lane(Lesson *lesson, Role role, HanoiPlan *plan)
{
    lane_load(&lesson->lanes[lesson->lane_count++], role, plan, 0);
}

static void add_best_lane(Lesson *lesson)
{
    const HanoiPuzzle *puzzle = &lesson->puzzle;
    Lane *lane = &lesson->lanes[lesson->lane_count];
    Role role = puzzle->kind == HANOI_PUZZLE_TREE ? ROLE_BEST : ROLE_SHORTEST;
    if (puzzle->kind == HANOI_PUZZLE_FULL)
        role = (Role)hanoi_shortest_strategy(puzzle->start);
    if (hanoi_puzzle_has_formula(puzzle, puzzle->start)) {
        add_lane(lesson, role, hanoi_puzzle_solve(puzzle, puzzle->start, NULL).plan);
        lane->proven = true;
    } else {
        add_lane(lesson, role, hanoi_plan_new(puzzle->start));
        solver_search(lane->head.solver, 0, puzzle, puzzle->start);
    }
}

void scenes_show(Lesson *lesson, HanoiPuzzle puzzle, Scene scene)
{
    hands_on_leave(lesson);
    hanoi_puzzle_free(&lesson->puzzle);
    lesson->puzzle = puzzle;
    puzzle.start->ancestor_rule = false; /* a list's rule binds the list alone */
    if (puzzle.kind != HANOI_PUZZLE_FULL) {
        hanoi_puzzle_free(&lesson->own_puzzle);
        lesson->own_puzzle = hanoi_puzzle_copy(&puzzle);
    }
    lesson->scene = scene;
    lesson->playing = false;
    lesson->quiz.count = 0;
    lesson->quiz.scored_at = 0;
    lesson->lane_count = 0;
    const bool has_t =
        (scene == SCENE_T || scene == SCENE_BOTH) && puzzle.kind != HANOI_PUZZLE_BOARD;
    if (scene == SCENE_LIST)
        add_lane(lesson, ROLE_LIST, hanoi_plan_copy(lesson->list.plan));
    if (has_t)
        add_lane(lesson, puzzle.kind == HANOI_PUZZLE_TREE ? ROLE_PRUNED : ROLE_T,
                 hanoi_plan_procedure(puzzle.start, HANOI_T));
    if (scene == SCENE_G || scene == SCENE_H)
        add_lane(lesson, (Role)scene, hanoi_plan_procedure(puzzle.start, (HanoiStrategy)scene));
    else if (scene != SCENE_T || !has_t)
        add_best_lane(lesson);
    if (lesson->lane_count == 1) /* so that the other thread stops what it was doing */
        lane_load(&lesson->lanes[1], ROLE_F, hanoi_plan_new(puzzle.start), 0);
}

void scenes_collect(Lesson *lesson)
{
    Lane *lane = &lesson->lanes[lesson_main_lane(lesson)];
    HanoiAnswer answer;
    if (!solver_is_searching(lane->head.solver) || !solver_collect(lane->head.solver, &answer) ||
        !answer.plan)
        return;
    const uint64_t steps = lane->waited; /* all that were made while it had no moves */
    lane_load(lane, lane->role, answer.plan, steps);
    lane->waited = steps - lane->head.target;
    lane->proven = answer.proven;
}

static void show_full(Lesson *lesson, int arity, int height, Scene scene)
{
    const bool was_hands_on = lesson->hands_on.on && scene == lesson->scene;
    const int tallest = scenes_tallest(arity);
    if (lesson->puzzle.kind != HANOI_PUZZLE_FULL)
        lesson_notify(lesson, "E brings your own puzzle back.");
    if (height > tallest) {
        HanoiText message = hanoi_text("Height %d: the most that fits at arity %d", tallest, arity);
        if (tallest < HANOI_TREE_MAX_HEIGHT)
            hanoi_text_add(&message, ", as a tree may have %s nodes",
                           hanoi_grouped(HANOI_TREE_MAX_NODES).text);
        hanoi_text_add(&message, ".");
        lesson_notify(lesson, message.text);
    }
    if (scene == SCENE_LIST)
        scene = SCENE_BOTH;
    const int trees = scene == SCENE_BOTH ? 1 : hanoi_strategy_trees((HanoiStrategy)scene, arity);
    scenes_show(
        lesson,
        hanoi_puzzle_of_board(hanoi_board_full(arity, HANOI_MIN(height, tallest), trees, 1)),
        scene);
    if (was_hands_on)
        hands_on_enter(lesson);
}

static void show_scene(Lesson *lesson, Scene scene)
{
    const HanoiPuzzle *puzzle = &lesson->puzzle;
    const bool is_shown = scene == lesson->scene && puzzle->kind != HANOI_PUZZLE_BOARD;
    if (is_shown && lesson->hands_on.on)
        hands_on_leave(lesson);
    else if (is_shown && scene == SCENE_BOTH)
        lesson->look.columns = !lesson->look.columns;
    else if (puzzle->kind == HANOI_PUZZLE_TREE && scene != SCENE_G && scene != SCENE_H)
        scenes_show(lesson, hanoi_puzzle_copy(puzzle), scene);
    else
        show_full(lesson, puzzle->start->arity, puzzle->start->height, scene);
}

static void toggle_own_puzzle(Lesson *lesson)
{
    const HanoiBoard *start = lesson->puzzle.start;
    if (lesson->puzzle.kind != HANOI_PUZZLE_FULL) {
        hands_on_leave(lesson);
        show_full(lesson, start->arity, start->height, SCENE_BOTH);
    } else if (lesson->own_puzzle.start) {
        scenes_show(lesson, hanoi_puzzle_copy(&lesson->own_puzzle), SCENE_BOTH);
    } else {
        const int height = HANOI_MIN(start->height, scenes_tallest(2));
        scenes_show(lesson, hanoi_puzzle_of_tree(hanoi_board_full(2, height, 1, 1)), SCENE_BOTH);
    }
}

bool scenes_can_edit(const Lesson *lesson)
{
    return lesson->puzzle.kind == HANOI_PUZZLE_TREE && lesson->scene != SCENE_LIST &&
           !lesson->look.slide && !lesson->hands_on.on && !lesson->quiz.on &&
           lesson->lanes[0].head.target == 0 &&
           lesson->lanes[lesson_main_lane(lesson)].head.target == 0;
}

static void edit_tree(Lesson *lesson, Action action)
{
    if (action.kind == ACTION_UNDO_EDIT ? !lesson->unedited.start : !scenes_can_edit(lesson))
        return;
    HanoiError error;
    const HanoiPuzzle edited = action.kind == ACTION_UNDO_EDIT
                                   ? hanoi_puzzle_copy(&lesson->unedited)
                                   : hanoi_puzzle_of_tree(hanoi_tree_toggle(
                                         lesson->puzzle.start, action.position, &error));
    if (!edited.start) {
        lesson_notify(lesson, hanoi_sentence(error.text).text);
        return;
    }
    hanoi_puzzle_free(&lesson->unedited);
    lesson->unedited = hanoi_puzzle_copy(&lesson->own_puzzle);
    scenes_show(lesson, edited, lesson->scene < SCENE_G ? lesson->scene : SCENE_BOTH);
}

void scenes_act(Lesson *lesson, Action action)
{
    const int arity = lesson->puzzle.start->arity;
    const int height = lesson->puzzle.start->height;
    switch (action.kind) {
    case ACTION_HEIGHT:
        show_full(lesson, arity, (int)action.value, lesson->scene);
        break;
    case ACTION_TALLER:
        show_full(lesson, arity, height + 1, lesson->scene);
        break;
    case ACTION_LOWER:
        show_full(lesson, arity, HANOI_MAX(height - 1, 1), lesson->scene);
        break;
    case ACTION_ARITY:
        show_full(lesson, arity < 3 ? arity + 1 : 1, height, lesson->scene);
        break;
    case ACTION_STRATEGY:
        show_scene(lesson, (Scene)action.value);
        break;
    case ACTION_BOTH:
        show_scene(lesson, SCENE_BOTH);
        break;
    case ACTION_SHAPE:
        toggle_own_puzzle(lesson);
        break;
    default:
        edit_tree(lesson, action);
    }
}

static const char *base_name(const char *path)
{
    for (const char *slash; (slash = strpbrk(path, "/\\")) != NULL && slash[1];)
        path = slash + 1;
    return path;
}

bool scenes_read_list(FILE *file, const char *path, HanoiPuzzle *puzzle, MoveList *list,
                      HanoiError *error)
{
    HanoiListReader *reader = hanoi_list_open(file, puzzle, error);
    *list = (MoveList){.name = hanoi_printable(base_name(path), 80)};
    if (reader &&
        (reader->puzzle.kind == HANOI_PUZZLE_TREE ||
         scenes_can_show(reader->puzzle.start->arity, reader->puzzle.start->height, error)))
        list->plan = hanoi_list_plan(reader, MAX_LIST_MOVES, NULL, &list->illegal, error);
    if (reader && list->plan) {
        hanoi_puzzle_free(puzzle);
        *puzzle = hanoi_puzzle_copy(&reader->puzzle);
    }
    hanoi_list_close(reader);
    return list->plan != NULL;
}

void scenes_open_list(Lesson *lesson, FILE *file, const char *path)
{
    HanoiPuzzle puzzle = hanoi_puzzle_copy(&lesson->puzzle);
    MoveList list;
    HanoiError error;
    if (!scenes_read_list(file, path, &puzzle, &list, &error)) {
        lesson_notify(lesson, hanoi_text("%s: %s.", list.name.text, error.text).text);
        hanoi_puzzle_free(&puzzle);
        return;
    }
    hanoi_plan_free(lesson->list.plan);
    lesson->list = list;
    lesson->quiz.on = false;
    lesson->page = PAGE_BOARDS;
    scenes_show(lesson, puzzle, SCENE_LIST);
}
