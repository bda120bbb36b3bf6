/* The selected call's procedure with its current statement lit, and the call stack. Under a program
 * it also has the verdict. */
#include "code_sheet.h"

#include "base/arithmetic.h"
#include "parts.h"

#include <string.h>

enum { LEAST_STACK_ROWS = 4, EXCUSE_COLUMNS = 32 };

/* In units. */
static const Point padding = {1, 0.5f};
static const Point least = {21.2f, 8};
static const float gap = 0.5f; /* from one panel to the next */

static HanoiText progress_text(const Sheet *sheet, int level)
{
    const HanoiCall *call = &sheet->stack->walk.levels[level];
    return hanoi_text("%s/%s", hanoi_grouped(sheet->stack->done - call->first).text,
                      sheet_call_length(sheet->canvas, &sheet->board->calls, call).text);
}

/* Room for the finished call's figures, so that the text beside them does not shift. */
static float progress_width(const Sheet *sheet, int level)
{
    return 2 * text_width(sheet->canvas, sheet->style,
                          sheet_call_length(sheet->canvas, &sheet->board->calls,
                                            &sheet->stack->walk.levels[level])
                              .text) +
           sheet_columns(sheet, 2);
}

static void draw_call(Sheet *sheet, int level, int rows)
{
    const Canvas *canvas = sheet->canvas;
    const HanoiCall *call = &sheet->stack->walk.levels[level];
    const bool selected = level == sheet->stack->selected;
    Box box = cut_top(&sheet->rest, sheet->row * (float)rows);
    frame_fine_button(canvas->frame, box,
                      (Action){ACTION_SELECT_CALL, sheet->board->lane, .level = level});
    if (selected || sheet->stack->is_stopped)
        sheet_draw_patch(sheet, box,
                         sheet->stack->is_stopped ? theme_patch(canvas->theme, true)
                                                  : canvas->theme->paper);
    if (selected) {
        frame_box(canvas->frame,
                  (Box){box.x - 0.5f * canvas->unit, box.y, 0.22f * canvas->unit, box.h},
                  canvas->unit, canvas->theme->goal);
    }
    const float thickness = fmaxf(roundf(0.08f * canvas->unit), 1);
    Box bar = {box.x, box.y + box.h - thickness, box.w, thickness};
    frame_box(canvas->frame, bar, 0, canvas->theme->rule);
    bar.w *= (float)(sheet->stack->done - call->first) / (float)call->length;
    frame_box(canvas->frame, bar, 0, canvas->theme->nodes[1]);

    Style style = sheet->style;
    style.colour = sheet->stack->is_stopped ? canvas->theme->ink : canvas->theme->muted;
    /* The bar tells the progress too, so its figures make way for a long call. */
    const char *text = sheet->board->calls.texts[level].text;
    if (sheet_rows_for(sheet, text, box.w - progress_width(sheet, level)) <= rows) {
        Box figures = cut_right(&box, progress_width(sheet, level));
        text_line(canvas, style, cut_top(&figures, sheet->row), ALIGN_RIGHT,
                  progress_text(sheet, level).text);
    }
    style.colour = canvas->theme->ink;
    style.font = selected ? FONT_MONO_BOLD : FONT_MONO;
    sheet_draw_wrapped(sheet, style, box, text);
}

/* A deep stack keeps its outermost call and those around the selected one. */
static void draw_stack(Sheet *sheet)
{
    const CallStack *stack = sheet->stack;
    const int count = stack->innermost + 1;
    const int wanted = sheet_rows_for(sheet, sheet->board->calls.texts[stack->selected].text,
                                      sheet->rest.w - progress_width(sheet, stack->selected));
    const int selected_rows =
        HANOI_MAX(HANOI_MIN(wanted, sheet_rows_left(sheet) - HANOI_MIN(count - 1, 3)), 1);
    const int room = sheet_rows_left(sheet) - selected_rows + 1; /* in calls and omissions */
    int first = 1;
    int end = count;
    if (count > room) {
        first = HANOI_MAX(count - (room - 2), 1);
        if (stack->selected < first) {
            first = stack->selected <= room - 2 ? 1 : stack->selected;
            end = first + room - (first == 1 ? 2 : 3);
        }
    }
    draw_call(sheet, 0, stack->selected == 0 ? selected_rows : 1);
    if (first > 1)
        sheet_draw_omission(sheet, first - 1, sheet->canvas->shown->labels->call);
    for (int level = first; level < end; level++)
        draw_call(sheet, level, level == stack->selected ? selected_rows : 1);
    if (end < count)
        sheet_draw_omission(sheet, count - end, sheet->canvas->shown->labels->call);
}

