/* Pictures of a lesson, for the stills and the animations alike. */
#ifndef PICTURES_H
#define PICTURES_H

#include "apps/cli/common/commands.h"
#include "apps/cli/common/progress.h"
#include "paint/raster.h"

typedef enum { FORMAT_PNG, FORMAT_SVG, FORMAT_TIKZ, FORMAT_GIF, FORMAT_MP4, FORMATS } Format;

typedef struct {
    const Options *options;
    Format format;
    int width, height;
    uint64_t first, last; /* moves done */
    Lesson *lesson;
    Typeface *typeface;
    Description description; /* as of the last export_describe */
    Frame frame;
    Raster raster; /* only for the formats that have pixels */
    Progress progress;
} Export;

static inline bool format_is_animation(Format format)
{
    return format == FORMAT_GIF || format == FORMAT_MP4;
}

/* By the extension; FORMATS for one that is not known. */
Format format_of(const char *path);

/* The job takes its lesson over. Close it whatever this returns. */
bool export_open(Export *job, HanoiError *error);
void export_close(Export *job);

/* Makes room for pictures of the job's size, or else of the one that was asked for. */
bool export_set_size(Export *job, HanoiError *error);

/* Waits for the solver threads, as nobody is watching. False if the user interrupts. */
bool export_settle(Export *job, HanoiError *error);

const Description *export_describe(Export *job);

/* Sets the frame to the lesson as it stands. */
void export_draw(Export *job);

/* Writes the frame as a still picture. */
bool export_write(Export *job, const char *path, HanoiError *error);

/* step.png becomes step-07.png, padded to the width of `last` so that the names sort. */
HanoiText export_numbered_path(const Export *job, uint64_t number);

#endif
