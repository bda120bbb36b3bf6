/* Where the dots of a map go. Each dot of the map with one size fewer grows into an island: a disc
 * with evenly spread spots. So no islands overlap, and no dots. Within an island the dots then
 * change spots for as long as that shortens the lines. For the Towers this gives Sierpiński's
 * triangle exactly. */
#include "map.h"

#include "base/allocation.h"
#include "base/arithmetic.h"

#include <math.h>
#include <stdlib.h>

static const double full_turn = 6.283185307179586;

/* Rounded, so that the last bits of a system's sine do not show. */
static HanoiSpot away_from(HanoiSpot centre, double turns, double distance)
{
    return (HanoiSpot){centre.x + (float)(round(4096 * distance * cos(turns * full_turn)) / 4096),
                       centre.y + (float)(round(4096 * distance * sin(turns * full_turn)) / 4096)};
}

/* The places stand on a circle: 1 at the left, 2 opposite at the right, and the others clockwise.
 */
static double bearing_of(int place, int places)
{
    const int first = places == 3 ? 2 : places % 2 ? places - (places + 2) / 4 : 0;
    const int second = places % 2 ? places - first : places / 2;
    int step = place == 0 ? first : second;
    for (int rest = place - 1, next = first; rest > 0; step = next) {
        next = (next + 1) % places;
        rest -= next != second;
    }
    return (places % 2 ? 0.75 : 0.5) + (double)step / places;
}

/* The spot of one of `count` dots. They stand in rings, from the outside in, about equally far
 * apart. The first points along the bearing. */
static HanoiSpot ring_spot(HanoiSpot centre, double radius, double bearing, int index, int count)
{
    for (;;) {
        const int ring = count <= 6 ? count : (int)lround(sqrt(11.0 * count) - 2.9);
        if (index < ring)
            return away_from(centre, bearing + (double)index / ring, count > 1 ? radius : 0);
        radius *= 1 - 5.6 / (ring + 0.5);
        index -= ring;
        count -= ring;
        bearing += 0.5 / count;
    }
}

