/* Pictures of a lesson, for the stills and the animations alike. */
#ifndef PICTURES_H
#define PICTURES_H

#include "commands.h"
#include "progress.h"
#include "raster.h"

typedef enum { FORMAT_PNG, FORMAT_SVG, FORMAT_TIKZ, FORMAT_GIF, FORMAT_MP4, FORMATS } Format;

typedef struct {
    const Options *options;
    Format format;
    int width, height;
    uint64_t first, last; /* moves done */
    Lesson *lesson;
    Frame frame;
    Raster raster; /* only for the formats that have pixels */
    Progress progress;
} Export;

static inline bool format_is_animation(Format format)
{
    return format == FORMAT_GIF || format == FORMAT_MP4;
}

/* Waits for the solver threads, as nobody is watching. False if the user interrupts. */
bool export_settle(Export *job, HanoiError *error);

/* Sets the frame to the lesson as it stands. */
void export_draw(Export *job);

#endif
