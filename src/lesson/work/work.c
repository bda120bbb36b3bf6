#include "work.h"

#include "base/allocation.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

static void add_puzzle(Work *work)
{
    work->puzzles = hanoi_reserve(work->puzzles, &work->puzzle_capacity, work->puzzle_count + 1,
                                  sizeof *work->puzzles);
    work->puzzles[work->puzzle_count++] = (OwnPuzzle){0};
}

Work work_new(void)
{
    Work work = {0};
    add_puzzle(&work);
    return work;
}

void work_free(Work *work)
{
    for (size_t i = 0; i < work->attempt_count; i++)
        attempt_free(&work->attempts[i]);
    for (size_t i = 0; i < work->puzzle_count; i++) {
        hanoi_puzzle_free(&work->puzzles[i].puzzle);
        hanoi_puzzle_free(&work->puzzles[i].unedited);
    }
    loaded_program_free(&work->loaded);
    worksheet_free(&work->worksheet);
    free(work->attempts);
    free(work->puzzles);
}

Attempt *work_find_attempt(const Work *work, const HanoiPuzzle *puzzle)
{
    for (size_t i = 0; i < work->attempt_count; i++)
        if (hanoi_puzzle_same(&work->attempts[i].puzzle, puzzle))
            return &work->attempts[i];
    return NULL;
}

Attempt *work_attempt(Work *work, const HanoiPuzzle *puzzle)
{
    Attempt *begun = work_find_attempt(work, puzzle);
    if (begun)
        return begun;
    work->attempts = hanoi_reserve(work->attempts, &work->attempt_capacity, work->attempt_count + 1,
                                   sizeof *work->attempts);
    Attempt *attempt = &work->attempts[work->attempt_count++];
    *attempt = (Attempt){hanoi_puzzle_copy(puzzle), hanoi_plan_new(puzzle->start)};
    return attempt;
}

static size_t index_for(const Work *work, const HanoiPuzzle *puzzle)
{
    for (size_t i = 0; i < work->puzzle_count; i++)
        if (work->puzzles[i].puzzle.start && hanoi_puzzle_same(&work->puzzles[i].puzzle, puzzle))
            return i;
    size_t at = puzzle->kind == HANOI_PUZZLE_TREE ? 0 : 1;
    while (at < work->puzzle_count && work->puzzles[at].is_users)
        at++;
    return at;
}

void work_receive(Work *work, const HanoiPuzzle *puzzle, bool is_users)
{
    const HanoiPuzzle *current = work_puzzle(work);
    if (puzzle->kind == HANOI_PUZZLE_FULL || (current->start && hanoi_puzzle_same(current, puzzle)))
        return;
    work->current = index_for(work, puzzle);
    work->was_recalled = false;
    if (work->current == work->puzzle_count)
        add_puzzle(work);
    OwnPuzzle *own = &work->puzzles[work->current];
    assert(!own->is_users || hanoi_puzzle_same(&own->puzzle, puzzle));
    hanoi_puzzle_free(&own->puzzle);
    own->puzzle = hanoi_puzzle_copy(puzzle);
    own->is_users |= is_users;
}

bool work_receive_program(Work *work, const LoadedProgram *loaded)
{
    const bool is_same = loaded_program_same(loaded, &work->loaded);
    work->is_unseen &= !is_same;
    if (!loaded->program || loaded->exchange_count > 0 || is_same || work->is_unseen)
        return false;
    loaded_program_free(&work->loaded);
    work->loaded = loaded_program_copy(loaded);
    work->followed = strcmp(loaded->path.text, "-") == 0 ? (HanoiText){""} : loaded->path;
    work->mistake.text[0] = '\0';
    work->is_missing = false;
    return true;
}

const HanoiPuzzle *work_recall(Work *work, int height)
{
    HanoiPuzzle *puzzle = &work->puzzles[work->current].puzzle;
    if (!puzzle->start)
        *puzzle = hanoi_puzzle_of_tree(hanoi_board_full(2, height, 1, 1));
    work->was_recalled = true;
    return puzzle;
}

bool work_turn(Work *work)
{
    const size_t before = work->current;
    work->current = (before + 1) % work->puzzle_count;
    /* A board that has just arrived comes back once before the empty editor gets its turn. */
    if (!work_puzzle(work)->start && !work->was_recalled)
        work->current = before;
    return work->current != before;
}

void work_edit(Work *work, HanoiPuzzle edited)
{
    OwnPuzzle *own = &work->puzzles[work->current];
    hanoi_puzzle_free(&own->unedited);
    *own = (OwnPuzzle){edited, own->puzzle, true};
}

bool work_undo_edit(Work *work)
{
    OwnPuzzle *own = &work->puzzles[work->current];
    if (!own->unedited.start)
        return false;
    *own = (OwnPuzzle){own->unedited, own->puzzle, true};
    return true;
}
