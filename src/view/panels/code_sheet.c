#include "code_sheet.h"

#include "base/arithmetic.h"

#include <string.h>

enum { INDENT = 2, MOST_HEAD_ROWS = 3, MOST_INDENT = 12 };

float sheet_columns(const Sheet *sheet, int count)
{
    return MONO_ADVANCE * (float)(sheet->style.size * count);
}

int sheet_rows_left(const Sheet *sheet)
{
    return (int)(sheet->rest.h / sheet->row + 0.01f);
}

int sheet_rows_for(const Sheet *sheet, const char *text, float width)
{
    const char *rest = text;
    text_take_line(sheet->canvas, sheet->style, &rest, width);
    return 1 + text_count_lines(sheet->canvas, sheet->style, rest,
                                width - sheet_columns(sheet, INDENT));
}

void sheet_draw_wrapped(const Sheet *sheet, Style style, Box box, const char *text)
{
    for (int line = 0, rows = (int)lroundf(box.h / sheet->row); line < rows && *text; line++) {
        if (line == 1)
            cut_left(&box, sheet_columns(sheet, INDENT));
        const HanoiText part = line + 1 == rows
                                   ? hanoi_text("%s", text)
                                   : text_take_line(sheet->canvas, style, &text, box.w);
        text_line(sheet->canvas, style, cut_top(&box, sheet->row), ALIGN_LEFT, part.text);
    }
}

void sheet_draw_patch(const Sheet *sheet, Box box, Colour colour)
{
    const float unit = sheet->canvas->unit;
    frame_box(sheet->canvas->frame, box_inset(box, -0.45f * unit, 0), 0.25f * unit, colour);
}

void sheet_draw_omission(Sheet *sheet, int count, const char *noun)
{
    Style style = sheet->style;
    style.colour = sheet->canvas->theme->muted;
    text_line(sheet->canvas, style, cut_top(&sheet->rest, sheet->row), ALIGN_LEFT,
              hanoi_text("  ⋮ %s", hanoi_counted((uint64_t)count, noun).text).text);
}

HanoiText sheet_call_length(const Canvas *canvas, const CallsDescription *calls,
                            const HanoiCall *call)
{
    if (calls->never_ends)
        return hanoi_text("?");
    return hanoi_text("%s", call->length > 999999999 ? canvas->shown->labels->many
                                                     : hanoi_grouped(call->length).text);
}

static size_t indent_of(const CodeLine *line)
{
    return strspn(line->text.text, " ");
}

/* The part of the rows that is left for the line's letters. */
static Box past_indent(const Sheet *sheet, const CodeLine *line, Box rows)
{
    cut_left(&rows,
             sheet_columns(sheet, sheet->gutter + HANOI_MIN((int)indent_of(line), MOST_INDENT)));
    return rows;
}

static int rows_of(const Sheet *sheet, const CodeLine *line)
{
    return sheet_rows_for(sheet, line->text.text + indent_of(line),
                          past_indent(sheet, line, sheet->rest).w);
}

/* The lines of a body that are on show: those from `first` up to `end`, and the blamed one. */
typedef struct {
    const CodeLine *lines;
    int count, first, end;
    int blamed;    /* by the verdict; or HANOI_NONE */
    int most_rows; /* of one line */
} Excerpt;

/* The first line on show from this one on, or the count. */
static int next_kept(const Excerpt *excerpt, int line)
{
    const int next = line < excerpt->end ? HANOI_MAX(line, excerpt->first) : excerpt->count;
    return excerpt->blamed >= line ? HANOI_MIN(excerpt->blamed, next) : next;
}

static int rows_in_excerpt(const Sheet *sheet, const Excerpt *excerpt, int line)
{
    const int own = rows_of(sheet, &excerpt->lines[line]);
    return HANOI_MIN(own, excerpt->most_rows);
}

/* Each run of lines that are left out takes a row too. */
static int excerpt_rows(const Sheet *sheet, Excerpt excerpt, int first, int end)
{
    excerpt.first = first;
    excerpt.end = end;
    int rows = 0;
    for (int line = 0; line < excerpt.count;) {
        const int next = next_kept(&excerpt, line);
        rows += next > line ? 1 : rows_in_excerpt(sheet, &excerpt, line);
        line = HANOI_MAX(next, line + 1);
    }
    return rows;
}

