#include "pictures.h"

#include "view.h"

bool export_settle(Export *job, HanoiError *error)
{
    for (lesson_advance(job->lesson, 0); !SDL_QuitRequested(); lesson_advance(job->lesson, 0)) {
        if (!lesson_is_waiting(job->lesson))
            return true;
        SDL_Delay(1);
    }
    return hanoi_fail(error, "interrupted");
}

void export_draw(Export *job)
{
    (job->options->text[OPTION_BARE] ? view_draw_bare : view_draw)(
        &job->frame, job->lesson, (float)job->width, (float)job->height);
}
