#include "marker.h"

#include "base/allocation.h"
#include "base/folder.h"
#include "base/safe_file.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_NAME = 240 };

typedef enum { SHEET_TEXT, SHEET_BARE_VERDICT, SHEET_CSV, SHEET_JSON } Format;

typedef struct {
    Format format;
    FILE *out;
    const char *line_end;
    const char *const *columns;
    bool has_rows;
} Sheet;

typedef struct {
    const Marker *marker;
    Sheet sheets[2]; /* on standard output, and in the file of --output if there is one */
    size_t sheet_count;
    SafeFile file;
    uint64_t rows[ROW_KINDS];
} Marking;

/* ---- Writing ---- */

/* A verdict that has the terminal to itself may run over several lines, but a row should not. */
static HanoiText in_one_line(const HanoiText *verdict)
{
    HanoiText joined = {""};
    for (const char *line = verdict->text; *line; line += strspn(line, "\n ")) {
        const size_t length = strcspn(line, "\n");
        hanoi_text_add(&joined, "%s%.*s", joined.text[0] ? "; " : "", (int)length, line);
        line += length;
    }
    return joined;
}

static void write_line(const Sheet *sheet, const char *path, const Row *row)
{
    const HanoiText name = hanoi_printable(path, LONGEST_NAME);
    const bool is_marked = row->kind == ROW_RIGHT || row->kind == ROW_WRONG;
    if (sheet->format == SHEET_TEXT)
        fprintf(sheet->out, "%s: %s%s%s\n", name.text, is_marked ? "" : row->status,
                is_marked ? "" : ": ", in_one_line(&row->verdict).text);
    else if (is_marked)
        fprintf(sheet->out, "%s\n", row->verdict.text);
    else
        fprintf(stderr, "hanoi-trees: %s: %s\n", name.text, row->verdict.text);
}

/* Even in quotes, a spreadsheet runs "=1+1", drops the zeros of "007" and makes a date of "1-2".
 * This is about the text up to the next semicolon. */
static bool would_be_converted(const char *text)
{
    text += strspn(text, " \"");
    const size_t figure = strspn(text, "0123456789 .,:/-+eE%$()");
    return (*text && strchr("=+-@", *text)) ||
           (figure == strcspn(text, ";") && strcspn(text, "0123456789") < figure);
}

/* A spreadsheet that expects semicolons overlooks quotes after a comma, so for it each semicolon
 * starts a cell. */
static void write_text(const Sheet *sheet, const char *text)
{
    const bool is_csv = sheet->format == SHEET_CSV;
    fputc('"', sheet->out);
    for (uint32_t c = ';'; *text;) {
        if (is_csv && c == ';' && would_be_converted(text))
            fputc('\'', sheet->out);
        HanoiName character = {""};
        c = hanoi_utf8_next(&text);
        hanoi_utf8_put(character.text, c);
        const HanoiText printable = hanoi_printable(character.text, 1);
        if (c == '"' || (c == '\\' && !is_csv))
            fputc(is_csv ? '"' : '\\', sheet->out);
        if (is_csv || strcmp(printable.text, character.text) == 0)
            fputs(printable.text, sheet->out);
        else
            fprintf(sheet->out, "\\u%04" PRIx32, c);
    }
    fputc('"', sheet->out);
}

/* Any cell but a row's first. A NULL value leaves it empty. */
static void write_cell(const Sheet *sheet, const char *column, const char *value, bool is_quoted)
{
    if (sheet->format == SHEET_CSV)
        fputc(',', sheet->out);
    else
        fprintf(sheet->out, ", \"%s\": %s", column, value ? "" : "null");
    if (value && is_quoted)
        write_text(sheet, value);
    else if (value)
        fputs(value, sheet->out);
}

