#include "painted.h"

#include "bench.h"

static void picture_open(Picture *picture, Point size)
{
    picture->typeface = typeface_new(NULL);
    assert_true(raster_open(&picture->raster, (int)size.x, (int)size.y, picture->typeface, NULL));
}

static void picture_close(Picture *picture)
{
    raster_close(&picture->raster);
    typeface_free(picture->typeface);
}

static void paint(Viewport *viewport)
{
    const Painted *screen = (Painted *)viewport->loop;
    const Picture *picture = viewport == &screen->loop.notes ? &screen->notes : &screen->slides;
    const Changes *changes = &viewport->changes;
    painter_paint(picture->raster.painter, viewport->frame, changes->is_whole ? NULL : changes);
    SDL_RenderFlush(picture->raster.renderer);
}

static int midnight(void)
{
    return 0;
}

Painted *painted_open(Lesson *lesson, int width, int height)
{
    static const FrontEnd front_end = {NULL, NULL, paint, midnight}; /* it gets no events */
    Painted *screen = hanoi_allocate(1, sizeof *screen);
    Loop *loop = &screen->loop;
    loop_init(loop, &front_end, lesson);
    loop->slides.size = loop->notes.size = (Point){(float)width, (float)height};
    picture_open(&screen->slides, loop->slides.size);
    loop->frame.measure = typeface_measure(screen->slides.typeface);
    return screen;
}

void painted_open_notes(Painted *screen)
{
    picture_open(&screen->notes, screen->loop.notes.size);
    assert_true(loop_open_notes(&screen->loop, typeface_measure(screen->notes.typeface)));
}

void painted_close(Painted *screen)
{
    loop_free(&screen->loop);
    lesson_free(screen->loop.lesson);
    picture_close(&screen->notes);
    picture_close(&screen->slides);
    free(screen);
}

double time_empty_frame(int width, int height)
{
    enum { SAMPLES = 240 };
    Picture picture;
    picture_open(&picture, (Point){(float)width, (float)height});
    double samples[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
        const double start = own_milliseconds();
        raster_paint(&picture.raster, &(Frame){.background = {251, 250, 246}});
        samples[i] = own_milliseconds() - start;
    }
    picture_close(&picture);
    return percentile(samples, SAMPLES, 0.5);
}
