/* A worksheet is an exercise with what a student has typed for it. That is read and judged afresh
 * at every keystroke, and the text itself stays with the front end that edits it. */
#ifndef WORKSHEET_H
#define WORKSHEET_H

#include "exercises.h"
#include "homework/programs/proof.h"

/* Start with all zeros. */
typedef struct {
    int exercise;
    HanoiFault mistake; /* why the text cannot be read, if it cannot */
    /* With a mistake, this is the text without its unreadable lines, or failing that the starter.
     * It is then only good for a picture. */
    HanoiProgram *program;
    bool is_starter;
    HanoiProof proof; /* if there is no mistake */
    int cursor;       /* its line */
    bool is_running;
} Worksheet;

void worksheet_read(Worksheet *sheet, int exercise, const char *text);
void worksheet_free(Worksheet *sheet);

/* Whether it has as many trees and legs as its exercise. */
bool worksheet_plays_the_game(const Worksheet *sheet);

bool worksheet_is_done(const Worksheet *sheet);

/* The height at which a run shows the most: the lowest at which it falls short, if there is one. */
int worksheet_height(const Worksheet *sheet);

#endif
