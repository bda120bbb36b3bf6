#include "shape_finder.h"

#include "base/allocation.h"
#include "base/arithmetic.h"
#include "match.h"

#include <stdlib.h>

enum { MAX_TALLIES = 512 };

/* The kinds of one move's fields, such as a number and two letters. It is all zeros if the record
 * can hold no move. */
typedef struct {
    size_t width;
    uint64_t kinds; /* as digits of one number */
    bool is_likely; /* it has an arrow or a word such as "to", or else no words at all */
} Pattern;

/* How often one word occurs. */
typedef struct {
    const HanoiToken *word;
    size_t moves, latest_move; /* that it stands in, counting from 1 */
} Tally;

/* A record's tokens other than its numbers. */
typedef struct {
    size_t count;
    uint32_t hashes[HANOI_MAX_WORDS];
    bool is_word[HANOI_MAX_WORDS];
} Wording;

typedef struct {
    HanoiRecords *records;
    const HanoiPuzzle *puzzle;
    Wording wordings[HANOI_SAMPLE_RECORDS];
    const HanoiFields *lines[HANOI_SAMPLE_RECORDS]; /* those with the commonest pattern */
    size_t line_count;
    HanoiMoveTable table;
} Finder;

/* Whether the line is moves of this many fields, each written like the one before. */
static bool repeats(const HanoiFields *line, size_t width)
{
    for (size_t i = width; i < line->count; i++) {
        const HanoiField *field = &line->fields[i];
        const HanoiField *model = field - width;
        if (field->token.kind != model->token.kind || (i % width > 0 && field->gap != model->gap))
            return false;
    }
    return line->count % width == 0;
}

static Pattern pattern_of(const HanoiFields *line, bool one_move_a_line)
{
    size_t width = one_move_a_line ? line->count : 2;
    while (width < line->count && width <= HANOI_MAX_FIELDS && !repeats(line, width))
        width++;
    if (width > line->count || width > HANOI_MAX_FIELDS ||
        (line->count == width && line->shows_long_number))
        return (Pattern){0};
    Pattern pattern = {width, .is_likely = line->word_count == 0};
    size_t of_kind[HANOI_TOKEN_NAME + 1] = {0};
    bool has_pair = false;
    for (const HanoiField *field = line->fields; field < line->fields + width; field++) {
        pattern.kinds = 10 * pattern.kinds + field->token.kind;
        pattern.is_likely |= hanoi_is_directed(field);
        has_pair |= ++of_kind[field->token.kind] > 1;
    }
    return has_pair ? pattern : (Pattern){0};
}

/* Of equally common patterns the likelier one wins, and then the later, since titles come first.
 * Fills in the finder's lines. */
static Pattern commonest_pattern(Finder *finder, bool one_move_a_line)
{
    const size_t count = finder->records->sample_count;
    Pattern patterns[HANOI_SAMPLE_RECORDS];
    for (size_t i = 0; i < count; i++)
        patterns[i] = pattern_of(&finder->records->sample[i].fields, one_move_a_line);
    Pattern best = {0};
    size_t most = 0;
    for (size_t i = 0; i < count; i++) {
        size_t lines = 0;
        for (size_t other = 0; other < count; other++)
            lines += patterns[i].kinds == patterns[other].kinds;
        const bool wins_tie = patterns[i].is_likely || !best.is_likely;
        if (patterns[i].width > 0 && (lines > most || (lines == most && wins_tie))) {
            best = patterns[i];
            most = lines;
        }
    }
    finder->line_count = 0;
    for (size_t i = 0; i < count && best.width > 0; i++)
        if (patterns[i].kinds == best.kinds)
            finder->lines[finder->line_count++] = &finder->records->sample[i].fields;
    return best;
}

/* A word belongs to the move whose field follows it, or else to the line's last. */
static size_t move_of_word(const HanoiFields *line, const HanoiWord *word, size_t width)
{
    return (word->fields_before - (word->fields_before == line->count)) / width;
}

/* A word that finds no tally free is not counted. */
static void count_word(Tally tallies[MAX_TALLIES], const HanoiToken *word, size_t move)
{
    Tally *tally = tallies;
    while (tally < tallies + MAX_TALLIES && tally->word && tally->word->hash != word->hash)
        tally++;
    if (tally < tallies + MAX_TALLIES && tally->latest_move != move)
        *tally = (Tally){word, tally->moves + 1, move};
}

/* A program may word its base case and its other moves differently, so a word need not stand in
 * every move: a third of them will do. Once is enough only in a list of one move. */
