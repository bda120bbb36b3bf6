/* What is being shown, and the actions that change it. A lesson draws nothing and reads no clock:
 * it is told how much time has passed. */
#ifndef LESSON_H
#define LESSON_H

#include "action.h"
#include "attempt.h"
#include "text.h"

#define SLOWEST_SPEED 0.25
#define FASTEST_SPEED 35000.0
#define DEFAULT_SPEED 2.0

enum { MAX_LIST_MOVES = 500000, QUIZ_OPTIONS = 4 };

typedef enum {
    SCENE_T = HANOI_T,
    SCENE_F = HANOI_F,
    SCENE_G = HANOI_G,
    SCENE_H = HANOI_H,
    SCENE_BOTH,
    SCENE_LIST /* beside the best solution */
} Scene;

typedef enum { PAGE_BOARDS, PAGE_HELP, PAGE_NUMBERS } Page;

/* The choices that change the picture but not the boards. */
typedef struct {
    bool dark, columns, code, family, labels, fullscreen;
    bool slide; /* a picture that nobody can operate, so nothing in it invites that */
} Look;

typedef struct {
    HanoiPlan *plan; /* its legal moves */
    HanoiError illegal;
    HanoiText name;
} MoveList;

/* What is in the user's hand. */
typedef struct {
    bool holding, dragging;
    HanoiPosition position;
    float x, y;
} Hand;

typedef struct {
    bool on, advice_hidden, hint_shown;
    Attempt *attempts; /* one for each puzzle that was tried */
    size_t count, capacity, current;
    Advice advice;
    Hand hand;
    HanoiError refusal; /* why the last move was not allowed */
} HandsOn;

typedef enum {
    OPTION_RIGHT,   /* what the solution on screen does */
    OPTION_SHORTER, /* better than that */
    OPTION_AS_SHORT,
    OPTION_LONGER,
    OPTION_UNJUDGED /* another move, with no distance to measure it by */
} OptionWorth;

typedef struct {
    bool on, revealed;
    uint64_t done; /* the question is about the move after these */
    int count;     /* of options; 0 while there is no question */
    int chosen;    /* -1 if the answer was only revealed */
    HanoiMove options[QUIZ_OPTIONS];
    OptionWorth worths[QUIZ_OPTIONS];
    uint64_t scored_at; /* one more than `done` of the last question that counted */
    int right, as_short, answered;
} Quiz;

enum { YOUR_LANE = 2, LANES = 3 };

typedef struct {
    HanoiPuzzle puzzle;
    HanoiPuzzle own_puzzle; /* the user's last board or tree, to come back to */
    HanoiPuzzle unedited;   /* the tree before its last edit */
    Scene scene;
    MoveList list;
    Lane lanes[LANES];
    int lane_count; /* of the scene's; hands-on play has its own lane */

    bool playing;
    uint64_t allowance; /* the moves that playback may still make */
    double speed;       /* moves a second */
    double due;         /* the part of the current move's time that has passed */

    Look look;
    Page page;
    bool blank, jumping;
    HanoiName typed;
    HanoiText notice;
    double notice_seconds;

    HandsOn hands_on;
    Quiz quiz;
} Lesson;

typedef struct {
    HanoiPuzzle puzzle; /* the lesson takes it over, and the list's plan too */
    MoveList list;
    Scene scene;
    uint64_t done;
    double speed;
    bool play;
    Look look;
} LessonSetup;

/* NULL if its threads cannot be started. */
Lesson *lesson_new(LessonSetup setup);
void lesson_free(Lesson *lesson);

void lesson_act(Lesson *lesson, Action action);

/* Lets time pass and takes in what the solver threads have ready. */
void lesson_advance(Lesson *lesson, double seconds);

/* How long nothing will change by itself: 0 while something moves, negative for ever. */
double lesson_quiet_time(const Lesson *lesson);

/* Whether a solver thread still owes a move or an answer. */
bool lesson_is_waiting(const Lesson *lesson);

/* Shows a message for a few seconds. */
void lesson_notify(Lesson *lesson, const char *message);

/* The lanes on the screen are `count` from `first`. */
typedef struct {
    int first, count;
} LaneRange;

LaneRange lesson_shown(const Lesson *lesson);

/* The lane that the quiz and hands-on play start from: f's, when both are shown. */
static inline int lesson_main_lane(const Lesson *lesson)
{
    return lesson->lane_count - 1;
}

bool lesson_is_solved(const Lesson *lesson, const Lane *lane);

/* "Trees of Hanoi: t 5/21, f 5/19" */
HanoiText lesson_title(const Lesson *lesson);

#endif
