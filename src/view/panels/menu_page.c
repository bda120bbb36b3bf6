/* The pages to choose from: a touch screen's menu, and the list of a lecture's chapters. */
#include "panel.h"

#include "base/arithmetic.h"

enum { LONG_COLUMN = 8 }; /* more would not be taken in at a glance */

/* In fingers. */
static const float least_width = 2.4f;
static const float most_width = 9;
static const float most_height = 1.35f;

/* Buttons for a finger, in as few columns as hold them. The last are dropped where there is no room
 * for all. `current` is the one to be marked, or -1. */
static void draw_buttons(const Canvas *canvas, const Button *buttons, int count, int current,
                         Box box)
{
    const float finger = canvas->frame->finger;
    const float gap = finger / 16;
    const int most_rows = HANOI_MAX((int)(box.h / finger), 1);
    const int most_columns = HANOI_MAX((int)(box.w / (least_width * finger)), 1);
    count = HANOI_MIN(count, most_rows * most_columns);
    const int least_columns = (count + most_rows - 1) / most_rows;
    const int columns =
        count > LONG_COLUMN ? HANOI_MIN(HANOI_MAX(least_columns, 2), most_columns) : least_columns;
    const int rows = (count + columns - 1) / columns;
    const float width = fminf(box.w / (float)columns, most_width * finger);
    const float height = fminf(box.h / (float)rows, most_height * finger);
    const Style style = {FONT_SANS_BOLD, (int)(0.36f * finger), canvas->theme->ink};
    /* They stand at the bottom, near the thumb that has just asked for them. */
    box =
        box_inset(cut_bottom(&box, (float)rows * height), (box.w - (float)columns * width) / 2, 0);
    for (int i = 0; i < count; i++) {
        const int column = i / rows;
        const Box spot = {box.x + width * (float)column, box.y + height * (float)(i % rows), width,
                          height};
        const Box face = box_inset(spot, gap, gap);
        frame_box(canvas->frame, face, 3 * gap,
                  i == current ? canvas->theme->highlight : canvas->theme->panel);
        text_paragraph(canvas, style, box_inset(face, 2 * gap, 0), ALIGN_CENTRE, buttons[i].does);
        frame_button(canvas->frame, spot, button_action(&buttons[i]));
    }
}

static void draw_menu(const Canvas *canvas, Box box)
{
    draw_buttons(canvas, canvas->shown->menu, canvas->shown->menu_count, -1, box);
}

/* Its buttons go by the finger, so any room will do. */
static Claim claim_menu(const Canvas *canvas, float width)
{
    (void)width;
    return (Claim){.gap = 0.2f * canvas->unit};
}

const Panel menu_panel = {SITE_PAGE, .claim = claim_menu, .draw = draw_menu};

static void draw_chapters_as_menu(const Canvas *canvas, Box area)
{
    const ChaptersDescription *chapters = &canvas->shown->chapters;
    Button buttons[MAX_LISTED_CHAPTERS];
    for (int i = 0; i < chapters->count; i++)
        buttons[i] = (Button){ACTION_CHAPTER, chapters->names[i], (uint64_t)i};
    draw_buttons(canvas, buttons, chapters->count, chapters->current, area);
}

static void draw_chapters(const Canvas *canvas, Box area)
{
    if (canvas->frame->finger > 0) {
        draw_chapters_as_menu(canvas, area);
        return;
    }
    const ChaptersDescription *chapters = &canvas->shown->chapters;
    const Theme *theme = canvas->theme;
    const float unit = canvas->unit;
    text_line(canvas, text_bold(canvas, 2.2f), cut_top(&area, 4 * unit), ALIGN_LEFT,
              canvas->shown->labels->chapters);
    const float spacing = fminf(area.h / (float)chapters->count, 3.2f * unit);
    const Style style = text_bold(canvas, fminf(1.55f, spacing / (1.3f * unit)));
    for (int i = 0; i < chapters->count; i++) {
        Box row = cut_top(&area, spacing);
        if (i == chapters->current)
            frame_box(canvas->frame, box_inset(row, -0.5f * unit, 0), 0.4f * unit,
                      theme->highlight);
        frame_button(canvas->frame, row, (Action){ACTION_CHAPTER, .value = (uint64_t)i});
        text_line(canvas, style, cut_left(&row, 2.3f * unit), ALIGN_RIGHT,
                  hanoi_grouped((uint64_t)i + 1).text);
        cut_left(&row, 1.2f * unit);
        text_line(canvas, text_muted(canvas, 1.1f), cut_right(&row, 5.5f * unit), ALIGN_RIGHT,
                  chapters->beginnings[i].text);
        text_line(canvas, style, row, ALIGN_LEFT, chapters->names[i]);
    }
}

static Claim claim_chapters(const Canvas *canvas, float width)
{
    return canvas->frame->finger > 0 ? claim_menu(canvas, width)
                                     : page_claim(canvas, (Point){44, 48});
}

const Panel chapters_panel = {SITE_PAGE, .claim = claim_chapters, .draw = draw_chapters};
