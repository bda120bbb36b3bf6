#include "frame.h"

#include "base/allocation.h"

#include <stdlib.h>
#include <string.h>

void frame_begin(Frame *frame, float width, float height, Colour background)
{
    frame->width = width;
    frame->height = height;
    frame->picture = (Box){0, 0, width, height};
    frame->background = background;
    frame->floating = false;
    frame->bundle_count = 0;
    frame->shape_count = frame->hotspot_count = frame->text_length = 0;
}

void frame_free(Frame *frame)
{
    free(frame->shapes);
    free(frame->hotspots);
    free(frame->text);
    free(frame->points);
    free(frame->folds);
}

void frame_add(Frame *frame, Shape shape)
{
    if (!(shape.box.w > 0 && shape.box.h > 0))
        return;
    shape.floats = frame->floating;
    frame->shapes =
        hanoi_reserve(frame->shapes, &frame->shape_capacity, frame->shape_count + 1, sizeof shape);
    frame->shapes[frame->shape_count++] = shape;
}

void frame_bundle(Frame *frame, size_t first, Box box)
{
    if (frame->bundle_count < MOST_BUNDLES && frame->shape_count > first)
        frame->bundles[frame->bundle_count++] = (Bundle){first, frame->shape_count - first, box};
}

void frame_outline(Frame *frame, Box box, float radius, float stroke, Colour colour)
{
    radius = fminf(radius, fminf(box.w, box.h) / 2);
    frame_add(frame,
              (Shape){SHAPE_BOX, .colour = colour, .box = box, .stroke = stroke, .radius = radius});
}

void frame_box(Frame *frame, Box box, float radius, Colour colour)
{
    frame_outline(frame, box, radius, 0, colour);
}

void frame_dot(Frame *frame, Point centre, float diameter, Colour colour)
{
    frame_box(frame, box_around(centre, diameter, diameter), diameter, colour);
}

static Box bounds_of(Point a, Point b, Point c)
{
    const float x = fminf(a.x, fminf(b.x, c.x));
    const float y = fminf(a.y, fminf(b.y, c.y));
    return (Box){x, y, fmaxf(a.x, fmaxf(b.x, c.x)) - x, fmaxf(a.y, fmaxf(b.y, c.y)) - y};
}

void frame_line(Frame *frame, Point from, Point to, float stroke, Colour colour)
{
    const Box box = box_inset(bounds_of(from, to, to), -stroke / 2, -stroke / 2);
    frame_add(frame, (Shape){SHAPE_LINE, .colour = colour, .box = box, .stroke = stroke,
                             .points = {from, to, to}});
}

void frame_triangle(Frame *frame, Point a, Point b, Point c, Colour colour)
{
    frame_add(frame, (Shape){SHAPE_TRIANGLE, .colour = colour, .box = bounds_of(a, b, c),
                             .points = {a, b, c}});
}

void frame_subtree(Frame *frame, Box box, float tip_x, bool is_tower, float stroke, Colour edge,
                   Colour fill)
{
    const float broad = is_tower ? box.y + box.h : box.y;
    const Point corners[3] = {
        {box.x, broad}, {box.x + box.w, broad}, {tip_x, is_tower ? box.y : box.y + box.h}};
    frame_triangle(frame, corners[0], corners[1], corners[2], fill);
    for (int i = 0; i < 3; i++)
        frame_line(frame, corners[i], corners[(i + 1) % 3], stroke, edge);
}

void frame_text(Frame *frame, Shape shape, const char *text)
{
    const size_t size = strlen(text) + 1;
    frame->text = hanoi_reserve(frame->text, &frame->text_capacity, frame->text_length + size, 1);
    memcpy(frame->text + frame->text_length, text, size);
    shape.text.offset = frame->text_length;
    frame->text_length += size;
    frame_add(frame, shape);
}

void frame_trail_dot(Frame *frame, Point centre, float diameter, Colour colour)
{
    frame_add(frame,
              (Shape){SHAPE_BOX, .gives_way = true, .colour = colour,
                      .box = box_around(centre, diameter, diameter), .radius = diameter / 2});
}

void frame_uncover_text(Frame *frame, size_t first)
{
    Shape *const shapes = frame->shapes;
    for (size_t text = first; text < frame->shape_count; text++)
        for (size_t i = first; shapes[text].kind == SHAPE_TEXT && i < frame->shape_count; i++)
            if (shapes[i].gives_way && boxes_overlap(shapes[i].box, shapes[text].box))
                shapes[i].box.w = 0;
    size_t kept = first;
    for (size_t i = first; i < frame->shape_count; i++)
        if (shapes[i].box.w > 0)
            shapes[kept++] = shapes[i];
    frame->shape_count = kept;
}

