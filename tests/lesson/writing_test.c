/* The exercises: their starters, what counts as done, the triangles at the cursor, and a run. */
#include "support/driver.h"

#include "homework/programs/built_in.h"
#include "homework/programs/program_text.h"
#include "homework/programs/proof_words.h"
#include "support/screen.h"

#include <stdlib.h>

#define MOVE "def move(a, b):\n    print(a, b)\n"
#define T_HEADING "def t(n, a, b, c, d):\n    if n > 0:\n"
#define T_FIRST "        t(n-1, a+\"L\", c, b, d)\n"
#define T_REST                                                                                     \
    "        move(a, b)\n        t(n-1, c, b+\"L\", a, b+\"R\")\n        t(n-1, d, b+\"R\", a, "   \
    "c)\n"
#define T_WHOLE T_HEADING T_FIRST "        t(n-1, a+\"R\", d, a+\"L\", b)\n" T_REST MOVE
#define T_WRONG T_HEADING T_FIRST "        t(n-1, a+\"R\", c, a+\"L\", b)\n" T_REST MOVE

enum { TOWERS, T, F, G, H };

static void type(Lesson *lesson, int exercise, const char *text)
{
    worksheet_open(lesson_worksheet(lesson), exercise, NULL);
    worksheet_type(lesson_worksheet(lesson), text);
}

static Lesson *writing(int exercise, const char *text)
{
    Lesson *lesson = lesson_with("");
    lesson_act(lesson, (Action){ACTION_MODE, .value = MODE_WRITING});
    type(lesson, exercise, text);
    return lesson;
}

static WorksheetDescription sheet_of(const Lesson *lesson)
{
    Description shown;
    lesson_describe(lesson, &shown);
    return shown.worksheet;
}

static WorksheetDescription judged(int exercise, const char *text)
{
    Lesson *lesson = writing(exercise, text);
    const WorksheetDescription sheet = sheet_of(lesson);
    lesson_free(lesson);
    return sheet;
}

/* The starter, with these lines in place of its third. */
static HanoiText with_body(int exercise, const char *body)
{
    const char *starter = exercise_at(exercise).starter;
    const char *third = strchr(strchr(starter, '\n') + 1, '\n') + 1;
    return hanoi_text("%.*s%s%s", (int)(third - starter), starter, body, strchr(third, '\n') + 1);
}

/* The paper's, in Python. */
static HanoiText solution_of(int exercise)
{
    if (exercise == TOWERS)
        return with_body(TOWERS, "        towers(n-1, a, c, b)\n        move(a, b)\n"
                                 "        towers(n-1, c, b, a)\n");
    const HanoiStrategy strategy = (HanoiStrategy)(exercise - T);
    HanoiProgram *paper = hanoi_built_in_program(strategy, 2);
    HanoiText body = {""};
    for (int line = 0; line < hanoi_program_entry(paper)->statement_count; line++) {
        const HanoiStatement *own = hanoi_program_statement(paper, paper->entry, line);
        if (own->callee == HANOI_NONE)
            hanoi_text_add(&body, "        move(");
        else
            hanoi_text_add(&body, "        %s(n-1, ", paper->procedures[own->callee].name.text);
        for (int i = 0; i < own->argument_count; i++) {
            const HanoiName name = hanoi_argument_text(paper, paper->entry, own->arguments[i]);
            hanoi_text_add(&body, "%s%c", i > 0 ? ", " : "", name.text[0]);
            if (name.text[1])
                hanoi_text_add(&body, "+\"%c\"", name.text[1]);
        }
        hanoi_text_add(&body, ")\n");
    }
    free(paper);
    return with_body(exercise, body.text);
}

/* What `prove` says of the text as a file. */
static HanoiText proved(HanoiText text)
{
    FILE *file = fmemopen(text.text, strlen(text.text), "r");
    HanoiFault fault;
    HanoiProgram *program = hanoi_program_read(file, &fault);
    fclose(file);
    if (!program)
        return hanoi_fault_text(&fault);
    const HanoiProof proof = hanoi_prove(program);
    const HanoiText verdict = hanoi_proof_text(program, &proof);
    free(program);
    return verdict;
}

TEST(every_starter_is_read_and_none_passes_anywhere)
{
    for (int i = 0; i < EXERCISES; i++) {
        const WorksheetDescription sheet = judged(i, exercise_at(i).starter);
        assert_contains(sheet.headline.text, "fails at height");
        assert_int_equal(sheet.faulty_line, 3);
        assert_false(sheet.is_done);
        assert_contains(proved(hanoi_text("%s", exercise_at(i).file)).text,
                        i < F ? "no function here" : "fails at height");
    }
}

