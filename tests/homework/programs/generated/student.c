/* The recursive function, with its base case and its slip, and the program around it. */
#include "statements.h"

/* Opens `if n == 1`, or another way to say that. */
static void open_if(Student *student, const char *relation, int bound, bool has_braces)
{
    Pen *pen = &student->pen;
    const char *n = pen->height;
    if (student->style.slip == SLIP_OTHER_BOUND) {
        bound += draw(pen, 2);
        relation = (const char *[]){"==", "<", "<=", ">", ">=", "!="}[draw(pen, 6)];
    }
    HanoiText test = hanoi_text("%s %s %d", n, relation, bound);
    if (strcmp(relation, ">") == 0 && draw(pen, 2))
        test = draw(pen, 2) ? hanoi_text("%d < %s", bound, n) : hanoi_text("%s>=%d", n, bound + 1);
    open_block(pen, hanoi_text(pen->language == PYTHON ? "if %s" : "if (%s)", test.text).text,
               has_braces);
}

static void slip_in_arguments(Student *student, Slip slip, HanoiText *given, int count)
{
    static const char *const heights[] = {"@n", "@n-2", "--@n", "@n - 1 - 1"};
    Pen *pen = &student->pen;
    const int one = 1 + draw(pen, count);
    const int other = one < count ? one + 1 + draw(pen, count - one) : 1;
    const HanoiText old = given[one];
    if (slip == SLIP_EXCHANGE) {
        given[one] = given[other];
        given[other] = old;
    } else if (slip == SLIP_OTHER_POSITION) {
        given[one] = hanoi_text("%s", student->names[1 + draw(pen, student->style.places)]);
    } else if (slip == SLIP_OTHER_HEIGHT) {
        given[0] = filled(pen, heights[draw(pen, HANOI_LENGTH(heights))], no_blanks);
    } else if (slip == SLIP_REASSIGN) {
        write_statements(pen, "@a = @b", (Blanks){student->style.names[1], student->names[3]});
    }
}

/* `spelt` is "ab" for a move, or a call's positions, such as "aLcbd". */
static void write_step(Student *student, const char *spelt, bool is_at_one)
{
    const Style *style = &student->style;
    Pen *pen = &student->pen;
    HanoiText given[5] = {filled(pen, is_at_one ? "1" : student->names[0], no_blanks)};
    int count = 0;
    for (const char *at = spelt; *at; at++)
        if (*at >= 'a')
            given[++count] = hanoi_text("%s", student->names[*at - 'a' + 1]);
        else
            hanoi_text_add(&given[count], " + \"%c\"", *at);
    const Slip slip = student->step++ == style->victim ? style->slip : NO_SLIP;
    slip_in_arguments(student, slip, given, count);
    if (slip == SLIP_AT_ONE_HEIGHT) {
        const int height = 2 + draw(pen, style->places == 3 ? TALLEST_HOMEWORK - 1 : 4);
        student->work->tallest = HANOI_MAX(student->work->tallest, height);
        student->work->may_be_refused |= height > 5;
        open_if(student, "!=", height, true);
    }
    for (int i = slip == SLIP_REPEAT ? -1 : 0; i < 1; i++)
        if (slip == SLIP_OMIT)
            write_statements(pen, "count += 0", no_blanks);
        else if (count > 2)
            write_call(student, given, slip);
        else
            write_move(student, given);
    if (slip == SLIP_AT_ONE_HEIGHT)
        close_block(pen, true);
    if (count == 2 && slip == SLIP_STRAY_RETURN)
        write_return(student);
    if (count == 2 && style->counts)
        write_statements(pen, pen->language == PYTHON ? "count += 1" : "count++", no_blanks);
}

