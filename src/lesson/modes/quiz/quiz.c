/* The quiz: whenever playback rests, the class is asked for the next move, and with the code open
 * for the calls that lead to it. */
#include "quiz.h"

#include "base/arithmetic.h"
#include "lesson/boards/transport.h"
#include "lesson/modes/mode.h"

#include <inttypes.h>

enum { MOVES_BETWEEN_QUESTIONS = 5 };

static Lane *lane_of(Room *room)
{
    return &room->boards.lanes[boards_main_lane(&room->boards)];
}

static bool is_about_move(const Quiz *quiz)
{
    return quiz->question.level == MOVE_LEVEL;
}

static void end_trial(Room *room, Quiz *quiz)
{
    if (quiz->stage != QUIZ_TRYING)
        return;
    lane_land(lane_of(room)); /* its motion was the trial's */
    hanoi_board_free(quiz->trial.board);
    quiz->trial = (Trial){0};
}

static void drop_question(Room *room, Quiz *quiz, int next_level)
{
    end_trial(room, quiz);
    quiz->stage = QUIZ_BETWEEN;
    quiz->next_level = next_level;
}

static void leave(Room *room, void *state)
{
    drop_question(room, state, 0);
}

static void enter(Room *room, void *state)
{
    Quiz *quiz = state;
    if (quiz->scene_number != room->boards.scene_count)
        quiz->score = (Score){0};
    quiz->scene_number = room->boards.scene_count;
    room->boards.visible = (LaneRange){boards_main_lane(&room->boards), 1};
}

/* For a question about a call, the code panel selects the caller and lights the line before that
 * call, so that it does not give the answer away. */
static void ask(Room *room, Quiz *quiz)
{
    Lane *lane = lane_of(room);
    const HanoiPuzzle *puzzle = &room_scene(room)->puzzle;
    quiz->stage = QUIZ_ASKING;
    quiz->has_code = room_scene(room)->look.code;
    quiz->question =
        quiz->has_code ? question_about_call(puzzle, lane, quiz->next_level) : (Question){0};
    if (quiz->question.count > 0) {
        const int caller = quiz->question.level - 1;
        lane->focus = (Focus){caller, caller, quiz->question.is_first_line};
        return;
    }
    quiz->question = question_about_move(puzzle, lane);
    if (quiz->next_level > 0) /* into the call that was asked for last */
        lane->focus = (Focus){quiz->next_level - 1, quiz->next_level - 1, true};
}

static void review(Room *room, void *state)
{
    Quiz *quiz = state;
    const Playhead *head = &lane_of(room)->head;
    const bool has_moved = quiz->stage == QUIZ_TELLING && is_about_move(quiz);
    const bool is_about_code = quiz->stage == QUIZ_ASKING || !is_about_move(quiz);
    if (room->boards.playing || head->target != quiz->question.done + has_moved ||
        (is_about_code && quiz->has_code != room_scene(room)->look.code))
        drop_question(room, quiz, 0);
    if (quiz->stage == QUIZ_BETWEEN && !room->boards.playing && !playhead_is_behind(head) &&
        !playhead_at_end(head))
        ask(room, quiz);
}

static void tell(Room *room, Quiz *quiz)
{
    end_trial(room, quiz);
    quiz->stage = QUIZ_TELLING;
    if (is_about_move(quiz))
        transport_act(&room->boards, (Action){ACTION_FORWARD});
    else
        lane_of(room)->focus = (Focus){quiz->question.level - 1, quiz->question.level, true};
}

static void begin_trial(Room *room, Quiz *quiz, const Answer *option)
{
    Lane *lane = lane_of(room);
    quiz->stage = QUIZ_TRYING;
    quiz->trial = question_try(lane, &option->statement, UINT64_MAX);
    lane_land(lane);
    if (quiz->trial.made == 1)
        lane->motion.kind = MOTION_FORWARD;
    else if (quiz->trial.made > 1)
        lane_show_glide(lane, hanoi_board_copy(lane->head.board), quiz->trial.board);
}

static void add_to_score(Quiz *quiz)
{
    Score *score = &quiz->score;
    score->done = quiz->question.done;
    score->level = (uint64_t)quiz->question.level;
    if (quiz->chosen == NOT_CHOSEN)
        return;
    const OptionWorth worth = quiz->question.options[quiz->chosen].worth;
    score->answered++;
    score->right += !question_is_wrong(worth);
    score->shorter += worth == OPTION_SHORTER;
    score->moves += is_about_move(quiz);
}

static void choose(Room *room, Quiz *quiz, int chosen)
{
    quiz->chosen = chosen;
    if (quiz_is_scored(quiz))
        add_to_score(quiz);
    if (chosen != NOT_CHOSEN && question_is_wrong(quiz->question.options[chosen].worth))
        begin_trial(room, quiz, &quiz->question.options[chosen]);
    else
        tell(room, quiz);
}

static void answer(Room *room, Quiz *quiz, uint64_t option)
{
    if (quiz->stage == QUIZ_ASKING && option < (uint64_t)quiz->question.count)
        choose(room, quiz, (int)option);
    else if (option >= QUIZ_OPTIONS)
        room_notify(room, "1 to 4 answer the quiz. [ and ] change the height.");
}

