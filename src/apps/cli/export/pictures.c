#include "pictures.h"

#include "base/safe_file.h"
#include "paint/vector.h"
#include "view/view.h"

#include <inttypes.h>
#include <string.h>

Format format_of(const char *path)
{
    static const char *const extensions[FORMATS] = {[FORMAT_PNG] = ".png",
                                                    [FORMAT_SVG] = ".svg",
                                                    [FORMAT_TIKZ] = ".tex",
                                                    [FORMAT_GIF] = ".gif",
                                                    [FORMAT_MP4] = ".mp4"};
    const char *dot = strrchr(path, '.');
    for (Format format = 0; dot && format < FORMATS; format++)
        if (SDL_strcasecmp(dot, extensions[format]) == 0)
            return format;
    return FORMATS;
}

bool export_open(Export *job, HanoiError *error)
{
    SDL_Init(SDL_INIT_EVENTS); /* turns Ctrl+C into a request, so that no half file is left */
    job->progress = progress_begin();
    job->typeface = typeface_new(error);
    job->frame.measure = typeface_measure(job->typeface);
    return job->typeface && export_settle(job, error);
}

bool export_set_size(Export *job, HanoiError *error)
{
    if (job->options->text[OPTION_SIZE]) {
        job->width = job->options->width;
        job->height = job->options->height;
    }
    return job->format == FORMAT_SVG || job->format == FORMAT_TIKZ ||
           raster_open(&job->raster, job->width, job->height, job->typeface, error);
}

void export_close(Export *job)
{
    progress_end(&job->progress);
    raster_close(&job->raster);
    frame_free(&job->frame);
    typeface_free(job->typeface);
    lesson_free(job->lesson);
    SDL_Quit();
}

bool export_settle(Export *job, HanoiError *error)
{
    for (lesson_advance(job->lesson, 0); !SDL_QuitRequested(); lesson_advance(job->lesson, 0)) {
        if (!lesson_is_waiting(job->lesson))
            return true;
        SDL_Delay(1);
    }
    return hanoi_fail(error, "interrupted");
}

const Description *export_describe(Export *job)
{
    lesson_describe(job->lesson, &job->description);
    return &job->description;
}

void export_draw(Export *job)
{
    (job->options->text[OPTION_BARE] ? view_draw_bare : view_draw)(
        &job->frame, export_describe(job), (float)job->width, (float)job->height);
}

bool export_write(Export *job, const char *path, HanoiError *error)
{
    SafeFile file;
    if (!safe_file_replace(&file, path, error))
        return false;
    bool written = true;
    if (job->format == FORMAT_PNG) {
        raster_paint(&job->raster, &job->frame);
        written = raster_write_png(&job->raster, file.stream);
    } else {
        (job->format == FORMAT_SVG ? svg_write : tikz_write)(&job->frame, file.stream);
    }
    return safe_file_finish(&file, written, error);
}

HanoiText export_numbered_path(const Export *job, uint64_t number)
{
    const char *path = job->options->text[OPTION_OUTPUT];
    const char *dot = strrchr(path, '.');
    const int digits = (int)strlen(hanoi_text("%" PRIu64, job->last).text);
    return hanoi_text("%.*s-%0*" PRIu64 "%s", (int)(dot - path), path, digits, number, dot);
}
