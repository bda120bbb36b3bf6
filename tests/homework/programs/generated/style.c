#include "style.h"

static const Outlet printing = {.is_plain = true};

static void draw_parameters(Pen *pen, Style *style)
{
    static const char *const names[][5] = {{"n", "a", "b", "c", "d"},
                                           {"discs", "src", "dst", "aux", "spare"},
                                           {"height", "to", "via", "start", "N"}};
    style->names = names[draw(pen, HANOI_LENGTH(names))];
    style->places = pen->language != C && !style->container && draw(pen, 6) == 0 ? 4 : 3;
    for (int i = 0; i <= style->places; i++) {
        const int other = style->places == 3 ? draw(pen, i + 1) : i;
        style->order[i] = style->order[other];
        style->order[other] = i;
    }
}

static void draw_moves(Pen *pen, Style *style)
{
    const int kind = draw(pen, 10);
    style->outlet = kind < 4 ? draw_outlet(pen) : &printing;
    if (kind >= 7 && pen->language != C) {
        style->container = draw_container(pen);
        style->end = draw(pen, 3) == 0;
        style->has_named_pegs = draw(pen, 2);
        style->has_picture = draw(pen, 4) == 0;
    }
    const char *add_move = style->outlet->add_move;
    if (add_move && !strstr(add_move, "@m")) {
        style->wording = (Wording){"@a, @b", true};
    } else if (style->outlet->takes_records && draw(pen, 2)) {
        style->wording = draw_record(pen);
    } else {
        style->wording = draw_sentence(pen);
        style->format = draw_format(pen, !add_move);
    }
    style->has_helper = !add_move && draw(pen, 3) == 0;
    if ((!style->container || style->has_named_pegs) && draw(pen, 6) == 0)
        style->trace = draw_trace(pen);
}

/* Whether the slip can be made in this style, in a program that still compiles. */
static bool is_possible(Language language, const Style *style, Slip slip)
{
    const Outlet *outlet = style->outlet;
    const bool is_typed = language != PYTHON && language != JAVASCRIPT;
    switch (slip) {
    case SLIP_NO_BRACES:
        return language != PYTHON && !style->container && !outlet->result;
    case SLIP_AT_ONE_HEIGHT:
        return !outlet->joiner;
    case SLIP_NO_RETURN:
        return !outlet->joiner || !is_typed;
    case SLIP_STRAY_RETURN:
        return language != JAVA && !outlet->joiner;
    case SLIP_BARE_RETURN:
    case SLIP_NO_LAST_RETURN:
        return outlet->result && !is_typed;
    case SLIP_RESULT_DROPPED:
        return outlet->add_call || outlet->joiner;
    case SLIP_OTHER_END:
        return style->container != NULL;
    case SLIP_DISC_STAYS:
        return style->container && style->container->ends[style->end].drop;
    case SLIP_COPIES:
        return style->container && !style->has_named_pegs;
    default:
        return true;
    }
}

static Style draw_any_style(Pen *pen)
{
    Style style = {.slip = NO_SLIP};
    draw_moves(pen, &style);
    draw_parameters(pen, &style);
    if (style.outlet->joiner)
        style.form = (Form)draw(pen, GUARDED_CALLS);
    else
        style.form = (Form)draw(pen, strstr(style.wording.pattern, "@n") ? CALL_AT_ONE : FORMS);
    style.has_aliases = draw(pen, 5) == 0;
    style.has_reference = style.has_aliases && pen->language == CPP &&
                          ((style.container && !style.has_named_pegs) || draw(pen, 3) == 0);
    style.has_locals = draw(pen, 2);
    style.counts = draw(pen, 4) == 0;
    style.victim = draw(pen, 4);
    if (draw(pen, 3) == 0)
        return style;
    /* The slips that need a style of their own would otherwise be rare. */
    const int first =
        (style.container || style.outlet->add_call) && draw(pen, 3) == 0 ? SLIP_STRAY_RETURN : 0;
    const Slip slip = (Slip)(first + draw(pen, NO_SLIP - first));
    style.slip = is_possible(pen->language, &style, slip) ? slip : SLIP_OPPOSITE;
    return style;
}

bool is_plain(const Style *style)
{
    if (!style->outlet->is_plain || style->has_reference ||
        (style->trace.pattern && !style->trace.is_plain) ||
        (style->container && (!style->container->is_plain || style->end != 0)))
        return false;
    if (style->slip == NO_SLIP)
        return style->wording.is_plain || !names_target_first(style->wording.pattern);
    return style->slip < PLAIN_SLIPS && style->wording.is_plain && style->form != CALL_AT_ONE &&
           style->places == 3 && !style->trace.pattern && !style->container &&
           !style->outlet->result && !style->outlet->parameter;
}

/* Most students write plainly, so an odd style is often drawn again. */
Style draw_style(Pen *pen)
{
    for (;;) {
        const Style style = draw_any_style(pen);
        if (is_plain(&style) || draw(pen, 4) == 0)
            return style;
    }
}
