#include "outlets.h"

/* A first call that returns nothing has made no moves. */
#define PYTHON_LIST PYTHON, .takes_records = true, .show = "for move in @m or []: print(move)"
#define JS_LIST                                                                                    \
    JAVASCRIPT, .takes_records = true,                                                             \
                .show = "for (const move of @m || []) console.log(JSON.stringify(move))"
#define JAVA_LIST JAVA, .result = "out", .show = "@m.forEach(System.out::println)"
#define CPP_SHOW "for (auto &move : out) cout << move << endl"

static const Outlet outlets[] = {
    /* They print, and return their number of moves. */
    {PYTHON, true, .start = "total = 1", .add_call = "total += @m", .result = "total"},
    {C, true, .type = "int", .start = "int total = 1", .add_call = "total += @m",
     .result = "total"},
    {JAVA, true, .type = "long", .start = "long total = 1", .add_call = "total = total + @m",
     .result = "total"},
    {JAVASCRIPT, true, .start = "let total = 1", .add_call = "total += @m", .result = "total"},

    /* All calls share one list, or are meant to. */
    {PYTHON, true, true, .global = "moves@# = []", .add_move = "moves@#.append(@m)",
     .show = "moves@#.clear()\n@m\nfor move in moves@#: print(move)"},
    {PYTHON, true, true, .parameter = "out", .add_move = "out.append(@m)",
     .show = "out = []\n@m\nfor move in out: print(move)"},
    {PYTHON, false, true, .parameter = "out", .add_move = "out = out + [@m]",
     .show = "out = []\n@m\nfor move in out: print(move)"},
    {PYTHON, false, true, .parameter = "out", .add_move = "out.insert(0, @m)",
     .show = "out = []\n@m\nfor move in out: print(move)"},
    {PYTHON, false, .global = "moves@# = set()", .add_move = "moves@#.add(@m)",
     .show = "moves@#.clear()\n@m\nfor move in moves@#: print(move)"},
    {PYTHON, false, .parameter = "out", .add_move = "out += @m + '\\n'",
     .show = "out = ''\n@m\nprint(out)"},
    {CPP, true, .global = "std::vector<std::pair<string, string>> moves@#",
     .add_move = "moves@#.push_back({@a, @b})",
     .show = "moves@#.clear()\n@m\nfor (auto &m : moves@#) cout << m.first + m.second << endl"},
    {CPP, true, .parameter = "std::vector<std::pair<string, string>> &out",
     .add_move = "out.emplace_back(@a, @b)",
     .show = "std::vector<std::pair<string, string>> out\n@m\n"
             "for (auto &m : out) cout << m.first + m.second << endl"},
    {CPP, true, .parameter = "std::vector<string> &out", .add_move = "out.push_back(@m)",
     .show = "std::vector<string> out\n@m\n" CPP_SHOW},
    {CPP, false, .parameter = "std::vector<string> out", .add_move = "out.push_back(@m)",
     .show = "std::vector<string> out\n@m\n" CPP_SHOW},
    {CPP, false, .parameter = "std::set<string> &out", .add_move = "out.insert(@m)",
     .show = "std::set<string> out\n@m\n" CPP_SHOW},
    {JAVA, true, .global = "static List<String> moves = new ArrayList<>()",
     .add_move = "moves.add(@m)", .show = "moves.clear()\n@m\nmoves.forEach(System.out::println)"},
    {JAVA, false, .global = "static Collection<String> moves = new HashSet<>()",
     .add_move = "moves.add(@m)", .show = "moves.clear()\n@m\nmoves.forEach(System.out::println)"},
    {JAVA, false, .parameter = "StringBuilder out", .add_move = "out.append(@m).append(\"\\n\")",
     .show = "var out = new StringBuilder()\n@m\nSystem.out.println(out)"},
    {JAVA, false, .parameter = "String out", .add_move = "out += @m + \"\\n\"",
     .show = "var out = \"\"\n@m\nSystem.out.println(out)"},
    {JAVASCRIPT, true, true, .global = "let moves@# = []", .add_move = "moves@#.push(@m)",
     .show = "moves@# = []\n@m\nfor (const move of moves@#) console.log(JSON.stringify(move))"},
    {JAVASCRIPT, false, .parameter = "out", .add_move = "out.concat([@m])",
     .show = "const out = []\n@m\nfor (const move of out) console.log(move)"},

    /* Each call builds its own result. */
    {PYTHON_LIST, .is_plain = true, .start = "out = []", .add_move = "out.append(@m)",
     .add_call = "out.extend(@m)", .result = "out"},
    {PYTHON_LIST, .is_plain = true, .start = "out = []", .add_move = "out += [@m]",
     .add_call = "out = out + @m", .result = "out"},
    {PYTHON_LIST, .start = "out = []", .add_move = "out.append(@m)", .add_call = "out = @m + out",
     .result = "out"},
    {PYTHON_LIST, .start = "out = []", .add_move = "out.append(@m)", .add_call = "out = @m",
     .result = "out"},
    {PYTHON_LIST, .start = "out = []\nsame = out", .add_move = "same.append(@m)",
     .add_call = "out += @m", .result = "out"},
    {PYTHON_LIST, .start = "out = []\nsame = out", .add_move = "same.append(@m)",
     .add_call = "out = out + @m", .result = "out"},
    {JS_LIST, .is_plain = true, .start = "const out = []", .add_move = "out.push(@m)",
     .add_call = "out.push(...@m)", .result = "out"},
    {JS_LIST, .is_plain = true, .start = "let out = []", .add_move = "out.push(@m)",
     .add_call = "out = out.concat(@m)", .result = "out"},
    {JS_LIST, .start = "let out = []", .add_move = "out.push(@m)", .add_call = "out.concat(@m)",
     .result = "out"},
    {JS_LIST, .start = "let out = []", .add_move = "out.unshift(@m)", .add_call = "out.push(...@m)",
     .result = "out"},
    {JAVA_LIST, .is_plain = true, .type = "List<String>",
     .start = "List<String> out = new ArrayList<>()", .add_move = "out.add(@m)",
     .add_call = "out.addAll(@m)"},
    {JAVA_LIST, .type = "Set<String>", .start = "Set<String> out = new LinkedHashSet<>()",
     .add_move = "out.add(@m)", .add_call = "out.addAll(@m)"},
    {JAVA_LIST, .type = "Deque<String>", .start = "Deque<String> out = new ArrayDeque<>()",
     .add_move = "out.push(@m)", .add_call = "out.addAll(@m)"},
    {JAVA, true, .type = "String", .start = "String out = \"\"", .add_move = "out += @m + \"\\n\"",
     .add_call = "out += @m", .result = "out", .show = "System.out.println(@m)"},
    {CPP, true, .type = "string", .start = "string out", .add_move = "out += @m + \"\\n\"",
     .add_call = "out += @m", .result = "out", .show = "cout << @m"},

    /* The result is one expression. */
    {PYTHON_LIST, .is_plain = true, .add_move = "[@m]", .joiner = " + ", .result = "@m",
     .empty = "[]"},
    {PYTHON_LIST, .add_move = "@m", .add_call = "*@m", .joiner = ", ", .result = "[@m]",
     .empty = "[]"},
    {PYTHON, true, .add_move = "@m + '\\n'", .joiner = " + ", .result = "@m", .empty = "''",
     .show = "print(@m or '')"},
    {JS_LIST, .is_plain = true, .add_move = "@m", .add_call = "...@m", .joiner = ", ",
     .result = "[@m]", .empty = "[]"},
    {JS_LIST, .add_move = "[@m]", .joiner = ", ", .result = "[].concat(@m)", .empty = "[]"},
    {JAVASCRIPT, true, .add_move = "@m + '\\n'", .joiner = " + ", .result = "@m", .empty = "''",
     .show = "console.log(@m || '')"},
    {JAVA, true, .type = "String", .add_move = "@m + \"\\n\"", .joiner = " + ", .result = "@m",
     .empty = "\"\"", .show = "System.out.println(@m)"},

    {PYTHON_LIST, .is_plain = true, .add_move = "yield @m", .add_call = "yield from @m"},
    {PYTHON_LIST, .add_move = "yield @m", .add_call = "for step in @m: yield step"},
    {JS_LIST, .is_plain = true, .add_move = "yield @m", .add_call = "yield* @m",
     .is_generator = true},
};

const Outlet *draw_outlet(Pen *pen)
{
    for (;;) {
        const Outlet *outlet = &outlets[draw(pen, HANOI_LENGTH(outlets))];
        if (outlet->language == pen->language)
            return outlet;
    }
}
