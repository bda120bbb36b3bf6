/* Gives a lecture, or writes it out. */
#include "apps/cli/common/commands.h"

#include "apps/cli/export/pictures.h"
#include "base/safe_file.h"
#include "lesson/whereabouts.h"
#include "paint/typeface.h"
#include "paint/vector.h"
#include "slides/lecture_reader.h"
#include "view/view.h"

#include <string.h>

static bool proofread(const Lecture *lecture, HanoiFault *fault)
{
    Typeface *typeface = typeface_new(&fault->sentence);
    if (!typeface)
        return false;
    Fonts fonts = typeface_fonts(typeface);
    const bool is_good = proofread_lecture(&fonts, lecture, fault);
    typeface_free(typeface);
    return is_good;
}

static void tell_warnings(const Options *options, const Lecture *lecture)
{
    const char *path = options->text[OPTION_OUTPUT];
    if (path && format_of(path) == FORMAT_TIKZ)
        beamer_proofread(lecture);
    for (int i = 0; i < lecture->warnings->count && i < MAX_WARNINGS; i++)
        fprintf(stderr, "hanoi-trees: warning: %s: %s\n",
                hanoi_printable(options->files[0], 80).text,
                warnings_text(lecture->warnings, i).text);
}

static Lecture *read_lecture(const Options *options, HanoiError *error)
{
    if (options->file_count == 0)
        return lecture_built_in();
    HanoiFault fault = {HANOI_MISTAKE};
    FILE *file = setup_open_file(options->files[0], &fault.sentence);
    Lecture *lecture =
        file ? lecture_read(file, (Opener){setup_open_file, options->files[0]}, &fault) : NULL;
    setup_close_file(file);
    const bool is_good = lecture && proofread(lecture, &fault);
    if (lecture)
        tell_warnings(options, lecture);
    if (is_good)
        return lecture;
    lecture_free(lecture);
    hanoi_fail(error, "%s: %s", hanoi_printable(options->files[0], 80).text,
               hanoi_fault_text(&fault).text);
    return NULL;
}

static bool is_markdown(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot && SDL_strcasecmp(dot, ".md") == 0;
}

/* Writes the built-in lecture out. It never replaces a file, which may be a copy that the user has
 * edited. */
static Status write_copy(const Options *options, HanoiError *error)
{
    const char *path = options->text[OPTION_OUTPUT];
    FILE *old = platform_open(path, "rb");
    if (old) {
        fclose(old);
        hanoi_fail(error, "%s is there already: choose another name, or remove it",
                   hanoi_printable(path, 160).text);
        return STATUS_FAILURE;
    }
    SafeFile file;
    return safe_file_replace(&file, path, error) &&
                   safe_file_finish(
                       &file, fputs((const char *)lecture_file->bytes, file.stream) >= 0, error)
               ? STATUS_SUCCESS
               : STATUS_FAILURE;
}

static bool suits_output(const Options *options, HanoiError *error)
{
    const char *const *given = options->text;
    const char *path = given[OPTION_OUTPUT];
    if (options->file_count > 1)
        return hanoi_fail(error, "lecture takes one file");
    if (!path)
        return true;
    const Format format = format_of(path);
    if (given[OPTION_AT] || given[OPTION_FULLSCREEN] || given[OPTION_DISPLAY] ||
        given[OPTION_NOTES])
        return hanoi_fail(error, "--at, --fullscreen, --display and --notes do nothing with -o");
    if (given[OPTION_SIZE] && format != FORMAT_PNG && format != FORMAT_SVG)
        return hanoi_fail(error, "--size is for the window, .png and .svg");
    if (is_markdown(path))
        return (options->file_count == 0 && !given[OPTION_THEME]) ||
               hanoi_fail(
                   error,
                   "-o with .md writes the built-in lecture as it is, and takes nothing else");
    return (format != FORMATS && !format_is_animation(format)) ||
           hanoi_fail(error, "'%s' must end in .md, .tex, .png or .svg",
                      hanoi_printable(path, 80).text);
}

static bool show(Export *job, int slide, int step, HanoiError *error)
{
    lesson_act(job->lesson, (Action){ACTION_SLIDE, .value = (uint64_t)slide, .step = step});
    progress_show(&job->progress, "slide %d", slide + 1);
    return export_settle(job, error);
}

static Status write_pictures(Export *job, const Lecture *lecture, HanoiError *error)
{
    uint64_t number = 0;
    for (int slide = 0; slide < lecture->slide_count; slide++)
        job->last += (uint64_t)lecture->slides[slide].step_count;
    for (int slide = 0; slide < lecture->slide_count; slide++)
        for (int step = 0; step < lecture->slides[slide].step_count; step++) {
            if (!show(job, slide, step, error))
                return STATUS_FAILURE;
            view_draw_slide(&job->frame, export_describe(job), (float)job->width,
                            (float)job->height, true);
            if (!export_write(job, export_numbered_path(job, ++number).text, error))
                return STATUS_FAILURE;
        }
    return STATUS_SUCCESS;
}

static bool write_document(Export *job, const Lecture *lecture, FILE *out, HanoiError *error)
{
    beamer_begin(out);
    for (int slide = 0; slide < lecture->slide_count; slide++)
        for (int step = 0; step < lecture->slides[slide].step_count; step++) {
            if (!show(job, slide, step, error))
                return false;
            view_draw_slide(&job->frame, export_describe(job), 1920, 1080, false);
            beamer_write_step(lecture, slide, step, &job->frame, out);
        }
    beamer_end(out);
    return true;
}

/* As numbered pictures, or as a Beamer document. */
static Status export_lecture(Export *job, const Lecture *lecture, HanoiError *error)
{
    if (job->format != FORMAT_TIKZ)
        return write_pictures(job, lecture, error);
    SafeFile file;
    if (!safe_file_replace(&file, job->options->text[OPTION_OUTPUT], error))
        return STATUS_FAILURE;
    const bool is_whole = write_document(job, lecture, file.stream, error);
    return safe_file_finish(&file, is_whole, is_whole ? error : NULL) ? STATUS_SUCCESS
                                                                      : STATUS_FAILURE;
}

/* Takes the lecture over. */
static Lesson *begin(const Options *options, Lecture *lecture, HanoiError *error)
{
    Options opening = *options;
    opening.number[OPTION_AT] = 0; /* here it names a slide, not a move */
    Lesson *lesson = setup_lesson(&opening, system_threads(), error);
    if (!lesson) {
        lecture_free(lecture);
        return NULL;
    }
    lesson_give_lecture(lesson, lecture);
    if (lesson_start_at_slide(lesson, options, 1, error))
        return lesson;
    lesson_free(lesson);
    return NULL;
}

Status command_lecture(const Options *options, HanoiError *error)
{
    const char *path = options->text[OPTION_OUTPUT];
    if (!suits_output(options, error))
        return STATUS_WRONG_CALL;
    if (path && is_markdown(path))
        return write_copy(options, error);
    Lecture *lecture = read_lecture(options, error);
    Lesson *lesson = lecture ? begin(options, lecture, error) : NULL;
    if (!lesson)
        return STATUS_WRONG_CALL;
    if (!path)
        return window_show(options, lesson, error);
    Export job = {options, format_of(path), 1920, 1080, .lesson = lesson};
    Status status = STATUS_FAILURE;
    if (export_open(&job, error) && export_set_size(&job, error))
        status = export_lecture(&job, lecture, error);
    export_close(&job);
    return status;
}
