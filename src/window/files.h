/* Files that leave and enter the window. The outcome goes to the lesson as a notice. */
#ifndef FILES_H
#define FILES_H

#include "lesson.h"
#include "typeface.h"

/* In hands-on play the user's moves; otherwise a picture of this size. */
void files_save(Lesson *lesson, Typeface *typeface, Point size);

void files_open(Lesson *lesson, const char *path);

#endif
