#include "vector.h"

static const float picture_width = 400; /* points, before it is scaled to the line */

typedef struct {
    FILE *out;
    float scale; /* points to a pixel */
} Picture;

static HanoiName colour_of(Colour colour)
{
    HanoiName name;
    snprintf(name.text, sizeof name.text, "{rgb,255:red,%d;green,%d;blue,%d}", colour.r, colour.g,
             colour.b);
    return name;
}

static HanoiName at(const Picture *picture, Point point)
{
    HanoiName name;
    snprintf(name.text, sizeof name.text, "(%.2f,%.2f)", point.x * picture->scale,
             -point.y * picture->scale);
    return name;
}

static void write_box(const Picture *picture, const Shape *shape)
{
    const Box box = box_inset(shape->box, shape->stroke / 2, shape->stroke / 2);
    fprintf(picture->out,
            "\\path[%s=%s,line width=%.2fpt,rounded corners=%.2fpt] %s rectangle %s;\n",
            shape->stroke > 0 ? "draw" : "fill", colour_of(shape->colour).text,
            shape->stroke * picture->scale,
            fmaxf(shape->radius - shape->stroke / 2, 0) * picture->scale,
            at(picture, (Point){box.x, box.y}).text,
            at(picture, (Point){box.x + box.w, box.y + box.h}).text);
}

static void write_drawing(const Picture *picture, const Shape *shape)
{
    const Drawing drawing = shape_drawing(shape);
    const HanoiName colour = colour_of(shape->colour);
    if (drawing.opacity > 0)
        fprintf(picture->out, "\\path[fill=%s,fill opacity=%.2f] %s--%s--%s--cycle;\n", colour.text,
                drawing.opacity, at(picture, drawing.triangle[0]).text,
                at(picture, drawing.triangle[1]).text, at(picture, drawing.triangle[2]).text);
    for (int i = 0; i < drawing.count;) {
        const float width = drawing.strokes[i].width;
        fprintf(picture->out, "\\path[draw=%s,line width=%.2fpt]", colour.text,
                width * picture->scale);
        for (; i < drawing.count && drawing.strokes[i].width == width; i++)
            fprintf(picture->out, " %s--%s", at(picture, drawing.strokes[i].from).text,
                    at(picture, drawing.strokes[i].to).text);
        fputs(";\n", picture->out);
    }
}

static void write_text(const Picture *picture, const Shape *shape, const char *text)
{
    static const char *const anchors[] = {"base west", "base", "base east"};
    static const char *const fonts[FONTS] = {"\\sffamily", "\\sffamily\\bfseries", "\\ttfamily",
                                             "\\ttfamily"};
    /* TeX's typewriter font is narrower than the window's. */
    const float points =
        (float)shape->text.size * picture->scale * (shape->text.font >= FONT_MONO ? 1.1f : 1);
    fprintf(picture->out,
            "\\node[anchor=%s,scale=%.3f,text=%s] at %s {\\fontsize{10}{12}\\selectfont%s{}",
            anchors[shape->text.align], points / 10, colour_of(shape->colour).text,
            at(picture, shape_text_anchor(shape)).text, fonts[shape->text.font]);
    tex_write_text(text, shape->text.font == FONT_SANS_BOLD, picture->out);
    fputs("};\n", picture->out);
}

static Picture picture_of(const Frame *frame, FILE *out)
{
    return (Picture){out, picture_width / fmaxf(frame->width, frame->height)};
}

void tikz_write_picture(const Frame *frame, FILE *out)
{
    const Picture picture = picture_of(frame, out);
    fprintf(out,
            "\\noindent\\resizebox{\\linewidth}{!}{%%\n"
            "\\begin{tikzpicture}[x=1pt,y=1pt,line cap=round,inner sep=0pt,outer sep=0pt]\n"
            "\\path[use as bounding box,fill=%s] (0,0) rectangle %s;\n",
            colour_of(frame->background).text,
            at(&picture, (Point){frame->width, frame->height}).text);
    for (const Shape *shape = frame->shapes; shape < frame->shapes + frame->shape_count; shape++) {
        if (shape->kind == SHAPE_BOX)
            write_box(&picture, shape);
        else if (shape->kind == SHAPE_TEXT)
            write_text(&picture, shape, frame_text_of(frame, shape));
        else
            write_drawing(&picture, shape);
    }
    fputs("\\end{tikzpicture}}%\n", out);
}

void tikz_write(const Frame *frame, FILE *out)
{
    const Picture picture = picture_of(frame, out);
    fprintf(out,
            "%% Made by hanoi-trees. \\input it where TikZ is loaded, or run pdflatex on it.\n"
            "\\ifdefined\\tikzpicture\\def\\hanoitreesend{}\\else\n"
            "\\documentclass{article}\\usepackage{tikz}\n" TEX_FONTS
            "\\usepackage[paperwidth=%.1fpt,paperheight=%.1fpt,margin=10pt]{geometry}\n"
            "\\pagestyle{empty}\\begin{document}\\def\\hanoitreesend{\\end{document}}\\fi\n",
            frame->width * picture.scale + 20, frame->height * picture.scale + 22);
    tikz_write_picture(frame, out);
    fputs("\\hanoitreesend\n", out);
}
