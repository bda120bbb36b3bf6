#include "heading.h"

#include "arithmetic.h"
#include "code_text.h"
#include "transport.h"

#include <string.h>

static HanoiText description_of(const Lesson *lesson, const Lane *lane)
{
    static const char *const words[] = {[ROLE_T] = "naive",
                                        [ROLE_F] = "optimal",
                                        [ROLE_PRUNED] = "pruned",
                                        [ROLE_YOU] = "hands-on"};
    const int trees = hanoi_board_trees(lane->head.board);
    if (lane->role == ROLE_G || lane->role == ROLE_H)
        return code_trees(trees, lane->head.board->arity);
    if (lane->role == ROLE_BEST || lane->role == ROLE_SHORTEST)
        return hanoi_text("%s", lane->proven ? "shortest" : "best found");
    return lane->role == ROLE_LIST ? lesson->list.name : hanoi_text("%s", words[lane->role]);
}

/* Returns the width that it took. */
static float draw_name(const Canvas *canvas, const Lane *lane, Box row)
{
    static const char *const badges[] = {"t", "f", "g", "h", "t", "✓", "✓", "list", "you"};
    const Theme *theme = canvas->theme;
    const bool unproven = lane->role == ROLE_BEST && !lane->proven;
    const char *badge = unproven ? "?" : badges[lane->role];
    const bool is_word = lane->role >= ROLE_LIST;
    const Style badge_style =
        text_style(canvas, FONT_MONO_BOLD, is_word ? 1.15f : 1.6f, theme->paper);
    const float side = 2.1f * canvas->unit;
    const Box patch =
        cut_left(&row, fmaxf(text_width(canvas, badge_style, badge) + 0.7f * canvas->unit, side));
    text_badge(canvas, badge_style, box_around(box_centre(patch), patch.w, side), theme->ink,
               badge);
    cut_left(&row, 0.6f * canvas->unit);
    const HanoiText description = description_of(canvas->lesson, lane);
    const Style style = text_style(canvas, FONT_SANS_BOLD, 1.55f, theme->ink);
    return row.x - patch.x +
           text_line(canvas, text_shrunk(canvas, style, description.text, row.w), row, ALIGN_LEFT,
                     description.text);
}

/* The move in the air or last made; empty if there is none to speak of. */
static HanoiText move_text(const Lesson *lesson, const Lane *lane)
{
    const Motion *motion = &lane->motion;
    const int arity = lane->head.board->arity;
    if (motion->kind == MOTION_BACK && lane_is_moving(lane))
        return text_of_move(motion->move, arity);
    if (lane->head.done == 0 || motion->kind == MOTION_GLIDE || transport_is_rushing(lesson))
        return (HanoiText){""};
    return text_of_move(lane->head.last, arity);
}

/* Sizes come from the longest text that can occur, so that nothing jitters as it changes. */
static float width_for(Style style, size_t characters)
{
    return MONO_ADVANCE * (float)style.size * (float)characters;
}

static Style mono_to_fit(const Canvas *canvas, Font font, float units, Colour colour,
                         size_t characters, float width)
{
    const float most = floorf(width / (MONO_ADVANCE * (float)characters)) / canvas->unit;
    return text_style(canvas, font, fminf(units, most), colour);
}

static size_t longest_move(const Lane *lane)
{
    return 2 * (size_t)lane->head.board->height + (lane->head.board->places > 9 ? 5 : 3);
}

static size_t longest_count(const Lane *lane)
{
    return strlen(hanoi_grouped(lane->head.plan->length).text);
}

static HanoiText total_text(const Lane *lane, const char *before)
{
    if (lane->role == ROLE_YOU)
        return hanoi_text("%s", lane->head.done == 1 ? "move " : "moves");
    if (solver_is_searching(lane->head.solver))
        return hanoi_text("%s?", before);
    return hanoi_text("%s%s", before, hanoi_grouped(lane->head.plan->length).text);
}

