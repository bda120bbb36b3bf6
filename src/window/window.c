#include "window.h"

#include "files.h"
#include "view.h"

#include <string.h>

DisplayStatus window_open(Window *window, Lesson *lesson, DisplayOptions options, HanoiError *error)
{
    *window = (Window){.lesson = lesson, .stale = true, .fullscreen = options.fullscreen};
    const DisplayStatus status = display_open(&window->display, options, error);
    if (status != DISPLAY_OPEN)
        return status;
    window->typeface = typeface_new(error);
    if (!window->typeface)
        return DISPLAY_FAILED;
    window->painter = painter_new(window->display.renderer, window->typeface);
    window->frame.measure = typeface_measure(window->typeface);
    return DISPLAY_OPEN;
}

void window_close(Window *window)
{
    frame_free(&window->frame);
    painter_free(window->painter);
    typeface_free(window->typeface);
    display_close(&window->display);
}

static void lay_out(Window *window)
{
    const Point size = display_size(&window->display);
    view_draw(&window->frame, window->lesson, size.x, size.y);
}

void window_draw(Window *window)
{
    lay_out(window);
    painter_paint(window->painter, &window->frame);
    SDL_RenderPresent(window->display.renderer);
    window->stale = false;
}

static void act(Window *window, Action action)
{
    Lesson *lesson = window->lesson;
    if (action.kind == ACTION_NONE)
        return;
    window->stale = true;
    if (action.kind == ACTION_QUIT)
        window->quit = true;
    else if (action.kind == ACTION_SAVE && !lesson->blank)
        files_save(lesson, window->typeface, display_size(&window->display));
    else
        lesson_act(lesson, action);
    /* Desktop full screen stays on the window's own display; the exclusive kind does not. */
    if (lesson->look.fullscreen != window->fullscreen)
        SDL_SetWindowFullscreen(window->display.window,
                                lesson->look.fullscreen ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
    window->fullscreen = lesson->look.fullscreen;
}

static void handle_button(Window *window, const SDL_MouseButtonEvent *button)
{
    if (button->button != SDL_BUTTON_LEFT)
        return;
    lay_out(window); /* earlier events of this turn may have moved the hotspots */
    const Point point = display_point(&window->display, button->x, button->y);
    act(window, button->type == SDL_MOUSEBUTTONDOWN
                    ? pointer_press(&window->pointer, &window->frame, point)
                    : pointer_release(&window->pointer, &window->frame, point));
}

static void handle_window_change(Window *window, Uint8 change)
{
    window->stale |= change == SDL_WINDOWEVENT_EXPOSED || change == SDL_WINDOWEVENT_SHOWN ||
                     change == SDL_WINDOWEVENT_RESTORED || change == SDL_WINDOWEVENT_SIZE_CHANGED;
    if (change == SDL_WINDOWEVENT_SIZE_CHANGED)
        painter_forget(window->painter); /* no texture is of the right size any more */
}

void window_handle(Window *window, const SDL_Event *event)
{
    switch (event->type) {
    case SDL_QUIT:
        window->quit = true;
        break;
    case SDL_KEYDOWN:
    case SDL_TEXTINPUT: {
        const int key = keyboard_read(&window->keyboard, event);
        act(window, keys_action(window->lesson, key, window->keyboard.repeated));
        break;
    }
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        handle_button(window, &event->button);
        break;
    case SDL_MOUSEMOTION:
        act(window,
            pointer_move(&window->pointer, &window->frame,
                         display_point(&window->display, event->motion.x, event->motion.y)));
        break;
    case SDL_DROPFILE:
        files_open(window->lesson, event->drop.file);
        window->stale = true;
        SDL_free(event->drop.file);
        break;
    case SDL_DROPTEXT:
        SDL_free(event->drop.file);
        break;
    case SDL_WINDOWEVENT:
        handle_window_change(window, event->window.event);
        break;
    case SDL_RENDER_TARGETS_RESET:
    case SDL_RENDER_DEVICE_RESET:
        painter_forget(window->painter);
        window->stale = true;
        break;
    default:
        break;
    }
}

static double now(void)
{
    return (double)SDL_GetPerformanceCounter() / (double)SDL_GetPerformanceFrequency();
}

/* Negative for no reason to wake. It still does each second: SDL can sleep through a Ctrl+C that
 * comes just as it lies down. */
static void wait_for_event(double seconds)
{
    if (seconds != 0)
        SDL_WaitEventTimeout(NULL, seconds < 0 ? 1000 : (int)ceil(1000 * seconds));
}

static void show_title(const Window *window)
{
    const HanoiText title = lesson_title(window->lesson);
    if (strcmp(title.text, SDL_GetWindowTitle(window->display.window)) != 0)
        SDL_SetWindowTitle(window->display.window, title.text);
}

void window_run(Window *window)
{
    double advanced_at = now();
    double next_frame = 0;
    double next_title = 0;
    while (!window->quit) {
        const double quiet = lesson_quiet_time(window->lesson);
        /* Presenting may not wait for the screen, and never does while the window is covered. */
        wait_for_event(window->stale || quiet == 0 ? fmax(next_frame - now(), 0) : quiet);
        const double time = now();
        /* After a stall, such as a closed lid, play goes on from where it was. */
        lesson_advance(window->lesson,
                       quiet == 0 ? fmin(time - advanced_at, 0.25) : time - advanced_at);
        advanced_at = time;
        window->stale |= quiet >= 0;
        for (SDL_Event event; !window->quit && SDL_PollEvent(&event);)
            window_handle(window, &event);
        if (window->quit || !window->stale || time < next_frame)
            continue;
        next_frame = time + display_frame_seconds(&window->display) - 0.001;
        if (display_is_visible(&window->display))
            window_draw(window);
        window->stale = false;
        if (!window->lesson->playing || time >= next_title) {
            show_title(window);
            next_title = time + 0.25;
        }
    }
}