TEST(a_solution_does_its_own_exercise_and_no_other_game)
{
    for (int solved = 0; solved < EXERCISES; solved++) {
        const HanoiText text = solution_of(solved);
        assert_contains(proved(text).text,
                        solved == T ? "right for every height: longer" : "height: shortest");
        for (int asked = 0; asked < EXERCISES; asked++) {
            /* f moves a tree too, and the last three texts each have the whole of g and h. */
            const bool is_done =
                asked == solved || (asked == T && solved == F) || (asked > F && solved >= F);
            assert_int_equal(judged(asked, text.text).is_done, is_done);
        }
    }
    assert_contains(judged(F, T_WHOLE).text.text, "asks for the fewest moves");
    assert_contains(judged(T, solution_of(TOWERS).text).text.text, "another game: one tree");
    assert_int_equal(judged(F, T_WHOLE).tone, TONE_NEUTRAL);
}

/* Moves the trees one after another, each as t would. Each names a tree, its goal and two spares.
 */
static HanoiText one_by_one(const char *heading, const char *trees)
{
    HanoiText text = hanoi_text("def %s:\n if n > 0:\n", heading);
    for (const char *at = trees; *at; at += 4 + (at[4] == ' ')) {
        const char a = at[0];
        const char b = at[1];
        const char c = at[2];
        const char d = at[3];
        hanoi_text_add(&text, "  t(n-1, %c+'L', %c, %c, %c)\n", a, c, b, d);
        hanoi_text_add(&text, "  t(n-1, %c+'R', %c, %c+'L', %c)\n  move(%c, %c)\n", a, d, a, b, a,
                       b);
        hanoi_text_add(&text, "  t(n-1, %c, %c+'L', %c, %c+'R')\n", c, b, a, b);
        hanoi_text_add(&text, "  t(n-1, %c, %c+'R', %c, %c)\n", d, b, a, c);
    }
    return hanoi_text("%s" T_WHOLE, text.text);
}

TEST(a_right_but_longer_solution_does_no_exercise_after_the_second)
{
    const HanoiText texts[] = {[F] = one_by_one("f(n, a, b, c, d)", "abcd"),
                               [G] = one_by_one("g(n, a, b, c, d, e)", "acde bdae"),
                               [H] = one_by_one("h(n, a, b, c, x, y, z)", "axyz byaz czab")};
    for (int exercise = F; exercise <= H; exercise++) {
        const WorksheetDescription sheet = judged(exercise, texts[exercise].text);
        assert_contains(sheet.headline.text, "right for every height");
        assert_contains(sheet.text.text, "asks for the fewest moves");
        assert_false(sheet.is_done);
    }
}

TEST(the_given_heading_sets_the_goal_and_any_other_its_own)
{
    const WorksheetDescription to_c =
        judged(TOWERS, with_body(TOWERS, "        towers(n-1, a, b, c)\n        move(a, c)\n"
                                         "        towers(n-1, b, a, c)\n")
                           .text);
    assert_false(to_c.is_done);
    assert_contains(to_c.headline.text, "fails at height 1");
    const WorksheetDescription own =
        judged(TOWERS, "def solve(n, src, aux, dst):\n if n > 0:\n  solve(n-1, src, dst, aux)\n"
                       "  print(src, dst)\n  solve(n-1, aux, src, dst)\n");
    assert_true(own.is_done);
    assert_contains(own.text.text, "from src to dst");
}

TEST(of_endless_calls_the_one_outside_its_if_is_blamed)
{
    const WorksheetDescription sheet =
        judged(TOWERS, with_body(TOWERS, "        towers(n-1, a, c, b)\n        move(a, b)\n"
                                         "    towers(n-1, c, b, a)\n")
                           .text);
    assert_contains(sheet.text.text, "In line 5, the calls go on");
    assert_int_equal(sheet.faulty_line, 5);
}

/* "a:VR b*: c:T": a root with a triangle on its right leg, a goal, and a triangle. */
static HanoiText picture_at(Lesson *lesson, int line)
{
    lesson_worksheet(lesson)->cursor = line;
    const Sketch sketch = sheet_of(lesson).sketch;
    HanoiText text = {""};
    for (const SketchParameter *at = sketch.parameters; at < sketch.parameters + sketch.count; at++)
        hanoi_text_add(&text, "%s%s:%s%s%s%s ", at->name, at->is_goal ? "*" : "",
                       at->has_root ? "V" : "", at->legs[0] ? "L" : "", at->legs[1] ? "R" : "",
                       at->has_triangle ? "T" : "");
    hanoi_text_add(&text, "| %s%s", sketch.caption.text, sketch.fault_text.text);
    return text;
}