static void write_steps(Student *student)
{
    static const char *const steps[2][6] = {{"acb", "ab", "cba"},
                                            {"aLcbd", "aRdaLb", "ab", "cbLabR", "dbRac"}};
    const Style *style = &student->style;
    for (const char *const *step = steps[style->places - 3]; *step; step++) {
        const bool is_move = strlen(*step) == 2;
        const bool is_guarded =
            style->form == GUARDED_CALLS && !is_move && style->slip != SLIP_NO_BASE_CASE;
        if (is_guarded)
            open_if(student, ">", 1, true);
        if (is_move && style->form == CALL_AT_ONE)
            write_step(student, style->places == 3 ? "abc" : "abcd", true);
        else
            write_step(student, *step, false);
        if (is_guarded)
            close_block(&student->pen, true);
    }
}

static void end_base_case(Student *student)
{
    const Slip slip = student->style.slip;
    if (slip == SLIP_NO_RETURN || slip == SLIP_BARE_RETURN)
        write_statements(&student->pen, slip == SLIP_NO_RETURN ? "count += 0" : "return",
                         no_blanks);
    else
        write_return(student);
    student->parts = (HanoiText){""};
}

/* Returns whether the end of the function can still be reached. */
static bool write_cases(Student *student)
{
    const Form form = student->style.form;
    Pen *pen = &student->pen;
    const bool has_braces = student->style.slip != SLIP_NO_BRACES;
    const bool is_joined = student->style.outlet->joiner != NULL;
    if (form == GUARDED_CALLS || student->style.slip == SLIP_NO_BASE_CASE) {
        write_steps(student);
        return true;
    }
    if (form == ABOVE_ZERO) {
        open_if(student, ">", 0, has_braces);
        write_steps(student);
        if (is_joined)
            write_return(student);
        close_block(pen, has_braces);
        return true;
    }
    /* Java refuses a statement after a `return` that no `if` governs. */
    const bool is_braced = has_braces || form >= ELSE_AT_ONE || pen->language == JAVA;
    open_if(student, draw(pen, 2) ? "==" : "<=", form != RETURN_AT_ZERO, is_braced);
    if (form != RETURN_AT_ZERO)
        write_step(student, "ab", false);
    if (form != ELSE_AT_ONE || is_joined)
        end_base_case(student);
    close_block(pen, is_braced);
    if (form != ELSE_AT_ONE) {
        write_steps(student);
        return true;
    }
    open_block(pen, "else", has_braces);
    write_steps(student);
    if (is_joined)
        write_return(student);
    close_block(pen, has_braces);
    return !is_joined;
}

static void write_body(Student *student)
{
    const Style *style = &student->style;
    Pen *pen = &student->pen;
    if (pen->language == PYTHON)
        write_line(pen, draw(pen, 2) ? "global count"
                                     : "'''Carries\nthem: print(a, b)'''; global count");
    memcpy((void *)student->names, (const void *)style->names, sizeof student->names);
    student->names[0] = draw(pen, 2) ? "@n-1" : "@n - 1";
    if (style->has_aliases) {
        write_statements(pen, student->dialect->local_number,
                         (Blanks){"rest", filled(pen, "@n - 1", no_blanks).text});
        student->names[0] = "rest";
        const int role = 1 + draw(pen, 3);
        write_statements(pen, style->has_reference ? "auto &@a = @b" : student->dialect->local,
                         (Blanks){"alias", style->names[role]});
        student->names[role] = "alias";
    }
    if (style->trace.pattern)
        write_trace(student);
    write_statements(pen, style->outlet->start, no_blanks);
    if (write_cases(student) && style->outlet->result && style->slip != SLIP_NO_LAST_RETURN)
        write_return(student);
}

static HanoiText parameter_text(Student *student, const char *name)
{
    const Style *style = &student->style;
    const char *type = student->dialect->name;
    if (name == style->names[0])
        type = student->dialect->number;
    else if (style->slip == SLIP_COPIES && student->pen.language == CPP)
        type = "@T ";
    else if (style->container && !style->has_named_pegs)
        type = student->dialect->peg_type;
    return hanoi_text("%s%s", filled(&student->pen, type, no_blanks).text, name);
}

