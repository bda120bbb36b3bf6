#include "support/driver.h"

#include "homework/programs/built_in.h"
#include "homework/programs/program_text.h"

/* The procedures as they are printed, really recursive and on strings. At every move they compare
 * their own stack with the lesson's. */
typedef struct {
    HanoiName items[HANOI_MAX_PLACES];
    int count;
} List;

typedef struct {
    char letter;
    int height, statement, first;
    List arguments;
} Activation;

typedef struct {
    Lesson *lesson;
    int arity, depth, moves;
    Activation stack[16];
} Run;

static List part(List list, int begin, int end)
{
    List result = {.count = end - begin};
    memcpy(result.items, list.items + begin, (size_t)result.count * sizeof *list.items);
    return result;
}

static List one(List list, int index)
{
    return part(list, index, index + 1);
}

static List join(List a, List b)
{
    memcpy(a.items + a.count, b.items, (size_t)b.count * sizeof *b.items);
    a.count += b.count;
    return a;
}

static List sons(const Run *run, List list, int index)
{
    List result = {.count = run->arity};
    for (int leg = 0; leg < run->arity; leg++) {
        result.items[leg] = list.items[index];
        result.items[leg].text[strlen(list.items[index].text)] = hanoi_leg_letters(run->arity)[leg];
    }
    return result;
}

static void move(Run *run, List from, List to)
{
    press(run->lesson, "Right");
    run->moves++;
    const Lane *lane = lane_at(run->lesson, 0);
    assert_string_equal(move_text(lane->head.last, run->arity).text,
                        hanoi_text("%s %s", from.items[0].text, to.items[0].text).text);
    CallStack stack;
    lane_stack(lane, &stack);
    assert_int_equal(stack.selected, run->depth - 1);
    for (int level = 0; level < run->depth; level++) {
        const Activation *expected = &run->stack[level];
        const HanoiCall *call = &stack.walk.levels[level];
        assert_int_equal(hanoi_strategy_letter(call->strategy), expected->letter);
        assert_int_equal(call->height, expected->height);
        assert_int_equal(call[1].statement, expected->statement);
        assert_int_equal(stack.done - call->first, run->moves - expected->first);
        for (int i = 0; i < expected->arguments.count; i++)
            assert_string_equal(hanoi_position_name(call->arguments[i], run->arity).text,
                                expected->arguments.items[i].text);
    }
    run->stack[run->depth - 1].statement++;
}

static void enter(Run *run, char letter, int n, List arguments)
{
    run->stack[run->depth++] = (Activation){letter, n, 0, run->moves, arguments};
}

static void leave(Run *run)
{
    if (--run->depth > 0)
        run->stack[run->depth - 1].statement++;
}

static void t(Run *run, int n, List a, List b, List via)
{
    const int m = run->arity;
    enter(run, 't', n, join(join(a, b), via));
    if (n > 0) {
        for (int i = 0; i < m; i++)
            t(run, n - 1, one(sons(run, a, 0), i), one(via, i),
              join(join(part(sons(run, a, 0), 0, i), b), part(via, i + 1, m)));
        move(run, a, b);
        for (int i = 0; i < m; i++)
            t(run, n - 1, one(via, i), one(sons(run, b, 0), i),
              join(join(a, part(via, 0, i)), part(sons(run, b, 0), i + 1, m)));
    }
    leave(run);
}

static void carry(Run *run, char letter, int n, List old, List new)
{
    const int k = old.count;
    enter(run, letter, n, join(old, new));
    if (n > 0) {
        carry(run, 'g', n - 1, sons(run, old, 0), join(part(new, 1, new.count), one(new, 0)));
        move(run, one(old, 0), one(new, 0));
        for (int i = 1; i < k; i++) {
            carry(run, 'h', n - 1, join(sons(run, old, i), one(new, i)),
                  join(one(old, i - 1), sons(run, new, i - 1)));
            move(run, one(old, i), one(new, i));
        }
        carry(run, 'g', n - 1, join(part(old, 0, k - 1), part(new, k, new.count)),
              join(sons(run, new, k - 1), one(old, k - 1)));
    }
    leave(run);
}

