/* The lines that pile up on a slide. Equations line up at their =, with the reason beside each, or
 * above it where there is no width for that. */
#include "slide.h"

#include "base/styled.h"

#include <string.h>

/* How the reasons stand. Equations that do not fit either way are set as prose. */
typedef enum { REASONS_BESIDE, REASONS_ABOVE, ALL_PROSE } Form;

typedef struct {
    const Canvas *canvas;
    Form form;
    Style formula, reason, prose;
    float width;
    float left, right; /* the widest sides; the right one includes the = */
    float reasons;     /* the width for them */
    float heights[MAX_SLIDE_LINES], total;
} Setting;

static HanoiText reason_of(const SlideLine *line)
{
    return hanoi_text("%.*s", line->left > 0 ? (int)line->left - 2 : 0, line->text);
}

/* Sets one word of a formula at x, with the tint of g or h behind a call of those. Each is centred
 * in its own box, so that it stays on its tint where another font has to stand in. */
static float set_term(const Setting *setting, const char *term, int length, char style,
                      const Box *row, float x)
{
    const Canvas *canvas = setting->canvas;
    const float size = (float)setting->formula.size;
    Style own = setting->formula;
    own.font = style & HANOI_STRONG ? FONT_SANS_BOLD : own.font;
    const HanoiText text = style & ~(HANOI_PLAIN | HANOI_STRONG)
                               ? hanoi_text("%c%.*s", style, length, term)
                               : hanoi_text("%.*s", length, term);
    const bool is_tinted = (term[0] == 'g' || term[0] == 'h') && term[1] == '(';
    const float width = text_width(canvas, own, text.text) + (is_tinted ? 0.3f * size : 0);
    if (!row)
        return width;
    const Box box = box_around((Point){x + width / 2, box_centre(*row).y}, width, 1.3f * size);
    if (is_tinted)
        frame_box(canvas->frame, box, 0.2f * size,
                  theme_tint(canvas->theme, (const char[]){term[0], '\0'}));
    text_line(canvas, own, box, ALIGN_CENTRE, text.text);
    return width;
}

/* Returns the width of the formula, and draws it too if it is given a row. What is strong is the
 * term that changed, and gets a frame. */
static float set_formula(const Setting *setting, const char *text, const char *end, const Box *row)
{
    const float size = (float)setting->formula.size;
    const float start = row ? row->x : 0;
    float x = start;
    float marked_from = 0;
    for (char style = 0; text < end;) {
        int length = 0;
        while (text + length < end && text[length] != ' ' && !hanoi_is_style(text[length]))
            length++;
        if (length > 0) {
            x += set_term(setting, text, length, style, row, x);
        } else if (*text == ' ') {
            x += 0.27f * size;
        } else {
            const bool toggles = (style ^ *text) & HANOI_STRONG;
            style = *text;
            x += toggles ? 0.2f * size : 0;
            if (toggles && style & HANOI_STRONG)
                marked_from = x - 0.2f * size;
            else if (toggles && row)
                frame_outline(setting->canvas->frame,
                              box_around((Point){(marked_from + x) / 2, box_centre(*row).y},
                                         x - marked_from, 1.6f * size),
                              0.3f * size, 0.085f * size, setting->canvas->theme->goal);
        }
        text += length > 0 ? length : 1;
    }
    return x - start;
}

static float left_width(const Setting *setting, const SlideLine *line)
{
    return set_formula(setting, line->text + line->left, line->text + line->equals, NULL);
}

static float formula_height(const Setting *setting)
{
    return 1.6f * (float)setting->formula.size;
}

static bool is_formula(const Setting *setting, const SlideLine *line)
{
    return line->is_equation && setting->form != ALL_PROSE;
}

