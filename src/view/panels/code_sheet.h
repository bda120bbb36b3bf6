/* A sheet is a code panel being drawn. Its rows are filled from the top. */
#ifndef CODE_SHEET_H
#define CODE_SHEET_H

#include "view/frame/canvas.h"

typedef struct {
    const Canvas *canvas;
    const BoardDescription *board;
    const HanoiProgram *program;
    int procedure; /* the one on show */
    int gutter;    /* the columns for line numbers; 0 if there are none */
    const CallStack *stack;
    Style style;
    float row; /* its height */
    Box rest;  /* what is still unused */
} Sheet;

float sheet_columns(const Sheet *sheet, int count);
int sheet_rows_left(const Sheet *sheet);
int sheet_rows_for(const Sheet *sheet, const char *text, float width);

/* Lines after the first are indented, and the last is cut short if it must be. */
void sheet_draw_wrapped(const Sheet *sheet, Style style, Box box, const char *text);
void sheet_draw_patch(const Sheet *sheet, Box box, Colour colour);
void sheet_draw_omission(Sheet *sheet, int count, const char *noun);

/* "33", or "many" for a billion moves or more */
HanoiText sheet_call_length(const Canvas *canvas, const CallsDescription *calls,
                            const HanoiCall *call);

/* The procedure's lines, what is marked in them, and their arguments as buttons. It takes the room
 * of the longest procedure that can come up, so that what is below it stays where it is. */
void sheet_draw_procedure(Sheet *sheet, int rows_to_leave);

#endif
