#include "loaded_program.h"

#include "base/allocation.h"
#include "homework/programs/built_in.h"
#include "homework/programs/parser.h"

#include <stdlib.h>
#include <string.h>

LoadedProgram loaded_program_copy(const LoadedProgram *loaded)
{
    LoadedProgram copy = *loaded;
    if (loaded->program)
        copy.program = hanoi_duplicate(loaded->program, 1, sizeof *loaded->program);
    return copy;
}

void loaded_program_free(LoadedProgram *loaded)
{
    free(loaded->program);
    *loaded = (LoadedProgram){0};
}

LoadedProgram loaded_program_read(FILE *file, const char *path, HanoiError *error)
{
    HanoiFault fault;
    HanoiProgram *program = hanoi_program_read(file, &fault);
    if (!program)
        hanoi_fail_with(error, &fault);
    return (LoadedProgram){program, .path = hanoi_text("%s", path)};
}

LoadedProgram loaded_program_built_in(Lineup origin, HanoiStrategy procedure, int arity)
{
    const bool is_t = origin == LINEUP_BOTH && procedure == HANOI_T;
    return (LoadedProgram){hanoi_built_in_program(is_t ? HANOI_T : lineup_strategy(origin), arity),
                           true, origin};
}

bool loaded_program_exchange(LoadedProgram *loaded, HanoiExchange exchange, HanoiError *error)
{
    if (loaded->exchange_count == MAX_EXCHANGES)
        return hanoi_fail(error, "that passes the limit of %d exchanges", MAX_EXCHANGES);
    if (!hanoi_program_exchange(loaded->program, exchange))
        return hanoi_fail(error, "there is no such statement, or it has no two such positions");
    loaded->exchanges[loaded->exchange_count++] = exchange;
    return true;
}

void loaded_program_undo(LoadedProgram *loaded)
{
    hanoi_program_exchange(loaded->program, loaded->exchanges[--loaded->exchange_count]);
}

bool loaded_program_same(const LoadedProgram *a, const LoadedProgram *b)
{
    return a->program && b->program && strcmp(a->path.text, b->path.text) == 0 &&
           hanoi_program_same(a->program, b->program);
}

HanoiText loaded_program_name(const LoadedProgram *loaded)
{
    if (loaded->exchange_count > 0)
        return hanoi_text("exchanged");
    return strcmp(loaded->path.text, "-") == 0 ? hanoi_text("standard input")
                                               : hanoi_file_name(loaded->path.text);
}
