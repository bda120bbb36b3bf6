/* The map of all boards, with each lane's route on it. */
#include "lane.h"
#include "panel.h"

#include <string.h>

enum { MOST_NAMES = HANOI_MAX_ARITY + 4 };

/* Where the map's spots are on the screen. */
typedef struct {
    const Canvas *canvas;
    const MapDescription *said;
    const HanoiMap *map;
    Box bounds;
    size_t first_name; /* among the frame's shapes */
    Point origin, scale;
    float stroke; /* of a route, which is thinner where the dots are close */
} Chart;

/* A word that stands beside a spot of the map. */
typedef struct {
    const char *text;
    Style style;
    HanoiSpot spot;
    Point away; /* the direction in which it stands, of length 1 */
    float width;
} Name;

static Claim claim(const Canvas *canvas, float width)
{
    const float unit = canvas->unit;
    if (canvas->shown->map.is_missing)
        return (Claim){{14 * unit, 4 * unit}, {10 * unit, 3 * unit}, {0.3f, 0.3f}};
    return (Claim){.wanted = {fmaxf(width - 23.2f * unit, 0), width},
                   .least = {17 * unit, 13 * unit},
                   .most_share = {0.64f, canvas->shown->nodes_are_targets ? 0.45f : 0.56f}};
}

static Point at(const Chart *chart, HanoiSpot spot)
{
    return (Point){chart->origin.x + chart->scale.x * spot.x,
                   chart->origin.y + chart->scale.y * spot.y};
}

static Point dot_at(const Chart *chart, int dot)
{
    return at(chart, chart->map->dots[dot].spot);
}

static Box name_box(const Chart *chart, const Name *name)
{
    const float width = name->width;
    const float height = TEXT_HEIGHT * (float)name->style.size;
    const float gap = 0.5f * chart->canvas->unit;
    const Point spot = at(chart, name->spot);
    return box_around(
        (Point){spot.x + name->away.x * gap + clamp(1.3f * name->away.x, -1, 1) * width / 2,
                spot.y + name->away.y * gap + clamp(1.3f * name->away.y, -1, 1) * height / 2},
        width, height);
}

/* A region's name stands on its outer side, turned towards a corner of the panel, where there is
 * room. The start and the goal are the outer ends of the first two. Returns how many. */
static int list_names(const Chart *chart, Name names[MOST_NAMES])
{
    const HanoiMap *map = chart->map;
    const bool is_triangle = map->arity == 1;
    int count = 0;
    for (int i = 0; i < map->arity + 2; i++) {
        const HanoiSpot middle = map->regions[i];
        const bool is_clockwise =
            fabsf(middle.x) < 0.1f || (middle.x < 0) == (is_triangle || middle.y < -0.1f);
        const float turn = (is_clockwise ? 1.0f : -1.0f) * (i < 2 || map->arity < 3 ? 1.05f : 0.5f);
        const Point away = {middle.x * cosf(turn) - middle.y * sinf(turn),
                            middle.x * sinf(turn) + middle.y * cosf(turn)};
        const float reach = fmaxf(map->region_radius, map->sizes == 1 && i < 2 ? 0.2f : 0.04f);
        names[count++] = (Name){chart->said->regions[i].text,
                                text_muted(chart->canvas, 1),
                                {middle.x + reach * away.x, middle.y + reach * away.y},
                                away};
    }
    const char *ends[] = {chart->said->start_name, chart->canvas->shown->labels->goal};
    for (int i = ends[0] ? 0 : 1; i < 2; i++)
        names[count++] =
            (Name){ends[i], text_bold(chart->canvas, 1), map->dots[i ? 0 : chart->said->start].spot,
                   is_triangle ? (Point){0, 1.6f} : (Point){i ? 1.6f : -1.6f, 0}};
    return count;
}

static Box joined(Box a, Box b)
{
    const Point corner = {fminf(a.x, b.x), fminf(a.y, b.y)};
    return (Box){corner.x, corner.y, fmaxf(a.x + a.w, b.x + b.w) - corner.x,
                 fmaxf(a.y + a.h, b.y + b.h) - corner.y};
}

static Box map_box(const Chart *chart)
{
    const Point low = at(chart, chart->map->low);
    const Point high = at(chart, chart->map->high);
    return (Box){low.x, low.y, high.x - low.x, high.y - low.y};
}

static Box bounds_of(const Chart *chart, const Name *names, int count)
{
    const float margin = 0.45f * chart->canvas->unit;
    Box all = box_inset(map_box(chart), -margin, -margin);
    for (int i = 0; i < count; i++)
        all = joined(all, name_box(chart, &names[i]));
    return all;
}

/* As large as fits with its names, which keep their size. All but Sierpiński's triangle may be
 * stretched a little, as the routes run across. */
