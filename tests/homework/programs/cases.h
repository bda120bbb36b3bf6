/* Small programs in real languages, each with what must be said of it. */
#ifndef TEST_CASES_H
#define TEST_CASES_H

#include "programs.h"

/* The textbook's recursion, around the statements that make its move. */
#define PY_BODY(move) "  if n == 0: return\n  h(n-1, a, c, b)\n  " move "\n  h(n-1, c, b, a)\n"
#define PY(move) "def h(n, a, b, c):\n" PY_BODY(move)
#define BODY(move)                                                                                 \
    " {\n  if (n == 0) return;\n  h(n-1, a, c, b);\n  " move "\n  h(n-1, c, b, a);\n}\n"
#define C(move) "void h(int n, char a, char b, char c)" BODY(move)
#define JAVA(move) "class T { static " C(move) "}\n"
#define JS(move) "function h(n, a, b, c)" BODY(move)

#define SUM(first, spare, pegs)                                                                    \
    "def h(n, a, b):\n if n == 0: return\n " first "\n h(n-1, a, " spare                           \
    ")\n print(a, b)\n h(n-1, " spare ", b)\nh(5, " pegs ")\n"

#define PY_MOVE "print(a, b)"
#define C_MOVE "printf(\"%c %c\\n\", a, b);"
#define JAVA_MOVE "System.out.println(a + \" \" + b);"
#define JS_MOVE "console.log(a, b);"

#define RIGHT "right for every height"

typedef struct {
    const char *text, *verdict; /* a part of the verdict, or of the refusal */
} Case;

/* Either all are read, or all are refused. */
void assert_cases(const Case *cases, size_t count, bool are_read);

#endif
