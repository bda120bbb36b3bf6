#include "outline.h"
#include "support/driver.h"
#include "support/fuzz.h"

#include "paint/typeface.h"
#include "slides/lecture_reader.h"
#include "slides/spans.h"
#include "view/view.h"

#define BOARD FORMAT "### A\n`hanoi-trees -s f`\n"

/* Takes the lecture over. */
static HanoiError fault_of(Lecture *lecture)
{
    Typeface *typeface = typeface_new(NULL);
    Fonts fonts = typeface_fonts(typeface);
    HanoiError error = {""};
    assert_non_null(lecture);
    HanoiFault fault;
    if (!proofread_lecture(&fonts, lecture, &fault))
        hanoi_fail_with(&error, &fault);
    else if (lecture->warnings->count > 0)
        hanoi_fail(&error, "warning: %s", warnings_text(lecture->warnings, 0).text);
    lecture_free(lecture);
    typeface_free(typeface);
    return error;
}

static void assert_fault(const char *text, const char *words)
{
    HanoiError error;
    Lecture *lecture = read_bytes(text, strlen(text), &error);
    assert_contains((lecture ? fault_of(lecture) : error).text, words);
}

TEST(the_built_in_lecture_passes_its_own_proofreading)
{
    assert_string_equal(fault_of(lecture_built_in()).text, "");
}

/* The transcript of every step, in one text for the caller to free. */
static char *give(const char *bytes, size_t length)
{
    HanoiError error;
    Lecture *lecture = read_bytes(bytes, length, &error);
    if (!lecture)
        fail_msg("%s", error.text);
    Lesson *lesson = lesson_with("");
    lesson_give_lecture(lesson, lecture);
    char *all = NULL;
    FILE *out = open_memstream(&all, &length);
    for (; !lesson->room.notice.text[0]; press(lesson, "Right")) {
        rest(lesson);
        fputs(transcript(lesson), out);
    }
    fclose(out);
    lesson_free(lesson);
    return all;
}

TEST(format_1_opens_whole)
{
    char *text = read_file(TEST_DATA "/lecture-format-1.md");
    char *all = give(text, strlen(text));
    assert_contains(all, "slide: Two legs: 100% of $5 is #1_2\n"
                         "words: The tree takes 5 moves, and t takes 5. This line goes on.\n");
    assert_contains(all, "asks: The root has crossed. What comes next?");
    assert_contains(all, "alarm 1: Only a leaf may move");
    assert_contains(
        all,
        "words: It grows by about 3, or 3.414.\nline: n\tf(n)\nline: 3\t19\nline: 9\t31,519\n");
    assert_contains(all, "line: First line.\nline: \n");
    assert_contains(all, "slide 5/5, step 3/3");
    assert_contains(all, "status: Zahlen");
    free(all);
    free(text);
}

static void assert_same_lecture(const char *clean, const char *bytes, size_t length)
{
    char *expected = give(clean, strlen(clean));
    char *found = give(bytes, length);
    assert_string_equal(found, expected);
    free(expected);
    free(found);
}

TEST(notepad_and_word_change_nothing)
{
    static const char clean[] = FORMAT "### Bäume\n`hanoi-trees --board \"1:2 3:1 4:1\" --labels`\n"
                                       "So {f(3)-1}.\n1. `step` Weiter.\n";
    static const char *const typed[] = {
        "\xEF\xBB\xBF<!-- hanoi-trees lecture format: 1 -->\r\n\r\n###  Bäume \r\n"
        "hanoi-trees –board “1:2 3:1 4:1” —labels\r\n\r\nSo\u00A0{f(3)–1}.\r\n1.\t`step` Weiter.",
        "<!\x97 hanoi-trees lecture format: 1 \xE0\r### B\xE4ume\r"
        "`hanoi-trees \x96"
        "board \x93"
        "1:2 3:1 4:1\x94 --labels`\rSo {f(3)-1}.\r\x95\t`step`\rWeiter.\r"};
    for (size_t i = 0; i < HANOI_LENGTH(typed); i++)
        assert_same_lecture(clean, typed[i], strlen(typed[i]));
    char wide[2 * sizeof clean] = "\xFF\xFE";
    size_t length = 2;
    for (const char *text = clean; *text; length += 2)
        wide[length] = (char)hanoi_utf8_next(&text);
    assert_same_lecture(clean, wide, length);
}

