#include "chapter_list.h"

#include "view/panels/pages.h"

bool chapter_name_fits(const Canvas *canvas, const char *name)
{
    return text_width(canvas, text_style(canvas, FONT_SANS_BOLD, 1, canvas->theme->ink), name) <=
           26 * canvas->unit;
}

static void draw_as_menu(const Canvas *canvas, Box area)
{
    const ChaptersDescription *chapters = &canvas->shown->chapters;
    Button buttons[MAX_LISTED_CHAPTERS];
    for (int i = 0; i < chapters->count; i++)
        buttons[i] = (Button){ACTION_CHAPTER, chapters->names[i], (uint64_t)i};
    menu_page_draw_buttons(canvas, buttons, chapters->count, chapters->current, area);
}

void chapter_list_draw(const Canvas *canvas, Box area)
{
    if (canvas->frame->finger > 0) {
        draw_as_menu(canvas, area);
        return;
    }
    const ChaptersDescription *chapters = &canvas->shown->chapters;
    const Theme *theme = canvas->theme;
    const float unit = canvas->unit;
    text_line(canvas, text_style(canvas, FONT_SANS_BOLD, 2.2f, theme->ink),
              cut_top(&area, 4 * unit), ALIGN_LEFT, canvas->shown->labels->chapters);
    const float spacing = fminf(area.h / (float)chapters->count, 3.2f * unit);
    const Style style =
        text_style(canvas, FONT_SANS_BOLD, fminf(1.55f, spacing / (1.3f * unit)), theme->ink);
    for (int i = 0; i < chapters->count; i++) {
        Box row = cut_top(&area, spacing);
        if (i == chapters->current)
            frame_box(canvas->frame, box_inset(row, -0.5f * unit, 0), 0.4f * unit,
                      theme->highlight);
        frame_button(canvas->frame, row, (Action){ACTION_CHAPTER, .value = (uint64_t)i});
        text_line(canvas, style, cut_left(&row, 2.3f * unit), ALIGN_RIGHT,
                  hanoi_grouped((uint64_t)i + 1).text);
        cut_left(&row, 1.2f * unit);
        text_line(canvas, text_style(canvas, FONT_SANS, 1.1f, theme->muted),
                  cut_right(&row, 5.5f * unit), ALIGN_RIGHT, chapters->beginnings[i].text);
        text_line(canvas, style, row, ALIGN_LEFT, chapters->names[i]);
    }
}
