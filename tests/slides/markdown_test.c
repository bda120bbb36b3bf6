/* What a lecture shows of its Markdown, and what it warns of. */
#include "outline.h"
#include "support/driver.h"

#include "lesson/words/spoken_words.h"
#include "paint/typeface.h"
#include "view/frame/canvas.h"

#define BOARD "`hanoi-trees -s f`\n"
#define STEPS " | Who is next? | Done."
#define ONE "[Chapter] Slide one: "

/* Its chapters and slides, and after each "!" the line of a warning. Takes the lecture over. */
static HanoiText outline_of(Lecture *lecture, bool with_chapters)
{
    Typeface *typeface = typeface_new(NULL);
    Fonts fonts = typeface_fonts(typeface);
    HanoiFault fault;
    if (!proofread_lecture(&fonts, lecture, &fault))
        fail_msg("%s", hanoi_fault_text(&fault).text);
    typeface_free(typeface);
    HanoiText all = {""};
    for (int i = 0; i < lecture->slide_count; i++) {
        const Chapter *chapter = &lecture->chapters[lecture->slides[i].chapter];
        hanoi_text_add(&all, "%s", i > 0 ? " ## " : "");
        if (with_chapters && chapter->first_slide == i)
            hanoi_text_add(&all, "[%s] ", chapter->name.text);
        hanoi_text_add(&all, "%s", outline_of_slide(&lecture->slides[i]).text);
    }
    for (int i = 0; i < lecture->warnings->count; i++)
        hanoi_text_add(&all, " !%d", (int)lecture->warnings->items[i].line);
    lecture_free(lecture);
    return all;
}

static char *sample(const char *name)
{
    return read_file(hanoi_text(TEST_DATA "/lectures/%s.md", name).text);
}

TEST(the_samples_show_what_a_preview_does)
{
    static const char *const cases[][3] = {
        {"comment-block", ONE "Opening words." STEPS},
        {"comment-slide", ONE "Opening words." STEPS},
        {"comment-braces", ONE "Opening words." STEPS},
        {"emphasis", "[Chapter] The ‹b›big‹› ‹c›idea‹›: This is ‹b›bold‹›, ‹i›italic‹›, "
                     "‹i›under‹›, ‹s›gone‹› and ‹c›code‹›." STEPS},
        {"link", ONE "See the paper or https://example.org." STEPS},
        {"underlined-heading", ONE "Opening words." STEPS " ## [Chapter two] Slide two: Second."},
        {"rule", ONE "Opening words." STEPS " ## Slide two: Second."},
        {"nested-list", ONE "Opening words. | Two reasons:\n• it is small • it is free | Done."},
        {"image", ONE "Look:" STEPS " !11", "a picture"},
        {"dollars", ONE "So it is ‹c›2^{10}‹› or ‹c›\\frac{1}{3}‹› of ‹c›x_{12}‹›." STEPS " !10",
         "a formula"},
        {"fenced-code", ONE "‹c›# move it ‹›↵‹c› def t(n): ‹›↵‹c› pass‹› !10", "this code"},
        {"scene-under-chapter", "[Slide one] Slide two: Second. !6", "a slide begins with ###"},
        {"decomposed-accents",
         "[Chapter] Déplacer la moitié: Größe, élève, Příliš, й, ά, Việt." STEPS},
        {"note-marker",
         "[C] S: Opening words. | Who goes next? Note: SECRET answer is the right leaf. !12",
         "the class will see this"},
        {"question-marks", "[C] S: Who goes next? ??? The answer is the right leaf. !10",
         "begin each line of notes with >"},
        {"windows-1251", NULL,
         "line 6: this is not UTF-8, and was read as Windows-1252: save the file as UTF-8"}};
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++) {
        char *text = sample(cases[i][0]);
        Lecture *lecture = lecture_of(text);
        if (cases[i][2])
            assert_contains(warnings_text(lecture->warnings, 0).text, cases[i][2]);
        const HanoiText outline = outline_of(lecture, true);
        if (cases[i][1])
            assert_string_equal(outline.text, cases[i][1]);
        free(text);
    }
}

TEST(code_at_the_start_of_a_step_is_refused_with_a_way_out)
{
    char *text = sample("code-first");
    HanoiError error;
    assert_null(read_bytes(text, strlen(text), &error));
    assert_contains(error.text, "line 10: ");
    assert_contains(error.text, "begins with code names a cue: to show the code, put a word before "
                                "it, or write ``it``");
    free(text);
}

/* Each text follows the heading "A" on line 2. */
static void assert_outlines(const char *const (*cases)[2], size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const HanoiText text = hanoi_text(FORMAT "### A\n%s\n", cases[i][0]);
        assert_string_equal(outline_of(lecture_of(text.text), false).text + strlen("A: "),
                            cases[i][1]);
    }
}

