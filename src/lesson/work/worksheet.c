#include "worksheet.h"

#include "base/allocation.h"
#include "base/embedded.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

/* So few that even an open verdict is there within a keystroke. */
enum { MOVES_A_KEYSTROKE = 20000 };

enum { MOST_ASIDE = 20 };

static const char last_exercise_key[] = "hanoi-trees exercise";

extern const EmbeddedFile exercise_files[EXERCISES];

Exercise exercise_at(int index)
{
    static const Exercise exercises[EXERCISES] = {{{"towers", "abc", 1}},
                                                  {{"t", "abcd", 2}},
                                                  {{"f", "abcd", 2}, true},
                                                  {{"g", "abcde", 2}, true},
                                                  {{"h", "abcxyz", 2}, true}};
    Exercise exercise = exercises[index];
    exercise.file = (const char *)exercise_files[index].bytes;
    exercise.starter = strstr(exercise.file, "def ");
    return exercise;
}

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

static void judge(Worksheet *sheet)
{
    const Exercise asked = exercise_at(sheet->exercise);
    free(sheet->program);
    sheet->mistake = (HanoiFault){HANOI_NO_FAULT};
    sheet->is_starter = sheet->is_running = false;
    sheet->program = hanoi_program_of_text(sheet->text, &asked.heading, &sheet->mistake);
    if (sheet->program) {
        sheet->proof = hanoi_prove_within(sheet->program, MOVES_A_KEYSTROKE);
        return;
    }
    sheet->program = read_around_mistakes(sheet->text, &asked.heading, sheet->mistake);
    sheet->is_starter = !sheet->program;
    if (sheet->is_starter)
        sheet->program = hanoi_program_of_text(asked.starter, &asked.heading, NULL);
}

static char *fetch(const Worksheet *sheet, const char *key)
{
    return sheet->store ? sheet->store->fetch(key) : NULL;
}

static void put(const Worksheet *sheet, const char *key, const char *text)
{
    if (sheet->store)
        sheet->store->put(key, text);
}

static HanoiText tick_key(int exercise)
{
    return hanoi_text("hanoi-trees done #write&exercise=%d", exercise + 1);
}

/* Frees what was fetched. */
static bool is_there(char *fetched)
{
    const bool exists = fetched != NULL;
    free(fetched);
    return exists;
}

bool worksheet_has_tick(const Worksheet *sheet, int exercise)
{
    return is_there(fetch(sheet, tick_key(exercise).text));
}

/* Takes the text over. Someone else's earns no tick. */
static void take_text(Worksheet *sheet, char *text)
{
    free(sheet->text);
    sheet->text = text;
    judge(sheet);
    if (worksheet_is_done(sheet) && !sheet->is_borrowed &&
        !worksheet_has_tick(sheet, sheet->exercise))
        put(sheet, tick_key(sheet->exercise).text, "yes");
}

/* A copy whose lines end in LF, as those of a text area do. */
static char *with_plain_line_ends(const char *text)
{
    char *copy = hanoi_allocate(strlen(text) + 1, 1);
    for (char *out = copy; *text; text++)
        if (text[0] != '\r' || text[1] != '\n')
            *out++ = (char)(*text == '\r' ? '\n' : *text);
    return copy;
}

/* The text is encoded as browsers encode a form, because stored keys must be found again. */
char *worksheet_link_parts(int exercise, const char *text)
{
    char *parts = hanoi_allocate(sizeof "&exercise=10&text=" + (text ? 3 * strlen(text) : 0), 1);
    char *out = parts + sprintf(parts, "&exercise=%d%s", exercise + 1, text ? "&text=" : "");
    for (; text && *text; text++)
        if (hanoi_is_letter(*text) || hanoi_is_digit(*text) || strchr("*-._ ", *text))
            *out++ = (char)(*text == ' ' ? '+' : *text);
        else
            out += sprintf(out, "%%%02X", (unsigned char)*text);
    return parts;
}

int exercise_numbered(const char *text)
{
    uint64_t number;
    const bool exists = hanoi_read_number(&text, &number) && !*text && number - 1 < EXERCISES;
    return exists ? (int)number - 1 : HANOI_NONE;
}

int worksheet_last_exercise(const Worksheet *sheet)
{
    char *number = fetch(sheet, last_exercise_key);
    const int exercise = number ? exercise_numbered(number) : 0;
    free(number);
    return HANOI_MAX(exercise, 0);
}

void worksheet_open(Worksheet *sheet, int exercise, const char *borrowed)
{
    Worksheet fresh = {sheet->store, exercise, borrowed != NULL};
    fresh.original = with_plain_line_ends(borrowed ? borrowed : exercise_at(exercise).starter);
    fresh.link_parts = worksheet_link_parts(exercise, borrowed ? fresh.original : NULL);
    hanoi_append(&fresh.key, "hanoi-trees text #write%s", fresh.link_parts);
    hanoi_append(&fresh.aside_key, "%s aside", fresh.key);
    if (!borrowed)
        put(sheet, last_exercise_key, hanoi_text("%d", exercise + 1).text);
    worksheet_fetch(&fresh);
    worksheet_free(sheet);
    *sheet = fresh;
}

void worksheet_fetch(Worksheet *sheet)
{
    char *stored = fetch(sheet, sheet->key);
    take_text(sheet, stored ? stored : with_plain_line_ends(sheet->original));
}

void worksheet_type(Worksheet *sheet, const char *text)
{
    put(sheet, sheet->key, text);
    take_text(sheet, with_plain_line_ends(text));
}

bool worksheet_is_changed(const Worksheet *sheet)
{
    return strcmp(sheet->text, sheet->original) != 0;
}

static char *fetch_aside(const Worksheet *sheet, int index)
{
    return sheet->store ? sheet->store->fetch_item(sheet->aside_key, index) : NULL;
}

bool worksheet_has_aside(const Worksheet *sheet, int count)
{
    return is_there(fetch_aside(sheet, count - 1));
}

/* A text that had only come back goes to the end, so that older ones get their turn. */
static void put_aside(const Worksheet *sheet)
{
    char *texts[MOST_ASIDE + 1] = {sheet->text};
    int others = 0;
    bool came_back = false;
    char *other;
    for (int i = 0; (other = fetch_aside(sheet, i)) != NULL; i++) {
        const bool is_same = strcmp(other, sheet->text) == 0;
        came_back |= is_same;
        if (is_same || others == MOST_ASIDE - 1)
            free(other);
        else
            texts[++others] = other;
    }
    texts[others + 1] = sheet->text;
    if (sheet->store)
        sheet->store->put_list(sheet->aside_key, texts + came_back, others + 1);
    while (others > 0)
        free(texts[others--]);
}

void worksheet_start_again(Worksheet *sheet)
{
    const bool is_changed = worksheet_is_changed(sheet);
    char *back = is_changed ? NULL : fetch_aside(sheet, 0);
    if (is_changed)
        put_aside(sheet);
    worksheet_type(sheet, back ? back : sheet->original);
    free(back);
}

void worksheet_free(Worksheet *sheet)
{
    free(sheet->original);
    free(sheet->text);
    free(sheet->link_parts);
    free(sheet->key);
    free(sheet->aside_key);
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
