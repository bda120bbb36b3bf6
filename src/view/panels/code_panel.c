#include "code_panel.h"

#include "arithmetic.h"
#include "call_stepping.h"
#include "code_text.h"

enum { INDENT = 2, LEAST_STACK_ROWS = 4 };

typedef struct {
    const Canvas *canvas;
    int lane_index, arity;
    CallStack stack;
    Style style;
    float row; /* its height */
    Box rest;  /* what is still unused */
} Panel;

static float columns(const Panel *panel, int count)
{
    return MONO_ADVANCE * (float)(panel->style.size * count);
}

static int rows_left(const Panel *panel)
{
    return (int)(panel->rest.h / panel->row + 0.01f);
}

static int rows_for(const Panel *panel, const char *text, float width)
{
    const char *rest = text;
    text_take_line(panel->canvas, panel->style, &rest, width);
    return 1 + text_count_lines(panel->canvas, panel->style, rest, width - columns(panel, INDENT));
}

/* Lines after the first are indented, and the last is cut short if it must be. */
static void draw_wrapped(const Panel *panel, Style style, Box box, const char *text)
{
    for (int line = 0, rows = (int)lroundf(box.h / panel->row); line < rows && *text; line++) {
        if (line == 1)
            cut_left(&box, columns(panel, INDENT));
        const HanoiText part = line + 1 == rows
                                   ? hanoi_text("%s", text)
                                   : text_take_line(panel->canvas, style, &text, box.w);
        text_line(panel->canvas, style, cut_top(&box, panel->row), ALIGN_LEFT, part.text);
    }
}

static void draw_patch(const Panel *panel, Box box, Colour colour)
{
    const float unit = panel->canvas->unit;
    frame_box(panel->canvas->frame, box_inset(box, -0.45f * unit, 0), 0.25f * unit, colour);
}

static void draw_omission(Panel *panel, int count, const char *noun)
{
    Style style = panel->style;
    style.colour = panel->canvas->theme->muted;
    text_line(panel->canvas, style, cut_top(&panel->rest, panel->row), ALIGN_LEFT,
              hanoi_text("  ⋮ %s", hanoi_counted((uint64_t)count, noun).text).text);
}

static int statement_count(HanoiStrategy strategy, int arity)
{
    return 2 * (strategy == HANOI_T ? arity : hanoi_strategy_trees(strategy, arity)) + 1;
}

/* The longest body that can come up, so that the stack below it keeps its place. */
static HanoiStrategy longest_strategy(const Panel *panel)
{
    const HanoiStrategy outer = panel->stack.walk.levels[0].strategy;
    return outer == HANOI_T || (panel->arity == 1 && outer != HANOI_H) ? outer : HANOI_H;
}

/* The statements on show, and the rows that each takes. */
typedef struct {
    int count, first, end;
    int rows[2 * HANOI_MAX_ARITY + 3];
} Excerpt;

static int excerpt_rows(const Excerpt *excerpt, int first, int end)
{
    int rows = (first > 0) + (end < excerpt->count); /* for the omissions */
    for (int i = first; i < end; i++)
        rows += excerpt->rows[i];
    return rows;
}

/* All of them if they fit, or else as many as fit around the lit one. */
static void choose_excerpt(Excerpt *excerpt, int lit, int rows)
{
    const bool all_fit = excerpt_rows(excerpt, 0, excerpt->count) <= rows;
    int first = all_fit ? 0 : HANOI_MAX(lit, 0);
    int end = all_fit ? excerpt->count : first + 1;
    for (int shown = 0; shown < end - first;) {
        shown = end - first;
        end += end < excerpt->count && excerpt_rows(excerpt, first, end + 1) <= rows;
        first -= first > 0 && excerpt_rows(excerpt, first - 1, end) <= rows;
    }
    excerpt->first = first;
    excerpt->end = end;
}

