#include "lecture_reader.h"

#include "base/allocation.h"
#include "block_words.h"
#include "cues.h"
#include "source.h"
#include "spans.h"

#include <stdlib.h>
#include <string.h>

static void drop_empty_chapter(Lecture *lecture)
{
    const int last = lecture->chapter_count - 1;
    if (last < 0 || lecture->chapters[last].first_slide < lecture->slide_count)
        return;
    warnings_add(lecture->warnings, lecture->chapters[last].name.line,
                 "this chapter has no slide, so it is left out");
    free(lecture->chapters[last].name.text);
    lecture->chapter_count--;
}

static bool add_chapter(LectureReader *reader, const char *text, HanoiError *error)
{
    Lecture *lecture = reader->lecture;
    drop_empty_chapter(lecture);
    if (lecture->chapter_count == MAX_CHAPTERS)
        return hanoi_fail(error, "the lecture passes the limit of %d chapters", MAX_CHAPTERS);
    Words name = {0};
    if (!words_add_line(reader, &name, text, "", error))
        return false;
    lecture->chapters[lecture->chapter_count++] = (Chapter){
        name.text ? name : words_named("Slides", reader->block->line), lecture->slide_count};
    return true;
}

static bool add_step(LectureReader *reader, HanoiError *error)
{
    Slide *slide = reader_slide(reader);
    const int most = slide_piles_up(slide) ? MAX_ROWS : MAX_STEPS;
    if (slide->step_count > most)
        return hanoi_fail(error, "the slide passes the limit of %d steps", most);
    slide->steps = hanoi_reserve(slide->steps, &reader->step_capacity,
                                 (size_t)slide->step_count + 1, sizeof(Step));
    slide->steps[slide->step_count++] = (Step){.words.line = reader->block->line};
    return true;
}

static bool add_slide(LectureReader *reader, HanoiError *error)
{
    Lecture *lecture = reader->lecture;
    if (lecture->chapter_count == 0 && !add_chapter(reader, "", error))
        return false;
    if (lecture->slide_count == MAX_SLIDES)
        return hanoi_fail(error, "the lecture passes the limit of %d slides", MAX_SLIDES);
    lecture->slides = hanoi_reserve(lecture->slides, &reader->slide_capacity,
                                    (size_t)lecture->slide_count + 1, sizeof(Slide));
    Slide *slide = &lecture->slides[lecture->slide_count++];
    *slide = (Slide){.chapter = lecture->chapter_count - 1};
    reader->is_in_slide = true;
    reader->step_capacity = 0;
    const char *text = reader->block->text;
    if (!slide_scene_read(&slide->scene, "", reader->opener, error) || !add_step(reader, error) ||
        !words_add_line(reader, &slide->heading, text, "", error))
        return false;
    if (!slide->heading.text && (text[strspn(text, " ")] || reader->block->is_lenient))
        slide->heading = words_named("Slide", reader->block->line); /* a picture was all of it */
    return slide->heading.text || hanoi_fail(error, "a slide needs a heading after its ###");
}

static bool refuse_second_body(HanoiError *error)
{
    return hanoi_fail(error, "a slide has one scene or one table, and that comes before its steps");
}

/* Ends the text at its first backtick, on one line, and returns what follows that. */
static char *cut_at_backtick(char *text)
{
    for (; *text && *text != '`'; text++)
        if (*text == '\n' || *text == '\r')
            *text = ' ';
    const bool has_more = *text != '\0';
    *text = '\0';
    return text + has_more;
}

static bool read_scene(LectureReader *reader, HanoiError *error)
{
    Slide *slide = reader_slide(reader);
    if (slide->has_board || slide->row_count > 0 || slide->step_count > 1)
        return refuse_second_body(error);
    const char *rest = cut_at_backtick(reader->block->text);
    if (rest[strspn(rest, "` \r")])
        reader_warn(reader,
                    "words on the line of a scene are not shown: give them a line of their own");
    Scene scene;
    slide->has_board = slide_scene_read(&scene, reader->block->text, reader->opener, error);
    scene_free(slide->has_board ? &slide->scene : &scene);
    if (slide->has_board)
        slide->scene = scene;
    return slide->has_board;
}

static const char *past_blanks(const char *text)
{
    return text + strspn(text, " \r\n");
}

/* One backtick begins a cue, and two begin code. */
static bool has_cue(const char *text)
{
    return text[0] == '`' && (text[1] != '`' || !spans_past_code(text));
}

