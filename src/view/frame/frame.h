/* One picture: a list of shapes, back to front, and of the spots that answer to the mouse.
 * Its memory is kept from one picture to the next. */
#ifndef FRAME_H
#define FRAME_H

#include "lesson/description/action.h"
#include "shape.h"

typedef enum { GESTURE_PRESS, GESTURE_RELEASE, GESTURE_HOVER } Gesture;

/* For ACTION_SEEK the action's value is the number of moves that the whole box stands for. */
typedef struct {
    Gesture gesture;
    Box box;
    float reach;    /* how far outside the box still counts */
    float handicap; /* added to its distance from the pointer, to prefer or avoid it */
    Action action;
    Box field; /* anywhere in here counts, however far from the box */
} Hotspot;

/* The width of `length` bytes of text in a proportional font. */
typedef struct {
    float (*width)(void *context, Font font, int size, const char *text, size_t length);
    void *context;
} Measure;

/* A run of many lines or small boxes of one colour, which only ever moves or grows as a whole. So
 * its first and last shapes tell whether it has changed, and a painter may keep it as one. */
typedef struct {
    size_t first, count;
    Box box; /* around all of it */
} Bundle;

enum { MOST_BUNDLES = 4 /* the notes have two pictures */ };

/* Start with all zeros but the measure and what is known of the device. */
typedef struct {
    Measure measure;
    float legible; /* the smallest text that its screen shows well, in pixels; 0 if unknown */
    float finger;  /* the least width and height of a target on a touch screen; 0 on any other */
    float width, height;
    Box picture; /* the part that the class sees: all of it, except on the lecturer's screen */
    Colour background;
    bool floating; /* shapes that are added while this is set may lie over others */
    Shape *shapes;
    Hotspot *hotspots;
    char *text;
    Point *points;  /* scratch for the board being drawn: where its nodes are */
    uint8_t *folds; /* and how each is folded */
    Bundle bundles[MOST_BUNDLES];
    size_t shape_count, hotspot_count, bundle_count, text_length;
    size_t shape_capacity, hotspot_capacity, text_capacity, point_capacity, fold_capacity;
} Frame;

void frame_begin(Frame *frame, float width, float height, Colour background);
void frame_free(Frame *frame);

void frame_add(Frame *frame, Shape shape);
void frame_box(Frame *frame, Box box, float radius, Colour colour);
void frame_outline(Frame *frame, Box box, float radius, float stroke, Colour colour);
void frame_dot(Frame *frame, Point centre, float diameter, Colour colour);
void frame_line(Frame *frame, Point from, Point to, float stroke, Colour colour);
void frame_triangle(Frame *frame, Point a, Point b, Point c, Colour colour);
void frame_text(Frame *frame, Shape shape, const char *text);

/* Makes a bundle of the shapes from `first` on. */
void frame_bundle(Frame *frame, size_t first, Box box);

/* The bundle that begins with this shape, or NULL. */
static inline const Bundle *frame_bundle_at(const Frame *frame, const Shape *shape)
{
    for (size_t i = 0; i < frame->bundle_count; i++)
        if (frame->shapes + frame->bundles[i].first == shape)
            return &frame->bundles[i];
    return NULL;
}

/* The paper's triangle for a subtree. A tower is widest at its foot, and a tree at its crown. */
void frame_subtree(Frame *frame, Box box, float tip_x, bool is_tower, float stroke, Colour edge,
                   Colour fill);

/* A dot of a trail, which is left out where it would spoil text. */
void frame_trail_dot(Frame *frame, Point centre, float diameter, Colour colour);

/* Among the shapes from `first` on, removes those that give way to a text among them. */
void frame_uncover_text(Frame *frame, size_t first);

/* Adds all of another frame, shapes and hotspots, scaled into a box of its proportions. */
void frame_insert(Frame *frame, const Frame *other, Box box);

/* Where a point is in the class's picture, as fractions of that. */
Point frame_share(const Frame *frame, Point point);

static inline const char *frame_text_of(const Frame *frame, const Shape *shape)
{
    return frame->text + shape->text.offset;
}

void frame_hotspot(Frame *frame, Hotspot hotspot);

/* A spot that answers to a press within its box. */
void frame_button(Frame *frame, Box box, Action action);

/* The same for one that is too small for a finger. A touch screen does not get it. */
void frame_fine_button(Frame *frame, Box box, Action action);

/* The nearest spot within reach, or NULL. */
const Hotspot *frame_hotspot_at(const Frame *frame, Gesture gesture, Point point);

#endif
