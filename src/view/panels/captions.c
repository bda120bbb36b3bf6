#include "captions.h"

#include "call_stepping.h"
#include "code_text.h"
#include "hands_on.h"
#include "pieces.h"
#include "scenes.h"
#include "transport.h"

typedef struct {
    HanoiText text;
    bool alarming;
} Caption;

float captions_height(const Canvas *canvas, float width)
{
    const Lesson *lesson = canvas->lesson;
    if (!lesson->look.code && !lesson->look.family && !lesson->hands_on.on &&
        lesson->scene != SCENE_LIST && lesson->puzzle.kind != HANOI_PUZZLE_TREE)
        return 0;
    const bool is_alone = lesson_shown(lesson).count == 1;
    const float lines = width < 26 * canvas->unit && !lesson->look.code ? 4 : 2;
    if (width > 45 * canvas->unit && !is_alone && !lesson->look.code && lesson->scene != SCENE_LIST)
        return 1.8f * canvas->unit;
    return lines * LINE_SPACING * (is_alone ? 1.4f : 1.04f) * canvas->unit;
}

static void add_advice(const Lesson *lesson, HanoiText *text)
{
    const HandsOn *hands_on = &lesson->hands_on;
    const Advice *advice = &hands_on->advice;
    HanoiMove hint;
    if (hands_on->hint_shown && advice_move(advice, hands_on_attempt(hands_on), &hint))
        hanoi_text_add(text, "Hint: %s. ", text_of_move(hint, lesson->puzzle.start->arity).text);
    if (hands_on->advice_hidden)
        return;
    if (advice->state == ADVICE_UNPROVED)
        hanoi_text_add(text,
                       "The fewest moves from here are not known: too many boards to search.");
    else if (advice->state == ADVICE_SEARCHING)
        hanoi_text_add(text, "Searching for the fewest moves from here…");
    else
        hanoi_text_add(text, "Fewest still needed: %s.", hanoi_grouped(advice->fewest).text);
    if (advice->state == ADVICE_KNOWN && advice->knows_before && !lesson->playing)
        hanoi_text_add(text, advice->fewest < advice->fewest_before ? " That move was a best one."
                                                                    : " That move was wasted.");
}

static Caption hands_on_caption(const Lesson *lesson, const Lane *lane)
{
    const HandsOn *hands_on = &lesson->hands_on;
    const Advice *advice = &hands_on->advice;
    if (hands_on->refusal.text[0])
        return (Caption){hanoi_sentence(hands_on->refusal.text), true};
    Caption caption = {{""}, false};
    if (!lesson_is_solved(lesson, lane)) {
        add_advice(lesson, &caption.text);
        caption.alarming = !hands_on->advice_hidden && advice->state == ADVICE_KNOWN &&
                           advice->knows_before && advice->fewest >= advice->fewest_before;
    }
    const char *gap = caption.text.text[0] ? "\n" : "";
    if (lane->head.board->ancestor_rule)
        hanoi_text_add(&caption.text,
                       "%sAncestor rule: a node may only stand on its own ancestors.", gap);
    else if (!hands_on_attempt(hands_on)->touched && !lesson_is_solved(lesson, lane))
        hanoi_text_add(&caption.text, "%sDrag a leaf, or type its move and press Enter.", gap);
    else if (!hands_on_attempt(hands_on)->touched)
        hanoi_text_add(&caption.text, "Home goes back to the start, for you to try.");
    return caption;
}

static Caption list_caption(const Lesson *lesson, const Lane *lane)
{
    if (!playhead_at_end(&lane->head) ||
        (lesson_is_solved(lesson, lane) && !lesson->list.illegal.text[0]))
        return (Caption){{""}, false};
    if (lesson->list.illegal.text[0])
        return (Caption){hanoi_sentence(lesson->list.illegal.text), true};
    return (Caption){{"The list ends here, short of the goal."}, true};
}

static Caption family_caption(const Lesson *lesson, const Lane *lane)
{
    if (lesson->puzzle.start->arity == 1)
        return (Caption){{"A tower has one family only: M changes the arity."}, false};
    if (!board_shows_families(lesson))
        return (Caption){{"A board from mid-game does not tell where its nodes came from."}, false};
    if (pieces_last_was_foreign(lesson, lane))
        return (Caption){
            hanoi_text("Move %s puts a node on one that is not its ancestor. t never does.",
                       hanoi_grouped(lane->head.done).text),
            true};
    if (lane->survey.foreign_moves == 0)
        return (Caption){{"Every node stays on its own ancestors."}, false};
    return (Caption){hanoi_text("A node goes on one that is not its ancestor in %s, marked below.",
                                hanoi_counted(lane->survey.foreign_moves, "move").text),
                     false};
}

static HanoiText search_text(const Lane *lane)
{
    const SearchProgress progress = solver_progress(lane->head.solver);
    return hanoi_text("Searching: %s boards seen, at least %s.",
                      hanoi_grouped(progress.boards).text,
                      hanoi_counted(progress.at_least, "move").text);
}

static HanoiText tree_text(const Lesson *lesson, const Lane *lane)
{
    HanoiText text = {""};
    if (lane->role == ROLE_BEST)
        text = hanoi_text("%s, %s. ", hanoi_counted(lane->head.plan->length, "move").text,
                          lane->proven ? "proven shortest" : "not proven shortest");
    if (lane == lesson->lanes && lesson->scene != SCENE_LIST && !lesson->look.slide)
        hanoi_text_add(&text, scenes_can_edit(lesson)
                                  ? "Click a node to prune it, or a + to grow one."
                                  : "Home goes back to prune or regrow the tree.");
    return text;
}