static bool read_words(LectureReader *reader, HanoiError *error)
{
    const char *text = past_blanks(reader->block->text);
    if (has_cue(text)) {
        if (!strchr(text + 1, '`'))
            return hanoi_fail(error, "the cue lacks its closing `");
        HanoiText cue = hanoi_text("%s", text + 1);
        cut_at_backtick(cue.text);
        if (cues_read(reader_slide(reader), cue.text, error))
            text = strchr(text + 1, '`') + 1;
        else if (reader->is_lenient)
            reader_warn(reader, error->text);
        else
            return false;
    }
    Words more;
    return words_read(reader, text, &more, error) && words_add_to_step(reader, " ", more, error);
}

/* A point joins its step's words. One with a cue, or one too many, is a step of its own. */
static bool read_point(LectureReader *reader, HanoiError *error)
{
    const Block *block = reader->block;
    Slide *slide = reader_slide(reader);
    const char *text = past_blanks(block->text);
    if (has_cue(text) && (slide->has_board || slide->row_count > 0))
        return add_step(reader, error) && read_words(reader, error);
    Words more;
    if (!words_read(reader, text, &more, error))
        return false;
    const char *before = reader_last_words(reader)->text;
    const size_t length =
        words_count_characters(before, "") + words_count_characters(more.text, "");
    if (length > (slide_piles_up(slide) ? LINE_ROOM : WORDS_ROOM)) {
        reader_warn(reader,
                    "there is no room for this point in its step, so it is a step of its own");
        free(more.text);
        return add_step(reader, error) && read_words(reader, error);
    }
    reader->is_reshaped = true;
    const HanoiText mark = block->number < 0 ? hanoi_text("•") : hanoi_text("%d.", block->number);
    return words_add_to_step(reader, "\n", words_named(mark.text, block->line), error) &&
           words_add_to_step(reader, " ", more, error);
}

/* A slide has no place for a listing, but a short one can stand among its words. */
static bool read_code(LectureReader *reader, HanoiError *error)
{
    HanoiText code = {""};
    for (const char *line = past_blanks(reader->block->text); *line;
         line = past_blanks(strchr(line, '\n')))
        hanoi_text_add(&code, "%s%.*s", code.text[0] ? " ↵ " : "", (int)strcspn(line, "\n"), line);
    const bool is_line =
        slide_piles_up(reader_slide(reader)) && reader_slide(reader)->step_count > 1;
    if (words_count_characters(reader_last_words(reader)->text, "") +
            words_count_characters(code.text, "") >
        (is_line ? LINE_ROOM : WORDS_ROOM) * 3 /
            2) /* what only nearly fits is left to proofreading */
        return hanoi_fail(error, "there is no room for this code, so it is left out");
    if (strstr(code.text, "↵"))
        reader_warn(reader, "this code runs on in one paragraph, with ↵ for its line breaks");
    Words more;
    return words_read(reader, code.text, &more, error) &&
           words_add_to_step(reader, " ", more, error);
}

static bool read_row(LectureReader *reader, HanoiError *error)
{
    Slide *slide = reader_slide(reader);
    if (slide->has_board || slide->step_count > 1)
        return refuse_second_body(error);
    if (slide->row_count == MAX_ROWS)
        return hanoi_fail(error, "the table passes the limit of %d rows", MAX_ROWS);
    Words *row = &slide->rows[slide->row_count++];
    *row = words_named("", reader->block->line);
    char *cell = reader->block->text;
    for (int count = 0; *past_blanks(cell); count++) {
        char *end = cell;
        char *next = cell;
        while (*next && *next != '|') {
            next += next[0] == '\\' && next[1] == '|'; /* even within code */
            *end++ = *next++;
        }
        next += *next == '|';
        *end = '\0';
        if (count == MAX_CELLS)
            return hanoi_fail(error, "the table passes the limit of %d columns", MAX_CELLS);
        if (!words_add_line(reader, row, cell, count > 0 ? "\t" : "", error))
            return false;
        cell = next;
    }
    return true;
}

static bool read_note(LectureReader *reader, HanoiError *error)
{
    Words more;
    return words_read(reader, reader->block->text, &more, error) &&
           words_join(&reader_slide(reader)->notes, "\n", more, error);
}

/* Paragraphs under the title are the file's own preface. */
static bool pass_over(LectureReader *reader)
{
    const bool is_preface =
        reader->lecture->chapter_count == 0 && reader->block->kind == BLOCK_WORDS;
    if (!is_preface && !reader->has_warned)
        reader_warn(reader, "this is on no slide, and is not shown: a slide begins with ###");
    reader->has_warned |= !is_preface;
    return true;
}

