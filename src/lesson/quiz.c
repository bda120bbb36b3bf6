#include "quiz.h"

#include "arithmetic.h"
#include "hands_on.h"
#include "random.h"
#include "rules.h"
#include "transport.h"

enum { MOVES_BETWEEN_QUESTIONS = 5, CANDIDATES = 12 };

typedef struct {
    HanoiMove move;
    uint64_t rank; /* the lower, the more tempting */
    OptionWorth worth;
    bool offered;
} Candidate;

typedef struct {
    Candidate items[CANDIDATES]; /* by rank */
    int count;
} Candidates;

static void consider(Candidates *candidates, const HanoiBoard *board, int32_t node, int32_t slot,
                     uint64_t rank)
{
    if (candidates->count == CANDIDATES && rank >= candidates->items[CANDIDATES - 1].rank)
        return;
    const HanoiMove move = {hanoi_slot_position(board, board->nodes[node].slot),
                            hanoi_slot_position(board, slot)};
    if (hanoi_board_judge(board, move, NULL) != HANOI_LEGAL)
        return;
    int at = candidates->count < CANDIDATES ? candidates->count++ : CANDIDATES - 1;
    for (; at > 0 && candidates->items[at - 1].rank > rank; at--)
        candidates->items[at] = candidates->items[at - 1];
    candidates->items[at] = (Candidate){move, rank};
}

/* Other legal moves, those near the right one first. */
static Candidates find_candidates(const HanoiBoard *board, HanoiMove right, uint64_t *seed)
{
    Candidates candidates = {0};
    const int32_t mover = hanoi_board_node(board, right.from);
    const int32_t target = hanoi_board_slot(board, right.to);
    const int32_t mover_father = hanoi_slot_owner(board, board->nodes[mover].slot);
    for (int32_t slot = 0; slot < hanoi_slot_count(board); slot++) {
        const int32_t owner = hanoi_slot_owner(board, slot);
        if (board->occupants[slot] != HANOI_NONE ||
            (owner != HANOI_NONE && board->nodes[owner].size == 1))
            continue;
        for (int32_t node = 0; node < board->node_count; node++) {
            const bool is_near = hanoi_slot_owner(board, board->nodes[node].slot) == mover_father;
            if (node != mover || slot != target)
                consider(&candidates, board, node, slot, hanoi_random(seed) >> (is_near ? 2 : 0));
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

static void rate(const Lesson *lesson, const HanoiBoard *board, HanoiMove right,
                 Candidates *candidates)
{
    const bool is_known = hanoi_puzzle_has_formula(&lesson->puzzle, board);
    const uint64_t standard = is_known ? distance_after(board, right) : 0;
    for (Candidate *item = candidates->items; item < candidates->items + candidates->count;
         item++) {
        const uint64_t distance = is_known ? distance_after(board, item->move) : 0;
        if (distance == standard)
            item->worth = is_known ? OPTION_AS_SHORT : OPTION_UNJUDGED;
        else
            item->worth = distance < standard ? OPTION_SHORTER : OPTION_LONGER;
    }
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
    Candidates candidates = find_candidates(head->board, right, &seed);
    rate(lesson, head->board, right, &candidates);
    add_option(quiz, right, OPTION_RIGHT, &seed);
    /* One good alternative if there is one, then poor ones, then whatever is left. */
    for (int round = 0; round < 3; round++)
        for (int i = 0; i < candidates.count && quiz->count < (round ? QUIZ_OPTIONS : 2); i++) {
            Candidate *item = &candidates.items[i];
            if (!item->offered &&
                (round == 2 || (item->worth <= OPTION_AS_SHORT) == (round == 0))) {
                add_option(quiz, item->move, item->worth, &seed);
                item->offered = true;
            }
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
    else if (action.value >= QUIZ_OPTIONS)
        lesson_notify(lesson, "1 to 4 answer the quiz. [ and ] change the height.");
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
