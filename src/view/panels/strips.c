/* A strip shows all of a lane's moves at once. The rows of two lanes lie together and share one
 * scale, so that their lengths can be compared. Here are the timeline, which has a tick for each
 * move, taller for larger nodes; and the terms of the proof's lower bound. */
#include "parts.h"

#include "base/arithmetic.h"

static const float timeline_units = 1.5f;

typedef struct {
    const Canvas *canvas;
    const HanoiMoveBins *bins;
    int height;        /* of the tree */
    int smallest;      /* size that gets ticks of its own */
    int told;          /* the bins that get ticks */
    float left, floor; /* of the ticks */
    bool hangs;
    float bin_width, done_x, right;
} Ruler;

/* Like a ruler's, the finest marks are left out when they would run together. */
static int smallest_with_room(const Ruler *ruler)
{
    int counts[HANOI_MAX_HEIGHT + 1] = {0};
    for (int bin = 0; bin < ruler->bins->count; bin++)
        counts[ruler->bins->largest[bin]]++;
    const float room = ruler->bin_width * (float)ruler->bins->count / (0.17f * ruler->canvas->unit);
    int size = ruler->height;
    for (int ticks = counts[size]; size > 1; size--) {
        ticks += counts[size - 1];
        if ((float)ticks > (size > 2 ? 0.6f : 1) * room)
            break;
    }
    return size;
}

static void draw_tick(const Ruler *ruler, float x, float width, int size, bool done)
{
    const Canvas *canvas = ruler->canvas;
    const int lowest = HANOI_MAX(ruler->smallest - 1, 1);
    const float share =
        ruler->height > lowest ? (float)(size - lowest) / (float)(ruler->height - lowest) : 1;
    const float height = roundf(between(0.32f, 0.88f, fmaxf(share, 0)) * canvas->unit);
    const bool is_band = size < ruler->smallest;
    const Colour colour = is_band || canvas->shown->shows_families
                              ? canvas->theme->base
                              : theme_node_colour(canvas->theme, ruler->height - size);
    frame_box(canvas->frame, (Box){x, ruler->floor - (ruler->hangs ? 0 : height), width, height},
              width > 0.4f * canvas->unit && !is_band ? 0.12f * canvas->unit : 0,
              theme_faded(canvas->theme, colour, (done ? 1 : 0.34f) * (is_band ? 0.6f : 1)));
}

static void draw_ticks(const Ruler *ruler)
{
    const float unit = ruler->canvas->unit;
    if (ruler->smallest > 1)
        draw_tick(ruler, ruler->left, ruler->done_x - ruler->left, 0, true);
    if (ruler->smallest > 1 || ruler->told < ruler->bins->count)
        draw_tick(ruler, ruler->done_x, ruler->right - ruler->done_x, 0, false);
    const float gap = clamp(roundf(0.18f * ruler->bin_width), 1, 0.2f * unit);
    const float width = fmaxf(roundf(ruler->bin_width - gap), fmaxf(roundf(0.11f * unit), 1));
    for (int size = ruler->smallest; size <= ruler->height; size++)
        for (int bin = 0; bin < ruler->told; bin++) {
            const float middle = ruler->left + ruler->bin_width * ((float)bin + 0.5f);
            if (ruler->bins->largest[bin] == size)
                draw_tick(ruler, roundf(middle - width / 2), width, size, middle < ruler->done_x);
        }
}

/* A dot beyond the tick of each foreign move, or a line along a run of them. */
static void draw_foreign(const Ruler *ruler)
{
    const Canvas *canvas = ruler->canvas;
    const HanoiMoveBins *bins = ruler->bins;
    const float y = ruler->floor + (ruler->hangs ? 0.95f : -0.95f) * canvas->unit;
    const float dot = 0.55f * canvas->unit;
    for (int bin = 0, end = 1; bin < ruler->told; bin = end++) {
        if (!bins->foreign[bin])
            continue;
        while (ruler->bin_width < dot && end < ruler->told && bins->foreign[end])
            end++;
        const Point middle = {ruler->left + ruler->bin_width * (float)(bin + end) / 2, y};
        if (ruler->bin_width >= dot)
            frame_dot(canvas->frame, middle, dot, canvas->theme->ink);
        else
            frame_box(
                canvas->frame,
                box_around(middle, fmaxf(ruler->bin_width * (float)(end - bin), 1), 0.4f * dot), 0,
                canvas->theme->ink);
    }
}

/* On a touch screen a timeline answers only where the large buttons play the moves too. Elsewhere a
 * stray touch would make the student's moves, or give an answer away. */
static bool answers_to_touch(const Canvas *canvas)
{
    const Footer *footer = &canvas->shown->footer;
    for (int i = 0; i < footer->large_count; i++)
        if (footer->large[i].action == ACTION_PLAY)
            return true;
    return false;
}

/* The second lane's ticks hang, so that two timelines lie back to back. A finger may use the whole
 * height of `target`, unless that is empty. */