/* The leftmost rule has a loop for its code, and for its stack the wishes that it has come to. */
static void draw_loop(Sheet *sheet)
{
    const Canvas *canvas = sheet->canvas;
    const Wishes *wishes = &sheet->board->wishes;
    Style style = {FONT_MONO_BOLD, sheet->style.size, sheet->style.colour};
    for (const char *const *line = sheet->board->code.loop; *line && sheet_rows_left(sheet) > 0;
         line++, style.font = FONT_MONO)
        text_line(canvas, style, cut_top(&sheet->rest, sheet->row), ALIGN_LEFT, *line);
    cut_top(&sheet->rest, 0.4f * sheet->row);
    if (wishes->count == 0 || sheet_rows_left(sheet) <= wishes->count)
        return;
    text_line(canvas, text_style(canvas, FONT_SANS_BOLD, 1, canvas->theme->muted),
              cut_top(&sheet->rest, sheet->row), ALIGN_LEFT, canvas->shown->labels->wishes);
    for (int i = 0; i < wishes->count; i++)
        text_line(canvas, style, cut_top(&sheet->rest, sheet->row), ALIGN_LEFT,
                  wishes->items[i].brief.text);
}

static Point loop_extent(const Canvas *canvas, const BoardDescription *board)
{
    Point extent = {0, 1.5f + (float)HANOI_MIN(board->nodes->height, canvas->shown->most_wishes)};
    for (const char *const *line = board->code.loop; *line; line++)
        extent = (Point){fmaxf(extent.x, (float)strlen(*line)), extent.y + 1};
    return extent;
}

static int gutter_of(const CodeDescription *code)
{
    int last = 0;
    for (int i = 0; i < code->code.starts[code->code.program->procedure_count]; i++)
        last = HANOI_MAX(last, code->code.lines[i].number);
    return code->has_line_numbers ? (int)strlen(hanoi_text("%d ", last).text) : 0;
}

/* A deep stack gets one more row, as its selected call may be too long for one. */
static int stack_rows(const BoardDescription *board)
{
    return board->nodes->height < LEAST_STACK_ROWS ? board->nodes->height : LEAST_STACK_ROWS + 1;
}

/* In characters and rows. */
static Point extent_of(const Canvas *canvas, const BoardDescription *board)
{
    const CodeDescription *code = &board->code;
    if (code->excuse)
        return (Point){EXCUSE_COLUMNS, 4};
    if (code->loop)
        return loop_extent(canvas, board);
    int reached[HANOI_MAX_PROCEDURES];
    int columns = 0;
    int rows = 0;
    for (int i = hanoi_program_reach(code->code.program, reached) - 1; i >= 0; i--) {
        const int *start = &code->code.starts[reached[i]];
        rows = HANOI_MAX(rows, start[1] - start[0]);
        for (int line = start[0]; line < start[1]; line++)
            columns = HANOI_MAX(columns, (int)strlen(code->code.lines[line].text.text));
    }
    columns += gutter_of(code);
    if (!code->has_stack)
        return (Point){(float)columns, (float)rows};
    const int height = board->nodes->height;
    const int longest_call = HANOI_MIN(17 + (2 * board->nodes->arity + 2) * (height + 2) / 2, 48);
    return (Point){(float)HANOI_MAX(columns, longest_call),
                   (float)(rows + stack_rows(board)) + 0.5f};
}

