#include "kept.h"

#include "base/allocation.h"
#include "base/arithmetic.h"
#include "base/line_reader.h"
#include "homework/lists/own_format/list_header.h"
#include "homework/lists/places/places.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define DONE "# done:"
#define SEEN "# seen:"   /* how many of the latest marks this attempt has seen */
#define SHOWN "# shown:" /* all the marks of revealed.h, once, at the end */

enum { MOST_BYTES = 16 << 20 }; /* more than the longest text that is written */

void kept_free(Kept *kept)
{
    hanoi_puzzle_free(&kept->puzzle);
    for (size_t i = 0; i < kept->count; i++)
        hanoi_plan_free(kept->attempts[i].moves);
}

/* Adds a copy of an attempt's first `length` moves, if there is room. */
static bool add(Kept *kept, PutAside attempt, uint64_t length)
{
    if (kept->count == KEPT_ATTEMPTS || kept->moves + length > KEPT_MOVES)
        return false;
    kept->attempts[kept->count++] = (PutAside){hanoi_plan_prefix(attempt.moves, length),
                                               HANOI_MIN(attempt.done, length), attempt.since};
    kept->moves += length;
    return true;
}

/* Where advice has led away from the user's own moves, both ways are kept. */
static bool add_present(Kept *kept, const Attempt *attempt)
{
    const PutAside own = {attempt->moves, attempt->done, attempt->since};
    if (!attempt->advised || attempt->done <= attempt->fork)
        return add(kept, own, own.moves->length);
    const bool fits = add(kept, (PutAside){attempt->advised, own.done, own.since}, own.done);
    if (!fits || own.moves->length > attempt->fork)
        add(kept, own, own.moves->length);
    return fits;
}

bool kept_take(Kept *kept, const Attempt *attempt)
{
    const bool fits = !attempt->touched || add_present(kept, attempt);
    for (size_t i = 0; i < attempt->aside_count; i++)
        add(kept, attempt->aside[i], attempt->aside[i].moves->length);
    kept->revealed = attempt->revealed;
    return fits;
}

bool kept_write(const Kept *kept, FILE *out)
{
    const Revealed *revealed = &kept->revealed;
    for (const PutAside *one = kept->attempts; one < kept->attempts + kept->count; one++) {
        fprintf(out, DONE " %" PRIu64 "\n" SEEN " %" PRIu64 "\n", one->done,
                revealed->count - one->since);
        if (!hanoi_list_write(out, &kept->puzzle, one->moves, one->moves->length))
            return false;
    }
    fputs(SHOWN, out);
    for (uint64_t i = revealed_oldest(revealed); i < revealed->count; i++)
        fprintf(out, " %" PRIu64, revealed_mark(revealed, i));
    fputc('\n', out);
    return !ferror(out);
}

typedef struct {
    HanoiLineReader lines;
    Kept *kept;
    uint64_t seen[KEPT_ATTEMPTS];
    bool may_end; /* the text is not cut short if it ends here */
    /* Of the attempt that is being read. It has no plan until its first move. */
    bool is_open;
    uint64_t done;
    HanoiHeader header;
    HanoiPlan *moves;
} Reader;

/* Steps past the key, if the line begins with it. */
static bool has_key(const char **line, const char *key)
{
    const bool has_it = strncmp(*line, key, strlen(key)) == 0;
    *line += has_it ? strlen(key) : 0;
    return has_it;
}

static bool next_number(const char **text, uint64_t *number)
{
    *text += strspn(*text, " \t");
    return hanoi_read_number(text, number);
}

static void close_attempt(Reader *reader)
{
    HanoiPlan *moves = reader->moves;
    const HanoiCredits *credits = &reader->header.credits;
    const uint64_t length = moves ? moves->length : 0;
    if (reader->done > length || hanoi_credit_at(credits, length) != HANOI_CREDIT_UNKNOWN)
        reader->kept->is_damaged = true;
    if (length > 0) {
        moves->credits = hanoi_credits_prefix(credits, length);
        add(reader->kept, (PutAside){moves, reader->done}, length);
    }
    hanoi_plan_free(moves);
    hanoi_header_free(&reader->header);
    reader->header = (HanoiHeader){0};
    reader->moves = NULL;
    reader->done = 0;
    reader->is_open = false;
}

static bool read_move(Reader *reader, const char *line)
{
    const HanoiPuzzle *puzzle = &reader->kept->puzzle;
    if (!reader->moves) {
        HanoiPlan *moves = reader->moves = hanoi_plan_new(puzzle->start);
        moves->start->ancestor_rule = moves->end->ancestor_rule =
            reader->header.ancestor_rule && puzzle->kind == HANOI_PUZZLE_FULL;
    }
    const int gap = (int)strcspn(line, " \t");
    const char *target = line + gap + strspn(line + gap, " \t");
    const HanoiText from = hanoi_text("%.*s", gap, line);
    const HanoiText to = hanoi_text("%.*s", (int)strcspn(target, " \t"), target);
    HanoiMove move;
    return reader->kept->moves + reader->moves->length < KEPT_MOVES &&
           hanoi_move_read(reader->moves->end, from.text, to.text, &move, NULL) &&
           hanoi_plan_add_move(reader->moves, move, NULL) == HANOI_LEGAL;
}

/* Returns whether the line makes sense. */
static bool read_line(Reader *reader, const char *line)
{
    Kept *kept = reader->kept;
    if (has_key(&line, DONE)) {
        close_attempt(reader);
        reader->may_end = true; /* the first pages wrote neither SEEN nor SHOWN */
        reader->is_open = kept->count < KEPT_ATTEMPTS && next_number(&line, &reader->done);
        return reader->is_open;
    }
    if (has_key(&line, SHOWN)) {
        for (uint64_t mark; next_number(&line, &mark);)
            revealed_add_mark(&kept->revealed, mark);
        reader->may_end = true;
        return true;
    }
    if (!reader->is_open || !*line)
        return !*line;
    if (has_key(&line, SEEN)) {
        next_number(&line, &reader->seen[kept->count]);
        reader->may_end = false;
        return true;
    }
    return *line == '#' ? hanoi_header_read(&reader->header, line, NULL) : read_move(reader, line);
}

void kept_read(Kept *kept, FILE *file)
{
    Reader *reader = hanoi_allocate(1, sizeof *reader);
    reader->lines.file = file;
    reader->kept = kept;
    const char *line;
    HanoiRead read;
    for (size_t bytes = 0;
         (read = hanoi_read_line(&reader->lines, &line, NULL)) == HANOI_READ_ONE &&
         bytes < MOST_BYTES;
         bytes += strlen(line) + 1)
        if (!read_line(reader, line + strspn(line, " \t"))) {
            close_attempt(reader);
            kept->is_damaged = true;
        }
    close_attempt(reader);
    kept->is_damaged |= read != HANOI_READ_END || !reader->may_end;
    for (size_t i = 0; i < kept->count; i++)
        kept->attempts[i].since =
            kept->revealed.count - HANOI_MIN(reader->seen[i], kept->revealed.count);
    free(reader);
}
