#include "quiz.h"

#include "basics.h"
#include "hands_on.h"
#include "rules.h"
#include "transport.h"

enum { MOVES_BETWEEN_QUESTIONS = 5, CANDIDATES = 24 };

typedef struct {
    HanoiMove move;
    uint64_t rank; /* the lower, the more tempting */
} Candidate;

typedef struct {
    Candidate items[CANDIDATES]; /* by rank */
    int count;
} Candidates;

static void consider(Candidates *candidates, Candidate candidate)
{
    if (candidates->count == CANDIDATES && candidate.rank >= candidates->items[CANDIDATES - 1].rank)
        return;
    int at = candidates->count < CANDIDATES ? candidates->count++ : CANDIDATES - 1;
    for (; at > 0 && candidates->items[at - 1].rank > candidate.rank; at--)
        candidates->items[at] = candidates->items[at - 1];
    candidates->items[at] = candidate;
}

/* Other legal moves, those near the right one first. */
static Candidates find_candidates(const HanoiBoard *board, HanoiMove right, uint64_t *seed)
{
    Candidates candidates = {0};
    const int32_t mover = hanoi_board_node(board, right.from);
    const int32_t mover_father = hanoi_slot_owner(board, board->nodes[mover].slot);
    for (int32_t slot = 0; slot < hanoi_slot_count(board); slot++) {
        const int32_t owner = hanoi_slot_owner(board, slot);
        if (board->occupants[slot] != HANOI_NONE ||
            (owner != HANOI_NONE && board->nodes[owner].size == 1))
            continue;
        const HanoiPosition to = hanoi_slot_position(board, slot);
        for (int32_t node = 0; node < board->node_count; node++) {
            if (!hanoi_node_is_leaf(board, node))
                continue;
            const HanoiMove move = {hanoi_slot_position(board, board->nodes[node].slot), to};
            if (hanoi_same_move(move, right) || hanoi_board_judge(board, move, NULL) != HANOI_LEGAL)
                continue;
            const bool is_near = hanoi_slot_owner(board, board->nodes[node].slot) == mover_father;
            consider(&candidates, (Candidate){move, hanoi_random(seed) >> (is_near ? 2 : 0)});
        }
    }
    return candidates;
}

static uint64_t distance_after(const HanoiBoard *board, HanoiMove move)
{
    HanoiBoard *after = hanoi_board_copy(board);
    hanoi_board_move(after, move, NULL);
    const uint64_t distance = hanoi_board_distance(after);
    hanoi_board_free(after);
    return distance;
}

static OptionWorth worth_of(const Lesson *lesson, const HanoiBoard *board, HanoiMove move,
                            HanoiMove right)
{
    if (!hanoi_puzzle_has_formula(&lesson->puzzle, board))
        return OPTION_UNJUDGED;
    const uint64_t distance = distance_after(board, move);
    const uint64_t standard = distance_after(board, right);
    if (distance == standard)
        return OPTION_AS_SHORT;
    return distance < standard ? OPTION_SHORTER : OPTION_LONGER;
}

/* At a random place among the options so far. */
static void add_option(Quiz *quiz, HanoiMove move, OptionWorth worth, uint64_t *seed)
{
    const uint64_t at = hanoi_random(seed) % (uint64_t)(quiz->count + 1);
    quiz->options[quiz->count] = quiz->options[at];
    quiz->worths[quiz->count++] = quiz->worths[at];
    quiz->options[at] = move;
    quiz->worths[at] = worth;
}

