/* How the lanes and the panels around them share the room that is left for them. */
#include "layout.h"

/* In units. Below the least, a board's own labels and tags would bury its trees. */
static const Point least_board = {22, 9.5f};
static const float gap = 1;

/* One way to arrange them, and what has come of it. */
typedef struct {
    bool in_columns;     /* two boards stand beside one another */
    bool sides_below;    /* the side panels are below the boards, and not at their right */
    bool heading_beside; /* its board, and not above it */
    Layout layout;
    bool fits;
    float margin; /* above the headings */
} Arrangement;

/* A projector may cut off the edge of its picture, so words keep this far from the top. A board
 * needs no margin, as it has room for flights there. */
static float top_margin(const Canvas *canvas, Box box)
{
    return canvas->is_small || panel_find(canvas, SITE_TOP, 0) < PANELS
               ? 0
               : fmaxf(0.9f * canvas->unit - box.y, 0);
}

static void require(Arrangement *way, Box box, Point least)
{
    way->fits &= box.w >= least.x && box.h >= least.y;
}

static void cut_side(const Canvas *canvas, Arrangement *way, PanelKind kind, Box *area)
{
    const Panel *panel = panel_of(kind);
    const float unit = canvas->unit;
    const LaneSpan lanes = panel_lanes(canvas, panel);
    const Claim claim = panel->claim(canvas, area->w);
    const float rows = way->in_columns ? 1 : (float)lanes.count;
    Box all;
    if (way->sides_below) {
        all = cut_bottom(area, fminf(rows * claim.wanted.y, claim.most_share.y * area->h));
        cut_bottom(area, 0.3f * unit);
    } else {
        all = cut_right(area,
                        fmaxf(fminf(claim.wanted.x, claim.most_share.x * area->w), claim.least.x));
        cut_right(area, gap * unit);
        cut_top(&all, top_margin(canvas, all));
    }
    Box *boxes = &way->layout.panels[kind][lanes.first];
    for (int i = 0; i < lanes.count; i++)
        boxes[i] =
            box_share(all, way->in_columns, i, lanes.count, way->in_columns ? gap * unit : 0);
    /* With a little slack, so that a box that was cut to the least width has it. */
    require(way, box_inset(*boxes, -0.005f * unit, 0), panel->claim(canvas, boxes->w).least);
}

/* Under the board, a panel shares the caption's room and covers it, unless the caption is always to
 * be seen. Without such a panel, the caption goes under a heading that stands beside the board. */
static void cut_caption(const Canvas *canvas, Arrangement *way, int index, Box *box)
{
    const CaptionNeed need = canvas->lane->caption_need;
    const bool has_caption =
        need >= (canvas->omission < OMIT_CAPTIONS ? CAPTION_WELCOME : CAPTION_NEEDED);
    const PanelKind kind = panel_find(canvas, SITE_CAPTION, 0);
    Box *caption = &way->layout.lanes[index].caption;
    if (way->heading_beside && has_caption && kind == PANELS) {
        Box rest = *box;
        Box column = heading_cut_beside(canvas, &(Heading){0}, &rest, way->margin);
        const float height = caption_height(canvas, column.w) + 0.5f * canvas->unit;
        if (column.h >= height) {
            *caption = cut_bottom(&column, height);
            return;
        }
    }
    const float own = has_caption ? caption_height(canvas, box->w) : 0;
    const Claim claim =
        kind < PANELS ? panel_of(kind)->claim(canvas, box->w) : (Claim){.is_idle = true};
    Box below =
        cut_bottom(box, need == CAPTION_ALWAYS ? own + claim.wanted.y : fmaxf(own, claim.wanted.y));
    if (!claim.is_idle)
        way->layout.panels[kind][index] = below;
    if (claim.is_idle || need == CAPTION_ALWAYS)
        *caption = cut_bottom(&below, own);
}

