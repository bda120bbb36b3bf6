/* What every part of the view draws with, and the setting of text. */
#ifndef CANVAS_H
#define CANVAS_H

#include "frame.h"
#include "lesson/description/description.h"
#include "theme.h"

/* All lengths are multiples of the unit, which is also the smallest text. At the usual size of
 * text a window has at least this many units, whatever its size in pixels. */
#define WINDOW_WIDTH (160.0f / 3)
#define WINDOW_HEIGHT 40.0f
#define SMALLEST_UNIT 3.0f /* pixels: below that, nothing could be made out */

/* What is left out where room is short. Each also leaves out all before it. */
typedef enum {
    OMIT_NOTHING,
    OMIT_DETAIL,   /* a panel shows less, if it can */
    OMIT_EXTRAS,   /* the panels that nobody has asked for */
    OMIT_CAPTIONS, /* unless they are needed */
    OMIT_REPEATS,  /* panels that were asked for, but say what the board shows too */
    OMIT_ASKED_FOR,
    OMIT_SECOND_BOARD
} Omission;

typedef struct {
    Frame *frame;
    const Description *shown;
    const BoardDescription *lane; /* the one being laid out or drawn, where there is one */
    const Theme *theme;
    float unit;
    bool is_small;  /* a phone's screen, which is read from close by, so prose need not be large */
    bool is_narrow; /* and it is held upright */
    bool shows_any_board; /* and not only those of the lanes, so every place needs room for the root
                           */
    Omission omission;
} Canvas;

typedef struct {
    int first, count; /* of the description's boards */
} LaneSpan;

/* The lanes that are on the screen. Where only one is, the user's stays, or else f. */
LaneSpan canvas_lanes(const Canvas *canvas);

/* The same canvas, for one of those. */
Canvas canvas_for_lane(const Canvas *canvas, int index);

typedef struct {
    Font font;
    int size;
    Colour colour;
} Style;

#define LINE_SPACING 1.3f

/* `units` is the size; anything under 1 is raised to 1. */
Style text_style(const Canvas *canvas, Font font, float units, Colour colour);

/* The usual ones: running text, what stands out, and what stands back. */
static inline Style text_plain(const Canvas *canvas, float units)
{
    return text_style(canvas, FONT_SANS, units, canvas->theme->ink);
}

static inline Style text_bold(const Canvas *canvas, float units)
{
    return text_style(canvas, FONT_SANS_BOLD, units, canvas->theme->ink);
}

static inline Style text_muted(const Canvas *canvas, float units)
{
    return text_style(canvas, FONT_SANS, units, canvas->theme->muted);
}

float text_width(const Canvas *canvas, Style style, const char *text);

/* The style, made smaller if the text would not fit the width. */
Style text_shrunk(const Canvas *canvas, Style style, const char *text, float width);

/* One line, centred in the box's height, and ending in … if it is too wide. Returns its width. */
float text_line(const Canvas *canvas, Style style, Box box, Align align, const char *text);

/* Takes off the front of the text as much as fits the width, breaking after a space or a comma
 * where it can. */
HanoiText text_take_line(const Canvas *canvas, Style style, const char **text, float width);
int text_count_lines(const Canvas *canvas, Style style, const char *text, float width);
float text_height(const Canvas *canvas, Style style, const char *text, float width);

/* As many lines as fit the box, centred in its height. The style shrinks before text is cut. */
void text_paragraph(const Canvas *canvas, Style style, Box box, Align align, const char *text);

/* Text on a rounded patch. */
void text_badge(const Canvas *canvas, Style style, Box box, Colour patch, const char *text);

#endif
