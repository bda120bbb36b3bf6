/* A lane is one board on the screen, with the plan that it plays, how far that has come, and what
 * is in the air. Two lanes show t and f side by side. */
#ifndef LANE_H
#define LANE_H

#include "homework/programs/proof.h"
#include "lesson/description/code.h"
#include "lesson/description/motion.h"
#include "playback/move_bins.h"
#include "playback/playhead.h"
#include "playback/worker.h"
#include "search/map.h"

/* Whose moves a lane plays. */
typedef enum {
    ROLE_T = HANOI_T,
    ROLE_F = HANOI_F,
    ROLE_G = HANOI_G,
    ROLE_H = HANOI_H,
    ROLE_PRUNED,   /* t on a tree of any shape */
    ROLE_BEST,     /* the best solution found for one */
    ROLE_SHORTEST, /* from a given board */
    ROLE_RULE,     /* the leftmost rule */
    ROLE_STORY,    /* a slide's own moves */
    ROLE_BEFORE,   /* the board that they start from */
    ROLE_LIST,     /* a list of moves from a file */
    ROLE_PROGRAM,  /* procedures that are run from their text */
    ROLE_YOU       /* hands-on play */
} Role;

typedef struct {
    const char *name; /* in the window's title */
    const char *badge, *heading;
    bool is_procedure; /* one of the paper's */
    bool is_users;     /* the moves are the user's work, and are compared with the best */
} RoleTraits;

/* Which call of the stack is selected: the one that O and U step in, and that is explained. */
typedef struct {
    int level;     /* 0 is the outermost; any level beyond the stack stands for the innermost */
    int innermost; /* the deepest level that has not returned */
    bool ahead;    /* the call is about to make its first move, so the stack is the next move's */
} Focus;

typedef struct {
    Role role;
    Playhead head;
    /* Steps that were made while this lane was at its end, or had no plan yet. Going back, it stays
     * still for as many, so that two lanes keep together. */
    uint64_t waited;
    Motion motion;
    Focus focus;
    /* The rest belongs to the plan, and goes when another is loaded. */
    Worker *worker;
    bool searching; /* for the plan; until it comes, the lane has an empty one */
    bool proven;    /* that the plan is a shortest one */
    Code code;      /* of its calls, if it has any */
    HanoiRun run;   /* of a program: how it ends, and the verdict */
    HanoiProof proof;
    HanoiMoveBins bins;   /* none until they have been worked out */
    HanoiMapRoute *route; /* NULL until the map has needed it */
} Lane;

/* Free the lane whatever this returns. */
bool lane_init(Lane *lane, const Threads *threads);
void lane_free(Lane *lane);

/* Takes the plan over. */
void lane_load(Lane *lane, Role role, HanoiPlan *plan, uint64_t done);

/* For a plan that differs only in the moves ahead, so the one in the air flies on. */
void lane_replan(Lane *lane, HanoiPlan *plan);

/* Takes the program over, and writes its text. NULL leaves the lane without code. */
void lane_set_program(Lane *lane, HanoiProgram *program);

/* Each of these lands what is in the air, and selects the innermost call. */
void lane_seek(Lane *lane, uint64_t done);
void lane_forward(Lane *lane, uint64_t count);
void lane_back(Lane *lane);
void lane_glide(Lane *lane, uint64_t done);

/* Shows a glide from `before`, which it takes over, to `after`. */
void lane_show_glide(Lane *lane, HanoiBoard *before, const HanoiBoard *after);

/* A key can come before the solver thread has delivered the moves of the key before. If it is about
 * the board, this first jumps to where those moves lead. */
void lane_catch_up(Lane *lane);

void lane_land(Lane *lane);

/* Whether the next move is the illegal one that its program tries. */
bool lane_is_at_stop(const Lane *lane);

bool lane_is_moving(const Lane *lane);
const RoleTraits *lane_traits(const Lane *lane);

/* call_stepping.c: a lane's call stack, and stepping over and out of its selected call. */

/* Whether the lane runs a procedure; the rest is only for those that do. */
bool lane_has_calls(const Lane *lane);

/* The calls that make the move after `done` moves. */
void lane_walk(const Lane *lane, uint64_t done, HanoiWalk *walk);

/* The one whose text the code panel shows: the selected call's, or for a verdict the faulty one. */
int lane_shown_procedure(const Lane *lane, bool for_verdict);

/* The calls that made the last move, that are about to make their first, or that try an illegal
 * one. */
void lane_stack(const Lane *lane, CallStack *stack);

/* Unless a call has been chosen, selects the outermost that has just finished a statement. */
void lane_select_between_statements(Lane *lane);

void lane_step_over(Lane *lane, bool forward);
void lane_step_out(Lane *lane, bool forward);

#endif
