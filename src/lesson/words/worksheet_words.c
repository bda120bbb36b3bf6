#include "worksheet_words.h"

#include "homework/programs/proof_words.h"
#include "words.h"

#include <string.h>

/* The last that begins at or above the line; above them all, the entry. */
static int procedure_at(const HanoiProgram *program, int line)
{
    int found = program->entry;
    for (int i = 0, nearest = 0; i < program->procedure_count; i++)
        if (program->procedures[i].line <= line && program->procedures[i].line > nearest)
            nearest = program->procedures[found = i].line;
    return found;
}

static HanoiText moment_of(const HanoiProgram *program, const HanoiFlaw *at)
{
    const HanoiProcedure *own = &program->procedures[at->procedure];
    const bool is_stuck = at->kind != HANOI_FLAW_NONE;
    if (at->statement == 0 && !is_stuck)
        return hanoi_text("The start. A call at %s−1 can move a triangle.", own->height.text);
    HanoiText text = hanoi_text(
        is_stuck ? "What line %d finds" : "What line %d leaves",
        hanoi_program_statement(program, at->procedure, at->statement - !is_stuck)->line);
    if (at->height < HANOI_USUAL_HEIGHT)
        hanoi_text_add(&text, " when %s is %d", own->height.text, at->height);
    return hanoi_sentence(text.text);
}

/* It goes no further than a line that cannot be read, as nobody knows what that would do. */
static Sketch sketch_at_cursor(const Worksheet *sheet)
{
    const HanoiProgram *program = sheet->program;
    int line = sheet->is_starter ? 0 : sheet->cursor;
    const int procedure = procedure_at(program, line);
    if ((int)sheet->mistake.line >= program->procedures[procedure].line)
        line = HANOI_MIN(line, (int)sheet->mistake.line);
    int count = 0;
    while (count < program->procedures[procedure].statement_count &&
           hanoi_program_statement(program, procedure, count)->line <= line)
        count++;
    HanoiPromise promise;
    const HanoiFlaw at = hanoi_follow_body(program, procedure, count, &promise);
    Sketch sketch = verdict_words_sketch(program, &at);
    for (int i = 0; i < sketch.count; i++)
        sketch.places[i].is_goal = promise.after[i];
    sketch.caption = moment_of(program, &at);
    return sketch;
}

static HanoiText shortfall_of(const Worksheet *sheet)
{
    const HanoiHeading asked = exercise_at(sheet->exercise).heading;
    const int places = (int)strlen(asked.positions);
    if (worksheet_plays_the_game(sheet))
        return hanoi_text("This exercise asks for the fewest moves.");
    return hanoi_text("But this exercise is another game: %s%s on %d places.",
                      code_trees(places - asked.arity - 1, asked.arity).text,
                      asked.arity > 1 ? " with legs L and R," : "", places);
}

WorksheetDescription worksheet_words(const Worksheet *sheet)
{
    WorksheetDescription said = {true, sheet->is_running, worksheet_is_done(sheet),
                                 .sketch = sketch_at_cursor(sheet)};
    if (sheet->mistake.severity) {
        said.headline = hanoi_text("no verdict yet");
        said.text = hanoi_sentence(hanoi_fault_text(&sheet->mistake).text);
        said.faulty_line = (int)sheet->mistake.line;
        return said;
    }
    const HanoiProof *proof = &sheet->proof;
    const bool fails = proof->kind == HANOI_PROOF_FAILS;
    said.tone = fails ? TONE_BAD : (said.is_done ? TONE_GOOD : TONE_NEUTRAL);
    said.headline = hanoi_text("%s%s", said.is_done ? "✓ " : "", hanoi_proof_headline(proof).text);
    said.text = hanoi_sentence(hanoi_proof_reason(sheet->program, proof).text);
    if (proof->kind != HANOI_PROOF_RIGHT)
        said.faulty_line = hanoi_blamed_line(sheet->program, proof);
    else
        hanoi_text_add(&said.text, " %s",
                       said.is_done ? "The exercise is done." : shortfall_of(sheet).text);
    said.button = sheet->is_running ? "Stop" : (fails ? "Watch it fail" : "Run it");
    return said;
}
