/* The scene that is being shown, and its lanes. */
#ifndef BOARDS_H
#define BOARDS_H

#include "lane.h"
#include "scene/scene.h"

enum { YOUR_LANE = 2, LANES = 3 };

typedef struct {
    int first, count;
} LaneRange;

typedef struct {
    Scene scene;          /* its `at` is only where it was opened */
    uint64_t scene_count; /* how many scenes there have been, by which to notice a new one */
    Lane lanes[LANES];
    int lane_count;            /* of the scene's; hands-on play has a lane of its own */
    LaneRange moving, visible; /* those that step, and those on the screen; at first all */
    bool playing;
    uint64_t allowance; /* the moves that playing may still make */
    double due;         /* the part of the current move's time that has passed */
    /* Whether a slide's step was opened while a lane's plan was still being sought. The step is
     * then pending, and is opened again once the plan has come. */
    enum { STEP_IS_COMPLETE, STEP_IS_PENDING, STEP_IS_PENDING_IN_MOTION } slide_step;
    HanoiMap *map;       /* the last that was made, or NULL */
    HanoiBoard *pointed; /* of the dot on it that the user points at, or NULL */
} Boards;

/* Free them whatever this returns. */
bool boards_init(Boards *boards, const Threads *threads);
void boards_free(Boards *boards);

/* The one way to show a scene. It takes the scene over, and starts paused. */
void boards_show(Boards *boards, Scene scene);

/* The scene of a user's procedure from its start, with its code. It takes the program over. */
Scene boards_program_scene(const Boards *boards, LoadedProgram loaded);

/* The same for a new version of what this lane runs, from the move that it has reached. Once the
 * last exchange in a built-in procedure is undone, this gives the plain built-in scene. */
Scene boards_revised_scene(const Boards *boards, int lane, LoadedProgram loaded);

/* Sends the moving lanes to a move, each as far as it goes. */
void boards_seek(Boards *boards, uint64_t done);

/* Ends every flight at once, and keeps the marks that it leaves. */
void boards_land(Boards *boards);

/* Call this after the lanes have jumped. A lane that has finished counts the steps by which the
 * other is further on, so that stepping back keeps the two together. */
void boards_rejoin(Boards *boards);

/* Triangles can only stand for whole subtrees, so while they are on, this selects a call that is
 * between two statements. */
void boards_select_for_folding(Boards *boards);

/* Takes in what the lanes' workers have finished, and asks for the timelines that are missing. */
void boards_collect(Boards *boards);

/* Whether a thread still owes a move or an answer. */
bool boards_are_waiting(const Boards *boards);

/* The move that the furthest of the scene's lanes has been sent to. */
uint64_t boards_position(const Boards *boards);

/* The length of the longest plan that moves. */
uint64_t boards_length(const Boards *boards);

bool boards_is_solved(const Boards *boards, const Lane *lane);

/* Whether a leaf can be taken into hands-on play, as it can before the first move of a built-in
 * solution. */
bool boards_invite_play(const Boards *boards);

/* Whether any lane on the screen runs a procedure. */
bool boards_have_calls(const Boards *boards);

/* Whether the puzzle has a map; and that map, or NULL while it has not been made. */
bool boards_have_map(const Boards *boards);
const HanoiMap *boards_map(const Boards *boards);

/* Points at the dot that is at these shares of the map's width and height, if there is one. */
void boards_point(Boards *boards, float across, float down);
void boards_point_away(Boards *boards);

/* Whether colours show families, which needs a start from whole trees. */
bool boards_show_families(const Boards *boards);

/* The lane that the quiz and hands-on play start from: f's, when both are shown. */
static inline int boards_main_lane(const Boards *boards)
{
    return boards->lane_count - 1;
}

#endif
