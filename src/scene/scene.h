/* A scene is a value that says all that is on the screen: the puzzle, whose solutions, the move
 * and the look. */
#ifndef SCENE_H
#define SCENE_H

#include "base/text.h"
#include "game/plan.h"
#include "game/puzzle.h"
#include "loaded_program.h"
#include "look.h"

#define SLOWEST_SPEED 0.25
#define FASTEST_SPEED 35000.0
#define DEFAULT_SPEED 2.0

/* A list of moves as a scene shows it: read from a file, or made by a story. */
typedef struct {
    HanoiPlan *plan;    /* its legal moves */
    HanoiError illegal; /* what is wrong with the move after those, if there is one */
    HanoiText name;
    HanoiText reading; /* how an unusual notation was understood; which moves were hinted */
} MoveList;

/* It owns its puzzle, its list's plan and its program. */
typedef struct {
    HanoiPuzzle puzzle;
    Lineup lineup;
    MoveList list; /* for a list or a story only */
    /* The place that lists end on, which is then shown as place 2; 0 if none was chosen. */
    int list_goal;
    LoadedProgram loaded; /* for a program only */
    uint64_t at;          /* moves done */
    double speed;         /* moves a second */
    Look look;
} Scene;

Scene scene_copy(const Scene *scene);
void scene_free(Scene *scene);

/* A scene at the start of another puzzle, with this one's speed and look. It takes the puzzle
 * over. */
Scene scene_with(const Scene *scene, HanoiPuzzle puzzle, Lineup lineup);

/* The same for the puzzle that a program solves. A height that cannot be shown is lowered. It takes
 * the program over. */
Scene scene_with_program(const Scene *scene, LoadedProgram loaded, int height);

/* The greatest height that is shown at this arity. */
int scene_tallest(int arity);
bool scene_can_show(int arity, int height, HanoiError *error);

#endif