TEST(each_fault_is_told_with_its_line)
{
    static const char *const cases[][2] = {
        {"### A\n", "line 1: a lecture begins with"},
        {"<!-- hanoi-trees lecture format: 2 -->\n", "line 1: this is lecture format 2"},
        {FORMAT "## A\n", "there is no slide"},
        {FORMAT "### A\n\n`hanoi-trees --hight 4`\n", "line 4: there is no option '--hight'"},
        {FORMAT "### A\n`hanoi-trees --moves secret.txt`\n", "line 3: --moves"},
        {FORMAT "### A\n`hanoi-trees -s f --at 20`\n", "line 3: --at 20 is past the end"},
        {FORMAT "### A\n1. `step`\n", "line 3: a cue needs a board"},
        {BOARD "1. `jump`\n", "line 4: 'jump' with 0 arguments is no cue"},
        {BOARD "1. `move(1, 2)`\n", "line 4: the cue makes an illegal move"},
        {BOARD "1. `mark(7)`\n", "line 4: this board has no position 7"},
        {BOARD "1. `step`\n2. `move(1LR, 2)`\n", "line 5: a slide either follows"},
        {BOARD "\nIt takes {f(99)}.\n", "line 5: '{f(99)}.' is no sum"},
        {BOARD "\n\nA 木.\n", "line 6: the fonts have no '木' (U+6728)"}};
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++)
        assert_fault(cases[i][0], cases[i][1]);
}

TEST(sums_follow_the_rules_of_arithmetic)
{
    static const char *const cases[][2] = {{"{10-3-2}", "5"},
                                           {"{10-3+2}", "9"},
                                           {"{1+2-4}", "−1"},
                                           {"{24/4/2}", "3"},
                                           {"{24/4*2}", "12"},
                                           {"{2+3*4}", "14"},
                                           {"{2×3+4}", "10"},
                                           {"{20-3*4}", "8"},
                                           {"{2*3^2}", "18"},
                                           {"{2^3*2}", "16"},
                                           {"{2^3^2}", "512"},
                                           {"{10-(3-2)}", "9"},
                                           {"{√9+7}", "10"},
                                           {"{√4*9}", "18"},
                                           {"{2/3}", "0.667"},
                                           {"{~8/3}", "3"},
                                           {"{~7/3}", "2"},
                                           {"{t(3)} {f(1+2)} {f(2,3)}", "21 19 7"},
                                           {"{8999999999999999}", "8,999,999,999,999,999"},
                                           {"{100000000000000000000/10^19}", "10"},
                                           {"\\{1}", "{1}"},
                                           {"{9000000000000000}"},
                                           {"{1/0}"},
                                           {"{f(1/2)}"},
                                           {"{f(2,9)}"},
                                           {"{(1}"},
                                           {"{1+}"},
                                           {"{f(99)^0}"},
                                           {"{1"}};
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++) {
        Words filled;
        assert_int_equal(spans_read((Markup){cases[i][0]}, &filled, NULL), cases[i][1] != NULL);
        if (cases[i][1])
            assert_string_equal(filled.text, cases[i][1]);
        free(filled.text);
    }
}

TEST(scenes_and_cues_are_taken_up_to_each_bound_and_no_further)
{
    /* The text before and after a gap, what may just stand in it, what may not, and why not. */
    static const char *const cases[][5] = {
        {"-n 2`\n1. `mark(", ")", "1L", "1LL", "no position 1LL"},
        {"-n 2`\n1. `point(1, ", ")", "4R", "4RR", "no position 4RR"},
        {"-n 2`\n1. `try(", ", 1)", "4", "5", "no position 5"},
        {"-s h`\n1. `mark(", ")", "6", "7", "no position 7"},
        {"`\n1. `mark(1,1,1,1,1,1,1,1,", ")", "1", "1,1", "with 10 arguments is no cue"},
        {"`\n1. `watch ", "", "3", "4", "no number from 1 to 3"},
        {"`\n1. `watch ", "", "1", "0", "no number from 1 to 3"},
        {"`\n1. `play ", "", "2", "2x", "no number"},
        {"`\n1. `skip ", "", "2147483646", "2147483647", "no number"},
        {"`\n1. `skip", "", " 1", "", "with 0 arguments is no cue"},
        {"`\n1. `step", "", "", " 1", "with 1 argument is no cue"},
        {"`\n1. `t(", ", 1,2,3,4)", "3", "4", "no number from 1 to 3"},
        {"-n ", ", 1,2,3,4)", "6`\n1. `t(6", "7`\n1. `t(7", "limit of 4096 moves"},
        {"--at ", "", "21", "22", "the last move is 21"},
        {"-s f --at ", "", "19", "20", "the last move is 19"},
        {"--board 1:1 --at ", "", "1", "2", "the last move is 1"},
        {"--tree L --at ", "", "3", "4", "the last move is 3"},
        {"--exchange t:1:1:2,t:1:1:2 --at ", "", "21", "22", "the last move is 21"}};
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++) {
        const char *const *row = cases[i];
        const HanoiText right =
            hanoi_text(FORMAT "### A\n`hanoi-trees %s%s%s`\n", row[0], row[2], row[1]);
        HanoiError error;
        Lecture *lecture = read_bytes(right.text, strlen(right.text), &error);
        if (!lecture)
            fail_msg("%s: %s", right.text, error.text);
        lecture_free(lecture);
        assert_fault(
            hanoi_text(FORMAT "### A\n`hanoi-trees %s%s%s`\n", row[0], row[3], row[1]).text,
            row[4]);
    }
}