/* A rule right under a slide's words makes a heading of them, which few mean. So it counts only if
 * it looks like one, and the slide does not go on. */
static void doubt_underlining(LectureReader *reader)
{
    Block *block = reader->block;
    const Block *next = block + 1;
    const char *stop = strrchr(block->text, '.');
    if (next < reader->blocks.items + reader->blocks.count && next->kind == BLOCK_SLIDE &&
        block->kind == BLOCK_CHAPTER && words_count_characters(block->text, "") <= LINE_ROOM &&
        (!stop || *past_blanks(stop + 1)))
        return;
    reader_warn(reader, "this is underlined like a heading, but is read as words of the slide");
    block->kind = BLOCK_WORDS;
}

static bool read_block(LectureReader *reader, HanoiError *error)
{
    const Block *block = reader->block;
    if (block->is_underlined && reader->is_in_slide)
        doubt_underlining(reader);
    if (block->kind <= BLOCK_SLIDE)
        reader->is_in_slide = reader->has_warned = reader->is_lenient = false;
    reader->is_lenient |= block->is_lenient && block->kind != BLOCK_SLIDE;
    if (block->kind > BLOCK_SLIDE && !reader->is_in_slide)
        return pass_over(reader);
    switch (block->kind) {
    case BLOCK_TITLE:
        if (!reader->lecture->title.text)
            return words_add_line(reader, &reader->lecture->title, block->text, "", error);
        reader_warn(reader,
                    "only the first # is the title: a chapter begins with ##, a slide with ###");
        return true;
    case BLOCK_CHAPTER:
        return add_chapter(reader, block->text, error);
    case BLOCK_SLIDE:
        return add_slide(reader, error);
    case BLOCK_SCENE:
        return read_scene(reader, error);
    case BLOCK_WORDS:
        return read_words(reader, error);
    case BLOCK_CODE:
        return read_code(reader, error);
    case BLOCK_STEP:
        return add_step(reader, error) && read_words(reader, error);
    case BLOCK_POINT:
        return read_point(reader, error);
    case BLOCK_ROW:
        return read_row(reader, error);
    case BLOCK_NOTE:
        return read_note(reader, error);
    }
    return true;
}

static bool read_blocks(LectureReader *reader, HanoiFault *fault)
{
    bool is_chapter_lenient = false;
    for (size_t i = 0; i < reader->blocks.count; i++) {
        const Block *block = reader->block = &reader->blocks.items[i];
        reader->is_reshaped = block->is_lenient;
        HanoiError error;
        if (!read_block(reader, &error)) {
            if (!reader->is_lenient)
                return hanoi_fault_at(fault, (uint64_t)block->line, 0, "%s", error.text);
            reader_warn(reader, error.text);
        }
        if (block->kind == BLOCK_CHAPTER)
            is_chapter_lenient = reader->is_reshaped;
        if (reader->is_in_slide)
            reader_slide(reader)->is_lenient |= reader->is_reshaped || is_chapter_lenient;
    }
    return true;
}

static Lecture *read_source(Source *source, Opener opener, HanoiFault *fault)
{
    Lecture *lecture = hanoi_allocate(1, sizeof *lecture);
    lecture->warnings = hanoi_allocate(1, sizeof *lecture->warnings);
    if (source->recoded_line > 0)
        warnings_add(lecture->warnings, source->recoded_line,
                     "this is not UTF-8, and was read as Windows-1252: save the file as UTF-8");
    LectureReader reader = {lecture, opener, blocks_read(source->text, lecture->warnings)};
    const bool is_good =
        read_blocks(&reader, fault) &&
        (lecture->slide_count > 0 ||
         hanoi_fault_at(fault, source->lines, 0, "there is no slide, which begins with ###"));
    blocks_free(&reader.blocks);
    free(source->text);
    if (!is_good) {
        lecture_free(lecture);
        return NULL;
    }
    drop_empty_chapter(lecture);
    return lecture;
}

Lecture *lecture_read(FILE *file, Opener opener, HanoiFault *fault)
{
    Source source;
    return source_read(&source, file, fault) ? read_source(&source, opener, fault) : NULL;
}

Lecture *lecture_built_in(void)
{
    Source source;
    return source_of_text(&source, (const char *)lecture_file->bytes, NULL)
               ? read_source(&source, (Opener){0}, NULL)
               : NULL;
}
