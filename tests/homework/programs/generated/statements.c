#include "statements.h"

static void write_unseen(Student *student, const char *pattern, Blanks blanks)
{
    student->pen.is_watching = true;
    write_statements(&student->pen, pattern, blanks);
    student->pen.is_watching = false;
}

/* Gives the value a name, if that is the student's habit. */
static HanoiText named(Student *student, const char *declaration, const char *stem, HanoiText value)
{
    if (!student->style.has_locals)
        return value;
    const HanoiText name = hanoi_text("%s%d", stem, ++student->locals);
    write_statements(&student->pen, declaration, (Blanks){name.text, value.text});
    return name;
}

static HanoiText formatted(Student *student, const Format *format, const char *sentence,
                           Blanks positions)
{
    const Pen *pen = &student->pen;
    HanoiText words = {""};
    HanoiText values = {""};
    for (const char *at = sentence; *at;) {
        const int length = (int)strcspn(at, "@");
        hanoi_text_add(&words, "%.*s", length, at);
        at += length;
        if (!*at)
            break;
        const HanoiText value = filled(pen, hanoi_text("%.2s", at).text, positions);
        const char *hole = at[1] == 'n' ? format->number : format->position;
        hanoi_text_add(&words, "%s", filled(pen, hole, (Blanks){value.text}).text);
        hanoi_text_add(&values, "%s%s", *values.text ? ", " : "", value.text);
        at += 2;
    }
    return filled(pen, format->whole, (Blanks){words.text, values.text});
}

static void write_print(Student *student, const Format *format, const char *sentence,
                        Blanks positions)
{
    write_statements(&student->pen, format->prints ? "@m" : student->dialect->print,
                     (Blanks){.m = formatted(student, format, sentence, positions).text});
}

/* A trace with no values would leave a format's list of them empty. */
void write_trace(Student *student)
{
    const char *trace = student->style.trace.pattern;
    const char *const *names = student->names;
    if (strchr(trace, '@'))
        write_print(student, draw_format(&student->pen, true), trace,
                    (Blanks){names[1], names[2], names[3]});
    else
        write_statements(&student->pen, or_else(student->dialect->print, "puts(@m)"),
                         (Blanks){.m = hanoi_text("\"%s\"", trace).text});
}

/* Hands a move or a call to the outlet. */
static void add(Student *student, const char *pattern, Blanks blanks)
{
    const char *joiner = student->style.outlet->joiner;
    if (joiner)
        hanoi_text_add(&student->parts, "%s%s", *student->parts.text ? joiner : "",
                       filled(&student->pen, pattern, blanks).text);
    else
        write_statements(&student->pen, pattern, blanks);
}

void write_return(Student *student)
{
    const Outlet *outlet = student->style.outlet;
    const char *result = outlet->joiner && !*student->parts.text ? outlet->empty : outlet->result;
    write_statements(&student->pen, result ? hanoi_text("return %s", result).text : "return",
                     (Blanks){.m = student->parts.text});
    student->parts = (HanoiText){""};
}

static HanoiText peg_of(Student *student, const char *position)
{
    return filled(&student->pen, student->style.has_named_pegs ? student->dialect->peg : "@a",
                  (Blanks){position});
}

static void carry_disc(Student *student, const char *from, const char *to)
{
    const Style *style = &student->style;
    Pen *pen = &student->pen;
    const End *top = &style->container->ends[style->end];
    const End *taken = &style->container->ends[style->end ^ (style->slip == SLIP_OTHER_END)];
    const HanoiText source = peg_of(student, from);
    const Blanks of_source = {source.text};
    if (pen->language == CPP) /* where taking from an empty peg is undefined */
        write_unseen(student, "need(@a.size())", of_source);
    const HanoiText disc =
        named(student, student->dialect->local_number, "disc", filled(pen, taken->take, of_source));
    const char *drop = style->slip == SLIP_DISC_STAYS ? NULL : taken->drop;
    write_statements(pen, style->has_locals ? drop : NULL, of_source);
    write_statements(pen, top->put, (Blanks){peg_of(student, to).text, disc.text});
    write_statements(pen, style->has_locals ? NULL : drop, of_source);
    write_unseen(student, "watch(pegs@#)", no_blanks);
    if (style->has_picture)
        write_statements(pen, student->dialect->picture, no_blanks);
}

void make_move(Student *student, const char *from, const char *to)
{
    const Style *style = &student->style;
    Blanks move = style->slip == SLIP_OPPOSITE ? (Blanks){to, from} : (Blanks){from, to};
    if (style->container)
        carry_disc(student, move.a, move.b);
    if (style->container && !style->has_named_pegs)
        return;
    if (!style->outlet->add_move) {
        write_print(student, style->format, style->wording.pattern, move);
        return;
    }
    const HanoiText told = style->format
                               ? formatted(student, style->format, style->wording.pattern, move)
                               : filled(&student->pen, style->wording.pattern, move);
    move.m = told.text;
    add(student, style->outlet->add_move, move);
}

void write_move(Student *student, const HanoiText *given)
{
    if (student->style.has_helper)
        write_statements(&student->pen, "tell@#(@b, @n, @a)",
                         (Blanks){given[1].text, given[2].text});
    else
        make_move(student, given[1].text, given[2].text);
}

HanoiText call_text(Student *student, const HanoiText *given, const char *passing)
{
    const Style *style = &student->style;
    HanoiText text = hanoi_text("carry%d(", student->pen.number);
    const bool has_keywords = student->pen.language == PYTHON && draw(&student->pen, 4) == 0;
    for (int i = 0; i <= style->places; i++) {
        const int role = has_keywords ? i : style->order[i];
        hanoi_text_add(
            &text, "%s%s%s%s", i > 0 ? ", " : "", has_keywords ? style->names[role] : "",
            has_keywords ? "=" : "",
            filled(&student->pen, role ? passing : "@a", (Blanks){given[role].text}).text);
    }
    if (style->outlet->parameter)
        hanoi_text_add(&text, has_keywords ? ", out=out" : ", out");
    hanoi_text_add(&text, ")");
    return text;
}

void write_call(Student *student, const HanoiText *given, Slip slip)
{
    const Style *style = &student->style;
    const char *copy = style->slip == SLIP_COPIES ? style->container->copy : NULL;
    HanoiText call = call_text(student, given, or_else(copy, "@a"));
    if (slip == SLIP_RESULT_DROPPED || slip == SLIP_STRAY_RETURN) {
        write_statements(&student->pen, slip == SLIP_STRAY_RETURN ? "return @m" : "@m",
                         (Blanks){.m = call.text});
        return;
    }
    if (style->outlet->joiner)
        call = named(student, student->dialect->local, "part", call);
    add(student, or_else(style->outlet->add_call, "@m"), (Blanks){.m = call.text});
}
