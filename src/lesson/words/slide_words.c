#include "words.h"

#include "base/arithmetic.h"
#include "base/styled.h"
#include "game/rules.h"

#include <stdlib.h>
#include <string.h>

static bool asks_the_rules(const Slide *slide)
{
    for (int i = 0; i < slide->step_count; i++)
        if (slide->steps[i].cue.arrow == ARROW_TRY)
            return true;
    return false;
}

static bool has_moves(const Slide *slide)
{
    for (int i = 0; i < slide->step_count; i++)
        if (slide->steps[i].cue.going != GO_NOWHERE)
            return true;
    return false;
}

/* Takes away what the slide does not need. A board with triangles or with the proof's bound is
 * about trees of any height, so it has no count of moves. */
static void pare_down(const Slide *slide, const Description *description, Role role,
                      BoardDescription *board)
{
    const bool is_story = slide->scene.lineup == LINEUP_STORY;
    const bool is_general = description->look.fold || slide->scene.look.bound;
    if (is_story || is_general || description->slide.is_title || !has_moves(slide))
        board->heading_kind = description->board_count > 1 ? HEADING_BADGE : HEADING_NONE;
    board->code.has_stack &= !is_general;
    if (is_general || description->slide.is_title)
        board->result = (Result){{""}};
    if (role == ROLE_T || role == ROLE_F) /* "optimal" is yet to be shown */
        board->heading = (HanoiText){""};
    if (description->board_count == 1) { /* the class may not have met t and f yet */
        board->badge = NULL;
        board->result.comparisons = (HanoiText){""};
    }
    board->marks_last_move &= role != ROLE_BEFORE;
    /* The total would answer the slide's question. */
    board_words_hide_total(board);
    const bool is_program = role == ROLE_PROGRAM;
    board->caption_need = asks_the_rules(slide) || is_program ? CAPTION_NEEDED : CAPTION_NONE;
    if (!is_program || !board->caption.alarming)
        board->caption = (Caption){{""}};
    board->last_was_foreign &= !is_general;
    if (!description->look.verdict) /* a later slide is to reveal it */
        board->code.faulty_line = 0;
}

static void show_cue(const Cue *cue, bool is_at_rest, BoardDescription *board)
{
    Pointing *pointing = &board->pointing;
    pointing->family = cue->family;
    board->shows_goal &= cue->family == 0;   /* it would outshine the faded nodes */
    if (!is_at_rest || pointing->is_refused) /* a program's illegal move comes first */
        return;
    HanoiError rule;
    pointing->is_refused =
        cue->arrow == ARROW_TRY && hanoi_board_judge(board->nodes, cue->move, &rule) != HANOI_LEGAL;
    if (pointing->is_refused)
        board->caption = (Caption){hanoi_sentence(rule.text), .alarming = true};
    pointing->has_arrow = cue->arrow != ARROW_NONE &&
                          hanoi_board_size_at(board->nodes, cue->move.from) > 0 &&
                          hanoi_board_slot(board->nodes, cue->move.to) != HANOI_NONE;
    pointing->arrow = cue->move;
    pointing->mark_count = cue->mark_count;
    memcpy(pointing->marks, cue->marks, sizeof pointing->marks);
    if (cue->arrow != ARROW_NONE || cue->mark_count > 0)
        board->marks_last_move = false;
    board->shows_goal &= cue->arrow == ARROW_NONE;
}

_Static_assert((int)MAX_SLIDE_LINES == MAX_ROWS && (int)MAX_SLIDE_CELLS == MAX_CELLS &&
                   (int)MAX_SLIDE_STEPS == MAX_STEPS + 1 &&
                   (int)MAX_LISTED_CHAPTERS == MAX_CHAPTERS,
               "a description must hold whatever a lecture may");

static bool is_letter(uint32_t c)
{
    return c < 0x80 ? hanoi_is_letter((char)c) : c >= 0xC0 && c < 0x2000 && c != U'×' && c != U'÷';
}

/* "reason: left = right" is an equation, to be aligned at its =. A line with a word on the left, as
 * in "So x = 2", is plain text. */
static SlideLine argument_line(const char *text)
{
    const char *left = text;
    for (const char *colon = text; (colon = strstr(colon, ": ")) != NULL;)
        left = colon += 2;
    const char *equals = strstr(left, "= ");
    bool is_equation = equals && (equals == left || equals[-1] == ' ');
    int letters = 0;
    for (const char *c = left; is_equation && c < equals; is_equation = letters < 2)
        letters = is_letter(hanoi_utf8_next(&c)) ? letters + 1 : 0;
    return (SlideLine){text, is_equation, (size_t)(left - text),
                       is_equation ? (size_t)(equals - text) : 0};
}

