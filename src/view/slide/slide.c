/* A slide's panels: its heading, the words under that, and a body other than the boards.
 *
 * On a projector the first two have the same height on every slide but the title, so that nothing
 * below them wanders. Where that is too little, as on a phone, they have enough for any step. */
#include "slide.h"

#include "base/arithmetic.h"
#include "view/panels/panel.h"

static const float least_heading = 1.6f; /* units */

static bool is_wide(const Canvas *canvas, float width)
{
    return width > 63 * canvas->unit;
}

static float heading_units(const Canvas *canvas, bool is_title, float width)
{
    if (canvas->is_small)
        return is_title ? 2.6f : least_heading;
    return (is_wide(canvas, width) ? 2.4f : 2.05f) * (is_title ? 2.2f : 1);
}

/* It shrinks to stay on one line, and is wrapped only when it can shrink no more. */
static Style heading_style(const Canvas *canvas, const char *heading, bool is_title, float width)
{
    Style style = text_bold(canvas, heading_units(canvas, is_title, width));
    const int least = text_style(canvas, FONT_SANS_BOLD, least_heading, style.colour).size;
    style = text_shrunk(canvas, style, heading, width);
    style.size = HANOI_MAX(style.size, least);
    return style;
}

static Claim claim_heading(const Canvas *canvas, float width)
{
    const SlideDescription *slide = &canvas->shown->slide;
    const Style style = heading_style(canvas, slide->heading, slide->is_title, width);
    const float usual =
        LINE_SPACING * ceilf(heading_units(canvas, slide->is_title, width) * canvas->unit);
    return (Claim){{width, fmaxf(usual, text_height(canvas, style, slide->heading, width))},
                   .gap = (slide->is_title && !canvas->is_small ? 2 : 0.7f) * canvas->unit};
}

static void draw_heading(const Canvas *canvas, Box box)
{
    const SlideDescription *slide = &canvas->shown->slide;
    text_paragraph(canvas, heading_style(canvas, slide->heading, slide->is_title, box.w), box,
                   ALIGN_LEFT, slide->heading);
}

const Panel slide_heading_panel = {SITE_TOP, .claim = claim_heading, .draw = draw_heading};

static float usual_words_height(const Canvas *canvas, float width)
{
    if (canvas->is_small)
        return 0;
    return LINE_SPACING * (is_wide(canvas, width) ? 2 * ceilf(1.65f * canvas->unit)
                                                  : 3 * ceilf(1.5f * canvas->unit));
}

/* The largest that fits the usual height, or else the smallest. */
static Style words_style(const Canvas *canvas, const char *words, float width)
{
    static const float sizes[] = {1.65f, 1.5f, 1.35f};
    Style style = text_muted(canvas, 1.12f);
    for (size_t i = !is_wide(canvas, width); !canvas->is_small && i < HANOI_LENGTH(sizes); i++) {
        style = text_style(canvas, FONT_SANS, sizes[i], style.colour);
        if (text_height(canvas, style, words, width) <= usual_words_height(canvas, width) + 0.01f)
            break;
    }
    return style;
}

static float words_height(const Canvas *canvas, const char *words, float width)
{
    return text_height(canvas, words_style(canvas, words, width), words, width);
}

static Claim claim_words(const Canvas *canvas, float width)
{
    const SlideDescription *slide = &canvas->shown->slide;
    float height = usual_words_height(canvas, width);
    for (int step = 0; step < slide->step_count; step++)
        if (step == 0 || slide->words_by_step[step] != slide->words_by_step[step - 1])
            height = fmaxf(height, words_height(canvas, slide->words_by_step[step], width));
    return (Claim){{width, height}, .gap = 0.25f * canvas->unit};
}

static void draw_words(const Canvas *canvas, Box box)
{
    const SlideDescription *slide = &canvas->shown->slide;
    Style style = words_style(canvas, slide->words, box.w);
    box.h = text_height(canvas, style, slide->words, box.w);
    if (slide->is_question) {
        frame_box(canvas->frame, box_inset(box, -0.6f * canvas->unit, -0.15f * canvas->unit),
                  0.4f * canvas->unit, canvas->theme->highlight);
        style.colour = canvas->theme->ink;
    }
    text_paragraph(canvas, style, box, ALIGN_LEFT, slide->words);
}

const Panel slide_words_panel = {SITE_TOP, .claim = claim_words, .draw = draw_words};

/* On a phone that lies on its side, a body can do with less height than other pages. */
static Claim claim_body(const Canvas *canvas, float width)
{
    (void)width;
    const bool is_argument = canvas->shown->slide.body == BODY_ARGUMENT;
    Claim claim = page_claim(canvas, (Point){is_argument ? 28 : 36, 46});
    if (canvas->is_small && !canvas->is_narrow)
        claim.least.y = 32 * canvas->unit;
    claim.gap = 0.3f * canvas->unit;
    return claim;
}

static const char *draw_lines(const Canvas *canvas, Box box)
{
    const SlideDescription *slide = &canvas->shown->slide;
    if (slide->body == BODY_ARGUMENT)
        return argument_draw(canvas, slide, box);
    return slide->body == BODY_CHART ? chart_draw(canvas, slide, box)
                                     : table_draw(canvas, slide, box);
}

static void draw_body(const Canvas *canvas, Box box)
{
    draw_lines(canvas, box);
}

const Panel slide_body_panel = {SITE_PAGE, .claim = claim_body, .draw = draw_body};

const char *slide_find_too_long(const Canvas *canvas, Box body)
{
    const SlideDescription *slide = &canvas->shown->slide;
    const char *chapter = canvas->shown->chapters.names[canvas->shown->chapters.current];
    const Style bold = text_bold(canvas, 1);
    if (text_width(canvas, bold, chapter) > 26 * canvas->unit) /* for their list, and the footer */
        return chapter;
    if (text_width(canvas, heading_style(canvas, slide->heading, false, body.w), slide->heading) >
        body.w)
        return slide->heading;
    for (int step = 0; step < slide->step_count; step++)
        if (words_height(canvas, slide->words_by_step[step], body.w) >
            usual_words_height(canvas, body.w) + 0.01f)
            return slide->words_by_step[step];
    return draw_lines(canvas, body);
}
