/* The command `export`: one picture, numbered ones, a storyboard, a GIF or an MP4. */
#include "pictures.h"

#include "base/arithmetic.h"
#include "paint/video.h"
#include "view/view.h"

#include <inttypes.h>

static bool choose_format(Export *job, HanoiError *error)
{
    const char *path = job->options->text[OPTION_OUTPUT];
    if (!path)
        return hanoi_fail(error, "export needs -o FILE, ending in .png, .svg, .tex, .gif or .mp4");
    job->format = format_of(path);
    return job->format != FORMATS ||
           hanoi_fail(error, "'%s' must end in .png, .svg, .tex, .gif or .mp4",
                      hanoi_printable(path, 80).text);
}

static bool suits_format(const Export *job, HanoiError *error)
{
    const char *const *given = job->options->text;
    const bool is_range = given[OPTION_TO] || given[OPTION_LIMIT] || given[OPTION_STORYBOARD];
    if (format_is_animation(job->format) && (given[OPTION_STORYBOARD] || given[OPTION_EVERY]))
        return hanoi_fail(error, "--storyboard and --every are for .png, .svg and .tex");
    if (given[OPTION_NUMBERS] && (format_is_animation(job->format) || is_range))
        return hanoi_fail(error, "--numbers is one still picture");
    if (given[OPTION_VERDICT] && (format_is_animation(job->format) || is_range))
        return hanoi_fail(error, "--verdict is one still picture");
    if (job->format < FORMAT_GIF && given[OPTION_SPEED] &&
        (given[OPTION_BARE] || given[OPTION_SLIDE] || given[OPTION_STORYBOARD]))
        return hanoi_fail(error, "--speed does nothing in a still picture without the footer");
    if (given[OPTION_LAYOUT] && options_lineup(job->options) != LINEUP_BOTH)
        return hanoi_fail(error, "--layout does nothing with one board");
    return !given[OPTION_EVERY] || is_range ||
           hanoi_fail(error, "--every needs a range of moves: add --to K or --storyboard");
}

static bool choose_range(Export *job, uint64_t length, HanoiError *error)
{
    const Options *options = job->options;
    const bool runs_to_end = format_is_animation(job->format) || options->text[OPTION_STORYBOARD] ||
                             options->text[OPTION_LIMIT];
    job->first = job->last = options->number[OPTION_AT];
    if (options->text[OPTION_TO])
        job->last = options->number[OPTION_TO];
    else if (runs_to_end && job->first < length)
        job->last += HANOI_MIN(options->number[OPTION_LIMIT], length - job->first);
    if (job->last < job->first)
        return hanoi_fail(error, "--to must not come before --at");
    return job->last <= length ||
           hanoi_fail(error, "move %s is past the end: the last move is %s",
                      hanoi_grouped(job->last).text, hanoi_grouped(length).text);
}

static void choose_size(Export *job, const Description *description)
{
    const Options *options = job->options;
    job->width = job->format == FORMAT_GIF ? 960 : 1920;
    job->height = job->width * 9 / 16;
    const bool is_one_row = description->board_count == 1 || description->look.columns;
    if (options->text[OPTION_BARE] && !options->text[OPTION_STORYBOARD] && is_one_row)
        job->height = job->width * 5 / 16;
}

enum { MAX_FILES = 10000, MAX_ON_A_SHEET = 120 };

static Status export_stills(Export *job, HanoiError *error)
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
        view_begin(&job->frame, export_describe(job), (float)job->width, (float)job->height);
    for (uint64_t i = 0; i < count; i++) {
        const uint64_t done = HANOI_MIN(job->first + i * every, job->last);
        if (i > 0) /* the first is the scene as it was opened, with its page */
            lesson_act(job->lesson, (Action){ACTION_SEEK, .value = done});
        if (!export_settle(job, error))
            return STATUS_FAILURE;
        if (on_one_sheet) {
            view_draw_storyboard_picture(&job->frame, export_describe(job), (int)i, (int)count);
            continue;
        }
        export_draw(job);
        if (!export_write(job, is_numbered ? export_numbered_path(job, done).text : path, error))
            return STATUS_FAILURE;
        progress_show(&job->progress, "picture %" PRIu64 " of %" PRIu64, i + 1, count);
    }
    return !on_one_sheet || export_write(job, path, error) ? STATUS_SUCCESS : STATUS_FAILURE;
}

static const double longest = 1800; /* seconds */
static const double first_pause = 0.8;
static const double last_pause = 2;

static bool add_frames(Export *job, Video *video, double count)
{
    export_draw(job);
    raster_paint(&job->raster, &job->frame);
    for (int i = 0; i < (int)count; i++)
        if (!video_add(video, &job->raster))
            return false;
    return true;
}

static bool record(Export *job, Video *video, VideoFormat format, HanoiError *error)
{
    Lesson *lesson = job->lesson;
    if (!add_frames(job, video, first_pause * format.rate))
        return false;
    if (job->last > job->first)
        lesson_act(lesson, (Action){ACTION_PLAY, .value = job->last - job->first});
    for (uint64_t frame = 0; lesson_quiet_time(lesson) == 0; frame++) {
        if (!export_settle(job, error) || !add_frames(job, video, 1))
            return false;
        lesson_advance(lesson, 1.0 / format.rate);
        progress_show(&job->progress, "animating: %.0f%%",
                      fmin(100 * (double)frame / (double)format.frames, 99));
    }
    return add_frames(job, video, last_pause * format.rate);
}

static Status export_animation(Export *job, HanoiError *error)
{
    const double seconds = (double)(job->last - job->first) / job->options->speed;
    if (seconds > longest) {
        hanoi_fail(
            error,
            "it would run for %.0f minutes, past the limit of %.0f: raise --speed, or use --to",
            ceil(seconds / 60), longest / 60);
        return STATUS_WRONG_CALL;
    }
    /* A GIF counts time in hundredths of a second. */
    const int rate = job->format == FORMAT_GIF ? 25 : 30;
    const VideoFormat format = {job->format == FORMAT_GIF, job->width, job->height, rate,
                                (uint64_t)((first_pause + seconds + last_pause) * rate)};
    Video video;
    if (!video_open(&video, job->options->text[OPTION_OUTPUT], format, error))
        return STATUS_FAILURE;
    const bool complete = record(job, &video, format, error);
    return video_close(&video, complete, error->text[0] ? NULL : error) ? STATUS_SUCCESS
                                                                        : STATUS_FAILURE;
}

static Status run(Export *job, HanoiError *error)
{
    const Description *description = export_describe(job);
    if (!choose_range(job, description->length, error))
        return STATUS_WRONG_CALL;
    choose_size(job, description);
    if (!export_set_size(job, error))
        return STATUS_FAILURE;
    return format_is_animation(job->format) ? export_animation(job, error)
                                            : export_stills(job, error);
}

Status command_export(const Options *options, HanoiError *error)
{
    Export job = {options};
    if (choose_format(&job, error) && suits_format(&job, error))
        job.lesson = setup_lesson(options, system_threads(), error);
    if (!job.lesson)
        return STATUS_WRONG_CALL;
    const Status status = export_open(&job, error) ? run(&job, error) : STATUS_FAILURE;
    export_close(&job);
    return status;
}
