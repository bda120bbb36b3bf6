#include "idioms.h"

#define THREE_PEGS "{'W': @N, 'X': @N, 'Y': @N}"
#define JAVA_PEGS "Map.of(\"W\", @N, \"X\", @N, \"Y\", @N)"

const Dialect dialects[LANGUAGES] = {
    [PYTHON] = {.imports = "from collections import deque\ncount = 0\n",
                .function = "def @a@#(@b)",
                .number = "",
                .name = "",
                .local = "@a = @b",
                .local_number = "@a = @b",
                .print = "print(@m)",
                .pegs = "pegs@# = " THREE_PEGS,
                .no_discs = "pegs@#.update(" THREE_PEGS ")",
                .peg = "pegs@#[@a]",
                .peg_type = "",
                .fill = "for d in range(k, 0, -1)",
                .picture = "print(pegs@#)"},
    [C] = {.imports = "#include <stdio.h>\nint count;\n",
           .function = "static @m @a@#(@b)",
           .number = "int ",
           .name = "char ",
           .local = "char @a = @b",
           .local_number = "int @a = @b"},
    [CPP] = {.imports = "#include <deque>\n#include <iostream>\n#include <map>\n#include <queue>\n"
                        "#include <set>\n#include <stack>\n#include <vector>\n"
                        "using std::cout; using std::endl; using std::string;\nint count;\n",
             .function = "@m @a@#(@b)",
             .number = "int ",
             .name = "std::string ",
             .local = "auto @a = @b",
             .local_number = "const int @a = @b",
             .print = "cout << @m << endl",
             .pegs = "std::map<string, @T> pegs@#",
             .no_discs = "pegs@#.clear()",
             .peg = "pegs@#[@a]",
             .peg_type = "@T &",
             .fill = "for (int d = k; d > 0; d--)",
             .picture = "for (auto &peg : pegs@#) cout << peg.second.size() << endl"},
    [JAVA] = {.imports = "import java.util.*;\n",
              .function = "static @m @a@#(@b)",
              .number = "int ",
              .name = "String ",
              .local = "var @a = @b",
              .local_number = "int @a = @b",
              .print = "System.out.println(@m)",
              .pegs = "static Map<String, @T> pegs@# = " JAVA_PEGS,
              .no_discs = "pegs@# = " JAVA_PEGS,
              .peg = "pegs@#.get(@a)",
              .peg_type = "@T ",
              .fill = "for (int d = k; d > 0; d--)",
              .picture = "System.out.println(pegs@#)"},
    [JAVASCRIPT] = {.imports = "let count = 0;\n",
                    .function = "function @a@#(@b)",
                    .number = "",
                    .name = "",
                    .local = "const @a = @b",
                    .local_number = "let @a = @b",
                    .print = "console.log(@m)",
                    .pegs = "let pegs@# = " THREE_PEGS,
                    .no_discs = "pegs@# = " THREE_PEGS,
                    .peg = "pegs@#[@a]",
                    .peg_type = "",
                    .fill = "for (let d = k; d > 0; d--)",
                    .picture = "console.log(JSON.stringify(pegs@#))"},
};

static const Format formats[] = {
    {PYTHON, false, "f\"@a\"", "{@a}", "{@a}"},
    {PYTHON, false, "'@a' % (@b)", "%s", "%d"},
    {PYTHON, false, "'@a'.format(@b)", "{}", "{}"},
    {PYTHON, false, "\"@a\"", "\" + @a + \"", "\" + str(@a) + \""},
    {PYTHON, true, "print(\"@a\", sep='')", "\", @a, \"", "\", @a, \""},
    {C, true, "printf(\"@a\\n\", @b)", "%c", "%d"},
    {C, true, "fprintf(stdout, \"@a\\n\", @b)", "%c", "%i"},
    {C, true, "printf(\"@a (%d)\\n\", @b, ++count)", "%c", "%2d"},
    {CPP, true, "cout << \"@a\" << endl", "\" << @a << \"", "\" << @a << \""},
    {CPP, true, "std::cout << \"@a\" << '\\n'", "\" << @a << \"", "\" << @a << \""},
    {CPP, false, "\"@a\"", "\" + @a + \"", "\" + std::to_string(@a) + \""},
    {JAVA, false, "\"@a\"", "\" + @a + \"", "\" + @a + \""},
    {JAVA, false, "String.format(\"@a\", @b)", "%s", "%d"},
    {JAVA, true, "System.out.printf(\"@a%n\", @b)", "%s", "%d"},
    {JAVA, true, "System.out.print(\"@a\\n\")", "\" + @a + \"", "\" + @a + \""},
    {JAVASCRIPT, false, "`@a`", "${@a}", "${@a}"},
    {JAVASCRIPT, false, "'@a'", "' + @a + '", "' + @a + '"},
    {JAVASCRIPT, true, "console.log('@a', @b)", "%s", "%d"},
};

const Format *draw_format(Pen *pen, bool may_print)
{
    for (;;) {
        const Format *format = &formats[draw(pen, HANOI_LENGTH(formats))];
        if (format->language == pen->language && (may_print || !format->prints))
            return format;
    }
}