static void write_cells(Sheet *sheet, const char *path, const char *student, const Row *row)
{
    const bool is_json = sheet->format == SHEET_JSON;
    if (is_json)
        fprintf(sheet->out, "%s\n  {\"file\": ", sheet->has_rows ? "," : "");
    write_text(sheet, path);
    write_cell(sheet, "status", row->status, is_json);
    for (size_t i = 0; sheet->columns[i]; i++) {
        const HanoiText figure = hanoi_text("%" PRIu64, row->figures[i].value);
        write_cell(sheet, sheet->columns[i], row->figures[i].is_known ? figure.text : NULL, false);
    }
    write_cell(sheet, "student", student, true);
    write_cell(sheet, "verdict", in_one_line(&row->verdict).text, true);
    fputs(is_json ? "}" : sheet->line_end, sheet->out);
    sheet->has_rows = true;
}

static void write_heading(const Sheet *sheet)
{
    if (sheet->format == SHEET_JSON)
        fputc('[', sheet->out);
    if (sheet->format != SHEET_CSV)
        return;
    fputs("file,status,", sheet->out);
    for (const char *const *column = sheet->columns; *column; column++)
        fprintf(sheet->out, "%s,", *column);
    fprintf(sheet->out, "student,verdict%s", sheet->line_end);
}

static void add_row(Marking *marking, const char *path, const char *student, Row row)
{
    for (Sheet *sheet = marking->sheets; sheet < marking->sheets + marking->sheet_count; sheet++)
        if (sheet->format == SHEET_CSV || sheet->format == SHEET_JSON)
            write_cells(sheet, path, student, &row);
        else
            write_line(sheet, path, &row);
    marking->rows[row.kind]++;
}

/* ---- Marking ---- */

Row unreadable_row(const char *reason)
{
    return (Row){ROW_UNREADABLE, "unreadable", .verdict = hanoi_text("%s", reason)};
}

/* A file's ending only explains a refusal. What the reader can judge is judged. */
static Row mark_file(const Marker *marker, const char *path)
{
    HanoiError error;
    FILE *file = setup_open_file(path, &error);
    if (!file)
        return unreadable_row(error.text);
    const Row row = marker->mark(marker->context, file);
    setup_close_file(file);
    const HanoiText reason = answer_out_of_reach(path, marker);
    return row.kind == ROW_UNREADABLE && reason.text[0] ? unreadable_row(reason.text) : row;
}

/* Whatever their paths look like, two files with one stamp are the same. */
static bool is_same_file(const char *path, const char *other)
{
    const uint64_t stamp = platform_file_stamp(other);
    return stamp != 0 && stamp == platform_file_stamp(path);
}

/* The sheet may be saved in the very folder that is marked. */
static bool is_own_sheet(const Marking *marking, const char *path)
{
    return marking->sheet_count > 1 && (is_same_file(path, marking->file.path.text) ||
                                        is_same_file(path, marking->file.temporary.text));
}

static const char *noun_of(const Marker *marker)
{
    return marker->wants_programs ? "procedure" : "list";
}

static void add_missing(Marking *marking, const char *path, const char *student)
{
    const HanoiText verdict =
        hanoi_text("no %s was found in %s", noun_of(marking->marker),
                   platform_is_folder(path) ? "this folder" : "this student's files");
    add_row(marking, path, student, (Row){ROW_MISSING, "missing", .verdict = verdict});
}

/* `rows` has room for one to each file of the class. */
static void mark_hand_in(Marking *marking, const Class *class, size_t hand_in, Row *rows)
{
    size_t answers[ROW_KINDS] = {0};
    for (size_t i = 0; i < class->file_count; i++) {
        const HandedFile *file = &class->files[i];
        if (file->hand_in != hand_in)
            continue;
        rows[i] = file->skipped.text[0] ? (Row){ROW_SKIPPED, "skipped", .verdict = file->skipped}
                                        : mark_file(marking->marker, file->path);
        answers[rows[i].kind]++;
    }
    const size_t count = answers[ROW_RIGHT] + answers[ROW_WRONG] + answers[ROW_UNREADABLE];
    const char *student = class_student(class, hand_in);
    for (size_t i = 0; i < class->file_count; i++) {
        if (class->files[i].hand_in != hand_in || is_own_sheet(marking, class->files[i].path))
            continue;
        if (rows[i].kind != ROW_SKIPPED && answers[rows[i].kind] < count)
            hanoi_text_add(
                &rows[i].verdict,
                "; but %zu files could be this student's answer, and their verdicts differ", count);
        add_row(marking, class->files[i].path, student, rows[i]);
    }
    if (student && count == 0)
        add_missing(marking, class->hand_ins[hand_in].path, student);
}