static void draw_body(Panel *panel, int rows, int rows_each)
{
    const CallStack *stack = &panel->stack;
    const HanoiCall *call = &stack->walk.levels[stack->selected];
    const int lit = stack->done > call->first ? call[1].statement : -1;
    const float width = panel->rest.w - columns(panel, INDENT);
    Excerpt excerpt = {statement_count(call->strategy, panel->arity)};
    for (int i = 0; i < excerpt.count; i++) {
        const int own =
            rows_for(panel, code_statement(call->strategy, panel->arity, i).text, width);
        excerpt.rows[i] = HANOI_MIN(own, rows_each);
    }
    choose_excerpt(&excerpt, lit, rows);
    if (excerpt.first > 0)
        draw_omission(panel, excerpt.first, "line");
    for (int i = excerpt.first; i < excerpt.end; i++) {
        Box box = cut_top(&panel->rest, panel->row * (float)excerpt.rows[i]);
        if (i == lit)
            draw_patch(panel, box, panel->canvas->theme->highlight);
        cut_left(&box, columns(panel, INDENT));
        draw_wrapped(panel, panel->style, box,
                     code_statement(call->strategy, panel->arity, i).text);
    }
    if (excerpt.end < excerpt.count)
        draw_omission(panel, excerpt.count - excerpt.end, "line");
}

static void draw_procedure(Panel *panel, int rows_to_leave)
{
    const HanoiStrategy strategy = panel->stack.walk.levels[panel->stack.selected].strategy;
    const HanoiStrategy longest = longest_strategy(panel);
    const float width = panel->rest.w;
    const int head_rows = rows_for(
        panel, hanoi_text("%s: if n>0", code_signature(longest, panel->arity).text).text, width);
    const int rows_each =
        rows_for(panel, code_statement(longest, panel->arity, longest == HANOI_H ? 2 : 0).text,
                 width - columns(panel, INDENT));
    const int body_rows = HANOI_MIN(statement_count(longest, panel->arity) * rows_each,
                                    rows_left(panel) - head_rows - rows_to_leave);
    Style bold = panel->style;
    bold.font = FONT_MONO_BOLD;
    draw_wrapped(panel, bold, cut_top(&panel->rest, panel->row * (float)head_rows),
                 hanoi_text("%s: if n>0", code_signature(strategy, panel->arity).text).text);
    Box below = panel->rest;
    cut_top(&below, panel->row * (float)body_rows);
    draw_body(panel, body_rows, rows_each);
    panel->rest = below;
}

static HanoiText progress_text(const Panel *panel, int level)
{
    const HanoiCall *call = &panel->stack.walk.levels[level];
    return hanoi_text("%s/%s", hanoi_grouped(panel->stack.done - call->first).text,
                      hanoi_grouped(call->length).text);
}

/* Room for the finished call's figures, so that the text beside them does not shift. */
static float progress_width(const Panel *panel, int level)
{
    return 2 * text_width(panel->canvas, panel->style,
                          hanoi_grouped(panel->stack.walk.levels[level].length).text) +
           columns(panel, 2);
}

static void draw_call(Panel *panel, int level, int rows)
{
    const Canvas *canvas = panel->canvas;
    const HanoiCall *call = &panel->stack.walk.levels[level];
    const bool selected = level == panel->stack.selected;
    Box box = cut_top(&panel->rest, panel->row * (float)rows);
    frame_button(canvas->frame, box,
                 (Action){ACTION_SELECT_CALL, panel->lane_index, (uint64_t)level});
    if (selected) {
        draw_patch(panel, box, canvas->theme->paper);
        frame_box(canvas->frame,
                  (Box){box.x - 0.5f * canvas->unit, box.y, 0.22f * canvas->unit, box.h},
                  canvas->unit, canvas->theme->goal);
    }
    const float thickness = fmaxf(roundf(0.08f * canvas->unit), 1);
    Box bar = {box.x, box.y + box.h - thickness, box.w, thickness};
    frame_box(canvas->frame, bar, 0, canvas->theme->rule);
    bar.w *= (float)(panel->stack.done - call->first) / (float)call->length;
    frame_box(canvas->frame, bar, 0, canvas->theme->nodes[1]);

    Style style = panel->style;
    style.colour = canvas->theme->muted;
    Box figures = cut_right(&box, progress_width(panel, level));
    text_line(canvas, style, cut_top(&figures, panel->row), ALIGN_RIGHT,
              progress_text(panel, level).text);
    style.colour = canvas->theme->ink;
    style.font = selected ? FONT_MONO_BOLD : FONT_MONO;
    draw_wrapped(panel, style, box, code_call(call, panel->arity).text);
}

