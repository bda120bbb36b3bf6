/* Works out where everything goes, before anything is drawn.
 *
 * There is one rule for every size of screen. Text is as large as is wanted, and of the ways to
 * arrange the boards and panels, the one with the largest trees is taken. If none gives each part
 * its least room, things are left out, and text shrinks, until one does. */
#ifndef LAYOUT_H
#define LAYOUT_H

#include "view/panels/lane.h"
#include "view/panels/panel.h"

typedef struct {
    Heading heading;
    Box board, caption;
} LaneBoxes;

/* What has an empty box is not drawn. */
typedef struct {
    Canvas canvas; /* to fill it with */
    bool is_bare;  /* the boards have nothing that belongs to the window */
    Box footer, touch_bar;
    LaneBoxes lanes[2];
    Box panels[PANELS][2]; /* by lane, at the sites where each has its own; else only the first */
    Box divider;           /* between two lanes */
    Box outline;           /* around one picture of a storyboard */
} Layout;

typedef enum {
    FOR_WINDOW,
    FOR_SLIDE,     /* a slide without the footer */
    FOR_SLIDE_BODY /* nor its heading and words, which a document sets as its own text */
} Purpose;

/* The share of a slide's height that is its body. */
#define SLIDE_BODY_SHARE 0.7f

/* Nothing is added to the frame. It tells its size, how wide text is, and how small that and a
 * target may be. */
Layout layout_of(const Description *shown, Frame *frame, Purpose purpose);

/* The boards and nothing else. Such a picture may be much lower than a window, so it has larger
 * text for its size. */
Layout layout_bare(const Description *shown, Frame *frame);

/* One of `count` pictures on a sheet, which go in rows like a comic strip. */
Layout layout_storyboard(const Description *shown, Frame *frame, int index, int count);

/* A step of layout_of: adds the boxes of the lanes and the panels around them, in the way that
 * gives the largest trees. Returns whether each has the least room that it needs. */
bool layout_arrange(const Canvas *canvas, Box area, Layout *layout);

#endif
