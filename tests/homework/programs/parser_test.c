#include "programs.h"

#include "homework/programs/built_in.h"
#include "homework/programs/parser.h"
#include "homework/programs/program_text.h"

/* Frees the program. */
static void assert_moves_of(HanoiProgram *program, HanoiStrategy strategy, int arity)
{
    assert_int_equal(program->arity, arity);
    const int height = arity > 3 ? 3 : 5;
    HanoiRun run;
    HanoiPlan *own = hanoi_program_plan(program, height, NULL, &run);
    HanoiPlan *built_in = hanoi_plan_procedure(own->start, strategy);
    assert_int_equal(run.ending, HANOI_RUN_SOLVED);
    assert_int_equal(own->length, built_in->length);
    for (uint64_t done = 0; done < own->length; done++)
        assert_true(
            hanoi_same_move(hanoi_plan_move_at(own, done), hanoi_plan_move_at(built_in, done)));
    hanoi_plan_free(own);
    hanoi_plan_free(built_in);
    free(program);
}

TEST(the_built_in_procedures_read_back_from_their_text)
{
    for (int arity = 1; arity <= HANOI_MAX_ARITY; arity++)
        for (int strategy = 0; strategy < HANOI_STRATEGIES; strategy++) {
            if (arity == 1 && strategy == HANOI_H)
                continue; /* four positions with no legs are read as one tree of arity 2 */
            HanoiProgram *built_in = hanoi_built_in_program((HanoiStrategy)strategy, arity);
            char *text = hanoi_program_text(built_in);
            HanoiProgram *read = program_of(text);
            char *again = hanoi_program_text(read);
            assert_string_equal(again, text);
            int reached[HANOI_MAX_PROCEDURES];
            const int last = hanoi_program_reach(built_in, reached) - 1;
            assert_int_equal(hanoi_program_statement(built_in, reached[last], 1)->line,
                             hanoi_program_statement(read, last, 1)->line);
            assert_moves_of(read, (HanoiStrategy)strategy, arity);
            assert_moves_of(built_in, (HanoiStrategy)strategy, arity);
            free(text);
            free(again);
        }
}

TEST(t_is_printed_as_the_code_panel_shows_it)
{
    char *expected = read_file(TEST_DATA "/procedures/t.txt");
    HanoiProgram *t = hanoi_built_in_program(HANOI_T, 2);
    char *text = hanoi_program_text(t);
    assert_string_equal(text, expected);
    free(text);
    free(t);
    free(expected);
}

/* These files are Engelfriet's procedures, as pdftotext gives them. */
TEST(a_paste_from_the_paper_gives_the_built_in_moves)
{
    char *t = read_file(TEST_DATA "/procedures/pasted-t.txt");
    char *f = read_file(TEST_DATA "/procedures/pasted-f.txt");
    assert_moves_of(program_of(t), HANOI_T, 2);
    assert_moves_of(program_of(f), HANOI_F, 2);
    assert_moves_of(program_of(hanoi_text("%sSome prose (with n − 1).\n%s", t, f).text), HANOI_T,
                    2);
    free(t);
    free(f);
}

