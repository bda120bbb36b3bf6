#include "opening.h"

#include "lesson/jobs/jobs.h"
#include "state.h"

#include <inttypes.h>
#include <string.h>

enum { SLIDES_A_FRAME = 2 };

static void begin(Lesson *lesson, FILE *file, const char *path, bool is_again)
{
    Opening *opening = &lesson->opening;
    opening_cancel(opening);
    opening->name = hanoi_file_name(path);
    opening->is_again = is_again;
    FileJob *reading = file_job_new(file, path, room_scene(&lesson->room));
    reading->opener = opening->opener;
    reading->is_program = is_again;
    worker_start(opening->worker, &reading->job);
}

void lesson_open_file(Lesson *lesson, FILE *file, const char *path, Proofreader proofreader)
{
    lesson->is_blank = false;
    lesson_notify(lesson, "");
    lesson->opening.proofreader = proofreader;
    begin(lesson, file, path, false);
}

void lesson_use_files(Lesson *lesson, Opener opener)
{
    lesson->opening.opener = opener;
}

const char *lesson_followed_file(const Lesson *lesson)
{
    return lesson->room.work.followed.text;
}

bool lesson_reread_file(Lesson *lesson, FILE *file)
{
    if (opening_is_busy(&lesson->opening)) {
        fclose(file);
        return false;
    }
    begin(lesson, file, lesson_followed_file(lesson), true);
    return true;
}

void opening_cancel(Opening *opening)
{
    worker_cancel(opening->worker);
    lecture_free(opening->lecture);
    opening->lecture = NULL;
    opening->slides_checked = 0;
}

bool opening_is_busy(const Opening *opening)
{
    return opening->lecture || worker_is_busy(opening->worker);
}

HanoiText opening_progress(const Opening *opening, const char *way_out)
{
    const HanoiName count = opening->lecture
                                ? hanoi_counted((uint64_t)opening->slides_checked, "slide")
                                : hanoi_counted(worker_progress(opening->worker).boards, "move");
    return hanoi_text("Reading %s: %s.%s", opening->name.text, count.text, way_out);
}

static void show_list(Lesson *lesson, Scene *read)
{
    Scene scene = scene_with(room_scene(&lesson->room), read->puzzle, LINEUP_LIST);
    scene.list = read->list;
    *read = (Scene){0};
    scene.look.numbers = lesson->has_help_open = false;
    lesson_change(lesson, mode_at_rest(&scene), &scene);
}

bool room_shows_followed_file(const Room *room)
{
    const LoadedProgram *shown = &room_scene(room)->loaded;
    return shown->program && !shown->is_built_in &&
           strcmp(shown->path.text, room->work.followed.text) == 0;
}

/* A save that changes nothing leaves the screen alone. */
static void show_procedure(Lesson *lesson, const LoadedProgram *read)
{
    Room *room = &lesson->room;
    Work *work = &room->work;
    const bool is_again = lesson->opening.is_again;
    const bool is_revision = is_again && room_shows_followed_file(room);
    /* A dropped file is shown and followed even if it is the same as before. */
    if (!is_again || work->is_unseen)
        loaded_program_free(&work->loaded);
    if (work->mistake.text[0] || work->is_missing)
        room_notify(room, "");
    work->mistake.text[0] = '\0';
    work->is_missing = work->is_unseen = false;
    const bool is_new = work_receive_program(work, read);
    if (is_new && is_again && lesson_is_engaged(lesson)) {
        work->is_unseen = true;
        room_notify(room, hanoi_text("%s was saved. %s shows it.", lesson->opening.name.text,
                                     lesson->mode == MODE_LECTURE ? "Tab, then Ctrl+Y," : "Ctrl+Y")
                              .text);
    } else if (is_new) {
        const LoadedProgram loaded = loaded_program_copy(read);
        const Scene scene = is_revision ? boards_revised_scene(&room->boards, 0, loaded)
                                        : boards_program_scene(&room->boards, loaded);
        lesson->has_help_open = false;
        lesson_change(lesson, MODE_WATCHING, &scene);
    }
}

/* The user is looking at their editor, so the message waits for their next key in this window. */
static void report_on_followed_file(Lesson *lesson, const char *trouble)
{
    enum { AN_HOUR = 3600 };
    Room *room = &lesson->room;
    room_notify(
        room, hanoi_text("%s: %s.", hanoi_file_name(room->work.followed.text).text, trouble).text);
    if (!lesson_is_engaged(lesson) && (room->work.is_missing || !room_shows_followed_file(room)))
        room->notice_seconds = AN_HOUR;
}

void lesson_follow_faulty_file(Lesson *lesson, const char *path, const HanoiError *mistake)
{
    Work *work = &lesson->room.work;
    work->followed = hanoi_text("%s", path);
    work->mistake = *mistake;
    work->is_missing = false;
    report_on_followed_file(lesson, mistake->text);
}

void lesson_miss_file(Lesson *lesson)
{
    lesson->room.work.is_missing = true;
    report_on_followed_file(lesson, "the file is gone, and will be read again when it is back");
}

static void refuse(Lesson *lesson, const char *cause)
{
    opening_cancel(&lesson->opening);
    lesson_notify(lesson, hanoi_text("%s: %s.", lesson->opening.name.text, cause).text);
}

/* The footer has room for the first, and for the lines of a few more. */
static HanoiText tell_warnings(const char *name, const Warnings *warnings)
{
    enum { MOST_LINES = 6 };
    HanoiText text = hanoi_text("%s: %s.", name, warnings_text(warnings, 0).text);
    for (int i = 1; i < warnings->count && i <= MOST_LINES; i++)
        hanoi_text_add(&text, "%s %" PRIu64, i == 1 ? " See also line" : ",",
                       warnings->items[i].line);
    if (warnings->count > 1)
        hanoi_text_add(&text, "%s.", warnings->count > MOST_LINES + 1 ? " and more" : "");
    return text;
}

static void proofread(Lesson *lesson)
{
    Opening *opening = &lesson->opening;
    const Proofreader *proofreader = &opening->proofreader;
    Lecture *lecture = opening->lecture;
    for (int i = 0; proofreader->check && opening->slides_checked < lecture->slide_count; i++) {
        HanoiFault fault;
        if (i == SLIDES_A_FRAME)
            return;
        if (!proofreader->check(proofreader->context, lecture, opening->slides_checked++, &fault)) {
            refuse(lesson, hanoi_fault_text(&fault).text);
            return;
        }
    }
    opening->lecture = NULL;
    opening->lecture_name = opening->name;
    lesson_give_lecture(lesson, lecture);
    if (lecture->warnings->count > 0)
        lesson_notify(lesson, tell_warnings(opening->name.text, lecture->warnings).text);
}

void opening_advance(Lesson *lesson)
{
    Opening *opening = &lesson->opening;
    if (opening->lecture) {
        proofread(lesson);
        return;
    }
    FileJob *read = opening_is_busy(opening) ? (FileJob *)worker_collect(opening->worker) : NULL;
    if (!read)
        return;
    if (!read->is_read && read->is_program && read->path.text[0])
        lesson_follow_faulty_file(lesson, read->path.text, &read->error);
    else if (!read->is_read)
        refuse(lesson, read->error.text);
    else if (read->is_program)
        show_procedure(lesson, &read->scene.loaded);
    else if (!read->lecture)
        show_list(lesson, &read->scene);
    opening->lecture = read->lecture;
    read->lecture = NULL;
    read->job.release(&read->job);
}