TEST(what_a_preview_hides_is_never_shown)
{
    static const char *const cases[][2] = {
        {"a <!-- x\n\ny --> b", "a b"},
        {"<!-- x --> a <!-- y --> b<!-->c", "a bc"},
        {"a `<!--` b `-->` \\<!-- c -->", "a ‹c›<!--‹› b ‹c›-->‹› <!-- c -->"},
        {"> a <!--\nx\n--> b", " > a b"},
        {"a <!-- x\ny --> ![](p)", "a !4"},
        {"a\n<!-- x\n### B\nx", "a !4"},
        {"a <!-- b\n### B\n<!-- x -->", "a <!-- b ## B:  !3"},
        {"a\n\n[//]: # (x\ny)\n[comment]: <> (x)\n[p]: http://x 'x'\nb", "a b"},
        {"[the paper][P], [p][] and [p] but [q]\n\n[p]:\n <x y>", "the paper, p and p but [q]"},
        {"[a](x_(y) \"{z}\")", "a"},
        {"a\n<details><summary>x</summary>\n\n<details>x</details>x\n</details>\nb", "a b !4"},
        {"a<span hidden>x</span><p style='display:none'>x</p>", "a !3"},
        {"<style scoped>\np { color: red }\n</style>\na", "a !3"},
        {"a\n\n::: notes\nx\n\n- y\n:::\nb", "a b > x\ny"},
        {"a[^1] b\n\n[^1]: x\n  y", "a b > x y !5"},
        {"> x\nlazy *y\n> z*\n>\n> - w", " > x lazy ‹i›y z‹›\n• w"}};
    assert_outlines(cases, HANOI_LENGTH(cases));
}

TEST(other_tools_marks_for_notes_get_a_warning_only_where_the_class_sees_them)
{
    static const char *const cases[][2] = {
        {"a\nNOTES: x", "a NOTES: x !4"},          {"a\n???\nx", "a ??? x !4"},
        {"??? a note: b", "??? a note: b"},        {"> Note: x\nNote: y", " > Note: x Note: y"},
        {"::: notes\nNote: x\n:::", " > Note: x"}, {"<!--\nNote: x\n-->", ""}};
    assert_outlines(cases, HANOI_LENGTH(cases));
}

/* The outline of a slide with `count` parts between a start and an end, without its warnings. */
static HanoiText outline_around(const char *start, const char *part, int count, const char *end)
{
    char *text = NULL;
    hanoi_append(&text, FORMAT "### A\n%s", start);
    for (int i = 0; i < count; i++)
        hanoi_append(&text, "%s", part);
    hanoi_append(&text, "%s\n", end);
    Lecture *lecture = lecture_of(text);
    const HanoiText outline = outline_of_slide(lecture->slides);
    lecture_free(lecture);
    free(text);
    return outline;
}

TEST(a_mark_with_too_many_of_its_kind_inside_counts_as_never_closed)
{
    const char *const hidden = "<i hidden></i>";
    assert_string_equal(outline_around("<details>x", hidden, 63, "</details>a").text, "A: a");
    assert_string_equal(outline_around("<details>x", hidden, 64, "</details>a").text, "A: xa");
    assert_string_equal(outline_around("a<!--", "<!--", 63, "-->").text, "A: a");
    assert_string_equal(outline_around("a<!--", "<!--", 64, "-->").text, "A: a<!--");
}

TEST(each_of_many_labels_is_found_in_capitals_or_not)
{
    static const char *const cases[][2] = {
        {"[Z] [ab] [A] [m] [abc] [b]\n\n[z]: #\n[a]: #\n[M]: #\n[AB]: #", "Z ab A m [abc] [b]"}};
    assert_outlines(cases, HANOI_LENGTH(cases));
}

