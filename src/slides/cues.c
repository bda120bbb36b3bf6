#include "cues.h"

#include "base/allocation.h"
#include "base/plain.h"
#include "base/styled.h"
#include "game/call.h"
#include "game/tree.h"
#include "homework/programs/run.h"

#include <stdlib.h>
#include <string.h>

#define HOW_TO_BEGIN_WITH_CODE                                                                     \
    "A step that begins with code names a cue: to show the code, put a word before it, or write "  \
    "``it``"

enum { MAX_ARGUMENTS = 40, MAX_WORDS = HANOI_MAX_PLACES + 2, MAX_STORY_MOVES = 4096 };

/* One part of a cue, up to a semicolon: "point(2, 4)" has the words point, 2 and 4. */
typedef struct {
    HanoiName words[MAX_WORDS];
    int count;
} Phrase;

static bool names_long_option(const char *word)
{
    const size_t length = strspn(word, "abcdefghijklmnopqrstuvwxyz");
    for (Option option = 0; option < OPTIONS; option++)
        if (strlen(option_spec(option)->name) == length &&
            strncmp(word, option_spec(option)->name, length) == 0)
            return true;
    return false;
}

/* Copies one argument without its quotes, and returns the end of the copy. Word turns two dashes
 * into one long one. */
static char *copy_argument(const char **line, char *out)
{
    const char *const begin = out;
    bool quoted = false;
    for (uint32_t c; (c = hanoi_next_plain(line)) != 0 && (quoted || (c != ' ' && c != '\t'));) {
        if (c == '-' && out == begin && names_long_option(*line))
            *out++ = '-';
        if (c == '"' || c == '\'')
            quoted = !quoted;
        else
            out += hanoi_utf8_put(out, c);
    }
    *out = '\0';
    return out;
}

/* The length of the longest solution that is known without a search. */
static uint64_t last_move(const Scene *scene)
{
    const HanoiBoard *start = scene->puzzle.start;
    uint64_t count = 0;
    if (scene->loaded.program && scene->at > 0)
        return hanoi_program_run(scene->loaded.program, start->height, HANOI_MAX_RUN).moves;
    if (scene->puzzle.kind == HANOI_PUZZLE_BOARD)
        return hanoi_board_distance(start);
    if (scene->puzzle.kind == HANOI_PUZZLE_TREE || scene->lineup == LINEUP_BOTH)
        return hanoi_pruned_count(start);
    hanoi_count((HanoiTask){lineup_strategy(scene->lineup), start->arity, start->height}, &count,
                NULL);
    return count;
}

bool slide_scene_read(Scene *scene, const char *line, Opener opener, HanoiError *error)
{
    const char *arguments[MAX_ARGUMENTS];
    int count = 0;
    char *const copy = hanoi_allocate(strlen(line) + 1, 4);
    for (char *out = copy; *line && count < MAX_ARGUMENTS;) {
        arguments[count] = out;
        out = copy_argument(&line, out) + 1;
        count += arguments[count][0] != '\0';
    }
    Options options;
    *scene = (Scene){0};
    const bool read =
        options_parse_for(&options, COMMAND_SLIDE, false, count, arguments, error) &&
        scene_from_options(scene, &options, opener, error) &&
        (!*line ||
         hanoi_fail(error, "the scene has more than the limit of %d arguments", MAX_ARGUMENTS)) &&
        (scene->at <= last_move(scene) || options_refuse_move(&options, last_move(scene), error));
    options_free(&options);
    free(copy);
    return read;
}

static bool next_phrase(const char **text, Phrase *phrase, HanoiError *error)
{
    *phrase = (Phrase){0};
    size_t length = 0;
    for (uint32_t c; (c = hanoi_next_plain(text)) != 0 && c != ';';) {
        if (c < 0x80 && strchr(" \t(),>", (int)c)) {
            length = 0;
            continue;
        }
        phrase->count += length == 0;
        if (phrase->count > MAX_WORDS || length + 5 > sizeof(HanoiName))
            return hanoi_fail(error, "the cue is too long");
        length += hanoi_utf8_put(phrase->words[phrase->count - 1].text + length, c);
    }
    return true;
}

/* Whether the phrase has this name, and from `least` to `most` arguments. */
static bool is(const Phrase *phrase, const char *name, int least, int most)
{
    return strcmp(phrase->words[0].text, name) == 0 && phrase->count > least &&
           phrase->count <= most + 1;
}

static bool read_number(const HanoiName *word, int most, int *number, HanoiError *error)
{
    const char *text = word->text;
    uint64_t value;
    if (!hanoi_read_number(&text, &value) || *text || value < 1 || value > (uint64_t)most)
        return hanoi_fail(error, "'%s' is no number from 1 to %d",
                          hanoi_printable(word->text, 24).text, most);
    *number = (int)value;
    return true;
}

