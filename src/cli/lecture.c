#include "commands.h"
#include "window.h"

Status command_window(const Options *options, HanoiError *error)
{
    Lesson *lesson = setup_lesson(options, error);
    if (!lesson)
        return STATUS_WRONG_CALL;
    const DisplayOptions display = {options->width, options->height,
                                    (int)options->number[OPTION_DISPLAY], lesson->look.fullscreen};
    Window window;
    const DisplayStatus opened = window_open(&window, lesson, display, error);
    if (opened == DISPLAY_OPEN)
        window_run(&window);
    lesson_free(lesson);
    window_close(&window);
    if (opened == DISPLAY_OPEN)
        return STATUS_SUCCESS;
    return opened == DISPLAY_NO_SUCH_SCREEN ? STATUS_WRONG_CALL : STATUS_FAILURE;
}
