/* Values that pass through variables, helpers, stacks and results, and the file around them. */
#include "cases.h"

#include "homework/programs/parser.h"

#define STACKS(type, move) "void h(int n, " type " a, " type " b, " type " c)" BODY(move)
#define IN_JAVA(text) "class T { " text "}\n"
#define RETURNS(base, step) "def h(n, a, b, c):\n if n == 0: return " base "\n " step "\n"
#define BEFORE "h(n-1, a, c, b)"
#define AFTER "h(n-1, c, b, a)"

TEST(variables_are_followed)
{
    static const Case cases[] = {
        {"def h(k, a, b, c):\n n = k\n if n > 0: m = n - 1; h(m, a, c, b); print(a, b); h(m, c, b, "
         "a)\n",
         RIGHT},
        {"def h(n, a, b, c):\n if n: n -= 1; h(n, a, c, b); print(a, b); a, c = c, a; h(n, a, b, "
         "c)\n",
         RIGHT},
        {PY("line = f'{a} to ' + b; print(line)"), RIGHT},
        {PY("b = c; print(a, b)"), "fails at height 2"},
        {C("{ char b = c; } " C_MOVE), RIGHT},
        {C("{ char b = c; " C_MOVE " }"), "fails at height 2"},
        {JS("{ var b = c; } " JS_MOVE), "fails at height 2"},
        {C("fprintf(stdout, \"%c to \", a); *k = *k + 1; putchar(b);"), RIGHT},
        {C("std::cout << static_cast<char>('A' + a) << \" to \" << char('A' + b);"), RIGHT},
        {"def other(x, y): return 6 - x - y\n" SUM("s = other(a, b)", "s", "1, 3"), RIGHT},
        {JAVA(JAVA_MOVE " try { Thread.sleep(9); } catch (Exception e) { return; }"), RIGHT},
        {"pegs = []\ndef show():\n for peg in pegs:\n  if peg: print([str(d) for d in peg])\n" PY(
             PY_MOVE "; show()"),
         RIGHT}};
    assert_cases(cases, HANOI_LENGTH(cases), true);
    static const Case refused[] = {
        {C("printf(\"%d %d\", a, b + 1);"), "does not name both pegs"},
        {"void turn(char &x, char &y) { x = y; }\n" C("turn(a, b); " C_MOVE),
         "a change through a reference"},
        {C("static char s; s = b; printf(\"%c %c\", a, s);"), "names exactly two positions"},
        {"void h(unsigned n, int a, int b, int c) { if (n - 1 < 0) return;\n" BEFORE
         "; " C_MOVE AFTER "; }",
         "this condition decides"},
        {C("auto &x = a; a = c; printf(\"%c %c\", x, b);"), "a reference to a variable"},
        {JS("console.log('now', a, c); all[k++] = [a, b];"),
         "it is unclear whether this is a move"},
        {PY("print('now', a, c); m = []; m.append((a, b))"),
         "it is unclear whether this is a move"},
        {JS("if (n !== false) " JS_MOVE), "this condition decides"},
        {JS("if (n) { let w = 'disc'; } console.log(w, a, b);"), "nothing gives 'w' a value here"},
        {PY("print(' '.join([n, a, b]))"), "Python joins only strings"},
        {"k = 0\n" PY("print('step ' + k, a, b)"), "which Python cannot add"},
        {"const k = 0\n" JS("k++; " JS_MOVE), "k is const"},
        {"class T:\n def m(a, b): print(a, b)\n" PY("m(a, b)"), "what m does is not known"}};
    assert_cases(refused, HANOI_LENGTH(refused), false);
}