TEST(marks_are_styled_and_arithmetic_is_left_alone)
{
    static const char *const cases[][2] = {
        {"\\*a\\* \\[b\\] \\$c\\$ \\d", "*a* [b] $c$ \\d"},
        {"&lt;&amp;&times;&#x2264;&#8805;&eacute;&nbsp;&tau;a&shy;b&#17;", "<&×≤≥é τab?"},
        {"&nosuch; R&D", "&nosuch; R&D !3"},
        {"<b>a</b> <I>b</I> <kbd>c</kbd> <del>d</del>", "‹b›a‹› ‹i›b‹› ‹c›c‹› ‹s›d‹›"},
        {"2<sup>n-1</sup> x<sub>2</sub> 2<sup>k</sup>", "2ⁿ⁻¹ x₂ 2^(k)"},
        {"a List<T>, 1 < 2 > 0", "a List, 1 < 2 > 0 !3"},
        {"from <a> to b", "from to b !3"},
        {"a<b and c>d", "a‹b›d‹› !3"},
        {"a  \nb", "a\nb"},
        {"a\\\nb<br>c", "a\nb c !3"},
        {"1. a<br>b", " | a b !3"},
        {"{2*3} and {2*4}, 2*3*4, 4*t(n) + 2*f(n)", "6 and 8, 2*3*4, 4*t(n) + 2*f(n)"},
        {"n*m*k", "n‹i›m‹›k !3"},
        {"= **{f(3)}** `{f(2)} {1} {x}`", "= ‹b›19‹› ‹c›5 {1} {x}‹›"},
        {"$5 or $6, a_b_c, http://x/_a_/b", "$5 or $6, a_b_c, http://x/_a_/b"},
        {"$$\nt_{n} = {t(3)}\n$$", "‹c›t_{n} = 21‹› !3"},
        {"``t`` calls", "‹c›t‹› calls"}};
    assert_outlines(cases, HANOI_LENGTH(cases));
}

TEST(blocks_are_those_of_a_preview)
{
    static const char *const cases[][2] = {
        {"+ a\n+ b\nlazy\n\n  more\n___\n- - -", " | a | b lazy more"},
        {"1. a\n   1. b\n   2. c\n2. d", " | a 1. b 2. c | d"},
        {"- a\n\t- b\n- [x] c", " | a • b | ✓ c"},
        {"It takes\n21. So 4\n+ 1", "It takes 21. So 4 + 1"},
        {"It goes to place\n2. Then rest.", "It goes to place 2. Then rest."},
        {"#### Sub ##\na\n#1 b", "‹b›Sub‹› a #1 b"},
        {"### B {.plain}\n### C# ##\n### ![x](y)", " ## B:  ## C#:  ## Slide:  !3 !5"},
        {"a | b\n--|--\n`x\\|y` | **z**\n| - | - |", " / a\tb / ‹c›x|y‹›\t‹b›z‹› / -\t-"},
        {"|| b |\n|-|-|\n| a || c |", " / \tb / a\t\tc"},
        {"~~~\n### B <!-- *x* -->\n~~~", "‹c›### B <!-- *x* -->‹›"},
        {":::: columns\na\n::::", "a !3"},
        {"a\n## C\nb\n\n- c\n# T\n# U\n## D", "a !4 !5 !9 !10"},
        {"`hanoi-trees -s f` and words", " !3"}};
    assert_outlines(cases, HANOI_LENGTH(cases));
    static const char *const tops[] = {
        "---\nmarp: true\n# x\ntitle: y\n---\n" FORMAT "T\n===\nC\n---\n### T\n",
        FORMAT "---\nauthor:\n- x\n...\n# T\nA preface.\n## C\n### T\n",
        "```markdown\n" FORMAT "# T\n## C\n### T\n```\n",
        "<!--\nhanoi-trees lecture format: 1 -->\n#T\n##C\n###T\n"};
    for (size_t i = 0; i < HANOI_LENGTH(tops); i++) {
        Lecture *lecture = lecture_of(tops[i]);
        assert_true(slide_is_title(lecture, lecture->slides));
        assert_string_equal(outline_of(lecture, true).text, "[C] T: ");
    }
}

#define LONG "some words that take up most of a line of a slide"

TEST(lectures_that_once_opened_still_do)
{
    static const char *const cases[][2] = {
        {"```sh\nhanoi-trees -s f\n```\n1. `step` a\n```\nb\n```", " | a ‹c›b‹›"},
        {"    hanoi-trees -s f\n\n    1. `step` a", " | a"},
        {BOARD "1. a\n   - `step` b", " | a | b"},
        {"1. " LONG "\n   - " LONG, " | " LONG " | " LONG " !4"},
        {BOARD "\nWords\n---\n1. `step` a", "Words | a !5"},
        {"The end.\n---\n### B", "The end. ## B:  !3"},
        {"```\n" LONG "\n### B\n" LONG "\n```\nb\n```", LONG " ## B: " LONG " ‹c›b‹› !3"},
        {"a\n```\n1. b", "a | b !4"},
        {"<!--\n" BOARD "-->\n1. `step` a", " | ‹c›step‹› a !6"},
        {"<!-- x --> {y}", " !3"},
        {"a\n+ `t` b", "a | ‹c›t‹› b !4"},
        {"&#x6728;", "木 !3"}};
    assert_outlines(cases, HANOI_LENGTH(cases));
    Lecture *lecture = lecture_of(FORMAT "<!-- never closed\n### A\n");
    assert_string_equal(outline_of(lecture, false).text, "A:  !2");
}

