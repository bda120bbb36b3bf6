/* A lane's calls as bars, each as wide as its moves, with those that it makes beneath it. */
#include "parts.h"

#include "base/arithmetic.h"
#include "code_sheet.h"

static const float gap_units = 0.15f; /* above it */
static const float pointer_units = 0.7f;

typedef struct {
    const Canvas *canvas;
    const BoardDescription *board;
    const CallStack *stack;
    int top;  /* the level of the first row */
    int rows; /* with the last, which has only moves */
    Box box;
    float row, move_width;
} Tree;

static float row_height(const Canvas *canvas)
{
    const bool is_alone = canvas->shown->board_count == 1 && !canvas->shown->look.code;
    return (is_alone && !canvas->is_small ? 1.8f : 1.45f) * canvas->unit;
}

/* The call in the first row: the outermost that leaves rows for the selected call and its
 * statements. Two trees always begin at the top, as they are there to be compared. */
static int top_level(const Canvas *canvas, const CallStack *stack, int rows)
{
    const int deepest = canvas->shown->puzzle->start->height + 1 - rows;
    return canvas->shown->is_rushing || canvas->shown->board_count > 1
               ? 0
               : HANOI_MAX(HANOI_MIN(stack->selected - (rows - 2), deepest), 0);
}

/* The moves that the width stands for. A program's calls may reach past its last legal move. */
static uint64_t scale_of(const Canvas *canvas, int top)
{
    uint64_t scale = 1;
    for (int i = 0; i < canvas->shown->board_count; i++) {
        const BoardDescription *board = &canvas->shown->boards[i];
        scale = HANOI_MAX(scale, board->calls.is_on ? board->calls.stack.walk.levels[top].length
                                                    : board->length);
    }
    return scale;
}

static float x_of(const Tree *tree, uint64_t done)
{
    return tree->box.x +
           tree->move_width * (float)(done - tree->stack->walk.levels[tree->top].first);
}

/* A move reaches down to the floor, like a tick of the timeline. */
static Box box_of(const Tree *tree, const HanoiCall *statement, int row)
{
    const float unit = tree->canvas->unit;
    const float left = roundf(x_of(tree, statement->first));
    const float width = roundf(x_of(tree, hanoi_call_end(statement))) - left;
    const float gap = clamp(floorf(0.2f * width), 0, roundf(0.15f * unit));
    const float rows = statement->is_move ? (float)(tree->rows - row) : 1;
    return (Box){left, tree->box.y + tree->row * (float)row, fmaxf(width - gap, 1),
                 rows * tree->row - 0.12f * unit};
}

static void add_button(const Tree *tree, Box box, uint64_t done, int level)
{
    frame_fine_button(tree->canvas->frame, box,
                      (Action){ACTION_SEEK_CALL, tree->board->lane, done, .level = level});
}

static void draw_move(const Tree *tree, const HanoiCall *move, Box box)
{
    const Canvas *canvas = tree->canvas;
    const Colour colour =
        canvas->shown->shows_families
            ? canvas->theme->base
            : theme_node_colour(canvas->theme, canvas->shown->puzzle->start->height - move->height);
    frame_box(canvas->frame, box, box.w > 0.4f * canvas->unit ? 0.15f * canvas->unit : 0,
              theme_faded(canvas->theme, colour, move->first < tree->stack->done ? 1 : 0.4f));
    add_button(tree, box, hanoi_call_end(move), NO_LEVEL);
}

enum { LABEL_DETAILS = 4 };

/* By rising detail: "g", "g(3)", "g(3)=33", "g(3) = 33". */
static HanoiText label_of(const Tree *tree, const HanoiCall *call, int detail)
{
    const HanoiProgram *program = tree->board->code.code.program;
    HanoiText text = hanoi_text("%s", program->procedures[hanoi_call_procedure(call)].name.text);
    if (detail >= 1)
        hanoi_text_add(&text, "(%d)", call->height);
    if (detail >= 2)
        hanoi_text_add(&text, "%s%s", detail == 2 ? "=" : " = ",
                       sheet_call_length(tree->canvas, &tree->board->calls, call).text);
    return text;
}

