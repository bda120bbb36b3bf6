/* The map of a game: a dot for each board of one full tree's nodes, and a line for each move.
 * Boards that differ only in which leg a son stands on are one dot, as they are equally far from
 * the goal.
 *
 * Without its smallest nodes, a board is one of a lower game. So a game with too many dots gets the
 * map of its largest sizes, on which a move of a smaller node stays on its dot. */
#ifndef HANOI_MAP_H
#define HANOI_MAP_H

#include "game/plan.h"

/* The most dots are those of six discs, and the most lines those of height 2 at arity 5. */
enum { HANOI_MAP_DOTS = 750, HANOI_MAP_LINES = 3003, HANOI_MAP_NODES = 7, HANOI_MAP_KEYS = 2048 };

typedef struct {
    float x, y; /* y grows downwards */
} HanoiSpot;

typedef struct {
    HanoiSpot spot;
    uint64_t key;
    uint8_t slots[HANOI_MAP_NODES]; /* of one of its boards, by node */
    int region;                     /* the root's place, from 0 */
    int distance;                   /* to the goal, in lines */
    int first_line;                 /* of those to later dots, which follow each other */
} HanoiDot;

typedef struct {
    uint16_t ends[2]; /* the earlier dot first */
} HanoiMapLine;

/* It holds no pointers, so assignment copies it. The first dot is the goal. */
typedef struct {
    int arity, sizes; /* it is the whole map of the game of that height; 0 for no map */
    int dot_count, line_count;
    HanoiDot dots[HANOI_MAP_DOTS];
    HanoiMapLine lines[HANOI_MAP_LINES];
    uint16_t by_key[HANOI_MAP_KEYS]; /* a hash table of dots, from 1 */
    /* An island is the dots that differ only in their smallest nodes. Each has a disc to itself. */
    int island_count;
    HanoiSpot islands[HANOI_MAP_DOTS / 3];
    float island_radius;
    /* A region is the dots that have the root on one place. */
    HanoiSpot regions[HANOI_MAX_ARITY + 2];
    float region_radius;
    float spacing;       /* between the two nearest dots */
    HanoiSpot low, high; /* the corners of a box around all islands */
} HanoiMap;

/* For each line and each of its two ends: the number of the first move that leaves by it from that
 * end, or 0. That is enough to draw a route up to any move, however long it is. */
typedef struct {
    uint64_t first_moves[HANOI_MAP_LINES][2];
} HanoiMapRoute;

/* How many of the largest sizes the map of this game shows. */
int hanoi_map_sizes(int arity, int height);

/* The same every time. */
void hanoi_map_make(HanoiMap *map, int arity, int sizes);

/* The board must have the nodes of one full tree, and at least the map's sizes. */
int hanoi_map_dot(const HanoiMap *map, const HanoiBoard *board);

/* Whether it is a move of the root, and so joins two regions. */
static inline bool hanoi_map_is_bridge(const HanoiMap *map, int line)
{
    return map->dots[map->lines[line].ends[0]].region != map->dots[map->lines[line].ends[1]].region;
}

/* Whether a move that leaves by the line, from this end of it, gets nearer to the goal. */
static inline bool hanoi_map_gets_nearer(const HanoiMap *map, int line, int end)
{
    const uint16_t *ends = map->lines[line].ends;
    return map->dots[ends[!end]].distance < map->dots[ends[end]].distance;
}

/* The dot at this share of the way across and down its box, or HANOI_NONE if none is near. */
int hanoi_map_dot_near(const HanoiMap *map, float across, float down);

/* One of a dot's boards, with the sizes that its nodes have in a game of this height. */
HanoiBoard *hanoi_map_board(const HanoiMap *map, int dot, int height);

/* Its time grows with the plan's pieces and its moves on the map, and not with all its moves. */
void hanoi_map_route(const HanoiMap *map, const HanoiPlan *plan, HanoiMapRoute *route);

/* A step of hanoi_map_make, which gives each dot its spot. `parents` has, for each dot, that of the
 * map with one size fewer on which it lies. */
void hanoi_map_arrange(HanoiMap *map, const HanoiMap *coarser, const int *parents);

#endif
