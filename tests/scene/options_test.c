#include "support/support.h"

#include "scene/scene_options.h"

static FILE *open_t(const char *path, HanoiError *error)
{
    (void)path, (void)error;
    return fopen(TEST_DATA "/procedures/t.txt", "rb");
}

/* Why these arguments, which are separated by spaces, are refused, or an empty text. With `scene`,
 * they must also make one, which the caller frees. */
static HanoiError refusal_of(const char *arguments, Scene *scene)
{
    HanoiText words = hanoi_text("%s", arguments);
    const char *list[32];
    int count = 0;
    for (char *word = strtok(words.text, " "); word; word = strtok(NULL, " "))
        list[count++] = word;
    Options options;
    HanoiError error = {""};
    const bool accepted = options_parse(&options, count, list, &error) &&
                          (!scene || scene_from_options(scene, &options, (Opener){open_t}, &error));
    options_free(&options);
    assert_true(accepted || error.text[0]);
    return accepted ? (HanoiError){""} : error;
}

static void assert_value(const char *call, const char *value, bool accepted)
{
    const HanoiError error = refusal_of(hanoi_text("%s=%s", call, value).text, NULL);
    if (accepted)
        assert_string_equal(error.text, "");
    else
        assert_contains(error.text, hanoi_text("%s takes ", strstr(call, "--")).text);
}

#define LARGEST "18446744073709551615"
#define TOO_LARGE "18446744073709551616"

TEST(every_whole_number_is_taken_up_to_its_bounds_and_no_further)
{
    static const struct {
        const char *call, *below, *least, *most, *above;
    } bounds[] = {{"count --height", "-1", "0", "1000000", "1000001"},
                  {"count --arity", "0", "1", "8", "9"},
                  {"moves --at", "-1", "0", LARGEST, TOO_LARGE},
                  {"moves --limit", "-1", "0", "00" LARGEST, TOO_LARGE},
                  {"--display", "-1", "0", "99", "100"},
                  {"check --goal", "1", "2", "10", "11"},
                  {"search --memory", "0", "1", "16777216", "16777217"},
                  {"export --to", "-1", "0", LARGEST, LARGEST "0"},
                  {"export --every", "0", "1", "4294967295", "4294967296"}};
    size_t numbers = 0;
    for (Option option = 0; option < OPTIONS; option++)
        numbers += option_spec(option)->most > 0;
    assert_int_equal(numbers, HANOI_LENGTH(bounds));
    for (size_t i = 0; i < HANOI_LENGTH(bounds); i++) {
        assert_value(bounds[i].call, bounds[i].least, true);
        assert_value(bounds[i].call, bounds[i].most, true);
        const char *const wrong[] = {bounds[i].below, bounds[i].above, "", "+2", "2x", "2.0"};
        for (size_t j = 0; j < HANOI_LENGTH(wrong); j++)
            assert_value(bounds[i].call, wrong[j], false);
    }
}

TEST(a_goal_may_be_a_letter_or_any)
{
    static const char *const right[] = {"B", "c", "J", "Z", "any"};
    static const char *const wrong[] = {"A", "x", "K", "BC", "anywhere"};
    for (size_t i = 0; i < HANOI_LENGTH(right); i++) {
        assert_value("check --goal", right[i], true);
        assert_value("check --goal", wrong[i], false);
    }
}

TEST(sizes_speeds_and_choices_have_their_bounds_too)
{
    static const char *const right[][2] = {{"--size", "1x1"},    {"--size", "16384X16384"},
                                           {"--speed", "0.25"},  {"--speed", "35000"},
                                           {"--layout", "rows"}, {"--layout", "columns"}};
    static const char *const wrong[][2] = {{"--size", "0x1"},     {"--size", "1x0"},
                                           {"--size", "16385x1"}, {"--size", "1x16385"},
                                           {"--size", "1"},       {"--size", "1x"},
                                           {"--size", "1x1x"},    {"--speed", "0.249"},
                                           {"--speed", "nan"},    {"--speed", "35000.1"},
                                           {"--speed", "2x"},     {"--layout", "row"},
                                           {"--layout", "rowss"}, {"--layout", "rows|columns"}};
    for (size_t i = 0; i < HANOI_LENGTH(right); i++)
        assert_value(right[i][0], right[i][1], true);
    for (size_t i = 0; i < HANOI_LENGTH(wrong); i++)
        assert_value(wrong[i][0], wrong[i][1], false);
}

#define FIVE "t:1:1:2,t:1:1:2,t:1:1:2,t:1:1:2,t:1:1:2"
#define TWENTY FIVE "," FIVE "," FIVE "," FIVE

