#include "revealed.h"

#include "base/arithmetic.h"

/* A mark's high bits are the hash of a board, and these low ones that of a move. */
enum { MOVE_BITS = 20, HAND_MOVE = 0 };

static uint64_t mark_of(const HanoiBoard *board, HanoiMove move)
{
    const uint64_t hash = hanoi_hash_position(hanoi_hash_position(0, move.from), move.to);
    return hanoi_board_hash(board) << MOVE_BITS | hash >> (64 - MOVE_BITS);
}

uint64_t revealed_oldest(const Revealed *revealed)
{
    return revealed->count - HANOI_MIN(revealed->count, REVEALED_REMEMBERED);
}

uint64_t revealed_mark(const Revealed *revealed, uint64_t number)
{
    return revealed->marks[number % REVEALED_REMEMBERED];
}

void revealed_add_mark(Revealed *revealed, uint64_t mark)
{
    revealed->marks[revealed->count++ % REVEALED_REMEMBERED] = mark;
}

static uint64_t latest(const Revealed *revealed)
{
    return revealed->count > 0 ? revealed_mark(revealed, revealed->count - 1) : HAND_MOVE;
}

bool revealed_add(Revealed *revealed, const HanoiBoard *board, HanoiMove move)
{
    const uint64_t mark = mark_of(board, move);
    const bool is_new = mark != latest(revealed);
    if (is_new)
        revealed_add_mark(revealed, mark);
    return is_new;
}

void revealed_pass(Revealed *revealed)
{
    if (latest(revealed) != HAND_MOVE)
        revealed_add_mark(revealed, HAND_MOVE);
}

bool revealed_has(const Revealed *revealed, uint64_t since, const HanoiBoard *board, HanoiMove move)
{
    const uint64_t mark = mark_of(board, move);
    for (uint64_t i = HANOI_MAX(since, revealed_oldest(revealed)); i < revealed->count; i++)
        if (revealed_mark(revealed, i) == mark)
            return true;
    return false;
}

uint64_t revealed_beginning(const Revealed *revealed, const HanoiBoard *board)
{
    const uint64_t differences = latest(revealed) ^ hanoi_board_hash(board) << MOVE_BITS;
    return revealed->count - (revealed->count > 0 && differences >> MOVE_BITS == 0);
}
