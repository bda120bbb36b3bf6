/* Programs in real languages: styles that must be read, and traps that must not give a false
 * verdict. real_languages_test.c checks the common forms against the languages themselves. */
#include "cases.h"

#include "homework/programs/program_text.h"

TEST(right_programs_in_many_styles_are_proved)
{
    static const Case cases[] = {
        {"class T:\n def h(self, n: int, a='A', b: str = 'B', c='C') -> None:\n  if n < 0: raise "
         "E()\n"
         "  if n:\n   self.h(n-1, a, c, b)\n   self.k += 1\n   self.say(a, b)\n   self.h(n-1, c, "
         "b, a)\n"
         " def say(self, x, y):\n  self.moves.append({'from': x, 'to': y})\n",
         "moves; h carries the tower from a to b"},
        {"def solve(k):\n  out = []\n  def h(a, c, b, n, out):\n    if n > 0:\n      h(a, b, c, "
         "n-1, out)\n"
         "      out.append([a, b]); print(a, b)\n      h(c, a, b, (n-1), out)\n  h(1, 2, 3, k, "
         "out)\n",
         "moves; h carries the tower from a to b"},
        {"def h(n, a, b, c):\n if n:\n  yield from h(n-1, a, c, b)\n  yield a, b\n  yield from "
         "h(n-1, c, b, a)\n",
         RIGHT},
        {"def h(n, a, b, c):\n if n == 0: return []\n return h(n-1, a, c, b) + [(a, b)] + h(n-1, "
         "c, b, a)\n",
         RIGHT},
        {"def h(n, a, b, c):\n if n == 0: return 0\n k = h(n-1, a, c, b)\n print(a, b)\n return k "
         "+ 1 + h(n-1, c, b, a)\n",
         RIGHT},
        {"def h(n, a, b, c):\n if n <= 0: print('none')\n elif n == 1: return print('disc 1:', a, "
         "b)\n"
         " else:\n  h(n-1, a, c, b)\n  print('disc', n, a, b)\n  h(n-1, c, b, a)\n",
         RIGHT},
        {PY("b.append(a.pop())"), RIGHT},
        {PY("print('from', a, 'to', b, 'using', c)"), RIGHT},
        {SUM("s = 6 - a - b", "s", "1, 3"), "moves; h carries the tower from a to b"},
        {SUM("pass", "3 - (b + a)", "0, 2"), RIGHT},
        {"let k = 0\n" JS("console.log(`${++k}: ${a} ${b}`)"), RIGHT},
        {PY("print 'from %s to %s' % (a, b)"), RIGHT},
        {PY("print('from', a, \\\n'to', b)"), RIGHT},
        {PY("print(b, 'gets a disc from', a)"), RIGHT},
        {"def fact(n): return n * fact(n-1)\n" PY(PY_MOVE) "for i in range(3): h(i, *'ABC')\n",
         RIGHT},
        {"def t(n, a, c, d, b):\n if n:\n  t(n-1, a+'L', b, d, c)\n  t(n-1, a+'R', f'{a}L', b, "
         "d)\n  print(a, b)\n"
         "  t(n-1, c, a, b+'R', b+'L')\n  t(n-1, d, a, c, b+'R')\n",
         RIGHT ": longer than f, first at height 3; t carries the tree from a to b"},
        {"void h(int, char, char, char);\n#define N 3\n" C(C_MOVE), RIGHT},
        {"void h(int n, int a, int b, int c, int *k)\n{\nif (!n) return;\nh(n-1, a, c, b, "
         "k);\n(*k)++;\n"
         "std::cout << a << b;\nstd::cout << std::endl;\nh(n-1, c, b, a, k);\n}\n",
         RIGHT},
        {"class T { static void h(int n) { h(n, 'A', 'B', 'C'); }\n" C(JAVA_MOVE) "}", RIGHT},
        {"const say = (x, y) => console.log(x, y)\n" JS(
             "say(a, b)") "exports.h = h; s.split(/['\"]/)",
         RIGHT},
        {"/*\ndef h(n, a, b, c):\n  h(n, a, b, c)\n*/\n" C(C_MOVE), RIGHT}};
    assert_cases(cases, HANOI_LENGTH(cases), true);
}