static HanoiText call_text(const Canvas *canvas, const Lane *lane, Box box)
{
    CallStack stack;
    lane_stack(lane, &stack);
    const HanoiCall *call = &stack.walk.levels[stack.selected];
    const HanoiText real = code_sentence(call, lane->head.board->arity, true);
    const Style smallest = text_style(canvas, FONT_SANS, 1, canvas->theme->ink);
    const int lines = text_count_lines(canvas, smallest, real.text, box.w);
    if ((float)(lines * smallest.size) * LINE_SPACING <= box.h + 0.05f * canvas->unit)
        return real;
    return code_sentence(call, lane->head.board->arity, false);
}

static Caption caption_of(const Canvas *canvas, const Lane *lane, Box box)
{
    const Lesson *lesson = canvas->lesson;
    if (lane->role == ROLE_YOU)
        return hands_on_caption(lesson, lane);
    if (lane->role == ROLE_LIST && list_caption(lesson, lane).alarming)
        return list_caption(lesson, lane);
    if (solver_is_searching(lane->head.solver))
        return (Caption){search_text(lane), false};
    if (lesson->look.code && lane_has_calls(lane))
        return (Caption){
            transport_is_rushing(lesson) ? (HanoiText){""} : call_text(canvas, lane, box), false};
    if (lesson->look.family)
        return family_caption(lesson, lane);
    if (lesson->puzzle.kind == HANOI_PUZZLE_TREE && lane->role != ROLE_LIST)
        return (Caption){tree_text(lesson, lane), false};
    return (Caption){lane->role == ROLE_LIST ? lesson->list.name : (HanoiText){""}, false};
}

void captions_draw(const Canvas *canvas, const Lane *lane, Box box)
{
    const Caption caption = caption_of(canvas, lane, box);
    const float units = lesson_shown(canvas->lesson).count == 1 ? 1.25f : 1.15f;
    text_paragraph(canvas,
                   text_style(canvas, FONT_SANS, units,
                              caption.alarming ? canvas->theme->bad : canvas->theme->ink),
                   box, ALIGN_LEFT, caption.text.text);
}

typedef struct {
    HanoiText text;
    bool is_beaten;
} Comparisons;

static void add_comparison(Comparisons *all, uint64_t moves, uint64_t other, const char *name)
{
    HanoiText *text = &all->text;
    all->is_beaten |= moves > other;
    const char *gap = text->text[0] ? "\n" : "";
    if (moves == other)
        hanoi_text_add(text, "%sthe same as %s", gap, name);
    else if (moves > other)
        hanoi_text_add(text, "%s%s more than %s", gap, hanoi_grouped(moves - other).text, name);
    else
        hanoi_text_add(text, "%s%s fewer than %s", gap, hanoi_grouped(other - moves).text, name);
}

static Comparisons comparisons(const Lesson *lesson, const Lane *lane)
{
    const HanoiPuzzle *puzzle = &lesson->puzzle;
    const uint64_t moves = lane->head.done;
    const bool is_users = lane->role >= ROLE_LIST;
    Comparisons all = {{""}, false};
    if (puzzle->kind != HANOI_PUZZLE_BOARD && hanoi_board_trees(puzzle->start) == 1 &&
        lane->role != ROLE_T && lane->role != ROLE_PRUNED && lane->role != ROLE_G) {
        const uint64_t naive = hanoi_pruned_count(puzzle->start);
        add_comparison(&all, moves, naive, "t");
        if (!is_users && moves < naive)
            hanoi_text_add(&all.text, "\n%.0f%% saved",
                           floor(100 * (double)(naive - moves) / (double)naive + 0.5));
    }
    const Lane *best = &lesson->lanes[lesson_main_lane(lesson)];
    const char letter[] = {hanoi_strategy_letter(hanoi_shortest_strategy(puzzle->start)), '\0'};
    if (is_users && hanoi_puzzle_has_formula(puzzle, puzzle->start))
        add_comparison(&all, moves, hanoi_board_distance(puzzle->start),
                       puzzle->kind == HANOI_PUZZLE_BOARD ? "the shortest" : letter);
    else if (is_users && best->role == ROLE_BEST && best->head.plan->length > 0)
        add_comparison(&all, moves, best->head.plan->length,
                       best->proven ? "the shortest" : "the best found");
    return all;
}

void captions_draw_result(const Canvas *canvas, const Lane *lane, Box box)
{
    const float unit = canvas->unit;
    const Comparisons detail = comparisons(canvas->lesson, lane);
    const HanoiText headline = hanoi_text("✓ %s", hanoi_counted(lane->head.done, "move").text);
    const Style large = text_shrunk(
        canvas, text_style(canvas, FONT_SANS_BOLD, 2.3f, canvas->theme->ink), headline.text, box.w);
    const Style small = text_style(canvas, FONT_SANS_BOLD, clamp(box.w / unit / 11, 1, 1.6f),
                                   detail.is_beaten ? canvas->theme->muted : canvas->theme->good);
    const float head_height = LINE_SPACING * (float)large.size;
    const float detail_height =
        fminf(LINE_SPACING *
                  (float)(small.size * text_count_lines(canvas, small, detail.text.text, box.w)),
              box.h - head_height);
    cut_top(&box, (box.h - head_height - detail_height) / 2);
    text_line(canvas, large, cut_top(&box, head_height), ALIGN_CENTRE, headline.text);
    text_paragraph(canvas, small, cut_top(&box, detail_height), ALIGN_CENTRE, detail.text.text);
}