TEST(a_stack_is_used_at_one_end)
{
    static const Case cases[] = {
        {PY("d = a.pop(); b.append(d)"), RIGHT},
        {PY("b.append(a[-1]); a.pop()"), RIGHT},
        {PY("pegs[b].append(pegs[a].pop())"), RIGHT},
        {PY("b.insert(0, a.pop(0))"), RIGHT},
        {PY("a.remove(n); b.append(n)"), RIGHT},
        {PY("if a[0]: b[0].append(a[0].pop()); print(a[1], 'to', b[1])"), RIGHT},
        {PY("c.append(a.pop())"), "fails at height 2"},
        {"class S:\n def push(self, d): self.all.append(d)\n def pop(self): return "
         "self.all.pop()\n" PY("b.push(a.pop())"),
         RIGHT},
        {"def h(n, a, b, c, x, y, z):\n if n:\n  h(n-1, a, c, b, x, z, y); b.append(a.pop()); "
         "print(x, y)\n  h(n-1, c, b, a, z, y, x)\n",
         RIGHT},
        {JS("b.unshift(a.shift());"), RIGHT},
        {STACKS("std::stack<int> &", "b.push(a.top()); a.pop();"), RIGHT},
        {IN_JAVA(STACKS("Stack<Integer>", "b.add(a.pop());")), RIGHT},
        {IN_JAVA(STACKS("Deque<Integer>", "b.push(a.pop());")), RIGHT},
        {IN_JAVA(STACKS("List<Integer>", "b.add(a.remove(a.size() - 1));")), RIGHT}};
    assert_cases(cases, HANOI_LENGTH(cases), true);
    static const Case refused[] = {
        {PY("b.append(a.pop(0))"), "put on one end of a peg and taken off the other"},
        {IN_JAVA(STACKS("Deque<Integer>", "b.add(a.pop());")), "put on one end"},
        {STACKS("std::queue<int> &", "b.push(a.front()); a.pop();"), "put on one end"},
        {STACKS("std::stack<int>", "b.push(a.top()); a.pop();"), "changes only a copy"},
        {"stack<int> peg(int i) { return all[i]; }\n" C(
             "peg(b).push(peg(a).top()); std::cout << 1;"),
         "changes only a copy"},
        {"class T { Set<String> m; " C("m.add(a + \" \" + b);") "}", "this file has a Set"},
        {PY("b.append(a[-1])"), "is not seen to be taken off another"},
        {PY("a.pop()"), "is not seen to be put on another"},
        {PY("b.append(c[-1]); a.pop()"), "one disc is taken off, and another is put on"},
        {PY("b.append(a.pop()); print(a[-1])"), "a peg that may be empty"},
        {PY("if a: c.append(a.pop())"), "can only be followed in a program that is right"},
        {"A = []\ndef show(p): p += [0] * 3\n" PY("b.append(a.pop()); show(A)"),
         "this may change a peg"},
        {PY("b.append(a.pop()); B[:] = []"), "this may change a peg"},
        {PY("b.append(a.pop()); b[0] = 1"), "this may change a peg"}};
    assert_cases(refused, HANOI_LENGTH(refused), false);
}

