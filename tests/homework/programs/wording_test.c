/* Words can withhold a verdict, but never make a false one. In all of these, the calls need a move
 * from a to b. */
#include "cases.h"

#define SAYS(words) PY("print(f'" words "')")
#define PLAINLY_RIGHT "h carries the tower from a to b"
#define QUOTED "`, was read as a move from a to b"
#define FAILS "fails at height 2"
#define OPEN "only right if the move names its target first"

static HanoiText sentence_in_program(const char *sentence, const char *source, const char *target)
{
    HanoiText words = {""};
    for (const char *at = sentence; *at; at++)
        hanoi_text_add(&words, "%.*s", *at == 'S' || *at == 'T' ? 3 : 1,
                       *at == 'S'   ? source
                       : *at == 'T' ? target
                                    : at);
    return hanoi_text(SAYS("%s"), words.text);
}

/* S is the source and T the target. */
TEST(a_whole_pattern_is_understood_in_either_order)
{
    static const char *const sentences[] = {"S T",
                                            "(S, T)",
                                            "<S,T>",
                                            "disc {n}: S T",
                                            "move disc {n} from peg S to peg T",
                                            "to T from S",
                                            "move 1 disc from S to T",
                                            "take from S, put on T",
                                            "going to move S onto T",
                                            "T gets a disc from S",
                                            "T recibe el disco de S",
                                            "mueve a T el disco de S",
                                            "de S a T",
                                            "von stab S nach stab T",
                                            "nach T von S",
                                            "da torre S para a torre T",
                                            "van S naar T",
                                            "с S на T",
                                            "На стержень T со стержня S",
                                            "À T de S",
                                            "把第{n}个盘子从S移动到T",
                                            "S -> T",
                                            "T <- S",
                                            "S ⟶ T",
                                            "T ⬅ S",
                                            "T ⇐ S",
                                            "T ⟵ S",
                                            "T \\u2190 S",
                                            "fromRod=S toRod=T",
                                            "from S via {c} to T",
                                            "\\033[1;32mS\\033[0m to T"};
    for (size_t i = 0; i < HANOI_LENGTH(sentences); i++) {
        const HanoiText right = sentence_in_program(sentences[i], "{a}", "{b}");
        const HanoiText wrong = sentence_in_program(sentences[i], "{b}", "{a}");
        const Case cases[] = {{right.text, PLAINLY_RIGHT}, {wrong.text, FAILS}};
        assert_cases(cases, HANOI_LENGTH(cases), true);
        HanoiProgram *program = program_of(right.text);
        assert_string_equal(program->remarks, "");
        free(program);
    }
}

TEST(other_words_are_quoted_or_withhold_the_verdict)
{
    static const char *const sentences[] = {"mover disco {n} del poste S al poste de llegada T",
                                            "tige S au sommet de la tige T",
                                            "do pino S ao topo da torre T",
                                            "S (source) T (target)",
                                            "into S out of T",
                                            "S takes T",
                                            "S := T",
                                            "SからTへ",
                                            "S 👇 T"};
    for (size_t i = 0; i < HANOI_LENGTH(sentences); i++) {
        const HanoiText as_printed = sentence_in_program(sentences[i], "{a}", "{b}");
        const HanoiText turned = sentence_in_program(sentences[i], "{b}", "{a}");
        const HanoiText neither = sentence_in_program(sentences[i], "{a}", "{c}");
        const Case read[] = {{as_printed.text, QUOTED}, {neither.text, FAILS}};
        assert_cases(read, HANOI_LENGTH(read), true);
        assert_cases(&(Case){turned.text, OPEN}, 1, false);
    }
}

TEST(the_keys_of_a_record_count_in_any_case)
{
    static const Case read[] = {{PY("m.append({'To': b, 'From': a})"), RIGHT},
                                {PY("m.append({'To': a, 'FROM': b})"), FAILS},
                                {JS("m.push({target: b, source: a});"), RIGHT},
                                {JAVA("m.add(new Move(a, b));"), QUOTED},
                                {"struct M { char x, y; };\n" C("m.push_back({a, b});"), QUOTED}};
    assert_cases(read, HANOI_LENGTH(read), true);
}

TEST(a_trace_is_told_from_a_move_or_the_verdict_is_withheld)
{
    static const Case read[] = {
        {PY("print('solving', a, 'to', c); " PY_MOVE), "line 4 was taken for a trace"},
        {PY("print(n, a, b, c); " PY_MOVE), "line 4 was taken for a trace"},
        {PY("print('solving', a, b); print(a, c)"), FAILS},
        {PY("print('solving', a, 'to', b)"), RIGHT},
        {PY("print('solving', a, 'to', c)"), "fails at height 2: it ends after 3 moves"},
        {PY(PY_MOVE "; " PY_MOVE), "fails at height 1"},
        {"def h(n, a, b, c):\n if n == 1: return print(a, 'to', b)\n print('discs:', a, 'to', b)\n"
         " h(n-1, a, c, b); h(1, a, b, c); h(n-1, c, b, a)\n",
         RIGHT}};
    assert_cases(read, HANOI_LENGTH(read), true);
    static const Case refused[] = {
        {PY("print('now', a, 'to', b); " PY_MOVE), "unclear which of them are moves"},
        {PY("b.append(a.pop()); print(a.name, 'to', c.name)"),
         "does not always make the same move"},
        {PY("print(a, b) if n > 1 else print(sorted([a, b]))"), "unclear whether this is a move"}};
    assert_cases(refused, HANOI_LENGTH(refused), false);
}

TEST(a_number_in_a_move_must_be_its_discs)
{
    assert_cases(
        &(Case){"def h(n, a, b, c):\n  if n == 1: return print('disc 1', a, b)\n" PY_BODY(PY_MOVE),
                RIGHT},
        1, true);
    static const Case refused[] = {
        {"def h(n, a, b, c):\n  if n == 1: return print('disc 2', a, b)\n" PY_BODY(PY_MOVE),
         "line 2, column 21: this move has a number"},
        {SAYS("disc {a} from {b} to {n}"), "this move has a number"}};
    assert_cases(refused, HANOI_LENGTH(refused), false);
}

TEST(the_names_of_pegs_are_told_plainly)
{
    static const Case cases[] = {{"function h(n, from, to, c) { if (n) { h(n-1, from, c, to); "
                                  "console.log(from, to); h(n-1, c, to, from) } }",
                                  "from 'from' to 'to'"},
                                 {"def h(n, a, spare, c):\n if n: h(n-1, a, c, spare); print(a, "
                                  "spare); h(n-1, c, spare, a)\n",
                                  "but spare is named like the spare peg"}};
    assert_cases(cases, HANOI_LENGTH(cases), true);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_whole_pattern_is_understood_in_either_order),
        cmocka_unit_test(other_words_are_quoted_or_withhold_the_verdict),
        cmocka_unit_test(the_keys_of_a_record_count_in_any_case),
        cmocka_unit_test(a_trace_is_told_from_a_move_or_the_verdict_is_withheld),
        cmocka_unit_test(a_number_in_a_move_must_be_its_discs),
        cmocka_unit_test(the_names_of_pegs_are_told_plainly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
