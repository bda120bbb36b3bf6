#include "scene.h"

#include "base/arithmetic.h"
#include "game/tree.h"
#include "homework/programs/run.h"

Scene scene_copy(const Scene *scene)
{
    Scene copy = *scene;
    copy.puzzle = hanoi_puzzle_copy(&scene->puzzle);
    copy.list.plan = scene->list.plan ? hanoi_plan_copy(scene->list.plan) : NULL;
    copy.loaded = loaded_program_copy(&scene->loaded);
    return copy;
}

void scene_free(Scene *scene)
{
    hanoi_puzzle_free(&scene->puzzle);
    hanoi_plan_free(scene->list.plan);
    scene->list.plan = NULL;
    loaded_program_free(&scene->loaded);
}

Scene scene_with(const Scene *scene, HanoiPuzzle puzzle, Lineup lineup)
{
    Scene other = {puzzle, lineup, .list_goal = scene->list_goal, .speed = scene->speed,
                   .look = scene->look};
    other.look.bound = other.look.before = false; /* they would not fit the new puzzle */
    other.look.verdict = false;
    return other;
}

Scene scene_with_program(const Scene *scene, LoadedProgram loaded, int height)
{
    HanoiBoard *start = hanoi_program_board(
        loaded.program, HANOI_MIN(height, scene_tallest(loaded.program->arity)));
    Scene other = scene_with(scene, hanoi_puzzle_of_board(start), LINEUP_PROGRAM);
    other.loaded = loaded;
    return other;
}

int scene_tallest(int arity)
{
    int height = HANOI_TREE_MAX_HEIGHT;
    while (hanoi_tree_nodes(arity, height) > HANOI_TREE_MAX_NODES)
        height--;
    return height;
}

bool scene_can_show(int arity, int height, HanoiError *error)
{
    return (height >= 1 && height <= scene_tallest(arity)) ||
           hanoi_fail(error,
                      "height %d is outside the window's limit of 1 to %d at arity %d (at most "
                      "height %d, and %s nodes a tree)",
                      height, scene_tallest(arity), arity, HANOI_TREE_MAX_HEIGHT,
                      hanoi_grouped(HANOI_TREE_MAX_NODES).text);
}
