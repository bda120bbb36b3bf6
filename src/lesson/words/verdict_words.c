#include "words.h"

#include "homework/programs/program_text.h"
#include "homework/programs/proof_words.h"

#include <string.h>

/* As the code panel has it, without its indentation. */
static HanoiText statement_text(const Code *code, int statement)
{
    const CodeLine *line = code->lines;
    while (line->statement != statement)
        line++;
    return hanoi_text("%s", line->text.text + strspn(line->text.text, " "));
}

Sketch verdict_words_sketch(const HanoiProgram *program, const HanoiFlaw *flaw)
{
    const HanoiProcedure *procedure = &program->procedures[flaw->procedure];
    Sketch sketch = {procedure->parameter_count, program->arity, .fault = flaw->position,
                     .fault_has_root = hanoi_sketch_has_root(&flaw->sketch, flaw->position),
                     .fault_lacks_tree = flaw->kind == HANOI_FLAW_NO_TREE};
    if (flaw->kind != HANOI_FLAW_NONE && flaw->kind != HANOI_FLAW_ENDLESS)
        sketch.fault_text =
            hanoi_text("✗ %s", hanoi_argument_text(program, flaw->procedure, flaw->position).text);
    for (int i = 0; i < sketch.count; i++) {
        SketchParameter *parameter = &sketch.parameters[i];
        HanoiArgument position = {(int16_t)i, HANOI_NONE};
        *parameter = (SketchParameter){procedure->parameters[i].text,
                                       hanoi_sketch_has_root(&flaw->sketch, position),
                                       hanoi_sketch_has_triangle(&flaw->sketch, position)};
        for (position.leg = 0; position.leg < sketch.arity; position.leg++)
            parameter->legs[position.leg] = hanoi_sketch_has_triangle(&flaw->sketch, position);
    }
    return sketch;
}

static Sketch sketch_of(const Code *code, const HanoiFlaw *flaw)
{
    const HanoiProcedure *procedure = &code->program->procedures[flaw->procedure];
    Sketch sketch = verdict_words_sketch(code->program, flaw);
    sketch.caption = flaw->statement == HANOI_NONE
                         ? hanoi_text("at the end of %s", procedure->name.text)
                         : statement_text(code, procedure->first + flaw->statement);
    return sketch;
}

VerdictDescription verdict_words(const Lane *lane)
{
    const HanoiProgram *program = lane->code.program;
    const HanoiProof *proof = &lane->proof;
    VerdictDescription verdict = {true, .headline = {"running it"}};
    if (lane->searching)
        return verdict;
    if (proof->kind != HANOI_PROOF_OPEN)
        verdict.tone = proof->kind == HANOI_PROOF_RIGHT ? TONE_GOOD : TONE_BAD;
    verdict.headline = hanoi_proof_headline(proof);
    /* The proof names the failing move at the lowest height that fails. If the board fails at
     * another height and move, naming both would look like a contradiction. */
    const bool fails_too = hanoi_run_is_stuck(&lane->run) || lane->run.ending == HANOI_RUN_UNSOLVED;
    if (proof->kind == HANOI_PROOF_FAILS && fails_too && lane->run.height != proof->height &&
        proof->run.ending != HANOI_RUN_ENDLESS)
        verdict.failure = hanoi_text("It fails at the board's height %d too.", lane->run.height);
    else if (proof->kind == HANOI_PROOF_FAILS)
        verdict.failure = hanoi_sentence(hanoi_run_text(program, &proof->run).text);
    verdict.text = hanoi_sentence(hanoi_proof_reason(program, proof).text);
    if (proof->kind == HANOI_PROOF_RIGHT)
        hanoi_text_add(&verdict.text, "\n%s", hanoi_proof_figures(program, "\n").text);
    else if (!proof->remedy.is_found && proof->flaw.kind != HANOI_FLAW_ENDLESS)
        verdict.sketch = sketch_of(&lane->code, &proof->flaw);
    return verdict;
}

void verdict_words_for_mistake(Description *description, const char *mistake)
{
    description->boards->code.faulty_line = 0;
    description->verdict = (VerdictDescription){
        true, TONE_BAD, .headline = {"the file has a mistake"},
        .text = hanoi_text("%s\nThis is its last good version.", hanoi_sentence(mistake).text)};
}

/* An illegal move may name a leg of a node that is not there. Its arrow then points to the nearest
 * position below that does exist. */
static HanoiPosition nearest(const HanoiBoard *board, HanoiPosition position)
{
    while (hanoi_board_slot(board, position) == HANOI_NONE)
        position = hanoi_position_prefix(position, position.depth - 1, board->arity);
    return position;
}

void verdict_words_show_failure(const Lane *lane, BoardDescription *board)
{
    if (lane->run.ending == HANOI_RUN_SOLVED || !playhead_at_end(&lane->head) || board->is_moving ||
        board->is_behind)
        return;
    board->caption = (Caption){hanoi_sentence(hanoi_run_text(lane->code.program, &lane->run).text),
                               .alarming = true};
    if (lane->run.ending != HANOI_RUN_ILLEGAL)
        return;
    board->caption.brief = hanoi_sentence(lane->run.why.text);
    const HanoiBoard *nodes = lane->head.board;
    const HanoiMove move = {nearest(nodes, lane->run.tried.from),
                            nearest(nodes, lane->run.tried.to)};
    board->pointing =
        (Pointing){!hanoi_same_position(move.from, move.to), true, move, {move.from, move.to}, 2};
    board->move = code_move(lane->run.tried, nodes->arity);
    board->marks_last_move = board->shows_goal = board->last_was_foreign = false;
}
