#include "layout.h"

#include "view/panels/footer.h"

/* Gives the panels at the top their room, unless the picture is to be without them. */
static void cut_top_panels(const Canvas *canvas, Purpose purpose, Box *area, Layout *layout)
{
    if (purpose != FOR_SLIDE_BODY) {
        for (PanelKind kind = 0; (kind = panel_find(canvas, SITE_TOP, kind)) < PANELS; kind++) {
            const Claim claim = panel_of(kind)->claim(canvas, area->w);
            cut_top(area, claim.gap);
            *layout->panels[kind] = cut_top(area, claim.wanted.y);
        }
        cut_top(area, 0.3f * canvas->unit);
    }
    cut_bottom(area, 0.3f * canvas->unit);
}

/* With the canvas's unit and omission. Returns whether each part has the least room it needs. */
static bool lay_out(const Canvas *canvas, Box screen, Purpose purpose, Layout *layout)
{
    const float unit = canvas->unit;
    const bool has_top = panel_find(canvas, SITE_TOP, 0) < PANELS;
    const PanelKind page = panel_find(canvas, SITE_PAGE, 0);
    Box area = screen;
    *layout = (Layout){*canvas, .touch_bar = layout->touch_bar};
    if (purpose == FOR_WINDOW && !canvas->shown->look.is_picture)
        layout->footer = cut_bottom(&area, footer_height(canvas));
    area = box_inset(area, (canvas->is_narrow ? 1 : 1.4f) * unit, 0);
    if (has_top)
        cut_top_panels(canvas, purpose, &area, layout);
    if (page < PANELS) {
        const Claim claim = panel_of(page)->claim(canvas, area.w);
        *layout->panels[page] = box_inset(area, 0, claim.gap);
        return screen.w >= claim.least.x - 0.01f * unit && screen.h >= claim.least.y - 0.01f * unit;
    }
    if (!has_top && canvas->is_small) /* where the heading is too low to leave room above itself */
        cut_top(&area, 0.3f * unit);
    return layout_arrange(canvas, area, layout);
}

/* Tries with ever more left out, up to `most`. A page has nothing to leave out. */
static bool omit_until_it_fits(Canvas canvas, Box screen, Purpose purpose, Omission most,
                               Layout *layout)
{
    for (; !lay_out(&canvas, screen, purpose, layout); canvas.omission++)
        if (canvas.omission == most || panel_find(&canvas, SITE_PAGE, 0) < PANELS)
            return false;
    return true;
}

/* How much is left out before text is made smaller than the canvas has it. */
static Omission most_to_omit(const Canvas *canvas)
{
    /* Whoever asks for larger text would rather lose a panel than that. */
    if (canvas->shown->text_size > 0)
        return canvas->shown->first_board_leads ? OMIT_SECOND_BOARD : OMIT_ASKED_FOR;
    /* On a phone the captions are all that tells what to do, so text shrinks a little first. */
    const bool keeps_captions = canvas->is_small && canvas->unit > 0.85f * canvas->frame->legible;
    return keeps_captions ? OMIT_EXTRAS : OMIT_CAPTIONS;
}

/* On a phone, text becomes no smaller than this: whatever still does not fit is left out. Two side
 * panels of tiny text are of less use than one that can be read. */
static float least_unit(const Canvas *canvas)
{
    const bool has_two_sides = canvas->shown->board_count > 1 && !canvas->shown->is_in_series &&
                               panel_find(canvas, SITE_SIDE, 0) < PANELS &&
                               panel_find(canvas, SITE_PAGE, 0) == PANELS;
    return (has_two_sides ? 0.8f : 0.55f) * canvas->frame->legible;
}

static Canvas canvas_of(const Description *shown, Frame *frame, float unit)
{
    return (Canvas){frame, shown, .theme = theme_of(shown->look.dark), .unit = unit};
}