static float squared_distance(HanoiSpot a, HanoiSpot b)
{
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

enum { MOST_NEIGHBOURS = 32 };

/* What pulls at a dot. */
typedef struct {
    int count;
    int neighbours[MOST_NEIGHBOURS];
    float weights[MOST_NEIGHBOURS];
    bool is_on_f, is_on_t;
    const HanoiSpot *shore; /* the middle of its island, if it is to keep away from that */
    bool is_corner;         /* a whole tree, which is to stay at the outer end of its region */
} Pulls;

static float strain_of(const HanoiMap *map, const Pulls *pulls, int dot)
{
    float strain =
        pulls[dot].shore ? -40 * squared_distance(map->dots[dot].spot, *pulls[dot].shore) : 0;
    for (int i = 0; i < pulls[dot].count; i++)
        strain += pulls[dot].weights[i] *
                  squared_distance(map->dots[dot].spot, map->dots[pulls[dot].neighbours[i]].spot);
    return strain;
}

static void swap_spots(HanoiMap *map, int one, int other)
{
    const HanoiSpot spot = map->dots[one].spot;
    map->dots[one].spot = map->dots[other].spot;
    map->dots[other].spot = spot;
}

/* At first a swap may lengthen the lines a little, so that an island gets out of a bad order. */
static void shorten_lines(HanoiMap *map, const Pulls *pulls, const int *members, int count,
                          float slack)
{
    for (int i = 0; i < count; i++)
        for (int j = 0; j < i; j++) {
            const int one = members[i];
            const int other = members[j];
            const float before = strain_of(map, pulls, one) + strain_of(map, pulls, other);
            swap_spots(map, one, other);
            if (pulls[one].is_corner || pulls[other].is_corner ||
                strain_of(map, pulls, one) + strain_of(map, pulls, other) >= before + slack)
                swap_spots(map, one, other);
        }
}

static HanoiMapRoute *route_of(const HanoiMap *map, HanoiStrategy strategy)
{
    HanoiBoard *start = hanoi_board_full(map->arity, map->sizes, 1, 1);
    HanoiPlan *plan = hanoi_plan_procedure(start, strategy);
    HanoiMapRoute *route = hanoi_allocate(1, sizeof *route);
    hanoi_map_route(map, plan, route);
    hanoi_plan_free(plan);
    hanoi_board_free(start);
    return route;
}

/* The lines of f pull hardest, so that its route runs straight. Where t takes more moves through an
 * island, its dots keep to the shore, so that the longer way also looks longer. */
static Pulls *pulls_of(const HanoiMap *map, const int *parents)
{
    Pulls *pulls = hanoi_allocate((size_t)map->dot_count, sizeof *pulls);
    HanoiMapRoute *f = route_of(map, HANOI_F);
    HanoiMapRoute *t = route_of(map, HANOI_T);
    bool has_detour[HANOI_MAP_DOTS] = {false}; /* by island */
    for (int line = 0; line < map->line_count; line++)
        for (int end = 0; end < 2; end++) {
            const int dot = map->lines[line].ends[end];
            const bool is_of_f = f->first_moves[line][0] || f->first_moves[line][1];
            const bool is_of_t = t->first_moves[line][0] || t->first_moves[line][1];
            Pulls *own = &pulls[dot];
            own->neighbours[own->count] = map->lines[line].ends[!end];
            const float weight = is_of_t || hanoi_map_is_bridge(map, line) ? 4.0f : 1.0f;
            own->weights[own->count++] = is_of_f ? 20 : weight;
            own->is_on_f |= is_of_f;
            own->is_on_t |= is_of_t;
            has_detour[parents[dot]] |=
                t->first_moves[line][end] && !hanoi_map_gets_nearer(map, line, end);
        }
    for (int dot = 0; dot < map->dot_count; dot++)
        if (has_detour[parents[dot]] && pulls[dot].is_on_t && !pulls[dot].is_on_f)
            pulls[dot].shore = &map->islands[parents[dot]];
    free(f);
    free(t);
    for (int place = 1; place <= map->arity + 2; place++) {
        HanoiBoard *tree = hanoi_board_full(map->arity, map->sizes, 1, place);
        pulls[hanoi_map_dot(map, tree)].is_corner = true;
        hanoi_board_free(tree);
    }
    return pulls;
}

/* The dots of an island, with its corner first if it has one. Returns how many. */
static int members_of(const HanoiMap *map, const Pulls *pulls, const int *parents, int island,
                      int *members)
{
    int count = 0;
    for (int dot = 0; dot < map->dot_count; dot++)
        if (parents[dot] == island) {
            members[count] = pulls[dot].is_corner && count > 0 ? members[0] : dot;
            members[pulls[dot].is_corner ? 0 : count] = dot;
            count++;
        }
    return count;
}

static float nearest_distance(const HanoiMap *map)
{
    float least = INFINITY;
    for (int i = 0; i < map->dot_count; i++)
        for (int j = 0; j < i; j++)
            least = fminf(least, squared_distance(map->dots[i].spot, map->dots[j].spot));
    return sqrtf(least);
}

static void spread_islands(HanoiMap *map, const HanoiMap *coarser, const int *parents)
{
    enum { LOOSE_ROUNDS = 18, ROUNDS = 24 };
    /* An island leaves room for its dots to grow in turn, unless no map has more sizes. */
    const bool is_last = map->sizes == hanoi_map_sizes(map->arity, HANOI_MAX_HEIGHT);
    const float radius =
        map->arity == 1 ? ldexpf(1, 1 - map->sizes) : coarser->spacing * (is_last ? 0.37f : 0.315f);
    map->island_radius = map->arity == 1 ? 0 : (is_last ? 0.47f : 0.41f) * coarser->spacing;
    map->island_count = coarser->dot_count;
    map->region_radius = map->arity == 1 ? coarser->region_radius + radius / 2
                                         : coarser->region_radius - coarser->island_radius * 0.23f +
                                               map->island_radius;
    Pulls *pulls = pulls_of(map, parents);
    int members[HANOI_MAP_DOTS];
    for (int round = 0; round <= ROUNDS; round++)
        for (int island = 0; island < coarser->dot_count; island++) {
            const HanoiDot *parent = &coarser->dots[island];
            const int count = members_of(map, pulls, parents, island, members);
            const double bearing = bearing_of(parent->region, map->arity + 2);
            map->islands[island] = parent->spot;
            for (int i = 0; round == 0 && i < count; i++)
                map->dots[members[i]].spot = ring_spot(parent->spot, radius, bearing, i, count);
            if (round > 0)
                shorten_lines(map, pulls, members, count,
                              radius * radius * (float)HANOI_MAX(LOOSE_ROUNDS - round, 0) / ROUNDS *
                                  2);
        }
    free(pulls);
}

static void enclose(HanoiMap *map, HanoiSpot spot, float radius)
{
    map->low = (HanoiSpot){fminf(map->low.x, spot.x - radius), fminf(map->low.y, spot.y - radius)};
    map->high =
        (HanoiSpot){fmaxf(map->high.x, spot.x + radius), fmaxf(map->high.y, spot.y + radius)};
}

void hanoi_map_arrange(HanoiMap *map, const HanoiMap *coarser, const int *parents)
{
    for (int i = 0; i < map->arity + 2; i++)
        map->regions[i] = away_from((HanoiSpot){0}, bearing_of(i, map->arity + 2), 1);
    for (HanoiDot *dot = map->dots; dot < map->dots + map->dot_count; dot++)
        dot->spot = map->regions[dot->region];
    if (coarser)
        spread_islands(map, coarser, parents);
    map->spacing = nearest_distance(map);
    for (int i = 0; i < map->dot_count; i++)
        enclose(map, map->dots[i].spot, 0);
    for (int i = 0; i < map->island_count; i++)
        enclose(map, map->islands[i], map->island_radius);
}

int hanoi_map_dot_near(const HanoiMap *map, float across, float down)
{
    const HanoiSpot spot = {map->low.x + across * (map->high.x - map->low.x),
                            map->low.y + down * (map->high.y - map->low.y)};
    const float reach = fmaxf(0.1f, fminf(map->spacing / 2, 0.25f));
    float least = reach * reach;
    int nearest = HANOI_NONE;
    for (int dot = 0; dot < map->dot_count; dot++)
        if (squared_distance(spot, map->dots[dot].spot) < least)
            least = squared_distance(spot, map->dots[nearest = dot].spot);
    return nearest;
}
