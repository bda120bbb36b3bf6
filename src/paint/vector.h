/* Frames as drawings that scale. Text stays text, whatever characters it holds. */
#ifndef VECTOR_H
#define VECTOR_H

#include "slides/lecture.h"
#include "view/frame/frame.h"

#include <stdio.h>

void svg_write(const Frame *frame, FILE *out);

/* For \input in a document that loads TikZ, where it takes the line's width. It also compiles on
 * its own. */
void tikz_write(const Frame *frame, FILE *out);

/* The picture alone, for use in a larger document. */
void tikz_write_picture(const Frame *frame, FILE *out);

/* A lecture as a Beamer document: a frame a slide, an overlay a step, and the notes. Headings and
 * words are text, which can be edited there. */
void beamer_begin(FILE *out);

/* Steps must come in order. `picture` is what lies under the words. */
void beamer_write_step(const Lecture *lecture, int slide, int step, const Frame *picture,
                       FILE *out);
void beamer_end(FILE *out);

/* Adds a warning to the lecture for each text with a character that pdflatex cannot print. */
void beamer_proofread(const Lecture *lecture);

/* For a preamble: outline fonts that have the letters of most languages of Europe. */
#define TEX_FONTS "\\IfFileExists{lmodern.sty}{\\usepackage[T1]{fontenc}\\usepackage{lmodern}}{}\n"

/* A character that pdflatex cannot print is written as its number: [U+0416]. */
bool tex_can_print(uint32_t character);

/* Nothing in the styled text can act as a command, and it needs no package. In a text that is bold
 * already, what is strong is underlined. */
void tex_write_text(const char *text, bool is_bold, FILE *out);

#endif