TEST(results_are_followed)
{
    static const Case cases[] = {
        {RETURNS("[]", "m = " BEFORE "; m.append((a, b)); m.extend(" AFTER "); return m"), RIGHT},
        {RETURNS("[]", "y = " AFTER "; x = " BEFORE "; return x + [(a, b)] + y"), RIGHT},
        {RETURNS("[]", "x = " BEFORE "; y = " AFTER "; return y + [(a, b)] + x"),
         "fails at height 2"},
        {RETURNS("''", "return " BEFORE " + a + '>' + b + '\\n' + " AFTER), RIGHT},
        {RETURNS("", "for m in " BEFORE ": yield m\n yield a, b\n yield from " AFTER), RIGHT},
        {"const h = (n, a, b, c) => n === 0 ? []\n : " BEFORE ".concat([[a, b]], " AFTER ")",
         RIGHT},
        {"function h(n, a, b, c) { const m = []; if (n) m.push(..." BEFORE ", [a, b], ..." AFTER
         "); return m }",
         RIGHT},
        {"def h(n, a, b, c):\n if n == 1: yield a, b; return\n yield from " BEFORE
         "; yield from h(1, a, b, c); yield from " AFTER "\n",
         RIGHT},
        {"function h(n, a, b, c) { return n ? [..." BEFORE ", [a, b], ..." AFTER "] : [] }", RIGHT},
        {"vector<P> h(int n, int a, int b, int c) { if (!n) return {};\nauto m = " BEFORE
         ", r = " AFTER "; m.push_back({a, b}); m.insert(m.end(), r.begin(), r.end()); return m; }",
         RIGHT},
        {"def h(n, a, b, c, m=None):\n if m is None: m = []\n if n: h(n-1, a, c, b, m); "
         "m.append((a, b)); h(n-1, c, b, a, m)\n return m\n",
         RIGHT},
        {RETURNS("", "return " BEFORE " + [(a, b)] + " AFTER),
         "fails at height 1: it stops with an error; line 3 uses what h returns, but when n is 0, "
         "it returns nothing"},
        {"def h(n, a, b, c):\n if n == 1: print(a, b); return 1\n x = " BEFORE
         "; print(a, b); x + " AFTER "\n",
         "fails at height 3: it stops with an error"},
        {"def h(n, a, b, c):\n if n == 0: return\n return " BEFORE "\n print(a, b)\n " AFTER "\n",
         "the return in line 3 always runs before the lines after it"},
        {"void h(int n, char a, char b, char c) {\nif (n == 0); return;\n" BEFORE "; " C_MOVE AFTER
         "; }",
         "the return in line 2 always runs"}};
    assert_cases(cases, HANOI_LENGTH(cases), true);
    static const Case refused[] = {
        {RETURNS("[]", BEFORE "; return [(a, b)] + " AFTER),
         "line 3, column 2: the moves that this call gives back are not handed on"},
        {RETURNS("[]", "return [" BEFORE ", (a, b), " AFTER "]"),
         "all the moves of a call as one item"},
        {RETURNS("()", "return " BEFORE " + [(a, b)] + " AFTER), "which Python cannot add"},
        {RETURNS("[]", "return " BEFORE "[::-1] + [(a, b)] + " AFTER),
         "no line of this function prints a move"},
        {RETURNS("", "x = " BEFORE "; yield from x; yield from x"),
         "a generator that is kept in a variable"},
        {"string h(int n, char a, char b, char c) { if (n) return " BEFORE
         " + a + \">\" + b + " AFTER "; }",
         "line 1"},
        {IN_JAVA("List<String> h(int n, char a, char b, char c) { if (n == 0) return "
                 "List.of();\nvar m = " BEFORE "; m.add(a + \" \" + b); m.addAll(" AFTER
                 "); return m; }"),
         "not known to be a list that can grow"},
        {"m = {}\n" PY("m.append((a, b))"), "not known to be a list that can grow"},
        {"def h(n, a, b, c, m=None):\n if not m: m = []\n if n: h(n-1, a, c, b, m); m.append((a, "
         "b)); h(n-1, c, b, a, m)\n",
         "it is unclear what this adds to"}};
    assert_cases(refused, HANOI_LENGTH(refused), false);
}

TEST(the_text_is_split_as_its_own_language_splits_it)
{
    static const Case cases[] = {
        {"/* /_\\\n*/ int k = 1'000;\n#if 0\ndon't\n#endif\nauto s = R\"(\")\";\n#include <a>\n" C(
             C_MOVE),
         RIGHT},
        {"class T { char c = '\\u0000'; // \\\n" C(JAVA_MOVE) "}", RIGHT},
        {JS(JS_MOVE) "s.split(/[\\\\/]/); s = `${`'`}`", RIGHT},
        {PY(PY_MOVE) "print(f\"{\"#\"*20}\")\n", RIGHT},
        {C(C_MOVE " // /_\\ "), "line 5 is part of the comment above it"}};
    assert_cases(cases, HANOI_LENGTH(cases), true);
    static const Case refused[] = {
        {"#def\\\nine b c\n" C(C_MOVE), "b is a macro"},
        {PY("print(a, “to”, b)"), "line 4, column 12: Python will refuse this curly quote"},
        {PY("print(a，b)"), "U+FF0C"},
        {PY("print(a,\xE2\x80\x8B b)"), "U+200B"},
        {"Def h(n, a, b, c):\n" PY_BODY(PY_MOVE), "line 1, column 1: expected 'def'"},
        {"# to do\n", "it is empty"}};
    assert_cases(refused, HANOI_LENGTH(refused), false);
}

