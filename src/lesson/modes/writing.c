/* Writing on a worksheet, in a front end that has a text area for it. The screen has the
 * triangles at the cursor's line or, while the text runs, its board. */
#include "mode.h"

#include "base/allocation.h"
#include "homework/programs/proof_words.h"
#include "lesson/boards/transport.h"
#include "lesson/words/words.h"

#include <string.h>

static void stop(Room *room, void *state)
{
    (void)state;
    if (!room->work.worksheet.program)
        worksheet_open(&room->work.worksheet, 0, NULL);
    room->work.worksheet.is_running = room->boards.playing = false;
}

static void run(Room *room)
{
    const Worksheet *sheet = &room->work.worksheet;
    const LoadedProgram loaded = {hanoi_duplicate(sheet->program, 1, sizeof *sheet->program)};
    Scene scene = scene_with_program(room_scene(room), loaded, worksheet_height(sheet));
    /* The look needs the code for the board's tags and captions, but `describe` leaves its panel
     * out, as the text area shows the code. */
    scene.look = (Look){.dark = scene.look.dark, .code = true};
    scene.speed = DEFAULT_SPEED / 2;
    boards_show(&room->boards, scene);
    room->boards.moving = room->boards.visible = (LaneRange){0, 1};
    room->work.worksheet.is_running = true;
    transport_act(&room->boards, (Action){ACTION_PLAY});
}

/* A letter that misses the text area must not lead away from it, so most keys do nothing. */
static bool act(Room *room, void *state, Action action)
{
    const Worksheet *sheet = &room->work.worksheet;
    if (sheet->is_running && (action.kind == ACTION_VERDICT || action.kind == ACTION_ESCAPE))
        stop(room, state);
    else if (action.kind == ACTION_VERDICT && !sheet->mistake.severity)
        run(room);
    else if (action_is(action, GROUP_ALONG_MOVES) || action.kind == ACTION_FASTER ||
             action.kind == ACTION_SLOWER)
        return !sheet->is_running;
    else
        return action.kind != ACTION_THEME && action.kind != ACTION_FULLSCREEN &&
               action.kind != ACTION_ESCAPE && action.kind != ACTION_OPEN;
    return true;
}

/* The procedure that a line belongs to. A line above all of them counts as the entry's. */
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

/* The sketch stops before a line that cannot be read, as nobody knows what that line would do. */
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
        sketch.parameters[i].is_goal = promise.after[i];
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

static WorksheetDescription describe_worksheet(const Worksheet *sheet)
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

static void add_calls(const BoardDescription *board, WorksheetDescription *said)
{
    const CallStack *stack = &board->calls.stack;
    if (!board->calls.is_on)
        return;
    if (board->code.running != HANOI_NONE)
        said->running_line = board->code.code.program->statements[board->code.running].line;
    for (int level = 0; level <= stack->innermost; level++)
        hanoi_text_add(&said->calls, "%s%s", level > 0 ? "\n" : "", board->calls.texts[level].text);
}

static void describe(const Room *room, const void *state, Description *description)
{
    (void)state;
    const Worksheet *sheet = &room->work.worksheet;
    description->worksheet = describe_worksheet(sheet);
    description->title = hanoi_text("Trees of Hanoi: exercise %d, %s", sheet->exercise + 1,
                                    description->worksheet.headline.text);
    description->verdict.is_on = description->look.code = description->look.map = false;
    description->look.is_picture = !sheet->is_running || room->device.has_touch;
    description->footer = (Footer){0};
    if (!sheet->is_running) {
        description->board_count = 0;
        return;
    }
    description->boards->badge = NULL;
    add_calls(description->boards, &description->worksheet);
    Footer *footer = &description->footer;
    footer_offer_stepping(footer, &room_scene(room)->look);
    footer->hint_count = 1;                  /* only the arrows */
    footer->last = (KeyHint){{ACTION_PLAY}}; /* in place of the page of keys */
}

const Mode writing_mode = {
    .stays_on_escape = true, .enter = stop, .act = act, .describe = describe};
