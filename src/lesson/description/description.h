/* All that a lesson shows and says at one moment, and all that the view knows. The words are
 * finished, and the view only lays them out, so a test can read a description as a transcript. It
 * points into the lesson, and holds until that changes. */
#ifndef DESCRIPTION_H
#define DESCRIPTION_H

#include "board.h"
#include "game/puzzle.h"
#include "key.h"
#include "scene/look.h"
#include "search/map.h"

enum { QUIZ_OPTIONS = 4, MAX_KEY_HINTS = 14, MAX_LARGE_BUTTONS = 3, TEXT_SIZES = 4 };
enum { MAX_MENU_ITEMS = 32 };
enum { MAX_SLIDE_LINES = 10, MAX_SLIDE_CELLS = 6, MAX_SLIDE_STEPS = 41, MAX_LISTED_CHAPTERS = 16 };

/* A touch screen has the menu in place of the help, which is the page of keys. */
typedef enum { PAGE_BOARDS, PAGE_HELP, PAGE_MENU, PAGE_NUMBERS, PAGE_CHAPTERS } Page;

typedef enum { TONE_NEUTRAL, TONE_GOOD, TONE_BAD } Tone;

/* What stands on one parameter of a procedure, with subtrees of height n-1 as triangles. */
typedef struct {
    const char *name;
    bool has_root, has_triangle;
    bool legs[HANOI_MAX_ARITY]; /* whether the root's leg carries a triangle */
    bool is_goal;
} SketchParameter;

/* The paper's picture of a procedure, between two statements. */
typedef struct {
    int count; /* of parameters; 0 for no picture */
    int arity;
    SketchParameter parameters[HANOI_MAX_PLACES];
    HanoiArgument fault; /* the position that is not as promised */
    bool fault_has_root, fault_lacks_tree;
    HanoiText fault_text; /* empty if there is no fault */
    HanoiText caption;
} Sketch;

/* On the program that the first board runs. */
typedef struct {
    bool is_on;
    Tone tone;
    HanoiText headline;
    HanoiText failure; /* how a run goes wrong; empty if none does */
    HanoiText text;
    Sketch sketch;
} VerdictDescription;

/* On what a student writes for an exercise. The view has the sketch, or the board while it runs.
 * The rest is for the front end, which shows it around the text. */
typedef struct {
    bool is_on, is_running, is_done;
    Tone tone;
    HanoiText headline, text;
    const char *button;            /* that runs or stops it; NULL if it cannot run */
    int faulty_line, running_line; /* 0 for none */
    HanoiText calls;               /* that are under way, a line each */
    Sketch sketch;
} WorksheetDescription;

typedef struct {
    const char *label;
    HanoiMove move; /* unless it is a call */
    HanoiText text;
    HanoiText worth; /* "costs 2 moves"; empty until that is told */
    Tone tone;       /* neutral unless it was chosen */
    bool is_played;
} QuizOption;

typedef struct {
    bool is_on;
    bool is_open;          /* the options await an answer */
    bool is_about_calls;   /* else they are moves, which are drawn on the board while it is open */
    bool blames_last_move; /* on the board, which the chosen option has led to */
    HanoiText question;    /* or what there is to say of the answer */
    Tone tone;
    HanoiText score;   /* at the end it takes the place of the options */
    const char *again; /* the button beside it; NULL before the end */
    int count;
    QuizOption options[QUIZ_OPTIONS];
} QuizDescription;

typedef struct {
    HanoiText status;
    HanoiText message; /* in place of the status, while there is one */
    /* The most useful come first, as the last are dropped where there is no room. */
    KeyHint hints[MAX_KEY_HINTS];
    int hint_count;
    KeyHint last; /* this one always stays */
    /* The touch bar's, which only a touch screen has. The last is the one that is asked for most.
     */
    Button large[MAX_LARGE_BUTTONS];
    int large_count;
} Footer;

/* A line of an argument, or a table's row with tabs between its cells. */
typedef struct {
    const char *text;
    /* An equation reads "reason: left = right". These are where its left side and its = begin. */
    bool is_equation;
    size_t left, equals;
    double bars[2]; /* in a chart, the values of its second and third cell */
} SlideLine;

typedef enum { BODY_BOARDS, BODY_ARGUMENT, BODY_TABLE, BODY_CHART } SlideBody;