static void fit(Chart *chart, Name *names, int count)
{
    const Box box = chart->bounds;
    const float most_stretch = chart->map->arity == 1 ? 1 : 1.4f;
    for (Name *name = names; name < names + count; name++)
        name->width = text_width(chart->canvas, name->style, name->text);
    chart->origin = (Point){0};
    chart->scale = (Point){box.w / 3, box.h / 3};
    Box all = bounds_of(chart, names, count);
    for (int round = 0; round < 6; round++) {
        const Point most = {chart->scale.x * box.w / all.w, chart->scale.y * box.h / all.h};
        chart->scale = (Point){fminf(most.x, most_stretch * most.y), fminf(most.y, most.x)};
        all = bounds_of(chart, names, count);
    }
    chart->origin =
        (Point){box_centre(box).x - box_centre(all).x, box_centre(box).y - box_centre(all).y};
    chart->stroke = clamp(0.62f * chart->scale.y * chart->map->spacing, 0.36f * chart->canvas->unit,
                          0.46f * chart->canvas->unit);
}

/* Where the names crowd each other, all regions but the first are called by their number alone. */
static void shorten_if_crowded(Chart *chart, Name *names, int count)
{
    bool is_crowded = false;
    for (int i = 0; i < count; i++)
        for (int j = 0; j < i; j++)
            is_crowded |= boxes_overlap(box_inset(name_box(chart, &names[i]), -2, 0),
                                        name_box(chart, &names[j]));
    for (int i = 1; is_crowded && i < chart->map->arity + 2; i++)
        names[i].text = strrchr(names[i].text, ' ') + 1;
    if (is_crowded)
        fit(chart, names, count);
}

static void draw_line(const Chart *chart, int line, float stroke, Colour colour)
{
    const uint16_t *ends = chart->map->lines[line].ends;
    frame_line(chart->canvas->frame, dot_at(chart, ends[0]), dot_at(chart, ends[1]), stroke,
               colour);
}

static void draw_land(const Chart *chart)
{
    const HanoiMap *map = chart->map;
    const Theme *theme = chart->canvas->theme;
    Frame *frame = chart->canvas->frame;
    const float unit = chart->canvas->unit;
    const float diameter = clamp(0.42f * chart->scale.y * map->spacing, 1.5f, 0.55f * unit);
    for (int i = 0; map->arity > 1 && i < map->island_count; i++) {
        const Box island =
            box_around(at(chart, map->islands[i]), 2 * map->island_radius * chart->scale.x,
                       2 * map->island_radius * chart->scale.y);
        frame_box(frame, island, island.h, colour_between(theme->panel, theme->rule, 0.2f));
    }
    /* The Towers have few lines, and those are the picture. */
    const float thinnest = fmaxf((map->arity > 1 ? 0.04f : 0.075f) * unit, 0.6f);
    const float stroke = clamp(0.07f * chart->scale.y * map->spacing, thinnest, 0.12f * unit);
    const Colour faint = theme_faded(theme, theme->base, map->arity > 1 ? 0.5f : 0.7f);
    const Box land = box_inset(map_box(chart), -0.4f * unit, -0.4f * unit);
    const size_t first_line = frame->shape_count;
    for (int line = 0; line < map->line_count; line++)
        if (!hanoi_map_is_bridge(map, line))
            draw_line(chart, line, stroke, faint);
    frame_bundle(frame, first_line, land);
    for (int line = 0; line < map->line_count; line++)
        if (hanoi_map_is_bridge(map, line))
            draw_line(chart, line, (map->arity > 3 ? 0.12f : 0.26f) * unit, theme->ink);
    const size_t first_dot = frame->shape_count;
    for (int dot = 0; dot < map->dot_count; dot++)
        frame_dot(frame, dot_at(chart, dot), diameter, theme->base);
    frame_bundle(frame, first_dot, land);
    frame_dot(frame, dot_at(chart, chart->said->start), 0.85f * unit, theme->ink);
    frame_dot(frame, dot_at(chart, 0), 0.85f * unit, theme->goal);
}

static bool covers_words(const Chart *chart, Box box)
{
    const Frame *frame = chart->canvas->frame;
    for (size_t i = chart->first_name; i < frame->shape_count; i++)
        if (frame->shapes[i].kind == SHAPE_TEXT && boxes_overlap(frame->shapes[i].box, box))
            return true;
    return false;
}

/* The last lane is green, as f is in a chart, and one before it is grey. */
static bool is_last(const Chart *chart, int lane)
{
    return lane == chart->canvas->shown->board_count - 1;
}

static Point traveller_at(const Chart *chart, int lane)
{
    const Traveller *traveller = &chart->said->travellers[lane];
    const float share = clamp((float)chart->canvas->shown->boards[lane].motion.progress, 0, 1);
    return point_between(dot_at(chart, traveller->from), dot_at(chart, traveller->dot), share);
}

