#include "view.h"

#include "view/layout/layout.h"
#include "view/panels/footer.h"
#include "view/slide/slide.h"

static void fill_site(const Canvas *canvas, const Layout *layout, Site site, int lane)
{
    for (PanelKind kind = 0; kind < PANELS; kind++)
        if (panel_of(kind)->site == site && !box_is_empty(layout->panels[kind][lane]))
            panel_of(kind)->draw(canvas, layout->panels[kind][lane]);
}

static void fill_lane(const Canvas *canvas, const Layout *layout, int index)
{
    const Canvas own = canvas_for_lane(canvas, index);
    const LaneBoxes *lane = &layout->lanes[index];
    fill_site(&own, layout, SITE_SIDE, index);
    heading_draw(&own, &lane->heading);
    fill_site(&own, layout, SITE_CAPTION, index);
    if (!box_is_empty(lane->caption))
        caption_draw(&own, lane->caption);
    if (!box_is_empty(lane->board))
        (layout->is_bare ? lane_draw_bare_board : lane_draw_board)(&own, lane->board);
}

static void fill(Layout layout)
{
    const Canvas canvas = layout.canvas;
    Frame *frame = canvas.frame;
    if (canvas.unit < SMALLEST_UNIT && !layout.is_bare)
        return;
    frame_box(frame, layout.divider, 0, canvas.theme->rule);
    frame_outline(frame, layout.outline, 0.5f * canvas.unit, fmaxf(0.07f * canvas.unit, 1),
                  canvas.theme->rule);
    if (!box_is_empty(layout.footer))
        footer_draw(&canvas, layout.footer);
    if (!box_is_empty(layout.touch_bar))
        touch_bar_draw(&canvas, layout.touch_bar);
    for (Site site = 0; site < SITE_SIDE; site++)
        fill_site(&canvas, &layout, site, 0);
    for (int i = 0; i < canvas.shown->board_count; i++)
        fill_lane(&canvas, &layout, i);
}

void view_begin(Frame *frame, const Description *shown, float width, float height)
{
    frame_begin(frame, width, height, theme_of(shown->look.dark)->paper);
}

void view_draw(Frame *frame, const Description *shown, float width, float height)
{
    view_begin(frame, shown, width, height);
    if (shown->is_blank)
        frame->background = (Colour){0, 0, 0};
    else
        fill(layout_of(shown, frame, FOR_WINDOW));
}

void view_draw_slide(Frame *frame, const Description *shown, float width, float height,
                     bool with_words)
{
    view_begin(frame, shown, width, with_words ? height : SLIDE_BODY_SHARE * height);
    fill(layout_of(shown, frame, with_words ? FOR_SLIDE : FOR_SLIDE_BODY));
}

void view_draw_bare(Frame *frame, const Description *shown, float width, float height)
{
    view_begin(frame, shown, width, height);
    fill(layout_bare(shown, frame));
}

void view_draw_storyboard_picture(Frame *frame, const Description *shown, int index, int count)
{
    fill(layout_storyboard(shown, frame, index, count));
}

const char *view_find_too_long(Frame *frame, const Description *shown, float width, float height)
{
    view_begin(frame, shown, width, height);
    const Layout layout = layout_of(shown, frame, FOR_WINDOW);
    return slide_find_too_long(&layout.canvas, *layout.panels[PANEL_SLIDE_BODY]);
}
