#include "stills.h"

#include "arithmetic.h"
#include "safe_file.h"
#include "vector.h"
#include "view.h"

#include <inttypes.h>
#include <string.h>

enum { MAX_FILES = 10000, MAX_ON_A_SHEET = 120 };

static bool write_frame(Export *job, const char *path, HanoiError *error)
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

/* step.png becomes step-07.png, numbered by move and padded so that the names sort. */
static HanoiText numbered_path(const Export *job, uint64_t done)
{
    const char *path = job->options->text[OPTION_OUTPUT];
    const char *dot = strrchr(path, '.');
    const int digits = (int)strlen(hanoi_text("%" PRIu64, job->last).text);
    return hanoi_text("%.*s-%0*" PRIu64 "%s", (int)(dot - path), path, digits, done, dot);
}

Status export_stills(Export *job, HanoiError *error)
{
    const Options *options = job->options;
    const char *path = options->text[OPTION_OUTPUT];
    const bool on_one_sheet = options->text[OPTION_STORYBOARD] != NULL;
    const bool is_numbered = options->text[OPTION_TO] || options->text[OPTION_LIMIT];
    const uint64_t every = options->number[OPTION_EVERY];
    const uint64_t count = (job->last - job->first + every - 1) / every + 1;
    const int most = on_one_sheet ? MAX_ON_A_SHEET : MAX_FILES;
    if (count > (uint64_t)most) {
        hanoi_fail(error, "%s pictures pass the limit of %d: narrow the range, or use --every",
                   hanoi_grouped(count).text, most);
        return STATUS_WRONG_CALL;
    }
    if (on_one_sheet)
        view_begin_storyboard(&job->frame, job->lesson, (float)job->width, (float)job->height);
    for (uint64_t i = 0; i < count; i++) {
        const uint64_t done = HANOI_MIN(job->first + i * every, job->last);
        if (i > 0) /* the first is the scene as it was opened, with its page */
            lesson_act(job->lesson, (Action){ACTION_SEEK, .value = done});
        if (!export_settle(job, error))
            return STATUS_FAILURE;
        if (on_one_sheet) {
            view_draw_storyboard_picture(&job->frame, job->lesson, (int)i, (int)count);
            continue;
        }
        export_draw(job);
        if (!write_frame(job, is_numbered ? numbered_path(job, done).text : path, error))
            return STATUS_FAILURE;
        if (progress_is_due(&job->progress))
            progress_show(&job->progress,
                          hanoi_text("picture %" PRIu64 " of %" PRIu64, i + 1, count).text);
    }
    return !on_one_sheet || write_frame(job, path, error) ? STATUS_SUCCESS : STATUS_FAILURE;
}
