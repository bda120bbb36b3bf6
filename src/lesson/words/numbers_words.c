#include "words.h"

#include "base/arithmetic.h"
#include "game/task.h"
#include "scene/scene.h"

#include <math.h>

static uint64_t count_of(HanoiStrategy strategy, int arity, int height)
{
    uint64_t count = 0;
    hanoi_count((HanoiTask){strategy, arity, height}, &count, NULL);
    return count;
}

/* The square of the paper's R. */
static int discriminant(int arity)
{
    return (arity + 2) * (arity + 2) - 8;
}

/* The factor by which t or f grows from one height to the next, in the limit. */
static double growth_of(HanoiStrategy strategy, int arity)
{
    return strategy == HANOI_T ? 2 * arity : (arity + 2 + sqrt(discriminant(arity))) / 2;
}

static HanoiText growth_text(HanoiStrategy strategy, int arity)
{
    if (strategy == HANOI_T || arity == 1)
        return hanoi_text("%d", 2 * arity);
    if (arity % 2 == 0)
        return hanoi_text("%d+√%d", arity / 2 + 1, discriminant(arity) / 4);
    return hanoi_text("(%d+√%d)/2", arity + 2, discriminant(arity));
}

static HanoiText recurrence(HanoiStrategy strategy, int arity)
{
    if (strategy == HANOI_T)
        return hanoi_text("t(n) = %d t(n−1) + 1", 2 * arity);
    const int trees = hanoi_strategy_trees(strategy, arity);
    HanoiText text = hanoi_text("%c(n) = 2 g(n−1)", hanoi_strategy_letter(strategy));
    if (trees > 2)
        hanoi_text_add(&text, " + %d h(n−1)", trees - 1);
    else if (trees == 2)
        hanoi_text_add(&text, " + h(n−1)");
    hanoi_text_add(&text, " + %d", trees);
    return text;
}

static HanoiText closed_form(HanoiStrategy strategy, int arity)
{
    if (arity == 1) /* where the paper's floor formula is one too high */
        return hanoi_text("%c(n) = 2ⁿ − 1", hanoi_strategy_letter(strategy));
    if (strategy == HANOI_T)
        return hanoi_text("t(n) = (%dⁿ − 1) / %d", 2 * arity, 2 * arity - 1);
    const HanoiText growth = growth_text(HANOI_F, arity);
    if (arity == 2)
        return hanoi_text("f(n) = (%s)ⁿ / 2, rounded down", growth.text);
    return hanoi_text("f(n) = (%s)ⁿ (1 − %d/√%d) / 2, rounded down", growth.text, arity - 2,
                      discriminant(arity));
}

/* "4 days 1 h" */
static HanoiText duration(uint64_t seconds)
{
    const int s = (int)(seconds % 60);
    const int minutes = (int)(seconds / 60 % 60);
    const int hours = (int)(seconds / 3600 % 24);
    if (seconds >= 86400)
        return hanoi_text("%s %d h", hanoi_counted(seconds / 86400, "day").text, hours);
    if (hours > 0)
        return hanoi_text("%d h %d min", hours, minutes);
    return minutes > 0 ? hanoi_text("%d min %d s", minutes, s) : hanoi_text("%d s", s);
}

static HanoiText growth_sentence(HanoiStrategy strategy, int arity)
{
    HanoiText text = hanoi_text("%c grows by a factor %s", hanoi_strategy_letter(strategy),
                                growth_text(strategy, arity).text);
    if (strategy == HANOI_F && arity > 1)
        hanoi_text_add(&text, " ≈ %.3f", growth_of(strategy, arity));
    return text;
}

static HanoiText time_sentence(int arity, int height)
{
    return hanoi_text("At a move a second, height %d takes\n%s with t, and %s with f.", height,
                      duration(count_of(HANOI_T, arity, height)).text,
                      duration(count_of(HANOI_F, arity, height)).text);
}

void numbers_words_describe(int arity, int wanted_height, NumbersDescription *numbers)
{
    const int tallest = scene_tallest(arity);
    /* A thin tree may be taller than any full one that the table lists. */
    const int height = HANOI_MIN(wanted_height, tallest);
    *numbers = (NumbersDescription){hanoi_text("Moves for a full tree of arity %d", arity),
                                    height,
                                    tallest,
                                    .columns = {"height", "t", "f", "f saves", ""},
                                    .size_rows = {"node size", "t moves it", "f moves it"},
                                    .time = time_sentence(arity, height)};
    for (HanoiStrategy strategy = HANOI_T; strategy <= HANOI_H; strategy++)
        numbers->recurrences[strategy] = recurrence(strategy, arity);
    for (HanoiStrategy strategy = HANOI_T; strategy <= HANOI_F; strategy++) {
        numbers->growths[strategy] = growth_sentence(strategy, arity);
        numbers->closed_forms[strategy] = closed_form(strategy, arity);
        for (int n = 1; n <= HANOI_MAX(tallest, 5); n++)
            numbers->counts[strategy][n] = count_of(strategy, arity, n);
        for (int size = 1; size <= height; size++)
            numbers->by_size[strategy][size] =
                hanoi_count_of_size((HanoiTask){strategy, arity, height}, size);
    }
}