TEST(the_triangles_are_as_the_cursors_line_leaves_them)
{
    Lesson *lesson = writing(T, T_WHOLE);
    assert_contains(picture_at(lesson, 2).text, "a:VLR b*: c: d: | The start.");
    assert_string_equal(picture_at(lesson, 3).text, "a:VR b*: c:T d: | What line 3 leaves.");
    assert_string_equal(picture_at(lesson, 5).text, "a: b*:V c:T d:T | What line 5 leaves.");
    assert_string_equal(picture_at(lesson, 9).text, "a: b*:VLR c: d: | What line 7 leaves.");
    type(lesson, T, T_WRONG);
    assert_string_equal(picture_at(lesson, 6).text, "a:VR b*: c:T d: | What line 4 finds.✗ c");
    type(lesson, T, T_HEADING T_FIRST MOVE); /* d is only handed on, and there is no move */
    assert_string_equal(picture_at(lesson, 3).text, "a:VR b*: c:T d: | What line 3 leaves.");
    type(lesson, F, exercise_at(F).starter);
    assert_contains(picture_at(lesson, 10).text, "a: b:VLR c*:V d*:T e:T | What line 10");
    type(lesson, TOWERS,
         "def towers(n, a, b, c):\n if n == 1:\n  print(a, b)\n  return\n"
         " towers(n-1, a, c, b)\n");
    assert_string_equal(picture_at(lesson, 3).text, "a: b*:V c: | What line 3 leaves when n is 1.");
    lesson_free(lesson);
}

TEST(a_half_typed_line_has_the_picture_before_it_and_no_verdict)
{
    const char *whole = "        t(n-1, a+\"R\", d, a+\"L\", b)";
    Lesson *lesson = writing(T, "");
    assert_contains(picture_at(lesson, 1).text, "a:VLR b*: c: d: | The start.");
    for (int typed = 9; typed < (int)strlen(whole); typed++) {
        type(lesson, T, hanoi_text(T_HEADING T_FIRST "%.*s\n" T_REST MOVE, typed, whole).text);
        assert_string_equal(picture_at(lesson, 6).text, "a:VR b*: c:T d: | What line 3 leaves.");
        const WorksheetDescription sheet = sheet_of(lesson);
        assert_string_equal(sheet.headline.text, "no verdict yet");
        assert_int_equal(sheet.faulty_line, 4);
        assert_null(sheet.button);
        lesson_act(lesson, (Action){ACTION_VERDICT});
        assert_false(sheet_of(lesson).is_running);
    }
    lesson_free(lesson);
}

TEST(it_runs_at_the_lowest_height_that_falls_short)
{
    Lesson *lesson = writing(T, T_WRONG);
    assert_string_equal(sheet_of(lesson).button, "Watch it fail");
    lesson_act(lesson, (Action){ACTION_VERDICT});
    rest(lesson);
    assert_int_equal(lesson_puzzle(lesson)->start->height, 2);
    assert_says(lesson, "Move 2 (1R 3, line 5) is illegal");
    assert_int_equal(sheet_of(lesson).running_line, 5);
    assert_string_equal(sheet_of(lesson).calls.text, "t(2, 1,2,3,4)\nt(1, 1R,3,1L,2)");
    press(lesson, "p q t 5 e n Tab Left");
    assert_int_equal(lesson->mode, MODE_WRITING);
    assert_int_equal(lane_at(lesson, 0)->head.done, 0);
    lesson_worksheet(lesson)->cursor = 3;
    assert_false(sheet_of(lesson).is_running);

    type(lesson, T, T_HEADING "        move(a, c)\n" MOVE);
    lesson_act(lesson, (Action){ACTION_VERDICT});
    assert_int_equal(lesson_puzzle(lesson)->start->height, 1);
    lesson_free(lesson);
}

/* A student's text passes through every state on its way, and each is judged and drawn. */
TEST(no_text_with_a_character_missing_is_wrongly_done)
{
    Lesson *lesson = writing(T, "");
    Screen screen = screen_open();
    for (int exercise = 0; exercise < EXERCISES; exercise++) {
        const HanoiText whole = solution_of(exercise);
        const size_t body = (size_t)(strstr(whole.text, "\n\n") - whole.text);
        for (size_t i = 0; i < body; i++) {
            const HanoiText text = hanoi_text("%.*s%s", (int)i, whole.text, whole.text + i + 1);
            type(lesson, exercise, text.text);
            lesson_worksheet(lesson)->cursor = (int)i % 12;
            draw_lesson(&screen.frame, lesson, 390, 200);
            if (sheet_of(lesson).is_done)
                assert_contains(proved(text).text, "right for every height");
        }
    }
    screen_close(&screen);
    lesson_free(lesson);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_starter_is_read_and_none_passes_anywhere),
        cmocka_unit_test(a_solution_does_its_own_exercise_and_no_other_game),
        cmocka_unit_test(a_right_but_longer_solution_does_no_exercise_after_the_second),
        cmocka_unit_test(the_given_heading_sets_the_goal_and_any_other_its_own),
        cmocka_unit_test(of_endless_calls_the_one_outside_its_if_is_blamed),
        cmocka_unit_test(the_triangles_are_as_the_cursors_line_leaves_them),
        cmocka_unit_test(a_half_typed_line_has_the_picture_before_it_and_no_verdict),
        cmocka_unit_test(it_runs_at_the_lowest_height_that_falls_short),
        cmocka_unit_test(no_text_with_a_character_missing_is_wrongly_done),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
