#include "support.h"

void assert_contains_at(const char *text, const char *part, const char *file, int line)
{
    if (strstr(text, part))
        return;
    print_error("ERROR: \"%s\" lacks \"%s\"\n", text, part);
    _fail(file, line);
}

HanoiPosition position_of(const char *text, int arity)
{
    HanoiPosition position = {0};
    assert_true(hanoi_position_parse(text, arity, &position, NULL));
    return position;
}

HanoiMove move_of(const char *text, int arity)
{
    const size_t gap = strcspn(text, " ");
    return (HanoiMove){position_of(hanoi_text("%.*s", (int)gap, text).text, arity),
                       position_of(text + gap + 1, arity)};
}

HanoiText move_text(HanoiMove move, int arity)
{
    return hanoi_text("%s %s", hanoi_position_name(move.from, arity).text,
                      hanoi_position_name(move.to, arity).text);
}

void assert_board(const HanoiBoard *board, const char *text)
{
    char *actual = hanoi_board_text(board);
    assert_string_equal(actual, text);
    free(actual);
}

void assert_identical_boards(const HanoiBoard *a, const HanoiBoard *b)
{
    assert_int_equal(hanoi_slot_count(a), hanoi_slot_count(b));
    assert_memory_equal(a->occupants, b->occupants,
                        (size_t)hanoi_slot_count(a) * sizeof *a->occupants);
}

void assert_legal_board(const HanoiBoard *board)
{
    int32_t standing = 0;
    for (int32_t slot = 0; slot < hanoi_slot_count(board); slot++) {
        const int32_t node = board->occupants[slot];
        const int32_t father = hanoi_slot_owner(board, slot);
        if (node == HANOI_NONE)
            continue;
        standing++;
        assert_int_equal(board->nodes[node].slot, slot);
        assert_true(father == HANOI_NONE || board->nodes[father].size > board->nodes[node].size);
    }
    assert_int_equal(standing, board->node_count);
}

void assert_plan_reaches(const HanoiPlan *plan, const HanoiBoard *goal)
{
    HanoiBoard *board = hanoi_board_copy(plan->start);
    HanoiCursor cursor;
    HanoiMove move;
    uint64_t made = 0;
    for (hanoi_cursor_seek(&cursor, plan, 0); hanoi_cursor_next(&cursor, &move); made++)
        assert_int_equal(hanoi_board_move(board, move, NULL), HANOI_LEGAL);
    assert_int_equal(made, plan->length);
    assert_true(hanoi_board_same(board, goal));
    assert_identical_boards(board, plan->end);
    hanoi_board_free(board);
}

int random_below(uint64_t *seed, int bound)
{
    return (int)(hanoi_random(seed) % (uint64_t)bound);
}

uint64_t number_from_environment(const char *name, uint64_t otherwise)
{
    const char *text = getenv(name);
    return text ? strtoull(text, NULL, 10) : otherwise;
}

bool is_thorough(void)
{
    const char *text = getenv("THOROUGH");
    return text && text[0];
}

bool is_quick(void)
{
#ifdef SANITIZED
    return false;
#else
    return !is_thorough();
#endif
}

void skip_because(const char *reason)
{
    print_message("skipped because %s\n", reason);
    skip();
}

Table table_open(const char *name)
{
    Table table = {.file = fopen(hanoi_text("%s/%s", TEST_DATA, name).text, "r")};
    assert_non_null(table.file);
    assert_non_null(fgets(table.line, sizeof table.line, table.file));
    return table;
}

bool table_next(Table *table)
{
    if (!fgets(table->line, sizeof table->line, table->file)) {
        fclose(table->file);
        assert_true(table->rows > 0);
        return false;
    }
    char *at = table->line;
    for (size_t i = 0; i < HANOI_LENGTH(table->cells); i++) {
        table->cells[i] = at;
        at += strcspn(at, "\t\n");
        if (*at)
            *at++ = '\0';
    }
    table->rows++;
    return true;
}

int table_number(const Table *table, int column)
{
    return (int)strtol(table->cells[column], NULL, 10);
}

#ifdef _WIN32
#include <process.h>

FILE *own_tmpfile(void)
{
    static int count;
    return fopen(hanoi_text("test-%d-%d.tmp", _getpid(), count++).text, "w+bD"); /* D deletes it */
}

FILE *fmemopen(const void *bytes, size_t size, const char *mode)
{
    assert_true(mode[0] == 'r');
    FILE *file = tmpfile();
    assert_non_null(file);
    assert_int_equal(fwrite(bytes, 1, size, file), size);
    rewind(file);
    return file;
}
#endif

char *read_file(const char *path)
{
    FILE *file = fopen(path, "rb");
    assert_non_null(file);
    fseek(file, 0, SEEK_END);
    const size_t size = (size_t)ftell(file);
    rewind(file);
    char *text = hanoi_allocate(size + 1, 1);
    assert_int_equal(fread(text, 1, size, file), size);
    fclose(file);
    return text;
}
