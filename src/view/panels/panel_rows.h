/* One row for each panel: its name in PANEL_..., the Panel in its file, and when the description
 * `shown` has it on. Where a site holds only one panel, the first row that is on gets it. This file
 * is included several times, each with its own meaning of ROW. */

/* clang-format off */
ROW(HELP, help_panel, shown->page == PAGE_HELP)
ROW(MENU, menu_panel, shown->page == PAGE_MENU)
ROW(CHAPTERS, chapters_panel, shown->page == PAGE_CHAPTERS)

/* The panels that the user switches on have their rows beside the other switches. */
#define SWITCH(...)
#define PANEL(NAME, name, ...) ROW(NAME, name##_panel, shown->look.name)
#include "scene/look_rows.h"

ROW(TIMELINE, timeline_panel, shown->has_timelines)
ROW(QUIZ, quiz_panel, shown->quiz.is_on)
ROW(SLIDE_HEADING, slide_heading_panel, shown->slide.is_on && shown->page == PAGE_BOARDS)
ROW(SLIDE_WORDS, slide_words_panel, shown->slide.is_on && shown->page == PAGE_BOARDS)
ROW(SLIDE_BODY, slide_body_panel, shown->slide.body != BODY_BOARDS)
ROW(SKETCH, sketch_panel, shown->worksheet.is_on && !shown->worksheet.is_running)
/* clang-format on */

#undef ROW
