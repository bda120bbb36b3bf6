/* A panel is whatever takes room on the screen besides the lanes and the footer. It is one file
 * and one row of panel_rows.h. It says where it stands and how much room it needs, and draws itself
 * in the box that it gets. So the layout knows sites, and no panel. */
#ifndef PANEL_H
#define PANEL_H

#include "view/board/board_view.h"

/* Where a panel stands. They are drawn in this order. */
typedef enum {
    SITE_TOP,    /* above all else, one under the other */
    SITE_PAGE,   /* in all the room that those leave, so there are no lanes */
    SITE_STRIP,  /* between two boards in rows, and else under the boards */
    SITE_BELOW,  /* under all the boards */
    SITE_LANES,  /* in the lanes' stead, with the side panels beside it */
    SITE_SCREEN, /* alone on the screen */
    /* Each lane has a box of its own at these. */
    SITE_SIDE,   /* at the right of the boards or below them, one beside the other */
    SITE_CAPTION /* under its board, where it covers the caption */
} Site;

/* The room that a panel asks for, in pixels. */
typedef struct {
    Point wanted;
    Point least;      /* a page's is that of the whole screen */
    Point most_share; /* of the room around it, for a side panel */
    float gap;        /* above a top panel; above and below a page */
    bool is_idle;     /* it keeps its room, but has nothing to draw on the caption just now */
} Claim;

typedef struct {
    Site site;
    Omission left_out; /* from this on; never, if it is not given */
    bool is_shared;    /* one side panel serves both lanes */
    bool is_tall;      /* with it, two boards may be better off in columns */
    /* `width` is what it would get. */
    Claim (*claim)(const Canvas *canvas, float width);
    void (*draw)(const Canvas *canvas, Box box);
    void (*mark)(BoardView *view); /* what it adds to the board; it may be NULL */
} Panel;

typedef enum {
#define ROW(NAME, ...) PANEL_##NAME,
#include "panel_rows.h"
    PANELS
} PanelKind;

#define ROW(NAME, panel, ...) extern const Panel panel;
#include "panel_rows.h"

const Panel *panel_of(PanelKind kind);

/* Whether the description has it on, even if it is left out. */
bool panel_is_on(const Description *shown, PanelKind kind);

/* The first panel from `from` on that is on the screen at this site, or PANELS. */
PanelKind panel_find(const Canvas *canvas, Site site, PanelKind from);

/* The lanes that get a box of this side panel. */
LaneSpan panel_lanes(const Canvas *canvas, const Panel *panel);

/* A page needs a whole window, or this many units of a phone that is held upright. */
Claim page_claim(const Canvas *canvas, Point upright);

#endif