/* The lines that a lane has gone all along, each as twice its number plus the end that it left. */
typedef struct {
    int count;
    uint16_t legs[2 * HANOI_MAP_LINES];
} Trail;

static void find_trail(const Chart *chart, int lane, Trail *trail)
{
    const Traveller *traveller = &chart->said->travellers[lane];
    const BoardDescription *board = &chart->canvas->shown->boards[lane];
    const bool is_on_its_way =
        traveller->from != traveller->dot && board->motion.kind == MOTION_FORWARD;
    const uint64_t landed = board->done - is_on_its_way;
    trail->count = 0;
    for (int line = 0; traveller->route && line < chart->map->line_count; line++)
        for (int end = 0; end < 2; end++) {
            const uint64_t first = traveller->route->first_moves[line][end];
            if (first > 0 && first <= landed)
                trail->legs[trail->count++] = (uint16_t)(2 * line + end);
        }
}

/* Where two routes run together, the second is a thin one on the first. */
static void draw_route(const Chart *chart, int lane, const Trail *trail)
{
    const Traveller *traveller = &chart->said->travellers[lane];
    const bool is_undoing = chart->canvas->shown->boards[lane].motion.kind == MOTION_BACK;
    const float stroke = chart->stroke * (chart->canvas->shown->board_count == 1 ? 1
                                          : lane == 0                            ? 1.25f
                                                                                 : 0.55f);
    const Colour colour = theme_series(chart->canvas->theme, is_last(chart, lane));
    /* The second gets an edge first, so that it shows without colour. */
    for (int pass = lane > 0 ? 0 : 1; pass < 2; pass++) {
        const float width = stroke + (pass ? 0 : 0.3f * chart->stroke);
        const Colour own = pass ? colour : chart->canvas->theme->paper;
        for (int i = 0; i < trail->count; i++)
            draw_line(chart, trail->legs[i] / 2, width, own);
        if (traveller->from != traveller->dot)
            frame_line(chart->canvas->frame,
                       dot_at(chart, is_undoing ? traveller->dot : traveller->from),
                       traveller_at(chart, lane), width, own);
    }
}

/* A cross on each move that got no nearer to the goal. */
static void draw_waste(const Chart *chart, const Trail *trail)
{
    const Theme *theme = chart->canvas->theme;
    Frame *frame = chart->canvas->frame;
    const float arm = 0.6f * chart->stroke;
    for (int i = 0; i < trail->count; i++) {
        const int line = trail->legs[i] / 2;
        const int end = trail->legs[i] % 2;
        if (hanoi_map_gets_nearer(chart->map, line, end))
            continue;
        const uint16_t *ends = chart->map->lines[line].ends;
        const Point middle =
            point_between(dot_at(chart, ends[end]), dot_at(chart, ends[!end]), 0.6f);
        frame_dot(frame, middle, 4.8f * arm, theme->alert);
        for (int slope = -1; slope <= 1; slope += 2)
            frame_line(frame, (Point){middle.x - arm, middle.y - (float)slope * arm},
                       (Point){middle.x + arm, middle.y + (float)slope * arm}, 0.65f * arm,
                       theme->paper);
    }
}

/* The first lane's badge is above its dot and the second's below, as both may be on one. It swings
 * to either side as far as it must, to cover no other words. */
static Box badge_box(const Chart *chart, int lane, Point size)
{
    const Point spot = traveller_at(chart, lane);
    const Box bounds = chart->bounds;
    Box badge = {0};
    for (int swing = 0; swing < 24; swing++) {
        const float turn = (swing % 2 ? 0.26f : -0.26f) * (float)swing;
        const float reach = size.y * (1 + 0.06f * (float)swing);
        badge = box_around((Point){spot.x + reach * sinf(turn),
                                   spot.y + (lane == 0 ? -reach : reach) * cosf(turn)},
                           size.x, size.y);
        badge.x = clamp(badge.x, bounds.x, bounds.x + bounds.w - badge.w);
        badge.y = clamp(badge.y, bounds.y, bounds.y + bounds.h - badge.h);
        if (!covers_words(chart, badge))
            break;
    }
    return badge;
}

