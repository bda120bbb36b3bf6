/* One row for each mode: its name in MODE_..., the Mode in its file, and the fields of a ModeRow
 * (see mode.h). This file is included several times, each with its own meaning of ROW. */

/* clang-format off */
ROW(WATCHING, watching_mode, .link = NULL)
ROW(EDITING, editing_mode, .link = NULL)
ROW(HANDS_ON, hands_on_mode, .link = "hands-on", .key = 'p',
    .does = "hands-on: drag, or type 1LL 4", .after = 'n', .heading = "Take part",
    .to_enter = "hands-on", .to_leave = "leave")
ROW(QUIZ, quiz_mode, .link = "quiz", .key = 'q',
    .does = "quiz; 1–4 answer", .after = WITH_CTRL | 'z', .to_leave = "leave")
ROW(LECTURE, lecture_mode, .link = "lecture", .key = KEY_TAB,
    .does = "the lecture, or free use", .after = 'j', .to_enter = "lecture", .to_leave = "try it")
ROW(WRITING, writing_mode, .link = "write")
/* clang-format on */
