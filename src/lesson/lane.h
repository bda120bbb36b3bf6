/* One board on the screen: whose moves it shows, where it is, and what is in the air. */
#ifndef LANE_H
#define LANE_H

#include "glide.h"
#include "playhead.h"
#include "survey.h"

typedef enum {
    ROLE_T = HANOI_T,
    ROLE_F = HANOI_F,
    ROLE_G = HANOI_G,
    ROLE_H = HANOI_H,
    ROLE_PRUNED,   /* t on a tree of any shape */
    ROLE_BEST,     /* the best solution found for one */
    ROLE_SHORTEST, /* from a given board */
    ROLE_LIST,
    ROLE_YOU
} Role;

typedef enum {
    MOTION_NONE,
    MOTION_FORWARD, /* the playhead's last move */
    MOTION_BACK,    /* `move`, which undoes one */
    MOTION_GLIDE,   /* from the board `before`; it stays marked when it is over */
    MOTION_REBOUND, /* `move`, back from where the rules would not let the node go */
    MOTION_SETTLE   /* the node at `move.to`, from where the pointer let it go */
} MotionKind;

/* The board has always changed already: a motion only shows how it got there. */
typedef struct {
    MotionKind kind;
    double progress; /* 0 to 1 */
    HanoiMove move;
    float x, y;
    HanoiBoard *before;
    GlidePair *pairs;
} Motion;

/* The selected call. */
typedef struct {
    int level;  /* 0 is the outermost; any level beyond the stack stands for the innermost */
    int shown;  /* the innermost level that has not returned */
    bool ahead; /* the call is about to make its first move, so the stack is the next move's */
} Focus;

typedef struct {
    Role role;
    Playhead head;
    uint64_t waited; /* steps that the other board has made since this one finished */
    bool proven;     /* that its plan is a shortest one */
    Motion motion;
    Focus focus;
    HanoiSurvey survey;
} Lane;

void lane_free(Lane *lane);

/* Takes the plan over. */
void lane_load(Lane *lane, Role role, HanoiPlan *plan, uint64_t done);

/* Each of these lands what is in the air, and selects the innermost call. */
void lane_seek(Lane *lane, uint64_t done);
void lane_forward(Lane *lane, uint64_t count);
void lane_back(Lane *lane);
void lane_glide(Lane *lane, uint64_t done);

void lane_land(Lane *lane);
bool lane_is_moving(const Lane *lane);

/* "t", "best", "you" */
const char *lane_name(const Lane *lane);

#endif
