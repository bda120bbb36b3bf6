#include "beamer.h"

#include "vector.h"

static void write_argument(const char *command, const char *text, FILE *out)
{
    fprintf(out, "%s{", command);
    tikz_write_text(text, out);
    fputs("}\n", out);
}

void beamer_begin(FILE *out)
{
    fputs("% Made by hanoi-trees. Run pdflatex on it.\n"
          "\\documentclass[aspectratio=169]{beamer}\n"
          "\\usepackage{tikz}\n"
          "% \\setbeameroption{show notes} % for the lecturer's copy\n"
          "\\setbeamertemplate{navigation symbols}{}\n"
          "\\setbeamertemplate{footline}{\\hfill\\insertframenumber\\kern3mm\\vskip2pt}\n"
          "\\setbeamersize{text margin left=3mm,text margin right=3mm}\n"
          "\\setbeamerfont{frametitle}{series=\\bfseries}\n"
          "\\setbeamercolor{frametitle}{parent=normal text}\n",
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
        write_argument("\\title", lecture->title.text ? lecture->title.text : "", out);
        fputs("\\begin{document}\n", out);
    }
    if (index == chapter->first_slide)
        write_argument("\n\\section", chapter->name.text, out);
    fputs("\n\\begin{frame}[t]\n", out);
    write_argument("\\frametitle", slide->heading.text, out);
    if (slide->notes.text)
        write_argument("\\note<1>", slide->notes.text, out);
}

void beamer_write_step(const Lecture *lecture, int slide, int step, const Frame *picture, FILE *out)
{
    const Slide *written = &lecture->slides[slide];
    if (step == 0)
        begin_slide(lecture, slide, picture, out);
    fprintf(out, "\\only<%d>{%%\n", step + 1);
    write_argument("\\parbox[t][10.5mm][t]{\\linewidth}", slide_words(written, step), out);
    fputs("\\par\n", out);
    tikz_write_picture(picture, out);
    fputs(step + 1 == written->step_count ? "}\n\\end{frame}\n" : "}%\n", out);
}

void beamer_end(FILE *out)
{
    fputs("\n\\end{document}\n", out);
}
