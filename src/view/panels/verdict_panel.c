/* The verdict on a procedure, and the triangles that show its faulty statement. */
#include "parts.h"

static HanoiText text_of(const VerdictDescription *verdict)
{
    const char *failure = verdict->failure.text;
    return hanoi_text("%s%s%s", failure, *failure ? "\n" : "", verdict->text.text);
}

float verdict_height(const Canvas *canvas, float width, float scale)
{
    const float sketch = canvas->shown->verdict.sketch.count > 0 ? 6.6f : 0;
    const Style style = text_plain(canvas, scale);
    return text_height(canvas, style, text_of(&canvas->shown->verdict).text,
                       width - 2 * canvas->unit) +
           ((2 + sketch) * scale + 0.8f) * canvas->unit;
}

void verdict_draw(const Canvas *canvas, Box box)
{
    const VerdictDescription *verdict = &canvas->shown->verdict;
    float scale = 1.7f;
    while (scale > 1.01f && verdict_height(canvas, box.w, scale) > box.h)
        scale -= 0.1f;
    if (!canvas->shown->look.verdict) { /* it is under the code, and a click enlarges it */
        frame_box(canvas->frame, box, 0.5f * canvas->unit, canvas->theme->panel);
        frame_button(canvas->frame, box, (Action){ACTION_VERDICT});
    }
    box = box_inset(box, canvas->shown->look.verdict ? 0 : canvas->unit, 0.4f * canvas->unit);
    const float unit = scale * canvas->unit;
    const char *headline = verdict->headline.text;
    const Style large =
        text_style(canvas, FONT_SANS_BOLD, 1.45f * scale, theme_tone(canvas->theme, verdict->tone));
    text_line(canvas, text_shrunk(canvas, large, headline, box.w), cut_top(&box, 2 * unit),
              ALIGN_LEFT, headline);

    const float least_sketch = verdict->sketch.count ? 4.3f * unit : 0;
    const Style style = text_plain(canvas, scale);
    const float wanted = text_height(canvas, style, text_of(verdict).text, box.w);
    text_paragraph(canvas, style, cut_top(&box, fminf(wanted, box.h - least_sketch)), ALIGN_LEFT,
                   text_of(verdict).text);
    if (!verdict->sketch.count)
        return;
    /* It has no use for more height than this, and stands in the middle of the rest. */
    const int parameters = verdict->sketch.count;
    box = box_inset(box, 0, fmaxf(box.h - 1.3f * box.w / (float)parameters - 5.5f * unit, 0) / 2);
    const char *statement = verdict->sketch.caption.text;
    const Style code = text_style(canvas, FONT_MONO_BOLD, scale, canvas->theme->ink);
    if (box.h > least_sketch + 2.2f * unit)
        text_line(canvas, text_shrunk(canvas, code, statement, box.w),
                  cut_bottom(&box, 1.6f * unit), ALIGN_CENTRE, statement);
    sketch_draw(canvas, &verdict->sketch, box, false);
}

static Claim claim(const Canvas *canvas, float width)
{
    return (Claim){.least = {22 * canvas->unit,
                             verdict_height(canvas, width, 1) - VERDICT_SLACK * canvas->unit}};
}

const Panel verdict_panel = {SITE_LANES, .claim = claim, .draw = verdict_draw};