static void learn_words(const Finder *finder, size_t width, HanoiMoveShape *shape)
{
    Tally tallies[MAX_TALLIES] = {0};
    size_t moves = 0;
    for (size_t i = 0; i < finder->line_count; i++) {
        const HanoiFields *line = finder->lines[i];
        for (const HanoiWord *word = line->words; word < line->words + line->word_count; word++)
            count_word(tallies, &word->token, moves + move_of_word(line, word, width) + 1);
        moves += line->count / width;
    }
    for (size_t i = 0; i < MAX_TALLIES && tallies[i].word && shape->word_count < HANOI_MAX_WORDS;
         i++)
        if (3 * tallies[i].moves >= moves && (tallies[i].moves > 1 || moves == 1)) {
            shape->words[shape->word_count++] = tallies[i].word->hash;
            shape->has_own_words |= !tallies[i].word->meaning.is_neutral;
        }
}

/* The moves that have the pattern and no foreign word. */
static void collect_rows(Finder *finder, size_t width, const HanoiMoveShape *shape)
{
    HanoiMoveTable *table = &finder->table;
    table->width = width;
    table->count = 0;
    for (size_t i = 0; i < finder->line_count; i++) {
        const HanoiFields *line = finder->lines[i];
        const HanoiWord *foreign = hanoi_foreign_word(shape, line);
        size_t move = foreign ? move_of_word(line, foreign, width) + 1 : 0;
        for (; move < line->count / width && table->count < HANOI_SAMPLE_RECORDS; move++)
            table->rows[table->count++] = &line->fields[move * width];
    }
}

static bool learn_shape(Finder *finder, bool one_move_a_line, HanoiMoveShape *shape)
{
    const Pattern pattern = commonest_pattern(finder, one_move_a_line);
    *shape = (HanoiMoveShape){0};
    learn_words(finder, pattern.width, shape);
    collect_rows(finder, pattern.width, shape);
    /* One line with two numbers among its words, as "Page 1 of 2" is, shows no shape. */
    const bool is_page = finder->table.count == 1 && pattern.width == 2 && !pattern.is_likely &&
                         finder->table.rows[0]->token.kind == HANOI_TOKEN_DIGITS;
    return finder->table.count > 0 && !is_page && hanoi_assign_uses(&finder->table, shape);
}

static void note_size(HanoiSizes *sizes, int64_t size)
{
    sizes->first = sizes->count++ == 0 ? size : sizes->first;
    sizes->largest = HANOI_MAX(sizes->largest, size);
    size = HANOI_MIN(size, HANOI_MAX_HEIGHT);
    const size_t moves = ++sizes->moves[size];
    const size_t most = sizes->moves[sizes->commonest];
    if (moves > most || (moves == most && size < sizes->commonest))
        sizes->commonest = size;
}

/* Fills in what the sample holds in this shape. */
static void try_on_sample(const Finder *finder, HanoiMoveShape *shape)
{
    HanoiMatcher matcher = {shape, finder->puzzle, &finder->records->lexicon};
    HanoiMatch match = {0};
    for (size_t i = 0; i < finder->records->sample_count; i++) {
        hanoi_match(&match, &matcher, &finder->records->sample[i]);
        shape->seen.remarks += hanoi_is_remark(&match);
        /* "Move it from here to there" is like a move, though it names no place that we know. */
        const unsigned clues = hanoi_is_remark(&match) ? match.record->fields.clues : 0;
        shape->seen.remarks_like_moves += match.kind == HANOI_RECORD_BROKEN_MOVE ||
                                          (clues & HANOI_CLUE_FROM && clues & HANOI_CLUE_TO);
        shape->seen.records += match.count > 0;
        shape->seen.has_legs |= match.count > 0 && match.has_legs;
        shape->seen.moves += match.count;
        for (size_t m = 0; m < match.count; m++) {
            shape->seen.standstills +=
                match.moves[m].from->token.value == match.moves[m].to->token.value;
            if (match.moves[m].size != HANOI_NO_SIZE)
                note_size(&shape->seen.sizes, match.moves[m].size);
        }
    }
    free(match.moves);
}

/* The shape that fits more records wins. But a few records with words of their own may be titles,
 * page footers or slips, so they do not outweigh records without such words. */
