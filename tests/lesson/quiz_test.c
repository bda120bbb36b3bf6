#include "support/driver.h"

#include "lesson/whereabouts.h"
#include "lesson/words/words.h"
#include "search/search.h"

typedef enum { PLAYED, SHORTER, AS_SHORT, LONGER, REFUSED, WORTHS } Worth;

static const Description *said_by(const Lesson *lesson)
{
    static Description said;
    lesson_describe(lesson, &said);
    return &said;
}

static const Lane *quizzed(const Lesson *lesson)
{
    return lane_at(lesson, boards_main_lane(&lesson->room.boards));
}

static void choose(Lesson *lesson, int option)
{
    press(lesson, hanoi_text("%d", option + 1).text);
}

/* The option that the solution plays, or some wrong one. It leaves no trace but in the score. */
static int option_that_is(const char *arguments, const char *keys, Tone tone)
{
    for (int i = 0; i < QUIZ_OPTIONS; i++) {
        Lesson *lesson = lesson_with(arguments);
        press(lesson, keys);
        choose(lesson, i);
        const QuizOption option = said_by(lesson)->quiz.options[i];
        lesson_free(lesson);
        if (tone == TONE_GOOD ? option.is_played : option.tone == tone)
            return i;
    }
    fail_msg("%s, after %s, has no such option", arguments, keys);
    return 0;
}

/* By the formula, which has tests of its own, or else by a search. */
static uint64_t distance_of(const Lesson *lesson, const HanoiBoard *board)
{
    const HanoiAnswer answer = hanoi_puzzle_solve(lesson_puzzle(lesson), board, NULL);
    assert_true(answer.proven);
    hanoi_plan_free(answer.plan);
    return answer.at_least;
}

static uint64_t total_after(const Lesson *lesson, HanoiMove move)
{
    const Playhead *head = &quizzed(lesson)->head;
    HanoiBoard *after = hanoi_board_copy(head->board);
    const bool is_legal = hanoi_board_move(after, move, NULL) == HANOI_LEGAL;
    const uint64_t total = is_legal ? head->done + 1 + distance_of(lesson, after) : 0;
    hanoi_board_free(after);
    return total;
}

static void assert_fair(const QuizDescription *quiz)
{
    assert_true(quiz->is_open);
    assert_in_range(quiz->count, 2, QUIZ_OPTIONS);
    for (int i = 0; i < quiz->count; i++) {
        const QuizOption *option = &quiz->options[i];
        assert_true(!option->worth.text[0] && !option->is_played && option->tone == TONE_NEUTRAL);
        assert_false(hanoi_is_digit(option->label[0]));
        for (int other = 0; other < i; other++)
            assert_string_not_equal(option->text.text, quiz->options[other].text.text);
    }
}

static void assert_only_the_choice_is_judged(const Lesson *lesson, int chosen, Tone tone)
{
    const QuizDescription *quiz = &said_by(lesson)->quiz;
    assert_int_equal(quiz->tone, tone);
    assert_says(lesson, tone == TONE_BAD ? "question: ✗ Wrong" : "question: ✓ Right");
    assert_string_equal(quiz->options[chosen].label, tone == TONE_BAD ? "✗" : "✓");
    for (int i = 0; i < quiz->count; i++) {
        assert_int_equal(quiz->options[i].tone, i == chosen ? tone : TONE_NEUTRAL);
        assert_null(strstr(quiz->options[i].worth.text, "✓"));
    }
}

