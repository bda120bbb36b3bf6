#include "apps/cli/common/commands.h"

#include "apps/desktop/window.h"

Status window_show(const Options *options, Lesson *lesson, HanoiError *error)
{
    const DisplayOptions display = {
        options->width, options->height, (int)options->number[OPTION_DISPLAY],
        options->text[OPTION_FULLSCREEN] != NULL, options->text[OPTION_DISPLAY] != NULL};
    Window window;
    const DisplayStatus opened = window_open(&window, lesson, display, error);
    window.keeper.store = &folder_store;
    if (opened == DISPLAY_OPEN && options->text[OPTION_NOTES])
        window_toggle_notes(&window);
    if (opened == DISPLAY_OPEN)
        window_run(&window);
    window_close(&window);
    lesson_free(lesson);
    if (opened == DISPLAY_OPEN)
        return STATUS_SUCCESS;
    return opened == DISPLAY_NO_SUCH_SCREEN ? STATUS_WRONG_CALL : STATUS_FAILURE;
}

Status command_window(const Options *options, HanoiError *error)
{
    Lesson *lesson = setup_live_lesson(options, system_threads(), error);
    if (!lesson)
        return STATUS_WRONG_CALL;
    const HanoiError mistake = *error;
    const Status status = window_show(options, lesson, error);
    if (status == STATUS_SUCCESS || !mistake.text[0])
        return status;
    *error = mistake; /* no window has told it */
    return STATUS_WRONG_CALL;
}
