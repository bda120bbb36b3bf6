/* The slowest single action with its frame, in a seeded random run through every mode. */
#include "bench.h"

#include "painted.h"
#include "pointer.h"
#include "shell.h"

#include <SDL.h>

enum { ACTIONS_A_RUN = 600 };

typedef struct {
    const char *name, *arguments;
    const char *list; /* is dropped now and then */
} Limit;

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
static HanoiText act_at_random(Painted *screen, Lesson *lesson, uint64_t *seed)
{
    static const char *const keys[] = {
        "Right",      "Right", "Left", "Left", "End",    "End", "Home", "Shift+Right",
        "Shift+Left", "Space", "o",    "u",    "p",      "p",   "q",    "i",
        "a",          "a",     "r",    "v",    "c",      "k",   "l",    "n",
        "?",          "d",     "Esc",  "+",    "Ctrl+z", "y",   "z",    "w"};
    const Frame *frame = &screen->frame;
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

static void run_at(Report *report, Painted *screen, Limit limit)
{
    Lesson *lesson = lesson_with(limit.arguments);
    double samples[ACTIONS_A_RUN];
    double worst = 0;
    HanoiText slowest = {""};
    uint64_t seed = number_from_environment("BENCH_SEED", 1);
    painted_show(screen, lesson);
    for (int i = 0; i < ACTIONS_A_RUN; i++) {
        const double start = milliseconds();
        HanoiText what = {"a drop"};
        if (limit.list && i % 200 == 0)
            lesson_open_file(lesson, fopen(limit.list, "rb"), limit.list, (Proofreader){0});
        else
            what = act_at_random(screen, lesson, &seed);
        lesson_advance(lesson, 1.0 / 60);
        painted_show(screen, lesson);
        samples[i] = milliseconds() - start;
        if (samples[i] > worst)
            slowest = what;
        worst = fmax(worst, samples[i]);
        SDL_Delay(8); /* the threads get on with their work, as they would between keys */
    }
    report_row(report, hanoi_text("%s (%s)", limit.name, slowest.text).text, worst,
               percentile(samples, ACTIONS_A_RUN, 0.5), 1000.0 / 60);
    lesson_free(lesson);
}

/* Each is drawn for the first time, so nothing of it is in the cache of textures. */
static void run_lecture(Report *report, Painted *screen)
{
    enum { MOST_STEPS = 400 };
    Lesson *lesson = lesson_with("");
    double samples[MOST_STEPS];
    size_t count = 0;
    painted_show(screen, lesson);
    for (; !lesson->room.notice.text[0] && count < MOST_STEPS; count++) {
        const double start = milliseconds();
        press_at_once(lesson, count == 0 ? "Tab" : "Right");
        painted_show(screen, lesson);
        samples[count] = milliseconds() - start;
        SDL_Delay(8);
    }
    report_row(report, hanoi_text("the lecture's %d steps instead", (int)count - 1).text,
               percentile(samples, count, 1), percentile(samples, count, 0.5), 1000.0 / 60);
    lesson_free(lesson);
}

void bench_actions(Report *report)
{
    const HanoiText deep = deep_tree();
    const Limit limits[] = {{"arity 1, height 20, t and f", "-m 1 -n 20"},
                            {"arity 1, height 20, h", "-m 1 -n 20 -s h"},
                            {"height 10, t and f", "-n 10"},
                            {"height 10, the rule", "-n 10 -s rule"},
                            {"height 10, h", "-n 10 -s h"},
                            {"arity 8, height 4, h", "-m 8 -n 4 -s h"},
                            {"a procedure, arity 1, height 20", "-n 20 --procedure towers.txt"},
                            {"a full tree on a chain of 15", deep.text},
                            {"two long chains", "--tree LLLLLLLLLLLLLLLLLLL,RLRLRLRLRLRLRL"},
                            {"a list of 500,000 moves", "-m 1 -n 20", "long.txt"}};
    shell("\"$H\" moves -m 1 -n 20 --limit 500000 >long.txt");
    shell("cp '" TEST_DATA "/procedures/towers.txt' .");
    Painted screen = painted_open(1920, 1080);
    report_heading("Slowest of 600 actions, with its frame at 1920x1080", "ms", "median");
    for (size_t i = 0; i < HANOI_LENGTH(limits); i++)
        run_at(report, &screen, limits[i]);
    run_lecture(report, &screen);
    painted_close(&screen);
}
