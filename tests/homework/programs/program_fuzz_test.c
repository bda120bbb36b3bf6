#include "programs.h"
#include "support/fuzz.h"

#include "homework/programs/program_text.h"
#include "homework/programs/proof_words.h"

static bool try_program(Sample sample)
{
    HanoiError error = {""};
    HanoiProgram *program = program_of_bytes(sample.bytes, sample.length, &error);
    if (!program) {
        assert_clean_message(&error);
        assert_true(strstr(error.text, "line ") || strstr(error.text, "it is empty"));
        return false;
    }
    const HanoiProof proof = hanoi_prove(program);
    const HanoiText words = hanoi_proof_text(program, &proof);
    assert_string_equal(words.text, hanoi_printable(words.text, SIZE_MAX).text);
    check_against_plain_running(program, &proof,
                                proof.kind == HANOI_PROOF_FAILS ? proof.height : 3);
    int shown[HANOI_MAX_STATEMENTS] = {0};
    HanoiLineText line;
    for (int procedure = 0; procedure < program->procedure_count; procedure++)
        for (int index = 0; hanoi_line_text(program, procedure, index, &line); index++) {
            assert_string_equal(line.shown.text.text,
                                hanoi_printable(line.shown.text.text, SIZE_MAX).text);
            if (line.statement != HANOI_NONE)
                shown[line.statement]++;
        }
    for (int i = 0; i < program->statement_count; i++)
        assert_int_equal(shown[i], 1);
    free(program);
    return true;
}

TEST(programs)
{
    static const char *const texts[] = {
        T_HEADING T_BODY,
        "# so\nmove(k, from,to,via): if k>0\nmove(k-1, fromU,via,to) // up\nmove(from, to)\n",
        "procedure t(n : integer; a, b, c : position);\nbegin if n > 0 then\na\nb\nbegin\n"
        "t(n − 1, aU, c, b); { x }\n5\nmove(a, b);\nt(n − 1, c, bU, a)\nend\nend.\n",
        "f(n, a,b,c,d): if n>0\ng(n-1, aL,aR, c,d, b)\nmove(a, b)\n"
        "g(n, a,b, c,d, e): if n>0\nmove(a, c) (* y *) move(b, d)\n"};
    fuzz(try_program, texts, HANOI_LENGTH(texts));
}

TEST(source)
{
    static const char *const texts[] = {
        "def m(x, y): print(f'{x} to {y}')\ndef h(n, a, b, c):\n \"\"\"So.\"\"\"\n if n == 1:\n"
        "  m(a, b)\n elif n > 1:\n  h(n-1, a, c=b, b=c); h(1, a, b, c)\n  h(n-1, c, b, a)\n",
        "def h(n,a,b,c):\n\tglobal k\n\tif not n: return\n\th(n-1,a+'U',c,b)\n\tk += 1\n"
        "\tprint('{} {y}'.format(a, y=b), '%d' % (n))\n\th(n-1,c,b+'U',a) # end\n",
        "#include <stdio.h>\nvoid h(int n, char a, char b, char c) { /* so */\nif (n > 0) {\n"
        "h(n-1, a, c, b); printf(\"%c %c\\n\", a, b); h(n-1, c, b, a); } } // end\n",
        "class T { static int h(int n, String a, String b, String c, List<int[]> l) {\n"
        "if (n < 1) return 0; int k = h(n-1,a,c,b,l); l.add(a + \">\" + b);\n"
        "return k + 1 + h(n-1,c,b,a,l); } }",
        "def h(n, a, b, c, m=None):\n if m is None: m = []\n if n:\n  h(n-1, a, c, b, m)\n"
        "  if a[0]: d = a[0].pop(); b[0].append(d); m += [{'To': b[1], 'From': a[1]}]\n"
        "  for p in (a, b): print(*[str(x) for x in p], f'{n:>2} {\"-\" * n}')\n  h(n-1, c, b, a, "
        "m)\n return m\n",
        "function* h(n, a, b) { if (n < 1) return\nlet c = 6 - a - b\nyield* h(n-1, a, c)\n"
        "yield {from: a, to: b}\nfor (const m of h(n-1, c, b)) yield m }",
        "#if 0\n'\n#endif\nvector<P> h(int n, int a, int b, int c) { if (!n) return {}; auto m = "
        "h(n-1, a, c, b);\n"
        "m.push_back({a, b}); auto r = h(n-1, c, b, a); // so \\\n\nm.insert(m.end(), r.begin(), "
        "r.end()); return m; }",
        "{\"cells\": [{\"cell_type\": \"code\", \"source\": [\"def h(n, a, b, c):\\n\",\n"
        "\" return h(n-1, a, c, b) + [a + '\\u2192' + b] + h(n-1, c, b, a) if n else []\"]}]}",
        "const r = /[\"]/\nconst h = (n, a, b, c) => { if (!n) return\nh(n-1,a,c,b)\n"
        "console.log(`${a} ${b}`)\nh(n-1,c,b,a) }"};
    fuzz(try_program, texts, HANOI_LENGTH(texts));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(programs),
        cmocka_unit_test(source),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
