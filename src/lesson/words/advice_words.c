#include "advice_words.h"

Caption advice_words(const Advice *advice, const Worker *worker, bool judges_last_move)
{
    static const char *const verdicts[] = {[MOVE_UNJUDGED] = "",
                                           [MOVE_BEST] = " That move was a best one.",
                                           [MOVE_WASTED] = " That move was wasted."};
    if (advice->state == ADVICE_NONE)
        return (Caption){{""}};
    if (advice->state == ADVICE_UNPROVED)
        return (Caption){{"The fewest moves from here are not known: too many boards to search."}};
    if (advice->state == ADVICE_SEARCHING)
        return (Caption){hanoi_text("Searching for the fewest moves from here: %s boards seen.",
                                    hanoi_grouped(worker_progress(worker).boards).text)};
    const MoveWorth worth = judges_last_move ? advice_on_last_move(advice) : MOVE_UNJUDGED;
    return (Caption){hanoi_text("Fewest still needed: %s.%s",
                                hanoi_grouped(advice_fewest(advice)).text, verdicts[worth]),
                     .alarming = worth == MOVE_WASTED};
}

const char *advice_words_excuse(const Advice *advice)
{
    if (advice->state == ADVICE_UNPROVED)
        return "No move can be proved best from here: there are too many boards to search.";
    return advice->state == ADVICE_SEARCHING ? "Still searching for a best move." : NULL;
}
