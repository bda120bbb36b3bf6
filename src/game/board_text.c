/* Boards as text, such as "1:2 1L:1 3:1": each node's position and size. */
#include "nodes.h"

#include "base/allocation.h"
#include "base/arithmetic.h"
#include "base/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    char *text;
    size_t length, capacity;
} Line;

static void write_tree(const HanoiBoard *board, int32_t node, HanoiPosition position, Line *line)
{
    if (node == HANOI_NONE)
        return;
    const size_t room = sizeof(HanoiName) + 8;
    line->text = hanoi_reserve(line->text, &line->capacity, line->length + room, 1);
    line->length +=
        (size_t)snprintf(line->text + line->length, room, "%s%s:%d", line->length ? " " : "",
                         hanoi_position_name(position, board->arity).text, board->nodes[node].size);
    for (int leg = 0; leg < board->arity; leg++)
        write_tree(board, hanoi_node_son(board, node, leg), hanoi_son(position, leg, board->arity),
                   line);
}

char *hanoi_board_text(const HanoiBoard *board)
{
    Line line = {hanoi_allocate(1, 1), 0, 1};
    for (int place = 1; place <= board->places; place++)
        write_tree(board, board->occupants[place - 1], hanoi_place(place), &line);
    return line.text;
}

typedef struct {
    HanoiPosition position;
    int size;
    size_t order;
} Entry;

typedef struct {
    Entry *items;
    size_t count, capacity;
} Entries;

static const char separators[] = " \t\r\n,;";

static bool read_entry(const char *text, size_t length, int arity, Entry *entry, HanoiError *error)
{
    char word[sizeof(HanoiName) + 8];
    snprintf(word, sizeof word, "%.*s", (int)HANOI_MIN(length, sizeof word), text);
    char *colon = strchr(word, ':');
    const char *rest = colon ? colon + 1 : "";
    uint64_t size;
    if (!colon || length >= sizeof word || !hanoi_read_number(&rest, &size) || *rest != '\0')
        return hanoi_fail(error, "'%s' is not position:size, as in 1R:2",
                          hanoi_printable(word, 24).text);
    *colon = '\0';
    if (!hanoi_position_parse(word, arity, &entry->position, error))
        return false;
    if (size < 1 || size > HANOI_MAX_HEIGHT)
        return hanoi_fail(error, "the size at %s is outside the limit of 1 to %d", word,
                          HANOI_MAX_HEIGHT);
    entry->size = (int)size;
    return true;
}

static bool read_entries(const char *text, int arity, Entries *entries, HanoiError *error)
{
    for (text += strspn(text, separators); *text; text += strspn(text, separators)) {
        if (entries->count == HANOI_MAX_NODES)
            return hanoi_fail(error, "the board has more nodes than the limit of %s",
                              hanoi_grouped(HANOI_MAX_NODES).text);
        const size_t length = strcspn(text, separators);
        Entry entry = {.order = entries->count};
        if (!read_entry(text, length, arity, &entry, error))
            return false;
        entries->items =
            hanoi_reserve(entries->items, &entries->capacity, entries->count + 1, sizeof entry);
        entries->items[entries->count++] = entry;
        text += length;
    }
    return entries->count > 0 ||
           hanoi_fail(error, "the board is empty: list position:size, as in \"1:2 1L:1 3:1\"");
}

static int fathers_first(const void *left, const void *right)
{
    const Entry *a = left;
    const Entry *b = right;
    if (a->position.depth != b->position.depth)
        return a->position.depth - b->position.depth;
    return (a->order > b->order) - (a->order < b->order);
}

static bool stand(HanoiBoard *board, Entry entry, HanoiError *error)
{
    const HanoiName name = hanoi_position_name(entry.position, board->arity);
    const int32_t slot = hanoi_board_slot(board, entry.position);
    if (entry.position.place > board->places)
        return hanoi_fail(error, "%s is on no place: the places are 1 to %d", name.text,
                          board->places);
    if (slot == HANOI_NONE)
        return hanoi_fail(error, "%s has no node beneath it", name.text);
    if (board->occupants[slot] != HANOI_NONE)
        return hanoi_fail(error, "%s is listed twice", name.text);
    const int32_t father = hanoi_slot_owner(board, slot);
    if (father != HANOI_NONE && board->nodes[father].size <= entry.size)
        return hanoi_fail(error, "%s (size %d) is not smaller than the node beneath it (size %d)",
                          name.text, entry.size, board->nodes[father].size);
    hanoi_board_add(board, slot, entry.size);
    return true;
}

static bool holds_full_trees(const HanoiBoard *board, HanoiError *error)
{
    uint64_t counts[HANOI_MAX_HEIGHT + 1] = {0};
    HanoiPosition last[HANOI_MAX_HEIGHT + 1] = {{0}};
    for (int32_t node = 0; node < board->node_count; node++) {
        counts[board->nodes[node].size]++;
        last[board->nodes[node].size] = board->nodes[node].home;
    }
    uint64_t needed = (uint64_t)hanoi_board_trees(board);
    for (int size = board->height; size >= 1; size--, needed *= (uint64_t)board->arity) {
        if (counts[size] > needed)
            return hanoi_fail(error,
                              "%s is a node too many: a full tree of height %d has %s of size %d",
                              hanoi_position_name(last[size], board->arity).text, board->height,
                              hanoi_counted(needed, "node").text, size);
        if (counts[size] < needed)
            return hanoi_fail(error,
                              "a node is missing: the root at %s makes the height %d, which needs "
                              "%s of size %d, and the board has %s",
                              hanoi_position_name(last[board->height], board->arity).text,
                              board->height, hanoi_counted(needed, "node").text, size,
                              hanoi_grouped(counts[size]).text);
    }
    return true;
}

static HanoiBoard *parse(const char *text, int arity, int trees, HanoiError *error)
{
    Entries entries = {0};
    HanoiBoard *board = NULL;
    bool good = hanoi_check_arity(arity, error) && read_entries(text, arity, &entries, error);
    if (good && entries.items) {
        qsort(entries.items, entries.count, sizeof *entries.items, fathers_first);
        board = hanoi_board_new(arity, trees + arity + 1, (int32_t)entries.count);
        for (size_t i = 0; good && i < entries.count; i++)
            good = stand(board, entries.items[i], error);
        good = good && holds_full_trees(board, error);
    }
    free(entries.items);
    if (good)
        return board;
    hanoi_board_free(board);
    return NULL;
}

HanoiBoard *hanoi_board_parse(const char *text, int arity, HanoiError *error)
{
    return parse(text, arity, 1, error);
}

HanoiBoard *hanoi_board_parse_trees(const char *text, int arity, int trees, HanoiError *error)
{
    if (arity != 0)
        return parse(text, arity, trees, error);
    /* The letters of the legs decide the arity. A board with only L and R could be ternary, but is
     * taken as binary, so that a binary board with a fault gets the right message. */
    if (strpbrk(text, "Uu"))
        return parse(text, 1, trees, error);
    if (strpbrk(text, "Mm"))
        return parse(text, 3, trees, error);
    return parse(text, 2, trees, error);
}