static void keep_better(const Finder *finder, HanoiMoveShape *rival, HanoiMoveShape *shape)
{
    try_on_sample(finder, rival);
    const size_t records = shape->seen.records;
    const size_t rival_records = rival->seen.records;
    const bool is_slight = finder->table.count < HANOI_SEVERAL_MOVES;
    const bool holds_its_own = records > 0 && (is_slight || 2 * records >= rival_records);
    if (rival->has_own_words && holds_its_own && !shape->has_own_words)
        return;
    if (rival_records > records || (rival_records == records && !(is_slight && rival->width > 2)))
        *shape = *rival;
}

static HanoiMoveShape best_shape(Finder *finder, HanoiLexicon lexicon)
{
    hanoi_records_split_sample(finder->records, lexicon);
    HanoiMoveShape shape = hanoi_plain_shape();
    try_on_sample(finder, &shape);
    HanoiMoveShape rival;
    if (learn_shape(finder, false, &rival))
        keep_better(finder, &rival, &shape);
    /* "7 2 1R 4" looks like two moves. It is one if the first numbers rise down the list. */
    if (learn_shape(finder, true, &rival) && rival.is_numbered &&
        finder->table.count >= HANOI_SEVERAL_MOVES)
        keep_better(finder, &rival, &shape);
    return shape;
}

/* "from start to spare" and "from spare to end" differ only in three words. Whether these records
 * do so; those words may then be the pegs. Letters and sides alone do not count, as they are fields
 * anyway. */
static bool differ_in_pegs(const Wording *a, const Wording *b, uint32_t pegs[HANOI_PEG_COUNT])
{
    size_t count = 0;
    bool has_word = false;
    for (size_t at = 0; a->count == b->count && at < 2 * a->count; at++) {
        const Wording *side = at % 2 ? b : a;
        if (a->hashes[at / 2] == b->hashes[at / 2])
            continue;
        size_t peg = 0;
        while (peg < count && pegs[peg] != side->hashes[at / 2])
            peg++;
        if (peg == HANOI_PEG_COUNT)
            return false;
        pegs[peg] = side->hashes[at / 2];
        count += peg == count;
        has_word |= side->is_word[at / 2];
    }
    return count == HANOI_PEG_COUNT && has_word;
}

static bool find_peg_words(Finder *finder, uint32_t pegs[HANOI_PEG_COUNT])
{
    for (size_t i = 0; i < finder->records->sample_count; i++) {
        Wording *wording = &finder->wordings[i];
        HanoiScanner scanner = {hanoi_record_content(&finder->records->sample[i])};
        for (HanoiToken token;
             wording->count < HANOI_MAX_WORDS && hanoi_next_token(&scanner, &token);) {
            wording->is_word[wording->count] = token.kind == HANOI_TOKEN_WORD;
            wording->hashes[wording->count] = token.hash;
            wording->count += token.kind != HANOI_TOKEN_DIGITS;
        }
        for (size_t before = i; before-- > 0;)
            if (differ_in_pegs(&finder->wordings[before], wording, pegs))
                return true;
    }
    return false;
}

HanoiMoveShape hanoi_find_shape(HanoiRecords *records, const HanoiPuzzle *puzzle,
                                bool takes_any_names)
{
    Finder *finder = hanoi_allocate(1, sizeof *finder);
    const bool has_pegs =
        puzzle->start->places == HANOI_PEG_COUNT && puzzle->kind != HANOI_PUZZLE_BOARD;
    finder->records = records;
    finder->puzzle = puzzle;
    finder->table.board = puzzle->start;
    finder->table.takes_any_names = takes_any_names && has_pegs;
    HanoiLexicon with_words = {puzzle->start};
    const bool has_words = has_pegs && find_peg_words(finder, with_words.peg_words);
    const HanoiMoveShape rival = has_words ? best_shape(finder, with_words) : (HanoiMoveShape){0};
    HanoiMoveShape shape = best_shape(finder, (HanoiLexicon){puzzle->start});
    /* Three words can also differ by chance, and then they explain fewer of the records. */
    if (rival.naming == HANOI_TOKEN_NAME && rival.seen.remarks <= shape.seen.remarks)
        shape = best_shape(finder, with_words);
    free(finder);
    return shape;
}

HanoiMoveShape hanoi_shape_of_file(FILE *file, const HanoiPuzzle *puzzle)
{
    HanoiRecords *records = hanoi_allocate(1, sizeof *records);
    hanoi_records_open(records, file);
    const HanoiMoveShape shape = hanoi_find_shape(records, puzzle, true);
    hanoi_records_close(records);
    free(records);
    return shape;
}
