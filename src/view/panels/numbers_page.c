/* The page of numbers: how many moves t and f take, as a table, a chart and formulas. */
#include "panel.h"

#include "base/arithmetic.h"

enum { TABLE_ROWS = 10 };

typedef struct {
    const Canvas *canvas;
    const NumbersDescription *said;
    int height;
    int first, last; /* the heights listed */
    Style text, label, figure;
} Numbers;

static Colour curve_colour(const Numbers *page, HanoiStrategy strategy)
{
    return theme_series(page->canvas->theme, strategy == HANOI_F);
}

static void draw_table_row(const Numbers *page, Style style, Box row, const char *const cells[5])
{
    static const float shares[] = {0.14f, 0.245f, 0.245f, 0.235f, 0.135f};
    const float width = row.w;
    for (int i = 0; i < 5; i++)
        text_line(page->canvas, style, cut_left(&row, shares[i] * width), ALIGN_RIGHT, cells[i]);
}

static void draw_table(const Numbers *page, Box box)
{
    const Canvas *canvas = page->canvas;
    const float spacing = fminf(box.h / (float)(page->last - page->first + 2), 2.1f * canvas->unit);
    draw_table_row(page, page->label, cut_top(&box, spacing), page->said->columns);
    for (int height = page->first; height <= page->last; height++) {
        const uint64_t t = page->said->counts[HANOI_T][height];
        const uint64_t f = page->said->counts[HANOI_F][height];
        const Box row = cut_top(&box, spacing);
        Style style = page->figure;
        if (height == page->height) {
            frame_box(canvas->frame, box_inset(row, -0.4f * canvas->unit, 0), 0.25f * canvas->unit,
                      canvas->theme->highlight);
            style.font = FONT_MONO_BOLD;
        }
        draw_table_row(
            page, style, row,
            (const char *const[]){hanoi_grouped((uint64_t)height).text, hanoi_grouped(t).text,
                                  hanoi_grouped(f).text, hanoi_grouped(t - f).text,
                                  hanoi_text("%.0f%%", 100 * (double)(t - f) / (double)t).text});
        frame_fine_button(canvas->frame, row, (Action){ACTION_HEIGHT, .value = (uint64_t)height});
    }
}

/* t has round marks and f square ones, so that colour is not needed. */
static void draw_mark(const Numbers *page, HanoiStrategy strategy, Point centre)
{
    const float side = (strategy == HANOI_T ? 0.62f : 0.44f) * page->canvas->unit;
    frame_box(page->canvas->frame, box_around(centre, side, side), strategy == HANOI_T ? side : 0,
              curve_colour(page, strategy));
}

static void draw_legend(const Numbers *page, HanoiStrategy strategy, Box row)
{
    draw_mark(page, strategy, box_centre(cut_left(&row, 1.6f * page->canvas->unit)));
    text_line(page->canvas, page->text, row, ALIGN_LEFT, page->said->growths[strategy].text);
}

static void draw_chart(const Numbers *page, Box box)
{
    static const char *const powers[] = {"1", "10", "10²", "10³", "10⁴", "10⁵", "10⁶", "10⁷"};
    const Canvas *canvas = page->canvas;
    const float unit = canvas->unit;
    const Style axis = text_muted(canvas, 1);
    draw_legend(page, HANOI_T, cut_top(&box, 1.5f * unit));
    draw_legend(page, HANOI_F, cut_top(&box, 1.5f * unit));
    cut_top(&box, 0.9f * unit);
    const Box left = cut_left(&box, 2.4f * unit);
    const Box below = cut_bottom(&box, 1.7f * unit);
    const int decades = (int)ceil(log10((double)page->said->counts[HANOI_T][page->last]));
    const float decade = box.h / (float)decades;
    for (int power = 0; power <= decades; power++) {
        const float y = box.y + box.h - decade * (float)power;
        frame_box(canvas->frame, (Box){box.x, y, box.w, fmaxf(0.05f * unit, 1)}, 0,
                  canvas->theme->rule);
        text_line(canvas, axis, (Box){left.x, y, left.w - 0.4f * unit, 0}, ALIGN_RIGHT,
                  powers[power]);
    }
    const int count = page->last > TABLE_ROWS ? page->said->tallest : page->last;
    const float step = box.w / (float)count;
    frame_box(canvas->frame,
              (Box){box.x + step * (float)(page->height - 1), box.y, step, box.h + below.h},
              0.25f * unit, canvas->theme->highlight);
    for (int height = 1; height <= count; height++)
        if (count <= TABLE_ROWS || (height - page->height) % 3 == 0)
            text_line(
                canvas, axis,
                box_around((Point){box.x + step * ((float)height - 0.5f), box_centre(below).y},
                           1.6f * unit, 0),
                ALIGN_CENTRE, hanoi_grouped((uint64_t)height).text);
    for (HanoiStrategy strategy = HANOI_T; strategy <= HANOI_F; strategy++) {
        Point before = {0};
        for (int height = 1; height <= page->last; height++) {
            const float power = log10f((float)page->said->counts[strategy][height]);
            const Point point = {box.x + step * ((float)height - 0.5f),
                                 box.y + box.h - decade * power};
            if (height > 1)
                frame_line(canvas->frame, before, point, 0.15f * unit,
                           curve_colour(page, strategy));
            draw_mark(page, strategy, point);
            before = point;
        }
    }
}

