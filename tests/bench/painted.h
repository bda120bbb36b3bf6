/* The window's loop, with pictures in memory in place of its two windows. */
#ifndef TEST_PAINTED_H
#define TEST_PAINTED_H

#include "support/driver.h"

#include "apps/loop.h"
#include "paint/raster.h"

typedef struct {
    Typeface *typeface;
    Raster raster;
} Picture;

typedef struct {
    Loop loop;
    Picture slides, notes;
} Painted;

/* Takes the lesson over. Nothing is painted yet, so there are no textures. */
Painted *painted_open(Lesson *lesson, int width, int height);
void painted_open_notes(Painted *screen);
void painted_close(Painted *screen);

/* The baseline of all painting: the median time to fill a picture of this size with one colour. */
double time_empty_frame(int width, int height);

#endif
