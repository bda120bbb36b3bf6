/* A question of the quiz: which move, or which call, comes next. An option is only called wrong if
 * trying it shows that: the rules refuse it, or it leaves the board further from the goal. */
#ifndef QUESTION_H
#define QUESTION_H

#include "lesson/boards/lane.h"
#include "lesson/description/description.h"

/* The calls that begin with a move are asked for from the outside in, and then the move. */
enum { MOVE_LEVEL = HANOI_MAX_HEIGHT + 1 };

typedef enum {
    OPTION_PLAYED, /* what the solution on screen does */
    OPTION_SHORTER,
    OPTION_AS_SHORT,
    OPTION_LONGER,
    OPTION_REFUSED
} OptionWorth;

typedef struct {
    HanoiCall statement; /* a move or a call */
    OptionWorth worth;
    uint64_t total; /* the fewest moves in all of a game that goes this way; 0 if not known */
} Answer;

typedef struct {
    uint64_t done;      /* it is about what follows these moves */
    int level;          /* of the call in the stack, or MOVE_LEVEL */
    bool is_first_line; /* that call is the first thing that its caller does */
    int count;          /* of options; 0 stands for no question */
    int played;         /* the index of the solution's own */
    Answer options[QUIZ_OPTIONS];
} Question;

/* An option, played on a board of its own. */
typedef struct {
    HanoiBoard *board; /* for the caller to free */
    uint64_t made;     /* legal moves */
    HanoiMove last;    /* of those */
    bool is_refused;
    HanoiMove refused;
    HanoiError refusal;
} Trial;

/* Both give the same question whenever the lane is there, so a lecture can be rehearsed. The first
 * always has a wrong option. The second is about the outermost call, at this level or deeper, that
 * begins with the next move and has wrong options; there may be none. */
Question question_about_move(const HanoiPuzzle *puzzle, const Lane *lane);
Question question_about_call(const HanoiPuzzle *puzzle, const Lane *lane, int level);

/* Makes its moves from the lane's board, until the rules refuse one or there have been `most`. */
Trial question_try(const Lane *lane, const HanoiCall *statement, uint64_t most);

/* Puts it at random among the options so far. */
void question_add(Question *question, const Answer *option, uint64_t *seed);

/* "1LL → 4" or "g(2, 1L,1R, 3,4, 2)" */
HanoiText question_option_text(const Lane *lane, const HanoiCall *statement);

static inline bool question_is_wrong(OptionWorth worth)
{
    return worth == OPTION_LONGER || worth == OPTION_REFUSED;
}

#endif
