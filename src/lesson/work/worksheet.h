/* A worksheet is an exercise with what a student has typed for it. That is stored, read and judged
 * afresh at every keystroke.
 *
 * Each text is stored under the link that opened it. "exercise=2" is the student's own, which
 * begins as the starter. "exercise=2&text=…" is borrowed, and begins as that text. So no link or
 * file can overwrite their work. */
#ifndef WORKSHEET_H
#define WORKSHEET_H

#include "homework/programs/parser.h"
#include "homework/programs/proof.h"

enum { EXERCISES = 5 };

/* One of the files of docs/exercises. */
typedef struct {
    HanoiHeading heading;
    bool must_be_shortest;
    const char *file;    /* it begins with two comment lines: the title and the task */
    const char *starter; /* the rest of it */
} Exercise;

/* A front end's room for texts, and for lists of them. What is fetched is the caller's to free,
 * and is NULL if there is none. */
typedef struct {
    char *(*fetch)(const char *key);
    void (*put)(const char *key, const char *text);
    char *(*fetch_item)(const char *key, int index);
    void (*put_list)(const char *key, char *const texts[], int count);
} TextStore;

/* Start with all zeros but the store, and open it before all else. */
typedef struct {
    const TextStore *store; /* NULL keeps nothing */
    int exercise;           /* from 0 */
    bool is_borrowed;
    char *original, *text; /* as it began, and as it is */
    char *link_parts;      /* that open it */
    char *key, *aside_key; /* of the text, and of those that starting again has put aside */
    HanoiFault mistake;    /* why the text cannot be read, if it cannot */
    /* With a mistake, this is the text without its unreadable lines, or failing that the starter.
     * It is then only good for a picture. */
    HanoiProgram *program;
    bool is_starter;
    HanoiProof proof; /* if there is no mistake */
    int cursor;       /* its line */
    bool is_running;
} Worksheet;

Exercise exercise_at(int index);

/* The index of the exercise with this number, such as "2"; HANOI_NONE if there is none. */
int exercise_numbered(const char *text);

/* "&exercise=2", and then the text unless that is NULL. The result is the caller's to free. */
char *worksheet_link_parts(int exercise, const char *text);

/* Opens the student's own text, or with `borrowed` their version of that one. */
void worksheet_open(Worksheet *sheet, int exercise, const char *borrowed);
void worksheet_free(Worksheet *sheet);

/* The one whose own text was last opened. */
int worksheet_last_exercise(const Worksheet *sheet);

/* Takes the text from the store again, where another tab may have changed it. */
void worksheet_fetch(Worksheet *sheet);

void worksheet_type(Worksheet *sheet, const char *text);
bool worksheet_is_changed(const Worksheet *sheet);

/* Puts a changed text aside, and goes back to the original. From there it brings one back. */
void worksheet_start_again(Worksheet *sheet);

/* Whether at least so many texts are aside. */
bool worksheet_has_aside(const Worksheet *sheet, int count);

/* Whether a text of the student's own has ever done that exercise. */
bool worksheet_has_tick(const Worksheet *sheet, int exercise);

/* Whether it has as many trees and legs as its exercise. */
bool worksheet_plays_the_game(const Worksheet *sheet);

bool worksheet_is_done(const Worksheet *sheet);

/* The height at which a run shows the most: the lowest at which it falls short, if there is one. */
int worksheet_height(const Worksheet *sheet);

#endif