/* A deep stack keeps its outermost call and those around the selected one. */
static void draw_stack(Panel *panel)
{
    const CallStack *stack = &panel->stack;
    const int count = stack->shown + 1;
    const int wanted =
        rows_for(panel, code_call(&stack->walk.levels[stack->selected], panel->arity).text,
                 panel->rest.w - progress_width(panel, stack->selected));
    const int selected_rows =
        HANOI_MAX(HANOI_MIN(wanted, rows_left(panel) - HANOI_MIN(count - 1, 3)), 1);
    const int room = rows_left(panel) - selected_rows + 1; /* in calls and omissions */
    int first = 1;
    int end = count;
    if (count > room) {
        first = HANOI_MAX(count - (room - 2), 1);
        if (stack->selected < first) {
            first = stack->selected <= room - 2 ? 1 : stack->selected;
            end = first + room - (first == 1 ? 2 : 3);
        }
    }
    draw_call(panel, 0, stack->selected == 0 ? selected_rows : 1);
    if (first > 1)
        draw_omission(panel, first - 1, "call");
    for (int level = first; level < end; level++)
        draw_call(panel, level, level == stack->selected ? selected_rows : 1);
    if (end < count)
        draw_omission(panel, count - end, "call");
}

static void draw_title(Panel *panel, bool is_roomy, const char *title)
{
    const Canvas *canvas = panel->canvas;
    if (is_roomy)
        text_line(canvas, text_style(canvas, FONT_SANS_BOLD, 1, canvas->theme->muted),
                  cut_top(&panel->rest, 2 * canvas->unit), ALIGN_LEFT, title);
}

void code_panel_draw(const Canvas *canvas, const BoardDescription *board, Box box)
{
    const Lane *lane = board->lane;
    const float unit = canvas->unit;
    frame_box(canvas->frame, box, 0, canvas->theme->panel);
    Panel panel = {canvas, board->index, lane->head.board->arity,
                   .rest = box_inset(box, unit, 0.4f * unit)};
    if (board->no_code) {
        text_paragraph(canvas, text_style(canvas, FONT_SANS, 1.2f, canvas->theme->muted),
                       panel.rest, ALIGN_CENTRE, board->no_code);
        return;
    }
    lane_stack(lane, &panel.stack);
    const bool is_roomy = box.h > 25 * unit;
    const float fitting = floorf(panel.rest.w / (MONO_ADVANCE * CODE_COLUMNS)) / unit;
    const bool is_short = panel.arity <= 2 && lane->head.board->height <= 5;
    panel.style = text_style(canvas, FONT_MONO, is_roomy && is_short ? fminf(1.25f, fitting) : 1,
                             canvas->theme->ink);
    panel.row = (box.h > 30 * unit ? 1.48f : 1.28f) * (float)panel.style.size;
    draw_title(&panel, is_roomy, "Procedure");
    draw_procedure(&panel, LEAST_STACK_ROWS + 1);
    cut_top(&panel.rest, is_roomy ? 0.6f * unit : 0.3f * unit);
    draw_title(&panel, is_roomy && rows_left(&panel) > LEAST_STACK_ROWS + 1, "Calls");
    draw_stack(&panel);
}

void code_panel_draw_text(const Canvas *canvas, const BoardDescription *board, Box *area)
{
    enum { MOST_ROWS = 8 };
    const float unit = canvas->unit;
    Panel panel = {canvas, board->index, board->lane->head.board->arity};
    lane_stack(board->lane, &panel.stack);
    const HanoiStrategy strategy = panel.stack.walk.levels[panel.stack.selected].strategy;
    const int rows = HANOI_MIN(1 + statement_count(strategy, panel.arity), MOST_ROWS);
    const float height = 12.4f * unit;
    panel.style =
        text_style(canvas, FONT_MONO, fminf(9.2f / (float)rows, 1.6f), canvas->theme->ink);
    panel.row = fminf(1.4f * (float)panel.style.size, (height - 1.4f * unit) / (float)rows);
    const Box room = cut_bottom(area, height);
    panel.rest =
        box_around(box_centre(room), fminf(columns(&panel, CODE_COLUMNS + 4), room.w - 4 * unit),
                   panel.row * (float)rows);
    frame_box(canvas->frame, box_inset(panel.rest, -unit, -0.3f * unit), 0.4f * unit,
              canvas->theme->panel);
    draw_procedure(&panel, 0);
}
