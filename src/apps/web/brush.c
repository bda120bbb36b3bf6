/* Paints a frame on the browser's canvas. */
#include "page.h"

#include "base/styled.h"

static int natural_width(void *context, const CacheKey *piece)
{
    (void)context;
    return (int)lrintf(
        host_measure(piece->word, piece->numbers[PIECE_FONT], piece->numbers[PIECE_SIZE]));
}

/* Looks in our own font's list. The browser cannot be asked, as it takes a missing character from
 * any other font on the machine. */
static bool has_character(void *context, uint32_t character)
{
    (void)context;
    const uint32_t *known = font_characters;
    while (*known && *known != character)
        known++;
    return *known != 0;
}

Fonts brush_fonts(Spacing *spacing)
{
    spacing->natural_width = natural_width;
    return (Fonts){spacing_measure(spacing), has_character, NULL};
}

/* Straight edges go on whole pixels, where they are sharp. A dot has none. */
static void paint_box(const Shape *shape)
{
    Box box = shape->box;
    float stroke = shape->stroke;
    if (2 * shape->radius < fmaxf(box.w, box.h)) {
        box = (Box){rintf(box.x), rintf(box.y), fmaxf(rintf(box.x + box.w) - rintf(box.x), 1),
                    fmaxf(rintf(box.y + box.h) - rintf(box.y), 1)};
        stroke = stroke > 0 ? fmaxf(rintf(stroke), 1) : 0;
    }
    box = box_inset(box, stroke / 2, stroke / 2);
    host_box(box.x, box.y, box.w, box.h, fmaxf(shape->radius - stroke / 2, 0), stroke,
             colour_packed(shape->colour));
}

static void paint_drawing(const Shape *shape)
{
    const Drawing drawing = shape_drawing(shape);
    const Point *p = drawing.triangle;
    const int colour = colour_packed(shape->colour);
    if (drawing.opacity > 0)
        host_triangle(p[0].x, p[0].y, p[1].x, p[1].y, p[2].x, p[2].y, colour, drawing.opacity);
    for (int i = 0; i < drawing.count; i++) {
        const Stroke *stroke = &drawing.strokes[i];
        /* A canvas leaves out a segment that has no length, round ends and all. */
        host_segment(stroke->from.x, stroke->from.y, stroke->to.x + 0.01f, stroke->to.y);
        if (i + 1 == drawing.count || stroke[1].width != stroke->width)
            host_stroke(stroke->width, colour);
    }
}

static void paint_text(Spacing *spacing, const Shape *shape, const char *text)
{
    for (Pen pen = {shape, text}; spacing_next(spacing, &pen);) {
        const int32_t *numbers = pen.piece.numbers;
        const int font = numbers[PIECE_FONT] + (numbers[PIECE_STYLE] & HANOI_EMPHASIS ? FONTS : 0);
        for (int i = 0; i <= pen.thickening && pen.piece.word[0] != ' '; i++)
            host_word(pen.piece.word, font, shape->text.size, (int)lrintf(pen.x) + i, pen.baseline,
                      colour_packed(shape->colour));
        if (pen.strike.w > 0)
            paint_box(&(Shape){SHAPE_BOX, .colour = shape->colour, .box = pen.strike});
    }
}

void brush_paint(Viewport *viewport)
{
    WebPage *page = (WebPage *)viewport->loop;
    const Frame *frame = viewport->frame;
    const Changes *changes = &viewport->changes;
    /* Row by row: Chromium smooths edges a little differently within a single rectangle. */
    for (const Part *part = changes->parts; part < changes->parts + changes->part_count; part++)
        for (int y = part->y; y < part->y + part->h; y += changes->cell_height)
            host_open(viewport == &page->loop.notes, part->x, y, part->w, changes->cell_height);
    host_begin(colour_packed(frame->background));
    for (const Shape *shape = frame->shapes; shape < frame->shapes + frame->shape_count; shape++) {
        if (!changes_touch(changes, frame, shape))
            continue;
        if (shape->kind == SHAPE_TEXT)
            paint_text(&page->spacing, shape, frame_text_of(frame, shape));
        else if (shape->kind == SHAPE_BOX)
            paint_box(shape);
        else
            paint_drawing(shape);
    }
    host_end();
}
