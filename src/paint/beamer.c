#include "vector.h"

#include "base/styled.h"

static void proofread(const Lecture *lecture, const Words *words)
{
    for (const char *text = words->text; text && *text;) {
        const char *begin = text;
        const uint32_t c = hanoi_utf8_next(&text);
        if (!tex_can_print(c)) {
            warnings_add(lecture->warnings, words->line,
                         hanoi_text("pdflatex cannot print '%.*s', which appears as [U+%04X]: use "
                                    ".svg or .png for such text",
                                    (int)(text - begin), begin, (unsigned)c)
                             .text);
            return;
        }
    }
}

void beamer_proofread(const Lecture *lecture)
{
    proofread(lecture, &lecture->title);
    for (const Slide *slide = lecture->slides; slide < lecture->slides + lecture->slide_count;
         slide++) {
        proofread(lecture, &lecture->chapters[slide->chapter].name);
        proofread(lecture, &slide->heading);
        proofread(lecture, &slide->notes);
        for (int i = 0; i < slide->row_count; i++)
            proofread(lecture, &slide->rows[i]);
        for (int i = 0; i < slide->step_count; i++)
            proofread(lecture, &slide->steps[i].words);
    }
}

static void write_argument(const char *command, const char *text, bool is_bold, FILE *out)
{
    fprintf(out, "%s{", command);
    tex_write_text(text, is_bold, out);
    fputs("}\n", out);
}

void beamer_begin(FILE *out)
{
    fputs("% Made by hanoi-trees. Run pdflatex on it.\n"
          "\\documentclass[aspectratio=169]{beamer}\n"
          "\\usepackage{tikz}\n" TEX_FONTS
          "% \\setbeameroption{show notes} % for the lecturer's copy\n"
          "\\setbeamertemplate{navigation symbols}{}\n"
          "\\setbeamertemplate{footline}{\\hfill\\insertframenumber\\kern3mm\\vskip2pt}\n"
          "\\setbeamersize{text margin left=3mm,text margin right=3mm}\n"
          "\\setbeamerfont{frametitle}{series=\\bfseries}\n"
          "\\setbeamercolor{frametitle}{parent=normal text}\n"
          "\\setbeamerfont{title}{size=\\huge,series=\\bfseries}\n",
          out);
}

static void begin_slide(const Lecture *lecture, int index, const Frame *picture, FILE *out)
{
    const Slide *slide = &lecture->slides[index];
    const Chapter *chapter = &lecture->chapters[slide->chapter];
    const Colour paper = picture->background;
    if (index == 0) {
        fprintf(
            out,
            "\\definecolor{paper}{RGB}{%d,%d,%d}\n\\setbeamercolor{normal text}{fg=%s,bg=paper}\n",
            paper.r, paper.g, paper.b, paper.g > 128 ? "black" : "white");
        write_argument("\\title",
                       hanoi_unstyled(lecture->title.text ? lecture->title.text : "").text, true,
                       out);
        fputs("\\begin{document}\n", out);
    }
    if (index == chapter->first_slide)
        write_argument("\n\\section", hanoi_unstyled(chapter->name.text).text, false, out);
    if (slide_is_title(lecture, slide)) {
        write_argument("\n\\begin{frame}[plain,c]\n\\begingroup\\centering\\usebeamerfont{title}",
                       slide->heading.text, true, out);
        fputs("\\par\\endgroup\\smallskip\n", out);
    } else {
        write_argument("\n\\begin{frame}[t]\n\\frametitle", slide->heading.text, true, out);
    }
    if (slide->notes.text)
        write_argument("\\note<1>", slide->notes.text, false, out);
}

void beamer_write_step(const Lecture *lecture, int slide, int step, const Frame *picture, FILE *out)
{
    const Slide *written = &lecture->slides[slide];
    if (step == 0)
        begin_slide(lecture, slide, picture, out);
    fprintf(out, "\\only<%d>{%%\n", step + 1);
    const bool is_title = slide_is_title(lecture, written);
    const char *words = slide_words(written, step);
    fprintf(out, "\\parbox[t][10.5mm][t]{\\linewidth}{%s", is_title ? "\\centering " : "");
    tex_write_text(words, false, out);
    /* A box with nothing in it would be set lower, and push the picture down. */
    fputs(*words ? "}\n\\par\n" : "\\strut}\n\\par\n", out);
    if (!is_title || !slide_piles_up(written) || written->step_count > 1) /* or it is blank */
        tikz_write_picture(picture, out);
    fputs(step + 1 == written->step_count ? "}\n\\end{frame}\n" : "}%\n", out);
}

void beamer_end(FILE *out)
{
    fputs("\n\\end{document}\n", out);
}