/* Chooses the option, compares all that is said with the truth, and goes back to the question. */
static Worth check_move(Lesson *lesson, int index)
{
    const Playhead *head = &quizzed(lesson)->head;
    const HanoiMove move = said_by(lesson)->quiz.options[index].move;
    const HanoiMove played = hanoi_plan_move_at(head->plan, head->done);
    const uint64_t total = total_after(lesson, move);
    const uint64_t own = total_after(lesson, played);
    Worth worth = total < own ? SHORTER : LONGER;
    if (total == own)
        worth = hanoi_same_move(move, played) ? PLAYED : AS_SHORT;
    if (total == 0)
        worth = REFUSED;
    HanoiBoard *after = hanoi_board_copy(head->board);
    HanoiError refusal;
    hanoi_board_move(after, worth >= LONGER ? move : played, &refusal);

    choose(lesson, index);
    rest(lesson);
    assert_only_the_choice_is_judged(lesson, index, worth >= LONGER ? TONE_BAD : TONE_GOOD);
    assert_true(hanoi_board_same(said_by(lesson)->boards->nodes, after));
    assert_int_equal(said_by(lesson)->boards->pointing.has_arrow, worth == REFUSED);
    const HanoiText verdicts[WORTHS] = {
        {"Right: "},
        {"Right, and even shorter: "},
        {"Right, just as short: "},
        hanoi_text("at best %s in all, %s %s", hanoi_counted(total, "move").text,
                   own == head->plan->length ? "instead of" : "against", hanoi_grouped(own).text),
        hanoi_text("%s", worth == REFUSED ? refusal.text : "")};
    assert_says(lesson, verdicts[worth].text);
    if (worth == LONGER)
        assert_says(lesson, hanoi_text("%s costs %d move", code_move(move, after->arity).text,
                                       (int)(total - own))
                                .text);
    hanoi_board_free(after);
    press(lesson, "Left");
    return worth;
}

TEST(every_question_has_a_wrong_option_and_each_is_judged_truly)
{
    static const char *const scenes[] = {"",
                                         "-n 1",
                                         "-n 1 -s h",
                                         "-s t",
                                         "-s g -n 2",
                                         "-s h -n 2",
                                         "-s rule",
                                         "-m 1",
                                         "-m 1 -n 1",
                                         "-m 1 -s h",
                                         "-m 3 -n 2",
                                         "--tree LL,LR,R",
                                         "--tree LL,R -s t",
                                         "--board 1:3_1R:2_1RL:1_2:2_2L:1_2R:1_4:1",
                                         "-s t --exchange t:1:3:4",
                                         "-s f --exchange h:3:3:4",
                                         "-n 9 --at 10000"};
    int seen[WORTHS] = {0};

    for (size_t scene = 0; scene < HANOI_LENGTH(scenes); scene++) {
        Lesson *lesson = lesson_with(scenes[scene]);
        press(lesson, "q");
        if (said_by(lesson)->look.code)
            press(lesson, "c");
        for (int move = 0; move < 21 && !said_by(lesson)->quiz.again; move++) {
            const QuizDescription quiz = said_by(lesson)->quiz;
            int here[WORTHS] = {0};
            assert_fair(&quiz);
            for (int i = 0; i < quiz.count; i++) {
                const Worth worth = check_move(lesson, i);
                here[worth]++;
                seen[worth]++;
            }
            assert_int_equal(here[PLAYED], 1);
            assert_true(here[LONGER] + here[REFUSED] > 0);
            press(lesson, "Right Right");
        }
        lesson_free(lesson);
    }
    for (Worth worth = 0; worth < WORTHS; worth++)
        assert_true(seen[worth] > 0);
}

TEST(after_a_wrong_answer_it_goes_on_from_the_solution_s_move)
{
    Lesson *lesson = lesson_with("--at 4");
    press(lesson, "q");
    choose(lesson, option_that_is("--at 4", "q", TONE_BAD));
    assert_says(lesson, "✗ Wrong: at best 20 moves in all, instead of 19.\nscore: 0 of 1 right");
    assert_int_equal(said_by(lesson)->boards->motion.kind, MOTION_FORWARD);
    press(lesson, "Right");
    assert_says(lesson, "question: Instead, f plays 1RR → 3L.");
    assert_ptr_equal(said_by(lesson)->boards->nodes, quizzed(lesson)->head.board);
    press(lesson, "Right");
    assert_says(lesson, "question: Move 6: find");
    lesson_free(lesson);
}

typedef struct {
    const HanoiProgram *program;
    HanoiText calls; /* each between brackets */
} Listing;

static bool list_call(void *context, const HanoiCall *statement)
{
    Listing *listing = context;
    if (!statement->is_move)
        hanoi_text_add(&listing->calls, "[%s]", code_call(listing->program, statement).text);
    return true;
}