static void run_literally(HanoiStrategy strategy, int arity, int height)
{
    const char letter = hanoi_strategy_letter(strategy);
    Run run = {lesson_with(hanoi_text("-s %c -m %d -n %d", letter, arity, height).text), arity};
    List places = {.count = hanoi_strategy_places(strategy, arity)};
    for (int i = 0; i < places.count; i++)
        snprintf(places.items[i].text, sizeof places.items[i].text, "%d", i + 1);
    const int trees = hanoi_strategy_trees(strategy, arity);
    if (strategy == HANOI_T)
        t(&run, height, one(places, 0), one(places, 1), part(places, 2, places.count));
    else
        carry(&run, letter, height, part(places, 0, trees), part(places, trees, places.count));
    assert_int_equal(run.moves, lane_at(run.lesson, 0)->head.plan->length);
    lesson_free(run.lesson);
}

TEST(the_stack_equals_a_literal_recursive_run_at_every_move)
{
    for (int arity = 1; arity <= HANOI_MAX_ARITY; arity++)
        for (HanoiStrategy strategy = HANOI_T; strategy <= HANOI_H; strategy++)
            for (int height = 1; height <= (arity <= 3 ? 4 : 3); height++)
                run_literally(strategy, arity, height);
}

TEST(the_code_is_the_papers)
{
    static const char *const listings[] = {
        "t(n, a,b,c,d); t(n-1, aL,c,b,d); t(n-1, aR,d,aL,b); move(a, b); t(n-1, c,bL,a,bR); "
        "t(n-1, d,bR,a,c)",
        "f(n, a,b,c,d); g(n-1, aL,aR, c,d, b); move(a, b); g(n-1, c,d, bL,bR, a)",
        "g(n, a,b, c,d, e); g(n-1, aL,aR, d,e, c); move(a, c); h(n-1, bL,bR,d, a,cL,cR); "
        "move(b, d); g(n-1, a,e, dL,dR, b)",
        "h(n, a,b,c, x,y,z); g(n-1, aL,aR, y,z, x); move(a, x); h(n-1, bL,bR,y, a,xL,xR); "
        "move(b, y); h(n-1, cL,cR,z, b,yL,yR); move(c, z); g(n-1, a,b, zL,zR, c)"};
    for (HanoiStrategy strategy = HANOI_T; strategy <= HANOI_H; strategy++) {
        HanoiProgram *program = hanoi_built_in_program(strategy, 2);
        HanoiText loaded = hanoi_heading_text(program, (int)strategy);
        loaded.text[strcspn(loaded.text, ":")] = '\0';
        for (int i = 0; i < hanoi_program_entry(program)->statement_count; i++)
            hanoi_text_add(&loaded, "; %s",
                           hanoi_statement_text(program, (int)strategy, i).text.text);
        free(program);
        assert_string_equal(loaded.text, listings[strategy]);
    }
}

TEST(stepping_over_stops_at_the_statements_of_the_selected_call)
{
    static const struct {
        const char *key;
        uint64_t done;
    } steps[] = {{"o", 33},       {"o", 34},      {"o", 67},      {"o", 67}, {"Shift+o", 34},
                 {"Shift+o", 33}, {"Shift+o", 0}, {"Shift+o", 0}, {"u", 67}, {"Shift+u", 0},
                 {"Right", 1},    {"u", 2},       {"u", 9},       {"o", 10}, {"o", 23},
                 {"Shift+u", 0},  {"o", 33}};
    Lesson *lesson = lesson_with("-s f -n 4");
    for (size_t i = 0; i < HANOI_LENGTH(steps); i++) {
        press(lesson, steps[i].key);
        assert_int_equal(lane_at(lesson, 0)->head.done, steps[i].done);
    }
    press(lesson, "j 1 7 Enter");
    lesson_act(lesson, (Action){ACTION_SELECT_CALL, .level = 1});
    press(lesson, "o");
    assert_title(lesson, "f 23/67");
    press(lesson, "s o");
    assert_title(lesson, "t 21/85, f 33/67");
    lesson_free(lesson);
}

TEST(a_call_stepped_over_glides_as_whole_subtrees)
{
    Lesson *lesson = lesson_with("-s f -n 5");
    press(lesson, "o");
    const Lane *lane = lane_at(lesson, 0);
    int carriers = 0;
    int staying = 0;
    for (int32_t node = 0; node < lane->head.board->node_count; node++) {
        carriers += lane->motion.pairs[node].carrier == node;
        staying += lane->motion.pairs[node].carrier == HANOI_NONE;
    }
    assert_int_equal(carriers, 2);
    assert_int_equal(staying, 1);
    lesson_free(lesson);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_stack_equals_a_literal_recursive_run_at_every_move),
        cmocka_unit_test(the_code_is_the_papers),
        cmocka_unit_test(stepping_over_stops_at_the_statements_of_the_selected_call),
        cmocka_unit_test(a_call_stepped_over_glides_as_whole_subtrees),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