static void draw_traveller(const Chart *chart, int lane)
{
    const Canvas *canvas = chart->canvas;
    const char *name = chart->said->travellers[lane].badge;
    const Colour colour = is_last(chart, lane) ? canvas->theme->good : canvas->theme->muted;
    const Point spot = traveller_at(chart, lane);
    const float diameter = (lane == 0 ? 2.3f : 1.6f) * chart->stroke;
    frame_dot(canvas->frame, spot, diameter + 2, canvas->theme->paper);
    frame_dot(canvas->frame, spot, diameter, colour);
    if (canvas->shown->board_count == 1 || !name)
        return;
    const Style style = text_style(canvas, FONT_SANS_BOLD, 1.1f, canvas->theme->paper);
    const float height = 1.6f * canvas->unit;
    const float width = fmaxf(text_width(canvas, style, name) + 0.7f * canvas->unit, height);
    const Box badge = badge_box(chart, lane, (Point){width, height});
    frame_line(canvas->frame, spot, box_centre(badge), 0.2f * canvas->unit, colour);
    text_badge(canvas, style, badge, colour, name);
}

/* The board of the dot that is pointed at, on a card in the far corner. */
static void draw_pointed(const Chart *chart)
{
    const Box bounds = chart->bounds;
    const Canvas *canvas = chart->canvas;
    const float unit = canvas->unit;
    const Point spot = dot_at(chart, chart->said->pointed_dot);
    const Point middle = box_centre(bounds);
    Box card = {0, 0, fminf(20 * unit, bounds.w), fminf(9.5f * unit, 0.46f * bounds.h)};
    card.x = spot.x < middle.x ? bounds.x + bounds.w - card.w : bounds.x;
    card.y = spot.y < middle.y ? bounds.y + bounds.h - card.h : bounds.y;
    frame_line(canvas->frame, spot, box_nearest(card, spot), 0.12f * unit, canvas->theme->tag);
    frame_outline(canvas->frame, box_around(spot, unit, unit), unit, 0.22f * unit,
                  canvas->theme->tag);
    frame_box(canvas->frame, card, 0.5f * unit, canvas->theme->paper);
    frame_outline(canvas->frame, card, 0.5f * unit, 0.12f * unit, canvas->theme->tag);
    card = box_inset(card, 0.5f * unit, 0.3f * unit);
    text_line(canvas, text_bold(canvas, 1), cut_top(&card, 1.4f * unit), ALIGN_CENTRE,
              chart->said->distance.text);
    const BoardDescription board = {
        .nodes = chart->said->pointed, .start = chart->said->pointed, .is_at_rest = true};
    Canvas own = *canvas;
    own.lane = &board;
    own.shows_any_board = true;
    lane_draw_board(&own, card);
}

/* Takes its room off the foot of the box. */
static void draw_legend(const Canvas *canvas, Box *box)
{
    const MapDescription *said = &canvas->shown->map;
    const Style style = text_muted(canvas, 1);
    const bool is_brief = canvas->shown->is_in_series ||
                          box->h < 9 * text_height(canvas, style, said->legend.text, box->w);
    const char *text = is_brief ? said->brief.text : said->legend.text;
    text_paragraph(canvas, style, cut_bottom(box, text_height(canvas, style, text, box->w)),
                   ALIGN_CENTRE, text);
}

static void draw(const Canvas *canvas, Box box)
{
    const MapDescription *said = &canvas->shown->map;
    Frame *frame = canvas->frame;
    if (said->is_missing)
        text_paragraph(canvas, text_plain(canvas, 1.1f), box, ALIGN_LEFT, said->legend.text);
    if (!said->map)
        return;
    box = box_inset(box, 0, 0.4f * canvas->unit);
    draw_legend(canvas, &box);
    Chart chart = {canvas, said, said->map, box};
    Name names[MOST_NAMES];
    const int count = list_names(&chart, names);
    fit(&chart, names, count);
    shorten_if_crowded(&chart, names, count);
    frame->floating = true;
    draw_land(&chart);
    frame->floating = false;
    chart.first_name = frame->shape_count;
    for (int i = 0; i < count; i++)
        text_line(canvas, names[i].style, box_inset(name_box(&chart, &names[i]), -1, 0),
                  ALIGN_CENTRE, names[i].text);
    frame->floating = true;
    Trail trails[2];
    for (int lane = 0; lane < canvas->shown->board_count; lane++) {
        find_trail(&chart, lane, &trails[lane]);
        draw_route(&chart, lane, &trails[lane]);
    }
    for (int lane = 0; lane < canvas->shown->board_count && said->marks_waste; lane++)
        draw_waste(&chart, &trails[lane]);
    for (int lane = 0; lane < canvas->shown->board_count; lane++)
        draw_traveller(&chart, lane);
    if (said->pointed)
        draw_pointed(&chart);
    frame->floating = false;
    frame_hotspot(frame, (Hotspot){frame->finger > 0 ? GESTURE_PRESS : GESTURE_HOVER,
                                   map_box(&chart), 0.5f * canvas->unit, .action = {ACTION_POINT}});
}

const Panel map_panel = {SITE_SIDE, .is_shared = true, .claim = claim, .draw = draw};
