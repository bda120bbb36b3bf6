#include "map.h"

#include "base/allocation.h"
#include "base/arithmetic.h"

#include <stdlib.h>
#include <string.h>

int hanoi_map_sizes(int arity, int height)
{
    /* 729 dots for the Towers, 416 for binary trees, and 441 at arity 5. One size more would have
     * 2,187, 15,424 or, at arity 3, 4,740; and arity 6 has 1,016 at height 2. */
    static const int most[HANOI_MAX_ARITY + 1] = {0, 6, 3, 2, 2, 2, 1, 1, 1};
    return HANOI_MIN(height, most[arity]);
}

/* Sons are added up, so their order is lost. Sizes count from the root's, down to the map's last.
 */
static uint64_t subtree_key(const HanoiMap *map, const HanoiBoard *board, int32_t node)
{
    if (node == HANOI_NONE || board->height - board->nodes[node].size >= map->sizes)
        return 0;
    uint64_t key = (uint64_t)(board->height - board->nodes[node].size);
    for (int leg = 0; leg < board->arity; leg++)
        key += subtree_key(map, board, hanoi_node_son(board, node, leg));
    return hanoi_random(&key);
}

static uint64_t key_of(const HanoiMap *map, const HanoiBoard *board)
{
    uint64_t key = 0;
    for (int place = 0; place < board->places; place++)
        key = hanoi_random(&key) + subtree_key(map, board, board->occupants[place]);
    return key;
}

/* Where the table has this key's dot, or would have it. */
static size_t entry_of(const HanoiMap *map, uint64_t key)
{
    size_t entry = key % HANOI_MAP_KEYS;
    while (map->by_key[entry] && map->dots[map->by_key[entry] - 1].key != key)
        entry = (entry + 1) % HANOI_MAP_KEYS;
    return entry;
}

int hanoi_map_dot(const HanoiMap *map, const HanoiBoard *board)
{
    return map->by_key[entry_of(map, key_of(map, board))] - 1;
}

HanoiBoard *hanoi_map_board(const HanoiMap *map, int dot, int height)
{
    HanoiBoard *board = hanoi_board_full(map->arity, map->sizes, 1, 1);
    for (int32_t slot = 0; slot < hanoi_slot_count(board); slot++)
        board->occupants[slot] = HANOI_NONE;
    for (int32_t node = 0; node < board->node_count; node++) {
        board->nodes[node].size += height - map->sizes;
        board->nodes[node].slot = map->dots[dot].slots[node];
        board->occupants[board->nodes[node].slot] = node;
    }
    board->height = height;
    return board;
}

static int add_dot(HanoiMap *map, const HanoiBoard *board, int distance)
{
    const uint64_t key = key_of(map, board);
    uint16_t *entry = &map->by_key[entry_of(map, key)];
    if (*entry)
        return *entry - 1;
    HanoiDot *dot = &map->dots[map->dot_count++];
    *dot = (HanoiDot){.key = key, .region = board->nodes[0].slot, .distance = distance};
    for (int32_t node = 0; node < board->node_count; node++)
        dot->slots[node] = (uint8_t)board->nodes[node].slot;
    *entry = (uint16_t)map->dot_count;
    return map->dot_count - 1;
}

/* The line between two dots, or where it would be added. */
static int line_between(const HanoiMap *map, int earlier, int later)
{
    int line = map->dots[earlier].first_line;
    while (line < map->line_count && map->lines[line].ends[1] != later)
        line++;
    return line;
}

/* Tries each move of the dot's board, and adds the dots and lines that are new. */
static void explore(HanoiMap *map, int dot)
{
    HanoiBoard *board = hanoi_map_board(map, dot, map->sizes);
    map->dots[dot].first_line = map->line_count;
    for (int32_t node = 0; node < board->node_count; node++)
        for (int32_t slot = 0; slot < hanoi_slot_count(board); slot++) {
            const int32_t home = board->nodes[node].slot;
            const HanoiMove move = {hanoi_slot_position(board, home),
                                    hanoi_slot_position(board, slot)};
            if (hanoi_board_move(board, move, NULL) != HANOI_LEGAL)
                continue;
            const int other = add_dot(map, board, map->dots[dot].distance + 1);
            if (other > dot && line_between(map, dot, other) == map->line_count)
                map->lines[map->line_count++] = (HanoiMapLine){{(uint16_t)dot, (uint16_t)other}};
            hanoi_board_relink(board, node, home);
        }
    hanoi_board_free(board);
}

void hanoi_map_make(HanoiMap *map, int arity, int sizes)
{
    *map = (HanoiMap){arity, sizes};
    HanoiBoard *goal = hanoi_board_full(arity, sizes, 1, 2);
    add_dot(map, goal, 0);
    hanoi_board_free(goal);
    for (int dot = 0; dot < map->dot_count; dot++) /* breadth first, which gives the distances */
        explore(map, dot);
    HanoiMap *coarser = sizes > 1 ? hanoi_allocate(1, sizeof *coarser) : NULL;
    int parents[HANOI_MAP_DOTS] = {0};
    if (coarser)
        hanoi_map_make(coarser, arity, sizes - 1);
    for (int dot = 0; coarser && dot < map->dot_count; dot++) {
        HanoiBoard *board = hanoi_map_board(map, dot, sizes);
        parents[dot] = hanoi_map_dot(coarser, board);
        hanoi_board_free(board);
    }
    hanoi_map_arrange(map, coarser, parents);
    free(coarser);
}

typedef struct {
    const HanoiMap *map;
    HanoiMapRoute *route;
    HanoiBoard *board; /* with only the nodes of the map's sizes in their slots */
    int dot;
} Journey;

static bool follow(void *context, const HanoiCall *statement)
{
    Journey *journey = context;
    HanoiBoard *board = journey->board;
    if (board->height - statement->height >= journey->map->sizes)
        return false;
    if (!statement->is_move)
        return true;
    const HanoiMove move = hanoi_call_move(statement);
    hanoi_board_relink(board, hanoi_board_node(board, move.from), hanoi_board_slot(board, move.to));
    const int from = journey->dot;
    const int to = journey->dot = hanoi_map_dot(journey->map, board);
    if (from == to) /* from one leg to another of the same node */
        return false;
    const int line = line_between(journey->map, HANOI_MIN(from, to), HANOI_MAX(from, to));
    uint64_t *first = &journey->route->first_moves[line][from > to];
    *first = *first ? *first : statement->first + 1;
    return false;
}

void hanoi_map_route(const HanoiMap *map, const HanoiPlan *plan, HanoiMapRoute *route)
{
    const HanoiBoard *start = plan->start;
    Journey journey = {map, route, hanoi_board_copy(start), hanoi_map_dot(map, start)};
    for (int32_t node = 0; node < start->node_count; node++)
        if (start->height - start->nodes[node].size >= map->sizes)
            journey.board->occupants[start->nodes[node].slot] = HANOI_NONE;
    memset(route, 0, sizeof *route);
    hanoi_plan_visit(plan, follow, &journey);
    hanoi_board_free(journey.board);
}