/* All of them if they fit, or else as many as fit around the one in the middle. */
static void choose_excerpt(const Sheet *sheet, Excerpt *excerpt, int middle, int rows)
{
    const bool all_fit =
        excerpt->count <= rows && excerpt_rows(sheet, *excerpt, 0, excerpt->count) <= rows;
    int first = all_fit ? 0 : middle;
    int end = all_fit ? excerpt->count : first + 1;
    for (int kept = 0; kept < end - first;) {
        kept = end - first;
        end += end < excerpt->count && excerpt_rows(sheet, *excerpt, first, end + 1) <= rows;
        first -= first > 0 && excerpt_rows(sheet, *excerpt, first - 1, end) <= rows;
    }
    excerpt->first = first;
    excerpt->end = end;
}

/* Where sheet_draw_wrapped puts these bytes of the text; an empty box if they are cut off. */
static Box box_within(const Sheet *sheet, Box box, const char *text, size_t begin, size_t end)
{
    const char *line = text;
    for (const char *next = text;
         text_take_line(sheet->canvas, sheet->style, &next, box.w), next <= text + begin;
         line = next) {
        cut_left(&box, line == text ? sheet_columns(sheet, INDENT) : 0);
        cut_top(&box, sheet->row);
    }
    cut_left(&box, text_width(sheet->canvas, sheet->style,
                              hanoi_text("%.*s", (int)(text + begin - line), line).text));
    const float width = text_width(sheet->canvas, sheet->style,
                                   hanoi_text("%.*s", (int)(end - begin), text + begin).text);
    return box.h > sheet->row / 2 ? (Box){box.x, box.y, fminf(width, box.w), sheet->row} : (Box){0};
}

static bool was_exchanged(const Sheet *sheet, int statement, int argument)
{
    const CodeDescription *code = &sheet->board->code;
    for (int i = 0; i < code->exchange_count; i++) {
        const HanoiExchange *exchange = &code->exchanges[i];
        if (sheet->program->procedures[exchange->procedure].first + exchange->statement ==
                statement &&
            (exchange->one == argument || exchange->other == argument))
            return true;
    }
    return false;
}

/* What has been exchanged is underlined. */
static void mark_arguments(const Sheet *sheet, Box box, const CodeLine *line)
{
    const Canvas *canvas = sheet->canvas;
    const Theme *theme = canvas->theme;
    const float stroke = fmaxf(0.12f * canvas->unit, 1);
    const Pick *pick = &sheet->board->code.pick;
    const int index = line->statement;
    const size_t indent = indent_of(line);
    const bool is_picked = pick->is_on && pick->statement == index;
    for (int i = 0; i < sheet->program->statements[index].argument_count; i++) {
        if (line->ends[i] == line->begins[i])
            continue;
        Box letters = box_within(sheet, box, line->text.text + indent, line->begins[i] - indent,
                                 line->ends[i] - indent);
        const Box spot = box_inset(letters, -0.4f * sheet_columns(sheet, 1), 0);
        if (letters.w <= 0)
            continue;
        if (sheet->board->code.offers_arguments)
            frame_fine_button(
                canvas->frame, spot,
                (Action){ACTION_PICK, sheet->board->lane, (uint64_t)i, .statement = index});
        if (is_picked && pick->has_first && pick->first == i)
            frame_box(canvas->frame, spot, 0.25f * canvas->unit,
                      theme_faded(theme, theme->tag, 0.3f));
        if (is_picked && (pick->has_cursor || pick->has_first) && pick->cursor == i)
            frame_outline(canvas->frame, spot, 0.25f * canvas->unit, stroke, theme->tag);
        if (was_exchanged(sheet, index, i))
            frame_box(canvas->frame, cut_bottom(&letters, 1.5f * stroke), 0, theme->tag);
    }
}

static bool is_faulty(const Sheet *sheet, const CodeLine *line)
{
    return line->number > 0 && line->number == sheet->board->code.faulty_line;
}

static bool is_lit(const Sheet *sheet, const CodeLine *line)
{
    if (sheet->canvas->shown->look.verdict)
        return is_faulty(sheet, line);
    return line->statement != HANOI_NONE && line->statement == sheet->board->code.running;
}

