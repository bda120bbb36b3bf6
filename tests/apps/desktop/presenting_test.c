/* Renderers that no test machine has: a GPU, which keeps nothing of a picture that it has
 * presented, and sdl2-compat, which tells a window's new size only once a frame has been presented.
 * The functions of SDL that are defined here stand in for those. */
#include "pixels.h"
#include "support/driver.h"

#include "apps/desktop/window.h"
#include "base/styled.h"

typedef struct {
    Window window;
    bool is_gpu;
    SDL_Point real, told; /* the window's size */
    int presents;
} World;

static World *world(void)
{
    static World only;
    return &only;
}

int SDL_GetRendererOutputSize(SDL_Renderer *renderer, int *w, int *h)
{
    (void)renderer;
    *w = world()->told.x;
    *h = world()->told.y;
    return 0;
}

int SDL_GetRendererInfo(SDL_Renderer *renderer, SDL_RendererInfo *info)
{
    (void)renderer;
    *info = (SDL_RendererInfo){.flags = world()->is_gpu ? SDL_RENDERER_ACCELERATED
                                                        : SDL_RENDERER_SOFTWARE};
    return 0;
}

void SDL_RenderPresent(SDL_Renderer *renderer)
{
    const Window *window = &world()->window;
    SDL_RenderFlush(renderer);
    world()->presents++;
    world()->told = world()->real;
    if (world()->is_gpu) {
        assert_as_if_painted_whole(&window->slides, &window->loop.frame);
        SDL_FillRect(SDL_GetWindowSurface(window->slides.window), NULL, 0xFF00FF);
    }
}

static int open_window(void **state)
{
    setenv("SDL_VIDEODRIVER", "dummy", 1);
    setenv("SDL_RENDER_DRIVER", "software", 1);
    *world() = (World){.real = {800, 600}, .told = {800, 600}};
    *state = &world()->window;
    return window_open(*state, lesson_with(""), (DisplayOptions){800, 600}, NULL) != DISPLAY_OPEN;
}

static int close_window(void **state)
{
    Window *window = *state;
    window_close(window);
    lesson_free(window->loop.lesson);
    return 0;
}

static void a_frame_of_the_old_size_is_followed_by_another(void **state)
{
    Window *window = *state;
    world()->real = (SDL_Point){1000, 700};
    window_draw(window);
    assert_int_equal(window->loop.frame.width, 800);
    assert_true(window->loop.is_stale);
    window_draw(window);
    assert_int_equal(window->loop.frame.width, 1000);
    assert_false(window->loop.is_stale);
}

static void a_gpu_is_given_whole_frames_and_only_new_ones(void **state)
{
    Window *window = *state;
    world()->is_gpu = true;
    press(window->loop.lesson, "Right");
    for (int frame = 1; frame <= 4; frame++) {
        window_advance(window, 0.05);
        window_draw(window);
        assert_int_equal(world()->presents, frame);
    }
    window_draw(window);
    assert_int_equal(world()->presents, 4);
}

/* Shows the text and takes it away, at each offset from the edges of the cells. */
static void assert_leaves_no_trace(const Display *display, const char *text, int size)
{
    const Measure measure = typeface_measure(display->typeface);
    const float width = measure.width(measure.context, FONT_SANS, size, text, strlen(text));
    Frame frame = {measure};
    Changes changes = {0};
    for (int turn = 0; turn < 2 * 800 / CELLS_ACROSS; turn++) {
        const float corner = 100 + (float)turn / 2;
        const Box box = {corner, corner, width, TEXT_HEIGHT * (float)size};
        frame_begin(&frame, 800, 600, (Colour){255, 255, 255});
        if (turn % 2 == 0)
            frame_text(&frame, (Shape){SHAPE_TEXT, .box = box, .text = {FONT_SANS, size}}, text);
        assert_true(changes_find(&changes, &frame));
        display_show(display, &frame, &changes);
        assert_as_if_painted_whole(display, &frame);
    }
    frame_free(&frame);
}

static void letters_that_stick_out_of_their_box_leave_no_trace(void **state)
{
    const Window *window = *state;
    assert_leaves_no_trace(&window->slides, "ǰẲǺįḁf", 120);
    /* As in the notes' small pictures, where code is measured in the narrower font of prose. */
    assert_leaves_no_trace(&window->slides, hanoi_text("%cillicit", HANOI_PLAIN | HANOI_CODE).text,
                           60);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(a_frame_of_the_old_size_is_followed_by_another, open_window,
                                        close_window),
        cmocka_unit_test_setup_teardown(a_gpu_is_given_whole_frames_and_only_new_ones, open_window,
                                        close_window),
        cmocka_unit_test_setup_teardown(letters_that_stick_out_of_their_box_leave_no_trace,
                                        open_window, close_window),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