typedef struct {
    bool is_on; /* the lecture is being given */
    bool is_title;
    const char *heading, *words;
    bool is_question;
    /* The words of every step, so that there can be room for the longest. */
    const char *words_by_step[MAX_SLIDE_STEPS];
    int step_count;
    SlideBody body;
    /* All that any step shows, so that none moves; and how many this step shows. */
    SlideLine lines[MAX_SLIDE_LINES];
    int line_count, lines_revealed;
} SlideDescription;

typedef struct {
    int count, current;
    const char *names[MAX_LISTED_CHAPTERS];
    int first_slides[MAX_LISTED_CHAPTERS + 1]; /* and after the last, the number of slides */
    int slide;                                 /* the present one, from 0 */
    HanoiText beginnings[MAX_LISTED_CHAPTERS]; /* "slide 14" */
} ChaptersDescription;

/* The page of numbers. Whatever comes in pairs is for t, and then for f. */
typedef struct {
    HanoiText title;
    int height, tallest; /* the tree's, and the greatest that can be shown at its arity */
    uint64_t counts[2][HANOI_TREE_MAX_HEIGHT + 1];  /* of all moves, by height */
    uint64_t by_size[2][HANOI_TREE_MAX_HEIGHT + 1]; /* at this height, by the size that moves */
    const char *columns[5], *size_rows[3];          /* the headings of those two tables */
    HanoiText growths[2], closed_forms[2], recurrences[HANOI_STRATEGIES], time;
} NumbersDescription;

/* A lane on the map. */
typedef struct {
    const char *badge;
    const HanoiMapRoute *route; /* NULL until it is known */
    int dot, from;              /* where it is, and where its flight set out; the same at rest */
} Traveller;

typedef struct {
    const HanoiMap *map; /* NULL while it is being made, and if there is none */
    bool is_missing;     /* there is none, and the legend says why */
    HanoiText legend, brief;
    HanoiText regions[HANOI_MAX_ARITY + 2];
    int start;              /* its dot */
    const char *start_name; /* NULL if that is in the midst of the map */
    bool marks_waste;
    Traveller travellers[2];
    const HanoiBoard *pointed; /* NULL unless a dot is pointed at */
    int pointed_dot;
    HanoiText distance; /* of that dot from the goal */
} MapDescription;

/* The words that never change. */
typedef struct {
    const char *goal, *old_places, *new_places, *spare_place; /* under the bases */
    const char *subtree, *refused, *foreign;                  /* on the board */
    const char *wishes;                                       /* a title in the code panel */
    const char *call, *line;                                  /* of which some are left out */
    const char *many, *within;                                /* of calls */
    const char *of, *moves;                                   /* the widest beside a counter */
    const char *chapters, *citation;
} Labels;

typedef struct {
    HanoiText title; /* of the window */
    const Labels *labels;
    Device device;
    const HanoiPuzzle *puzzle;
    Look look; /* without the panels that have nothing to show */
    Page page;
    bool has_private_page; /* the lecturer's screen shows a list, and the class does not see it */
    int text_size;         /* from 0, the usual, to TEXT_SIZES - 1 */
    bool is_blank, is_playing;
    bool is_rushing; /* moves come too fast for their flights to be seen */
    bool shows_families;
    bool shows_users_moves; /* the first board has a list, a program or hands-on play */
    uint64_t length;        /* the moves that the timelines' width stands for */
    int longest_move;       /* in characters */

    /* What the lesson and its mode ask of the layout, which knows neither. */
    bool first_board_leads; /* the second is only there to compare with, so it has no side panel */
    bool is_in_series;      /* of pictures, through which each thing is to stay where it is */
    bool nodes_are_targets; /* the user moves them, so they must be easy to hit */
    bool root_stays_near;   /* on places 1 and 2, so that the other places need less room */
    bool has_arrows;        /* or may have, so the boards leave room above their trees */
    bool numbers_paths;     /* so a path rises high enough to carry its number */
    bool is_proof;          /* any empty place will do as a goal */
    bool has_timelines;     /* where no other strip is on */
    bool code_is_large;     /* it is what the class is to look at */
    int most_call_rows;     /* of the call tree */
    int most_wishes;        /* of a chain that are told */

    int board_count;
    BoardDescription boards[2];
    VerdictDescription verdict;
    WorksheetDescription worksheet;
    QuizDescription quiz;
    MapDescription map;
    SlideDescription slide;
    Footer footer;
    ChaptersDescription chapters;
    /* Each of these is filled in only while its page is open. */
    NumbersDescription numbers;
    KeyLine keys[MAX_KEY_LINES]; /* up to the first whose `does` is NULL */
    Button menu[MAX_MENU_ITEMS]; /* the most useful first, as in the footer */
    int menu_count;
} Description;

#endif
