#include "pen.h"

const Blanks no_blanks = {0};

int draw(Pen *pen, int bound)
{
    return random_below(&pen->seed, bound);
}

HanoiText filled(const Pen *pen, const char *pattern, Blanks blanks)
{
    static const char letters[] = "abmnTN#";
    char number[12];
    snprintf(number, sizeof number, "%d", pen->number);
    const char *const values[] = {blanks.a,  blanks.b,  blanks.m, pen->height,
                                  pen->type, pen->made, number};
    HanoiText text = {""};
    for (const char *at = pattern; *at;) {
        const int length = (int)strcspn(at, "@");
        hanoi_text_add(&text, "%.*s", length, at);
        at += length;
        if (*at) {
            const char *value = values[strchr(letters, at[1]) - letters];
            assert_non_null(value);
            hanoi_text_add(&text, "%s", value);
            at += 2;
        }
    }
    return text;
}

static void append(char *text, size_t size, const char *line)
{
    const size_t length = strlen(text);
    assert_true((size_t)snprintf(text + length, size - length, "%s\n", line) < size - length);
}

void write_line(Pen *pen, const char *line)
{
    HanoiText whole = {""};
    for (int i = 0; i < pen->depth; i++)
        hanoi_text_add(&whole, "%s", pen->margin);
    const char *comment = draw(pen, 2) ? " // it's }" : " /* return; */";
    if (pen->language == PYTHON)
        comment = " # it's \"{\"";
    hanoi_text_add(&whole, "%s%s", line, draw(pen, 8) ? "" : comment);
    append(pen->copies->run, sizeof pen->copies->run, whole.text);
    if (!pen->is_watching)
        append(pen->copies->handed_in, sizeof pen->copies->handed_in, whole.text);
}

void write_statements(Pen *pen, const char *pattern, Blanks blanks)
{
    if (!pattern)
        return;
    const bool is_bare =
        pen->language == PYTHON || (pen->language == JAVASCRIPT && pen->number % 2);
    const HanoiText text = filled(pen, pattern, blanks);
    for (const char *at = text.text; *at; at += *at == '\n') {
        const int length = (int)strcspn(at, "\n");
        write_line(pen, hanoi_text("%.*s%s", length, at, is_bare ? "" : ";").text);
        at += length;
    }
}

void open_block(Pen *pen, const char *head, bool has_braces)
{
    const char *brace = has_braces ? " {" : "";
    write_line(pen, hanoi_text("%s%s", head, pen->language == PYTHON ? ":" : brace).text);
    pen->depth++;
}

void close_block(Pen *pen, bool has_braces)
{
    pen->depth--;
    if (pen->language != PYTHON && has_braces)
        write_line(pen, "}");
}
