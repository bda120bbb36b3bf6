/* Reads a student's program: in Python, C, C++, Java or JavaScript, as the code panel prints it, or
 * in the paper's Pascal. It never runs the program, and refuses all that it cannot be sure of.
 *
 * The steps are in reading/, and each header there tells of its own: `source` splits the text,
 * `functions` finds what is to be judged, `syntax` parses a body, the `machine` works through it at
 * each height, and `draft` makes the program of what came out. */
#ifndef HANOI_PARSER_H
#define HANOI_PARSER_H

#include "base/fault.h"
#include "game/program.h"

#include <stdio.h>

/* The file may also be a Jupyter notebook. Returns NULL if there can be no verdict, and the fault
 * then says where and why. Release the program with free(). */
HanoiProgram *hanoi_program_read(FILE *file, HanoiFault *fault);

/* The same for the text of an exercise. If a function still has the exercise's heading, that is the
 * entry and tells the game, so it can be read long before it is finished. */
HanoiProgram *hanoi_program_of_text(const char *text, const HanoiHeading *heading,
                                    HanoiFault *fault);

/* Whether the file is meant as a program and not as a list of moves, even if it has mistakes. */
bool hanoi_is_program(FILE *file);

/* Whether it is a try at the exercise, however broken, and not a test, a driver or a library. */
bool hanoi_is_attempt(FILE *file);

#endif
