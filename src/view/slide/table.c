/* A slide's table, as figures or as a chart of bars. */
#include "slide.h"

#include "base/arithmetic.h"

#include <string.h>

static int count_cells(const char *row)
{
    int cells = 1;
    for (; (row = strchr(row, '\t')) != NULL; row++)
        cells++;
    return cells;
}

static HanoiText take_cell(const char **row)
{
    const size_t length = strcspn(*row, "\t");
    const HanoiText cell = hanoi_text("%.*s", (int)length, *row);
    *row += length + ((*row)[length] == '\t');
    return cell;
}

static Style row_style(const Canvas *canvas, int row, float units)
{
    return row == 0 ? text_style(canvas, FONT_SANS_BOLD, 0.8f * units, canvas->theme->muted)
                    : text_plain(canvas, units);
}

/* Each column is as wide as its widest cell and a gap. Returns the table's width. */
static float measure_table(const Canvas *canvas, const SlideDescription *slide, float units,
                           float *widths)
{
    float total = 0;
    memset(widths, 0, MAX_SLIDE_CELLS * sizeof *widths);
    for (int row = 0; row < slide->line_count; row++) {
        const char *text = slide->lines[row].text;
        for (int cell = 0, cells = count_cells(text); cell < cells; cell++)
            widths[cell] = fmaxf(widths[cell], text_width(canvas, row_style(canvas, row, units),
                                                          take_cell(&text).text) +
                                                   1.4f * units * canvas->unit);
    }
    for (int cell = 0; cell < MAX_SLIDE_CELLS; cell++)
        total += widths[cell];
    return total;
}

const char *table_draw(const Canvas *canvas, const SlideDescription *slide, Box area)
{
    const float spacing = fminf(area.h / (float)slide->line_count, 4 * canvas->unit);
    cut_top(&area, 0.3f * (area.h - spacing * (float)slide->line_count));
    static const float sizes[] = {2, 1.75f, 1.5f, 1.3f, 1};
    float widths[MAX_SLIDE_CELLS] = {0};
    float width = INFINITY;
    float units = 0;
    for (size_t i = spacing < 3 * canvas->unit; i < HANOI_LENGTH(sizes) && width > area.w; i++)
        width = measure_table(canvas, slide, units = sizes[i], widths);
    const bool fits = width <= area.w && units > 1;
    area = box_inset(area, fmaxf(area.w - width, 0) / 2, 0);
    for (int row = 0; row < slide->line_count; row++) {
        Box line = cut_top(&area, spacing);
        const char *text = slide->lines[row].text;
        if (row % 2 == 1)
            frame_box(canvas->frame, line, 0.3f * canvas->unit, canvas->theme->panel);
        for (int cell = 0; *text && cell < MAX_SLIDE_CELLS; cell++)
            text_line(canvas, row_style(canvas, row, units),
                      box_inset(cut_left(&line, widths[cell]), 0.6f * units * canvas->unit, 0),
                      ALIGN_RIGHT, take_cell(&text).text);
    }
    return fits ? NULL : slide->lines->text;
}

enum { BARS = 2 }; /* the cells after the first; any others stand to their right */

typedef struct {
    const Canvas *canvas;
    float units; /* of its text */
    float widths[MAX_SLIDE_CELLS];
    float scale; /* the length of a bar whose value is 1 */
} Chart;

static void draw_legend(const Chart *chart, Box *room, int bar, const char *name)
{
    const Canvas *canvas = chart->canvas;
    const Style style = text_bold(canvas, chart->units);
    const float side = 0.75f * (float)style.size;
    frame_box(canvas->frame, box_around(box_centre(cut_left(room, side)), side, side), 0.2f * side,
              theme_series(canvas->theme, bar));
    cut_left(room, 0.4f * side);
    cut_left(room, text_line(canvas, style, *room, ALIGN_LEFT, name) + 1.5f * side);
}

static void draw_bar(const Chart *chart, Box room, int bar, double value, const char *figures)
{
    const Canvas *canvas = chart->canvas;
    const Box box = cut_left(&room, fmaxf((float)value * chart->scale, 0.1f * canvas->unit));
    frame_box(canvas->frame, box_inset(box, 0, 0.05f * box.h), 0.15f * canvas->unit,
              theme_series(canvas->theme, bar));
    cut_left(&room, 0.4f * canvas->unit);
    text_line(canvas,
              text_style(canvas, bar == 0 ? FONT_SANS : FONT_SANS_BOLD,
                         fminf(chart->units, floorf(box.h / TEXT_HEIGHT) / canvas->unit),
                         canvas->theme->ink),
              room, ALIGN_LEFT, figures);
}

static void draw_chart_row(const Chart *chart, const SlideLine *line, int row, Box box,
                           float bars_width)
{
    const Canvas *canvas = chart->canvas;
    const float padding = 0.6f * chart->units * canvas->unit;
    const char *text = line->text;
    Box bars = {box.x + chart->widths[0], box.y + 0.08f * box.h, bars_width, 0.84f * box.h};
    const float bar_height = bars.h / BARS;
    for (int cell = 0; *text && cell < MAX_SLIDE_CELLS; cell++) {
        const HanoiText words = take_cell(&text);
        if (cell == 0 || cell > BARS)
            text_line(canvas, row_style(canvas, row, chart->units),
                      box_inset(cut_left(&box, chart->widths[cell]), padding, 0), ALIGN_RIGHT,
                      words.text);
        else if (row == 0)
            draw_legend(chart, &bars, cell - 1, words.text);
        else
            draw_bar(chart, cut_top(&bars, bar_height), cell - 1, line->bars[cell - 1], words.text);
        cut_left(&box, cell == 0 ? bars_width : 0);
    }
}

/* The longest bar so far takes the whole width, so each new row dwarfs those before it. */
const char *chart_draw(const Canvas *canvas, const SlideDescription *slide, Box area)
{
    const float unit = canvas->unit;
    Chart chart = {canvas};
    float bars_width = 0;
    for (int tenths = 18; tenths >= 10 && bars_width < 0.5f * area.w; tenths -= 2) {
        chart.units = (float)tenths / 10;
        bars_width = area.w - measure_table(canvas, slide, chart.units, chart.widths) +
                     chart.widths[1] + chart.widths[2];
    }
    const float longest = bars_width - fmaxf(chart.widths[1], chart.widths[2]);
    double largest = 0;
    for (int row = 1; row < slide->lines_revealed; row++)
        largest = fmax(largest, fmax(slide->lines[row].bars[0], slide->lines[row].bars[1]));
    chart.scale = largest > 0 ? (float)(fmaxf(longest, 0) / largest) : 0;
    draw_chart_row(&chart, slide->lines, 0, cut_top(&area, 1.35f * chart.units * unit), bars_width);
    const float spacing = fminf(area.h / (float)(slide->line_count - 1), 7 * unit);
    for (int row = 1; row < slide->lines_revealed; row++) {
        frame_box(canvas->frame,
                  (Box){area.x, roundf(area.y), area.w, fmaxf(roundf(0.05f * unit), 1)}, 0,
                  canvas->theme->rule);
        draw_chart_row(&chart, &slide->lines[row], row, cut_top(&area, spacing), bars_width);
    }
    return longest > 5 * unit ? NULL : slide->lines->text;
}
