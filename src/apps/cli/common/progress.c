#include "progress.h"

#include "base/arithmetic.h"
#include "base/platform.h"

#include <SDL.h>
#include <stdarg.h>

enum { INTERVAL = 200 };

Progress progress_begin(void)
{
    return (Progress){platform_is_terminal(stderr), SDL_GetTicks64() + INTERVAL, 0};
}

void progress_show(Progress *progress, const char *format, ...)
{
    if (!progress->wanted || SDL_GetTicks64() < progress->next_at)
        return;
    progress->next_at = SDL_GetTicks64() + INTERVAL;
    va_list values;
    va_start(values, format);
    fputc('\r', stderr);
    const int width = vfprintf(stderr, format, values);
    va_end(values);
    progress->width = HANOI_MAX(progress->width, width);
    fprintf(stderr, "%*s", progress->width - width, "");
    fflush(stderr);
}

void progress_end(Progress *progress)
{
    if (progress->width > 0)
        fprintf(stderr, "\r%*s\r", progress->width, "");
    progress->width = 0;
}

static bool show_search(void *context, uint64_t boards, uint64_t at_least)
{
    progress_show(context, "searching: %s boards seen, at least %s", hanoi_grouped(boards).text,
                  hanoi_counted(at_least, "move").text);
    return true;
}

HanoiWatch progress_watch(Progress *progress)
{
    return (HanoiWatch){show_search, progress};
}
