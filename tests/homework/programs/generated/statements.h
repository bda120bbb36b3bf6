/* One move, call, trace or return, in a student's style. */
#ifndef TEST_STATEMENTS_H
#define TEST_STATEMENTS_H

#include "student.h"
#include "style.h"

typedef struct {
    Pen pen;
    Style style;
    const Dialect *dialect;
    Homework *work;
    const char *names[5]; /* as the body's steps say them, which may be by aliases */
    HanoiText parts;      /* of the result, where that is one expression */
    int step, locals;     /* how many there have been */
} Student;

void write_trace(Student *student);
void write_return(Student *student);

/* Spells the move out, where write_move may leave that to a helper. */
void make_move(Student *student, const char *from, const char *to);

/* `given` has the height and the positions by their roles. */
void write_move(Student *student, const HanoiText *given);
void write_call(Student *student, const HanoiText *given, Slip slip);

/* `passing` is the pattern by which each position @a is handed over. */
HanoiText call_text(Student *student, const HanoiText *given, const char *passing);

#endif
