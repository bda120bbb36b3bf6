/* Whole classes, laid out as course systems and repositories deliver them. All names are made up.
 */
#include "support/shell.h"

/* In a command, `put KIND PATH...` writes a file of that kind to each path in the class c. */
static const char tools[] =
    "right() { cat '" TEST_DATA "/procedures/python.txt'; };"
    "wrong() { right | sed 's/aux, src, dst/src, aux, dst/'; };"
    "broken() { right | sed 's/dst):/dst)/'; };"
    "other() { right; echo \"# $1\"; };"
    "driver() { printf 'import hanoi\\ndef main():\\n    if True:\\n        hanoi.go(3)\\n'; };"
    "sorter() { printf 'def q(v, i, j):\\n    if i < j:\\n        q(v, i, j - 1)\\n'; };"
    "notebook() { printf '{\"cells\": [{\"cell_type\": \"code\", \"source\": [';"
    "  right | sed 's/\"/\\\\\"/g; s/.*/\"&\\\\n\",/'; echo '\"\"]}], \"nbformat\": 4}'; };"
    "solved() { \"$H\" moves; };"
    "illegal() { printf '1LL 4\\n1 2\\n'; };"
    "junk() { printf 'PK\\3\\4\\0\\0'; };"
    "empty() { :; };"
    "put() { k=$1; shift; for p; do mkdir -p \"c/$(dirname \"$p\")\"; $k \"$p\" >\"c/$p\"; done; };"
    "rm -rf c; mkdir c;";

static void make_class(const char *commands)
{
    assert_int_equal(shell(". ./tools; %s", commands).status, 0);
}

static int set_up(void **state)
{
    const int failed = scratch_enter(state);
    FILE *file = fopen("tools", "w");
    return failed || !file || fputs(tools, file) < 0 || fclose(file) != 0;
}

/* `results` has "student status file" for each row that is not skipped. */
static void assert_results(const char *command, int status, const char *results)
{
    const Outcome outcome = shell(
        "\"$H\" %s --format json >sheet; s=$?; sed -n '/\"status\": \"skipped\"/!s/.*\"file\": "
        "\"c.\\([^\"]*\\)\", \"status\": \"\\([a-z]*\\)\".*\"student\": \"*\\([^\"]*\\)\"*, "
        "\"verdict.*/\\3 \\2 \\1/p' sheet; exit $s",
        command);
    assert_string_equal(outcome.out, results);
    assert_int_equal(outcome.status, status);
}

static void assert_says(const char *command, const char *words)
{
    assert_contains(shell("\"$H\" %s 2>&1", command).out, words);
}

TEST(canvas_names_tell_the_student)
{
    make_class("put right doeann_1003_50003_hanoi.py roe_bo_LATE_1004_50004_hanoi-1.py "
               "group2_9_7_1_2_h.py; put driver doeann_1003_50009_main.py; put wrong "
               "leeli_1005_50005_h.py leeli_1006_50006_h.py");
    assert_results("prove c", 1,
                   "doeann right doeann_1003_50003_hanoi.py\n"
                   "group2 right group2_9_7_1_2_h.py\n"
                   "leeli_1005 fails leeli_1005_50005_h.py\n"
                   "leeli_1006 fails leeli_1006_50006_h.py\n"
                   "roe_bo right roe_bo_LATE_1004_50004_hanoi-1.py\n");
    assert_results("prove c/roe*", 0, "roe_bo right roe_bo_LATE_1004_50004_hanoi-1.py\n");
    make_class("put solved anon_Xy1z_5_out.txt; put illegal LATE_anon_7Qq_6_out.txt");
    assert_results("check c", 1,
                   "anon_7Qq illegal LATE_anon_7Qq_6_out.txt\n"
                   "anon_Xy1z solved anon_Xy1z_5_out.txt\n");
}

TEST(a_student_with_nothing_to_mark_is_missing)
{
    make_class("put right a_1_5_h.py; put solved a_1_6_h.txt; put junk b_2_7_h.zip c_3_8_h.pdf; "
               "put right d_4_9_h.cs; put empty e_5_link.html f_LATE_6_text.html");
    const char *const rest = "b missing b_2_7_h.zip\nc missing c_3_8_h.pdf\nd missing d_4_9_h.cs\n"
                             "e missing e_5_link.html\nf missing f_LATE_6_text.html\n";
    assert_results("prove c", 1, hanoi_text("a right a_1_5_h.py\n%s", rest).text);
    assert_results("check c", 1, hanoi_text("a solved a_1_6_h.txt\n%s", rest).text);
    assert_says("check c", "h.zip: skipped: it is an archive: unpack it");
    assert_says("prove c", "h.cs: skipped: it is in C#");
}