static void ask(Lesson *lesson, const Playhead *head)
{
    Quiz *quiz = &lesson->quiz;
    /* The same board always gets the same question, so a lecture can be rehearsed. */
    uint64_t seed = head->done * 1000003 + head->plan->length;
    const HanoiMove right = hanoi_plan_move_at(head->plan, head->done);
    const Candidates candidates = find_candidates(head->board, right, &seed);
    OptionWorth worths[CANDIDATES];
    add_option(quiz, right, OPTION_RIGHT, &seed);
    /* One good alternative if there is one, then poor ones, then whatever is left. */
    bool used[CANDIDATES] = {false};
    for (int i = 0; i < candidates.count; i++)
        worths[i] = worth_of(lesson, head->board, candidates.items[i].move, right);
    for (int round = 0; round < 3; round++)
        for (int i = 0; i < candidates.count && quiz->count < (round ? QUIZ_OPTIONS : 2); i++)
            if (!used[i] && (round == 2 || (worths[i] <= OPTION_AS_SHORT) == (round == 0))) {
                add_option(quiz, candidates.items[i].move, worths[i], &seed);
                used[i] = true;
            }
}

void quiz_review(Lesson *lesson)
{
    Quiz *quiz = &lesson->quiz;
    const Playhead *head = &lesson->lanes[lesson_main_lane(lesson)].head;
    if (!quiz->on || lesson->playing || head->target != quiz->done + quiz->revealed)
        quiz->count = 0;
    if (!quiz->on || quiz->count > 0)
        return;
    quiz->revealed = false;
    quiz->done = head->target;
    if (!lesson->playing && !playhead_is_behind(head) && !playhead_at_end(head))
        ask(lesson, head);
}

static void reveal(Lesson *lesson, int chosen)
{
    Quiz *quiz = &lesson->quiz;
    quiz->revealed = true;
    quiz->chosen = chosen;
    /* Going back to a question whose answer has just been seen earns nothing. */
    if (chosen >= 0 && quiz->scored_at != quiz->done + 1) {
        const OptionWorth worth = quiz->worths[chosen];
        quiz->answered++;
        quiz->right += worth == OPTION_RIGHT;
        quiz->as_short += worth == OPTION_AS_SHORT || worth == OPTION_SHORTER;
    }
    quiz->scored_at = quiz->done + 1;
    transport_act(lesson, (Action){ACTION_FORWARD});
}

/* A key may come before the solver thread has delivered the board that it is about. */
static void catch_up(Lesson *lesson)
{
    Lane *lane = &lesson->lanes[lesson_main_lane(lesson)];
    if (playhead_is_behind(&lane->head))
        lane_seek(lane, lane->head.target);
    quiz_review(lesson);
}

void quiz_act(Lesson *lesson, Action action)
{
    Quiz *quiz = &lesson->quiz;
    if (action.kind == ACTION_QUIZ) {
        hands_on_leave(lesson);
        lesson->playing = false;
        quiz->on = !quiz->on;
        quiz->count = 0;
        return;
    }
    catch_up(lesson);
    if (quiz->on && !quiz->revealed && action.value < (uint64_t)quiz->count)
        reveal(lesson, (int)action.value);
}

bool quiz_prepare(Lesson *lesson, ActionKind kind)
{
    Quiz *quiz = &lesson->quiz;
    if (!quiz->on)
        return true;
    catch_up(lesson);
    const Playhead *head = &lesson->lanes[lesson_main_lane(lesson)].head;
    if (playhead_at_end(head) && !lesson->playing) {
        /* The hidden board may have further to go, but the quiz ends with this one. */
        transport_seek(lesson, kind == ACTION_PLAY ? 0 : head->target);
        if (kind == ACTION_PLAY || kind == ACTION_FORWARD) {
            quiz->count = 0;
            return false;
        }
    }
    if (kind == ACTION_PLAY) {
        const uint64_t count =
            HANOI_MIN(MOVES_BETWEEN_QUESTIONS, head->plan->length - head->target);
        transport_act(lesson, (Action){ACTION_PLAY, .value = count});
        return false;
    }
    if (kind != ACTION_FORWARD || quiz->count == 0)
        return true;
    if (quiz->revealed)
        quiz->count = 0;
    else
        reveal(lesson, -1);
    return false;
}
