/* What `check` and `prove` share. hand_ins.c finds whose each file of a class is, answers.c which
 * of a student's files are the answer, and mark_sheet.c marks those into a sheet. */
#ifndef MARKER_H
#define MARKER_H

#include "apps/cli/common/commands.h"

enum { MAX_FIGURES = 8 };

typedef enum { ROW_RIGHT, ROW_WRONG, ROW_UNREADABLE, ROW_SKIPPED, ROW_MISSING, ROW_KINDS } RowKind;

/* A number in one of the command's own columns. The cell stays empty if it is not known. */
typedef struct {
    bool is_known;
    uint64_t value;
} Figure;

typedef struct {
    RowKind kind;
    const char *status; /* one word */
    Figure figures[MAX_FIGURES];
    HanoiText verdict;
} Row;

/* How much speaks against a file's being the answer. The doubts of its name and of its content add
 * up, and a student's answer is the file with the least. */
typedef enum {
    DOUBT_NONE = 0,
    DOUBT_SLIGHT = 1,  /* starter.py, in which the answer may well be written */
    DOUBT_CONTENT = 2, /* a driver or an empty file, and one that cannot be looked into */
    DOUBT_STRONG = 3,  /* test.py, which is the answer only if nothing else could be */
    DOUBT_DECISIVE = 5 /* it is never the answer */
} Doubt;

/* What differs between the commands that mark. */
typedef struct {
    bool wants_programs;        /* or else lists of moves */
    const char *const *columns; /* the names of the figures, ending with NULL */
    Doubt (*doubt_of)(const void *context, const char *path, FILE *file); /* by its content */
    Row (*mark)(const void *context, FILE *file);
    const void *context;
} Marker;

/* What one student or group handed in. A file of nobody's is a hand-in of its own, with no name. */
typedef struct {
    char *path; /* of its first folder or file */
    char *name;
    char *id; /* the name with its number, if a course system gave one */
} HandIn;

typedef struct {
    char *path;
    size_t hand_in;
    size_t own;        /* where the part of the path starts that the student chose */
    uint64_t upload;   /* Canvas's number for the file, which grows with time; or 0 */
    bool is_insisted;  /* it gets a verdict, or else an error, whatever it looks like */
    HanoiText skipped; /* why it is not marked, or empty */
    int doubt;
    uint64_t fingerprint; /* of its own path and its bytes */
    size_t copies;        /* how many files of the class have that fingerprint */
    bool is_beside_rarer; /* its student has an answer with fewer copies */
} HandedFile;

typedef struct {
    HandIn *hand_ins;
    HandedFile *files;
    size_t count, capacity, file_count, file_capacity;
} Class;

/* All that one argument of the command stands for: a file, or a folder with a class in it. */
Class class_find(const char *path, const Marker *marker);
void class_free(Class *class);

/* For the sheet: the name, with its number if two students share it. NULL for nobody. */
const char *class_student(const Class *class, size_t hand_in);

/* Gives each file that is no answer its reason to be skipped. */
void answers_choose(Class *class, const Marker *marker);

/* Whether a folder of this name, such as "tests", holds no answer and is no student's. */
bool answers_are_never_in(const char *name);

/* For a file that may hold an answer but is of a kind that is not read, such as a zip: the reason.
 * Empty for any other. */
HanoiText answer_out_of_reach(const char *path, const Marker *marker);

/* Whether its ending is that of a language that is read. */
bool is_source_file(const char *path);

/* Whether the path has one of the endings, in upper or lower case. Each stands between spaces. */
bool ends_in(const char *path, const char *endings);

Row unreadable_row(const char *reason);

/* Prints a row for each file and for each student without an answer, and saves them too if --output
 * names a file. The status is that of the worst row; skipped files do not count. */
Status mark_sheet_make(const Options *options, const Marker *marker, HanoiError *error);

#endif
