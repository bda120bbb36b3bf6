/* Which move comes next? Beside the solution's own there is one that is just as good, to talk
 * about, and then longer ones. Where those are few, or cannot be measured, refused ones fill up. */
#include "question.h"

#include "base/arithmetic.h"
#include "game/rules.h"

enum { CANDIDATES = 12, SLOTS_IN_A_FRAME = 30000 };

typedef struct {
    HanoiMove move;
    uint64_t rank; /* the lower, the more tempting */
} Candidate;

typedef struct {
    Candidate items[CANDIDATES]; /* by rank */
    int count;
} Candidates;

typedef struct {
    Question question;
    const HanoiBoard *board;
    int32_t mover, target; /* the node and the slot of the solution's move */
    uint64_t seed;
} Asking;

static void consider(Candidates *candidates, const HanoiBoard *board, int32_t node, int32_t slot,
                     uint64_t rank, HanoiVerdict wanted)
{
    if (candidates->count == CANDIDATES && rank >= candidates->items[CANDIDATES - 1].rank)
        return;
    const HanoiMove move = {hanoi_slot_position(board, board->nodes[node].slot),
                            hanoi_slot_position(board, slot)};
    /* A node that would land on itself, or on what it carries, tempts nobody. */
    if (hanoi_board_judge(board, move, NULL) != wanted ||
        (wanted != HANOI_LEGAL && move.from.place == move.to.place))
        return;
    int at = candidates->count < CANDIDATES ? candidates->count++ : CANDIDATES - 1;
    for (; at > 0 && candidates->items[at - 1].rank > rank; at--)
        candidates->items[at] = candidates->items[at - 1];
    candidates->items[at] = (Candidate){move, rank};
}

static int32_t father_of(const HanoiBoard *board, int32_t node)
{
    return hanoi_slot_owner(board, board->nodes[node].slot);
}

/* Other legal moves, those near the played one first. */
static Candidates find_legal(Asking *asking)
{
    const HanoiBoard *board = asking->board;
    Candidates candidates = {0};
    for (int32_t slot = 0; slot < hanoi_slot_count(board); slot++) {
        const int32_t owner = hanoi_slot_owner(board, slot);
        if (board->occupants[slot] != HANOI_NONE ||
            (owner != HANOI_NONE && board->nodes[owner].size == 1))
            continue;
        for (int32_t node = 0; node < board->node_count; node++) {
            const bool is_near = father_of(board, node) == father_of(board, asking->mover);
            if (node != asking->mover || slot != asking->target)
                consider(&candidates, board, node, slot,
                         hanoi_random(&asking->seed) >> (is_near ? 2 : 0), HANOI_LEGAL);
        }
    }
    return candidates;
}

/* The leg towards the middle of the board, on which a ghost stays within the picture. */
static int32_t inner_leg(const HanoiBoard *board, int32_t node)
{
    const int place = hanoi_slot_position(board, board->nodes[node].slot).place;
    return hanoi_leg_slot(board, node, 2 * place <= board->places ? board->arity - 1 : 0);
}

/* A node that still carries others, the smallest first; or a leaf onto one of its own size. In the
 * Towers, where a move names only pegs, it is a disc onto a smaller one. */
static Candidates find_refused(Asking *asking)
{
    const HanoiBoard *board = asking->board;
    const int32_t mover = asking->mover;
    Candidates candidates = {0};
    for (int32_t node = 0; node < board->node_count; node++) {
        const uint64_t rank =
            (hanoi_random(&asking->seed) >> 8) * (uint64_t)board->nodes[node].size;
        for (int32_t place = 0; place < board->places && board->arity > 1; place++)
            if (board->occupants[place] == HANOI_NONE)
                consider(&candidates, board, node, place, rank, HANOI_NOT_A_LEAF);
        if (board->arity > 1 && asking->target >= board->places)
            consider(&candidates, board, node, asking->target, rank, HANOI_NOT_A_LEAF);
        if (board->arity > 1 && board->nodes[node].size != board->nodes[mover].size)
            continue;
        consider(&candidates, board, mover, inner_leg(board, node), rank, HANOI_NOT_SMALLER);
        consider(&candidates, board, node, inner_leg(board, mover), rank, HANOI_NOT_SMALLER);
    }
    return candidates;
}