/* Returns whether the lines fit the area in this form, and in text of this many units. */
static bool measure(Setting *setting, const SlideDescription *slide, Form form, float units,
                    Box area)
{
    const Canvas *canvas = setting->canvas;
    *setting = (Setting){canvas,
                         form,
                         text_plain(canvas, units),
                         text_muted(canvas, 0.68f * units),
                         text_plain(canvas, fminf(units, 1.9f)),
                         area.w};
    float longest_reason = 0;
    for (const SlideLine *line = slide->lines; line < slide->lines + slide->line_count; line++)
        if (is_formula(setting, line)) {
            setting->left = fmaxf(setting->left, left_width(setting, line));
            setting->right = fmaxf(setting->right, set_formula(setting, line->text + line->equals,
                                                               strchr(line->text, '\0'), NULL));
            longest_reason =
                fmaxf(longest_reason, text_width(canvas, setting->reason, reason_of(line).text));
        }
    const float spare = area.w - setting->left - setting->right;
    setting->reasons = form == REASONS_BESIDE ? spare - (float)setting->formula.size : area.w;
    if (spare < 0 || setting->reasons < fminf(0.62f * longest_reason, area.w))
        return false;
    for (int i = 0; i < slide->line_count; i++) {
        const SlideLine *line = &slide->lines[i];
        if (is_formula(setting, line)) {
            const float reason =
                text_height(canvas, setting->reason, reason_of(line).text, setting->reasons);
            setting->heights[i] = form == REASONS_BESIDE ? fmaxf(formula_height(setting), reason)
                                                         : formula_height(setting) + reason;
        } else {
            setting->heights[i] = text_height(canvas, setting->prose, line->text, area.w);
        }
        setting->total += setting->heights[i];
    }
    return setting->total + 0.3f * canvas->unit * (float)slide->line_count <= area.h;
}

static Setting largest_setting(const Canvas *canvas, const SlideDescription *slide, Box area)
{
    Setting setting = {canvas};
    for (Form form = REASONS_BESIDE; form <= ALL_PROSE; form++)
        for (int tenths = 22;
             tenths >= (form == ALL_PROSE || (canvas->is_small && form == REASONS_ABOVE) ? 10 : 14);
             tenths -= 2)
            if (measure(&setting, slide, form, (float)tenths / 10, area))
                return setting;
    return setting;
}

static void draw_equation(const Setting *setting, const SlideLine *line, Box row, bool is_newest)
{
    const Canvas *canvas = setting->canvas;
    Style style = setting->reason;
    style.colour = is_newest ? canvas->theme->ink : canvas->theme->muted;
    const Box reason = setting->form == REASONS_BESIDE
                           ? cut_right(&row, setting->reasons)
                           : cut_top(&row, row.h - formula_height(setting));
    text_paragraph(canvas, style, reason, ALIGN_LEFT, reason_of(line).text);
    cut_left(&row, setting->left - left_width(setting, line));
    set_formula(setting, line->text + line->left, strchr(line->text, '\0'), &row);
}

const char *argument_draw(const Canvas *canvas, const SlideDescription *slide, Box area)
{
    const float unit = canvas->unit;
    const Setting setting = largest_setting(canvas, slide, area);
    const float gap =
        clamp((area.h - setting.total) / (float)(slide->line_count + 1), 0, 1.8f * unit);
    const Style least = text_plain(canvas, 1.35f);
    const char *too_long = NULL;
    for (int i = 0; i < slide->lines_revealed; i++) {
        const SlideLine *line = &slide->lines[i];
        cut_top(&area, gap);
        const Box row = cut_top(&area, setting.heights[i]);
        const bool is_newest = i + 1 == slide->lines_revealed;
        if (is_newest)
            frame_box(canvas->frame, (Box){row.x - 0.9f * unit, row.y, 0.28f * unit, row.h}, unit,
                      canvas->theme->base);
        if (is_formula(&setting, line))
            draw_equation(&setting, line, row, is_newest);
        else
            text_paragraph(canvas, setting.prose, row, ALIGN_LEFT, line->text);
        if (!is_formula(&setting, line) && text_width(canvas, least, line->text) > area.w &&
            !too_long)
            too_long = line->text;
    }
    return too_long;
}
