/* The five kinds of thing that a picture is made of. */
#ifndef SHAPE_H
#define SHAPE_H

#include "geometry.h"

#include <hanoi/notation.h>
#include <stddef.h>

typedef struct {
    uint8_t r, g, b;
} Colour;

/* As 0xRRGGBB. */
static inline int32_t colour_packed(Colour colour)
{
    return colour.r << 16 | colour.g << 8 | colour.b;
}

typedef enum { FONT_SANS, FONT_SANS_BOLD, FONT_MONO, FONT_MONO_BOLD, FONTS } Font;

/* The font for a run of styled text (base/styled.h) within a text in this one. */
Font font_in_style(Font font, int style);

#define MONO_ADVANCE 0.6f /* of the font's size, for every character */
#define TEXT_HEIGHT 1.2f
#define TEXT_BASELINE 0.964f /* from the top: it centres capitals in the box */

typedef enum { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } Align;

typedef enum { SHAPE_BOX, SHAPE_LINE, SHAPE_TRIANGLE, SHAPE_NODE, SHAPE_TEXT } ShapeKind;

/* What tells families apart besides colour. They can be combined. */
enum { MARK_FILL = 1, MARK_BAR = 2, MARK_DOT = 4, MARK_LID = 8 };

typedef struct {
    ShapeKind kind;
    bool floats;    /* it is meant to lie over other things */
    bool gives_way; /* it is left out where it would cross text: see frame_uncover_text */
    Colour colour;
    Box box;      /* its bounds */
    float stroke; /* of a line, a node or a box's outline; 0 fills the box */
    union {
        float radius;    /* box */
        Point points[3]; /* line, triangle */
        struct {
            int arity, marks;
            float pitch; /* from one leg to the next */
        } node;
        struct {
            Font font;
            int size;
            Align align;   /* where to hold it if another font has to stand in */
            size_t offset; /* into the frame's text, which may be styled */
        } text;
    };
} Shape;

typedef struct {
    Point from, to;
    float width;
} Stroke;

/* Round-ended strokes over a triangle. */
typedef struct {
    int count;
    Stroke strokes[2 * HANOI_MAX_ARITY + 3];
    Point triangle[3];
    float opacity; /* of the triangle */
} Drawing;

/* A line, a triangle or a node in the one form that every painter can draw. */
Drawing shape_drawing(const Shape *shape);

/* The point on a text's baseline that its alignment refers to. */
Point shape_text_anchor(const Shape *shape);

Colour colour_between(Colour a, Colour b, float share);

#endif
