#include "footer.h"

#include "parts.h"

/* In units. */
static const float padding = 0.55f;
static const float word_gap = 0.35f;
static const float hint_gap = 0.45f;

/* A touch screen shows no keys, so there the words stand out in their stead. */
static Style word_style(const Canvas *canvas)
{
    return canvas->frame->finger > 0 ? text_bold(canvas, 1) : text_muted(canvas, 1);
}

static float key_width(const Canvas *canvas, Button button)
{
    return text_width(canvas, text_bold(canvas, 1), button.key.text);
}

/* The room is for the longer of its words, so that the hints stay put. */
static float hint_width(const Canvas *canvas, const KeyHint *hint)
{
    const float words =
        text_width(canvas, word_style(canvas), hint->widest ? hint->widest : hint->first.does);
    const float keys = key_width(canvas, hint->first) + key_width(canvas, hint->second);
    const int buttons = 1 + (hint->second.key.text[0] != '\0');
    const int gaps = (words > 0) + buttons - 1;
    return fmaxf(keys + words + (2 * padding + (float)gaps * word_gap) * canvas->unit,
                 (float)buttons * canvas->frame->finger);
}

static void draw_button(const Canvas *canvas, Button button, Box label, Box spot, Align align)
{
    text_line(canvas, text_bold(canvas, 1), label, align, button.key.text);
    frame_button(canvas->frame, spot, button_action(&button));
}

static void draw_hint(const Canvas *canvas, const KeyHint *hint, Box box)
{
    const float unit = canvas->unit;
    const float height = fmaxf(1.6f * unit, 0.82f * canvas->frame->finger);
    frame_box(canvas->frame, box_around(box_centre(box), box.w, height), 0.45f * unit,
              canvas->theme->paper);
    Box label = box_inset(box, padding * unit, 0);
    if (hint->second.key.text[0])
        draw_button(canvas, hint->second,
                    cut_right(&label, key_width(canvas, hint->second) + word_gap * unit),
                    cut_right(&box, box.w / 2), ALIGN_RIGHT);
    const float key =
        hint->first.key.text[0] ? key_width(canvas, hint->first) + word_gap * unit : 0;
    draw_button(canvas, hint->first, cut_left(&label, key), box, ALIGN_LEFT);
    text_line(canvas, word_style(canvas), label, ALIGN_CENTRE, hint->first.does);
}

/* Draws it at the right of the box, and takes its room off. */
static void put_hint(const Canvas *canvas, const KeyHint *hint, Box *box)
{
    draw_hint(canvas, hint, cut_right(box, hint_width(canvas, hint)));
    cut_right(box, hint_gap * canvas->unit);
}

/* The index after the last that fits, of the hints from `first` on. */
static int end_of_fitting(const Canvas *canvas, int first, float room)
{
    const Footer *footer = &canvas->shown->footer;
    int end = first;
    for (; end < footer->hint_count; end++) {
        room -= hint_width(canvas, &footer->hints[end]) + hint_gap * canvas->unit;
        if (room < 0)
            break;
    }
    return end;
}

static float message_width(const Canvas *canvas, Style style, const char *message)
{
    return text_width(canvas, style, message) + 2 * padding * canvas->unit;
}

static void draw_message(const Canvas *canvas, Style style, const char *message, Box box)
{
    const float width = message_width(canvas, style, message);
    box = width < box.w ? box_inset(cut_left(&box, width), 0, 0.25f * canvas->unit) : box;
    frame_box(canvas->frame, box, 0.45f * canvas->unit, canvas->theme->ink);
    text_paragraph(canvas, style, box_inset(box, padding * canvas->unit, 0), ALIGN_LEFT, message);
}

static const float row_units = 2.1f;

/* On a phone its buttons keep their size, however small the rest has to be. */
static Canvas own_canvas(const Canvas *canvas)
{
    Canvas own = *canvas;
    if (canvas->is_narrow)
        own.unit = fminf(canvas->frame->width / 32, canvas->frame->legible);
    if (canvas->is_small && canvas->frame->finger > 0)
        own.unit = (canvas->is_narrow ? 0.93f : 1) * canvas->frame->legible;
    own.is_narrow &= canvas->shown->page != PAGE_MENU; /* which has only one button here */
    return own;
}

