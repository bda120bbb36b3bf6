/* One procedure in the code panel: its lines, what is marked in them, and their arguments as
 * buttons. */
#ifndef PROCEDURE_TEXT_H
#define PROCEDURE_TEXT_H

#include "code_sheet.h"

/* It takes the room of the longest that can come up, so that what is below it keeps its place. */
void procedure_text_draw(Sheet *sheet, int rows_to_leave);

#endif
