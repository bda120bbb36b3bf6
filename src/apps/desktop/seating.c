#include "seating.h"

#include <string.h>

static SDL_Rect place_of(const Display *display)
{
    SDL_Rect place;
    SDL_GetWindowPosition(display->window, &place.x, &place.y);
    SDL_GetWindowSize(display->window, &place.w, &place.h);
    return place;
}

/* -1 if it is on none that is known. */
static int screen_of(const Screens *screens, const Display *display)
{
    if (video_driver_is("wayland")) /* where a window is told its screen, but not its place */
        return SDL_GetWindowDisplayIndex(display->window);
    const SDL_Rect place = place_of(display);
    for (int i = 0; i < screens->count; i++)
        if (SDL_PointInRect(&(SDL_Point){place.x + place.w / 2, place.y + place.h / 2},
                            &screens->bounds[i]))
            return i;
    return -1;
}

/* These are in hundredths of the screen. */
static SDL_Rect part_of(SDL_Rect screen, int x, int y, int width, int height)
{
    return (SDL_Rect){screen.x + screen.w * x / 100, screen.y + screen.h * y / 100,
                      screen.w * width / 100, screen.h * height / 100};
}

static SDL_Rect left_half(SDL_Rect screen)
{
    return part_of(screen, 1, 25, 48, 50);
}

static void put(const Display *display, SDL_Rect place)
{
    /* A window that is full screen or maximised cannot be moved. */
    display_set_fullscreen(display, false);
    if (SDL_GetWindowFlags(display->window) & SDL_WINDOW_MAXIMIZED)
        SDL_RestoreWindow(display->window);
    SDL_SetWindowSize(display->window, place.w, place.h);
    SDL_SetWindowPosition(display->window, place.x, place.y);
    if (SDL_GetWindowFlags(display->window) & SDL_WINDOW_HIDDEN) {
        SDL_ShowWindow(display->window);
        SDL_PumpEvents(); /* by which SDL learns of the title bar, which has pushed it down */
        SDL_SetWindowPosition(display->window, place.x, place.y);
    }
}

/* All that a window can choose on Wayland is the screen that it fills. It must not change its size
 * on the way, or sway may keep it at that size. */
static void fill(const Screens *screens, const Display *display, int screen)
{
    if (video_driver_is("wayland")) {
        display_set_fullscreen(display, false);
        SDL_ShowWindow(display->window);
        /* GNOME heeds the choice only once the window has shown something. */
        SDL_SetRenderDrawColor(display->renderer, 0, 0, 0, SDL_ALPHA_OPAQUE);
        SDL_RenderClear(display->renderer);
        SDL_RenderPresent(display->renderer);
        const int centre = (int)SDL_WINDOWPOS_CENTERED_DISPLAY((unsigned)screen);
        SDL_SetWindowPosition(display->window, centre, centre);
    } else {
        put(display, part_of(screens->bounds[screen], 8, 8, 84, 84));
    }
    display_set_fullscreen(display, true);
}

bool seating_look(Seating *seating)
{
    const Screens screens = screens_now();
    if (memcmp(&screens, &seating->screens, sizeof screens) == 0)
        return false;
    seating->screens = screens;
    seating->closed_notes = seating->lone_slides = (SDL_Rect){0};
    return true;
}

static int screen_for_slides(const Seating *seating)
{
    const Screens *screens = &seating->screens;
    if (seating->chosen >= 0 && seating->chosen < screens->count)
        return seating->chosen;
    const int present = screen_of(screens, seating->slides);
    const int other = screens_apart_from(screens, screens->own);
    if (present >= 0 && (other < 0 || screens_apart_from(screens, present) == screens->own))
        return present;
    return other >= 0 ? other : screens->own;
}

/* Slides that are full screen, or elsewhere, stay: they may be on a projector that SDL cannot see.
 */
static void share_screen(Seating *seating, SDL_Rect screen)
{
    const SDL_Rect slides = place_of(seating->slides);
    const SDL_Rect aside = left_half(screen);
    const SDL_Rect notes = SDL_RectEmpty(&seating->closed_notes) ? part_of(screen, 51, 6, 48, 88)
                                                                 : seating->closed_notes;
    if (screen_of(&seating->screens, seating->slides) >= 0 &&
        !display_is_fullscreen(seating->slides) && SDL_HasIntersection(&slides, &notes) &&
        !SDL_HasIntersection(&aside, &notes)) {
        seating->lone_slides = slides;
        put(seating->slides, aside);
    }
    put(seating->notes, notes);
}

void seating_arrange(Seating *seating, bool is_asked)
{
    const Screens *screens = &seating->screens;
    const int for_slides = screen_for_slides(seating);
    const int for_notes = screens_apart_from(screens, for_slides);
    const bool were_apart = seating->are_apart;
    seating->are_apart = for_notes >= 0;
    /* Windows and macOS count mirrored screens as one. */
    const bool may_mirror =
        screens->count > 1 || video_driver_is("windows") || video_driver_is("cocoa");
    if (seating->are_apart) {
        /* SDL minimises a window if another comes to fill its screen. */
        display_set_fullscreen(seating->slides, false);
        if (video_driver_is("wayland"))
            fill(screens, seating->notes, for_notes);
        else
            put(seating->notes, part_of(screens->bounds[for_notes], 4, 4, 92, 92));
        fill(screens, seating->slides, for_slides);
    } else if (may_mirror && !is_asked) {
        SDL_HideWindow(seating->notes->window);
        if (were_apart && !video_driver_is("wayland")) /* where the slides move with their screen */
            fill(screens, seating->slides, for_slides);
        return;
    } else {
        if (were_apart) /* their screen is gone */
            put(seating->slides, part_of(screens->bounds[for_slides], 8, 8, 84, 84));
        share_screen(seating, screens->bounds[for_slides]);
    }
    SDL_RaiseWindow(seating->notes->window);
}

void seating_swap(Seating *seating)
{
    const Screens *screens = &seating->screens;
    const int slides = screen_of(screens, seating->slides);
    const int notes = screen_of(screens, seating->notes);
    seating->chosen = notes != slides || slides < 0 ? notes : screens_apart_from(screens, slides);
}

void seating_close_notes(Seating *seating)
{
    const SDL_Rect slides = place_of(seating->slides);
    const SDL_Rect aside = left_half(seating->screens.bounds[screen_for_slides(seating)]);
    if (!seating->are_apart)
        seating->closed_notes = place_of(seating->notes);
    /* Unless the user has put them elsewhere since. */
    if (!SDL_RectEmpty(&seating->lone_slides) && slides.w == aside.w &&
        SDL_HasIntersection(&slides, &aside))
        put(seating->slides, seating->lone_slides);
    seating->lone_slides = (SDL_Rect){0};
    seating->are_apart = false;
}