#define TABLE FORMAT "### A\n| n | t | f | ratio |\n|-|-|-|-|\n| 1 | 1 | 1 | - |\n"

TEST(a_chart_takes_rows_whose_bars_are_numbers)
{
    Lecture *lecture =
        lecture_of(TABLE "| 6 | {t(6)} | **{5/2}** | x |\n1. `chart 1`\n2. `chart 2`\n");
    assert_int_equal(lecture->slides->steps[1].cue.chart_rows, 1);
    assert_int_equal(lecture->slides->steps[2].cue.chart_rows, 2);
    lecture_free(lecture);
    static const char *const cases[][2] = {
        {TABLE "1. `chart 2`\n", "line 6: '2' is no number from 1 to 1"},
        {TABLE "1. `chart 0`\n", "line 6: '0' is no number"},
        {FORMAT "### A\n" BOARD "1. `chart 1`\n", "line 4: a chart needs a table"},
        {FORMAT "### A\n| n |\n1. `chart 1`\n", "line 4: a chart needs a table"},
        {TABLE "| 2 | many | 5 |\n1. `chart 2`\n", "line 7: a chart's bars need numbers"},
        {TABLE "| 2 | 5 | 2,5 |\n1. `chart 2`\n", "column 3 of line 6 has '2,5'"},
        {TABLE "| 2 | {1-2} | 5 |\n1. `chart 2`\n", "column 2 of line 6 has '−1'"},
        {TABLE "| 2 | 5 |\n1. `chart 2`\n", "column 3 of line 6 has ''"}};
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++) {
        HanoiError error;
        assert_null(read_bytes(cases[i][0], strlen(cases[i][0]), &error));
        assert_contains(error.text, cases[i][1]);
    }
}

static void assert_speaks(const Lesson *lesson, const char *words)
{
    Description shown;
    lesson_describe(lesson, &shown);
    char *spoken = NULL;
    FILE *out = open_memstream(&spoken, &(size_t){0});
    spoken_words_write(&shown, out);
    fclose(out);
    assert_contains(spoken, words);
    free(spoken);
}

TEST(a_dropped_lecture_opens_with_its_warnings_and_is_spoken_without_styles)
{
    Lesson *lesson = lesson_with("");
    drop_list(lesson, FORMAT "## *C*\n### **A** b\n![x](y) ~~c~~\n1. $d$\n2. <e>\n");
    rest(lesson);
    assert_speaks(lesson, "list.txt: line 4: a picture cannot be shown, and is left out. See also "
                          "line 5, 6.\nA b\nc\n");
    press(lesson, "j");
    assert_speaks(lesson, "1: C (this one)");
    lesson_free(lesson);
}

static float byte_width(void *context, Font font, int size, const char *text, size_t length)
{
    (void)context, (void)text;
    return (font == FONT_SANS_BOLD ? 1 : 0.5f) * (float)size * (float)length;
}

TEST(styles_are_measured_and_carry_over_a_line_break)
{
    Lecture *lecture = lecture_of(FORMAT "### a **b** `c`\n~~aaaa bbbb cccccccccccccccccccc~~ d\n");
    Frame frame = {{byte_width}};
    const Canvas canvas = {&frame, .unit = 10};
    const Style style = {FONT_SANS, 10};
    assert_float_equal(text_width(&canvas, style, lecture->slides->heading.text), 15 + 10 + 6,
                       0.01);
    HanoiText lines = {""};
    for (const char *text = slide_words(lecture->slides, 0); *text;)
        outline_add(&lines, "/", text_take_line(&canvas, style, &text, 70).text);
    assert_string_equal(lines.text, "/‹s›aaaa bbbb/‹s›cccccccccccc/‹s›cccccccc‹› d");
    lecture_free(lecture);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_samples_show_what_a_preview_does),
        cmocka_unit_test(code_at_the_start_of_a_step_is_refused_with_a_way_out),
        cmocka_unit_test(what_a_preview_hides_is_never_shown),
        cmocka_unit_test(marks_are_styled_and_arithmetic_is_left_alone),
        cmocka_unit_test(blocks_are_those_of_a_preview),
        cmocka_unit_test(lectures_that_once_opened_still_do),
        cmocka_unit_test(a_chart_takes_rows_whose_bars_are_numbers),
        cmocka_unit_test(a_dropped_lecture_opens_with_its_warnings_and_is_spoken_without_styles),
        cmocka_unit_test(styles_are_measured_and_carry_over_a_line_break),
        cmocka_unit_test(other_tools_marks_for_notes_get_a_warning_only_where_the_class_sees_them),
        cmocka_unit_test(a_mark_with_too_many_of_its_kind_inside_counts_as_never_closed),
        cmocka_unit_test(each_of_many_labels_is_found_in_capitals_or_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