static uint64_t answers_of(const Marking *marking)
{
    return marking->rows[ROW_RIGHT] + marking->rows[ROW_WRONG] + marking->rows[ROW_UNREADABLE];
}

static void mark_argument(Marking *marking, const char *path, bool is_alone)
{
    const uint64_t before = answers_of(marking);
    Class class = class_find(path, marking->marker);
    Row *rows = hanoi_allocate(class.file_count + 1, sizeof *rows);
    for (size_t i = 0; i < class.count; i++)
        mark_hand_in(marking, &class, i, rows);
    free(rows);
    class_free(&class);
    if (answers_of(marking) == before && !is_alone)
        add_missing(marking, path, NULL);
}

static bool begin_saving(Marking *marking, const Options *options, HanoiError *error)
{
    const char *path = options->text[OPTION_OUTPUT];
    const HanoiText name = hanoi_printable(path, 160);
    if (!ends_in(path, " csv json "))
        return hanoi_fail(error, "a mark sheet's name ends in .csv or .json, and '%s' does not",
                          name.text);
    for (int i = 0; i < options->file_count; i++)
        if (is_same_file(options->files[i], path))
            return hanoi_fail(error, "%s is to be marked, so the sheet must not replace it",
                              name.text);
    if (!safe_file_replace(&marking->file, path, error))
        return false;
    const bool is_csv = ends_in(path, " csv ");
    marking->sheets[marking->sheet_count++] = (Sheet){
        is_csv ? SHEET_CSV : SHEET_JSON, marking->file.stream, "\r\n", marking->marker->columns};
    /* Without a byte order mark, Excel reads the file in the system's old code page. */
    fputs(is_csv ? "\xEF\xBB\xBF" : "", marking->file.stream);
    return true;
}

static Format printed_format(const Options *options)
{
    const char *name = options->text[OPTION_FORMAT];
    if (name && strcmp(name, "text") != 0)
        return strcmp(name, "csv") == 0 ? SHEET_CSV : SHEET_JSON;
    const char *first = options->files[0];
    const bool is_file = strcmp(first, "-") == 0 || !platform_is_folder(first);
    return options->file_count == 1 && is_file ? SHEET_BARE_VERDICT : SHEET_TEXT;
}

Status mark_sheet_make(const Options *options, const Marker *marker, HanoiError *error)
{
    Marking marking = {marker, {{printed_format(options), stdout, "\n", marker->columns}}, 1};
    if (options->text[OPTION_OUTPUT] && !begin_saving(&marking, options, error))
        return STATUS_WRONG_CALL;
    for (size_t i = 0; i < marking.sheet_count; i++)
        write_heading(&marking.sheets[i]);
    for (int i = 0; i < options->file_count; i++)
        mark_argument(&marking, options->files[i], options->file_count == 1);
    for (size_t i = 0; i < marking.sheet_count; i++)
        fputs(marking.sheets[i].format == SHEET_JSON ? "\n]\n" : "", marking.sheets[i].out);
    if (marking.sheet_count > 1 && !safe_file_finish(&marking.file, true, error))
        return STATUS_WRONG_CALL;
    if (answers_of(&marking) == 0)
        hanoi_fail(error, "cannot read any %s: none was found", noun_of(marker));
    if (answers_of(&marking) == 0 || marking.rows[ROW_UNREADABLE] > 0)
        return STATUS_WRONG_CALL;
    return marking.rows[ROW_WRONG] + marking.rows[ROW_MISSING] > 0 ? STATUS_FAILURE
                                                                   : STATUS_SUCCESS;
}
