/* The baseline for the window's processor time: the program, but painting and presenting every
 * frame whole. It takes the program's options. */
#include "apps/cli/common/setup.h"
#include "apps/desktop/window.h"

#include <stdlib.h>

static void forget_and_describe(Loop *loop, Description *shown)
{
    loop->slides.changes = (Changes){0};
    lesson_describe(loop->lesson, shown);
}

int main(int argc, char *argv[])
{
    Options options;
    HanoiError error;
    Window window;
    if (!options_parse(&options, argc - 1, (const char *const *)argv + 1, &error) ||
        window_open(&window, setup_live_lesson(&options, system_threads(), &error),
                    (DisplayOptions){options.width, options.height}, &error) != DISPLAY_OPEN)
        return EXIT_FAILURE;
    FrontEnd front_end = *window.loop.front_end;
    front_end.describe = forget_and_describe;
    window.loop.front_end = &front_end;
    window_run(&window);
    _Exit(EXIT_SUCCESS);
}
