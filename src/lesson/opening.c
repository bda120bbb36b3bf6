#include "opening.h"

#include "lesson/jobs/jobs.h"

enum { SLIDES_A_FRAME = 2 };

void opening_begin(Opening *opening, FILE *file, const char *path, const Scene *scene,
                   bool is_again)
{
    opening_cancel(opening);
    opening->name = hanoi_file_name(path);
    opening->is_again = is_again;
    FileJob *reading = file_job_new(file, path, scene);
    reading->opener = opening->opener;
    reading->is_program = is_again;
    worker_start(opening->worker, &reading->job);
}

void opening_cancel(Opening *opening)
{
    worker_cancel(opening->worker);
    lecture_free(opening->lecture);
    opening->lecture = NULL;
    opening->slides_checked = 0;
    opening->warning.text[0] = '\0';
}

bool opening_is_busy(const Opening *opening)
{
    return opening->lecture || opening->warning.text[0] || worker_is_busy(opening->worker);
}

HanoiText opening_progress(const Opening *opening, const char *way_out)
{
    if (opening->warning.text[0])
        return opening->warning;
    const HanoiName count = opening->lecture
                                ? hanoi_counted((uint64_t)opening->slides_checked, "slide")
                                : hanoi_counted(worker_progress(opening->worker).boards, "move");
    return hanoi_text("Reading %s: %s.%s", opening->name.text, count.text, way_out);
}

static Opened fail(Opening *opening, const HanoiError *error)
{
    opening_cancel(opening);
    return (Opened){.failure = hanoi_text("%s: %s.", opening->name.text, error->text)};
}

/* The footer has room for the first, and for the lines of a few more. */
static HanoiText tell_warnings(const char *name, const Warnings *warnings)
{
    enum { MOST_LINES = 6 };
    HanoiText text = hanoi_text("%s: %s.", name, warnings_text(warnings, 0).text);
    for (int i = 1; i < warnings->count && i <= MOST_LINES; i++)
        hanoi_text_add(&text, "%s %d", i == 1 ? " See also line" : ",", warnings->items[i].line);
    if (warnings->count > 1)
        hanoi_text_add(&text, "%s.", warnings->count > MOST_LINES + 1 ? " and more" : "");
    return text;
}

static Opened proofread(Opening *opening)
{
    const Proofreader *proofreader = &opening->proofreader;
    Lecture *lecture = opening->lecture;
    for (int i = 0; proofreader->check && opening->slides_checked < lecture->slide_count; i++) {
        HanoiError error;
        if (i == SLIDES_A_FRAME)
            return (Opened){0};
        if (!proofreader->check(proofreader->context, lecture, opening->slides_checked++, &error))
            return fail(opening, &error);
    }
    opening->lecture = NULL;
    if (lecture->warnings->count > 0)
        opening->warning = tell_warnings(opening->name.text, lecture->warnings);
    return (Opened){.lecture = lecture};
}

Opened opening_advance(Opening *opening)
{
    if (opening->lecture)
        return proofread(opening);
    if (opening->warning.text[0]) {
        const Opened warned = {.failure = opening->warning};
        opening_cancel(opening);
        return warned;
    }
    FileJob *read = (FileJob *)worker_collect(opening->worker);
    Opened opened = {0};
    if (!read)
        return opened;
    if (!read->is_read) {
        opened = fail(opening, &read->error);
        opened.program_path = read->is_program ? read->path : (HanoiText){""};
        opened.mistake = read->error;
    } else if (read->lecture) {
        opening->lecture = read->lecture;
        read->lecture = NULL;
    } else {
        opened.scene = read->scene;
        read->scene = (Scene){0};
    }
    read->job.release(&read->job);
    return opened;
}
