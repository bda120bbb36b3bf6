/* The state of hands-on play, which hands_on.c changes and hands_on_words.c tells of. */
#ifndef HANDS_ON_H
#define HANDS_ON_H

#include "lesson/modes/mode.h"
#include "lesson/work/advice.h"

typedef struct {
    Attempt *attempt; /* the work's; the lane always plays its line */
    Advice advice;
    bool wants_hint;
    bool checking_rule; /* the worker does that, and no advice is sought meanwhile */
    HanoiError refusal; /* why the last move was not allowed */
} HandsOn;

/* A hint on the screen is the move to make, even where another could be redone. */
static inline bool hands_on_would_redo(const HandsOn *play)
{
    const Attempt *attempt = play->attempt;
    return !play->wants_hint && !attempt_is_advised(attempt, attempt->done) &&
           attempt->done < attempt_line(attempt)->length;
}

void hands_on_describe(const Room *room, const void *state, Description *description);

#endif