static void draw_timeline(const Canvas *canvas, Box box, Box target)
{
    const BoardDescription *board = canvas->lane;
    const bool hangs = board > canvas->shown->boards;
    const uint64_t scale = canvas->shown->length;
    const uint64_t length = board->length;
    if (length == 0 || !board->has_timeline)
        return;
    const float unit = canvas->unit;
    box = box_around(box_centre(box), box.w, fminf(box.h, timeline_units * unit));
    box.w = fminf(box.w, 5 * unit * (float)scale);
    Box rest = box;
    const float move_width = box.w / (float)scale;
    Ruler ruler = {.canvas = canvas,
                   .bins = board->bins,
                   .height = board->nodes->height,
                   .left = box.x,
                   .floor = roundf(hangs ? box.y + 0.08f * unit : box.y + box.h - 0.08f * unit),
                   .hangs = hangs,
                   .bin_width =
                       move_width * (float)length / (float)HANOI_MAX(board->bins->count, 1),
                   .right = box.x + move_width * (float)length,
                   .done_x = box.x + move_width * (float)board->done};
    /* Until the bins have been worked out, all of it is one band. */
    ruler.smallest = board->bins->count > 0 ? smallest_with_room(&ruler) : ruler.height + 1;
    const uint64_t told = board->hides_moves_ahead ? board->done : length;
    ruler.told = (int)(told * (uint64_t)board->bins->count / length);
    draw_ticks(&ruler);
    if (canvas->shown->shows_families)
        draw_foreign(&ruler);
    frame_line(canvas->frame, (Point){ruler.done_x, box.y + (hangs ? 0 : 0.4f * unit)},
               (Point){ruler.done_x, box.y + box.h - (hangs ? 0.4f * unit : 0)}, 0.16f * unit,
               canvas->theme->ink);
    const Style style = text_style(canvas, FONT_SANS_BOLD, 1, canvas->theme->good);
    cut_left(&rest, ruler.right - box.x);
    if (text_width(canvas, style, board->saving.text) + 0.5f * unit < rest.w)
        text_line(canvas, style, rest, ALIGN_CENTRE, board->saving.text);
    const Action seek = {ACTION_SEEK, .value = scale};
    if (canvas->frame->finger == 0)
        frame_hotspot(canvas->frame, (Hotspot){GESTURE_PRESS, box, 0.5f * unit, 0, seek});
    else if (!box_is_empty(target))
        frame_button(canvas->frame, (Box){box.x, target.y, box.w, target.h}, seek);
}

void strip_draw(const Canvas *canvas, Box box, bool (*draw_row)(const Canvas *canvas, Box row))
{
    const Description *shown = canvas->shown;
    const Style style = text_style(canvas, FONT_MONO_BOLD, draw_row ? 1.5f : 1, canvas->theme->ink);
    float badges = 0;
    for (int i = 0; shown->board_count > 1 && i < shown->board_count; i++)
        badges =
            fmaxf(badges, text_width(canvas, style, shown->boards[i].badge) + 0.8f * canvas->unit);
    const Box target = !draw_row && answers_to_touch(canvas) ? box : (Box){0};
    const float height = box.h / (float)shown->board_count;
    for (int i = 0; i < shown->board_count; i++) {
        const Canvas own = canvas_for_lane(canvas, i);
        Box row = cut_top(&box, height);
        if (badges > 0)
            text_line(canvas, style, cut_left(&row, badges), ALIGN_LEFT, own.lane->badge);
        if (!draw_row || !draw_row(&own, row))
            draw_timeline(&own, row, target);
    }
}

static Claim claim_timelines(const Canvas *canvas, float width)
{
    const float count = (float)canvas->shown->board_count;
    const float height = (count > 1 ? 0.84f : 1.2f) * timeline_units * canvas->unit;
    return (Claim){
        {width, fmaxf(count * height, answers_to_touch(canvas) ? canvas->frame->finger : 0)}};
}

static void draw_timelines(const Canvas *canvas, Box box)
{
    strip_draw(canvas, box, NULL);
}

const Panel timeline_panel = {SITE_STRIP, OMIT_EXTRAS, .claim = claim_timelines,
                              .draw = draw_timelines};

static bool draw_terms(const Canvas *canvas, Box box)
{
    const Bound *bound = &canvas->lane->bound;
    const Theme *theme = canvas->theme;
    const float unit = canvas->unit;
    const float move_share = 0.2f; /* of a call's width */
    const float gap = 0.25f * unit;
    float shares = 0;
    for (int i = 0; i < bound->count; i++)
        shares += bound->terms[i].is_move ? move_share : 1;
    box = box_inset(box, 0, 0.4f * unit);
    const float width = fminf((box.w + gap) / fmaxf(shares, 1), 34 * unit);
    for (int i = 0; i < bound->count; i++) {
        const Term *term = &bound->terms[i];
        Box own = cut_left(&box, term->is_move ? move_share * width : width);
        own.w -= gap;
        const bool is_dark = term->is_move && term->is_counted;
        const Colour patch = term->is_move ? theme->ink : theme_tint(theme, term->procedure);
        const Style style =
            text_style(canvas, FONT_SANS_BOLD, 1.6f, is_dark ? theme->paper : theme->ink);
        frame_outline(canvas->frame, own, 0.4f * unit, term->is_counted ? 0 : fmaxf(0.1f * unit, 1),
                      term->is_counted ? patch : theme->rule);
        text_paragraph(canvas, text_shrunk(canvas, style, term->text.text, own.w - 0.6f * unit),
                       box_inset(own, 0.1f * unit, 0), ALIGN_CENTRE, term->text.text);
    }
    return bound->count > 0;
}

static Claim claim_bound(const Canvas *canvas, float width)
{
    return (Claim){{width, (float)canvas->shown->board_count * 4 * canvas->unit}};
}

static void draw_bound(const Canvas *canvas, Box box)
{
    strip_draw(canvas, box, draw_terms);
}

const Panel bound_panel = {SITE_STRIP, OMIT_ASKED_FOR, .claim = claim_bound, .draw = draw_bound};
