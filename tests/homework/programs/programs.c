#include "programs.h"

#include "homework/programs/parser.h"

HanoiProgram *program_of_bytes(const char *bytes, size_t length, HanoiError *error)
{
    FILE *file = tmpfile();
    assert_int_equal(fwrite(bytes, 1, length, file), length);
    rewind(file);
    HanoiFault fault;
    HanoiProgram *program = hanoi_program_read(file, &fault);
    if (!program)
        hanoi_fail_with(error, &fault);
    fclose(file);
    return program;
}

HanoiProgram *program_of(const char *text)
{
    HanoiError error;
    HanoiProgram *program = program_of_bytes(text, strlen(text), &error);
    if (!program)
        fail_msg("%s\n%s", text, error.text);
    return program;
}

/* The first free position on a peg. */
static HanoiPosition above(const HanoiBoard *board, HanoiPosition peg)
{
    while (hanoi_board_size_at(board, peg) > 0)
        peg.depth++;
    return peg;
}

static HanoiMove between_tops(const HanoiBoard *board, HanoiMove pegs)
{
    HanoiPosition top = above(board, pegs.from);
    top.depth -= top.depth > 0;
    return (HanoiMove){top, pegs.to.place == top.place ? top : above(board, pegs.to)};
}

static bool call(const HanoiProgram *program, int procedure, int n, const HanoiPosition *given,
                 HanoiBoard *board, HanoiRun *run)
{
    if (n == 0 && program->procedures[procedure].is_endless) {
        run->ending = HANOI_RUN_ENDLESS;
        return false;
    }
    for (int line = 0; n > 0 && line < program->procedures[procedure].statement_count; line++) {
        const HanoiStatement *statement = hanoi_program_statement(program, procedure, line);
        if (!hanoi_statement_runs(statement, n))
            continue;
        HanoiPosition positions[HANOI_MAX_PLACES] = {0};
        for (int i = 0; i < statement->argument_count; i++) {
            positions[i] = given[statement->arguments[i].parameter];
            if (statement->arguments[i].leg != HANOI_NONE)
                positions[i] = hanoi_son(positions[i], statement->arguments[i].leg, board->arity);
        }
        if (statement->stops & hanoi_height_bit(n)) {
            run->ending = HANOI_RUN_ENDLESS;
            return false;
        }
        if (statement->callee != HANOI_NONE) {
            if (!call(program, statement->callee, n - 1, positions, board, run))
                return false;
            continue;
        }
        run->tried = (HanoiMove){positions[0], positions[1]};
        if (program->has_pegs)
            run->tried = between_tops(board, run->tried);
        run->procedure = procedure;
        run->statement = line;
        if (hanoi_board_move(board, run->tried, NULL) != HANOI_LEGAL)
            return false;
        run->moves++;
    }
    return true;
}

HanoiRun run_plainly(const HanoiProgram *program, int height)
{
    const int trees = hanoi_program_entry(program)->parameter_count - program->arity - 1;
    HanoiBoard *board = hanoi_board_full(program->arity, height, trees, 1);
    HanoiBoard *goal = hanoi_board_full(program->arity, height, trees, trees + 1);
    HanoiPosition places[HANOI_MAX_PLACES];
    for (int i = 0; i < HANOI_MAX_PLACES; i++)
        places[i] = hanoi_place(hanoi_parameter_place(program, i));
    HanoiRun run = {HANOI_RUN_ILLEGAL, height};
    if (call(program, program->entry, height, places, board, &run))
        run.ending = hanoi_board_same(board, goal) ? HANOI_RUN_SOLVED : HANOI_RUN_UNSOLVED;
    hanoi_board_free(board);
    hanoi_board_free(goal);
    return run;
}

static void assert_same_failure(const HanoiProof *proof, const HanoiRun *plain)
{
    assert_int_equal(proof->kind, HANOI_PROOF_FAILS);
    assert_int_equal(proof->height, plain->height);
    assert_int_equal(proof->run.ending, plain->ending);
    assert_int_equal(proof->run.moves, plain->moves);
    assert_int_not_equal(proof->flaw.kind, HANOI_FLAW_NONE);
    if (plain->ending == HANOI_RUN_ILLEGAL) {
        assert_true(hanoi_same_move(proof->run.tried, plain->tried));
        assert_int_equal(proof->run.procedure, plain->procedure);
        assert_int_equal(proof->run.statement, plain->statement);
    }
}

/* The paper's recurrence, for a game of this many trees. */
static uint64_t fewest_moves(uint64_t arity, uint64_t trees, int height)
{
    if (height == 0)
        return 0;
    const uint64_t later = trees > 1 ? fewest_moves(arity, arity + 1, height - 1) : 0;
    return 2 * fewest_moves(arity, arity, height - 1) + (trees - 1) * later + trees;
}

int check_against_plain_running(const HanoiProgram *program, const HanoiProof *proof, int tallest)
{
    const HanoiProcedure *entry = hanoi_program_entry(program);
    const uint64_t arity = (uint64_t)program->arity;
    const uint64_t trees = (uint64_t)entry->parameter_count - arity - 1;
    int longer_at = 0;
    for (int height = 1; height <= tallest; height++) {
        const HanoiRun plain = run_plainly(program, height);
        if (plain.ending != HANOI_RUN_SOLVED) {
            assert_same_failure(proof, &plain);
            return height;
        }
        assert_int_equal(plain.moves, entry->counts[height]);
        if (longer_at == 0 && plain.moves > fewest_moves(arity, trees, height))
            longer_at = height;
    }
    assert_true(proof->kind != HANOI_PROOF_FAILS || proof->height > tallest);
    if (proof->kind == HANOI_PROOF_RIGHT)
        assert_int_equal(proof->height > tallest ? 0 : proof->height, longer_at);
    return 0;
}
