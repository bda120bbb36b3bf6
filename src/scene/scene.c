#include "scene.h"

#include "tree.h"

Scene scene_copy(const Scene *scene)
{
    Scene copy = *scene;
    copy.puzzle = hanoi_puzzle_copy(&scene->puzzle);
    copy.list.plan = scene->list.plan ? hanoi_plan_copy(scene->list.plan) : NULL;
    return copy;
}

void scene_free(Scene *scene)
{
    hanoi_puzzle_free(&scene->puzzle);
    hanoi_plan_free(scene->list.plan);
    scene->list.plan = NULL;
}

Scene scene_with(const Scene *scene, HanoiPuzzle puzzle, Lineup lineup)
{
    return (Scene){puzzle, lineup, .speed = scene->speed, .look = scene->look};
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