static void cut_lane(const Canvas *canvas, Arrangement *way, int index, Box box)
{
    const float unit = canvas->unit;
    const Canvas own = canvas_for_lane(canvas, index);
    LaneBoxes *lane = &way->layout.lanes[index];
    cut_caption(&own, way, index, &box);
    if (way->heading_beside)
        way->fits &= heading_cut_beside(canvas, &lane->heading, &box, way->margin).h >= 0;
    else if (own.lane->heading_kind == HEADING_FULL)
        heading_cut_above(canvas, &lane->heading, &box);
    else if (own.lane->heading_kind == HEADING_BADGE)
        lane->heading.name = cut_left(&box, 6 * unit);
    lane->board = box;
    const float arrows = canvas->shown->has_arrows ? 3 : 0;
    require(way, box, (Point){least_board.x * unit, (least_board.y + arrows) * unit});
}

/* Gives the panel at this site, if there is one, the foot of the area. */
static void cut_below(const Canvas *canvas, Arrangement *way, Site site, Box *area)
{
    const PanelKind kind = panel_find(canvas, site, 0);
    if (kind == PANELS)
        return;
    const Claim claim = panel_of(kind)->claim(canvas, area->w);
    *way->layout.panels[kind] = cut_bottom(area, claim.wanted.y);
    require(way, *way->layout.panels[kind], claim.least);
}

static void cut_lanes(const Canvas *canvas, Arrangement *way, Box area)
{
    const float unit = canvas->unit;
    const LaneSpan lanes = canvas_lanes(canvas);
    const PanelKind strip = panel_find(canvas, SITE_STRIP, 0);
    const bool in_rows = lanes.count > 1 && !way->in_columns;
    const float thickness = fmaxf(roundf(0.07f * unit), 1);
    float apart = (way->in_columns ? 1.6f : 0.3f) * unit;
    if (!in_rows) {
        cut_bottom(&area, 0.3f * unit);
        cut_below(canvas, way, SITE_STRIP, &area);
    } else if (strip < PANELS) {
        apart = panel_of(strip)->claim(canvas, area.w).wanted.y;
        *way->layout.panels[strip] = box_around(box_centre(area), area.w, apart);
    }
    cut_below(canvas, way, SITE_BELOW, &area);
    if (way->in_columns)
        way->layout.divider = box_around(box_centre(area), thickness, area.h - unit);
    else if (in_rows && strip == PANELS)
        way->layout.divider = box_around(box_centre(area), area.w, thickness);
    for (int i = 0; i < lanes.count; i++)
        cut_lane(canvas, way, lanes.first + i,
                 box_share(area, way->in_columns, i, lanes.count, apart));
}

/* Fills in the boxes. Returns the height of the trees, or of the panel that stands in for them. */
static float cut_all(const Canvas *canvas, Arrangement *way, Box area)
{
    for (PanelKind kind = 0; (kind = panel_find(canvas, SITE_SIDE, kind)) < PANELS; kind++)
        cut_side(canvas, way, kind, &area);
    const PanelKind kind = panel_find(canvas, SITE_LANES, 0);
    way->margin = top_margin(canvas, area);
    if (!way->heading_beside || kind < PANELS)
        cut_top(&area, way->margin);
    if (kind < PANELS) {
        *way->layout.panels[kind] = area;
        require(way, area, panel_of(kind)->claim(canvas, area.w).least);
        return area.h;
    }
    cut_lanes(canvas, way, area);
    const LaneBoxes *lanes = way->layout.lanes;
    const Stage stage = stage_fit(canvas, lanes[box_is_empty(lanes->board)].board);
    return stage.sizes[canvas->shown->puzzle->start->height].tree_rise;
}

/* Columns need two lanes and a wide screen, and each side panel has to stand under its own board.
 */
static bool can_have_columns(const Canvas *canvas)
{
    bool can = canvas_lanes(canvas).count > 1 && !canvas->is_narrow;
    for (PanelKind kind = 0; (kind = panel_find(canvas, SITE_SIDE, kind)) < PANELS; kind++)
        can &= panel_lanes(canvas, panel_of(kind)).count > 1;
    return can;
}