TEST(of_several_versions_the_verdict_names_the_one_that_is_used)
{
#define WRONG_G "def g(n, a, b, c):\n if n: g(n-1, a, b, c); print(a, b)\n"
    static const Case cases[] = {
        {PY(PY_MOVE) WRONG_G "h(3, 1, 2, 3)\n", "this is about h in line 1"},
        {PY(PY_MOVE) WRONG_G "g(3, 1, 2, 3)\n", "this is about g in line 6"},
        {PY(PY_MOVE) PY("print(a, c)"), "this is about h in line 6"},
        {"def sort(m, lo, hi):\n sort(m, lo, hi // 2)\n" PY(PY_MOVE), RIGHT}};
    assert_cases(cases, HANOI_LENGTH(cases), true);
    assert_cases(&(Case){"class O { static void h(int n, char a, char b, char c) {} }\n" JAVA(
                             "O.h(n-1, a, b, c);"),
                         "which of the functions with this name"},
                 1, false);
}

TEST(a_notebook_is_read_by_its_code_cells)
{
#define NOTEBOOK(move)                                                                             \
    "{\"cells\": [{\"cell_type\": \"markdown\", \"source\": [\"Ann's (answer\"]},\n"               \
    "{\"source\": \"!pip install it's\", \"cell_type\": \"code\"},\n"                              \
    "{\"cell_type\": \"code\", \"outputs\": [{\"text\": [\"]}\"], \"source\": \"(\"}], "           \
    "\"source\": [\n"                                                                              \
    "\"def h(n, a, b, c):\\n\", \"\\tif n == 0: return\\n\", \"\\t" BEFORE "\\n\", \"\\t" move     \
    "\\n\", \"\\t" AFTER "\"]}]}"
    static const Case cases[] = {
        {NOTEBOOK("print(b, \\\"\\u2190\\\", a)"), "from a to b; h is in cell 3"},
        {NOTEBOOK("print(a, c)"), "in line 4, the other lines need"}};
    assert_cases(cases, HANOI_LENGTH(cases), true);
    assert_cases(&(Case){NOTEBOOK("while 1: pass"), "line 4, column 2: in cell 3, this is a loop"},
                 1, false);
}

static bool is_advised_to_check(const char *text)
{
    HanoiError error;
    assert_null(program_of_bytes(text, strlen(text), &error));
    return strstr(error.text, "`check`") != NULL;
}

TEST(check_is_only_advised_where_it_could_help)
{
    assert_true(is_advised_to_check(PY("while 1: print(a, b)")));
    assert_true(is_advised_to_check("for i in range(7): print(i)\n"));
    assert_false(is_advised_to_check(PY("b.append(a.pop(0))") "print(b)\n"));
    assert_false(is_advised_to_check(PY("print(a b)")));
}

static bool is_attempt(const char *text)
{
    FILE *file = tmpfile();
    fputs(text, file);
    rewind(file);
    const bool answer = hanoi_is_attempt(file);
    fclose(file);
    return answer;
}

TEST(an_attempt_is_told_from_a_test_or_a_library)
{
    assert_true(is_attempt(PY("while 1: pass")));
    assert_true(is_attempt(PY("print('a)")));
    assert_true(is_attempt(T_HEADING T_BODY));
    assert_false(is_attempt("def test():\n if h(3, 1, 2, 3): pass\n"));
    assert_false(is_attempt("def sort(m, lo, hi):\n if lo < hi: sort(m, lo, hi - 1)\n"));
    assert_false(is_attempt("def f(x):\n if x: print('a)\n"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(variables_are_followed),
        cmocka_unit_test(a_stack_is_used_at_one_end),
        cmocka_unit_test(results_are_followed),
        cmocka_unit_test(the_text_is_split_as_its_own_language_splits_it),
        cmocka_unit_test(of_several_versions_the_verdict_names_the_one_that_is_used),
        cmocka_unit_test(a_notebook_is_read_by_its_code_cells),
        cmocka_unit_test(check_is_only_advised_where_it_could_help),
        cmocka_unit_test(an_attempt_is_told_from_a_test_or_a_library),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