static Point scaled(Point point, Box box, float scale)
{
    return (Point){box.x + scale * point.x, box.y + scale * point.y};
}

static Box scaled_box(Box own, Box box, float scale)
{
    const Point corner = scaled((Point){own.x, own.y}, box, scale);
    return (Box){corner.x, corner.y, scale * own.w, scale * own.h};
}

/* Fonts come in whole sizes. A text gets the largest that its scaled box holds, and keeps its
 * anchor. */
static void insert_text(Frame *frame, Shape shape, float size, const char *text)
{
    const Measure measure = frame->measure;
    const Point anchor = {shape_text_anchor(&shape).x, shape.box.y + TEXT_BASELINE * size};
    const float room = shape.box.w + size / 4;
    shape.text.size = (int)lroundf(size) + 1;
    do {
        if (--shape.text.size < 1)
            return;
        shape.box.w =
            measure.width(measure.context, shape.text.font, shape.text.size, text, strlen(text));
    } while (shape.box.w > room);
    shape.box.x = anchor.x - shape.box.w * (float)shape.text.align / 2;
    shape.box.y = anchor.y - TEXT_BASELINE * (float)shape.text.size;
    shape.box.h = TEXT_HEIGHT * (float)shape.text.size;
    frame_text(frame, shape, text);
}

void frame_insert(Frame *frame, const Frame *other, Box box)
{
    const float scale = box.w / other->width;
    frame_box(frame, box, 0, other->background);
    const Bundle *bundle = other->bundles;
    size_t first = 0; /* of that bundle's shapes, in this frame */
    for (size_t i = 0; i < other->shape_count; i++) {
        const bool is_bundled = bundle < other->bundles + other->bundle_count && i >= bundle->first;
        first = is_bundled && i == bundle->first ? frame->shape_count : first;
        Shape shape = other->shapes[i];
        shape.box = scaled_box(shape.box, box, scale);
        shape.stroke *= scale;
        if (shape.kind == SHAPE_TEXT) {
            insert_text(frame, shape, scale * (float)shape.text.size, frame_text_of(other, &shape));
            continue;
        }
        if (shape.kind == SHAPE_BOX)
            shape.radius *= scale;
        else if (shape.kind == SHAPE_NODE)
            shape.node.pitch *= scale;
        else
            for (int corner = 0; corner < 3; corner++)
                shape.points[corner] = scaled(shape.points[corner], box, scale);
        frame_add(frame, shape);
        if (is_bundled && i + 1 == bundle->first + bundle->count)
            frame_bundle(frame, first, scaled_box(bundle++->box, box, scale));
    }
    for (size_t i = 0; i < other->hotspot_count; i++) {
        const Hotspot spot = other->hotspots[i];
        frame_hotspot(frame, (Hotspot){spot.gesture, scaled_box(spot.box, box, scale),
                                       scale * spot.reach, scale * spot.handicap, spot.action,
                                       scaled_box(spot.field, box, scale)});
    }
}

Point frame_share(const Frame *frame, Point point)
{
    const Box picture = frame->picture;
    return (Point){(point.x - picture.x) / picture.w, (point.y - picture.y) / picture.h};
}

void frame_hotspot(Frame *frame, Hotspot hotspot)
{
    frame->hotspots = hanoi_reserve(frame->hotspots, &frame->hotspot_capacity,
                                    frame->hotspot_count + 1, sizeof hotspot);
    frame->hotspots[frame->hotspot_count++] = hotspot;
}

void frame_button(Frame *frame, Box box, Action action)
{
    frame_hotspot(frame, (Hotspot){GESTURE_PRESS, box, 0, 0, action});
}

void frame_fine_button(Frame *frame, Box box, Action action)
{
    if (frame->finger == 0)
        frame_button(frame, box, action);
}

const Hotspot *frame_hotspot_at(const Frame *frame, Gesture gesture, Point point)
{
    const Hotspot *best = NULL;
    float best_score = INFINITY;
    for (size_t i = 0; i < frame->hotspot_count; i++) {
        const Hotspot *spot = &frame->hotspots[i];
        const float distance = point_distance(point, box_nearest(spot->box, point));
        /* Among boxes that all hold the point, the one centred on it wins. */
        const float score =
            distance + spot->handicap + 0.01f * point_distance(point, box_centre(spot->box));
        const bool counts = distance <= spot->reach ||
                            (!box_is_empty(spot->field) && box_holds(spot->field, point));
        if (spot->gesture == gesture && counts && score < best_score) {
            best = spot;
            best_score = score;
        }
    }
    return best;
}