static SlideLine table_line(const char *text)
{
    SlideLine line = {text};
    for (int bar = 0; bar < 2 && (text = strchr(text, '\t')) != NULL; bar++) {
        HanoiText figures = {""};
        for (text++; *text && *text != '\t'; text++)
            if (hanoi_is_digit(*text) || *text == '.')
                hanoi_text_add(&figures, "%c", *text);
        line.bars[bar] = strtod(figures.text, NULL);
    }
    return line;
}

static void add_table(const Slide *slide, int step, SlideDescription *said)
{
    int most_rows = 0;
    int rows = 0;
    for (int i = 0; i < slide->step_count; i++) {
        const int wanted = slide->steps[i].cue.chart_rows;
        most_rows = HANOI_MAX(most_rows, wanted);
        rows = wanted > 0 && i <= step ? wanted : rows;
    }
    said->body = most_rows > 0 ? BODY_CHART : BODY_TABLE;
    said->line_count = most_rows > 0 ? 1 + most_rows : slide->row_count;
    said->lines_revealed = most_rows > 0 ? 1 + rows : slide->row_count;
    for (int i = 0; i < said->line_count; i++)
        said->lines[i] = table_line(slide->rows[i].text);
}

SlideDescription slide_words_of_step(const Lecture *lecture, const Slide *slide, int step)
{
    SlideDescription said = {true, slide_is_title(lecture, slide), slide->heading.text,
                             slide_words(slide, step), .step_count = slide->step_count};
    for (int i = 0; i < slide->step_count; i++)
        said.words_by_step[i] = slide_words(slide, i);
    const HanoiText plain = hanoi_unstyled(said.words);
    said.is_question = plain.text[0] && plain.text[strlen(plain.text) - 1] == '?';
    if (slide->row_count > 0)
        add_table(slide, step, &said);
    if (!slide_piles_up(slide))
        return said;
    said.body = BODY_ARGUMENT;
    said.lines_revealed = step;
    for (const Step *line = slide->steps + 1; line < slide->steps + slide->step_count; line++)
        said.lines[said.line_count++] = argument_line(line->words.text ? line->words.text : "");
    return said;
}

static void list_chapters(const Lecture *lecture, int slide, ChaptersDescription *chapters)
{
    chapters->count = lecture->chapter_count;
    chapters->current = lecture->slides[slide].chapter;
    chapters->slide = slide;
    chapters->first_slides[lecture->chapter_count] = lecture->slide_count;
    for (int i = 0; i < lecture->chapter_count; i++) {
        chapters->names[i] = lecture->chapters[i].name.text;
        chapters->first_slides[i] = lecture->chapters[i].first_slide;
        chapters->beginnings[i] = hanoi_text("slide %d", lecture->chapters[i].first_slide + 1);
    }
}

void slide_words_describe(const Boards *boards, const Lecture *lecture, int slide, int step,
                          Description *description)
{
    const Slide *current = &lecture->slides[slide];
    description->title = hanoi_text("Trees of Hanoi: slide %d/%d, step %d/%d", slide + 1,
                                    lecture->slide_count, step + 1, current->step_count);
    description->footer.status =
        hanoi_text("%s  ·  %d of %d", lecture->chapters[current->chapter].name.text, slide + 1,
                   lecture->slide_count);
    description->slide = slide_words_of_step(lecture, current, step);
    list_chapters(lecture, slide, &description->chapters);
    description->verdict.failure.text[0] = '\0'; /* one idea a slide: the broken promise */
    description->verdict.is_on &= description->look.verdict; /* a later slide is to reveal it */
    /* Terms that no step fills in would tell the class how the proof ends. */
    description->look.bound &= has_moves(current);
    description->has_timelines = false;
    description->is_in_series = description->code_is_large = true;
    description->most_call_rows--; /* the slide's words take height */
    for (int i = 0; i < description->board_count; i++)
        pare_down(current, description, boards->lanes[i].role, &description->boards[i]);
    BoardDescription *last = &description->boards[description->board_count - 1];
    show_cue(&current->steps[step].cue, last->is_at_rest, last);
}
