/* The slowest single action with its frame: in a seeded random run through every mode, and in the
 * lecture. Each run starts with no textures. A shared host pauses now and then, so every action is
 * taken at its best of three runs. */
#include "bench.h"

#include "painted.h"
#include "slides/lecture_reader.h"
#include "support/shell.h"

#include <SDL.h>

enum { ACTIONS_A_RUN = 600, RUNS = 3 };

typedef struct {
    const char *name;
    const char *arguments;     /* of a random run; NULL steps through a lecture */
    const char *list;          /* is dropped now and then */
    Lecture *(*lecture)(void); /* NULL for the built-in one */
    bool has_notes;
} Case;

typedef struct {
    double best[ACTIONS_A_RUN];
    char names[ACTIONS_A_RUN][16];
    size_t count;
    double start, worst;
} Timings;

/* The window uses the pause before a key in the same way. */
static void begin_timing(Timings *timings, Painted *screen)
{
    const Loop *loop = &screen->loop;
    while (painter_prepare(screen->slides.raster.painter, loop->slides.frame) ||
           (loop->notes.is_visible &&
            painter_prepare(screen->notes.raster.painter, loop->notes.frame)))
        continue;
    timings->start = own_milliseconds();
}

static void end_timing(Timings *timings, const char *what)
{
    const double taken = own_milliseconds() - timings->start;
    double *best = &timings->best[timings->count];
    char *name = timings->names[timings->count++];
    /* A late thread can send a random run another way, and then its actions are not the same. */
    if (strcmp(name, what) == 0) {
        *best = fmin(*best, taken);
    } else if (taken > *best) {
        *best = taken;
        snprintf(name, sizeof *timings->names, "%.15s", what);
    }
    timings->worst = fmax(timings->worst, taken);
    SDL_Delay(3); /* the threads get on with their work, as they would between keys */
}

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

/* A full tree of height 5 at the end of a chain of 15. */
static HanoiText deep_tree(void)
{
    HanoiText tree = {"-s t --tree "};
    for (int leaf = 0; leaf < 16; leaf++)
        hanoi_text_add(&tree, "%sLLLLLLLLLLLLLLL%c%c%c%c", leaf ? "," : "", "LR"[leaf >> 3],
                       "LR"[leaf >> 2 & 1], "LR"[leaf >> 1 & 1], "LR"[leaf & 1]);
    return tree;
}

/* A key that keeps the puzzle at its limit, or a click on a node, a call or the timeline. */
static HanoiText act_at_random(const Frame *frame, Lesson *lesson, uint64_t *seed)
{
    static const char *const keys[] = {
        "Right",      "Right", "Left", "Left", "End",    "End", "Home", "Shift+Right",
        "Shift+Left", "Space", "o",    "u",    "p",      "p",   "q",    "i",
        "a",          "a",     "r",    "v",    "c",      "k",   "l",    "n",
        "?",          "d",     "Esc",  "+",    "Ctrl+z", "y",   "z",    "w"};
    const Hotspot *spot = &frame->hotspots[random_below(seed, (int)frame->hotspot_count)];
    if (random_below(seed, 4) > 0 || spot->box.y > 0.93f * frame->height ||
        lesson_page(lesson) != PAGE_BOARDS) {
        const char *key = keys[random_below(seed, HANOI_LENGTH(keys))];
        press_at_once(lesson, key);
        return hanoi_text("%s", key);
    }
    const Point point = {spot->box.x + spot->box.w * (float)random_below(seed, 100) / 100,
                         box_centre(spot->box).y};
    lesson_act(lesson, pointer_press(&(Pointer){0}, frame, point));
    return hanoi_text("a click");
}

static void run_at_random(Painted *screen, const char *list, Timings *timings)
{
    Loop *loop = &screen->loop;
    uint64_t seed = number_from_environment("BENCH_SEED", 1);
    for (int i = 0; i < ACTIONS_A_RUN; i++) {
        begin_timing(timings, screen);
        HanoiText what = {"a drop"};
        if (list && i % 200 == 0)
            lesson_open_file(loop->lesson, fopen(list, "rb"), list, (Proofreader){0});
        else
            what = act_at_random(&loop->frame, loop->lesson, &seed);
        loop_advance(loop, 1.0 / 60);
        loop_draw(loop);
        end_timing(timings, what.text);
    }
}