/* Checks each option of a question about calls, and returns the right one. */
static HanoiText check_calls(Lesson *lesson)
{
    const Description *said = said_by(lesson);
    const QuizDescription quiz = said->quiz;
    const CallsDescription calls = said->boards->calls;
    const uint64_t done = said->boards->done;
    HanoiText right = {""};
    assert_fair(&quiz);
    for (int i = 0; i < quiz.count; i++) {
        choose(lesson, i);
        rest(lesson);
        said = said_by(lesson);
        const bool is_right = said->quiz.options[i].is_played;
        assert_only_the_choice_is_judged(lesson, i, is_right ? TONE_GOOD : TONE_BAD);
        if (is_right) {
            /* The stack ended at the caller, and the line that was lit was not this one. */
            right = quiz.options[i].text;
            assert_string_equal(said->boards->calls.texts[calls.stack.innermost + 1].text,
                                right.text);
            const HanoiCall *lit = &calls.stack.walk.levels[calls.stack.selected + 1];
            assert_true(lit->first < done || lit[-1].first == done);
        } else if (!strstr(said->quiz.question.text, "gets stuck at")) {
            const uint64_t best = done + hanoi_board_distance(quizzed(lesson)->head.board);
            assert_false(hanoi_board_same(said->boards->nodes, quizzed(lesson)->head.board));
            const char *total = strstr(said->quiz.question.text, "at best ") + strlen("at best ");
            assert_true(strtoull(total, NULL, 10) > best);
        }
        press(lesson, "Left");
    }
    return right;
}

TEST(with_the_code_open_it_asks_for_every_call_in_turn)
{
    static const char *const scenes[] = {"-s f", "-s t --fold", "-s h -n 2", "-m 1", "-m 3 -n 2"};
    for (size_t scene = 0; scene < HANOI_LENGTH(scenes); scene++) {
        Lesson *lesson = lesson_with(scenes[scene]);
        press(lesson, "q c");
        const Lane *lane = quizzed(lesson);
        Listing run = {lane->code.program};
        hanoi_call_visit(&lane->head.plan->recursion, hanoi_plan_only_call(lane->head.plan),
                         list_call, &run);
        HanoiText asked = {""};
        for (; !said_by(lesson)->quiz.again; press(lesson, "Right Right"))
            if (said_by(lesson)->quiz.is_about_calls)
                hanoi_text_add(&asked, "[%s]", check_calls(lesson).text);
        assert_string_equal(asked.text, strchr(run.calls.text, ']') + 1);
        lesson_free(lesson);
    }
}

TEST(a_changed_procedure_is_asked_about_unless_it_fails)
{
    Lesson *lesson = lesson_with("-s t --exchange t:1:3:4 --code");
    press(lesson, "q");
    assert_string_equal(check_calls(lesson).text, "t(2, 1L,3,4,2)");
    lesson_free(lesson);
    lesson = lesson_with("-s f -n 4 --exchange h:3:3:4 --code");
    press(lesson, "q");
    assert_says(lesson, "Move 1: find what the solution plays");
    lesson_free(lesson);
}

TEST(the_code_may_be_opened_and_closed_during_a_question)
{
    Lesson *lesson = lesson_with("");
    press(lesson, "q");
    assert_says(lesson, "[C code]");
    press(lesson, "c");
    assert_says(lesson, "Move 1: which call comes next?");
    assert_says(lesson, "option: g(2, 1L,1R, 3,4, 2) \n");
    choose(lesson, option_that_is("", "q c", TONE_BAD));
    press(lesson, "c");
    assert_says(lesson, "Move 1: find a move that wastes nothing.\nscore: 0 of 1");
    lesson_free(lesson);
}

TEST(it_scores_once_and_a_remote_reveals)
{
    Lesson *lesson = lesson_with("");
    press(lesson, "q");
    choose(lesson, option_that_is("", "q", TONE_BAD));
    press(lesson, "Left");
    assert_says(lesson, "Move 1, not scored: ");
    choose(lesson, option_that_is("", "q", TONE_GOOD));
    press(lesson, "PageDown PageDown");
    assert_says(lesson, "The answer: f plays 1LR → 2.\nscore: 0 of 1");
    press(lesson, "Home 1");
    assert_says(lesson, "score: 0 of 1");
    press(lesson, "Home Space");
    rest(lesson);
    assert_says(lesson, "question: Move 6:");
    press(lesson, "q");
    assert_title(lesson, "t 5/21, f 5/19");
    press(lesson, "q");
    assert_says(lesson, "score: 0 of 1");
    press(lesson, "]");
    assert_says(lesson, "Move 1: find a move that wastes nothing.\nscore: \n");
    lesson_free(lesson);
}

