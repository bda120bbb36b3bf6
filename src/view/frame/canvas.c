#include "canvas.h"

#include "base/arithmetic.h"
#include "base/styled.h"

#include <string.h>

LaneSpan canvas_lanes(const Canvas *canvas)
{
    const Description *shown = canvas->shown;
    if (canvas->omission < OMIT_SECOND_BOARD)
        return (LaneSpan){0, shown->board_count};
    return (LaneSpan){shown->shows_users_moves ? 0 : shown->board_count - 1, 1};
}

Canvas canvas_for_lane(const Canvas *canvas, int index)
{
    Canvas own = *canvas;
    own.lane = &canvas->shown->boards[index];
    return own;
}

Style text_style(const Canvas *canvas, Font font, float units, Colour colour)
{
    return (Style){font, (int)ceilf(fmaxf(units, 1) * canvas->unit - 0.01f), colour};
}

static float run_width(const Canvas *canvas, Font font, int size, const char *text, size_t length)
{
    const Measure *measure = &canvas->frame->measure;
    if (font < FONT_MONO)
        return measure->width(measure->context, font, size, text, length);
    int characters = 0;
    for (size_t i = 0; i < length; i++)
        characters += hanoi_starts_character(text[i]);
    return MONO_ADVANCE * (float)(characters * size);
}

static float width_of(const Canvas *canvas, Style style, const char *text, size_t length)
{
    float width = 0;
    int emphasis = 0;
    for (const char *end = text + length; text < end; text += length) {
        length = hanoi_next_run(&text, end, &emphasis);
        width += run_width(canvas, font_in_style(style.font, emphasis), style.size, text, length);
    }
    return width;
}

float text_width(const Canvas *canvas, Style style, const char *text)
{
    return width_of(canvas, style, text, strlen(text));
}

Style text_shrunk(const Canvas *canvas, Style style, const char *text, float width)
{
    const float natural = text_width(canvas, style, text);
    if (natural <= width)
        return style;
    const int smallest = text_style(canvas, style.font, 1, style.colour).size;
    style.size = HANOI_MAX((int)(0.98f * (float)style.size * width / natural), smallest);
    while (style.size > smallest && text_width(canvas, style, text) > width)
        style.size--; /* widths are not quite in proportion to sizes */
    return style;
}

/* Widths are compared with a little slack, so that a box made for a text holds it. */
static bool fits(const Canvas *canvas, Style style, const char *text, size_t length, float width)
{
    return width_of(canvas, style, text, length) <= width + 0.05f;
}

/* How many bytes of whole characters fit. */
static size_t longest_fit(const Canvas *canvas, Style style, const char *text, float width)
{
    size_t low = 0;
    for (size_t high = strlen(text) + 1; low + 1 < high;) {
        const size_t middle = (low + high) / 2;
        size_t whole = middle;
        while (!hanoi_starts_character(text[whole]))
            whole++;
        *(fits(canvas, style, text, whole, width) ? &low : &high) = middle;
    }
    while (!hanoi_starts_character(text[low]))
        low++;
    return low;
}

float text_line(const Canvas *canvas, Style style, Box box, Align align, const char *text)
{
    HanoiText shortened;
    if (!fits(canvas, style, text, strlen(text), box.w)) {
        const size_t length = longest_fit(canvas, style, text, box.w - (float)style.size);
        if (length == 0)
            return 0;
        shortened = hanoi_text("%.*s…", (int)length, text);
        text = shortened.text;
    }
    const float width = text_width(canvas, style, text);
    const float height = TEXT_HEIGHT * (float)style.size;
    const Box bounds = {box.x + (box.w - width) * (float)align / 2, box_centre(box).y - height / 2,
                        width, height};
    frame_text(canvas->frame,
               (Shape){SHAPE_TEXT, .colour = style.colour, .box = bounds,
                       .text = {style.font, style.size, align}},
               text);
    return width;
}

/* A styled word is broken where its style is repeated, so that the next line has it too. */
static size_t back_to_style(const char *line, size_t length)
{
    for (size_t at = length; at > 0; at--)
        if (hanoi_is_style(line[at]))
            return line[at] == HANOI_PLAIN ? length : at;
    return length;
}

HanoiText text_take_line(const Canvas *canvas, Style style, const char **text, float width)
{
    const char *line = *text;
    size_t length = 0;
    while (line[length] && line[length] != '\n') {
        size_t next = length + strspn(line + length, " ");
        /* In prose a comma is followed by a space, or stands inside a number. */
        next += strcspn(line + next, style.font >= FONT_MONO ? " ,\n" : " \n");
        next += line[next] == ',';
        if (!fits(canvas, style, line, next, width))
            break;
        length = next;
    }
    if (length == 0 && *line && *line != '\n') {
        length = HANOI_MAX(longest_fit(canvas, style, line, width), 1);
        while (!hanoi_starts_character(line[length]))
            length++;
        length = back_to_style(line, length);
    }
    *text += length + strspn(line + length, " \n");
    return hanoi_text("%.*s", (int)length, line);
}

int text_count_lines(const Canvas *canvas, Style style, const char *text, float width)
{
    int lines = 0;
    for (; *text; lines++)
        text_take_line(canvas, style, &text, width);
    return lines;
}

float text_height(const Canvas *canvas, Style style, const char *text, float width)
{
    return LINE_SPACING * (float)(style.size * text_count_lines(canvas, style, text, width));
}

/* A width at which a text of two lines leaves no word on its own. */
static float even_width(const Canvas *canvas, Style style, const char *text, float width)
{
    const float even = 0.62f * text_width(canvas, style, text);
    const bool has_two = even <= width && !strchr(text, '\n') &&
                         text_count_lines(canvas, style, text, width) == 2 &&
                         text_count_lines(canvas, style, text, even) == 2;
    return has_two ? even : width;
}

static int lines_within(Style style, Box box)
{
    return (int)(box.h / (LINE_SPACING * (float)style.size) + 0.08f);
}

void text_paragraph(const Canvas *canvas, Style style, Box box, Align align, const char *text)
{
    const int smallest = text_style(canvas, style.font, 1, style.colour).size;
    int lines = text_count_lines(canvas, style, text, box.w);
    while (lines > lines_within(style, box) && style.size > smallest) {
        style.size = HANOI_MAX(style.size * 7 / 8, smallest);
        lines = text_count_lines(canvas, style, text, box.w);
    }
    const float width = even_width(canvas, style, text, box.w);
    lines = HANOI_MIN(lines, lines_within(style, box));
    const float spacing = LINE_SPACING * (float)style.size;
    cut_top(&box, (box.h - spacing * (float)lines) / 2);
    for (; lines > 0; lines--) {
        HanoiText line = text_take_line(canvas, style, &text, width);
        if (lines == 1 && *text)
            hanoi_text_add(&line, " %.*s", (int)strcspn(text, "\n"), text);
        text_line(canvas, style, cut_top(&box, spacing), align, line.text);
    }
}

void text_badge(const Canvas *canvas, Style style, Box box, Colour patch, const char *text)
{
    frame_box(canvas->frame, box, 0.24f * box.h, patch);
    text_line(canvas, style, box, ALIGN_CENTRE, text);
}
