/* Only what changes is painted and presented. Whatever happens to the window, the screen of a real
 * X server must show the same as a frame that is painted whole. */
#include "pixels.h"
#include "support/driver.h"
#include "support/x_server.h"

#include "apps/desktop/window.h"

typedef struct {
    pid_t server;
    Window window;
} Session;

/* Xvfb keeps its screen in a file, of which the pixels are the end. */
static SDL_Surface *photograph(SDL_Window *window)
{
    enum { WIDTH = 1920, HEIGHT = 1080 };
    SDL_Rect place;
    SDL_GetWindowPosition(window, &place.x, &place.y);
    SDL_GetWindowSize(window, &place.w, &place.h);
    SDL_Surface *seen =
        SDL_CreateRGBSurfaceWithFormat(0, place.w, place.h, 32, SDL_PIXELFORMAT_RGB888);
    FILE *screen = fopen("Xvfb_screen0", "rb");
    assert_non_null(screen);
    for (long y = 0; y < place.h; y++) {
        assert_int_equal(fseek(screen, -4 * ((HEIGHT - place.y - y) * WIDTH - place.x), SEEK_END),
                         0);
        assert_int_equal(fread((char *)seen->pixels + y * seen->pitch, 4, (size_t)place.w, screen),
                         place.w);
    }
    fclose(screen);
    return seen;
}

/* Asking for the mouse waits for the server, which by then has sent all events that it owes. */
static void take_events(Window *window)
{
    const Uint32 own = SDL_GetWindowID(window->slides.window);
    SDL_GetGlobalMouseState(NULL, NULL);
    for (SDL_Event event; SDL_PollEvent(&event);)
        if (event.type != SDL_WINDOWEVENT || event.window.windowID == own) /* not the cover's */
            window_handle(window, &event);
}

/* Some frames of a node's flight, of which the last is painted in parts. */
static void assert_screen_follows_a_step(Window *window)
{
    press(window->loop.lesson, "Right");
    for (int frame = 0; frame < 3; frame++) {
        take_events(window);
        window_advance(window, 0.05);
        window_draw(window);
        SDL_Surface *seen = photograph(window->slides.window);
        assert_shows_frame(seen, &window->loop.frame, window->slides.typeface);
        SDL_FreeSurface(seen);
    }
    const Changes *changes = &window->loop.slides.changes;
    assert_true(changes->part_count > 0 && !changes->is_whole);
}

static void cover_for_a_moment(void)
{
    SDL_Window *cover = SDL_CreateWindow("cover", 700, 300, 400, 400, 0);
    SDL_FillRect(SDL_GetWindowSurface(cover), NULL, 0xFF00FF);
    assert_int_equal(SDL_UpdateWindowSurface(cover), 0);
    display_destroy(&(Display){cover});
}

static void resize(Window *window, int width, int height)
{
    SDL_SetWindowSize(window->slides.window, width, height);
    take_events(window);
}

static void the_screen_is_right_after_whatever_spoils_it(void **state)
{
    require_tool("Xvfb");
    Session *session = *state;
    Window *window = &session->window;
    session->server = x_server_start_with("-fbdir . -nocursor");
    setenv("SDL_RENDER_DRIVER", "software", 1);
    Lesson *lesson = lesson_with("-n 4 --code");
    assert_int_equal(window_open(window, lesson, (DisplayOptions){1000, 700}, NULL), DISPLAY_OPEN);
    assert_screen_follows_a_step(window);

    cover_for_a_moment();
    assert_screen_follows_a_step(window);

    SDL_HideWindow(window->slides.window);
    take_events(window);
    window_draw(window);
    SDL_ShowWindow(window->slides.window);
    assert_screen_follows_a_step(window);

    resize(window, 901, 653);
    assert_screen_follows_a_step(window);

    /* SDL makes a new surface, though the next frame has the size of the last. */
    resize(window, 700, 500);
    resize(window, 901, 653);
    assert_screen_follows_a_step(window);

    SDL_FillRect(SDL_GetWindowSurface(window->slides.window), NULL, 0xFF00FF);
    SDL_UpdateWindowSurface(window->slides.window);
    SDL_PushEvent(&(SDL_Event){SDL_RENDER_DEVICE_RESET});
    assert_screen_follows_a_step(window);

    window_close(window);
    lesson_free(lesson);
}

static int prepare(void **state)
{
    *state = hanoi_allocate(1, sizeof(Session));
    return 0;
}

/* Also after a failure, so that no server is left behind. */
static int clear_up(void **state)
{
    Session *session = *state;
    if (session->server)
        stop_process(session->server);
    free(session);
    return 0;
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(the_screen_is_right_after_whatever_spoils_it, prepare,
                                        clear_up),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