TEST(wrong_programs_that_look_right_fail)
{
    static const Case cases[] = {
        {PY("print('to', a, 'from', b)"), "fails at height 2"},
        {PY("print('go\xC2\xA0to', a, 'and\xC2\xA0"
            "from', b)"),
         "fails at height 2"},
        {PY("print(a, b, sep='<-')"), "fails at height 2"},
        {PY("print('{1} to {0}'.format(a, b))"), "fails at height 2"},
        {"def m(a, b): print(b, a)\n" PY("m(a, b)"), "fails at height 2"},
        {"def m(a, b): print(a, b)\n" PY("m(b=a, a=b)"), "fails at height 2"},
        {"def m(a, b):\n  return\n  print(a, b)\n" PY("m(a, b)"), "fails at height 1"},
        {"def h(n, a, b):\n if n: h(n-1, a, 6-a-b); print(a, b); h(n-1, b, 6-a-b)\n",
         "fails at height 2"},
        {PY("if n > 1: print(a, b); return"), "fails at height 1"},
        {PY("if n != 5: print(a, b)"), "fails at height 5"},
        {C("/* \" */ if (n > 3); else " C_MOVE " /* \" */"), "fails at height 4"},
        {C("if (n > 0)\n    if (n > 4) ;\n  else " C_MOVE), "fails at height 5"},
        {JS("if (n > 2) return\n" JS_MOVE), "fails at height 3"},
        {"void h(int n, char a, char b, char c) {\nif (n > 0)\n  h(n-1, a, c, b);\n  " C_MOVE
         "\n  h(n-1, c, b, a);\n}",
         "it never stops"},
        {"procedure t(n; a,b,c); begin if n > 1 then\n t(n-1, a,c,b);\n move(a, b);\n t(n-1, "
         "c,b,a) end",
         "it never stops"}};
    assert_cases(cases, HANOI_LENGTH(cases), true);
}