static void start_afresh(Room *room, Quiz *quiz)
{
    drop_question(room, quiz, 0);
    quiz->score = (Score){0};
    transport_act(&room->boards, (Action){ACTION_HOME});
}

static void skip_ahead(Room *room, Quiz *quiz)
{
    const Playhead *head = &lane_of(room)->head;
    const uint64_t count = HANOI_MIN(MOVES_BETWEEN_QUESTIONS, head->plan->length - head->target);
    const bool was_over = quiz->stage == QUIZ_BETWEEN && !room->boards.playing;
    drop_question(room, quiz, 0);
    if (count > 0 || room->boards.playing)
        transport_act(&room->boards, (Action){ACTION_PLAY, .value = count});
    else if (was_over) /* else the score is still to be seen */
        start_afresh(room, quiz);
}

static bool go_on(Room *room, Quiz *quiz)
{
    if (quiz->stage == QUIZ_BETWEEN)
        return playhead_at_end(&lane_of(room)->head) && !room->boards.playing;
    if (quiz->stage == QUIZ_ASKING)
        choose(room, quiz, NOT_CHOSEN);
    else if (quiz->stage == QUIZ_TRYING)
        tell(room, quiz);
    else
        drop_question(room, quiz, is_about_move(quiz) ? 0 : quiz->question.level + 1);
    return true;
}

/* Going back from an answer asks its question again. Returns whether the lane stays where it is, as
 * it does unless the answer has made a move. */
static bool go_back(Room *room, Quiz *quiz)
{
    const bool stays =
        quiz->stage == QUIZ_TRYING || (quiz->stage == QUIZ_TELLING && !is_about_move(quiz));
    drop_question(room, quiz, stays ? quiz->next_level : 0);
    return stays;
}

static bool act(Room *room, void *state, Action action)
{
    Quiz *quiz = state;
    Lane *lane = lane_of(room);
    if (action.kind == ACTION_RESTART) {
        start_afresh(room, quiz);
        return true;
    }
    if (action.kind != ACTION_ANSWER && !action_is(action, GROUP_ALONG_MOVES))
        return false;
    lane_catch_up(lane);
    review(room, quiz);
    /* The hidden board may have further to go, but the quiz ends with this one. */
    if (playhead_at_end(&lane->head) && !room->boards.playing && action.kind != ACTION_ANSWER)
        boards_seek(&room->boards, lane->head.target);
    switch (action.kind) {
    case ACTION_ANSWER:
        answer(room, quiz, action.value);
        return true;
    case ACTION_PLAY:
        skip_ahead(room, quiz);
        return true;
    case ACTION_FORWARD:
        return go_on(room, quiz);
    case ACTION_BACK:
        return go_back(room, quiz);
    default:
        drop_question(room, quiz, 0);
        return false;
    }
}

/* A hash of the puzzle and of whose solution is asked for, so that a score is not recalled for
 * another quiz. */
static uint64_t mark_of(const Boards *boards)
{
    const HanoiBoard *start = boards->scene.puzzle.start;
    uint64_t mark = boards->lanes[boards_main_lane(boards)].role;
    mark = hanoi_random(&mark) + (uint64_t)hanoi_slot_count(start);
    for (const HanoiNode *node = start->nodes; node < start->nodes + start->node_count; node++)
        mark = hanoi_random(&mark) + (uint64_t)node->slot * HANOI_MAX_HEIGHT + (uint64_t)node->size;
    return mark;
}

static HanoiText memo_of(const Room *room, const Score *score)
{
    return hanoi_text("%" PRIu64 " %" PRIu64 " %" PRIu64 " %" PRIu64 " %" PRIu64 " %" PRIu64
                      " %" PRIu64,
                      score->answered, score->right, score->shorter, score->moves, score->done,
                      score->level, mark_of(&room->boards));
}

static HanoiText memo(const Room *room, const void *state)
{
    const Score *score = &((const Quiz *)state)->score;
    return score->level > 0 ? memo_of(room, score) : (HanoiText){""};
}

static void recall(Room *room, void *state, const char *text)
{
    Score score;
    uint64_t mark;
    uint64_t *const numbers[] = {&score.answered, &score.right, &score.shorter, &score.moves,
                                 &score.done,     &score.level, &mark};
    for (size_t i = 0; i < HANOI_LENGTH(numbers); i++)
        if ((i > 0 && *text++ != ' ') || !hanoi_read_number(&text, numbers[i]))
            return;
    if (!*text && mark == mark_of(&room->boards) && score.shorter <= score.right &&
        score.right <= score.answered && score.moves <= score.answered)
        ((Quiz *)state)->score = score;
}

const Mode quiz_mode = {.state_size = sizeof(Quiz),
                        .digit = ACTION_ANSWER,
                        .stays_on_resize = true,
                        .stays_on_choice = true,
                        .enter = enter,
                        .leave = leave,
                        .act = act,
                        .review = review,
                        .describe = quiz_words_describe,
                        .memo = memo,
                        .recall = recall};
