/* What the quiz says, and what it shows on the board. */
#include "quiz.h"

#include "lesson/modes/mode.h"
#include "lesson/words/words.h"

static const char *subject_of(const Lane *lane)
{
    return lane_traits(lane)->is_procedure ? lane_traits(lane)->name : "the solution";
}

static const Answer *played_of(const Quiz *quiz)
{
    return &quiz->question.options[quiz->question.played];
}

static HanoiName cost_of(const Quiz *quiz, const Answer *option)
{
    return hanoi_counted(option->total - played_of(quiz)->total, "move");
}

static HanoiText question_text(const Quiz *quiz, const Lane *lane)
{
    const char *aside = quiz_is_scored(quiz) ? "" : ", not scored";
    const Answer *played = played_of(quiz);
    HanoiText text = hanoi_text("Move %s%s: ", hanoi_grouped(quiz->question.done + 1).text, aside);
    if (!played->statement.is_move)
        hanoi_text_add(&text, "which call comes next?");
    else if (played->total == 0)
        hanoi_text_add(&text, "find a move that the rules allow.");
    else if (lane->proven)
        hanoi_text_add(&text, "find a move that wastes nothing.");
    else
        hanoi_text_add(&text, "find what %s plays, or one as good.", subject_of(lane));
    return text;
}

static HanoiText cost_text(const Quiz *quiz, const Lane *lane)
{
    const Answer *chosen = &quiz->question.options[quiz->chosen];
    const Trial *trial = &quiz->trial;
    if (trial->is_refused && chosen->statement.is_move)
        return hanoi_text("✗ Wrong: %s.", trial->refusal.text);
    if (trial->is_refused)
        return hanoi_text("✗ Wrong: that call gets stuck at %s. %s",
                          code_move(trial->refused, trial->board->arity).text,
                          hanoi_sentence(trial->refusal.text).text);
    const uint64_t own = played_of(quiz)->total;
    HanoiText text =
        hanoi_text("✗ Wrong: at best %s in all", hanoi_counted(chosen->total, "move").text);
    if (own == lane->head.plan->length)
        hanoi_text_add(&text, ", instead of %s.", hanoi_grouped(own).text);
    else /* the solution itself wastes moves later on */
        hanoi_text_add(&text, ", against %s after %s's %s.", hanoi_grouped(own).text,
                       subject_of(lane), chosen->statement.is_move ? "move" : "call");
    return text;
}

static HanoiText telling_text(const Quiz *quiz, const Lane *lane)
{
    static const char *const verdicts[] = {[OPTION_PLAYED] = "✓ Right:",
                                           [OPTION_SHORTER] = "✓ Right, and even shorter:",
                                           [OPTION_AS_SHORT] = "✓ Right, just as short:",
                                           [OPTION_LONGER] = "Instead,",
                                           [OPTION_REFUSED] = "Instead,"};
    const HanoiCall *played = &played_of(quiz)->statement;
    return hanoi_text("%s %s %s %s.",
                      quiz->chosen == NOT_CHOSEN
                          ? "The answer:"
                          : verdicts[quiz->question.options[quiz->chosen].worth],
                      played->is_move ? subject_of(lane) : "the code",
                      played->is_move ? "plays" : "calls", question_option_text(lane, played).text);
}

static HanoiText worth_text(const Quiz *quiz, const Lane *lane, const Answer *option)
{
    static const char *const words[] = {[OPTION_SHORTER] = "even shorter",
                                        [OPTION_AS_SHORT] = "just as short",
                                        [OPTION_REFUSED] = "breaks a rule"};
    if (option->worth == OPTION_LONGER)
        return hanoi_text("costs %s", cost_of(quiz, option).text);
    if (option->worth != OPTION_PLAYED)
        return hanoi_text("%s", words[option->worth]);
    if (!option->statement.is_move)
        return hanoi_text("comes next");
    return lane_traits(lane)->is_procedure ? hanoi_text("%s plays this", subject_of(lane))
                                           : hanoi_text("is played");
}

static QuizOption describe_option(const Quiz *quiz, const Lane *lane, int index)
{
    /* Not digits, which name the places. */
    static const char *const labels[QUIZ_OPTIONS] = {"I", "II", "III", "IV"};
    const Answer *answer = &quiz->question.options[index];
    QuizOption option = {labels[index], hanoi_call_move(&answer->statement),
                         question_option_text(lane, &answer->statement)};
    if (quiz->stage == QUIZ_ASKING)
        return option;
    option.worth = worth_text(quiz, lane, answer);
    option.is_played = answer->worth == OPTION_PLAYED;
    if (index == quiz->chosen) { /* only the user's own choice is praised or blamed */
        option.tone = question_is_wrong(answer->worth) ? TONE_BAD : TONE_GOOD;
        option.label = option.tone == TONE_BAD ? "✗" : "✓";
    }
    return option;
}

