/* A lane's name, counter and move. Their widths are those of the longest that can occur on any
 * board on the screen, so that nothing jitters, and two boards stay level. */
#include "lane.h"

/* Of the font's size. */
static const float digit_cell = 0.68f;
static const float comma_cell = 0.3f;
static const float baseline_drop = 0.364f; /* from the middle of a line */

/* In units. */
static const float badge_side = 2.1f;
static const float name_units = 1.55f;
static const float gap = 0.5f;
static const float side_column = 12.5f;

static Style badge_style(const Canvas *canvas, const char *badge)
{
    hanoi_utf8_next(&badge);
    return text_style(canvas, FONT_MONO_BOLD, *badge ? 1.15f : 1.6f, canvas->theme->paper);
}

static float badge_width(const Canvas *canvas, const char *badge)
{
    return fmaxf(text_width(canvas, badge_style(canvas, badge), badge) + 0.7f * canvas->unit,
                 badge_side * canvas->unit);
}

static float name_width(const Canvas *canvas)
{
    float widest = 0;
    for (int i = 0; i < canvas->shown->board_count; i++) {
        const BoardDescription *board = &canvas->shown->boards[i];
        if (board->badge)
            widest = fmaxf(
                widest, badge_width(canvas, board->badge) + gap * canvas->unit +
                            text_width(canvas, text_bold(canvas, name_units), board->heading.text));
    }
    return widest;
}

static void draw_name(const Canvas *canvas, const BoardDescription *board, Box box)
{
    const Box patch = cut_left(&box, badge_width(canvas, board->badge));
    text_badge(canvas, badge_style(canvas, board->badge),
               box_around(box_centre(patch), patch.w, fminf(badge_side * canvas->unit, box.h)),
               canvas->theme->ink, board->badge);
    cut_left(&box, gap * canvas->unit);
    if (box.w > 3 * canvas->unit)
        text_line(canvas,
                  text_shrunk(canvas, text_bold(canvas, name_units), board->heading.text, box.w),
                  box, ALIGN_LEFT, board->heading.text);
}

static float cell_of(char figure)
{
    return figure == ',' ? comma_cell : digit_cell;
}

static float cells_of(uint64_t number)
{
    const HanoiName figures = hanoi_grouped(number);
    float cells = 0;
    for (const char *figure = figures.text; *figure; figure++)
        cells += cell_of(*figure);
    return cells;
}

/* In the text font, as the monospaced one's dotted zero reads like an 8 from afar. Each digit gets
 * a cell of the same width instead. */
static void draw_count(const Canvas *canvas, Style style, Box box, uint64_t count)
{
    const HanoiName figures = hanoi_grouped(count);
    for (const char *figure = figures.text; *figure; figure++) {
        const Box cell = cut_left(&box, cell_of(*figure) * (float)style.size);
        text_line(canvas, style, box_inset(cell, -cell.w, 0), ALIGN_CENTRE,
                  (char[]){*figure, '\0'});
    }
}

static uint64_t largest_count(const Canvas *canvas)
{
    return canvas->shown->length < 10 ? 10 : canvas->shown->length;
}

static Style total_style(const Canvas *canvas)
{
    return text_muted(canvas, largest_count(canvas) < 1000 ? 1.4f : 1.1f);
}

static float total_width(const Canvas *canvas)
{
    const Style style = total_style(canvas);
    const Labels *labels = canvas->shown->labels;
    float widest = 0;
    for (int i = 0; i < canvas->shown->board_count; i++)
        widest = fmaxf(widest, canvas->shown->boards[i].tells_total
                                   ? text_width(canvas, style, labels->of) +
                                         cells_of(largest_count(canvas)) * (float)style.size
                                   : text_width(canvas, style, labels->moves));
    return gap * canvas->unit + widest;
}

static float counter_width(const Canvas *canvas, float height)
{
    return cells_of(largest_count(canvas)) * ceilf(height / TEXT_HEIGHT) + total_width(canvas);
}