TEST(an_archive_that_was_unpacked_stays_its_students)
{
    make_class("put right a_1_5_h.py b_2_7_h/src/h.py; put junk b_2_7_h.zip submissions.zip");
    assert_results("prove c", 0, "a right a_1_5_h.py\nb right b_2_7_h/src/h.py\n");
    make_class("put right ann/h.py; put junk ann.zip bo.zip; put driver cy.rs");
    assert_results("prove c", 2,
                   "ann right ann/h.py\nnull unreadable bo.zip\nnull unreadable cy.rs\n");
}

TEST(the_later_of_two_uploads_counts)
{
    make_class("put wrong a_1_99_h.py b_2_21_h-2.py; put right a_1_100_h-1.py b_2_20_h-1.py");
    assert_results("prove c", 1, "a right a_1_100_h-1.py\nb fails b_2_21_h-2.py\n");
    assert_says("prove c", "a_1_99_h.py: skipped: a later upload has the same name");
}

TEST(moodle_names_tell_the_student_or_the_group)
{
    make_class("put right 'Ann Doe_101_assignsubmission_file/h.py' "
               "'Bo_102_assignsubmission_file_/h.py' 'Team 1_7_assignsubmission_file_test.py' "
               "'Default group_assignsubmission_file_h.py'; put empty "
               "'Ann Doe_101_assignsubmission_onlinetext/onlinetext.html' "
               "'Bo_103_assignsubmission_onlinetext_onlinetext.html'; "
               "put wrong 'Team 1_7_assignsubmission_onlinetext_test.html'");
    assert_results("prove c", 1,
                   "Ann Doe right Ann Doe_101_assignsubmission_file/h.py\n"
                   "Bo_102 right Bo_102_assignsubmission_file_/h.py\n"
                   "Bo_103 missing Bo_103_assignsubmission_onlinetext_onlinetext.html\n"
                   "Default group right Default group_assignsubmission_file_h.py\n"
                   "Team 1 right Team 1_7_assignsubmission_file_test.py\n");
}

TEST(a_download_is_found_below_the_given_folder)
{
    make_class("put right new/a_1_5_h.py; put junk new/b_2_6_h.pdf; put right zoe/h_3_1_a.py "
               "zoe/h_4_1_b.py");
    assert_results("prove c", 1,
                   "a right new/a_1_5_h.py\nb missing new/b_2_6_h.pdf\n"
                   "zoe right zoe/h_3_1_a.py\nzoe right zoe/h_4_1_b.py\n");
}

TEST(folders_with_numbers_in_their_names_are_no_download)
{
    make_class("put right hw_2_1003_ann/h.py; put junk hw_2_1004_bo/h.pdf");
    assert_results("prove c", 1,
                   "hw_2_1003_ann right hw_2_1003_ann/h.py\nhw_2_1004_bo missing hw_2_1004_bo\n");
}

TEST(a_repository_is_marked_by_its_answer_alone)
{
    make_class("put right a/h.py b/src/org/example/h.py c/h_starter.py; put driver a/main.py "
               "a/test_h.py b/setup.py c/main.py; put wrong a/HanoiTest.py a/tests/h.py a/h.py~ "
               "a/venv/h.py a/py3/h.py a/node_modules/x/h.js a/build/h.py a/old/h.py a/h.py.bak "
               "a/starter.py a/notes.md; put empty a/py3/pyvenv.cfg a/__init__.py; "
               "put wrong reference/h.py");
    assert_results("prove c", 0,
                   "a right a/h.py\nb right b/src/org/example/h.py\nc right c/h_starter.py\n");
    assert_says("prove c",
                "HanoiTest.py: skipped: it is not taken for the answer, as its path says 'Test'");
    make_class("put solved a/out.txt b/build/out.txt; put empty a/notes.txt b/requirements.txt; "
               "put illegal a/sample_output.txt a/tests/1.txt");
    assert_results("check c", 0, "a solved a/out.txt\nb solved b/build/out.txt\n");
}

