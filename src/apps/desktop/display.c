#include "display.h"

#include "base/arithmetic.h"
#include "base/platform.h"
#include "keyboard.h"
#include "screens.h"

#include <string.h>

static bool start_video(HanoiError *error)
{
    /* By name, as older versions of SDL lack the macros, and ignore hints they do not know. */
    SDL_SetHint("SDL_WINDOWS_DPI_AWARENESS", "permonitorv2");
    SDL_SetHint("SDL_MAC_PRESS_AND_HOLD", "0"); /* a held letter repeats, and offers no accents */
    SDL_SetHint("SDL_APP_NAME", "Trees of Hanoi");
    SDL_SetHint(SDL_HINT_VIDEO_MINIMIZE_ON_FOCUS_LOSS, "0");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    const char *chosen = SDL_getenv("SDL_VIDEODRIVER");
    const bool started = SDL_Init(SDL_INIT_VIDEO) == 0;
    /* With no display SDL falls back on drivers that show nothing, and all would seem to hang. */
    if (started && ((chosen && *chosen) || !(video_driver_is("offscreen") ||
                                             video_driver_is("dummy") || video_driver_is("evdev"))))
        return true;
    return hanoi_fail(error,
                      "there is no display to open a window on%s%s. These commands need none: "
                      "moves, board, count, check, solve, search, export",
                      started ? "" : ": ", started ? "" : SDL_GetError());
}

/* Without a GPU, OpenGL starts and draws several times more slowly than SDL's own renderer. */
static bool prefers_software(void)
{
    const char *chosen = SDL_GetHint(SDL_HINT_RENDER_DRIVER);
    if (chosen && *chosen)
        return strcmp(chosen, "software") == 0;
    return !video_driver_is("wayland") && !platform_may_have_gpu();
}

static SDL_Renderer *create_renderer(SDL_Window *window, Uint32 flags)
{
    SDL_Renderer *renderer = NULL;
    if (!prefers_software())
        renderer = SDL_CreateRenderer(window, -1, SDL_RENDERER_ACCELERATED | flags);
    if (renderer)
        return renderer;
    /* These two have no other way to show a surface than through the GPU. */
    if (!video_driver_is("wayland") && !video_driver_is("cocoa"))
        SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    return SDL_CreateRenderer(window, -1, SDL_RENDERER_SOFTWARE);
}

static bool prepare_painting(Display *display, Uint32 flags)
{
    if (display->window)
        display->renderer = create_renderer(display->window, flags);
    if (display->renderer)
        display->typeface = typeface_new(NULL);
    if (display->typeface)
        display->painter = painter_new(display->renderer, display->typeface);
    return display->painter != NULL;
}

DisplayStatus display_open(Display *display, DisplayOptions options, HanoiError *error)
{
    *display = (Display){0};
    if (!start_video(error))
        return DISPLAY_FAILED;
    keyboard_follow_layout();
    if (options.display >= SDL_GetNumVideoDisplays()) {
        hanoi_fail(error, "there is no display %d: they are numbered from 0, and the last is %d",
                   options.display, SDL_GetNumVideoDisplays() - 1);
        return DISPLAY_NO_SUCH_SCREEN;
    }
    if (options.width == 0) {
        SDL_Rect screen = {0, 0, 1280, 720};
        SDL_GetDisplayUsableBounds(options.display, &screen);
        options.width = HANOI_MIN(screen.w, screen.h * 16 / 9) * 5 / 6;
        options.height = HANOI_MIN(screen.h, screen.w * 3 / 4) * 5 / 6;
    }
    const int centre = (int)SDL_WINDOWPOS_CENTERED_DISPLAY((unsigned)options.display);
    display->window =
        SDL_CreateWindow("Trees of Hanoi", centre, centre, options.width, options.height,
                         SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI |
                             (options.fullscreen ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0));
    if (prepare_painting(display, SDL_RENDERER_PRESENTVSYNC))
        return DISPLAY_OPEN;
    hanoi_fail(error, "cannot open a window: %s", SDL_GetError());
    return DISPLAY_FAILED;
}

bool display_open_second(Display *display, const char *title)
{
    *display = (Display){
        SDL_CreateWindow(title, SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED, 960, 540,
                         SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI | SDL_WINDOW_HIDDEN)};
    /* If both windows waited for their screens in turn, each would get every other frame. */
    return prepare_painting(display, 0);
}

/* On X11, SDL wakes itself by a message to the window over a second connection. If a busy server
 * gets to that after the window has gone, Xlib ends the program with an error. */
static void let_messages_arrive(SDL_Window *window)
{
    SDL_HideWindow(window); /* which waits for the server */
    SDL_Delay(5);
}

