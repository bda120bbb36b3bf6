#include "worksheet.h"

#include "base/allocation.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

/* So few that even an open verdict is there within a keystroke. */
enum { MOVES_A_KEYSTROKE = 20000 };

static void blank_line(char *text, int line)
{
    for (int at = 1; *text && at <= line; text++) {
        if (*text == '\n')
            at++;
        else if (at == line)
            *text = ' ';
    }
}

/* The line that is being typed is mostly unreadable, and just then the picture is needed. */
static HanoiProgram *read_around_mistakes(const char *text, const HanoiHeading *heading,
                                          HanoiFault fault)
{
    enum { MOST_MISTAKES = 3 };
    char *rest = hanoi_duplicate(text, strlen(text) + 1, 1);
    HanoiProgram *program = NULL;
    for (int i = 0; i < MOST_MISTAKES && !program && fault.line > 0; i++) {
        blank_line(rest, (int)fault.line);
        program = hanoi_program_of_text(rest, heading, &fault);
    }
    free(rest);
    return program;
}

void worksheet_read(Worksheet *sheet, int exercise, const char *text)
{
    const Exercise asked = exercise_at(exercise);
    free(sheet->program);
    *sheet = (Worksheet){exercise, .cursor = sheet->cursor};
    sheet->program = hanoi_program_of_text(text, &asked.heading, &sheet->mistake);
    if (sheet->program) {
        sheet->proof = hanoi_prove_within(sheet->program, MOVES_A_KEYSTROKE);
        return;
    }
    sheet->program = read_around_mistakes(text, &asked.heading, sheet->mistake);
    sheet->is_starter = !sheet->program;
    if (sheet->is_starter)
        sheet->program = hanoi_program_of_text(asked.starter, &asked.heading, NULL);
}

void worksheet_free(Worksheet *sheet)
{
    free(sheet->program);
}

bool worksheet_plays_the_game(const Worksheet *sheet)
{
    const HanoiHeading asked = exercise_at(sheet->exercise).heading;
    return sheet->program->arity == asked.arity &&
           hanoi_program_entry(sheet->program)->parameter_count == (int)strlen(asked.positions);
}

/* Right, but longer than its exercise allows. */
static bool is_too_long(const Worksheet *sheet)
{
    return sheet->proof.kind == HANOI_PROOF_RIGHT && sheet->proof.height > 0 &&
           exercise_at(sheet->exercise).must_be_shortest;
}

bool worksheet_is_done(const Worksheet *sheet)
{
    return !sheet->mistake.severity && sheet->proof.kind == HANOI_PROOF_RIGHT &&
           worksheet_plays_the_game(sheet) && !is_too_long(sheet);
}

int worksheet_height(const Worksheet *sheet)
{
    enum { USUAL = 3 };
    return sheet->proof.kind == HANOI_PROOF_FAILS || is_too_long(sheet) ? sheet->proof.height
                                                                        : USUAL;
}
