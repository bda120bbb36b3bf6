/* Turns the Markdown of a block into a slide's words, within the room that a slide has. */
#ifndef BLOCK_WORDS_H
#define BLOCK_WORDS_H

#include "blocks.h"
#include "lecture_reader.h"

/* How far the reading of a lecture has come. */
typedef struct {
    Lecture *lecture;
    Opener opener;
    Blocks blocks;
    Block *block;
    size_t slide_capacity, step_capacity;
    bool is_in_slide; /* text anywhere else is only for those who read the file */
    bool has_warned;  /* of text outside a slide, since the last heading */
    bool is_lenient;  /* faults only warn: see Block. It lasts until the next heading. */
    bool is_reshaped; /* styles, entities or breaks may make the block wider or taller than typed */
} LectureReader;

static inline Slide *reader_slide(const LectureReader *reader)
{
    return &reader->lecture->slides[reader->lecture->slide_count - 1];
}

static inline Words *reader_last_words(const LectureReader *reader)
{
    return &reader_slide(reader)->steps[reader_slide(reader)->step_count - 1].words;
}

static inline void reader_warn(const LectureReader *reader, const char *what)
{
    warnings_add(reader->lecture->warnings, reader->block->line, what);
}

/* About how many characters a slide has room for: in one line, and in the words above a board. */
enum { LINE_ROOM = 55, WORDS_ROOM = 130 };

/* The visible characters before the first of `ends`. The text may be NULL. */
size_t words_count_characters(const char *text, const char *ends);

/* Both give words that are the caller's to free. A name is taken as it is, not as Markdown. */
bool words_read(LectureReader *reader, const char *text, Words *words, HanoiError *error);
Words words_named(const char *name, int line);

/* Both add `more` after any words that are there, with the gap between, and free it. */
bool words_join(Words *words, const char *gap, Words more, HanoiError *error);
bool words_add_to_step(LectureReader *reader, const char *gap, Words more, HanoiError *error);

/* Reads and adds Markdown to what has only one line: a heading or a cell. */
bool words_add_line(LectureReader *reader, Words *words, const char *text, const char *gap,
                    HanoiError *error);

#endif
