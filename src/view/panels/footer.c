#include "footer.h"

#include "typing.h"

#include <string.h>

enum { MAX_HINTS = 8 };

typedef struct {
    const char *key, *does;
    ActionKind action;
    const char *undoes; /* what a switch does once it is on */
} Hint;

/* The most useful first: the last ones are dropped where there is no room. */
static const Hint *hints_for(const Lesson *lesson)
{
    static const Hint page[MAX_HINTS] = {{"Esc", "close", ACTION_ESCAPE}};
    static const Hint numbers[MAX_HINTS] = {{"Esc", "close", ACTION_ESCAPE},
                                            {"[ ]", "height", ACTION_TALLER},
                                            {"M", "arity", ACTION_ARITY}};
    static const Hint hands_on[MAX_HINTS] = {{"←", "undo", ACTION_BACK},
                                             {"I", "hint", ACTION_HINT},
                                             {"P", "leave", ACTION_HANDS_ON},
                                             {"→", "best move", ACTION_FORWARD},
                                             {"V", "hide", ACTION_HIDE_ADVICE, "show"},
                                             {"A", "ancestors", ACTION_ANCESTOR_RULE}};
    static const Hint quiz[MAX_HINTS] = {{"1–4", "answer", ACTION_NONE},
                                         {"→", "go on", ACTION_FORWARD},
                                         {"Q", "leave", ACTION_QUIZ},
                                         {"Space", "skip ahead", ACTION_PLAY}};
    static const Hint code[MAX_HINTS] = {{"← →", "step", ACTION_FORWARD},
                                         {"O", "over", ACTION_OVER},
                                         {"U", "out", ACTION_OUT},
                                         {"C", "hide code", ACTION_CODE},
                                         {"Space", "play", ACTION_PLAY, "pause"}};
    static const Hint boards[MAX_HINTS] = {
        {"← →", "step", ACTION_FORWARD}, {"Space", "play", ACTION_PLAY, "pause"},
        {"+ −", "speed", ACTION_FASTER}, {"1–9", "height", ACTION_NONE},
        {"C", "code", ACTION_CODE},      {"P", "hands-on", ACTION_HANDS_ON}};
    if (lesson->page != PAGE_BOARDS)
        return lesson->page == PAGE_NUMBERS ? numbers : page;
    if (lesson->hands_on.on)
        return hands_on;
    if (lesson->quiz.on)
        return quiz;
    return lesson->look.code ? code : boards;
}

static HanoiText status_of(const Lesson *lesson, bool is_roomy)
{
    const HanoiBoard *board = lesson->puzzle.start;
    HanoiText status = hanoi_text("height %d", board->height);
    if (board->arity != 2)
        hanoi_text_add(&status, "  ·  arity %d", board->arity);
    else if (is_roomy && lesson->page == PAGE_BOARDS)
        hanoi_text_add(&status, "  ·  %s", hanoi_counted((uint64_t)board->node_count, "node").text);
    if (lesson->speed < 1)
        hanoi_text_add(&status, "  ·  %.2g s a move", 1 / lesson->speed);
    else if (lesson->speed < 1000)
        hanoi_text_add(&status, "  ·  %.4g move%s/s", lesson->speed, lesson->speed == 1 ? "" : "s");
    else
        hanoi_text_add(&status, "  ·  %s moves/s", hanoi_grouped((uint64_t)lesson->speed).text);
    return status;
}

/* Draws it at the right of the box if `draw`; returns its width either way. */
static float set_hint(const Canvas *canvas, Hint hint, Box box, bool draw)
{
    const Style key = text_style(canvas, FONT_SANS_BOLD, 1, canvas->theme->ink);
    const Style does = text_style(canvas, FONT_SANS, 1, canvas->theme->muted);
    /* The room is for the longer word, so that the hints stay put. */
    const bool is_on = hint.action == ACTION_PLAY ? canvas->lesson->playing
                                                  : canvas->lesson->hands_on.advice_hidden;
    const float key_width = text_width(canvas, key, hint.key) + 0.35f * canvas->unit;
    const float width = key_width + text_width(canvas, does, hint.undoes ? hint.undoes : hint.does);
    if (draw) {
        Box own = cut_right(&box, width);
        frame_hotspot(canvas->frame, (Hotspot){GESTURE_PRESS, own, 0, 0, {hint.action}});
        text_line(canvas, key, cut_left(&own, key_width), ALIGN_LEFT, hint.key);
        text_line(canvas, does, own, ALIGN_LEFT, hint.undoes && is_on ? hint.undoes : hint.does);
    }
    return width + 1.3f * canvas->unit;
}

void footer_draw(const Canvas *canvas, Box box)
{
    frame_box(canvas->frame, box, 0, canvas->theme->panel);
    box = box_inset(box, 1.4f * canvas->unit, 0);
    const HanoiText status = status_of(canvas->lesson, box.w > 58 * canvas->unit);
    cut_left(&box, text_line(canvas, text_style(canvas, FONT_SANS_BOLD, 1, canvas->theme->ink), box,
                             ALIGN_LEFT, status.text));
    cut_right(&box, set_hint(canvas, (Hint){"?", "all keys", ACTION_HELP}, box, true));
    const Hint *hints = hints_for(canvas->lesson);
    int count = 0;
    for (float room = box.w - canvas->unit; hints[count].key; count++) {
        room -= set_hint(canvas, hints[count], box, false);
        if (room < 0)
            break;
    }
    while (count-- > 0)
        cut_right(&box, set_hint(canvas, hints[count], box, true));
}

static HanoiText typed_text(const Lesson *lesson)
{
    const char *typed = lesson->typed.text;
    const char *gap = strchr(typed, ' ');
    if (lesson->jumping)
        return hanoi_text("Jump to move %s_  then Enter", typed);
    if (!gap)
        return hanoi_text("Move %s_  or Esc", typed);
    return hanoi_text("Move %.*s → %s_  then Enter", (int)(gap - typed), typed, gap + 1);
}

void footer_draw_message(const Canvas *canvas, Box footer)
{
    const Lesson *lesson = canvas->lesson;
    const HanoiText message = typing_is_open(lesson) ? typed_text(lesson) : lesson->notice;
    if (message.text[0] == '\0')
        return;
    const float unit = canvas->unit;
    const Style style = text_style(canvas, FONT_SANS_BOLD, 1.25f, canvas->theme->paper);
    const float width =
        fminf(text_width(canvas, style, message.text), canvas->frame->width - 8 * unit);
    const float height =
        LINE_SPACING * (float)(style.size * text_count_lines(canvas, style, message.text, width));
    /* Over the timeline, where it hides neither the nodes nor the keys. */
    const Box box = {(canvas->frame->width - width) / 2, footer.y - height - 0.3f * unit, width,
                     height};
    canvas->frame->floating = true;
    frame_box(canvas->frame, box_inset(box, -1.1f * unit, -0.25f * unit), 0.6f * unit,
              canvas->theme->ink);
    text_paragraph(canvas, style, box, ALIGN_CENTRE, message.text);
    canvas->frame->floating = false;
}
