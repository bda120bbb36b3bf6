/* A lecture as data: chapters of slides, each a scene and the steps that → goes through. What is on
 * the screen follows from slide and step alone. docs/writing-a-lecture.md has the format. */
#ifndef LECTURE_H
#define LECTURE_H

#include "base/fault.h"
#include "scene/scene.h"

enum {
    MAX_CHAPTERS = 16,
    MAX_SLIDES = 200,
    MAX_STEPS = 40, /* of a slide, besides the one with which it appears */
    MAX_ROWS = 10,  /* of its table or its lines */
    MAX_CELLS = 6,
    MAX_WARNINGS = 100,
    MAX_MARKS = HANOI_MAX_ARITY + 1
};

/* How a step moves the board on. */
typedef enum {
    GO_NOWHERE,
    GO_PLAY,  /* `moves` moves one by one, or all that are left if that is 0 */
    GO_GLIDE, /* `moves` moves at once */
    GO_OVER   /* the selected call's next statement */
} Going;

typedef enum {
    ARROW_NONE,
    ARROW_POINT, /* a move that is being thought of */
    ARROW_TRY    /* a move that is tried, so that the rules can refuse it */
} Arrow;

/* A cue is what one step does on the board: the moves that it makes, and the arrow and the marks
 * that it draws. In the file it stands in backticks before the step's words: `play 3; mark(2L)`. */
typedef struct {
    bool shows_map; /* from this step on, in place of the slide's other panels */
    bool rewinds;   /* to the start of the game, before any moves of its own */
    Going going;
    uint64_t moves;
    Arrow arrow;
    HanoiMove move; /* the arrow's */
    HanoiPosition marks[MAX_MARKS];
    int mark_count;
    int family;     /* all other families are faded; counted from 1, and 0 for none */
    int chart_rows; /* on a slide with a table: this many of its rows are shown as a chart */
} Cue;

/* Words as styled text (base/styled.h), and the line of the file on which they begin. */
typedef struct {
    char *text; /* NULL for none */
    int line;
} Words;

/* A step without words keeps those of the one before. */
typedef struct {
    Cue cue;
    Words words;
} Step;

typedef struct {
    Words heading, notes;
    int chapter;
    bool has_board;
    bool is_lenient; /* see blocks.h; words that do not fit get a warning, and are not refused */
    Scene scene;
    Step *steps; /* the first is the slide as it appears */
    int step_count;
    Words rows[MAX_ROWS]; /* of a table, with a tab between cells */
    int row_count;
} Slide;

typedef struct {
    Words name;
    int first_slide;
} Chapter;

/* What the file has and its slides cannot show, in the order of its lines. Only the first
 * MAX_WARNINGS are kept, but all are counted. */
typedef struct {
    HanoiFault items[MAX_WARNINGS];
    int count;
} Warnings;

typedef struct {
    Words title;
    Chapter chapters[MAX_CHAPTERS];
    int chapter_count;
    Slide *slides;
    int slide_count;
    Warnings *warnings; /* proofreading and exports add to them */
} Lecture;

void warnings_add(Warnings *warnings, int line, const char *what);

/* "line 4: …", for each index below the count of those kept. The last tells of any others. */
HanoiText warnings_text(const Warnings *warnings, int index);

void lecture_free(Lecture *lecture);

/* Whether each step adds a line below those before it, as in a proof. That is so on a slide with
 * neither a board nor a table. */
static inline bool slide_piles_up(const Slide *slide)
{
    return !slide->has_board && slide->row_count == 0;
}

/* A slide whose heading is the lecture's title is a title slide. */
bool slide_is_title(const Lecture *lecture, const Slide *slide);

/* The words under the heading at a step; never NULL. */
const char *slide_words(const Slide *slide, int step);

#endif
