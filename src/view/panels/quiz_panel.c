/* The quiz: its options on the board, and its question, answers and score below. */
#include "panel.h"

#include "base/arithmetic.h"

#include <string.h>

/* In units. */
static const float gap = 0.6f;
static const float label_units = 1.15f;
static const float beside_text = 4.4f; /* an option's badge, its margins and the gap */

static Action answer(int option)
{
    return (Action){ACTION_ANSWER, .value = (uint64_t)option};
}

/* A call in two lines, broken between two groups of arguments, so that the options line up. */
static HanoiText halved(HanoiText call)
{
    const char *middle = call.text + strlen(call.text) / 2;
    char *best = NULL;
    for (char *c = strchr(call.text, ' '); c; c = strchr(c + 1, ' '))
        if (!best || c - middle < middle - best)
            best = c;
    if (best)
        *best = '\n';
    return call;
}

/* The size of text, in units, at which every option fits this width in one line, or in two. */
static float fitting_size(const Canvas *canvas, float width, bool is_halved)
{
    const QuizDescription *quiz = &canvas->shown->quiz;
    int columns = 1;
    for (int i = 0; i < quiz->count; i++) {
        const HanoiText text = is_halved ? halved(quiz->options[i].text) : quiz->options[i].text;
        int column = 0;
        for (const char *c = text.text; *c; c++) {
            column = *c == '\n' ? 0 : column + hanoi_starts_character(*c);
            columns = HANOI_MAX(columns, column);
        }
    }
    return floorf(width / (MONO_ADVANCE * (float)columns)) / ceilf(canvas->unit);
}

/* The user's choice is filled with its tone, and the solution's is only outlined. */
static void draw_option(const Canvas *canvas, int index, Box box)
{
    const QuizOption *option = &canvas->shown->quiz.options[index];
    const Theme *theme = canvas->theme;
    const float unit = canvas->unit;
    const bool is_chosen = option->tone != TONE_NEUTRAL;
    const Colour patch = is_chosen ? theme_tone(theme, option->tone) : theme->panel;
    const Colour ink = is_chosen ? theme->paper : theme->ink;
    frame_box(canvas->frame, box, 0.4f * unit, patch);
    if (option->is_played && !is_chosen)
        frame_outline(canvas->frame, box, 0.4f * unit, 0.14f * unit, theme->ink);
    frame_button(canvas->frame, box, answer(index));
    box = box_inset(box, 0.4f * unit, 0);
    const Box badge = cut_left(&box, 2.5f * unit);
    const Style label = is_chosen ? text_style(canvas, FONT_SANS_BOLD, 1.35f, patch)
                                  : text_style(canvas, FONT_MONO_BOLD, label_units, theme->paper);
    text_badge(canvas, label, box_around(box_centre(badge), badge.w, 1.8f * unit), ink,
               option->label);
    cut_left(&box, 0.5f * unit);
    const bool is_halved = fitting_size(canvas, box.w, false) < 1;
    const float size = fminf(fitting_size(canvas, box.w, is_halved), is_halved ? 1.2f : 1.35f);
    const Style style = text_style(canvas, FONT_MONO_BOLD, size, ink);
    if (is_halved) { /* which leaves no room to tell its worth */
        text_paragraph(canvas, style, box, ALIGN_LEFT, halved(option->text).text);
        return;
    }
    box = box_around(box_centre(box), box.w, 3 * unit);
    if (!canvas->shown->quiz.is_open)
        text_line(canvas, text_style(canvas, FONT_SANS_BOLD, 1, is_chosen ? ink : theme->muted),
                  cut_bottom(&box, 1.25f * unit), ALIGN_LEFT, option->worth.text);
    text_line(canvas, style, box, ALIGN_LEFT, option->text.text);
}

/* With the code open, questions about moves and about calls take turns. Both get the rows that
 * calls need, so that the board keeps its size. */
static int options_across(const Canvas *canvas, float width)
{
    const int height = canvas->shown->puzzle->start->height;
    const float option = beside_text + fmaxf(0.62f * (float)(2 * height + 3), 8);
    if (!canvas->shown->look.code && width / canvas->unit + gap >= QUIZ_OPTIONS * option)
        return QUIZ_OPTIONS;
    const float room = (width + gap * canvas->unit) / 2 - beside_text * canvas->unit;
    return fitting_size(canvas, room, true) >= 1 ? 2 : 1;
}

static float option_height(const Canvas *canvas)
{
    return fmaxf(3.4f * canvas->unit, canvas->frame->finger);
}

/* The longest explanations need three lines of a narrow panel. */
static float question_height(const Canvas *canvas, float width)
{
    return (width < 45 * canvas->unit ? 4.3f : 3.2f) * canvas->unit;
}

static Claim claim(const Canvas *canvas, float width)
{
    const int rows = QUIZ_OPTIONS / options_across(canvas, width);
    const float options = (float)rows * (option_height(canvas) + 0.5f * canvas->unit);
    return (Claim){{width, question_height(canvas, width) + options}, {25 * canvas->unit, 0}};
}

