#include "quiz_panel.h"

#include "tags.h"

static const char *subject_of(const Lane *lane)
{
    return lane->role <= ROLE_PRUNED ? lane_name(lane) : "this solution";
}

static HanoiText question_of(const Quiz *quiz, const Lane *lane)
{
    const char *subject = subject_of(lane);
    if (quiz->count == 0)
        return hanoi_text("%s", lane->head.done > 0 && playhead_at_end(&lane->head)
                                    ? "That was the last move."
                                    : "");
    if (!quiz->revealed)
        return hanoi_text("Move %s: which node does %s move, and where to?",
                          hanoi_grouped(quiz->done + 1).text, subject);
    const HanoiText move = text_of_move(lane->head.last, lane->head.board->arity);
    if (quiz->chosen < 0)
        return hanoi_text("The answer: %s plays %s.", subject, move.text);
    static const char *const verdicts[] = {"Right!", "Even shorter! But", "Just as short! But",
                                           "That is a longer way:", "Not this time:"};
    return hanoi_text("%s %s plays %s.", verdicts[quiz->worths[quiz->chosen]], subject, move.text);
}

static Colour option_colour(const Canvas *canvas, int option)
{
    return canvas->theme->nodes[1 + option];
}

static void draw_option(const Canvas *canvas, const Lane *lane, int option, Box box)
{
    static const char *const worths[] = {"", "even shorter", "just as short", "longer", ""};
    const Quiz *quiz = &canvas->lesson->quiz;
    const Theme *theme = canvas->theme;
    const float unit = canvas->unit;
    const OptionWorth worth = quiz->worths[option];
    const bool is_right = quiz->revealed && worth == OPTION_RIGHT;
    frame_box(canvas->frame, box, 0.4f * unit, is_right ? theme->highlight : theme->panel);
    if (quiz->revealed && option == quiz->chosen)
        frame_outline(canvas->frame, box, 0.4f * unit, 0.14f * unit, theme->ink);
    frame_hotspot(canvas->frame,
                  (Hotspot){GESTURE_PRESS, box, 0, 0, {ACTION_ANSWER, .value = (uint64_t)option}});
    box = box_inset(box, 0.5f * unit, 0.2f * unit);
    const Box badge = box_around(box_centre(cut_left(&box, 1.8f * unit)), 1.8f * unit, 1.8f * unit);
    text_badge(canvas, text_style(canvas, FONT_SANS_BOLD, 1.25f, theme->paper), badge, theme->ink,
               hanoi_text("%d", option + 1).text);
    frame_box(canvas->frame, (Box){badge.x, badge.y + badge.h + 0.1f * unit, badge.w, 0.25f * unit},
              unit, option_colour(canvas, option));
    cut_left(&box, 0.6f * unit);
    const HanoiText note =
        is_right ? hanoi_text("✓ what %s does", lane->role <= ROLE_PRUNED ? lane_name(lane) : "it")
                 : hanoi_text("%s", worths[worth]);
    if (quiz->revealed)
        text_line(canvas,
                  text_style(canvas, FONT_SANS_BOLD, 1,
                             worth < OPTION_LONGER ? theme->good : theme->muted),
                  cut_bottom(&box, 1.25f * unit), ALIGN_LEFT, note.text);
    const HanoiText move = text_of_move(quiz->options[option], lane->head.board->arity);
    text_line(canvas,
              text_shrunk(canvas, text_style(canvas, FONT_MONO_BOLD, 1.35f, theme->ink), move.text,
                          box.w),
              box, ALIGN_LEFT, move.text);
}

void quiz_panel_draw(const Canvas *canvas, const Lane *lane, Box *box)
{
    const Quiz *quiz = &canvas->lesson->quiz;
    const float unit = canvas->unit;
    const float option_width =
        unit * (4 + fmaxf(0.62f * (float)(2 * lane->head.board->height + 3), 8));
    const int across = box->w >= QUIZ_OPTIONS * option_width ? QUIZ_OPTIONS : 2;
    const int rows = QUIZ_OPTIONS / across;
    const Box grid = cut_bottom(box, 3.9f * unit * (float)rows);
    const float step = (grid.w + 0.6f * unit) / (float)across;
    for (int i = 0; i < quiz->count; i++) {
        const int row = i / across;
        draw_option(canvas, lane, i,
                    (Box){grid.x + step * (float)(i % across), grid.y + 3.9f * unit * (float)row,
                          step - 0.6f * unit, 3.4f * unit});
    }
    Box line = cut_bottom(box, 3.2f * unit);
    const Style small = text_style(canvas, FONT_SANS, 1, canvas->theme->muted);
    const Box score = cut_right(&line, 8.5f * unit);
    if (quiz->answered > 0)
        text_paragraph(canvas, small, score, ALIGN_RIGHT,
                       hanoi_text("%d of %d right\n%d just as short", quiz->right, quiz->answered,
                                  quiz->as_short)
                           .text);
    text_paragraph(canvas, text_style(canvas, FONT_SANS_BOLD, 1.45f, canvas->theme->ink), line,
                   ALIGN_LEFT, question_of(quiz, lane).text);
}

static float span_of(const BoardView *view, HanoiMove move)
{
    return fabsf(board_foot(view, move.to).x - board_foot(view, move.from).x);
}

/* Longer paths run above shorter ones, so that they neither merge nor cross more than they must. */
static float lift_of(const BoardView *view, const Quiz *quiz, int option)
{
    const float own = span_of(view, quiz->options[option]);
    int below = 0;
    for (int i = 0; i < quiz->count; i++) {
        const float other = span_of(view, quiz->options[i]);
        below += i < option ? other <= own : other < own;
    }
    return view->headroom * (float)below / (QUIZ_OPTIONS - 1);
}

void quiz_panel_mark(BoardView *view)
{
    const Canvas *canvas = view->canvas;
    const Quiz *quiz = &canvas->lesson->quiz;
    if (quiz->revealed)
        return;
    Tag tags[QUIZ_OPTIONS];
    canvas->frame->floating = true;
    for (int i = 0; i < quiz->count; i++) {
        Flight flight;
        board_proposal(view, quiz->options[i], option_colour(canvas, i), lift_of(view, quiz, i),
                       &flight);
        const Point top = flight.points[FLIGHT_SAMPLES / 2];
        tags[i] = (Tag){top, top, hanoi_grouped((uint64_t)i + 1)};
    }
    tags_pin(view, tags, quiz->count,
             text_style(canvas, FONT_SANS_BOLD, 1.3f, canvas->theme->paper), canvas->theme->ink);
    const float ring = 0.18f * canvas->unit;
    for (int i = 0; i < quiz->count && tags[i].box.w > 0; i++) {
        const Box box = tags[i].box;
        frame_outline(canvas->frame, box_inset(box, -ring, -ring), 0.24f * box.h + ring,
                      1.2f * ring, option_colour(canvas, i));
        frame_hotspot(
            canvas->frame,
            (Hotspot){GESTURE_PRESS, box, canvas->unit, 0, {ACTION_ANSWER, .value = (uint64_t)i}});
    }
}
