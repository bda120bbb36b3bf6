/* What each lane has on the screen: a heading, its board and a caption. */
#ifndef VIEW_LANE_H
#define VIEW_LANE_H

#include "view/frame/canvas.h"

/* A part with an empty box is not drawn. */
typedef struct {
    Box name, counter, move;
    Box total;  /* the "of 67", where it stands under the counter and not after it */
    Box moment; /* a storyboard's line, which comes alone */
} Heading;

/* Each takes the heading's room off the box. The second returns what it leaves of its column. */
void heading_cut_above(const Canvas *canvas, Heading *heading, Box *box);
Box heading_cut_beside(const Canvas *canvas, Heading *heading, Box *box, float margin);

void heading_draw(const Canvas *canvas, const Heading *heading);

/* Every lane keeps this room whether or not it has a sentence, so that none moves the board. */
float caption_height(const Canvas *canvas, float width);

void caption_draw(const Canvas *canvas, Box box);

/* With all its layers; or with nothing that belongs to the window, for a picture of its own. */
void lane_draw_board(const Canvas *canvas, Box box);
void lane_draw_bare_board(const Canvas *canvas, Box box);

#endif
