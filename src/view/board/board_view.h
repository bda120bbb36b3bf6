/* One board being drawn, and the tools that all its layers use. */
#ifndef BOARD_VIEW_H
#define BOARD_VIEW_H

#include "flight.h"
#include "stage.h"

enum { MAX_TAGS = 160 };

/* How a node is drawn: as itself; not at all, being within a triangle; or as the triangle for its
 * subtree, whose nodes are of one family or of several. */
enum { FOLD_NONE, FOLD_HIDDEN, FOLD_PURE, FOLD_MIXED };

typedef struct {
    const Canvas *canvas;
    const BoardDescription *lane;
    const HanoiBoard *board; /* its nodes */
    Box bounds;              /* the stage and the labels of its places */
    Stage stage;
    Point *feet;        /* by node */
    Point *scratch;     /* room for two more points a node */
    uint8_t *folds;     /* by node */
    Box tags[MAX_TAGS]; /* the text so far, which new tags keep clear of */
    int tag_count;
} BoardView;

void board_view_begin(BoardView *view, const Canvas *canvas, Box bounds);

/* Which of the root's subtrees the node came from, or which tree if there are several. The root
 * itself has none. */
int board_family(const HanoiBoard *board, int32_t node);

Colour board_colour(const BoardView *view, int32_t node);

/* A node of this size, in any colour and with any family's marks. */
void board_shape(const BoardView *view, int size, Point foot, Colour colour, int marks);

/* This very node, or its triangle. `strength` under 1 makes a ghost. */
void board_node(const BoardView *view, int32_t node, Point foot, float strength);

/* Of the triangle that stands for the node's subtree. */
Box board_triangle_box(const BoardView *view, int32_t node, Point foot);

/* A patch of colour behind a node, large enough to be found from the back row. */
void board_halo(const BoardView *view, Point foot, int size, Colour colour);

Point board_foot(const BoardView *view, HanoiPosition position);
HanoiPosition board_position(const BoardView *view, int32_t node);
Box board_node_box(const BoardView *view, int32_t node);

/* A flight of one node that keeps clear of all the others. */
void board_flight(const BoardView *view, int32_t node, Point from, Point to, float extra_lift,
                  Flight *flight);

/* Dots of this many units along a flight: fine ones for a trail, and bold ones for an arrow. */
#define FINE_DOT 0.21f
#define BOLD_DOT 0.33f
void board_dots(const BoardView *view, const Flight *flight, float units, Colour colour);

/* Its head is at the share `head` of the way. */
void board_arrow(const BoardView *view, const Flight *flight, Colour colour, float head);

/* How a path keeps apart from others: it runs higher, and its ends are moved sideways. */
typedef struct {
    float lift, at_start, at_end;
} Detour;

/* A move that has not been made: its trail with an arrowhead, and a ghost at its target. */
void board_proposal(const BoardView *view, HanoiMove move, Colour colour, Detour detour,
                    Flight *flight);

void tags_reserve(BoardView *view, Box box);
bool tags_is_free(const BoardView *view, Box box);

typedef struct {
    Point anchor, wanted;
    HanoiText text;
    Box box; /* where it went */
} Tag;

/* Puts each badge as near as it can to where it is wanted, with a line to its anchor if it ends up
 * apart from that. The text is of this many units. */
void tags_pin(BoardView *view, Tag *tags, int count, Font font, float units, Colour patch);

#endif