Layout layout_of(const Description *shown, Frame *frame, Purpose purpose)
{
    static const float scales[TEXT_SIZES] = {1, 1.12f, 1.25f, 1.5f};
    Layout layout = {0};
    Box screen = {0, 0, frame->width, frame->height};
    if (purpose == FOR_WINDOW && shown->footer.large_count > 0)
        layout.touch_bar = touch_bar_cut(&screen, frame->finger);
    const float height = purpose == FOR_SLIDE_BODY ? screen.h / SLIDE_BODY_SHARE : screen.h;
    const float usual = fminf(screen.w / WINDOW_WIDTH, height / WINDOW_HEIGHT);
    Canvas canvas =
        canvas_of(shown, frame, scales[shown->text_size] * fmaxf(usual, frame->legible));
    const PanelKind alone = panel_find(&canvas, SITE_SCREEN, 0);
    if (alone < PANELS) { /* it needs fewer units than a window has, so they can be larger */
        const float unit = fmaxf(fminf(screen.w / 36, height / 22), frame->legible);
        layout.canvas = canvas_of(shown, frame, unit);
        *layout.panels[alone] = box_inset(screen, 0.5f * unit, 0.3f * unit);
        return layout;
    }
    canvas.is_small = usual < frame->legible;
    canvas.is_narrow = canvas.is_small && screen.h > screen.w;
    const float least = fmaxf(usual, least_unit(&canvas));
    while (canvas.unit > least) {
        if (omit_until_it_fits(canvas, screen, purpose, most_to_omit(&canvas), &layout))
            return layout;
        canvas.unit = fmaxf(0.95f * canvas.unit, least);
    }
    omit_until_it_fits(canvas, screen, purpose, OMIT_SECOND_BOARD, &layout);
    return layout;
}

static Box share_of(const Description *shown, Box box, int index)
{
    return box_share(box, shown->look.columns, index, shown->board_count, 0);
}

Layout layout_bare(const Description *shown, Frame *frame)
{
    const Box area = {0, 0, frame->width, frame->height};
    const Box one = share_of(shown, area, 0);
    const float unit = fminf(one.h / 11, one.w / 40);
    Layout layout = {canvas_of(shown, frame, unit), .is_bare = true};
    for (int i = 0; i < shown->board_count; i++)
        layout.lanes[i].board = box_inset(share_of(shown, area, i), 0.6f * unit, 0.3f * unit);
    return layout;
}

static Box cell_of(Box sheet, int columns, int index, int count)
{
    const Box row = box_share(sheet, false, index / columns, (count + columns - 1) / columns, 0);
    return box_share(row, true, index % columns, columns, 0);
}

/* The number of columns that makes the boards largest. */
static int best_columns(const Description *shown, Box sheet, int count)
{
    int best = 1;
    float best_size = 0;
    for (int columns = 1; columns <= count; columns++) {
        const Box board = share_of(shown, cell_of(sheet, columns, 0, count), 0);
        const float size = fminf(board.w, 2.2f * board.h);
        if (size > best_size) {
            best = columns;
            best_size = size;
        }
    }
    return best;
}

Layout layout_storyboard(const Description *shown, Frame *frame, int index, int count)
{
    const Box sheet = {0, 0, frame->width, frame->height};
    const Box cell = cell_of(sheet, best_columns(shown, sheet, count), index, count);
    const Box one = share_of(shown, cell, 0);
    const float unit = fminf(one.h / 12, one.w / 28);
    Layout layout = {canvas_of(shown, frame, unit), .is_bare = true,
                     .outline = box_inset(cell, 0.4f * unit, 0.4f * unit)};
    for (int i = 0; i < shown->board_count; i++) {
        LaneBoxes *lane = &layout.lanes[i];
        lane->board = box_inset(share_of(shown, layout.outline, i), 0.7f * unit, 0.2f * unit);
        lane->heading.moment = cut_top(&lane->board, 1.8f * unit);
    }
    return layout;
}