TEST(other_spellings_read_alike)
{
    static const char *const texts[] = {
        "# Towers\nmove(height, from,to,via): if height > 0:  // the classic\n"
        "\tmove(height - 1, fromU, via, to)\n\tmove(from, to)\n\tmove(height-1, via, toU, from)",
        "PROCEDURE Hanoi(N: Integer; Start, End, Über: Position); { a\ncomment } (* or this *)\n"
        "BEGIN IF (n > 0) THEN BEGIN hanoi(n – 1, startu, Über, End); /* or this */\n"
        "MOVE(Start, End); Hanoi(N-1, Über, EndU, Start) END END.",
        "procedure t(n : integer; a, b, c : position); begin if n > 0 then a b c begin "
        "t(n − 1, aU, c, b); move(a, b); t(n − 1, c, bU, a) end end;",
        "\xEF\xBB\xBFt（n，a,b,c):\r\n  if n>0\r\n\xC2\xA0 t(n-1, aU,c,b); move(a, b)\r\n"
        "t(n-1,\r\nc,bU,a)\r\n\r\n",
        "t(n, a,b,\xE9): if n>0 # caf\xE9\rt(n\x96 1, aU,\xE9,b)\rmove(a,b)\rt(n-1, \xE9,bU,a)"};
    for (size_t i = 0; i < HANOI_LENGTH(texts); i++)
        assert_moves_of(program_of(texts[i]), HANOI_T, 1);

    static const char plain[] = T_HEADING T_BODY;
    char wide[2 * sizeof plain] = "\xFF\xFE";
    for (size_t i = 0; plain[i]; i++)
        wide[2 * i + 2] = plain[i];
    assert_moves_of(program_of_bytes(wide, sizeof wide, NULL), HANOI_T, 2);
}

static void assert_refused(const char *text, const char *message)
{
    HanoiError error;
    assert_null(program_of_bytes(text, strlen(text), &error));
    assert_contains(error.text, message);
}

TEST(a_mistake_gets_its_line_its_column_and_what_was_expected)
{
    static const char *const cases[][2] = {
        {"", "it is empty"},
        {"1LL 4\n", "line 1, column 1: expected a heading"},
        {"t(n, a,a): if n>0", "line 1, column 8: expected a name that no other parameter has"},
        {"t(n, a,n): if n>0", "line 1, column 8: expected a name that no other parameter has"},
        {"t(n, a,b,c,d): if n>9 move(a, b)",
         "line 1, column 19: only a base case at a height from 0 to 5"},
        {T_HEADING, "expected a move or a call, but found the end of the file"},
        {T_HEADING "{ move(a, b) }", "(braces enclose a comment)"},
        {T_HEADING "move(a, b) (* so", "line 2, column 12: expected '*)' to close this comment"},
        {T_HEADING "  t(n, a,b,c,d)", "line 2, column 5: expected n-1: every call is one lower"},
        {T_HEADING "  t(n-2, a,b,c,d)", "line 2, column 5: expected n-1"},
        {T_HEADING "  t(n-1-1, a,b,c,d)", "line 2, column 5: expected n-1"},
        {T_HEADING "  t(n−1, a,b c,d,a)", "line 2, column 14: expected ',' or ')', but found 'c'"},
        {T_HEADING "  t(n-1, a,b,c)", "line 2, column 3: expected 5 arguments for t, but found 4"},
        {T_HEADING "  g(n-1, a,b,c)", "line 2, column 3: expected a procedure of this file"},
        {T_HEADING "move(a)", "line 2, column 1: expected a source and a target"},
        {T_HEADING "move(a, b, c)", "line 2, column 1: expected a source and a target"},
        {T_HEADING "move(a, b", "line 2, column 5: this bracket has no partner"},
        {T_HEADING "move a to b",
         "line 2, column 1: expected a call, or a move such as move(a, b)"},
        {T_HEADING "move(a, b).\n" T_BODY, "line 2, column 11: expected a call, or a move"},
        {T_HEADING "move(1, 2)", "line 2, column 6: expected a position, such as a or aL"},
        {T_HEADING "move(a, x)", "line 2, column 9: expected a position of t"},
        {T_HEADING "move(a.L, b)", "line 2, column 7: expected a leg to be spelt as in aL"},
        {T_HEADING "move(aLL, b)", "with one leg at most, but found 'aLL'"},
        {T_HEADING T_BODY "move(aM, b)", "line 7, column 6: expected one of the legs LR"},
        {T_HEADING "move(a, b)\nb\n", "line 3, column 1: expected a call, or a move"},
        {"t(n, a,b,c):\n if n>0\n  t(n-1, a,c,b)\n move(a, b)",
         "line 2, column 2: it is unclear which lines"},
        {"procedure t(n; a,b,c); begin if n>0 then t(n-1, a,c,b); move(a,b) end",
         "it is unclear which lines"},
        {T_HEADING T_BODY T_HEADING T_BODY, "line 7, column 1: expected a new name, but line 1"},
        {"t(n, a,b,c): if n>0\nt(n-1, aL,aR,b)", "line 1, column 1: expected 4 positions"},
        {"procedure t(n; a,b,c); begin if n>0 then begin move(a,b) end",
         "expected 'end', but found the end of the file"}};
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++)
        assert_refused(cases[i][0], cases[i][1]);
}