static void assert_fault_of_many(const char *start, const char *part, int count, const char *words)
{
    char *text = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&text, &length);
    fputs(start, out);
    for (int i = 0; i < count; i++)
        fputs(part, out);
    fclose(out);
    assert_fault(text, words);
    free(text);
}

TEST(what_cannot_fit_and_what_passes_a_limit_is_refused)
{
    assert_fault_of_many(FORMAT "### ", "word ", 20, "line 2: the heading is too long");
    assert_fault_of_many(BOARD "1. ", "word ", 60, "line 4: the words are too long");
    assert_fault_of_many(FORMAT "### A\n1. ", "word ", 25, "line 3: the line is too long");
    assert_fault_of_many(BOARD, "word ", 200, "limit of 900 bytes");
    assert_fault_of_many(BOARD, "1. a\n", 41, "line 44: the slide passes the limit of 40 steps");
    assert_fault_of_many(FORMAT, "### A\n", 201, "limit of 200 slides");
    assert_fault_of_many(FORMAT, "## A\n### A\n", 17, "limit of 16 chapters");
    assert_fault_of_many(FORMAT "### A\n", "| a |\n", 11, "limit of 10 rows");
    assert_fault_of_many(BOARD, "\n", 10000, "limit of 10000 lines");
    assert_fault_of_many(BOARD, hanoi_text("%999s\n", "").text, 4001,
                         "line 4003: the lecture passes the limit of 4 MB");
}

static float rough_width(void *context, Font font, int size, const char *text, size_t length)
{
    (void)context, (void)font, (void)text;
    return 0.5f * (float)size * (float)length;
}

/* What is accepted must also be fit to give. */
static bool try_lecture(Sample sample)
{
    HanoiError error;
    Lecture *lecture = read_bytes(sample.bytes, sample.length, &error);
    if (!lecture) {
        assert_clean_message(&error);
        return false;
    }
    HeldThreads held;
    held_threads_init(&held);
    held_threads_hold(&held, ALL_THREADS);
    Lesson *lesson = lesson_on(&held.threads, "-n 1");
    Frame frame = {{rough_width}};
    for (lesson_give_lecture(lesson, lecture); !lesson->room.notice.text[0];
         press_at_once(lesson, "Right")) {
        lesson_advance(lesson, 10);
        draw_lesson(&frame, lesson, 800, 600);
    }
    frame_free(&frame);
    lesson_free(lesson);
    return true;
}

TEST(no_file_breaks_the_reader_or_the_lesson)
{
    static const char *const texts[] = {
        BOARD "`point(1L, 3)` So {4*t(2)+1}?\n1. `play 3; mark(1, 2)` A\n2. `over` B\n> Note\n",
        FORMAT
        "# T\n## C\n### A\n| a | b |\n|--|--|\n| {f(3, 3)} | {~(2+√2)^5/2} |\n- x\n### B\n1. y\n",
        FORMAT "### A\n`hanoi-trees -s g -n 2 --fold --code --before`\n1. `g(1, 1L,1R, 4,5, 3)`\n"
               "2. `move(1, 3); try(2, 3); watch 1`\n",
        FORMAT "### A\n`hanoi-trees --tree LL,R --calls --why --at 1`\n1. `skip 4`\n2. `over`\n"
               "### B\nhanoi-trees -m 1 -s h --bound --fold\n1. `over; mark(1U)`\n",
        FORMAT
        "---\na: b\n---\nT\n=\n### *A* `b` {#c}\n**x _y_** [l](u \"t\") ![i][r] &amp; $z$\\\n"
        "<sup>2</sup>[^1] <!-- c\n-->\n- a\n  - b\n```\nc\n```\n[r]: <u>\n[^1]: f\n"
        "<p hidden>h</p>\n::: notes\n> n\n:::\n### B\na|b|c\n-|-|-\n1|2|3\n+ `chart 1`\n"};
    fuzz(try_lecture, texts, HANOI_LENGTH(texts));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_built_in_lecture_passes_its_own_proofreading),
        cmocka_unit_test(format_1_opens_whole),
        cmocka_unit_test(notepad_and_word_change_nothing),
        cmocka_unit_test(each_fault_is_told_with_its_line),
        cmocka_unit_test(sums_follow_the_rules_of_arithmetic),
        cmocka_unit_test(scenes_and_cues_are_taken_up_to_each_bound_and_no_further),
        cmocka_unit_test(what_cannot_fit_and_what_passes_a_limit_is_refused),
        cmocka_unit_test(no_file_breaks_the_reader_or_the_lesson),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