static void draw_by_size(const Numbers *page, Box box)
{
    const Canvas *canvas = page->canvas;
    const float row = box.h / 3;
    Box heads = cut_left(&box, 6.8f * canvas->unit);
    for (int i = 0; i < 3; i++)
        text_line(canvas, page->label, cut_top(&heads, row), ALIGN_LEFT, page->said->size_rows[i]);
    const Style figure =
        text_style(canvas, FONT_MONO, page->height > 8 ? 1 : 1.15f, canvas->theme->ink);
    for (int size = page->height; size >= 1; size--) {
        const HanoiName t = hanoi_grouped(page->said->by_size[HANOI_T][size]);
        const HanoiName f = hanoi_grouped(page->said->by_size[HANOI_F][size]);
        const float width =
            fmaxf(text_width(canvas, figure, t.text), 1.4f * canvas->unit) + 1.1f * canvas->unit;
        if (width > box.w - (size > 1 ? 2 * canvas->unit : 0)) {
            text_line(canvas, figure, box, ALIGN_CENTRE, "…");
            return;
        }
        Box column = cut_left(&box, width);
        text_line(canvas, page->label, cut_top(&column, row), ALIGN_RIGHT,
                  hanoi_grouped((uint64_t)size).text);
        text_line(canvas, figure, cut_top(&column, row), ALIGN_RIGHT, t.text);
        text_line(canvas, figure, cut_top(&column, row), ALIGN_RIGHT, f.text);
    }
}

static void draw_formulas(const Numbers *page, Box box)
{
    const Canvas *canvas = page->canvas;
    Box left = canvas->is_narrow ? cut_top(&box, box.h / 2) : cut_left(&box, 0.4f * box.w);
    const float row = left.h / HANOI_STRATEGIES;
    for (HanoiStrategy strategy = HANOI_T; strategy <= HANOI_H; strategy++)
        text_line(canvas, page->text, cut_top(&left, row), ALIGN_LEFT,
                  page->said->recurrences[strategy].text);
    for (HanoiStrategy strategy = HANOI_T; strategy <= HANOI_F; strategy++)
        text_line(canvas, page->text, cut_top(&box, row), ALIGN_LEFT,
                  page->said->closed_forms[strategy].text);
    Style bold = page->text;
    bold.font = FONT_SANS_BOLD;
    text_paragraph(canvas, bold, box, ALIGN_LEFT, page->said->time.text);
}

static void draw_rule(const Canvas *canvas, Box *box)
{
    const Box gap = cut_bottom(box, 1.1f * canvas->unit);
    frame_box(canvas->frame, box_around(box_centre(gap), gap.w, fmaxf(0.06f * canvas->unit, 1)), 0,
              canvas->theme->rule);
}

static void draw(const Canvas *canvas, Box box)
{
    const NumbersDescription *said = &canvas->shown->numbers;
    const Theme *theme = canvas->theme;
    const float unit = canvas->unit;
    const float scale = box.w > 60 * unit ? 1.15f : 1;
    const int tallest = said->tallest;
    Numbers page = {canvas,
                    said,
                    said->height,
                    .text = text_plain(canvas, scale),
                    .label = text_style(canvas, FONT_SANS_BOLD, scale, theme->muted),
                    .figure = text_style(canvas, FONT_MONO, scale, theme->ink)};
    page.last = page.height > TABLE_ROWS ? tallest : HANOI_MIN(HANOI_MAX(tallest, 5), TABLE_ROWS);
    page.first = HANOI_MAX(page.last - TABLE_ROWS + 1, 1);
    text_line(canvas, text_bold(canvas, 1.7f), cut_top(&box, 3 * unit), ALIGN_LEFT,
              said->title.text);
    draw_formulas(&page, cut_bottom(&box, (canvas->is_narrow ? 12 : 6.6f) * unit));
    draw_rule(canvas, &box);
    draw_by_size(&page, cut_bottom(&box, 4.8f * unit));
    draw_rule(canvas, &box);
    const Box chart = canvas->is_narrow ? cut_bottom(&box, 0.45f * box.h)
                                        : cut_right(&box, 0.48f * box.w - 2 * unit);
    if (canvas->is_narrow)
        cut_bottom(&box, 0.6f * unit);
    else
        cut_right(&box, 2 * unit);
    draw_table(&page, box);
    draw_chart(&page, chart);
}

static Claim claim(const Canvas *canvas, float width)
{
    (void)width;
    return page_claim(canvas, (Point){36, 68});
}

const Panel numbers_panel = {SITE_PAGE, .claim = claim, .draw = draw};