/* Reads the phrase's words from `first` on as positions of the slide's board. */
static bool read_positions(const Slide *slide, const Phrase *phrase, int first,
                           HanoiPosition *positions, HanoiError *error)
{
    const HanoiBoard *board = slide->scene.puzzle.start;
    for (int i = first; i < phrase->count; i++) {
        HanoiPosition *position = &positions[i - first];
        if (!hanoi_position_parse(phrase->words[i].text, board->arity, position, error))
            return false;
        if (position->place > board->places || position->depth >= board->height)
            return hanoi_fail(error, "this board has no position %s", phrase->words[i].text);
    }
    return true;
}

static Cue *cue_of(Slide *slide)
{
    return &slide->steps[slide->step_count - 1].cue;
}

static bool refuse_mixing(HanoiError *error)
{
    return hanoi_fail(error,
                      "a slide either follows its procedure, with step, play, skip and over, or "
                      "makes moves of its own");
}

static bool begin_story(Slide *slide, HanoiError *error)
{
    Scene *scene = &slide->scene;
    if (scene->loaded.program)
        return refuse_mixing(error);
    for (int i = 0; i < slide->step_count; i++)
        if (slide->steps[i].cue.going != GO_NOWHERE || slide->steps[i].cue.rewinds)
            return refuse_mixing(error);
    const bool has_procedure =
        scene->puzzle.kind == HANOI_PUZZLE_FULL && scene->lineup != LINEUP_RULE;
    HanoiPlan *whole =
        has_procedure ? hanoi_plan_procedure(scene->puzzle.start, lineup_strategy(scene->lineup))
                      : hanoi_plan_new(scene->puzzle.start);
    const bool reaches = scene->at <= whole->length;
    scene->list = (MoveList){hanoi_plan_prefix(whole, scene->at), .name = {"from the slide"}};
    scene->lineup = LINEUP_STORY;
    hanoi_plan_free(whole);
    return reaches || hanoi_fail(error, "moves of its own can only follow --at in t, f, g or h");
}

/* Move by move, so that a call whose trees do not stand ready is refused. */
static bool add_statement(Slide *slide, const HanoiCall *statement, HanoiError *error)
{
    HanoiPlan *plan = slide->scene.list.plan;
    if (statement->length > MAX_STORY_MOVES ||
        plan->length + statement->length > slide->scene.at + MAX_STORY_MOVES)
        return hanoi_fail(error, "the slide passes the limit of %d moves of its own",
                          MAX_STORY_MOVES);
    HanoiWalk walk;
    hanoi_walk_seek(&walk, &plan->recursion, statement, 0);
    do {
        HanoiError rule;
        if (hanoi_plan_add_move(plan, hanoi_walk_move(&walk), &rule) != HANOI_LEGAL)
            return hanoi_fail(error, "the cue makes an illegal move: %s", rule.text);
    } while (hanoi_walk_advance(&walk, &plan->recursion));
    Cue *cue = cue_of(slide);
    cue->going = statement->is_move && cue->going != GO_GLIDE ? GO_PLAY : GO_GLIDE;
    cue->moves += statement->length;
    if (slide->step_count == 1) { /* moves before the first step are done when the slide appears */
        slide->scene.at = plan->length;
        cue->going = GO_NOWHERE;
        cue->moves = 0;
    }
    return true;
}

static bool read_statement(Slide *slide, const Phrase *phrase, const HanoiStrategy *strategy,
                           HanoiError *error)
{
    if (slide->scene.lineup != LINEUP_STORY && !begin_story(slide, error))
        return false;
    const HanoiPlan *plan = slide->scene.list.plan;
    HanoiCall statement = {.is_move = true, .subtree = HANOI_NONE, .length = 1};
    int height = 0;
    if (strategy && !read_number(&phrase->words[1], plan->start->height, &height, error))
        return false;
    if (strategy)
        statement = hanoi_outer_call(&plan->recursion, *strategy, height);
    return read_positions(slide, phrase, strategy ? 2 : 1, statement.arguments, error) &&
           add_statement(slide, &statement, error);
}

static bool read_going(Slide *slide, const Phrase *phrase, Going going, int moves,
                       HanoiError *error)
{
    Cue *cue = cue_of(slide);
    if (slide->scene.lineup == LINEUP_STORY)
        return refuse_mixing(error);
    if (slide->step_count == 1)
        return hanoi_fail(error,
                          "a slide opens at rest: give the scene an --at, or make this a step");
    if (cue->going != GO_NOWHERE)
        return hanoi_fail(error, "a step takes only one of step, play, skip and over");
    if (phrase->count > 1 && !read_number(&phrase->words[1], INT32_MAX - 1, &moves, error))
        return false;
    cue->going = going;
    cue->moves = (uint64_t)moves;
    return true;
}

