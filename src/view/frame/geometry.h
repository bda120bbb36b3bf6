/* Points and boxes, in output pixels, with y growing downwards. */
#ifndef GEOMETRY_H
#define GEOMETRY_H

#include <math.h>
#include <stdbool.h>

typedef struct {
    float x, y;
} Point;

typedef struct {
    float x, y, w, h;
} Box;

static inline float clamp(float value, float low, float high)
{
    if (value > high)
        value = high;
    return value > low ? value : low;
}

static inline float between(float a, float b, float share)
{
    return a + (b - a) * share;
}

static inline Point point_between(Point a, Point b, float share)
{
    return (Point){between(a.x, b.x, share), between(a.y, b.y, share)};
}

static inline float point_distance(Point a, Point b)
{
    return sqrtf((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

static inline Point box_centre(Box box)
{
    return (Point){box.x + box.w / 2, box.y + box.h / 2};
}

static inline Box box_around(Point centre, float w, float h)
{
    return (Box){centre.x - w / 2, centre.y - h / 2, w, h};
}

/* The box that stands on this point. */
static inline Box box_on(Point foot, float w, float h)
{
    return (Box){foot.x - w / 2, foot.y - h, w, h};
}

static inline Box box_inset(Box box, float x, float y)
{
    return (Box){box.x + x, box.y + y, box.w - 2 * x, box.h - 2 * y};
}

static inline bool box_is_empty(Box box)
{
    return !(box.w > 0 && box.h > 0);
}

static inline bool boxes_overlap(Box a, Box b)
{
    return a.x < b.x + b.w && b.x < a.x + a.w && a.y < b.y + b.h && b.y < a.y + a.h;
}

static inline Point box_nearest(Box box, Point point)
{
    return (Point){clamp(point.x, box.x, box.x + box.w), clamp(point.y, box.y, box.y + box.h)};
}

static inline bool box_holds(Box box, Point point)
{
    return point_distance(point, box_nearest(box, point)) == 0;
}

/* The part of the box for one of `count` things, which are this far apart. */
static inline Box box_share(Box box, bool in_columns, int index, int count, float apart)
{
    const float step = ((in_columns ? box.w : box.h) + apart) / (float)count;
    const float skipped = step * (float)index;
    return in_columns ? (Box){box.x + skipped, box.y, step - apart, box.h}
                      : (Box){box.x, box.y + skipped, box.w, step - apart};
}

/* Each of these takes a strip off the box, and returns the strip. */
static inline Box cut_top(Box *box, float height)
{
    box->y += height;
    box->h -= height;
    return (Box){box->x, box->y - height, box->w, height};
}

static inline Box cut_bottom(Box *box, float height)
{
    box->h -= height;
    return (Box){box->x, box->y + box->h, box->w, height};
}

static inline Box cut_left(Box *box, float width)
{
    box->x += width;
    box->w -= width;
    return (Box){box->x - width, box->y, width, box->h};
}

static inline Box cut_right(Box *box, float width)
{
    box->w -= width;
    return (Box){box->x + box->w, box->y, width, box->h};
}

#endif