TEST(whatever_might_do_something_else_is_refused_with_its_line)
{
    static const Case cases[] = {
        {PY("for i in [1]: print(a, b)"), "line 4, column 3: this is a loop"},
        {PY("if n != 30: print(a, b)"), "line 4, column 6: only a base case at a height from 0"},
        {PY("if a != 'A': print(a, b)"), "line 4, column 6: this condition decides what is moved"},
        {PY("if n === 1: print(a, b)"), "expected a comparison"},
        {"def h(int n, a, b, c):\n" PY_BODY(PY_MOVE), "expected the name of a parameter"},
        {PY("'''\n  print(a, b)\n  ''' # print(a, b)"),
         "line 1, column 5: no line of this function prints"},
        {PY("print(n, a, b); print(a, b)"), "unclear which of them are moves"},
        {SUM("s = 6 - a - b", "s", "0, 2"), "line 7, column 6: expected one of the pegs 1 2 3"},
        {SUM("s = 6 - a - a", "s", "1, 3"),
         "line 4, column 12: this is not known to be one of the pegs"},
        {SUM("s = 5 - a - b", "s", "1, 3"), "line 3"},
        {SUM("global s; s = 6 - a - b", "s", "1, 3"), "line 4"},
        {SUM("if n < 4: s = 6 - a - b", "s", "1, 3"), "line 4"},
        {SUM("s = 3 - a - b", "6 - a - b", "1, 2"), "line 4"},
        {JS("console.log((a, b));"), "a comma inside these brackets"},
        {PY("n -= 1; print(a, b)"), "line 5, column 5: expected n-1"},
        {PY("n > 9 or print(a, b)"), "line 4"},
        {PY("print(a, b) if n < 9 else 0"), "line 4"},
        {PY("print(a, b if n < 9 else c)"), "line 4, column 17: only a base case"},
        {PY("print(a, b, end=exit())"), "line 4"},
        {PY("print(a, b, file=log)"), "line 4"},
        {PY("print(f'{a} {b} {exit()}')"), "line 4, column 20: this ends the program"},
        {PY("print('{a} to {b}')"), "line 4, column 3: this is worded like a move"},
        {PY("print(a, b, c)"), "names exactly two positions, but this names 3"},
        {PY("print(a, b); print('A to C')"), "line 4, column 16"},
        {PY("print('now', a, b); print(a, 'to', b)"), "unclear which of them are moves"},
        {PY("print(b, 'takes a disc off', a)"),
         "line 4, column 3: this is only right if the move names its target first"},
        {PY("print('disc', n-1, a, b)"), "line 4"},
        {PY("print('disc 1', a, b)"), "a number that is not always its disc's"},
        {PY("print('disc ' + n, a, b)"), "which Python cannot add"},
        {PY("print('%.0s%s' % (a, b))"), "has no value that fits"},
        {PY("print(a, b, typo)"), "nothing gives 'typo' a value"},
        {PY("print({a, b})"), "names no position that can be followed"},
        {PY("move(a, b)"), "what move does is not known"},
        {PY("print(aL, b)"), "'aL' a value here; a leg is written as in a+\"L\""},
        {PY("print(a+L, b)"), "'L' a value here; a leg is written"},
        {PY("count += 1; print(a, b)"), "say 'global count'"},
        {PY("m = 0; m.append((a, b))"), "it is unclear what this adds to"},
        {PY("yield a, b"),
         "line 3, column 3: the moves that this call gives back are not handed on"},
        {PY("if n == 1: m.append((a, b))\n  else: print(a, b)"), "unclear which of them are moves"},
        {PY("print(a, b)\n\th(n-1, a, b, c)"),
         "line 5, column 2: this line and the one before mix tabs"},
        {PY("print(a, b)\n   pass"), "line 5, column 4: this line is not indented as line 2"},
        {"@cache\n" PY(PY_MOVE), "line 1, column 1: this may change what h does"},
        {"async " PY(PY_MOVE), "line 1"},
        {PY(PY_MOVE) "def h(n, a, b, c): pass\n",
         "line 6, column 5: this replaces the h of line 1"},
        {PY(PY_MOVE) "h = cache(h)\n", "gives the name h to something else"},
        {PY(PY_MOVE) "from other import h\n", "gives the name h to something else"},
        {PY(PY_MOVE) "print = len\n", "what print does"},
        {"def h(n, a, b, print):\n if n: h(n-1, a, print, b); print(a, b)\n", "what print does"},
        {"def h(n, a, b, c=3):\n if n: h(n-1, a, c); print(a, b)\n",
         "expected 4 arguments for h, but found 3"},
        {"class T:\n def h(self, n, a, b, c):\n  if n: h(n-1, a, c, b)\n", "what h does"},
        {"def h(n, a, b, c):\n if n < 0: return\n h(n-1, a, c, b)\n print(a, b)\n",
         "line 3, column 2: this still runs when n is 0"},
        {"def h(n, a, b, c):\n if n == 0: raise E\n h(n-1, a, c, b)\n print(a, b)\n",
         "line 2, column 13: this still runs"},
        {"def h(n, a, b, c):\n if n: h(n-1, a, c, b); h(1, a, b, c); print(a, b)\n",
         "beyond the limit of 12 calls"},
        {"def h(n):\n print(n)\n", "line 1, column 5: no function here"},
        {C("h(n--, a, b, c);"), "line 4, column 5: expected n-1"},
        {C("printf(\"%d %c %c\", --n, a, b);"), "line 5, column 5: expected n-1"},
        {C("printf(\"%d %c %c\", n++, a, b);"), "line 5, column 5: expected n-1"},
        {C("printf(\"%s %s\", a, b);"), "has no value that fits"},
        {C("printf(\"%c\", a, b);"), "no % for some of its values"},
        {C("printf(\"%c\\0%c\", a, b);"), "line 4"},
        {C("if (n = 1) " C_MOVE), "expected a comparison, such as =="},
        {C("// so \\\n" C_MOVE), "no line of this function prints"},
        {C("\n#if 0\n" C_MOVE "\n#endif"), "line 5"},
        {C("k = h(n-1, a, b, c) + h(n-1, b, a, c);"), "which of these calls is made first"},
        {"#define b c\n" C(C_MOVE), "b is a macro"},
        {"#define printf(...)\n" C(C_MOVE), "printf is a macro"},
        {"void h(int n, int a, int b, int c, vector<P> m) { if (n) { h(n-1, a, c, b, m);\n"
         "m.push_back({a, b}); } }",
         "changes only a copy"},
        {JAVA("System.out.println(a + b);"), "a + that is not known to join"},
        {JAVA("System.out.println(a + ' ' + b);"), "a + that is not known to join"},
        {JAVA("// \\u000a return;\n" JAVA_MOVE), "this sign may change"},
        {JS("n < 9 && console.log(a, b);"), "line 4"},
        {JS("console.log('${a} ${b}');"), "no line of this function prints"},
        {JS("// \xE2\x80\xA8 return\n" JS_MOVE), "this sign may change"},
        {JS("m.push([a, b]); m.length = 0;"), "moves may be lost"},
        {JS(JS_MOVE) "console.log = () => {};", "line 4"},
        {JS("h(n-1, a, b = c, c);"), "line 4"}};
    assert_cases(cases, HANOI_LENGTH(cases), false);
}