/* The start, and then copies of the part with their number before each. */
static char *repeated(const char *start, const char *before, const char *after, int copies)
{
    const size_t size = 200000;
    char *text = hanoi_allocate(size, 1);
    int used = snprintf(text, size, "%s", start);
    for (int i = 0; i < copies; i++)
        used += snprintf(text + used, size - (size_t)used, "%s%d%s", before, i, after);
    return text;
}

TEST(each_limit_is_reached_and_then_named)
{
    static const struct {
        const char *start, *before, *after;
        int most;
        const char *message;
    } limits[] = {{"", "p", "(n, a,b,c): if n>0 move(a, b)\n", 16, "limit of 16 procedures"},
                  {T_HEADING, "move(a, b) #", "\n", 200,
                   "line 202, column 1: this is beyond the limit of 200"},
                  {T_HEADING T_BODY, "# comment ", "\n", 6733, "limit of 100,000 bytes"}};
    for (size_t i = 0; i < HANOI_LENGTH(limits); i++) {
        char *fits = repeated(limits[i].start, limits[i].before, limits[i].after, limits[i].most);
        char *over =
            repeated(limits[i].start, limits[i].before, limits[i].after, limits[i].most + 1);
        free(program_of(fits));
        assert_refused(over, limits[i].message);
        free(fits);
        free(over);
    }
    assert_refused("t(n, a,b,c,d,e,f,g,h,i,j,k,l,m,o,p,q,r,s,u)", "limit of 18 positions");
    assert_refused("a23456789012345678901234567890123(n, a)", "limit of 32 bytes in a name");
}

static bool is_program(const char *text)
{
    FILE *file = tmpfile();
    fputs(text, file);
    rewind(file);
    const bool answer = hanoi_is_program(file);
    fclose(file);
    return answer;
}

TEST(procedures_are_told_from_lists_even_when_they_are_broken)
{
    assert_true(is_program(T_HEADING T_BODY));
    assert_true(is_program("Ann Smith, group 3\n" T_HEADING));
    assert_true(is_program("t(n, a,b,c,d\n" T_BODY));
    assert_true(is_program("procedure t(n: integer; a: position); begin if"));
    assert_false(is_program("move(A, B)\nmove(A, C)\n"));
    assert_false(is_program("hanoi(n, A, B, C):\n1 2\n"));
    assert_false(is_program("# " T_HEADING "1LL 4\n"));
    assert_false(is_program(""));
    assert_true(is_program("def h(n, a, b, c):\n  if n == 0 return"));
    assert_true(is_program("void h(int n, int a, int b, int c) { h(n-1, a, c, b); }"));
    assert_false(is_program("Tell me if it is right\nmove(A, B)\nmove(A, C)\n"));
    assert_false(is_program("step(1) {from: A, to: C}\n"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_built_in_procedures_read_back_from_their_text),
        cmocka_unit_test(t_is_printed_as_the_code_panel_shows_it),
        cmocka_unit_test(a_paste_from_the_paper_gives_the_built_in_moves),
        cmocka_unit_test(other_spellings_read_alike),
        cmocka_unit_test(a_mistake_gets_its_line_its_column_and_what_was_expected),
        cmocka_unit_test(each_limit_is_reached_and_then_named),
        cmocka_unit_test(procedures_are_told_from_lists_even_when_they_are_broken),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