TEST(a_scene_is_made_up_to_each_limit_and_only_of_options_that_agree)
{
    static const char *const cases[][2] = {
        {"-n 1"},
        {"-n 0", "outside the window's limit"},
        {"-n 10"},
        {"-n 11", "outside the window's limit"},
        {"-m 1 -n 20"},
        {"-m 1 -n 21", "outside the window's limit"},
        {"--tree L,R -n 2 -m 2"},
        {"--tree L,R -n 1", "it has height 2, but --height says 1"},
        {"--tree L,R -n 3", "it has height 2, but --height says 3"},
        {"--tree L,R -m 1", "it has arity 2, but --arity says 1"},
        {"--tree L,R -m 3", "it has arity 2, but --arity says 3"},
        {"--tree L,R -s g", "not the game of --strategy g"},
        {"--procedure t -m 2"},
        {"--procedure t -m 1", "it has arity 2, but --arity says 1"},
        {"--procedure t -m 3", "it has arity 2, but --arity says 3"},
        {"--exchange " TWENTY},
        {"--exchange " TWENTY ",t:1:1:2", "limit of 20 exchanges"},
        {"--exchange t:5:1:4"},
        {"--exchange t:6:1:2", "no such statement"},
        {"--exchange t:0:1:2", "no such statement"},
        {"--exchange t:5:1:5", "no two such positions"},
        {"--exchange t:4294967297:1:2", "expected a procedure"},
        {"--exchange t:1:1", "expected a procedure"}};
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++) {
        Scene scene = {0};
        const HanoiError error = refusal_of(cases[i][0], &scene);
        if (cases[i][1])
            assert_contains(error.text, cases[i][1]);
        else
            assert_string_equal(error.text, "");
        scene_free(&scene);
    }
}

TEST(a_picture_of_only_boards_refuses_what_stands_beside_them)
{
    static const char *const pictures[] = {"bare", "storyboard"};
    static const char *const panels[] = {"code", "calls", "bound", "numbers"};
    for (size_t i = 0; i < HANOI_LENGTH(pictures); i++) {
        const HanoiText export = hanoi_text("export --%s", pictures[i]);
        for (size_t j = 0; j < HANOI_LENGTH(panels); j++)
            assert_contains(
                refusal_of(hanoi_text("%s --%s", export.text, panels[j]).text, NULL).text,
                hanoi_text("--%s and --%s do not go together", pictures[i], panels[j]).text);
        assert_string_equal(
            refusal_of(hanoi_text("%s --why --fold --family --labels", export.text).text, NULL)
                .text,
            "");
    }
}

static void add_option(void *context, const char *name, const char *value)
{
    hanoi_text_add(context, " --%s%s%s", name, value ? "=" : "", value ? value : "");
}

static HanoiText spelling(const Scene *scene)
{
    HanoiText text = {""};
    scene_to_options(scene, add_option, &text);
    return text;
}

TEST(what_is_written_of_any_scene_in_any_look_can_be_read_back)
{
    static const char *const scenes[] = {"",
                                         "-s rule -m 3 -n 2 --at 4 --speed 0.3",
                                         "--tree LL,R -s t",
                                         "--board 3:1",
                                         "--procedure t",
                                         "-s g --exchange h:3:3:4"};
    for (size_t i = 0; i < HANOI_LENGTH(scenes); i++)
        for (size_t part = 0; part < sizeof(Look) / sizeof(bool); part++) {
            Scene scene = {0};
            Scene twin = {0};
            assert_string_equal(refusal_of(scenes[i], &scene).text, "");
            ((bool *)&scene.look)[part] = true;
            scene.look.bound &= !scene.loaded.program; /* scene_with_program never keeps it */
            scene.look.code &= !scene.look.map;        /* they take turns */
            const HanoiText written = spelling(&scene);
            const HanoiText call =
                hanoi_text("%s%s", scene.look.is_picture ? "export" : "", written.text);
            assert_string_equal(refusal_of(call.text, &twin).text, "");
            assert_string_equal(spelling(&twin).text, written.text);
            assert_int_equal(twin.look.verdict, scene.look.verdict && scene.loaded.is_built_in);
            scene_free(&twin);
            scene_free(&scene);
        }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_whole_number_is_taken_up_to_its_bounds_and_no_further),
        cmocka_unit_test(a_goal_may_be_a_letter_or_any),
        cmocka_unit_test(sizes_speeds_and_choices_have_their_bounds_too),
        cmocka_unit_test(a_scene_is_made_up_to_each_limit_and_only_of_options_that_agree),
        cmocka_unit_test(a_picture_of_only_boards_refuses_what_stands_beside_them),
        cmocka_unit_test(what_is_written_of_any_scene_in_any_look_can_be_read_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