/* Each line with its number, and with brackets around the arguments of its statement. */
static HanoiText listing_of(const HanoiProgram *program)
{
    HanoiText all = {""};
    HanoiLineText line;
    for (int index = 0; hanoi_line_text(program, 0, index, &line); index++) {
        hanoi_text_add(&all, "%d|", line.number);
        const int count =
            line.statement == HANOI_NONE ? 0 : program->statements[line.statement].argument_count;
        for (size_t at = 0; line.shown.text.text[at]; at++) {
            bool begins = false;
            bool ends = false;
            for (int i = 0; i < count; i++) {
                begins |= line.shown.begins[i] == at;
                ends |= line.shown.ends[i] == at + 1;
            }
            hanoi_text_add(&all, "%s%c%s", begins ? "[" : "", line.shown.text.text[at],
                           ends ? "]" : "");
        }
        hanoi_text_add(&all, "\n");
    }
    return all;
}

TEST(the_code_panel_gets_the_students_own_lines)
{
    HanoiProgram *program = program_of(
        "class T:\n\tdef h(self, n, src, to, c):\n\t\t'''So.'''\n\t\tif n > 0:  # base\n\n"
        "\t\t\tself.h(n-1, src,\n   c, to); print(f'{to} from {src}')\n\t\t\tself.h(n-1, c, to, "
        "src)\n");
    assert_string_equal(listing_of(program).text, "2|def h(self, n, src, to, c):\n"
                                                  "4|    if n > 0:\n"
                                                  "6|        self.h(n-1, [src], [c], [to]);\n"
                                                  "7|        print(f'{[to]} from {[src]}')\n"
                                                  "8|        self.h(n-1, [c], [to], [src])\n");
    assert_true(hanoi_program_exchange(program, (HanoiExchange){0, 1, 0, 1}));
    assert_contains(listing_of(program).text, "print(f'{[src]} from {[to]}')");
    free(program);
}

TEST(a_text_too_long_to_keep_is_shown_in_the_panels_spelling)
{
    HanoiProgram *program = program_of(hanoi_text(PY("print(a,%*sb)"), 500, "").text);
    assert_contains(listing_of(program).text, "4|  move([a], [b])\n");
    free(program);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(right_programs_in_many_styles_are_proved),
        cmocka_unit_test(wrong_programs_that_look_right_fail),
        cmocka_unit_test(whatever_might_do_something_else_is_refused_with_its_line),
        cmocka_unit_test(the_code_panel_gets_the_students_own_lines),
        cmocka_unit_test(a_text_too_long_to_keep_is_shown_in_the_panels_spelling),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
