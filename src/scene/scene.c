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
    Scene other = {puzzle, lineup, .list_goal = scene->list_goal, .speed = scene->speed,
                   .look = scene->look};
    other.look.bound = other.look.before = false; /* these are about the one that it replaces */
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

bool scene_refuse_move(uint64_t at, uint64_t last, HanoiError *error)
{
    return hanoi_fail(error, "--at %s is past the end: the last move is %s", hanoi_grouped(at).text,
                      hanoi_grouped(last).text);
}