/* On a narrow screen there is one row for the hints, and above it one for the status. */
static float row_height(const Canvas *own)
{
    return fmaxf((own->is_narrow ? 1.275f : 1) * row_units * own->unit, own->frame->finger);
}

float footer_height(const Canvas *canvas)
{
    const Canvas own = own_canvas(canvas);
    return row_height(&own) + (own.is_narrow ? 1.275f * row_units * own.unit : 0);
}

/* How far the lecture has come: a bar along the top, with a piece for each chapter. */
static void draw_progress(const Canvas *canvas, Box bar)
{
    const ChaptersDescription *chapters = &canvas->shown->chapters;
    const float slide = bar.w / (float)chapters->first_slides[chapters->count];
    for (int i = 0; i < chapters->count; i++) {
        const int first = chapters->first_slides[i];
        Box piece = cut_left(&bar, slide * (float)(chapters->first_slides[i + 1] - first));
        piece.w -= i + 1 < chapters->count ? 0.2f * canvas->unit : 0;
        frame_box(canvas->frame, piece, 0, canvas->theme->rule);
        piece.w = fminf(piece.w, slide * (float)(chapters->slide + 1 - first));
        frame_box(canvas->frame, piece, 0, canvas->theme->base);
    }
}

/* Draws as many hints from `first` on as leave the status its width, and returns the next one's
 * index. Those that a message would cover are not drawn, and the others do not move. */
static int put_hints(const Canvas *canvas, int first, Box *box, float status, float message)
{
    const KeyHint *hints = canvas->shown->footer.hints;
    const int end = end_of_fitting(canvas, first, box->w - status);
    for (int i = end - 1; i >= first && box->w - hint_width(canvas, &hints[i]) >= message; i--)
        put_hint(canvas, &hints[i], box);
    return end;
}

static void draw(const Canvas *canvas, Box box)
{
    const Footer *footer = &canvas->shown->footer;
    const char *message = footer->message.text;
    const Style style = text_style(canvas, FONT_SANS_BOLD, 1.1f, canvas->theme->paper);
    const float unit = canvas->unit;
    const float gap = hint_gap * unit;
    /* A message too long for one line may reach a little into the picture. */
    if (box.h < 2.6f * unit &&
        message_width(canvas, text_bold(canvas, 1), message) > box.w - 11 * unit)
        cut_top(&box, -0.6f * unit);
    frame_box(canvas->frame, box, 0, canvas->theme->panel);
    if (canvas->shown->chapters.count > 0)
        draw_progress(canvas,
                      (Box){box.x, roundf(box.y - 0.2f * unit), box.w, ceilf(0.25f * unit)});
    box = box_inset(box, (canvas->is_small ? 0.5f : 1.4f) * unit, 0);
    int next = 0;
    if (!canvas->is_narrow) {
        put_hint(canvas, &footer->last, &box);
    } else if (text_count_lines(canvas, text_bold(canvas, 1), message,
                                box.w - 2 * padding * unit) <= 2) {
        Box keys = cut_bottom(&box, row_height(canvas));
        put_hint(canvas, &footer->last, &keys);
        next = put_hints(canvas, 0, &keys, -gap, 0);
    }
    if (!canvas->is_narrow || canvas->frame->finger == 0) /* the upper row is too low to touch */
        put_hints(canvas, next, &box,
                  text_width(canvas, text_bold(canvas, 1), footer->status.text) + gap,
                  message[0] ? message_width(canvas, style, message) + gap : 0);
    if (message[0])
        draw_message(canvas, style, message, box);
    else if (canvas->shown->page == PAGE_MENU)
        citation_draw(canvas, box);
    else
        text_line(canvas, text_bold(canvas, 1), box, ALIGN_LEFT, footer->status.text);
}

void footer_draw(const Canvas *canvas, Box box)
{
    const Canvas own = own_canvas(canvas);
    draw(&own, box);
}