static void draw_line_number(const Sheet *sheet, Box box, const CodeLine *line)
{
    const Theme *theme = sheet->canvas->theme;
    Style style = sheet->style;
    style.colour = is_lit(sheet, line) ? theme->ink : theme->muted;
    box = (Box){box.x, box.y, sheet_columns(sheet, sheet->gutter - 1), sheet->row};
    if (is_faulty(sheet, line)) {
        frame_box(sheet->canvas->frame, box_inset(box, -0.4f * sheet_columns(sheet, 1), 0),
                  0.25f * sheet->canvas->unit, theme->bad);
        style = (Style){FONT_MONO_BOLD, style.size, theme->paper};
    }
    text_line(sheet->canvas, style, box, ALIGN_RIGHT, hanoi_text("%d", line->number).text);
}

static void draw_line(Sheet *sheet, const CodeLine *line, int rows, Font font)
{
    const Box box = cut_top(&sheet->rest, sheet->row * (float)rows);
    const bool is_wrong = sheet->stack->is_stopped || sheet->canvas->shown->look.verdict;
    if (is_lit(sheet, line))
        sheet_draw_patch(sheet, box, theme_patch(sheet->canvas->theme, is_wrong));
    if (sheet->gutter > 0)
        draw_line_number(sheet, box, line);
    if (line->statement != HANOI_NONE)
        mark_arguments(sheet, past_indent(sheet, line, box), line);
    sheet_draw_wrapped(sheet, (Style){font, sheet->style.size, sheet->style.colour},
                       past_indent(sheet, line, box), line->text.text + indent_of(line));
}

static void draw_body(Sheet *sheet, Excerpt excerpt, int rows)
{
    const Pick *pick = &sheet->board->code.pick;
    const char *noun = sheet->canvas->shown->labels->line;
    int middle = 0;
    for (int i = 0; i < excerpt.count; i++) {
        if (pick->is_on ? excerpt.lines[i].statement == pick->statement
                        : is_lit(sheet, &excerpt.lines[i]))
            middle = i;
        if (is_faulty(sheet, &excerpt.lines[i]))
            excerpt.blamed = i;
    }
    excerpt.most_rows = HANOI_MAX(rows - HANOI_MIN(excerpt.count - 1, 2), 1);
    /* Where there is room for only one line, it is the one being picked, or else the blamed one. */
    if (excerpt.blamed != HANOI_NONE && excerpt_rows(sheet, excerpt, middle, middle + 1) > rows)
        middle = excerpt.blamed = pick->is_on ? middle : excerpt.blamed;
    choose_excerpt(sheet, &excerpt, middle, rows);
    for (int line = 0; line < excerpt.count;) {
        const int next = next_kept(&excerpt, line);
        if (next > line)
            sheet_draw_omission(sheet, next - line, noun);
        else
            draw_line(sheet, &excerpt.lines[line], rows_in_excerpt(sheet, &excerpt, line),
                      FONT_MONO);
        line = HANOI_MAX(next, line + 1);
    }
}

void sheet_draw_procedure(Sheet *sheet, int rows_to_leave)
{
    const Code *code = &sheet->board->code.code;
    int reached[HANOI_MAX_PROCEDURES];
    int head_rows = 1;
    int body_rows = 1;
    for (int i = hanoi_program_reach(sheet->program, reached) - 1; i >= 0; i--) {
        const CodeLine *line = &code->lines[code->starts[reached[i]]];
        const int head = rows_of(sheet, line++);
        int body = 0;
        for (; line < &code->lines[code->starts[reached[i] + 1]] && body < sheet_rows_left(sheet);
             line++)
            body += rows_of(sheet, line);
        head_rows = HANOI_MAX(head_rows, HANOI_MIN(head, MOST_HEAD_ROWS));
        body_rows = HANOI_MAX(body_rows, body);
    }
    body_rows =
        HANOI_MIN(body_rows, HANOI_MAX(sheet_rows_left(sheet) - head_rows - rows_to_leave, 0));
    const int *start = &code->starts[sheet->procedure];
    draw_line(sheet, &code->lines[*start], head_rows, FONT_MONO_BOLD);
    Box below = sheet->rest;
    cut_top(&below, sheet->row * (float)body_rows);
    draw_body(sheet,
              (Excerpt){&code->lines[*start + 1], start[1] - *start - 1, .blamed = HANOI_NONE},
              body_rows);
    sheet->rest = below;
}