TEST(it_ends_with_the_score_and_can_be_tried_again)
{
    static const char *const ways[] = {"r", "Space"};
    for (size_t way = 0; way < HANOI_LENGTH(ways); way++) {
        Lesson *lesson = lesson_with("--at 17");
        press(lesson, "q");
        choose(lesson, option_that_is("--at 17", "q", TONE_GOOD));
        press(lesson, "Right");
        choose(lesson, option_that_is("--at 18", "q", TONE_BAD));
        press(lesson, "Right Right Right Right");
        rest(lesson);
        assert_says(lesson, "That was the last move. You skipped 17 moves.\nscore: 1 of 2 right");
        assert_says(lesson, "result 0: \n\n");
        press(lesson, "Left");
        assert_title(lesson, "f 18/19");
        press(lesson, "End");
        press(lesson, ways[way]);
        assert_says(lesson, "Move 1: find a move that wastes nothing.\nscore: \n");
        lesson_free(lesson);
    }
}

/* The quiz's own part of the memo. */
static HanoiText memo_of(const Lesson *lesson)
{
    const Whereabouts now = lesson_whereabouts(lesson, false);
    free(now.link);
    return hanoi_text("%s", strstr(now.memo.text, "quiz ") + strlen("quiz "));
}

static void assert_recalls(const char *arguments, const char *memo, const char *words)
{
    Lesson *lesson = lesson_with(arguments);
    press(lesson, "q");
    lesson_recall(lesson, hanoi_text("0 0 0 quiz %s", memo).text, false);
    assert_says(lesson, words);
    lesson_free(lesson);
}

TEST(a_memo_brings_the_score_back_to_its_own_scene_only)
{
    Lesson *lesson = lesson_with("");
    press(lesson, "q");
    assert_string_equal(memo_of(lesson).text, "");
    choose(lesson, option_that_is("", "q", TONE_GOOD));
    HanoiText memo = memo_of(lesson);
    lesson_free(lesson);
    assert_recalls("--at 1", memo.text, "Move 2: find a move that wastes nothing.\nscore: 1 of 1");
    assert_recalls("", memo.text, "Move 1, not scored");
    assert_recalls("-n 4", memo.text, "score: \n");
    assert_recalls("-s t", memo.text, "score: \n");
    assert_recalls("", hanoi_text("%s x", memo.text).text, "score: \n");
    assert_recalls("", hanoi_text("1 2%s", memo.text + 3).text, "score: \n");
    for (size_t length = strlen(memo.text); length-- > 0;) {
        memo.text[length] = '\0';
        assert_recalls("", memo.text, "score: \n");
    }
}

TEST(a_digit_that_is_no_answer_leaves_it_where_it_is)
{
    Lesson *lesson = lesson_with("--at 4");
    press(lesson, "q 5");
    assert_title(lesson, "f 4/19");
    assert_true(said_by(lesson)->quiz.is_open);
    press(lesson, "] t");
    assert_says(lesson, "Move 1: find what t plays");
    lesson_free(lesson);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_question_has_a_wrong_option_and_each_is_judged_truly),
        cmocka_unit_test(after_a_wrong_answer_it_goes_on_from_the_solution_s_move),
        cmocka_unit_test(with_the_code_open_it_asks_for_every_call_in_turn),
        cmocka_unit_test(a_changed_procedure_is_asked_about_unless_it_fails),
        cmocka_unit_test(the_code_may_be_opened_and_closed_during_a_question),
        cmocka_unit_test(it_scores_once_and_a_remote_reveals),
        cmocka_unit_test(it_ends_with_the_score_and_can_be_tried_again),
        cmocka_unit_test(a_memo_brings_the_score_back_to_its_own_scene_only),
        cmocka_unit_test(a_digit_that_is_no_answer_leaves_it_where_it_is),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
