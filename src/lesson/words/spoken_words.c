#include "spoken_words.h"

#include "base/styled.h"

static void say(const char *words, FILE *out)
{
    if (words && words[0])
        fprintf(out, "%s\n", hanoi_unstyled(words).text);
}

static void say_keys(const Description *said, FILE *out)
{
    for (const KeyLine *line = said->keys; line->does; line++) {
        for (int i = 0; i < line->count; i++)
            fprintf(out, "%s ", line->keys[i].key.text);
        say(line->does, out);
    }
}

static void say_numbers(const NumbersDescription *numbers, FILE *out)
{
    for (HanoiStrategy strategy = HANOI_T; strategy <= HANOI_F; strategy++) {
        say(numbers->closed_forms[strategy].text, out);
        say(numbers->growths[strategy].text, out);
    }
}

static void say_board(const BoardDescription *board, FILE *out)
{
    HanoiText counter = hanoi_text("%s, %s", board->name, hanoi_counted(board->done, "move").text);
    if (board->tells_total)
        hanoi_text_add(&counter, " %s", board->after_count.text);
    if (board->move.text[0])
        hanoi_text_add(&counter, ": %s", board->move.text);
    if (board->heading_kind == HEADING_FULL)
        say(counter.text, out);
    say(board->result.headline.text, out);
    say(board->result.comparisons.text, out);
    say(board->caption.text.text, out);
    for (int i = 0; i < board->wishes.count; i++)
        say(board->wishes.items[i].text.text, out);
}

static void say_quiz(const QuizDescription *quiz, FILE *out)
{
    say(quiz->question.text, out);
    for (int i = 0; i < quiz->count; i++)
        fprintf(out, "%d: %s %s\n", i + 1, quiz->options[i].text.text, quiz->options[i].worth.text);
    say(quiz->score.text, out);
}

static void say_chapters(const ChaptersDescription *chapters, FILE *out)
{
    for (int i = 0; i < chapters->count; i++)
        fprintf(out, "%d: %s%s\n", i + 1, hanoi_unstyled(chapters->names[i]).text,
                i == chapters->current ? " (this one)" : "");
}

static void say_slide(const SlideDescription *slide, FILE *out)
{
    say(slide->heading, out);
    say(slide->words, out);
    for (int i = 0; i < slide->lines_revealed; i++)
        say(slide->lines[i].text, out);
}

static void say_verdict(const VerdictDescription *verdict, FILE *out)
{
    say(verdict->headline.text, out);
    say(verdict->failure.text, out);
    say(verdict->text.text, out);
}

static void say_sketch(const Sketch *sketch, FILE *out)
{
    say(sketch->caption.text, out);
    for (const SketchParameter *parameter = sketch->parameters;
         parameter < sketch->parameters + sketch->count; parameter++) {
        const char *held = parameter->has_triangle ? "a triangle" : "nothing";
        fprintf(out, "%s: %s", parameter->name, parameter->has_root ? "a root" : held);
        for (int leg = 0; leg < sketch->arity; leg++)
            if (parameter->legs[leg])
                fprintf(out, ", a triangle on %c", hanoi_leg_letters(sketch->arity)[leg]);
        fputc('\n', out);
    }
}

void spoken_words_write(const Description *said, FILE *out)
{
    say(said->footer.message.text, out);
    if (said->page == PAGE_HELP) {
        say_keys(said, out);
    } else if (said->page == PAGE_MENU) {
        for (int i = 0; i < said->menu_count; i++)
            say(said->menu[i].does, out);
    } else if (said->page == PAGE_NUMBERS) {
        say_numbers(&said->numbers, out);
    } else if (said->page == PAGE_CHAPTERS) {
        say_chapters(&said->chapters, out);
    } else {
        const SlideDescription *slide = &said->slide;
        if (slide->is_on)
            say_slide(slide, out);
        for (int i = 0; (!slide->is_on || slide->body == BODY_BOARDS) && i < said->board_count; i++)
            say_board(&said->boards[i], out);
        if (said->look.map) {
            say(said->map.legend.text, out);
            say(said->map.distance.text, out);
        }
        if (said->verdict.is_on)
            say_verdict(&said->verdict, out);
        if (said->worksheet.is_on && !said->worksheet.is_running)
            say_sketch(&said->worksheet.sketch, out);
        if (said->quiz.is_on)
            say_quiz(&said->quiz, out);
    }
}
