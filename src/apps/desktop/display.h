/* An SDL window, and what paints in it. */
#ifndef DISPLAY_H
#define DISPLAY_H

#include "paint/painter.h"

#include <SDL.h>
#include <hanoi/notation.h>

typedef struct {
    int width, height; /* 0 for a size that suits the screen */
    int display;       /* from 0 */
    bool fullscreen;
    bool is_chosen; /* the display was asked for, so the slides stay there when the notes open */
} DisplayOptions;

typedef enum { DISPLAY_OPEN, DISPLAY_FAILED, DISPLAY_NO_SUCH_SCREEN } DisplayStatus;

typedef struct {
    SDL_Window *window;
    SDL_Renderer *renderer;
    Typeface *typeface; /* its own, so that long notes push no word of the slides out of a cache */
    Painter *painter;
} Display;

/* Close it whatever this returns. */
DisplayStatus display_open(Display *display, DisplayOptions options, HanoiError *error);
void display_close(Display *display);

/* A second window, while the first is open. It is hidden until it is put somewhere. Destroy it
 * whatever this returns. */
bool display_open_second(Display *display, const char *title);
void display_destroy(Display *display);

/* In output pixels, which on a high-density screen are not the mouse's. */
Point display_size(const Display *display);
Point display_point(const Display *display, int mouse_x, int mouse_y);

/* As it is, whether the program or the window manager made it so. */
bool display_is_fullscreen(const Display *display);
void display_set_fullscreen(const Display *display, bool fullscreen);

/* The frame as XRGB8888; NULL if it cannot be had. It is painted over the window's pixels, but not
 * presented. */
SDL_Surface *display_capture(const Display *display, const Frame *frame);

/* Paints and presents a frame: only what has changed, where the renderer allows that. */
void display_show(const Display *display, const Frame *frame, const Changes *changes);

bool display_is_visible(const Display *display);
double display_frame_seconds(const Display *display);

#endif