static Answer answer_of(HanoiMove move, OptionWorth worth, uint64_t total)
{
    return (Answer){
        {.is_move = true, .length = 1, .arguments = {move.from, move.to}}, worth, total};
}

static uint64_t total_after(const Asking *asking, HanoiMove move)
{
    HanoiBoard *after = hanoi_board_copy(asking->board);
    hanoi_board_move(after, move, NULL);
    const uint64_t distance = hanoi_board_distance(after);
    hanoi_board_free(after);
    return asking->question.done + 1 + distance;
}

static void offer(Asking *asking, Answer option)
{
    if (asking->question.count < QUIZ_OPTIONS)
        question_add(&asking->question, &option, &asking->seed);
}

static void offer_by_distance(Asking *asking, HanoiMove played)
{
    const Candidates legal = find_legal(asking);
    /* A distance takes time by the board's slots, and all of them must fit between two frames. */
    const int affordable =
        HANOI_MAX(SLOTS_IN_A_FRAME / hanoi_slot_count(asking->board), QUIZ_OPTIONS - 1);
    const uint64_t own = total_after(asking, played);
    offer(asking, answer_of(played, OPTION_PLAYED, own));
    bool has_good = false;
    int longer = 0;
    for (int i = 0; i < HANOI_MIN(legal.count, affordable); i++) {
        const HanoiMove move = legal.items[i].move;
        const uint64_t total = total_after(asking, move);
        if (total > own && longer++ < QUIZ_OPTIONS - 2)
            offer(asking, answer_of(move, OPTION_LONGER, total));
        else if (total <= own && !has_good)
            offer(asking, answer_of(move, total < own ? OPTION_SHORTER : OPTION_AS_SHORT, total));
        has_good |= total <= own;
    }
}

/* Where no formula gives a distance, only one move is known to be longer: taking back the last move
 * of a shortest plan, which costs two more. */
static void offer_by_plan(Asking *asking, const Lane *lane, HanoiMove played)
{
    const Playhead *head = &lane->head;
    const HanoiMove back = hanoi_reversed(head->last);
    offer(asking, answer_of(played, OPTION_PLAYED, lane->proven ? head->plan->length : 0));
    if (lane->proven && head->done > 0 && hanoi_board_judge(head->board, back, NULL) == HANOI_LEGAL)
        offer(asking, answer_of(back, OPTION_LONGER, head->plan->length + 2));
}

/* Whether its arrow would be hard to tell from those of the options so far. */
static bool is_crowded(const Question *question, HanoiMove move)
{
    int shared = 0;
    for (int i = 0; i < question->count; i++) {
        const HanoiMove other = hanoi_call_move(&question->options[i].statement);
        shared += hanoi_same_position(other.to, move.to);
        shared += 2 * (question->options[i].worth == OPTION_REFUSED &&
                       hanoi_same_position(other.from, move.from));
    }
    return shared > 1;
}

Question question_about_move(const HanoiPuzzle *puzzle, const Lane *lane)
{
    const Playhead *head = &lane->head;
    const HanoiMove played = hanoi_plan_move_at(head->plan, head->done);
    Asking asking = {{head->done, MOVE_LEVEL},
                     head->board,
                     hanoi_board_node(head->board, played.from),
                     hanoi_board_slot(head->board, played.to),
                     head->done * 1000003 + head->plan->length};
    if (hanoi_puzzle_has_formula(puzzle, head->board))
        offer_by_distance(&asking, played);
    else
        offer_by_plan(&asking, lane, played);
    const Candidates refused = find_refused(&asking);
    for (int i = 0; i < refused.count; i++)
        if (!is_crowded(&asking.question, refused.items[i].move))
            offer(&asking, answer_of(refused.items[i].move, OPTION_REFUSED, 0));
    bool has_wrong = false;
    for (int i = 0; i < asking.question.count; i++)
        has_wrong |= question_is_wrong(asking.question.options[i].worth);
    const HanoiMove onto_itself = {
        played.from, hanoi_slot_position(head->board, inner_leg(head->board, asking.mover))};
    if (!has_wrong) /* as when the board has one node */
        offer(&asking, answer_of(onto_itself, OPTION_REFUSED, 0));
    return asking.question;
}
