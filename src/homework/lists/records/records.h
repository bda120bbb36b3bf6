/* Cuts a file into records. A record is usually a line. It may also be a table's row that runs over
 * several lines, or one element of a list in brackets. The first records are kept as the sample,
 * from which the shape of the moves is worked out before any move is made.
 *
 * Many programs print the board between their moves, or a counter, or their calls. All such records
 * are called pictures here. They get no fields and no words, since the moves say everything. */
#ifndef HANOI_RECORDS_H
#define HANOI_RECORDS_H

#include "base/line_reader.h"
#include "columns.h"
#include "homework/lists/fields/fields.h"

enum { HANOI_SAMPLE_RECORDS = 256 };

typedef struct {
    char *text;     /* as written */
    uint64_t line;  /* that it starts on */
    bool has_cells; /* it is a row or an object with a named source and target */
    HanoiCells cells;
    HanoiFields fields; /* of the cells if it has any, else of the text */
} HanoiRecord;

/* A list in brackets may be spread over lines in any way: [[1, 3], [1, 2]], [("a","b"), ...],
 * [{"from": ...}] or ["A->C", "A->B"]. */
typedef struct {
    int64_t depth;      /* how many brackets are open */
    int64_t list_depth; /* the depth at which the list's elements stand; 0 outside a list */
    bool may_be_list;   /* the latest bracket is still open, and could hold elements */
} HanoiBrackets;

typedef struct {
    HanoiLineReader lines;
    const char *rest; /* of the line that is being cut; NULL if it is used up */
    HanoiBrackets brackets;
    HanoiColumns columns;
    uint64_t half_heading_line;    /* of a table's heading that names only source or only target */
    uint64_t commented_digit_line; /* the first that starts like "#1" */
    size_t empty_piles;            /* how often the sample has "[]" */
    size_t directed; /* how many of its records are directed; 0 unless it is for the Towers */
    HanoiLexicon lexicon;
    HanoiRecord latest;
    size_t capacity; /* of its text */
    HanoiRecord sample[HANOI_SAMPLE_RECORDS];
    size_t sample_count;
    HanoiRead after_sample; /* whether the sample is followed by more, the end or a fault */
    HanoiError fault;
} HanoiRecords;

/* Reads the sample, which leaves out blank lines, a table's heading, and comments other than those
 * of the list's header. Start with all zeros. */
void hanoi_records_open(HanoiRecords *records, FILE *file);
void hanoi_records_close(HanoiRecords *records);

/* Gives the sample's records their fields. This is a step of its own because the fields depend on
 * the board, which the sample's header may yet change. */
void hanoi_records_split_sample(HanoiRecords *records, HanoiLexicon lexicon);

/* Reads the next record beyond the sample, with its fields, into `latest`. */
HanoiRead hanoi_records_next(HanoiRecords *records, HanoiError *error);

/* The text that its fields come from. */
const char *hanoi_record_content(const HanoiRecord *record);

/* The record's beginning, fit to be quoted in a message. */
HanoiText hanoi_record_excerpt(const HanoiRecord *record);

#endif