static void open_function(Student *student, const char *name, const char *parameters,
                          const char *type)
{
    Pen *pen = &student->pen;
    const char *heading = student->dialect->function;
    if (student->style.outlet->is_generator && !pen->is_watching)
        heading = "function* @a@#(@b)";
    else if (pen->language == JAVASCRIPT && draw(pen, 2))
        heading = "const @a@# = (@b) =>";
    open_block(pen, filled(pen, heading, (Blanks){name, parameters, or_else(type, "void")}).text,
               true);
}

static void write_helper(Student *student)
{
    const HanoiText parameters = hanoi_text("%s, %s, %s", parameter_text(student, "there").text,
                                            parameter_text(student, student->pen.height).text,
                                            parameter_text(student, "here").text);
    open_function(student, "tell", parameters.text, NULL);
    make_move(student, "here", "there");
    close_block(&student->pen, true);
}

static void write_recursion(Student *student)
{
    const Style *style = &student->style;
    HanoiText parameters = {""};
    for (int i = 0; i <= style->places; i++)
        hanoi_text_add(&parameters, "%s%s", i > 0 ? ", " : "",
                       parameter_text(student, style->names[style->order[i]]).text);
    if (style->outlet->parameter)
        hanoi_text_add(&parameters, ", %s", style->outlet->parameter);
    open_function(student, "carry", parameters.text, style->outlet->type);
    write_body(student);
    close_block(&student->pen, true);
}

/* The tower is built with the student's own way of putting a disc, so that end is the top. */
static void write_trial(Student *student)
{
    const Style *style = &student->style;
    const Dialect *dialect = student->dialect;
    Pen *pen = &student->pen;
    pen->is_watching = true;
    open_function(student, "trial", hanoi_text("%sk, %sstart", dialect->number, dialect->name).text,
                  NULL);
    if (style->container) {
        write_statements(pen, dialect->no_discs, no_blanks);
        open_block(pen, dialect->fill, true);
        write_statements(pen, style->container->ends[style->end].put,
                         (Blanks){filled(pen, dialect->peg, (Blanks){"start"}).text, "d"});
        close_block(pen, true);
    }
    HanoiText given[5] = {{"k"}};
    for (int i = 0, place = 0; i <= style->places; i++)
        if (style->order[i] != 0)
            given[style->order[i]] =
                hanoi_text(pen->language == C ? "'%c'" : "\"%c\"", PLACE_NAMES[place++]);
    const bool passes_pegs = style->container && !style->has_named_pegs;
    write_statements(
        pen, or_else(style->outlet->show, "@m"),
        (Blanks){.m = call_text(student, given, passes_pegs ? dialect->peg : "@a").text});
    close_block(pen, true);
    pen->is_watching = false;
}

Homework write_homework(Language language, int number, uint64_t seed)
{
    Homework work = {0};
    Student student = {
        {language, seed, &work.copies, number}, .dialect = &dialects[language], .work = &work};
    Pen *pen = &student.pen;
    student.style = draw_style(pen);
    const Style *style = &student.style;
    work.places = style->places;
    work.tallest = style->places == 3 ? 7 : 4;
    work.keeps_discs = style->container != NULL;
    work.prints_target_first = names_target_first(style->wording.pattern);
    work.trace = style->trace.pattern;
    work.may_be_refused = !is_plain(style);
    pen->height = style->names[0];
    pen->margin = (const char *[]){"\t", "  ", "    "}[draw(pen, 3)];
    if (language == JAVA) {
        open_block(pen, hanoi_text("class Towers%d", number).text, true);
        write_statements(pen, "static int count", no_blanks);
    }
    write_statements(pen, style->outlet->global, no_blanks);
    if (style->container) {
        pen->type = style->container->type;
        pen->made = style->container->made;
        write_statements(pen, student.dialect->pegs, no_blanks);
    }
    if (style->has_helper)
        write_helper(&student);
    write_recursion(&student);
    write_trial(&student);
    if (language == JAVA)
        close_block(pen, true);
    return work;
}