void display_destroy(Display *display)
{
    painter_free(display->painter);
    typeface_free(display->typeface);
    if (display->window)
        let_messages_arrive(display->window);
    if (display->renderer)
        SDL_DestroyRenderer(display->renderer);
    if (display->window)
        SDL_DestroyWindow(display->window);
    *display = (Display){0};
}

void display_close(Display *display)
{
    display_destroy(display);
    SDL_Quit();
}

Point display_size(const Display *display)
{
    int width = 1;
    int height = 1;
    SDL_GetRendererOutputSize(display->renderer, &width, &height);
    return (Point){(float)HANOI_MAX(width, 1), (float)HANOI_MAX(height, 1)};
}

Point display_point(const Display *display, int mouse_x, int mouse_y)
{
    int width = 1;
    int height = 1;
    SDL_GetWindowSize(display->window, &width, &height);
    const Point size = display_size(display);
    return (Point){(float)mouse_x * size.x / (float)HANOI_MAX(width, 1),
                   (float)mouse_y * size.y / (float)HANOI_MAX(height, 1)};
}

bool display_is_fullscreen(const Display *display)
{
    const bool is_flagged = SDL_GetWindowFlags(display->window) & SDL_WINDOW_FULLSCREEN;
    if (!video_driver_is("x11"))
        return is_flagged;
    /* There the flag only remembers what SDL was asked for, and the window manager has keys of its
     * own. If that has taken the window out of full screen, it has given it its title bar back. */
    int title_bar = 0;
    SDL_GetWindowBordersSize(display->window, &title_bar, NULL, NULL, NULL);
    bool is_full = is_flagged && title_bar == 0;
    SDL_Point size;
    SDL_GetWindowSize(display->window, &size.x, &size.y);
    const Screens screens = screens_now();
    for (int i = 0; i < screens.count; i++)
        is_full |= size.x == screens.bounds[i].w && size.y == screens.bounds[i].h;
    return is_full;
}

void display_set_fullscreen(const Display *display, bool fullscreen)
{
    /* Desktop full screen stays on the window's own display; the exclusive kind does not. */
    const Uint32 wanted = fullscreen ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0;
    const Uint32 believed = SDL_GetWindowFlags(display->window) & SDL_WINDOW_FULLSCREEN_DESKTOP;
    /* SDL does nothing if it believes that it is so already. */
    if (believed == wanted && display_is_fullscreen(display) != fullscreen)
        SDL_SetWindowFullscreen(display->window, wanted ^ SDL_WINDOW_FULLSCREEN_DESKTOP);
    SDL_SetWindowFullscreen(display->window, wanted);
}

SDL_Surface *display_capture(const Display *display, const Frame *frame)
{
    painter_paint(display->painter, frame, NULL);
    const Point size = display_size(display);
    SDL_Surface *picture =
        SDL_CreateRGBSurfaceWithFormat(0, (int)size.x, (int)size.y, 32, SDL_PIXELFORMAT_RGB888);
    if (picture && SDL_RenderReadPixels(display->renderer, NULL, SDL_PIXELFORMAT_RGB888,
                                        picture->pixels, picture->pitch) == 0)
        return picture;
    SDL_FreeSurface(picture);
    return NULL;
}

/* The software renderer paints into the window's surface, which keeps its pixels until the window
 * is resized. A GPU promises to keep nothing of a picture that it has presented. */
static bool keeps_pixels(const Display *display)
{
    SDL_RendererInfo info;
    return SDL_GetRendererInfo(display->renderer, &info) == 0 && info.flags & SDL_RENDERER_SOFTWARE;
}

static bool present_parts(const Display *display, const Changes *changes)
{
    SDL_Rect rects[MOST_PARTS];
    for (int i = 0; i < changes->part_count; i++) {
        const Part part = changes->parts[i];
        rects[i] = (SDL_Rect){part.x, part.y, part.w, part.h};
    }
    SDL_RenderFlush(display->renderer);
    return SDL_UpdateWindowSurfaceRects(display->window, rects, changes->part_count) == 0;
}

void display_show(const Display *display, const Frame *frame, const Changes *changes)
{
    const bool in_parts = !changes->is_whole && keeps_pixels(display);
    painter_paint(display->painter, frame, in_parts ? changes : NULL);
    if (!in_parts || !present_parts(display, changes))
        SDL_RenderPresent(display->renderer);
}

bool display_is_visible(const Display *display)
{
    return display->window &&
           !(SDL_GetWindowFlags(display->window) & (SDL_WINDOW_MINIMIZED | SDL_WINDOW_HIDDEN));
}

double display_frame_seconds(const Display *display)
{
    /* Asked afresh each time: projectors come and go. */
    SDL_DisplayMode mode;
    const bool known =
        SDL_GetDesktopDisplayMode(SDL_GetWindowDisplayIndex(display->window), &mode) == 0;
    return 1.0 / (known && mode.refresh_rate >= 24 ? HANOI_MIN(mode.refresh_rate, 144) : 60);
}