/* In the largest text that fits the box. In a small one, lines are wrapped or left out. */
static void draw_code(const Canvas *canvas, Box box)
{
    const BoardDescription *board = canvas->lane;
    const float unit = canvas->unit;
    const Point extent = extent_of(canvas, board);
    frame_box(canvas->frame, box, 0.5f * unit, canvas->theme->panel);
    box = box_inset(box, padding.x * unit, padding.y * unit);
    if (board->code.excuse) {
        text_paragraph(canvas, text_muted(canvas, 1.2f), box, ALIGN_CENTRE, board->code.excuse);
        return;
    }
    const float fitting =
        floorf(fminf(box.w / (MONO_ADVANCE * extent.x), box.h / (LINE_SPACING * extent.y))) / unit;
    Sheet sheet = {canvas,
                   board,
                   board->code.code.program,
                   board->code.procedure,
                   .stack = &board->calls.stack,
                   .style = text_style(canvas, FONT_MONO, fminf(fitting, 1.8f), canvas->theme->ink),
                   .rest = box};
    sheet.row =
        clamp(box.h / extent.y, 1.25f * (float)sheet.style.size, 1.6f * (float)sheet.style.size);
    if (board->code.loop) {
        draw_loop(&sheet);
        return;
    }
    sheet.gutter = gutter_of(&board->code);
    /* Where both do not fit, the code matters more than the stack. */
    const bool has_stack =
        board->code.has_stack &&
        sheet_rows_left(&sheet) >= HANOI_MIN((int)extent.y, 2 * LEAST_STACK_ROWS + 1);
    sheet_draw_procedure(&sheet, has_stack ? stack_rows(board) : 0);
    cut_top(&sheet.rest, fminf(0.5f * sheet.row, fmodf(sheet.rest.h + 0.01f, sheet.row)));
    if (has_stack)
        draw_stack(&sheet);
}

/* The size that shows everything, of whichever lane. */
static Point full_size(const Canvas *canvas)
{
    const LaneSpan lanes = panel_lanes(canvas, &code_panel);
    const float alone = canvas->shown->code_is_large ? 1.6f : 1.3f;
    const float size = ceilf((lanes.count > 1 || canvas->is_small ? 1 : alone) * canvas->unit);
    Point most = {0};
    for (int i = lanes.first; i < lanes.first + lanes.count; i++) {
        const Point extent = extent_of(canvas, &canvas->shown->boards[i]);
        most = (Point){fmaxf(most.x, extent.x), fmaxf(most.y, extent.y)};
    }
    return (Point){MONO_ADVANCE * size * most.x + 2 * padding.x * canvas->unit + 1,
                   LINE_SPACING * size * most.y + 2 * padding.y * canvas->unit + 1};
}

static bool has_verdict(const Canvas *canvas)
{
    return canvas->shown->verdict.is_on && !canvas->shown->look.verdict;
}

static Claim claim(const Canvas *canvas, float width)
{
    const float unit = canvas->unit;
    const Point size = full_size(canvas);
    Claim room = {{size.x, size.y + gap * unit},
                  {least.x * unit, fminf((least.y - 0.01f) * unit, size.y - unit) + gap * unit},
                  .most_share = {0.43f, 0.48f}};
    if (has_verdict(canvas)) {
        const float verdict = verdict_height(canvas, width, 1);
        room.wanted.y += verdict;
        room.least.y = verdict + (least.y + 2 * gap - VERDICT_SLACK) * unit;
        room.most_share.y = 0.6f;
    }
    return room;
}

static void draw(const Canvas *canvas, Box box)
{
    const float unit = canvas->unit;
    const float height = full_size(canvas).y;
    box = box_inset(box, 0, gap / 2 * unit);
    if (canvas->shown->code_is_large && !canvas->lane->code.has_stack) /* nothing fills the rest */
        box = box_around(box_centre(box), box.w, fminf(box.h, 1.2f * height));
    if (has_verdict(canvas)) { /* it gets the larger part of any room that is to spare */
        const float wanted = verdict_height(canvas, box.w, 1);
        const float spare = fmaxf(box.h - height - wanted, 0);
        const Box foot =
            cut_bottom(&box, fminf(wanted + 0.65f * spare, box.h - least.y * unit - gap * unit));
        if (!box_is_empty(foot))
            verdict_draw(canvas, foot);
        cut_bottom(&box, gap * unit);
    }
    if (!box_is_empty(box))
        draw_code(canvas, box);
}

const Panel code_panel = {SITE_SIDE, .claim = claim, .draw = draw};