static void draw_label(const Tree *tree, const HanoiCall *call, int level, Box box, bool is_active)
{
    const Canvas *canvas = tree->canvas;
    const Style style = text_style(canvas, is_active ? FONT_MONO_BOLD : FONT_MONO,
                                   tree->row / (1.5f * canvas->unit), canvas->theme->ink);
    const bool has_callers_above = level == tree->top && level > 0;
    /* Not the bar's own width, whose rounding would label equal calls differently. */
    const float room =
        floorf(tree->move_width * (float)call->length) - roundf(0.15f * canvas->unit);
    for (int detail = LABEL_DETAILS - 1; detail >= 0 && room > MONO_ADVANCE * (float)style.size;
         detail--) {
        HanoiText label = label_of(tree, call, detail);
        if (has_callers_above && detail == LABEL_DETAILS - 1)
            label = hanoi_text("%s %s: %s", canvas->shown->labels->within,
                               label_of(tree, tree->stack->walk.levels, 1).text, label.text);
        if (text_width(canvas, style, label.text) + 0.1f * canvas->unit <= room) {
            text_line(canvas, style, box, ALIGN_CENTRE, label.text);
            return;
        }
    }
}

static void draw_statement(const Tree *tree, const HanoiCall *statement, int level)
{
    const Canvas *canvas = tree->canvas;
    const Theme *theme = canvas->theme;
    const float unit = canvas->unit;
    const int row = level - tree->top;
    const Box box = box_of(tree, statement, row);
    if (statement->is_move) {
        draw_move(tree, statement, box);
        return;
    }
    const bool is_active = tree->stack->done < tree->stack->walk.levels->length &&
                           level <= tree->stack->innermost &&
                           statement->first == tree->stack->walk.levels[level].first;
    const float radius = box.w > 0.6f * unit ? 0.22f * unit : 0;
    frame_box(canvas->frame, box, radius,
              is_active ? theme_patch(theme, tree->stack->is_stopped)
                        : theme_tint(theme, label_of(tree, statement, 0).text));
    if (is_active && level == tree->stack->selected)
        frame_outline(canvas->frame, box, radius, fminf(0.11f * unit, box.w / 2), theme->ink);
    draw_label(tree, statement, level, box, is_active);
    add_button(tree, box, statement->first, level);
    /* Below this, its statements would run together. */
    const int body =
        tree->board->code.code.program->procedures[hanoi_call_procedure(statement)].statement_count;
    if (row + 1 == tree->rows || box.w < 0.015f * (float)HANOI_MAX(body, 20) * unit)
        return;
    HanoiCall inner;
    for (hanoi_before_body(statement, &inner);
         hanoi_next_statement(tree->board->calls.recursion, statement, &inner);)
        draw_statement(tree, &inner, level + 1);
}

static void draw_pointer(const Canvas *canvas, Point tip)
{
    const float unit = canvas->unit;
    frame_triangle(canvas->frame, tip, (Point){tip.x - 0.38f * unit, tip.y + 0.55f * unit},
                   (Point){tip.x + 0.38f * unit, tip.y + 0.55f * unit}, canvas->theme->ink);
}

static bool draw_row(const Canvas *canvas, Box box)
{
    const BoardDescription *board = canvas->lane;
    const float unit = canvas->unit;
    if (!board->calls.is_on)
        return false;
    cut_top(&box, gap_units * unit);
    const int rows = (int)lroundf((box.h - pointer_units * unit) / row_height(canvas));
    const int level = top_level(canvas, &board->calls.stack, rows);
    const Tree tree = {canvas, board, &board->calls.stack, level,
                       rows,   box,   row_height(canvas),  box.w / (float)scale_of(canvas, level)};
    const HanoiCall *top = &tree.stack->walk.levels[tree.top];
    draw_statement(&tree, top, tree.top);
    const float x =
        x_of(&tree, tree.stack->done) - (tree.stack->done > top->first ? tree.move_width / 2 : 0);
    draw_pointer(canvas, (Point){roundf(x), box.y + (float)tree.rows * tree.row + 0.05f * unit});
    return true;
}

/* It is the same for every lane, and at every move. */
static Claim claim(const Canvas *canvas, float width)
{
    const Description *shown = canvas->shown;
    const int most = canvas->omission >= OMIT_DETAIL ? 3 : shown->most_call_rows;
    const float rows = (float)HANOI_MIN(most, shown->puzzle->start->height + 1);
    const float height = rows * row_height(canvas) + (gap_units + pointer_units) * canvas->unit;
    return (Claim){{width, (float)shown->board_count * height}};
}

static void draw(const Canvas *canvas, Box box)
{
    strip_draw(canvas, box, draw_row);
}

const Panel calls_panel = {SITE_STRIP, OMIT_ASKED_FOR, .is_tall = true, .claim = claim,
                           .draw = draw};
