#include "hands_on.h"

#include "homework/lists/own_format/list_header.h"
#include "lesson/words/words.h"

/* "Fewest still needed: 18. That move was a best one." */
static Caption advice_caption(const Advice *advice, const Worker *worker, bool judges_last_move)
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

static const char *guidance(const Room *room, const Attempt *attempt, bool is_solved)
{
    const HanoiBoard *start = attempt->moves->start;
    if (start->ancestor_rule && !is_solved)
        return "Ancestor rule: a node may only stand on its own ancestors.";
    if (attempt_can_bring_back(attempt) && attempt->turn > 0)
        return room_words(room, "R brings an earlier attempt back.", "An earlier attempt is kept.");
    if (attempt_can_bring_back(attempt))
        return room_words(room, "R brings your last attempt back.", "Your last attempt is kept.");
    if (is_solved && attempt->touched)
        return room_words(room, "Ctrl+S saves your moves, to keep or to hand in.",
                          "Save your moves, to keep or to hand in.");
    if (is_solved)
        return room_words(room, "R starts afresh, for you to try.",
                          "Start afresh, and try it yourself.");
    if (attempt->touched)
        return NULL;
    if (start->arity == 1)
        return room_words(room, "Drag a disc, or type its move and press Enter.",
                          "Drag a disc, or tap it and then its target.");
    return room_words(room, "Drag a leaf, or type its move and press Enter.",
                      "Drag a leaf, or tap it and then its target.");
}

static Caption caption_of(const Room *room, const HandsOn *play, const BoardDescription *board)
{
    if (play->refusal.text[0])
        return (Caption){hanoi_sentence(play->refusal.text), .alarming = true};
    const bool is_solved = boards_is_solved(&room->boards, &room->boards.lanes[YOUR_LANE]);
    Caption caption = {{""}};
    if (!is_solved && !room->hides_advice)
        caption = advice_caption(&play->advice, room->worker, !room->boards.playing);
    const HanoiText helped = hanoi_helped_moves(&attempt_line(play->attempt)->credits, board->done);
    if (is_solved && helped.text[0]) /* a small board has no room for its result */
        caption.text = hanoi_text("The program made or hinted %s.", helped.text);
    if (board->has_hint)
        caption.text = hanoi_text("Hint: %s. %s", code_move(board->hint, board->nodes->arity).text,
                                  caption.text.text);
    const char *more = guidance(room, play->attempt, is_solved);
    if (more)
        hanoi_text_add(&caption.text, "%s%s", caption.text.text[0] ? "\n" : "", more);
    return caption;
}

static void describe_footer(const Room *room, const HandsOn *play, Footer *footer)
{
    if (play->checking_rule)
        footer->message =
            hanoi_text("Checking the ancestor rule: %s seen.%s",
                       hanoi_counted(worker_progress(room->worker).boards, "move").text,
                       room_words(room, " Esc stops it.", ""));
    const Attempt *attempt = play->attempt;
    const bool is_solved = boards_is_solved(&room->boards, &room->boards.lanes[YOUR_LANE]);
    const bool would_redo = hands_on_would_redo(play);
    const bool can_bring_back = attempt_can_bring_back(attempt);
    /* With a keyboard all hints stay, so that none shifts. A touch screen has those that apply. */
    const bool has_all = !room->device.has_touch;
    footer_offer_large(footer, ACTION_BACK, "undo");
    footer_offer_large(footer, is_solved ? ACTION_SAVE : ACTION_HINT, is_solved ? "save" : "hint");
    if (is_solved)
        footer_offer(footer, ACTION_SAVE);
    footer_offer_as(footer, ACTION_BACK, "undo");
    if (has_all || would_redo || !is_solved)
        footer_offer_hint(footer, (KeyHint){{ACTION_FORWARD, would_redo ? "redo" : "best move"},
                                            .widest = room_words(room, "best move", NULL),
                                            .name = would_redo ? NULL : "make a best move for me",
                                            .is_rare = !would_redo});
    if (has_all)
        footer_offer(footer, ACTION_HINT);
    const char *which = attempt->turn > 0 ? "earlier one" : "last attempt";
    if (has_all || can_bring_back || attempt->touched || attempt->done > 0)
        footer_offer_hint(footer,
                          (KeyHint){{ACTION_RESTART, can_bring_back ? which : "start afresh"},
                                    .widest = "last attempt"});
    footer_offer_mode(footer, MODE_HANDS_ON);
    footer_offer(footer, ACTION_MAP);
    footer_offer(footer, ACTION_HIDE_ADVICE);
    if (has_all || (attempt->puzzle.kind == HANOI_PUZZLE_FULL && !is_solved))
        footer_offer(footer, ACTION_ANCESTOR_RULE);
}

void hands_on_describe(const Room *room, const void *state, Description *description)
{
    const HandsOn *play = state;
    BoardDescription *board = description->boards;
    description->look.code = false;
    board_words_hide_total(board);
    board->caption_need = CAPTION_ALWAYS;
    board->has_timeline = !room->hides_advice; /* its length would tell how many are left */
    description->map.marks_waste = !room->hides_advice;
    board->handles = board->is_behind ? HANDLES_NONE : HANDLES_PLAY;
    board->hand = room->hand;
    board->has_hint = play->wants_hint && advice_move(&play->advice, &board->hint);
    board->marks_last_move &= !play->wants_hint;
    board->shows_goal &= !board->has_hint && !room->hand.holding; /* it would cover their targets */
    board->wishes = (Wishes){0}; /* they would give the hint away */
    if (board->has_hint && description->look.why)
        board->wishes = wish_words(play->advice.line, board->nodes, play->advice.done, MAX_WISHES);
    if (room->hand.holding) {
        board->result = (Result){{""}};
        board->last_was_foreign = false;
    }
    board->caption = caption_of(room, play, board);
    describe_footer(room, play, &description->footer);
}
