#include "screens.h"

#include "base/arithmetic.h"

#include <stdlib.h>
#include <string.h>

/* XRRMonitorInfo. SDL loads libXrandr if it is there, and so do we: the build needs none of X11. */
typedef struct {
    unsigned long name;
    int is_primary, is_automatic, output_count;
    SDL_Rect bounds;
    int millimetres[2];
    unsigned long *outputs;
} Monitor;

typedef struct {
    void *(*open)(const char *name);
    int (*close)(void *server);
    unsigned long (*root)(void *server);
    int (*version)(void *server, int *major, int *minor);
    Monitor *(*monitors)(void *server, unsigned long root, int only_active, int *count);
    void (*free)(Monitor *monitors);
} Xrandr;

static bool load(void *library, const char *name, void *function)
{
    void *address = SDL_LoadFunction(library, name);
    memcpy(function, &address, sizeof address);
    return address != NULL;
}

/* As SDL numbers them, and so --display: the primary one, and then by their outputs. */
static int compare_monitors(const void *a, const void *b)
{
    const Monitor *one = a;
    const Monitor *other = b;
    if (one->is_primary != other->is_primary || !one->output_count || !other->output_count)
        return other->is_primary - one->is_primary;
    return (*one->outputs > *other->outputs) - (*one->outputs < *other->outputs);
}

/* On X11, SDL2 keeps the size and place that a screen had when it first saw it. So the server is
 * asked instead. This adds no screens if that is older than RandR 1.5. */
static void ask_x_server(Screens *screens)
{
    void *library = SDL_LoadObject("libXrandr.so.2");
    Xrandr x;
    const bool is_loaded =
        library && load(library, "XOpenDisplay", &x.open) &&
        load(library, "XCloseDisplay", &x.close) && load(library, "XDefaultRootWindow", &x.root) &&
        load(library, "XRRQueryVersion", &x.version) &&
        load(library, "XRRGetMonitors", &x.monitors) && load(library, "XRRFreeMonitors", &x.free);
    void *server = is_loaded ? x.open(NULL) : NULL;
    int major = 0;
    int minor = 0;
    int count = 0;
    Monitor *monitors = server && x.version(server, &major, &minor) && (major > 1 || minor >= 5)
                            ? x.monitors(server, x.root(server), true, &count)
                            : NULL;
    if (monitors) {
        qsort(monitors, (size_t)count, sizeof *monitors, compare_monitors);
        for (; screens->count < HANOI_MIN(count, MAX_SCREENS); screens->count++)
            screens->bounds[screens->count] = monitors[screens->count].bounds;
        x.free(monitors);
    }
    if (server)
        x.close(server);
    SDL_UnloadObject(library);
}

/* Elsewhere the primary screen comes first. Wayland has none, but its names may tell a laptop's. */
static bool is_built_in(int screen)
{
    const char *name = video_driver_is("wayland") ? SDL_GetDisplayName(screen) : NULL;
    return name && (strstr(name, "eDP") || strstr(name, "LVDS") || strstr(name, "Built-in"));
}

Screens screens_now(void)
{
    Screens screens = {0};
    if (video_driver_is("x11"))
        ask_x_server(&screens);
    if (screens.count > 0)
        return screens;
    screens.count = HANOI_MAX(HANOI_MIN(SDL_GetNumVideoDisplays(), MAX_SCREENS), 1);
    for (int i = 0; i < screens.count; i++) {
        if (SDL_GetDisplayBounds(i, &screens.bounds[i]) != 0)
            screens.bounds[i] = (SDL_Rect){1280 * i, 0, 1280, 720};
        screens.own = is_built_in(i) ? i : screens.own;
    }
    return screens;
}

int screens_apart_from(const Screens *screens, int screen)
{
    for (int i = 0; i < screens->count; i++) {
        const int other = (screens->own + i) % screens->count;
        if (other != screen &&
            !SDL_HasIntersection(&screens->bounds[other], &screens->bounds[screen]))
            return other;
    }
    return -1;
}