static void draw_counter(const Canvas *canvas, const BoardDescription *board, Box box, Box total)
{
    const bool is_inline = box_is_empty(total);
    const float fitting =
        (box.w - (is_inline ? total_width(canvas) : 0)) / cells_of(largest_count(canvas));
    const Style style =
        text_bold(canvas, floorf(fminf(box.h / TEXT_HEIGHT, fitting)) / canvas->unit);
    draw_count(canvas, style, box, board->done);
    if (is_inline) {
        total = box;
        cut_left(&total, cells_of(board->done) * (float)style.size + 0.8f * gap * canvas->unit);
        total.y += baseline_drop * (float)(style.size - total_style(canvas).size);
    }
    text_line(canvas, total_style(canvas), total, ALIGN_LEFT, board->after_count.text);
}

static float move_width(const Canvas *canvas)
{
    return MONO_ADVANCE * (float)canvas->shown->longest_move * ceilf(1.4f * canvas->unit);
}

static void draw_move(const Canvas *canvas, const BoardDescription *board, Box box)
{
    const float fitting = floorf(fminf(box.w / (MONO_ADVANCE * (float)canvas->shown->longest_move),
                                       box.h / TEXT_HEIGHT)) /
                          canvas->unit;
    text_line(canvas, text_style(canvas, FONT_MONO, fminf(1.6f, fitting), canvas->theme->ink), box,
              ALIGN_LEFT, board->move.text);
}

/* In a series the counter comes first, so that it stays put whether or not there is a name. */
void heading_cut_above(const Canvas *canvas, Heading *heading, Box *box)
{
    const float unit = canvas->unit;
    const bool in_series = canvas->shown->is_in_series;
    const bool is_tall =
        !in_series && !canvas->is_small && box->h > 0.6f * box->w && box->w > 30 * unit;
    Box row = cut_top(box, (is_tall ? 4.2f : (canvas->is_small ? 2.4f : 3)) * unit);
    const float counter = fminf(counter_width(canvas, row.h), 0.62f * row.w);
    const float name = fminf(name_width(canvas), row.w - counter - unit);
    for (int part = 0; part < 2; part++) {
        const bool is_counter = in_series == (part == 0);
        *(is_counter ? &heading->counter : &heading->name) =
            cut_left(&row, is_counter ? counter : name);
        cut_left(&row, unit);
    }
    row.y += 0.3f * row.h - 0.55f * unit; /* onto the counter's baseline */
    heading->move = row.w >= 0.76f * move_width(canvas) ? row : cut_top(box, 1.7f * unit);
}

Box heading_cut_beside(const Canvas *canvas, Heading *heading, Box *box, float margin)
{
    const float unit = canvas->unit;
    const bool in_series = canvas->shown->is_in_series;
    Box column = cut_left(box, fmaxf(side_column * unit, 0.72f * move_width(canvas)));
    cut_left(box, 0.5f * unit);
    cut_top(&column, margin);
    if (!in_series) /* its row has air to spare, so the margin takes little from the caption */
        heading->name = cut_top(&column, fmaxf(2.9f * unit - margin, badge_side * unit));
    heading->counter = cut_top(&column, (in_series || column.h < 10 * unit ? 3 : 4.6f) * unit);
    if (counter_width(canvas, 2.8f * unit) > column.w)
        heading->total = cut_top(&column, 1.5f * unit);
    if (in_series && name_width(canvas) > 0)
        heading->name = cut_top(&column, 2.5f * unit);
    heading->move = cut_top(&column, 2 * unit);
    return column;
}

void heading_draw(const Canvas *canvas, const Heading *heading)
{
    const BoardDescription *board = canvas->lane;
    if (!box_is_empty(heading->name) && board->badge)
        draw_name(canvas, board, heading->name);
    if (!box_is_empty(heading->counter))
        draw_counter(canvas, board, heading->counter, heading->total);
    if (!box_is_empty(heading->move))
        draw_move(canvas, board, heading->move);
    if (!box_is_empty(heading->moment))
        text_line(canvas, text_bold(canvas, 1.15f), heading->moment, ALIGN_LEFT,
                  board->moment.text);
}