static void describe_question(const Quiz *quiz, const Lane *lane, QuizDescription *said)
{
    said->count = quiz->question.count;
    said->is_open = quiz->stage == QUIZ_ASKING;
    said->is_about_calls = quiz->question.level != MOVE_LEVEL;
    for (int i = 0; i < said->count; i++)
        said->options[i] = describe_option(quiz, lane, i);
    if (said->is_open) {
        said->question = question_text(quiz, lane);
    } else if (quiz->stage == QUIZ_TRYING) {
        said->question = cost_text(quiz, lane);
        said->tone = TONE_BAD;
    } else {
        said->question = telling_text(quiz, lane);
        if (quiz->chosen != NOT_CHOSEN && said->options[quiz->chosen].tone == TONE_GOOD)
            said->tone = TONE_GOOD;
    }
}

static void describe_end(const Score *score, const Lane *lane, QuizDescription *said)
{
    const uint64_t length = lane->head.plan->length;
    if (score->answered == 0)
        said->score = hanoi_text("No answers");
    said->question = hanoi_text("That was the last move.");
    if (score->shorter > 0)
        hanoi_text_add(&said->question, " You beat %s %s.", subject_of(lane),
                       hanoi_counted(score->shorter, "time").text);
    if (score->answered > 0 && score->moves < length)
        hanoi_text_add(&said->question, " You skipped %s.",
                       hanoi_counted(length - score->moves, "move").text);
    said->again = "Try again";
}

static void show_trial(const Quiz *quiz, BoardDescription *board)
{
    const Trial *trial = &quiz->trial;
    board->nodes = trial->board;
    board->last = trial->last;
    board->move = trial->made > 0 ? code_move(trial->last, trial->board->arity) : (HanoiText){""};
    board->marks_last_move = board->last_was_foreign = board->tags_parameters = false;
    if (board->is_moving)
        return;
    const HanoiMove refused = trial->refused;
    /* A slip in a call may name a leg of a node that is not there. */
    const bool can_be_drawn = hanoi_board_slot(trial->board, refused.from) != HANOI_NONE &&
                              hanoi_board_slot(trial->board, refused.to) != HANOI_NONE;
    board->pointing = (Pointing){trial->is_refused && can_be_drawn, true, refused};
}

static void describe_board(const Quiz *quiz, const Lane *lane, Description *description)
{
    BoardDescription *board = description->boards;
    description->length = lane->head.plan->length;
    board->caption = (Caption){{""}};
    board->caption_need = CAPTION_NONE;
    description->has_arrows = description->numbers_paths = true;
    board->result = (Result){{""}}; /* which would praise moves that were not the user's */
    /* All of these would give the answer away, or hide the nodes that it is about. */
    description->look.calls = description->look.bound = description->look.why = false;
    description->look.map = false;
    board->wishes = (Wishes){0};
    board->fold = (Fold){0};
    board->hides_moves_ahead = true;
    board->shows_goal = false;
    description->root_stays_near = false; /* an option may take it anywhere */
    board->marks_last_move &= quiz->stage != QUIZ_ASKING;
    board->last_was_foreign &= quiz->stage != QUIZ_ASKING;
    if (quiz->stage == QUIZ_TRYING)
        show_trial(quiz, board);
    description->quiz.blames_last_move =
        quiz->stage == QUIZ_TRYING && !quiz->trial.is_refused && !board->is_moving;
}

static void describe_footer(const Room *room, const Quiz *quiz, const Lane *lane,
                            Description *description)
{
    Footer *footer = &description->footer;
    const bool is_over = description->quiz.again != NULL;
    const char *onward = quiz->stage == QUIZ_ASKING ? "tell me" : "next";
    if (is_over)
        footer->status = (HanoiText){""};
    else if (quiz->score.answered > 0)
        footer->status = description->quiz.score;
    else
        footer->status = hanoi_text("%s", room_words(room, "Keys 1 to 4 answer", "Tap an answer"));
    /* At the end no large button is left, so that one tap too many cannot wipe the score. */
    if (!is_over) {
        footer_offer_large(footer, ACTION_BACK, NULL);
        footer_offer_large(footer, ACTION_FORWARD, onward);
        footer_offer_hint(footer, (KeyHint){{ACTION_FORWARD, onward}, .widest = "tell me"});
    }
    footer_offer(footer, ACTION_BACK);
    if (description->look.code || lane_has_calls(lane))
        footer_offer(footer, ACTION_CODE);
    footer_offer_mode(footer, MODE_QUIZ);
    if (!is_over && quiz->score.level > 0)
        footer_offer(footer, ACTION_RESTART);
    if (!is_over)
        footer_offer_as(footer, ACTION_PLAY, "skip ahead");
}

void quiz_words_describe(const Room *room, const void *state, Description *description)
{
    const Quiz *quiz = state;
    const Lane *lane = &room->boards.lanes[description->boards->lane];
    QuizDescription *said = &description->quiz;
    said->is_on = true;
    if (quiz->score.answered > 0)
        said->score = hanoi_text("%s of %s right", hanoi_grouped(quiz->score.right).text,
                                 hanoi_grouped(quiz->score.answered).text);
    if (quiz->stage != QUIZ_BETWEEN)
        describe_question(quiz, lane, said);
    else if (lane->searching)
        said->question = description->boards->caption.text;
    else if (playhead_at_end(&lane->head) && !room->boards.playing)
        describe_end(&quiz->score, lane, said);
    describe_board(quiz, lane, description);
    describe_footer(room, quiz, lane, description);
}
