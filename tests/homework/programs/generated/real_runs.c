/* All programs of a language go into one file, which tries each at every height. A trial begins
 * with a line "#", and has a line "!" if it crashes. After a disc is carried, watch() prints "="
 * and a number for each peg, with the bit 1 << d for each disc d on it. */
#include "real_runs.h"

#include "idioms.h"
#include "support/shell.h"

/* C cannot catch the end of its stack, so the compiler's hooks count the calls. */
#define C_RUNNER(hook, start)                                                                      \
    "#include <setjmp.h>\n#include <stdio.h>\n"                                                    \
    "#define HOOK " hook " __attribute__((no_instrument_function)) void\n"                         \
    "static jmp_buf crash; static int depth, s, k, is_broken;\n"                                   \
    "HOOK __cyg_profile_func_enter(void *f, void *c) { if (++depth > 80) longjmp(crash, 1); }\n"   \
    "HOOK __cyg_profile_func_exit(void *f, void *c) { depth--; }\n"                                \
    "static void run(int starts, int tallest, void (*trial)(int, " start ")) {\n"                  \
    "  for (s = 0; s < starts; s++) for (k = 1, is_broken = 0; k <= tallest; k++) {\n"             \
    "    depth = 0; puts(\"#\");\n"                                                                \
    "    if (setjmp(crash)) is_broken = 1;\n"                                                      \
    "    if (is_broken) puts(\"\\n!\"); else trial(k, (" start "){(char)('W' + s)}); } }\n"

static const struct {
    const char *tool, *file, *command;
    const char *runner;     /* defines run() and watch() */
    const char *main, *end; /* around the calls of run() */
} tools[LANGUAGES] = {
    [PYTHON] = {"python3", "all.py", "PYTHONHASHSEED=0 PYTHONUTF8=1 python3 all.py",
                "import sys\nsys.setrecursionlimit(60)\n"
                "def watch(pegs): print('=', *[sum(1 << d for d in pegs[p]) for p in 'WXY'])\n"
                "def run(starts, tallest, trial):\n"
                " for start in 'WXY'[:starts]:\n"
                "  is_broken = False\n"
                "  for k in range(1, tallest + 1):\n"
                "   print('#')\n"
                "   try: is_broken or trial(k, start)\n"
                "   except Exception: is_broken = True\n"
                "   if is_broken: print('\\n!')\n",
                "", ""},
    [C] = {"cc", "all.c", "cc -w -finstrument-functions all.c -o all && ./all",
           C_RUNNER("", "char"), "int main(void) {\n", "}\n"},
    [CPP] = {"c++", "all.cpp", "c++ -std=c++17 -w -finstrument-functions all.cpp -o all && ./all",
             C_RUNNER("extern \"C\"",
                      "string") "void need(size_t discs) { if (discs == 0) longjmp(crash, 1); }\n"
                                "template <class T> int bits(const T &p) { int b = 0; for (int d : "
                                "p) b += 1 << d; return b; }\n"
                                "template <class T> struct Open : T {\n"
                                "  static int of(const T &p) { return bits(p.*&Open::c); } };\n"
                                "int bits(const std::stack<int> &p) { return "
                                "Open<std::stack<int>>::of(p); }\n"
                                "int bits(const std::queue<int> &p) { return "
                                "Open<std::queue<int>>::of(p); }\n"
                                "int bits(const std::priority_queue<int> &p) {\n"
                                "  return Open<std::priority_queue<int>>::of(p); }\n"
                                "template <class T> void watch(T &p) {\n"
                                "  printf(\"= %d %d %d\\n\", bits(p[\"W\"]), bits(p[\"X\"]), "
                                "bits(p[\"Y\"])); }\n",
             "int main() {\n", "}\n"},
    [JAVA] =
        {"javac", "All.java",
         "javac -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC -nowarn -proc:none -encoding UTF-8 "
         "-XDstringConcat=inline -d . All.java && java -XX:TieredStopAtLevel=1 -cp . real.All",
         "import static real.All.watch;\n",
         "class All {\n"
         "static void watch(Map<String, ? extends Collection<Integer>> pegs) {\n"
         "  String line = \"=\";\n"
         "  for (String p : List.of(\"W\", \"X\", \"Y\")) {\n"
         "    int bits = 0; for (int d : pegs.get(p)) bits += 1 << d; line += \" \" + bits; }\n"
         "  System.out.println(line); }\n"
         "static void run(int starts, int tallest, java.util.function.BiConsumer<Integer, String> "
         "trial) {\n"
         "  for (String start : List.of(\"W\", \"X\", \"Y\").subList(0, starts)) {\n"
         "    boolean isBroken = false;\n"
         "    for (int k = 1; k <= tallest; k++) {\n"
         "      System.out.println('#');\n"
         "      try { if (!isBroken) trial.accept(k, start); }\n"
         "      catch (StackOverflowError | RuntimeException e) { isBroken = true; }\n"
         "      if (isBroken) System.out.println(\"\\n!\"); } } }\n"
         "public static void main(String[] x) throws Exception {\n"
         "  System.setOut(new java.io.PrintStream(\n"
         "    new java.io.BufferedOutputStream(System.out), false, \"UTF-8\"));\n"
         "  new Thread(null, All::all, \"\", 200000).start(); }\n"
         "static void all() {\n",
         "System.out.flush(); } }\n"},
    [JAVASCRIPT] = {"node", "all.js", "node --stack-size=100 all.js",
                    "const lines = [], format = require('util').format;\n"
                    "console.log = (...all) => lines.push(format(...all));\n"
                    "const watch = pegs => lines.push('= ' + [...'WXY'].map(\n"
                    "  p => pegs[p].reduce((bits, d) => bits + (1 << d), 0)).join(' '));\n"
                    "function run(starts, tallest, trial) {\n"
                    "  for (const start of 'WXY'.slice(0, starts))\n"
                    "    for (let k = 1, isBroken = false; k <= tallest; k++) {\n"
                    "      lines.push('#');\n"
                    "      try { if (!isBroken) trial(k, start); } catch (e) { isBroken = true; }\n"
                    "      if (isBroken) lines.push('!'); } }\n",
                    "", "process.stdout.write(lines.join('\\n') + '\\n');\n"}};