TEST(a_notebook_or_a_header_is_an_answer_and_a_sort_is_none)
{
    make_class(
        "put notebook a_1_5_h.ipynb; put right b_2_6_h.hpp; put sorter a_1_7_q.py b_2_8_q.py");
    assert_results("prove c", 0, "a right a_1_5_h.ipynb\nb right b_2_6_h.hpp\n");
}

TEST(nobody_passes_for_a_file_that_is_not_their_answer)
{
    make_class("put wrong a/h.py; put broken b/h.py; put driver b/util.py c/h.py d/test_h.py; put "
               "junk e/h.zip; put right a/lib/h.py b/old.py c/test_h.py d/reference.py "
               "e/example.py");
    assert_results("prove c", 2,
                   "a fails a/h.py\nb unreadable b/h.py\nc unreadable c/h.py\nd missing d\n"
                   "e missing e\n");
    make_class("put solved a/expected_output.txt b/sample.txt; put empty b/out.txt");
    assert_results("check c", 1, "a missing a\nb unfinished b/out.txt\n");
}

TEST(a_file_that_most_have_beside_their_own_was_handed_out)
{
    make_class("put right a/s.py b/s.py c/s.py; put wrong a/h.py; put other b/h.py");
    assert_results("prove c", 1, "a fails a/h.py\nb right b/h.py\nc missing c\n");
    assert_says("prove c", "c/c/s.py: skipped: it is taken for a handout");
    make_class("put right a/s.py b/s.py; put other a/h.py");
    assert_results("prove c", 0, "a right a/h.py\na right a/s.py\nb right b/s.py\n");
    make_class("put solved a/1.txt b/1.txt a/2.txt; put illegal b/3.txt");
    assert_results("check c", 1,
                   "a solved a/1.txt\na solved a/2.txt\nb solved b/1.txt\nb illegal b/3.txt\n");
}

TEST(answers_that_differ_say_so)
{
    make_class("put right a/1.py b/3.py b/4.py; put wrong a/2.py");
    assert_string_equal(shell("\"$H\" prove c | grep '; but 2 files could be' | cut -d: -f1").out,
                        "c/a/1.py\nc/a/2.py\n");
}

TEST(a_single_file_is_told_why_it_is_not_read)
{
    make_class("put junk h.zip; put driver h.ts; put right h.cs");
    assert_says("prove c/h.zip", "h.zip: it is an archive: unpack it");
    assert_says("check c/h.zip", "h.zip: it is an archive: unpack it");
    assert_says("prove c/h.ts", "h.ts: it is in TypeScript, which is not read");
    assert_says("prove c/none.ts", "none.ts: cannot read it");
    assert_results("prove c/h.cs", 0, "null right h.cs\n");
}

TEST(text_stays_text_with_either_separator)
{
    static const char *const cases[][2] = {
        {"1e5", "'1e5"},           {"2E3", "'2E3"},   {"x;=1+1;007;y", "x;'=1+1;'007;y"},
        {"x; \"@y", "x;' \"\"@y"}, {"12;b", "'12;b"}, {"e;e5 and", "e;e5 and"}};
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++) {
        make_class(hanoi_text("mkdir 'c/%s'", cases[i][0]).text);
        assert_says("check --format csv c", hanoi_text(",\"%s\",", cases[i][1]).text);
    }
    make_class("echo 'A->C;=1+1;' >c/list");
    assert_says("check --format csv c/list", "A->C;'=1+1;");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(canvas_names_tell_the_student),
        cmocka_unit_test(a_student_with_nothing_to_mark_is_missing),
        cmocka_unit_test(an_archive_that_was_unpacked_stays_its_students),
        cmocka_unit_test(the_later_of_two_uploads_counts),
        cmocka_unit_test(moodle_names_tell_the_student_or_the_group),
        cmocka_unit_test(a_download_is_found_below_the_given_folder),
        cmocka_unit_test(folders_with_numbers_in_their_names_are_no_download),
        cmocka_unit_test(a_repository_is_marked_by_its_answer_alone),
        cmocka_unit_test(a_notebook_or_a_header_is_an_answer_and_a_sort_is_none),
        cmocka_unit_test(nobody_passes_for_a_file_that_is_not_their_answer),
        cmocka_unit_test(a_file_that_most_have_beside_their_own_was_handed_out),
        cmocka_unit_test(answers_that_differ_say_so),
        cmocka_unit_test(a_single_file_is_told_why_it_is_not_read),
        cmocka_unit_test(text_stays_text_with_either_separator),
    };
    return cmocka_run_group_tests(tests, set_up, scratch_leave);
}
