/* What the two windows present at rest, and a display that is unplugged, which no X server for
 * tests can do. The functions of SDL that are defined here watch, and stand in for that. */
#include "pixels.h"
#include "support/screen.h"

#include "apps/desktop/window.h"

typedef struct {
    int displays;
    int presents, patches, patched_pixels;
} World;

static World *world(void)
{
    static World only;
    return &only;
}

int SDL_GetNumVideoDisplays(void)
{
    return world()->displays;
}

int SDL_GetDisplayBounds(int displayIndex, SDL_Rect *rect)
{
    *rect = (SDL_Rect){1024 * displayIndex, 0, 1024, 768};
    return 0;
}

void SDL_RenderPresent(SDL_Renderer *renderer)
{
    SDL_RenderFlush(renderer);
    if (++world()->presents > 50) /* it will never rest */
        SDL_PushEvent(&(SDL_Event){SDL_QUIT});
}

/* The loop ends at the first. */
int SDL_UpdateWindowSurfaceRects(SDL_Window *window, const SDL_Rect *rects, int numrects)
{
    (void)window;
    world()->patches++;
    for (int i = 0; i < numrects; i++)
        world()->patched_pixels += rects[i].w * rects[i].h;
    SDL_PushEvent(&(SDL_Event){SDL_QUIT});
    return 0;
}

static void open_both(Window *window, int displays)
{
    *world() = (World){displays};
    setenv("SDL_VIDEODRIVER", "dummy", 1);
    setenv("SDL_RENDER_DRIVER", "software", 1);
    Lesson *lesson = lesson_with("");
    press(lesson, "Tab");
    assert_int_equal(window_open(window, lesson, (DisplayOptions){800, 600}, NULL), DISPLAY_OPEN);
    window_toggle_notes(window);
}

static void close_both(Window *window)
{
    window_close(window);
    lesson_free(window->loop.lesson);
}

static void run_until_a_tick(Window *window)
{
    world()->presents = world()->patches = world()->patched_pixels = 0;
    window->quit = false;
    window_run(window);
}

TEST(at_rest_only_the_clock_is_redrawn)
{
    Window window;
    Notes *notes = &window.loop.notes_state;
    open_both(&window, 1);
    notes->spent = 0.7;
    run_until_a_tick(&window);
    const int second = (int)notes->spent;
    run_until_a_tick(&window);
    assert_true((int)notes->spent > second);
    assert_int_equal(world()->presents, 0);
    assert_int_equal(world()->patches, 1);
    const Point size = display_size(&window.notes);
    assert_true((float)world()->patched_pixels < size.x * size.y / 16);
    assert_as_if_painted_whole(&window.notes, window.loop.notes.frame);
    close_both(&window);
}

TEST(an_unplugged_display_leaves_two_ordinary_windows)
{
    Window window;
    open_both(&window, 2);
    for (int turn = 0; turn < 3; turn++) {
        const bool has_two = turn != 1;
        world()->displays = has_two ? 2 : 1;
        window_advance(&window, 1);
        assert_int_equal(display_is_fullscreen(&window.slides), has_two);
        assert_int_equal(window.loop.notes_state.can_swap, has_two);
        assert_true(display_is_visible(&window.notes) && !window.quit);
    }
    close_both(&window);
}

static bool shows(const Frame *frame, const char *words)
{
    return screen_find(&(Screen){.frame = *frame}, words) != NULL;
}

TEST(a_list_that_is_opened_from_the_notes_is_not_shown_to_the_class)
{
    Window window;
    Loop *loop = &window.loop;
    open_both(&window, 2);
    loop_key(&loop->notes, 'j', false);
    window_draw(&window);
    assert_true(shows(loop->notes.frame, "Chapters"));
    assert_true(shows(loop->notes.frame, "Only you see this list"));
    assert_false(shows(&loop->frame, "Chapters"));
    loop_key(&loop->notes, '2', false);
    assert_null(strstr(lesson_title(loop->lesson).text, "slide 1/"));
    loop_key(&loop->slides, 'j', false);
    window_draw(&window);
    assert_true(shows(&loop->frame, "Chapters"));
    close_both(&window);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(at_rest_only_the_clock_is_redrawn),
        cmocka_unit_test(an_unplugged_display_leaves_two_ordinary_windows),
        cmocka_unit_test(a_list_that_is_opened_from_the_notes_is_not_shown_to_the_class),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