/* A tall panel, or a phone on its side, may leave rows no height. */
static bool lacks_height(const Canvas *canvas)
{
    bool lacks = canvas->is_small && canvas->frame->finger > 0;
    for (PanelKind kind = 0; kind < PANELS; kind++)
        lacks |= panel_of(kind)->is_tall && panel_is_on(canvas->shown, kind);
    return lacks;
}

/* Boards stand in rows, unless the user asks for columns or there is reason to try both. */
static bool is_worth_trying(const Canvas *canvas, const Arrangement *way)
{
    const Description *shown = canvas->shown;
    const bool has_sides = panel_find(canvas, SITE_SIDE, 0) < PANELS;
    /* From one picture of a series to the next, a single board is not to jump sideways. */
    const bool keeps_width = shown->is_in_series && shown->board_count == 1 && !canvas->is_small;
    if (way->heading_beside && (shown->boards->heading_kind != HEADING_FULL || keeps_width))
        return false;
    if (way->in_columns)
        return way->sides_below == has_sides && can_have_columns(canvas) &&
               (shown->look.columns || lacks_height(canvas));
    return (has_sides || !way->sides_below) && !(shown->look.columns && can_have_columns(canvas));
}

/* A tree that is being edited is the same on both boards, and its leaves must be hit. So where they
 * are too small, and no panel has been asked for, both lanes share one large board. */
static bool needs_close_up(const Canvas *canvas, const Layout *layout)
{
    const Description *shown = canvas->shown;
    bool needs = shown->board_count > 1 && shown->boards->handles == HANDLES_EDIT;
    for (PanelKind kind = 0; kind < PANELS; kind++)
        needs &= !panel_is_on(shown, kind) || panel_of(kind)->left_out == OMIT_EXTRAS;
    const Box board = layout->lanes[box_is_empty(layout->lanes->board)].board;
    return needs && stage_fit(canvas, board).sizes[1].width < 0.8f * canvas->unit;
}

/* Returns false, and leaves the layout as it is, if the two headings do not fit side by side. */
static bool cut_close_up(const Canvas *canvas, Box area, Layout *layout)
{
    const float apart = gap * canvas->unit;
    const float width = box_share(area, true, 0, 2, apart).w;
    if (width < least_board.x * canvas->unit)
        return false;
    cut_top(&area, top_margin(canvas, area));
    Box board = area;
    for (int i = 0; i < 2; i++) {
        Box half = box_share(area, true, i, 2, apart);
        half.h = 0.5f * width; /* so that the heading takes one low row */
        heading_cut_above(canvas, &layout->lanes[i].heading, &half);
        layout->lanes[i].heading.move = (Box){0}; /* none has been made */
    }
    cut_top(&board, layout->lanes->heading.counter.h);
    const Box captions = cut_bottom(&board, caption_height(canvas, width));
    for (int i = 0; i < 2; i++)
        layout->lanes[i].caption = box_share(captions, true, i, 2, apart);
    layout->lanes->board = board;
    return true;
}

bool layout_arrange(const Canvas *canvas, Box area, Layout *layout)
{
    Arrangement best = {.layout = *layout};
    float best_score = -INFINITY;
    for (int choices = 0; choices < 8; choices++) {
        Arrangement way = {choices & 1, choices & 2, choices & 4, *layout, .fits = true};
        if (!is_worth_trying(canvas, &way))
            continue;
        /* A panel or a heading leaves its usual side only for a clear gain. */
        const float score = cut_all(canvas, &way, area) *
                            (way.sides_below && !way.in_columns ? 0.6f : 1) *
                            (way.heading_beside ? 0.97f : 1);
        if (way.fits != best.fits ? way.fits : score > best_score) {
            best = way;
            best_score = score;
        }
    }
    if (needs_close_up(canvas, &best.layout) && cut_close_up(canvas, area, layout))
        return true;
    *layout = best.layout;
    return best.fits;
}