void heading_beside(const Canvas *canvas, const Lane *lane, Box *box)
{
    const Theme *theme = canvas->theme;
    const float unit = canvas->unit;
    const size_t characters = longest_move(lane);
    Box column = cut_left(box, (characters > 33 ? 14 : 10.6f) * unit);
    cut_left(box, 0.6f * unit);
    draw_name(canvas, lane, cut_top(&column, 2.5f * unit));
    cut_top(&column, 0.5f * unit);

    /* Both boards' counters get the size that the longer needs. */
    const size_t digits = strlen(hanoi_grouped(transport_length(canvas->lesson)).text);
    const Style count =
        mono_to_fit(canvas, FONT_MONO_BOLD, 3.8f, theme->ink, digits, column.w - 0.7f * unit);
    const Style total = text_style(canvas, FONT_MONO, 1.5f, theme->muted);
    Box row = cut_top(&column, 1.2f * (float)count.size);
    text_line(canvas, count, digits < 3 ? cut_left(&row, width_for(count, digits)) : row,
              digits < 3 ? ALIGN_RIGHT : ALIGN_LEFT, hanoi_grouped(lane->head.done).text);
    if (digits < 3) {
        cut_top(&row, 0.73f * (float)(count.size - total.size));
        cut_left(&row, 0.4f * unit);
    } else {
        row = cut_top(&column, 1.9f * unit);
    }
    const HanoiText of = total_text(lane, digits < 3 ? "/" : "of ");
    text_line(canvas, text_shrunk(canvas, total, of.text, row.w), row, ALIGN_LEFT, of.text);

    cut_top(&column, 0.5f * unit);
    HanoiText move = move_text(canvas->lesson, lane);
    const bool in_two = characters > 13;
    const Style style = mono_to_fit(canvas, FONT_MONO, 1.6f, theme->ink,
                                    in_two ? (characters + 1) / 2 : characters, column.w);
    char *gap = text_width(canvas, style, move.text) > column.w ? strchr(move.text, ' ') : NULL;
    if (gap)
        *gap = '\0';
    text_line(canvas, style, cut_top(&column, 1.3f * (float)style.size), ALIGN_LEFT, move.text);
    if (gap)
        text_line(canvas, style, cut_top(&column, 1.3f * (float)style.size), ALIGN_LEFT, gap + 1);
}

void heading_above(const Canvas *canvas, const Lane *lane, Box *box)
{
    const Theme *theme = canvas->theme;
    const float unit = canvas->unit;
    Box row = cut_top(box, 2.9f * unit);
    const HanoiText of = total_text(lane, "/");
    const size_t digits = HANOI_MAX(longest_count(lane), 2);
    const float spare = row.w - 9.5f * unit; /* beside the name */
    const Style total =
        mono_to_fit(canvas, FONT_MONO, 1.5f, theme->muted, strlen(of.text), 0.42f * spare);
    const Style count = mono_to_fit(canvas, FONT_MONO_BOLD, 2.4f, theme->ink, digits,
                                    spare - width_for(total, strlen(of.text)));
    Box total_box = cut_right(&row, width_for(total, strlen(of.text)));
    cut_top(&total_box, 0.73f * (float)(count.size - total.size));
    text_line(canvas, total, total_box, ALIGN_LEFT, of.text);
    cut_right(&row, 0.4f * unit);
    text_line(canvas, count, cut_right(&row, width_for(count, digits)), ALIGN_RIGHT,
              hanoi_grouped(lane->head.done).text);
    cut_right(&row, 0.5f * unit);

    /* Decided by the lane's width alone, so that two boards stay level. */
    const size_t longest_digits = strlen(hanoi_grouped(transport_length(canvas->lesson)).text);
    const bool shares_row =
        box->w > unit * (15.5f + 2.35f * (float)longest_digits + 0.66f * (float)longest_move(lane));
    Box name = row;
    name.w = fminf(
        row.w, shares_row ? row.w - 0.66f * unit * (float)longest_move(lane) - 1.8f * unit : row.w);
    cut_left(&row, draw_name(canvas, lane, name) + 0.5f * unit);
    if (shares_row)
        cut_right(&row, 1.2f * unit);
    else
        row = cut_top(box, 1.8f * unit);
    text_line(canvas, mono_to_fit(canvas, FONT_MONO, 1.5f, theme->ink, longest_move(lane), row.w),
              row, ALIGN_RIGHT, move_text(canvas->lesson, lane).text);
}
