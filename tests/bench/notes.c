/* A step of the lecture in both windows, each at 1920x1080. */
#include "bench.h"

#include "lesson/notes.h"
#include "painted.h"
#include "slides/lecture_reader.h"
#include "view/notes_view.h"

enum { MOST_STEPS = 1000 };

typedef struct {
    double clock[MOST_STEPS];
    size_t count;
} Steps;

/* The largest boards that there can be, with the longest notes. */
static Lecture *heaviest_lecture(void)
{
    FILE *file = tmpfile();
    fputs("<!-- hanoi-trees lecture format: 1 -->\n# Talk\n\n## Part\n", file);
    for (int slide = 0; slide < 10; slide++) {
        fputs("\n### Slide\n\n`hanoi-trees -n 10 --at 5000`\n\n1. `step`\n2. `skip 900`\n\n>",
              file);
        for (int word = 0; word < 1300; word++)
            fprintf(file, " w%d%d", slide, 100 + word % 500);
        fputs("\n", file);
    }
    rewind(file);
    Lecture *lecture = lecture_read(file, (Opener){0}, NULL);
    fclose(file);
    assert_non_null(lecture);
    return lecture;
}

static void show_notes(Painted *screen, NotesView *view, Notes *notes, Lesson *lesson,
                       const Frame *projector)
{
    NotesDescription shown;
    notes_describe(notes, lesson, 0, &shown);
    notes_view_draw(view, &shown, projector, (Point){1920, 1080});
    raster_paint(&screen->raster, &view->frame);
}

/* Every press of → with its first frame, which is the one that has to make new textures. */
static Steps time_steps(Lecture *lecture, bool with_notes)
{
    Painted slides = painted_open(1920, 1080);
    Painted second = painted_open(1920, 1080);
    NotesView view = {{second.frame.measure}};
    Notes notes = {0};
    Lesson *lesson = lesson_with("");
    int count = 0;
    for (int slide = 0; slide < lecture->slide_count; slide++)
        count += lecture->slides[slide].step_count;
    lesson_give_lecture(lesson, lecture);
    assert_true(count <= MOST_STEPS && notes_open(&notes, lesson, system_threads()));
    Steps steps = {.count = (size_t)count - 1};
    for (int step = 0; step < count; step++) {
        const double start = milliseconds();
        if (step > 0)
            press_at_once(lesson, "Right");
        painted_show(&slides, lesson);
        if (with_notes)
            show_notes(&second, &view, &notes, lesson, &slides.frame);
        if (step > 0) /* the first is the opening of the windows */
            steps.clock[step - 1] = milliseconds() - start;
        rest(lesson);
    }
    notes_close(&notes);
    notes_view_free(&view);
    lesson_free(lesson);
    painted_close(&second);
    painted_close(&slides);
    return steps;
}

/* Each step at its best of three fresh runs, which leaves out the pauses of a shared host. */
static Steps time_thrice(Lecture *(*read)(void), bool with_notes)
{
    Steps best = time_steps(read(), with_notes);
    for (int run = 1; run < 3; run++) {
        const Steps again = time_steps(read(), with_notes);
        for (size_t i = 0; i < best.count; i++)
            best.clock[i] = fmin(best.clock[i], again.clock[i]);
    }
    return best;
}

static Lecture *built_in_lecture(void)
{
    return lecture_built_in();
}

static void report_lecture(Report *report, const char *name, Lecture *(*read)(void))
{
    Steps both = time_thrice(read, true);
    Steps alone = time_thrice(read, false);
    for (int is_worst = 0; is_worst < 2; is_worst++)
        report_row(report, hanoi_text("%s, %s", name, is_worst ? "worst" : "median").text,
                   percentile(both.clock, both.count, is_worst ? 1 : 0.5),
                   percentile(alone.clock, alone.count, is_worst ? 1 : 0.5), 1000.0 / 60);
}

void bench_notes(Report *report)
{
    report_heading("A step in both windows at 1920x1080, best of 3", "ms", "slides alone");
    report_lecture(report, "our lecture", built_in_lecture);
    report_lecture(report, "height 10 with 8,000 bytes of notes", heaviest_lecture);
}