static int starts_of(const Homework *work)
{
    return work->keeps_discs ? 3 : 1;
}

char *run_really(Language language, const Homework *works, int count)
{
    require_tool(tools[language].tool);
    FILE *file = fopen(tools[language].file, "w");
    assert_non_null(file);
    fprintf(file, "%s%s%s", language == JAVA ? "package real;\n" : "", dialects[language].imports,
            tools[language].runner);
    for (int i = 0; i < count; i++)
        fputs(works[i].copies.run, file);
    fputs(tools[language].main, file);
    for (int i = 0; i < count; i++)
        fprintf(file, "run(%d, %d, %strial%d);\n", starts_of(&works[i]), works[i].tallest,
                language == JAVA ? hanoi_text("Towers%d::", i).text : "", i);
    fputs(tools[language].end, file);
    assert_int_equal(fclose(file), 0);
    const Outcome outcome = shell("%s >printed", tools[language].command);
    if (outcome.status != 0)
        fail_msg("%s", outcome.err);
    return read_file("printed");
}

static void add_move(Output *output, HanoiMove move)
{
    if (output->count < HANOI_LENGTH(output->moves))
        output->moves[output->count++] = move;
}

/* Returns the rest of the line, or NULL if it names no position. */
static const char *read_position(const char *line, HanoiPosition *position)
{
    line += strcspn(line, PLACE_NAMES "\n");
    if (*line == '\n')
        return NULL;
    *position = hanoi_place(*line - 'W' + 1);
    while (*++line == 'L' || *line == 'R')
        *position = hanoi_son(*position, *line == 'R', 2);
    return line;
}

static void read_move(const char *line, const Homework *work, Output *output)
{
    if (*line == '\n' ||
        (work->trace && strncmp(line, work->trace, strcspn(work->trace, "@")) == 0))
        return;
    HanoiMove move;
    const char *rest = read_position(line, &move.from);
    if (rest && read_position(rest, &move.to) && strncmp(line, "undefined", 9) != 0)
        add_move(output, work->prints_target_first ? hanoi_reversed(move) : move);
    else
        output->is_broken = true;
}

/* The pegs must differ from what they were by one top disc, which has gone to another. */
static void read_pegs(const char *line, long *pegs, Output *output)
{
    long gains[3];
    int from = 0;
    int to = 0;
    for (int i = 0; i < 3; i++) {
        char *end = NULL;
        gains[i] = strtol(line + 1, &end, 10) - pegs[i];
        line = end;
        from = gains[i] < gains[from] ? i : from;
        to = gains[i] > gains[to] ? i : to;
    }
    const long disc = pegs[from] & -pegs[from];
    output->is_broken |=
        from == to || gains[from] != -disc || gains[to] != disc || gains[3 - from - to] != 0;
    pegs[from] -= disc;
    pegs[to] += disc;
    add_move(output, (HanoiMove){hanoi_place(from + 1), hanoi_place(to + 1)});
}

static void read_trial(const char **printed, const Homework *work, int start, int height,
                       Output *output)
{
    assert_memory_equal(*printed, "#\n", 2);
    const char *line = *printed + 2;
    *printed = line + strcspn(line, "#");
    output->is_broken = memchr(line, '!', (size_t)(*printed - line)) != NULL;
    output->count = 0;
    long pegs[3] = {0};
    pegs[start] = (2L << height) - 2;
    for (; !output->is_broken && line < *printed; line = strchr(line, '\n') + 1)
        if (!work->keeps_discs)
            read_move(line, work, output);
        else if (*line == '=')
            read_pegs(line, pegs, output);
}

void read_outputs(const char **printed, const Homework *work, Outputs *outputs)
{
    for (int start = 0; start < starts_of(work); start++)
        for (int height = 1; height <= work->tallest; height++)
            read_trial(printed, work, start, height, &outputs->from[start][height]);
}