/* Each step with its first frame, which is the one that has to make new textures. */
static void run_lecture(Painted *screen, Timings *timings)
{
    Lesson *lesson = screen->loop.lesson;
    while (!lesson->room.notice.text[0]) { /* which tells of the lecture's end */
        assert_true(timings->count < ACTIONS_A_RUN);
        begin_timing(timings, screen);
        press_at_once(lesson, lesson->mode == MODE_LECTURE ? "Right" : "Tab");
        loop_draw(&screen->loop);
        end_timing(timings, hanoi_text("slide %d", lesson->room.bookmark.slide + 1).text);
        rest(lesson);
    }
}

static void report_case(Report *report, Case of, int scale, double target)
{
    Timings timings = {0};
    for (int run = 0; run < RUNS; run++) {
        Lesson *lesson = lesson_with(of.arguments ? of.arguments : "");
        if (of.lecture)
            lesson_give_lecture(lesson, of.lecture());
        Painted *screen = painted_open(lesson, 1920 * scale, 1080 * scale);
        if (of.has_notes)
            painted_open_notes(screen);
        loop_draw(&screen->loop);
        timings.count = 0;
        if (of.arguments)
            run_at_random(screen, of.list, &timings);
        else
            run_lecture(screen, &timings);
        painted_close(screen);
    }
    size_t slowest = 0;
    for (size_t i = 0; i < timings.count; i++)
        slowest = timings.best[i] > timings.best[slowest] ? i : slowest;
    const HanoiText what =
        hanoi_text("%s (%s; %.1f in one run)", of.name, timings.names[slowest], timings.worst);
    report_frame_time(report, what.text, timings.best[slowest],
                      time_empty_frame(1920 * scale, 1080 * scale), target);
}

void bench_actions(Report *report)
{
    const HanoiText deep = deep_tree();
    const Case cases[] = {{"arity 1, height 20, t and f", "-m 1 -n 20"},
                          {"arity 1, height 20, h", "-m 1 -n 20 -s h"},
                          {"height 10, t and f", "-n 10"},
                          {"height 10, the rule", "-n 10 -s rule"},
                          {"height 10, h", "-n 10 -s h"},
                          {"arity 8, height 4, h", "-m 8 -n 4 -s h"},
                          {"a procedure, arity 1, height 20", "-n 20 --procedure towers.txt"},
                          {"a full tree on a chain of 15", deep.text},
                          {"two long chains", "--tree LLLLLLLLLLLLLLLLLLL,RLRLRLRLRLRLRL"},
                          {"a list of 500,000 moves", "-m 1 -n 20", "long.txt"},
                          {"every step of the lecture"}};
    shell("\"$H\" moves -m 1 -n 20 --limit 500000 >long.txt");
    shell("cp '" TEST_DATA "/procedures/towers.txt' .");
    report_heading("The slowest action at 1080p", "ms", "Empty frame");
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++)
        report_case(report, cases[i], 1, 60);
}

void bench_large_screen(Report *report)
{
    static const Case cases[] = {
        {"height 3, t and f", ""},          {"height 6, t and f", "-n 6"},
        {"height 6, h", "-n 6 -s h"},       {"height 6, the rule", "-n 6 -s rule"},
        {"arity 1, height 6", "-m 1 -n 6"}, {"arity 3, height 4", "-m 3 -n 4 -s f"},
        {"every step of the lecture"}};
    report_heading("The slowest action at 4K", "ms", "Empty frame");
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++)
        report_case(report, cases[i], 2, 18);
}

void bench_notes(Report *report)
{
    static const Case cases[] = {
        {"our lecture", .has_notes = true},
        {"height 10, 8,000 bytes of notes", .lecture = heaviest_lecture, .has_notes = true}};
    report_heading("The slowest step in both windows, each at 1080p", "ms", "Empty frame");
    for (size_t i = 0; i < HANOI_LENGTH(cases); i++)
        report_case(report, cases[i], 1, 70);
}
