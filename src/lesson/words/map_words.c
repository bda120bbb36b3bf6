#include "words.h"

#include "game/rules.h"

static const char *reason_for_no_map(const HanoiBoard *board)
{
    if (hanoi_board_trees(board) > 1)
        return "There is no map for g or h: it shows the boards of one tree, and they move "
               "several.";
    if (board->ancestor_rule)
        return "There is no map under the ancestor rule: its lines are the moves of the free game.";
    return "There is no map for a pruned tree: it shows the boards of a full one.";
}

/* The dot that the lane's flight has set out from. */
static int dot_before(const HanoiMap *map, const Lane *lane)
{
    const MotionKind kind = lane->motion.kind;
    const bool is_one_move = kind == MOTION_BACK || (kind == MOTION_FORWARD && lane->head.done > 0);
    if (!is_one_move || !lane_is_moving(lane) || playhead_is_behind(&lane->head))
        return hanoi_map_dot(map, lane->head.board);
    HanoiBoard *board = hanoi_board_copy(lane->head.board);
    hanoi_board_move(
        board, hanoi_reversed(kind == MOTION_BACK ? lane->motion.move : lane->head.last), NULL);
    const int dot = hanoi_map_dot(map, board);
    hanoi_board_free(board);
    return dot;
}

static void describe_legend(const HanoiMap *map, int height, MapDescription *said)
{
    const HanoiName count = hanoi_grouped((uint64_t)map->dot_count);
    const char *largest = map->arity == 1 ? "largest disc" : "root";
    if (map->sizes == height) {
        said->brief = hanoi_text("A dot for each of the %s boards", count.text);
        said->legend =
            hanoi_text("%s, and a line for each move. ✗ gets no nearer.", said->brief.text);
    } else {
        said->brief = map->sizes == 1 ? hanoi_text("%s dots, for the %s alone", count.text, largest)
                                      : hanoi_text("%s dots, for the %d largest sizes alone",
                                                   count.text, map->sizes);
        said->legend = hanoi_text(
            "%s: other moves stay on their dot. ✗ gets no nearer on this map.", said->brief.text);
    }
    for (int i = 0; i < map->arity + 2; i++)
        said->regions[i] = map->arity == 1 ? hanoi_text("disc %d on %d", height, i + 1)
                                           : hanoi_text("root on %d", i + 1);
}

void map_words_describe(const Boards *boards, Description *description)
{
    MapDescription *said = &description->map;
    const HanoiPuzzle *puzzle = &boards->scene.puzzle;
    const HanoiMap *map = boards_map(boards);
    if (!boards_have_map(boards)) {
        said->legend = hanoi_text("%s", reason_for_no_map(description->boards->nodes));
        said->is_missing = true;
        return;
    }
    if (!map)
        return;
    said->map = map;
    said->start = hanoi_map_dot(map, puzzle->start);
    said->start_name = puzzle->kind == HANOI_PUZZLE_BOARD ? NULL : "start";
    said->marks_waste = true;
    describe_legend(map, puzzle->start->height, said);
    for (int i = 0; i < boards->visible.count; i++) {
        const Lane *lane = &boards->lanes[boards->visible.first + i];
        said->travellers[i] =
            (Traveller){description->boards[i].badge, lane->route,
                        hanoi_map_dot(map, lane->head.board), dot_before(map, lane)};
    }
    if (!boards->pointed)
        return;
    said->pointed = boards->pointed;
    said->pointed_dot = hanoi_map_dot(map, boards->pointed);
    const int distance = map->dots[said->pointed_dot].distance;
    said->distance =
        hanoi_text("%s%s from the goal", hanoi_counted((uint64_t)distance, "move").text,
                   map->sizes < puzzle->start->height ? " of these sizes" : "");
}
