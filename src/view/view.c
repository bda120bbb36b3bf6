#include "view.h"

#include "code_panel.h"
#include "footer.h"
#include "lane_view.h"
#include "pages.h"

static const float margin = 1.4f;     /* units */
static const float smallest_unit = 3; /* pixels: below that, nothing could be made out */

static Canvas begin(Frame *frame, const Lesson *lesson, float width, float height)
{
    const Canvas canvas = {frame, lesson, theme_of(lesson->look.dark),
                           fminf(height / 40, width / (160.0f / 3))};
    frame_begin(frame, width, height, canvas.theme->paper);
    return canvas;
}

/* The part of the box for one of the lanes on screen. */
static Box share_of(const Lesson *lesson, Box box, int index)
{
    const float count = (float)lesson_shown(lesson).count;
    if (lesson->look.columns)
        return (Box){box.x + box.w / count * (float)index, box.y, box.w / count, box.h};
    return (Box){box.x, box.y + box.h / count * (float)index, box.w, box.h / count};
}

static void draw_divider(const Canvas *canvas, Box second)
{
    const float thickness = fmaxf(roundf(0.07f * canvas->unit), 1);
    frame_box(canvas->frame,
              canvas->lesson->look.columns ? cut_left(&second, thickness)
                                           : cut_top(&second, thickness),
              0, canvas->theme->rule);
}

static void draw_lanes(const Canvas *canvas, Box area)
{
    const Lesson *lesson = canvas->lesson;
    const float unit = canvas->unit;
    const LaneRange shown = lesson_shown(lesson);
    for (int i = 0; i < shown.count; i++) {
        Box box = share_of(lesson, area, i);
        if (lesson->look.code && !lesson->hands_on.on)
            code_panel_draw(canvas, shown.first + i,
                            lesson->look.columns && shown.count > 1
                                ? cut_bottom(&box, 17 * unit)
                                : cut_right(&box, clamp(0.37f * box.w, 21.5f * unit, 27 * unit)));
        cut_top(&box, (shown.count == 1 ? 0.8f : 0.45f) * unit);
        lane_view_draw(canvas, &lesson->lanes[shown.first + i],
                       box_inset(box, margin * unit, 0.1f * unit));
    }
    if (shown.count > 1)
        draw_divider(canvas, share_of(lesson, area, 1));
}

void view_draw(Frame *frame, const Lesson *lesson, float width, float height)
{
    const Canvas canvas = begin(frame, lesson, width, height);
    if (lesson->blank)
        frame->background = (Colour){0, 0, 0};
    if (lesson->blank || canvas.unit < smallest_unit)
        return;
    Box area = {0, 0, width, height};
    const Box footer = cut_bottom(&area, (lesson->look.slide ? 0 : 2.1f) * canvas.unit);
    const Box page = box_inset(area, margin * canvas.unit, 0.6f * canvas.unit);
    if (lesson->page == PAGE_HELP)
        help_page_draw(&canvas, page);
    else if (lesson->page == PAGE_NUMBERS)
        numbers_page_draw(&canvas, page);
    else
        draw_lanes(&canvas, area);
    if (!lesson->look.slide)
        footer_draw(&canvas, footer);
    footer_draw_message(&canvas, footer);
}

static void draw_bare_lanes(const Canvas *canvas, Box area)
{
    const Lesson *lesson = canvas->lesson;
    const LaneRange shown = lesson_shown(lesson);
    for (int i = 0; i < shown.count; i++)
        lane_view_draw_bare(
            canvas, &lesson->lanes[shown.first + i],
            box_inset(share_of(lesson, area, i), 0.6f * canvas->unit, 0.3f * canvas->unit));
}

/* A picture on its own may be much lower than a window, and needs larger text for its size. */
static float bare_unit(Box board)
{
    return fminf(board.h / 11, board.w / 40);
}

void view_draw_bare(Frame *frame, const Lesson *lesson, float width, float height)
{
    Canvas canvas = begin(frame, lesson, width, height);
    const Box area = {0, 0, width, height};
    canvas.unit = bare_unit(share_of(lesson, area, 0));
    draw_bare_lanes(&canvas, area);
}

void view_begin_storyboard(Frame *frame, const Lesson *lesson, float width, float height)
{
    begin(frame, lesson, width, height);
}

/* The number of columns that makes the boards largest. */
static int storyboard_columns(const Frame *frame, const Lesson *lesson, int count)
{
    int best = 1;
    float best_size = 0;
    for (int columns = 1; columns <= count; columns++) {
        const int rows = (count + columns - 1) / columns;
        const Box board = share_of(
            lesson, (Box){0, 0, frame->width / (float)columns, frame->height / (float)rows}, 0);
        const float size = fminf(board.w, 2.6f * board.h);
        if (size > best_size) {
            best = columns;
            best_size = size;
        }
    }
    return best;
}

static HanoiText storyboard_caption(const Lesson *lesson, const Lane *lane)
{
    HanoiText caption = hanoi_text("%s%s", lesson->lane_count > 1 ? lane_name(lane) : "",
                                   lesson->lane_count > 1 ? "  " : "");
    if (lane->head.done == 0)
        hanoi_text_add(&caption, "start");
    else
        hanoi_text_add(&caption, "%s:  %s", hanoi_grouped(lane->head.done).text,
                       text_of_move(lane->head.last, lane->head.board->arity).text);
    return caption;
}

void view_draw_storyboard_picture(Frame *frame, const Lesson *lesson, int index, int count)
{
    const int columns = storyboard_columns(frame, lesson, count);
    const int rows = (count + columns - 1) / columns;
    const int row = index / columns;
    const float w = frame->width / (float)columns;
    const float h = frame->height / (float)rows;
    const Box cell = {w * (float)(index % columns), h * (float)row, w, h};
    const Box board = share_of(lesson, cell, 0);
    const Canvas canvas = {frame, lesson, theme_of(lesson->look.dark),
                           fminf(board.h / 12, board.w / 28)};
    const Box inner = box_inset(cell, 0.4f * canvas.unit, 0.4f * canvas.unit);
    frame_outline(frame, inner, 0.5f * canvas.unit, fmaxf(0.07f * canvas.unit, 1),
                  canvas.theme->rule);
    for (int i = 0; i < lesson->lane_count; i++) {
        Box box = box_inset(share_of(lesson, inner, i), 0.7f * canvas.unit, 0.2f * canvas.unit);
        text_line(&canvas, text_style(&canvas, FONT_SANS_BOLD, 1.15f, canvas.theme->ink),
                  cut_top(&box, 1.8f * canvas.unit), ALIGN_LEFT,
                  storyboard_caption(lesson, &lesson->lanes[i]).text);
        lane_view_draw_bare(&canvas, &lesson->lanes[i], box);
    }
}
