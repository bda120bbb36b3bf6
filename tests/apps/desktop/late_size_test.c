/* sdl2-compat tells a window's new size only once a frame has been presented. The two functions of
 * SDL that are defined here stand in for that. */
#include "support/driver.h"

#include "apps/desktop/window.h"

typedef struct {
    SDL_Point real, told;
} Sizes;

static Sizes *sizes(void)
{
    static Sizes both = {{800, 600}, {800, 600}};
    return &both;
}

int SDL_GetRendererOutputSize(SDL_Renderer *renderer, int *w, int *h)
{
    (void)renderer;
    *w = sizes()->told.x;
    *h = sizes()->told.y;
    return 0;
}

void SDL_RenderPresent(SDL_Renderer *renderer)
{
    (void)renderer;
    sizes()->told = sizes()->real;
}

TEST(a_frame_of_the_old_size_is_followed_by_another)
{
    setenv("SDL_VIDEODRIVER", "dummy", 1);
    Lesson *lesson = lesson_with("");
    Window window;
    assert_int_equal(window_open(&window, lesson, (DisplayOptions){800, 600}, NULL), DISPLAY_OPEN);
    sizes()->real = (SDL_Point){1000, 700};
    window_draw(&window);
    assert_int_equal(window.loop.frame.width, 800);
    assert_true(window.loop.is_stale);
    window_draw(&window);
    assert_int_equal(window.loop.frame.width, 1000);
    assert_false(window.loop.is_stale);
    window_close(&window);
    lesson_free(lesson);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_frame_of_the_old_size_is_followed_by_another),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
