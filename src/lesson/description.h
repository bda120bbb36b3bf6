/* All that a lesson shows and says at one moment. The words are whole, and the view only places
 * them, so a test can read a description as a transcript. It points into the lesson, and holds
 * until that changes. */
#ifndef DESCRIPTION_H
#define DESCRIPTION_H

#include "action.h"
#include "lane.h"
#include "scene.h"

enum { QUIZ_OPTIONS = 4, MAX_HINTS = 14, TEXT_SIZES = 4 };

typedef enum { PAGE_BOARDS, PAGE_HELP, PAGE_NUMBERS } Page;

/* What the pointer can do with the nodes. */
typedef enum { HANDLES_NONE, HANDLES_PLAY, HANDLES_EDIT } Handles;

/* The node that the user has picked up. */
typedef struct {
    bool holding, dragging;
    HanoiPosition position;
    float x, y;
} Hand;

typedef struct {
    HanoiText text;
    HanoiText brief; /* for where the text does not fit; it may be empty */
    bool alarming;
} Caption;

/* How a solved game compares with the others. */
typedef struct {
    HanoiText headline; /* empty while the game goes on */
    HanoiText comparisons;
    bool is_beaten;
} Result;

typedef struct {
    const Lane *lane;
    int index; /* of the lane, for actions */
    const char *badge;
    HanoiText heading;
    HanoiName total;  /* what the counter runs to, or empty */
    const char *unit; /* "moves", where there is no total */
    HanoiText move;   /* in the air or last made; it may be empty */
    Caption caption;
    Result result;
    const char *no_code; /* why the code panel is empty, if it is */
    bool has_timeline, hides_moves_ahead;
    bool marks_last_move, last_was_foreign, shows_goal, tags_parameters;
    Handles handles;
    Hand hand;
    bool has_hint;
    HanoiMove hint;
} BoardDescription;

typedef struct {
    const char *label;
    HanoiMove move;
    HanoiText text;
    const char *note; /* what it was worth, once that is told */
    bool is_good, is_chosen, is_played;
} QuizOption;

typedef struct {
    bool is_on;
    bool is_open; /* the options await an answer, and are drawn on the board */
    HanoiText question, score;
    int count;
    QuizOption options[QUIZ_OPTIONS];
} QuizDescription;

typedef struct {
    const char *key; /* as it is shown */
    ActionKind action;
    int value;
} Button;

/* "Space play", or with a second button "← step →": each half does what it shows. */
typedef struct {
    Button first;
    const char *does;
    Button second;
    const char *otherwise; /* what it says at other times, for which it keeps room */
} Hint;

typedef struct {
    HanoiText status;
    HanoiText message;     /* in place of the status, while there is one */
    Hint hints[MAX_HINTS]; /* the most useful first: the last are dropped where there is no room */
    int hint_count;
    Hint last; /* this one always stays, if it has a key */
} Footer;

typedef struct {
    HanoiText title; /* of the window */
    const HanoiPuzzle *puzzle;
    Look look;
    Page page;
    bool is_blank, has_mac_keys;
    bool is_rushing; /* moves come too fast for their flights to be seen */
    bool shows_families;
    int text_size;   /* from 0, the usual, to TEXT_SIZES - 1 */
    uint64_t length; /* the moves that the timelines' width stands for */
    int board_count;
    BoardDescription boards[2];
    QuizDescription quiz;
    Footer footer;
} Description;

#endif
