#include "footer.h"

#include "keys.h"

/* In units. */
static const float padding = 0.55f;
static const float word_gap = 0.35f;
static const float hint_gap = 0.45f;

static Style key_style(const Canvas *canvas)
{
    return text_style(canvas, FONT_SANS_BOLD, 1, canvas->theme->ink);
}

static Style word_style(const Canvas *canvas)
{
    return text_style(canvas, FONT_SANS, 1, canvas->theme->muted);
}

static float key_width(const Canvas *canvas, Button button)
{
    if (!button.key)
        return 0;
    return text_width(canvas, key_style(canvas),
                      keys_label(button.key, canvas->shown->has_mac_keys).text);
}

/* The room is for the longer of its words, so that the hints stay put. */
static float hint_width(const Canvas *canvas, const Hint *hint)
{
    const float words =
        text_width(canvas, word_style(canvas), hint->otherwise ? hint->otherwise : hint->does);
    const int gaps = (words > 0) + (hint->second.key != NULL);
    return key_width(canvas, hint->first) + words + key_width(canvas, hint->second) +
           (2 * padding + (float)gaps * word_gap) * canvas->unit;
}

static void draw_button(const Canvas *canvas, Button button, Box label, Box spot, Align align)
{
    text_line(canvas, key_style(canvas), label, align,
              keys_label(button.key, canvas->shown->has_mac_keys).text);
    frame_button(canvas->frame, spot, (Action){button.action, .value = (uint64_t)button.value});
}

static void draw_hint(const Canvas *canvas, const Hint *hint, Box box)
{
    const float unit = canvas->unit;
    frame_box(canvas->frame, box_around(box_centre(box), box.w, 1.75f * unit), 0.45f * unit,
              canvas->theme->paper);
    Box label = box_inset(box, padding * unit, 0);
    if (hint->second.key)
        draw_button(canvas, hint->second,
                    cut_right(&label, key_width(canvas, hint->second) + word_gap * unit),
                    cut_right(&box, box.w / 2), ALIGN_RIGHT);
    draw_button(canvas, hint->first,
                cut_left(&label, key_width(canvas, hint->first) + word_gap * unit), box,
                ALIGN_LEFT);
    text_line(canvas, word_style(canvas), label, ALIGN_CENTRE, hint->does);
}

/* Draws it at the right of the box, and takes its room off. */
static void put_hint(const Canvas *canvas, const Hint *hint, Box *box)
{
    draw_hint(canvas, hint, cut_right(box, hint_width(canvas, hint)));
    cut_right(box, hint_gap * canvas->unit);
}

static int hints_that_fit(const Canvas *canvas, float room)
{
    const Footer *footer = &canvas->shown->footer;
    int count = 0;
    for (; count < footer->hint_count; count++) {
        room -= hint_width(canvas, &footer->hints[count]) + hint_gap * canvas->unit;
        if (room < 0)
            break;
    }
    return count;
}

static float message_width(const Canvas *canvas, Style style, const char *message)
{
    return text_width(canvas, style, message) + 2 * padding * canvas->unit;
}

static void draw_message(const Canvas *canvas, Style style, const char *message, Box box)
{
    const float width = message_width(canvas, style, message);
    box = width < box.w ? box_inset(cut_left(&box, width), 0, 0.35f * canvas->unit) : box;
    frame_box(canvas->frame, box, 0.45f * canvas->unit, canvas->theme->ink);
    text_paragraph(canvas, style, box_inset(box, padding * canvas->unit, 0), ALIGN_LEFT, message);
}

void footer_draw(const Canvas *canvas, Box box)
{
    const Footer *footer = &canvas->shown->footer;
    const float unit = canvas->unit;
    frame_box(canvas->frame, box, 0, canvas->theme->panel);
    box = box_inset(box, 1.4f * unit, 0);
    put_hint(canvas, &footer->last, &box);

    /* A message hides the hints that it needs the room of, and leaves the others where they are. */
    const char *message = footer->message.text;
    const Style style = text_style(canvas, FONT_SANS_BOLD, 1.1f, canvas->theme->paper);
    const float needed = message[0] ? message_width(canvas, style, message) + hint_gap * unit : 0;
    const float status =
        text_width(canvas, key_style(canvas), footer->status.text) + hint_gap * unit;
    for (int i = hints_that_fit(canvas, box.w - status) - 1;
         i >= 0 && box.w - hint_width(canvas, &footer->hints[i]) >= needed; i--)
        put_hint(canvas, &footer->hints[i], &box);
    if (message[0])
        draw_message(canvas, style, message, box);
    else
        text_line(canvas, key_style(canvas), box, ALIGN_LEFT, footer->status.text);
}