static void draw_end(const Canvas *canvas, Box box)
{
    const QuizDescription *quiz = &canvas->shown->quiz;
    const Theme *theme = canvas->theme;
    const float unit = canvas->unit;
    const bool is_wide = box.w > 45 * unit;
    const Style words = text_style(canvas, FONT_SANS_BOLD, 1.45f, theme->paper);
    const float width = text_width(canvas, words, quiz->again) + 4 * unit;
    cut_bottom(&box, 0.5f * unit);
    box.w = fminf(box.w, 48 * unit); /* so that the button is not where a thumb has been going on */
    const Box spot = is_wide ? cut_right(&box, width) : cut_bottom(&box, option_height(canvas));
    const Box button = box_around(box_centre(spot), width, option_height(canvas));
    text_badge(canvas, words, button, theme->ink, quiz->again);
    frame_button(canvas->frame, button, (Action){ACTION_RESTART});
    cut_bottom(&box, is_wide ? 0 : 0.4f * unit);
    const Align align = is_wide ? ALIGN_LEFT : ALIGN_CENTRE;
    text_paragraph(canvas, text_muted(canvas, 1.25f),
                   cut_bottom(&box, (is_wide ? 1.7f : 2.8f) * unit), align, quiz->question.text);
    const Style large = text_bold(canvas, 3.5f);
    text_line(canvas, text_shrunk(canvas, large, quiz->score.text, box.w), box, align,
              quiz->score.text);
}

static void draw(const Canvas *canvas, Box grid)
{
    const QuizDescription *quiz = &canvas->shown->quiz;
    if (quiz->again) {
        draw_end(canvas, grid);
        return;
    }
    const float unit = canvas->unit;
    const int across = options_across(canvas, grid.w);
    const Box line = cut_top(&grid, question_height(canvas, grid.w));
    const Point step = {(grid.w + gap * unit) / (float)across, option_height(canvas) + 0.5f * unit};
    for (int i = 0; i < quiz->count; i++) {
        const int row = i / across;
        draw_option(canvas, i,
                    (Box){grid.x + step.x * (float)(i % across), grid.y + step.y * (float)row,
                          step.x - gap * unit, option_height(canvas)});
    }
    text_paragraph(canvas,
                   text_style(canvas, FONT_SANS_BOLD, 1.45f, theme_tone(canvas->theme, quiz->tone)),
                   line, ALIGN_LEFT, quiz->question.text);
}

static float span_of(const BoardView *view, HanoiMove move)
{
    return fabsf(board_foot(view, move.to).x - board_foot(view, move.from).x);
}

static float within_picture(const BoardView *view, HanoiPosition position, float shift)
{
    const Box room = box_inset(view->bounds, -0.4f * view->canvas->unit, 0);
    const float x = board_foot(view, position).x;
    return clamp(x + shift, room.x, room.x + room.w) - x;
}

/* Longer paths run above shorter ones, and outside those with which they share an end, so that
 * they neither merge nor cross more than they must. */
static Detour detour_of(const BoardView *view, const QuizDescription *quiz, int option)
{
    const HanoiMove move = quiz->options[option].move;
    const float own = span_of(view, move);
    const float aside = copysignf(0.55f * view->canvas->unit,
                                  board_foot(view, move.to).x - board_foot(view, move.from).x);
    Detour detour = {0};
    for (int i = 0; i < quiz->count; i++) {
        const HanoiMove other = quiz->options[i].move;
        const bool is_below = i < option ? span_of(view, other) <= own : span_of(view, other) < own;
        const float outwards = is_below ? aside : -aside;
        detour.lift +=
            is_below ? stage_room_for_arrows(view->canvas, view->bounds) / (QUIZ_OPTIONS - 1) : 0;
        if (i != option && hanoi_same_position(other.from, move.from))
            detour.at_start -= 0.6f * outwards;
        if (i != option && hanoi_same_position(other.to, move.to))
            detour.at_end += outwards;
    }
    detour.at_start = within_picture(view, move.from, detour.at_start);
    detour.at_end = within_picture(view, move.to, detour.at_end);
    return detour;
}

/* The options' arrows are all grey, as other colours stand for sizes of nodes. */
static void mark_options(BoardView *view)
{
    const Canvas *canvas = view->canvas;
    const QuizDescription *quiz = &canvas->shown->quiz;
    Tag tags[QUIZ_OPTIONS];
    for (int i = 0; i < quiz->count; i++) {
        Flight flight;
        board_proposal(view, quiz->options[i].move, canvas->theme->base, detour_of(view, quiz, i),
                       &flight);
        const Point top = flight.points[FLIGHT_SAMPLES / 2];
        tags[i] = (Tag){top, top, hanoi_text("%s", quiz->options[i].label)};
    }
    tags_pin(view, tags, quiz->count, FONT_MONO_BOLD, label_units, canvas->theme->ink);
    if (canvas->frame->finger > 0) /* they may stand closer than a finger is wide */
        return;
    for (int i = 0; i < quiz->count && tags[i].box.w > 0; i++)
        frame_hotspot(canvas->frame,
                      (Hotspot){GESTURE_PRESS, tags[i].box, canvas->unit, 0, answer(i)});
}

/* What the chosen option was worth, on the path of its last move. */
static void mark_mistake(BoardView *view)
{
    const Canvas *canvas = view->canvas;
    const QuizOption *chosen = canvas->shown->quiz.options;
    while (chosen->tone != TONE_BAD)
        chosen++;
    const HanoiMove move = view->lane->last;
    Flight flight;
    board_flight(view, hanoi_board_node(view->board, move.to), board_foot(view, move.from),
                 board_foot(view, move.to), 0, &flight);
    board_dots(view, &flight, BOLD_DOT, canvas->theme->alert);
    const Point top = flight.points[FLIGHT_SAMPLES / 2];
    Tag tag = {top,
               {top.x, top.y - 1.3f * canvas->unit},
               hanoi_text("%s %s", chosen->label, chosen->worth.text)};
    tags_pin(view, &tag, 1, FONT_SANS_BOLD, 1.4f, canvas->theme->bad);
}

static void mark(BoardView *view)
{
    const QuizDescription *quiz = &view->canvas->shown->quiz;
    if (quiz->is_open && !quiz->is_about_calls)
        mark_options(view);
    else if (quiz->blames_last_move)
        mark_mistake(view);
}

const Panel quiz_panel = {SITE_BELOW, .claim = claim, .draw = draw, .mark = mark};
