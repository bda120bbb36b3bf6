/* The state of the quiz, which quiz.c changes and quiz_words.c tells of. */
#ifndef QUIZ_H
#define QUIZ_H

#include "lesson/modes/room.h"
#include "question.h"

enum { NOT_CHOSEN = -1 };

typedef enum {
    QUIZ_BETWEEN, /* no question: the board is playing, or has come to its end */
    QUIZ_ASKING,
    QUIZ_TRYING, /* a wrong answer is on the board, and the lane waits where it was */
    QUIZ_TELLING /* the solution has made its own move or call */
} QuizStage;

/* Of one run through one scene. Only questions beyond the last that was answered or told count, so
 * going back earns nothing. */
typedef struct {
    uint64_t answered, right, shorter;
    uint64_t moves;       /* the answers that were about a move */
    uint64_t done, level; /* of that last question */
} Score;

typedef struct {
    QuizStage stage;
    Question question;
    int next_level; /* from which the calls that begin at the question's move are still to come */
    bool has_code;  /* it was open when the question was put */
    int chosen;
    Trial trial; /* while trying */
    Score score;
    uint64_t scene_number; /* the boards' scene_count when the score was begun */
} Quiz;

static inline bool quiz_is_scored(const Quiz *quiz)
{
    const Question *question = &quiz->question;
    return question->done != quiz->score.done ? question->done > quiz->score.done
                                              : (uint64_t)question->level > quiz->score.level;
}

void quiz_words_describe(const Room *room, const void *state, Description *description);

#endif