static bool read_arrow(Slide *slide, const Phrase *phrase, Arrow arrow, HanoiError *error)
{
    HanoiPosition ends[2] = {{0}};
    const bool read = read_positions(slide, phrase, 1, ends, error);
    cue_of(slide)->arrow = arrow;
    cue_of(slide)->move = (HanoiMove){ends[0], ends[1]};
    return read;
}

/* Whether the cell is a number as sums write them. So "2,5" is none, and is not taken for 25. */
static bool is_length(const char *cell)
{
    static const char digits[] = "0123456789";
    if (!hanoi_is_digit(*cell))
        return false;
    cell += strspn(cell, digits);
    while (*cell == ',' && strspn(cell + 1, digits) == 3)
        cell += strlen(",000");
    cell += *cell == '.' ? 1 + strspn(cell + 1, digits) : 0;
    return *cell == '\t' || *cell == '\0';
}

/* The second and third cells of a row are the lengths of its bars. */
static bool read_chart(Slide *slide, const Phrase *phrase, HanoiError *error)
{
    int rows = 0;
    if (slide->row_count < 2)
        return hanoi_fail(error, "a chart needs a table above it, with a header and rows");
    if (!read_number(&phrase->words[1], slide->row_count - 1, &rows, error))
        return false;
    for (const Words *row = slide->rows + 1; row < slide->rows + slide->row_count; row++) {
        const HanoiText cells = hanoi_unstyled(row->text);
        const char *cell = cells.text + strcspn(cells.text, "\t");
        for (int column = 2; column <= 3; column++, cell += strcspn(cell, "\t")) {
            cell += *cell == '\t';
            if (!is_length(cell))
                return hanoi_fail(
                    error,
                    "a chart's bars need numbers such as 1,365 or 2.5, and column %d of line %d "
                    "has '%s'",
                    column, row->line,
                    hanoi_printable(hanoi_text("%.*s", (int)strcspn(cell, "\t"), cell).text, 24)
                        .text);
        }
    }
    cue_of(slide)->chart_rows = rows;
    return true;
}

static bool read_phrase(Slide *slide, const Phrase *phrase, HanoiError *error)
{
    Cue *cue = cue_of(slide);
    const int arity = slide->scene.puzzle.start->arity;
    if (is(phrase, "chart", 1, 1))
        return read_chart(slide, phrase, error);
    if (!slide->has_board)
        return hanoi_fail(error, "a cue needs a board: put a line such as `hanoi-trees -s f` above "
                                 "it. " HOW_TO_BEGIN_WITH_CODE);
    if (is(phrase, "map", 0, 0))
        return cue->shows_map = true;
    if (is(phrase, "rewind", 0, 0))
        return (cue->rewinds = slide->scene.lineup != LINEUP_STORY) || refuse_mixing(error);
    if (is(phrase, "step", 0, 0))
        return read_going(slide, phrase, GO_PLAY, 1, error);
    if (is(phrase, "play", 0, 1))
        return read_going(slide, phrase, GO_PLAY, 0, error);
    if (is(phrase, "skip", 1, 1))
        return read_going(slide, phrase, GO_GLIDE, 0, error);
    if (is(phrase, "over", 0, 0))
        return read_going(slide, phrase, GO_OVER, 0, error);
    if (is(phrase, "point", 2, 2) || is(phrase, "try", 2, 2))
        return read_arrow(slide, phrase, is(phrase, "try", 2, 2) ? ARROW_TRY : ARROW_POINT, error);
    if (is(phrase, "watch", 1, 1))
        return read_number(&phrase->words[1], arity + 1, &cue->family, error);
    if (is(phrase, "mark", 1, MAX_MARKS)) {
        cue->mark_count = phrase->count - 1;
        return read_positions(slide, phrase, 1, cue->marks, error);
    }
    if (is(phrase, "move", 2, 2))
        return read_statement(slide, phrase, NULL, error);
    for (HanoiStrategy strategy = 0; (int)strategy < HANOI_STRATEGIES; strategy++) {
        const int arguments = 1 + hanoi_strategy_places(strategy, arity);
        if (is(phrase, (char[]){hanoi_strategy_letter(strategy), '\0'}, arguments, arguments))
            return read_statement(slide, phrase, &strategy, error);
    }
    return hanoi_fail(
        error,
        "'%s' with %s is no cue: there are step, play, play N, skip N, over, rewind, map, move(a, "
        "b), a call, "
        "point(a, b), try(a, b), mark(a, …), watch N and chart N. " HOW_TO_BEGIN_WITH_CODE,
        hanoi_printable(phrase->words[0].text, 24).text,
        hanoi_counted((uint64_t)phrase->count - 1, "argument").text);
}

bool cues_read(Slide *slide, const char *text, HanoiError *error)
{
    for (Phrase phrase; *text;)
        if (!next_phrase(&text, &phrase, error) ||
            (phrase.count > 0 && !read_phrase(slide, &phrase, error)))
            return false;
    return true;
}
