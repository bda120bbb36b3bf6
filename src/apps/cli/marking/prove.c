#include "homework/programs/parser.h"
#include "homework/programs/proof_words.h"
#include "marker.h"

#include <stdlib.h>

static const char *const columns[] = {"arity", "right_up_to", "fails_at", "first_wrong_move",
                                      "line",  "longer_at",   NULL};

static Row row_of(const HanoiProgram *program, const HanoiProof *proof)
{
    static const char *const statuses[] = {[HANOI_PROOF_RIGHT] = "right",
                                           [HANOI_PROOF_FAILS] = "fails",
                                           [HANOI_PROOF_OPEN] = "unproved"};
    const bool is_right = proof->kind == HANOI_PROOF_RIGHT;
    const bool fails = proof->kind == HANOI_PROOF_FAILS;
    const uint64_t height = (uint64_t)proof->height;
    return (Row){fails ? ROW_WRONG : ROW_RIGHT,
                 statuses[proof->kind],
                 {{true, (uint64_t)program->arity},
                  {!is_right, height - fails},
                  {fails, height},
                  {fails && proof->run.ending == HANOI_RUN_ILLEGAL, proof->run.moves + 1},
                  {!is_right, is_right ? 0 : (uint64_t)hanoi_blamed_line(program, proof)},
                  {is_right && height > 0, height}},
                 hanoi_proof_text(program, proof)};
}

static Row prove_file(const void *context, FILE *file)
{
    (void)context;
    HanoiFault fault;
    HanoiProgram *program = hanoi_program_read(file, &fault);
    if (!program)
        return unreadable_row(hanoi_fault_text(&fault).text);
    const HanoiProof proof = hanoi_prove(program);
    Row row = row_of(program, &proof);
    if (proof.kind == HANOI_PROOF_RIGHT)
        hanoi_text_add(&row.verdict, "\n  %s", hanoi_proof_figures(program, "\n  ").text);
    free(program);
    return row;
}

/* A program without the exercise's recursion may still be an answer: a loop, or a mere start. */
static Doubt doubt_of_program(const void *context, const char *path, FILE *file)
{
    (void)context;
    if (hanoi_is_attempt(file))
        return DOUBT_NONE;
    rewind(file);
    return is_source_file(path) || hanoi_is_program(file) ? DOUBT_CONTENT : DOUBT_DECISIVE;
}

Status command_prove(const Options *options, HanoiError *error)
{
    if (options->file_count == 0) {
        hanoi_fail(error, "prove needs a file of procedures, a folder, or - for standard input");
        return STATUS_WRONG_CALL;
    }
    const Marker marker = {true, columns, doubt_of_program, prove_file};
    return mark_sheet_make(options, &marker, error);
}
